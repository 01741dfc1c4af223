"""The force on the member: given, or that of the flanges of one or two beams."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts.loaded_member import Member
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Condition, maximum, minimum, otherwise, when
from nsr_xl.provisions.kinds import BENDING, DISTANCE, LOAD, THICKNESS

LOADINGS = {
    "compression": "compresión",
    "tension": "tensión",
    "both flanges": "ambas aletas",
    "one beam": "una viga",
    "two beams, sway": "dos vigas, lateral",
    "two beams, gravity": "dos vigas, gravedad",
}
TWO_BEAMS = ("two beams, sway", "two beams, gravity")
BEAMS = ("one beam", *TWO_BEAMS)


class Beams(NamedTuple):
    """`M2` is positive where it adds to `M1`. `F1` and `F2` are the greater and lesser forces."""

    section: Option
    bf: Row
    tf: Row
    dm: Row
    M1: Row
    M2: Row
    F1: Row
    F2: Row


class Force(NamedTuple):
    """`Ru` acts over the length `N`, from a plate or a flange `b` by `t`."""

    loading: Option
    beams: Beams
    Ru: Row
    N: Row
    b: Row
    t: Row

    @property
    def is_joint(self) -> Condition:
        return self.loading.is_(*BEAMS)

    @property
    def pulls(self) -> Condition:
        return self.loading.is_("tension", *BEAMS)

    @property
    def pushes(self) -> Condition:
        return ~self.loading.is_("tension")


def choose_force(design: Design, member: Member) -> Force:
    design.part("2", ("Loads: factored; service in ASD", "Cargas: mayoradas; de servicio en ASD"))
    loading = design.choice("loading", ("Loading", "Tipo de carga"), LOADINGS, "one beam")
    is_joint = loading.is_(*BEAMS)
    with design.only(~is_joint):
        Pu = design.quantity("Pu", "Pu", ("Force", "Fuerza"), LOAD, "500 kN")
        about = ("Loaded length, along the member", "Longitud cargada, según el miembro")
        length = design.quantity("N", "Np", about, DISTANCE.between(0, 20_000), "100 mm")
        about = ("Width of the loading plate", "Ancho de la platina de carga")
        width = design.quantity("b_load", "bp", about, DISTANCE, "200 mm")
        about = ("Thickness of the loading plate", "Espesor de la platina de carga")
        thickness = design.quantity("t_load", "tp", about, THICKNESS, "20 mm")
    with design.only(is_joint):
        beams = _beams(design, member, loading)

    def either(symbol: str, en: str, es: str, of_beam: Row, of_force: Row) -> Row:
        return design.cases(symbol, (en, es), when(is_joint, of_beam), otherwise(of_force))

    force = Force(
        loading,
        beams,
        Ru=either("Ru", "Concentrated force", "Fuerza concentrada", beams.F1, Pu),
        N=either("N", "Loaded length", "Longitud cargada", beams.tf, length),
        b=either("b", "Width that delivers it", "Ancho que la transmite", beams.bf, width),
        t=either(
            "t", "Thickness that delivers it", "Espesor que la transmite", beams.tf, thickness
        ),
    )
    design.require(
        force.N <= 2 * member.x,
        "The loaded length lies on the member",
        "La longitud cargada cabe en el miembro",
    )
    return force


def _beams(design: Design, column: Member, loading: Option) -> Beams:
    beam = design.section("beam", ("Beam", "Viga"), "W18X50", ["I"])
    bf = design.dimension(beam, "bf", "bfb", ("Beam: flange width", "Viga: ancho de aleta"))
    tf = design.dimension(beam, "tf", "tfb", ("Beam: flange thickness", "Viga: espesor de aleta"))
    dm = design.dimension(beam, "ho", "dm", ("Beam: between flanges", "Viga: entre aletas"))
    name = ("Beam's flange fits the column's", "La aleta de la viga cabe en la columna")
    design.at_most(name, bf, column.bf, GEOMETRY)
    about = ("Beam's moment (its sign is ignored)", "Momento de la viga (se ignora el signo)")
    M1 = design.quantity("Mu_beam", "Mu1", about, BENDING, "320 kN-m")
    with design.only(loading.is_(*TWO_BEAMS)):
        about = ("Other beam's moment (sign ignored)", "Momento de la otra viga (sin signo)")
        other = design.quantity("Mu_other", "Mu2", about, BENDING, "150 kN-m")
    M2 = design.cases(
        "M2",
        ("Other moment, positive if it adds", "El otro momento, positivo si se suma"),
        when(loading.is_("two beams, sway"), abs(other)),
        when(loading.is_("two beams, gravity"), -abs(other)),
        otherwise(0),
    )
    about = ("Greater flange force", "Mayor fuerza de aleta")
    F1 = design.let("F1", about, maximum(abs(M1), abs(M2)) / dm)
    about = ("Lesser flange force", "Menor fuerza de aleta")
    F2 = design.let("F2", about, minimum(abs(M1), abs(M2)) / dm)
    return Beams(beam, bf, tf, dm, M1, M2, F1, F2)
