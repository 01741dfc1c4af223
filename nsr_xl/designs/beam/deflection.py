"""The beam under service load: its deflection, and that the design forces cover that load."""

from typing import NamedTuple

from nsr_xl.designs.beam.inputs import ROUNDING, Beam
from nsr_xl.designs.model import UNIFORM_LOAD, Call, Design, Row
from nsr_xl.equations import otherwise, when
from nsr_xl.provisions.kinds import DISTANCE, FACTOR, LOAD
from nsr_xl.provisions.serviceability.deflection import deflection_limit
from nsr_xl.provisions.values import steel_modulus


class ServiceLoads(NamedTuple):
    w: Row
    P: Row


def check_deflection(design: Design, beam: Beam) -> ServiceLoads:
    supports, L, name = beam.supports, beam.L, ("Deflection", "Deflexión")
    with design.only(~supports.is_("other")):
        w = design.quantity("w_service", "w", UNIFORM_LOAD.help, UNIFORM_LOAD, "12 kN/m")
        about = ("Point load, at midspan or the tip", "Carga puntual, al centro o en la punta")
        P = design.quantity("P_service", "P", about, LOAD, "0 kN")
        _hold_against_forces(design, beam, w, P)
        about = ("Modulus of elasticity", "Módulo de elasticidad")
        E = design.result("E", about, Call(steel_modulus))
        EI = E * design.dimension(beam.member.section, "Ix")
    with design.only(supports.is_("other")):
        about = ("Deflection, from an analysis", "Deflexión, de un análisis")
        given = design.quantity("deflection", "Δa", about, DISTANCE.between(0, 5000), "10 mm")
    sag = design.cases(
        "Δ",
        name,
        when(supports.is_("simple"), (5 * w * L / 384 + P / 48) * L**3 / EI),
        when(supports.is_("fixed"), (w * L / 384 + P / 192) * L**3 / EI),
        when(supports.is_("cantilever"), (w * L / 8 + P / 3) * L**3 / EI),
        otherwise(given),
    )
    about = ("The limit is L/n", "El límite es L/n")
    n = design.quantity("n_deflection", "n", about, FACTOR.between(50, 5000), 360)
    design.may_relieve("It is no steel: a smaller n is a laxer limit", "n_deflection")
    design.check(
        name, sag, design.result("Δmax", ("Limit", "Límite"), Call(deflection_limit, L, n))
    )
    return ServiceLoads(w, P)


def _hold_against_forces(design: Design, beam: Beam, w: Row, P: Row) -> None:
    """A service load that the design forces do not cover would go unchecked for strength."""
    supports, L = beam.supports, beam.L
    Ms = design.cases(
        "Ms",
        ("Greatest moment under w and P", "Momento máximo bajo w y P"),
        when(supports.is_("simple"), (w * L / 8 + P / 4) * L),
        when(supports.is_("fixed"), (w * L / 12 + P / 8) * L),
        otherwise((w * L / 2 + P) * L),
    )
    Vs = design.cases(
        "Vs",
        ("Greatest shear under w and P", "Cortante máximo bajo w y P"),
        when(supports.is_("cantilever"), w * L + P),
        otherwise((w * L + P) / 2),
    )
    design.require(
        (beam.Mu >= ROUNDING * Ms) & (beam.Vu >= ROUNDING * Vs),
        "Mux and Vu cover the service loads: raise them, or correct w, P or the span",
        "Mux y Vu cubren las cargas de servicio: auméntelos, o corrija w, P o la luz",
    )
    design.warn(
        5 * Ms < beam.Mu,
        "The service loads give under a fifth of Mux: see that w, P and the span are this beam's",
        "Las cargas de servicio dan menos de un quinto de Mux: revise que w, P y la luz sean los "
        "de esta viga",
    )
