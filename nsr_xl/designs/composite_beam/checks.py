"""A simply supported beam under uniform load, joined to its slab by headed studs."""

from typing import NamedTuple

from nsr_xl.designs.composite_beam.loads import Loads, combine, line_load, service_loads
from nsr_xl.designs.composite_beam.scope import state_scope
from nsr_xl.designs.composite_beam.sketch import draw
from nsr_xl.designs.composite_beam.slab import Beam, beam_inputs
from nsr_xl.designs.composite_beam.studs import Studs, check_detailing, stud_inputs
from nsr_xl.designs.model import Call, Curve, Design, Option, Polyline, Row
from nsr_xl.equations import Expr, maximum, minimum, otherwise, when
from nsr_xl.provisions.composite.beams import composite_flexure, composite_inertia
from nsr_xl.provisions.composite.connectors import connector_count
from nsr_xl.provisions.composite.slab import horizontal_shear
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.kinds import DISTANCE, FACTOR, SPAN
from nsr_xl.provisions.serviceability.deflection import deflection_limit
from nsr_xl.provisions.shear.members import shear
from nsr_xl.provisions.values import steel_modulus
from nsr_xl.quantities.editions import ALL

# Under uniform load no segment that holds midspan has more than the half span's 1.30.
GRADIENT = FACTOR.between(1, 1.3)
MOMENT = ("Required moment", "Momento requerido")
AVAILABLE = ("Available moment", "Momento disponible")


class Pour(NamedTuple):
    """The construction stage. `wu` is in use only if the beam is not shored."""

    shored: Option
    wu: Row
    M_steel: Row


