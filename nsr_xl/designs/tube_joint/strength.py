"""The limit states of the joint under each branch, and the chord's shear."""

from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.parts.words import says
from nsr_xl.designs.tube_joint.joint import CHORD, Branch, Joint, Pair
from nsr_xl.equations import Condition, Expr, cos, maximum, minimum, sin
from nsr_xl.provisions.shear.members import shear
from nsr_xl.provisions.tube_joints.forces import tube_balanced_force, tube_joint_mixed
from nsr_xl.provisions.tube_joints.rectangular import CROSS_CRIPPLING
from nsr_xl.provisions.tube_joints.strength import (
    tube_gap_factor,
    tube_joint,
    tube_joint_gap,
    tube_joint_overlap,
)
from nsr_xl.provisions.tube_joints.tubes import SINGLE

_STATES = {
    "p": ("plastification of the chord", "plastificación del miembro principal"),
    "v": ("punching shear of the chord", "punzonamiento del miembro principal"),
    "y": ("yielding of the side walls", "fluencia de las paredes laterales"),
    "c": ("crippling of the side walls", "arrugamiento de las paredes laterales"),
    "b": ("uneven load in the branch", "carga no uniforme en el ramal"),
}


def check_single(design: Design, joint: Joint) -> None:
    """A T, a Y or an X."""
    branch = joint.first
    for word, kind in (("T or Y", "Y"), ("X", "X")):
        with design.only(joint.kind.is_(word)):
            call = _alone(joint, branch, kind, joint.sense)
            design.step(call, "β")
            design.step(call, "γ")
            design.step(call, "Qf")
            with design.only(joint.is_box):
                design.step(call, "η")
            _check_states(design, branch, branch.P, call, "pv")
            with design.only(joint.is_box):
                _check_states(design, branch, branch.P, call, "ycb")
    with design.only(joint.kind.is_("X") & joint.is_box):
        _flag_crippling(design, joint, branch, joint.sense.is_("compression"))
        with design.only(joint.H * cos(branch.angle) > branch.H):
            _check_shear(design, joint, branch.P * sin(branch.angle))


def check_k(design: Design, joint: Joint) -> Pair:
    """Returns the part of each branch's force that acts as a K."""
    one, other = joint.first, joint.second
    shares = [
        design.result(
            f"Pk{own.number}",
            own.says("force that acts as a K", "fuerza que actúa como K"),
            Call(tube_balanced_force, own.P, own.angle, opposed.P, opposed.angle),
        )
        for own, opposed in ((one, other), (other, one))
    ]
    with design.only(joint.kind.is_("gapped K")):
        gapped = _gapped(design, joint, shares)
    with design.only(joint.kind.is_("overlapped K")):
        overlapped = _overlapped(design, joint, shares)
    about = (
        "Any unbalanced force goes to the chord's shear (Y) or to its opposite face (X)",
        "Una fuerza no equilibrada va al cortante del tubo principal (Y) o a su otra cara (X)",
    )
    rest = design.choice("unbalanced", about, SINGLE, "X")
    for branch, Pk, *strengths in zip((one, other), shares, gapped, overlapped, strict=True):
        with design.only(Pk < branch.P):
            _check_unbalanced(design, joint, branch, Pk, minimum(*strengths), rest)
    design.may_relieve(
        "a branch that is better balanced acts more as a K, F.2.11.2", "P_branch_1", "P_branch_2"
    )
    return shares


def _gapped(design: Design, joint: Joint, shares: Pair) -> Pair:
    one, other = joint.first, joint.second
    calls = [Call(tube_joint_gap, *_of_a_k(joint, joint.gap, b)) for b in (one, other)]
    design.step(calls[0], "e")
    design.step(calls[0], "γ")
    design.step(calls[0], "Qf")
    with design.only(joint.is_box):
        design.step(calls[0], "βeff")
    _show_gap_factor(design, joint, joint.gap)
    strengths = []
    for branch, Pk, call in zip((one, other), shares, calls, strict=True):
        _check_states(design, branch, Pk, call, "pv")
        with design.only(joint.is_box):
            _check_states(design, branch, Pk, call, "b")
        about = branch.says("strength as a K", "resistencia como K")
        strengths.append(design.result(f"Pck{branch.number}", about, call))
    with design.only(joint.is_box):
        _check_shear(design, joint, maximum(one.P * sin(one.angle), other.P * sin(other.angle)))
    return strengths


