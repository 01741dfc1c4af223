"""What the composite column's check assumes, and what it leaves out."""

from nsr_xl.designs.model import Design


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
        "The steel alone takes the shear. In NSR-10 an encased column may count its concrete and "
        "its ties, which then have the bars' yield stress.",
        "El acero solo toma el cortante. En la NSR-10 la columna revestida puede contar su "
        "concreto y sus estribos, que entonces tienen la fluencia de las barras.",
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
