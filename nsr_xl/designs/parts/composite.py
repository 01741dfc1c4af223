"""What the composite beam and the composite column share."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.provisions import kinds
from nsr_xl.provisions.composite.materials import concrete_modulus
from nsr_xl.provisions.kinds import DISTANCE, FACTOR

_DENSITY = FACTOR.between(1440, 2500)


class Concrete(NamedTuple):
    fc: Row
    Ec: Row
    lightweight: Option
    density: Row
    """A plain number, in kg/m³."""


class Stud(NamedTuple):
    d: Row
    Hs: Row
    Fu: Row


def ask_concrete(design: Design) -> Concrete:
    strength = ("Strength of the concrete", "Resistencia del concreto")
    fc = design.quantity("f_c", "f'c", strength, kinds.CONCRETE_STRENGTH, "28 MPa")
    density = ("Density, always in kg/m³", "Densidad, siempre en kg/m³")
    wc = design.quantity("density", "wc", density, _DENSITY, 2300)
    lightweight = design.flag("lightweight", ("Lightweight concrete", "Concreto aligerado"), False)
    design.require(
        lightweight.is_("yes") | (wc >= 2000),
        "Light concrete is declared as lightweight",
        "El concreto liviano se declara como aligerado",
    )
    modulus = ("Modulus of the concrete", "Módulo del concreto")
    Ec = design.result("Ec", modulus, Call(concrete_modulus, fc, wc))
    return Concrete(fc, Ec, lightweight, wc)


def ask_stud(design: Design) -> Stud:
    diameter = ("Diameter of a stud", "Diámetro del espigo")
    length = ("Installed length", "Longitud instalada")
    strength = ("Tensile strength of a stud", "Resistencia a tensión del espigo")
    return Stud(
        design.quantity("d_stud", "ds", diameter, DISTANCE.between(6, 32), "19 mm"),
        design.quantity("L_stud", "Hs", length, DISTANCE.between(25, 500), "100 mm"),
        design.quantity("Fu_stud", "Fus", strength, kinds.PRESSURE.between(240, 1300), "450 MPa"),
    )
