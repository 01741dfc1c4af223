"""Built-up tension members: their tie plates and the spacing of their connectors."""

from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.built_up import LeastRadius
from nsr_xl.provisions.compression.lacing import Gauge
from nsr_xl.provisions.compression.tie_plates import GREATEST_SPACING, LEAST_LENGTH
from nsr_xl.provisions.constants import MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Length
from nsr_xl.quantities.editions import ALL


@worksheet_function(
    "Greatest spacing of the connectors or tie plates of a built-up tension member",
    "Separación máxima de los conectores o presillas de un miembro armado a tensión",
    editions=ALL,
    example=("18 mm",),
)
def tension_connector_spacing(calc: Calc, ri: LeastRadius) -> Length:
    return calc.step("a_max", 300 * ri, _clause(calc), GREATEST_SPACING)


@worksheet_function(
    "Least length of a tie plate (batten) on a built-up tension member",
    "Longitud mínima de una presilla de un miembro armado a tensión",
    editions=ALL,
    example=("300 mm",),
)
def tension_tie_plate_length(calc: Calc, g: Gauge) -> Length:
    about = Text(
        "Greatest spacing of its bolts or intermittent welds",
        "Separación máxima de sus pernos o soldaduras intermitentes",
    )
    calc.show(calc.step("s_max", 150 * MM, _clause(calc), about))
    return calc.step("L_min", 2 * g / 3, _clause(calc), LEAST_LENGTH)


def _clause(calc: Calc) -> str:
    return calc.by(nsr98="F.2.4.2", nsr10="F.2.4.4", imca="AISC 360-10 D4")
