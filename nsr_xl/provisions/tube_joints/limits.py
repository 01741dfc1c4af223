"""The limits within which the equations of a joint between tubes hold. Outside, it is refused."""

from nsr_xl.equations import Condition, Expr, Step, maximum, minimum, near, sin, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import DEGREE, MM, MPA
from nsr_xl.provisions.tube_joints.tubes import Branch, Tube, parameters_clause

_ROUND, _RECTANGULAR = "AISC 360-10 Table K2.1A", "AISC 360-10 Table K2.2A"


def is_square(tube: Tube) -> Condition:
    return near(tube.H, tube.B, 0.1 * MM)


def require_steels(calc: Calc, chord: Tube, *steels: tuple[Expr, Expr]) -> None:
    for Fy, Fu in steels:
        calc.require(
            Fy <= 360 * MPA,
            "a tube's yield stress is at most 360 MPa",
            "el esfuerzo de fluencia de un tubo es de 360 MPa como máximo",
            _table(chord),
        )
        is_like_a500_c = (Fy <= 345.5 * MPA) & (Fu >= 425 * MPA)
        calc.require(
            (Fy <= 0.8 * Fu) | is_like_a500_c,
            "a tube's Fy/Fu is at most 0.8, or its steel is A500 grade C",
            "Fy/Fu de un tubo es de 0.8 como máximo, o su acero es A500 grado C",
            _table(chord),
        )


def require_members(calc: Calc, joint: str, chord: Tube, *branches: Branch) -> None:
    """`joint` is Y, X, gap or overlap."""
    for branch in branches:
        calc.require(
            branch.angle >= 30 * DEGREE,
            "a branch meets the chord at 30° or more",
            "un ramal llega al miembro principal a 30° o más",
            _table(chord),
        )
        calc.require(
            branch.tube.B <= 1.0001 * chord.B,
            "a branch is no wider than the chord",
            "un ramal no es más ancho que el miembro principal",
            _table(chord),
        )
    (_round_members if chord.is_round else _rectangular_members)(calc, joint, chord, branches)


def _round_members(calc: Calc, joint: str, chord: Tube, branches: tuple[Branch, ...]) -> None:
    _wall(calc, "D/t", chord.B / chord.t, 40 if joint == "X" else 50, _ROUND)
    for tube, Fyb, _, is_compressed in branches:
        _wall(calc, "Db/tb", tube.B / tube.t, 50, _ROUND)
        if is_compressed:
            calc.require(
                tube.B / tube.t <= 0.05 * calc.E / Fyb,
                "Db/tb of a branch in compression is at most 0.05 E/Fyb",
                "Db/tb de un ramal a compresión es de 0.05 E/Fyb como máximo",
                _ROUND,
            )
        beta = tube.B / chord.B
        calc.require(
            beta >= 0.4 if joint == "gap" else beta > 0.2,
            "Db/D is over 0.2, and at least 0.4 in a gapped K",
            "Db/D es mayor que 0.2, y al menos 0.4 en una K con separación",
            _ROUND,
        )


def _rectangular_members(calc: Calc, joint: str, chord: Tube, branches: tuple[Branch, ...]) -> None:
    _wall(calc, "B/t", chord.B / chord.t, 30 if joint == "overlap" else 35, _RECTANGULAR)
    _wall(calc, "H/t", chord.H / chord.t, 35, _RECTANGULAR)
    for tube in (chord, *(branch.tube for branch in branches)):
        calc.require(
            maximum(tube.H / tube.B, tube.B / tube.H) <= 2,
            "neither side of a tube is over twice the other",
            "ningún lado de un tubo supera el doble del otro",
            _RECTANGULAR,
        )
    for tube, Fyb, _, is_compressed in branches:
        slenderness = maximum(tube.B, tube.H) / tube.t
        _wall(calc, "max(Bb, Hb)/tb", slenderness, 35, _RECTANGULAR)
        if is_compressed:
            factor = 1.1 if joint == "overlap" else 1.25
            calc.require(
                slenderness <= factor * sqrt(calc.E / Fyb),
                f"Bb/tb and Hb/tb of a branch in compression are at most {factor} √(E/Fyb)",
                f"Bb/tb y Hb/tb de un ramal a compresión son de {factor} √(E/Fyb) como máximo",
                _RECTANGULAR,
            )
        calc.require(
            minimum(tube.B, tube.H) / chord.B
            >= (0.1 + chord.B / (2 * chord.t) / 50 if joint == "gap" else 0.25),
            "Bb/B and Hb/B are at least 0.25, or 0.1 + γ/50 in a gapped K",
            "Bb/B y Hb/B son al menos 0.25, o 0.1 + γ/50 en una K con separación",
            _RECTANGULAR,
        )


