"""What every simple connection assumes and leaves out."""

from nsr_xl.designs.model import Design


def state_common_scope(design: Design) -> None:
    design.assumes(
        "The codes leave the method to the engineer: it is that of the AISC Manual, 16th edition, "
        "Parts 9, 10 and 12, with the strengths of the chosen code.",
        "Las normas dejan el método al ingeniero: es el del Manual AISC, 16.ª edición, "
        "partes 9, 10 y 12, con las resistencias de la norma elegida.",
    )
    design.assumes(
        "Static forces of one load combination, with the shear downward. The beam meets the "
        "support squarely, at the middle of a column's face, and is braced against moving sideways "
        "and twisting near its end. Two copes are equally long.",
        "Fuerzas estáticas de una combinación de carga, con el cortante hacia abajo. La viga llega "
        "a escuadra, al centro de la cara de una columna, y cerca del extremo no puede desplazarse "
        "lateralmente ni torcerse. Dos recortes tienen igual longitud.",
    )
    design.assumes(
        "Bearing-type bolts in standard holes. The steel is painted, or not exposed to corrosion.",
        "Pernos por aplastamiento en agujeros estándar. El acero está pintado, o no expuesto a "
        "corrosión.",
    )
    design.assumes(
        "The support alone resists the axial force, with no stiffener. A web or a wall runs on for "
        "at least its width past the connector; a column's flange may end there.",
        "El apoyo resiste por sí solo la fuerza axial, sin rigidizadores. Un alma o una pared "
        "sigue al menos su ancho más allá del conector; la aleta de una columna puede acabar allí.",
    )
    design.omits(
        "The members themselves, with the torsion and the weak-axis bending of the support.",
        "Los miembros mismos, con la torsión y la flexión del apoyo en su eje débil.",
    )
    design.omits(
        "The connector and the axial force of a beam on the other side.",
        "El conector y la fuerza axial de una viga al otro lado.",
    )
    design.omits(
        "Uplift, slip, fatigue, fire, the seismic rules for collectors, and room for the wrench.",
        "Levantamiento, deslizamiento, fatiga, fuego, las reglas sísmicas para colectores y el "
        "espacio para la llave.",
    )


def state_bolted_support(design: Design) -> None:
    design.assumes(
        "A beam on the other side shares the bolts. Bolts in a tube pass through one wall and have "
        "their nuts inside: bolts right through it, and blind fasteners, are not covered.",
        "Una viga al otro lado comparte los pernos. En un tubo los pernos atraviesan una sola "
        "pared y llevan la tuerca adentro: no se cubren pernos pasantes ni fijaciones ciegas.",
    )
