"""The lightest section of a family that passes the member's checks."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import lru_cache
from typing import Annotated, NamedTuple

from nsr_xl.catalog.sections import COLD_KEYS, Section, Shape
from nsr_xl.equations import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Expr, word
from nsr_xl.equations.evaluation import Evaluation, RefusedError
from nsr_xl.equations.graph import Var
from nsr_xl.equations.number import compile_plan
from nsr_xl.equations.operations import compare
from nsr_xl.equations.plan import Plan
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.common import require_edition
from nsr_xl.provisions.compression.column_curve import warn_if_too_slender
from nsr_xl.provisions.compression.slenderness import LengthX, LengthY, slenderness
from nsr_xl.provisions.constants import ONE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.kinds import MomentGradient, UnbracedLength
from nsr_xl.provisions.interaction.beam_columns import MomentX, MomentY
from nsr_xl.provisions.kinds import DISTANCE, Words, YieldStress
from nsr_xl.provisions.sections import COLD_OR_ROLLED, Candidates, warn_of_typed_wall
from nsr_xl.provisions.selection.axial import warn_of_eccentricity
from nsr_xl.provisions.selection.family import Family
from nsr_xl.provisions.selection.kinds import (
    AxialForce,
    Connection,
    FirstOrder,
    ShearX,
    ShearY,
    Torque,
    TwistingLength,
)
from nsr_xl.provisions.selection.member import member
from nsr_xl.provisions.selection.second_order import warn_if_b1_fails
from nsr_xl.quantities.basis import Basis
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError

_DIMENSIONS = {
    **dict.fromkeys(("KLx", "KLy", "KLz", "Lb"), LENGTH),
    **dict.fromkeys(("Pu", "Vux", "Vuy"), FORCE),
    **dict.fromkeys(("Mux", "Muy", "Tu"), MOMENT),
    "Fy": STRESS,
    "Cb": NUMBER,
}
_NONE_PASSES = Text(
    "no section of {family} carries these forces; the nearest is {name}, with a ratio of {ratio}",
    "ninguna sección de {family} resiste estas fuerzas; la más cercana es {name}, con relación de "
    "{ratio}",
)
_TOO_DEEP = Text(
    "every section of {family} is deeper than max_depth",
    "todas las secciones de {family} superan el peralte max_depth",
)


class Trial(NamedTuple):
    """A provision to try on sections, with its numbers and its options by name."""

    provision: Callable[..., Expr]
    basis: Basis
    numbers: Mapping[str, float]
    options: Mapping[str, Hashable]

    def on(self, section: Section) -> float:
        """Raises ArithmeticError or ValueError where the provision refuses."""
        (_, compute), inputs = self._prepared(section)
        return compute(*inputs)

    def refusal(self, section: Section) -> Exception:
        (plan, _), inputs = self._prepared(section)
        try:
            Evaluation(plan, inputs).run()
        except RefusedError as error:
            return InputError(error.cause, OUT_OF_RANGE)
        return ArithmeticError()

    def _prepared(self, section: Section) -> tuple[tuple[Plan, Callable[..., float]], list[float]]:
        form, properties = COLD_OR_ROLLED.read(section, self.basis.units)
        names, options = tuple(self.numbers), tuple(self.options.items())
        traced = _traced(self.provision, self.basis, form, names, options)
        return traced, [*properties, *self.numbers.values()]


GreatestDepth = Annotated[
    Expr,
    DISTANCE.between(20, 5000).meaning(
        "Greatest depth allowed; any by default", "Peralte máximo admitido; cualquiera por omisión"
    ),
]


@worksheet_function(
    "The lightest section of a family whose NSR_MEMBER ratio does not exceed 1",
    "La sección más liviana de una familia cuya relación NSR_MEMBER no supera 1",
    editions=ALL,
    example=("HEA", "A572-50", "4 m", "4 m", "4 m", "900 kN", "80 kN-m", "12 kN-m", "45 kN"),
)
def select(
    calc: Calc,
    family: Annotated[Candidates, Family()],
    Fy: YieldStress,
    KLx: LengthX,
    KLy: LengthY,
    Lb: UnbracedLength,
    Pu: AxialForce,
    Mux: MomentX,
    Muy: MomentY = ZERO,
    Vux: ShearX = ZERO,
    Vuy: ShearY = ZERO,
    Cb: MomentGradient = ONE,
    *,
    max_depth: GreatestDepth | None = None,
    KLz: TwistingLength | None = None,
    Tu: Torque = ZERO,
    connection: Connection | None = None,
    first_order: FirstOrder = False,
) -> Words:
    calc.note(
        "By strength alone: deflection is not checked. A section that NSR_MEMBER "
        "refuses is passed over. The steps of NSR_MEMBER show the checks of the one chosen",
        "Solo por resistencia: no se revisan deflexiones. Se descartan las secciones "
        "que NSR_MEMBER rechaza. Los pasos de NSR_MEMBER muestran las revisiones de la elegida",
    )
    names = {section: word(name, name) for section, name in family.named}
    if family.shapes & COLD_KEYS.keys():
        require_edition(calc)
    if any(section.caveat == "design wall" for section in names):
        warn_of_typed_wall(calc, Fy > 0)
    _caution(calc, family.shapes, Pu, connection)
    data = {"Fy": Fy, "KLx": KLx, "KLy": KLy, "Lb": Lb, "Cb": Cb} | (
        {} if KLz is None else {"KLz": KLz}
    )
    data |= {"Pu": Pu, "Mux": Mux, "Muy": Muy, "Vux": Vux, "Vuy": Vuy, "Tu": Tu}
    basis, options = calc.basis, {"connection": connection, "first_order": first_order}

    def search(*numbers: float) -> tuple[float, ...]:
        trial, depth = (
            Trial(member, basis, dict(zip(data, numbers, strict=False)), options),
            numbers[len(data) :],
        )
        allowed = [s for s in names if not depth or compare("<=", s.properties["d"], depth[0])]
        section, ratio = _first_to_pass(family.label, allowed, trial)
        return (
            ratio,
            _with_b1(section, trial),
            _column_slenderness(section, trial),
            *names[section].words,
        )

    ratio, amplified, KL_r, chosen = calc.solve(
        search,
        [*data.values(), *([] if max_depth is None else [max_depth])],
        {"ratio": NUMBER, "ratio,B1": NUMBER, "(KL/r)c": NUMBER, "section": [*names.values()]},
    )
    warn_if_too_slender(calc, KL_r)
    warn_if_b1_fails(calc, ratio, amplified)
    return chosen


def _caution(calc: Calc, shapes: set[Shape], Pu: Expr, connection: str | None) -> None:
    calc.warn(
        Pu < 0,
        "Rupture at the holes and the ends, and L/r in tension, are not checked",
        "No se revisan la rotura en los agujeros y en los extremos, ni L/r a tensión",
    )
    if "angle" in shapes and connection is None:
        warn_of_eccentricity(calc, Pu)
    if {"box", "tube"} <= shapes:
        calc.note(
            "One Fy serves for round and rectangular sections, though A500 is weaker in round "
            "ones. The families OC and OR keep them apart",
            "Se usa un mismo Fy en secciones circulares y rectangulares, aunque el A500 resiste "
            "menos en las circulares. Las familias OC y OR las separan",
        )


def _column_slenderness(section: Section, trial: Trial) -> float:
    """0 for a member that is not in compression, or is cold-formed: F.4 advises no limit."""
    if trial.numbers["Pu"] <= 0 or section.shape in COLD_KEYS:
        return 0.0
    lengths = {name: trial.numbers[name] for name in ("KLx", "KLy")}
    return Trial(slenderness, trial.basis, lengths, {}).on(section)


def _with_b1(section: Section, trial: Trial) -> float:
    """The ratio if the moments are of first order. Torsion, which may withhold it, is left out."""
    numbers, options = {**trial.numbers, "Tu": 0.0}, {**trial.options, "first_order": True}
    return Trial(member, trial.basis, numbers, options).on(section)


def _first_to_pass(family: str, sections: Sequence[Section], trial: Trial) -> tuple[Section, float]:
    ratios: dict[Section, float] = {}
    for section in sections:
        try:
            ratios[section] = trial.on(section)
        except (ArithmeticError, ValueError):
            continue
        if compare("<=", ratios[section], 1.0):
            return section, ratios[section]
    if ratios:
        nearest = min(ratios, key=ratios.__getitem__)
        found = {"family": family, "name": nearest.name, "ratio": f"{ratios[nearest]:.3f}"}
        raise InputError(_NONE_PASSES.format(**found), OUT_OF_RANGE)
    if not sections:
        raise InputError(_TOO_DEEP.format(family=family), OUT_OF_RANGE)
    raise trial.refusal(sections[-1])


@lru_cache(maxsize=256)
def _traced(
    provision: Callable[..., Expr],
    basis: Basis,
    form: Hashable,
    names: tuple[str, ...],
    options: tuple[tuple[str, Hashable], ...],
) -> tuple[Plan, Callable[..., float]]:
    """A provision's result, from a section's properties and then the numbers of these names."""
    calc, properties = Calc(basis), COLD_OR_ROLLED.variables("section", form)
    data = {name: Var(name, _DIMENSIONS[name]) for name in names}
    result = provision(calc, COLD_OR_ROLLED.operand(form, properties), **data, **dict(options))
    plan = calc.plan([*properties, *data.values()], result)
    return plan, compile_plan(plan)
