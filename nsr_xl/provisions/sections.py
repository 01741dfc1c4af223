"""The section as an argument, and its properties as a function."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Annotated, Any, NamedTuple

from nsr_xl.catalog.sections import (
    ALL_KEYS,
    COLD_KEYS,
    KEYS,
    PROPERTIES,
    Section,
    Shape,
    find_section,
    section_from_properties,
)
from nsr_xl.catalog.sections.cold_names import USUAL_RADIUS
from nsr_xl.catalog.sections.dimensions import DESIGN_WALL
from nsr_xl.catalog.sections.section import Caveat
from nsr_xl.equations import LENGTH, Expr, Step
from nsr_xl.equations.graph import Condition, Var
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import Result, Unsettled, worksheet_function
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.errors import OUT_OF_RANGE, UNKNOWN_NAME, InputError
from nsr_xl.quantities.kinds import Kind, Reading, is_blank, is_range, unsuitable
from nsr_xl.quantities.quantity import Quantity
from nsr_xl.quantities.typed import limited
from nsr_xl.quantities.units import UnitSystem

SHAPE_NAMES: Mapping[Shape, Text] = {
    "I": Text("I shapes", "secciones I"),
    "channel": Text("channels", "canales"),
    "angle": Text("single angles", "ángulos sencillos"),
    "double-angle": Text("double angles", "ángulos dobles"),
    "tee": Text("tees", "secciones T"),
    "box": Text("rectangular hollow sections", "secciones tubulares rectangulares"),
    "tube": Text("round hollow sections", "secciones tubulares circulares"),
    "round-bar": Text("round bars", "barras redondas"),
    "flat-bar": Text("flat bars", "barras rectangulares"),
    "cold-C": Text("cold-formed Cs", "secciones C formadas en frío"),
    "cold-Z": Text("cold-formed Zs", "secciones Z formadas en frío"),
    "cold-box": Text("boxes of two cold-formed Cs", "cajones de dos C formadas en frío"),
    "cold-I": Text("Is of two cold-formed Cs", "secciones I de dos C formadas en frío"),
}
_SHAPE_ROW = ("shape", "forma")
_NEEDED = Text("a section, such as W8X10 or IPE 300", "una sección, como W8X10 o IPE 300")
_A_PROPERTY = Text("a property's name, such as Zx", "el nombre de una propiedad, como Zx")
_NO_PROPERTY = Text(
    '"{name}" is not a property; use {names}', '"{name}" no es una propiedad; use {names}'
)
_TWICE = Text("{name} is given twice", "{name} aparece dos veces")
_NOT_COLD_FORMED = Text(
    "{name} is cold-formed, and this function is for rolled and welded sections. NSR-10 F.4 is in "
    "NSR_FLEXURE, NSR_COMPRESSION, NSR_SHEAR, NSR_MEMBER and those that begin with NSR_CF",
    "{name} es de lámina formada en frío, y esta función es para secciones laminadas y soldadas. "
    "NSR-10 F.4 está en NSR_FLEXURE, NSR_COMPRESSION, NSR_SHEAR, NSR_MEMBER y las que empiezan "
    "por NSR_CF",
)
_DESIGN_WALL = Text(
    "Design wall of a resistance-welded tube",
    "Espesor de diseño de un tubo soldado por resistencia",
)


class Form(NamedTuple):
    """What decides which equations a section takes."""

    shape: Shape
    welded: bool
    doubly_symmetric: bool
    caveat: Caveat = ""
    lipped: bool = False


class Profile(Unsettled):
    """A section inside a provision: its form, and its properties as symbols (`section.Zx`)."""

    def __init__(self, form: Form, properties: Mapping[str, Expr]) -> None:
        self.form = form
        self.shape, self.welded, self.doubly_symmetric, self.caveat, self.lipped = form
        self.cold_formed = form.shape in COLD_KEYS
        self.properties = properties

    def __getattr__(self, key: str) -> Expr:
        if key not in self.properties:
            raise AttributeError(f"a section of shape {self.shape} has no {key}")
        return self.properties[key]

    def settled(self, calc: Calc, name: str, beside: Sequence[object]) -> Profile:
        """Say in the steps how a typed section was read."""
        if not self.caveat:
            return self
        if self.caveat == "usual radius":
            calc.note(
                f"No inner radius is typed: it is taken as {USUAL_RADIUS} t. Type it as in "
                "perlin 220x80x20x2 R6 mm",
                f"No se indicó el radio interior: se toma {USUAL_RADIUS} t. Escríbalo como en "
                "perlín 220x80x20x2 R6 mm",
            )
            return self
        properties = dict(self.properties)
        if self.caveat == "nominal wall":
            wall = DESIGN_WALL * self.t_nom
            properties["t"] = t = calc.step("tdes", wall, _wall_clause(calc), _DESIGN_WALL)
            calc.show(t)
        else:
            warn_of_typed_wall(calc, self.t > 0)
        return Profile(self.form._replace(caveat=""), properties)

    def require_shape(self, calc: Calc, *shapes: Shape) -> None:
        """Refuse any other shape by name."""
        if self.shape not in shapes:
            covered = Text(*map(", ".join, zip(*(SHAPE_NAMES[s] for s in shapes), strict=True)))
            cause = Text(
                "this function does not cover {shape}, only {covered}",
                "esta función no cubre {shape}, solo {covered}",
            )
            calc.refuse(*cause.format(shape=SHAPE_NAMES[self.shape], covered=covered), "section")


def warn_of_typed_wall(calc: Calc, applies: Condition) -> None:
    calc.warn(
        applies,
        "The typed wall is taken as the design wall. A resistance-welded tube has 0.93 of "
        "its nominal wall: name it as PTE 100x100x4 to have that applied",
        "La pared escrita se toma como espesor de diseño. En un tubo soldado por "
        "resistencia este es 0.93 del nominal: escríbalo como PTE 100x100x4 para aplicarlo",
        _wall_clause(calc),
    )


def _wall_clause(calc: Calc) -> str:
    return calc.by(nsr98="AISC 360-10 B4.2", nsr10="F.2.2.4.2", imca="AISC 360-10 B4.2")


class SectionKind(Kind):
    """A name, typed dimensions, or two columns of properties with a row for the `shape`.

    A cold-formed section is refused, so that no provision can take it for a rolled one.
    """

    help = Text(
        "A section's name (W8X10, IPE 300), its dimensions, or a range of its properties",
        "Nombre de la sección (W8X10, IPE 300), sus dimensiones, o un rango con sus propiedades",
    )

    def read(self, raw: object, units: UnitSystem) -> Reading:
        section = self.section(raw, units)
        if section.shape in COLD_KEYS:
            raise InputError(_NOT_COLD_FORMED.format(name=section.name), OUT_OF_RANGE)
        return _reading(section)

    def section(self, raw: Any, units: UnitSystem) -> Section:
        if isinstance(raw, str) and not is_blank(raw):
            return find_section(limited(raw))
        if isinstance(raw, Section):
            return raw
        rows = list(raw.items()) if isinstance(raw, Mapping) else raw
        if self.is_table(rows):
            return _own_section(rows, units)
        raise unsuitable(raw, _NEEDED)

    def variables(self, name: str, key: Any) -> tuple[Var, ...]:
        return tuple(Var(k, LENGTH ** PROPERTIES[k].power, name) for k in ALL_KEYS[key.shape])

    def operand(self, key: Any, variables: Sequence[Var]) -> Profile:
        return Profile(key, {var.symbol: var for var in variables})

    def describe(self, variable: Var) -> Text:
        return PROPERTIES[variable.symbol].description

    def label(self, raw: object, reading: Reading) -> str:
        if isinstance(raw, str):
            return find_section(raw).name
        assert isinstance(reading.key, Form)
        return raw.name if isinstance(raw, Section) else reading.key.shape

    @property
    def known_keys(self) -> Sequence[Form]:
        symmetric = ("I", "box", "tube", "round-bar", "flat-bar")
        rolled = [Form(shape, False, shape in symmetric) for shape in KEYS]
        welded = [Form("I", True, True), Form("I", True, False), Form("box", True, True)]
        return [*rolled, *welded, Form("box", False, True, "nominal wall")]

    def is_table(self, raw: object) -> bool:
        return (
            isinstance(raw, list | tuple)
            and all(is_range(row) and len(row) == 2 for row in raw)
            and any(isinstance(key, str) and key.strip().lower() in _SHAPE_ROW for key, _ in raw)
        )


class ColdOrRolledKind(SectionKind):
    """The section of a function that knows what to do with a cold-formed one."""

    def read(self, raw: object, units: UnitSystem) -> Reading:
        return _reading(self.section(raw, units))

    @property
    def known_keys(self) -> Sequence[Form]:
        return [*super().known_keys, *cold_forms(lipped=True)]


def cold_forms(*, lipped: bool) -> list[Form]:
    pairs = ("cold-box", "cold-I")
    return [Form(shape, False, shape in pairs, lipped=lipped) for shape in COLD_KEYS]


class Candidates(NamedTuple):
    """Sections to choose among, lightest first, each with the name that it goes by."""

    label: str
    named: tuple[tuple[Section, str], ...]

    def __str__(self) -> str:
        return self.label

    @property
    def shapes(self) -> set[Shape]:
        return {section.shape for section, _ in self.named}


class PropertyName(Kind):
    help = Text(
        "A, d, bf, tf, tw, Ix, Zx, ry, J, Cw, weight (kg/m) and so on",
        "A, d, bf, tf, tw, Ix, Zx, ry, J, Cw, peso (kg/m), etc.",
    )

    def read(self, raw: object, units: UnitSystem) -> Reading:
        return Reading(_property_key(raw))


SECTION = SectionKind()
AnySection = Annotated[Profile, SECTION]
COLD_OR_ROLLED = ColdOrRolledKind()
ColdOrRolled = Annotated[Profile, COLD_OR_ROLLED]


@worksheet_function(
    "A property of a section",
    "Una propiedad de una sección",
    editions=ALL,
    example=("IPE 300", "Zx"),
)
def section(
    calc: Calc, section: ColdOrRolled, property: Annotated[str, PropertyName()]
) -> Annotated[Step, Result(None, signed=True)]:
    section.require_shape(calc, *(shape for shape, keys in ALL_KEYS.items() if property in keys))
    return calc.step(property, section.properties[property], about=PROPERTIES[property].description)


@lru_cache(maxsize=4096)
def _reading(section: Section) -> Reading:
    lipped = section.properties.get("lip", 0) > 0
    form = Form(section.shape, section.welded, section.doubly_symmetric, section.caveat, lipped)
    return Reading(form, tuple(section.properties[key] for key in ALL_KEYS[section.shape]))


def _property_key(raw: object) -> str:
    """Letter case matters only where it tells two properties apart, as h and H."""
    if not isinstance(raw, str) or is_blank(raw):
        raise unsuitable(raw, _A_PROPERTY)
    name = limited(raw).strip()
    if name in PROPERTIES:
        return name
    spellings = {key.lower(): key for key in PROPERTIES} | {"peso": "weight", "ag": "A"}
    if name.lower() not in spellings:
        raise InputError(_NO_PROPERTY.format(name=name, names=", ".join(PROPERTIES)), UNKNOWN_NAME)
    return spellings[name.lower()]


def _own_section(rows: Sequence[Sequence[object]], units: UnitSystem) -> Section:
    given: dict[str, object] = {}
    for name, value in rows:
        if is_blank(name) and is_blank(value):
            continue
        key = "shape" if str(name).strip().lower() in _SHAPE_ROW else _property_key(name)
        if key in given:
            raise InputError(_TWICE.format(name=key))
        given[key] = value
    shape = given.pop("shape")
    if not isinstance(shape, str):
        raise unsuitable(shape, Text("a shape, such as I", "una forma, como I"))
    values = {key: _property_value(key, raw, units) for key, raw in given.items()}
    return section_from_properties(limited(shape), values)


def _property_value(key: str, raw: object, units: UnitSystem) -> float:
    power, description = PROPERTIES[key]
    most = 10_000.0 ** max(power, 1)
    try:
        return Quantity(description, LENGTH**power, -most, most).number(raw, units)
    except InputError as error:
        cause = Text.same("{key}: {cause}").format(key=key, cause=error.text)
        raise InputError(cause, error.code) from None
