"""The member's own strength: yielding and rupture, or a rod's thread."""

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts.member_ends import SLOT_CLEARANCE
from nsr_xl.designs.tension_member.bolted import Bolted
from nsr_xl.designs.tension_member.member import TUBES, Member
from nsr_xl.designs.tension_member.welded import Welded
from nsr_xl.equations import maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.strength import bolt_tension
from nsr_xl.provisions.elements.shear_lag import shear_lag, shear_lag_plate, shear_lag_tube
from nsr_xl.provisions.tension.members import tension
from nsr_xl.provisions.tension.welded import tension_welded_area


def check_strength(design: Design, member: Member, x: Row, bolted: Bolted, welded: Welded) -> None:
    end, Ag, t = member.end, member.Ag, member.ply.t
    design.part("5", ("Yielding and rupture", "Fluencia y rotura"))
    with design.only(~end.is_("threaded")):
        holes = member.m * bolted.lines * bolted.pattern.bolts.wh
        An = design.cases(
            "An",
            ("Net area", "Área neta"),
            when(end.is_("bolted"), Ag - holes * t),
            when(member.section.is_(*TUBES), Ag - 2 * (member.gusset.t + SLOT_CLEARANCE) * t),
            otherwise(Ag),
        )
        U = _shear_lag(design, member, x, bolted, welded)
    with design.only(end.is_("welded")):
        about = ("Effective area of a welded end", "Área efectiva de un extremo soldado")
        capped = design.result("Aew", about, Call(tension_welded_area, U * An, welded.area))
    Ae = design.cases(
        "Ae",
        ("Effective net area", "Área neta efectiva"),
        when(end.is_("bolted"), U * An),
        when(end.is_("welded"), capped),
        otherwise(Ag),
    )
    name = member.ply.says("yielding or rupture", "fluencia o rotura")
    call = Call(tension, Ag, Ae, *member.ply.steel)
    design.check(name, member.Pu, design.result("Pc", name, call, True))
    with design.only(end.is_("threaded")):
        name = Text("Rod: rupture at the thread", "Varilla: rotura en la rosca")
        thread = Call(bolt_tension, member.b, "rod-N", Fu=member.ply.steel.Fu)
        design.check(name, member.Pu, design.result("Pt", name, thread, ["Fnt", "Rn"]))


def _shear_lag(design: Design, member: Member, x: Row, bolted: Bolted, welded: Welded) -> Row:
    section, b, is_bolted = member.section, member.b, member.end.is_("bolted")
    is_bar = section.is_("flat-bar")

    def factor(symbol: str, en: str, es: str, call: Call) -> Row:
        return design.result(symbol, (f"Shear lag: {en}", f"Rezago de cortante: {es}"), call)

    with design.only(member.is_eccentric):
        about = ("Length of the connection", "Longitud de la conexión")
        length = design.cases("l", about, when(is_bolted, bolted.lb), otherwise(welded.Lw))
        factors = [factor("Uo", "open section", "sección abierta", Call(shear_lag, x, length))]
    # Welds shorter than the width have no factor, and fail their own check.
    Lw = maximum(welded.Lw, b)
    with design.only(is_bar & ~is_bolted):
        factors.append(factor("Up", "welded bar", "platina soldada", Call(shear_lag_plate, b, Lw)))
    with design.only(section.is_("box")):
        call = Call(shear_lag_tube, Lw, b, welded.B)
        factors.append(U := factor("Ur", "rectangular tube", "tubo rectangular", call))
        name = ("Welds as long as the tube is deep", "Filetes tan largos como la altura")
        design.at_least(name, welded.Lw, b, U)
    with design.only(section.is_("tube")):
        factors.append(
            U := factor("Uc", "round tube", "tubo circular", Call(shear_lag_tube, Lw, b))
        )
        name = ("Welds as long as the diameter", "Filetes tan largos como el diámetro")
        design.at_least(name, welded.Lw, b, U)
    about = ("Shear lag factor", "Factor de rezago de cortante")
    return design.cases("U", about, when(is_bar & is_bolted, 1), otherwise(minimum(*factors)))
