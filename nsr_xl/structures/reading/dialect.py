"""What the user says of a force table: which column is which, and the sign of compression."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from nsr_xl.files import naming, read_file
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.structures.reading.headers import Field, heading, key, split_unit
from nsr_xl.structures.reading.layouts import FORCES, LABELS, Layout, is_another_table, recognise
from nsr_xl.structures.reading.sources import Row
from nsr_xl.structures.wording import at
from nsr_xl.text_files import as_utf8

_LARGEST_FILE = 2**20
_NAMES = {name.lower(): name for name in (*FORCES, "member", "combination", "station", "step")} | {
    "miembro": "member",
    "combinacion": "combination",
    "estacion": "station",
    "paso": "step",
}
_SIGNS = {"positive": 1, "positiva": 1, "negative": -1, "negativa": -1}

HOW_TO_NAME = Text(
    "For another program's table, name its columns and its sign, as in "
    "--column Pu=N --column Mux=My --column Vux=Vz --compression negative",
    "Para la tabla de otro programa, nombre sus columnas y su signo, como en "
    "--column Pu=N --column Mux=My --column Vux=Vz --compression negative",
)
_NOT_A_SETTING = Text(
    '"{text}" must be NAME=TITLE, where NAME is one of {names}',
    '"{text}" debe ser NOMBRE=TÍTULO, donde NOMBRE es uno de {names}',
)
_NOT_A_SIGN = Text(
    'compression must be positive or negative, not "{text}"',
    'la compresión debe ser positiva o negativa, no "{text}"',
)
_TWICE = Text('"{text}" is named twice', '"{text}" se nombra dos veces')
_NO_SIGN = Text(
    "say which sign compression has in {title}, with --compression positive or negative",
    "indique qué signo tiene la compresión en {title}, con --compression positive o negative",
)
_NAMED = Text("columns named by the user", "columnas nombradas por el usuario")
_AS_NAMED = Text("Columns as named: {names}.", "Columnas según se nombraron: {names}.")
_AS_STATED = {
    1: Text("As stated, compression is positive.", "Según se indicó, la compresión es positiva."),
    -1: Text("As stated, compression is negative.", "Según se indicó, la compresión es negativa."),
}


@dataclass(frozen=True)
class Dialect:
    columns: Mapping[str, str] = field(default_factory=dict)
    """The title of the column that holds Pu, Mux, the member and so on. It may end in a unit."""
    compression: int | None = None
    """1 or -1."""
    ignored: tuple[str, ...] = ()
    """The titles of columns to leave out, of the force table or of the list."""

    def recognise(self, row: Row, title: str) -> Layout | None:
        if not self.columns:
            return recognise(row, title)
        present = self._layout.present(row)
        # One force is enough, so that a table that lacks another is refused, and not skipped.
        if "member" in present and present & {*FORCES} and not is_another_table(row, title):
            return self._layout
        return None

    def convention(self, layout: Layout) -> Text:
        if self.compression is None or (self.compression == layout.compression and layout.required):
            return layout.convention
        names = layout.convention if self.columns else _AS_NAMED.format(names=_titles(layout))
        return Text.same("{sign} {names}").format(sign=_AS_STATED[self.compression], names=names)

    @cached_property
    def _layout(self) -> Layout:
        """Only names such as Mux keep their meaning: My is the strong axis in many programs."""
        fields = LABELS | {name: Field(name, dim) for name, dim in FORCES.items()}
        taken = {key(split_unit(title)[0]) for title in self.columns.values()}
        for name, known in fields.items():
            free = (title for title in known.names.split(",") if key(title) not in taken)
            fields[name] = known._replace(names=",".join(free) or f"({name})")
        for name, given in self.columns.items():
            title, unit = split_unit(given)
            fields[name] = Field(title.replace(",", " ").strip(), FORCES.get(name), unit)
        names = ", ".join(f"{name} = {title}" for name, title in self.columns.items())
        return Layout(fields, _NAMED, (), 1, _AS_NAMED.format(names=names))


def read_dialect(
    path: Path | None = None,
    columns: Iterable[str] = (),
    compression: str | None = None,
    ignored: Iterable[str] = (),
) -> Dialect:
    """From a file of lines such as `Pu = N`, and from options, which take precedence."""
    kept = _from_file(path) if path else Dialect()
    named = {**kept.columns, **_columns(columns)}
    sign = _sign(compression) if compression else kept.compression
    titles = [key(split_unit(title)[0]) for title in named.values()]
    for title, name in zip(named.values(), titles, strict=True):
        if titles.count(name) > 1:
            raise UserError(_TWICE.format(text=title))
    if "Pu" in named and sign is None:
        raise UserError(_NO_SIGN.format(title=named["Pu"]))
    return Dialect(named, sign, (*kept.ignored, *map(heading, ignored)))


def _from_file(path: Path) -> Dialect:
    data = read_file(path, _LARGEST_FILE)
    columns, sign, ignored = list[str](), None, []
    with naming(path):
        for line, text in enumerate(as_utf8(data).decode().splitlines(), 1):
            name, value = _setting(text)
            try:
                if name in ("compression", "compresion"):
                    sign = _sign(value)
                elif name in ("ignore", "ignorar"):
                    ignored.append(value)
                elif text.strip() and not text.lstrip().startswith("#"):
                    columns.append(text)
                    _columns(columns)
            except UserError as error:
                raise UserError(at("", line, error.text)) from None
    return Dialect(_columns(columns), sign, tuple(ignored))


def _columns(settings: Iterable[str]) -> dict[str, str]:
    named: dict[str, str] = {}
    for text in settings:
        name, title = _setting(text)
        if name not in _NAMES or not key(title):
            names = ", ".join(dict.fromkeys(_NAMES.values()))
            raise UserError(_NOT_A_SETTING.format(text=heading(text), names=names))
        if _NAMES[name] in named:
            raise UserError(_TWICE.format(text=_NAMES[name]))
        named[_NAMES[name]] = title
    return named


def _setting(text: str) -> tuple[str, str]:
    name, _, value = text.partition("=")
    is_comment = name.lstrip().startswith("#")
    return "" if is_comment else key(heading(name)), heading(value).strip('"')


def _sign(text: str) -> int:
    if text.lower() not in _SIGNS:
        raise UserError(_NOT_A_SIGN.format(text=text))
    return _SIGNS[text.lower()]


def _titles(layout: Layout) -> str:
    return ", ".join(f"{name} = {layout.title(name)}" for name in FORCES)
