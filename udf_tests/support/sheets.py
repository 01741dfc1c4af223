"""`recalculated("shear_tab", t_plate="1/8 in")` recalculates a template with those inputs."""

from functools import cache

from nsr_xl.workbooks.recalculation import Calculator
from nsr_xl.workbooks.templates import template_bytes


class Recalculated:
    def __init__(self, result):
        self.result = result
        self.status, self.checks = result.status, result.checks
        # A sheet that checks nothing has no ratio. Its guard is 0, or the error that a ratio holds.
        self.ratio = result["ratio" if self.checks else "guard"]

    def values(self, symbol):
        """The value of each row that shows this symbol, from the top."""
        cells, sheet = self.result.values, self.checks[0].address.sheet
        rows = sorted(c for c in cells if (c.sheet, c.column, cells[c]) == (sheet, 2, symbol))
        return [cells.get(cell._replace(column=5)) for cell in rows]

    def value(self, symbol):
        (value,) = self.values(symbol)
        return value

    def check(self, limit_state):
        (check,) = [check for check in self.checks if check.limit_state == limit_state]
        return check

    def row(self, description):
        """Columns A to G of the last row so described, such as one of the comparison."""
        cells = self.result.values
        sheet = self.checks[0].address.sheet
        start = max(c for c in cells if (c.sheet, c.column, cells[c]) == (sheet, 1, description))
        return [cells.get(start._replace(column=column)) for column in range(1, 8)]

    @property
    def failures(self):
        return [check.limit_state for check in self.checks if check.says_fail]


@cache
def _calculator(template, language):
    return Calculator(template_bytes(template, language))


def recalculated(template, language="en", /, **inputs):
    return Recalculated(_calculator(template, language).recalculate(inputs))
