"""From the limit states to a verdict: the rule of ductility, and tension with shear."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.anchors.kinds import Brittle, Seismic
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import CAPACITY, LOAD, Force, Number
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Flag

SteelStrength = Annotated[
    Expr,
    CAPACITY.meaning(
        "Design strength of the anchors' steel", "Resistencia de diseño del acero de los anclajes"
    ),
]
ConcreteModes = Annotated[
    Expr,
    CAPACITY.meaning(
        "Least design strength of the concrete's modes, for the same anchors and the same seismic",
        "Menor resistencia de diseño de los modos del concreto, con iguales anclajes y seismic",
    ),
]
Fuse = Annotated[
    Expr,
    CAPACITY.meaning(
        "Force on these anchors at which the attachment yields in a ductile way, if it does",
        "Fuerza en estos anclajes con la que la fijación llega a fluencia dúctil, si llega",
    ),
]
StudWall = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for the anchors of a light-frame bearing wall",
            "VERDADERO para los anclajes de un muro de carga de aporticamiento ligero",
        )
    ),
]
Tension = Annotated[Expr, LOAD.meaning("Required tension", "Tracción requerida")]
Shear = Annotated[Expr, LOAD.meaning("Required shear", "Cortante requerido")]
TensionStrength = Annotated[
    Expr,
    CAPACITY.meaning(
        "Design strength in tension, from NSR_ANCHOR_STRENGTH",
        "Resistencia de diseño a tracción, de NSR_ANCHOR_STRENGTH",
    ),
]
ShearStrength = Annotated[
    Expr,
    CAPACITY.meaning(
        "Design strength in shear, from NSR_ANCHOR_STRENGTH",
        "Resistencia de diseño a cortante, de NSR_ANCHOR_STRENGTH",
    ),
]

LEAST = Text("Weakest mode of the anchors", "Modo más débil de los anclajes")
DUCTILE = Text("Ductile steel governs", "Rige el acero dúctil")
FUSED = Text("The attachment yields first", "La fijación fluye primero")
BRITTLE = Text("Anchorage with no ductile failure", "Anclaje sin falla dúctil")
COMBINED = Text("Anchors in tension and shear", "Anclajes a tracción y cortante")


@worksheet_function(
    "Design strength of anchors in tension or in shear, with the ductility rule for DMO and DES",
    "Resistencia de diseño de anclajes a tracción o a cortante, con la ductilidad de DMO y DES",
    editions=(NSR10,),
    example=("360 kN", "250 kN", True),
)
def anchor_strength(
    calc: Calc,
    steel: SteelStrength,
    concrete: ConcreteModes,
    seismic: Seismic,
    *,
    brittle: Brittle = False,
    fuse: Fuse | None = None,
    stud_wall: StudWall = False,
) -> Force:
    if not seismic:
        return calc.step("Rc", minimum(steel, concrete), "C-D.4.1.2", LEAST)
    least = calc.step("Rmin", minimum(steel, concrete), "C-D.4.1.2", LEAST)
    return calc.cases(
        "Rc",
        *([] if brittle else [when(steel <= concrete, least, "C-D.3.3.4", DUCTILE)]),
        *([] if fuse is None else [when(fuse <= least, least, "C-D.3.3.5", FUSED)]),
        otherwise((0.5 if stud_wall else 0.4) * least, "C-D.3.3.6", BRITTLE),
    )


@worksheet_function(
    "Interaction ratio of anchors in tension and shear; up to 1, they pass",
    "Relación de interacción de anclajes a tracción y cortante; hasta 1, cumplen",
    editions=(NSR10,),
    example=("120 kN", "40 kN", "200 kN", "90 kN"),
)
def anchor_interaction(
    calc: Calc, Nu: Tension, Vu: Shear, Nc: TensionStrength, Vc: ShearStrength
) -> Number:
    tension, shear = calc.step("rN", Nu / Nc, "C-D-1"), calc.step("rV", Vu / Vc, "C-D-2")
    alone = maximum(tension, shear)
    return calc.cases(
        "ratio",
        when(shear <= 0.2, alone, "C-D.7.1"),
        when(tension <= 0.2, alone, "C-D.7.2"),
        otherwise(maximum((tension + shear) / 1.2, tension, shear), "C-D-32"),
        about=COMBINED,
    )
