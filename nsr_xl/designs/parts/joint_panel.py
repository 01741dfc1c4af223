"""The column between a moment joint's beam flanges: panel zone, doublers and continuity plates."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row, Steel
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts import loaded_member as loaded
from nsr_xl.designs.parts import stiffeners
from nsr_xl.designs.parts.fillets import Fillet, check_fillet_limits, check_fillets, choose_fillet
from nsr_xl.designs.parts.loaded_member import LimitState
from nsr_xl.designs.parts.moment_joint import FACE_MOMENT, Hinges, Joint
from nsr_xl.designs.parts.stiffeners import Pair
from nsr_xl.equations import Condition, Expr, maximum, minimum, otherwise, when
from nsr_xl.equations.graph import Branch
from nsr_xl.provisions.concentrated_forces.panel_zone import (
    doubler_thickness,
    panel_zone,
    panel_zone_shear,
)
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.kinds import THICKNESS
from nsr_xl.provisions.seismic.panel_zones import (
    continuity_flange,
    continuity_thickness,
    continuity_weld_force,
    panel_min_thickness,
    seismic_panel_zone,
)
from nsr_xl.provisions.welds.base_metal import weld_base_metal


class Opening(NamedTuple):
    """The reinforcement with which a sheet opens."""

    doublers: str = "two"
    td: str = "19 mm"
    continuity: bool = True
    bs: str = "150 mm"
    ts: str = "19 mm"
    clip: str = "40 mm"
    w: str = "14 mm"


USUAL = Opening()


class Panel(NamedTuple):
    """`Rv` is the strength with the doublers, each `td` thick. `steel` is that of the plates."""

    steel: Steel
    Vu: Row
    Rv: Row
    doublers: Option
    td: Row


class Flange(NamedTuple):
    """A flange or plate `b` by `t`, which bears over a length `N` and is `arm` from its pair.

    `Ny` is the length for the web's yielding, where that differs.
    """

    b: Expr
    t: Expr
    arm: Expr
    N: Expr
    Ny: Expr | None = None


class Continuity(NamedTuple):
    """The pair and its fillets are in use only where `present` holds."""

    present: Condition
    pair: Pair
    fillet: Fillet


def plate_steel(design: Design) -> Steel:
    about = ("Steel of doublers and continuity plates", "Acero de enchapes y placas de continuidad")
    return design.steel("stiffener_steel", about, "A572-50", "s")


def check_panel_zone(
    design: Design,
    joint: Joint,
    hinges: Hinges,
    steel: Steel,
    arm: Expr,
    analysed: Expr | None = None,
    opening: Opening = USUAL,
) -> Panel:
    """`arm` is between a beam's flange forces. `analysed` moments are asked for if not given."""
    m, system = joint.column, joint.system
    Vu = _panel_shear(design, joint, hinges, arm, analysed)
    A = design.dimension(m.section, "A", "Ac", ("Column: area", "Columna: área"))
    about = ("Axial force over the yield load", "Fuerza axial entre la de fluencia")
    axial = design.let("Pu/Py", about, joint.Pu / (m.steel.Fy * A))
    about = (
        "The analysis models the panel's plastic deformation",
        "El análisis incluye la deformación plástica del panel",
    )
    modelled = design.flag("panel_modelled", about, False)
    web = (m.d, m.tw, m.steel.Fy, axial)
    with design.only(modelled.is_("no")):
        about = ("Strength of the web", "Resistencia del alma")
        alone = _panel_strength(design, system, "Rvw,e", about, *web)
    with design.only(modelled.is_("yes")):
        about = ("Strength of the web, with the flanges", "Resistencia del alma, con las aletas")
        flanges = {"bcf": m.bf, "tcf": m.tf, "db": joint.beam.d}
        framed = _panel_strength(design, system, "Rvw,p", about, *web, **flanges)
    Rweb = minimum(alone, framed)

    words = {"none": "ninguna", "one": "una", "two": "dos"}
    doublers = design.choice(
        "doublers", ("Doubler plates", "Placas de enchape"), words, opening.doublers
    )
    with design.only(~doublers.is_("none")):
        about = ("Thickness of each doubler", "Espesor de cada enchape")
        td = design.quantity("t_doubler", "td", about, THICKNESS, opening.td)
        about = (
            "Plug-welded to the web, at four points or more",
            "Con cuatro o más soldaduras de tapón al alma",
        )
        plugs = design.flag("plug_welded", about, False)
        about = ("Strength of one doubler", "Resistencia de un enchape")
        Rd = _panel_strength(design, system, "Rd", about, m.d, td, steel.Fy, axial)
        with design.only(plugs.is_("no")):
            call = Call(doubler_thickness, maximum(Vu - Rweb, 0), m.d, m.h, steel.Fy)
            name = ("Doubler: shear buckling", "Enchape: pandeo por cortante")
            design.at_least(name, td, design.step(call, "tp,b", name, "td,b"))
    Rv = design.cases(
        "Rv",
        ("Strength of the panel zone", "Resistencia de la zona de panel"),
        *_with_doublers(doublers, Rweb, Rd),
    )
    design.check(
        ("Panel zone shear", "Cortante en la zona de panel"),
        Vu,
        Rv,
        {"NSR-98": "F.2.11.1.7", "NSR-10": "F.2.10.10.6", "IMCA": "13.6"},
    )
    panel = Panel(steel, Vu, Rv, doublers, td)
    with design.only(system.is_("PRM-DES")):
        _check_panel_thickness(design, joint, panel, plugs, arm)
    design.assumes(
        "Doublers lie against the web, run 150 mm past the beam, and are welded to the column's "
        "flanges with complete penetration. They are not counted against the flange forces.",
        "Los enchapes van contra el alma, sobresalen 150 mm de la viga y se sueldan a las aletas "
        "de la columna con penetración completa. No se cuentan frente a las fuerzas de las aletas.",
    )
    design.omits(
        "The doublers' welds.",
        "Las soldaduras de los enchapes.",
    )
    return panel


