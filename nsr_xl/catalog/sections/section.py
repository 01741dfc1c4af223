"""A cross-section, and the properties that each shape has.

Every section stands with its web or long leg upright and x horizontal. A tee's flange and an
angle's other leg are on top; a channel's web and an angle's upright leg are on the left.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Literal, NamedTuple

from nsr_xl.language import Text

ColdShape = Literal["cold-C", "cold-Z", "cold-box", "cold-I"]
Shape = Literal[
    "I", "channel", "angle", "double-angle", "tee", "box", "tube", "round-bar", "flat-bar",
    ColdShape,
]  # fmt: skip
Caveat = Literal["", "nominal wall", "design wall", "usual radius"]
"""How a typed section was read, where the steps must say so."""


class Property(NamedTuple):
    """What a key means. `power` is of length: 0 for ratios, and for the weight, always in kg/m."""

    power: int
    description: Text


# fmt: off
_TABLE = (
    ("A", 2, "Gross area", "Área bruta"),
    ("weight", 0, "Mass per length, always in kg/m", "Masa por longitud, siempre en kg/m"),
    ("d", 1, "Overall depth; an angle's upright leg", "Peralte total; ala vertical de un ángulo"),
    ("Ix", 4, "Moment of inertia about x", "Momento de inercia respecto a x"),
    ("Iy", 4, "Moment of inertia about y", "Momento de inercia respecto a y"),
    ("Sx", 3, "Least elastic modulus about x", "Menor módulo elástico respecto a x"),
    ("Sy", 3, "Least elastic modulus about y", "Menor módulo elástico respecto a y"),
    ("Zx", 3, "Plastic modulus about x", "Módulo plástico respecto a x"),
    ("Zy", 3, "Plastic modulus about y", "Módulo plástico respecto a y"),
    ("rx", 1, "Radius of gyration about x", "Radio de giro respecto a x"),
    ("ry", 1, "Radius of gyration about y", "Radio de giro respecto a y"),
    ("J", 4, "Torsional constant", "Constante de torsión"),
    ("Cw", 6, "Warping constant; 0 for closed and solid sections",
     "Constante de alabeo; 0 en secciones cerradas y macizas"),
    ("x", 1, "Centroid from the left edge (back of a channel or angle)",
     "Centroide desde el borde izquierdo (espalda de un canal o ángulo)"),
    ("y", 1, "Centroid from the top face", "Centroide desde la cara superior"),
    ("xo", 1, "Shear centre to the left of the centroid",
     "Centro de cortante a la izquierda del centroide"),
    ("yo", 1, "Shear centre above the centroid", "Centro de cortante por encima del centroide"),
    ("ro", 1, "Polar radius of gyration about the shear centre",
     "Radio polar de giro respecto al centro de cortante"),
    ("H", 0, "Flexural constant, 1 − (xo² + yo²)/ro²", "Constante de flexión, 1 − (xo² + yo²)/ro²"),
    ("bf", 1, "Width of the (top) flange", "Ancho del patín (superior)"),
    ("tf", 1, "Thickness of the (top) flange", "Espesor del patín (superior)"),
    ("bf2", 1, "Width of the bottom flange", "Ancho del patín inferior"),
    ("tf2", 1, "Thickness of the bottom flange", "Espesor del patín inferior"),
    ("tw", 1, "Thickness of the web or stem", "Espesor del alma"),
    ("k", 1, "Top face to the toe of the fillet; tf if welded",
     "De la cara superior al pie del filete; tf si es soldada"),
    ("h", 1, "Clear depth of the web, less fillets or corners",
     "Altura libre del alma, sin filetes ni esquinas"),
    ("ho", 1, "Distance between the flanges' centroids", "Distancia entre centroides de patines"),
    ("rts", 1, "Effective radius of gyration for lateral-torsional buckling (top flange)",
     "Radio de giro efectivo para pandeo lateral-torsional (patín superior)"),
    ("Sx_top", 3, "Elastic modulus to the top fibre", "Módulo elástico a la fibra superior"),
    ("Sx_bot", 3, "Elastic modulus to the bottom fibre", "Módulo elástico a la fibra inferior"),
    ("Iy_top", 4, "Top flange's moment of inertia about y",
     "Momento de inercia del patín superior respecto a y"),
    ("Iy_bot", 4, "Bottom flange's moment of inertia about y",
     "Momento de inercia del patín inferior respecto a y"),
    ("yp", 1, "Plastic neutral axis from the top face",
     "Eje neutro plástico desde la cara superior"),
    ("eo", 1, "Shear centre from the back of the web",
     "Centro de cortante desde la espalda del alma"),
    ("b", 1, "Flat width of a box's flange, or an angle's horizontal leg",
     "Ancho plano del patín de un cajón, o ala horizontal de un ángulo"),
    ("t", 1, "Thickness; design wall of a box or tube",
     "Espesor; pared de diseño de un cajón o tubo"),
    ("t_nom", 1, "Nominal wall thickness", "Espesor nominal de pared"),
    ("Iw", 4, "Moment of inertia about the major principal axis",
     "Momento de inercia respecto al eje principal mayor"),
    ("Iz", 4, "Moment of inertia about the minor principal axis",
     "Momento de inercia respecto al eje principal menor"),
    ("rw", 1, "Radius of gyration about the major principal axis",
     "Radio de giro respecto al eje principal mayor"),
    ("rz", 1, "Radius of gyration about the minor principal axis",
     "Radio de giro respecto al eje principal menor"),
    ("Sw", 3, "Least elastic modulus about the major principal axis",
     "Menor módulo elástico respecto al eje principal mayor"),
    ("Sz", 3, "Least elastic modulus about the minor principal axis",
     "Menor módulo elástico respecto al eje principal menor"),
    ("wo", 1, "Shear centre from the centroid, along w",
     "Centro de cortante desde el centroide, a lo largo de w"),
    ("zo", 1, "Shear centre from the centroid, along z",
     "Centro de cortante desde el centroide, a lo largo de z"),
    ("tan_alpha", 0, "Tangent of the angle between y and z", "Tangente del ángulo entre y y z"),
    ("beta_w", 1, "Magnitude of βw; 0 for equal legs", "Magnitud de βw; 0 con alas iguales"),
    ("gap", 1, "Gap between the angles' backs", "Separación entre espaldas de los ángulos"),
    ("x_single", 1, "One angle's centroid from its back",
     "Centroide de un ángulo desde su espalda"),
    ("ry_single", 1, "One angle's or C's radius of gyration about its own upright axis",
     "Radio de giro de un ángulo o una C respecto a su propio eje vertical"),
    ("rz_single", 1, "One angle's least radius of gyration", "Radio de giro mínimo de un ángulo"),
    ("B", 1, "Overall width", "Ancho total"),
    ("D", 1, "Outside diameter", "Diámetro exterior"),
    ("C", 3, "Torsional shear constant: torque over shear stress",
     "Constante de cortante por torsión: torsión entre esfuerzo cortante"),
    ("width", 1, "Overall width of a cold-formed section",
     "Ancho total de una sección formada en frío"),
    ("m", 1, "A C's shear centre from the middle of its web",
     "Centro de cortante de una C desde el plano medio de su alma"),
    ("lip", 1, "Outside length of the lip", "Longitud exterior de la pestaña"),
    ("theta", 0, "Angle of the lip to the flange, in degrees",
     "Ángulo de la pestaña con el patín, en grados"),
    ("R", 1, "Inner radius of the corners", "Radio interior de las esquinas"),
    ("flat", 1, "Flat width of a flange", "Ancho plano de un patín"),
    ("lip_flat", 1, "Flat width of a lip", "Ancho plano de una pestaña"),
    ("Ixy", 4, "Magnitude of the product of inertia", "Magnitud del producto de inercia"),
    ("jx", 1, "Monosymmetry constant j, for bending about y",
     "Constante de monosimetría j, para flexión respecto a y"),
)
# fmt: on

PROPERTIES: Mapping[str, Property] = MappingProxyType(
    {key: Property(power, Text(en, es)) for key, power, en, es in _TABLE}
)

_COMMON = "A weight d Ix Iy Sx Sy Zx Zy rx ry J Cw x y xo yo ro H"
_OWN: dict[Shape, str] = {
    "I": "bf tf bf2 tf2 tw k h ho rts Sx_top Sx_bot Iy_top Iy_bot yp",
    "channel": "bf tf tw k h ho rts eo",
    "angle": "b t k Sx_top Sx_bot Iw Iz rw rz Sw Sz wo zo tan_alpha beta_w",
    "double-angle": "b t gap Sx_top Sx_bot yp x_single ry_single rz_single",
    "tee": "bf tf tw k Sx_top Sx_bot yp",
    "box": "B t t_nom b h C",
    "tube": "D t t_nom C",
    "round-bar": "D",
    "flat-bar": "t",
}
KEYS: Mapping[Shape, tuple[str, ...]] = MappingProxyType(
    {shape: (*_COMMON.split(), *own.split()) for shape, own in _OWN.items()}
)
"""The shapes that the chapters on rolled and welded steel cover, and their properties."""

# Sheets tell a shape by the properties that it has. With Sx_bot and h, and without B and eo, these
# match no rolled shape, so that a sheet refuses them.
_COLD = (
    "A weight d Ix Iy Sx Sy rx ry J Cw x y xo yo ro H Sx_top Sx_bot "
    "width bf t lip theta R h flat lip_flat"
)
_COLD_OWN: dict[Shape, str] = {
    "cold-C": "m jx",
    "cold-Z": "Ixy rz",
    "cold-box": "ry_single",
    "cold-I": "m ry_single",
}
COLD_KEYS: Mapping[Shape, tuple[str, ...]] = MappingProxyType(
    {shape: (*_COLD.split(), *own.split()) for shape, own in _COLD_OWN.items()}
)
ALL_KEYS: Mapping[Shape, tuple[str, ...]] = MappingProxyType({**KEYS, **COLD_KEYS})


@dataclass(frozen=True, eq=False, slots=True)
class Section:
    """A cross-section. `properties` has `ALL_KEYS[shape]`, in powers of mm (weight in kg/m).

    `welded` means built up from plates, so a cold-formed hollow section is not welded.
    """

    name: str
    family: str
    shape: Shape
    welded: bool
    doubly_symmetric: bool
    properties: Mapping[str, float] = field(repr=False)
    caveat: Caveat = ""

    def __str__(self) -> str:
        return self.name


def make_section(
    name: str,
    family: str,
    shape: Shape,
    values: Mapping[str, float],
    *,
    welded: bool = False,
    caveat: Caveat = "",
) -> Section:
    """A section with a read-only copy of those `values` that its shape has."""
    properties = {key: float(values[key]) for key in ALL_KEYS[shape]}
    if shape == "I":
        symmetric = values["bf"] == values["bf2"] and values["tf"] == values["tf2"]
    else:
        symmetric = shape in ("box", "tube", "round-bar", "flat-bar", "cold-box", "cold-I")
    return Section(name, family, shape, welded, symmetric, MappingProxyType(properties), caveat)
