"""The horizontal shear that the welds or bolts between the parts of a built-up beam carry."""

from typing import Annotated

from nsr_xl.equations import LENGTH, LINE_LOAD, Expr, Step, maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.kinds import CAPACITY, DISTANCE, SIGNED_LOAD, THICKNESS, Length
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Flag
from nsr_xl.quantities.quantity import Quantity

_PER_LENGTH = Quantity(
    Text("Force per unit length", "Fuerza por unidad de longitud"), LINE_LOAD, 0, 1e6
)
Shear = Annotated[
    Expr,
    SIGNED_LOAD.meaning("Required shear, of any sign", "Cortante requerido, con cualquier signo"),
]
FirstMoment = Annotated[
    Expr,
    Quantity(
        Text(
            "First moment of the connected part about the neutral axis of the whole",
            "Momento estático de la parte conectada respecto al eje neutro del conjunto",
        ),
        LENGTH**3,
        10,
        1e12,
    ),
]
Inertia = Annotated[
    Expr,
    Quantity(
        Text("Moment of inertia of the whole section", "Momento de inercia de toda la sección"),
        LENGTH**4,
        1e3,
        1e14,
    ),
]
FlangeLoad = Annotated[
    Expr,
    _PER_LENGTH.meaning(
        "Load on the flange that reaches the web through the joint; 0 by default",
        "Carga sobre la aleta que llega al alma por la unión; 0 por omisión",
    ),
]
PlateWidth = Annotated[Expr, DISTANCE.meaning("Width of the cover plate", "Ancho de la cubreplaca")]
PlateThickness = Annotated[
    Expr, THICKNESS.meaning("Thickness of the cover plate", "Espesor de la cubreplaca")
]
BothFlanges = Annotated[
    bool,
    Flag(Text("TRUE if each flange has such a plate", "VERDADERO si cada aleta tiene una igual")),
]
Flow = Annotated[Expr, _PER_LENGTH.meaning("Shear flow", "Flujo de cortante")]
OneRow = Annotated[
    Expr,
    CAPACITY.meaning(
        "Available strength of one row of bolts, or of the welds at one place",
        "Resistencia disponible de una hilera de pernos, o de los cordones de un mismo punto",
    ),
]
Widest = Annotated[
    Expr,
    DISTANCE.between(10, 2000).meaning(
        "Greatest spacing allowed in a built-up member in tension or in compression",
        "Separación máxima permitida en un miembro armado a tensión o a compresión",
    ),
]
PerLength = Annotated[Step, Result(LINE_LOAD)]

FLOW = Text("Shear flow", "Flujo de cortante")
_FIRST_MOMENT = Text("First moment of the connected part", "Momento estático de la parte conectada")


@worksheet_function(
    "Shear flow V Q / I between two parts of a built-up beam, per unit length",
    "Flujo de cortante V Q / I entre dos partes de una viga armada, por unidad de longitud",
    editions=ALL,
    example=("400 kN", "2640 cm3", "280000 cm4"),
)
def shear_flow(calc: Calc, Vu: Shear, Q: FirstMoment, Ix: Inertia) -> PerLength:
    return calc.step("q", abs(Vu) * Q / Ix, _clause(calc), FLOW)


@worksheet_function(
    "Shear flow between the web and the worse flange of a built-up I, for its welds together",
    "Flujo de cortante entre el alma y la aleta más exigida de una I armada, para ambos cordones",
    editions=ALL,
    example=("I 900x300x8x20 mm", "400 kN"),
)
def flange_shear_flow(
    calc: Calc, section: AnySection, Vu: Shear, wu: FlangeLoad = ZERO
) -> PerLength:
    section.require_shape(calc, "I")
    s = section
    top = s.bf * s.tf * (s.Ix / s.Sx_top - s.tf / 2)
    bottom = s.bf2 * s.tf2 * (s.Ix / s.Sx_bot - s.tf2 / 2)
    q = shear_flow(calc, Vu, calc.step("Q", maximum(top, bottom), about=_FIRST_MOMENT), s.Ix)
    about = Text("With the load on the flange", "Con la carga sobre la aleta")
    return q if wu is ZERO else calc.step("q,r", sqrt(q**2 + wu**2), _clause(calc), about)


@worksheet_function(
    "Shear flow between a cover plate and the flange of a doubly symmetric I shape",
    "Flujo de cortante entre una cubreplaca y la aleta de un perfil I de simetría doble",
    editions=ALL,
    example=("IPE 400", "250 kN", "150 mm", "12 mm"),
)
def cover_plate_shear_flow(
    calc: Calc,
    section: AnySection,
    Vu: Shear,
    b: PlateWidth,
    t: PlateThickness,
    both: BothFlanges = False,
) -> PerLength:
    section.require_shape(calc, "I")
    if not section.doubly_symmetric:
        calc.refuse(
            "with unequal flanges, use NSR_SHEAR_FLOW",
            "con aletas desiguales, use NSR_SHEAR_FLOW",
            "section",
        )
    calc.note(
        "The plate's ends must also develop its force: see NSR_COVER_PLATE_LENGTH",
        "Los extremos de la placa deben además desarrollar su fuerza: véase NSR_COVER_PLATE_LENGTH",
    )
    Ap, arm = calc.step("Ap", b * t), calc.step("yp", (section.d + t) / 2)
    # One plate alone draws the neutral axis towards itself.
    Q = calc.step(
        "Q", Ap * arm if both else Ap * arm * section.A / (section.A + Ap), about=_FIRST_MOMENT
    )
    added = Q * arm + b * t**3 / 12
    return shear_flow(calc, Vu, Q, calc.step("It", section.Ix + (2 * added if both else added)))


@worksheet_function(
    "Spacing of the bolts or intermittent welds that carry a shear flow",
    "Separación de los pernos o las soldaduras intermitentes que transmiten un flujo de cortante",
    editions=ALL,
    example=("380 N/mm", "90 kN", "300 mm"),
)
def shear_flow_spacing(calc: Calc, q: Flow, Rc: OneRow, s_max: Widest) -> Length:
    clause = _clause(calc)
    return calc.cases(
        "s",
        when(q > 0, minimum(Rc / q, s_max), clause),
        otherwise(s_max, clause),
        about=Text("Greatest spacing of connectors", "Separación máxima de conectores"),
    )


def _clause(calc: Calc) -> str:
    return calc.by(nsr98="F.2.2.10", nsr10="F.2.6.13.3", imca="AISC 360-10 F13.3")
