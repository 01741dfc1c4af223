"""The supported beam: its copes, the section that they leave, and the connector's fit on it."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Check, Design, Option, Row, measure
from nsr_xl.designs.parts import plates
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.shear_joints.forces import EndForces
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Condition, Expr, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.elements.copes import cope_moment, double_cope_moment
from nsr_xl.provisions.kinds import DISTANCE, SPAN

COPES = {"none": "ninguno", "top": "superior", "both": "ambos"}
COPE_FLEXURE = ("Coped section: flexure and buckling", "Sección recortada: flexión y pandeo")
BRACED_CB = 1.84
"""The Manual's, for a connector whose beam is braced."""
SWAY = 1.2
"""K of a plate whose ends are held against rotation but may move sideways."""


class Beam(NamedTuple):
    """The copes are `c` long and leave a depth `ho`.

    The connector starts `top` below the beam's top, and `above` below the top of what is left.
    """

    section: Option
    web: Ply
    d: Row
    bf: Row
    k: Row
    copes: Option
    c: Row
    dct: Row
    dcb: Row
    ho: Row
    top: Row
    above: Row

    @property
    def is_coped(self) -> Condition:
        return self.copes.is_("top", "both")


def choose_beam(design: Design, section: str, top: str) -> Beam:
    design.part("2", ("The beam", "La viga"))
    beam = design.section("beam", ("Beam", "Viga"), section, ["I"])
    steel = design.steel("steel_beam", ("Steel of the beam", "Acero de la viga"), "A992", "b")
    copes = design.choice("copes", ("Copes", "Recortes"), COPES, "top")
    with design.only(copes.is_("top", "both")):
        about = ("Length of the copes, from the end", "Longitud de los recortes, desde el extremo")
        c = design.quantity("cope_length", "c", about, DISTANCE, "100 mm")
        about = ("Depth of the top cope", "Altura del recorte superior")
        dct = design.quantity("cope_top", "dct", about, DISTANCE, "40 mm")
    with design.only(copes.is_("both")):
        about = ("Depth of the bottom cope", "Altura del recorte inferior")
        dcb = design.quantity("cope_bottom", "dcb", about, DISTANCE, "40 mm")
    about = ("Top of the beam to top of the connector", "Del tope de la viga al tope del conector")
    yt = design.quantity("y_top", "yt", about, DISTANCE, top)
    d = design.dimension(beam, "d", "db", ("Beam: depth", "Viga: altura"))
    tw = design.dimension(beam, "tw", about=("Beam: web", "Viga: alma"))
    bf = design.dimension(beam, "bf", about=("Beam: width", "Viga: ancho"))
    k = design.dimension(beam, "k", "kb", ("Beam: flange and fillet", "Viga: aleta y curva"))
    require_equal_flanges(design, beam, "yob")
    ho = design.cases(
        "ho",
        ("Depth at the beam's end", "Altura en el extremo de la viga"),
        when(copes.is_("both"), d - dct - dcb),
        when(copes.is_("top"), d - dct),
        otherwise(d),
    )
    about = ("Part of that depth above the connector", "Parte de esa altura sobre el conector")
    above = design.cases("ya", about, when(copes.is_("none"), yt), otherwise(yt - dct))
    web = Ply(("Web", "Alma"), "b", tw, steel)
    return Beam(beam, web, d, bf, k, copes, c, dct, dcb, ho, yt, above)


def choose_underrun(design: Design) -> Row:
    about = ("Allowance for a beam cut short", "Tolerancia por viga corta")
    return design.quantity("underrun", "u", about, SPAN.between(0, 25), "6 mm")


def require_equal_flanges(design: Design, section: Option, symbol: str) -> None:
    about = ("Shear centre to centroid", "Del centro de corte al centroide")
    yo = design.dimension(section, "yo", symbol, about)
    design.require(abs(yo) <= measure("0.5 mm"), "Equal flanges", "Aletas iguales")


