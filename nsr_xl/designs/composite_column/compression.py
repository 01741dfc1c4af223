"""The composite column's strength in compression, filled or encased."""

from typing import NamedTuple

from nsr_xl.designs.composite_column.inputs import Column
from nsr_xl.designs.model import Call, Curve, Design, Polyline, Row
from nsr_xl.equations import maximum, otherwise, when
from nsr_xl.provisions.composite.columns import encased_compression, filled_compression

AVAILABLE = ("Available compression", "Compresión disponible")
CLAUSE = {"NSR-98": "F.2.9.2.2", "NSR-10": "F.2.9.2.1.2, F.2.9.2.2.2", "IMCA": "AISC 360-10 I2"}
STEPS = {
    "Ac": ("Area of concrete", "Área de concreto"),
    "Fmy": ("Modified yield stress", "Esfuerzo de fluencia modificado"),
    "Em": ("Modified modulus", "Módulo modificado"),
    "λc": ("Slenderness parameter", "Parámetro de esbeltez"),
    "Pno": ("With no length effects", "Sin efectos de longitud"),
    "EIeff,x": ("Effective stiffness, x", "Rigidez efectiva, x"),
    "EIeff,y": ("Effective stiffness, y", "Rigidez efectiva, y"),
    "Pe": ("Elastic buckling load", "Carga de pandeo elástico"),
    "Pn": ("Nominal strength", "Resistencia nominal"),
}
WALL = {
    "t,min": ("Least wall", "Espesor mínimo de pared"),
    "λ": ("Slenderness of the wall", "Esbeltez de la pared"),
    "λp": ("Limit of a compact wall", "Límite de pared compacta"),
}


class Either(NamedTuple):
    """A quantity that has one row for each kind of column."""

    encased: Row
    filled: Row

    def in_use(self, design: Design, column: Column, symbol: str, about: tuple[str, str]) -> Row:
        cases = when(column.is_encased, self.encased), otherwise(self.filled)
        return design.cases(symbol, about, *cases)


class Strength(NamedTuple):
    Pc: Row
    Ac: Either
    squash: Either


def check_compression(design: Design, column: Column) -> Strength:
    e, concrete = column.encasement, column.concrete
    longer = maximum(column.KLx, column.KLy)
    KL = design.let("KL", ("The longer length", "La mayor longitud"), longer)
    # Written through KL, so that the chart stretches both lengths together.
    lengths = (column.KLx * KL / longer, column.KLy * KL / longer)
    member = (column.section, column.Fy, *lengths, concrete.fc, concrete.Ec)

    design.part("4.1", ("If filled", "Si es rellena"))
    with design.only(~column.is_encased):
        call = Call(filled_compression, *member, lightweight=concrete.lightweight)
        tube = {step: design.step(call, step, about) for step, about in (WALL | STEPS).items()}
        Pp = design.step(call, "Pp", ("Plastic strength", "Resistencia plástica"))
        filled = design.result("Pc,f", ("Filled column", "Columna rellena"), call)

    design.part("4.2", ("If encased", "Si es revestida"))
    with design.only(column.is_encased):
        whole = (*member, e.B, e.H, e.Asr, e.Fyr)
        light = concrete.lightweight
        call = Call(encased_compression, *whole, Isrx=e.Isrx, Isry=e.Isry, lightweight=light)
        core = {step: design.step(call, step, about) for step, about in STEPS.items()}
        encased = design.result("Pc,e", ("Encased column", "Columna revestida"), call)

    design.part("4.3", ("Strength in compression", "Resistencia a compresión"))
    Pc = Either(encased, filled).in_use(design, column, "Pc", AVAILABLE)
    design.check(("Compression", "Compresión"), column.Pu, Pc, CLAUSE)
    design.chart(
        ("Column curve, with KLx/KLy held", "Curva de la columna, con KLx/KLy fija"),
        ("The longer effective length", "La mayor longitud efectiva"),
        ("Axial force", "Fuerza axial"),
        Curve(AVAILABLE, KL, Pc, longer / 8, 3 * longer, 23),
        Polyline(("Required, Pu", "Requerida, Pu"), [(KL, column.Pu)]),
    )
    return Strength(Pc, Either(core["Ac"], tube["Ac"]), Either(core["Pno"], Pp))
