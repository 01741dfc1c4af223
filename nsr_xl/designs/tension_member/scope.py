"""What the tension member assumes and leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.assumes(
        "Static axial tension. The member lies on one gusset by an angle's upright leg (the first "
        "in its name), a channel's web or a flat bar's face. Double angles hold the gusset between "
        "them, with no fillers: its thickness is their gap, whatever their name says.",
        "Tensión axial estática. El miembro se une a una cartela por la aleta vertical del ángulo "
        "(la primera de su nombre), el alma de la canal o la cara de la platina. Los ángulos "
        "dobles llevan la cartela en medio, sin rellenos: su espesor es la separación entre ellos, "
        "sea cual sea la del nombre.",
    )
    design.assumes(
        "An I shape has a gusset on each flange. A tube is slotted 1/16 in wider than the gusset, "
        "which lies along its depth. A rod is threaded at its full diameter, and is not upset.",
        "Un perfil I lleva una cartela en cada aleta. Un tubo se ranura 1/16 in más ancho que la "
        "cartela, que sigue su altura. Una varilla se rosca en su diámetro, sin ensancharla.",
    )
    design.assumes(
        "Bolts are of the bearing type, in standard holes, with no stagger. Their lines are "
        "centred, but on an angle. The end is sheared, and so are a flat bar's sides.",
        "Los pernos trabajan por aplastamiento, en agujeros estándar sin alternar. Sus líneas van "
        "centradas, salvo en un ángulo. El extremo es cizallado, como los lados de la platina.",
    )
    design.assumes(
        "Each piece has two equal longitudinal fillets, a tube four, and none is transverse. The "
        "lap is as long as they are.",
        "Cada pieza lleva dos filetes longitudinales iguales, un tubo cuatro, y ninguno es "
        "transversal. El traslapo mide lo mismo que ellos.",
    )
    design.assumes(
        "The gusset is at least as wide as its Whitmore width, lw. For an open section U is "
        "1 − x/l: the tabulated values, which may be greater, are not used.",
        "La cartela mide al menos su ancho de Whitmore, lw. En una sección abierta U es 1 − x/l: "
        "no se usan los valores tabulados, que pueden ser mayores.",
    )
    design.omits(
        "The gusset's own connection to the frame, and what a rod's nut bears on.",
        "La conexión de la cartela a la estructura, y el apoyo de la tuerca de una varilla.",
    )
    design.omits(
        "Bending from the end's eccentricity or from self-weight, reversal into compression, slip, "
        "fatigue and seismic requirements.",
        "Flexión por la excentricidad del extremo o por peso propio, inversión a compresión, "
        "deslizamiento, fatiga y requisitos sísmicos.",
    )
