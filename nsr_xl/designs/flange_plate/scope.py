"""What the flange-plated connection assumes and leaves out."""

from nsr_xl.designs.model import Design
from nsr_xl.designs.parts.moment_column import state_column_scope


def state_scope(design: Design) -> None:
    design.assumes(
        "Both flange plates are alike, take either sign of moment, and buckle with K = 0.65. They "
        "take the moment of the web's eccentricity, unless its bolts are over 89 mm "
        "from the column.",
        "Las dos placas de aleta son iguales, toman momentos de ambos signos y pandean con K = "
        "0.65. Toman la excentricidad del alma, salvo si sus pernos distan más de 89 mm de la "
        "columna.",
    )
    design.assumes(
        "Bolts bear in standard holes, with shims of at most 6 mm; in a ductile frame they are "
        "pretensioned, on class A surfaces. End distances are net of the beam's underrun.",
        "Los pernos van por aplastamiento en agujeros estándar, con calzas de hasta 6 mm; en un "
        "pórtico dúctil, pretensionados y con superficies clase A. Las distancias ya descuentan "
        "la tolerancia de la viga.",
    )
    design.omits("Slip, fatigue and erection.", "El deslizamiento, la fatiga y el montaje.")
    state_column_scope(design)
