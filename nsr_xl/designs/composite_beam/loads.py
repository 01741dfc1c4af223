"""The composite beam's loads, by the metre or by the area of floor, and their combination."""

from typing import NamedTuple

from nsr_xl.designs.composite_beam.slab import Beam
from nsr_xl.designs.model import AREA_LOAD, UNIFORM_LOAD, Design, Row, measure
from nsr_xl.equations import Expr, maximum, otherwise, when
from nsr_xl.provisions.kinds import FACTOR
from nsr_xl.provisions.loads.combinations import EQUATIONS

LINE = UNIFORM_LOAD.between(0, 400)


class Factors(NamedTuple):
    dead_alone: Row
    dead: Row
    live: Row


class Loads(NamedTuple):
    """Line loads. `wD` is the slab and the beam, which the steel carries alone if not shored."""

    width: Row
    wD: Row
    wSD: Row
    wL: Row
    factors: Factors
    wu: Row


def service_loads(design: Design, beam: Beam) -> Loads:
    s1, s2, _, overhang, _ = beam.floor
    width = design.let("bt", ("Tributary width", "Ancho aferente"), (s1 + s2) / 2 + overhang)
    slab = line_load(design, "slab", "s", ("Slab and deck", "Losa y tablero"), "6.5 kN/m", width)
    _hold_against_weight(design, beam, slab, width)
    added = ("Added dead load", "Muerta sobreimpuesta")
    wSD = line_load(design, "dead", "SD", added, "5 kN/m", width)
    wL = line_load(design, "live", "L", ("Live load", "Carga viva"), "7.5 kN/m", width)
    mass = design.dimension(beam.section, "weight", "m", ("Beam, in kg/m", "Viga, en kg/m"))
    wD = design.let("wD", ("Slab and beam", "Losa y viga"), slab + mass * measure("1 kgf/m"))
    with design.only(design.method.is_("LRFD")):
        factors = _factors(design)
        _hold_to_the_code(design, factors)
    return Loads(width, wD, wSD, wL, factors, combine(design, factors, "wu", wD + wSD, wL))


def line_load(
    design: Design, kind: str, mark: str, about: tuple[str, str], default: str, width: Row
) -> Row:
    """One kind of load: what is typed by the metre, plus what is typed by the area of floor."""
    en, es = about
    by_area = (f"{en}: on the floor", f"{es}: en el piso")
    q = design.quantity(f"q_{kind}", f"q{mark}", by_area, AREA_LOAD, "0 kN/m2", optional=True)
    by_length = (f"{en}: along the beam", f"{es}: lineal")
    w = design.quantity(f"w_{kind}", f"w'{mark}", by_length, LINE, default)
    return design.let(f"w{mark}", (f"{en}: total", f"{es}: total"), q * width + w)


def combine(design: Design, factors: Factors, symbol: str, dead: Expr, live: Expr) -> Row:
    return design.cases(
        symbol,
        ("Design load", "Carga de diseño"),
        when(design.method.is_("ASD"), dead + live),
        otherwise(maximum(factors.dead_alone * dead, factors.dead * dead + factors.live * live)),
    )


def _factors(design: Design) -> Factors:
    def factor(name: str, symbol: str, en: str, es: str, default: float) -> Row:
        return design.quantity(name, symbol, (en, es), FACTOR.between(1, 3), default)

    return Factors(
        factor("factor_dead_alone", "γ0", "Factor: dead alone", "Factor: muerta sola", 1.4),
        factor("factor_dead", "γD", "Factor: dead, with live", "Factor: muerta, con viva", 1.2),
        factor("factor_live", "γL", "Factor: live", "Factor: viva", 1.6),
    )


def _hold_to_the_code(design: Design, factors: Factors) -> None:
    alone, with_live = EQUATIONS[:2]
    with design.only(design.edition.is_("NSR-10")):
        design.require(
            (factors.dead_alone >= alone.dead)
            & (factors.dead >= with_live.dead)
            & (factors.live >= with_live.leading["L"]),
            "The load factors are at least those of B.2.4.2: 1.4 D, and 1.2 D + 1.6 L",
            "Los factores de carga son al menos los de B.2.4.2: 1.4 D, y 1.2 D + 1.6 L",
        )
    with design.only(~design.edition.is_("NSR-10")):
        design.require(
            (factors.dead > 1) & (factors.live > 1),
            "LRFD takes factored loads: type your code's factors, which exceed 1",
            "LRFD exige cargas mayoradas: escriba los factores de su norma, mayores que 1",
        )


def _hold_against_weight(design: Design, beam: Beam, ws: Row, width: Row) -> None:
    """A thicker or wider slab must not add its strength without its weight."""
    slab, across = beam.slab, beam.slab.deck.is_("perpendicular")
    depth = design.cases(
        "te",
        ("Mean depth of the concrete", "Espesor medio del concreto"),
        when(across, slab.t + slab.h_rib * slab.w_rib / slab.s_rib),
        otherwise(slab.t),
    )
    unit_weight = beam.concrete.density * measure("1 kgf") / measure("1 m") ** 3
    about = ("Weight of that concrete over bt", "Peso de ese concreto en bt")
    weight = design.let("ws,c", about, unit_weight * depth * width)
    # A solid slab may span both ways, and one on parallel ribs spans to other beams.
    design.require(
        (ws >= 0.95 * weight)
        | (slab.deck.is_("solid") & (ws >= 0.5 * weight))
        | slab.deck.is_("parallel"),
        "The slab's load covers its concrete: raise it, or correct the slab or the spacings",
        "La carga de la losa cubre su concreto: auméntela, o corrija la losa o las separaciones",
    )
    design.warn(
        ws < 0.95 * weight,
        "The slab's load is less than its concrete over the tributary width: other beams must "
        "carry the rest",
        "La carga de la losa es menor que su concreto en el ancho aferente: otras vigas deben "
        "llevar el resto",
    )
