"""Every mode of an anchorage in shear, and shear with tension."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts.anchorage import BAR_DIAMETER, Anchorage, appendix
from nsr_xl.equations import Condition, minimum
from nsr_xl.provisions.anchors.breakout import anchor_pryout
from nsr_xl.provisions.anchors.reinforcement import anchor_reinforcement
from nsr_xl.provisions.anchors.shear_breakout import anchor_shear_breakout
from nsr_xl.provisions.anchors.steel import anchor_shear
from nsr_xl.provisions.anchors.verdict import anchor_interaction, anchor_strength
from nsr_xl.provisions.kinds import COUNT

_EDGE_BARS = {"cracked": "fisurado", "bar": "barra", "stirrups": "estribos"}


class Shear(NamedTuple):
    """The magnitudes along each axis, and their resultant."""

    Vx: Row
    Vy: Row
    V: Row


class Ties(NamedTuple):
    """`strength` is n/a unless the flag `are_used` is yes."""

    are_used: Option
    strength: Row


def check_ties(design: Design, anchorage: Anchorage, V: Row) -> Ties:
    about = ("Ties replace the breakout in shear", "Estribos sustituyen el arrancamiento")
    used = design.flag("shear_ties", about, True)
    with design.only(used.is_("yes")):
        about = ("Legs each way, at the pedestal's top", "Ramas en cada dirección, en la corona")
        n = design.quantity("n_legs", "ne", about, COUNT.between(2, 40), 6)
        about = ("Diameter of the ties", "Diámetro de los estribos")
        db = design.quantity("d_ties", "de", about, BAR_DIAMETER, "3/8 in")
        name = ("Anchor reinforcement in shear", "Refuerzo del anclaje a cortante")
        call = appendix(anchor_reinforcement, n, db, anchorage.fy_bars)
        strength = design.result("φVr", name, call)
        design.check(name, V, strength)
    return Ties(used, strength)


def check_shear(
    design: Design, anchorage: Anchorage, shear: Shear, ties: Ties, nv: Row, all_bear: Condition
) -> Row:
    """`nv` anchors bear: all, or else two at the loaded edge. Returns their design strength."""
    a, V = anchorage.anchors, shear.V
    call = appendix(anchor_shear, a.d, *a.steel, True, nv, brittle=anchorage.brittle)
    name = ("Anchors: steel in shear", "Anclajes: acero a cortante")
    steel = design.result("φVsa", name, call, ["Vsa"])
    design.check(name, V, steel)

    def pryout(mark: str, en: str, es: str) -> Row:
        group = {"g": anchorage.whole, "x": anchorage.row, "y": anchorage.side}[mark]
        call = appendix(anchor_pryout, anchorage.fc, anchorage.hef, *group, anchorage.seismic)
        return design.result(f"φVcp,{mark}", (f"Pryout of {en}", f"Cabeceo de {es}"), call)

    whole = pryout("g", "all the anchors", "todos los anclajes")
    with design.only(~all_bear):
        row, side = pryout("x", "one row", "una fila"), pryout("y", "one side", "un costado")
    name = ("Anchors: concrete pryout", "Anclajes: desprendimiento por cabeceo")
    pried = design.let("φVcp", name, minimum(whole, row, side))
    design.check(name, V, pried, whole)
    with design.only(ties.are_used.is_("no")):
        breakout = _check_breakout(design, anchorage, shear, all_bear)

    with design.only(V > 0):
        weakest = minimum(pried, ties.strength, breakout)
        call = appendix(
            anchor_strength, steel, weakest, anchorage.seismic, brittle=anchorage.brittle
        )
        about = (
            "Design strength of the anchors in shear",
            "Resistencia de los anclajes a cortante",
        )
        Vc = design.result("Vc", about, call)
        with design.only(anchorage.seismic.is_("yes")):
            name = ("Anchors: shear, with the ductility rule", "Anclajes: cortante, con ductilidad")
            design.check(name, V, Vc)
    return Vc


def check_interaction(design: Design, Ta: Row, V: Row, Nc: Row, Vc: Row) -> None:
    with design.only((Ta > 0) & (V > 0)):
        name = ("Anchors: tension with shear", "Anclajes: tensión con cortante")
        ratio = design.result("rNV", name, appendix(anchor_interaction, Ta, V, Nc, Vc))
        design.check(name, ratio, 1)


def toward_both_edges(design: Design, shear: Shear, x: Row, y: Row, name: tuple[str, str]) -> Row:
    """The check of a mode with a strength along each axis. The two ratios add."""
    with design.only(shear.V > 0):
        strength = design.let("φVcb", name, shear.V / (shear.Vx / x + shear.Vy / y))
        design.check(name, shear.V, strength)
    return strength


def _check_breakout(design: Design, anchorage: Anchorage, shear: Shear, all_bear: Condition) -> Row:
    about = (
        "At the edge: nothing (cracked), a No. 4 bar, or that and stirrups at 100 mm",
        "En el borde: nada (fisurado), una barra No. 4, o además estribos a 100 mm",
    )
    cracking = design.choice("edge_bars", about, _EDGE_BARS, "cracked")
    strengths = []
    for axis, group in (("x", anchorage.whole), ("y", anchorage.whole.turned())):
        found = []
        for sharing, applies, mark in (("front", ~all_bear, "1"), ("equal", all_bear, "g")):
            call = appendix(
                anchor_shear_breakout,
                *(anchorage.fc, anchorage.hef, *group),
                *(anchorage.anchors.d, anchorage.ha, anchorage.seismic),
                sharing=sharing,
                cracking=cracking,
                supplementary=anchorage.supplementary,
            )
            with design.only(applies):
                for step, en, es in (
                    ("AVc,x1", "front row's projected area", "área proyectada de la fila frontal"),
                    ("Vb,x1", "basic strength", "resistencia básica"),
                ):
                    about = (f"Along {axis}: {en}", f"En {axis}: {es}")
                    design.step(call, step, about, f"{step[:-2]}{axis}{mark}")
                about = (f"Along {axis}: breakout", f"En {axis}: arrancamiento")
                found.append(design.result(f"φVcb,{axis}{mark}", about, call))
        about = (f"Breakout under Vu{axis}", f"Arrancamiento con Vu{axis}")
        strengths.append(design.let(f"φVcb,{axis}", about, minimum(*found)))
    name = ("Anchors: concrete breakout in shear", "Anclajes: arrancamiento por cortante")
    return toward_both_edges(design, shear, strengths[0], strengths[1], name)
