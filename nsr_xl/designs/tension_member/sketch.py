"""The tension member's sketch, and what the sheet assumes and leaves out."""

from nsr_xl.designs.model import Design, Sketch


def draw(sketch: Sketch) -> None:
    for left, title in ((10, ("Bolted end", "Con pernos")), (330, ("Welded end", "Soldado"))):
        sketch.label((left, 12), title)
        sketch.polygon(
            (left, 28),
            (left + 120, 28),
            (left + 190, 58),
            (left + 190, 148),
            (left, 148),
            fill="plate",
        )
        sketch.rectangle((left + 30, 70), (left + 245, 126))
        sketch.line((left + 30, 119), (left + 245, 119))
        sketch.arrow((left + 248, 102), (left + 295, 102))
        sketch.label((left + 262, 88), "Pu")
    sketch.line((40, 94), (165, 94), (165, 70), stroke="dashed")
    for x in (70, 118, 165):
        sketch.circle((x, 94), 6)
    for x in (40, 70, 118, 165):
        sketch.line((x, 128 if x == 40 else 102), (x, 174), stroke="thin")
    for start, end, name in ((40, 70, "Le"), (70, 118, "s"), (118, 165, "s")):
        sketch.dimension((start, 170), (end, 170), name)
    sketch.line((173, 94), (222, 94), stroke="thin")
    sketch.dimension((216, 70), (216, 94), "Ls")
    sketch.callout((140, 94), (190, 34), ("Block shear", "Bloque de cortante"))
    for top in (65, 126):
        sketch.rectangle((360, top), (505, top + 5), "dark")
    for x in (360, 505):
        sketch.line((x, 133), (x, 174), stroke="thin")
    sketch.dimension((360, 170), (505, 170), "Lw")
    sketch.callout((480, 66), (520, 34), ("Two fillets, w", "Dos filetes, w"))

    sketch.label((660, 12), ("Section: one angle", "Sección: un ángulo"))
    sketch.rectangle((690, 28), (698, 148), "plate")
    sketch.polygon((698, 70), (705, 70), (705, 119), (754, 119), (754, 126), (698, 126))
    sketch.circle((716, 108), 2, "dark")
    sketch.line((716, 112), (716, 174), stroke="thin")
    sketch.line((698, 150), (698, 174), stroke="thin")
    sketch.dimension((698, 170), (716, 170), "x")
    sketch.dimension((766, 70), (766, 126), "b")
    sketch.callout((698, 42), (716, 42), ("Gusset, tg", "Cartela, tg"))


def state_scope(design: Design) -> None:
    design.assumes(
        "Static axial tension. The member lies on one gusset by an angle's upright leg (the first "
        "in its name), a channel's web or a flat bar's face. Double angles hold the gusset between "
        "them, with no fillers: its thickness is their gap, whatever their name says.",
        "Tensión axial estática. El miembro se une a una cartela por la aleta vertical del ángulo "
        "(la primera de su nombre), el alma de la canal o la cara de la platina. Los ángulos "
        "dobles llevan la cartela en medio, sin rellenos: su espesor es la separación entre ellos, "
        "sea cual sea la del nombre.",
    )
    design.assumes(
        "Bolts are of the bearing type, in standard holes, with no stagger. On a channel or a flat "
        "bar their lines are centred. The end is sheared, and so are a flat bar's sides.",
        "Los pernos trabajan por aplastamiento, en perforaciones estándar sin alternar. En canales "
        "y platinas sus líneas van centradas. El extremo es cizallado, como los lados de la "
        "platina.",
    )
    design.assumes(
        "Each piece has two equal longitudinal fillets, and no transverse one. The lap is as long "
        "as they are.",
        "Cada pieza lleva dos filetes longitudinales iguales, y ninguno transversal. El traslapo "
        "mide lo mismo que ellos.",
    )
    design.assumes(
        "U is 1 − x/l. The tabulated values for bolted angles, which may be greater, are not used.",
        "U es 1 − x/l. No se usan los valores tabulados para ángulos con pernos, que pueden ser "
        "mayores.",
    )
    design.omits(
        "The gusset: yielding, rupture, bearing, block shear and its own connection.",
        "La cartela: fluencia, rotura, aplastamiento, bloque de cortante y su propia conexión.",
    )
    design.omits(
        "Bending from the end's eccentricity or from self-weight, reversal into compression, slip, "
        "fatigue and seismic requirements.",
        "Flexión por la excentricidad del extremo o por peso propio, inversión a compresión, "
        "deslizamiento, fatiga y requisitos sísmicos.",
    )
