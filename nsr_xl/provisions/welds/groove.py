"""The strength of complete- and partial-penetration groove welds, base metal included."""

from typing import Annotated

from nsr_xl.equations import NOT_APPLICABLE, Expr, Step, minimum, near
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import KSI, MM, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import THICKNESS, Electrode, Force, TensileStrength, YieldStress
from nsr_xl.provisions.welds.base_metal import base_strengths
from nsr_xl.provisions.welds.fillet import WELD_METAL, strength_table
from nsr_xl.provisions.welds.fillet_area import EFFECTIVE_AREA
from nsr_xl.provisions.welds.groove_throat import groove_clause
from nsr_xl.provisions.welds.kinds import LOAD_WORDS, ThinnerPart, WeldLength
from nsr_xl.provisions.welds.limits import listed_throat
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

_PARALLEL = {"parallel": ("paralela", "paralelo")}
CompleteLoad = Annotated[
    str,
    Choice(
        Text(
            "Load on the weld. Parallel is axial stress along it; web-shear joins web to flange",
            "Carga. Paralela es esfuerzo axial a lo largo del eje; cortante-alma une alma y aleta",
        ),
        LOAD_WORDS | _PARALLEL | {"web-shear": ("cortante-alma",)},
    ),
]
PartialLoad = Annotated[
    str,
    Choice(
        Text(
            "Load. Bearing and column are compression on ends finished to bear",
            "Carga. Contacto y columna son compresión en extremos acabados para contacto",
        ),
        LOAD_WORDS | _PARALLEL | {"bearing": ("contacto", "aplastamiento"), "column": ("columna",)},
    ),
]
Throat = Annotated[
    Expr,
    THICKNESS.meaning(
        "Effective throat, from NSR_WELD_PJP_THROAT or NSR_WELD_FLARE_THROAT",
        "Garganta efectiva, de NSR_WELD_PJP_THROAT o NSR_WELD_FLARE_THROAT",
    ),
]

NOT_CONSIDERED = Text(
    "This stress need not be considered in the weld",
    "Este esfuerzo no requiere considerarse en la soldadura",
)
# So that E70 typed as 480 MPa still matches a steel of 485 MPa.
_ROUNDING = 0.98


@worksheet_function(
    "Strength of a complete-penetration groove weld and its base metal",
    "Resistencia de una soldadura acanalada de penetración completa y su metal base",
    editions=ALL,
    example=("12 mm", "200 mm", "E70", "A36", "A36", "tension"),
)
def weld_cjp(
    calc: Calc,
    t: ThinnerPart,
    L: WeldLength,
    FEXX: Electrode,
    Fy: YieldStress,
    Fu: TensileStrength,
    load: CompleteLoad,
) -> Force:
    if load == "parallel":
        return calc.by(nsr98=_as_the_member, nsr10=_not_considered, imca=_not_considered)(calc)
    if load in calc.by(nsr98=["tension"], nsr10=LOAD_WORDS, imca=LOAD_WORDS):
        _require_matching(calc, t, FEXX, Fu, load)
    Awe = calc.step("Awe", t * L, groove_clause(calc), EFFECTIVE_AREA)
    strengths = base_strengths(calc, Awe, Fy, Fu, "shear" if load == "web-shear" else load)
    if load in calc.by(nsr98=["shear", "web-shear"], nsr10=["web-shear"], imca=["web-shear"]):
        strengths.append(_weld_metal(calc, 0.60 * FEXX * Awe, phi=0.80, omega=1.88))
    return calc.governing("Rn", *strengths)


