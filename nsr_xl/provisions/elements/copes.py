"""The end of an I beam with its flanges cut away, by Part 9 of the AISC Manual, 16th edition."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, log, maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.elements.bending import MANUAL, plate_moment
from nsr_xl.provisions.kinds import DISTANCE, Moment, YieldStress
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL

CopeLength = Annotated[
    Expr,
    DISTANCE.meaning(
        "Length of the cope, from the beam's end",
        "Longitud del recorte, desde el extremo de la viga",
    ),
]
TopCope = Annotated[Expr, DISTANCE.meaning("Depth of the top cope", "Altura del recorte superior")]
BottomCope = Annotated[
    Expr,
    DISTANCE.meaning(
        "Depth of the bottom cope, which is as long",
        "Altura del recorte inferior, de igual longitud",
    ),
]

DEPTH = Text("Depth that is left", "Altura que queda")
YIELDING = Text("Yielding of the coped section", "Fluencia de la sección recortada")
BUCKLING = Text("Local buckling of the coped web", "Pandeo local del alma recortada")


@worksheet_function(
    "Moment strength of an I beam coped at its top flange: yielding and local buckling",
    "Resistencia a flexión de una viga I con recorte superior: fluencia y pandeo local",
    editions=ALL,
    example=("W18X50", "A992", "4 in", "2 in"),
)
def cope_moment(
    calc: Calc, section: AnySection, Fy: YieldStress, c: CopeLength, dc: TopCope
) -> Moment:
    _require_cope(calc, section, c, dc)
    d, tw = section.d, section.tw
    ho = calc.step("ho", d - dc, about=DEPTH)
    Sc, Zc = _tee_moduli(calc, ho, tw, section.bf2, section.tf2)
    about = Text("Adjustment for the cope's length", "Ajuste por la longitud del recorte")
    f = calc.cases(
        "f", when(c <= d, 2 * c / d, MANUAL), otherwise(minimum(1 + c / d, 3), MANUAL), about=about
    )
    k = calc.cases(
        "k", when(c <= ho, 2.2 * (ho / c) ** 1.65, MANUAL), otherwise(2.2 * ho / c, MANUAL)
    )
    about = Text("Buckling coefficient", "Coeficiente de pandeo")
    k1 = calc.step("k1", maximum(f * k, 1.61), MANUAL, about)
    slender = calc.step("λ", ho / tw, MANUAL, Text("Slenderness of the web", "Esbeltez del alma"))
    about = Text("Slenderness up to which it yields", "Esbeltez hasta la cual fluye")
    compact = calc.step("λp", 0.475 * sqrt(k1 * calc.E / Fy), MANUAL, about)
    Mp, My = calc.step("Mp", Fy * Zc, MANUAL), calc.step("My", Fy * Sc, MANUAL)
    Mn = calc.cases(
        "Mn",
        when(slender <= compact, Mp, MANUAL, YIELDING),
        when(slender <= 2 * compact, Mp - (Mp - My) * (slender / compact - 1), MANUAL, BUCKLING),
        otherwise(0.903 * calc.E * k1 / slender**2 * Sc, MANUAL, BUCKLING),
    )
    return calc.available(Mn, phi=0.90, omega=1.67)


@worksheet_function(
    "Moment strength of an I beam coped at both flanges: yielding and lateral buckling",
    "Resistencia a flexión de una viga I con dos recortes: fluencia y pandeo lateral",
    editions=ALL,
    example=("W16X40", "A992", "9.5 in", "3.5 in", "2 in"),
)
def double_cope_moment(
    calc: Calc, section: AnySection, Fy: YieldStress, c: CopeLength, dc: TopCope, dcb: BottomCope
) -> Moment:
    _require_cope(calc, section, c, dc)
    d = section.d
    calc.require(
        (dcb >= section.tf2) & (dc + dcb + section.tw < d),
        "the bottom cope must remove the flange, and the copes must leave a web",
        "el recorte inferior debe quitar la aleta, y los recortes deben dejar alma",
    )
    ho = calc.step("ho", d - dc - dcb, about=DEPTH)
    about = Text("Moment gradient along the cope", "Gradiente de momento en el recorte")
    Cb = calc.step("Cb", maximum((3 + log(c / d)) * (1 - dc / d), 1.84), MANUAL, about)
    return plate_moment(calc, ho, section.tw, Fy, c, Cb)


def _require_cope(calc: Calc, section: AnySection, c: Expr, dc: Expr) -> None:
    section.require_shape(calc, "I")
    calc.require(
        (c <= 2 * section.d) & (dc <= section.d / 2),
        "the method covers copes up to twice the beam's depth long and half of it deep",
        "el método cubre recortes de longitud hasta dos veces la altura de la viga, "
        "y de altura hasta la mitad",
    )
    calc.note(
        "The beam is braced laterally at the end of the cope. Shear and block shear are separate",
        "La viga tiene soporte lateral al final del recorte. "
        "El cortante y el bloque de cortante se revisan aparte",
    )


def _tee_moduli(calc: Calc, ho: Expr, tw: Expr, bf: Expr, tf: Expr) -> tuple[Step, Step]:
    """Elastic, at the cut edge, and plastic. Heights are from the bottom, and fillets left out."""
    Af, Aw = calc.step("Af", bf * tf), calc.step("Aw", (ho - tf) * tw)
    about = Text("Centroid, from the bottom", "Centroide, desde abajo")
    yc = calc.step("yc", (Af * tf + Aw * (ho + tf)) / (2 * (Af + Aw)), about=about)
    Ic = calc.step("Ic", (bf * tf**3 + tw * (ho**3 - tf**3)) / 3 - (Af + Aw) * yc**2)
    Sc = calc.step("Sc", Ic / (ho - yc), about=Text("Elastic modulus", "Módulo elástico"))
    yp = calc.cases(
        "yp", when(Af >= Aw, (Af + Aw) / (2 * bf)), otherwise(tf + (Aw - Af) / (2 * tw))
    )
    Zc = calc.cases(
        "Zc",
        when(Af >= Aw, bf * (yp**2 + (tf - yp) ** 2) / 2 + Aw * ((ho + tf) / 2 - yp)),
        otherwise(tw * ((ho - yp) ** 2 + (yp - tf) ** 2) / 2 + Af * (yp - tf / 2)),
        about=Text("Plastic modulus", "Módulo plástico"),
    )
    return Sc, Zc
