"""The splice's sketch, and what the sheet assumes and leaves out."""

from nsr_xl.designs.model import Design, Sketch

_BOLTS = (240, 300, 360, 440, 500, 560)
_HALVES = ((110, 396), (404, 690))


def draw(sketch: Sketch) -> None:
    _plan(sketch)
    _elevation(sketch)
    for y in (110, 240):
        sketch.arrow((110, y), (50, y))
        sketch.arrow((690, y), (750, y))
        sketch.label((44, y), "Pu", "right")
        sketch.label((756, y), "Pu")


def _plan(sketch: Sketch) -> None:
    for left, right in _HALVES:
        sketch.rectangle((left, 46), (right, 174))
    sketch.rectangle((204, 54), (596, 166), "plate")
    for x in (396, 404):
        sketch.line((x, 54), (x, 166), stroke="dashed")
    for x in _BOLTS:
        for y in (80, 140):
            sketch.circle((x, y), 7)
    for x in (204, *_BOLTS[:3], 396):
        sketch.line((x, 28), (x, 70 if x in _BOLTS else 44), stroke="thin")
    for left, right, name in (
        (204, 240, "Lep"),
        (240, 300, "s"),
        (300, 360, "s"),
        (360, 396, "Lem"),
    ):
        sketch.dimension((left, 28), (right, 28), name)
    sketch.dimension((464, 80), (464, 140), "g")
    sketch.dimension((612, 54), (612, 166), "bp")
    sketch.dimension((150, 46), (150, 174), "bm")
    sketch.callout(
        (503, 74), (530, 22), ("nl lines of n bolts, each side", "nl líneas de n pernos, por lado")
    )


def _elevation(sketch: Sketch) -> None:
    for left, right in _HALVES:
        sketch.rectangle((left, 232), (right, 248))
    for top in (222, 248):
        sketch.rectangle((204, top), (596, top + 10), "plate")
    for x in _BOLTS:
        sketch.rectangle((x - 3, 216), (x + 3, 268), "dark")
        for top in (215, 258):
            sketch.rectangle((x - 8, top), (x + 8, top + 7), "dark")
    sketch.callout((586, 226), (612, 198), ("np cover plates, tp", "np platinas, tp"))
    sketch.callout((180, 238), (160, 200), ("Member, tm", "Miembro, tm"))


def state_scope(design: Design) -> None:
    design.assumes(
        "Static, concentric tension. Both halves are alike, with no fillers, and the bolts are "
        "centred on the width and not staggered.",
        "Tensión estática y concéntrica. Las dos mitades son iguales, sin rellenos, y los pernos "
        "van centrados en el ancho y sin alternar.",
    )
    design.assumes(
        "The whole width of the member is connected, so there is no shear lag. Deformation at the "
        "holes is limited. The steel is painted, or not exposed to corrosion.",
        "Se conecta todo el ancho del miembro, así que no hay rezago de cortante. Se limita la "
        "deformación de las perforaciones. El acero está pintado, o no expuesto a corrosión.",
    )
    design.assumes(
        "A slip-critical joint has pretensioned A325 or A490 bolts. NSR-98 checks its slip against "
        "the service tension, and the other editions against Pu.",
        "Una junta de deslizamiento crítico lleva pernos A325 o A490 pretensionados. La NSR-98 "
        "revisa el deslizamiento con la tensión de servicio, y las demás normas con Pu.",
    )
    design.omits(
        "Compression, shear and moment on the splice, and the bending that a single cover plate "
        "causes.",
        "Compresión, cortante y momento en el empalme, y la flexión que causa una sola platina.",
    )
    design.omits(
        "The member away from the splice, fatigue, and seismic requirements.",
        "El miembro fuera del empalme, la fatiga y los requisitos sísmicos.",
    )
