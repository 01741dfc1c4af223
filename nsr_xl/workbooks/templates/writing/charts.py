"""Live scatter charts. Their points are formulas on a sheet of their own."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import cycle

from nsr_xl.designs.model.figures import Chart, Curve, Polyline
from nsr_xl.equations import NUMBER, Dim
from nsr_xl.equations.graph import as_expr, common_dim
from nsr_xl.language import Text
from nsr_xl.workbooks.templates.writing.formulas import Formulas, quoted, unit_label, unit_size
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.style import ACCENT, FONT, GREY, RED, RULE

_NAME = Text("Chart data", "Datos de gráficas")
_HEIGHT, _MARGIN = 300, 8  # pixels
_LINES = ((ACCENT, "solid"), ("#2E8B8B", "dash"), ("#B87A00", "dash_dot"), (GREY, "round_dot"))
_FONT = {"name": FONT, "size": 9, "bold": False}


class Charts:
    def __init__(self, pages: Sequence[Page], formulas: Formulas) -> None:
        """Each chart is drawn on all these pages. The first is the design sheet."""
        self._pages = pages
        self._page = page = pages[0]
        self._formulas = replace(formulas, prefix=page.prefix)
        self._data = Page(page.book, _NAME, page.language, (210, 210, 210, 210))

    def chart(self, chart: Chart) -> None:
        page, data, lines = self._page, self._data, cycle(_LINES)
        plotted = []
        data.banner(Text(*chart.title))
        names = f"${data.row}"
        x_dim, y_dim = _dimensions(chart)
        data.put(self._axis(chart.x_name, x_dim), self._axis(chart.y_name, y_dim))
        for series in chart.series:
            data.put(Cell(Text(*series.name), "columns", 4))
            top = data.row
            self._curve(series) if isinstance(series, Curve) else self._polyline(series)
            look: dict[str, object]
            if data.row - top == 1:
                marker = {
                    "type": "diamond",
                    "size": 9,
                    "fill": {"color": RED},
                    "border": {"color": RED},
                }
                look = {"marker": marker, "line": {"none": True}}
            else:
                colour, dash = next(lines)
                look = {"line": {"color": colour, "width": 1.75, "dash_type": dash}}
            x, y = (f"={data.prefix}${c}${top}:${c}${data.row - 1}" for c in "AB")
            name = Text(*series.name).to(page.language)
            plotted.append({"name": name, "categories": x, "values": y, **look})
        if chart.x_limits and x_dim != NUMBER:
            raise ValueError("fixed limits would not follow the units")
        for each in self._pages:
            self._draw(each, chart, plotted, names)

    def _draw(
        self, page: Page, chart: Chart, series: Sequence[Mapping[str, object]], names: str
    ) -> None:
        """`names` is the row of the axes' names."""
        data, drawn = self._data, page.book.add_chart({"type": "scatter", "subtype": "straight"})
        for each in series:
            drawn.add_series(dict(each))
        limits = dict(zip(("min", "max"), chart.x_limits or (), strict=False))
        for column, set_axis, ends in (
            ("A", drawn.set_x_axis, limits),
            ("B", drawn.set_y_axis, {}),
        ):
            set_axis(
                {
                    **ends,
                    "name": f"={data.prefix}${column}{names}",
                    "name_font": _FONT,
                    "num_font": _FONT,
                    "num_format": "General",
                    "label_position": "low",
                    "major_gridlines": {"visible": True, "line": {"color": RULE}},
                }
            )
        title = Text(*chart.title).to(page.language)
        drawn.set_title({"name": title, "name_font": _FONT | {"size": 10, "bold": True}})
        drawn.set_legend({"position": "bottom", "font": _FONT})
        drawn.set_chartarea({"border": {"none": True}})
        drawn.set_size({"width": sum(page.widths) - 16 * _MARGIN, "height": _HEIGHT})
        row = page.space(0.75 * (_HEIGHT + 2 * _MARGIN))
        place = {"x_offset": 8 * _MARGIN, "y_offset": _MARGIN, "description": title}
        page.sheet.insert_chart(row - 1, 0, drawn, place)

    def finish(self) -> None:
        """Hidden and with no print area, the points do not print."""
        self._data.finish(_NAME, breaks=False, whole=False)
        self._data.sheet.hide()

    def _axis(self, name: tuple[str, str], dim: Dim) -> Cell:
        text = quoted(Text(*name).to(self._page.language))
        return Cell(
            Formula(text if dim == NUMBER else f'{text}&" ("&{unit_label(dim)}&")"'), "bold right"
        )

    def _polyline(self, line: Polyline) -> None:
        for point in line.points:
            values = (Formula(self._formulas.value(as_expr(value))) for value in point)
            self._data.put(*(Cell(value, "row number") for value in values))

    def _curve(self, curve: Curve) -> None:
        """Columns C and D are the points tried. One that is refused repeats its neighbour."""
        data, formulas = self._data, self._formulas
        start, stop = (formulas.value(as_expr(end)) for end in (curve.start, curve.stop))
        top, bottom = data.row, data.row + curve.intervals
        sizes = unit_size(curve.x.dim), unit_size(curve.x)
        to_row = "" if sizes[0] == sizes[1] else "*{}/{}".format(*sizes)
        # Until a point is accepted, the first that is.
        first = f"IFERROR(MATCH(1,$E${top}:$E${bottom},0),1)"
        for index, row in enumerate(range(top, bottom + 1)):
            x = f"({start})+(({stop})-({start}))*{index}/{curve.intervals}"
            y = formulas.changed({curve.x: f"$C${row}{to_row}"}).value(curve.y)
            plotted = [
                f"IF(E{row}=1,{tried}{row},"
                + (
                    f"{shown}{row - 1})"
                    if index
                    else f"INDEX({tried}{top}:{tried}{bottom},{first}))"
                )
                for shown, tried in ("AC", "BD")
            ]
            data.put(
                *(Cell(Formula(value), "row number") for value in plotted),
                *(Cell(Formula(value), "row number quiet") for value in (x, f'IFERROR({y},"n/a")')),
                hidden=[f"IF(ISNUMBER(D{row}),1,0)"],
            )


def _dimensions(chart: Chart) -> tuple[Dim, Dim]:
    points = [
        point
        for series in chart.series
        for point in (
            [(x, series.y) for x in (series.x, series.start, series.stop)]
            if isinstance(series, Curve)
            else series.points
        )
    ]
    x, y = (
        common_dim([as_expr(v) for v in values]) or NUMBER for values in zip(*points, strict=True)
    )
    return x, y
