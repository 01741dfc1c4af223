"""Bolts in a rectangular pattern: their inputs, shear, slip, spacing and volume."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Check, Design, Option, Row
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts.words import BEARING_GRADES, says
from nsr_xl.equations import Expr, Operand, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.holes import hole_width
from nsr_xl.provisions.bolts.layout import bolt_max_spacing, bolt_min_spacing
from nsr_xl.provisions.bolts.slip import bolt_slip
from nsr_xl.provisions.bolts.slip_force import slip_service_force
from nsr_xl.provisions.bolts.strength import bolt_shear
from nsr_xl.provisions.groups.bolts import bolt_group
from nsr_xl.provisions.kinds import BOLT_DIAMETER, COUNT, DISTANCE, LOAD


class Bolts(NamedTuple):
    """`dh` is the hole and `wh` the width deducted for it. `name` and `mark` tell groups apart."""

    grade: Option
    d: Row
    dh: Row
    wh: Row
    hole: Option | str = "standard"
    name: Words | None = None
    mark: str = ""

    def says(self, en: str, es: str) -> Text:
        return says(self.name, en, es)


class Pattern(NamedTuple):
    """`lines` run along the force, `g` apart. Each has `n` bolts, `s` apart.

    One line needs neither `lines` nor `g`.
    """

    bolts: Bolts
    n: Row
    s: Row
    lines: Row | None = None
    g: Row | None = None

    def in_all_lines(self, of_one: Expr) -> Expr:
        return of_one if self.lines is None else self.lines * of_one

    @property
    def number(self) -> Expr:
        return self.in_all_lines(self.n)

    @property
    def length(self) -> Expr:
        """From the first bolt to the last, along the force."""
        return (self.n - 1) * self.s

    @property
    def spread(self) -> Expr:
        """Between the outer lines."""
        return 0 * self.s if self.lines is None or self.g is None else (self.lines - 1) * self.g


def choose_bolts(
    design: Design,
    d: str,
    grade: str = "A325-N",
    *,
    hole: Option | str = "standard",
    name: Words | None = None,
    mark: str = "",
    suffix: str = "",
    assumed: bool = False,
    offered: tuple[str, ...] = BEARING_GRADES,
) -> Bolts:
    """The inputs `bolt_grade` and `d_bolt`, which end in `suffix`, and the rows of the hole."""
    about = says(name, "grade of the bolts", "grado de los pernos")
    grades = design.choice(f"bolt_grade{suffix}", about, offered, grade, assumed=assumed)
    about = says(name, "diameter of the bolts", "diámetro de los pernos")
    size = design.quantity(f"d_bolt{suffix}", f"d{mark}", about, BOLT_DIAMETER, d, assumed=assumed)
    width = Call(hole_width, size, hole)
    dh = design.step(width, "dh", says(name, "hole", "agujero"), f"dh{mark}")
    about = says(name, "width deducted for a hole", "ancho descontado por agujero")
    return Bolts(grades, size, dh, design.result(f"wh{mark}", about, width), hole, name, mark)


def choose_pattern(
    design: Design, bolts: Bolts, n: int, s: str, lines: int, g: str, suffix: str = ""
) -> Pattern:
    """The inputs `n_lines`, `n_per_line`, `pitch` and `gauge`, which end in `suffix`."""
    mark = bolts.mark
    about = bolts.says("lines of bolts, along the force", "líneas de pernos, según la fuerza")
    across = design.quantity(f"n_lines{suffix}", f"nl{mark}", about, COUNT.between(1, 8), lines)
    about = bolts.says("bolts in each line", "pernos en cada línea")
    along = design.quantity(f"n_per_line{suffix}", f"n{mark}", about, COUNT.between(2, 30), n)
    pitch = design.quantity(f"pitch{suffix}", f"s{mark}", bolts.says("pitch", "paso"), DISTANCE, s)
    about = bolts.says("gauge (no effect with one line)", "gramil (no influye con una línea)")
    gauge = design.quantity(f"gauge{suffix}", f"g{mark}", about, DISTANCE, g)
    return Pattern(bolts, along, pitch, across, gauge)


def turned(design: Design, pattern: Pattern) -> Pattern:
    """The same bolts, for a force across the lines."""
    bolts, n, s, lines, g = pattern
    if lines is None or g is None:
        about = bolts.says("lines of bolts", "líneas de pernos")
        lines, g = design.let(f"nl{bolts.mark}", about, 1), s
    return Pattern(bolts, lines, g, n, s)


def shear_strength(
    design: Design,
    bolts: Bolts,
    grip: Expr,
    planes: Operand = 1,
    length: Expr | None = None,
    filler: Expr | None = None,
) -> Row:
    """Of one bolt. `length`, from first bolt to last, is for a joint loaded at its end."""
    bolt = Call(
        bolt_shear, bolts.d, bolts.grade, planes, L_joint=length, grip=grip, t_filler=filler
    )
    design.step(bolt, "Ab", ("Area of one bolt", "Área de un perno"))
    design.step(bolt, "kg", ("Factor for a long grip", "Factor por agarre largo"))
    if length is not None:
        design.step(bolt, "kL")
    if filler is not None:
        design.step(bolt, "kf")
    design.step(bolt, "Fnv", ("Nominal shear stress", "Esfuerzo cortante nominal"))
    about = bolts.says("one bolt in shear", "un perno a cortante")
    return design.result(f"rv{bolts.mark}", about, bolt, ["Rn"])


def check_bolt_shear(design: Design, bolts: Bolts, Ru: Expr, number: Expr, rv: Row) -> Check:
    """`number` is that of the bolts, or their effective number."""
    return design.check(bolts.says("bolt shear", "cortante en los pernos"), Ru, number * rv, rv)


def effective_number(
    design: Design,
    pattern: Pattern,
    e: Expr,
    angle: Expr | None = None,
    method: Option | str = "ic",
) -> Row:
    """C, for a force `e` from the centroid, along the lines or at an `angle` to them."""
    lines, g = (1, 0) if pattern.lines is None else (pattern.lines, pattern.g)
    group = Call(bolt_group, lines, pattern.n, g, pattern.s, e, angle, method=method)
    about = pattern.bolts.says("effective number of bolts", "número efectivo de pernos")
    return design.result(f"C{pattern.bolts.mark}", about, group)


def slip_force(design: Design, Ru: Expr, Pu: Expr, name: str, default: str) -> Row:
    """Ru, but in NSR-98 the input `name`: the service force that goes with the factored `Pu`."""
    in_service = design.edition.is_("NSR-98")
    with design.only(in_service):
        about = ("Service force, for NSR-98", "Fuerza de servicio, para la NSR-98")
        Ps = design.quantity(name, "Ps", about, LOAD, default)
        about = ("Service force, held against Pu", "Fuerza de servicio, cotejada con Pu")
        held = design.result("Ps'", about, Call(slip_service_force, Pu, Ps))
    about = ("Force that must not cause slip", "Fuerza que no debe causar deslizamiento")
    return design.cases("Rs", about, when(in_service, held), otherwise(Ru))


def check_slip(
    design: Design, bolts: Bolts, Rs: Expr, number: Expr, planes: Operand, surface: Option
) -> Check:
    bolt = Call(bolt_slip, bolts.d, bolts.grade, planes, hole=bolts.hole, surface=surface)
    about = bolts.says("slip resistance of one bolt", "resistencia de un perno al deslizamiento")
    rs = design.result(f"rs{bolts.mark}", about, bolt, ["Tb", "Rn"])
    return design.check(bolts.says("slip", "deslizamiento"), Rs, number * rs, rs)


def closest_spacing(design: Design, pattern: Pattern) -> Expr:
    """The pitch, or the gauge if there are several lines and it is less."""
    if pattern.lines is None or pattern.g is None:
        return pattern.s
    several = when(pattern.lines > 1, minimum(pattern.s, pattern.g))
    about = pattern.bolts.says("closest spacing", "menor separación")
    return design.cases(f"sc{pattern.bolts.mark}", about, several, otherwise(pattern.s))


def check_spacing(design: Design, pattern: Pattern, thinner: Expr) -> Expr:
    """Returns the closest spacing."""
    bolts, closest = pattern.bolts, closest_spacing(design, pattern)
    name = bolts.says("least spacing", "separación mínima")
    design.at_least_of(f"s{bolts.mark},min", name, closest, Call(bolt_min_spacing, bolts.d))
    name = bolts.says("greatest pitch", "paso máximo")
    design.at_most_of(f"s{bolts.mark},max", name, pattern.s, Call(bolt_max_spacing, thinner))
    return closest


def bolts_volume(pattern: Pattern, grip: Expr) -> Expr:
    """For `design.sizes`; 0 while not in use. A head and a nut weigh as much as 4 d of shank."""
    d, n = maximum(pattern.bolts.d, 0), maximum(pattern.n, 0)  # the greatest passes over n/a
    lines = 1 if pattern.lines is None else maximum(pattern.lines, 0)
    return lines * n * d**2 * (grip + 4 * d)
