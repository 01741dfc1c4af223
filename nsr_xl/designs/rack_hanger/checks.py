"""The rack hanger: the booklet's checks, and then those that it leaves out."""

from nsr_xl.designs.model import Call, Design, Row, Steel
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES, counts
from nsr_xl.designs.parts import bolted_plies, bolts, fillets, plates
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.designs.rack_hanger.booklet import check_angle
from nsr_xl.designs.rack_hanger.joint import Hanger, choose_hanger
from nsr_xl.designs.rack_hanger.scope import state_scope
from nsr_xl.designs.rack_hanger.sketch import draw
from nsr_xl.equations import minimum
from nsr_xl.provisions.elements.areas import whitmore
from nsr_xl.provisions.values import fu, fy
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Rack hanger: single angle in tension", "Soporte colgante de rack: ángulo a tensión"),
        (
            "Design 14.1 of Gerdau Corsa's booklet on connections, to IMCA 5th edition.",
            "Diseño 14.1 del fascículo de conexiones de Gerdau Corsa, según IMCA 5.ª edición.",
        ),
        "IMCA ASD kgf-cm",
        editions=ALL,
    )
    hanger = choose_hanger(design)
    rv, bearing = check_angle(design, hanger)
    side = _plate(design, hanger, rv, bearing)
    _weld(design, hanger, side)
    _detailing(design, hanger, side)

    pattern, tp = hanger.pattern, hanger.plate.t
    design.sizes(
        tp * hanger.bp * (hanger.L + 2 * hanger.Le)
        + bolts.bolts_volume(pattern, hanger.angle.ply.t + tp)
        + fillets.fillets_volume(hanger.fillet, 2 * hanger.bp),
        {pattern.bolts.d: BOLTS, pattern.n: counts(2, 12), tp: PLATES, hanger.fillet.w: FILLETS},
    )
    design.figure(330, lambda drawing: draw(drawing, hanger))
    state_scope(design)
    return design


def _plate(design: Design, hanger: Hanger, rv: Row, angle: bolted_plies.Bearing) -> Row:
    """Returns the distance from the bolts to each side."""
    plate, pattern, Ru = hanger.plate, hanger.pattern, hanger.Ru
    design.part("A.1", ("Connection plate", "Placa de conexión"), addition=True)
    about = plate.says("bolt line to each edge", "de los pernos a cada borde")
    side = design.let("Lsp", about, hanger.bp / 2)
    lw = plates.whitmore_width(design, plate, hanger.L, edges=(side, side))
    plates.check_bolted_tension(design, plate, Ru, lw, pattern.bolts.wh)
    bolted_plies.check_block_shear(design, plate, pattern, Ru, hanger.Le, side)
    bearing = bolted_plies.check_bearing(design, plate, pattern, Ru, hanger.Le)
    bolted_plies.check_bolt_by_bolt(design, pattern, Ru, rv, bearing, angle)
    return side


def _weld(design: Design, hanger: Hanger, side: Row) -> None:
    design.part("A.2", ("Fillets to the girder", "Filetes a la viga"), addition=True)
    spread = Call(whitmore, hanger.L + hanger.Le, edge1=side, edge2=side)
    Lw = design.result("Lw", ("Spread at the angle's end", "Reparto al extremo del ángulo"), spread)
    fillets.check_fillets(design, hanger.fillet, hanger.Ru, Lw, loading="end")
    steel = Steel(
        design.result("Fyf", ("Flange: Fy, as A36", "Aleta: Fy, como A36"), Call(fy, "A36")),
        design.result("Fuf", ("Flange: Fu, as A36", "Aleta: Fu, como A36"), Call(fu, "A36")),
    )
    flange = plates.Ply(("Girder's flange", "Aleta de la viga"), "f", hanger.tf, steel)
    fillets.check_base_metal(design, flange, hanger.Ru, 2 * Lw)


def _detailing(design: Design, hanger: Hanger, side: Row) -> None:
    angle, plate, bolt = hanger.angle, hanger.plate, hanger.pattern.bolts
    design.part("A.3", ("Detailing", "Detallado"), addition=True)
    bolts.check_spacing(design, hanger.pattern, minimum(angle.ply.t, plate.t))
    bolted_plies.check_least_edge(design, bolt, (hanger.Le, side))
    bolted_plies.check_least_edge(design, bolt, (hanger.Ls,), "rolled")
    # The plate touches the angle only as far as its toe.
    for ply in (angle.ply, plate):
        bolted_plies.check_greatest_edge(design, ply, (hanger.Le, hanger.Ls))
    fillets.check_fillet_limits(design, hanger.fillet, (plate.t, hanger.tf))
    name = ("Nuts clear the other leg", "Las tuercas libran la otra aleta")
    design.at_most(name, hanger.Ls + bolt.d + angle.ply.t, angle.b, GEOMETRY)