def _overlapped(design: Design, joint: Joint, shares: Pair) -> Pair:
    branches = (joint.first, joint.second)
    calls = [Call(tube_joint_overlap, *_of_a_k(joint, joint.Ov, b)) for b in branches]
    g = design.step(
        calls[0], "g", ("Overlap, as a negative gap", "Traslapo, como separación"), "g'"
    )
    design.step(calls[0], "e")
    _show_gap_factor(design, joint, g)
    with design.only(joint.is_box):
        design.step(calls[0], "beoi")
        design.step(calls[0], "beov", ("The same, on branch 2", "El mismo, sobre el ramal 2"))
    strengths = []
    for branch, Pk, call in zip(branches, shares, calls, strict=True):
        name = branch.says("strength of the overlapped K", "resistencia de la K con traslapo")
        strengths.append(Pc := design.result(f"Pco{branch.number}", name, call))
        design.check(name, Pk, Pc)
    return strengths


def _check_unbalanced(
    design: Design, joint: Joint, branch: Branch, Pk: Row, Pck: Expr, rest: Option
) -> None:
    n, is_first = branch.number, branch.number == 1
    is_compressed = joint.sense.is_("compression" if is_first else "tension")
    alone = []
    for sense, holds in (("compression", is_compressed), ("tension", ~is_compressed)):
        with design.only(holds):
            about = branch.says("strength as a Y or an X", "resistencia como Y o en cruz")
            alone.append(design.result(f"Pcy{n}", about, _alone(joint, branch, rest, sense)))
    with design.only(rest.is_("X") & joint.is_box):
        _flag_crippling(design, joint, branch, is_compressed)
    name = branch.says("partly a K, partly a Y or an X", "en parte K, en parte Y o cruz")
    mixed = Call(tube_joint_mixed, branch.P, Pk, Pck, minimum(*alone))
    design.check(name, design.result(f"i{n}", name, mixed), 1)


def _alone(joint: Joint, branch: Branch, kind: Option | str, sense: Option | str) -> Call:
    members = (joint.chord, *joint.steel, branch.section, *joint.branch_steel)
    return Call(tube_joint, kind, *members, branch.angle, sense, joint.U)


def _of_a_k(joint: Joint, spacing: Row, branch: Branch) -> tuple[Option | Row | str, ...]:
    one, other = joint.first, joint.second
    members = (joint.chord, *joint.steel, one.section, other.section, *joint.branch_steel)
    return (*members, one.angle, other.angle, spacing, joint.sense, joint.U, branch.which)


def _check_states(design: Design, branch: Branch, P: Row, call: Call, letters: str) -> None:
    """A limit state that these proportions do not have is n/a."""
    for letter in letters:
        name = branch.says(*_STATES[letter])
        design.step(call, f"Pn{letter}", branch.says("nominal strength", "resistencia nominal"))
        design.check(name, P, design.step(call, f"φPn{letter}", name, f"P{letter}{branch.number}"))


def _show_gap_factor(design: Design, joint: Joint, g: Row) -> None:
    with design.only(~joint.is_box):
        about = ("Factor for the gap or overlap", "Factor por separación o traslapo")
        design.result("Qg", about, Call(tube_gap_factor, joint.chord, g))


def _check_shear(design: Design, joint: Joint, Vu: Expr) -> None:
    name = says(CHORD, "shear between the branches", "cortante entre los ramales")
    design.check(name, Vu, design.result("Vc", name, Call(shear, joint.chord, joint.steel.Fy)))


def _flag_crippling(design: Design, joint: Joint, branch: Branch, compressed: Condition) -> None:
    with design.only(compressed & (branch.B > maximum(joint.B - 2 * joint.t, 0.85 * joint.B))):
        design.unconfirmed(*CROSS_CRIPPLING)
