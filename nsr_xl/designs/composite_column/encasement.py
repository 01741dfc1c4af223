"""The concrete, bars and ties around an encased column, and their limits."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row, measure
from nsr_xl.designs.parts.editions import edition_has
from nsr_xl.equations import PI, maximum, sqrt
from nsr_xl.provisions.composite.columns import encased_tie_spacing
from nsr_xl.provisions.composite.detailing import encased_bar_area, encased_bar_gap, encased_cover
from nsr_xl.provisions.kinds import DISTANCE, PRESSURE


class Encasement(NamedTuple):
    """One bar in each corner, so that half of them are at each face about either axis."""

    B: Row
    H: Row
    db: Row
    Fyr: Row
    dt: Row
    st: Row
    cover: Row
    to_bars: Row
    Asr: Row
    Isrx: Row
    Isry: Row
    bf: Row
    d: Row
    """With `bf`, the size of the steel core."""


def encasement_inputs(design: Design, section: Option) -> Encasement:
    def size(name: str, symbol: str, about: tuple[str, str], *limits: int, mm: float) -> Row:
        return design.quantity(name, symbol, about, DISTANCE.between(*limits), f"{mm} mm")

    about = ("Concrete, along the flanges", "Concreto, paralelo a las aletas")
    B = size("B", "B", about, 150, 3000, mm=450)
    H = size("H", "H", ("Concrete, along the web", "Concreto, paralelo al alma"), 150, 3000, mm=450)
    db = size("d_bar", "db", ("Four corner bars", "Cuatro barras de esquina"), 9, 60, mm=22)
    about = ("Yield stress of the bars", "Fluencia de las barras")
    Fyr = design.quantity("Fy_bar", "Fyr", about, PRESSURE.between(140, 1000), "420 MPa")
    dt = size("d_tie", "dt", ("Diameter of the ties", "Diámetro de estribos"), 4, 32, mm=9.5)
    st = size("s_tie", "st", ("Spacing of the ties", "Separación de estribos"), 25, 2000, mm=200)
    about = ("Clear cover to the ties", "Recubrimiento de estribos")
    cover = size("cover", "c", about, 15, 200, mm=40)
    about = ("Face to centre of a bar", "De la cara al eje de la barra")
    to_bars = design.let("d'", about, cover + dt + db / 2)
    Asr = design.let("Asr", ("Area of the bars", "Área de las barras"), PI * db**2)
    about = ("Inertia of the bars about x", "Inercia de las barras respecto a x")
    Isrx = design.let("Isrx", about, Asr * (H / 2 - to_bars) ** 2)
    about = ("Inertia of the bars about y", "Inercia de las barras respecto a y")
    Isry = design.let("Isry", about, Asr * (B / 2 - to_bars) ** 2)
    bf = design.dimension(section, "bf")
    d = design.dimension(section, "d", about=("Depth of the steel", "Altura del perfil"))
    design.require(
        (bf + 2 * (cover + dt) <= B) & (d + 2 * (cover + dt) <= H),
        "The steel fits within the ties",
        "El perfil cabe dentro de los estribos",
    )
    return Encasement(B, H, db, Fyr, dt, st, cover, to_bars, Asr, Isrx, Isry, bf, d)


def check_reinforcement(design: Design, e: Encasement) -> None:
    name = ("Greatest spacing of ties", "Separación máxima de estribos")
    design.at_most_of("st,max", name, e.st, Call(encased_tie_spacing, e.B, e.H, d_tie=e.dt))
    with design.only(edition_has(design, encased_cover)):
        name = ("Cover of the ties", "Recubrimiento de los estribos")
        design.at_least_of("c,min", name, e.cover, Call(encased_cover))
    with design.only(edition_has(design, encased_bar_area)):
        name = ("Area of a bar, for its spacing", "Área de una barra, según su separación")
        least = Call(encased_bar_area, maximum(e.B, e.H) - 2 * e.to_bars)
        design.at_least_of("Ab,min", name, e.Asr / 4, least)

    about = ("Bar beyond the flange's tip", "Barra, desde el borde de aleta")
    x = design.let("gx", about, maximum((e.B - e.bf) / 2 - e.to_bars, 0))
    about = ("Bar beyond the flange's face", "Barra, desde la cara de aleta")
    y = design.let("gy", about, maximum((e.H - e.d) / 2 - e.to_bars, 0))
    clear, limits_gap = sqrt(x**2 + y**2) - e.db / 2, edition_has(design, encased_bar_gap)
    with design.only(~limits_gap):
        design.require(clear >= 0, "The bars clear the steel", "Las barras libran el perfil")
    with design.only(limits_gap):
        # A bar that touches the steel must fail with a ratio, so the gap is never 0.
        name = ("Clear gap, steel to bars", "Separación libre entre perfil y barras")
        gap = design.let("g", name, maximum(clear, measure("1 mm")))
        design.at_least_of("g,min", name, gap, Call(encased_bar_gap, e.db))
