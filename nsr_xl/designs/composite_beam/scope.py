"""What the composite beam's check assumes, and what it leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.assumes(
        "A simple span with downward uniform loads. The sheet adds the beam's weight. The load "
        "factors are inputs: confirm them in the loading code. ASD adds the loads unfactored.",
        "Luz simple con cargas uniformes hacia abajo. La hoja suma el peso de la viga. Los "
        "factores de carga son datos: confírmelos en la norma de cargas. En ASD no se mayora.",
    )
    design.assumes(
        "A floor load acts over half the distance to each neighbouring beam, or up to the slab's "
        "edge, and adds to the line load of its kind.",
        "Una carga de piso actúa en media distancia a cada viga vecina, o hasta el borde de la "
        "losa, y se suma a la carga lineal de su clase.",
    )
    design.assumes(
        "Studs are spread evenly. The concrete in the ribs is left out, whichever way they run, "
        "so full action along parallel ribs may be understated.",
        "Los espigos se reparten uniformemente. No se cuenta el concreto de las nervaduras en "
        "ninguna dirección, así que con nervaduras paralelas puede subestimarse la acción total.",
    )
    design.assumes(
        "Lb may be 0 only where a fastened deck braces the top flange during the pour, which "
        "ribs along the beam do not.",
        "Lb puede ser 0 solo si un tablero ya fijado arriostra la aleta superior durante el "
        "vaciado, lo que no hacen las nervaduras paralelas a la viga.",
    )
    design.assumes(
        "Deflections are immediate, with the lower-bound inertia of the AISC Commentary. Camber "
        "offsets no more than the deflection under the slab and the beam.",
        "Las deflexiones son inmediatas, con la inercia de límite inferior del Comentario del "
        "AISC. La contraflecha solo compensa la deflexión debida a la losa y la viga.",
    )
    design.omits(
        "Concentrated loads and the studs that they need, negative moment, axial force, torsion "
        "of an edge beam, web openings and the end connections.",
        "Cargas concentradas y los espigos que requieren, momento negativo, fuerza axial, torsión "
        "de una viga de borde, aberturas en el alma y conexiones de los extremos.",
    )
    design.omits(
        "Creep, shrinkage, vibration, fire, extra concrete from sag at the pour, and a shored "
        "beam between its shores.",
        "Flujo plástico, retracción, vibración, fuego, concreto adicional por la flecha al vaciar "
        "y la viga apuntalada entre sus puntales.",
    )
    design.omits(
        "The slab and the deck, the slab's longitudinal shear, the deck's anchorage (every 450 mm; "
        "460 mm outside NSR-98), and the last stud's distance to a free end of the slab.",
        "La losa y el tablero, el cortante longitudinal de la losa, el anclaje del tablero (cada "
        "450 mm; 460 mm fuera de la NSR-98) y la distancia del último espigo a un extremo libre.",
    )
