"""What the direct, effective length and first-order methods ask of the analysis."""

from typing import Annotated

from nsr_xl.equations import NUMBER, Expr, const, maximum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import LOAD, Force, GrossArea, Number, YieldStress
from nsr_xl.provisions.stability.load_level import at_strength_level
from nsr_xl.provisions.stability.member_amplifier import Compression
from nsr_xl.provisions.stability.sway_amplifier import Drift, StoreyHeight, SwayAmplifier
from nsr_xl.quantities.editions import IMCA, NSR10
from nsr_xl.quantities.kinds import Choice, Flag
from nsr_xl.quantities.quantity import Quantity

GravityLoad = Annotated[
    Expr,
    LOAD.meaning(
        "Gravity load applied at the level, in the combination considered",
        "Carga gravitacional aplicada en el nivel, en la combinación considerada",
    ),
]
InPlaceOfTau = Annotated[
    bool,
    Flag(
        Text(
            "TRUE adds 0.001 Yi, which allows τb = 1 in every member",
            "VERDADERO añade 0.001 Yi, que permite usar τb = 1 en todos los miembros",
        )
    ),
]
OutOfPlumb = Annotated[
    Expr,
    Quantity(
        Text("Initial out-of-plumbness; 0.002 by default", "Desplome inicial; 0.002 por omisión"),
        NUMBER,
        1e-4,
        0.05,
    ),
]
Method = Annotated[
    str,
    Choice(
        Text("Method of design for stability", "Método de diseño por estabilidad"),
        {"effective-length": ("longitud-efectiva",), "first-order": ("primer-orden",)},
    ),
]
AxialLevel = Annotated[
    Expr,
    Quantity(
        Text(
            "Greatest Pu/(Fy Ag) of the members that resist sway; for the first-order method",
            "Mayor Pu/(Fy Ag) de los miembros que dan rigidez lateral; para el de primer orden",
        ),
        NUMBER,
        1e-6,
        2,
    ),
]

_PLUMB = const(0.002)


@worksheet_function(
    "Notional lateral load at a level, for initial out-of-plumbness",
    "Carga lateral ficticia en un nivel, por el desplome inicial",
    editions=(NSR10, IMCA),
    example=("4500 kN",),
)
def notional_load(
    calc: Calc, Yi: GravityLoad, *, for_tau_b: InPlaceOfTau = False, plumb: OutOfPlumb = _PLUMB
) -> Force:
    load, about = at_strength_level(calc, Yi), Text("Notional load", "Carga ficticia")
    if for_tau_b:
        clause = calc.by(nsr10="F.2.3.2-1, F.2.3.2.3(3)", imca="AISC 360-10 C2-1, C2.3(3)")
        return calc.step("Ni", (plumb + 0.001) * load, clause, about)
    return calc.step("Ni", plumb * load, calc.by(nsr10="F.2.3.2-1", imca="AISC 360-10 C2-1"), about)


@worksheet_function(
    "Factor τb of the direct analysis method, in which the flexural stiffness is 0.8 τb EI",
    "Factor τb del método de análisis directo, en el que la rigidez a flexión es 0.8 τb EI",
    editions=(NSR10, IMCA),
    example=("1100 kN", "5381 mm2", "A572-50"),
)
def tau_b(calc: Calc, Pu: Compression, Ag: GrossArea, Fy: YieldStress) -> Number:
    level = calc.step("p", at_strength_level(calc, Pu) / (Fy * Ag))
    calc.require(
        level < 1, "the load reaches the member's yield load", "la carga alcanza la de fluencia"
    )
    tau = calc.cases(
        "τb",
        when(level <= 0.5, 1, calc.by(nsr10="F.2.3.2-2a", imca="AISC 360-10 C2-2a")),
        otherwise(4 * level * (1 - level), calc.by(nsr10="F.2.3.2-2b", imca="AISC 360-10 C2-2b")),
    )
    clause = calc.by(nsr10="F.2.3.2.3", imca="AISC 360-10 C2.3")
    calc.show(calc.step("EI*/EI", 0.8 * tau, clause, Text("Reduced stiffness", "Rigidez reducida")))
    return tau


@worksheet_function(
    "Added lateral load at a level, for the first-order analysis method",
    "Carga lateral adicional en un nivel, para el método de análisis de primer orden",
    editions=(NSR10, IMCA),
    example=("4500 kN", "12 mm", "3.5 m"),
)
def first_order_load(calc: Calc, Yi: GravityLoad, drift: Drift, L: StoreyHeight) -> Force:
    clause = calc.by(nsr10="F.2.21.3-2", imca="AISC 360-10 A-7-2")
    calc.note(
        "Use the storey with the greatest drift over height in the whole structure",
        "Use el piso con la mayor relación de deriva a altura de toda la estructura",
        clause,
    )
    Ni = maximum(2.1 * (drift / L) * at_strength_level(calc, Yi), 0.0042 * Yi)
    return calc.step("Ni", Ni, clause, Text("Added lateral load", "Carga lateral adicional"))


@worksheet_function(
    "Whether a simpler method may replace direct analysis, as a ratio that passes up to 1",
    "Indica si un método alterno puede sustituir al análisis directo; cumple hasta 1",
    editions=(NSR10, IMCA),
    example=("first-order", 1.14, 0.3),
)
def stability_method(
    calc: Calc, method: Method, B2: SwayAmplifier, Pu_Py: AxialLevel | None = None
) -> Number:
    sway = Text(
        "Second-order drift over first-order", "Deriva de segundo orden entre la de primero"
    )
    if method == "effective-length":
        if Pu_Py is not None:
            calc.note("This method sets no limit on Pu/Py", "Este método no limita Pu/Py")
        clause = calc.by(nsr10="F.2.21.2.1", imca="AISC 360-10 Appendix 7.2.1")
        return calc.step("ratio", B2 / 1.5, clause, sway)
    if Pu_Py is None:
        calc.refuse("this method needs Pu_Py", "este método requiere Pu_Py", "Pu_Py")
    scope = calc.by(nsr10="F.2.21.3.1", imca="AISC 360-10 Appendix 7.3.1")
    clause = calc.by(nsr10="F.2.21.3-1", imca="AISC 360-10 A-7-1")
    axial = Text("Axial load over yield load", "Carga axial entre la de fluencia")
    return calc.greatest(
        "ratio",
        calc.step("r_sway", B2 / 1.5, scope, sway),
        calc.step("r_axial", at_strength_level(calc, Pu_Py) / 0.5, clause, axial),
    )
