"""Plug and slot welds, and fillets that run round a hole or slot."""

from nsr_xl.equations import PI, Expr, Step, minimum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Electrode, Force
from nsr_xl.provisions.welds.fillet import WELD_METAL, available_in_shear, strength_table
from nsr_xl.provisions.welds.fillet_area import (
    EFFECTIVE_AREA,
    EFFECTIVE_LENGTH,
    throat,
)
from nsr_xl.provisions.welds.kinds import FilletSize
from nsr_xl.provisions.welds.plug_limits import (
    HoledPart,
    HoleWidth,
    SlotLength,
    WeldThickness,
    greatest_diameter,
    greatest_length,
    greatest_width,
    least_width,
    plug_clause,
    require_slot,
    weld_thickness,
)
from nsr_xl.quantities.editions import ALL

_NOMINAL_AREA = Text("Nominal area of the opening", "Área nominal de la abertura")


@worksheet_function(
    "Shear strength of one plug weld",
    "Resistencia a cortante de una soldadura de tapón",
    editions=ALL,
    example=("20 mm", "10 mm", "E70"),
)
def weld_plug(
    calc: Calc, d: HoleWidth, t: HoledPart, FEXX: Electrode, *, tw: WeldThickness | None = None
) -> Force:
    filled = weld_thickness(calc, t, tw)
    dmin = _require_wide_enough(calc, d, t)
    calc.require(
        d <= greatest_diameter(calc, dmin, filled),
        "the hole is too large for a plug weld",
        "el agujero es demasiado grande para una soldadura de tapón",
        plug_clause(calc),
    )
    return _strength(calc, FEXX, _filled_area(calc, PI * d**2 / 4))


@worksheet_function(
    "Shear strength of one slot weld with round ends",
    "Resistencia a cortante de una soldadura de ranura con extremos redondos",
    editions=ALL,
    example=("20 mm", "80 mm", "10 mm", "E70"),
)
def weld_slot(
    calc: Calc,
    d: HoleWidth,
    l: SlotLength,
    t: HoledPart,
    FEXX: Electrode,
    *,
    tw: WeldThickness | None = None,
) -> Force:
    require_slot(calc, d, l)
    filled = weld_thickness(calc, t, tw)
    _require_wide_enough(calc, d, t)
    calc.require(
        d <= greatest_width(calc, filled),
        "the slot is too wide for the weld's thickness",
        "la ranura es demasiado ancha para el espesor de la soldadura",
        plug_clause(calc),
    )
    calc.require(
        l <= greatest_length(calc, filled),
        "the slot is too long for the weld's thickness",
        "la ranura es demasiado larga para el espesor de la soldadura",
        plug_clause(calc),
    )
    return _strength(calc, FEXX, _filled_area(calc, _slot_area(d, l)))


@worksheet_function(
    "Shear strength of a fillet weld all round a hole or a slot with round ends",
    "Resistencia a cortante de un filete en todo el contorno de un agujero o una ranura",
    editions=ALL,
    example=("6 mm", "30 mm", "E70"),
)
def weld_fillet_hole(
    calc: Calc, w: FilletSize, d: HoleWidth, FEXX: Electrode, l: SlotLength | None = None
) -> Force:
    clause = calc.by(nsr98="F.2.10.2.2(a)", nsr10="F.2.10.2.2.1", imca="AISC 360-05 J2.2a")
    calc.require(w <= d, "the fillet is larger than the hole", "el filete es mayor que el agujero")
    # The middle of the throat is w/4 from the hole's wall.
    around, opening = PI * (d - w / 2), PI * d**2 / 4
    if l is not None:
        require_slot(calc, d, l)
        around, opening = around + 2 * (l - d), _slot_area(d, l)
    te = throat(calc, w)
    Le = calc.step("Le", around, clause, EFFECTIVE_LENGTH)
    Ah = calc.step("Ah", opening, clause, _NOMINAL_AREA)
    return _strength(calc, FEXX, calc.step("Awe", minimum(te * Le, Ah), clause, EFFECTIVE_AREA))


def _require_wide_enough(calc: Calc, d: Expr, t: Expr) -> Step:
    dmin = least_width(calc, t)
    calc.require(
        d >= dmin,
        "the opening is too narrow for the part's thickness",
        "la abertura es demasiado estrecha para el espesor de la parte",
        plug_clause(calc),
    )
    return dmin


def _slot_area(d: Expr, l: Expr) -> Expr:
    return PI * d**2 / 4 + d * (l - d)


def _filled_area(calc: Calc, area: Expr) -> Step:
    clause = calc.by(nsr98="F.2.10.2.3(a)", nsr10="F.2.10.2.3.1", imca="5.3.1")
    return calc.step("Awe", area, clause, EFFECTIVE_AREA)


def _strength(calc: Calc, FEXX: Expr, Awe: Expr) -> Step:
    Rn = calc.step("Rn", 0.60 * FEXX * Awe, strength_table(calc), WELD_METAL)
    return available_in_shear(calc, Rn)
