"""Every mode of an anchorage in tension, each as a strength of the most loaded anchor."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row, measure
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts.anchorage import BAR_DIAMETER, Anchorage, Group, appendix
from nsr_xl.designs.parts.words import GEOMETRY, says
from nsr_xl.equations import Condition, Expr, maximum, minimum, otherwise, when
from nsr_xl.provisions.anchors.breakout import DEEPEST, anchor_breakout
from nsr_xl.provisions.anchors.heads import (
    anchor_blowout,
    anchor_head_area,
    anchor_hook_pullout,
    anchor_pullout,
)
from nsr_xl.provisions.anchors.reinforcement import (
    anchor_bar_in_cone,
    anchor_bar_length,
    anchor_reinforcement,
)
from nsr_xl.provisions.anchors.steel import anchor_tension
from nsr_xl.provisions.anchors.verdict import anchor_strength
from nsr_xl.provisions.kinds import COUNT, DISTANCE, THICKNESS

_ENDS = {"nut": "tuerca", "heavy nut": "tuerca pesada", "plate": "platina", "hook": "gancho"}
_BAR_ENDS = {"straight": "recta", "spaced": "espaciada", "hook": "gancho"}
_COUNTED = {"NSR-10": "C-D.4.2.2"}


class Share(NamedTuple):
    """What bending one way puts in the most loaded anchor, and whether other rows pull too."""

    T: Expr
    is_spread: Condition


class Pull(NamedTuple):
    """`Ta`, in the most loaded anchor, is the sum of the two shares."""

    Ta: Row
    x: Share
    y: Share


def check_tension(design: Design, anchorage: Anchorage, pull: Pull) -> Row:
    """Returns one anchor's design strength, which is n/a where none is pulled."""
    a, Ta = anchorage.anchors, pull.Ta
    call = appendix(anchor_tension, a.d, *a.steel, brittle=anchorage.brittle)
    name = ("Anchor: steel in tension", "Anclaje: acero a tensión")
    steel = design.result("φNsa", name, call, ["Ase", "futa", "Nsa"])
    design.check(name, Ta, steel)

    end = design.choice("anchor_end", ("Embedded end", "Extremo embebido"), _ENDS, "plate")
    head = _check_end(design, anchorage, end, Ta)
    about = ("Vertical bars replace the cone", "Barras verticales sustituyen el cono")
    reinforced = design.flag("tension_bars", about, True)
    with design.only(reinforced.is_("yes")):
        bars = _check_bars(design, anchorage, Ta)
    with design.only(reinforced.is_("no")):
        cone = _check_breakout(design, anchorage, end, pull)

    with design.only(Ta > 0):
        weakest = minimum(head, bars, cone)
        call = appendix(
            anchor_strength, steel, weakest, anchorage.seismic, brittle=anchorage.brittle
        )
        about = ("Design strength of one anchor in tension", "Resistencia de un anclaje a tensión")
        Nc = design.result("Nc", about, call)
        with design.only(anchorage.seismic.is_("yes")):
            name = ("Anchor: tension, with the ductility rule", "Anclaje: tensión, con ductilidad")
            design.check(name, Ta, Nc)
    return Nc


def _check_end(design: Design, anchorage: Anchorage, end: Option, Ta: Row) -> Row:
    """Pullout and side-face blowout. Returns the lesser, for one anchor."""
    a, fc, seismic = anchorage.anchors, anchorage.fc, anchorage.seismic
    name = ("Anchor: pullout", "Anclaje: extracción por deslizamiento")
    with design.only(end.is_("hook")):
        about = ("Hook, from the shank's inner face", "Gancho, desde la cara interior del vástago")
        eh = design.quantity("hook", "eh", about, DISTANCE.between(10, 2000), "150 mm")
        hook = design.result("φNph", name, appendix(anchor_hook_pullout, fc, a.d, eh, seismic))
        design.check(name, Ta, hook)
    with design.only(end.is_("plate")):
        about = ("End plate over the nut: side", "Platina sobre la tuerca: lado")
        side = design.quantity("b_head", "bh", about, DISTANCE.between(20, 500), "100 mm")
        about = ("End plate: thickness", "Platina: espesor")
        t = design.quantity("t_head", "th", about, THICKNESS, "16 mm")
        covered = 2 * (minimum(anchorage.cx, anchorage.cy) - anchorage.cover)
        about = ("End plates fit, with their cover", "Las platinas caben, con su recubrimiento")
        design.at_most(about, side, maximum(minimum(a.sx, a.sy, covered), a.d), GEOMETRY)
    with design.only(~end.is_("hook")):
        width = design.cases(
            "F",
            ("Width that bears, across flats", "Ancho de apoyo, entre caras"),
            when(end.is_("nut"), 1.5 * a.d),
            when(end.is_("heavy nut"), 1.5 * a.d + measure("1/8 in")),
            otherwise(minimum(side, 1.5 * a.d + 2 * t)),
        )
        about = ("Bearing area of the head", "Área de apoyo de la cabeza")
        Abrg = design.result("Abrg", about, appendix(anchor_head_area, a.d, width))
        head = design.result("φNpn", name, appendix(anchor_pullout, fc, Abrg, seismic))
        design.check(name, Ta, head)
        group = (fc, anchorage.hef, *anchorage.whole, Abrg, seismic)
        call = appendix(anchor_blowout, *group, supplementary=anchorage.supplementary)
        lateral = ("Anchors: side-face blowout", "Anclajes: desprendimiento lateral")
        blowout = design.result("φNsbg", lateral, call)
        design.check(lateral, a.n * Ta, blowout)
    about = ("Least strength at one anchor's end", "Menor resistencia en el extremo de un anclaje")
    return design.let("Nh", about, minimum(a.n * minimum(hook, head), blowout) / a.n)


