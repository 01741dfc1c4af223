"""The force tables that we read: their columns, axes and signs."""

from __future__ import annotations

import re
from dataclasses import dataclass

from nsr_xl.equations import FORCE, MOMENT
from nsr_xl.language import Text
from nsr_xl.quantities.typed import folded
from nsr_xl.quantities.units import find_unit
from nsr_xl.structures.reading.headers import (
    Column,
    Field,
    Header,
    Vocabulary,
    heading,
    key,
    split_unit,
)
from nsr_xl.structures.reading.sources import Row

FORCES = {"Pu": FORCE, "Mux": MOMENT, "Muy": MOMENT, "Vux": FORCE, "Vuy": FORCE, "Tu": MOMENT}
MEMBER = Field(
    "unique name,nombre único,frame,member,miembro,member no,barra,"
    "elemento,beam,viga,column,columna,brace,"
    "riostra,label,etiqueta,element"
)
_COMBINATION = (
    "load case/combo,combination,load combination,load combo,combo,comb,combinación,"
    "combinación de carga,load case,case,caso de carga,caso,load,carga"
)
LABELS = {
    "member": MEMBER,
    "combination": Field(f"Output Case,caso de salida,{_COMBINATION},L/C"),
    "case_type": Field("case type,tipo de caso"),
    "step": Field("step type,tipo de paso"),
    "station": Field("station,estación,abscisa,distance,distancia,position,posición,loc,x"),
}


# Titles, as `key` writes them, of columns that are plainly not forces.
_HARMLESS = re.compile(
    r"(?:no|num|numero|id|n)?(?:de)?(?:"
    r"stor(?:e)?y|floor|level|piso|nivel|planta|grid|eje|group|grupo|type|tipo|label|etiqueta|mark|"
    r"marca|name|nombre|uniquename|nombreunico|(?:frame)?elem(?:ent|ento)?|frame|member|miembro|"
    r"barra|beam|viga|column|columna|brace|riostra|node|nodo|nudo|joint|step|paso|mode|modo|"
    r"combo?|combination|combinacion|case|caso|lc|row|fila|item|index|indice|qty|quantity|cantidad|"
    r"section|seccion|perfil|material|steel|acero|notes?|notas?|comments?|remarks?|observaciones|"
    r"ratio|dc|dcr|relacion|angle|angulo|guid"
    r")(?:no|number|num|id|i|j)?"
    r"|no|id|num|numero|(?:global|coord|coordenada)?[xyz][ij12]?(?:coor|coord)?|l|length|longitud|"
    r"luz|span|height|altura|elevation|cota|(?:abs|rel)?dist(?:ance|ancia)?|loc|location|ubicacion|"
    r"localizacion|(?:elem)?station|estacion(?:del?elemento|elem)?|kl?[xyz]?|l[xyzb]|cb|ae|ag|area"
)
_BESIDE_A_SECTION = ("fy", "fu")
_LIKE_A_FORCE = re.compile(r"[nmvpq](?:u|ed)?[xyz23]{0,2}(?:max|min|\+)?")
# Words in the titles of a program's other tables, some of which have columns such as P or FX.
_OTHER_TITLE = re.compile(
    r"joint|reac|link|pier|spandrel|shell|area|solid|tendon|strip|wall|hinge|story|diaphragm|"
    r"section|assign|definition|design|overwrite|load|steel|concrete|composite|group|object|"
    r"nudo|nodo|junta|vinculo|muro|rotula|piso|diafragma|seccion|asigna|definicion|diseno|carga|"
    r"acero|concreto|grupo|objeto"
)
_FORCES_TITLE = re.compile(
    r"elementforces(?:column|beam|brace|frame)|fuerzas(?:en|de)(?:los)?elementos?(?:col|vig|rio|arr)"
)


@dataclass(frozen=True, eq=False)
class Layout(Vocabulary):
    name: Text
    required: tuple[str, ...]
    compression: int
    """The sign of a compressive axial force; for STAAD, at the start node."""
    convention: Text
    long = True

    @property
    def is_export(self) -> bool:
        """Whether it is a known program's, which always states its units."""
        return bool(self.required)

    def suspects(self, header: Header) -> list[Column]:
        """Those that may be forces. A unit of force settles it, whatever the column holds."""
        forces = [header.columns[name] for name in FORCES if name in header.columns]
        if len(forces) == len(FORCES) and all(column.unit_text for column in forces):
            return []
        names = {column: key(split_unit(column.title)[0]) for column in header.unread}
        is_list_too = not {"section", "seccion", "perfil"}.isdisjoint(names.values())
        beside = {column.place + 1 for column in forces}  # a title may have been merged over two
        return [
            column
            for column, name in names.items()
            if (name or column.place in beside)
            and not (find_unit(column.unit_text) or _HARMLESS.fullmatch(name))
            and not (is_list_too and name in _BESIDE_A_SECTION)
        ]

    def title(self, field: str) -> str:
        return self.fields[field].names.partition(",")[0]


