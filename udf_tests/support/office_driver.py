"""The half of office.py that runs under a Python with the uno module, which ours lacks.

It reads one JSON request a line, [method, arguments], and answers each with one line.
"""

import json
import sys
import time
import traceback

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang.SystemDependent import SYSTEM_XWINDOW

FILTERS = {"xlsx": "Calc MS Excel 2007 XML", "ods": "calc8", "pdf": "calc_pdf_Export"}


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def connect(pipe):
    """Wait for LibreOffice to listen. The other half ends this process if that takes too long."""
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    while True:
        try:
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.1)
        else:
            return context.ServiceManager


def values_of(cells):
    """The data array holds None for an error, so only those cells are asked one by one."""
    return [
        [
            {"error": cells.getCellByPosition(x, y).String} if value is None else value
            for x, value in enumerate(row)
        ]
        for y, row in enumerate(cells.getDataArray())
    ]


def as_data(value):
    """Text stays text, and an empty one clears its cell."""
    return value or "" if value is None or isinstance(value, str) else float(value)


class Driver:
    def __init__(self):
        self.services = self.desktop = None
        self.books = []

    def connect(self, pipe):
        self.services = connect(pipe)
        self.desktop = self.services.createInstance("com.sun.star.frame.Desktop")

    def open(self, url):
        book = self.desktop.loadComponentFromURL(url, "_blank", 0, ())
        if book is None:
            raise OSError(f"LibreOffice could not open {url}")
        self.books.append(book)
        return len(self.books) - 1

    def _cells(self, number, where):
        book = self.books[number]
        if book.NamedRanges.hasByName(where):
            return book.NamedRanges.getByName(where).ReferredCells
        title, _, address = where.rpartition("!")
        sheet = book.Sheets.getByName(title.strip("'")) if title else book.Sheets.getByIndex(0)
        return sheet.getCellRangeByName(address)

    def set(self, number, where, rows):
        cells = self._cells(number, where)
        block = cells.getCellRangeByPosition(0, 0, len(rows[0]) - 1, len(rows) - 1)
        block.setDataArray(tuple(tuple(map(as_data, row)) for row in rows))

    def enter(self, number, where, formula):
        cells = self._cells(number, where)
        if cells.Rows.Count * cells.Columns.Count > 1:
            cells.setArrayFormula(formula)
        else:
            cells.getCellByPosition(0, 0).setFormula(formula)

    def select(self, number, where):
        self.books[number].CurrentController.select(self._cells(number, where))

    def window(self, number):
        """The number that X gives to the workbook's window."""
        window = self.books[number].CurrentController.Frame.ContainerWindow
        return window.getWindowHandle(uno.ByteSequence(b""), SYSTEM_XWINDOW).WindowHandle

    def is_modified(self, number):
        return self.books[number].isModified()

    def toolbar(self, number, name):
        """The label and the command of each button, if the toolbar is in view."""
        layout = self.books[number].CurrentController.Frame.LayoutManager
        url = f"private:resource/toolbar/{name}"
        if not layout.isElementVisible(url):
            return {}
        buttons = [{p.Name: p.Value for p in b} for b in layout.getElement(url).getSettings(False)]
        return {button["Label"]: button["CommandURL"] for button in buttons}

    def press(self, number, command):
        helper = self.services.createInstance("com.sun.star.frame.DispatchHelper")
        helper.executeDispatch(self.books[number].CurrentController.Frame, command, "", 0, ())

    def adopt(self):
        """The numbers of the workbooks that LibreOffice has opened by itself since last asked."""
        known = len(self.books)
        self.books += [book for book in self.desktop.Components if book not in self.books]
        return list(range(known, len(self.books)))

    def formula(self, number, where):
        return self._cells(number, where).getCellByPosition(0, 0).Formula

    def rows(self, number, where):
        return values_of(self._cells(number, where))

    def sheets(self, number):
        found = {}
        for sheet in self.books[number].Sheets:
            cursor = sheet.createCursor()
            cursor.gotoEndOfUsedArea(True)
            found[sheet.Name] = values_of(cursor)
        return found

    def run_macro(self, number, name):
        url = f"vnd.sun.star.script:{name}?language=Basic&location=application"
        self.books[number].CurrentController.Frame.activate()
        self.books[number].ScriptProvider.getScript(url).invoke((), (), ())

    def calculate_by_hand(self, number):
        self.books[number].enableAutomaticCalculation(False)
        self.books[number].IsAdjustHeightEnabled = False

    def calculate(self, number):
        self.books[number].calculateAll()

    def save(self, number, url):
        self.books[number].storeToURL(url, properties(FilterName=FILTERS[url.rpartition(".")[2]]))

    def close(self, number):
        self.books[number].close(True)
        self.books[number] = None

    def quit(self):
        # An edited workbook would ask to be saved.
        for book in (book for book in self.books if book is not None):
            book.close(True)
        self.desktop.terminate()


def main():
    driver = Driver()
    for line in sys.stdin:
        method, arguments = json.loads(line)
        try:
            answer = {"value": getattr(driver, method)(*arguments)}
        except Exception:
            answer = {"failure": traceback.format_exc()}
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    main()
