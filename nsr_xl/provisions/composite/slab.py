"""The slab of a composite beam: its effective width, and the force that it carries."""

from collections.abc import Hashable, Sequence
from typing import Annotated, Any

from nsr_xl.equations import FORCE, Expr, Step, minimum, otherwise, when
from nsr_xl.equations.graph import Var
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite.materials import Lightweight, usable_concrete
from nsr_xl.provisions.constants import INCH, MM, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, SPAN, ConcreteStrength, Force, Length, YieldStress
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Reading
from nsr_xl.quantities.quantity import Numeric, Quantity
from nsr_xl.quantities.typed import folded
from nsr_xl.quantities.units import UnitSystem


class Connection(Numeric):
    """A force, or the word `full`, which the provision receives as None."""

    help = Text(
        "Sum of the connectors' Qn between the points of greatest and zero moment, or full",
        "Suma de Qn de los conectores entre los puntos de momento máximo y nulo, o total",
    )
    _force = Quantity(help, FORCE, 1000, 1e9)

    def read(self, raw: object, units: UnitSystem) -> Reading:
        if isinstance(raw, str) and folded(raw) in ("full", "total", "completa"):
            return Reading("full")
        return self._force.read(raw, units)

    def variables(self, name: str, key: Any) -> tuple[Var, ...]:
        return () if key else (Var(name, FORCE),)

    def operand(self, key: Any, variables: Sequence[Var]) -> object:
        return None if key else variables[0]

    @property
    def quantity(self) -> Quantity:
        return self._force

    @property
    def known_keys(self) -> Sequence[Hashable]:
        return (None, "full")


Connectors = Annotated[Expr | None, Connection()]
SlabWidth = Annotated[
    Expr, DISTANCE.between(100, 20_000).meaning("Effective width", "Ancho efectivo")
]
SlabThickness = Annotated[
    Expr,
    DISTANCE.between(25, 1000).meaning(
        "Thickness of the slab above the ribs", "Espesor de la losa sobre las nervaduras"
    ),
]
RibHeight = Annotated[
    Expr,
    DISTANCE.between(0, 300).meaning(
        "Height of the deck's ribs; 0 for a solid slab",
        "Altura de las nervaduras; 0 en losa maciza",
    ),
]
BeamSpan = Annotated[Expr, SPAN.between(500, SPAN.high).meaning("Span", "Luz entre apoyos")]
Spacing = Annotated[
    Expr,
    SPAN.between(100, 50_000).meaning("Distance to the next beam", "Distancia a la viga vecina"),
]
OtherSpacing = Annotated[
    Expr,
    SPAN.between(0, 50_000).meaning(
        "Distance to the next beam on the other side; 0 for an edge beam",
        "Distancia a la viga vecina del otro lado; 0 en una viga de borde",
    ),
]
Overhang = Annotated[
    Expr,
    SPAN.between(0, 50_000).meaning(
        "On that other side, from the beam's axis to the edge of the slab or of an opening. "
        "0 by default",
        "De ese otro lado, del eje de la viga al borde de la losa o de un vacío. 0 por omisión",
    ),
]

YIELDING = Text("Yielding of the steel section", "Fluencia de la sección de acero")
CONNECTORS = Text("Connectors", "Conectores")
_ONE_SIDE = Text("Width on one side", "Ancho a un lado")
_OTHER_SIDE = Text("Width on the other side", "Ancho al otro lado")


