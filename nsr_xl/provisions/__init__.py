"""The codes' provisions, one module or package to a topic. Knows no spreadsheet."""

from nsr_xl.language import Text

# The registry loads these, and the reference lists them in this order.
TOPICS = {
    "values": Text("Values and materials", "Valores y materiales"),
    "sections": Text("Sections", "Secciones"),
    "loads": Text("Loads and combinations", "Cargas y combinaciones"),
    "hazard": Text("Earthquake forces and drift", "Fuerzas sísmicas y deriva"),
    "tension": Text("Tension", "Tensión"),
    "compression": Text("Compression", "Compresión"),
    "flexure": Text("Flexure", "Flexión"),
    "shear": Text("Shear", "Cortante"),
    "stability": Text("Stability and second order", "Estabilidad y segundo orden"),
    "interaction": Text("Combined forces", "Fuerzas combinadas"),
    "selection": Text("Member checks and selection", "Revisión y selección de miembros"),
    "cold_formed": Text("Cold-formed steel", "Acero formado en frío"),
    "composite": Text("Composite construction", "Construcción compuesta"),
    "serviceability": Text("Ponding and serviceability", "Empozamiento y servicio"),
    "bolts": Text("Bolts", "Pernos"),
    "welds": Text("Welds", "Soldaduras"),
    "groups": Text("Eccentric groups", "Grupos excéntricos"),
    "elements": Text("Connecting elements", "Elementos de conexión"),
    "concentrated_forces": Text("Concentrated forces", "Fuerzas concentradas"),
    "tube_joints": Text("Joints between tubes", "Conexiones entre tubos"),
    "base_plates": Text("Base plates", "Placas base"),
    "anchors": Text("Anchors in concrete", "Anclajes al concreto"),
    "seismic": Text("Seismic design of steel", "Diseño sísmico en acero"),
    "moment_connections": Text("Moment connections", "Conexiones a momento"),
}
