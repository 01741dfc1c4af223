"""The weld around each branch: on its effective length, or as strong as the branch."""

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.tube_joint.joint import Branch, Joint, Pair
from nsr_xl.equations import maximum, minimum, sqrt
from nsr_xl.provisions.kinds import ELECTRODE
from nsr_xl.provisions.tube_joints.welds import (
    THROAT,
    WIDTH_CAP,
    tube_weld,
    tube_weld_length,
    tube_weld_length_gap,
    tube_weld_length_overlap,
)
from nsr_xl.provisions.welds.groove_throat import weld_flare_throat
from nsr_xl.provisions.welds.limits import weld_min_size

_WELDS = {"fillet": "filete", "complete penetration": "penetración completa"}
_DEVELOPS = {"NSR-10": "F.2.11.4", "IMCA": "AISC 360-10 K4"}


def check_welds(design: Design, joint: Joint, yielding: Pair, shares: Pair) -> Row:
    """For each branch, its section's strength and its force as a K. Returns the throat."""
    weld = design.choice("weld", ("Weld all round", "Soldadura perimetral"), _WELDS, "fillet")
    FEXX = design.quantity("electrode", "FEXX", ("Electrode", "Electrodo"), ELECTRODE, "E70")
    with design.only(weld.is_("complete penetration")):
        name = ("Electrode as strong as the branches", "Electrodo tan resistente como los ramales")
        design.at_least(name, FEXX, joint.branch_steel.Fu, _DEVELOPS)
    with design.only(weld.is_("fillet")):
        about = ("Least throat around a branch", "Menor garganta alrededor de un ramal")
        tw = design.quantity("throat", "tw", about, THROAT, "4 mm")
        _check_fillet(design, joint, joint.first, tw, FEXX, yielding[0], shares[0])
        with design.only(joint.is_k):
            _check_fillet(design, joint, joint.second, tw, FEXX, yielding[1], shares[1])
        _check_flare(design, joint, tw)
    design.may_relieve(
        "a weld that develops the branch is enough, and a weaker branch asks less, F.2.11.4",
        *("steel_branches", "branch_1", "branch_2"),
    )
    return tw


def _check_flare(design: Design, joint: Joint, tw: Row) -> None:
    """Over the chord's side walls there is no flat for a fillet, only the corner's groove."""
    widest = maximum(joint.first.B, joint.second.B)
    with design.only(joint.is_box), design.only(widest > joint.B - 2 * joint.t):
        about = (
            "Process, for the chord's corners",
            "Proceso, para las esquinas del tubo principal",
        )
        process = design.choice("process", about, ("SMAW", "GMAW"), "SMAW")
        name = ("Throat that the chord's corner gives", "Garganta que da la esquina del tubo")
        call = Call(weld_flare_throat, 2 * joint.t, "bevel", process)
        design.at_most_of("tw,max", name, tw, call)


def _check_fillet(
    design: Design, joint: Joint, branch: Branch, tw: Row, FEXX: Row, Py: Row, Pk: Row
) -> None:
    n = branch.number
    about = branch.says("weld on its whole perimeter", "soldadura en todo su perímetro")
    whole = design.result(f"Rwp{n}", about, Call(tube_weld, tw, branch.A / branch.t, FEXX))
    with design.only(~joint.is_box):
        name = branch.says("the weld develops the wall", "la soldadura desarrolla la pared")
        design.at_least(name, whole, Py, _DEVELOPS)
    with design.only(joint.is_box):
        with design.only(whole < Py):
            le = minimum(*_effective_lengths(design, joint, branch, Pk))
            name = branch.says("weld on its effective length", "soldadura en su longitud efectiva")
            design.check(
                name, branch.P, design.result(f"Rw{n}", name, Call(tube_weld, tw, le, FEXX))
            )
        design.warn(
            branch.B > joint.B - 4 * joint.t,
            f"Branch {n} reaches the chord's corners: its sides need a groove weld of that throat",
            f"El ramal {n} llega a las esquinas del miembro principal: sus lados requieren una "
            "soldadura acanalada con esa garganta",
        )
    name = branch.says("least fillet", "filete mínimo")
    design.at_least_of(f"w{n},min", name, sqrt(2) * tw, Call(weld_min_size, branch.t, joint.t))


def _effective_lengths(design: Design, joint: Joint, branch: Branch, Pk: Row) -> list[Row]:
    """One for each kind of joint. A branch that is only partly a K takes the shorter of two."""
    (Fy, _), (Fyb, _), one, other = joint.steel, joint.branch_steel, joint.first, joint.second
    about = branch.says("effective length of the weld", "longitud efectiva de la soldadura")
    symbol, lengths = f"le{branch.number}", []
    with design.only(joint.kind.is_("gapped K")):
        call = Call(tube_weld_length_gap, joint.chord, branch.section, branch.angle)
        lengths.append(design.result(symbol, about, call))
    with design.only(joint.kind.is_("overlapped K")):
        members = (joint.chord, Fy, one.section, other.section, Fyb)
        layout = (one.angle, other.angle, joint.Ov, branch.which)
        call = Call(tube_weld_length_overlap, *members, *layout)
        for width in ("beoi", "beov") if branch is one else ():
            _flag_cap(design, call, width)
        lengths.append(design.result(symbol, about, call))
    with design.only(~joint.is_k | (maximum(Pk, 0) < branch.P)):
        call = Call(tube_weld_length, joint.chord, Fy, branch.section, Fyb, branch.angle)
        _flag_cap(design, call, "beoi")
        about = branch.says("effective length as a Y or an X", "longitud efectiva como Y o en cruz")
        lengths.append(design.result(f"{symbol}'", about, call))
    return lengths


def _flag_cap(design: Design, call: Call, width: str) -> None:
    whole, counted = design.step(call, width), design.step(call, f"{width}'")
    with design.only(counted < whole):
        design.unconfirmed(*WIDTH_CAP)
