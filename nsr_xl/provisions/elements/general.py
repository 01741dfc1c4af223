"""Rules for any connection: least forces, bolts beside welds, welded fillers, access holes."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.holes import Hole
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import KN, MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import CAPACITY, LOAD, THICKNESS, Force, Length
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice, Flag

Demand = Annotated[
    Expr,
    LOAD.meaning("Required strength from the analysis", "Resistencia requerida según el análisis"),
]
Transverse = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for the transverse load of 2 %, not the axial 50 %",
            "VERDADERO para la carga transversal del 2 %, no la axial del 50 %",
        )
    ),
]
Welds = Annotated[
    Expr,
    CAPACITY.meaning("Available strength of the welds", "Resistencia disponible de las soldaduras"),
]
Bolts = Annotated[
    Expr,
    CAPACITY.meaning(
        "Available strength of the bolts in bearing",
        "Resistencia disponible de los pernos por aplastamiento",
    ),
]
WeldSize = Annotated[
    Expr, THICKNESS.meaning("Fillet that the load needs", "Filete que requiere la carga")
]
Filler = Annotated[
    Expr, THICKNESS.meaning("Thickness of the filler", "Espesor de la platina de relleno")
]
Web = Annotated[
    Expr,
    THICKNESS.meaning("Thickness of the part with the hole", "Espesor de la parte con el agujero"),
]
Dimension = Annotated[
    str,
    Choice(
        Text("Dimension of the access hole", "Dimensión del agujero de acceso"),
        {"length": ("longitud", "largo"), "height": ("altura",), "radius": ("radio",)},
    ),
]


@worksheet_function(
    "Design force of a connection: in NSR-98 at least 45 kN, but for lacing, sag rods and girts",
    "Fuerza de diseño de una conexión: en la NSR-98 al menos 45 kN, "
    "salvo en enlaces, templetes y riostras",
    editions=ALL,
    example=("30 kN",),
)
def min_connection_force(calc: Calc, Ru: Demand) -> Force:
    about = Text("Least force on the connection", "Fuerza mínima en la conexión")
    clause = calc.by(nsr98="F.2.10.1.7", nsr10="F.2.10.1.1", imca="4.2")
    least = calc.by(nsr98=45 * KN, nsr10=None, imca=None)
    if least is None:
        calc.note("This edition sets no least force", "Esta edición no fija una fuerza mínima")
    return calc.step("Ru,min", Ru if least is None else maximum(Ru, least), clause, about)


@worksheet_function(
    "Force for the splice of a compression member, not a column, that is finished to bear",
    "Fuerza para el empalme por contacto de un miembro a compresión que no es columna",
    editions=ALL,
    example=("800 kN",),
)
def splice_force(calc: Calc, Pu: Demand, *, transverse: Transverse = False) -> Force:
    share = calc.by(nsr98=None, nsr10=0.02, imca=0.02) if transverse else 0.50
    if share is None:
        calc.refuse(
            "NSR-98 has only the 50 % rule", "la NSR-98 solo tiene la regla del 50 %", "transverse"
        )
    clause = calc.by(nsr98="F.2.10.1.4", nsr10="F.2.10.1.4", imca="4.5")
    about = Text("Force on the splice", "Fuerza en el empalme")
    return calc.step("Ru", share * Pu, clause, about)


@worksheet_function(
    "Shear strength of longitudinal fillets together with bearing-type bolts",
    "Resistencia a cortante de filetes longitudinales junto con pernos tipo aplastamiento",
    editions=ALL,
    example=("400 kN", "300 kN"),
)
def bolts_with_welds(
    calc: Calc, R_welds: Welds, R_bolts: Bolts, *, hole: Hole = "standard"
) -> Force:
    clause = calc.by(nsr98="F.2.10.1.9", nsr10="F.2.10.1.8", imca="4.9")
    no_share = Text(
        "Bearing-type bolts share no load with welds",
        "Los pernos tipo aplastamiento no comparten carga con soldaduras",
    )
    holes = Text(
        "Only for standard holes, or short slots across the force",
        "Solo con perforaciones estándar, o ranuras cortas transversales a la fuerza",
    )
    share, scope = calc.by(nsr98=(0.0, no_share), nsr10=(0.50, holes), imca=(0.50, holes))
    if hole not in ("standard", "short-perp"):
        share = 0.0
    calc.note(scope.en, scope.es, clause)
    about = Text("Bolts with welds", "Pernos con soldaduras")
    return calc.step("Rc", R_welds + share * R_bolts, clause, about)


@worksheet_function(
    "Size of the fillet at a welded filler",
    "Tamaño del filete junto a una platina de relleno soldada",
    editions=ALL,
    example=("6 mm", "3 mm"),
)
def filler_weld(calc: Calc, w: WeldSize, t_filler: Filler) -> Length:
    flush = Text("Filler flush with the splice plate", "Relleno a ras con la platina de empalme")
    extended = Text(
        "Filler extended, and welded for the whole load",
        "Relleno prolongado, y soldado para toda la carga",
    )
    thin = calc.by(nsr98="F.2.10.6", nsr10="F.2.10.5.1.1", imca="8")
    thick = calc.by(nsr98="F.2.10.6", nsr10="F.2.10.5.1.2", imca="8")
    return calc.cases(
        "w'", when(t_filler < 6 * MM, w + t_filler, thin, flush), otherwise(w, thick, extended)
    )


@worksheet_function(
    "Least dimension of a weld access hole",
    "Dimensión mínima de un agujero de acceso para soldadura",
    editions=ALL,
    example=("12 mm", "height"),
)
def access_hole(calc: Calc, tw: Web, dimension: Dimension) -> Length:
    limits = calc.by(
        nsr98={"length": 1.5 * tw, "height": tw},
        nsr10={
            "length": maximum(1.5 * tw, 38 * MM),
            "height": minimum(maximum(tw, 19 * MM), 50 * MM),
            "radius": 10 * MM,
        },
        imca={
            "length": 1.5 * tw,
            "height": minimum(maximum(1.5 * tw, 25 * MM), 50 * MM),
            "radius": 10 * MM,
        },
    )
    if dimension not in limits:
        calc.refuse("NSR-98 sets no least radius", "la NSR-98 no fija un radio mínimo", "dimension")
    about = Text("Weld access hole", "Agujero de acceso para soldadura")
    clause = calc.by(nsr98="F.2.10.1.6", nsr10="F.2.10.1.6", imca="4.7")
    return calc.step("least", limits[dimension], clause, about)
