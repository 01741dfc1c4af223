"""What the double angle assumes and leaves out."""

from nsr_xl.designs.model import Design
from nsr_xl.designs.parts.shear_joints.scope import state_bolted_support, state_common_scope


def state_scope(design: Design) -> None:
    state_common_scope(design)
    state_bolted_support(design)
    design.assumes(
        "Each leg has one line of bolts, with the same rows in both. The angle's fillet is as wide "
        "as the angle is thick.",
        "Cada ala tiene una línea de pernos, con las mismas filas en ambas. La curva del ángulo "
        "mide lo mismo que su espesor.",
    )
    design.assumes(
        "A leg is welded to the web along its three edges. To the support it is welded along its "
        "toe, with a short return at the top, so that it can still flex.",
        "Un ala se suelda al alma por sus tres bordes. Al apoyo se suelda por su borde vertical, "
        "con un remate corto arriba, para que aún pueda flexionarse.",
    )
