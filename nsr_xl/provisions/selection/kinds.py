"""The arguments that NSR_MEMBER and NSR_SELECT share."""

from typing import Annotated

from nsr_xl.equations import Expr
from nsr_xl.language import Text
from nsr_xl.provisions.compression.members import TWISTING_LENGTH
from nsr_xl.provisions.kinds import BENDING, SIGNED_LOAD
from nsr_xl.quantities.kinds import Choice, Flag

AxialForce = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Required axial strength: positive in compression, negative in tension",
        "Resistencia axial requerida: positiva a compresión, negativa a tensión",
    ),
]
ShearX = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Shear that goes with Mux, along the web, of any sign; 0 by default",
        "Cortante que acompaña a Mux, en el plano del alma, con cualquier signo; 0 por omisión",
    ),
]
ShearY = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Shear that goes with Muy, of any sign; 0 by default",
        "Cortante que acompaña a Muy, con cualquier signo; 0 por omisión",
    ),
]
TwistingLength = Annotated[
    Expr,
    TWISTING_LENGTH.meaning(
        "Effective length for twisting; by default the greater of KLy and Lb",
        "Longitud efectiva de pandeo por torsión; por omisión, la mayor de KLy y Lb",
    ),
]
Torque = Annotated[
    Expr,
    BENDING.meaning(
        "Required torque, of any sign; 0 by default",
        "Torsión requerida, con cualquier signo; 0 por omisión",
    ),
]
Connection = Annotated[
    str,
    Choice(
        Text(
            "How a single angle is loaded; leg is the long one, or either of two equal legs",
            "Cómo se carga un ángulo sencillo; ala es la mayor, o cualquiera si son iguales",
        ),
        {
            "concentric": ("concéntrica", "concéntrico", "centroid", "centroide"),
            "leg": ("ala", "aleta", "one leg", "un ala", "long leg", "ala mayor", "long", "mayor"),
            "short-leg": ("ala-menor", "short leg", "ala menor", "short", "menor"),
        },
    ),
]
FirstOrder = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if the moments lack the member's own P-δ: B1 is applied, with Cm = 1",
            "VERDADERO si los momentos no incluyen el P-δ del miembro: se aplica B1, con Cm = 1",
        )
    ),
]
Strict = Annotated[
    bool,
    Flag(
        Text(
            "TRUE refuses a pass that depends on an Ae or a connection that was left out",
            "VERDADERO rechaza un resultado favorable que dependa de un Ae o una conexión omitidos",
        )
    ),
]
