"""Members in tension, F.4.3.2, and in compression, F.4.3.4 and F.4.4.1.2."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated

from nsr_xl.equations import PI, Expr, Step, maximum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed import distortional
from nsr_xl.provisions.cold_formed.common import (
    EXAMPLE,
    ColdSection,
    E,
    Steps,
    design,
    euler,
    never_zero,
    require_scope,
    twisting,
    webs,
)
from nsr_xl.provisions.cold_formed.distortional import Restraint, RestraintSpacing
from nsr_xl.provisions.cold_formed.effective import effective_area
from nsr_xl.provisions.compression.slenderness import (
    ABOUT_X,
    ABOUT_Y,
    ABOUT_Z,
    MEMBER_LENGTH,
    LengthX,
    LengthY,
    require_length,
)
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    DISTANCE,
    LOAD,
    SURFACE,
    Force,
    TensileStrength,
    YieldStress,
    require_net_area,
    require_steel,
)
from nsr_xl.provisions.sections import Profile
from nsr_xl.provisions.tension.members import RUPTURE, YIELDING
from nsr_xl.quantities.editions import NSR10

TwistingLength = Annotated[
    Expr,
    MEMBER_LENGTH.meaning(
        "Effective length for twisting; KLy by default",
        "Longitud efectiva de pandeo por torsión; KLy por omisión",
    ),
]
LesserStiffness = Annotated[
    Expr,
    LOAD.between(1, 20_000).meaning(
        "Lesser of the two flanges' rotational stiffnesses from sheeting, as moment per length and "
        "radian; none if one flange is free",
        "Menor de las rigideces rotacionales que da el tablero a las dos aletas, en momento por "
        "longitud y radián; ninguna si una aleta está libre",
    ),
]
ConnectorSpacing = Annotated[
    Expr,
    DISTANCE.between(20, 20_000).meaning(
        "Spacing of the welds or fasteners between two Cs; the greatest allowed by default",
        "Separación de las soldaduras o conectores entre dos C; la máxima permitida por omisión",
    ),
]


@worksheet_function(
    "Tensile strength of a cold-formed member away from its connections",
    "Resistencia a tensión de un miembro formado en frío lejos de sus conexiones",
    editions=[NSR10],
    example=(EXAMPLE, "A653-50", "A653-50", "700 mm2", "NSR-10"),
)
def cf_tension(
    calc: Calc,
    section: ColdSection,
    Fy: YieldStress,
    Fu: TensileStrength,
    An: Annotated[Expr, SURFACE.meaning("Net area", "Área neta")],
) -> Force:
    return cold_tension(calc, section, Fy, Fu, An)


def cold_tension(calc: Calc, s: Profile, Fy: Expr, Fu: Expr | None, An: Expr) -> Step:
    require_scope(calc, s, Fy)
    calc.note(
        "Rupture at the connections, by F.4.5, is not checked",
        "No se revisa la rotura en las conexiones, según F.4.5",
        "F.4.3.2",
    )
    yielding = design(calc, calc.step("Tny", s.A * Fy, "F.4.3.2-1", YIELDING), 0.90)
    if Fu is None:
        return yielding
    require_steel(calc, Fy, Fu)
    require_net_area(calc, An, s.A)
    rupture = design(calc, calc.step("Tnu", An * Fu, "F.4.3.2-2", RUPTURE), 0.75)
    return calc.governing("Tn", yielding, rupture)


@worksheet_function(
    "Compressive strength of a cold-formed member, with local, overall and distortional buckling",
    "Resistencia a compresión de un miembro formado en frío, con pandeo local, global y "
    "distorsional",
    editions=[NSR10],
    example=(EXAMPLE, "A653-50", "4 m", "2 m", "NSR-10"),
)
def cf_compression(
    calc: Calc,
    section: ColdSection,
    Fy: YieldStress,
    KLx: LengthX,
    KLy: LengthY,
    *,
    KLz: TwistingLength | None = None,
    a: ConnectorSpacing | None = None,
    kphi: LesserStiffness | None = None,
    Lm: RestraintSpacing | None = None,
) -> Force:
    if a is not None and webs(section) == 1:
        calc.refuse("a is for two Cs joined together", "a es para dos C unidas", "a")
    return cold_compression(calc, section, Fy, KLx, KLy, KLz, a, Restraint(kphi, Lm))


def cold_compression(
    calc: Calc,
    s: Profile,
    Fy: Expr,
    KLx: Expr,
    KLy: Expr,
    KLz: Expr | None,
    a: Expr | None = None,
    restraint: Restraint | None = None,
    tag: str = "",
) -> Step:
    """What NSR_COMPRESSION gives for a cold-formed section."""
    require_scope(calc, s, Fy)
    steps = Steps(calc, tag)
    for length in (KLx, KLy) if KLz is None else (KLx, KLy, KLz):
        require_length(calc, length)
    _note_assumptions(calc, s, has_KLz=KLz is not None)
    modes = _modes(calc, steps, s, KLx, KLy, KLy if KLz is None else KLz, a)
    Fe = calc.least(steps.name("Fe"), *modes)
    lam = steps.step("λc", sqrt(Fy / Fe), "F.4.3.4-4")
    Fn = steps.cases(
        "Fn",
        when(lam <= 1.5, 0.658 ** (lam**2) * Fy, "F.4.3.4-2"),
        otherwise(0.877 / lam**2 * Fy, "F.4.3.4-3"),
    )
    Ae = effective_area(steps, s, Fn)
    named = replace(otherwise(Ae * Fn, "F.4.3.4-1"), follows=(Fe,))
    if not s.lipped or s.shape == "cold-box":
        return design(calc, steps.cases("Pn", named), 0.85)
    overall = steps.cases("Pne", named)
    Fd = distortional.stress_in_compression(steps, s, restraint or Restraint())
    Pn = calc.least(steps.name("Pn"), overall, distortional.load(steps, s.A, Fy, Fd))
    return design(calc, Pn, 0.85)


def _modes(
    calc: Calc, steps: Steps, s: Profile, KLx: Expr, KLy: Expr, KLz: Expr, a: Expr | None
) -> list[Step]:
    """The elastic buckling stress of each mode."""
    ex = euler(steps, "σex", KLx, s.rx, "F.4.3.4-5", ABOUT_X)
    if s.shape == "cold-Z":
        return [ex, euler(steps, "σez", KLy, s.rz, "F.4.3.4.1.3", ABOUT_Z), twisting(steps, s, KLz)]
    if s.shape == "cold-C":
        ey, t = euler(steps, "σey", KLy, s.ry, "F.4.3.4-5", ABOUT_Y), twisting(steps, s, KLz)
        beta = steps.step("β", 1 - (s.xo / s.ro) ** 2, "F.4.3.4-8")
        both = (ex + t - sqrt((ex + t) ** 2 - 4 * beta * ex * t)) / (2 * beta)
        about = Text("Flexural-torsional buckling", "Pandeo flexo-torsional")
        return [ey, steps.step("Fe,ft", both, "F.4.3.4-6", about)]
    KL_r = _built_up(calc, steps, s, KLx, KLy, a)
    ey = steps.step("σey", PI**2 * E / KL_r**2, "F.4.3.4-5", ABOUT_Y)
    return [ex, ey] if s.shape == "cold-box" else [ex, ey, twisting(steps, s, KLz)]


def _built_up(calc: Calc, steps: Steps, s: Profile, KLx: Expr, KLy: Expr, a: Expr | None) -> Step:
    """KL/r about y, where the two Cs slide on each other."""
    whole = steps.step("(KL/r)o", never_zero(KLy) / s.ry)
    most = steps.step(
        "amax",
        s.ry_single * maximum(KLx / s.rx, whole) / 2,
        "F.4.4.1.2",
        Text("Greatest spacing of the connectors", "Máxima separación de los conectores"),
    )
    if a is not None:
        calc.require(
            a <= most,
            "a/ri cannot exceed half of the member's slenderness",
            "a/ri no puede exceder la mitad de la esbeltez del miembro",
            "F.4.4.1.2",
        )
    single = steps.step("a/ri", (most if a is None else a) / s.ry_single)
    if s.shape == "cold-I":
        return steps.step("(KL/r)m", sqrt(whole**2 + single**2), "F.4.4.1-3")
    return steps.cases(
        "(KL/r)m",
        when(single > 50, sqrt(whole**2 + (single - 50) ** 2), "F.4.4.1-4"),
        otherwise(whole, "F.4.4.1-5"),
    )


def _note_assumptions(calc: Calc, s: Profile, *, has_KLz: bool) -> None:
    if s.shape == "cold-C":
        calc.note(
            "This strength is for a load through the centroid of the effective section. NSR_MEMBER "
            "adds the moment of a load through that of the whole",
            "Esta resistencia es para una carga en el centroide de la sección efectiva. NSR_MEMBER "
            "suma el momento de una carga en el de la sección completa",
            "F.4.3.4.1",
        )
    if not has_KLz and s.shape != "cold-box":
        calc.note(
            "KLz is taken as KLy. Give it where the braces about y do not stop twisting",
            "KLz se toma igual a KLy. Indíquela si los arriostramientos en y no impiden el giro",
        )
    if webs(s) == 2:
        calc.note(
            "The Cs are joined at most amax apart, a box by welds, each joint for 2.5 % of Pn, "
            "and at both ends over the member's greatest width",
            "Las C se unen a no más de amax, un cajón con soldadura, cada unión para el 2.5 % de "
            "Pn, y en ambos extremos a lo largo del mayor ancho del miembro",
            "F.4.4.1.2",
        )
