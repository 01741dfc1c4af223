"""Shear in an encased or filled member whose concrete has ties."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite.materials import (
    BarYield,
    Lightweight,
    usable_concrete,
    usable_yield,
)
from nsr_xl.provisions.constants import MM, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, SURFACE, ConcreteStrength, Force, YieldStress
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.shear.members import ShearAxis, shear
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Flag

_SIDE = DISTANCE.between(50, 5000)
ConcreteWidth = Annotated[
    Expr,
    _SIDE.meaning(
        "Width of the concrete across the shear, or its diameter",
        "Ancho del concreto transversal al cortante, o su diámetro",
    ),
]
EffectiveDepth = Annotated[
    Expr,
    _SIDE.meaning(
        "From the compressed face to the bars in tension; 0.8 of the diameter if round",
        "De la cara comprimida a las barras a tensión; 0.8 del diámetro si es circular",
    ),
]
TieArea = Annotated[
    Expr,
    SURFACE.between(10, 10_000).meaning(
        "Area of all the legs of one tie that lie along the shear",
        "Área de todas las ramas de un estribo que son paralelas al cortante",
    ),
]
TieSpacing = Annotated[
    Expr, DISTANCE.between(25, 2000).meaning("Spacing of the ties", "Separación de los estribos")
]
InTension = Annotated[
    bool,
    Flag(
        Text(
            "TRUE under significant axial tension, where the concrete takes no shear",
            "VERDADERO con tracción axial significativa, en la que el concreto no toma cortante",
        )
    ),
]

CONCRETE = Text("Shear of the reinforced concrete alone", "Cortante del concreto reforzado solo")
WITH_TIES = Text("Shear of the steel and the ties", "Cortante del acero y los estribos")


@worksheet_function(
    "Shear strength of an encased or filled member with ties; with none, use NSR_SHEAR",
    "Resistencia a cortante de un miembro revestido o relleno con estribos; sin ellos, NSR_SHEAR",
    editions=(NSR10,),
    example=("W10X45", "A572-50", "28 MPa", "400 mm", "390 mm", "142 mm2", "420 MPa", "150 mm"),
)
def composite_shear(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    fc: ConcreteStrength,
    bw: ConcreteWidth,
    d_eff: EffectiveDepth,
    Av: TieArea,
    fyt: BarYield,
    s: TieSpacing,
    *,
    axis: ShearAxis = "x",
    tension: InTension = False,
    lightweight: Lightweight = False,
) -> Force:
    section.require_shape(calc, "I", "box", "tube")
    if section.shape != "I":
        width = section.D if section.shape == "tube" else section.B
        across, along = (width, section.d) if axis == "x" else (section.d, width)
        calc.require(
            (bw < across) & (d_eff < along),
            "the concrete must lie within the tube",
            "el concreto debe quedar dentro del tubo",
        )
    steel = shear(calc, section, usable_yield(calc, "Fy,e", Fy), axis=axis)
    fc = usable_concrete(calc, fc, lightweight)
    root = calc.step("√f'c", minimum(sqrt(fc / MPA), 8.3) * MPA, "C.11.1.2")
    Vs = _ties(calc, root, bw, d_eff, Av, fyt, s)
    if tension:
        Vc = calc.step("Vc", 0 * Vs, "C.11.2.1.3")
    else:
        Vc = calc.step("Vc", 0.17 * (0.75 if lightweight else 1.0) * root * bw * d_eff, "C.11-3")
    concrete = calc.step("Vn,c", Vc + Vs, "F.2.9.4.1(b)", CONCRETE)
    with_ties = calc.step("Vn,t", calc.nominal(steel) + Vs, "F.2.9.4.1(c)", WITH_TIES)
    others = [calc.available(Vn, phi=0.75, omega=2.00) for Vn in (concrete, with_ties)]
    return calc.greatest("Vcomp", steel, *others)


def _ties(calc: Calc, root: Expr, bw: Expr, d: Expr, Av: Expr, fyt: Expr, s: Expr) -> Step:
    fyt = calc.step("fyt,e", minimum(fyt, 420 * MPA), "C.11.4.2")
    widest = calc.step("s,max", minimum(d / 2, 600 * MM), "C.11.4.5.1")
    least = calc.step("Av,min", maximum(0.062 * root, 0.35 * MPA) * bw * s / fyt, "C.11-13")
    calc.require(
        (s <= widest) & (Av >= least),
        "these ties are too few to count in shear: use NSR_SHEAR on the bare steel",
        "estos estribos no bastan para contar a cortante: use NSR_SHEAR con el acero solo",
        "C.11.4.5.1, C.11.4.6.3",
    )
    # More than 0.33 √f'c bw d needs half the spacing.
    most = calc.cases(
        "Vs,max",
        when(s <= widest / 2, 0.66 * root * bw * d, "C.11.4.7.9"),
        otherwise(0.33 * root * bw * d, "C.11.4.5.3"),
    )
    about = Text("Shear of the ties", "Cortante de los estribos")
    return calc.step("Vs", minimum(Av * fyt * d / s, most), "C.11-15", about)
