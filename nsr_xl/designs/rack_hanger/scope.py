"""What the rack hanger assumes and leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.source_note(
        "The booklet's text at hand has lost its figures. Inputs marked assumed are ours, and so "
        "is the method, ASD.",
        "El texto disponible del fascículo perdió sus figuras. Los datos marcados como supuestos "
        "son nuestros, al igual que el método, ASD.",
    )
    design.assumes(
        "Static tension on one line of bolts in single shear and standard holes, whose deformation "
        "is limited. An unequal angle is bolted by its long leg. The steel is painted, or not "
        "exposed to corrosion.",
        "Tensión estática en una línea de pernos a cortante simple, con agujeros estándar cuya "
        "deformación se limita. Un ángulo de lados desiguales se une por su aleta larga. "
        "El acero está pintado, o no expuesto a corrosión.",
    )
    design.assumes(
        "The plate is centred on the bolts and lies under the girder's web, welded along its whole "
        "width. The fillets count only where the load spreads at 30°, and take no increase for "
        "its direction. The flange above them is checked as A36.",
        "La placa está centrada en los pernos, queda bajo el alma de la viga y se suelda en "
        "todo su ancho. Los filetes solo cuentan donde la carga se reparte a 30°, y no llevan "
        "incremento por su dirección. La aleta sobre ellos se revisa como de A36.",
    )
    design.omits(
        "The girder, with its web under the concentrated force, and the angle's lower connection.",
        "La viga, incluida su alma bajo la fuerza concentrada, y la conexión inferior del ángulo.",
    )
    design.omits(
        "Bending from the joint's eccentricity, beyond the shear lag factor, and the preferred "
        "limit of slenderness, L/r ≤ 300.",
        "La flexión por excentricidad de la junta, aparte del factor de rezago de cortante, y el "
        "límite recomendado de esbeltez, L/r ≤ 300.",
    )
    design.omits(
        "Compression, sway of the rack, slip, vibration and fatigue.",
        "Compresión, oscilación del rack, deslizamiento, vibración y fatiga.",
    )
