"""The half cone of concrete that anchors in shear break off an edge."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import Expr, Step, maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.anchors.breakout import EXAMPLE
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
    Diameter,
    EdgeX2,
    EdgeY1,
    EdgeY2,
    Embedment,
    Lambda,
    Seismic,
    SpacingX,
    SpacingY,
    Supplementary,
)
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import INCH, MM, ONE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS, ConcreteStrength, Force
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice

LoadedEdge = Annotated[
    Expr,
    DISTANCE.between(10, 1e6).meaning(
        "From the front anchors' centres to the edge that the shear, along x, points at",
        "Del centro de los anclajes delanteros al borde hacia el que apunta el cortante, en x",
    ),
]
MemberDepth = Annotated[
    Expr,
    DISTANCE.between(50, 1e5).meaning(
        "Thickness of the concrete member, along the anchors",
        "Espesor del elemento de concreto, en la dirección de los anclajes",
    ),
]
Sharing = Annotated[
    str,
    Choice(
        Text(
            "Rows that bear: the front one (default, for oversize holes), all equally, or all "
            "welded to the plate",
            "Filas que se apoyan: la delantera (por omisión, con agujeros holgados), todas por "
            "igual, o todas soldadas a la platina",
        ),
        {"front": ("delantera",), "equal": ("igual",), "welded": ("soldadas", "soldados")},
    ),
]
Cracking = Annotated[
    str,
    Choice(
        Text(
            "Cracked (default); with a No. 4 bar before the edge; that and stirrups at 100 mm; "
            "or uncracked",
            "Fisurado (por omisión); con barra No. 4 ante el borde; además estribos a 100 mm; "
            "o no fisurado",
        ),
        {
            "cracked": ("fisurado",),
            "bar": ("barra",),
            "stirrups": ("estribos",),
            "uncracked": ("no-fisurado",),
        },
    ),
]
ShearOffset = Annotated[
    Expr,
    OFFSET.meaning(
        "From the group's centroid to the shear's line, along y; 0 by default",
        "Del centroide del grupo a la línea del cortante, en y; 0 por omisión",
    ),
]
WeldedPlate = Annotated[
    Expr,
    THICKNESS.meaning(
        "Thickness of the plate to which the anchors are welded all round, for equation C-D-25",
        "Espesor de la platina a la que van soldados los anclajes, para la ecuación C-D-25",
    ),
]

TOWARD = Text("Shear breakout toward the edge", "Arrancamiento por cortante hacia el borde")
ALONG = Text("Shear breakout along an edge", "Arrancamiento por cortante paralelo a un borde")
_CRACKING = {"cracked": 1.0, "bar": 1.2, "stirrups": 1.4, "uncracked": 1.4}


class _Anchorage(NamedTuple):
    """What is the same at every edge and row."""

    fc: Expr
    hef: Expr
    d: Expr
    le: Expr
    ha: Expr
    spacing: Expr  # the greatest in the group
    lines: tuple[Line, Line]
    e: Expr
    lam: Expr
    psi_c: Expr
    t_plate: Expr | None
    supplementary: bool


@worksheet_function(
    "Concrete breakout of a rectangular group of cast-in anchors in shear: the least of the "
    "edge ahead and the sides",
    "Arrancamiento del concreto por cortante de un grupo rectangular de anclajes preinstalados: "
    "el menor entre el borde frontal y los laterales",
    editions=(NSR10,),
    example=(*EXAMPLE[:-1], "7/8 in", "900 mm", False),
)
def anchor_shear_breakout(
    calc: Calc,
    fc: ConcreteStrength,
    hef: Embedment,
    nx: CountX,
    ny: CountY,
    sx: SpacingX,
    sy: SpacingY,
    cx1: LoadedEdge,
    cx2: EdgeX2,
    cy1: EdgeY1,
    cy2: EdgeY2,
    d: Diameter,
    ha: MemberDepth,
    seismic: Seismic,
    *,
    sharing: Sharing = "front",
    cracking: Cracking = "cracked",
    supplementary: Supplementary = False,
    e: ShearOffset = ZERO,
    t_plate: WeldedPlate | None = None,
    lam: Lambda = ONE,
) -> Force:
    x, y = Line(nx, sx, cx1, cx2), Line(ny, sy, cy1, cy2)
    require_group(calc, x, y)
    require_within(calc, e, y)
    _require_scope(calc, d, hef, ha)
    if t_plate is not None and sharing != "welded":
        calc.refuse("is only for welded anchors", "es solo para anclajes soldados", "t_plate")
    if sharing != "equal":
        calc.note(
            "One row takes the whole shear: count only its anchors in NSR_ANCHOR_SHEAR",
            "Una fila toma todo el cortante: cuente solo sus anclajes en NSR_ANCHOR_SHEAR",
            "C-D.6.2.1",
        )
    fc = usable_concrete(calc, fc)
    le = calc.step(
        "le", minimum(hef, 8 * d), "C-D.6.2.2", Text("Length that bears", "Longitud de apoyo")
    )
    psi_c = calc.step("ψc,V", _CRACKING[cracking], "C-D.6.2.7")
    spacing = calc.step("s,max", maximum(x.spacing, y.spacing))
    anchorage = _Anchorage(
        fc, hef, d, le, ha, spacing, (x, y), e, lam, psi_c, t_plate, supplementary
    )

    toward = _edge(calc, anchorage, "x", cx1, x, y, sharing)
    along = _edge(calc, anchorage, "y", calc.step("cy", y.nearer_edge), y, x, sharing)
    Vcbg = calc.least(
        "Vcbg",
        calc.step("Vcbg,x", toward, "C-D.6.2.1(b)", TOWARD),
        calc.step("Vcbg,y", 2 * along, "C-D.6.2.1(c)", ALONG),
    )
    return calc.available(Vcbg, concrete_phi(calc, supplementary, seismic), NO_ASD)


def _require_scope(calc: Calc, d: Expr, hef: Expr, ha: Expr) -> None:
    calc.require(
        d <= 2 * INCH,  # which the code rounds to 50 mm
        "the method ends at a diameter of 50 mm: use NSR_ANCHOR_REINFORCEMENT",
        "el método llega a 50 mm de diámetro: use NSR_ANCHOR_REINFORCEMENT",
        "C-D.4.2.2",
    )
    calc.require(
        ha > hef,
        "the member must be thicker than the embedment",
        "el espesor del elemento debe superar el embebido",
    )


def _edge(
    calc: Calc, a: _Anchorage, axis: str, c: Expr, rows: Line, row: Line, sharing: str
) -> Expr:
    """The group's shear at which an edge breaks. `rows` run away from it, the first at `c`."""

    def front() -> Step:
        return _half_cone(calc, a, f"{axis}1", c, row, ahead=axis == "x")

    def back() -> Step:
        return _half_cone(calc, a, f"{axis}n", c + rows.extent, row, ahead=axis == "x")

    if sharing != "equal":
        return front() if sharing == "front" else back()
    # The front row stands for every row but the last, and for all if they are so close that
    # their cones are one.
    share = calc.cases(
        f"share,{axis}",
        when(rows.spacing >= c, (rows.n - 1) / rows.n),
        otherwise(1),
        about=Text(
            "Share of the shear on the front cone", "Parte del cortante en el cono delantero"
        ),
    )
    return minimum(front() / share, back())


