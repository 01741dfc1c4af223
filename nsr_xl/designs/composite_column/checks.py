"""A hollow section filled with concrete, or an I shape encased in it, under load and bending."""

from nsr_xl.designs.composite_column.encasement import Encasement
from nsr_xl.designs.composite_column.sketch import draw, state_scope
from nsr_xl.designs.composite_column.transfer import Column, check_transfer
from nsr_xl.designs.model import Call, Curve, Design, Polyline, Row
from nsr_xl.designs.parts.composite import ask_concrete, clauses
from nsr_xl.equations import maximum, minimum, otherwise, when
from nsr_xl.provisions.composite.bending import (
    composite_beam_column_moment,
    encased_flexure,
    encased_plastic_flexure,
)
from nsr_xl.provisions.composite.columns import encased_compression, filled_compression
from nsr_xl.provisions.composite.filled_bending import filled_flexure
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.interaction.beam_columns import interaction
from nsr_xl.provisions.kinds import BENDING, LOAD, SIGNED_LOAD, SPAN
from nsr_xl.provisions.shear.members import shear
from nsr_xl.quantities.editions import ALL

LENGTH = SPAN.between(500, 50_000)
AVAILABLE = ("Available compression", "Compresión disponible")
STEPS = {
    "Ac": ("Area of concrete", "Área de concreto"),
    "Fmy": ("Modified yield stress", "Esfuerzo de fluencia modificado"),
    "Em": ("Modified modulus", "Módulo modificado"),
    "λc": ("Slenderness parameter", "Parámetro de esbeltez"),
    "Pno": ("With no length effects", "Sin efectos de longitud"),
    "EIeff,x": ("Effective stiffness, x", "Rigidez efectiva, x"),
    "EIeff,y": ("Effective stiffness, y", "Rigidez efectiva, y"),
    "Pe": ("Elastic buckling load", "Carga de pandeo elástico"),
    "Pn": ("Nominal strength", "Resistencia nominal"),
}
WALL = {
    "t,min": ("Least wall", "Espesor mínimo de pared"),
    "λ": ("Slenderness of the wall", "Esbeltez de la pared"),
    "λp": ("Limit of a compact wall", "Límite de pared compacta"),
}


def describe() -> Design:
    return CompositeColumn().design


