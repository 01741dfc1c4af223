"""What the single plate assumes and leaves out."""

from nsr_xl.designs.model import Design
from nsr_xl.designs.parts.shear_joints.scope import state_common_scope


def state_scope(design: Design) -> None:
    state_common_scope(design)
    design.assumes(
        "The plate has a fillet on each face and no stabilizer plates. It bends with Cb = 1.84 and "
        "buckles with K = 1.2. An extended one must yield before its bolts, however thin the web.",
        "La placa tiene un filete en cada cara y no lleva estabilizadores. Se flexiona con "
        "Cb = 1.84 y se pandea con K = 1.2. La extendida debe fluir antes que sus pernos, aunque "
        "el alma sea delgada.",
    )
    design.assumes(
        "In an extended plate, or with an axial force, the bolts take the whole eccentricity, and "
        "each has the bearing strength of the worst hole in the worst direction.",
        "En una placa extendida, o con fuerza axial, los pernos toman toda la excentricidad, y "
        "todos tienen el aplastamiento del peor agujero en la peor dirección.",
    )
