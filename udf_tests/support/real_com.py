"""Windows' own registry, xlwings' DLL and COM, for the VBA that runs in pyOpenVBA's interpreter.

Values cross as the VARIANTs that VBA makes, which pywin32 cannot build. Windows only.
"""

import ctypes
import itertools
import winreg
from ctypes import POINTER, byref, c_long, c_uint, c_ulong, c_ushort, c_void_p, c_wchar_p
from decimal import Decimal

from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import (
    EMPTY,
    MISSING,
    VBAArray,
    VBADate,
    VBAErrorValue,
    VBAInt,
    VBAObject,
    member,
    method,
)

VT_EMPTY, VT_I4, VT_R8, VT_CY, VT_DATE, VT_BSTR, VT_DISPATCH, VT_ERROR = 0, 3, 5, 6, 7, 8, 9, 10
VT_BOOL, VT_VARIANT, VT_VARIANTS = 11, 12, 0x200C
FIRST_ERROR, PARAMETER_NOT_FOUND = 0x800A0000, 0x80020004
GET_IDS_OF_NAMES, INVOKE = 5, 6  # places in IDispatch's table of methods
METHOD_OR_PROPERTY, ENGLISH = 3, 1033
NO_INTERFACE = bytes(16)

automation = ctypes.WinDLL("oleaut32")
automation.SysAllocString.restype = automation.SafeArrayCreate.restype = c_void_p
kernel = ctypes.WinDLL("kernel32")
kernel.LoadLibraryA.restype = c_void_p


class Payload(ctypes.Union):
    _fields_ = (
        ("pointer", c_void_p),
        ("real", ctypes.c_double),
        ("whole", ctypes.c_int32),
        ("flag", ctypes.c_int16),
        ("currency", ctypes.c_int64),
        ("record", c_void_p * 2),
    )


class Variant(ctypes.Structure):
    _fields_ = (("kind", c_ushort), ("reserved", c_ushort * 3), ("held", Payload))


class Parameters(ctypes.Structure):
    _fields_ = (
        ("arguments", POINTER(Variant)),
        ("names", c_void_p),
        ("count", c_uint),
        ("named", c_uint),
    )


class Failure(ctypes.Structure):
    _fields_ = (
        ("code", c_ulong),
        ("source", c_wchar_p),
        ("description", c_wchar_p),
        ("rest", c_void_p * 5),
    )


def variant(kind, **payload):
    return Variant(kind=kind, held=Payload(**payload))


def to_variant(value):
    if value is EMPTY:
        return variant(VT_EMPTY)
    if value is MISSING:
        return variant(VT_ERROR, whole=PARAMETER_NOT_FOUND)
    match value:
        case VBAArray():
            return variant(VT_VARIANTS, pointer=_safe_array(value))
        case VBAErrorValue():
            return variant(VT_ERROR, whole=FIRST_ERROR + value.number)
        case VBADate():
            return variant(VT_DATE, real=value.serial)
        case bool():
            return variant(VT_BOOL, flag=-value)
        case int():
            return variant(VT_I4, whole=value)
        case float():
            return variant(VT_R8, real=value)
        case Decimal():
            return variant(VT_CY, currency=round(value * 10_000))
        case str():
            return variant(VT_BSTR, pointer=automation.SysAllocString(str(value)))
        case Dispatch():
            value.add_reference()
            return variant(VT_DISPATCH, pointer=value.pointer)
    raise AssertionError(f"an object would cross COM: {value!r}")


def _safe_array(array):
    ranges = [range(low, high + 1) for low, high in array.bounds]
    bounds = (c_long * 4)(*(number for r in ranges for number in (len(r), r.start)))
    made = automation.SafeArrayCreate(VT_VARIANT, len(ranges), bounds)
    for place in itertools.product(*ranges):
        element = to_variant(array.get(list(place)))
        assert not automation.SafeArrayPutElement(
            c_void_p(made), (c_long * 2)(*place), byref(element)
        )
        automation.VariantClear(byref(element))
    return made


