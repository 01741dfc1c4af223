"""A steel with its Ry, and a member's seismic proportions."""

from contextlib import nullcontext
from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row, Steel
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Condition
from nsr_xl.provisions.seismic.materials import ry

_STEPS = {
    "Ca": ("axial load over φ Py", "carga axial entre φ Py"),
    "λf": ("width over thickness of the flange or wall", "ancho-espesor de la aleta o pared"),
    "λdf": ("seismic limit of the flange or wall", "límite sísmico de la aleta o pared"),
    "λw": ("depth over thickness of the web", "altura-espesor del alma"),
    "λdw": ("seismic limit of the web", "límite sísmico del alma"),
    "Lb,max": ("greatest distance between braces", "distancia máxima entre riostras"),
}
BRACE_STEPS = "λf λdf λw λdw"
COLUMN_STEPS = "λf λdf Ca λw λdw"
BEAM_STEPS = "λf λdf λw λdw Lb,max"


class ExpectedSteel(NamedTuple):
    grade: Option
    steel: Steel
    Ry: Row


def expected_steel(
    design: Design,
    name: str,
    of: Words,
    default: str,
    mark: str,
    section: Option,
    needed: Condition | None = None,
) -> ExpectedSteel:
    """The input `name`, and rows for Fy, Fu and Ry whose symbols end in `mark`.

    Ry is in use only where it is `needed`, if that is given.
    """
    steel = design.steel(name, says(of, "steel", "acero"), default, mark, beside=section)
    grade = design.inputs[-1]
    assert isinstance(grade, Option)
    about = says(of, "expected over specified yield", "fluencia esperada entre especificada")
    with nullcontext() if needed is None else design.only(needed):
        Ry = design.result(f"Ry{mark}", about, Call(ry, section, grade))
    return ExpectedSteel(grade, steel, Ry)


def check_proportions(
    design: Design, name: Words | None, mark: str, call: Call, steps: str
) -> None:
    """`call` is of NSR_SEISMIC_MEMBER. Its limits govern the design only if one fails."""
    for step in steps.split():
        design.step(call, step, says(name, *_STEPS[step]), f"{step},{mark}")
    about = says(name, "seismic proportions", "proporciones sísmicas")
    design.at_most(about, design.result(f"r,{mark}", about, call), 1)
