"""What all of F.4 shares: its constants, its section as an argument, and its limits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from nsr_xl.catalog.sections import COLD_KEYS
from nsr_xl.equations import NUMBER, PI, STRESS, Expr, Operand, Step, const, maximum, sqrt
from nsr_xl.equations.graph import Branch
from nsr_xl.equations.plan import Recorder
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM, MPA
from nsr_xl.provisions.sections import ColdOrRolledKind, Form, Profile, cold_forms
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError
from nsr_xl.quantities.kinds import Reading
from nsr_xl.quantities.units import UnitSystem

E = const(203_000, STRESS, "E")
G = const(78_000, STRESS, "G")
MU = const(0.3, NUMBER, "μ")
EXAMPLE = "perlin 220x80x20x2 R4 mm"

_COLD_FORMED = Text("cold-formed steel", "el acero formado en frío")
_ROLLED = Text(
    "{name} is not cold-formed; type one as perlin 220x80x20x2",
    "{name} no es de lámina formada en frío; escriba una como perlín 220x80x20x2",
)


class ColdKind(ColdOrRolledKind):
    help = Text(
        "A cold-formed section: perlin 220x80x20x2, perlin Z 200x65x20x2 50°, 2C box 220x80x20x2",
        "Sección formada en frío: perlín 220x80x20x2, perlín Z 200x65x20x2 50°, "
        "cajón de perlines 220x80x20x2",
    )

    def read(self, raw: object, units: UnitSystem) -> Reading:
        section = self.section(raw, units)
        if section.shape not in COLD_KEYS:
            raise InputError(_ROLLED.format(name=section.name), OUT_OF_RANGE)
        return super().read(section, units)

    @property
    def known_keys(self) -> Sequence[Form]:
        return [*cold_forms(lipped=True), *cold_forms(lipped=False)]


ColdSection = Annotated[Profile, ColdKind()]


@dataclass(frozen=True)
class Steps:
    """Writes steps with a tag after each symbol, since one equation serves several elements."""

    recorder: Recorder
    tag: str = ""

    def of(self, tag: str) -> Steps:
        return Steps(self.recorder, ",".join(filter(None, (tag, self.tag))))

    def name(self, symbol: str) -> str:
        return f"{symbol},{self.tag}" if self.tag else symbol

    def step(
        self, symbol: str, value: Operand, clause: str = "", about: Text | None = None
    ) -> Step:
        return self.recorder.step(self.name(symbol), value, clause, about)

    def cases(self, symbol: str, *branches: Branch, about: Text | None = None) -> Step:
        return self.recorder.cases(self.name(symbol), *branches, about=about)


def design(calc: Calc, nominal: Step, phi: Operand) -> Step:
    """The design strength. F.4 gives its members no Ω."""
    return calc.available(nominal, phi, omega=math.nan)


def webs(s: Profile) -> int:
    return 2 if s.shape in ("cold-box", "cold-I") else 1


def for_each_web(s: Profile, value: Expr) -> Expr:
    return 2 * value if webs(s) == 2 else value


def never_zero(length: Expr) -> Expr:
    """A length of 0 means continuous bracing. 1 mm gives the same strength, with no infinity."""
    return maximum(length, 1 * MM)


def euler(steps: Steps, symbol: str, KL: Expr, r: Expr, clause: str, about: Text) -> Step:
    return steps.step(symbol, PI**2 * E / (never_zero(KL) / r) ** 2, clause, about)


def twisting(steps: Steps, s: Profile, KL: Expr) -> Step:
    stress = (G * s.J + PI**2 * E * s.Cw / never_zero(KL) ** 2) / (s.A * s.ro**2)
    return steps.step("σt", stress, "F.4.3.3-15", Text("Torsional buckling", "Pandeo torsional"))


def require_edition(calc: Calc) -> None:
    calc.basis.edition.require_among([NSR10], _COLD_FORMED)


def require_scope(calc: Calc, s: Profile, Fy: Expr) -> None:
    """The edition, and the limits on the steel and on every element."""
    require_edition(calc)
    calc.require(
        Fy <= 552 * MPA,
        "F.4 has no steel above grade 80",
        "F.4 no tiene aceros por encima del grado 80",
        "F.4.1.2.1",
    )
    calc.require(
        maximum(s.flat, s.lip_flat) / s.t <= 60,
        "the flat width of a flange or a lip cannot exceed 60 t",
        "el ancho plano de una aleta o una pestaña no puede exceder 60 t",
        "F.4.2.1.1.1",
    )
    calc.require(
        s.h / s.t <= 500,
        "the flat width of a web cannot exceed 500 t",
        "el ancho plano de un alma no puede exceder 500 t",
        "F.4.2.1.1.1",
    )
    if s.lipped:
        calc.require(
            (s.lip / s.flat <= 0.80) | (s.flat / s.t <= 0.328 * 1.28 * sqrt(E / Fy)),
            "a lip cannot be longer than 0.8 of the flange's flat width",
            "una pestaña no puede medir más de 0.8 veces el ancho plano de la aleta",
            "Table F.4.2.4-1",
        )
    calc.note(
        "The section has no holes, and t is that of the bare steel, without its coating",
        "La sección no tiene huecos, y t es el espesor del acero base, sin recubrimiento",
        "F.4.1.1.2",
    )


def require_beam(calc: Calc, s: Profile, Fy: Expr) -> None:
    require_scope(calc, s, Fy)
    calc.require(
        s.h / s.t <= 200,
        "a beam's web with no stiffeners cannot have h/t over 200",
        "el alma de una viga sin rigidizadores no puede tener h/t mayor de 200",
        "F.4.2.1.2",
    )
