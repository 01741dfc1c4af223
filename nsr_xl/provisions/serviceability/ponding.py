"""Ponding of flat roofs: the simplified stiffness check, and the one by stress indices."""

from typing import Annotated

from nsr_xl.equations import LENGTH, PI, Expr, Step, const, maximum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import METRE, MM
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, FACTOR, PRESSURE, SPAN, Number, Stress, YieldStress
from nsr_xl.quantities.editions import ALL, IMCA, NSR10
from nsr_xl.quantities.kinds import Choice, Flag
from nsr_xl.quantities.quantity import Quantity

BAY = SPAN.between(200, 150_000)
INERTIA = Quantity(Text("Moment of inertia", "Momento de inercia"), LENGTH**4, 1e3, 1e14)
PrimarySpan = Annotated[
    Expr, BAY.meaning("Length of the primary members", "Longitud de los miembros principales")
]
SecondarySpan = Annotated[
    Expr, BAY.meaning("Length of the secondary members", "Longitud de los miembros secundarios")
]
Spacing = Annotated[
    Expr, BAY.meaning("Spacing of the secondary members", "Separación de los miembros secundarios")
]
PrimaryInertia = Annotated[
    Expr,
    INERTIA.meaning(
        "Moment of inertia of a primary member", "Momento de inercia de un miembro principal"
    ),
]
SecondaryInertia = Annotated[
    Expr,
    INERTIA.meaning(
        "Moment of inertia of a secondary member", "Momento de inercia de un miembro secundario"
    ),
]
Truss = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for a truss or open-web joist, whose inertia counts 15 % less",
            "VERDADERO para cerchas o viguetas en celosía, cuya inercia se reduce un 15 %",
        )
    ),
]
DeckWidth = Annotated[
    Expr, DISTANCE.meaning("Width of deck; 1 m by default", "Ancho de tablero; 1 m por omisión")
]
PrimaryFlexibility = Annotated[
    Expr,
    FACTOR.between(0, 100).meaning(
        "Flexibility of the primary members; 0 for walls",
        "Flexibilidad de los miembros principales; 0 si son muros",
    ),
]
SecondaryFlexibility = Annotated[
    Expr,
    FACTOR.between(0, 100).meaning(
        "Flexibility of the secondary members", "Flexibilidad de los miembros secundarios"
    ),
]
InitialStress = Annotated[
    Expr,
    PRESSURE.between(1, 1000).meaning(
        "Stress under nominal dead load and rain, before ponding",
        "Esfuerzo bajo carga muerta y lluvia nominales, antes del empozamiento",
    ),
]
Member = Annotated[
    str,
    Choice(
        Text("Member checked", "Miembro que se revisa"),
        {"primary": ("principal",), "secondary": ("secundario",)},
    ),
]

CS_WEIGHT, C_LIMIT = 0.9, 0.25
ONE_METRE = const(1000, LENGTH)
PRIMARY = Text("Flexibility of the primary members", "Flexibilidad de los miembros principales")
SECONDARY = Text("Flexibility of the secondary members", "Flexibilidad de los miembros secundarios")
STABILITY = Text(
    "Ponding stability of the framing", "Estabilidad de la estructura ante empozamiento"
)
DECK = Text("Least moment of inertia of the deck", "Momento de inercia mínimo del tablero")
INDEX = Text("Stress index", "Índice de esfuerzo")
NEEDED = Text("Stress index that ponding needs", "Índice de esfuerzo que requiere el empozamiento")
_SIMPLIFIED = "AISC 360-10 Appendix 2.1"


@worksheet_function(
    "Ponding flexibility Cp of a roof's primary members",
    "Flexibilidad Cp de los miembros principales de una cubierta, para empozamiento",
    editions=ALL,
    example=("10 m", "8 m", "40000 cm4"),
)
def ponding_cp(
    calc: Calc, Lp: PrimarySpan, Ls: SecondarySpan, Ip: PrimaryInertia, *, truss: Truss = False
) -> Number:
    return calc.step("Cp", _flexibility(calc, Ls, Lp, Ip, truss), _clause(calc), PRIMARY)


@worksheet_function(
    "Ponding flexibility Cs of a roof's secondary members",
    "Flexibilidad Cs de los miembros secundarios de una cubierta, para empozamiento",
    editions=ALL,
    example=("2 m", "8 m", "4000 cm4"),
)
def ponding_cs(
    calc: Calc, S: Spacing, Ls: SecondarySpan, Is: SecondaryInertia, *, truss: Truss = False
) -> Number:
    return calc.step("Cs", _flexibility(calc, S, Ls, Is, truss), _clause(calc), SECONDARY)


@worksheet_function(
    "(Cp + 0.9 Cs)/0.25: up to 1, the framing is stable against ponding",
    "(Cp + 0.9 Cs)/0.25: hasta 1, la estructura es estable ante empozamiento",
    editions=ALL,
    example=(0.1, 0.1),
)
def ponding_ratio(calc: Calc, Cp: PrimaryFlexibility, Cs: SecondaryFlexibility) -> Number:
    clause = calc.by(nsr98="F.2.11.2", nsr10="F.2.16.1-1", imca=_SIMPLIFIED)
    _note_deck(calc)
    return calc.step(
        "ratio", calc.step("C", Cp + CS_WEIGHT * Cs, clause) / C_LIMIT, clause, STABILITY
    )


