"""What the moment end plate assumes and leaves out."""

from nsr_xl.designs.model import Design
from nsr_xl.designs.parts.moment_column import state_column_scope


def state_scope(design: Design) -> None:
    design.assumes(
        "The plate is the same at both flanges, with rolled or thermally cut edges and standard "
        "holes. The bolts are pretensioned, and those at the flange in compression take the shear.",
        "La placa es igual en ambas aletas, con bordes laminados o de corte térmico y agujeros "
        "estándar. Los pernos son pretensionados, y los de la aleta comprimida toman el cortante.",
    )
    design.assumes(
        "The web has a fillet on each face, of one size. The plate's stiffeners, and in a ductile "
        "frame the flanges, are welded with complete penetration and matching metal.",
        "El alma tiene un filete por cara, de un solo tamaño. Los rigidizadores de la placa, y en "
        "un pórtico dúctil las aletas, se sueldan con penetración completa y metal compatible.",
    )
    design.omits(
        "Thin plates with prying, which fail here; fatigue; room for the wrench; a built-up beam's "
        "own welds; and AISC 358's rules for a slab beside the joint and for the welds' details.",
        "Las placas delgadas con efecto de palanca, que aquí no cumplen; la fatiga; el espacio "
        "para la llave; las soldaduras de una viga armada; y las reglas de AISC 358 para una losa "
        "junto al nudo y para los detalles de soldadura.",
    )
    state_column_scope(design)
