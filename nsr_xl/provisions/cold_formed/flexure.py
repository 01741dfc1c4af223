"""Moment strength: the section's own, and the member's with every kind of buckling. F.4.3.3.1."""

from __future__ import annotations

from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum, sin
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed import distortional
from nsr_xl.provisions.cold_formed.bent import Sense, senses
from nsr_xl.provisions.cold_formed.common import (
    EXAMPLE,
    ColdSection,
    Steps,
    design,
    require_beam,
    require_scope,
)
from nsr_xl.provisions.cold_formed.distortional import (
    Restraint,
    RestraintSpacing,
    RotationalStiffness,
)
from nsr_xl.provisions.cold_formed.effective import modulus_at_yield
from nsr_xl.provisions.cold_formed.lateral import Bracing, lateral_strength
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH, require_length
from nsr_xl.provisions.constants import DEGREE, ONE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.kinds import MomentGradient, UnbracedLength
from nsr_xl.provisions.kinds import BENDING, BENDING_CAPACITY, Axis, Moment, Number, YieldStress
from nsr_xl.provisions.sections import Profile
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice

CompressedSide = Annotated[
    str,
    Choice(
        Text(
            "Side of a single C in compression about y; by default the weaker",
            "Lado comprimido de una C sencilla respecto a y; por omisión el más débil",
        ),
        {
            "either": ("cualquiera", "both", "ambos"),
            "web": ("alma",),
            "lips": ("pestañas", "tips", "labios"),
        },
    ),
]
TwistingLength = Annotated[
    Expr,
    MEMBER_LENGTH.meaning(
        "Length between braces against twisting; Lb by default",
        "Longitud entre arriostramientos contra la torsión; Lb por omisión",
    ),
]

YIELDING = Text("Yielding of the effective section", "Fluencia de la sección efectiva")


@worksheet_function(
    "Moment strength of a cold-formed section by yielding and local buckling alone, Mnxo",
    "Resistencia a flexión de una sección formada en frío solo por fluencia y pandeo local, Mnxo",
    editions=[NSR10],
    example=(EXAMPLE, "A653-50", "NSR-10"),
)
def cf_section_moment(
    calc: Calc,
    section: ColdSection,
    Fy: YieldStress,
    *,
    axis: Axis = "x",
    side: CompressedSide = "either",
) -> Moment:
    calc.note(
        "Lateral-torsional and distortional buckling are not in this strength: see NSR_FLEXURE",
        "Esta resistencia no incluye el pandeo lateral-torsional ni el distorsional: vea "
        "NSR_FLEXURE",
    )
    return ColdBeam(calc, section, Fy, axis, side).section_strength()


@worksheet_function(
    "Moment strength of a cold-formed member, with local, lateral-torsional and distortional "
    "buckling",
    "Resistencia a flexión de un miembro formado en frío, con pandeo local, lateral-torsional y "
    "distorsional",
    editions=[NSR10],
    example=(EXAMPLE, "A653-50", "2 m", 1, "NSR-10"),
)
def cf_flexure(
    calc: Calc,
    section: ColdSection,
    Fy: YieldStress,
    Lb: UnbracedLength,
    Cb: MomentGradient = ONE,
    *,
    axis: Axis = "x",
    side: CompressedSide = "either",
    Lt: TwistingLength | None = None,
    kphi: RotationalStiffness | None = None,
    Lm: RestraintSpacing | None = None,
) -> Moment:
    if axis == "y" and not (kphi is None and Lm is None):
        calc.refuse(
            "kphi and Lm are for bending about x", "kphi y Lm son para flexión respecto a x"
        )
    bracing = Bracing(Lb, Lb if Lt is None else Lt, Cb)
    return ColdBeam(calc, section, Fy, axis, side).strength(bracing, Restraint(kphi, Lm))


@worksheet_function(
    "Ratio of a cold-formed member bent about both axes, with no axial force; passes up to 1",
    "Relación de un miembro formado en frío en flexión biaxial, sin fuerza axial; cumple hasta 1",
    editions=[NSR10],
    example=("8 kN-m", "14 kN-m", "0.5 kN-m", "2.5 kN-m", "NSR-10"),
)
def cf_biaxial(
    calc: Calc,
    Mux: Annotated[Expr, BENDING.meaning("Factored moment about x", "Momento mayorado en x")],
    Mcx: Annotated[
        Expr, BENDING_CAPACITY.meaning("Its design strength", "Su resistencia de diseño")
    ],
    Muy: Annotated[Expr, BENDING.meaning("Factored moment about y", "Momento mayorado en y")],
    Mcy: Annotated[
        Expr, BENDING_CAPACITY.meaning("Its design strength", "Su resistencia de diseño")
    ],
) -> Number:
    about = Text("Bending about both axes", "Flexión en ambos ejes")
    return calc.step("ratio", abs(Mux) / Mcx + abs(Muy) / Mcy, "F.4.3.5-6", about)


def cold_flexure(calc: Calc, s: Profile, Fy: Expr, Lb: Expr, Cb: Expr, axis: str) -> Step:
    """What NSR_FLEXURE gives for a cold-formed section."""
    return ColdBeam(calc, s, Fy, axis).strength(Bracing(Lb, Lb, Cb), Restraint())


