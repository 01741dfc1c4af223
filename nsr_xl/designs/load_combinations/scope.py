"""What the sheet of combinations assumes and leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.assumes(
        "Every load acts along one line. The live load is not reduced, and includes any impact.",
        "Todas las cargas actúan en una misma dirección. La carga viva no se reduce, e incluye el "
        "impacto.",
    )
    design.assumes(
        "Wind pressures are at strength level, for a factor of 1.0.",
        "Las presiones de viento están a nivel de resistencia, para un factor de 1.0.",
    )
    design.assumes(
        "The factors go with NSR-10's strengths. With those of NSR-98 they are unsafe.",
        "Los factores van con las resistencias de la NSR-10. Con las de la NSR-98 son inseguros.",
    )
    design.omits(
        "Any member: this sheet checks nothing.", "Los miembros: esta hoja no verifica nada."
    )
    design.omits(
        "Wind, ponding, the roof's least live load and hail (due above 2,000 m), which are typed.",
        "Viento, empozamiento, carga viva mínima de cubierta y granizo (exigido sobre 2000 m), "
        "que se escriben.",
    )
    design.omits(
        "Fluids, earth pressure and temperature: NSR_COMBINATIONS takes them.",
        "Fluidos, empuje de tierras y temperatura: NSR_COMBINATIONS los admite.",
    )
