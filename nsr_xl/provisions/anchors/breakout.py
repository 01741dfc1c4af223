"""The cone of concrete that a group pulls out in tension, or pries out in shear."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, const, maximum, minimum, otherwise, total, when
from nsr_xl.language import Text
from nsr_xl.provisions.anchors.concrete import (
    NO_ASD,
    Line,
    concrete_phi,
    projected_width,
    require_group,
    require_within,
    root,
    usable_concrete,
)
from nsr_xl.provisions.anchors.kinds import (
    OFFSET,
    CountX,
    CountY,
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
from nsr_xl.provisions.constants import MM, ONE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import ConcreteStrength, Force
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Flag

OffsetX = Annotated[
    Expr,
    OFFSET.meaning(
        "From the centroid of these anchors to their resultant, along x; 0 by default",
        "Del centroide de estos anclajes a su resultante, en x; 0 por omisión",
    ),
]
OffsetY = Annotated[Expr, OFFSET.meaning("The same along y", "Igual, en y")]
Deep = Annotated[
    bool,
    Flag(
        Text(
            "TRUE to use equation C-D-8 where hef is 280 mm or more; for headed anchors only",
            "VERDADERO para usar la ecuación C-D-8 con hef de 280 mm o más; solo con cabeza",
        )
    ),
]

BREAKOUT = Text("Concrete breakout in tension", "Arrancamiento del concreto por tracción")
PRYOUT = Text("Concrete pryout", "Desprendimiento del concreto por cabeceo")
DEEPEST = 635 * MM
"""The greatest embedment for which C-D.4.2.2 accepts the equations of breakout."""
EXAMPLE = ("28 MPa", "300 mm", 2, 2, "250 mm", "250 mm", *["200 mm"] * 4, False)


@worksheet_function(
    "Concrete breakout of a rectangular group of cast-in anchors, all in tension",
    "Arrancamiento del concreto de un grupo rectangular de anclajes preinstalados a tracción",
    editions=(NSR10,),
    example=EXAMPLE,
)
def anchor_breakout(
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
    seismic: Seismic,
    *,
    uncracked: Uncracked = False,
    supplementary: Supplementary = False,
    ex: OffsetX = ZERO,
    ey: OffsetY = ZERO,
    deep: Deep = False,
    lam: Lambda = ONE,
) -> Force:
    calc.require(
        hef <= DEEPEST,
        "the method ends at an embedment of 635 mm: count on that depth, or use "
        "NSR_ANCHOR_REINFORCEMENT",
        "el método llega a 635 mm de embebido: cuente con esa profundidad, o use "
        "NSR_ANCHOR_REINFORCEMENT",
        "C-D.4.2.2",
    )
    calc.note(
        "For anchors up to 50 mm in diameter",
        "Para anclajes de hasta 50 mm de diámetro",
        "C-D.4.2.2",
    )
    x, y = Line(nx, sx, cx1, cx2), Line(ny, sy, cy1, cy2)
    Ncbg = _cone(calc, fc, hef, x, y, (ex, ey), uncracked, deep, lam)
    return calc.available(Ncbg, concrete_phi(calc, supplementary, seismic), NO_ASD)


@worksheet_function(
    "Concrete pryout of a rectangular group of cast-in anchors, all in shear",
    "Desprendimiento por cabeceo de un grupo rectangular de anclajes preinstalados a cortante",
    editions=(NSR10,),
    example=EXAMPLE,
)
def anchor_pryout(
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
    seismic: Seismic,
    *,
    uncracked: Uncracked = False,
    ex: OffsetX = ZERO,
    ey: OffsetY = ZERO,
    deep: Deep = False,
    lam: Lambda = ONE,
) -> Force:
    about = Text("Embedment counted", "Embebido que se cuenta")
    counted = calc.step("hef,e", minimum(hef, DEEPEST), "C-D.4.2.2", about)
    x, y = Line(nx, sx, cx1, cx2), Line(ny, sy, cy1, cy2)
    Ncbg = _cone(calc, fc, counted, x, y, (ex, ey), uncracked, deep, lam)
    kcp = calc.cases("kcp", when(hef < 65 * MM, 1.0, "C-D.6.3.1"), otherwise(2.0, "C-D.6.3.1"))
    Vcpg = calc.cases(
        "Vcpg",
        when(nx * ny <= 1, kcp * Ncbg, "C-D-30"),
        otherwise(kcp * Ncbg, "C-D-31"),
        about=PRYOUT,
    )
    return calc.available(Vcpg, concrete_phi(calc, False, seismic), NO_ASD)


def _cone(
    calc: Calc,
    fc: Expr,
    hef: Expr,
    x: Line,
    y: Line,
    offsets: tuple[Expr, Expr],
    uncracked: bool,
    deep: bool,
    lam: Expr,
) -> Step:
    require_group(calc, x, y)
    fc, h = usable_concrete(calc, fc), _effective_depth(calc, hef, x, y)
    bx = projected_width(calc, "bx", x, 1.5 * h, "C-D.5.2.1")
    by = projected_width(calc, "by", y, 1.5 * h, "C-D.5.2.1")
    ANc = calc.step("ANc", bx * by, "C-D.5.2.1", Text("Projected area", "Área proyectada"))
    ANco = calc.step("ANco", 9 * h**2, "C-D-6")

    ex, ey = offsets
    require_within(calc, ex, x)
    require_within(calc, ey, y)
    # Printed as not less than 1, which would cancel it: it is never more.
    eccentric = 1 / ((1 + 2 * abs(ex) / (3 * h)) * (1 + 2 * abs(ey) / (3 * h)))
    psi_ec = calc.step("ψec,N", eccentric, "C-D-9", Text("Eccentricity", "Excentricidad"))
    ca = calc.step("ca,min", minimum(x.c1, x.c2, y.c1, y.c2))
    psi_ed = calc.cases(
        "ψed,N",
        when(ca >= 1.5 * h, 1, "C-D-10"),
        otherwise(0.7 + 0.3 * ca / (1.5 * h), "C-D-11"),
        about=Text("Edge effect", "Efecto de borde"),
    )
    psi_c = calc.step("ψc,N", 1.25 if uncracked else 1.0, "C-D.5.2.6")

    five_thirds = 3.9 * lam * root(fc) * (h / MM) ** (const(5) / 3) * MM**2
    Nb = calc.cases(
        "Nb",
        *([when(h >= 280 * MM, five_thirds, "C-D-8")] if deep else []),
        otherwise(const(10, symbol="kc") * lam * root(fc) * (h / MM) ** 1.5 * MM**2, "C-D-7"),
        about=Text("One anchor far from edges", "Un anclaje lejos de los bordes"),
    )
    return calc.cases(
        "Ncbg",
        when(x.n * y.n <= 1, ANc / ANco * psi_ed * psi_c * Nb, "C-D-4"),
        otherwise(ANc / ANco * psi_ec * psi_ed * psi_c * Nb, "C-D-5"),
        about=BREAKOUT,
    )


def _effective_depth(calc: Calc, hef: Expr, x: Line, y: Line) -> Step:
    """hef, or less in a pedestal so narrow that three or four edges cut the cone."""
    edges = {"cx1": x.c1, "cx2": x.c2, "cy1": y.c1, "cy2": y.c2}
    near = [
        calc.cases(f"near,{name}", when(c < 1.5 * hef, 1), otherwise(0))
        for name, c in edges.items()
    ]
    about = Text("Edges within 1.5 hef", "Bordes a menos de 1.5 hef")
    count = calc.step("edges", total(near), "C-D.5.2.3", about)
    farthest = maximum(*(is_near * c for is_near, c in zip(near, edges.values(), strict=True)))
    ca_max = calc.step("ca,max", farthest, "C-D.5.2.3")
    narrow = minimum(maximum(ca_max / 1.5, x.spacing / 3, y.spacing / 3), hef)
    return calc.cases(
        "h'ef",
        when(count >= 3, narrow, "C-D.5.2.3"),
        otherwise(hef, "C-D.5.2.3"),
        about=Text("Depth of the cone", "Profundidad del cono"),
    )
