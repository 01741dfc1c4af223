"""A whole structure: an analysis program's export in, checked members out.

    findings = check_structure(forces_path, list_path, "NSR-10 kN-mm")
    findings.status, findings.members, findings.problems

`reading` turns files into forces and members, `combinations` chooses the rows, `check` runs
NSR_MEMBER on them, and `findings` holds the result. `superposition` adds load cases, `seismic` and
`drifts` check the earthquake's rules, `selection` proposes sections and `reactions` gives the
bases' loads. No output format is known here.
"""

from nsr_xl.structures.findings import Findings, Member
from nsr_xl.structures.load_cases import Loading
from nsr_xl.structures.reading.dialect import Dialect, read_dialect
from nsr_xl.structures.structure import check_structure, list_members

__all__ = [
    "Dialect",
    "Findings",
    "Loading",
    "Member",
    "check_structure",
    "list_members",
    "read_dialect",
]
