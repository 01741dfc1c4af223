"""The force tables that we read: their columns, axes and signs."""

from __future__ import annotations

from dataclasses import dataclass

from nsr_xl.equations import FORCE, MOMENT
from nsr_xl.language import Text
from nsr_xl.structures.reading.headers import Field, Vocabulary
from nsr_xl.structures.reading.sources import Row

FORCES = {"Pu": FORCE, "Mux": MOMENT, "Muy": MOMENT, "Vux": FORCE, "Vuy": FORCE, "Tu": MOMENT}
MEMBER = Field(
    "unique name,nombre único,frame,member,miembro,barra,elemento,beam,viga,column,columna,brace,"
    "riostra,label,etiqueta,element"
)
_COMBINATION = (
    "load case/combo,combination,load combination,load combo,combo,comb,combinación,"
    "combinación de carga,load case,case,caso de carga,caso,load,carga"
)
_LABELS = {
    "member": MEMBER,
    "combination": Field(f"Output Case,{_COMBINATION},L/C"),
    "case_type": Field("case type,tipo de caso"),
    "step": Field("step type,tipo de paso"),
    "station": Field("station,estación,abscisa,distance,distancia,position,posición,loc,x"),
}


@dataclass(frozen=True)
class Layout(Vocabulary):
    name: Text
    required: tuple[str, ...]
    compression: int
    """The sign of a compressive axial force; for STAAD, at the start node."""
    convention: Text

    def title(self, field: str) -> str:
        return self.fields[field].names.partition(",")[0]


def _fields(**names: str) -> dict[str, Field]:
    return _LABELS | {field: Field(known, FORCES.get(field)) for field, known in names.items()}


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
        "P": Field("P", FORCE),
        "export": Field("unique name,nombre único,frame,output case,load case/combo,case type"),
    }
)


def recognise(row: Row) -> Layout | None:
    """The layout of which `row` is the header."""
    plain = PLAIN.present(row)
    if "member" not in plain:
        return None
    telltales = _TELLTALES.present(row)
    if "joints" in telltales:  # forces on the joints, in global axes
        return None
    if "CSI" in telltales:
        return CSI
    if "STAAD" in telltales:
        return STAAD
    # An export cut down to its axial force keeps its sign, which is not a plain table's.
    if {"P", "export"} <= telltales:
        return CSI
    return PLAIN if plain & {"Pu", "Mux", "Muy"} else None