@worksheet_function(
    "Least moment of inertia of a metre of steel deck, against ponding",
    "Momento de inercia mínimo de un metro de tablero metálico, para empozamiento",
    editions=ALL,
    example=("2 m",),
)
def ponding_deck_inertia(
    calc: Calc, S: Spacing, *, width: DeckWidth = ONE_METRE
) -> Annotated[Step, Result(LENGTH**4)]:
    Id = calc.by(nsr98=3950, nsr10=3940, imca=3940) * (S / METRE) ** 4 * (width / METRE) * MM**4
    clause = calc.by(nsr98="F.2.11.2", nsr10="F.2.16.1-2", imca=_SIMPLIFIED)
    return calc.step("Id", Id, clause, DECK)


@worksheet_function(
    "Greatest stress of a roof member after ponding",
    "Esfuerzo máximo de un miembro de cubierta con empozamiento",
    editions=(NSR10, IMCA),
    example=("A36",),
)
def ponding_stress_limit(calc: Calc, Fy: YieldStress) -> Stress:
    return calc.step("Fp", 0.8 * Fy, calc.by(nsr10="F.2.16.2", imca="AISC 360-10 Appendix 2.2"))


@worksheet_function(
    "Stability of a bay against ponding: at 1 its sag has no bound, and it has no stress indices",
    "Estabilidad de un vano ante empozamiento: con 1 la flecha no tiene límite, ni hay índices",
    editions=(NSR10, IMCA),
    example=(0.3, 0.3),
)
def ponding_stability(calc: Calc, Cp: PrimaryFlexibility, Cs: SecondaryFlexibility) -> Number:
    k = maximum(Cp, Cs, Cp + Cs - (1 - PI / 4) * Cp * Cs)
    return calc.step("k", k, "AISC 360-10 Commentary Appendix 2", STABILITY)


@worksheet_function(
    "Stress index U of a roof member: its reserve for ponding",
    "Índice de esfuerzo U de un miembro de cubierta: su reserva para empozamiento",
    editions=(NSR10, IMCA),
    example=("A36", "120 MPa"),
)
def ponding_stress_index(calc: Calc, Fy: YieldStress, fo: InitialStress) -> Number:
    calc.require(
        fo < 0.8 * Fy,
        "the member has no reserve for ponding",
        "el miembro no tiene reserva para el empozamiento",
    )
    clause = calc.by(nsr10="F.2.16.2-1, F.2.16.2-2", imca="AISC 360-10 Appendix 2.2")
    return calc.step("U", (0.8 * Fy - fo) / fo, clause, INDEX)


@worksheet_function(
    "Least stress index U that a roof member needs, from the equations behind the code's charts",
    "Índice de esfuerzo U mínimo de un miembro de cubierta, con las ecuaciones de las gráficas",
    editions=(NSR10, IMCA),
    example=(0.3, 0.3, "primary"),
)
def ponding_required_index(
    calc: Calc, Cp: PrimaryFlexibility, Cs: SecondaryFlexibility, member: Member
) -> Number:
    _note_deck(calc)
    clause = "AISC 360-10 Commentary Appendix 2"
    calc.require(
        (Cp < 1) & (Cs < 1) & (PI / 4 * Cp * Cs < (1 - Cp) * (1 - Cs)),
        "the roof is unstable under ponding",
        "la cubierta es inestable ante el empozamiento",
    )
    ap, as_ = calc.step("αp", Cp / (1 - Cp), clause), calc.step("αs", Cs / (1 - Cs), clause)
    # Marino's equations with ρ = Cs/Cp multiplied out, so that Cp may be 0.
    if member == "primary":
        growth = ap * (1 + PI / 4 * as_) + PI / 4 * as_ * (1 + ap)
    else:
        growth = as_ * (1 + PI**3 / 32 * ap + 0.185 * as_ * ap) + PI**2 / 8 * ap * (1 + as_)
    return calc.step("U,req", growth / (1 - PI / 4 * ap * as_), clause, NEEDED)


def _clause(calc: Calc) -> str:
    return calc.by(nsr98="F.2.11.2", nsr10="F.2.16.1", imca=_SIMPLIFIED)


def _flexibility(calc: Calc, width: Expr, span: Expr, inertia: Expr, truss: bool) -> Expr:
    effective = 0.85 * inertia if truss else inertia
    constant = calc.by(nsr98=500, nsr10=504, imca=504)
    return constant * (width / METRE) * (span / METRE) ** 4 / (effective / MM**4)


def _note_deck(calc: Calc) -> None:
    calc.note(
        "the deck is a separate check: NSR_PONDING_DECK_INERTIA",
        "el tablero se revisa aparte: NSR_PONDING_DECK_INERTIA",
    )
