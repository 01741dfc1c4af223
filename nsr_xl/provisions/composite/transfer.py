"""Moving load between the steel and the concrete of an encased or filled member."""

from typing import Annotated

from nsr_xl.equations import PI, Expr, const, maximum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite.connectors import ChannelLength, channel_connector
from nsr_xl.provisions.composite.materials import (
    Lightweight,
    Modulus,
    usable_concrete,
    usable_yield,
)
from nsr_xl.provisions.composite.studs import Diameter, Flange, StudLength, require_flange
from nsr_xl.provisions.compression.members import compression
from nsr_xl.provisions.compression.slenderness import LengthX, LengthY
from nsr_xl.provisions.constants import KSI, MM, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    CAPACITY,
    DISTANCE,
    LOAD,
    SURFACE,
    ConcreteStrength,
    Force,
    Number,
    TensileStrength,
    YieldStress,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL, IMCA, NSR10, NSR98
from nsr_xl.quantities.kinds import Choice, Flag

Applied = Annotated[Expr, LOAD.meaning("External force applied", "Fuerza externa aplicada")]
Squash = Annotated[
    Expr,
    CAPACITY.meaning(
        "Step Pno of the column; Pp if filled", "Paso Pno de la columna; Pp si es rellena"
    ),
]
CompositeStrength = Annotated[
    Expr,
    CAPACITY.meaning(
        "Design strength of the composite column", "Resistencia de diseño de la columna compuesta"
    ),
]
Loaded = Annotated[
    str,
    Choice(
        Text("What the force bears on", "Dónde se aplica la fuerza"),
        {"steel": ("acero",), "concrete": ("concreto",)},
    ),
]
LoadedArea = Annotated[Expr, SURFACE.meaning("Loaded area of concrete", "Área cargada de concreto")]
Continues = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if the member extends to both sides",
            "VERDADERO si el miembro sigue a ambos lados",
        )
    ),
]
Action = Annotated[
    str,
    Choice(
        Text("Force on the stud", "Fuerza en el espigo"),
        {"shear": ("cortante",), "tension": ("tensión",)},
    ),
]
StudSpacing = Annotated[
    Expr,
    DISTANCE.meaning(
        "Spacing of the studs, to check it", "Separación de los espigos, para revisarla"
    ),
]
StudEdge = Annotated[
    Expr,
    DISTANCE.meaning(
        "From a stud's centre to the concrete's nearest free edge, to check it",
        "Del centro de un espigo al borde libre más próximo del concreto, para revisarla",
    ),
]
Pull = Annotated[
    Expr, LOAD.meaning("Required tension of one stud", "Tensión requerida de un espigo")
]
Push = Annotated[
    Expr, LOAD.meaning("Required shear of one stud", "Cortante requerido de un espigo")
]


@worksheet_function(
    "Force to transfer between the steel and the concrete of a composite column",
    "Fuerza por transferir entre el acero y el concreto de una columna compuesta",
    editions=(NSR10, IMCA),
    example=("2000 kN", "W10X45", "A572-50", "7500 kN", "steel"),
)
def transfer_force(
    calc: Calc, Pu: Applied, section: AnySection, Fy: YieldStress, Pno: Squash, loaded: Loaded
) -> Force:
    share = section.A * usable_yield(calc, "Fy,e", Fy) / Pno
    calc.require(share <= 1, "Pno cannot be below As Fy", "Pno no puede ser menor que As Fy")
    if loaded == "steel":
        clause = calc.by(nsr10="F.2.9.6-1", imca="AISC 360-10 I6-1")
        return calc.step("V'", Pu * (1 - share), clause)
    return calc.step("V'", Pu * share, calc.by(nsr10="F.2.9.6-2", imca="AISC 360-10 I6-2"))


