"""The chord, the branches and their forces."""

from collections.abc import Sequence
from typing import Final, NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row, Steel
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Condition
from nsr_xl.language import Text
from nsr_xl.provisions.kinds import BENDING, DISTANCE, LOAD, SIGNED_LOAD
from nsr_xl.provisions.tube_joints.forces import tube_chord_stress
from nsr_xl.provisions.tube_joints.tubes import BRANCH_ANGLE, OVERLAP, SENSE

CHORD = ("Chord", "Miembro principal")
_TUBES: Final = ("box", "tube")
_KINDS = {
    "T or Y": "T o Y",
    "X": "en cruz",
    "gapped K": "K con separación",
    "overlapped K": "K con traslapo",
}

Pair = Sequence[Row]
"""A row for each branch."""


class Branch(NamedTuple):
    """`H` is in the plane of the truss and `B` across it. `P` has no sign."""

    number: int
    section: Option
    H: Row
    B: Row
    t: Row
    A: Row
    angle: Row
    P: Row

    @property
    def which(self) -> str:
        return "first" if self.number == 1 else "second"

    def says(self, en: str, es: str) -> Text:
        return _says(self.number, en, es)


class Joint(NamedTuple):
    """`sense` is that of the first branch's force, and `U` the utilisation of the chord's face."""

    kind: Option
    chord: Option
    steel: Steel
    H: Row
    B: Row
    t: Row
    Pu: Row
    Mu: Row
    U: Row
    branch_steel: Steel
    sense: Option
    first: Branch
    second: Branch
    gap: Row
    Ov: Row

    @property
    def is_k(self) -> Condition:
        return self.kind.is_("gapped K", "overlapped K")

    @property
    def is_box(self) -> Condition:
        return self.chord.is_("box")


def choose_joint(design: Design) -> Joint:
    design.part("1", ("Joint and chord", "Conexión y miembro principal"))
    about = ("Kind of joint; an N is a K", "Tipo de conexión; una N es una K")
    kind = design.choice("joint", about, _KINDS, "gapped K")
    about = (
        "Chord; its first side lies in the truss's plane",
        "Miembro principal; su primer lado va en el plano de la armadura",
    )
    chord = design.section("chord", about, "PTE 150x150x6", _TUBES)
    steel = design.steel("steel", says(CHORD, "steel", "acero"), "A500-C", beside=chord)
    H, B, t = _dimensions(design, chord, "", CHORD)
    about = (
        "Force on the more compressed side (if round, the other); tension is negative",
        "Fuerza del lado más comprimido (si es circular, del otro); la tensión es negativa",
    )
    Pu = design.quantity("P_chord", "Pu", about, SIGNED_LOAD, "500 kN")
    about = ("Moment on that side, of either sign", "Momento en ese lado, con cualquier signo")
    Mu = design.quantity("M_chord", "Mu", about, BENDING, "3 kN-m")
    about = ("Utilisation of the face in compression", "Utilización de la cara a compresión")
    U = design.result("U", about, Call(tube_chord_stress, chord, steel.Fy, Pu, Mu))

    design.part("2", ("Branches", "Ramales"))
    first = _branch(design, 1, "force", "fuerza")
    about = ("Sense of that force", "Sentido de esa fuerza")
    sense = design.choice("sense", about, SENSE, "compression")
    about = ("Steel of the branches", "Acero de los ramales")
    branch_steel = design.steel("steel_branches", about, "A500-C", "b", beside=first.section)
    with design.only(kind.is_("gapped K", "overlapped K")):
        second = _branch(design, 2, "force, of the opposite sense", "fuerza, de sentido opuesto")
    with design.only(kind.is_("gapped K")):
        about = ("Gap, ignoring the welds", "Separación, sin contar las soldaduras")
        gap = design.quantity("gap", "g", about, DISTANCE, "40 mm")
    with design.only(kind.is_("overlapped K")):
        about = ("Overlap of branch 1 on branch 2, in %", "Traslapo del ramal 1 sobre el 2, en %")
        Ov = design.quantity("overlap", "Ov", about, OVERLAP, 50)
    branches = (branch_steel, sense, first, second)
    return Joint(kind, chord, steel, H, B, t, Pu, Mu, U, *branches, gap, Ov)


def _branch(design: Design, n: int, force: str, fuerza: str) -> Branch:
    name = (f"Branch {n}", f"Ramal {n}")
    section = design.section(f"branch_{n}", name, "PTE 90x90x4", _TUBES)
    H, B, t = _dimensions(design, section, f"b{n}", name)
    A = design.dimension(section, "A", f"Ab{n}", _says(n, "area", "área"))
    about = _says(n, "angle to the chord", "ángulo con el miembro principal")
    angle = design.quantity(f"angle_{n}", f"θ{n}", about, BRANCH_ANGLE, 45)
    about = _says(n, force, fuerza)
    P = design.quantity(f"P_branch_{n}", f"P{n}", about, LOAD, "200 kN")
    return Branch(n, section, H, B, t, A, angle, P)


def _dimensions(
    design: Design, section: Option, mark: str, name: tuple[str, str]
) -> tuple[Row, Row, Row]:
    depth = says(name, "depth in the truss's plane", "peralte en el plano de la armadura")
    return (
        design.dimension(section, "d", f"H{mark}", depth),
        design.dimension(section, "B", f"B{mark}", says(name, "width", "ancho"), {"tube": "D"}),
        design.dimension(section, "t", f"t{mark}", says(name, "design wall", "espesor de diseño")),
    )


def _says(number: int, en: str, es: str) -> Text:
    return says((f"Branch {number}", f"Ramal {number}"), en, es)
