"""What the bracket assumes and leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.assumes(
        "One rectangular plate under a static, downward load in its plane. With a plate on each "
        "flange, enter the load on one.",
        "Una platina rectangular con carga estática hacia abajo en su plano. Con una platina en "
        "cada aleta, indique la carga de una.",
    )
    design.assumes(
        "Bearing-type bolts in single shear and standard holes, centred on the depth. Every bolt "
        "takes the bearing strength of the worst hole in the worst direction.",
        "Pernos tipo aplastamiento a cortante simple, en agujeros estándar centrados en la "
        "altura. Todos toman el aplastamiento del peor agujero en la peor dirección.",
    )
    design.assumes(
        "A C runs along the plate's back edge, top and bottom. Two lines are the back edge and the "
        "flange's edge, behind the plate. A box is all four.",
        "La C recorre los bordes posterior, superior e inferior de la platina. Las dos líneas son "
        "el borde posterior y el de la aleta, tras la platina. El cajón tiene los cuatro.",
    )
    design.assumes(
        "The plate buckles laterally as a bar of length K a, with Cb = 1. K = 2 is this sheet's "
        "allowance for a free end loaded on its top edge, and is not a rule of the code.",
        "La platina pandea lateralmente como una barra de longitud K a, con Cb = 1. K = 2 es la "
        "previsión de esta hoja para un extremo libre cargado arriba, y no una regla de la norma.",
    )
    design.assumes(
        "The bolts or the lap lie on one flange. With no width given, it is as wide as the widest "
        "rolled one, 480 mm.",
        "Los pernos o el traslapo quedan en una aleta. Si no se da su ancho, se toma el de la "
        "laminada más ancha, 480 mm.",
    )
    design.omits(
        "Horizontal and out-of-plane loads, slip, and fatigue, which matters under a crane.",
        "Cargas horizontales y fuera del plano, deslizamiento y fatiga, que importa bajo una grúa.",
    )
    design.omits(
        "The seat and the plate's edge right under the load, and the column's bending, torsion "
        "and net section.",
        "El asiento y el borde de la platina justo bajo la carga, y la flexión, la torsión y la "
        "sección neta de la columna.",
    )
