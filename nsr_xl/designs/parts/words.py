"""Words that several designs use."""

from nsr_xl.designs.model.rows import Words
from nsr_xl.language import Text

AVAILABLE = ("Available strength", "Resistencia disponible")
NOMINAL = ("Nominal strength", "Resistencia nominal")
BEARING_GRADES = ("A307", "A325-N", "A325-X", "A490-N", "A490-X")
GEOMETRY = Text("geometry", "geometría")
STATICS = Text("statics", "estática")


def says(name: Words | None, en: str, es: str) -> Text:
    """ "Plate: block shear", or "Block shear" where there is no name."""
    if name is None:
        return Text(en[0].upper() + en[1:], es[0].upper() + es[1:])
    return Text(f"{name[0]}: {en}", f"{name[1]}: {es}")
