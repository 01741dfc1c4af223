"""A plate lapped on a column's flange, bolted or welded, under an eccentric load in its plane."""

from nsr_xl.designs.eccentric_bracket.groups import Bolted, Welded, check_bolted, check_welded
from nsr_xl.designs.eccentric_bracket.joint import Bracket, choose_bracket
from nsr_xl.designs.eccentric_bracket.scope import state_scope
from nsr_xl.designs.eccentric_bracket.sketch import draw
from nsr_xl.designs.model import Call, Curve, Design, Polyline
from nsr_xl.designs.model.choices import BOLTS, FILLETS, counts
from nsr_xl.designs.parts import bolted_plies, plates
from nsr_xl.designs.parts.bolts import Pattern, bolts_volume
from nsr_xl.designs.parts.fillets import fillets_volume
from nsr_xl.equations import Expr, minimum, otherwise, when
from nsr_xl.provisions.elements.bending import plate_flexure
from nsr_xl.provisions.elements.combined import plate_interaction
from nsr_xl.provisions.kinds import FACTOR
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Eccentric bracket", "Ménsula con carga excéntrica"),
        (
            "A plate bolted or welded to a column's flange, and loaded in its own plane.",
            "Platina pernada o soldada a la aleta de una columna, con carga en su plano.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    bracket = choose_bracket(design)
    with design.only(bracket.is_bolted):
        bolted = check_bolted(design, bracket)
    with design.only(~bracket.is_bolted):
        welded = check_welded(design, bracket)
    _chart(design, bracket, bolted, welded)
    design.part("5", ("The plate, where it leaves the group", "La platina, al salir del grupo"))
    Vc = _shear(design, bracket, bolted)
    _flexure(design, bracket, bolted.pattern, Vc)

    pattern, fillet = bolted.pattern, welded.fillet
    design.sizes(
        bolts_volume(pattern, bracket.plate.t + bracket.support.t)
        + fillets_volume(fillet, 2 * bracket.h),
        {pattern.bolts.d: BOLTS, pattern.n: counts(2, 12), fillet.w: FILLETS},
    )
    design.figure(300, lambda drawing: draw(drawing, bracket, bolted, welded))
    state_scope(design)
    return design


def _chart(design: Design, bracket: Bracket, bolted: Bolted, welded: Welded) -> None:
    a, title = bracket.a, ("Strength of the group", "Resistencia del grupo")
    design.part("4", title)
    in_use = when(bracket.is_bolted, bolted.strength), otherwise(welded.strength)
    Rg = design.cases("Rg", title, *in_use)
    about = ("Bolts or welds, not the plate", "Pernos o soldaduras, sin la platina")
    design.chart(
        ("The group as the load moves out", "El grupo al alejar la carga"),
        ("Distance a", "Distancia a"),
        ("Load", "Carga"),
        Curve(about, a, Rg, a / 4, 2 * a, 14),
        Polyline(("Design force", "Fuerza de diseño"), [(a, bracket.Ru)]),
    )


def _shear(design: Design, bracket: Bracket, bolted: Bolted) -> Expr:
    """Returns the lesser strength of the section."""
    plate, Ru, pattern = bracket.plate, bracket.Ru, bolted.pattern
    yielding = plates.check_shear_yielding(design, plate, Ru, bracket.h)
    about = ("Depth that holes take", "Altura que ocupan los agujeros")
    in_a_line = when(bracket.is_bolted, pattern.n * pattern.bolts.wh)
    holes = design.cases("Σwh", about, in_a_line, otherwise(0))
    rupture = plates.check_shear_rupture(design, plate, Ru, bracket.h, holes)
    with design.only(bracket.is_bolted):
        Ubs = bolted_plies.uneven_tension(design)
        edges = (bolted.Lev, bolted.Leh)
        bolted_plies.check_block_shear(design, plate, pattern, Ru, *edges, path="L", Ubs=Ubs)
    return minimum(yielding.strength, rupture.strength)


def _flexure(design: Design, bracket: Bracket, pattern: Pattern, Vc: Expr) -> None:
    Mu = design.let("Mu", ("Moment", "Momento"), bracket.Ru * bracket.a)
    about = ("1 if braced at the load, 2 if free", "1 si se arriostra en la carga, 2 si no")
    K = design.quantity("K_plate", "K", about, FACTOR.between(1, 3), 2)
    about = ("Length for lateral buckling", "Longitud de pandeo lateral")
    bar = (bracket.section, *bracket.plate.steel, design.let("Lb", about, K * bracket.a))
    with design.only(bracket.is_bolted):
        name = ("Bolted plate: flexure", "Platina pernada: flexión")
        holed = Call(plate_flexure, *bar, 1, pattern.bolts.d, pattern.n, pattern.s)
        design.check(name, Mu, Mb := design.result("Mcb", name, holed, ["Mn", "Znet", "Mnu"]))
    with design.only(~bracket.is_bolted):
        name = ("Welded plate: flexure", "Platina soldada: flexión")
        design.check(name, Mu, Mw := design.result("Mcw", name, Call(plate_flexure, *bar), ["Mn"]))
    name = ("Plate: flexure with shear", "Platina: flexión con cortante")
    both = Call(plate_interaction, Mu, minimum(Mb, Mw), bracket.Ru, Vc)
    design.check(name, design.result("i", name, both), 1)
