"""The shear tab: the booklet's checks, and then those that it leaves out."""

from nsr_xl.designs.model import Check, Design, Row, measure
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES, counts
from nsr_xl.designs.parts import bolted_plies, bolts, fillets, plates
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.designs.shear_tab import booklet
from nsr_xl.designs.shear_tab.cope import check_cope
from nsr_xl.designs.shear_tab.joint import Tab, choose_tab
from nsr_xl.designs.shear_tab.scope import state_scope
from nsr_xl.designs.shear_tab.sketch import draw
from nsr_xl.equations import maximum, minimum
from nsr_xl.provisions.kinds import FACTOR
from nsr_xl.quantities.editions import ALL

# The moment falls in a straight line to zero or beyond, and the beam holds the plate's end.
_CB = 1.67


def describe() -> Design:
    design = Design(
        ("Shear tab: beam to girder", "Conexión a cortante: viga a viga principal"),
        (
            "Design 14.3 of Gerdau Corsa's booklet on connections, to IMCA 5th edition.",
            "Diseño 14.3 del fascículo de conexiones de Gerdau Corsa, según IMCA 5.ª edición.",
        ),
        "IMCA kgf-cm",
        editions=ALL,
    )
    tab = choose_tab(design)
    rv = booklet.check_bolts(design, tab)
    shear = booklet.check_plate_shear(design, tab)
    booklet.check_plate_holes(design, tab)
    _weld(design, tab)
    _beam_web(design, tab)
    e = _eccentricity(design, tab, rv)
    _flexure(design, tab, e, shear)
    _detailing(design, tab)
    _fit(design, tab)
    check_cope(design, tab)
    _sizes(design, tab)
    design.figure(320, lambda drawing: draw(drawing, tab))
    state_scope(design)
    return design


def _weld(design: Design, tab: Tab) -> None:
    design.part("A.1", ("Fillets on both faces", "Filetes en ambas caras"), addition=True)
    lines = fillets.Lines("two-lines", tab.L, tab.plate.ply.t)
    fillets.check_fillet_group(design, tab.fillet, tab.Ru, lines, tab.a)
    fillets.check_base_metal(design, tab.support, tab.Ru, tab.L)


def _beam_web(design: Design, tab: Tab) -> None:
    (web, Lev, Leh), pattern, Ru = tab.web, tab.pattern, tab.Ru
    design.part("A.2", ("Web of the coped beam", "Alma de la viga recortada"), addition=True)
    depth = design.let("ho", ("Depth under the cope", "Altura bajo el recorte"), tab.db - tab.dc)
    plates.check_shear_yielding(design, web, Ru, depth)
    plates.check_shear_rupture(design, web, Ru, depth, pattern.n * pattern.bolts.wh)
    bolted_plies.check_bearing(design, web, pattern, Ru, Lev)
    bolted_plies.check_block_shear(design, web, pattern, Ru, Lev, Leh)


def _eccentricity(design: Design, tab: Tab, rv: Row) -> Row:
    pattern = tab.pattern
    design.part("A.3", ("Eccentricity on the bolts", "Excentricidad en los pernos"), addition=True)
    about = ("Share of a that the bolts take", "Fracción de a sobre los pernos")
    share = design.quantity("e_share", "ke", about, FACTOR.between(0, 1), 0.5, assumed=True)
    e = design.let("e", ("Eccentricity", "Excentricidad"), share * tab.a)
    C = bolts.effective_number(design, pattern, e)
    # The moment pushes the outer bolts sideways too.
    holes = [
        bolted_plies.worst_hole(design, ply, pattern.bolts, edges, pattern.s)
        for ply, *edges in (tab.plate, tab.web)
    ]
    r = design.let("r", ("Strength at one bolt", "Resistencia por perno"), minimum(rv, *holes))
    design.check(("Bolt group, eccentric", "Grupo de pernos, excéntrico"), tab.Ru, C * r)
    return e


def _flexure(design: Design, tab: Tab, e: Row, shear: Check) -> None:
    plate = tab.plate.ply
    design.part("A.4", ("Flexure of the plate", "Flexión de la placa"), addition=True)
    design.require(
        tab.a <= measure("90 mm"),
        "A short tab; single_plate checks an extended one",
        "Placa corta; una extendida requiere su propio diseño",
    )
    about = ("Moment, at the weld or the bolts", "Momento, en la soldadura o en los pernos")
    Mu = design.let("Mu", about, tab.Ru * maximum(e, tab.a - e))
    flexure = plates.check_flexure(design, plate, Mu, tab.L, tab.a, _CB)
    name = plate.says("flexure with shear", "flexión con cortante")
    plates.check_interaction(design, name, "i", shear, flexure=flexure)
    plates.check_flexural_rupture(design, plate, tab.Ru * e, tab.L, tab.pattern)


def _detailing(design: Design, tab: Tab) -> None:
    plate, web = tab.plate, tab.web
    design.part("A.5", ("Detailing", "Detallado"), addition=True)
    bolts.check_spacing(design, tab.pattern, minimum(plate.ply.t, web.ply.t))
    edges = (plate.Lev, plate.Leh, web.Lev, web.Leh)
    bolted_plies.check_least_edge(design, tab.pattern.bolts, edges)
    for ply, Lev, Leh in (plate, web):
        bolted_plies.check_greatest_edge(design, ply, (Lev, Leh))
    fillets.check_fillet_limits(design, tab.fillet, (plate.ply.t, tab.support.t), length=tab.L)


def _fit(design: Design, tab: Tab) -> None:
    def of_girder(key: str, en: str, es: str) -> Row:
        return design.dimension(
            tab.girder, key, f"{key}g", (f"Girder: {en}", f"Viga principal: {es}")
        )

    kb = design.dimension(tab.beam, "k", "kb", ("Beam: flange and fillet", "Viga: aleta y curva"))
    dg = of_girder("d", "depth", "altura")
    kg = of_girder("k", "flange and fillet", "aleta y curva")
    tf = of_girder("tf", "flange", "aleta")
    about = ("Top of the plate", "Borde superior de la placa")
    top = design.let("yt", about, tab.dc + tab.web.Lev - tab.plate.Lev)
    name = ("Cope and plate clear the flange", "Recorte y placa libran la aleta")
    design.at_least(name, minimum(tab.dc, top), maximum(kb, kg), GEOMETRY)
    name = ("Plate fits both webs", "La placa cabe en ambas almas")
    design.at_most(name, top + tab.L, minimum(tab.db - kb, dg - kg), GEOMETRY)
    name = ("Beam clears the bottom flange", "La viga libra la aleta inferior")
    design.at_most(name, tab.db, dg - tf, GEOMETRY)
    name = ("Beam's end clears the weld", "La viga libra la soldadura")
    design.at_most(name, tab.web.Leh + tab.fillet.w, tab.a, GEOMETRY)


def _sizes(design: Design, tab: Tab) -> None:
    t, pattern = tab.plate.ply.t, tab.pattern
    design.sizes(
        t * tab.L * (tab.a + tab.plate.Leh)
        + bolts.bolts_volume(pattern, t + tab.web.ply.t)
        + fillets.fillets_volume(tab.fillet, 2 * tab.L),
        {pattern.bolts.d: BOLTS, pattern.n: counts(2, 12), t: PLATES, tab.fillet.w: FILLETS},
    )