@worksheet_function(
    "Force that the concrete of a composite column must take by bearing, in NSR-98",
    "Fuerza que el concreto de una columna compuesta debe recibir por apoyo, en la NSR-98",
    editions=(NSR98,),
    example=("HSS10X10X3/8", "A500-C rect", "4 m", "4 m", "3100 kN"),
)
def transfer_concrete_share(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    KLx: LengthX,
    KLy: LengthY,
    Pc: CompositeStrength,
) -> Force:
    """Its part of the design strength is read as what it adds to the bare steel."""
    bare = compression(calc, section, usable_yield(calc, "Fy,e", Fy), KLx, KLy)
    steel = calc.step("Pc,s", bare, about=Text("The steel alone", "El acero solo"))
    return calc.step("Pc,c", maximum(Pc - steel, 0), "F.2.9.2.4")


@worksheet_function(
    "Load transfer by direct bearing on confined concrete",
    "Transferencia de carga por apoyo directo sobre concreto confinado",
    editions=ALL,
    example=("28 MPa", "30000 mm2"),
)
def transfer_bearing(
    calc: Calc, fc: ConcreteStrength, A1: LoadedArea, *, lightweight: Lightweight = False
) -> Force:
    Rn = 1.7 * usable_concrete(calc, fc, lightweight, column=True) * A1
    calc.note(
        "The concrete is confined around the loaded area",
        "El concreto está confinado alrededor del área cargada",
    )
    clause = calc.by(nsr98="F.2.9.2.4", nsr10="F.2.9.6-3", imca="AISC 360-10 I6-3")
    step = calc.step("Rn", Rn, clause, Text("Direct bearing", "Apoyo directo"))
    return calc.available(step, phi=calc.by(nsr98=0.60, nsr10=0.65, imca=0.65), omega=2.31)


@worksheet_function(
    "Load transfer by bond in a filled member; a box is taken as loaded on its face B",
    "Transferencia de carga por adherencia en un miembro relleno; un cajón se carga en su cara B",
    editions=(NSR10, IMCA),
    example=("HSS10X6X3/8",),
)
def transfer_bond(calc: Calc, section: AnySection, both_sides: Continues = False) -> Force:
    section.require_shape(calc, "box", "tube")
    if section.shape == "tube":
        area, clause = 0.25 * PI * section.D**2, calc.by(nsr10="F.2.9.6-6", imca="AISC 360-10 I6-6")
    else:
        area, clause = section.B**2, calc.by(nsr10="F.2.9.6-5", imca="AISC 360-10 I6-5")
    Fin = calc.by(nsr10=0.40 * MPA, imca=0.06 * KSI)
    Rn = area * const(4 if both_sides else 2, symbol="Cin") * Fin
    step = calc.step("Rn", Rn, clause, Text("Direct bond", "Adherencia directa"))
    return calc.available(step, phi=0.45, omega=3.33)


@worksheet_function(
    "Available shear or tension of one stud in an encased or filled member",
    "Cortante o tensión disponible de un espigo en un miembro revestido o relleno",
    editions=(NSR10, IMCA),
    example=("19 mm", "160 mm", "450 MPa"),
)
def transfer_stud(
    calc: Calc,
    d: Diameter,
    Hs: StudLength,
    Fu: TensileStrength,
    *,
    action: Action = "shear",
    lightweight: Lightweight = False,
    s: StudSpacing | None = None,
    edge: StudEdge | None = None,
    tf: Flange | None = None,
) -> Force:
    least = {"shear": (5, 7), "tension": (8, 10)}[action][lightweight]
    clause = calc.by(nsr10="F.2.9.8.3", imca="AISC 360-10 I8.3")
    calc.require(
        Hs >= least * d,
        f"the stud is shorter than {least} d",
        f"el espigo mide menos de {least} d",
        clause,
    )
    calc.note(
        "Concrete breakout is not checked. Space studs from 4 d to 32 d, with 25 mm of side cover",
        "No se revisa el desprendimiento del concreto. Separe de 4 d a 32 d y recubra 25 mm",
        calc.by(nsr10="F.2.9.8.3.5", imca="AISC 360-10 I8.3e"),
    )
    require_flange(calc, d, tf)
    _require_room(calc, d, Hs, action, s, edge)
    Qn = PI * d**2 / 4 * Fu
    if action == "shear":
        equation = calc.by(nsr10="F.2.9.8-4", imca="AISC 360-10 I8-3")
        step = calc.step("Qnv", Qn, equation, Text("Stud shear", "Cortante del espigo"))
        return calc.available(step, phi=0.65, omega=2.31)
    calc.note(
        "It needs a head of 1.6 d, 1.5 Hs to an edge and 3 Hs to the next stud",
        "Requiere cabeza de 1.6 d, 1.5 Hs al borde y 3 Hs al espigo vecino",
        clause,
    )
    equation = calc.by(nsr10="F.2.9.8-5", imca="AISC 360-10 I8-4")
    step = calc.step("Qnt", Qn, equation, Text("Stud tension", "Tensión del espigo"))
    return calc.available(step, phi=0.75, omega=2.00)


