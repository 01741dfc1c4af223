"""The composite column, its lengths and its loads."""

from typing import NamedTuple

from nsr_xl.designs.composite_column.encasement import (
    Encasement,
    check_reinforcement,
    encasement_inputs,
)
from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts.composite import Concrete, ask_concrete
from nsr_xl.equations import Condition
from nsr_xl.provisions.kinds import BENDING, LOAD, SIGNED_LOAD, SPAN

LENGTH = SPAN.between(500, 50_000)


class Column(NamedTuple):
    """The encasement is in use only around an I shape."""

    Pu: Row
    Mux: Row
    Muy: Row
    Vu: Row
    KLx: Row
    KLy: Row
    section: Option
    is_encased: Condition
    Fy: Row
    concrete: Concrete
    encasement: Encasement


def column_inputs(design: Design) -> Column:
    def moment(axis: str, default: str) -> Row:
        about = (f"Moment about {axis}, second order", f"Momento en {axis}, de segundo orden")
        return design.quantity(f"Mu{axis}", f"Mu{axis}", about, BENDING, default)

    def length(axis: str) -> Row:
        about = (f"Effective length about {axis}", f"Longitud efectiva respecto a {axis}")
        return design.quantity(f"KL{axis}", f"KL{axis}", about, LENGTH, "4 m")

    design.part("1", ("Loads: factored; service in ASD", "Cargas: mayoradas; de servicio en ASD"))
    Pu = design.quantity("Pu", "Pu", ("Compression", "Compresión"), LOAD, "1500 kN")
    Mux, Muy = moment("x", "60 kN-m"), moment("y", "0 kN-m")
    about = ("Resultant shear", "Cortante resultante")
    Vu = design.quantity("Vu", "Vu", about, SIGNED_LOAD, "30 kN")
    KLx, KLy = length("x"), length("y")

    design.part("2", ("Cross-section", "Sección transversal"))
    about = ("Section: hollow or I", "Perfil: tubular o I")
    section = design.section("section", about, "HSS10X10X3/8", ["box", "tube", "I"])
    Fy = design.steel("steel", ("Steel", "Acero"), "A500-C rect", beside=section).Fy
    concrete, is_encased = ask_concrete(design), section.is_("I")

    design.part("3", ("Encasement, of an I shape only", "Revestimiento, solo de un perfil I"))
    with design.only(is_encased):
        encasement = encasement_inputs(design, section)
        check_reinforcement(design, encasement)
    return Column(Pu, Mux, Muy, Vu, KLx, KLy, section, is_encased, Fy, concrete, encasement)
