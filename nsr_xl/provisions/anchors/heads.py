"""The concrete at the anchor's head or hook: pullout, and side-face blowout."""

from typing import Annotated

from nsr_xl.equations import (
    NOT_APPLICABLE,
    PI,
    Expr,
    Step,
    maximum,
    minimum,
    otherwise,
    sqrt,
    when,
)
from nsr_xl.language import Text
from nsr_xl.provisions.anchors.concrete import (
    NO_ASD,
    Line,
    concrete_phi,
    require_group,
    root,
    usable_concrete,
)
from nsr_xl.provisions.anchors.kinds import (
    BearingArea,
    CountX,
    CountY,
    Diameter,
    EdgeX1,
    EdgeX2,
    EdgeY1,
    EdgeY2,
    Embedment,
    Lambda,
    Seismic,
    SpacingX,
    SpacingY,
    Supplementary,
    Uncracked,
)
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ONE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, Area, ConcreteStrength, Force
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice

HookLength = Annotated[
    Expr,
    DISTANCE.between(10, 2000).meaning(
        "From the shank's inner face to the tip of the J or L",
        "De la cara interior del vástago a la punta de la J o la L",
    ),
]
HeadWidth = Annotated[
    Expr,
    DISTANCE.between(8, 500).meaning(
        "Width of the head or nut across its flats, or its diameter",
        "Ancho de la cabeza o tuerca entre caras, o su diámetro",
    ),
]
Head = Annotated[
    str,
    Choice(
        Text(
            "Shape of the head, hexagonal by default", "Forma de la cabeza, hexagonal por omisión"
        ),
        {"hexagonal": ("hexagonal", "hex"), "square": ("cuadrada",), "round": ("redonda",)},
    ),
]

PULLOUT = Text("Anchor pullout", "Extracción del anclaje por deslizamiento")
BLOWOUT = Text("Side-face blowout", "Desprendimiento lateral del concreto")


@worksheet_function(
    "Net bearing area of an anchor's head or nut",
    "Área neta de apoyo de la cabeza o tuerca de un anclaje",
    editions=(NSR10,),
    example=("7/8 in", "1-7/16 in"),
)
def anchor_head_area(calc: Calc, d: Diameter, width: HeadWidth, head: Head = "hexagonal") -> Area:
    calc.require(
        width > d, "the head must be wider than the shank", "la cabeza debe superar al vástago"
    )
    calc.note(
        "A washer or plate counts only as far as it is stiff enough to bear",
        "Una arandela o platina solo cuenta hasta donde su rigidez le permite apoyarse",
    )
    gross = {"hexagonal": sqrt(3) / 2 * width**2, "square": width**2, "round": PI * width**2 / 4}
    about = Text("Bearing area of the head", "Área de apoyo de la cabeza")
    return calc.step("Abrg", gross[head] - PI * d**2 / 4, "C-D.5.3.4", about)


@worksheet_function(
    "Pullout of one headed cast-in anchor",
    "Extracción por deslizamiento de un anclaje preinstalado con cabeza",
    editions=(NSR10,),
    example=("28 MPa", "766 mm2", False),
)
def anchor_pullout(
    calc: Calc,
    fc: ConcreteStrength,
    Abrg: BearingArea,
    seismic: Seismic,
    *,
    uncracked: Uncracked = False,
) -> Force:
    Np = calc.step("Np", 8 * Abrg * usable_concrete(calc, fc), "C-D-15")
    return _pullout(calc, Np, seismic, uncracked)


