"""What the ponding check assumes, and what it leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.assumes(
        "A flat interior bay with simply supported members, bent about x, and equal bays all "
        "round. A roof with enough slope and drainage needs no such check.",
        "Vano interior plano con miembros simplemente apoyados, flexionados respecto a x, y vanos "
        "iguales alrededor. Una cubierta con pendiente y desagües suficientes no requiere esta "
        "verificación.",
    )
    design.assumes(
        "Give a truss's or a joist's whole inertia: the sheet takes 15 % off. A deck that rests on "
        "the primary members is itself the secondary member: enter it as a truss, with a spacing "
        "of 1 m and the inertia of that width.",
        "Indique la inercia completa de una cercha o vigueta en celosía: la hoja descuenta el "
        "15 %. Un tablero apoyado en los miembros principales es el miembro secundario: "
        "introdúzcalo como cercha, con separación de 1 m y la inercia de ese ancho.",
    )
    design.assumes(
        "The stresses fo come from your analysis, under nominal dead load and rain or hail, with "
        "the primary drains blocked. The required indices come from the equations behind the "
        "code's charts. LRFD and ASD give the same result.",
        "Los esfuerzos fo provienen de su análisis, con carga muerta y lluvia o granizo nominales "
        "y los desagües principales obstruidos. Los índices requeridos salen de las ecuaciones de "
        "las gráficas de la norma. LRFD y ASD dan el mismo resultado.",
    )
    design.omits(
        "The strength, buckling and deflection of the members and the deck under rain, hail and "
        "other loads, and their connections.",
        "La resistencia, el pandeo y la deflexión de los miembros y del tablero con lluvia, "
        "granizo y otras cargas, y sus conexiones.",
    )
    design.omits(
        "Drains and overflows, and the effects of slope, camber and continuity.",
        "Desagües y reboses, y los efectos de la pendiente, la contraflecha y la continuidad.",
    )
