"""Steel beams joined to a slab by connectors: moment strength and stiffness."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import LENGTH, Condition, Expr, Step, minimum, otherwise, refuse, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite import slab
from nsr_xl.provisions.composite.materials import (
    BarArea,
    BarYield,
    Lightweight,
    beam_yield,
    usable_concrete,
)
from nsr_xl.provisions.composite.plastic import PLASTIC, plastic_moment
from nsr_xl.provisions.composite.slab import Connectors, RibHeight, SlabThickness, SlabWidth
from nsr_xl.provisions.composite.slender_web import (
    FIRST_YIELD,
    Concrete,
    Shored,
    SlenderModulus,
    SteelMoment,
    first_yield,
)
from nsr_xl.provisions.constants import MPA, ZERO
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.flexure.girder_limits import girder_web_limit
from nsr_xl.provisions.kinds import DISTANCE, SPAN, ConcreteStrength, Moment, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import ALL

BarHeight = Annotated[
    Expr,
    DISTANCE.between(10, 1000).meaning(
        "Bars' height above the steel", "Altura de las barras sobre el acero"
    ),
]
BottomBracing = Annotated[
    Expr,
    SPAN.meaning(
        "Unbraced length of the bottom flange", "Longitud no arriostrada del patín inferior"
    ),
]

_TOO_SLENDER = refuse(
    "the web is too slender for a girder without stiffeners",
    "el alma es demasiado esbelta para una viga sin rigidizadores",
)
_NEEDS_ELASTIC_DATA = refuse(
    "a slender web takes elastic stresses: give Ec, and M_steel or shored",
    "un alma esbelta se calcula con esfuerzos elásticos: indique Ec, y M_steel o shored",
)
EXAMPLE = ("IPE 300", "A572-50", "2 m", "80 mm", "28 MPa", "900 kN", "50 mm")


@worksheet_function(
    "Positive moment strength of a composite beam, with full or partial action",
    "Resistencia a momento positivo de una viga compuesta, con acción total o parcial",
    editions=ALL,
    example=EXAMPLE,
)
def composite_flexure(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    b_eff: SlabWidth,
    t_slab: SlabThickness,
    fc: ConcreteStrength,
    sum_Qn: Connectors,
    h_rib: RibHeight = ZERO,
    *,
    Ec: SlenderModulus | None = None,
    M_steel: SteelMoment = ZERO,
    shored: Shored = False,
    lightweight: Lightweight = False,
) -> Moment:
    fc = usable_concrete(calc, fc, lightweight)
    Fye = beam_yield(calc, "Fy,e", Fy)  # for strength; slenderness takes the steel's own
    full, C, Y2 = _slab(calc, section, Fye, b_eff, t_slab, fc, sum_Qn, h_rib)
    clause = calc.by(nsr98="F.2.9.3.2", nsr10="F.2.9.3.2.1", imca="AISC 360-10 I3.2a")
    calc.note(
        "Check apart the shear and, if unshored, the construction stage, both on the bare steel",
        "Revise aparte el cortante y, sin apuntalar, la construcción, ambos con el acero solo",
        calc.by(
            nsr98="F.2.9.3.4, F.2.9.3.6",
            nsr10="F.2.9.3.1.2, F.2.9.4.2",
            imca="AISC 360-10 I3.1b, I4.2",
        ),
    )
    limit = _compact_limits(calc, Fy).web
    slenderness = calc.step("h/tw", section.h / section.tw, clause)
    compact = slenderness <= calc.step("λp", limit, clause)
    Mp = plastic_moment(calc, section, Fye, C, Y2, clause)
    if shored:
        calc.require(
            M_steel <= 0, "a shored beam has no M_steel", "una viga apuntalada no tiene M_steel"
        )
    branches = [
        when(compact, Mp, clause, PLASTIC),
        when(slenderness > girder_web_limit(calc, Fy), _TOO_SLENDER, clause),
    ]
    My = _NEEDS_ELASTIC_DATA
    if Ec is not None:
        if not shored:
            branches.append(when(M_steel <= 0, _NEEDS_ELASTIC_DATA, clause))
        concrete = Concrete(b_eff, t_slab, h_rib, fc, Ec)
        My = first_yield(calc, section, Fye, concrete, C / full, M_steel, clause)
    Mn = calc.cases("Mn", *branches, otherwise(My, clause, FIRST_YIELD))
    available = calc.by(nsr98=_available_1993, nsr10=_available_2010, imca=_available_2010)
    return available(calc, Mn, compact)


def _available_1993(calc: Calc, Mn: Step, compact: Condition) -> Step:
    phi = calc.cases("φb", when(compact, 0.85, "F.2.9.3.2"), otherwise(0.90, "F.2.9.3.2"))
    return calc.available(Mn, phi, omega=1.67)


def _available_2010(calc: Calc, Mn: Step, compact: Condition) -> Step:
    return calc.available(Mn, phi=0.90, omega=1.67)


@worksheet_function(
    "Lower-bound moment of inertia of a composite beam, for deflections",
    "Momento de inercia de límite inferior de una viga compuesta, para deflexiones",
    editions=ALL,
    example=EXAMPLE,
)
def composite_inertia(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    b_eff: SlabWidth,
    t_slab: SlabThickness,
    fc: ConcreteStrength,
    sum_Qn: Connectors,
    h_rib: RibHeight = ZERO,
    *,
    lightweight: Lightweight = False,
) -> Annotated[Step, Result(LENGTH**4)]:
    fc = usable_concrete(calc, fc, lightweight)
    _, C, Y2 = _slab(calc, section, Fy, b_eff, t_slab, fc, sum_Qn, h_rib)
    clause = "AISC 360-10 Commentary I3.2"
    calc.note("Creep and shrinkage are not included", "No incluye flujo plástico ni retracción")
    Ae = calc.step("Ae", C / Fy, clause)
    ILB = section.Ix + section.A * Ae / (section.A + Ae) * (section.y + Y2) ** 2
    return calc.step("ILB", ILB, clause, Text("Lower-bound inertia", "Inercia de límite inferior"))


@worksheet_function(
    "Negative moment strength of a compact, braced composite beam, with the slab's bars",
    "Resistencia a momento negativo de una viga compuesta compacta y arriostrada, con su refuerzo",
    editions=ALL,
    example=("IPE 300", "A572-50", "1 m", "800 mm2", "420 MPa", "100 mm", "full"),
)
def composite_negative_flexure(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    Lb: BottomBracing,
    Asr: BarArea,
    Fyr: BarYield,
    y_bars: BarHeight,
    sum_Qn: Connectors,
) -> Moment:
    section.require_shape(calc, "I")
    if not section.doubly_symmetric:
        calc.refuse("unequal flanges are not covered", "no se cubren patines desiguales", "section")
    clause = calc.by(nsr98="F.2.9.3.2", nsr10="F.2.9.3.2.2", imca="AISC 360-10 I3.2b")
    limits = _compact_limits(calc, Fy)
    calc.require(
        (section.bf / (2 * section.tf) <= limits.flange)
        & (section.h / section.tw <= limits.web)
        & (Lb <= limits.bracing * section.ry),
        "the steel must be compact and braced within Lp: use NSR_FLEXURE on the bare steel",
        "el acero debe ser compacto y estar arriostrado a no más de Lp: use NSR_FLEXURE",
        clause,
    )
    Fy = beam_yield(calc, "Fy,e", Fy)
    Fyr = calc.by(nsr98=Fyr, nsr10=Fyr, imca=minimum(Fyr, 525 * MPA))  # by the same clause
    bars = Text("Yielding of the bars", "Fluencia de las barras")
    forces = [
        calc.step(
            "V'r",
            Asr * Fyr,
            calc.by(nsr98="F.2.9.5.2", nsr10="F.2.9.3-2a", imca="AISC 360-10 I3-2a"),
            bars,
        ),
        calc.step("V's", section.A * Fy, clause, slab.YIELDING),
    ]
    if sum_Qn is not None:
        equation = calc.by(nsr98="F.2.9.5.2", nsr10="F.2.9.3-2b", imca="AISC 360-10 I3-2b")
        forces.append(calc.step("ΣQn", sum_Qn, equation, slab.CONNECTORS))
    Mp = plastic_moment(calc, section, Fy, calc.least("T", *forces), y_bars, clause)
    Mn = calc.step("Mn", Mp, clause, PLASTIC)
    return calc.available(Mn, phi=calc.by(nsr98=0.85, nsr10=0.90, imca=0.90), omega=1.67)


class _Limits(NamedTuple):
    """The greatest bf/2tf, h/tw and Lb/ry at which the steel reaches its plastic moment."""

    flange: Expr
    web: Expr
    bracing: Expr


def _compact_limits(calc: Calc, Fy: Expr) -> _Limits:
    in_MPa = _Limits(170 / sqrt(Fy / MPA), 1680 / sqrt(Fy / MPA), 790 / sqrt(Fy / MPA))
    root = sqrt(calc.E / Fy)
    with_E = _Limits(0.38 * root, 3.76 * root, 1.76 * root)
    return calc.by(nsr98=in_MPa, nsr10=with_E, imca=with_E)


def _slab(
    calc: Calc,
    s: Profile,
    Fy: Expr,
    b_eff: Expr,
    t_slab: Expr,
    fc: Expr,
    sum_Qn: Expr | None,
    h_rib: Expr,
) -> tuple[Step, Step, Step]:
    """The force of full action, the force in the slab, and its height above the steel."""
    s.require_shape(calc, "I")
    slab.require_deck(calc, t_slab, h_rib)
    full = slab.full_shear(calc, s.A * Fy, fc, b_eff, t_slab)
    C = slab.slab_force(calc, full, sum_Qn)
    clause = calc.by(nsr98="F.2.9.1.4", nsr10="F.2.9.1.2.1", imca="AISC 360-10 I1.2a")
    a = calc.step(
        "a", C / (0.85 * fc * b_eff), clause, Text("Depth of the block", "Altura del bloque")
    )
    about = Text("Height of C above the steel", "Altura de C sobre el acero")
    return full, C, calc.step("Y2", h_rib + t_slab - a / 2, clause, about)
