"""A column's forces, and their amplification by B1 and B2."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.parts.editions import edition_has
from nsr_xl.equations import Condition, Expr, minimum, otherwise, when
from nsr_xl.provisions.kinds import BENDING, CAPACITY, DISTANCE, FACTOR, LOAD, SPAN
from nsr_xl.provisions.stability.analysis_methods import stability_method
from nsr_xl.provisions.stability.member_amplifier import b1, cm, cm_transverse, pe
from nsr_xl.provisions.stability.sway_amplifier import (
    amplified_force_xy,
    amplified_moment,
    b2_drift,
)

ANALYSES = {"first-order": "primer orden", "second-order": "segundo orden"}
SWAYS = {"none": "ninguno", "x": "x", "y": "y", "both": "ambos"}
CURVATURES = {"single": "simple", "double": "doble"}
# The floor catches a drift typed in metres, or as a share of the height.
_DRIFT = DISTANCE.between(0.5, 5000)
_EFFECTIVE_LENGTH = {
    "NSR-98": "F.2.3.2.2",
    "NSR-10": "F.2.21.2.3",
    "IMCA": "AISC 360-10 Appendix 7.2.3",
}


class Storey(NamedTuple):
    """The height and the load are in use only where the frame sways."""

    amplifies: Condition
    sway: Option
    L: Row
    sum_Pu: Row


class Plane(NamedTuple):
    """One plane of bending. Where the frame is braced, B2 is 1 and the sway's forces are 0."""

    axis: str
    KL: Row
    sways: Condition
    B2: Row
    Plt: Row
    Mlt: Row


def storey_inputs(design: Design, Pnt: Row) -> Storey:
    about = ("The forces come from an analysis of", "Las fuerzas son de un análisis de")
    amplifies = design.choice("analysis", about, ANALYSES, "first-order").is_("first-order")
    with design.only(amplifies):
        about = ("Sway bends the member about", "El desplazamiento lo flexiona respecto a")
        sway = design.choice("sway", about, SWAYS, "x")
    with design.only(~sway.is_("none")):
        about = ("Height of the storey", "Altura del piso")
        L = design.quantity("height", "L", about, SPAN.between(300, SPAN.high), "3.5 m")
        about = ("Vertical load on the whole storey", "Carga vertical de todo el piso")
        sum_Pu = design.quantity("sum_Pu", "ΣPu", about, LOAD, "9000 kN")
        design.require(
            sum_Pu >= Pnt,
            "The storey's load includes this member's: raise ΣPu",
            "La carga del piso incluye la de este miembro: aumente ΣPu",
        )
    return Storey(amplifies, sway, L, sum_Pu)


def sway_plane(design: Design, storey: Storey, axis: str, KL: Row, Plt: str, Mlt: str) -> Plane:
    """`Plt` and `Mlt` are the forces with which the sheet opens."""
    sways = storey.sway.is_(axis, "both")
    with design.only(sways):
        about = ("Axial force from sway alone", "Fuerza axial solo por desplazamiento")
        force = design.quantity(f"Plt_{axis}", f"Plt,{axis}", about, LOAD, Plt)
        about = ("Moment from sway alone", "Momento solo por desplazamiento")
        moment = design.quantity(f"Mlt_{axis}", f"Mlt,{axis}", about, BENDING, Mlt)
        B2 = _sway_amplifier(design, storey, axis)
        name = (f"KL{axis} in a frame that sways", f"KL{axis} en un pórtico no arriostrado")
        design.at_least(name, KL, storey.L, _EFFECTIVE_LENGTH)

    def used(symbol: str, about: tuple[str, str], value: Expr, braced: float) -> Row:
        return design.cases(f"{symbol}{axis}", about, when(sways, value), otherwise(braced))

    return Plane(
        axis,
        KL,
        sways,
        used("B2", ("Amplifier in use", "Amplificador que se usa"), B2, 1),
        used("Plt", ("Sway force in use", "Fuerza que se usa"), force, 0),
        used("Mlt", ("Sway moment in use", "Momento que se usa"), abs(moment), 0),
    )


