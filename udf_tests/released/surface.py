"""What stored workbooks and scripts rely on, in the form in which it was recorded.

The tables beside this file were recorded from version 0.1.0. Rows may be added for a later
release, and none is ever changed.
"""

import argparse
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from nsr_xl.cli.main import build_parser
from nsr_xl.registry.arguments import Argument, Key

HERE = Path(__file__).parent


def recorded(table):
    lines = (HERE / f"{table}.tsv").read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines]


def signature(function):
    """Each argument as `required`, `[optional]` or `[optional=default]`, in N and mm."""
    return [_parameter(p) for p in function.parameters] + ["..."] * function.variadic


def _parameter(parameter):
    if parameter.required:
        return parameter.name
    if not isinstance(parameter, Argument) or parameter.default.key is Key.ABSENT:
        return f"[{parameter.name}]"
    key, numbers = parameter.default
    default = ",".join(f"{number:.12g}" for number in numbers) or str(key).replace(" ", "_")
    return f"[{parameter.name}={default}]"


def commands():
    """Each command's positional arguments, and its flags. A `!` marks what must be given."""
    parser = build_parser()
    (subparsers,) = [a for a in parser._actions if isinstance(a, argparse._SubParsersAction)]
    found = {}
    for name, command in {"nsr-xl": parser, **subparsers.choices}.items():
        actions = [action for action in command._actions if action is not subparsers]
        found[name] = (
            [a.dest + "!" * a.required for a in actions if not a.option_strings],
            {flag + "!" * a.required for a in actions for flag in a.option_strings},
        )
    return found


def defined_names(path):
    with zipfile.ZipFile(path) as package:
        workbook = ElementTree.fromstring(package.read("xl/workbook.xml"))
    names = {element.get("name") for element in workbook.iterfind(".//{*}definedName")}
    return {name for name in names if not name.startswith("_xlnm.")}