def taken(given):
    """The value of a VARIANT, which is released. An object keeps its reference."""
    held = given.held
    if given.kind == VT_DISPATCH:
        return Dispatch(held.pointer)
    value = {
        VT_EMPTY: lambda: EMPTY,
        VT_I4: lambda: VBAInt(held.whole, "Long"),
        VT_R8: lambda: held.real,
        VT_BOOL: lambda: bool(held.flag),
        VT_BSTR: lambda: ctypes.wstring_at(held.pointer) if held.pointer else "",
        VT_VARIANTS: lambda: _flat_array(c_void_p(held.pointer)),
    }[given.kind]()
    automation.VariantClear(byref(given))
    return value


def _flat_array(array):
    assert automation.SafeArrayGetDim(array) == 1, "a reply must be flat"
    low, high = c_long(), c_long()
    automation.SafeArrayGetLBound(array, 1, byref(low))
    automation.SafeArrayGetUBound(array, 1, byref(high))
    items = []
    for place in range(low.value, high.value + 1):
        automation.SafeArrayGetElement(array, byref(c_long(place)), byref(element := Variant()))
        items.append(taken(element))
    return VBAArray([(low.value, high.value)], items=items)


class Dispatch(VBAObject):
    """A COM object, called by name as VBA calls one that is declared `As Object`."""

    def __init__(self, pointer):
        self.pointer = pointer

    @method
    def CallUDF(self, module, function, arguments):
        return self.invoke("CallUDF", module, function, arguments)

    def add_reference(self):
        ctypes.WINFUNCTYPE(c_ulong)(1, "AddRef")(c_void_p(self.pointer))

    def invoke(self, name, *arguments):
        number, result, failure = c_long(), Variant(), Failure()
        status = self._call(GET_IDS_OF_NAMES, NO_INTERFACE, byref(c_wchar_p(name)), 1, ENGLISH,
                            byref(number))  # fmt: skip
        if not status:
            given = (Variant * len(arguments))(*map(to_variant, reversed(arguments)))
            status = self._call(INVOKE, number.value, NO_INTERFACE, ENGLISH, METHOD_OR_PROPERTY,
                                byref(Parameters(given, None, len(given), 0)), byref(result),
                                byref(failure), byref(c_uint()))  # fmt: skip
            for argument in given:
                automation.VariantClear(byref(argument))
        if status:
            raise VBARuntimeError(status, failure.description or f"Automation error {status}")
        return taken(result)

    def _call(self, place, *arguments):
        prototype = ctypes.WINFUNCTYPE(c_long, *[c_void_p] * len(arguments))
        return prototype(place, "IDispatch")(c_void_p(self.pointer), *arguments)


class RealMachine(VBAObject):
    """In the place of `vba_excel.Machine`."""

    def __init__(self):
        ctypes.OleDLL("ole32").CoInitialize(None)
        self.commands = []
        self.library = self.server = None

    @method
    def Setting(self, app, section, name, fallback):
        path = rf"Software\VB and VBA Program Settings\{app}\{section}"
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, path) as key:
            return winreg.QueryValueEx(key, name)[0]

    @method
    def Load(self, path):
        # VBA hands text to a DLL in the system's code page.
        handle = kernel.LoadLibraryA(path.encode("mbcs"))
        self.library = handle and ctypes.WinDLL(path, handle=handle)
        return VBAInt(bool(handle))

    @method
    def Activate(self, command, mode):
        outcome = Variant()
        if self.library.XLPyDLLActivateAuto(byref(outcome), command.encode("mbcs"), int(mode)):
            return taken(outcome)
        if mode == 1:
            self.commands.append(command)
            self.server = taken(outcome)
        return ""

    @member(name="Server")
    def running_server(self):
        return self.server

    def process_id(self):
        asked = self.server.invoke("Eval", "__import__('os').getpid()")
        return int(self.server.invoke("Var", asked))

    def stop(self):
        for command in self.commands:
            self.Activate(command, -1)
