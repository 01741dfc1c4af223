"""What a design comes to: its checks, its verdict, and what the engineer must read beside them."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

from nsr_xl.designs.model.calls import CallRow
from nsr_xl.designs.model.rows import Caution, Check, Clause, Derived, Row
from nsr_xl.designs.model.running import Run
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UNKNOWN_NAME, InputError
from nsr_xl.registry.causes import citation

OK = Text("OK", "CUMPLE")
FAIL = Text("FAIL", "NO CUMPLE")
PASSES = Text("PASSES", "CUMPLE")
FAILS = Text("FAILS", "NO CUMPLE")
UNCONFIRMED = Text(" (with unconfirmed equations)", " (con ecuaciones sin confirmar)")
CHECKS_NOTHING = Text("Calculated: nothing is checked here", "Calculado: aquí no se verifica nada")
_NOTHING_CHECKED = Text("no check applies", "no aplica ninguna verificación")
_NO_ROW = Text(
    '"{name}" is not a symbol, an input or a check of this design',
    '"{name}" no es un símbolo, un dato ni una verificación de este diseño',
)
_MANY_ROWS = Text(
    'this design has {count} rows "{name}", with different values',
    'este diseño tiene {count} filas "{name}", con valores distintos',
)


class CheckResult(NamedTuple):
    """One check that applies, in the units of the basis."""

    limit_state: str
    clause: str
    demand: float
    strength: float
    unit: str
    ratio: float
    detailing: bool
    """Whether it is a detailing limit, which governs only if it is not met."""
    case: str = ""
    """The line of the design's table, such as a load combination, that governs it."""

    @property
    def title(self) -> str:
        return f"{self.limit_state} [{self.case}]" if self.case else self.limit_state

    @property
    def passes(self) -> bool:
        return self.ratio <= 1


class Outcome:
    """A design that has a verdict. One that has none raises InputError with the cause."""

    def __init__(self, run: Run) -> None:
        run.verify()
        self.run, self.basis, self._language = run, run.basis, run.basis.language
        ratios = {check: run.worst(check).ratio(check) for check in run.design.checks}
        self._ratios = {check: ratio for check, ratio in ratios.items() if ratio is not None}
        if run.design.checks:
            self._find_worst()

    def _find_worst(self) -> Check:
        counted = [c for c, ratio in self._ratios.items() if ratio > 1 or not c.detailing]
        if not counted:
            raise InputError(_NOTHING_CHECKED, UNKNOWN_NAME)
        # Of equal ratios the first in the summary governs, which lists detailing last.
        return max(counted, key=lambda check: (self._ratios[check], not check.detailing))

    @cached_property
    def ratio(self) -> float:
        """A design that checks nothing has none, and raises InputError."""
        return self._ratios[self._find_worst()]

    @cached_property
    def governing(self) -> str:
        return self._result(self._find_worst()).title

    def __repr__(self) -> str:
        if not self._ratios:
            return f"<{self.verdict}>"
        return f"<{self.verdict} {self.ratio:.3f}: {self.governing}>"

    @property
    def passes(self) -> bool:
        return self.ratio <= 1

    @property
    def verdict(self) -> str:
        if not self._ratios:
            return CHECKS_NOTHING.to(self._language)
        word = (PASSES if self.passes else FAILS).to(self._language)
        gaps = [c.gap for c in self.run.design.cautions if c.gap and self.run.applies(c.gates)]
        word += "".join(f" ({self.basis.say(gap)})" for gap in gaps)
        return word + UNCONFIRMED.to(self._language) * bool(self.unconfirmed)

    @cached_property
    def checks(self) -> list[CheckResult]:
        """The limit states that apply, and then the detailing limits."""
        return [self._result(c) for c in sorted(self._ratios, key=lambda c: c.detailing)]

    @cached_property
    def warnings(self) -> list[str]:
        rows = {row.call: row for row in self.run.design.rows if isinstance(row, CallRow)}
        calls = [call for call, row in rows.items() if self.run.step(row) is not None]
        remarks = (r for call in calls for r in self.run.evaluation(call).remarks())
        texts = (self.basis.say(r.text) for r in remarks if r.condition is not None)
        return list(dict.fromkeys([*self._cautions(self.run.design.cautions), *texts]))

    @property
    def unconfirmed(self) -> list[str]:
        """The warnings that belong beside the verdict: equations in use that nothing confirms."""
        return self._cautions([c for c in self.run.design.cautions if c.is_unconfirmed])

    @property
    def not_checked(self) -> list[str]:
        """What is another calculation's job."""
        return [self.basis.say(text) for text in self.run.design.omissions]

    def __getitem__(self, name: str) -> float | str:
        """The value of the row with this symbol or this input's name, or this check's ratio."""
        run = self.run
        found: list[float | str] = [run.shown(row) for row in run.design.rows_named(name)]
        for check in run.design.checks:
            if name.casefold() in (
                about.casefold() for about in (*check.about, self.basis.say(check.about))
            ):
                found.append(self._ratios.get(check, "n/a"))
        if not found:
            raise InputError(_NO_ROW.format(name=name), UNKNOWN_NAME)
        in_use = {value for value in found if value != "n/a"}
        if len(in_use) > 1:
            raise InputError(_MANY_ROWS.format(name=name, count=len(found)))
        return in_use.pop() if in_use else "n/a"

    def _cautions(self, cautions: list[Caution]) -> list[str]:
        return [self.basis.say(c.text) for c in cautions if self.run.applies(c.gates)]

    def _result(self, check: Check) -> CheckResult:
        unit, run = check.unit(self.basis.units), self.run.worst(check)
        return CheckResult(
            self.basis.say(check.about),
            cited(self.run, check.clause),
            run.number(check.demand) / unit.size,
            run.number(check.strength) / unit.size,
            unit.label,
            self._ratios[check],
            check.detailing,
            run.label if check.per_line else "",
        )


def cited(run: Run, clause: Clause) -> str:
    """A citation under the run's edition. A row gives that of the case which it took."""
    edition, language = run.basis.edition, run.basis.language
    if isinstance(clause, CallRow):
        step = run.step(clause)
        number = "" if step is None else run.evaluation(clause.call).clause(step)
        return citation(number, clause.call.under or edition, language)
    if isinstance(clause, Derived):
        own = run.branch(clause).clause if run.applies(clause.gates) else ""
        return cited(run, own or clause.clause)
    if isinstance(clause, Row):
        return ""
    if isinstance(clause, Text):
        return clause.to(language)
    if isinstance(clause, str):
        return clause
    return citation(clause.get(edition.name, ""), edition, language)
