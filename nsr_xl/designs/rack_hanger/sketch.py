"""The rack hanger's sketch, and what the sheet assumes and leaves out."""

from nsr_xl.designs.model import Design, Sketch


def draw(sketch: Sketch) -> None:
    line, heel, toe, top, foot = 380, 344, 404, 68, 236  # `top` ends the angle, `foot` the plate
    bolts = range(top + 20, foot, 32)
    sketch.rectangle((220, 4), (540, 32))
    sketch.rectangle((220, 32), (540, 42))
    sketch.rectangle((320, 42), (440, foot), "plate")
    sketch.rectangle((320, 42), (440, 47), "dark")
    sketch.rectangle((heel, top), (toe, 264))
    sketch.line((heel + 6, top), (heel + 6, 264))
    sketch.line((heel, foot), (toe, foot), stroke="dashed")
    sketch.line((line, top), (line, bolts[-1]), (toe, bolts[-1]), stroke="dashed")
    for y in bolts:
        sketch.circle((line, y), 6)
    for y in (top, bolts[0], bolts[1], bolts[-1], foot):
        sketch.line(
            (toe + 4, y), (470 if y != bolts[0] and y != bolts[-1] else 516, y), stroke="thin"
        )
    for start, end, name in (
        (top, bolts[0], "Le"),
        (bolts[0], bolts[1], "s"),
        (bolts[-1], foot, "Le"),
    ):
        sketch.dimension((464, start), (464, end), name)
    sketch.dimension((510, bolts[0]), (510, bolts[-1]), "L")
    sketch.dimension((line, 256), (toe, 256), "Ls")
    sketch.arrow((line, 266), (line, 298))
    sketch.label((line + 10, 284), "Pu")
    sketch.callout((250, 37), (190, 37), ("Girder's flange, tf", "Patín de la trabe, tf"))
    sketch.callout((326, 45), (190, 74), ("Two fillets, w", "Dos filetes, w"))
    sketch.callout((330, 130), (190, 130), ("Plate, bp × tp", "Placa, bp × tp"))
    sketch.callout(
        (line - 6, 184), (190, 184), ("n bolts of diameter d", "n tornillos de diámetro d")
    )
    sketch.callout((358, 252), (190, 252), ("Angle, b × t", "Ángulo, b × t"))
    sketch.callout((394, 168), (560, 190), ("Block that tears out", "Bloque que se desprende"))


def state_scope(design: Design) -> None:
    design.assumes(
        "The booklet's text at hand has lost its figures. Inputs marked assumed are ours, and so "
        "is the method, ASD.",
        "El texto disponible del fascículo perdió sus figuras. Los datos marcados como supuestos "
        "son nuestros, al igual que el método, ASD.",
    )
    design.assumes(
        "Static tension on one line of bolts in single shear and standard holes, whose deformation "
        "is limited. An unequal angle is bolted by its long leg. The steel is painted, or not "
        "exposed to corrosion.",
        "Tensión estática en una línea de tornillos a cortante simple, con barrenos estándar cuya "
        "deformación se limita. Un ángulo de lados desiguales se atornilla por su ala larga. "
        "El acero está pintado, o no expuesto a corrosión.",
    )
    design.assumes(
        "The plate is centred on the bolts and lies under the girder's web, welded along its whole "
        "width. The fillets count only where the load spreads at 30°, and take no increase for "
        "its direction.",
        "La placa está centrada en los tornillos, queda bajo el alma de la trabe y se suelda en "
        "todo su ancho. Los filetes solo cuentan donde la carga se reparte a 30°, y no llevan "
        "incremento por su dirección.",
    )
    design.omits(
        "The girder, with its web under the concentrated force, and the angle's lower connection.",
        "La trabe, incluida su alma bajo la fuerza concentrada, y la conexión inferior del ángulo.",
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
