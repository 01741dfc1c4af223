"""The built add-in's VBA, running in pyOpenVBA's interpreter and its model of Excel.

The source is read out of the .xlam by olevba. Stood in are only what the interpreter lacks:
Windows, xlwings' DLL, and a few members of Excel's objects.
"""

import functools
import re
import shutil
import warnings
from pathlib import Path
from unittest import mock

from pyopenvba.apps.excel import Application, ExcelApplication, Workbook
from pyopenvba.apps.excel._model import ColumnsOf, Workbooks
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import (
    EMPTY,
    MISSING,
    VBAArray,
    VBAErrorValue,
    VBAInt,
    VBAObject,
    member,
    method,
)
from pyopenvba.interpreter._objects import MemberSpec

from nsr_xl.hosts.excel import builder, settings
from nsr_xl.hosts.excel.wire import ERROR_NUMBERS
from nsr_xl.public import functions
from nsr_xl.quantities.errors import CellError
from nsr_xl.registry.examples import example_call
from udf_tests.support import com_server

ADDIN_PATH = r"C:\Users\José Núñez\AppData\Roaming\Microsoft\Excel\XLSTART\nsr.xlam"
ENVIRONMENT = r"C:\Users\José Núñez\AppData\Local\nsr-xl"
MENU = {"shear_tab": "Placa de cortante", "gallery": "Galería"}
SKIPPED = MISSING
VALUE, NUM, NA, DIV0, SPILL = map(VBAErrorValue, (2015, 2036, 2042, 2007, 2045))

_BEYOND_THE_INTERPRETER = re.compile(r"(?m)^(Attribute | *Private Declare ).*\n|WithEvents ")
_WINDOWS = """
Public Function GetSetting(appName, section, key, fallback)
    GetSetting = StandIn.Setting(appName, section, key, fallback)
End Function
Public Function LoadLibrary(ByVal path As String) As Long
    LoadLibrary = StandIn.Load(path)
End Function
Public Function XLPyDLLActivateAuto(outcome, ByVal commandLine, ByVal mode) As Long
    Dim problem As String
    problem = StandIn.Activate(commandLine, mode)
    If Len(problem) > 0 Then
        outcome = problem
        XLPyDLLActivateAuto = -2147467259
    ElseIf mode = 1 Then
        Set outcome = StandIn.Server
    End If
End Function
"""


@functools.cache
def few_functions():
    """Enough for tests of the host, whose time would otherwise grow with the registry."""
    names = ("NSR_EXPLAIN", "NSR_STEP", "NSR_FCR", "NSR_SHEAR_YIELD")
    return {name: functions()[name] for name in names}


@functools.cache
def addin_bytes(language="en", listed=functions):
    with mock.patch.object(builder, "functions", listed):
        return builder.build_addin(language, MENU)


def modules_in(addin):
    # oletools uses names that pyparsing has deprecated.
    with warnings.catch_warnings(action="ignore"):
        from oletools.olevba import VBA_Parser

    macros = VBA_Parser("nsr.xlam", data=addin).extract_all_macros()
    return {Path(name).stem: source for _, _, name, source in macros}


@functools.cache
def addin_modules(language="en", listed=functions):
    return modules_in(addin_bytes(language, listed))


class Server(VBAObject):
    """One Python process, as VBA sees it through COM."""

    def __init__(self, crossings):
        self.crossings = crossings
        self.alive = True

    @method
    def CallUDF(self, module, function, arguments):
        if not self.alive:
            raise VBARuntimeError(-2147023174, "The RPC server is unavailable.")
        request = com_server.to_python(arguments)
        self.crossings.append(request)
        try:
            reply = com_server.xlwings_server().CallUDF(module, function, request)
        except Exception as error:
            raise VBARuntimeError(-2147467259, f"Unexpected Python Error: {error!r}") from error
        return com_server.to_vba(reply)


class Machine(VBAObject):
    """The user's registry, and the DLL as it behaves under Wine.

    A command has one COM class, which stays registered after its server has been killed.
    """

    def __init__(self):
        self.settings = {
            "Command": settings.server_command(ENVIRONMENT + r"\Scripts\python.exe"),
            "Libraries": ENVIRONMENT,
        }
        self.files = {rf"{ENVIRONMENT}\{name}" for name in settings.library_names()}
        self.start_problem = ""
        self.commands = []
        self.crossings = []
        self.servers = {}
        self.server = None

    @method
    def Setting(self, app, section, name, fallback):
        assert settings.SETTINGS_KEY.endswith(rf"VB and VBA Program Settings\{app}\{section}")
        return self.settings.get(name, fallback)

    @method
    def Load(self, path):
        return VBAInt(path in self.files)

    @method
    def Activate(self, command, mode):
        if mode == -1:
            if command in self.servers:
                self.servers[command].alive = False
            return ""
        if command not in self.servers:
            self.commands.append(command)
            if self.start_problem:
                return self.start_problem
            self.servers[command] = Server(self.crossings)
        self.server = self.servers[command]
        return "" if self.server.alive else "Could not activate Python COM server"

    @member(name="Server")
    def running_server(self):
        return self.server


class AddinBook(VBAObject):
    def __init__(self):
        self.followed = []

    @member
    def Name(self):
        return settings.ADDIN_NAME

    @member
    def FullName(self):
        return ADDIN_PATH

    @method
    def FollowHyperlink(self, address):
        self.followed.append(address)


