"""The equation that each case cites, and the warnings that go with it."""

import pytest

import nsr_xl as x


def steps(name, *args):
    return [" | ".join(map(str, row)) for row in x.explain(name, *args)]


def row(symbol, name, *args):
    (found,) = [line for line in steps(name, *args) if f"| {symbol} = " in line]
    return found


@pytest.mark.parametrize(
    ("Le", "s", "n", "hole", "deformation", "end", "inner"),
    [
        (30, 60, 2, "standard", "limited", "F.2-57", "F.2-57"),
        (30, 60, 2, "standard", "free", "F.2-58", "F.2-59"),
        (30, 60, 2, "long-perp", "free", "F.2-60", "F.2-60"),
        (29, 60, 2, "standard", "free", "F.2-61", "F.2-62"),
        (30, 59, 2, "standard", "limited", "F.2-61", "F.2-62"),
        (30, 59, 2, "long-perp", "limited", "F.2-63", "F.2-64"),
        (32, 63, 2, "oversize", "limited", "F.2-57", "F.2-57"),
        (31, 63, 2, "oversize", "limited", "F.2-61", "F.2-62"),
        (32, 62, 2, "oversize", "limited", "F.2-61", "F.2-62"),
        (90, 90, 1, "standard", "free", "F.2-61", None),
        (90, None, 1, "long-perp", "free", "F.2-63", None),
    ],
)
def test_nsr_98_bearing_cites_its_branch(Le, s, n, hole, deformation, end, inner):
    call = ("NSR_BOLT_BEARING", 20, 10, 400, Le, s, n, "NSR-98", hole, deformation)
    assert end in row("Rn,end", *call)
    assert inner is None or inner in row("Rn,inner", *call)


@pytest.mark.parametrize(
    ("words", "warned", "quiet"),
    [
        (
            "one diameter",
            ("NSR_BOLT_BEARING", 20, 10, 400, 19),
            ("NSR_BOLT_BEARING", 20, 10, 400, 20),
        ),
        (  # Fy Agt is 150 kN, against Fu Ant of 120 kN and 180 kN.
            "later editions",
            ("NSR_BLOCKSHEAR", 3000, 2100, 600, 300, 250, 400),
            ("NSR_BLOCKSHEAR", 3000, 2100, 600, 450, 250, 400),
        ),
        (  # With tc = 30 mm, a 24 mm flange and its bolt take 0.84 B, which is 149.7 kN.
            "bolt fails",
            ("NSR_PRYING_FORCE", 151e3, 178_200, 20, 24, 256, 400, 50, 40, 88, "NSR-10"),
            ("NSR_PRYING_FORCE", 149e3, 178_200, 20, 24, 256, 400, 50, 40, 88, "NSR-10"),
        ),
    ],
)
def test_warnings(words, warned, quiet):
    assert words in "".join(steps(*warned))
    assert words not in "".join(steps(*quiet))


def test_class_b_in_nsr_98_is_marked_reconstructed():
    call = ("NSR_BOLT_SLIP", 20, "A325", 1, 0, "NSR-98", "standard", "B")
    assert "reconstructed" in row("Fv,B", *call)
