"""An I shape's flange, web and panel zone under a concentrated force.

A design calls the limit states that its force brings, and then either `check_unstiffened` or,
with `least_strength`, the part `stiffeners`.
"""

from collections.abc import Sequence
from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row, Steel, measure
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Expr, maximum, minimum, near
from nsr_xl.language import Text
from nsr_xl.provisions.concentrated_forces.buckling import web_buckling
from nsr_xl.provisions.concentrated_forces.local import flange_bending, web_crippling, web_yielding
from nsr_xl.provisions.concentrated_forces.panel_zone import doubler_thickness, panel_zone

_DIMENSIONS = {
    "d": ("depth", "altura"),
    "bf": ("width of the flange", "ancho de la aleta"),
    "tf": ("thickness of the flange", "espesor de la aleta"),
    "bf2": ("width of the other flange", "ancho de la otra aleta"),
    "tf2": ("thickness of the other flange", "espesor de la otra aleta"),
    "tw": ("thickness of the web", "espesor del alma"),
    "k": ("outer face to the fillet's toe", "de la cara exterior al pie del filete"),
    "h": ("clear depth of the web", "altura libre del alma"),
}


class Member(NamedTuple):
    """`x` is from the force's centre to the member's nearer end."""

    section: Option
    steel: Steel
    d: Row
    bf: Row
    tf: Row
    tw: Row
    k: Row
    h: Row
    x: Expr
    name: Words | None = None
    mark: str = ""

    def says(self, en: str, es: str) -> Text:
        return says(self.name, en, es)


class LimitState(NamedTuple):
    name: Text
    strength: Row


def loaded_member(
    design: Design,
    section: Option,
    steel: Steel,
    x: Expr,
    name: Words | None = None,
    mark: str = "",
) -> Member:
    """The rows of its dimensions. Unequal flanges are out of scope."""
    d, bf, tf, bf2, tf2, tw, k, h = (
        design.dimension(section, key, key + mark, says(name, *words))
        for key, words in _DIMENSIONS.items()
    )
    alike = near(bf, bf2, measure("0.1 mm")) & near(tf, tf2, measure("0.1 mm"))
    design.require(alike, *says(name, "the flanges are equal", "las aletas son iguales"))
    return Member(section, steel, d, bf, tf, tw, k, h, x, name, mark)


def flange_in_bending(design: Design, m: Member) -> LimitState:
    """Under a tension."""
    name = m.says("flange local bending", "flexión local de la aleta")
    return _limit_state(design, f"Rfb{m.mark}", name, Call(flange_bending, m.tf, m.steel.Fy, m.x))


def web_in_yielding(design: Design, m: Member, N: Expr, *, reaction: bool = False) -> LimitState:
    """Under a tension or a compression over the length `N`, or a beam's end `reaction`."""
    name = m.says("web local yielding", "fluencia local del alma")
    if reaction:
        name = m.says("web local yielding, at a support", "fluencia local del alma, en un apoyo")
    call = Call(web_yielding, m.d, m.tw, m.k, N, m.steel.Fy, m.x, reaction=reaction)
    return _limit_state(design, f"{'Rwr' if reaction else 'Rwy'}{m.mark}", name, call)


def web_in_crippling(design: Design, m: Member, N: Expr) -> LimitState:
    """Under a compression over the length `N`."""
    call = Call(web_crippling, m.d, m.tw, m.tf, N, m.steel.Fy, m.x)
    return _limit_state(
        design, f"Rwc{m.mark}", m.says("web crippling", "arrugamiento del alma"), call
    )


def web_in_buckling(design: Design, m: Member) -> LimitState:
    """Under compressions that face each other on both flanges."""
    name = m.says("web compression buckling", "pandeo del alma por compresión")
    call = Call(web_buckling, m.d, m.h, m.tw, m.steel.Fy, m.x)
    return _limit_state(design, f"Rwb{m.mark}", name, call)


def check_unstiffened(design: Design, Ru: Expr, states: Sequence[LimitState]) -> None:
    """A limit state that is not in use is passed over."""
    for name, strength in states:
        design.check(name, Ru, strength)


def least_strength(states: Sequence[LimitState]) -> Expr:
    return minimum(*(state.strength for state in states))


def panel_strength(design: Design, m: Member, Pu: Expr) -> tuple[Row, Row]:
    """The web's strength in panel shear, and Pu/Py, which a doubler needs."""
    A = design.dimension(m.section, "A", f"A{m.mark}")
    about = ("Axial force over the yield load", "Fuerza axial entre la de fluencia")
    axial = design.let("Pu/Py", about, Pu / (m.steel.Fy * A))
    about = ("Panel zone: strength of the web", "Zona de panel: resistencia del alma")
    web = Call(panel_zone, m.d, m.tw, m.steel.Fy, axial)
    return design.result("Rv", about, web, ["Rn"]), axial


def check_doubler(
    design: Design, m: Member, Vu: Expr, panel: tuple[Row, Row], t: Row, steel: Steel
) -> None:
    """One plate `t` thick beside the web, whose `panel_strength` is given."""
    Rv, axial = panel
    about = ("Strength of the doubler", "Resistencia de la placa de enchape")
    Rd = design.result("Rd", about, Call(panel_zone, m.d, t, steel.Fy, axial))
    design.check(("Panel zone with doubler", "Zona de panel con enchape"), Vu, Rv + Rd)
    name = ("Least thickness of the doubler", "Espesor mínimo del enchape")
    least = Call(doubler_thickness, maximum(Vu - Rv, 0), m.d, m.h, steel.Fy)
    design.at_least_of("td,min", name, t, least)


def _limit_state(design: Design, symbol: str, name: Text, call: Call) -> LimitState:
    design.step(call, "Rn", ("Nominal strength", "Resistencia nominal"))
    return LimitState(name, design.result(symbol, name, call))