@worksheet_function(
    "Pullout of one hooked anchor, a J or an L",
    "Extracción por deslizamiento de un anclaje con gancho, en J o en L",
    editions=(NSR10,),
    example=("28 MPa", "7/8 in", "90 mm", False),
)
def anchor_hook_pullout(
    calc: Calc,
    fc: ConcreteStrength,
    d: Diameter,
    eh: HookLength,
    seismic: Seismic,
    *,
    uncracked: Uncracked = False,
) -> Force:
    calc.require(
        eh >= 3 * d, "the hook is shorter than 3 d", "el gancho mide menos de 3 d", "C-D.5.3.5"
    )
    about = Text("Length of hook counted", "Longitud de gancho que se cuenta")
    counted = calc.step("eh,e", minimum(eh, 4.5 * d), "C-D.5.3.5", about)
    Np = calc.step("Np", 0.9 * usable_concrete(calc, fc) * counted * d, "C-D-16")
    return _pullout(calc, Np, seismic, uncracked)


@worksheet_function(
    "Side-face blowout of a rectangular group of headed anchors in equal tension; "
    "n/a far from edges",
    "Desprendimiento lateral de un grupo rectangular de anclajes con cabeza a igual tracción; "
    "n/a lejos de los bordes",
    editions=(NSR10,),
    example=("28 MPa", "500 mm", 2, 2, "250 mm", "250 mm", *["150 mm"] * 4, "766 mm2", False),
)
def anchor_blowout(
    calc: Calc,
    fc: ConcreteStrength,
    hef: Embedment,
    nx: CountX,
    ny: CountY,
    sx: SpacingX,
    sy: SpacingY,
    cx1: EdgeX1,
    cx2: EdgeX2,
    cy1: EdgeY1,
    cy2: EdgeY2,
    Abrg: BearingArea,
    seismic: Seismic,
    *,
    supplementary: Supplementary = False,
    lam: Lambda = ONE,
) -> Force:
    x, y = Line(nx, sx, cx1, cx2), Line(ny, sy, cy1, cy2)
    require_group(calc, x, y)
    calc.note(
        "Under unequal tensions, compare this with nx ny times the greatest of them",
        "Con tracciones desiguales, compárelo con nx ny veces la mayor de ellas",
    )
    fc = usable_concrete(calc, fc)
    cx, cy = calc.step("cx", x.nearer_edge), calc.step("cy", y.nearer_edge)

    def row(axis: str, ca1: Expr, ca2: Expr, along: Line) -> Step:
        """The row of anchors beside the nearer edge across that axis."""
        Nsb = calc.step(f"Nsb,{axis}", 13 * ca1 * sqrt(Abrg) * lam * root(fc), "C-D-17")
        corner = (1 + minimum(maximum(ca2 / ca1, 1), 3)) / 4
        return calc.cases(
            f"Nsbg,{axis}",
            when(
                (along.n > 1) & (along.s < 6 * ca1), (1 + along.extent / (6 * ca1)) * Nsb, "C-D-18"
            ),
            otherwise(along.n * corner * Nsb, "C-D.5.4.1"),
            about=Text("The row beside an edge", "La fila junto a un borde"),
        )

    # That row takes one share of the group's tension, of as many as there are rows.
    toward_x, toward_y = nx * row("x", cx, cy, y), ny * row("y", cy, cx, x)
    near_x, near_y = hef > 2.5 * cx, hef > 2.5 * cy
    Nsbg = calc.cases(
        "Nsbg",
        when(near_x & near_y, minimum(toward_x, toward_y), "C-D.5.4.2"),
        when(near_x, toward_x, "C-D.5.4.2"),
        otherwise(toward_y, "C-D.5.4.2"),
        about=BLOWOUT,
    )
    available = calc.reduced(Nsbg, concrete_phi(calc, supplementary, seismic), NO_ASD)
    return calc.cases(
        calc.available_symbol("Nn"),
        when(near_x | near_y, available, "C-D.5.4"),
        otherwise(NOT_APPLICABLE, "C-D.5.4.1"),
        about=BLOWOUT,
    )


def _pullout(calc: Calc, Np: Step, seismic: bool, uncracked: bool) -> Step:
    psi = calc.step("ψc,P", 1.4 if uncracked else 1.0, "C-D.5.3.6")
    Npn = calc.step("Npn", psi * Np, "C-D-14", PULLOUT)
    return calc.available(Npn, concrete_phi(calc, False, seismic), NO_ASD)