@worksheet_function(
    "Interaction ratio of a stud in tension and shear, in normal-weight concrete",
    "Relación de interacción de un espigo a tensión y cortante, en concreto de peso normal",
    editions=(NSR10, IMCA),
    example=("40 kN", "30 kN", "19 mm", "160 mm", "450 MPa"),
)
def stud_interaction(
    calc: Calc,
    Tu: Pull,
    Vu: Push,
    d: Diameter,
    Hs: StudLength,
    Fu: TensileStrength,
    *,
    s: StudSpacing | None = None,
    edge: StudEdge | None = None,
    tf: Flange | None = None,
) -> Number:
    Qct = transfer_stud(calc, d, Hs, Fu, action="tension", s=s, edge=edge, tf=tf)
    Qcv = transfer_stud(calc, d, Hs, Fu, tf=tf)
    power = const(5) / 3
    clause = calc.by(nsr10="F.2.9.8-6", imca="AISC 360-10 I8-5")
    return calc.step(
        "ratio",
        (Tu / Qct) ** power + (Vu / Qcv) ** power,
        clause,
        Text("Stud in tension and shear", "Espigo a tensión y cortante"),
    )


@worksheet_function(
    "Available shear of one channel connector in an encased or filled member",
    "Cortante disponible de un conector de canal en un miembro revestido o relleno",
    editions=(NSR10, IMCA),
    example=("C4X5.4", "100 mm", "28 MPa", "25000 MPa"),
)
def transfer_channel(
    calc: Calc,
    section: AnySection,
    Lc: ChannelLength,
    fc: ConcreteStrength,
    Ec: Modulus,
    *,
    lightweight: Lightweight = False,
) -> Force:
    calc.note(
        "Space channels at 600 mm or less",
        "Separe los canales a 600 mm o menos",
        calc.by(nsr10="F.2.9.8.3.4, F.2.9.8.3.5", imca="AISC 360-10 I8.3d, I8.3e"),
    )
    return calc.available(
        channel_connector(calc, section, Lc, fc, Ec, lightweight=lightweight), phi=0.75, omega=2.00
    )


def _require_room(
    calc: Calc, d: Expr, Hs: Expr, action: str, s: Expr | None, edge: Expr | None
) -> None:
    detailing = calc.by(nsr10="F.2.9.8.3.5", imca="AISC 360-10 I8.3e")
    cones = []
    if s is not None:
        calc.require(
            (s >= 4 * d) & (s <= 32 * d),
            "s must be from 4 d to 32 d",
            "s debe estar entre 4 d y 32 d",
            detailing,
        )
        cones.append(s >= 3 * Hs)
    if edge is not None:
        calc.require(
            edge - d / 2 >= 25 * MM,
            "a stud needs 25 mm of side cover",
            "un espigo requiere 25 mm de recubrimiento lateral",
            detailing,
        )
        cones.append(edge >= 1.5 * Hs)
    for whole in cones if action == "tension" else []:
        calc.require(
            whole,
            "in tension, under 3 Hs between studs or 1.5 Hs to an edge the concrete may break out "
            "first: use NSR_ANCHOR_BREAKOUT",
            "a tensión, con menos de 3 Hs entre espigos o 1.5 Hs al borde puede arrancarse antes "
            "el concreto: use NSR_ANCHOR_BREAKOUT",
            calc.by(nsr10="F.2.9.8.3.2", imca="AISC 360-10 I8.3b"),
        )
