"""What the splice assumes and leaves out."""

from nsr_xl.designs.model import Design


def state_scope(design: Design) -> None:
    design.assumes(
        "The flange plates take the moment and the axial force, and the web plates the shear, "
        "with its eccentricity from the splice's centre. Compression never relieves a tension.",
        "Las placas de aleta toman el momento y la fuerza axial, y las de alma el cortante, con "
        "su excentricidad desde el centro del empalme. La compresión nunca alivia una tensión.",
    )
    design.assumes(
        "The members share their axes and are braced at the splice. Each flange has one outer "
        "plate, which buckles with K = 0.65. Both sides of the splice are alike.",
        "Los miembros comparten sus ejes y están arriostrados en el empalme. Cada aleta lleva una "
        "placa exterior, que pandea con K = 0.65. Los dos lados del empalme son iguales.",
    )
    design.assumes(
        "Holes are standard, and their deformation is limited. A filler is one plate, not "
        "developed. End distances are the least after the members' tolerance in length.",
        "Los agujeros son estándar y se limita su deformación. Un relleno es una sola placa, sin "
        "desarrollar. Las distancias al extremo ya descuentan la tolerancia de longitud.",
    )
    design.assumes(
        "Under F.3 the least moment acts with the typed axial force, and the minor axis is "
        "checked apart. The system's bolts are pretensioned, on surfaces of class A or better.",
        "Con F.3 el momento mínimo actúa con la fuerza axial indicada, y el eje menor se revisa "
        "aparte. Los pernos del sistema van pretensionados, sobre superficies clase A o mejores.",
    )
    design.omits(
        "Torsion, and the analysis's moment and shear about the minor axis.",
        "La torsión, y el momento y el cortante del análisis respecto al eje menor.",
    )
    design.omits(
        "The members' buckling, fatigue, erection, groove-welded splices, and whether the code "
        "asks for pretensioned bolts. A seismic beam's splice stays out of its protected zones.",
        "El pandeo de los miembros, la fatiga, el montaje, los empalmes con soldadura acanalada, "
        "y si la norma exige pretensión. Una viga sísmica no se empalma en zonas protegidas.",
    )
