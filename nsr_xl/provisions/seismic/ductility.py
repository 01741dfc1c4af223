"""Width-to-thickness limits of members of high and of moderate ductility."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import NOT_APPLICABLE, Expr, Step, maximum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Number, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.provisions.seismic.systems import Compression, Level, System
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice, Flag

TABLE = "Table F.3.4-1"

MemberKind = Annotated[
    str,
    Choice(
        Text("The member", "El miembro"),
        {"beam": ("viga",), "column": ("columna",), "brace": ("riostra", "diagonal")},
    ),
]
RelievedStem = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for a tee that buckles about the plane of its stem and is connected only by the "
            "outer face of its flange",
            "VERDADERO para una T que pandea alrededor del plano de su alma y se conecta solo por "
            "la cara exterior de su aleta",
        )
    ),
]

FLANGE = Text("Seismic width-thickness, flange", "Ancho-espesor sísmico, aleta")
WEB = Text("Seismic width-thickness, web", "Ancho-espesor sísmico, alma")
LEG = Text("Seismic width-thickness, leg", "Ancho-espesor sísmico, ala")
WALL = Text("Seismic width-thickness, wall", "Ancho-espesor sísmico, pared")
_SOLID = Text("A solid bar has no plates to buckle", "Una barra maciza no tiene pandeo local")
_AXIAL = Text("Axial load over φ Py", "Carga axial entre φ Py")


class Ductile(NamedTuple):
    """A member and what is asked of it. `mark` ends its symbols, where the table is read twice."""

    section: Profile
    Fy: Expr
    level: str
    role: str
    Pu: Expr
    system: str = "none"
    stem_relieved: bool = False
    mark: str = ""

    @property
    def high(self) -> bool:
        return self.level == "high"


@worksheet_function(
    "Seismic compactness: the greatest width-to-thickness ratio over its limit; passes up to 1",
    "Compacidad sísmica: la mayor relación ancho-espesor entre su límite; cumple hasta 1",
    editions=(NSR10,),
    example=("W14X132", "A992", "high", "column", "2000 kN"),
)
def ductility(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    level: Level,
    role: MemberKind,
    Pu: Compression = ZERO,
    *,
    system: System = "none",
    stem_relieved: RelievedStem = False,
) -> Number:
    if role == "column" and section.shape == "I":
        calc.warn(
            (Pu <= 0) & (section.h / section.tw > 1.49 * sqrt(calc.E / Fy)),
            "this web passes only up to some axial load: give the column's Pu",
            "esta alma solo cumple hasta cierta carga axial: indique el Pu de la columna",
            TABLE,
        )
    member = Ductile(section, Fy, level, role, Pu, system, stem_relieved)
    if ratios := element_ratios(calc, member):
        return calc.greatest("ratio", *ratios)
    return calc.step("ratio", NOT_APPLICABLE, TABLE, _SOLID)


def element_ratios(calc: Calc, member: Ductile) -> list[Step]:
    """Each element's width-to-thickness ratio over its limit."""
    s = member.section
    match s.shape:
        case "I" | "channel":
            return [flange_ratio(calc, member), web_ratio(calc, member)]
        case "tee":
            return [flange_ratio(calc, member), _stem_ratio(calc, member)]
        case "angle" | "double-angle":
            # Angles in contact are taken as separated, whose two legs count.
            limit = _root(calc, member, 0.30 if member.high else 0.38)
            return [_ratio(calc, member, "f", maximum(s.d, s.b) / s.t, limit, TABLE, LEG)]
        case "box" if s.welded and member.role != "brace":
            return [_wall_ratio(calc, member, s.b), web_ratio(calc, member)]
        case "box":
            return [_wall_ratio(calc, member, maximum(s.b, s.h))]
        case "tube":
            return [_round_ratio(calc, member)]
    return []


def flange_ratio(calc: Calc, member: Ductile) -> Step:
    s = member.section
    slenderness = s.bf / s.tf if s.shape == "channel" else s.bf / (2 * s.tf)
    if s.shape == "I" and not s.doubly_symmetric:
        slenderness = maximum(slenderness, s.bf2 / (2 * s.tf2))
    limit = _root(calc, member, 0.30 if member.high else 0.38)
    return _ratio(calc, member, "f", slenderness, limit, TABLE, FLANGE)


def web_ratio(calc: Calc, member: Ductile) -> Step:
    s, mark = member.section, member.mark
    slenderness = s.h / (s.t if s.shape == "box" else s.tw)
    least = _root(calc, member, 1.49)
    if member.role == "brace":
        return _ratio(calc, member, "w", slenderness, least, TABLE, WEB)
    Ca = calc.step(f"Ca{mark}", member.Pu / (0.90 * member.Fy * s.A), TABLE, _AXIAL)
    if member.high:
        unloaded, frame = _root(calc, member, 2.45), "PRM-DES"
        light, heavy = unloaded * (1 - 0.93 * Ca), _root(calc, member, 0.77) * (2.93 - Ca)
    else:
        unloaded, frame = _root(calc, member, 3.76), "PRM-DMO"
        light, heavy = unloaded * (1 - 2.75 * Ca), _root(calc, member, 1.12) * (2.33 - Ca)
    by_note = (s.shape, member.role, member.system) == ("I", "beam", frame)
    λ = calc.step(f"λw{mark}", slenderness, about=WEB)
    limit = calc.cases(
        f"λdw{mark}",
        when(Ca > 0.125, maximum(heavy, least), TABLE),
        otherwise(unloaded, "Table F.3.4-1 note d") if by_note else otherwise(light, TABLE),
        about=WEB,
    )
    return calc.step(f"rw{mark}", λ / limit, TABLE, WEB)


def _stem_ratio(calc: Calc, member: Ductile) -> Step:
    if not member.high:
        factor, clause = 0.38, TABLE
    elif member.stem_relieved:
        factor, clause = 0.38, "Table F.3.4-1 note a"
    else:
        factor, clause = 0.30, TABLE
    s = member.section
    return _ratio(calc, member, "w", s.d / s.tw, _root(calc, member, factor), clause, WEB)


def _wall_ratio(calc: Calc, member: Ductile, width: Expr) -> Step:
    s = member.section
    if not member.high:
        factor, clause = (0.64, TABLE) if member.role == "brace" else (1.12, "Table F.3.4-1 note c")
    elif s.welded and (member.role, member.system) == ("column", "PRM-DES"):
        factor, clause = 0.6, "Table F.3.4-1 note b"
    else:
        factor, clause = 0.55, TABLE
    return _ratio(calc, member, "f", width / s.t, _root(calc, member, factor), clause, WALL)


def _round_ratio(calc: Calc, member: Ductile) -> Step:
    if member.high:
        factor, clause = 0.038, TABLE
    elif member.role == "brace":
        factor, clause = 0.044, TABLE
    else:
        factor, clause = 0.07, "Table F.3.4-1 note e"
    s = member.section
    return _ratio(calc, member, "f", s.D / s.t, factor * calc.E / member.Fy, clause, WALL)


def _root(calc: Calc, member: Ductile, factor: float) -> Expr:
    return factor * sqrt(calc.E / member.Fy)


def _ratio(
    calc: Calc, member: Ductile, part: str, slenderness: Expr, limit: Expr, clause: str, about: Text
) -> Step:
    mark = part + member.mark
    λ = calc.step(f"λ{mark}", slenderness, about=about)
    λd = calc.step(f"λd{mark}", limit, clause, about)
    return calc.step(f"r{mark}", λ / λd, clause, about)
