"""Web crippling under a reaction or a point load, alone and with bending: F.4.3.3.4, F.4.3.3.5."""

from __future__ import annotations

import math
from typing import Annotated, NamedTuple

from nsr_xl.equations import Expr, Step, const, minimum, otherwise, refuse, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.common import (
    EXAMPLE,
    ColdSection,
    design,
    for_each_web,
    require_beam,
)
from nsr_xl.provisions.cold_formed.flexure import ColdBeam
from nsr_xl.provisions.cold_formed.shear import MomentThere, note_section_only
from nsr_xl.provisions.constants import MM, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, LOAD, SPAN, Force, Number, YieldStress
from nsr_xl.provisions.sections import Profile
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice, Flag


class _Row(NamedTuple):
    C: float
    CR: float
    CN: float
    Ch: float
    phi: float
    most_R_t: float


# By the flanges' condition and the loading: the row at an end, and the interior one.
_Table = dict[tuple[str, str], tuple[_Row, _Row]]
_TWO_CS: _Table = {
    ("fastened", "one"): (
        _Row(10, 0.14, 0.28, 0.001, 0.75, 5),
        _Row(20.5, 0.17, 0.11, 0.001, 0.85, 5),
    ),
    ("loose", "one"): (
        _Row(10, 0.14, 0.28, 0.001, 0.75, 5),
        _Row(20.5, 0.17, 0.11, 0.001, 0.85, 3),
    ),
    ("loose", "two"): (_Row(15.5, 0.09, 0.08, 0.04, 0.75, 3), _Row(36, 0.14, 0.08, 0.04, 0.75, 3)),
    ("plain", "one"): (
        _Row(10, 0.14, 0.28, 0.001, 0.75, 5),
        _Row(20.5, 0.17, 0.11, 0.001, 0.85, 3),
    ),
}
_C: _Table = {
    ("fastened", "one"): (_Row(4, 0.14, 0.35, 0.02, 0.85, 9), _Row(13, 0.23, 0.14, 0.01, 0.90, 5)),
    ("fastened", "two"): (
        _Row(7.5, 0.08, 0.12, 0.048, 0.85, 12),
        _Row(20, 0.10, 0.08, 0.031, 0.85, 12),
    ),
    ("loose", "one"): (_Row(4, 0.14, 0.35, 0.02, 0.80, 5), _Row(13, 0.23, 0.14, 0.01, 0.90, 5)),
    ("loose", "two"): (_Row(13, 0.32, 0.05, 0.04, 0.90, 3), _Row(24, 0.52, 0.15, 0.001, 0.80, 3)),
    ("plain", "one"): (_Row(4, 0.40, 0.60, 0.03, 0.85, 2), _Row(13, 0.32, 0.10, 0.01, 0.85, 1)),
    ("plain", "two"): (_Row(2, 0.11, 0.37, 0.01, 0.75, 1), _Row(13, 0.47, 0.25, 0.04, 0.80, 1)),
}
_Z: _Table = _C | {
    ("fastened", "one"): (
        _Row(4, 0.14, 0.35, 0.02, 0.85, 9),
        _Row(13, 0.23, 0.14, 0.01, 0.90, 5.5),
    ),
    ("fastened", "two"): (
        _Row(9, 0.05, 0.16, 0.052, 0.85, 12),
        _Row(24, 0.07, 0.07, 0.04, 0.80, 12),
    ),
    ("loose", "one"): (_Row(5, 0.09, 0.02, 0.001, 0.85, 5), _Row(13, 0.23, 0.14, 0.01, 0.90, 5)),
}
# Each shape's table, and the greatest N/h that it covers.
_TABLES = {
    "cold-I": (_TWO_CS, "Table F.4.3.3-1", 1.0),
    "cold-C": (_C, "Table F.4.3.3-2", 2.0),
    "cold-box": (_C, "Table F.4.3.3-2", 2.0),
    "cold-Z": (_Z, "Table F.4.3.3-3", 2.0),
}

Bearing = Annotated[
    Expr, DISTANCE.between(1, 2000).meaning("Length of bearing", "Longitud de apoyo")
]
EndDistance = Annotated[
    Expr,
    SPAN.meaning(
        "From the edge of the bearing to the nearer end of the member",
        "Del borde del apoyo al extremo más cercano del miembro",
    ),
]
Flanges = Annotated[
    str,
    Choice(
        Text(
            "Flanges loaded: two where an opposite force bears within 1.5 h",
            "Aletas cargadas: dos si una fuerza opuesta se apoya a menos de 1.5 h",
        ),
        {"one": ("una", "one flange", "una aleta"), "two": ("dos", "two flanges", "dos aletas")},
    ),
]
Fastened = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if the flange is fastened to the support",
            "VERDADERO si la aleta está sujeta al apoyo",
        )
    ),
]
Lapped = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for two equal Zs nested over the support, webs touching, with two 12.7 mm bolts "
            "at each end of the lap and two through the flanges",
            "VERDADERO para dos Z iguales traslapadas sobre el apoyo, con las almas en contacto, "
            "dos pernos de 12.7 mm en cada extremo del traslapo y dos en las aletas",
        )
    ),
]

CRIPPLING = Text("Web crippling", "Arrugamiento del alma")
_TOGETHER = Text("Bending and web crippling", "Flexión y arrugamiento del alma")


@worksheet_function(
    "Web crippling strength of a cold-formed section under a reaction or a point load",
    "Resistencia al arrugamiento del alma de una sección formada en frío bajo una reacción o una "
    "carga concentrada",
    editions=[NSR10],
    example=(EXAMPLE, "A653-50", "100 mm", 0, "one", True, "NSR-10"),
)
def cf_crippling(
    calc: Calc,
    section: ColdSection,
    Fy: YieldStress,
    N: Bearing,
    Le: EndDistance,
    flanges: Flanges,
    fastened: Fastened = False,
) -> Force:
    require_beam(calc, section, Fy)
    return design(calc, *_nominal(calc, section, Fy, N, Le, flanges, fastened))


