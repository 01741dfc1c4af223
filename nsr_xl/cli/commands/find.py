"""`nsr-xl find`: the functions and templates that some words lead to."""

from __future__ import annotations

import argparse
import shutil
import textwrap

from nsr_xl.cli.commands import Subparsers
from nsr_xl.cli.console import printable
from nsr_xl.cli.tables import table
from nsr_xl.language import Language, Text
from nsr_xl.quantities.errors import UserError

_SHOWN = 8
_MORE = Text(
    "… and {count} more: add a word, or --all", "… y {count} más: añada una palabra, o --all"
)
_TEMPLATES = Text("Templates:", "Plantillas:")


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "find",
        help="find a function or a template",
        description="Find functions and templates by words in English or Spanish, the best first. "
        "A function's name gives its arguments and an example, and no word the everyday functions.",
    )
    parser.add_argument("words", metavar="WORD", nargs="*", help="such as block shear, or NSR_FCR")
    parser.add_argument("--all", action="store_true", help=f"go on past the best {_SHOWN}")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from nsr_xl.public.finding import NOTHING, details, overview
    from nsr_xl.public.listing import HELP
    from nsr_xl.quantities.typed import limited

    words = limited(" ".join(args.words))
    functions = HELP.search(words)
    is_one_name = HELP.named(words) is not None and "_" in words
    templates = [] if is_one_name or not words.strip() else _templates(words, args.lang)
    if not (functions or templates):
        raise UserError(NOTHING.format(words=words))
    shown = functions if args.all or not words.strip() else functions[:_SHOWN]
    for function in shown:
        name, arguments, summary, editions = overview(function, args.lang)
        _print(f"{name}({arguments})", "")
        _print(f"{summary} [{editions}]" if editions else summary, "    ")
        if function is HELP.named(words):
            for _, label, meaning, _ in details(function, args.lang):
                _print(f"{label}: {meaning}", "      ")
    if len(shown) < len(functions):
        print(_MORE.format(count=len(functions) - len(shown)).to(args.lang))
    if templates:
        print(f"\n{_TEMPLATES.to(args.lang)}\n{table(templates, header=False)}")
    return 0


def _templates(words: str, language: Language) -> list[list[str]]:
    """The command that writes each template that matches, and its title."""
    from nsr_xl.public.search import Entry, Index
    from nsr_xl.workbooks.templates import template_names, template_sheet

    sheets = {name: template_sheet(name) for name in template_names()}
    index = Index(Entry(name, sheet.title, [sheet.subtitle]) for name, sheet in sheets.items())
    return [[f"nsr-xl new {name}", sheets[name].title.to(language)] for name in index.search(words)]


def _print(text: str, indent: str) -> None:
    width = max(shutil.get_terminal_size().columns, 60)
    wrapper = textwrap.TextWrapper(width, indent, indent + "  ", break_on_hyphens=False)
    print(wrapper.fill(printable(text)))
