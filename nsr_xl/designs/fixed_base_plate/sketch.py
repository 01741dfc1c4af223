"""The fixed base plate's sketch, and what the sheet assumes and leaves out."""

from nsr_xl.designs.model import Design, Sketch


def draw(sketch: Sketch) -> None:
    _elevation(sketch)
    _plan(sketch)


def _elevation(sketch: Sketch) -> None:
    centre, top = 200, 176  # of the column, and of the plate
    sketch.rectangle((40, top + 12), (360, 260), "concrete")
    sketch.rectangle((centre - 52, 52), (centre + 52, top))
    for side in (-1, 1):
        face, edge, rod = (centre + side * x for x in (52, 110, 90))
        sketch.line((face - side * 6, 52), (face - side * 6, top))
        sketch.polygon((face, 72), (edge, top), (face, top), fill="plate")
        sketch.rectangle((rod - 3, top - 14), (rod + 3, 246), "dark")
        sketch.rectangle((rod - 8, top - 8), (rod + 8, top), "dark")
    sketch.rectangle((centre - 110, top), (centre + 110, top + 12), "plate")
    sketch.arrow((centre, 4), (centre, 50))
    sketch.label((centre + 8, 12), "Pu")
    sketch.line((160, 48), (168, 36), (184, 28), (216, 28), (230, 35))
    sketch.arrow((230, 35), (242, 49))
    sketch.label((248, 36), "Mux")
    sketch.arrow((172, 160), (228, 160))
    sketch.label((centre, 146), "Vu", "center")
    sketch.line((256, 72), (336, 72), stroke="thin")
    sketch.dimension((330, 72), (330, top), "h")
    sketch.dimension((centre - 52, 104), (centre + 52, 104), "d")
    sketch.dimension((40, 282), (360, 282), ("Pedestal, Np × Bp", "Dado, Np × Bp"))
    sketch.callout((134, 120), (96, 96), ("Gusset, tc", "Cartabón, tc"))
    sketch.callout((94, top + 6), (70, 150), ("Plate, t", "Placa, t"))
    sketch.callout((113, 226), (140, 226), ("Rods, da", "Anclas, da"))


def _plan(sketch: Sketch) -> None:
    x, y = 580, 140  # the centre; a unit is 2.5 mm of the opening design
    sketch.rectangle((x - 150, y - 100), (x + 150, y + 100), "white")
    sketch.rectangle((x - 71, y - 3), (x + 71, y + 3))
    for side in (-1, 1):
        sketch.rectangle((x + side * 63, y - 74), (x + side * 71, y + 74))
        for across in (-48, 0, 48):
            sketch.rectangle(
                (x + side * 71, y + across - 3), (x + side * 150, y + across + 3), "plate"
            )
        for across in (-72, -24, 24, 72):
            sketch.circle((x + side * 122, y + across), 7, "dark")
    sketch.dimension((x - 150, 26), (x + 150, 26), "N")
    sketch.dimension((x + 196, y - 100), (x + 196, y + 100), "B")
    for start, end, name in ((-100, -72, "Lea"), (-72, -24, "s")):
        sketch.line((x + 132, y + end), (x + 170, y + end), stroke="thin")
        sketch.dimension((x + 164, y + start), (x + 164, y + end), name)
    sketch.dimension((x - 48, y - 74), (x - 48, y + 74), "")
    sketch.label((x - 42, y - 36), "bf")
    sketch.line((x, y + 8), (x, 270), stroke="thin")
    sketch.line((x + 122, y + 82), (x + 122, 270), stroke="thin")
    sketch.line((x - 71, y + 78), (x - 71, 270), stroke="thin")
    for start, end, name in ((-150, -71, "b"), (0, 122, "f"), (122, 150, "Lea")):
        sketch.dimension((x + start, 266), (x + end, 266), name)


def state_scope(design: Design) -> None:
    design.assumes(
        "The booklet's text at hand has lost its loads, column, layout and every computed number. "
        "Inputs marked assumed are ours, chosen so that its first pedestal fails and its second "
        "passes. The plate's size follows from that first pedestal, 5 cm larger on each side.",
        "El texto disponible del fascículo perdió sus cargas, columna, arreglo y todo número "
        "calculado. Los datos supuestos son nuestros, elegidos para que su primer dado falle y el "
        "segundo cumpla. El tamaño de la placa se deduce del primer dado, 5 cm mayor a cada lado.",
    )
    design.assumes(
        "One combination of loads, with no net uplift. Repeat the sheet for each: the least "
        "compression is often the worst for the rods. Column, plate and pedestal are concentric.",
        "Una combinación de cargas, sin tensión neta. Repita la hoja para cada una: la menor "
        "compresión suele ser la peor para las anclas. Columna, placa y dado son concéntricos.",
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
        "Una fila de anclas toma todo el cortante, mediante rondanas soldadas. Si una esquina se "
        "levanta, las anclas de esquina toman todo Muy. Los bordes son cizallados y los barrenos "
        "estándar: otros mayores piden más distancia.",
    )
    design.omits(
        "The anchors' concrete failure modes (breakout, pullout, side-face blowout, pryout), their "
        "embedment, the grout, and the pedestal's reinforcement.",
        "Los modos de falla del concreto en las anclas (arrancamiento, extracción, desprendimiento "
        "lateral, cabeceo), su longitud de anclaje, el mortero y el refuerzo del dado.",
    )
    design.omits(
        "The column, its weld to the plate, and its flanges and web under the gussets' forces.",
        "La columna, su soldadura a la placa, y sus patines y alma bajo las fuerzas de los "
        "cartabones.",
    )
    design.omits(
        "Bending of the rods, prying, washers, the base's stiffness, fatigue and seismic rules.",
        "Flexión de las anclas, efecto de palanca, rondanas, rigidez de la base, fatiga y "
        "requisitos sísmicos.",
    )
