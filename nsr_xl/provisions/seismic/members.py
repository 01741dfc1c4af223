"""What each system asks of a member's proportions, as one ratio."""

from functools import reduce
from operator import or_
from typing import Annotated, NamedTuple

from nsr_xl.equations import NOT_APPLICABLE, Expr, Step, maximum, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.slenderness import LengthX, LengthY, require_length, slenderness
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import SPAN, Number, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.provisions.seismic.beam_bracing import SPACING, seismic_lb
from nsr_xl.provisions.seismic.braces import SLENDERNESS, brace_slenderness_limit
from nsr_xl.provisions.seismic.ductility import Ductile, element_ratios
from nsr_xl.provisions.seismic.links import require_link_section
from nsr_xl.provisions.seismic.materials import require_yield_limit
from nsr_xl.provisions.seismic.systems import CONCENTRIC_FRAMES, Compression, System
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice

ROLE = Choice(
    Text(
        "The member's role. V braces meet a V-beam; a plain beam has no brace or link in its span",
        "Función del miembro. A una viga-V llegan riostras en V; una viga-sola no tiene en su luz "
        "riostras ni vínculo",
    ),
    {
        "column": ("columna",),
        "beam": ("viga",),
        "brace": ("riostra",),
        "V-beam": ("viga-V", "chevron-beam"),
        "plain-beam": ("viga-sola", "outer-beam"),
        "V-brace": ("riostra-V", "chevron"),
        "diagonal": ("diagonal", "X-brace", "riostra-X"),
        "link": ("vínculo",),
    },
)
BracedLength = Annotated[
    Expr,
    SPAN.meaning(
        "Of a beam, the distance between braces that hold both flanges; else 0",
        "En una viga, distancia entre riostras que sujetan ambas aletas; si no, 0",
    ),
]


class Asked(NamedTuple):
    """The ductility asked of a member's plates and of its bracing, and whether KL/r is limited."""

    clause: str
    plates: str = ""
    bracing: str = ""
    slenderness: bool = False


ASKED = {
    ("PRM-DMI", "column"): Asked("F.3.5.1.5"),
    ("PRM-DMI", "beam"): Asked("F.3.5.1.5"),
    ("PRM-DMO", "column"): Asked("F.3.5.2.5.1", "moderate"),
    ("PRM-DMO", "beam"): Asked("F.3.5.2.5.1", "moderate", "moderate"),
    ("PRM-DES", "column"): Asked("F.3.5.3.5.1", "high"),
    ("PRM-DES", "beam"): Asked("F.3.5.3.5.1", "high", "high"),
    ("PAC-DMI", "column"): Asked("F.3.6.1.5.1"),
    ("PAC-DMI", "beam"): Asked("F.3.6.1.5.1"),
    ("PAC-DMI", "diagonal"): Asked("F.3.6.1.5.1", "moderate"),
    ("PAC-DMI", "V-brace"): Asked("F.3.6.1.5.1", "moderate", slenderness=True),
    ("PAC-DES", "column"): Asked("F.3.6.2.5.1", "high"),
    ("PAC-DES", "plain-beam"): Asked("F.3.6.2.5.1", "moderate"),
    ("PAC-DES", "V-beam"): Asked("F.3.6.2.5.1", "moderate", "moderate"),
    ("PAC-DES", "brace"): Asked("F.3.6.2.5.1", "high", slenderness=True),
    ("PAE", "column"): Asked("F.3.6.3.5.1"),
    ("PAE", "plain-beam"): Asked("F.3.6.3.5.1", "moderate"),
    ("PAE", "brace"): Asked("F.3.6.3.5.1", "moderate"),
    ("PAE", "link"): Asked("F.3.6.3.5.2", "high"),
}
# Where `beam` or `brace` does not say enough: the milder role that it may be, and the stricter.
_EITHER = {
    ("PAC-DMI", "brace"): ("diagonal", "V-brace"),
    ("PAC-DES", "beam"): ("plain-beam", "V-beam"),
    ("PAE", "beam"): ("plain-beam", "link"),
}
_MEMBER = {"V-beam": "beam", "plain-beam": "beam", "V-brace": "brace", "diagonal": "brace"}
_NO_LIMIT = Text("F.3 sets no limit for this member", "F.3 no fija límites para este miembro")
_UNCHECKED = Text("F.3 is not checked", "No se revisa F.3")