def _check_bars(design: Design, anchorage: Anchorage, Ta: Row) -> Row:
    about = ("Bars for each anchor, shared with no other", "Barras por anclaje, sin compartir")
    n = design.quantity("n_bars", "nr", about, COUNT.between(1, 12), 2)
    about = ("Diameter of the bars", "Diámetro de las barras")
    db = design.quantity("d_bars", "dr", about, BAR_DIAMETER, "3/4 in")
    about = ("From the anchor to its farthest bar", "Del anclaje a su barra más lejana")
    x = design.quantity("x_bars", "xr", about, DISTANCE, "120 mm")
    about = ("Bars' top: spaced is 2 db clear", "Remate superior: espaciada es con 2 db libres")
    top = design.choice("bars_top", about, _BAR_ENDS, "hook")
    fy, fc, hef, cover = anchorage.fy_bars, anchorage.fc, anchorage.hef, anchorage.cover
    name = ("Anchor reinforcement in tension", "Refuerzo del anclaje a tensión")
    strength = design.result("φNr", name, appendix(anchor_reinforcement, n, db, fy), ["As"])
    design.check(name, Ta, strength)
    about = ("Length of bar inside the cone", "Longitud de barra dentro del cono")
    inside = design.result("lc", about, appendix(anchor_bar_in_cone, hef, x, cover))
    name = ("Bars' development inside the cone", "Desarrollo de las barras dentro del cono")
    design.at_least_of("ld", name, inside, appendix(anchor_bar_length, db, fy, fc, top))
    name = ("Bars' development below it, hooked", "Desarrollo bajo el cono, con gancho")
    below = anchorage.ha - inside - 2 * cover
    design.at_least_of("ldh", name, below, appendix(anchor_bar_length, db, fy, fc, "hook"))
    return strength


def _check_breakout(design: Design, anchorage: Anchorage, end: Option, pull: Pull) -> Row:
    a = anchorage.anchors
    about = ("Use C-D-8 for deep headed anchors", "Usar C-D-8 en anclajes profundos con cabeza")
    deep = design.flag("deep", about, False)
    with design.only(deep.is_("yes")):
        design.require(~end.is_("hook"), "C-D-8 needs a head", "C-D-8 exige una cabeza")
    about = ("Embedment counted", "Embebido que se cuenta")
    hef = design.let("hef,e", about, minimum(anchorage.hef, DEEPEST), _COUNTED)

    def cone(group: Group, mark: str, name: Words) -> Row:
        given = (anchorage.fc, hef, *group, anchorage.seismic)
        call = appendix(anchor_breakout, *given, supplementary=anchorage.supplementary, deep=deep)
        for step, en, es in (
            ("h'ef", "depth of the cone", "profundidad del cono"),
            ("ANc", "projected area", "área proyectada"),
            ("ψed,N", "edge effect", "efecto de borde"),
            ("Nb", "basic strength", "resistencia básica"),
            ("Ncbg", "nominal breakout", "arrancamiento nominal"),
        ):
            design.step(call, step, says(name, en, es), f"{step},{mark}")
        return design.result(f"φNcbg,{mark}", says(name, "breakout", "arrancamiento"), call)

    whole = cone(anchorage.whole, "g", ("All the anchors", "Todos los anclajes"))
    row = cone(anchorage.row, "x", ("One row", "Una fila"))
    side = cone(anchorage.side, "y", ("Two at one side", "Dos de un costado"))
    with design.only(pull.Ta > 0):
        x, y = (
            design.cases(
                f"N1{axis}",
                (f"Cone per anchor, under Mu{axis}", f"Cono por anclaje, con Mu{axis}"),
                when(share.is_spread, whole / a.n),
                otherwise(alone),
            )
            for axis, share, alone in (("x", pull.x, row / a.ny), ("y", pull.y, side / 2))
        )
        name = ("Anchor: concrete breakout in tension", "Anclaje: arrancamiento por tensión")
        strength = design.let("φNcb", name, pull.Ta / (pull.x.T / x + pull.y.T / y))
        design.check(name, pull.Ta, strength, row)
    return strength
