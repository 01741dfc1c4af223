"""`python -m nsr_xl.workbooks.templates FOLDER [TEMPLATE…]` builds FOLDER/en and FOLDER/es.

It writes and names only the files that have changed.
"""

from __future__ import annotations

import argparse
import zipfile
from pathlib import Path

from nsr_xl.files import write_atomically
from nsr_xl.language import LANGUAGES
from nsr_xl.workbooks.templates import build_template, template_names
from nsr_xl.workbooks.templates.sameness import changed_parts


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m nsr_xl.workbooks.templates")
    parser.add_argument("folder", type=Path, help="workbooks, in a checkout")
    parser.add_argument("templates", nargs="*", metavar="template", help="default: all")
    args = parser.parse_args()
    if unknown := sorted(set(args.templates) - set(template_names())):
        parser.error(f"no such template: {', '.join(unknown)}")
    for language in LANGUAGES:
        (args.folder / language).mkdir(parents=True, exist_ok=True)
        for name in args.templates or template_names():
            path = args.folder / language / f"{name}.xlsx"
            built = build_template(name, language)
            if not zipfile.is_zipfile(path) or changed_parts(path.read_bytes(), built):
                write_atomically(path, built)
                print(path)


if __name__ == "__main__":
    main()
