"""The composite beam's sketch, and what the sheet assumes and leaves out."""

from nsr_xl.designs.model import Design, Sketch


def draw(sketch: Sketch) -> None:
    _elevation(sketch)
    _cross_section(sketch)


def _elevation(sketch: Sketch) -> None:
    left, right = 20, 380
    ribs = range(left, right, 40)
    profile = ((0, 88), (8, 88), (12, 104), (28, 104), (32, 88), (40, 88))
    underside = [(x + dx, y) for x in ribs for dx, y in profile]
    sketch.polygon((left, 66), *underside, (right, 66), fill="concrete")
    sketch.rectangle((left, 104), (right, 144))
    for x in ribs:
        _stud(sketch, x + 20, 76, 104)
        sketch.arrow((x + 20, 36), (x + 20, 64))
    for x in (left + 6, right - 6):
        sketch.polygon((x, 144), (x + 9, 160), (x - 9, 160), fill="white")
    sketch.label((200, 22), ("Uniform load", "Carga uniforme"), "center")
    sketch.dimension((left + 6, 204), (right - 6, 204), "L")
    sketch.dimension((80, 124), (120, 124), "sr")
    sketch.callout((200, 98), (180, 168), ("N studs", "N espigos"))
    sketch.callout((285, 100), (290, 168), ("Rib, wr", "Nervadura, wr"))


def _cross_section(sketch: Sketch) -> None:
    axis = 590
    sketch.rectangle((430, 66), (750, 88), "concrete")
    sketch.rectangle((430, 88), (750, 104), "concrete", "dashed")
    for x in (450, axis, 730):
        sketch.i_shape((x - 18, 104), (x + 18, 170), 5)
        _stud(sketch, x, 76, 104)
    sketch.dimension((525, 50), (655, 50), ("b, effective", "b, efectivo"))
    sketch.dimension((762, 66), (762, 88), "t")
    sketch.dimension((762, 88), (762, 104), "hr")
    sketch.dimension((450, 196), (axis, 196), "s1")
    sketch.dimension((axis, 196), (730, 196), "s2")
    sketch.callout((axis + 2, 96), (630, 130), "ds × Hs")


def _stud(sketch: Sketch, x: float, top: float, bottom: float) -> None:
    sketch.rectangle((x - 1.5, top), (x + 1.5, bottom), "dark")
    sketch.rectangle((x - 4, top), (x + 4, top + 3), "dark")


def state_scope(design: Design) -> None:
    design.assumes(
        "A simple span with downward uniform loads. The sheet adds the beam's weight. The load "
        "factors are inputs: confirm them in the loading code. ASD adds the loads unfactored.",
        "Luz simple con cargas uniformes hacia abajo. La hoja suma el peso de la viga. Los "
        "factores de carga son datos: confírmelos en la norma de cargas. En ASD no se mayora.",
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
