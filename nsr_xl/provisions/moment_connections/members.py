"""The beams and columns for which a connection is prequalified."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.constants import MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Number
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.provisions.seismic.systems import System, require_system
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice

Connection = Annotated[
    str,
    Choice(
        Text("Prequalified connection", "Conexión precalificada"),
        {
            "RBS": ("RBS", "sección reducida"),
            "end plate": ("placa de extremo",),
            "flange plate": ("placa de aleta", "BFP"),
        },
    ),
]
ClearSpan = Annotated[
    Expr,
    MEMBER_LENGTH.meaning("Span between the columns' faces", "Luz entre las caras de las columnas"),
]

_CLAUSES = {
    "RBS": "AISC 358-16 5.3",
    "end plate": "AISC 358-22 6.3",
    "flange plate": "AISC 358-16 7.3",
}
# The least clear span over depth, in PRM-DMO and PRM-DES.
_SPANS = {"RBS": (5, 7), "end plate": (5, 7), "flange plate": (7, 9)}
# In mm: the flange's thickness, and the area of the heaviest beam (302 and 150 lb/ft).
_BEAMS = {"RBS": (44.45, 57420), "flange plate": (25.4, 28581)}


@worksheet_function(
    "Limits of a prequalified connection on its beam, span and column, as a ratio that passes up "
    "to 1",
    "Límites de una conexión precalificada para su viga, luz y columna, como relación que cumple "
    "hasta 1",
    editions=(NSR10,),
    example=("PRM-DES", "RBS", "W24X76", "W14X176", "8.7 m"),
)
def prequalified_members(
    calc: Calc,
    system: System,
    connection: Connection,
    beam: AnySection,
    column: AnySection,
    Lc: ClearSpan,
) -> Number:
    require_system(calc, system, "PRM-DMO", "PRM-DES")
    beam.require_shape(calc, "I")
    column.require_shape(calc, "I")
    clause = _CLAUSES[connection]

    def limit(symbol: str, value: Expr, en: str, es: str) -> Expr:
        return calc.step(symbol, value, clause, Text(en, es))

    span = _SPANS[connection][system == "PRM-DES"] * beam.d
    ratios = [
        limit("Lc,min", span, "Least clear span", "Luz libre mínima") / Lc,
        column.d / limit("dc,max", _w36(column), "Deepest column", "Altura máxima de la columna"),
    ]
    if connection in _BEAMS:
        tf, A = _BEAMS[connection]
        ratios += [
            beam.d / limit("db,max", _w36(beam), "Deepest beam", "Altura máxima de la viga"),
            maximum(beam.tf, beam.tf2)
            / limit("tfb,max", tf * MM, "Thickest beam flange", "Espesor máximo de aleta de viga"),
            beam.A
            / limit("Ab,max", A * MM**2, "Area of the heaviest beam", "Área de la viga más pesada"),
        ]
    about = Text("Prequalified members", "Miembros precalificados")
    return calc.step("ratio", maximum(*ratios), clause, about)


def require_equal_flanges(calc: Calc, beam: Profile) -> None:
    beam.require_shape(calc, "I")
    if not beam.doubly_symmetric:
        calc.refuse("the beam's flanges must be equal", "las aletas de la viga deben ser iguales")


def _w36(section: Profile) -> Expr:
    """The limit is a W36: 36 in. if built up, and shallower than any W40 if rolled."""
    return (914.4 if section.welded else 965.2) * MM
