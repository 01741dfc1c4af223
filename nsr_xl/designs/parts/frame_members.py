"""What the column, the beam and the beam-column share."""

from typing import NamedTuple

from nsr_xl.catalog.sections import KEYS
from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.model.calls import CallRow
from nsr_xl.equations import NUMBER, Expr, maximum
from nsr_xl.language import Text
from nsr_xl.provisions.compression.members import compression as nsr_compression
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH, slenderness_limit
from nsr_xl.provisions.kinds import SIGNED_LOAD, YIELD_STRESS
from nsr_xl.quantities.quantity import Quantity

GRADIENT = Quantity(Text("Cb", "Cb"), NUMBER, 0.4, 3)
STEPS = {
    "λf": ("Flange: width over thickness", "Aleta: relación ancho-espesor"),
    "λpf": ("Flange: compact up to", "Aleta: compacta hasta"),
    "λrf": ("Flange: slender beyond", "Aleta: esbelta a partir de"),
    "λw": ("Web: depth over thickness", "Alma: relación altura-espesor"),
    "λpw": ("Web: compact up to", "Alma: compacta hasta"),
    "λrw": ("Web: slender beyond", "Alma: esbelta a partir de"),
    "λ": ("Wall or leg: slenderness", "Pared o ala: esbeltez"),
    "λr": ("Wall or leg: slender beyond", "Pared o ala: esbelta a partir de"),
    "Q": ("Reduction for slender elements", "Reducción por elementos esbeltos"),
    "(KL/r)x": ("Slenderness about x", "Esbeltez respecto a x"),
    "(KL/r)y": ("Slenderness about y", "Esbeltez respecto a y"),
    "(KL/r)z": ("Single angle: about its weakest axis", "Ángulo sencillo: en su eje más débil"),
    "Fez": ("Elastic torsional stress", "Esfuerzo elástico de torsión"),
    "(KL/r)t": ("Equivalent slenderness in twist", "Esbeltez equivalente por torsión"),
    "a_max": ("Greatest spacing of connectors", "Separación máxima de conectores"),
    "Fe": ("Elastic buckling stress", "Esfuerzo de pandeo elástico"),
    "λc": ("Slenderness parameter (NSR-98)", "Parámetro de esbeltez (NSR-98)"),
    "Mp": ("Plastic moment", "Momento plástico"),
    "Lp": ("No lateral buckling up to", "Sin pandeo lateral hasta"),
    "Lr": ("Elastic lateral buckling beyond", "Pandeo lateral elástico a partir de"),
    "Mn,yield": ("Yielding", "Fluencia"),
    "Mn,ltb": ("Lateral-torsional buckling", "Pandeo lateral-torsional"),
    "Mn,flb": ("Local buckling of the flange", "Pandeo local de la aleta"),
    "Mn,wlb": ("Local buckling of the web", "Pandeo local del alma"),
    "Aw": ("Area in shear", "Área a cortante"),
    "h/tw": ("Slenderness in shear", "Esbeltez a cortante"),
    "Cv": ("Shear coefficient", "Coeficiente de cortante"),
}


class Member(NamedTuple):
    section: Option
    Fy: Row


class Lengths(NamedTuple):
    KLx: Row
    KLy: Row
    KLz: Row


def member(design: Design, section: str, steel: str, *, angles: bool = False) -> Member:
    """A member that bends takes no single angle, whose principal axes are inclined."""
    shapes = [shape for shape in KEYS if angles or shape != "angle"]
    but_angles = ("Section, but no single angle", "Sección, salvo ángulo sencillo")
    about = ("Section", "Sección") if angles else but_angles
    chosen = design.section("section", about, section, shapes)
    about = ("Steel, or its yield stress", "Acero, o su esfuerzo de fluencia")
    Fy = design.quantity("steel", "Fy", about, YIELD_STRESS, steel, beside=chosen)
    return Member(chosen, Fy)


def show(design: Design, call: Call, steps: str) -> None:
    """Rows for these steps of a call, which are parted by spaces."""
    for step in steps.split():
        design.step(call, step, STEPS.get(step))


def plotted(call: Call) -> Expr:
    """A result that only a curve shows, and so has no row."""
    return CallRow(call, None, None)


def effective_lengths(design: Design, x: str, y: str, about_y: Quantity = MEMBER_LENGTH) -> Lengths:
    def length(name: str, en: str, es: str, kind: Quantity, default: str) -> Row:
        about = (f"Effective length {en}", f"Longitud efectiva {es}")
        return design.quantity(name, name, about, kind, default)

    return Lengths(
        length("KLx", "about x", "respecto a x", MEMBER_LENGTH, x),
        length("KLy", "about y", "respecto a y", about_y, y),
        length("KLz", "in twist (open shapes)", "en torsión (sección abierta)", MEMBER_LENGTH, y),
    )


def compression(member: Member, KLx: Expr, KLy: Expr, KLz: Expr) -> Call:
    return Call(nsr_compression, *member, KLx, KLy, KLz=KLz)


def slenderness(design: Design, call: Call, axes: str = "xy") -> Expr:
    """Show the slenderness about each axis, and give the greatest."""
    steps = [f"(KL/r){axis}" for axis in axes]
    return maximum(*(design.step(call, step, STEPS[step]) for step in steps))


def limit_slenderness(design: Design, KL_r: Expr) -> None:
    about = ("Enforce the advised limit on KL/r", "Exigir el límite recomendado de KL/r")
    with design.only(design.flag("limit_slenderness", about, True).is_("yes")):
        limit = Call(slenderness_limit, "compression")
        most = design.result("", ("Advised limit", "Límite recomendado"), limit)
        design.at_most(("Slenderness", "Esbeltez"), KL_r, most)


def shear_force(design: Design, name: str, about: tuple[str, str], default: str) -> Expr:
    return abs(design.quantity(name, name, about, SIGNED_LOAD, default))


def state_compression_scope(design: Design) -> None:
    design.assumes(
        "KLz is the length between points held against twist. A brace or girt on one flange "
        "shortens KLy, but not KLz.",
        "KLz es la longitud entre puntos con el giro impedido. Una riostra o correa en una sola "
        "aleta acorta KLy, pero no KLz.",
    )
    design.assumes(
        "Double angles are joined by snug bolts or better, within the greatest spacing shown.",
        "Los ángulos dobles se unen al menos con pernos de apriete ajustado, sin superar la "
        "separación máxima indicada.",
    )
    design.omits("Laced or battened members.", "Miembros con celosía o presillas.")


def state_common_omissions(design: Design) -> None:
    design.omits(
        "The strength and stiffness of the braces, connections, and the welds of a built-up shape.",
        "Resistencia y rigidez de las riostras, conexiones y soldaduras de una sección armada.",
    )
    design.omits(
        "Plastic analysis, torsion, fatigue and fire.",
        "Análisis plástico, torsión, fatiga e incendio.",
    )
