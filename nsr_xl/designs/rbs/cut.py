"""The cuts in the beam's flanges, and their limits."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts.moment_joint import Beam
from nsr_xl.provisions.kinds import DISTANCE
from nsr_xl.provisions.moment_connections.reduced_sections import rbs_limit, rbs_modulus

_DIMENSIONS = {
    "a": ("Start of the cut, from the face", "Inicio del corte, desde la cara", "140 mm"),
    "b": ("Length of the cut", "Longitud del corte", "460 mm"),
    "c": ("Depth of the cut", "Profundidad del corte", "50 mm"),
}


class Cut(NamedTuple):
    """`Sh` is from the column's face to its middle, where the plastic modulus is `Z`."""

    a: Row
    b: Row
    c: Row
    R: Row
    Sh: Row
    Z: Row


def choose_cut(design: Design, beam: Beam) -> Cut:
    sizes = {
        key: design.quantity(f"{key}_cut", f"{key}r", (en, es), DISTANCE.between(1, 3000), default)
        for key, (en, es, default) in _DIMENSIONS.items()
    }
    for key, (en, es, _) in _DIMENSIONS.items():
        least, most = (Call(rbs_limit, beam.section, key, bound) for bound in ("least", "greatest"))
        design.at_least_of(f"{key}r,min", (f"{en}: least", f"{es}: mínimo"), sizes[key], least)
        design.at_most_of(f"{key}r,max", (f"{en}: greatest", f"{es}: máximo"), sizes[key], most)
    a, b, c = sizes.values()
    R = design.let("R", ("Radius of the cut", "Radio del corte"), (4 * c**2 + b**2) / (8 * c))
    about = ("Middle of the cut, from the face", "Centro del corte, desde la cara")
    Sh = design.let("Sh", about, a + b / 2)
    about = ("Plastic modulus at the cut", "Módulo plástico en el corte")
    return Cut(a, b, c, R, Sh, design.result("ZRBS", about, Call(rbs_modulus, beam.section, c)))
