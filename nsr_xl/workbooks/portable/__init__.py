"""A copy of a workbook in which every NSR_ call has become ordinary formulas.

`detaching` makes each call independent of its cell. `block` lays one call out on the report, from
its `inputs` and `steps`; `guards` watch what could not stay live. `answers` gives what stands in
the call's place, `report` writes the added sheets, and `cleaning` removes the add-in's traces.
`template` adapts the copy of a design sheet, and `bare` writes its calls that need no steps.
"""

from nsr_xl.workbooks.portable.export import PortableCopy, make_portable
from nsr_xl.workbooks.portable.guards import Fixed

__all__ = ["Fixed", "PortableCopy", "make_portable"]