class Control(VBAObject):
    vba_type_name = "IRibbonControl"

    def __init__(self, tag):
        self.tag = tag

    @member
    def Tag(self):
        return self.tag


class Counted(VBAObject):
    def __init__(self, count):
        self.count = count

    @member
    def Count(self):
        return VBAInt(self.count)


class Excel:
    """An Excel with the add-in loaded and one empty workbook."""

    def __init__(self, language="en", modules=None, machine=None):
        self.app = ExcelApplication()
        self.book = self.app.add_workbook()
        self.sheet = self.app.sheet(1)
        self.machine = machine or Machine()
        self.addin = AddinBook()
        self.app.application.full_calculations = 0
        self.app.application.protected_views = 0
        self.app.application.shown = True
        bridge = self.app.interpreter.host
        ours = {"standin": self.machine, "thisworkbook": self.addin}
        theirs = bridge.global_object
        bridge.global_object = lambda name: ours.get(name) or theirs(name)
        self.app.add_module(_WINDOWS, name="Windows")
        for name, source in (modules or addin_modules(language, few_functions)).items():
            self.app.add_module(_BEYOND_THE_INTERPRETER.sub("", source), name=f"addin_{name}")

    def cells(self, address):
        return self.sheet.sheet.vba_get("Range", [address])

    def fill(self, address, rows):
        block = self.cells(address)
        for r, row in enumerate(rows, 1):
            for c, value in enumerate(row, 1):
                if value is not None:
                    block.vba_get("Cells", [VBAInt(r), VBAInt(c)]).vba_set("Value", value)
        return block

    def select(self, address, formula, shown):
        """Select a cell as if Excel had calculated it: the interpreter's cannot call VBA."""
        target = self.cells(address)
        target.vba_set("Formula2", "=1")
        target.vba_get("Value2")
        cell = self.sheet.sheet.cell(target.first.top, target.first.left)
        cell.formula, cell.value = formula, shown
        target.vba_get("Select")

    def call(self, name, *arguments):
        """What a formula with these arguments gives. Excel passes every number as a Double."""
        return self.app.run(name, *map(_as_excel_passes, arguments))

    def press(self, action, tag=""):
        self.app.run(action, Control(tag))

    def vba(self, body, *arguments):
        """Run a few lines of VBA, which know their arguments as `given(0)` and so on."""
        source = f"Function Scratch(ParamArray given())\n{body}\nEnd Function"
        self.app.add_module(source, name="ScratchModule")
        return self.app.run("Scratch", *arguments)

    @property
    def calculations(self):
        return [request for request in self.machine.crossings if request[0] == "calculate"]

    @property
    def messages(self):
        return [prompt for _, prompt, _, _ in self.app.dialogs]


def example_cells(function):
    return [[*map(list, a)] if isinstance(a, list | tuple) else a for a in example_call(function)]


def as_shown(result):
    """What the cells should hold, for a result of `call_cells`."""
    if isinstance(result, list):
        return [[as_shown(_cut(cell)) for cell in row] for row in result]
    return VBAErrorValue(ERROR_NUMBERS[result.code]) if isinstance(result, CellError) else result


def _cut(cell):
    return cell[:254] + "…" if isinstance(cell, str) and len(cell) > 255 else cell


def _as_excel_passes(argument):
    if isinstance(argument, list):
        if not isinstance(argument[0], list):
            return VBAArray([(1, len(argument))], items=[*map(_as_excel_passes, argument)])
        items = [
            _as_excel_passes(item) for column in zip(*argument, strict=True) for item in column
        ]
        return VBAArray([(1, len(argument)), (1, len(argument[0]))], items=items)
    if argument is None:
        return EMPTY
    return float(argument) if type(argument) is int else argument


def _link_sources(book, kind):
    links = getattr(book, "links", [])
    return VBAArray([(1, len(links))], items=list(links)) if links else EMPTY


def _change_link(book, old, new, kind):
    if getattr(book, "refuses_links", False) or any(s.protection for s in book.sheets_):
        raise VBARuntimeError(1004, "Method 'ChangeLink' of object '_Workbook' failed")
    book.links = [new if link == old else link for link in book.links]


def _save_copy(book, path):
    shutil.copyfile(book.vba_get("FullName"), path)


def _calculate_full(application):
    application.full_calculations += 1


def _supply(owner, name, getter, *parameters):
    kind = "method" if parameters else "property"
    owner._vba_members[name.lower()] = MemberSpec(name, kind, getter, parameters=parameters)


def _add_workbook(books, template, add=Workbooks.Add):
    return books.Open(Filename=template) if isinstance(template, str) else add(books, template)


_supply(Workbook, "IsAddin", lambda book: getattr(book, "is_addin", False))
_supply(Workbook, "FileFormat", lambda book: VBAInt(getattr(book, "format_number", 51)))
_supply(Workbook, "LinkSources", _link_sources, "Type")
_supply(Workbook, "ChangeLink", _change_link, "Name", "NewName", "Type")
_supply(Workbook, "SaveCopyAs", _save_copy, "Filename")
_supply(Workbooks, "Add", _add_workbook, "Template")
_supply(Application, "ProtectedViewWindows", lambda excel: Counted(excel.protected_views))
_supply(Application, "Visible", lambda excel: excel.shown)
_supply(ColumnsOf, "AutoFit", lambda block: EMPTY)
_supply(Application, "GetSaveAsFilename", lambda excel, *_: excel.chosen_file, "Name", "Filter")
_supply(Application, "CalculateFull", _calculate_full)
