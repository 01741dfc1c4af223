"""The rows of a design. Those that hold a number are symbols, to be used in arithmetic."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from nsr_xl.equations import LENGTH, NUMBER, STRESS, Condition, Dim, Expr
from nsr_xl.equations.graph import Branch, Const, Node, Var, common_dim, walk
from nsr_xl.language import Text
from nsr_xl.quantities.quantity import AreaLoad, Quantity
from nsr_xl.quantities.typed import readings
from nsr_xl.quantities.units import Unit, UnitSystem

Words = Text | tuple[str, str]
"""English and Spanish."""
Gates = tuple[Condition, ...]
"""The conditions under which a row applies, the outermost first."""


class Row(Var):
    """One quantity on a row of its own, in the units of the basis."""

    dim: Dim
    gates: Gates = ()
    per_line = False
    """Whether it has a value for each line of the design's table."""
    is_area_load = False
    """Whether it is shown in kN/m² and the like, and not as a stress."""

    def __init__(self, symbol: str, dim: Dim, about: Text | None) -> None:
        super().__init__(symbol, dim)
        self.about = about

    @property
    def operands(self) -> Sequence[Node | Option]:
        """What its formula reads."""
        return ()

    def unit(self, units: UnitSystem) -> Unit:
        return units.shown(self.dim, is_area_load=self.is_area_load)


Clause = str | Text | Mapping[str, str] | Row
"""A citation: fixed, one for each edition, or that of another row."""


@dataclass(frozen=True)
class Entry:
    """The named cell in which a user types."""

    name: str
    default: str | float
    assumed: bool = False
    optional: bool = False
    """Whether `default` means "none", and so stands in where a program gives no value."""


class Given(Row):
    """A numeric input. Its kind holds its dimension and the range that is accepted."""

    def __init__(
        self, entry: Entry, symbol: str, about: Text, kind: Quantity, beside: Option | None = None
    ) -> None:
        super().__init__(symbol, kind.dim, about)
        self.entry = entry
        self.kind = kind
        self.is_area_load = isinstance(kind, AreaLoad)
        self.beside = beside
        """For a yield stress, the section whose shape settles a grade such as A500-C."""


@dataclass(eq=False)
class Option:
    """An input that is a word, a section, a steel or a place.

    `words` maps what `is_` can test to its Spanish: a list's words, or a section's shapes.
    """

    entry: Entry
    about: Text
    words: Mapping[str, str]
    sort: Literal["word", "section", "steel", "place"] = "word"
    gates: Gates = ()
    beside: Option | None = None
    """For a steel, the section whose shape settles a grade such as A500-C."""

    def is_(self, *words: str) -> Condition:
        """Whether one of these words is chosen. For a section, whether it has such a shape."""
        if unknown := set(words) - set(self.words):
            raise ValueError(f"{self.entry.name} cannot be {unknown}")
        return Chosen(self, words)


class Chosen(Condition):
    def __init__(self, option: Option, words: Sequence[str]) -> None:
        self.option = option
        self.words = tuple(words)

    def __invert__(self) -> Condition:
        return Chosen(self.option, [word for word in self.option.words if word not in self.words])


class Derived(Row):
    """Plain arithmetic on other rows. The same branches give the cell and the formula shown."""

    def __init__(
        self, symbol: str, about: Text, branches: Sequence[Branch], clause: Clause
    ) -> None:
        if [branch.condition is None for branch in branches] != [
            *[False] * len(branches[1:]),
            True,
        ]:
            raise ValueError(f"the cases of {symbol} must end with one otherwise()")
        super().__init__(symbol, common_dim([b.value for b in branches]) or NUMBER, about)
        self.branches = tuple(branches)
        self.clause = clause
        self.is_area_load = _is_area_load([branch.value for branch in branches])

    @property
    def operands(self) -> Sequence[Node]:
        return [n for b in self.branches for n in (b.condition, b.value) if n is not None]


@dataclass(eq=False)
class Check:
    """A demand that must not exceed a strength. A detailing limit governs only if it fails."""

    about: Text
    demand: Expr
    strength: Expr
    clause: Clause
    detailing: bool = False
    gates: Gates = ()
    per_line: bool = False

    @property
    def operands(self) -> Sequence[Node]:
        return [self.demand, self.strength]

    @property
    def dim(self) -> Dim:
        return common_dim([self.demand, self.strength]) or NUMBER

    def unit(self, units: UnitSystem) -> Unit:
        return units.shown(self.dim, is_area_load=_is_area_load([self.demand, self.strength]))


@dataclass(eq=False)
class Requirement:
    """A limit of the sheet's scope. Outside it there is no verdict."""

    condition: Condition
    about: Text
    gates: Gates = ()
    per_line: bool = False

    @property
    def operands(self) -> Sequence[Node]:
        return [self.condition]


@dataclass(frozen=True, eq=False)
class Caution:
    """A warning of the design's own, raised where its gates hold."""

    text: Text
    gates: Gates
    is_unconfirmed: bool = False
    gap: Text | None = None
    """A few words for the verdict itself, on what the user chose to leave unchecked."""


@dataclass(frozen=True)
class Heading:
    number: str
    title: Text
    addition: bool = False


@dataclass(frozen=True, eq=False)
class Comparison:
    """What a source states of a value or a check, with `changes` to the inputs for a trial."""

    about: Text
    subject: Expr | Check
    stated: Expr | bool | None
    where: str = ""
    changes: Mapping[Row, Expr] = field(default_factory=dict)


def measure(text: str) -> Expr:
    """A fixed quantity, shown as it is typed: `measure("1/8 in")`."""
    numbers, unit = readings(text)
    # Descriptions write a decimal point, and no thousands separator.
    number = min(numbers, key=abs)
    if unit is None:
        return Const(number, NUMBER, printed=text)
    return Const(number * unit.size, unit.dim, printed=text)


def _is_area_load(values: Sequence[Expr]) -> bool:
    """Whether it is a stress made of area loads or unit weights, and of no other stress."""
    rows = [node for node in walk(values) if isinstance(node, Row)]
    loads = [row for row in rows if row.dim in (STRESS, STRESS / LENGTH)]
    are_loads = all(row.is_area_load or row.dim != STRESS for row in loads)
    return common_dim(values) == STRESS and bool(loads) and are_loads


def reads_a_line(roots: Sequence[Node | Option]) -> bool:
    nodes = walk(root for root in roots if not isinstance(root, Option))
    return any(isinstance(node, Row) and node.per_line for node in nodes)


def sources(roots: Sequence[Node | Option]) -> Iterator[Row | Option]:
    """Every row and option that the roots read, directly or not, the nearest first."""
    seen: set[Row | Option] = set()
    pending = list(roots)
    while pending:
        root = pending.pop(0)
        for node in [root] if isinstance(root, Option) else walk([root]):
            found = node.option if isinstance(node, Chosen) else node
            if isinstance(found, Row | Option) and found not in seen:
                seen.add(found)
                yield found
                pending += [*found.gates, *(found.operands if isinstance(found, Row) else ())]
