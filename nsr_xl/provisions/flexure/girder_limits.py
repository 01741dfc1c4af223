"""How slender the web of a plate girder may be, and the strength that it sheds."""

from typing import Annotated

from nsr_xl.equations import NUMBER, Expr, Step, minimum, otherwise, refuse, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import KSI
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.beam import Beam, compressed
from nsr_xl.provisions.flexure.citing import Writer, lrfd
from nsr_xl.provisions.kinds import Number, YieldStress
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.quantity import Quantity

PanelAspect = Annotated[
    Expr,
    Quantity(
        Text(
            "Clear distance between stiffeners over the web's depth; leave out if there are none",
            "Distancia libre entre rigidizadores sobre la altura del alma; omítala si no los hay",
        ),
        NUMBER,
        0.01,
        1000,
    ),
]

_MOST = Text("Greatest slenderness of the web", "Esbeltez máxima del alma")


@worksheet_function(
    "Greatest h/tw of an I shape with a slender web",
    "Máxima h/tw de una sección I de alma esbelta",
    editions=ALL,
    example=("A572-50", 1.2),
)
def girder_web_limit(calc: Calc, Fy: YieldStress, a_h: PanelAspect | None = None) -> Number:
    return web_limit(Writer(calc), Fy, a_h)


def web_limit(writer: Writer, Fy: Expr, a_h: Expr | None) -> Step:
    E = writer.calc.E
    if writer.nsr98:
        close, wide = 2000 / sqrt(Fy / KSI), 14_000 / sqrt(Fy / KSI * (Fy / KSI + 16.5))
    else:
        close, wide = 12.0 * sqrt(E / Fy), 0.40 * E / Fy
    if a_h is None:
        clause = writer.clause(lrfd("Appendix G1"), "F.2.6.13.2")
        return writer.step("(h/tw)max", minimum(wide, 260), clause, _MOST)
    return writer.cases(
        "(h/tw)max",
        when(a_h <= 1.5, close, writer.clause(lrfd("A-G1-1"), "F.2.6.13-3")),
        otherwise(wide, writer.clause(lrfd("A-G1-2"), "F.2.6.13-4")),
        about=_MOST,
    )


def bending_reduction(beam: Beam, aw: Expr, buckling_ratio: Expr) -> Step:
    """Rpg, or the refusal of a girder out of proportion. The web sheds from `buckling_ratio` on."""
    s, c = beam.section, compressed(beam)
    most = web_limit(beam, beam.Fy, None if beam.a is None else beam.a / s.h)
    Rpg = 1 - aw / (1200 + 300 * aw) * (c.hc / s.tw - buckling_ratio)
    too_slender = refuse(
        "the web is more slender than the code allows; NSR_GIRDER_FLEXURE counts close stiffeners",
        "el alma es más esbelta de lo permitido; NSR_GIRDER_FLEXURE cuenta rigidizadores cercanos",
    )
    small_flange = refuse(
        "the web's area cannot exceed 10 times that of the compression flange",
        "el área del alma no puede superar 10 veces la del patín comprimido",
    )
    exhausted = refuse(
        "the web's compressed part is so slender that no bending strength is left",
        "la zona comprimida del alma es tan esbelta que no queda resistencia a flexión",
    )
    limits = beam.clause(lrfd("Appendix G"), "F.2.6.13.2")
    equation = beam.clause(lrfd("A-G2-3"), "F.2.6.5-6")
    return beam.cases(
        "Rpg",
        when(s.h / s.tw > most, too_slender, limits),
        when(s.h * s.tw / (c.bfc * c.tfc) > 10, small_flange, limits),
        when(Rpg <= 0, exhausted, equation),
        otherwise(minimum(Rpg, 1), equation),
    )
