"""An I shape under a concentrated force or a beam's moment, with stiffeners and panel zone."""

from nsr_xl.designs.concentrated_forces.loads import Force, choose_force
from nsr_xl.designs.concentrated_forces.reinforcement import (
    check_panel,
    check_stiffeners,
    choose_reinforcement,
)
from nsr_xl.designs.concentrated_forces.scope import state_scope
from nsr_xl.designs.concentrated_forces.sketch import draw
from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.model.choices import FILLETS, PLATES
from nsr_xl.designs.parts import loaded_member as local
from nsr_xl.designs.parts.loaded_member import LimitState, Member
from nsr_xl.designs.parts.stiffeners import pair_volume
from nsr_xl.equations import Condition, maximum, minimum, otherwise, when
from nsr_xl.provisions.concentrated_forces.buckling import web_sidesway, web_sidesway_yield_ratio
from nsr_xl.provisions.kinds import BENDING, SPAN
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Concentrated forces on an I shape", "Fuerzas concentradas en un perfil I"),
        (
            "Flange, web, stiffeners and panel zone, under a force or a moment connection.",
            "Aleta, alma, rigidizadores y zona de panel, bajo una fuerza o conexión a momento.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    member = _member(design)
    force = choose_force(design, member)
    plates = choose_reinforcement(design, force)
    states = _limit_states(design, member, force)
    with design.only(~plates.is_stiffened):
        local.check_unstiffened(design, force.Ru, states)
    with design.only(force.loading.is_("compression")):
        Rsw = _sidesway(design, member, force, plates.is_stiffened)
    with design.only(plates.is_stiffened):
        design.part("6", ("Stiffeners", "Rigidizadores"))
        # A web that would sway carries nothing. The minimum passes over a strength that is n/a.
        Rc = design.cases(
            "Rc",
            ("Share of the flange and web", "Aporte de la aleta y el alma"),
            when(minimum(Rsw, force.Ru) < force.Ru, 0),
            otherwise(local.least_strength(states)),
        )
        pair, fillet = check_stiffeners(design, member, force, plates.steel, Rc)
    with design.only(force.is_joint):
        td = check_panel(design, member, force, plates)

    doubler = maximum(td, 0) * member.h * maximum(force.beams.dm, 0)
    design.sizes(
        pair_volume(pair, fillet) + doubler, {td: PLATES, pair.ts: PLATES, fillet.w: FILLETS}
    )
    design.figure(290, lambda drawing: draw(drawing, force, plates, pair))
    state_scope(design)
    return design


def _member(design: Design) -> Member:
    design.part("1", ("The loaded member", "El miembro cargado"))
    about = ("Beam or column that takes the force", "Viga o columna que recibe la fuerza")
    section = design.section("section", about, "W14X68", ["I"])
    steel = design.steel("steel", ("Steel", "Acero"), "A992")
    about = ("Force's centre to the nearer end", "Del centro de la fuerza al extremo")
    x = design.quantity("x_end", "x", about, SPAN, "3 m")
    return local.loaded_member(design, section, steel, x)


def _limit_states(design: Design, member: Member, force: Force) -> list[LimitState]:
    design.part("4", ("Flange and web alone", "Aleta y alma sin refuerzo"))
    loading, states = force.loading, []
    with design.only(force.pulls):
        states.append(local.flange_in_bending(design, member))
    with design.only(~loading.is_("compression") | (member.x > member.d)):
        states.append(local.web_in_yielding(design, member, force.N))
    with design.only(loading.is_("compression") & (member.x <= member.d)):
        states.append(local.web_in_yielding(design, member, force.N, reaction=True))
    with design.only(force.pushes):
        states.append(local.web_in_crippling(design, member, force.N))
    with design.only(loading.is_("both flanges", "two beams, gravity")):
        states.append(local.web_in_buckling(design, member))
    return states


def _sidesway(design: Design, m: Member, force: Force, is_stiffened: Condition) -> Row:
    name = ("Web sidesway buckling", "Pandeo lateral del alma")
    design.part("5", name)
    about = ("Both flanges braced at the force", "Ambas aletas arriostradas en la fuerza")
    with design.only(design.flag("braced", about, False).is_("no")):
        about = ("The loaded flange cannot rotate", "La aleta cargada no puede girar")
        restrained = design.flag("restrained", about, True)
        about = ("Unbraced length of either flange", "Mayor longitud de aleta sin arriostrar")
        Lb = design.quantity("Lb", "Lb", about, SPAN.between(100, 300_000), "6 m")
        about = ("Moment in the member, at the force", "Momento del miembro, en la fuerza")
        Mu = design.quantity("Mu", "Mu", about, BENDING, "400 kN-m")
        Sx = design.dimension(m.section, "Sx")
        about = ("Moment over the yield moment", "Momento entre el de fluencia")
        level = design.result("m", about, Call(web_sidesway_yield_ratio, Mu, Sx, m.steel.Fy))
        web = (m.h, m.tw, m.tf, m.bf, Lb, restrained)
        with design.only(level < 1):
            about = ("Strength, before yielding", "Resistencia, antes de la fluencia")
            elastic = design.result("Rse", about, Call(web_sidesway, *web, False))
        with design.only(level >= 1):
            about = ("Strength, after yielding", "Resistencia, tras la fluencia")
            yielded = design.result("Rsy", about, Call(web_sidesway, *web, True))
        clause = {"NSR-98": "F.2.11.1.5", "NSR-10": "F.2.10.10.4", "IMCA": "13.4"}
        Rsw = design.cases("Rsw", name, when(level < 1, elastic), otherwise(yielded), clause=clause)
        # Stiffeners do not help a flange that is free to rotate.
        with design.only(~is_stiffened | restrained.is_("no")):
            design.check(name, force.Ru, Rsw)
    return Rsw