def describe() -> Design:
    design = Design(
        ("Composite beam", "Viga compuesta"),
        (
            "Simple span under uniform load, with headed studs in a solid slab or on a deck.",
            "Luz simple con carga uniforme, y espigos en losa maciza o sobre tablero metálico.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    design.part("1", ("Beam and slab", "Viga y losa"))
    beam = beam_inputs(design)
    design.part("2", ("Service loads and their factors", "Cargas de servicio y sus factores"))
    loads = service_loads(design, beam)
    design.part("3", ("Construction: the steel alone", "Construcción: el acero solo"))
    pour = _check_construction(design, beam, loads)
    design.part("4", ("Studs", "Conectores de espigo"))
    studs = stud_inputs(design, beam)
    design.part("5", ("Flexure of the composite section", "Flexión de la sección compuesta"))
    inertia = _check_flexure(design, beam, loads, pour, studs)
    design.part("6", ("Shear, on the steel alone", "Cortante, en el acero solo"))
    _check_shear(design, beam, loads, pour)
    design.part("7", ("Deflection", "Deflexiones"))
    _check_deflection(design, beam, loads, pour.shored, inertia)
    design.part("8", ("Detailing", "Detallado"))
    check_detailing(design, beam, studs)
    design.figure(230, lambda drawing: draw(drawing, beam, studs, loads.wu))
    state_scope(design)
    return design


def _check_construction(design: Design, beam: Beam, loads: Loads) -> Pour:
    L, factors = beam.L, loads.factors
    about = ("Shored until the concrete has 75 % of f'c", "Apuntalada hasta el 75 % de f'c")
    shored = design.flag("shored", about, False)
    with design.only(shored.is_("no")):
        about = ("Construction live load", "Viva de construcción")
        wC = line_load(design, "construction", "C", about, "2.5 kN/m", loads.width)
        about = ("Unbraced length, at the pour", "Longitud no arriostrada al vaciar")
        Lb = design.quantity("Lb", "Lb", about, SPAN, "3 m")
        design.require(
            (Lb > 0) | beam.slab.deck.is_("perpendicular"),
            "Only ribs across the beam brace it all along",
            "Lb = 0 solo con nervaduras perpendiculares",
        )
        about = ("Moment gradient factor", "Factor por gradiente de momento")
        Cb = design.quantity("Cb", "Cb", about, GRADIENT, 1)
        wu = combine(design, factors, "wu,s", loads.wD, wC)
        Mu = design.let("Mu,s", MOMENT, wu * L**2 / 8)
        bare = Call(flexure, beam.section, beam.Fy, Lb, Cb, side="top")
        design.step(bare, "Mn", ("Nominal moment", "Momento nominal"))
        Mc = design.result("Mc,s", AVAILABLE, bare)
        design.check(("Construction: flexure", "Construcción: flexión"), Mu, Mc)
    M_steel = design.cases(
        "Ms",
        ("Locked in, if the web is slender", "Momento previo, si el alma es esbelta"),
        when(shored.is_("yes"), 0),
        when(design.method.is_("ASD"), loads.wD * L**2 / 8),
        otherwise(maximum(factors.dead_alone, factors.dead) * loads.wD * L**2 / 8),
    )
    return Pour(shored, wu, M_steel)


def _check_flexure(design: Design, beam: Beam, loads: Loads, pour: Pour, studs: Studs) -> Call:
    """Gives the call for the inertia that the same composite action leaves."""
    light = beam.concrete.lightweight
    parts = (beam.section, beam.Fy, beam.floor.b_eff, beam.slab.t, beam.concrete.fc)
    about = ("Shear for full action", "Cortante para acción total")
    call = Call(horizontal_shear, *parts, lightweight=light)
    full = design.result("V'", about, call, ["V'c", "V's"])
    about = ("Studs it needs in half the span", "Espigos que exige en media luz")
    design.result("n,full", about, Call(connector_count, full, studs.Qn))
    percent = ("Composite action, %", "Acción compuesta, %")
    action = design.let("η", percent, 100 * minimum(studs.n * studs.Qn / full, 1))
    joined = (*parts, action / 100 * full, beam.slab.h_rib)
    call = Call(
        composite_flexure,
        *joined,
        Ec=beam.concrete.Ec,
        M_steel=pour.M_steel,
        shored=pour.shored,
        lightweight=light,
    )
    design.step(call, "C", ("Force in the slab", "Fuerza en la losa"))
    for step in ("a", "Y2", "Y1"):
        design.step(call, step)
    design.step(call, "h/tw", ("Slenderness of the web", "Esbeltez del alma"))
    design.step(call, "λp", ("Limit for plastic stresses", "Límite para esfuerzos plásticos"))
    Mc = design.result("Mc", AVAILABLE, call, ["Mn"])
    Mu = design.let("Mu", MOMENT, loads.wu * beam.L**2 / 8)
    design.check(("Composite flexure", "Flexión de la sección compuesta"), Mu, Mc)
    design.chart(
        ("Strength against composite action", "Resistencia según la acción compuesta"),
        percent,
        ("Moment", "Momento"),
        Curve(("Available", "Disponible"), action, Mc, minimum(action, 25), 100, 15),
        Polyline(("Required", "Requerido"), [(0, Mu), (100, Mu)]),
        Polyline(("This beam", "Esta viga"), [(action, Mc)]),
    )
    return Call(composite_inertia, *joined, lightweight=light)


def _check_shear(design: Design, beam: Beam, loads: Loads, pour: Pour) -> None:
    Vu = design.cases(
        "Vu",
        ("Required shear", "Cortante requerido"),
        when(pour.shored.is_("yes"), loads.wu * beam.L / 2),
        otherwise(maximum(loads.wu, pour.wu) * beam.L / 2),
    )
    web = Call(shear, beam.section, beam.Fy)
    Vc = design.result("Vc", ("Available shear", "Cortante disponible"), web, ["Vn"])
    design.check(("Shear", "Cortante"), Vu, Vc)


def _check_deflection(
    design: Design, beam: Beam, loads: Loads, shored: Option, inertia: Call
) -> None:
    about = ("Camber", "Contraflecha")
    camber = design.quantity("camber", "Δc", about, DISTANCE.between(0, 500), "20 mm")
    E = design.result("E", ("Modulus of the steel", "Módulo del acero"), Call(steel_modulus))
    Ix = design.dimension(beam.section, "Ix")
    ILB = design.result("ILB", ("Lower-bound inertia", "Inercia de límite inferior"), inertia)
    design.may_relieve(
        "The lower-bound inertia counts the slab as an area ΣQn/Fy (AISC 360-10 Commentary I3.2), "
        "which a weaker steel makes larger",
        "steel",
    )

    def sag(w: Expr, inertia: Expr) -> Expr:
        return 5 * w * beam.L**4 / (384 * E * inertia)

    def limit(name: str, tag: str, default: int, about: tuple[str, str], value: Row) -> None:
        divisor = ("The limit is the span over", "El límite es la luz entre")
        n = design.quantity(name, f"n{tag}", divisor, FACTOR.between(50, 5000), default)
        call = Call(deflection_limit, beam.L, n)
        design.check(about, value, design.result(f"Δ{tag},max", ("Limit", "Límite"), call))

    live = design.let("ΔL", ("Live load", "Carga viva"), sag(loads.wL, ILB))
    limit("limit_live", "L", 360, ("Deflection: live load", "Deflexión: carga viva"), live)
    early = design.cases(
        "ΔD",
        ("Slab and beam", "Losa y viga"),
        when(shored.is_("yes"), sag(loads.wD, ILB)),
        otherwise(sag(loads.wD, Ix)),
    )
    added = design.let("ΔSD", ("Added dead load", "Muerta sobreimpuesta"), sag(loads.wSD, ILB))
    about = ("Total, less the camber", "Total, menos la contraflecha")
    whole = design.let("ΔT", about, maximum(early - camber, 0) + added + live)
    limit("limit_total", "T", 240, ("Deflection: total", "Deflexión: total"), whole)
