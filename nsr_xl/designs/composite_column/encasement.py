"""The concrete, bars and ties around an encased column, and their limits."""

from nsr_xl.designs.model import Call, Design, Option, Row, measure
from nsr_xl.designs.parts.composite import clauses
from nsr_xl.equations import PI, maximum, otherwise, sqrt, when
from nsr_xl.provisions.composite.columns import encased_tie_spacing
from nsr_xl.provisions.kinds import DISTANCE, PRESSURE

REINFORCEMENT = clauses("F.2.9.2.1(b)", "F.2.9.2.1.1", "I2.1a")


class Encasement:
    """One bar in each corner, so that half of them are at each face about either axis."""

    def __init__(self, design: Design, section: Option) -> None:
        def size(name: str, symbol: str, about: tuple[str, str], *limits: int, mm: float) -> Row:
            return design.quantity(name, symbol, about, DISTANCE.between(*limits), f"{mm} mm")

        self.design, self.section = design, section
        about = ("Concrete, along the flanges", "Concreto, paralelo a las aletas")
        self.B = size("B", "B", about, 150, 3000, mm=450)
        about = ("Concrete, along the web", "Concreto, paralelo al alma")
        self.H = size("H", "H", about, 150, 3000, mm=450)
        self.db = size(
            "d_bar", "db", ("Four corner bars", "Cuatro barras de esquina"), 9, 60, mm=22
        )
        about = ("Yield stress of the bars", "Fluencia de las barras")
        self.Fyr = design.quantity("Fy_bar", "Fyr", about, PRESSURE.between(140, 1000), "420 MPa")
        about = ("Diameter of the ties", "Diámetro de estribos")
        self.dt = size("d_tie", "dt", about, 4, 32, mm=9.5)
        about = ("Spacing of the ties", "Separación de estribos")
        self.st = size("s_tie", "st", about, 25, 2000, mm=200)
        about = ("Clear cover to the ties", "Recubrimiento de estribos")
        self.cover = size("cover", "c", about, 15, 200, mm=40)
        about = ("Face to centre of a bar", "De la cara al eje de la barra")
        self.to_bars = design.let("d'", about, self.cover + self.dt + self.db / 2)
        self.Asr = design.let("Asr", ("Area of the bars", "Área de las barras"), PI * self.db**2)
        self.Isrx, self.Isry = (
            design.let(
                f"Isr{axis}",
                (f"Their inertia about {axis}", f"Su inercia respecto a {axis}"),
                self.Asr * (side / 2 - self.to_bars) ** 2,
            )
            for axis, side in (("x", self.H), ("y", self.B))
        )
        self.proportions()
        self.reinforcement()

    def proportions(self) -> None:
        design, Ag = self.design, self.B * self.H
        As, self.bf = (design.dimension(self.section, key) for key in ("A", "bf"))
        self.d = design.dimension(
            self.section, "d", about=("Depth of the steel", "Altura del perfil")
        )
        inside = 2 * (self.cover + self.dt)
        design.require(
            (self.bf + inside <= self.B) & (self.d + inside <= self.H),
            "The steel fits within the ties",
            "El perfil cabe dentro de los estribos",
        )
        least = design.cases(
            "ρs,min",
            ("Least share of steel", "Cuantía mínima del perfil"),
            when(design.edition.is_("NSR-98"), 0.04),
            otherwise(0.01),
            clause=clauses("F.2.9.2.1(a)", "F.2.9.2.1.1(a)", "I2.1a"),
        )
        design.require(As / Ag >= least, "Enough structural steel", "Cuantía suficiente del perfil")
        with design.only(~design.edition.is_("NSR-98")):
            design.require(self.Asr / Ag >= 0.004, "Enough bars", "Cuantía suficiente de barras")

    def reinforcement(self) -> None:
        design, db, old = self.design, self.db, self.design.edition.is_("NSR-98")
        name = ("Greatest spacing of ties", "Separación máxima de estribos")
        call = Call(encased_tie_spacing, self.B, self.H, d_tie=self.dt)
        design.at_most_of("st,max", name, self.st, call)
        with design.only(old):
            name = ("Cover of the ties", "Recubrimiento de los estribos")
            design.at_least(name, self.cover, measure("38 mm"), REINFORCEMENT)
            least = measure("0.18 mm") * (maximum(self.B, self.H) - 2 * self.to_bars)
            name = ("Area of a bar, for its spacing", "Área de una barra, según su separación")
            design.at_least(name, self.Asr / 4, least, REINFORCEMENT)
        x, y = (
            design.let(symbol, about, maximum((side - steel) / 2 - self.to_bars, 0))
            for symbol, about, side, steel in (
                (
                    "gx",
                    ("Bar beyond the flange's tip", "Barra, desde el borde de aleta"),
                    self.B,
                    self.bf,
                ),
                (
                    "gy",
                    ("Bar beyond the flange's face", "Barra, desde la cara de aleta"),
                    self.H,
                    self.d,
                ),
            )
        )
        with design.only(old):
            design.require(
                sqrt(x**2 + y**2) >= db / 2,
                "The bars clear the steel",
                "Las barras libran el perfil",
            )
        with design.only(~old):
            # A bar that touches the steel must fail with a ratio, so the gap is never 0.
            gap = maximum(sqrt(x**2 + y**2) - db / 2, measure("1 mm"))
            name = ("Clear gap, steel to bars", "Separación libre entre perfil y barras")
            least = maximum(1.5 * db, measure("38 mm"))
            design.at_least(
                name, design.let("g", name, gap), least, clauses("", "F.2.9.2.1.5", "I2.1e")
            )
