"""The shear tab's sketch, and what the sheet assumes and leaves out."""

from nsr_xl.designs.model import Design, Sketch


def draw(sketch: Sketch) -> None:
    web, line, end = 236, 316, 258  # the girder's face, the bolts and the beam's end
    sketch.i_shape((172, 24), (292, 244))
    sketch.polygon((end, 50), (304, 50), (304, 24), (590, 24), (590, 196), (end, 196))
    sketch.line((304, 31), (590, 31))
    sketch.line((end, 189), (590, 189))
    sketch.rectangle((web, 56), (366, 176), "plate")
    sketch.rectangle((web, 56), (web + 5, 176), "dark")
    sketch.line((end, 56), (end, 176), stroke="dashed")
    for y in (78, 116, 154):
        sketch.circle((line, y), 7)
        sketch.line((line + 10, y), (392, y), stroke="thin")
    for top, bottom, name in ((56, 78, "Lev"), (78, 116, "s"), (116, 154, "s"), (154, 176, "Lev")):
        sketch.dimension((386, top), (386, bottom), name)
    sketch.dimension((428, 56), (428, 176), "L")
    sketch.line((304, 50), (470, 50), stroke="thin")
    sketch.line((420, 78), (470, 78), stroke="thin")
    sketch.dimension((464, 24), (464, 50), "dc")
    sketch.dimension((464, 50), (464, 78), "Lvb")
    sketch.line((line, 164), (line, 226), stroke="thin")
    sketch.line((366, 178), (366, 226), stroke="thin")
    sketch.dimension((web, 220), (line, 220), "a")
    sketch.dimension((line, 220), (366, 220), "Leh")
    sketch.dimension((end, 140), (line, 140), "Lhb")
    sketch.arrow((540, 60), (540, 150))
    sketch.label((548, 100), "Vu")
    sketch.callout((228, 60), (140, 60), ("Girder", "Trabe"))
    sketch.callout((web + 2, 116), (140, 116), ("Two fillets, w", "Dos filetes, w"))
    sketch.callout((248, 166), (140, 172), ("Plate, t", "Placa, t"))
    sketch.callout((575, 70), (620, 56), ("Beam, coped at the top", "Viga despatinada arriba"))
    sketch.callout(
        (line + 5, 159), (450, 226), ("n bolts of diameter d", "n tornillos de diámetro d")
    )


def state_scope(design: Design) -> None:
    design.assumes(
        "The booklet's text at hand has lost its figures. Inputs marked assumed are ours. Its "
        "girder, printed as IR 302 x 32.9, is read as IR 305 x 32.8.",
        "El texto disponible del fascículo perdió sus figuras. Los datos marcados como supuestos "
        "son nuestros. Su trabe, impresa como IR 302 x 32.9, se toma como IR 305 x 32.8.",
    )
    design.assumes(
        "Downward static shear only, on one line of bolts in single shear and standard holes. "
        "Deformation at the holes is limited, and all edges are taken as sheared. The steel is "
        "painted, or not exposed to corrosion.",
        "Solo cortante estático hacia abajo, en una línea de tornillos a cortante simple con "
        "barrenos estándar. Se limita la deformación de los barrenos, y los bordes se suponen "
        "cizallados. El acero está pintado, o no expuesto a corrosión.",
    )
    design.assumes(
        "The tops of the members are flush. The beam is coped at the top only, and is braced "
        "laterally near its end.",
        "Viga y trabe están a paño arriba. La viga solo se despatina arriba, y tiene soporte "
        "lateral cerca del extremo.",
    )
    design.assumes(
        "The booklet loads the bolts concentrically. A.3 gives them the share ke of the distance "
        "a: use 1 if the girder is free to twist. There every bolt takes the bearing strength of "
        "the worst hole in the worst direction. The weld takes all of a.",
        "El fascículo carga los tornillos sin excentricidad. A.3 les asigna la fracción ke de la "
        "distancia a: use 1 si la trabe puede girar. Allí todos toman el aplastamiento del "
        "peor barreno en la peor dirección. La soldadura toma toda la distancia a.",
    )
    design.omits(
        "Flexure and buckling of the coped section, which can govern under a wide girder flange, "
        "and buckling of the plate.",
        "Flexión y pandeo de la sección despatinada, que pueden regir si el patín de la trabe es "
        "ancho, y pandeo de la placa.",
    )
    design.omits(
        "Rotational ductility, axial force, slip, fatigue and erection.",
        "Ductilidad rotacional, fuerza axial, deslizamiento, fatiga y montaje.",
    )
    design.omits(
        "The members themselves, the girder's torsion, and a second beam on its other face.",
        "Los miembros mismos, la torsión de la trabe y una segunda viga en su otra cara.",
    )