@worksheet_function(
    "Strength of a partial-penetration or flare groove weld and its base metal",
    "Resistencia de una soldadura acanalada de penetración parcial o convexa y su metal base",
    editions=ALL,
    example=("9 mm", "20 mm", "200 mm", "E70", "A36", "A36", "tension"),
)
def weld_pjp(
    calc: Calc,
    te: Throat,
    t: ThinnerPart,
    L: WeldLength,
    FEXX: Electrode,
    Fy: YieldStress,
    Fu: TensileStrength,
    load: PartialLoad,
) -> Force:
    if load == "parallel" or load in calc.by(nsr98=[], nsr10=["column"], imca=["column"]):
        return _not_considered(calc)
    calc.require(
        te >= minimum(listed_throat(calc, "temin", t), t),
        "the throat is under the least for a part of this thickness",
        "la garganta es menor que la mínima para una parte de este espesor",
        calc.by(nsr98="F.2.10.2.1(b)", nsr10="F.2.10.2.1.2", imca="5.1.2"),
    )
    if thicker_decides := calc.by(nsr98="F.2.10.2.1(b)", nsr10=None, imca=None):
        calc.note(
            "If the other part is thicker, it may need a larger throat: NSR_WELD_MIN_THROAT",
            "Si la otra parte es más gruesa, puede exigir más garganta: NSR_WELD_MIN_THROAT",
            thicker_decides,
        )
    Awe = calc.step("Awe", te * L, groove_clause(calc), EFFECTIVE_AREA)
    if load in ("shear", "tension"):
        phi, omega = (0.75, 2.00) if load == "shear" else (0.80, 1.88)
        weld = _weld_metal(calc, 0.60 * FEXX * Awe, phi, omega)
        return calc.governing("Rn", weld, *base_strengths(calc, t * L, Fy, Fu, load))
    on_weld = (0.90 if load == "compression" else 0.60) * FEXX * Awe
    # NSR-98 lists only the base metal. Ends that do not bear touch through the throat alone.
    touching = minimum(te, t) * L if load == "compression" else t * L
    Rnw, area = calc.by(nsr98=(None, touching), nsr10=(on_weld, t * L), imca=(on_weld, t * L))
    welds = [] if Rnw is None else [_weld_metal(calc, Rnw, 0.80, 1.88)]
    return calc.governing("Rn", *welds, *base_strengths(calc, area, Fy, Fu, "compression"))


def _as_the_member(calc: Calc) -> Step:
    calc.refuse(
        "along its axis the weld has the base metal's 0.90 Fy: check the member itself",
        "en su eje la soldadura resiste 0.90 Fy, como el metal base: revise el miembro",
        "load",
    )


def _weld_metal(calc: Calc, nominal: Expr, phi: float, omega: float) -> Step:
    return calc.available(calc.step("Rnw", nominal, strength_table(calc), WELD_METAL), phi, omega)


def _not_considered(calc: Calc) -> Step:
    symbol = calc.available_symbol("Rn")
    return calc.step(symbol, NOT_APPLICABLE, strength_table(calc), NOT_CONSIDERED)


def _require_matching(calc: Calc, t: Expr, FEXX: Expr, Fu: Expr, load: str) -> None:
    """AWS D1.1 names the matching filler metals. Here, one as strong as the steel matches."""
    if load == "compression":
        calc.require(
            FEXX + 10 * KSI >= _ROUNDING * Fu,
            "the filler metal can be at most one level weaker than the matching one",
            "el metal de aporte puede ser a lo sumo un nivel inferior al compatible",
            strength_table(calc),
        )
        return
    clause = calc.by(nsr98="F.2.10.2.6", nsr10="F.2.10.2.6, Table F.2.10.2-6", imca="5.6")
    calc.require(
        FEXX >= _ROUNDING * Fu,
        "this weld needs a matching filler metal, as strong as the steel",
        "esta soldadura requiere metal de aporte compatible, tan resistente como el acero",
        clause,
    )
    thick_with_e60 = (t > 19.1 * MM) & (FEXX < 470 * MPA)
    a36 = (
        "A36 over 19.1 mm thick is matched by E70 of low hydrogen, not by E60",
        "Al A36 de más de 19.1 mm le corresponde E70 de bajo hidrógeno, no E60",
        clause,
    )
    lists_the_steels = calc.by(nsr98=False, nsr10=True, imca=False)
    if lists_the_steels:
        calc.require(~(thick_with_e60 & near(Fu, 400 * MPA, 5 * MPA)), *a36)
    calc.warn(thick_with_e60, *a36)
    calc.note(
        "Only the filler metal's strength is checked: confirm its class and toughness in AWS D1.1",
        "Solo se revisa la resistencia del metal de aporte: confirme clase y tenacidad en AWS D1.1",
        clause,
    )
