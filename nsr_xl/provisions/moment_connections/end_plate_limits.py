"""An extended end plate's stiffener, its hinge, and the sizes for which it is prequalified."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum, minimum, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import INCH, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, YIELD_STRESS, Length, Number
from nsr_xl.provisions.moment_connections.end_plate_layouts import (
    END_PLATES,
    Gauge,
    InnerPitch,
    Layout,
    OuterPitch,
    PlateThickness,
    PlateWidth,
    RowPitch,
    require_row_pitch,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.seismic.panel_zones import BeamYield
from nsr_xl.quantities.editions import ALL, NSR10

StiffenerHeight = Annotated[
    Expr,
    DISTANCE.meaning(
        "Height of the stiffener, from the flange to the plate's end",
        "Altura del rigidizador, de la aleta al extremo de la placa",
    ),
]
StiffenerLength = Annotated[
    Expr,
    DISTANCE.between(0, 3000).meaning(
        "Length of the stiffener along the beam; 0 in 4E",
        "Longitud del rigidizador sobre la viga; 0 en 4E",
    ),
]
StiffenerYield = Annotated[
    Expr,
    YIELD_STRESS.meaning(
        "The stiffener's yield stress or steel", "Fluencia o acero del rigidizador"
    ),
]

_TABLE = "AISC 358-22 Table 6.1"
_LAYOUTS = ("4E", "4ES", "8ES")
# The least and the greatest in each layout, in inches.
_RANGES = {
    "tbf": ((0.375, 0.75), (0.375, 0.75), (0.5625, 1)),
    "bbf": ((6, 9.25), (6, 9), (7.5, 12.25)),
    "d": ((13.75, 24), (13.75, 24), (18.5, 36)),
    "tp": ((0.5, 2.25), (0.5, 1.5), (0.75, 2.5)),
    "bp": ((7, 10.75), (7, 10.75), (9, 15)),
    "g": ((4, 6), (3.25, 6), (5, 6)),
    "pf": ((1.5, 4.5), (1.75, 5.5), (1.625, 2)),
    "pb": ((3.5, 3.75),) * 3,
}
_IN_RANGE = Text("{what}, against its range", "{what}, frente a su intervalo")


@worksheet_function(
    "Least thickness of an extended end plate's stiffener, for strength and against buckling",
    "Espesor mínimo del rigidizador de una placa de extremo extendida, por resistencia y pandeo",
    editions=ALL,
    example=("W24X62", "A992", "A572-50", "92 mm"),
)
def end_plate_stiffener(
    calc: Calc, beam: AnySection, Fyb: BeamYield, Fys: StiffenerYield, hst: StiffenerHeight
) -> Length:
    beam.require_shape(calc, "I")
    about = Text("Stiffener as strong as the web", "Rigidizador tan resistente como el alma")
    strong = calc.step("tr,1", beam.tw * Fyb / Fys, END_PLATES, about)
    about = Text("Stiffener that does not buckle", "Rigidizador que no se pandea")
    stocky = calc.step("tr,2", hst / (0.56 * sqrt(calc.E / Fys)), END_PLATES, about)
    return calc.greatest("tr,min", strong, stocky)


@worksheet_function(
    "Least length of an extended end plate's stiffener, whose edge slopes at 30°",
    "Longitud mínima del rigidizador de una placa de extremo extendida, con su borde a 30°",
    editions=ALL,
    example=("92 mm",),
)
def end_plate_stiffener_length(calc: Calc, hst: StiffenerHeight) -> Length:
    about = Text("Length of the stiffener", "Longitud del rigidizador")
    return calc.step("Lst,min", 3**0.5 * hst, END_PLATES, about)


@worksheet_function(
    "Distance from the column's face to the hinge of a beam with a prequalified end plate",
    "Distancia de la cara de la columna a la rótula de una viga con placa de extremo precalificada",
    editions=(NSR10,),
    example=("4ES", "W24X62", "28 mm", "165 mm"),
)
def end_plate_hinge(
    calc: Calc, layout: Layout, beam: AnySection, tp: PlateThickness, Lst: StiffenerLength = ZERO
) -> Length:
    beam.require_shape(calc, "I")
    calc.require(
        Lst <= 0 if layout == "4E" else Lst > 0,
        "4ES and 8ES need their stiffener's length, and 4E has none",
        "4ES y 8ES requieren la longitud de su rigidizador, y 4E no lo tiene",
    )
    Sh = minimum(beam.d / 2, 3 * beam.bf) if layout == "4E" else Lst + tp
    about = Text("Hinge from the column's face", "De la cara de la columna a la rótula")
    return calc.step("Sh", Sh, END_PLATES, about)


@worksheet_function(
    "Sizes of an extended end plate against their prequalified ranges, as a ratio that passes up "
    "to 1",
    "Medidas de una placa de extremo frente a sus intervalos precalificados, como relación que "
    "cumple hasta 1",
    editions=(NSR10,),
    example=("4ES", "W24X62", "28 mm", "230 mm", "140 mm", "50 mm", "50 mm"),
)
def prequalified_end_plate(
    calc: Calc,
    layout: Layout,
    beam: AnySection,
    tp: PlateThickness,
    bp: PlateWidth,
    g: Gauge,
    pfo: OuterPitch,
    pfi: InnerPitch,
    pb: RowPitch = ZERO,
) -> Number:
    beam.require_shape(calc, "I")
    require_row_pitch(calc, layout, pb)

    def ratio(key: str, en: str, es: str, *sizes: Expr) -> Expr:
        least, most = (limit * INCH for limit in _RANGES[key][_LAYOUTS.index(layout)])
        worst = maximum(*(side for size in sizes for side in (least / size, size / most)))
        return calc.step(f"r,{key}", worst, _TABLE, _IN_RANGE.format(what=Text(en, es)))

    ratios = [
        ratio("tbf", "Beam's flange thickness", "Espesor de aleta de la viga", beam.tf, beam.tf2),
        ratio("bbf", "Beam's flange width", "Ancho de aleta de la viga", beam.bf, beam.bf2),
        ratio("d", "Beam's depth", "Altura de la viga", beam.d),
        ratio("tp", "Plate's thickness", "Espesor de la placa", tp),
        ratio("bp", "Plate's width", "Ancho de la placa", bp),
        ratio("g", "Gauge", "Gramil", g),
        ratio("pf", "Pitch to the flange", "Paso a la aleta", pfo, pfi),
    ]
    if layout == "8ES":
        ratios.append(ratio("pb", "Pitch between rows", "Paso entre filas", pb))
    about = Text("Prequalified end plate", "Placa de extremo precalificada")
    return calc.step("ratio", maximum(*ratios), _TABLE, about)
