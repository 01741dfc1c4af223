"""Limits on the elastic stresses of a member in torsion, or of unsymmetric section."""

from typing import Annotated

from nsr_xl.equations import Expr, Step
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import PRESSURE, Number, YieldStress
from nsr_xl.quantities.editions import ALL

_REQUIRED = PRESSURE.between(-5000, 5000)
_CRITICAL = PRESSURE.between(0.1, 1e5)

NormalStress = Annotated[
    Expr,
    _REQUIRED.meaning(
        "Required normal stress from axial force, bending and warping, of any sign",
        "Esfuerzo normal requerido por fuerza axial, flexión y alabeo, con cualquier signo",
    ),
]
ShearStress = Annotated[
    Expr,
    _REQUIRED.meaning(
        "Required shear stress from shear and torsion, of any sign",
        "Esfuerzo cortante requerido por cortante y torsión, con cualquier signo",
    ),
]
NormalBuckling = Annotated[
    Expr,
    _CRITICAL.meaning(
        "Critical normal stress, with no φ, such as NSR_FCR gives",
        "Esfuerzo normal crítico, sin φ, como el que da NSR_FCR",
    ),
]
ShearBuckling = Annotated[
    Expr,
    _CRITICAL.meaning(
        "Critical shear stress, with no φ; without it, shear buckling is not checked",
        "Esfuerzo cortante crítico, sin φ; si se omite no se revisa el pandeo por cortante",
    ),
]


@worksheet_function(
    "Stress ratio of a member in torsion with other forces, for yielding and buckling",
    "Relación de esfuerzos de un miembro a torsión con otras fuerzas, por fluencia y pandeo",
    editions=ALL,
    example=("150 MPa", "60 MPa", "A36", "205 MPa"),
)
def combined_stress(
    calc: Calc,
    fun: NormalStress,
    fuv: ShearStress,
    Fy: YieldStress,
    Fcr: NormalBuckling,
    *,
    Fcrv: ShearBuckling | None = None,
) -> Number:
    def ratio(symbol: str, f: Expr, Fn: Expr, phi: float, clause: str, about: Text) -> Step:
        return calc.step(symbol, abs(f) / calc.reduced(Fn, phi, omega=1.67), clause, about)

    normal = calc.by(nsr98="F.2-48", nsr10="F.2.8.3-7", imca="AISC 360-10 H3-7")
    shear = calc.by(nsr98="F.2-49", nsr10="F.2.8.3-8", imca="AISC 360-10 H3-8")
    buckling = calc.by(nsr98="F.2-50", nsr10="F.2.8.3-9", imca="AISC 360-10 H3-9")
    phi_c = calc.by(nsr98=0.85, nsr10=0.90, imca=0.90)
    ratios = [
        ratio("rn", fun, Fy, 0.90, normal, Text("Normal yielding", "Fluencia por esfuerzo normal")),
        ratio("rv", fuv, 0.6 * Fy, 0.90, shear, Text("Shear yielding", "Fluencia por cortante")),
        ratio("rb", fun, Fcr, phi_c, buckling, Text("Buckling", "Pandeo")),
    ]
    if Fcrv is None:
        calc.note("Shear buckling is not checked", "No se revisa el pandeo por cortante", buckling)
    else:
        about = Text("Shear buckling", "Pandeo por cortante")
        ratios.append(ratio("rbv", fuv, Fcrv, phi_c, buckling, about))
    return calc.greatest("ratio", *ratios)