def _panel_strength(
    design: Design, system: Option, symbol: str, about: Words, *plate: Expr, **flanges: Expr
) -> Row:
    in_a_frame = Call(seismic_panel_zone, system, *plate, **flanges)
    if "none" not in system.words:
        return design.result(symbol, about, in_a_frame)
    with design.only(system.is_("none")):
        usual = design.result(f"{symbol}1", about, Call(panel_zone, *plate, **flanges))
    with design.only(~system.is_("none")):
        seismic = design.result(f"{symbol}2", about, in_a_frame)
    return design.cases(symbol, about, when(system.is_("none"), usual), otherwise(seismic))


def _panel_shear(
    design: Design, joint: Joint, hinges: Hinges, arm: Expr, analysed: Expr | None
) -> Row:
    """PRM-DES takes the hinges' moments, and the other frames those of the analysis."""
    special, two = joint.system.is_("PRM-DES"), joint.sides.is_("two")
    moments = [when(special, hinges.sum_Mf)]
    if analysed is not None:
        moments.append(otherwise(analysed))
    elif len(joint.system.words) > 1:
        with design.only(~special):
            about = (
                "Beam's moment at the face, with no Ω0",
                "Momento de la viga en la cara, sin Ω0",
            )
            Mu = design.quantity("Mu", "Mu", about, FACE_MOMENT, "500 kN-m")
            with design.only(two):
                about = (
                    "Other beam's moment, turning the same way",
                    "Momento de la otra viga, con igual giro",
                )
                Mu2 = design.quantity("Mu_other", "Mu2", about, FACE_MOMENT, "300 kN-m")
            _check_analysed(design, joint, hinges, maximum(Mu, Mu2))
        moments += [when(two, Mu + Mu2), otherwise(Mu)]
    else:
        moments = [otherwise(hinges.sum_Mf)]
    total = design.cases("ΣMu", ("Moments on the panel", "Momentos sobre el panel"), *moments)
    Vc = design.cases(
        "Vc",
        ("Shear in the column", "Cortante en la columna"),
        when(joint.place.is_("top"), 0 * joint.Pu),
        when(special, hinges.sum_Mpb / joint.H),
        otherwise(total / joint.H),
    )
    call = Call(panel_zone_shear, total, 0, arm, Vc)
    design.step(call, "ΣFu")
    return design.result(
        "Vpz", ("Required shear of the panel", "Cortante requerido del panel"), call
    )


