"""A splice with flange and web plates: the flanges take moment and axial force, the web shear."""

from nsr_xl.designs.member_splice import bolted, welded
from nsr_xl.designs.member_splice.demands import find_demands
from nsr_xl.designs.member_splice.joint import Splice, choose_splice
from nsr_xl.designs.member_splice.members import check_members
from nsr_xl.designs.member_splice.scope import state_scope
from nsr_xl.designs.member_splice.sketch import draw
from nsr_xl.designs.model import Design, Row
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES, counts
from nsr_xl.designs.parts.bolts import bolts_volume
from nsr_xl.designs.parts.fillets import fillets_volume
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import minimum, otherwise, when
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Splice of a beam or a column", "Empalme de una viga o una columna"),
        (
            "Flange and web plates, bolted or welded, under moment, shear and axial force.",
            "Placas de aleta y de alma, pernadas o soldadas, con momento, cortante y fuerza axial.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    splice = choose_splice(design)
    demands, is_bolted = find_demands(design, splice), splice.is_bolted

    design.part("5", ("The members at the splice", "Los miembros en el empalme"))
    check_members(design, splice, demands)
    design.part("6", ("Bolted flange plates", "Placas de aleta pernadas"))
    with design.only(is_bolted):
        rv = bolted.check_flanges(design, splice, demands)
    design.part("7", ("Bolted web plates", "Placas de alma pernadas"))
    with design.only(is_bolted):
        bolted.check_web(design, splice, demands)
    design.part("8", ("Welded flange plates", "Placas de aleta soldadas"))
    with design.only(~is_bolted):
        welded.check_flanges(design, splice, demands)
    design.part("9", ("Welded web plates", "Placas de alma soldadas"))
    with design.only(~is_bolted):
        welded.check_web(design, splice, demands)
    design.part("10", ("Minor axis of a seismic column", "Eje menor de una columna sísmica"))
    with design.only(demands.seismic.applies):
        with design.only(is_bolted):
            bolted.check_minor_axis(design, splice, demands, rv)
        with design.only(~is_bolted):
            welded.check_minor_axis(design, splice, demands)

    design.part("11", ("Plates and fit", "Placas y ajuste"))
    lengths = _lengths(design, splice)
    _fit(design, splice)
    _sizes(design, splice, *lengths)
    design.figure(330, lambda drawing: draw(drawing, splice, *lengths))
    state_scope(design)
    return design


def _lengths(design: Design, splice: Splice) -> tuple[Row, Row]:
    """Of a flange plate and of a web plate, along the members."""
    flange, web, welds = splice.bolted.flange, splice.bolted.web, splice.welded
    Lp = design.cases(
        "Lpf",
        splice.lap.plate.ply.says("length", "longitud"),
        when(splice.is_bolted, splice.gap + 2 * (flange.Lef + flange.pattern.length + flange.Lep)),
        otherwise(splice.gap + 2 * (welds.flange.L + 2 * welds.flange.fillet.w)),
    )
    La = design.cases(
        "Lpa",
        splice.web_plate.says("length along the members", "longitud según los miembros"),
        when(splice.is_bolted, splice.gap + 2 * (splice.bolted.Lew + web.pattern.spread + web.Leh)),
        otherwise(splice.gap + 2 * welds.lap),
    )
    return Lp, La


def _fit(design: Design, splice: Splice) -> None:
    welds = splice.welded
    taken = design.cases(
        "hr",
        ("Depth of web that the plates take", "Altura de alma que ocupan las placas"),
        when(splice.is_bolted, splice.bolted.web.depth),
        otherwise(welds.depth + 2 * welds.fillet.w),
    )
    flat = minimum(*(m.d - 2 * m.k for m in splice.members.both))
    design.at_most(
        ("Plates fit both webs", "Las placas caben en ambas almas"), taken, flat, GEOMETRY
    )


def _sizes(design: Design, splice: Splice, Lp: Row, La: Row) -> None:
    (plate, b), web_plate, welds = splice.lap.plate, splice.web_plate, splice.welded
    flange, web = splice.bolted.flange.pattern, splice.bolted.web.pattern
    ta = splice.np * web_plate.t
    depth = minimum(splice.bolted.web.depth, welds.depth)  # the one in use
    design.sizes(
        2 * plate.t * b * Lp
        + ta * depth * La
        + 4 * bolts_volume(flange, plate.t + splice.members.flange.ply.t)
        + 2 * bolts_volume(web, ta + splice.members.web.t)
        + fillets_volume(welds.flange.fillet, 4 * Lp)
        + fillets_volume(welds.fillet, 2 * splice.np * (depth + La)),
        {
            flange.bolts.d: BOLTS,
            flange.n: counts(2, 15),
            plate.t: PLATES,
            welds.flange.fillet.w: FILLETS,
            web.n: counts(2, 12),
            web_plate.t: PLATES,
            welds.fillet.w: FILLETS,
        },
    )
