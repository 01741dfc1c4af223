"""One column under its load cases, as ETABS exports it, in kip and feet."""

from nsr_xl.structures import Loading
from udf_tests.structures.models import FORCES, FRAMES, OTHERS, as_csv

CASES = ("D=Dead", "L=Live", "E=SX")
LOADING = Loading(CASES, R=5, omega=3, AaFa=0.2)
SQUASH = 0.9 * 50 * 38.8  # W14X132, which the list braces all along


def case(name, P=0, M=0, kind="LinStatic", step="", member=1, at=0):
    return f"N1,C{member},{member},{name},{kind},{step},{at},{P},0,0,0,0,{M}"


def braced(section="W14X132", **columns):
    given = {"member": 1, "section": section, "Fy": 50, "KLx": 0, "KLy": 0, "Lb": 0, **columns}
    return ",".join(given) + "\n" + ",".join(map(str, given.values())) + "\n"


def building(*rows, role="Column", **tables):
    rows = rows or (case("Dead", -200), case("Live", -100), case("SX", 1500))
    frames = (*FRAMES, f"N1,C1,1,{role},10,W14X132,W14X132")
    return as_csv({"forces": (*FORCES, *rows), "frames": frames, **tables})


def drifts(*rows):
    """Each row is: case, direction, drift."""
    split = (row.partition(",") for row in rows)
    return (*OTHERS["drifts"][:3], *(f"N1,{name},LinStatic,{rest},,1,0" for name, _, rest in split))


def reactions(*rows):
    """Each row is: case, case type, step, FX, FY, FZ, MX, MY, MZ, in kN and m."""
    return (*OTHERS["reactions"][:3], *(f"Base,4,21,{row}" for row in rows))
