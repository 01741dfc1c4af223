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
        "Whether the soil, the irregularities and the redundancy are as stated.",
        "Si el suelo, las irregularidades y la redundancia son los indicados.",
    )
    design.omits(
        "The strength and detailing of members, joints, diaphragms and foundations.",
        "La resistencia y el detallado de miembros, uniones, diafragmas y cimentación.",
    )
    design.omits(
        "Separation from neighbours, non-structural elements, and the damage threshold (A.12).",
        "La separación con los vecinos, los elementos no estructurales y el umbral de daño (A.12).",
    )
