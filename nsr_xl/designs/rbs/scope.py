"""What the reduced beam section assumes and leaves out."""

from nsr_xl.designs.model import Design
from nsr_xl.designs.parts.moment_column import state_column_scope


def state_scope(design: Design) -> None:
    design.assumes(
        "Both flanges have the same circular cut on each side. The flanges, and the web between "
        "its access holes, are welded to the column with complete penetration and matching metal.",
        "Ambas aletas tienen el mismo corte circular a cada lado. Las aletas, y el alma entre sus "
        "agujeros de acceso, se sueldan a la columna con penetración completa y metal compatible.",
    )
    design.assumes(
        "The flanges' slenderness is that of their whole width, which is on the safe side.",
        "La esbeltez de las aletas es la de su ancho completo, del lado de la seguridad.",
    )
    design.omits(
        "A bolted web, the erection plate, the finish of the cuts, backing and the shape of the "
        "access holes, a built-up beam's own welds, and the drift that the cuts add.",
        "Un alma empernada, la placa de montaje, el acabado de los cortes, los respaldos y la "
        "forma de los agujeros de acceso, las soldaduras de una viga armada, y la deriva que "
        "añaden los cortes.",
    )
    state_column_scope(design)
