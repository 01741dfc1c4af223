"""How a message names its subject, its row, or a list of names."""

from __future__ import annotations

from collections.abc import Sequence

from nsr_xl.language import Text

_ROW = Text("row {line}", "fila {line}")
_SHEET_ROW = Text('sheet "{sheet}", row {line}', 'hoja "{sheet}", fila {line}')
_AND_MORE = Text("{names} and {count} more", "{names} y {count} más")


def at(sheet: str, line: int, cause: Text) -> Text:
    return of((_SHEET_ROW if sheet else _ROW).format(sheet=sheet, line=line), cause)


def of(subject: Text | str, cause: Text) -> Text:
    return Text.same("{subject}: {cause}").format(subject=subject, cause=cause)


def listed(names: Sequence[str], most: int = 8, longest: int = 60) -> Text:
    shown = ", ".join(name[:longest] + "…" * (len(name) > longest) for name in names[:most])
    if len(names) <= most:
        return Text.same(shown)
    return _AND_MORE.format(names=shown, count=len(names) - most)


def sentence_on(sentence: Text, names: Sequence[str], most: int = 20) -> list[Text]:
    """The sentence with its `{names}`, or nothing if there are none."""
    return [sentence.format(names=listed(names, most))] if names else []
