"""The add-in's ribbon tab, in Office 2010's customUI format."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from lxml import etree

from nsr_xl.language import Language, Text

NAMESPACE = "http://schemas.microsoft.com/office/2009/07/customui"


class _Control(NamedTuple):
    action: str
    image: str
    label: Text
    tip: Text


_NEW = _Control(
    "NsrOnNew",
    "FileNew",
    Text("New from template", "Nuevo desde plantilla"),
    Text("Open a design sheet as a new workbook.", "Abre una hoja de diseño como libro nuevo."),
)
_EXPLAIN = _Control(
    "NsrOnExplain",
    "FormulaEvaluate",
    Text("Explain this cell", "Explicar esta celda"),
    Text(
        "Show the steps and clauses behind the selected cell, or the cause of its error.",
        "Muestra los pasos y numerales de la celda seleccionada, o la causa de su error.",
    ),
)
_PORTABLE = _Control(
    "NsrOnPortable",
    "FileSaveAs",
    Text("Make portable copy", "Crear copia portátil"),
    Text(
        "Open a copy of this workbook that needs no add-in.",
        "Abre una copia de este libro que no necesita el complemento.",
    ),
)
_REPORT = _Control(
    "NsrOnReport",
    "FileSaveAsPdfOrXps",
    Text("Calculation report", "Memoria de cálculo"),
    Text(
        "Write this workbook's calculation report, as PDF or Word.",
        "Escribe la memoria de cálculo de este libro, en PDF o Word.",
    ),
)
_REFERENCE = _Control(
    "NsrOnReference",
    "FunctionWizard",
    Text("Function reference", "Referencia de funciones"),
    Text(
        "Show every function and its arguments. Needs no network.",
        "Muestra cada función y sus argumentos. No necesita conexión.",
    ),
)
_CHECK = _Control(
    "NsrOnCheck",
    "AcceptInvitation",
    Text("Check installation", "Revisar instalación"),
    Text(
        "Connect to Python again and look for known faults.",
        "Conecta de nuevo con Python y busca fallas conocidas.",
    ),
)
_GROUPS = {
    Text("Design", "Diseño"): (_NEW, _EXPLAIN, _REPORT, _PORTABLE),
    Text("Help", "Ayuda"): (_REFERENCE, _CHECK),
}


def ribbon_xml(templates: Mapping[str, str], language: Language) -> bytes:
    root = etree.fromstring(f'<customUI xmlns="{NAMESPACE}"/>')
    tab = _add(_add(_add(root, "ribbon"), "tabs"), "tab", id="nsrTab", label="NSR")
    for title, controls in _GROUPS.items():
        group = _add(tab, "group", id=f"nsr{title.en}", label=title.to(language))
        for control in controls:
            look = {
                "id": f"id{control.action}",
                "label": control.label.to(language),
                "supertip": control.tip.to(language),
                "imageMso": control.image,
                "size": "large",
            }
            if control is _NEW:
                _add_templates(_add(group, "menu", **look), templates)
            else:
                _add(group, "button", onAction=control.action, **look)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, standalone=True)


def _add_templates(menu: etree._Element, templates: Mapping[str, str]) -> None:
    for place, (name, title) in enumerate(templates.items()):
        _add(menu, "button", id=f"nsrTemplate{place}", label=title, tag=name, onAction=_NEW.action)


def _add(parent: etree._Element, kind: str, **attributes: str) -> etree._Element:
    return etree.SubElement(parent, f"{{{NAMESPACE}}}{kind}", attributes)
