"""What the fixed base plate assumes and leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.source_note(
        "The booklet's text at hand has lost its loads, column, layout and every computed number. "
        "Inputs marked assumed are ours, chosen so that its first pedestal fails and its second "
        "passes. The plate's size follows from that first pedestal, 5 cm larger on each side.",
        "El texto disponible del fascículo perdió sus cargas, columna, arreglo y todo número "
        "calculado. Los datos supuestos son nuestros, elegidos para que su primer pedestal falle y "
        "el segundo cumpla. El tamaño de la placa se deduce del primero, 5 cm mayor a cada lado.",
    )
    design.assumes(
        "One combination of loads, with no net uplift. Repeat the sheet for each: the least "
        "compression is often the worst for the rods. Column, plate and pedestal are concentric.",
        "Una combinación de cargas, sin tensión neta. Repita la hoja para cada una: la menor "
        "compresión suele ser la peor para las anclas. Columna, placa y pedestal van centrados.",
    )
    design.assumes(
        "The gussets are triangles that reach the plate's edge and bear on it. They and the plate "
        "between them take the booklet's pressures, so the rods then count on no more than fmax. A "
        "ratio of the plate is one of thicknesses: that of the moments is its square.",
        "Los cartabones son triangulares, llegan al borde de la placa y se apoyan en ella. Ellos y "
        "la placa entre ellos toman las presiones del fascículo, así que las anclas no cuentan "
        "entonces con más de fmax. Las relaciones de la placa son de espesores: la de momentos es "
        "su cuadrado.",
    )
    design.assumes(
        "One row of rods takes all the shear, through welded washers. If any corner lifts, the "
        "corner rods take all of Muy. Edges are sheared, and holes standard: larger ones need "
        "more edge distance.",
        "Una fila de anclas toma todo el cortante, mediante arandelas soldadas. Si una esquina se "
        "levanta, las anclas de esquina toman todo Muy. Los bordes son cizallados y los agujeros "
        "estándar: otros mayores piden más distancia.",
    )
    design.omits(
        "The anchors' concrete failure modes (breakout, pullout, side-face blowout, pryout), their "
        "embedment, the grout, and the pedestal's reinforcement.",
        "Los modos de falla del concreto en las anclas (arrancamiento, extracción, desprendimiento "
        "lateral, cabeceo), su longitud de anclaje, el mortero y el refuerzo del pedestal.",
    )
    design.omits(
        "The column, its weld to the plate, and its flanges and web under the gussets' forces.",
        "La columna, su soldadura a la placa, y sus aletas y su alma bajo las fuerzas de los "
        "cartabones.",
    )
    design.omits(
        "Bending of the rods, prying, washers, the base's stiffness, fatigue and seismic rules.",
        "Flexión de las anclas, efecto de palanca, arandelas, rigidez de la base, fatiga y "
        "requisitos sísmicos.",
    )
