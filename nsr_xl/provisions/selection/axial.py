"""A member's axial strength: as it was described, and with the worse of what was left out."""

from nsr_xl.equations import Condition, Expr, Step, maximum, otherwise, refuse, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression import single_angles
from nsr_xl.provisions.compression.members import compression
from nsr_xl.provisions.compression.slenderness import ABOUT_Z, require_length
from nsr_xl.provisions.constants import MPA
from nsr_xl.provisions.sections import Profile
from nsr_xl.provisions.tension.members import gross_yielding, tension

_TWISTING = Text("Length for twisting", "Longitud de pandeo por torsión")
_ASSUMED = Text("Assumed, since it was not given", "Supuesto, pues no se indicó")
_NEEDS_AE = Text(
    "give Ae: the member passes on its gross area, but not with Ae = 0.75 Ag",
    "indique Ae: el miembro cumple con su área bruta, pero no con Ae = 0.75 Ag",
)
_NEEDS_AE_AND_FU = Text(
    "give Ae and Fu: the member passes on its gross area, but not with Ae = 0.75 Ag and a low Fu",
    "indique Ae y Fu: el miembro cumple con su área bruta, pero no con Ae = 0.75 Ag y un Fu bajo",
)


def twisting_length(calc: Calc, s: Profile, KLx: Expr, KLy: Expr, Lb: Expr) -> Step | None:
    """A brace that holds neither flange against lateral buckling does not stop twisting."""
    if s.shape == "angle":
        return calc.step("KLz", maximum(KLx, KLy, Lb), about=_TWISTING)
    if s.shape not in ("I", "channel"):
        return None
    calc.note("KLz is taken as the greater of KLy and Lb", "KLz se toma como la mayor de KLy y Lb")
    return calc.step("KLz", maximum(KLy, Lb), about=_TWISTING)


def connected_by_leg(
    calc: Calc,
    s: Profile,
    Fy: Expr,
    KLx: Expr,
    KLy: Expr,
    KLz: Expr | None,
    connection: str,
    bent: Condition,
) -> Step:
    """The effective slenderness covers the eccentricity, over the longer of KLx and KLy.

    It does not cover other bending, nor is it NSR-98's. There it may only lower the strength.
    """
    require_length(calc, KLx)
    require_length(calc, KLy)
    L = calc.step("L", maximum(KLx, KLy))
    leg = "long" if connection == "leg" else "short"
    KL_r = single_angles.slenderness_in_scope(calc, s, L, leg, "planar")
    about_z = calc.step("(KL/r)z", L / s.rz, about=ABOUT_Z)
    either = maximum(KL_r, about_z)
    in_2010 = when(bent, either), otherwise(KL_r)
    cases = calc.by(nsr98=(otherwise(either),), nsr10=in_2010, imca=in_2010)
    return single_angles.by_one_leg(calc, s, Fy, L, calc.cases("(KL/r)leg", *cases), KLz)


def concentric(
    calc: Calc, s: Profile, Fy: Expr, KLx: Expr, KLy: Expr, Lb: Expr, KLz: Expr | None
) -> Step:
    if KLz is None:
        KLz = twisting_length(calc, s, KLx, KLy, Lb)
    return compression(calc, s, Fy, KLx, KLy, KLz=KLz)


def in_tension(calc: Calc, section: Profile, Fy: Expr, Fu: Expr | None, Ae: Expr | None) -> Step:
    if Fu is not None:
        return tension(calc, section.A, section.A if Ae is None else Ae, Fy, Fu)
    if Ae is not None:
        calc.refuse("rupture on Ae needs Fu", "la rotura en Ae requiere Fu", "Fu")
    return gross_yielding(calc, section.A, Fy)


def with_usual_holes(calc: Calc, s: Profile, Fy: Expr, Fu: Expr | None) -> Step:
    Fu, Ae = usual_holes(calc, s, Fy, Fu)
    return tension(calc, s.A, Ae, Fy, Fu)


def usual_holes(calc: Calc, s: Profile, Fy: Expr, Fu: Expr | None) -> tuple[Expr, Step]:
    """Fu, and Ae = 0.75 Ag. If Fu is not known either, that of a steel with little reserve."""
    if Fu is None:
        Fu = calc.cases(
            "Fu,u", when(Fy <= 450 * MPA, 1.2 * Fy), otherwise(1.1 * Fy), about=_ASSUMED
        )
    return Fu, calc.step("Ae,u", 0.75 * s.A, about=_ASSUMED)


def needs_net_area(Fu: Expr | None) -> Text:
    return _NEEDS_AE_AND_FU if Fu is None else _NEEDS_AE


def warn_of_unknown_net_area(calc: Calc, Pu: Expr, Ae: Expr | None, strict: bool) -> None:
    if Ae is None and strict:
        calc.warn(
            Pu < 0,
            "Without Ae, rupture is tried on 0.75 Ag, which the connection must leave",
            "Sin Ae, la rotura se revisa con 0.75 Ag, que la conexión debe dejar",
        )
    elif Ae is None:
        calc.warn(
            Pu < 0,
            "Without Ae, rupture at the holes and the ends is not checked",
            "Sin Ae no se revisa la rotura en los agujeros ni en los extremos",
        )


def by_the_worse_leg(
    calc: Calc, s: Profile, Fy: Expr, KLx: Expr, KLy: Expr, KLz: Expr | None = None
) -> Step:
    L = calc.step("L", maximum(KLx, KLy))
    each = [
        single_angles.effective_slenderness(calc, s, L, leg, "planar") for leg in ("long", "short")
    ]
    worse = maximum(*each)
    unknown = refuse(
        "give connection: if the angle is connected by one leg, its effective slenderness is over "
        "200 or its legs are too unequal, and it must be checked for the eccentricity's moments",
        "indique la conexión: si el ángulo se conecta por un ala, su esbeltez efectiva supera 200 "
        "o sus alas son muy desiguales, y debe revisarse con los momentos de la excentricidad",
    )
    outside = when((worse > 200) | (s.d >= 1.7 * s.b), unknown, single_angles.method_clause(calc))
    return single_angles.by_one_leg(
        calc, s, Fy, L, calc.cases("(KL/r)leg", outside, otherwise(worse)), KLz
    )


def warn_of_slender_tie(calc: Calc, s: Profile, KLx: Expr, KLy: Expr, Pu: Expr) -> None:
    if s.shape == "round-bar":
        return
    rx, ry = (s.rz, s.rz) if s.shape == "angle" else (s.rx, s.ry)
    calc.warn(
        (Pu < 0) & (maximum(KLx / rx, KLy / ry) > 300),
        "L/r in tension should preferably not exceed 300",
        "De preferencia, L/r a tensión no debe exceder 300",
        calc.by(nsr98="AISC LRFD 1993 B7", nsr10="F.2.4.1", imca="AISC 360-10 D1"),
    )


def warn_of_eccentricity(calc: Calc, Pu: Expr) -> None:
    calc.warn(
        Pu > 0,
        "Without connection, the load is taken through the centroid. An angle connected by one "
        "leg is eccentric and may be much weaker",
        "Sin connection, la carga se supone en el centroide. Un ángulo conectado por un ala es "
        "excéntrico y puede resistir mucho menos",
    )
