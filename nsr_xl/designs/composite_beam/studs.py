"""The composite beam's studs: their strength, and the limits on their details."""

from typing import NamedTuple

from nsr_xl.designs.composite_beam.slab import Beam
from nsr_xl.designs.model import Call, Design, Option, Row, measure
from nsr_xl.designs.parts.composite import Stud, ask_stud
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import ceil, floor, maximum, otherwise, when
from nsr_xl.provisions.composite.connectors import stud_max_spacing, stud_min_spacing
from nsr_xl.provisions.composite.detailing import stud_max_diameter, stud_max_length, stud_min_edge
from nsr_xl.provisions.composite.studs import stud
from nsr_xl.provisions.kinds import COUNT


class Studs(NamedTuple):
    stud: Stud
    total: Row
    per_row: Row
    over_web: Option
    Qn: Row
    n: Row
    """In half the span."""


def stud_inputs(design: Design, beam: Beam) -> Studs:
    one = ask_stud(design)
    about = ("Studs on the whole span", "Espigos en toda la luz")
    count = design.quantity("n_studs", "N", about, COUNT.between(2, 1000), 28)
    about = ("In each rib or row across", "Por nervadura o hilera")
    per_row = design.quantity("studs_per_row", "Nr", about, COUNT.between(1, 6), 1)
    with design.only(per_row <= 1):
        about = ("Studs are directly over the web", "Los espigos quedan sobre el alma")
        over_web = design.flag("over_web", about, False)
    Qn = _strength(design, beam, one, per_row)
    n = design.let("n", ("Studs in half the span", "Espigos en media luz"), floor(count / 2))
    return Studs(one, count, per_row, over_web, Qn, n)


def check_detailing(design: Design, beam: Beam, studs: Studs) -> None:
    _check_spacing(design, beam, studs)
    _check_across(design, beam, studs)
    name = ("Studs fit the slab, with any cover", "Espigos y su recubrimiento caben en la losa")
    longest = Call(stud_max_length, beam.slab.t, beam.slab.h_rib)
    design.at_most_of("Hs,max", name, studs.stud.Hs, longest)


def _strength(design: Design, beam: Beam, one: Stud, per_row: Row) -> Row:
    slab, concrete, is_solid = beam.slab, beam.concrete, beam.slab.deck.is_("solid")
    materials = (one.d, concrete.fc, concrete.Ec, one.Fu)

    def least(symbol: str, about: tuple[str, str], call: Call) -> Row:
        design.step(call, "Qn,c", ("Limit of the concrete", "Límite del concreto"))
        design.step(call, "Qn,s", ("Limit of the shank", "Límite del vástago"))
        return design.result(symbol, about, call)

    with design.only(~is_solid):
        about = (
            "Strong position: 50 mm to the rib's side",
            "Posición fuerte: a 50 mm del costado",
        )
        strong = design.flag("strong_position", about, False)
        call = Call(
            stud,
            *materials,
            deck=slab.deck,
            h_rib=slab.h_rib,
            w_rib=slab.w_rib,
            Hs=one.Hs,
            per_rib=per_row,
            strong=strong,
            lightweight=concrete.lightweight,
        )
        design.step(call, "R", ("Reduction for the ribs", "Reducción por nervaduras"))
        design.step(call, "Rg", ("Group factor", "Factor de grupo"))
        design.step(call, "Rp", ("Position factor", "Factor de posición"))
        ribbed = least("Qn,2", ("Stud on a deck", "Espigo sobre tablero"), call)
    with design.only(is_solid):
        call = Call(stud, *materials, Hs=one.Hs, lightweight=concrete.lightweight)
        solid = least("Qn,1", ("Stud in a solid slab", "Espigo en losa maciza"), call)
    about = ("Strength of one stud", "Resistencia de un espigo")
    return design.cases("Qn", about, when(is_solid, solid), otherwise(ribbed))


def _check_spacing(design: Design, beam: Beam, studs: Studs) -> None:
    slab, across = beam.slab, beam.slab.deck.is_("perpendicular")
    about = ("Mean spacing of the rows", "Separación media de las hileras")
    s = design.let("s", about, beam.L / (2 * ceil(studs.n / studs.per_row)))
    name = ("Least spacing of studs", "Separación mínima de espigos")
    design.at_least_of("s,min", name, s, Call(stud_min_spacing, studs.stud.d, slab.deck))
    with design.only(across):
        name = ("A rib for each row of studs", "Una nervadura por hilera")
        design.at_least(name, s, slab.s_rib, GEOMETRY)
    widest = design.cases(
        "s'",
        ("Widest spacing", "Mayor separación"),
        when(across, ceil(s / slab.s_rib) * slab.s_rib),
        otherwise(s),
    )
    name = ("Greatest spacing of studs", "Separación máxima de espigos")
    design.at_most_of("s,max", name, widest, Call(stud_max_spacing, slab.t, slab.h_rib))


def _check_across(design: Design, beam: Beam, studs: Studs) -> None:
    d = studs.stud.d
    about = ("Least spacing across", "Separación transversal mínima")
    gauges = (studs.per_row - 1) * design.result("g", about, Call(stud_min_spacing, d, across=True))
    row = design.let("br", ("Width of a row", "Ancho de una hilera"), gauges + d)
    bf, tf = design.dimension(beam.section, "bf"), design.dimension(beam.section, "tf")
    design.at_most(("Studs fit the flange", "Los espigos caben en la aleta"), row, bf, GEOMETRY)
    with design.only((studs.per_row > 1) | studs.over_web.is_("no")):
        name = ("Stud's diameter to flange", "Diámetro del espigo según la aleta")
        design.at_most_of("ds,max", name, d, Call(stud_max_diameter, tf))
    with design.only(beam.floor.at_edge & beam.slab.deck.is_("solid")):
        about = ("Least, from a stud to the edge", "Mínimo, del espigo al borde")
        edge = design.result("e,min", about, Call(stud_min_edge, d))
        # With no overhang the check must fail with a ratio, so the overhang is never 0.
        overhang = maximum(beam.floor.overhang, measure("1 mm"))
        name = ("Side cover of the studs", "Recubrimiento lateral de espigos")
        design.at_least(name, overhang, gauges / 2 + edge)
