"""From a place, a system and its storeys to the seismic forces, the drift and the stability."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.seismic_forces.building import Frame, Storeys, describe_frame, describe_storeys
from nsr_xl.designs.seismic_forces.regularity import check_height, check_plan
from nsr_xl.designs.seismic_forces.scope import state_scope
from nsr_xl.designs.seismic_forces.site import Site, describe_site, describe_spectrum
from nsr_xl.designs.seismic_forces.sketch import draw
from nsr_xl.equations import maximum
from nsr_xl.provisions.hazard.drift import (
    drift_limit,
    p_delta_factor,
    stability_index,
    stability_limit,
    storey_drift,
)
from nsr_xl.provisions.hazard.forces import base_shear, static_method, storey_force, storey_share
from nsr_xl.provisions.hazard.kinds import PERIOD, WEIGHT
from nsr_xl.provisions.hazard.period import period, period_rayleigh, period_ta, period_tolerance
from nsr_xl.provisions.hazard.systems import system_height
from nsr_xl.quantities.editions import NSR10


class Forces(NamedTuple):
    analysed: Row
    T: Row
    Vs: Row
    Fx: Row
    Vx: Row


def describe() -> Design:
    design = Design(
        ("Seismic forces and drift", "Fuerzas sísmicas y deriva"),
        (
            "Equivalent lateral force on a steel building, in one direction",
            "Fuerza horizontal equivalente en una edificación de acero, en una dirección",
        ),
        "NSR-10 kN-mm",
        editions=(NSR10,),
    )
    design.part("1", ("Site", "Sitio"))
    site = describe_site(design)
    design.part("2", ("Structural system", "Sistema estructural"))
    frame = describe_frame(design)
    design.part("3", ("Storeys", "Pisos"))
    storeys = describe_storeys(design)
    design.at_most_of(
        "hmax",
        ("Height limit of the system", "Límite de altura del sistema"),
        storeys.hn,
        Call(system_height, frame.system, site.Aa, site.Av, site.group, storeys.N),
    )
    design.part("4", ("Period and forces", "Período y fuerzas"))
    forces = _forces(design, site, frame, storeys)
    design.part("5", ("Drift and stability", "Deriva y estabilidad"))
    V_model = design.quantity(
        "V_model",
        "Vm",
        (
            "Base shear of the analysis that gave the drifts",
            "Cortante en la base del análisis que dio las derivas",
        ),
        WEIGHT,
        "6300 kN",
    )
    _drift(design, site, frame, storeys, forces, V_model)
    design.part("6", ("Validity of the method", "Validez del método"))
    _validity(design, site, frame, storeys, forces, V_model)
    design.part("7", ("Regularity", "Regularidad"))
    check_plan(design, frame, storeys)
    check_height(design, site, frame, storeys, forces.Vx)
    design.may_relieve("The same drifts under more shear are a stiffer building", "V_model")
    design.figure(250, lambda drawing: draw(drawing, storeys, forces.Vs))
    state_scope(design)
    return design


def _forces(design: Design, site: Site, frame: Frame, storeys: Storeys) -> Forces:
    analysed = design.quantity(
        "T_model",
        "Tm",
        ("Period of the analysis, s; 0 to use Ta", "Período del análisis, s; 0 para usar Ta"),
        PERIOD,
        0.55,
    )
    approximate = Call(period_ta, frame.system, storeys.hn, frame.restrained)
    Ta = design.result("Ta", ("Approximate period, s", "Período aproximado, s"), approximate)
    capped = Call(period, analysed, Ta, site.Av, site.Fv)
    T = design.result("T", ("Design period, s", "Período de diseño, s"), capped, ["Cu"])
    Sa = describe_spectrum(design, site, T)
    Vs = design.result(
        "Vs", ("Base shear", "Cortante en la base"), Call(base_shear, Sa, storeys.total)
    )
    share = Call(storey_share, storeys.W, storeys.h, storeys.hn, T)
    Wk = design.result("Wk", ("Weighted by height", "Ponderado por altura"), share, ["k"])
    shares = design.gather("ΣWk", ("Sum over the levels", "Suma de los niveles"), "sum", Wk)
    force = Call(storey_force, Vs, Wk, shares)
    Fx = design.result("Fx", ("Force at the level", "Fuerza en el nivel"), force, ["Cvx"])
    Vx = design.gather("Vx", ("Storey shear", "Cortante del piso"), "sum above", Fx)
    reduced = design.let(
        "Ex", ("Force over R", "Fuerza sobre R"), Fx / frame.R, {"NSR-10": "B.2.4.2.2"}
    )
    assert design.table
    design.table.shown += [Fx, Vx, reduced]
    return Forces(analysed, T, Vs, Fx, Vx)


def _drift(
    design: Design, site: Site, frame: Frame, storeys: Storeys, forces: Forces, V_model: Row
) -> None:
    scale = design.let(
        "fΔ",
        ("Scales the drifts to Vs, with I = 1", "Lleva las derivas a Vs, con I = 1"),
        forces.Vs / (site.importance * V_model),
        {"NSR-10": "A.6.2.1.2"},
    )
    gravity = design.let("Px", ("Load on the level", "Carga del nivel"), storeys.W + storeys.live)
    P = design.gather("P", ("Load on the storey", "Carga sobre el piso"), "sum above", gravity)
    centre = scale * storeys.centre
    index = Call(stability_index, P, centre, forces.Vx / site.importance, storeys.hp)
    about = ("Stability index", "Índice de estabilidad")
    Q = design.result("Q", about, index)
    greatest = ("Greatest stability index", "Máximo índice de estabilidad")
    Qmax = design.result("Qmax", greatest, Call(stability_limit))
    design.check(about, Q, Qmax)
    about = ("Storey drift", "Deriva del piso")
    drift = design.result("Δ", about, Call(storey_drift, scale * storeys.greatest, centre, Q))
    exempt = design.flag(
        "drift_exempt",
        (
            "One storey, with walls, partitions and ceilings that accommodate the drift",
            "Un solo piso, con muros, particiones y cielorrasos que acomodan la deriva",
        ),
        False,
    )
    with design.only(exempt.is_("yes")):
        design.require(
            storeys.N <= 1, "The building has one storey", "La edificación es de un piso"
        )
    with design.only(exempt.is_("no")):
        limit = Call(drift_limit, storeys.hp)
        design.check(
            about, drift, design.result("Δlim", ("Drift limit", "Límite de deriva"), limit)
        )
    assert design.table
    design.table.shown += [Q, drift]
    # A call's own warning speaks only for the line that is shown.
    Qm = design.gather("Qm", ("Index of the worst storey", "Índice del peor piso"), "max", Q)
    with design.only(Qm <= Qmax):
        about = ("P-Δ factor on its lateral effects", "Factor P-Δ de sus efectos laterales")
        design.result("fPΔ", about, Call(p_delta_factor, Qm))


def _validity(
    design: Design, site: Site, frame: Frame, storeys: Storeys, forces: Forces, V_model: Row
) -> None:
    sway = design.gather("δ", ("Displacement", "Desplazamiento"), "sum below", storeys.centre)
    inertia = design.let("a", ("Term of mass", "Término de masa"), storeys.W * sway**2 / V_model)
    work = design.let("b", ("Term of work", "Término de trabajo"), forces.Fx * sway / forces.Vs)
    a = design.gather("Σa", ("Terms of mass", "Términos de masa"), "sum", inertia)
    b = design.gather("Σb", ("Terms of work", "Términos de trabajo"), "sum", work)
    about = ("Period that the drifts imply, s", "Período que implican las derivas, s")
    TR = design.result("TR", about, Call(period_rayleigh, a / b))
    design.at_most_of(
        "Tmax",
        ("Period against the drifts", "Período frente a las derivas"),
        maximum(forces.T, forces.analysed),  # the cap must not hide drifts that are too small
        Call(period_tolerance, TR),
    )
    design.warn(
        TR > 1.1 * maximum(forces.T, forces.analysed),
        "The drifts imply a period over 10 % longer than that typed: repeat with it (A.4.2.3)",
        "Las derivas implican un período más de 10 % mayor que el escrito: repita con él (A.4.2.3)",
    )
    longest = maximum(forces.T, forces.analysed, TR)
    building = (frame.plan, frame.height, storeys.N, storeys.hn, longest, site.TC)
    about = ("Limits of the static method", "Límites del método estático")
    method = Call(static_method, site.Aa, site.Av, site.soil, site.group, *building)
    design.at_most(about, design.result("rFHE", about, method), 1)
