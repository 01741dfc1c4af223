"""The strength combinations of NSR-10 B.2.4, as Decreto 092 de 2011 left them: plain data."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from nsr_xl.language import Text
from nsr_xl.provisions.hazard.kinds import ACROSS
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError

Factors = dict[str, float]

# Cases of one kind act together, but each case of wind, earthquake or T acts without the others.
KINDS = {
    "D": Text("dead", "muerta"),
    "L": Text("live", "viva"),
    "Lr": Text("roof live", "viva de cubierta"),
    "G": Text("hail", "granizo"),
    "Le": Text("ponding", "empozamiento"),
    "W": Text("wind, with both signs", "viento, con ambos signos"),
    "W+": Text("wind, with its own sign only", "viento, solo con su signo"),
    "E": Text("earthquake, in one direction alone", "sismo, en una sola dirección"),
    "Ex": Text("earthquake along x", "sismo en x"),
    "Ey": Text("earthquake along y", "sismo en y"),
    "F": Text("fluid", "fluidos"),
    "H": Text("earth pressure that may be absent", "empuje de tierras que puede faltar"),
    "Hp": Text("permanent earth pressure", "empuje de tierras permanente"),
    "T": Text("self-straining", "efectos autodeformantes"),
}
EARTHQUAKE = ("E", "Ex", "Ey")
ROOF = ("Lr", "G", "Le")
ORTHOGONAL_SHARE = 0.3  # A.3.6.3.2
HALF_LIVE = 0.5  # B.2.4.2.1
VERTICAL_SHARE = 0.5  # of Aa Fa D, in A.3.3-2


class Equation(NamedTuple):
    """The factor on the dead load, the load that leads, and those that may go with it.

    `roof` is Lr, G or Le. An equation that offers a choice of companion is listed once for each.
    """

    number: str
    dead: float
    leading: Factors
    companions: Factors


EQUATIONS = (
    Equation("B.2.4-1", 1.4, {}, {}),
    Equation("B.2.4-2", 1.2, {"L": 1.6}, {"roof": 0.5}),
    Equation("B.2.4-3", 1.2, {"roof": 1.6}, {"L": 1.0}),
    Equation("B.2.4-3", 1.2, {"roof": 1.6}, {"W": 0.5}),
    Equation("B.2.4-4", 1.2, {"W": 1.0}, {"L": 1.0, "roof": 0.5}),
    Equation("B.2.4-5", 1.2, {"E": 1.0}, {"L": 1.0}),
    Equation("B.2.4-6", 0.9, {"W": 1.0}, {}),
    Equation("B.2.4-7", 0.9, {"E": 1.0}, {}),
)


class Overstrength(NamedTuple):
    """What A.3.3-2 needs: E = Ω0 Fs/R ± 0.5 Aa Fa D."""

    omega: float
    AaFa: float


@dataclass(frozen=True)
class Rules:
    """`R` divides the cases of earthquake, and `Ry` those along y where it differs.

    With `overstrength`, the combinations with earthquake are the amplified ones.
    """

    R: float | None = None
    Ry: float | None = None
    half_live: bool = False
    orthogonal: bool = True
    overstrength: Overstrength | None = None
    T_factor: float | None = None


class Combination(NamedTuple):
    equation: str
    factors: Factors

    @property
    def formula(self) -> str:
        """Such as `1.2D + 1.6L`, by the names of the cases."""
        terms = (
            f"{'-' if factor < 0 else '+'} {_shown(abs(factor))}{' ' * (name not in KINDS)}{name}"
            for name, factor in self.factors.items()
        )
        return " ".join(terms).removeprefix("+ ")

    @property
    def name(self) -> str:
        return f"{self.equation}: {self.formula}"

    def of(self, effects: Mapping[str, float]) -> float:
        return sum(factor * effects[name] for name, factor in self.factors.items())


def combinations(cases: Mapping[str, str], rules: Rules | None = None) -> list[Combination]:
    """Every combination of the cases, given as {name: kind}.

    A load that may be absent can relieve, so each combination is also listed without it.
    """
    rules = rules or Rules()
    _require(cases, rules)
    found: dict[frozenset[tuple[str, float]], Combination] = {}
    for equation in EQUATIONS:
        for combination in _of_equation(equation, cases, rules):
            found.setdefault(frozenset(combination.factors.items()), combination)
    return list(found.values())


def _of_equation(
    equation: Equation, cases: Mapping[str, str], rules: Rules
) -> Iterator[Combination]:
    def together(factor: float, *kinds: str) -> Factors:
        return {name: factor for name, kind in cases.items() if kind in kinds}

    def ways(load: str, factor: float) -> list[Factors]:
        if load == "E":
            return _earthquakes(cases, rules)
        if load == "W":
            both = [{name: sign * factor} for name in together(1, "W") for sign in (1, -1)]
            return both + [{name: factor} for name in together(1, "W+")]
        if load == "L" and factor == 1.0 and rules.half_live:
            factor = HALF_LIVE
        return [
            way for kind in (ROOF if load == "roof" else "L") if (way := together(factor, kind))
        ]

    leading = [ways(load, factor) for load, factor in equation.leading.items()]
    amplified = rules.overstrength if "E" in equation.leading and leading[0] else None
    # Without its leading load an equation lies within the others, but for the lightest ones.
    # Two opposite signs of that load enclose those too.
    present = set(cases.values())
    if equation.dead < 1 and ("F" in present or not present & {"W", *EARTHQUAKE}):
        leading[0] += [] if amplified else [{}]
    vertical = [VERTICAL_SHARE * amplified.AaFa * sign for sign in (1, -1)] if amplified else [0.0]
    fluid = {} if equation.number == "B.2.4-6" else together(equation.dead, "F")  # B.2.4.2.5
    choices = [
        [together(equation.dead + share, "D") for share in vertical],
        [fluid, {}],
        *leading,
        *([*ways(load, factor), {}] for load, factor in equation.companions.items()),
        [together(1.6, "H"), {}],  # B.2.4.2.6
        [together(1.6, "Hp"), together(0.9, "Hp")],
        [*({name: rules.T_factor or 1} for name in together(1, "T")), {}],  # B.2.4.2.4
    ]
    number = equation.number + (", A.3.3-2" if amplified else "")
    for parts in product(*choices):
        yield Combination(number, {name: f for part in parts for name, f in part.items()})


def _earthquakes(cases: Mapping[str, str], rules: Rules) -> list[Factors]:
    """E = Fs/R with both signs (B.2.4.2.2), and 30 % of the other direction (A.3.6.3.2)."""
    omega = rules.overstrength.omega if rules.overstrength else 1.0
    full = {
        name: omega / ((rules.Ry if kind == "Ey" else None) or rules.R or 1)
        for name, kind in cases.items()
        if kind in EARTHQUAKE
    }
    ways: list[Factors] = []
    for name, sign in product(full, (1, -1)):
        across = [o for o in full if rules.orthogonal and {cases[name], cases[o]} == {"Ex", "Ey"}]
        shares = [{o: s * ORTHOGONAL_SHARE * full[o]} for o in across for s in (1, -1)]
        ways += [{name: sign * full[name]} | share for share in shares or [{}]]
    return ways


def _require(cases: Mapping[str, str], rules: Rules) -> None:
    kinds = set(cases.values())
    for kind in sorted(kinds - set(KINDS)):
        raise InputError(_UNKNOWN.format(kind=kind, kinds=", ".join(KINDS)))
    if "D" not in kinds:
        raise InputError(_NO_DEAD)
    if kinds & set(EARTHQUAKE) and rules.R is None:
        raise InputError(_NO_R, argument="R")
    if rules.R and rules.Ry and "Ey" in kinds:
        least, most = sorted((rules.R, rules.Ry))
        if round(most / least, 3) > ACROSS:
            raise InputError(_UNLIKE_R.format(most=f"{ACROSS * least:.4g}"), OUT_OF_RANGE)
    if "T" in kinds and (rules.T_factor or 0) < 1:
        raise InputError(_NO_T_FACTOR, OUT_OF_RANGE)


def _shown(factor: float) -> str:
    return f"{factor:.1f}" if round(factor, 4) == round(factor, 1) else f"{round(factor, 4):g}"


def extremes(
    listed: Sequence[Combination], effects: Mapping[str, float]
) -> tuple[Combination, Combination]:
    """The combinations that give the least and the greatest effect; the first, in a tie."""
    return min(listed, key=lambda c: c.of(effects)), max(listed, key=lambda c: c.of(effects))


_UNKNOWN = Text(
    '"{kind}" is no kind of load; the kinds are {kinds}',
    '"{kind}" no es un tipo de carga; los tipos son {kinds}',
)
_NO_DEAD = Text(
    "there is no dead load, D, and every combination has one",
    "falta la carga muerta, D, que está en todas las combinaciones",
)
_NO_R = Text(
    "an earthquake needs R, since E = Fs/R; give 1 if the case is already reduced",
    "el sismo requiere R, pues E = Fs/R; indique 1 si el caso ya está reducido",
)
_UNLIKE_R = Text(
    "the greater R may not exceed 1.25 times that of the other direction: {most} (A.3.2.5)",
    "el mayor R no puede superar 1.25 veces el de la otra dirección: {most} (A.3.2.5)",
)
_NO_T_FACTOR = Text(
    "the engineer sets the factor on T, at 1.0 or more (B.2.4.2.4)",
    "el ingeniero fija el factor de T, en 1.0 o más (B.2.4.2.4)",
)
