"""The roof's sketch, and what the ponding sheet assumes and leaves out."""

from nsr_xl.designs.model import Design, Sketch


def draw(sketch: Sketch) -> None:
    left, right, top, bottom = 130, 370, 40, 170
    sketch.label((250, 14), ("Plan", "Planta"), "center")
    for x in range(left, right + 1, 48):
        sketch.line((x, top), (x, bottom))
    for y in (top, bottom):
        sketch.rectangle((left, y - 3), (right, y + 3))
        for x in (left, right):
            sketch.rectangle((x - 6, y - 6), (x + 6, y + 6), "dark")
    sketch.dimension((left, 200), (right, 200), "Lp")
    sketch.dimension((394, top), (394, bottom), "Ls")
    sketch.dimension((226, 110), (274, 110), "S")
    sketch.callout((155, top + 2), (105, 66), ("Primary", "Principal"))
    sketch.callout((178, 120), (105, 120), ("Secondary", "Secundario"))

    sketch.label((620, 14), ("Along a primary member", "Corte por un miembro principal"), "center")
    sag = [(480 + 14 * i, 90 + 0.3 * i * (20 - i)) for i in range(21)]
    sketch.polygon((480, 76), *sag, (760, 76), fill="plate", stroke="thin")
    sketch.polygon(*((x, y + 14) for x, y in sag), *((x, y + 28) for x, y in reversed(sag)))
    for along, level in sag[::4]:
        sketch.i_shape((along - 5, level), (along + 5, level + 14), 2)
    for x in (480, 760):
        sketch.polygon((x, 118), (x + 9, 134), (x - 9, 134), fill="white")
    sketch.callout((600, 92), (630, 52), ("Ponded water", "Agua empozada"))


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