@worksheet_function(
    "Effective width of a composite beam's slab",
    "Ancho efectivo de la losa de una viga compuesta",
    editions=ALL,
    example=("9 m", "3 m", "3 m"),
)
def effective_width(
    calc: Calc, L: BeamSpan, s: Spacing, s_other: OtherSpacing, overhang: Overhang = ZERO
) -> Length:
    """The other side counts only for a beam or an overhang that is given there."""
    clause = calc.by(nsr98="F.2.9.3.1", nsr10="F.2.9.3.1.1", imca="AISC 360-10 I3.1a")
    one = calc.step("b1", minimum(L / 8, s / 2), clause, _ONE_SIDE)
    two = calc.cases(
        "b2",
        when(s_other <= 0, minimum(L / 8, overhang), clause),
        when(overhang > 0, minimum(L / 8, s_other / 2, overhang), clause),
        otherwise(minimum(L / 8, s_other / 2), clause),
        about=_OTHER_SIDE,
    )
    return calc.step("b_eff", one + two, clause, Text("Effective width", "Ancho efectivo"))


@worksheet_function(
    "Horizontal shear for full composite action under positive moment",
    "Cortante horizontal para acción compuesta total con momento positivo",
    editions=ALL,
    example=("IPE 300", "A572-50", "2 m", "80 mm", "28 MPa"),
)
def horizontal_shear(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    b_eff: SlabWidth,
    t_slab: SlabThickness,
    fc: ConcreteStrength,
    *,
    lightweight: Lightweight = False,
) -> Force:
    calc.note(
        "With ribs along the beam, add their mean depth of concrete to t_slab here",
        "Con nervaduras paralelas a la viga, sume aquí a t_slab su espesor medio de concreto",
        calc.by(nsr98="F.2.9.3.5(b)", nsr10="F.2.9.3.2.3(c)", imca="AISC 360-10 I3.2c"),
    )
    return full_shear(calc, section.A * Fy, usable_concrete(calc, fc, lightweight), b_eff, t_slab)


def full_shear(calc: Calc, Py: Expr, fc: Expr, b_eff: Expr, t_slab: Expr) -> Step:
    clause = calc.by(nsr98="F.2.9.5.2(a)", nsr10="F.2.9.3-1a", imca="AISC 360-10 I3-1a")
    concrete = calc.step(
        "V'c",
        0.85 * fc * b_eff * t_slab,
        clause,
        Text("Concrete crushing", "Aplastamiento del concreto"),
    )
    clause = calc.by(nsr98="F.2.9.5.2(b)", nsr10="F.2.9.3-1b", imca="AISC 360-10 I3-1b")
    steel = calc.step("V's", Py, clause, YIELDING)
    return calc.least("V'", concrete, steel)


def slab_force(calc: Calc, full: Step, sum_Qn: Expr | None) -> Step:
    if sum_Qn is None:
        return calc.step("C", full)
    calc.warn(
        sum_Qn < 0.25 * full,
        "under 25 % of composite action, slip is large and the strength may not be reached",
        "con menos del 25 % de acción compuesta el deslizamiento es grande y puede no "
        "alcanzarse la resistencia",
        "AISC 360-10 Commentary I3.2",
    )
    clause = calc.by(nsr98="F.2.9.5.2(c)", nsr10="F.2.9.3-1c", imca="AISC 360-10 I3-1c")
    return calc.least("C", full, calc.step("ΣQn", sum_Qn, clause, CONNECTORS))


def require_rib_height(calc: Calc, h_rib: Expr) -> None:
    # The 75 and 76 mm of the codes both stand for a 3 in deck.
    clause = calc.by(nsr98="F.2.9.3.5", nsr10="F.2.9.3.2.3", imca="AISC 360-10 I3.2c")
    calc.require(h_rib <= 3 * INCH, "the ribs are too high", "las nervaduras son muy altas", clause)


def require_deck(calc: Calc, t_slab: Expr, h_rib: Expr) -> None:
    require_rib_height(calc, h_rib)
    calc.require(
        (h_rib <= 0) | (t_slab >= 50 * MM),
        "a deck needs 50 mm of slab above it",
        "se requieren 50 mm de losa sobre el tablero",
        calc.by(nsr98="F.2.9.3.5", nsr10="F.2.9.3.2.3", imca="AISC 360-10 I3.2c"),
    )