def eccentricity(calc: Calc, chord: Tube, one: Branch, other: Branch, g: Expr) -> Step:
    """Where the branches' axes cross, beyond the chord's. It is refused outside its limits."""
    calc.require(
        one.angle + other.angle < 179 * DEGREE,
        "the branches of a K are not parallel",
        "los ramales de una K no son paralelos",
    )
    sin1, sin2 = sin(one.angle), sin(other.angle)
    apart = one.tube.H / (2 * sin1) + other.tube.H / (2 * sin2) + g
    about = Text("Eccentricity, away from the branches", "Excentricidad, alejándose de los ramales")
    depth = apart * sin1 * sin2 / sin(one.angle + other.angle)
    e = calc.step("e", depth - chord.H / 2, parameters_clause(calc), about)
    calc.show(e)
    calc.require(
        (e >= -0.55 * chord.H) & (e <= 0.25 * chord.H),
        "the eccentricity is from −0.55 to 0.25 of the chord's depth: change the gap or overlap",
        "la excentricidad va de −0.55 a 0.25 del peralte del miembro principal: cambie la "
        "separación o el traslapo",
        _table(chord),
    )
    return e


def require_gap(calc: Calc, chord: Tube, one: Tube, other: Tube, g: Expr) -> None:
    calc.require(
        g >= one.t + other.t,
        "the gap is at least the walls of both branches together",
        "la separación es al menos la suma de los espesores de ambos ramales",
        _table(chord),
    )


def require_rectangular_gap(
    calc: Calc, chord: Tube, one: Tube, other: Tube, g: Expr, beta_eff: Expr
) -> None:
    calc.require(
        beta_eff >= 0.35,
        "the effective width ratio is at least 0.35",
        "la relación de anchos efectiva es al menos 0.35",
        _RECTANGULAR,
    )
    factor = calc.by(nsr10=0.51, imca=0.5)  # Decreto 092 de 2011 prints 0.51
    calc.require(
        g / chord.B >= factor * (1 - beta_eff),
        f"g/B is at least {factor} (1 − βeff)",
        f"g/B es al menos {factor} (1 − βef)",
        calc.by(nsr10="Table F.2.11.2-2A", imca=_RECTANGULAR),
    )
    calc.require(
        ~(is_square(one) & is_square(other))
        | (minimum(one.B, other.B) >= 0.63 * maximum(one.B, other.B)),
        "of two square branches, the smaller is at least 0.63 of the larger",
        "de dos ramales cuadrados, el menor mide al menos 0.63 del mayor",
        _RECTANGULAR,
    )


def require_overlap(calc: Calc, over: Tube, under: Tube, Ov: Expr) -> None:
    table = _table(over)
    calc.require(
        (Ov >= 25) & (Ov <= 100),
        "the overlap is from 25 to 100 %",
        "el traslapo va del 25 al 100 %",
        table,
    )
    calc.require(
        over.t <= 1.0001 * under.t,
        "the overlapping branch, the first, is not the thicker",
        "el ramal que traslapa, el primero, no es el más grueso",
        table,
    )
    if not over.is_round:
        calc.require(
            (over.B / under.B >= 0.7499) & (over.B <= 1.0001 * under.B),
            "the overlapping branch, the first, is from 0.75 to 1 times as wide as the other",
            "el ramal que traslapa, el primero, tiene de 0.75 a 1 vez el ancho del otro",
            table,
        )


def _wall(calc: Calc, name: str, slenderness: Expr, most: int, table: str) -> None:
    calc.require(
        slenderness <= most,
        f"{name} of this joint is at most {most}, with the design wall",
        f"{name} de esta conexión es de {most} como máximo, con el espesor de diseño",
        table,
    )


def _table(tube: Tube) -> str:
    return _ROUND if tube.is_round else _RECTANGULAR