def _fields(**names: str) -> dict[str, Field]:
    return LABELS | {field: Field(known, FORCES.get(field)) for field, known in names.items()}


CSI = Layout(
    _fields(Pu="P", Mux="M3", Muy="M2", Vux="V2", Vuy="V3", Tu="T"),
    Text("ETABS or SAP2000", "ETABS o SAP2000"),
    ("combination", "Pu", "Mux"),
    -1,
    Text(
        "A negative P is compression. M3 and V2 act on the section's x axis, M2 and V3 on its y.",
        "Un P negativo es compresión. M3 y V2 corresponden al eje x de la sección; M2 y V3, al y.",
    ),
)
STAAD = Layout(
    _fields(
        Pu="Fx,axial force",
        Mux="Mz,moment-z",
        Muy="My,moment-y",
        Vux="Fy,shear-y",
        Vuy="Fz,shear-z",
        Tu="Mx,torsion",
        combination=f"L/C,Output Case,{_COMBINATION}",
        station="Node,nodo,nudo,joint",
    ),
    Text.same("STAAD"),
    ("combination", "station", "Pu", "Mux", "Vux"),  # the shear tells of a load in the span
    1,
    Text(
        "The first row of each pair is the start node, where a positive Fx is compression. "
        "Mz and Fy act on the section's x axis, My and Fz on its y.",
        "La primera fila de cada par es el nodo inicial, donde un Fx positivo es compresión. "
        "Mz y Fy corresponden al eje x de la sección; My y Fz, al y.",
    ),
)
PLAIN = Layout(
    _fields(
        Pu="Pu,P,axial,axial force,fuerza axial,carga axial",
        Mux="Mux,Mx,moment x,momento x,Mu,moment,momento",
        Muy="Muy,My,moment y,momento y",
        Vux="Vux,Vx,Vu,V,shear,cortante",
        Vuy="Vuy,Vy",
        Tu="Tu,T,torsion",
    ),
    Text("plain table", "tabla simple"),
    (),
    1,
    Text(
        "A positive Pu is compression. Vux is the shear that goes with Mux, along the web.",
        "Un Pu positivo es compresión. Vux es el cortante que acompaña a Mux, en el plano del "
        "alma.",
    ),
)
# The names that belong to one program alone.
_TELLTALES = Vocabulary(
    {
        "CSI": Field("M3,M2,V2,V3", MOMENT),
        "STAAD": Field("Fx,Fz,Mz,moment-z", MOMENT),
        "joints": Field("F1", FORCE),
        "not a member": Field("link,pier,spandrel,shell object,hinge,generated hinge,section cut"),
        "P": Field("P", FORCE),
        "export": Field(
            "unique name,nombre único,frame,output case,caso de salida,load case/combo,case type"
        ),
        "CSI's names": Field("unique name,nombre único,story,piso"),
        "user's": Field("member,miembro"),
    }
)


def recognise(row: Row, title: str = "") -> Layout | None:
    """The layout of which `row` is the header."""
    plain = PLAIN.present(row)
    if "member" not in plain:
        return None
    telltales = _TELLTALES.present(row)
    if telltales & {"joints", "not a member"}:
        return None
    is_whole = CSI.present(row) >= {*CSI.required, "station"}
    if is_another_table(row, title) and not is_whole:
        return None
    if "CSI" in telltales:
        return CSI
    if "STAAD" in telltales:
        are_reactions = "CSI's names" in telltales and "station" not in STAAD.present(row)
        return None if are_reactions and "export" in telltales else STAAD
    # An export cut down to its axial force keeps its sign, which is not a plain table's.
    if {"P", "export"} <= telltales:
        return CSI
    # A table whose forces all have unknown names is taken up, so that it is refused.
    names = (key(split_unit(heading(cell))[0]) for cell in row.cells)
    return PLAIN if plain & {*FORCES} or any(map(_LIKE_A_FORCE.fullmatch, names)) else None


def is_forces_title(title: str) -> bool:
    return _FORCES_TITLE.match(folded(title)) is not None


def is_another_table(row: Row, title: str) -> bool:
    """Whether the title is that of a program's table of something other than members' forces."""
    if not _OTHER_TITLE.search(folded(title)) or is_forces_title(title):
        return False
    return "user's" not in _TELLTALES.present(row)


def has_export_columns(header: Header) -> bool:
    titles = [column.title for column in (*header.columns.values(), *header.unread)]
    return "export" in _TELLTALES.present(Row(0, titles))


def may_be_trimmed(header: Header, title: str) -> bool:
    """Whether a plain table's axial force may be an export's, whose compression is negative."""
    axial = header.columns.get("Pu")
    if axial is None or key(split_unit(axial.title)[0]) == "pu":
        return False
    titles = {key(column.title) for column in (*header.columns.values(), *header.unread)}
    theirs = {"story", "piso", "beam", "column", "brace", "label", "steptype", "elemstation"}
    theirs |= {"viga", "columna", "riostra", "etiqueta"} if "station" in header.columns else set()
    return bool(titles & theirs) or is_forces_title(title) or has_export_columns(header)