def _check_analysed(design: Design, joint: Joint, hinges: Hinges, Mu: Expr) -> None:
    """The flange forces come from the hinges, so the analysis cannot ask for more than they."""
    name = ("Beam: flexure at the face", "Viga: flexión en la cara")
    braced = Call(flexure, joint.beam.section, joint.beam.steel.Fy, 0)
    design.check(name, Mu, design.result("Mcb", name, braced))
    name = ("Analysed moment within the hinge's", "Momento del análisis frente al de la rótula")
    design.at_most(name, Mu, hinges.Mf, {"NSR-10": "F.3.2.2.2"})


def _check_panel_thickness(
    design: Design, joint: Joint, panel: Panel, plugs: Option, arm: Expr
) -> None:
    m, td = joint.column, panel.td
    t = design.cases(
        "tz",
        ("Thickness that buckles as one plate", "Espesor que pandea como una sola placa"),
        when(panel.doublers.is_("none"), m.tw),
        when(plugs.is_("no"), minimum(m.tw, td)),
        when(panel.doublers.is_("two"), m.tw + 2 * td),
        otherwise(m.tw + td),
    )
    least = Call(panel_min_thickness, arm - joint.beam.tf, m.d - 2 * m.tf)
    design.at_least_of("tz,min", ("Thickness of the panel", "Espesor del panel"), t, least)


def check_continuity(
    design: Design,
    joint: Joint,
    hinges: Hinges,
    panel: Panel,
    flange: Flange,
    bending: LimitState | None = None,
    *,
    facing: Condition | None = None,
    FEXX: Row | None = None,
    opening: Opening = USUAL,
) -> Continuity:
    """The column under the flange forces. `bending` is a bolted flange's own limit state.

    Where `facing` holds, two beams push on the web at one level.
    """
    m, beam = joint.column, joint.beam
    about = ("Force of a beam's flange", "Fuerza de una aleta de la viga")
    Ffu = design.let("Ffu", about, hinges.Mf / flange.arm)
    in_bending = bending or loaded.flange_in_bending(design, m)
    web = [
        loaded.web_in_yielding(design, m, flange.N if flange.Ny is None else flange.Ny),
        loaded.web_in_crippling(design, m, flange.N),
    ]
    if facing is not None:
        with design.only(facing):
            web.append(loaded.web_in_buckling(design, m))
    plates = design.flag(
        "continuity", ("Continuity plates", "Placas de continuidad"), opening.continuity
    )
    is_ductile = joint.is_ductile
    with design.only(plates.is_("no")):
        loaded.check_unstiffened(design, Ffu, [*web, bending] if bending else web)
        if bending is None:
            if {"none", "PRM-DMI"} & set(joint.system.words):
                with design.only(~is_ductile):
                    loaded.check_unstiffened(design, Ffu, [in_bending])
            with design.only(is_ductile):
                name = (
                    "Column flange with no continuity plates",
                    "Aleta de columna sin placas de continuidad",
                )
                steels = (beam.steel.Fy, beam.Ry, m.steel.Fy, joint.Ryc)
                least = design.result(
                    "tcf,min", name, Call(continuity_flange, flange.b, flange.t, *steels)
                )
                design.check(name, least, m.tf, least)
    with design.only(plates.is_("yes")):
        about = ("Column's strength with no plates", "Resistencia de la columna sin placas")
        Rc = design.let("Rcol", about, loaded.least_strength([in_bending, *web]))
        pair = stiffeners.choose_pair(design, m, panel.steel, opening.bs, opening.ts, opening.clip)
        Rst = stiffeners.force_on_pair(design, Ffu, Rc)
        thinnest = stiffeners.check_proportions(design, pair, flange.b, flange.t)
        with design.only(is_ductile):
            _check_seismic_thickness(design, joint, pair, flange)
        stiffeners.check_tension(design, pair, Ffu, Rc, Rst)
        stiffeners.check_welded_ends(design, pair, Ffu, Rc)
        stiffeners.check_as_column(design, pair, Ffu, thinnest)
        name = ("Continuity plates", "Placas de continuidad")
        fillet = choose_fillet(design, opening.w, FEXX, name=name, mark="s", suffix="_stiffener")
        Ruw = _force_to_the_web(design, joint, panel, pair, Rst, is_ductile)
        _check_web_welds(design, panel, pair, fillet, Ruw, is_ductile)
    design.may_relieve(
        "a plate's welds develop the plate or the panel, F.3.5.3.6.6(3)",
        *("t_stiffener", "t_doubler", "stiffener_steel", "column", "column_steel"),
    )
    design.assumes(
        "Continuity plates are a full-depth pair at each flange of the beam, with complete-"
        "penetration welds to the column's flanges and a fillet on each face to its web.",
        "Las placas de continuidad son un par de altura completa en cada aleta de la viga, con "
        "penetración completa a las aletas de la columna y un filete por cara al alma.",
    )
    return Continuity(plates.is_("yes"), pair, fillet)


