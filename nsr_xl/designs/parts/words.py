"""Words that several templates use."""

from nsr_xl.language import Text

AVAILABLE = ("Available strength", "Resistencia disponible")
NOMINAL = ("Nominal strength", "Resistencia nominal")
BEARING_GRADES = ("A307", "A325-N", "A325-X", "A490-N", "A490-X")
GEOMETRY = Text("geometry", "geometría")
