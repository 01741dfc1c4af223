"""What a design is written in. It knows rows and their relations, and no cell."""

from nsr_xl.designs.model.calls import Call
from nsr_xl.designs.model.design import Design, Steel
from nsr_xl.designs.model.drawing import Drawing, View
from nsr_xl.designs.model.figures import Curve, Polyline, Sketch
from nsr_xl.designs.model.loads import AREA_LOAD, UNIFORM_LOAD
from nsr_xl.designs.model.rows import Check, Option, Row, measure
from nsr_xl.designs.model.schedule import Doubt, Field, Schedule, Share

__all__ = [
    "AREA_LOAD",
    "UNIFORM_LOAD",
    "Call",
    "Check",
    "Curve",
    "Design",
    "Doubt",
    "Drawing",
    "Field",
    "Option",
    "Polyline",
    "Row",
    "Schedule",
    "Share",
    "Sketch",
    "Steel",
    "View",
    "measure",
]
