"""The beam's welds to the end plate."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.moment_end_plate.plate import EndPlate
from nsr_xl.designs.parts import fillets
from nsr_xl.designs.parts.fillets import Fillet
from nsr_xl.designs.parts.moment_joint import Joint
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.equations import ANGLE, Expr, const, minimum
from nsr_xl.provisions.elements.plates import plate_yield
from nsr_xl.provisions.groups.welds import weld_group
from nsr_xl.provisions.moment_connections.end_plates import end_plate_weld_force

FLANGE_WELDS = {"fillets": "filetes", "complete penetration": "penetración completa"}


class Welds(NamedTuple):
    """`flange` is not in use with complete penetration."""

    web: Fillet
    flange: Fillet


def check_welds(design: Design, joint: Joint, plate: EndPlate, Vu: Row, Ff: Row) -> Welds:
    web = fillets.choose_fillet(design, "8 mm", name=("Web", "Alma"), mark="w", suffix="_web")
    _check_web(design, joint, plate, web, Vu)
    with design.only(~joint.is_ductile):
        about = ("Weld of the flanges", "Soldadura de las aletas")
        kind = design.choice("flange_weld", about, FLANGE_WELDS, "fillets")
    with design.only(kind.is_("fillets")):
        beam, name = joint.beam, ("Flange", "Aleta")
        flange = fillets.choose_fillet(
            design, "10 mm", web.FEXX, name=name, mark="f", suffix="_flange"
        )
        about = flange.says("force on its fillets", "fuerza en sus filetes")
        Ru = design.result(
            "Ruf", about, Call(end_plate_weld_force, beam.section, beam.steel.Fy, Ff)
        )
        strength = _across(design, flange, beam.bf - beam.tw / 2, beam.tf)
        design.check(flange.says("weld metal", "metal de soldadura"), Ru, strength)
        fillets.check_fillet_limits(design, flange, (beam.tf, plate.ply.t))
    return Welds(web, flange)


def _check_web(design: Design, joint: Joint, plate: EndPlate, fillet: Fillet, Vu: Row) -> None:
    beam = joint.beam
    about = fillet.says(
        "length beside the bolts in tension", "longitud junto a los pernos a tensión"
    )
    Lt = design.let("Lt", about, plate.pfi + plate.pb + 2 * plate.bolts.d)
    about = fillet.says("strength of that length", "resistencia de esa longitud")
    Tw = design.result("Tw", about, Call(plate_yield, Lt * beam.tw, beam.steel.Fy))
    name = fillet.says("fillets develop it in tension", "los filetes la desarrollan a tensión")
    strength = _across(design, fillet, Lt, beam.tw)
    design.at_least(name, strength, Tw, strength)
    about = fillet.says("length that carries the shear", "longitud que lleva el cortante")
    Lv = design.let("Lv", about, minimum(beam.d / 2 - beam.tf, beam.d - 2 * beam.tf - Lt))
    fillets.check_fillets(design, fillet, Vu, Lv)
    fillets.check_base_metal(design, Ply(("Web", "Alma"), "w", beam.tw, beam.steel), Vu, Lv)
    fillets.check_fillet_limits(design, fillet, (beam.tw, plate.ply.t))


def _across(design: Design, fillet: Fillet, L: Expr, t: Expr) -> Row:
    call = Call(weld_group, "two-lines", L, t, fillet.w, fillet.FEXX, 0, const(90, ANGLE))
    about = fillet.says("two fillets, loaded across", "dos filetes, con carga transversal")
    return design.result(f"Rt{fillet.mark}", about, call)
