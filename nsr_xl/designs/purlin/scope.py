"""What the purlin's check assumes, and what it leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.assumes(
        "The loads are uniform, and may lie on any of the spans. Wind pressures are typed, at "
        "strength level, and act square to the roof. Q is the greater of roof live load and hail.",
        "Las cargas son uniformes y pueden estar en cualquiera de las luces. Las presiones de "
        "viento se escriben, a nivel de resistencia, y son normales a la cubierta. Q es la mayor "
        "entre la carga viva de cubierta y el granizo.",
    )
    design.assumes(
        "The web stands square to the roof, and the supports hold it against twisting. A lap adds "
        "no strength. Cb is 1 in a span.",
        "El alma es normal a la cubierta, y los apoyos impiden su giro. Un traslapo no añade "
        "resistencia. Cb es 1 en la luz.",
    )
    design.assumes(
        "The purlin carries all the load down the slope, with a simple span's moment between its "
        "braces at every section. Without sheeting that holds it, each flange of an open section "
        "also bends sideways under the torque of the load, with half the section's strength.",
        "La correa toma toda la carga en la pendiente, con el momento de una luz simple entre "
        "arriostramientos en toda sección. Sin una teja que la sujete, cada aleta de una sección "
        "abierta se flexiona además por la torsión de la carga, con media resistencia de la "
        "sección.",
    )
    design.omits(
        "The cleats and their bolts, the sheeting and its anchorage, sag members in compression, "
        "and what joins two Cs (see NSR_CF_CONNECTOR_SPACING).",
        "Los soportes y sus pernos, la teja y su anclaje, los templetes a compresión, y la unión "
        "de dos C (véase NSR_CF_CONNECTOR_SPACING).",
    )
    design.omits(
        "Point loads, ponding, overhangs, holes in the web, deflection under wind, and axial force "
        "as a strut of the roof's bracing (see NSR_MEMBER).",
        "Cargas puntuales, empozamiento, voladizos, agujeros en el alma, deflexión por viento, y "
        "fuerza axial como puntal del arriostramiento de cubierta (véase NSR_MEMBER).",
    )
