"""Our toolbar. Calc shows every toolbar file in the profile whose name begins with custom_."""

from __future__ import annotations

from lxml import etree

from nsr_xl.language import Language, Text

_TOOLBAR = "http://openoffice.org/2001/toolbar"
_XLINK = "http://www.w3.org/1999/xlink"
_MACRO = "vnd.sun.star.script:Standard.NsrXl.{}?language=Basic&location=application"
_BUTTONS = {
    "NsrXlExplain": Text("Explain this cell", "Explicar esta celda"),
    "NsrXlRelink": Text("Relink NSR_ formulas", "Revincular fórmulas NSR_"),
}


def toolbar_file(language: Language) -> bytes:
    spaces = {"toolbar": _TOOLBAR, "xlink": _XLINK}
    bar = etree.Element(f"{{{_TOOLBAR}}}toolbar", {f"{{{_TOOLBAR}}}uiname": "NSR"}, nsmap=spaces)
    for macro, label in _BUTTONS.items():
        button = etree.SubElement(bar, f"{{{_TOOLBAR}}}toolbaritem")
        button.set(f"{{{_XLINK}}}href", _MACRO.format(macro))
        button.set(f"{{{_TOOLBAR}}}text", label.to(language))
    return etree.tostring(bar, xml_declaration=True, encoding="UTF-8")