@worksheet_function(
    "Seismic ratio of a member's width-thickness, bracing and slenderness; passes up to 1",
    "Relación sísmica de ancho-espesor, arriostramiento y esbeltez de un miembro; cumple hasta 1",
    editions=(NSR10,),
    example=("PRM-DES", "beam", "W24X76", "A992", "0 kN", "2.4 m", "9 m", "2.4 m"),
)
def seismic_member(
    calc: Calc,
    system: System,
    role: Annotated[str, ROLE],
    section: AnySection,
    Fy: YieldStress,
    Pu: Compression,
    Lb: BracedLength,
    KLx: LengthX,
    KLy: LengthY,
) -> Number:
    if system == "none":
        return calc.step("ratio", NOT_APPLICABLE, about=_UNCHECKED)
    milder, stricter = _EITHER.get((system, role), (role, role))
    kind = _MEMBER.get(stricter, stricter)
    asked = _asked(calc, system, stricter)
    require_yield_limit(calc, system, kind, Fy)
    _state_the_rest(calc, system, role, section, Fy)
    row = "beam" if kind == "link" else kind
    member = Ductile(section, Fy, asked.plates, row, Pu, system)
    ratios = element_ratios(calc, member) if asked.plates else []
    if asked.bracing:
        ratios.append(_bracing_ratio(calc, member, asked.bracing, Lb))
    if asked.slenderness:
        ratios.append(_slenderness_ratio(calc, member, KLx, KLy))
    if not ratios:
        return calc.step("ratio", NOT_APPLICABLE, asked.clause, _NO_LIMIT)
    ratio = calc.greatest("ratio", *ratios)
    if milder != stricter:
        mild = member._replace(level=ASKED[system, milder].plates, mark="'")
        decided = reduce(or_, (r > 1 for r in element_ratios(calc, mild)), ratio <= 1)
        calc.require(
            decided,
            f"it passes as {milder} and not as {stricter}: give one of those as its role",
            f"cumple como {ROLE.words[milder][0]} y no como {ROLE.words[stricter][0]}: indique "
            "una de esas funciones",
            asked.clause,
        )
    return ratio


def _asked(calc: Calc, system: str, role: str) -> Asked:
    asked = ASKED.get((system, role)) or ASKED.get((system, _MEMBER.get(role, role)))
    if asked is None:
        calc.refuse(
            f"{system} has no member with the role {role}",
            f"{system} no tiene miembros con la función {ROLE.words[role][0]}",
            "role",
        )
    return asked


def _bracing_ratio(calc: Calc, member: Ductile, level: str, Lb: Expr) -> Step:
    calc.require(
        Lb > 0,
        "a slab holds one flange only: give as Lb the distance between braces on both flanges",
        "una losa solo sujeta una aleta: indique como Lb la distancia entre riostras de ambas",
        "F.3.4.1.2.1",
    )
    require_length(calc, Lb)
    clause = "F.3.4.1.2.2" if level == "high" else "F.3.4.1-2"
    return calc.step(
        "rLb", Lb / seismic_lb(calc, member.section, member.Fy, level), clause, SPACING
    )


def _slenderness_ratio(calc: Calc, member: Ductile, KLx: Expr, KLy: Expr) -> Step:
    calc.require(
        maximum(KLx, KLy) > 0,
        "a brace needs its effective lengths",
        "una riostra requiere sus longitudes efectivas",
    )
    KL_r = slenderness(calc, member.section, KLx, KLy)
    most = brace_slenderness_limit(calc, member.system, member.Fy, "V")
    clause = "F.3.6.2.5.2" if member.system == "PAC-DES" else "F.3.6.1.5.2"
    return calc.step("rKL", KL_r / most, clause, SLENDERNESS)


def _state_the_rest(calc: Calc, system: str, role: str, section: Profile, Fy: Expr) -> None:
    calc.note(
        "The steel must be of a specification that the clause lists",
        "El acero debe ser de una de las especificaciones que enumera el numeral",
        "F.3.1.4.1",
    )
    if role == "column":
        calc.note(
            "The amplified axial load is a separate check: see NSR_SEISMIC_COLUMN",
            "La carga axial amplificada se revisa aparte: véase NSR_SEISMIC_COLUMN",
            "F.3.4.1.4.1",
        )
    if system == "PAE" and role in ("link", "beam"):
        require_link_section(calc, section)
        calc.note(
            "A link's strength, length and rotation are in NSR_LINK, which also allows a short "
            "link its wider flanges",
            "La resistencia, longitud y rotación de un vínculo están en NSR_LINK, que además "
            "admite aletas más anchas en uno corto",
            "F.3.6.3.5.2",
        )
    if system in CONCENTRIC_FRAMES and role in ("beam", "V-beam"):
        calc.note(
            "A beam that V braces meet must carry their unbalanced load: see NSR_CHEVRON_LOAD",
            "Una viga a la que llegan riostras en V debe resistir su carga desbalanceada: véase "
            "NSR_CHEVRON_LOAD",
            "F.3.6.2.3" if system == "PAC-DES" else "F.3.6.1.4.1",
        )
    if (system, role, section.shape) == ("PAE", "column", "I"):
        calc.warn(
            section.bf / (2 * section.tf) > 0.30 * sqrt(calc.E / Fy),
            "NSR-10 sets no limit for this column, but AISC 341-10 asks for high ductility, which "
            "its flanges lack",
            "la NSR-10 no fija límites para esta columna, pero AISC 341-10 le exige ductilidad "
            "alta, que sus aletas no tienen",
            "F.3.6.3.5.1",
        )
