"""What the splice assumes and leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.assumes(
        "Static, concentric tension. Both halves are alike, with no fillers, and the bolts are "
        "centred on the width and not staggered.",
        "Tensión estática y concéntrica. Las dos mitades son iguales, sin rellenos, y los pernos "
        "van centrados en el ancho y sin alternar.",
    )
    design.assumes(
        "The whole width of the member is connected, so there is no shear lag. Deformation at the "
        "holes is limited. The steel is painted, or not exposed to corrosion.",
        "Se conecta todo el ancho del miembro, así que no hay rezago de cortante. Se limita la "
        "deformación de los agujeros. El acero está pintado, o no expuesto a corrosión.",
    )
    design.assumes(
        "A slip-critical joint has pretensioned A325 or A490 bolts. NSR-98 checks its slip against "
        "the service tension, and the other editions against Pu.",
        "Una junta de deslizamiento crítico lleva pernos A325 o A490 pretensionados. La NSR-98 "
        "revisa el deslizamiento con la tensión de servicio, y las demás normas con Pu.",
    )
    design.omits(
        "Compression, shear and moment on the splice, and the bending that a single cover plate "
        "causes.",
        "Compresión, cortante y momento en el empalme, y la flexión que causa una sola platina.",
    )
    design.omits(
        "The member away from the splice, fatigue, and seismic requirements.",
        "El miembro fuera del empalme, la fatiga y los requisitos sísmicos.",
    )
