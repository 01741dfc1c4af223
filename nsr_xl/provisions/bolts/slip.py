"""Pretension, and the slip resistance of one high-strength bolt."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import Expr, Step, const, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.grades import FASTENERS, HIGH_STRENGTH, Grade, bolt_area
from nsr_xl.provisions.bolts.holes import Hole
from nsr_xl.provisions.bolts.sizes import INCH_SIZES, METRIC_SIZES, NOT_TABULATED, rows
from nsr_xl.provisions.bolts.strength import Planes
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import KIP, KN, MPA, ONE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import COUNT, LOAD, BoltDiameter, Force
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice, Flag

BoltTension = Annotated[
    Expr,
    LOAD.meaning(
        "Tension on this one bolt, 0 by default; a service load in NSR-98 unless factored is TRUE",
        "Tensión en este perno, 0 por omisión; en la NSR-98 es de servicio, salvo con factored",
    ),
]
Surface = Annotated[
    str,
    Choice(
        Text("Class of the faying surfaces, A by default", "Clase de superficie, A por omisión"),
        {"A": ("A", "class A", "clase A"), "B": ("B", "class B", "clase B")},
    ),
]
Fillers = Annotated[
    Expr,
    COUNT.between(0, 20).meaning(
        "Number of undeveloped fillers between the parts; "
        "in IMCA, 0 if they total 6 mm or less, or are in the t_filler of NSR_BOLT_SHEAR",
        "Número de rellenos no desarrollados entre las partes; "
        "en IMCA, 0 si suman hasta 6 mm o van en el t_filler de NSR_BOLT_SHEAR",
    ),
]
Factored = Annotated[
    bool,
    Flag(
        Text(
            "TRUE to resist factored loads in NSR-98, which otherwise takes service loads",
            "VERDADERO para resistir cargas mayoradas en la NSR-98, que si no usa las de servicio",
        )
    ),
]

SLIP = Text("Slip", "Deslizamiento")
SERVICE_SLIP = Text("Slip under service loads", "Deslizamiento bajo cargas de servicio")
SERVICE_LIMIT = Text("Slip as a serviceability limit", "Deslizamiento como límite de servicio")
STRENGTH_LIMIT = Text("Slip as a strength limit", "Deslizamiento como límite de falla")
DU = const(1.13, symbol="Du")

# By family, along INCH_SIZES or METRIC_SIZES. In kN, but for AISC's inch bolts in kips.
_NSR_98 = {
    "A325": (55, 80, 120, 170, 225, 250, 315, 380, 455),
    "A490": (70, 110, 160, 215, 285, 350, 450, 540, 660),
}
_NSR_10 = {
    "A325": (53, 84, 125, 173, 227, 249, 316, 378, 458),
    "A490": (67, 107, 156, 218, 285, 356, 454, 538, 658),
}
_AISC = {
    "A325": (12, 19, 28, 39, 51, 56, 71, 85, 103),
    "A490": (15, 24, 35, 49, 64, 80, 102, 121, 148),
}
_METRIC = {"A325": (91, 142, 176, 205, 267, 326, 475), "A490": (114, 179, 221, 257, 334, 408, 595)}
# Table F.2-12, in MPa.
_SLIP_STRESS = {
    "A325": {"standard": 117, "oversize": 103, "short": 103, "long": 83},
    "A490": {"standard": 145, "oversize": 124, "short": 124, "long": 103},
}
_HOLE_FACTOR = {"standard": 1.00, "oversize": 0.85, "short": 0.85, "long": 0.70}


class _Joint(NamedTuple):
    """One bolt of a slip-critical joint: the arguments of NSR_BOLT_SLIP, and its pretension."""

    d: Expr
    grade: str
    planes: Expr
    T: Expr
    hole: str
    surface: str
    fillers: Expr
    Tb: Step

    @property
    def kind_of_hole(self) -> str:
        return self.hole.partition("-")[0]

    def friction(self, class_a: float) -> Expr:
        return const(0.50 if self.surface == "B" else class_a, symbol="μ")


@worksheet_function(
    "Least pretension of a high-strength bolt",
    "Pretensión mínima de un perno de alta resistencia",
    editions=ALL,
    example=("3/4 in", "A325"),
)
def bolt_pretension(calc: Calc, d: BoltDiameter, grade: Grade) -> Force:
    family = FASTENERS[grade].family
    if family not in HIGH_STRENGTH:
        calc.refuse(
            "only A325 and A490 bolts have a tabulated pretension and resist slip",
            "solo los pernos A325 y A490 tienen pretensión tabulada y resisten deslizamiento",
            "grade",
        )
    table, unit = calc.by(nsr98=(_NSR_98, KN), nsr10=(_NSR_10, KN), imca=(_AISC, KIP))
    clause = calc.by(nsr98="Table F.2-7", nsr10="Table F.2.10.3-1", imca="AISC 360-05 Table J3.1")
    metric_clause = calc.by(
        nsr98="AISC 360-05 Table J3.1M", nsr10="Table F.2.10.3-1M", imca="AISC 360-05 Table J3.1M"
    )
    return calc.cases(
        "Tb",
        *rows(d, dict(zip(INCH_SIZES, table[family], strict=True)), unit, clause),
        *rows(d, dict(zip(METRIC_SIZES, _METRIC[family], strict=True)), KN, metric_clause),
        otherwise(NOT_TABULATED, clause),
        about=Text("Least pretension", "Pretensión mínima"),
    )


@worksheet_function(
    "Slip resistance of one high-strength bolt that also carries a tension",
    "Resistencia al deslizamiento de un perno de alta resistencia que además lleva una tensión",
    editions=ALL,
    example=("3/4 in", "A325", 2, "20 kN"),
)
def bolt_slip(
    calc: Calc,
    d: BoltDiameter,
    grade: Grade,
    planes: Planes = ONE,
    T: BoltTension = ZERO,
    *,
    hole: Hole = "standard",
    surface: Surface = "A",
    fillers: Fillers = ZERO,
    factored: Factored = False,
) -> Force:
    if factored and calc.method == "ASD":
        calc.refuse("ASD takes no factored loads", "ASD no usa cargas mayoradas", "factored")
    calc.note(
        "Bolt shear and bearing must be checked too",
        "También deben revisarse el cortante en el perno y el aplastamiento",
    )
    joint = _Joint(d, grade, planes, T, hole, surface, fillers, bolt_pretension(calc, d, grade))
    slip_1993 = _factored_slip_1993 if factored else _service_slip_1993
    return calc.by(nsr98=slip_1993, nsr10=_slip_2010, imca=_slip_2005)(calc, joint)


def _slip_2010(calc: Calc, j: _Joint) -> Step:
    hf = calc.cases("hf", when(j.fillers >= 2, 0.85, "F.2.10.3.8"), otherwise(1, "F.2.10.3.8"))
    ks = _clamping(calc, j.T / (DU * j.Tb), "F.2.10.3-5")
    Rn = calc.step("Rn", j.friction(0.30) * DU * hf * j.Tb * j.planes * ks, "F.2.10.3-4", SLIP)
    phi = 1.00 if j.hole == "short-perp" else _HOLE_FACTOR[j.kind_of_hole]
    return calc.available(Rn, phi, omega=1)


def _slip_2005(calc: Calc, j: _Joint) -> Step:
    hsc = const(_HOLE_FACTOR[j.kind_of_hole], symbol="hsc")
    ks = _clamping(calc, (1.5 * j.T if calc.method == "ASD" else j.T) / (DU * j.Tb), "6.9")
    Rn = calc.step("Rn", j.friction(0.35) * DU * hsc * j.Tb * j.planes * ks, "6.8", SLIP)
    phi = _slip_factor(calc, "φ", 1.00, 0.85, j.hole, j.fillers)
    return calc.available(Rn, phi, _slip_factor(calc, "Ω", 1.50, 1.76, j.hole, j.fillers))


def _factored_slip_1993(calc: Calc, j: _Joint) -> Step:
    _warn_of_fillers(calc, j.fillers)
    ks = _clamping(calc, j.T / (DU * j.Tb), "AISC LRFD 1993 Appendix J3.9b")
    resistance = j.friction(0.33) * DU * j.Tb * j.planes * ks
    Rn = calc.step("Rn", resistance, "AISC LRFD 1993 Appendix J3.8b", SLIP)
    phi = 0.60 if j.hole == "long-par" else _HOLE_FACTOR[j.kind_of_hole]
    return calc.available(Rn, phi, omega=1)


def _service_slip_1993(calc: Calc, j: _Joint) -> Step:
    _warn_of_fillers(calc, j.fillers)
    calc.note(
        "NSR-98 checks slip against service loads: the shear and T are not factored",
        "La NSR-98 revisa el deslizamiento con cargas de servicio: el cortante y T van sin mayorar",
        "F.2.10.3.8",
    )
    Ab = bolt_area(calc, j.d, j.grade)
    stress = _SLIP_STRESS[FASTENERS[j.grade].family][j.kind_of_hole]
    Fv = calc.step("Fv", stress * MPA, "Table F.2-12")
    if j.surface == "B":
        # F.2.10.3.8 allows the adjustment, but prints only class A's coefficient.
        Fv = calc.step("Fv,B", Fv * j.friction(0.33) / 0.33, "AISC LRFD 1993 Appendix J3.8b")
    ks = _clamping(calc, j.T / j.Tb, "F.2.10.3.9")
    Rn = calc.step("Rn", Fv * Ab * j.planes * ks, "F.2.10.3.8", SERVICE_SLIP)
    return calc.available(Rn, 0.85 if j.hole == "long-par" else 1.00, omega=1)


def _warn_of_fillers(calc: Calc, fillers: Expr) -> None:
    calc.warn(
        fillers > 0,
        "In this edition fillers do not lower the slip resistance",
        "En esta edición los rellenos no reducen la resistencia al deslizamiento",
    )


def _slip_factor(
    calc: Calc, symbol: str, service: float, strength: float, hole: str, fillers: Expr
) -> Step:
    """The booklet's φ or Ω, by whether slip would be a failure or only unserviceable."""
    if hole in ("oversize", "short-par", "long-par"):
        return calc.step(symbol, strength, "6.8(b)", STRENGTH_LIMIT)
    return calc.cases(
        symbol,
        when(fillers >= 1, strength, "8(4)", STRENGTH_LIMIT),
        otherwise(service, "6.8(a)", SERVICE_LIMIT),
    )


def _clamping(calc: Calc, lost: Expr, clause: str) -> Step:
    calc.require(
        lost < 1,
        "the tension undoes the pretension, so the bolt has no slip resistance",
        "la tensión anula la pretensión, así que el perno no resiste deslizamiento",
        clause,
    )
    return calc.step("ks", 1 - lost, clause, Text("Reduction for tension", "Reducción por tensión"))
