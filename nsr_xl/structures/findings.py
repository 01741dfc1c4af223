"""What the check of a structure found."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from nsr_xl.catalog.sections import Section, find_section
from nsr_xl.language import Text
from nsr_xl.quantities.basis import Basis
from nsr_xl.status import Status
from nsr_xl.structures.function import Data
from nsr_xl.structures.reading.layouts import Layout

VERDICTS = {
    Status.PASS: Text("OK", "CUMPLE"),
    Status.FAIL: Text("FAIL", "NO CUMPLE"),
    Status.ERROR: Text.same("ERROR"),
}
_CONCLUSIONS = {
    Status.PASS: Text("PASSES: every member", "CUMPLE: todos los miembros"),
    Status.FAIL: Text("FAILS: a ratio is over 1", "NO CUMPLE: hay una relación mayor que 1"),
    Status.ERROR: Text(
        "NO VERDICT: something could not be checked", "SIN RESULTADO: algo no se pudo revisar"
    ),
}
ENDS_ONLY = Text("ENDS ONLY", "SOLO EXTREMOS")
_NO_SPANS = Text(
    "NO VERDICT: span moments were not checked", "SIN RESULTADO: faltan los momentos en la luz"
)


@dataclass
class Member:
    """Numbers are in the basis's units. A member that could not be checked has no ratio."""

    name: str
    data: Data
    cause: Text | None = None
    ratio: float | None = None
    limit_state: str = ""
    combination: str = ""
    station: str = ""
    demands: dict[str, float] = field(default_factory=dict)
    strengths: dict[str, float | str] = field(default_factory=dict)
    ends_only: bool = False
    """Its moment peaks between the ends, which alone were checked. So it can fail, but not pass."""
    remarks: list[Text] = field(default_factory=list)

    @property
    def section(self) -> Section:
        return find_section(str(self.data["section"]))

    @property
    def status(self) -> Status:
        if self.ratio is None:
            return Status.ERROR
        if Status.of(self.ratio) is Status.FAIL:
            return Status.FAIL
        return Status.ERROR if self.ends_only else Status.PASS

    @property
    def verdict(self) -> Text:
        is_partial = self.ratio is not None and self.status is Status.ERROR
        return ENDS_ONLY if is_partial else VERDICTS[self.status]


class Problem(NamedTuple):
    member: str
    cause: Text


@dataclass(frozen=True)
class Findings:
    basis: Basis
    layout: Layout
    members: list[Member]
    """Those with no ratio, then the others from the worst."""
    problems: list[Problem]
    rows: int
    """How many were checked."""
    sources: Text
    assumptions: list[Text]
    """What holds for any structure."""
    cautions: list[Text]
    """What was left out of this one, or deserves a look."""
    first_order: bool = False
    """Whether B1 was applied to the moments."""

    @property
    def status(self) -> Status:
        return Status.ERROR if self.problems else max(m.status for m in self.members)

    def conclusion(self, status: Status) -> Text:
        if status is Status.ERROR and any(member.ends_only for member in self.members):
            return _NO_SPANS
        return _CONCLUSIONS[status]

    def count(self, status: Status) -> int:
        return sum(member.status is status for member in self.members)
