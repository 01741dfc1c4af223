"""A part of the package imports only the parts above it."""

import ast
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "nsr_xl"
LAYERS = [
    "equations",
    "quantities",
    "catalog",
    "provisions",
    "registry",
    "structures",
    "hosts",
    "workbooks",
    "cli",
]


def imported_parts(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for alias in node.names:
                package, part, *_ = (prefix + alias.name + ".").split(".")
                if package == "nsr_xl":
                    yield part


@pytest.mark.parametrize("layer", LAYERS)
def test_no_part_imports_one_below_it(layer):
    below = set(LAYERS[LAYERS.index(layer) + 1 :])
    files = (PACKAGE / layer).rglob("*.py")
    assert [(f.name, part) for f in files for part in imported_parts(f) if part in below] == []