def check_beam_end(
    design: Design, beam: Beam, forces: EndForces, setback: Expr, L: Expr, holes: Expr | None
) -> None:
    """`setback` is from the support's face to the beam's end, and `L` the connector's depth."""
    web, ho = beam.web, beam.ho
    shear = plates.check_shear_yielding(design, web, forces.V, ho)
    plates.check_shear_rupture(design, web, forces.V, ho, holes)
    with design.only(forces.pulls):
        pulled = plates.check_tension_yielding(design, web, forces.N, ho)
        plates.check_tension_rupture(design, web, forces.N, ho, holes)
    with design.only(beam.is_coped):
        about = ("Support's face to the cope's end", "De la cara del apoyo al final del recorte")
        e = design.let("ec", about, setback + beam.c)
        flexure = _check_cope(design, beam, forces, e, L)
        name = ("Coped section: the forces together", "Sección recortada: fuerzas combinadas")
        with design.only(forces.pulls):
            plates.check_interaction(design, name, "ic", shear, flexure=flexure, axial=pulled)
    with design.only(forces.pushes):
        about = ("Web: length that can buckle", "Alma: longitud que puede pandearse")
        free = design.cases("Lf", about, when(beam.is_coped, e), otherwise(setback))
        # Uncoped, the force enters over the connector's depth alone.
        about = ("Web: depth in compression", "Alma: altura comprimida")
        depth = design.cases("hc", about, when(beam.is_coped, ho), otherwise(L))
        pushed = plates.check_compression(design, web, forces.N, depth, SWAY * free)
        with design.only(beam.is_coped):
            plates.check_interaction(design, name, "ic", shear, flexure=flexure, axial=pushed)


def top_cope_strength(design: Design, call: Call) -> Row:
    """The rows of a call of `cope_moment`."""
    about = ("Top cope: available moment", "Recorte superior: momento disponible")
    return design.result("Mct", about, call, ["Sc", "Zc", "k1", "λ", "λp", "Mn"])


def _check_cope(design: Design, beam: Beam, forces: EndForces, e: Row, L: Expr) -> Check:
    is_single, given = beam.copes.is_("top"), (beam.section, beam.web.steel.Fy, beam.c, beam.dct)
    with design.only(is_single):
        tee = Call(cope_moment, *given)
        yc = design.step(tee, "yc")
        single = top_cope_strength(design, tee)
    with design.only(~is_single):
        about = ("Two copes: available moment", "Dos recortes: momento disponible")
        double = design.result("Mcd", about, Call(double_cope_moment, *given, beam.dcb), ["Cb"])
    below = beam.above + L / 2
    offset = design.cases(
        "eN",
        ("Connector's middle to the section's centroid", "Del centro del conector al centroide"),
        when(is_single, abs(beam.ho - yc - below)),
        otherwise(abs(beam.ho / 2 - below)),
    )
    about = ("Moment at the cope's end", "Momento al final del recorte")
    Mu = design.let("Muc", about, forces.V * e + forces.N * offset)
    about = ("Coped section: available moment", "Sección recortada: momento disponible")
    Mc = design.cases("Mcc", about, when(is_single, single), otherwise(double))
    return design.check(COPE_FLEXURE, Mu, Mc, Text("AISC Manual Part 9", "AISC Manual Parte 9"))


def check_fit_on_beam(design: Design, beam: Beam, L: Expr) -> None:
    name = ("Connector clears the top of the web", "El conector libra el tope del alma")
    design.at_least(name, beam.top, maximum(beam.k, beam.dct), GEOMETRY)
    name = ("Connector clears the foot of the web", "El conector libra el pie del alma")
    design.at_most(name, beam.top + L, beam.d - maximum(beam.k, beam.dcb), GEOMETRY)
    with design.only(beam.is_coped):
        name = ("Copes remove flange and fillet", "Los recortes quitan aleta y curva")
        design.at_least(name, minimum(beam.dct, beam.dcb), beam.k, GEOMETRY)
    design.warn(
        2 * L < beam.d - 2 * beam.k,
        "The connector is under half the web's depth, which is advised for erection",
        "El conector mide menos de media altura del alma, que se aconseja para el montaje",
    )
