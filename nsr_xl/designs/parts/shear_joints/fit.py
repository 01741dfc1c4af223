"""Whether the beam and its connector fit the support."""

from nsr_xl.designs.model import Design
from nsr_xl.designs.parts.shear_joints.beam import Beam
from nsr_xl.designs.parts.shear_joints.support import Support
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Expr, maximum, otherwise, when


def check_fit_on_support(
    design: Design, beam: Beam, support: Support, setback: Expr, L: Expr, wide: Expr
) -> None:
    """The connector is `L` deep and `wide`, with its welds. The beam ends `setback` from it."""
    name = ("Connector fits the support's width", "El conector cabe en el ancho del apoyo")
    with design.only(support.face.is_("column web")):
        design.at_most(name, wide, support.width, GEOMETRY)
    with design.only(support.is_web):
        bf, tf, tw, _ = support.shape
        about = ("Support's flange beyond its web", "Vuelo de la aleta del apoyo")
        reach = design.let("bo", about, (bf - tw) / 2)
        about = ("Support's face to the beam's end", "De la cara del apoyo al extremo de la viga")
        end = design.let("xe", about, setback)
        about = ("Support's face to the beam's flanges", "De la cara del apoyo a las aletas")
        start = design.cases("xf", about, when(beam.is_coped, end + beam.c), otherwise(end))
        with design.only(support.is_girder):
            _check_girder(design, beam, support, L, reach, end, start)
        with design.only(~support.is_girder):
            about = ("Support's face to the bottom flange", "De la cara del apoyo a la aleta baja")
            lower = design.cases("xi", about, when(beam.copes.is_("both"), start), otherwise(end))
            with design.only(lower < reach):
                name = ("Beam fits between the flanges", "La viga cabe entre las aletas")
                design.at_most(name, beam.bf, support.d - 2 * tf, GEOMETRY)


def check_welds_land(design: Design, support: Support, wide: Expr) -> None:
    """Welds `wide` apart, from toe to toe, lie on a flange or on the flat of a tube's wall."""
    name = ("Welds fit the support's face", "Las soldaduras caben en la cara del apoyo")
    with design.only(support.is_flange):
        design.at_most(name, wide, support.width, GEOMETRY)
    with design.only(support.is_tube):
        design.at_most(name, wide + 3 * support.ply.t, support.width, GEOMETRY)


def _check_girder(
    design: Design, beam: Beam, girder: Support, L: Expr, reach: Expr, end: Expr, start: Expr
) -> None:
    drop, k = girder.drop, girder.shape.k
    name = ("Connector clears the girder's top", "El conector libra el tope del apoyo")
    design.at_least(name, drop + beam.top, k, GEOMETRY)
    name = ("Connector clears the girder's foot", "El conector libra el pie del apoyo")
    design.at_most(name, drop + beam.top + L, girder.d - k, GEOMETRY)
    with design.only(end < reach):
        # Measured from the girder's bottom, since an uncoped beam may be flush with its top.
        name = ("Beam's end clears the top flange", "El extremo libra la aleta superior")
        high = maximum(girder.d - drop - maximum(beam.dct, 0), 0)
        design.at_most(name, high, girder.d - k, GEOMETRY)
        name = ("Beam's end clears the bottom flange", "El extremo libra la aleta inferior")
        design.at_most(name, drop + beam.d - maximum(beam.dcb, 0), girder.d - k, GEOMETRY)
        about = ("Beam beyond the flat of the web", "Viga fuera de la parte plana del alma")
        beyond = design.let("yo", about, maximum(k - drop, drop + beam.d + k - girder.d, 0))
        with design.only(beam.is_coped & (beyond > 0)):
            name = ("Copes reach past the flanges", "Los recortes pasan de las aletas")
            design.at_least(name, start, reach, GEOMETRY)
