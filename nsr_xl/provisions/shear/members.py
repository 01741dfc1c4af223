"""The shear strength of a member with no stiffeners, whatever its shape."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum, otherwise, total, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.shear import cold_shear
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Force, YieldStress
from nsr_xl.provisions.sections import ColdOrRolled, Profile
from nsr_xl.provisions.shear import webs
from nsr_xl.provisions.shear.tubes import tube_shear
from nsr_xl.provisions.shear.webs import KV_OUTSTANDING
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

ShearAxis = Annotated[
    str,
    Choice(
        Text(
            "Axis of the bending that goes with the shear: x for shear along the web",
            "Eje de la flexión que acompaña al cortante: x para el cortante en el plano del alma",
        ),
        {
            "x": ("x", "strong", "major", "fuerte", "mayor"),
            "y": ("y", "weak", "minor", "débil", "menor"),
        },
    ),
]


@worksheet_function(
    "Shear strength of a member with no stiffeners",
    "Resistencia a cortante de un miembro sin rigidizadores",
    editions=ALL,
    example=("IPE 300", "A572-50"),
)
def shear(calc: Calc, section: ColdOrRolled, Fy: YieldStress, *, axis: ShearAxis = "x") -> Force:
    if section.cold_formed:
        return cold_shear(calc, section, Fy, axis)
    shape = section.shape
    if shape == "tube":
        return tube_shear(calc, section, Fy)
    if shape == "box":
        return _box(calc, section, Fy, axis)
    if shape in ("I", "channel") and axis == "x":
        return web_shear(calc, section, Fy)
    is_stem = shape in ("tee", "double-angle") and axis == "x"
    has_own_clause = calc.by(nsr98=is_stem, nsr10=True, imca=True)
    if shape in ("round-bar", "flat-bar") or not has_own_clause:
        return _by_peak_stress(calc, section, Fy, axis)
    return _outstanding(calc, section, Fy, axis)


def web_shear(calc: Calc, section: Profile, Fy: Expr) -> Step:
    h_tw = webs.web_slenderness(calc, section.h / section.tw)
    webs.require_unstiffened(calc, h_tw)
    Vn = webs.unstiffened_strength(calc, Fy, webs.web_area(calc, section), h_tw)
    return webs.available_web_shear(calc, section, Fy, h_tw, Vn)


def _box(calc: Calc, s: Profile, Fy: Expr, axis: str) -> Step:
    flat, depth = (s.h, s.d) if axis == "x" else (s.b, s.B)
    h_tw = webs.web_slenderness(calc, flat / s.t)
    calc.require(
        h_tw <= 260,
        "the code does not cover a box whose webs have h/t over 260",
        "la norma no cubre un cajón cuyas almas tienen h/t mayor de 260",
        calc.by(nsr98="F.2.6.2.2", nsr10="F.2.7.2.1", imca="AISC 360-10 G2.1"),
    )
    # NSR-98 counts a web's overall depth, which only square corners give.
    height = calc.by(nsr98=depth if s.welded else flat, nsr10=flat, imca=flat)
    clause = calc.by(nsr98="F.2.6.2.1", nsr10="F.2.7.5", imca="AISC 360-10 G5")
    Aw = calc.step("Aw", 2 * height * s.t, clause)
    return webs.available_shear(calc, webs.unstiffened_strength(calc, Fy, Aw, h_tw))


def _plates(s: Profile, axis: str) -> list[tuple[Expr, Expr]]:
    """The area and the b/t of each kind of plate with a free edge that lies along the shear."""
    if s.shape in ("angle", "double-angle"):
        width = s.d if axis == "x" else s.b
        return [(width * s.t if s.shape == "angle" else 2 * width * s.t, width / s.t)]
    if s.shape == "flat-bar":
        return [(s.A, s.d / s.t)] if axis == "x" else []
    if s.shape == "round-bar":
        return []
    if s.shape == "channel":
        return [(2 * s.bf * s.tf, s.bf / s.tf)]
    if s.shape == "tee":
        return [(s.d * s.tw, s.d / s.tw) if axis == "x" else (s.bf * s.tf, s.bf / (2 * s.tf))]
    if s.doubly_symmetric:
        return [(2 * s.bf * s.tf, s.bf / (2 * s.tf))]
    return [(s.bf * s.tf, s.bf / (2 * s.tf)), (s.bf2 * s.tf2, s.bf2 / (2 * s.tf2))]


def _outstanding(calc: Calc, section: Profile, Fy: Expr, axis: str) -> Step:
    """Stems, legs and flanges, each over its whole area."""
    if "angle" in section.shape:
        clause = calc.by(nsr98="F.2.6.2.1", nsr10="F.2.7.4", imca="AISC 360-10 G4")
    elif axis == "x":
        clause = calc.by(nsr98="F.2.6.2.1", nsr10="F.2.7.2.1", imca="AISC 360-10 G2.1")
    else:
        clause = calc.by(nsr10="F.2.7.7", imca="AISC 360-10 G7")
    plates = _plates(section, axis)
    strengths = []
    for (area, ratio), tag in zip(plates, (",top", ",bot") if plates[1:] else ("",), strict=True):
        Aw, h_tw = calc.step(f"Aw{tag}", area, clause), calc.step(f"h/tw{tag}", ratio, clause)
        Cv = webs.coefficient(calc, Fy, h_tw, KV_OUTSTANDING, f"Cv{tag}")
        strengths.append(webs.plate_strength(calc, Fy, Aw, Cv, f"Vn{tag}"))
    if len(strengths) == 1:
        return webs.available_shear(calc, strengths[0])
    both = Text("Shear in both flanges", "Cortante en ambos patines")
    return webs.available_shear(calc, calc.step("Vn", total(strengths), clause, both))


def _by_peak_stress(calc: Calc, s: Profile, Fy: Expr, axis: str) -> Step:
    """Where the code limits the elastic stress V Q / (I t), and not the mean stress."""
    clause = calc.by(nsr98="F.2-49", nsr10="F.2.8.3.3", imca="AISC 360-10 H3.3")
    # At the neutral axis, a plate that ends at the extreme fibre c = I / S has Q / t = c² / 2.
    S, I = s.properties[f"S{axis}"], s.properties[f"I{axis}"]
    about = Text("Shear over the peak elastic stress", "Cortante entre el esfuerzo elástico máximo")
    Aw = calc.step("Aw", 0.75 * s.A if s.shape == "round-bar" else 2 * S**2 / I, clause, about)
    ratios = [ratio for _, ratio in _plates(s, axis)]
    if not ratios:
        return webs.available_shear(calc, calc.step("Vn", 0.6 * Fy * Aw, clause, webs.YIELDING))
    Cv = webs.coefficient(calc, Fy, calc.step("h/tw", maximum(*ratios)), KV_OUTSTANDING)
    Vn = webs.named_after(calc, "Vn", 0.6 * Fy * Aw * Cv, clause, Cv)
    if calc.by(nsr98=False, nsr10=True, imca=True):  # one factor for yielding and for buckling
        return webs.available_shear(calc, Vn)
    phi = calc.cases("φv", when(Cv >= 1, 0.90, "F.2-49"), otherwise(0.85, "F.2-50"))
    return calc.available(Vn, phi, omega=1.67)