@worksheet_function(
    "Ratio of a cold-formed section under bending and web crippling together; passes up to 1",
    "Relación de una sección formada en frío bajo flexión y arrugamiento del alma juntos; cumple "
    "hasta 1",
    editions=[NSR10],
    example=(EXAMPLE, "A653-50", "8 kN-m", "12 kN", "100 mm", "6 m", "one", True, "NSR-10"),
)
def cf_bending_crippling(
    calc: Calc,
    section: ColdSection,
    Fy: YieldStress,
    Mu: MomentThere,
    Pu: Annotated[
        Expr, LOAD.meaning("Factored reaction or point load", "Reacción o carga puntual mayorada")
    ],
    N: Bearing,
    Le: EndDistance,
    flanges: Flanges,
    fastened: Fastened = False,
    *,
    lapped: Lapped = False,
) -> Number:
    note_section_only(calc)
    beam = ColdBeam(calc, section, Fy, "x")
    Pn, phi = _nominal(calc, section, Fy, N, Le, flanges, fastened)
    if lapped:
        _require_lap(calc, section, Fy, N)
        each = Text("On each Z", "En cada Z")
        Mu, Pu = calc.step("Mu,1", Mu / 2, about=each), calc.step("Pu,1", Pu / 2, about=each)
        share, limit, clause = 0.86, 1.65, "F.4.3.3-63"
    elif section.shape == "cold-I":
        share, limit, clause = 0.88, 1.46, "F.4.3.3-62"
    else:
        share, limit, clause = 0.91, 1.33, "F.4.3.3-61"
    both = (share * Pu / Pn + abs(Mu) / beam.nominal["x"]) / calc.reduced(
        const(limit), 0.90, math.nan
    )
    return calc.greatest(
        "ratio",
        calc.step("rP", Pu / design(calc, Pn, phi), "F.4.3.3.5.1", CRIPPLING),
        calc.step(
            "rM", abs(Mu) / beam.section_strength(), "F.4.3.3.5.1", Text("Bending", "Flexión")
        ),
        calc.step("rPM", both, clause, _TOGETHER),
    )


def _nominal(
    calc: Calc, s: Profile, Fy: Expr, N: Expr, Le: Expr, flanges: str, fastened: bool
) -> tuple[Step, Step]:
    """Pn and its φ."""
    table, clause, most_N_h = _TABLES[s.shape]
    condition = "plain" if not s.lipped else "fastened" if fastened else "loose"
    if condition == "fastened" and (condition, flanges) not in table:
        condition = "loose"
    if (condition, flanges) not in table:
        calc.refuse(
            "F.4 has no row for two plain Cs back to back loaded on both flanges",
            "F.4 no tiene el caso de dos C sin pestañas, espalda con espalda, con carga en ambas "
            "aletas",
            "flanges",
        )
    calc.require(
        N >= 19 * MM,
        "the bearing must be at least 19 mm long",
        "el apoyo debe medir al menos 19 mm",
        "F.4.3.3.4.1",
    )
    # These interior rows need 2.5 h. Nearer the end than that, the end's row serves.
    at_end = Le < 2.5 * s.h if (condition, flanges) == ("fastened", "two") else Le <= 1.5 * s.h
    C, CR, CN, Ch, phi, most = (
        calc.cases(symbol, when(at_end, end, clause), otherwise(interior, clause))
        for symbol, end, interior in zip(
            ("C", "CR", "CN", "Ch", "φw", "(R/t)max"), *table[condition, flanges], strict=True
        )
    )
    R_t = _radius(calc, s)
    counted = Text("Bearing that the table covers", "Longitud de apoyo que cubre la tabla")
    Ne = calc.step("Ne", minimum(N, 210 * s.t, most_N_h * s.h), clause, counted)
    one = (
        C
        * s.t**2
        * Fy
        * (1 - CR * sqrt(R_t))
        * (1 + CN * sqrt(Ne / s.t))
        * (1 - Ch * sqrt(s.h / s.t))
    )
    too_round = refuse(
        "the inner radius, which is 3 t unless typed, is beyond the table's limit",
        "el radio interior, que es 3 t si no se indica, excede el límite de la tabla",
    )
    Pn = calc.cases(
        "Pn",
        when(R_t > most, too_round, clause),
        otherwise(for_each_web(s, one), "F.4.3.3-56", CRIPPLING),
    )
    return Pn, phi


def _radius(calc: Calc, s: Profile) -> Step:
    """A wide corner lowers this strength much, so one that is not typed is taken as wide."""
    if s.caveat == "usual radius":
        about = Text(
            "No radius is typed: a wide one is taken here",
            "Sin radio indicado, aquí se toma uno amplio",
        )
        return calc.step("R/t", 3, about=about)
    return calc.step("R/t", s.R / s.t)


def _require_lap(calc: Calc, s: Profile, Fy: Expr, N: Expr) -> None:
    s.require_shape(calc, "cold-Z")
    calc.require(
        (s.h / s.t <= 150) & (N / s.t <= 140) & (Fy <= 483 * MPA) & (s.R / s.t <= 5.5),
        "nested Zs need h/t ≤ 150, N/t ≤ 140, Fy ≤ 483 MPa and R/t ≤ 5.5",
        "las Z traslapadas requieren h/t ≤ 150, N/t ≤ 140, Fy ≤ 483 MPa y R/t ≤ 5.5",
        "F.4.3.3-63",
    )
