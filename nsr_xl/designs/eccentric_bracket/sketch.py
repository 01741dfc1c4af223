"""The bracket's sketch, and what the sheet assumes and leaves out."""

from nsr_xl.designs.model import Design, Sketch

_TOP, _BOTTOM = 84, 224


def draw(sketch: Sketch) -> None:
    _bolted(sketch)
    _welded(sketch)


def _bracket(sketch: Sketch, flange: int, back: int, section: int, name: tuple[str, str]) -> None:
    """A flange 130 wide from `flange`, and a plate from `back`, whose arm starts at `section`."""
    load = flange + 230
    sketch.rectangle((flange, 24), (flange + 130, 268))
    sketch.rectangle((back, _TOP), (load + 24, _BOTTOM), "plate")
    sketch.line((flange + 130, _TOP), (flange + 130, _BOTTOM), stroke="dashed")
    sketch.arrow((load, 26), (load, _TOP))
    sketch.label((load + 8, 36), "Pu")
    sketch.line((section, 54), (section, _TOP), stroke="thin")
    sketch.dimension((section, 60), (load, 60), "a")
    sketch.dimension((load + 40, _TOP), (load + 40, _BOTTOM), "h")
    sketch.label((flange + 65, 12), name, "center")
    sketch.callout((flange + 122, 258), (flange + 156, 274), ("Support, ts", "Apoyo, ts"))
    sketch.callout((load - 20, 208), (load - 6, 246), ("Plate, t", "Platina, t"))


def _bolted(sketch: Sketch) -> None:
    rows = (103, 137, 171, 205)
    _bracket(sketch, 50, 54, 148, ("Bolted", "Pernada"))
    for x in (82, 148):
        sketch.line((x, _TOP), (x, 252), stroke="thin")
        for y in rows:
            sketch.circle((x, y), 6)
    for y in rows[:2]:
        sketch.line((156, y), (206, y), stroke="thin")
    sketch.dimension((200, _TOP), (200, rows[0]), "Lev")
    sketch.dimension((200, rows[0]), (200, rows[1]), "s")
    for left, right, name in ((54, 82, "Leh"), (82, 148, "g"), (148, 180, "Les")):
        sketch.dimension((left, 246), (right, 246), name)


def _welded(sketch: Sketch) -> None:
    back, end = 480, 580
    _bracket(sketch, 450, back, end, ("Welded, in a C", "Soldada, en C"))
    sketch.rectangle((back - 5, _TOP - 5), (back, _BOTTOM + 5), "dark")
    for top in (_TOP - 5, _BOTTOM):
        sketch.rectangle((back, top), (end, top + 5), "dark")
    sketch.dimension((back, 252), (end, 252), "b")
    sketch.callout((back - 3, 154), (440, 124), ("Fillet, w", "Filete, w"))


def state_scope(design: Design) -> None:
    design.assumes(
        "One rectangular plate under a static, downward load in its plane. With a plate on each "
        "flange, enter the load on one.",
        "Una platina rectangular con carga estática hacia abajo en su plano. Con una platina en "
        "cada aleta, indique la carga de una.",
    )
    design.assumes(
        "Bearing-type bolts in single shear and standard holes, centred on the depth. Every bolt "
        "takes the bearing strength of the worst hole in the worst direction.",
        "Pernos tipo aplastamiento a cortante simple, en perforaciones estándar centradas en la "
        "altura. Todos toman el aplastamiento de la peor perforación en la peor dirección.",
    )
    design.assumes(
        "A C runs along the plate's back edge, top and bottom. Two lines are the back edge and the "
        "flange's edge, behind the plate. A box is all four.",
        "La C recorre los bordes posterior, superior e inferior de la platina. Las dos líneas son "
        "el borde posterior y el de la aleta, tras la platina. El cajón tiene los cuatro.",
    )
    design.assumes(
        "The plate buckles laterally as a bar of length K a, with Cb = 1. K = 2 is this sheet's "
        "allowance for a free end loaded on its top edge, and is not a rule of the code.",
        "La platina pandea lateralmente como una barra de longitud K a, con Cb = 1. K = 2 es la "
        "previsión de esta hoja para un extremo libre cargado arriba, y no una regla de la norma.",
    )
    design.omits(
        "Horizontal and out-of-plane loads, slip, and fatigue, which matters under a crane.",
        "Cargas horizontales y fuera del plano, deslizamiento y fatiga, que importa bajo una grúa.",
    )
    design.omits(
        "The seat and the plate's edge right under the load, and the column's bending, torsion "
        "and net section.",
        "El asiento y el borde de la platina justo bajo la carga, y la flexión, la torsión y la "
        "sección neta de la columna.",
    )
