"""The sketch of the loadings, and what the sheet on concentrated forces assumes and leaves out."""

from nsr_xl.designs.model import Design, Sketch


def draw(sketch: Sketch) -> None:
    _force(sketch)
    _joint(sketch)


def _force(sketch: Sketch) -> None:
    sketch.label(
        (190, 12),
        ("compression, tension, both flanges", "compresión, tensión, ambas aletas"),
        "center",
    )
    sketch.rectangle((40, 96), (330, 196))
    for y in (103, 189):
        sketch.line((40, y), (330, y))
    sketch.rectangle((187, 103), (193, 189), "plate")
    sketch.rectangle((160, 88), (220, 96), "plate")
    sketch.arrow((190, 34), (190, 88))
    sketch.label((198, 44), "Pu")
    sketch.dimension((40, 58), (190, 58), "x")
    sketch.line((40, 58), (40, 92), stroke="thin")
    sketch.callout((214, 90), (244, 66), ("Length Np", "Longitud Np"))
    sketch.arrow((190, 246), (190, 196))
    sketch.label((198, 232), ("Pu, if on both flanges", "Pu, si es en ambas aletas"))
    sketch.dimension((344, 96), (344, 196), "d")
    sketch.callout((193, 150), (220, 136), ("Stiffeners", "Rigidizadores"))


def _joint(sketch: Sketch) -> None:
    sketch.label(
        (600, 12),
        ("one beam, or two (drawn under sway)", "una viga, o dos (aquí con carga lateral)"),
        "center",
    )
    for left, right in ((470, 560), (640, 730)):
        sketch.rectangle((left, 96), (right, 196))
        for y in (102, 190):
            sketch.line((left, y), (right, y))
    sketch.rectangle((560, 56), (640, 236))
    for x in (567, 633):
        sketch.line((x, 56), (x, 236))
    for y in (96, 190):
        sketch.rectangle((567, y), (633, y + 6), "plate")
    for tail, head, y in ((730, 775, 99), (775, 730, 193), (425, 470, 99), (470, 425, 193)):
        sketch.arrow((tail, y), (head, y))
    sketch.label((760, 84), "Mu1/dm", "center")
    sketch.label((440, 84), "Mu2/dm", "center")
    sketch.dimension((744, 104), (744, 188), "dm")
    sketch.label((600, 146), "Panel", "center")
    sketch.arrow((600, 24), (600, 56))
    sketch.label((608, 32), "Puc")
    sketch.arrow((690, 62), (642, 62))
    sketch.label((672, 50), "Vuc")


def state_scope(design: Design) -> None:
    design.assumes(
        "The force is centred on the web and normal to the flange. Both flanges means equal "
        "compressions that face each other. Flange bending is checked however narrow the load.",
        "La fuerza está centrada en el alma y es normal a la aleta. Ambas aletas son compresiones "
        "iguales y enfrentadas. La flexión de la aleta se revisa por angosta que sea la carga.",
    )
    design.assumes(
        "Beams are alike, have equal flanges welded straight to the column, and carry no axial "
        "force. The greater flange force is checked in tension and in compression, both at x.",
        "Las vigas son iguales, con aletas iguales soldadas directamente a la columna, y sin "
        "fuerza axial. La mayor fuerza de aleta se revisa a tensión y a compresión, ambas en x.",
    )
    design.assumes(
        "Under sway two beams turn the joint the same way, and their moments add. Under gravity "
        "both top flanges pull, and the bottom ones squeeze the web. Check each combination.",
        "Con carga lateral las dos vigas giran el nudo en el mismo sentido y sus momentos se "
        "suman. Por gravedad sus aletas inferiores comprimen el alma. Revise cada combinación.",
    )
    design.assumes(
        "Stiffeners span the whole web. They take what exceeds the least strength of part 4, or "
        "the whole force if the web would sway. They count as an end pair within d, or 12.5 tw, "
        "of the end.",
        "Los rigidizadores abarcan toda el alma. Toman lo que excede la menor resistencia de la "
        "parte 4, o toda la fuerza si hay pandeo lateral del alma. Son un par de extremo a menos "
        "de d, o de 12.5 tw, del extremo.",
    )
    design.assumes(
        "The frame's analysis does not include plastic deformation of the panel. The doubler is "
        "one plate, counts only for panel shear, and is reduced for axial force as the web is.",
        "El análisis no incluye la deformación plástica del panel. El enchape es una "
        "placa, solo cuenta para el cortante del panel y se reduce por fuerza axial como el alma.",
    )
    design.assumes(
        "The column's shear relieves the panel: enter the lesser of those above and below the "
        "joint. Within d of the column's end there is no such relief.",
        "El cortante de la columna alivia el panel: indique el menor entre los de arriba y abajo "
        "del nudo. A menos de d del extremo de la columna no hay tal alivio.",
    )
    design.omits(
        "The welds of the doubler and of the beams, end plates, and diagonal stiffeners.",
        "Las soldaduras del enchape y de las vigas, placas de extremo y rigidizadores diagonales.",
    )
    design.omits(
        "The rule that an unframed end, free to twist, needs stiffeners under any load.",
        "La regla de que un extremo libre de girar lleva rigidizadores con cualquier carga.",
    )
    design.omits(
        "The member's own shear, flexure and axial strength, shear buckling of a slender panel, "
        "fatigue, and seismic requirements.",
        "Cortante, flexión y fuerza axial del miembro, pandeo por cortante de un panel esbelto, "
        "fatiga y requisitos sísmicos.",
    )
