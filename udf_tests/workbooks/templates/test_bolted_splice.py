"""The splice, against hand arithmetic in N and mm: 2 lines of 3 bolts, 7/8 in, in A36."""

from math import pi

import pytest

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.checks import Status

KSI, KIP, KGF_CM2 = 6.894757, 4448.2216, 0.0980665
FY, FU, D = 36 * KSI, 58 * KSI, 22.225
AB = pi * D**2 / 4
NSR_98, IMCA, ASD = {"edition": "NSR-98"}, {"edition": "IMCA"}, {"edition": "IMCA", "method": "ASD"}
SHEAR = 0.75 * 372 * AB * 2
# The hole is 23.8 mm, and 25.4 mm is deducted for it.
END, INNER = 0.75 * 1.2 * (40 - 11.9) * FU, 0.75 * 2.4 * D * FU


@pytest.mark.parametrize(
    ("inputs", "limit_state", "newtons"),
    [
        ({}, "Bolt shear", 6 * SHEAR),
        ({}, "Slip", 6 * 0.30 * 1.13 * 173e3 * 2),
        ({}, "Member: bearing and tear-out", 2 * (END + 2 * INNER) * 20),
        ({}, "Plates: bearing and tear-out", 2 * (END + 2 * INNER) * 24),
        # The member tears out at one bolt of each line, and the other two shear.
        ({}, "Shear or bearing, bolt by bolt", 2 * (END * 20 + 2 * SHEAR)),
        ({"t_plate": 8}, "Shear or bearing, bolt by bolt", 2 * (END * 20 + SHEAR + END * 16)),
        ({}, "Member: tension", 0.9 * FY * 200 * 20),
        ({"b_member": 180}, "Member: tension", 0.75 * FU * (180 - 2 * 25.4) * 20),
        ({}, "Plates: tension", 0.9 * FY * 200 * 24),
        # The Whitmore width of one line is 2 × 150 tan 30°.
        ({"n_lines": 1}, "Plates: tension", 0.9 * FY * 300 / 3**0.5 * 24),
        # To one side edge, then both side strips, then between the lines.
        ({}, "Member: block shear", 0.75 * (0.6 * FY * 190 + FU * (155 - 1.5 * 25.4)) * 20),
        (
            {"gauge": 210, "b_member": 300, "b_plate": 300},
            "Member: block shear",
            0.75 * (0.6 * FY * 380 + FU * (90 - 25.4)) * 20,
        ),
        ({"b_plate": 330}, "Plates: block shear", 0.75 * (0.6 * FY * 380 + FU * (110 - 25.4)) * 24),
        ({"n_plates": 1}, "Bolt shear", 3 * SHEAR),
        ({"n_per_line": 14}, "Bolt shear", 28 * 0.833 * SHEAR),
        ({"surface": "B", "hole": "oversize"}, "Slip", 6 * 0.85 * 0.50 * 1.13 * 173e3 * 2),
        (NSR_98, "Bolt shear", 6 * 0.75 * 330 * AB * 2),
        (NSR_98, "Slip", 6 * 117 * AB * 2),
        (NSR_98, "Member: bearing and tear-out", 2 * 3 * 0.75 * 2.4 * D * 20 * FU),
        (IMCA, "Bolt shear", 6 * 0.75 * 3797 * KGF_CM2 * AB * 2),
        (IMCA, "Slip", 6 * 0.35 * 1.13 * 39 * KIP * 2),
        (ASD, "Slip", 6 * 0.35 * 1.13 * 39 * KIP * 2 / 1.5),
        (ASD, "Member: tension", FY * 200 * 20 / 1.67),
    ],
)
def test_strengths(design, inputs, limit_state, newtons):
    strength = design("bolted_splice", **inputs).check(limit_state).strength
    assert strength == pytest.approx(newtons / 1000, rel=1e-5)


def test_only_nsr_98_checks_slip_against_the_service_load(design):
    assert design("bolted_splice", P_service=600).check("Slip").demand == 550
    run = design("bolted_splice", P_service=600, **NSR_98)
    assert (run.check("Slip").demand, run.failures) == (600, ["Slip"])


def test_nsr_98_designs_for_45_kn_at_least(design):
    assert design("bolted_splice", Pu=10, **NSR_98).check("Bolt shear").demand == 45


def test_a_bearing_joint_may_slip_but_takes_no_oversize_holes(design):
    assert design("bolted_splice", Pu=800, joint="bearing").status is Status.PASS
    assert isinstance(design("bolted_splice", joint="bearing", hole="oversize").ratio, CellError)


@pytest.mark.parametrize(
    ("inputs", "failure"),
    [
        ({"Pu": 800}, "Slip"),
        ({"joint": "bearing", "bolt_grade": "A307", "Pu": 700}, "Bolt shear"),
        ({"t_member": 6}, "Member: bearing and tear-out"),
        ({"t_member": 12}, "Member: tension"),
        ({"t_plate": 6}, "Plates: tension"),
        ({"t_plate": 4}, "Plates: block shear"),
        ({"gauge": 55}, "Least spacing"),
        ({"pitch": 295}, "Greatest pitch"),
        ({"b_plate": 160}, "Least edge distance"),
        ({"Le_member": 160}, "Member: greatest edge distance"),
    ],
)
def test_failures(design, inputs, failure):
    run = design("bolted_splice", **inputs)
    assert run.status is Status.FAIL
    assert failure in run.failures


def test_one_line_of_bolts_tears_a_block_out_to_the_side(design):
    """NSR-98 gives the end hole its full bearing at 1.5 d, so only the block fails."""
    line = {"n_lines": 1, "n_per_line": 2, "pitch": 67, "Le_member": 34, "edges": "rolled"}
    plies = {"b_member": 140, "t_member": 10, "t_plate": 20}
    run = design("bolted_splice", joint="bearing", Pu=295, **NSR_98, **line, **plies)
    block = 0.75 * (0.6 * FY * (34 + 67) + FU * (70 - (24 + 1.5875) / 2)) * 10  # F.2-65
    assert run.check("Member: block shear").strength == pytest.approx(block / 1000, rel=1e-5)
    assert run.failures == ["Member: block shear"]
