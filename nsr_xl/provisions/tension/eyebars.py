"""Eyebars."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    DISTANCE,
    Force,
    Number,
    TensileStrength,
    YieldStress,
)
from nsr_xl.provisions.tension.members import tension
from nsr_xl.provisions.tension.pins import HoleDiameter, PinDiameter, Thickness, require_fit
from nsr_xl.quantities.editions import ALL

BodyWidth = Annotated[
    Expr, DISTANCE.meaning("Width of the eyebar's body", "Ancho del cuerpo de la barra de ojo")
]
RimWidth = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the edge of the hole to the edge of the head, across the force",
        "Del borde del agujero al borde de la cabeza, perpendicular a la fuerza",
    ),
]
TransitionRadius = Annotated[
    Expr,
    DISTANCE.meaning(
        "Radius of the transition from head to body", "Radio de transición entre cabeza y cuerpo"
    ),
]

_EYEBAR = ("16 mm", "75 mm", "75 mm", "75.8 mm", "56 mm", "200 mm", "A36")


@worksheet_function(
    "Tensile strength of an eyebar; one out of proportion is refused",
    "Resistencia a tensión de una barra de ojo; se rechaza si no cumple las proporciones",
    editions=ALL,
    example=(*_EYEBAR, "A36"),
)
def eyebar(
    calc: Calc,
    t: Thickness,
    w: BodyWidth,
    d: PinDiameter,
    dh: HoleDiameter,
    b: RimWidth,
    R: TransitionRadius,
    Fy: YieldStress,
    Fu: TensileStrength,
) -> Force:
    for rule in _proportions(calc, t, w, d, dh, b, R, Fy):
        about = rule.branches[0].about
        assert about is not None
        cause = Text(
            "the eyebar is out of proportion: {rule}",
            "la barra de ojo no cumple las proporciones: {rule}",
        ).format(rule=about)
        calc.require(rule <= 1, *cause, rule.branches[0].clause)
    clause = calc.by(nsr98="F.2.4.3", nsr10="F.2.4.6.1", imca="AISC 360-10 D6.1")
    Ag = calc.step("Ag", minimum(w, 8 * t) * t, clause)
    return tension(calc, Ag, Ag, Fy, Fu)


@worksheet_function(
    "The worst of an eyebar's proportions, as a ratio that passes up to 1",
    "La más desfavorable de las proporciones de una barra de ojo; cumple hasta 1",
    editions=ALL,
    example=_EYEBAR,
)
def eyebar_proportions(
    calc: Calc,
    t: Thickness,
    w: BodyWidth,
    d: PinDiameter,
    dh: HoleDiameter,
    b: RimWidth,
    R: TransitionRadius,
    Fy: YieldStress,
) -> Number:
    return calc.greatest("ratio", *_proportions(calc, t, w, d, dh, b, R, Fy))


def _proportions(
    calc: Calc, t: Expr, w: Expr, d: Expr, dh: Expr, b: Expr, R: Expr, Fy: Expr
) -> list[Step]:
    """Each rule as the ratio of what it asks to what there is."""
    require_fit(calc, d, dh)
    clause = calc.by(nsr98="F.2.4.3", nsr10="F.2.4.6.2", imca="AISC 360-10 D6.2")
    calc.warn(
        t < 13 * MM,
        "an eyebar under 13 mm thick needs outer nuts that draw the plates into contact",
        "una barra de ojo de menos de 13 mm requiere tuercas externas que aprieten las platinas",
        clause,
    )

    def rule(symbol: str, ratio: Expr, en: str, es: str) -> Step:
        return calc.step(symbol, ratio, clause, Text(en, es))

    rules = [
        rule("r_pin", 7 * w / (8 * d), "Pin of at least 7w/8", "Pasador de al menos 7w/8"),
        rule("r_hole", dh / (d + 1 * MM), "Clearance of at most 1 mm", "Holgura de hasta 1 mm"),
        rule("r_rim", 2 * w / (3 * b), "Rim of at least 2w/3", "Anillo de al menos 2w/3"),
        rule(
            "r_radius",
            (dh + 2 * b) / R,
            "Transition radius of at least the head's diameter",
            "Radio de transición de al menos el diámetro de la cabeza",
        ),
        calc.cases(
            "r_steel",
            when(Fy > calc.by(nsr98=480, nsr10=485, imca=485) * MPA, dh / (5 * t), clause),
            otherwise(0, clause),
            about=Text(
                "Hole of at most 5t in high-strength steel",
                "Agujero de hasta 5t en acero de alta resistencia",
            ),
        ),
    ]
    # The later editions let the body be wider, and count only 8t of it.
    if calc.by(nsr98=True, nsr10=False, imca=False):
        rules.append(rule("r_body", w / (8 * t), "Body of at most 8t", "Cuerpo de hasta 8t"))
    return rules
