"""The lightest section of a family that passes the member's checks."""

from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from typing import Annotated, Any

from nsr_xl.catalog.sections import Section, Shape, family_sections
from nsr_xl.equations import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Expr, word
from nsr_xl.equations.dimension import Dim
from nsr_xl.equations.evaluation import Evaluation, RefusedError
from nsr_xl.equations.graph import Var
from nsr_xl.equations.number import compile_plan
from nsr_xl.equations.operations import compare
from nsr_xl.equations.plan import Plan
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.column_curve import warn_if_too_slender
from nsr_xl.provisions.compression.slenderness import LengthX, LengthY, slenderness
from nsr_xl.provisions.constants import ONE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.kinds import MomentGradient, UnbracedLength
from nsr_xl.provisions.interaction.beam_columns import MomentX, MomentY
from nsr_xl.provisions.kinds import DISTANCE, Words, YieldStress
from nsr_xl.provisions.sections import SECTION
from nsr_xl.provisions.selection.member import AxialForce, ShearX, ShearY, member
from nsr_xl.quantities.basis import Basis
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError
from nsr_xl.quantities.kinds import Kind, Reading, is_blank, unsuitable
from nsr_xl.quantities.typed import limited
from nsr_xl.quantities.units import UnitSystem

_DATA = (STRESS, LENGTH, LENGTH, LENGTH, FORCE, MOMENT, MOMENT, FORCE, FORCE, NUMBER)
"""The dimensions of the member's arguments, from Fy to Cb."""
_NONE_PASSES = Text(
    "no section of {family} carries these forces; the nearest is {name}, with a ratio of {ratio}",
    "ninguna sección de {family} resiste estas fuerzas; la más cercana es {name}, con relación de "
    "{ratio}",
)
_TOO_DEEP = Text(
    "every section of {family} is deeper than max_depth",
    "todas las secciones de {family} superan el peralte max_depth",
)


class Family(Kind):
    help = Text(
        "A family of sections (W, IR, IPE, HEA, HSS), or one of its depths (W14)",
        "Una familia de secciones (W, IR, IPE, HEA, HSS), o uno de sus peraltes (W14)",
    )

    def read(self, raw: object, units: UnitSystem) -> Reading:
        if not isinstance(raw, str) or is_blank(raw):
            raise unsuitable(raw, Text("a family, such as W or IPE", "una familia, como W o IPE"))
        family_sections(name := limited(raw).strip())
        return Reading(name)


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
    family: Annotated[str, Family()],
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
) -> Words:
    calc.note(
        "By strength alone: deflection and torsion are not checked. A section that NSR_MEMBER "
        "refuses is passed over. The steps of NSR_MEMBER show the checks of the one chosen",
        "Solo por resistencia: no se revisan deflexiones ni torsión. Se descartan las secciones "
        "que NSR_MEMBER rechaza. Los pasos de NSR_MEMBER muestran las revisiones de la elegida",
    )
    names = {section: word(section.name, section.name) for section in family_sections(family)}
    basis = calc.basis
    _caution(calc, {section.shape for section in names}, Pu)

    def search(*numbers: float) -> tuple[float, ...]:
        data, depth = numbers[: len(_DATA)], numbers[len(_DATA) :]
        allowed = [s for s in names if not depth or compare("<=", s.properties["d"], depth[0])]
        section, ratio = _first_to_pass(family, allowed, basis, data)
        return ratio, _column_slenderness(section, basis, data), *names[section].words

    data = [Fy, KLx, KLy, Lb, Pu, Mux, Muy, Vux, Vuy, Cb]
    limit = [] if max_depth is None else [max_depth]
    _, KL_r, chosen = calc.solve(
        search, data + limit, {"ratio": NUMBER, "(KL/r)c": NUMBER, "section": [*names.values()]}
    )
    warn_if_too_slender(calc, KL_r)
    return chosen


def _caution(calc: Calc, shapes: set[Shape], Pu: Expr) -> None:
    calc.warn(
        Pu < 0,
        "Rupture at the holes and the ends, and L/r in tension, are not checked",
        "No se revisan la rotura en los agujeros y en los extremos, ni L/r a tensión",
    )
    if "angle" in shapes:
        calc.warn(
            Pu > 0,
            "The load is taken through the centroid. An angle connected by one leg is eccentric "
            "and may be much weaker",
            "La carga se supone en el centroide. Un ángulo conectado por un ala es excéntrico y "
            "puede resistir mucho menos",
        )
    if {"box", "tube"} <= shapes:
        calc.note(
            "One Fy serves for round and rectangular sections, though A500 is weaker in round "
            "ones. The families OC and OR keep them apart",
            "Se usa un mismo Fy en secciones circulares y rectangulares, aunque el A500 resiste "
            "menos en las circulares. Las familias OC y OR las separan",
        )


def _column_slenderness(section: Section, basis: Basis, data: Sequence[float]) -> float:
    """0 for a member that is not in compression."""
    _, KLx, KLy, _, Pu, *_ = data
    if Pu <= 0:
        return 0.0
    form, properties = SECTION.read(section, basis.units)
    return _check(slenderness, (LENGTH, LENGTH), basis, form)[1](*properties, KLx, KLy)


def _first_to_pass(
    family: str, sections: Sequence[Section], basis: Basis, data: Sequence[float]
) -> tuple[Section, float]:
    ratios: dict[Section, float] = {}
    for section in sections:
        form, properties = SECTION.read(section, basis.units)
        try:
            ratios[section] = _check(member, _DATA, basis, form)[1](*properties, *data)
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
    form, properties = SECTION.read(sections[-1], basis.units)
    try:
        Evaluation(_check(member, _DATA, basis, form)[0], [*properties, *data]).run()
    except RefusedError as error:
        raise InputError(error.cause, OUT_OF_RANGE) from None
    raise ArithmeticError


@lru_cache(maxsize=256)
def _check(
    provision: Callable[..., Expr], dimensions: tuple[Dim, ...], basis: Basis, form: Hashable
) -> tuple[Plan, Callable[..., float]]:
    """A provision's result, from a section's properties and then the data."""
    calc, properties = Calc(basis), SECTION.variables("section", form)
    data: list[Any] = [Var(f"x{index}", dim) for index, dim in enumerate(dimensions)]
    plan = calc.plan(
        [*properties, *data], provision(calc, SECTION.operand(form, properties), *data)
    )
    return plan, compile_plan(plan)