class ColdBeam:
    """A section bent about one axis. Its effective section at yield is written once."""

    def __init__(
        self, calc: Calc, s: Profile, Fy: Expr, axis: str, side: str = "either", tag: str = ""
    ) -> None:
        # About y the web is bent across its thickness, and is no beam's web.
        (require_beam if axis == "x" else require_scope)(calc, s, Fy)
        each = senses(s, axis)
        if side != "either" and len(each) == 1:
            calc.refuse(
                "only a single C bent about y has two sides",
                "solo una C sencilla en flexión respecto a y tiene dos lados",
                "side",
            )
        self.calc, self.s, self.Fy, self.axis, self.steps = calc, s, Fy, axis, Steps(calc, tag)
        self.senses = {
            sense: self.steps.of(sense if len(each) > 1 else "")
            for sense in each
            if side in ("either", sense)
        }
        # The modulus to a compressed lip, in distortional buckling.
        self.Sf = s.Sx if axis == "x" else self._free_z() if s.shape == "cold-Z" else s.Sy
        self.nominal = {sense: self._nominal(sense) for sense in self.senses}
        self.yielding = [design(calc, Mn, self._phi(sense)) for sense, Mn in self.nominal.items()]

    @property
    def least_phi(self) -> float:
        return min(map(self._phi, self.senses))

    def section_strength(self) -> Step:
        if len(self.yielding) == 1:
            return self.yielding[0]
        return self.calc.governing(self.steps.name("Mno"), *self.yielding)

    def strength(self, bracing: Bracing, restraint: Restraint) -> Step:
        calc, s = self.calc, self.s
        require_length(calc, bracing.Lb)
        if self.axis == "y":
            bracing = bracing._replace(Cb=ONE)
        else:
            calc.require(
                bracing.Cb <= 5,
                "no moment diagram gives a Cb over 5",
                "ningún diagrama de momentos da un Cb mayor de 5",
                "F.4.3.3-12",
            )
        self._note_assumptions()
        found = list(self.yielding)
        for sense, steps in self.senses.items():
            lateral = lateral_strength(calc, steps, s, sense, self.Fy, bracing)
            found += [] if lateral is None else [lateral]
            if s.lipped and s.shape != "cold-box" and sense != "web":
                found.append(self._distortional(steps, restraint))
        return calc.governing(self.steps.name("Mn"), *found)

    def _nominal(self, sense: Sense) -> Step:
        steps, s = self.senses[sense], self.s
        Se = modulus_at_yield(steps, s, sense, self.Fy)
        if s.shape == "cold-Z" and self.axis == "y":
            return steps.step("Mno", Se * self.Fy * self.Sf / s.Sy, "F.4.1.1.2", YIELDING)
        return steps.step("Mno", Se * self.Fy, "F.4.3.3-1", YIELDING)

    def _phi(self, sense: Sense) -> float:
        if self.s.shape == "cold-Z" and self.axis == "y":
            return 0.80  # of a rational analysis, F.4.1.1.2
        return 0.95 if sense == "web" or (sense == "x" and self.s.lipped) else 0.90

    def _free_z(self) -> Step:
        """y is no principal axis of a Z: it also moves along its web, which raises the stresses."""
        s = self.s
        tilt = self.steps.step("Ixy/Ix", s.Ixy / s.Ix)
        at_tip = s.x - tilt * (s.y - s.lip * sin(s.theta * DEGREE))
        about = Text("Modulus in unsymmetric bending", "Módulo en flexión asimétrica")
        Sf = (s.Iy - s.Ixy * tilt) / maximum(at_tip, tilt * s.y + s.t / 2)
        return self.steps.step("Sf", Sf, "F.4.1.1.2", about)

    def _distortional(self, steps: Steps, restraint: Restraint) -> Step:
        if self.axis == "x":
            Fd = distortional.stress_in_bending(steps, self.s, restraint)
        else:
            Fd = distortional.stress_at_the_lips(steps, self.s)
        phi = 0.80 if self.s.shape == "cold-Z" and self.axis == "y" else 0.90
        return design(self.calc, distortional.moment(steps, self.Sf, self.Fy, Fd), phi)

    def _note_assumptions(self) -> None:
        if self.axis == "x":
            self.calc.note(
                "Under point loads, a span shorter than 30 times the flange and its lip loses "
                "flange width, which is not counted",
                "Con cargas puntuales, una luz menor que 30 veces la aleta más su pestaña pierde "
                "ancho de aleta, lo que no se considera",
                "F.4.2.1.1.3",
            )
        if self.s.shape in ("cold-C", "cold-Z"):
            self.calc.note(
                "The load passes through the shear centre, or sheeting or braces take its torsion "
                "and a Z's sideways force",
                "La carga pasa por el centro de cortante, o el tablero o las riostras toman su "
                "torsión y la fuerza lateral de una Z",
                "F.4.3.3.6",
            )
        else:
            self.calc.note(
                "The two Cs are joined to act as one; their welds or fasteners are not checked",
                "Las dos C están unidas para actuar como una; no se revisan sus soldaduras o "
                "conectores",
                "F.4.4.1",
            )
