"""What the seismic sheet assumes and leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.assumes(
        "The drifts are those of a first-order elastic analysis, with accidental torsion, under "
        "forces in proportion to Fx whose sum is Vm.",
        "Las derivas son las de un análisis elástico de primer orden, con torsión accidental, bajo "
        "fuerzas proporcionales a Fx cuya suma es Vm.",
    )
    design.assumes(
        "With 1aP or 1bP, the torsion is amplified by Ax (A.3.6-2), and Δmax is the resultant of "
        "both directions (A.6.3-1).",
        "Con 1aP o 1bP, la torsión se amplifica por Ax (A.3.6-2), y Δmax es la resultante de "
        "ambas direcciones (A.6.3-1).",
    )
    design.assumes(
        "The seismic weight has the dead load, partitions and fixed equipment, and in warehouses "
        "25 % of the live load.",
        "El peso sísmico incluye carga muerta, particiones y equipos fijos, y en bodegas "
        "el 25 % de la carga viva.",
    )
    design.assumes(
        "One system over the whole height. With the general spectrum, no microzonation is in "
        "force: ask the local authority.",
        "Un solo sistema en toda la altura. Con el espectro general, no rige ninguna "
        "microzonificación: consulte a la autoridad local.",
    )
    design.omits(
        "The other direction, which takes another copy of this sheet.",
        "La otra dirección, que requiere otra copia de esta hoja.",
    )
    design.omits(
        "Whether the soil and the redundancy are as stated, and the irregularities that the table "
        "of storeys cannot show.",
        "Si el suelo y la redundancia son los indicados, y las irregularidades que la tabla de "
        "pisos no muestra.",
    )
    design.omits(
        "In a dual system, the shares of its frames (25 %) and its braces (75 %): A.3.2.1.4.",
        "En un sistema dual, la parte de pórticos (25 %) y diagonales (75 %): A.3.2.1.4.",
    )
    design.omits(
        "Hillside effects (A.2.4.5.7), discontinuous columns (A.3.6.12), and vertical earthquake "
        "on cantilevers (A.3.6.13).",
        "Efectos de ladera (A.2.4.5.7), columnas discontinuas (A.3.6.12), y sismo vertical en "
        "voladizos (A.3.6.13).",
    )
    design.omits(
        "The strength and detailing of members, joints, diaphragms and foundations.",
        "La resistencia y el detallado de miembros, uniones, diafragmas y cimentación.",
    )
    design.omits(
        "Separation from neighbours, non-structural elements, and the damage threshold (A.12).",
        "La separación con los vecinos, los elementos no estructurales y el umbral de daño (A.12).",
    )
