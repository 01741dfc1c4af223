"""The length up to which an end-loaded fillet counts whole."""

from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Length
from nsr_xl.provisions.welds.fillet_area import limits_clause
from nsr_xl.provisions.welds.kinds import FilletSize
from nsr_xl.quantities.editions import ALL


@worksheet_function(
    "Greatest length of an end-loaded fillet that is wholly effective",
    "Mayor longitud de un filete cargado en su extremo que es efectiva por entero",
    editions=ALL,
    example=("6 mm",),
)
def weld_full_length(calc: Calc, w: FilletSize) -> Length:
    length = calc.by(nsr98=70, nsr10=100, imca=100) * w
    about = Text("Length that is wholly effective", "Longitud efectiva por entero")
    return calc.step("L,max", length, limits_clause(calc), about)