def _half_cone(calc: Calc, a: _Anchorage, tag: str, c: Expr, row: Line, ahead: bool) -> Step:
    """One row at `c` from an edge, which lies `ahead` of the shear or beside it."""
    # This limit is under c only where both sides and the member's far face cut the cone.
    narrow = maximum(row.c1 / 1.5, row.c2 / 1.5, a.ha / 1.5, a.spacing / 3)
    about = Text("Edge distance counted", "Distancia al borde que se cuenta")
    ca1 = calc.step(f"ca1,{tag}", minimum(c, narrow), "C-D.6.2.4", about)
    width = projected_width(calc, f"b,{tag}", row, 1.5 * ca1, "C-D.6.2.1")
    AVc = calc.step(f"AVc,{tag}", width * minimum(a.ha, 1.5 * ca1), "C-D.6.2.1")
    AVco = calc.step(f"AVco,{tag}", 4.5 * ca1**2, "C-D-23")
    psi_ec = calc.step(f"ψec,V,{tag}", 1 / (1 + 2 * abs(a.e) / (3 * ca1)), "C-D-26")
    ca2 = row.nearer_edge
    corner = [
        when(ca2 >= 1.5 * ca1, 1, "C-D-27"),
        otherwise(0.7 + 0.3 * ca2 / (1.5 * ca1), "C-D-28"),
    ]
    psi_ed = calc.cases(f"ψed,V,{tag}", *(corner if ahead else [otherwise(1, "C-D.6.2.1(c)")]))
    psi_h = calc.step(f"ψh,V,{tag}", maximum(sqrt(1.5 * ca1 / a.ha), 1), "C-D-29")
    single = AVc / AVco * psi_ed * a.psi_c * psi_h * _basic(calc, a, f"Vb,{tag}", ca1, row)
    return calc.cases(
        f"Vcb,{tag}",
        when((row.n <= 1) & (abs(a.e) <= 0), single, "C-D-21"),
        otherwise(psi_ec * single, "C-D-22"),
    )


def _basic(calc: Calc, a: _Anchorage, symbol: str, ca1: Expr, row: Line) -> Step:
    shape = (a.le / a.d) ** 0.2 * sqrt(a.d) * a.lam * root(a.fc) * ca1**1.5
    welded = []
    if a.t_plate is not None:
        fixed = a.t_plate >= maximum(10 * MM, a.d / 2)
        for line in a.lines:
            fixed = fixed & ((line.n <= 1) | (line.s >= 65 * MM))
        if not a.supplementary:
            fixed = fixed & (row.nearer_edge > 1.5 * a.hef)
        welded = [when(fixed, 0.66 * shape, "C-D-25")]
    about = Text("One anchor, with one edge", "Un anclaje, con un solo borde")
    return calc.cases(symbol, *welded, otherwise(0.6 * shape, "C-D-24"), about=about)
