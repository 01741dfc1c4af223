"""The bracket's group of bolts, or of fillets, with its detailing."""

from typing import NamedTuple

from nsr_xl.designs.eccentric_bracket.joint import ECCENTRICITY, Bracket
from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.parts import bolted_plies, bolts, fillets
from nsr_xl.equations import minimum, otherwise, when
from nsr_xl.provisions.groups.welds import weld_group
from nsr_xl.provisions.kinds import DISTANCE
from nsr_xl.provisions.welds.limits import weld_min_lap

_WELDS = {"C": "C", "two-lines": "dos-líneas", "box": "cajón"}


class Bolted(NamedTuple):
    """`Lev` and `Leh` are the plate's edge distances, and `Les` the support's."""

    pattern: bolts.Pattern
    Lev: Row
    Leh: Row
    Les: Row
    strength: Row


class Welded(NamedTuple):
    """`b` is the plate's lap on the flange."""

    layout: Option
    b: Row
    fillet: fillets.Fillet
    strength: Row


def check_bolted(design: Design, bracket: Bracket) -> Bolted:
    plate, support, Ru = bracket.plate, bracket.support, bracket.Ru
    design.part("2", ("Bolt group", "Grupo de pernos"))
    bolt = bolts.choose_bolts(design, "7/8 in")
    pattern = bolts.choose_pattern(design, bolt, 4, "75 mm", 2, "140 mm")
    edges = bolted_plies.choose_edges(design)
    about = plate.says("bolts to the back edge", "de los pernos al borde posterior")
    Leh = design.quantity("Leh", "Leh", about, DISTANCE, "45 mm")
    about = support.says("least edge distance", "menor distancia al borde")
    Les = design.quantity("Le_support", "Les", about, DISTANCE, "55 mm")
    about = plate.says("bolts to top and bottom", "a bordes superior e inferior")
    Lev = design.let("Lev", about, (bracket.h - pattern.length) / 2)
    design.require(
        (Lev > 0) & (pattern.spread + 2 * Les <= bracket.room),
        "The bolts lie on the plate and on the flange",
        "Los pernos caben en la platina y en la aleta",
    )
    closest = bolts.check_spacing(design, pattern, minimum(plate.t, support.t))
    bolted_plies.check_least_edge(design, bolt, (Lev, Leh, Les), edges)
    bolted_plies.check_greatest_edge(design, plate, (Lev, Leh))

    rv = bolts.shear_strength(design, bolt, plate.t + support.t)
    rp = bolted_plies.worst_hole(design, plate, bolt, (Lev, Leh), closest)
    rs = bolted_plies.worst_hole(design, support, bolt, (Les,), closest)
    e = design.let("e", ECCENTRICITY, bracket.a + pattern.spread / 2)
    C = bolts.effective_number(design, pattern, e, method=bracket.analysis)
    bolts.check_bolt_shear(design, bolt, Ru, C, rv)
    for ply, r in ((plate, rp), (support, rs)):
        design.check(ply.says("bearing", "aplastamiento"), Ru, C * r, r)
    name = ("Strength of the bolt group", "Resistencia del grupo de pernos")
    return Bolted(pattern, Lev, Leh, Les, design.let("Rb", name, C * minimum(rv, rp, rs)))


def check_welded(design: Design, bracket: Bracket) -> Welded:
    plate, support, Ru = bracket.plate, bracket.support, bracket.Ru
    design.part("3", ("Weld group", "Grupo de soldaduras"))
    layout = design.choice("weld_pattern", ("Fillets", "Filetes"), _WELDS, "C")
    about = ("Lap of the plate on the flange", "Traslapo de la platina en la aleta")
    b = design.quantity("b_weld", "b", about, DISTANCE, "150 mm")
    design.require(b <= bracket.room, "The lap lies on the flange", "El traslapo cabe en la aleta")
    fillet = fillets.choose_fillet(design, "8 mm")
    about = ("Thinner edge that is welded", "Borde soldado más delgado")
    both = otherwise(minimum(plate.t, support.t))
    edge = design.cases("tb", about, when(layout.is_("C"), plate.t), both)
    fillets.check_fillet_limits(design, fillet, (plate.t, support.t), edge=edge)
    name = ("Least lap", "Traslapo mínimo")
    design.at_least_of("b,min", name, b, Call(weld_min_lap, plate.t, support.t))

    lines, size = fillets.Lines(layout, bracket.h, b), (fillet.w, fillet.FEXX)
    centred = Call(weld_group, *lines, *size, 0, method="elastic", loading="distributed")
    Lw = design.step(centred, "Lw")
    about = ("Centroid, from the back edge", "Centroide, desde el borde posterior")
    e = design.let("e", ECCENTRICITY, bracket.a + b - design.step(centred, "xc", about))
    metal, Le = fillets.check_fillet_group(design, fillet, Ru, lines, e, method=bracket.analysis)
    bases = [fillets.check_base_metal(design, ply, Ru, minimum(Le, Lw)) for ply in (plate, support)]
    about = ("Strength of the weld group", "Resistencia del grupo de soldaduras")
    least = minimum(*(check.strength for check in (metal, *bases)))
    return Welded(layout, b, fillet, design.let("Rf", about, least))
