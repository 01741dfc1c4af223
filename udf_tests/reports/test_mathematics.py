"""What is typeset must read as the expression that was computed."""

import math
import random
import re

import pytest

from nsr_xl.equations import NUMBER
from nsr_xl.equations.graph import Op, Var
from nsr_xl.reports.mathematics import Equation, Typesetting, symbol, width
from udf_tests.reports.reading import flat

a, b, c = (Var(name, NUMBER) for name in "abc")
VALUES = {a: 2.5, b: -1.25, c: 3.0}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Fy", "F_(y)"),
        ("Mn,ltb", "M_(n,ltb)"),
        ("φRn", "φR_(n)"),
        ("φb", "φ_(b)"),
        ("Pu/φbPy", "P_(u)/φ_(b)P_(y)"),
        ("Rn/Ω", "R_(n)/Ω"),
        ("(KL/r)x", "(KL/r)_(x)"),
        ("KL_r", "KL/r"),
        ("f'c", "f′_(c)"),
        ("ΣQn", "ΣQ_(n)"),
        ("b_eff", "b_(eff)"),
        ("smax", "s_(max)"),
        ("relación,Ae", "relación_(Ae)"),
    ],
)
def test_a_symbol_has_its_subscript(name, expected):
    assert flat(symbol(name)) == expected


@pytest.mark.parametrize(
    ("expr", "expected"),
    [
        (a - (b - c), "a−(b−c)"),
        ((a + b) / (b * c), "{a+b}/{b·c}"),
        ((a / b) ** 2, "({a}/{b})^(2)"),
        (2 ** (a / (b * c)), "2^(a/(b·c))"),
        (Var("h/t", NUMBER) * c, "(h/t)·c"),
    ],
)
def test_brackets_stand_where_they_are_needed(expr, expected):
    assert flat(Typesetting("en").set(expr)) == expected


def grown(chance, depth):
    """An expression and its value."""
    if not depth:
        return chance.choice(list(VALUES.items()))
    (x, p), (y, q) = grown(chance, depth - 1), grown(chance, chance.randrange(depth))
    return chance.choice(
        [
            (x + y, p + q),
            (x - y, p - q),
            (x * y, p * q),
            (x / (y**2 + 1), p / (q**2 + 1)),
            (-x, -p),
            (Op("sqrt", [x**2 + c], NUMBER), math.sqrt(p**2 + 3)),
            (Op("min", [x, y], NUMBER), min(p, q)),
        ]
    )


@pytest.mark.parametrize("room", [30, 58])
def test_lines_that_are_broken_still_give_the_value(room):
    numbers = Typesetting("en", lambda leaf: f"{VALUES[leaf]:g}")
    broken = 0
    for seed in range(150):
        expr, value = grown(random.Random(seed), 5)
        lines = Equation((symbol("x"), numbers.set(expr))).lines(room)
        typed = "".join(map(flat, lines)).partition("=")[2]
        # A built-up fraction is one operand, so a leading minus or a product reads the same.
        python = typed.translate(str.maketrans("{}−×", "()-*")).replace("^", "**")
        assert eval(re.sub("√", "sqrt", python), {"sqrt": math.sqrt}) == pytest.approx(value), typed
        assert max(map(width, lines)) <= room + 8, typed
        broken += len(lines) > 1
    assert broken > 30