def _check_seismic_thickness(design: Design, joint: Joint, pair: Pair, flange: Flange) -> None:
    for word, interior, name in (
        ("one", False, ("Plates' thickness, with one beam", "Espesor de las placas, con una viga")),
        (
            "two",
            True,
            ("Plates' thickness, with two beams", "Espesor de las placas, con dos vigas"),
        ),
    ):
        with design.only(joint.sides.is_(word)):
            least = Call(continuity_thickness, flange.t, interior)
            design.at_least_of(f"ts,{1 + interior}", name, pair.ts, least)


def _force_to_the_web(
    design: Design,
    joint: Joint,
    panel: Panel,
    pair: Pair,
    Rst: Row,
    is_ductile: Condition,
) -> Row:
    beam = joint.beam
    n = design.cases("nb", ("Beams", "Vigas"), when(joint.sides.is_("two"), 2), otherwise(1))
    with design.only(is_ductile):
        contact = (2 * n * pair.on_flange * pair.ts, 2 * pair.on_web * pair.ts)
        flanges = n * beam.Ry * beam.steel.Fy * beam.bf * beam.tf
        call = Call(continuity_weld_force, *contact, pair.steel.Fy, panel.Rv, flanges)
        about = ("What the welds to the web develop", "Lo que desarrollan las soldaduras al alma")
        developed = design.result("Ruw,s", about, call)
    about = ("Force passed to the web", "Fuerza que pasa al alma")
    return design.cases("Ruw", about, when(is_ductile, developed), otherwise(n * Rst))


def _check_web_welds(
    design: Design, panel: Panel, pair: Pair, fillet: Fillet, Ruw: Row, is_ductile: Condition
) -> None:
    m = pair.member
    L = design.let("Lws", ("Length on the web", "Longitud en el alma"), pair.on_web)
    check_fillets(design, fillet, Ruw, L, 4)
    check_fillet_limits(design, fillet, (pair.ts, maximum(m.tw, panel.td)))
    # In a ductile frame Ruw is at most the plates' own strength in shear.
    with design.only(~is_ductile):
        name = ("Continuity plates: shear at the web", "Placas de continuidad: cortante en el alma")
        plates = design.result("Rvs", name, Call(weld_base_metal, pair.ts, 2 * L, *pair.steel))
        design.check(name, Ruw, plates)
    about = ("Web: two planes in shear", "Alma: dos planos a cortante")
    web = design.result("Rvw", about, Call(weld_base_metal, m.tw, 2 * L, *m.steel))
    with design.only(~panel.doublers.is_("none")):
        about = ("One doubler: two planes in shear", "Un enchape: dos planos a cortante")
        doubler = design.result("Rvd", about, Call(weld_base_metal, panel.td, 2 * L, *panel.steel))
    name = ("Web and doublers: shear at the plates", "Alma y enchapes: cortante en las placas")
    # Each plate loads only what it is welded to, and a doubler hides the web.
    welded_to = (
        when(panel.doublers.is_("two"), 2 * doubler),
        when(panel.doublers.is_("one"), 2 * minimum(web, doubler)),
        otherwise(web),
    )
    design.check(name, Ruw, design.cases("Rvt", name, *welded_to), web)


def _with_doublers(doublers: Option, web: Expr, doubler: Expr) -> list[Branch]:
    return [
        when(doublers.is_("two"), web + 2 * doubler),
        when(doublers.is_("one"), web + doubler),
        otherwise(web),
    ]
