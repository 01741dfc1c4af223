"""The beam-column's forces, and their amplification by B1 and B2."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.equations import Expr, minimum, otherwise, when
from nsr_xl.provisions.kinds import BENDING, CAPACITY, DISTANCE, FACTOR, LOAD, SPAN
from nsr_xl.provisions.stability.analysis_methods import stability_method
from nsr_xl.provisions.stability.member_amplifier import b1, cm, cm_transverse, pe
from nsr_xl.provisions.stability.sway_amplifier import amplified_moment, b2_drift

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


class Sway(NamedTuple):
    """In one plane of bending. Where the frame is braced, B2 is 1 and the forces are 0."""

    B2: Row
    Plt: Row
    Mlt: Row


class SecondOrder:
    def __init__(self, design: Design, Pnt: Row) -> None:
        self.design = design
        about = ("The forces come from an analysis of", "Las fuerzas son de un análisis de")
        analysis = design.choice("analysis", about, ANALYSES, "first-order")
        self.amplifies = analysis.is_("first-order")
        with design.only(self.amplifies):
            about = ("Sway bends the member about", "El desplazamiento lo flexiona respecto a")
            self.sway = design.choice("sway", about, SWAYS, "x")
        with design.only(~self.sway.is_("none")):
            about = ("Height of the storey", "Altura del piso")
            self.L = design.quantity("height", "L", about, SPAN.between(300, SPAN.high), "3.5 m")
            about = ("Vertical load on the whole storey", "Carga vertical de todo el piso")
            self.sum_Pu = design.quantity("sum_Pu", "ΣPu", about, LOAD, "9000 kN")
            design.require(
                self.sum_Pu >= Pnt,
                "The storey's load includes this member's",
                "La carga del piso incluye la de este miembro",
            )

    def storey(self, axis: str, KL: Row, Plt: str, Mlt: str) -> Sway:
        design, sways = self.design, self.sway.is_(axis, "both")
        with design.only(sways):
            about = ("Axial force from sway alone", "Fuerza axial solo por desplazamiento")
            force = design.quantity(f"Plt_{axis}", f"Plt,{axis}", about, LOAD, Plt)
            about = ("Moment from sway alone", "Momento solo por desplazamiento")
            moment = design.quantity(f"Mlt_{axis}", f"Mlt,{axis}", about, BENDING, Mlt)
            B2 = self._b2(axis)
            name = (f"KL{axis} in a frame that sways", f"KL{axis} en un pórtico no arriostrado")
            design.at_least(name, KL, self.L, _EFFECTIVE_LENGTH)

        def used(symbol: str, about: tuple[str, str], value: Expr, braced: float) -> Row:
            return design.cases(f"{symbol}{axis}", about, when(sways, value), otherwise(braced))

        return Sway(
            used("B2", ("Amplifier in use", "Amplificador que se usa"), B2, 1),
            used("Plt", ("Sway force in use", "Fuerza que se usa"), force, 0),
            used("Mlt", ("Sway moment in use", "Momento que se usa"), abs(moment), 0),
        )

    def _b2(self, axis: str) -> Row:
        design = self.design
        about = ("Storey shear", "Cortante de piso")
        shear = design.quantity(f"sum_H_{axis}", "ΣH", about, CAPACITY, "400 kN")
        about = ("First-order drift under ΣH", "Deriva de primer orden bajo ΣH")
        drift = design.quantity(f"drift_{axis}", "Δ", about, _DRIFT, "12 mm")
        call = Call(b2_drift, self.sum_Pu, drift, shear, self.L)
        design.step(call, "Pe", ("Buckling load of the storey", "Carga de pandeo del piso"))
        B2 = design.result("B2", ("Amplifier for P-Δ", "Amplificador por P-Δ"), call)
        with design.only(~design.edition.is_("NSR-98")):
            name = (f"Effective length method, {axis}", f"Método de longitud efectiva, {axis}")
            method = Call(stability_method, "effective-length", B2)
            about = ("B2 over the method's limit", "B2 entre el límite del método")
            design.at_most(name, design.result("rB2", about, method), 1)
        return B2

    def force(self, Pnt: Row, x: Sway, y: Sway) -> Row:
        design = self.design
        return design.cases(
            "Pu",
            ("Required compressive strength", "Resistencia requerida a compresión"),
            when(design.edition.is_("NSR-98"), Pnt + x.Plt + y.Plt),
            otherwise(Pnt + x.B2 * x.Plt + y.B2 * y.Plt),
            clause={"NSR-98": "F.2.3.1", "NSR-10": "F.2.22.2-1b", "IMCA": "AISC 360-10 A-8-2"},
        )

    def moment(self, axis: str, section: Option, KL: Row, P: Row, Mnt: Row, sway: Sway) -> Row:
        design = self.design
        about = ("Required moment", "Momento requerido")
        with design.only(self.amplifies):
            Cm = self._cm(axis, Mnt)
            braced = design.cases(
                "K1L",
                ("Effective length with no sway", "Longitud efectiva sin desplazamiento"),
                when(self.sway.is_(axis, "both"), minimum(self.L, KL)),
                otherwise(KL),
            )
            buckling = Call(pe, design.dimension(section, f"I{axis}"), braced)
            Pe1 = design.result(
                "Pe1", ("Elastic buckling load", "Carga de pandeo elástico"), buckling
            )
            amplifier = Call(b1, Cm, P, Pe1)
            B1 = design.result(
                f"B1{axis}", ("Amplifier for P-δ", "Amplificador por P-δ"), amplifier
            )
            call = Call(amplified_moment, B1, abs(Mnt), sway.B2, sway.Mlt)
            amplified = design.result("M", ("Amplified moment", "Momento amplificado"), call)
        return design.cases(
            f"Mu{axis}", about, when(self.amplifies, amplified), otherwise(abs(Mnt))
        )

    def _cm(self, axis: str, Mnt: Row) -> Row:
        design = self.design
        about = ("Load between the ends", "Carga transversal entre los extremos")
        loaded = design.flag(f"transverse_{axis}", about, False).is_("yes")
        with design.only(~loaded):
            about = ("Lesser end moment over the greater", "Momento extremo menor entre el mayor")
            share = design.quantity(
                f"end_ratio_{axis}", "|M1/M2|", about, FACTOR.between(0, 1), 0.5
            )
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
