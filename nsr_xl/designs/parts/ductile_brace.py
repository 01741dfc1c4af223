"""A concentric brace of a seismic frame: the member, and what it asks of its connections."""

from typing import NamedTuple

from nsr_xl.catalog.sections import Shape
from nsr_xl.designs.model import Call, Design, Option, Row, Steel
from nsr_xl.designs.parts.seismic_steel import BRACE_STEPS, check_proportions, expected_steel
from nsr_xl.equations import Expr, maximum, minimum, otherwise, when
from nsr_xl.provisions.compression.members import compression
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH, slenderness
from nsr_xl.provisions.kinds import DISTANCE, LOAD
from nsr_xl.provisions.seismic.brace_connections import (
    brace_connection_compression,
    brace_connection_tension,
)
from nsr_xl.provisions.seismic.braces import (
    brace_connector_spacing,
    brace_expected_compression,
    brace_expected_tension,
    brace_slenderness_limit,
)
from nsr_xl.provisions.seismic.members import seismic_member
from nsr_xl.provisions.seismic.systems import CONCENTRIC_FRAMES

BRACE = ("Brace", "Riostra")
LAYOUTS = {"diagonal": "diagonal", "V": "V", "tension-only": "solo-tensión", "K": "K"}
SHAPES: tuple[Shape, ...] = ("box", "tube", "I", "double-angle", "angle", "round-bar", "flat-bar")


class Brace(NamedTuple):
    """`L` is between its ends, and `Lx` and `Ly` are its effective lengths."""

    system: Option
    layout: Option
    section: Option
    grade: Option
    steel: Steel
    Ry: Row
    A: Row
    L: Row
    Lx: Row
    Ly: Row
    Pu: Row
    Tu: Row

    @property
    def expected(self) -> tuple[Option, Row, Row]:
        return self.section, self.steel.Fy, self.Ry

    @property
    def buckling(self) -> tuple[Expr, Expr]:
        """The lengths for an expected strength, which cannot exceed the brace's own."""
        return minimum(self.Lx, self.L), minimum(self.Ly, self.L)


class Demands(NamedTuple):
    """The brace's expected strengths, and the required ones of its connections."""

    Te: Row
    Ce: Row
    Tu: Row
    Cu: Row


def choose_brace(design: Design, section: str, steel: str, L: str) -> Brace:
    about = ("Seismic system", "Sistema sísmico")
    system = design.choice("system", about, CONCENTRIC_FRAMES, "PAC-DES")
    about = (
        "Layout: diagonal covers X, and V the inverted V",
        "Disposición: diagonal incluye X; V, la V invertida",
    )
    layout = design.choice("layout", about, LAYOUTS, "V")
    chosen = design.section("brace", BRACE, section, SHAPES)
    grade, strengths, Ry = expected_steel(design, "brace_steel", BRACE, steel, "", chosen)
    A = design.dimension(chosen, "A", "Ag")
    about = ("Length between the brace's ends", "Longitud entre los extremos de la riostra")
    length = design.quantity("L_brace", "L", about, MEMBER_LENGTH, L)
    Lx, Ly = (
        design.quantity(
            f"KL{axis}",
            f"KL{axis}",
            (f"Effective length about {axis}", f"Longitud efectiva respecto a {axis}"),
            MEMBER_LENGTH,
            L,
        )
        for axis in "xy"
    )
    with design.only(chosen.is_("angle")):
        design.require(
            layout.is_("tension-only"),
            "A single angle is a tension-only brace: in compression it is eccentric",
            "Un ángulo sencillo es una riostra solo a tensión: a compresión es excéntrico",
        )
    with design.only(~layout.is_("tension-only")):
        about = ("Compression, with no Ω0", "Compresión, sin Ω0")
        Pu = design.quantity("Pu", "Pu", about, LOAD, "550 kN")
    Tu = design.quantity("Tu", "Tu", ("Tension, with no Ω0", "Tensión, sin Ω0"), LOAD, "450 kN")
    return Brace(system, layout, chosen, grade, strengths, Ry, A, length, Lx, Ly, Pu, Tu)


def check_brace(design: Design, brace: Brace) -> None:
    """Ductility, slenderness and compression. Tension is checked with the net section."""
    section, Fy, lengths = brace.section, brace.steel.Fy, (brace.Lx, brace.Ly)
    about = ("Slenderness", "Esbeltez")
    KL_r = design.result("KL/r", about, Call(slenderness, section, *lengths))
    limit = Call(brace_slenderness_limit, brace.system, Fy, brace.layout)
    design.at_most_of("(KL/r)max", ("Seismic slenderness", "Esbeltez sísmica"), KL_r, limit)
    call = Call(seismic_member, brace.system, "diagonal", section, Fy, 0, 0, *lengths)
    check_proportions(design, BRACE, "d", call, BRACE_STEPS)
    with design.only(~brace.layout.is_("tension-only")):
        call = Call(compression, section, Fy, *lengths)
        name = ("Brace: compression", "Riostra: compresión")
        design.check(name, brace.Pu, design.result("Pc", name, call, ["Fe", "Fcr"]))
        with design.only(section.is_("double-angle")):
            about = ("Spacing of the connectors", "Separación de los conectores")
            a = design.quantity("connectors", "a", about, DISTANCE, "600 mm")
            name = ("Connectors, for compression", "Conectores, por compresión")
            design.at_most(name, a, design.step(call, "a_max", name))
            with design.only(brace.system.is_("PAC-DES")):
                ri = design.dimension(section, "rz_single", "ri")
                name = ("Connectors, for ductility", "Conectores, por ductilidad")
                design.at_most_of("a,s", name, a, Call(brace_connector_spacing, ri, KL_r))


def connection_demands(design: Design, brace: Brace) -> Demands:
    about = ("Expected strength in tension", "Resistencia esperada a tensión")
    Te = design.result("Te", about, Call(brace_expected_tension, *brace.expected))
    call = Call(brace_expected_compression, *brace.expected, *brace.buckling)
    design.step(call, "Fcre", ("Critical stress with Ry Fy", "Esfuerzo crítico con Ry Fy"))
    about = ("Expected strength in compression", "Resistencia esperada a compresión")
    Ce = design.result("Ce", about, call)
    ordinary = brace.system.is_("PAC-DMI")
    with design.only(ordinary):
        about = ("Greatest force with Ω0; 0 if unknown", "Fuerza máxima con Ω0; 0 si no se conoce")
        given = design.quantity("Pu_amplified", "PΩ", about, LOAD, 0)
        design.require(
            (given <= 0) | (given >= maximum(brace.Pu, brace.Tu)),
            "The amplified force is not less than Pu or Tu",
            "La fuerza amplificada no es menor que Pu ni que Tu",
        )
    about = (
        "Cap on the connection's forces; 0 if none",
        "Tope de las fuerzas de la conexión; 0 si no hay",
    )
    cap = design.cases("Pcap", about, when(ordinary, given), otherwise(0 * Te))
    about = ("Connection: required tension", "Conexión: tensión requerida")
    Tu = design.result(
        "Tuc", about, Call(brace_connection_tension, brace.system, *brace.expected, cap)
    )
    call = Call(brace_connection_compression, brace.system, *brace.expected, *brace.buckling, cap)
    Cu = design.result(
        "Cuc", ("Connection: required compression", "Conexión: compresión requerida"), call
    )
    design.may_relieve(
        "a weaker brace delivers less to its connections and its beam, F.3.6.2.3",
        *("brace", "brace_steel"),
    )
    return Demands(Te, Ce, Tu, Cu)
