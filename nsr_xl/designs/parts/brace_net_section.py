"""The reduced section at a seismic brace's end, and the two plates that may reinforce it."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row, Steel
from nsr_xl.designs.parts.ductile_brace import Brace, Demands
from nsr_xl.designs.parts.fillets import check_fillet_limits, check_fillets, choose_fillet
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import PI, Condition, Expr, minimum, otherwise, when
from nsr_xl.provisions.elements.plates import tension_rupture
from nsr_xl.provisions.elements.shear_lag import shear_lag, shear_lag_tube
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS
from nsr_xl.provisions.seismic.braces import brace_reinforcement_force
from nsr_xl.provisions.seismic.materials import rt, ry_plate
from nsr_xl.provisions.tension.members import tension
from nsr_xl.provisions.welds.base_metal import weld_base_metal
from nsr_xl.provisions.welds.limits import weld_min_length

NAME = ("Reinforcement", "Refuerzo")
_WALLS = {"I": "tw", "round-bar": "D"}


class Reinforcement(NamedTuple):
    """Two plates `b` by `t`, in use only where `present` holds. `Ar`, of both, is else 0."""

    present: Condition
    steel: Steel
    b: Row
    t: Row
    Ar: Row


def check_reinforcement(design: Design, brace: Brace, FEXX: Row | None = None) -> Reinforcement:
    """Its inputs, and the fillets that develop it on each side of the reduced section."""
    about = ("Two plates reinforce the net section", "Dos placas refuerzan la sección neta")
    present = design.flag("reinforced", about, True).is_("yes")
    with design.only(present):
        steel = design.steel(
            "reinforcement_steel", ("Reinforcement: steel", "Refuerzo: acero"), "A572-50", "r"
        )
        grade = design.inputs[-1]
        b = design.quantity(
            "b_reinforcement",
            "br",
            ("Width of each plate", "Ancho de cada placa"),
            DISTANCE,
            "60 mm",
        )
        t = design.quantity(
            "t_reinforcement",
            "tr",
            ("Thickness of each plate", "Espesor de cada placa"),
            THICKNESS,
            "10 mm",
        )
        about = (
            "Welded length on each side of the section",
            "Longitud soldada a cada lado de la sección",
        )
        L = design.quantity("L_reinforcement", "Lr", about, DISTANCE, "150 mm")
        with design.only(brace.system.is_("PAC-DES")):
            name = ("Reinforcement: yield stress", "Refuerzo: esfuerzo de fluencia")
            design.at_least(name, steel.Fy, brace.steel.Fy, {"NSR-10": "F.3.6.2.5.2"})
        about = ("Reinforcement: Ry", "Refuerzo: Ry")
        Ry = design.result("Ryr", about, Call(ry_plate, grade))
        about = ("Expected strength of one plate", "Resistencia esperada de una placa")
        Tr = design.result("Tr", about, Call(brace_reinforcement_force, b * t, steel.Fy, Ry))
        fillet = choose_fillet(design, "6 mm", FEXX, name=NAME, mark="r", suffix="_reinforcement")
        check_fillets(design, fillet, Tr, L, loading="end")
        wall = design.dimension(
            brace.section,
            "t",
            "tb",
            ("Brace: thickness", "Riostra: espesor"),
            {shape: key for shape, key in _WALLS.items() if shape in brace.section.words},
        )
        check_fillet_limits(design, fillet, (t, wall), edge=t)
        name = fillet.says("least length of weld", "longitud mínima de soldadura")
        design.at_least_of("Lwr,min", name, L, Call(weld_min_length, fillet.w, spacing=b))
        name = ("Reinforcement within the brace's length", "El refuerzo cabe en la riostra")
        design.at_most(name, L, brace.L / 2, GEOMETRY)
        name = (
            "Brace: shear at the reinforcement's welds",
            "Riostra: cortante en los filetes del refuerzo",
        )
        design.check(
            name, Tr, design.result("Rmr", name, Call(weld_base_metal, wall, 2 * L, *brace.steel))
        )
    about = ("Area of the reinforcement", "Área del refuerzo")
    Ar = design.cases("Ar", about, when(present, 2 * b * t), otherwise(0 * brace.A))
    design.may_relieve(
        "the welds develop the plates, F.3.6.2.5.2(3)", "t_reinforcement", "reinforcement_steel"
    )
    return Reinforcement(present, steel, b, t, Ar)


def slotted_tube(
    design: Design, brace: Brace, plates: Reinforcement, slot: Expr, Lw: Expr
) -> tuple[Row, Row]:
    """An and U of a tube welded over `Lw` to a gusset in the plane of its depth."""
    section, is_box = brace.section, brace.section.is_("box")
    t = design.dimension(section, "t", "t")
    H = design.dimension(
        section, "d", "H", ("Side in the gusset's plane", "Lado en el plano de la cartela")
    )
    about = ("Side across the gusset", "Lado normal a la cartela")
    B = design.dimension(section, "D", "B", about, {"box": "B"})
    design.require(
        slot < B - 2 * t, "The slot fits within the tube", "La ranura cabe dentro del tubo"
    )
    An = design.let(
        "An,t", ("Net area at the slots", "Área neta en las ranuras"), brace.A - 2 * t * slot
    )
    with design.only(is_box):
        about = ("Shear lag of a rectangular tube", "Rezago de cortante de un tubo rectangular")
        box = design.result("U,c", about, Call(shear_lag_tube, Lw, H, B))
    with design.only(~is_box):
        about = ("Shear lag of a round tube", "Rezago de cortante de un tubo circular")
        round_ = design.result("U,o", about, Call(shear_lag_tube, Lw, H))
    with design.only(plates.present):
        name = ("Reinforcement within the tube's face", "El refuerzo cabe en la cara del tubo")
        design.at_most(name, plates.b, H - 4 * t, GEOMETRY)
        about = ("Centroid of half the tube", "Centroide de medio tubo")
        half = design.cases(
            "xt", about, when(is_box, (B**2 + 2 * B * H) / (4 * (B + H))), otherwise(B / PI)
        )
        moment = An * half + plates.Ar * (B + plates.t) / 2
        x = design.let(
            "xr",
            ("Centroid of half the tube with its plate", "Centroide de medio tubo con su placa"),
            moment / (An + plates.Ar),
        )
        about = ("Shear lag with the reinforcement", "Rezago de cortante con el refuerzo")
        reinforced = design.result("U,r", about, Call(shear_lag, x, Lw))
    about = ("Shear lag factor of the tube", "Factor de rezago de cortante del tubo")
    return An, design.let("U,t", about, minimum(box, round_, reinforced))


def check_net_section(
    design: Design, brace: Brace, demands: Demands, An: Expr, U: Expr, plates: Reinforcement
) -> None:
    """`An` is the brace's own net area, and `U` is of the section with its reinforcement."""
    Fy, Fu = brace.steel
    design.require(An <= brace.A, "An does not exceed Ag", "An no supera a Ag")
    Ae = design.let("Ae", ("Effective net area", "Área neta efectiva"), U * (An + plates.Ar))
    name = ("Brace: tension", "Riostra: tensión")
    call = Call(tension, brace.A, minimum(Ae, brace.A), Fy, minimum(Fu, plates.steel.Fu))
    design.check(name, brace.Tu, design.result("Tc", name, call))
    with design.only(brace.system.is_("PAC-DES")):
        name = ("Effective net area against the gross", "Área neta efectiva frente a la bruta")
        design.check(name, brace.A, Ae, {"NSR-10": "F.3.6.2.5.2"})
    with design.only(brace.system.is_("PAC-DMI")):
        about = ("Expected over specified tensile strength", "Rotura esperada entre especificada")
        Rt = design.result("Rt", about, Call(rt, brace.section, brace.grade))
        Fue = design.cases(
            "Fue",
            (
                "Rt Fu, where the brace's own yield is the demand",
                "Rt Fu, si la solicitación es su propia fluencia",
            ),
            when(demands.Tu >= 0.9999 * demands.Te, Rt * Fu),
            otherwise(Fu),
            clause={"NSR-10": "F.3.1.4.2"},
        )
        name = ("Rupture of the net section", "Rotura de la sección neta")
        call = Call(tension_rupture, Ae, minimum(Fue, plates.steel.Fu))
        design.check(name, demands.Tu, design.result("Tn", name, call))
    design.may_relieve(
        "once the demand is the brace's own yield, Rt counts, F.3.1.4.2", "Pu_amplified"
    )
