"""What the shear tab assumes and leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.source_note(
        "The booklet's text at hand has lost its figures. Inputs marked assumed are ours. Its "
        "girder, printed as IR 302 x 32.9, is read as IR 305 x 32.8.",
        "El texto disponible del fascículo perdió sus figuras. Los datos marcados como supuestos "
        "son nuestros. Su viga principal, impresa como IR 302 x 32.9, "
        "se toma como IR 305 x 32.8.",
    )
    design.assumes(
        "Downward static shear only, on one line of bolts in single shear and standard holes. "
        "Deformation at the holes is limited, and all edges are taken as sheared. The steel is "
        "painted, or not exposed to corrosion.",
        "Solo cortante estático hacia abajo, en una línea de pernos a cortante simple con "
        "agujeros estándar. Se limita la deformación de los agujeros, y los bordes se suponen "
        "cizallados. El acero está pintado, o no expuesto a corrosión.",
    )
    design.assumes(
        "The tops of the members are flush. The beam is coped at the top only, and is braced "
        "laterally near its end, so the plate bends with Cb = 1.67.",
        "Las dos vigas están a ras por arriba. La viga solo se recorta arriba, y tiene soporte "
        "lateral cerca del extremo, así que la placa se flexiona con Cb = 1.67.",
    )
    design.assumes(
        "The booklet loads the bolts concentrically. A.3 gives them the share ke of the distance "
        "a: use 1 if the girder is free to twist. There every bolt takes the bearing strength of "
        "the worst hole in the worst direction. The weld takes all of a.",
        "El fascículo carga los pernos sin excentricidad. A.3 les asigna la fracción ke de la "
        "distancia a: use 1 si el apoyo puede girar. Allí todos toman el aplastamiento del "
        "peor agujero en la peor dirección. La soldadura toma toda la distancia a.",
    )
    design.assumes(
        "The coped section follows the AISC Manual, 16th edition. A cope whose length is not given "
        "is taken to end up to 50 mm past the girder's flange.",
        "La sección recortada sigue el Manual AISC, 16.ª edición. Si no se indica su longitud, se "
        "supone que el recorte pasa hasta 50 mm de la aleta de la viga principal.",
    )
    design.omits(
        "Rotational ductility, axial force, slip, fatigue and erection.",
        "Ductilidad rotacional, fuerza axial, deslizamiento, fatiga y montaje.",
    )
    design.omits(
        "The members themselves, the girder's torsion, and a second beam on its other face.",
        "Los miembros mismos, la torsión de la viga principal y otra viga en su otra cara.",
    )
