"""How slender the web of a plate girder may be, and the strength that it sheds."""

from typing import Annotated

from nsr_xl.equations import NUMBER, Expr, Step, minimum, otherwise, refuse, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import KSI
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.beam import Beam, compressed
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
    return web_limit(calc, Fy, a_h)


def web_limit(calc: Calc, Fy: Expr, a_h: Expr | None, tag: str = "") -> Step:
    in_1993 = 2000 / sqrt(Fy / KSI), 14_000 / sqrt(Fy / KSI * (Fy / KSI + 16.5))
    in_2010 = 12.0 * sqrt(calc.E / Fy), 0.40 * calc.E / Fy
    close, wide = calc.by(nsr98=in_1993, nsr10=in_2010, imca=in_2010)
    if a_h is None:
        clause = calc.by(
            nsr98="AISC LRFD 1993 Appendix G1", nsr10="F.2.6.13.2", imca="AISC 360-10 F13.2"
        )
        return calc.step(f"(h/tw)max{tag}", minimum(wide, 260), clause, _MOST)
    stiffened = calc.by(nsr98="AISC LRFD 1993 A-G1-1", nsr10="F.2.6.13-3", imca="AISC 360-10 F13-3")
    sparse = calc.by(nsr98="AISC LRFD 1993 A-G1-2", nsr10="F.2.6.13-4", imca="AISC 360-10 F13-4")
    return calc.cases(
        f"(h/tw)max{tag}", when(a_h <= 1.5, close, stiffened), otherwise(wide, sparse), about=_MOST
    )


def bending_reduction(beam: Beam, aw: Expr, buckling_ratio: Expr) -> Step:
    """Rpg, or the refusal of a girder out of proportion. The web sheds from `buckling_ratio` on."""
    s, c = beam.section, compressed(beam)
    most = web_limit(beam.calc, beam.Fy, None if beam.a is None else beam.a / s.h, beam.tag)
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
    limits = beam.by(
        nsr98="AISC LRFD 1993 Appendix G", nsr10="F.2.6.13.2", imca="AISC 360-10 F13.2"
    )
    equation = beam.by(nsr98="AISC LRFD 1993 A-G2-3", nsr10="F.2.6.5-6", imca="AISC 360-10 F5-6")
    return beam.cases(
        "Rpg",
        when(s.h / s.tw > most, too_slender, limits),
        when(s.h * s.tw / (c.bfc * c.tfc) > 10, small_flange, limits),
        when(Rpg <= 0, exhausted, equation),
        otherwise(minimum(Rpg, 1), equation),
    )
