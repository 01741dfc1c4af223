"""NSR_COMBINATIONS and NSR_ENVELOPE: the combinations of B.2.4 for a user's own load cases."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any

from nsr_xl.language import Language, Text
from nsr_xl.provisions import TOPICS
from nsr_xl.provisions.hazard.kinds import OVERSTRENGTH, R_FACTOR, number
from nsr_xl.provisions.loads.combinations import (
    KINDS,
    Combination,
    Overstrength,
    Rules,
    combinations,
    extremes,
)
from nsr_xl.quantities.basis import language_of, read_basis
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.errors import OUT_OF_RANGE, CellError, InputError
from nsr_xl.quantities.kinds import Flag, Kind, is_blank, is_range, is_zero, unsuitable
from nsr_xl.quantities.typed import limited
from nsr_xl.quantities.units import SYSTEMS
from nsr_xl.registry import Cell, Function, Parameter
from nsr_xl.registry.arguments import BASIS
from nsr_xl.registry.function import as_cell
from nsr_xl.registry.provided import lone_cell

_MOST_CASES = 24
_UNITS = SYSTEMS[0]  # any would do: nothing here has a dimension
_EFFECT = number("Effect", "Efecto", -1e18, 1e18)
_CASES = Parameter(
    "cases",
    True,
    Text(
        "The load cases, in a range or as one text with commas. Each is a kind, or kind=name: "
        "D, L, Lr, G, Le, W (both signs), W+ (its own sign), E, Ex, Ey, F, H, Hp or T",
        "Los casos de carga, en un rango o en un texto con comas. Cada uno es un tipo, o "
        "tipo=nombre: D, L, Lr, G, Le, W (ambos signos), W+ (su signo), E, Ex, Ey, F, H, Hp o T",
    ),
)
_EFFECTS = Parameter(
    "effects",
    True,
    Text(
        "A number for each case, all in one unit; a row for each effect",
        "Un número por caso, todos en una misma unidad; una fila por efecto",
    ),
)
_OPTIONS: Mapping[str, Kind] = {
    "R": R_FACTOR.meaning(
        "R, which divides the earthquake; 1 if its cases are already reduced",
        "R, que divide el sismo; 1 si sus casos ya están reducidos",
    ),
    "half_live": Flag(
        Text(
            "TRUE for 0.5 L in B.2.4-3 to 5: not in garages, in assembly, or over 4.8 kN/m²",
            "VERDADERO para 0.5 L en B.2.4-3 a 5: no en garajes, reunión, ni sobre 4.8 kN/m²",
        )
    ),
    "omega": OVERSTRENGTH.meaning(
        "Ω0, to amplify the earthquake; it needs AaFa",
        "Ω0, para amplificar el sismo; requiere AaFa",
    ),
    "AaFa": number("The product of Aa and Fa", "El producto de Aa y Fa", 0.02, 1.5),
    "Ry": R_FACTOR.meaning("R along y, if it differs", "R en y, si es distinto"),
    "T_factor": number("Factor on the cases of kind T", "Factor de los casos de tipo T", 1, 2),
}
_R, *_RARE = (Parameter(name, False, kind.help) for name, kind in _OPTIONS.items())
_KINDS = {kind.lower(): kind for kind in KINDS}
_TWICE = Text(
    '"{name}" is given twice; name each case, as in D=Slab',
    '"{name}" aparece dos veces; nombre cada caso, como D=Losa',
)
_TOO_MANY = Text("takes at most {most} cases", "admite como máximo {most} casos")
_BOTH = Text("omega and AaFa go together", "omega y AaFa van juntos")
_WIDTH = Text(
    "needs {count} numbers in a row, one for each case",
    "requiere {count} números por fila, uno por caso",
)
_HEADINGS = (Text("Equation", "Ecuación"), Text("Combination", "Combinación"))


class Combining(Function):
    """What both functions read: the cases, R and the options."""

    topic = TOPICS["loads"]
    gives_table = True

    def call(self, arguments: Sequence[object]) -> Any:
        return self._table(arguments, in_cells=False)

    def cells(self, arguments: Sequence[object]) -> list[list[Cell]]:
        return self._table(arguments, in_cells=True)

    @abstractmethod
    def rows(
        self,
        names: Sequence[str],
        listed: Sequence[Combination],
        effects: object,
        language: Language,
        in_cells: bool,
    ) -> list[list[Cell]]: ...

    def _table(self, arguments: Sequence[object], in_cells: bool) -> list[list[Cell]]:
        values = self.padded([lone_cell(raw) for raw in arguments])
        given = {p.name: raw for p, raw in zip(self.parameters, values, strict=True)}
        language = language_of(given["basis"])
        try:
            for parameter, raw in zip(self.parameters, values, strict=True):
                if isinstance(raw, CellError):
                    raise unsuitable(raw, parameter.help)
            basis = read_basis(given["basis"])
            basis.edition.require_among((NSR10,), self.name)
            cases = _cases(given["cases"])
            listed = combinations(cases, _rules(given))
            return self.rows([*cases], listed, given.get("effects"), language, in_cells)
        except InputError as error:
            error.language = language
            raise


class Combinations(Combining):
    python_name = "combinations"
    summary = Text(
        "Table of the load combinations of B.2.4 and their factors, for your own load cases",
        "Tabla de las combinaciones de carga de B.2.4 y sus factores, para sus casos de carga",
    )
    parameters = (_CASES, _R, BASIS, *_RARE)
    example = ("D, L, E", 5, "NSR-10 kN-mm")

    def rows(
        self,
        names: Sequence[str],
        listed: Sequence[Combination],
        effects: object,
        language: Language,
        in_cells: bool,
    ) -> list[list[Cell]]:
        table: list[list[Cell]] = [[*(heading.to(language) for heading in _HEADINGS), *names]]
        for found in listed:
            factors = [found.factors.get(name, 0.0) for name in names]
            table.append([found.equation, found.formula, *factors])
        return table


class Envelope(Combining):
    python_name = "envelope"
    summary = Text(
        "Governing load combinations of B.2.4: the greatest factored effect and its combination, "
        "then the least and its own",
        "Combinaciones de carga de B.2.4 que rigen: el mayor efecto mayorado y su combinación, "
        "luego el menor y la suya",
    )
    parameters = (_CASES, _EFFECTS, _R, BASIS, *_RARE)
    example = ("D, L, E", "120; 80; 400", 5, "NSR-10 kN-mm")

    def rows(
        self,
        names: Sequence[str],
        listed: Sequence[Combination],
        effects: object,
        language: Language,
        in_cells: bool,
    ) -> list[list[Cell]]:
        table: list[list[Cell]] = []
        for row in _effect_rows(effects, len(names)):
            try:
                values = {n: _EFFECT.number(raw, _UNITS) for n, raw in zip(names, row, strict=True)}
            except InputError as error:
                error.argument, error.language = "effects", language
                if not in_cells:
                    raise
                table.append([as_cell(error)] * 4)
                continue
            least, most = extremes(listed, values)
            table.append([most.of(values), most.name, least.of(values), least.name])
        return table


def _flat(raw: Any) -> list[object]:
    return [cell for inner in raw for cell in _flat(inner)] if is_range(raw) else [raw]


def _cases(raw: object) -> dict[str, str]:
    cases: dict[str, str] = {}
    for text in limited(raw).replace(";", ",").split(",") if isinstance(raw, str) else _flat(raw):
        if not isinstance(text, str) or is_blank(text):
            error = unsuitable(text, Text("a load case, such as D", "un caso de carga, como D"))
            raise InputError(error.text, error.code, "cases")
        typed, _, name = (piece.strip() for piece in limited(text).partition("="))
        kind = _KINDS.get(typed.lower(), typed)
        if (name := name or kind) in cases:
            raise InputError(_TWICE.format(name=name), argument="cases")
        cases[name] = kind
    if len(cases) > _MOST_CASES:
        raise InputError(_TOO_MANY.format(most=_MOST_CASES), OUT_OF_RANGE, "cases")
    return cases


def _rules(given: Mapping[str, object]) -> Rules:
    read: dict[str, Any] = {}
    for name, kind in _OPTIONS.items():
        if not (is_blank(given[name]) or is_zero(given[name])):
            try:
                reading = kind.read(given[name], _UNITS)
            except InputError as error:
                raise InputError(error.text, error.code, name) from None
            read[name] = reading.numbers[0] if reading.numbers else reading.key
    amplified = [read.pop(name) for name in ("omega", "AaFa") if name in read]
    if len(amplified) == 1:
        raise InputError(_BOTH)
    return Rules(**read, overstrength=Overstrength(*amplified) if amplified else None)


def _effect_rows(raw: Any, count: int) -> list[list[object]]:
    """One row or one column is a single effect, and so is a text with semicolons."""
    cells: list[object] = [*limited(raw).split(";")] if isinstance(raw, str) else _flat(raw)
    rows = [_flat(row) for row in raw] if is_range(raw) else []
    if rows and all(len(row) == count for row in rows):
        return rows
    if len(cells) != count or any(len(row) != 1 for row in rows):
        raise InputError(_WIDTH.format(count=count), argument="effects")
    return [cells]
