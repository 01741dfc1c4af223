"""The coped section in flexure, whether or not the cope's length was given."""

from nsr_xl.designs.model import Call, Design, measure
from nsr_xl.designs.parts.shear_joints.beam import COPE_FLEXURE, top_cope_strength
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.designs.shear_tab.joint import Tab
from nsr_xl.equations import maximum, otherwise, when
from nsr_xl.provisions.elements.copes import cope_moment


def check_cope(design: Design, tab: Tab) -> None:
    """With no length, it passes if a long cope does, and fails if the shortest one does."""
    design.part("A.6", ("Flexure at the cope", "Flexión en el recorte"), addition=True)
    Fy, is_given = tab.web.ply.steel.Fy, tab.c > 0
    bf = design.dimension(tab.girder, "bf", "bfg", ("Girder: width", "Viga principal: ancho"))
    about = ("Girder's web to the beam's end", "Del alma de la viga principal a la viga")
    end = design.let("sb", about, maximum(tab.a - tab.web.Leh, 0))
    about = ("Shortest cope that clears the flange", "Menor recorte que libra la aleta")
    short = design.let("c,min", about, maximum((bf - tab.support.t) / 2 - end, measure("1 mm")))
    with design.only(is_given):
        name = ("Cope reaches past the flange", "El recorte pasa de la aleta")
        design.at_least(name, tab.c, short, GEOMETRY)
    with design.only(~is_given):
        about = ("Longest usual cope", "Mayor recorte usual")
        long = design.let("c,max", about, short + measure("50 mm"))
        about = ("Available moment with that cope", "Momento disponible con ese recorte")
        Mc = design.result("Mcl", about, Call(cope_moment, tab.beam, Fy, long, tab.dc))
        about = ("Ratio with that cope", "Relación con ese recorte")
        ratio = design.let("rl", about, tab.Ru * (end + long) / Mc)
    about = ("Length of the cope that is checked", "Longitud del recorte que se revisa")
    c = design.cases("cc", about, when(is_given, tab.c), when(ratio <= 1, long), otherwise(short))
    Mu = design.let(
        "Muc", ("Moment at the cope's end", "Momento al final del recorte"), tab.Ru * (end + c)
    )
    Mc = top_cope_strength(design, Call(cope_moment, tab.beam, Fy, c, tab.dc))
    design.check(COPE_FLEXURE, Mu, Mc)
    with design.only(~is_given), design.only(ratio > 1):
        design.require(
            Mu > Mc,
            "The length of the cope is given, since here it decides the verdict",
            "Se indica la longitud del recorte, pues aquí decide el resultado",
        )
