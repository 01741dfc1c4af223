"""The composite column's sketch, and what the sheet assumes and leaves out."""

from nsr_xl.designs.model import Design, Sketch


def draw(sketch: Sketch) -> None:
    sketch.rectangle((62, 50), (92, 196))
    sketch.rectangle((66, 50), (88, 196), "concrete", "dashed")
    sketch.rectangle((54, 45), (100, 50), "plate")
    sketch.arrow((77, 8), (77, 43))
    sketch.label((86, 20), "Pu, Mux, Muy")
    sketch.dimension((116, 50), (116, 196), "KL")

    sketch.label((325, 20), ("Filled: box or round", "Rellena: cajón o circular"), "center")
    sketch.rectangle((205, 65), (305, 165))
    sketch.rectangle((211, 71), (299, 159), "concrete")
    _axes(sketch, 255, 62)
    sketch.circle((400, 115), 50, "steel")
    sketch.circle((400, 115), 44, "concrete")

    sketch.label((600, 20), ("Encased", "Revestida"), "center")
    sketch.rectangle((535, 50), (665, 180), "concrete")
    sketch.rectangle((547, 62), (653, 168), "none")
    sketch.i_shape((573, 85), (627, 145), 6)
    for x in (553, 647):
        for y in (68, 162):
            sketch.circle((x, y), 5, "dark")
    _axes(sketch, 600, 74)
    sketch.dimension((535, 208), (665, 208), "B")
    sketch.dimension((500, 50), (500, 180), "H")
    sketch.callout((649, 66), (690, 52), ("4 bars, db", "4 barras, db"))
    sketch.callout((653, 140), (690, 140), ("Ties, dt at st", "Estribos, dt c/st"))
    sketch.callout((659, 165), (690, 172), ("Cover, c", "Recubrimiento, c"))


def _axes(sketch: Sketch, x: float, reach: float, y: float = 115) -> None:
    sketch.line((x - reach, y), (x + reach, y), stroke="dashed")
    sketch.line((x, y - reach), (x, y + reach - 6), stroke="dashed")
    sketch.label((x + reach + 3, y), "x")
    sketch.label((x + 5, y - reach), "y")


def state_scope(design: Design) -> None:
    design.assumes(
        "One load combination, in compression. The moments already include second-order effects, "
        "and their signs do not matter. The shear is held against the weaker direction.",
        "Una combinación de carga, en compresión. Los momentos ya incluyen los efectos de segundo "
        "orden, y su signo no influye. El cortante se compara con la dirección más débil.",
    )
    design.assumes(
        "A filled column has no bars. An encased one counts four continuous corner bars and no "
        "others. The strength of the bare steel is not used where it would be greater.",
        "La columna rellena no lleva barras. En la revestida solo cuentan cuatro barras continuas "
        "de esquina. No se usa la resistencia del acero solo cuando resultaría mayor.",
    )
    design.assumes(
        "In NSR-10 and IMCA an encased column bends on its steel core alone, unless it has "
        "connectors all along, which are designed apart. In NSR-98 the moment runs from the "
        "steel's, with no axial force, to the composite section's at Pu/φPn = 0.3.",
        "En la NSR-10 y el IMCA la columna revestida resiste la flexión solo con su núcleo de "
        "acero, salvo que lleve conectores en toda su longitud, que se diseñan aparte. En la "
        "NSR-98 el momento va del que resiste el acero, sin fuerza axial, al de la sección "
        "compuesta con Pu/φPn = 0.3.",
    )
    design.assumes(
        "The concrete under a bearing plate is confined. NSR-98 admits only bearing, for the "
        "concrete's part of the design strength: here, what it adds to the bare steel. Bond in a "
        "box is for a load on its face B. Studs on an I shape are on its flanges.",
        "El concreto bajo la platina de apoyo está confinado. La NSR-98 solo admite el apoyo, para "
        "la parte de la resistencia que aporta el concreto: aquí, lo que añade al acero solo. En "
        "un cajón, la adherencia supone carga en la cara B. En un perfil I, los espigos van en "
        "las aletas.",
    )
    design.omits(
        "Tension, torsion, seismic detailing, fire, and the steel before the concrete hardens.",
        "Tensión, torsión, detallado sísmico, fuego y el acero solo antes de fraguar el concreto.",
    )
    design.omits(
        "Bearing plates and their welds, bearing of the external load, and the concrete code's "
        "rules for bars, ties and cover.",
        "Platinas de apoyo y sus soldaduras, aplastamiento bajo la carga externa y los requisitos "
        "de la norma de concreto para barras, estribos y recubrimiento.",
    )
    design.omits(
        "Concrete breakout at studs, their 25 mm of side cover, their fit and spacing across a "
        "face, and studs outside the load introduction length.",
        "Desprendimiento del concreto en los espigos, sus 25 mm de recubrimiento lateral, su "
        "acomodo y separación en cada cara, y los espigos fuera de la longitud de introducción.",
    )