def required_force(design: Design, Pnt: Row, x: Plane, y: Plane) -> Row:
    about = ("Required compressive strength", "Resistencia requerida a compresión")
    return design.result("Pu", about, Call(amplified_force_xy, Pnt, x.B2, x.Plt, y.B2, y.Plt))


def required_moment(
    design: Design, storey: Storey, plane: Plane, section: Option, P: Row, Mnt: Row
) -> Row:
    axis = plane.axis
    with design.only(storey.amplifies):
        Cm = _moment_factor(design, axis, Mnt)
        braced = design.cases(
            "K1L",
            ("Effective length with no sway", "Longitud efectiva sin desplazamiento"),
            when(plane.sways, minimum(storey.L, plane.KL)),
            otherwise(plane.KL),
        )
        buckling = Call(pe, design.dimension(section, f"I{axis}"), braced)
        Pe1 = design.result("Pe1", ("Elastic buckling load", "Carga de pandeo elástico"), buckling)
        about = ("Amplifier for P-δ", "Amplificador por P-δ")
        B1 = design.result(f"B1{axis}", about, Call(b1, Cm, P, Pe1))
        call = Call(amplified_moment, B1, abs(Mnt), plane.B2, plane.Mlt)
        amplified = design.result("M", ("Amplified moment", "Momento amplificado"), call)
    about = ("Required moment", "Momento requerido")
    return design.cases(f"Mu{axis}", about, when(storey.amplifies, amplified), otherwise(abs(Mnt)))


def _sway_amplifier(design: Design, storey: Storey, axis: str) -> Row:
    about = ("Storey shear", "Cortante de piso")
    shear = design.quantity(f"sum_H_{axis}", "ΣH", about, CAPACITY, "400 kN")
    design.may_relieve("More shear for the same drift is a stiffer storey", f"sum_H_{axis}")
    about = ("First-order drift under ΣH", "Deriva de primer orden bajo ΣH")
    drift = design.quantity(f"drift_{axis}", "Δ", about, _DRIFT, "12 mm")
    call = Call(b2_drift, storey.sum_Pu, drift, shear, storey.L)
    design.step(call, "Pe", ("Buckling load of the storey", "Carga de pandeo del piso"))
    B2 = design.result("B2", ("Amplifier for P-Δ", "Amplificador por P-Δ"), call)
    with design.only(edition_has(design, stability_method)):
        name = (f"Effective length method, {axis}", f"Método de longitud efectiva, {axis}")
        method = Call(stability_method, "effective-length", B2)
        about = ("B2 over the method's limit", "B2 entre el límite del método")
        design.at_most(name, design.result("rB2", about, method), 1)
    return B2


def _moment_factor(design: Design, axis: str, Mnt: Row) -> Row:
    about = ("Load between the ends", "Carga transversal entre los extremos")
    loaded = design.flag(f"transverse_{axis}", about, False).is_("yes")
    with design.only(~loaded):
        about = ("Lesser end moment over the greater", "Momento extremo menor entre el mayor")
        share = design.quantity(f"end_ratio_{axis}", "|M1/M2|", about, FACTOR.between(0, 1), 0.5)
        about = ("Curvature, with no sway", "Curvatura, sin desplazamiento")
        curvature = design.choice(f"curvature_{axis}", about, CURVATURES, "single")
        call = Call(cm, share * Mnt, Mnt, curvature)
        with design.only(abs(Mnt) > 0):
            about = ("Negative in single curvature", "Negativa en curvatura simple")
            design.step(call, "M1/M2", about)
        ends = design.result("Cm,e", ("With end moments", "Con momentos extremos"), call)
    with design.only(loaded):
        about = ("With load between the ends", "Con carga transversal")
        between = design.result("Cm,t", about, Call(cm_transverse, False))
    about = ("Equivalent moment factor", "Coeficiente de momento equivalente")
    return design.cases("Cm", about, when(loaded, between), otherwise(ends))