class CompositeColumn:
    def __init__(self) -> None:
        self.design = design = Design(
            ("Composite column", "Columna compuesta"),
            (
                "A hollow section is filled with concrete. An I shape is encased in it.",
                "Un perfil tubular se rellena de concreto. Un perfil I se reviste de concreto.",
            ),
            "NSR-10 kN-mm",
            editions=ALL,
        )
        draw(design.sketch(220))
        self.loads()
        design.part("2", ("Cross-section", "Sección transversal"))
        about = ("Section: hollow or I", "Perfil: tubular o I")
        self.section = design.section("section", about, "HSS10X10X3/8", ["box", "tube", "I"])
        self.is_encased = self.section.is_("I")
        self.Fy = design.steel("steel", ("Steel", "Acero"), "A500-C rect", beside=self.section).Fy
        self.concrete = ask_concrete(design)
        design.part("3", ("Encasement, of an I shape only", "Revestimiento, solo de un perfil I"))
        with design.only(self.is_encased):
            self.encasement = Encasement(design, self.section)
        column = self.compression()
        self.bending()
        self.shear()
        check_transfer(design, column)
        state_scope(design)

    def loads(self) -> None:
        design = self.design

        def moment(axis: str, default: str) -> Row:
            about = (f"About {axis}, second order", f"Respecto a {axis}, de segundo orden")
            return design.quantity(f"Mu{axis}", f"Mu{axis}", about, BENDING, default)

        def length(axis: str) -> Row:
            about = (f"Effective length about {axis}", f"Longitud efectiva respecto a {axis}")
            return design.quantity(f"KL{axis}", f"KL{axis}", about, LENGTH, "4 m")

        design.part(
            "1", ("Loads: factored; service in ASD", "Cargas: mayoradas; de servicio en ASD")
        )
        self.Pu = design.quantity("Pu", "Pu", ("Compression", "Compresión"), LOAD, "1500 kN")
        self.Mux, self.Muy = moment("x", "60 kN-m"), moment("y", "0 kN-m")
        about = ("Resultant shear", "Cortante resultante")
        self.Vu = design.quantity("Vu", "Vu", about, SIGNED_LOAD, "30 kN")
        self.KLx, self.KLy = length("x"), length("y")

    def compression(self) -> Column:
        design, e, (fc, Ec, light) = self.design, self.encasement, self.concrete
        design.part("4", ("Compression", "Compresión"))
        longer = maximum(self.KLx, self.KLy)
        KL = design.let("KL", ("The longer length", "La mayor longitud"), longer)
        # Written through KL, so that the chart stretches both lengths together.
        lengths = (self.KLx * KL / longer, self.KLy * KL / longer)
        member = (self.section, self.Fy, *lengths, fc, Ec)
        design.part("4.1", ("If filled", "Si es rellena"))
        with design.only(~self.is_encased):
            call = Call(filled_compression, *member, lightweight=light)
            tube = {step: design.step(call, step, about) for step, about in (WALL | STEPS).items()}
            Pp = design.step(call, "Pp", ("Plastic strength", "Resistencia plástica"))
            filled = design.result("Pc,f", ("Filled column", "Columna rellena"), call)
        design.part("4.2", ("If encased", "Si es revestida"))
        with design.only(self.is_encased):
            bars = {"Isrx": e.Isrx, "Isry": e.Isry}
            call = Call(
                encased_compression,
                *member,
                e.B,
                e.H,
                e.Asr,
                e.Fyr,
                **bars,
                lightweight=light,
            )
            core = {step: design.step(call, step, about) for step, about in STEPS.items()}
            encased = design.result("Pc,e", ("Encased column", "Columna revestida"), call)
        design.part("4.3", ("Strength in compression", "Resistencia a compresión"))
        self.Pc = Pc = design.cases(
            "Pc", AVAILABLE, when(self.is_encased, encased), otherwise(filled)
        )
        cited = clauses("F.2.9.2.2", "F.2.9.2.1.2, F.2.9.2.2.2", "I2")
        design.check(("Compression", "Compresión"), self.Pu, Pc, cited)
        design.chart(
            ("Column curve, with KLx/KLy held", "Curva de la columna, con KLx/KLy fija"),
            ("The longer effective length", "La mayor longitud efectiva"),
            ("Axial force", "Fuerza axial"),
            Curve(AVAILABLE, KL, Pc, longer / 8, 3 * longer, 23),
            Polyline(("Required, Pu", "Requerida, Pu"), [(KL, self.Pu)]),
        )
        return Column(
            self.section,
            self.Fy,
            self.concrete,
            e,
            self.Pu,
            Pc,
            (self.KLx, self.KLy),
            (core["Ac"], tube["Ac"]),
            (core["Pno"], Pp),
        )

    def bending(self) -> None:
        design, old = self.design, self.design.edition.is_("NSR-98")
        design.part("5", ("Bending with compression", "Flexocompresión"))
        with design.only(abs(self.Mux) + abs(self.Muy) > 0):
            with design.only(old & ~self.is_encased):
                about = ("Unbraced length", "Longitud no arriostrada")
                self.Lb = design.quantity("Lb", "Lb", about, SPAN, "4 m")
            with design.only(~old & self.is_encased):
                about = (
                    "Connectors all along the steel core",
                    "Conectores en todo el núcleo de acero",
                )
                self.connectors = design.flag("connectors", about, False)
            Mcx, Mcy = self.moment("x"), self.moment("y")
            call = Call(interaction, self.Pu, self.Pc, self.Mux, Mcx, self.Muy, Mcy)
            ratio = design.result("r", ("Interaction", "Interacción"), call, ["rP", "rM"])
            design.check(("Compression and bending", "Flexocompresión"), ratio, 1)

    def moment(self, axis: str) -> Row:
        """NSR-98 reaches the composite section's plastic moment only at Pu/φPn = 0.3."""
        design, e, (fc, _, light) = self.design, self.encasement, self.concrete
        steel, old = (self.section, self.Fy), design.edition.is_("NSR-98")

        def row(tag: str, en: str, es: str, call: Call) -> Row:
            return design.result(f"M{tag},{axis}", (f"{en}, {axis}", f"{es}, {axis}"), call)

        def transition(tag: str, beam: Row, plastic: Row) -> Row:
            call = Call(composite_beam_column_moment, self.Pu, self.Pc, beam, plastic)
            return row(tag, "At this axial force", "Con esta fuerza axial", call)

        with design.only(~self.is_encased):
            call = Call(filled_flexure, *steel, fc, axis=axis, lightweight=light)
            design.step(call, "Mn", ("Nominal, if filled", "Nominal, si es rellena"))
            filled = row("f", "Filled section", "Sección rellena", call)
            with design.only(old):
                call = Call(flexure, *steel, self.Lb, axis=axis)
                tube = row("t", "The tube alone", "El tubo solo", call)
                old_filled = transition("tf", tube, filled)
        with design.only(self.is_encased):
            call = Call(encased_flexure, *steel, axis=axis)
            core = row("s", "The steel core alone", "El núcleo de acero solo", call)
            with design.only(old | self.connectors.is_("yes")):
                whole = (*steel, fc, e.B, e.H, e.Asr, e.Fyr, e.to_bars)
                call = Call(encased_plastic_flexure, *whole, axis=axis, lightweight=light)
                plastic = row("e", "Encased section", "Sección revestida", call)
            with design.only(old):
                old_encased = transition("se", core, plastic)
        return design.cases(
            f"Mc{axis}",
            (f"Available moment, {axis}", f"Momento disponible, {axis}"),
            when(old & self.is_encased, old_encased),
            when(old, old_filled),
            when(self.connectors.is_("yes"), plastic),
            when(self.is_encased, core),
            otherwise(filled),
        )

    def shear(self) -> None:
        design = self.design
        design.part("6", ("Shear, on the steel alone", "Cortante, en el acero solo"))
        with design.only(abs(self.Vu) > 0):
            strengths = [
                design.result(
                    f"Vc{axis}",
                    (f"With bending about {axis}", f"Con flexión respecto a {axis}"),
                    Call(shear, self.section, self.Fy, axis=axis),
                )
                for axis in "xy"
            ]
            design.check(("Shear", "Cortante"), abs(self.Vu), minimum(*strengths))
