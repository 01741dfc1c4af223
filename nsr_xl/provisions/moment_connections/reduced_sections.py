"""A beam whose flanges are trimmed by circular cuts, so that it hinges away from the column."""

from typing import Annotated

from nsr_xl.catalog.materials import tensile_strength, yield_stress
from nsr_xl.equations import LENGTH, STRESS, Expr, Step, const, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, Length, Moment, YieldStress
from nsr_xl.provisions.moment_connections.hinges import PHI_DUCTILE, probable_moment
from nsr_xl.provisions.moment_connections.members import require_equal_flanges
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.seismic.materials import Grade, ry
from nsr_xl.provisions.seismic.systems import YieldRatio
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice

CutDepth = Annotated[
    Expr,
    DISTANCE.meaning("Depth of each cut, at its middle", "Profundidad de cada corte, en su centro"),
]
CutDimension = Annotated[
    str,
    Choice(
        Text(
            "From the face to the cut (a), the cut's length (b), or its depth (c)",
            "De la cara al corte (a), la longitud del corte (b) o su profundidad (c)",
        ),
        {"a": ("a",), "b": ("b",), "c": ("c",)},
    ),
]
Bound = Annotated[
    str,
    Choice(Text("Which limit", "Cuál límite"), {"least": ("mínimo",), "greatest": ("máximo",)}),
]
Modulus = Annotated[Step, Result(LENGTH**3)]

_PROCEDURE = "AISC 358-16 5.8"
# a and c over the flange's width, and b over the beam's depth.
_RANGES = {"a": (0.5, 0.75), "b": (0.65, 0.85), "c": (0.1, 0.25)}


@worksheet_function(
    "Least or greatest dimension of the cuts of a reduced beam section (RBS)",
    "Dimensión mínima o máxima de los cortes de una viga de sección reducida (RBS)",
    editions=(NSR10,),
    example=("W24X76", "c", "greatest"),
)
def rbs_limit(calc: Calc, section: AnySection, dimension: CutDimension, bound: Bound) -> Length:
    require_equal_flanges(calc, section)
    share = _RANGES[dimension][bound == "greatest"]
    limit = share * (section.d if dimension == "b" else section.bf)
    return calc.step("limit", limit, _PROCEDURE, Text("Limit of the cut", "Límite del corte"))


@worksheet_function(
    "Plastic modulus at the middle of a reduced beam section (RBS)",
    "Módulo plástico en el centro de una viga de sección reducida (RBS)",
    editions=(NSR10,),
    example=("W24X76", "50 mm"),
)
def rbs_modulus(calc: Calc, section: AnySection, c: CutDepth) -> Modulus:
    require_equal_flanges(calc, section)
    calc.require(
        2 * c < section.bf - section.tw,
        "the cuts cannot reach the web",
        "los cortes no pueden llegar al alma",
    )
    Z = section.Zx - 2 * c * section.tf * (section.d - section.tf)
    about = Text("Plastic modulus at the cut", "Módulo plástico en el corte")
    return calc.step("ZRBS", Z, _PROCEDURE, about)


@worksheet_function(
    "Probable moment Mpr at a reduced beam section (RBS) with cuts of depth c",
    "Momento probable Mpr en una viga de sección reducida (RBS) con cortes de profundidad c",
    editions=(NSR10,),
    example=("W24X76", "A992", "50 mm"),
)
def rbs_moment(calc: Calc, section: AnySection, steel: Grade, c: CutDepth) -> Moment:
    Z = rbs_modulus(calc, section, c)
    least, most = _RANGES["c"]
    calc.require(
        (c >= least * section.bf) & (c <= most * section.bf),
        "a prequalified cut is from 0.1 to 0.25 of the flange's width deep",
        "un corte precalificado tiene una profundidad de 0.1 a 0.25 del ancho de la aleta",
        _PROCEDURE,
    )
    Ry = ry(calc, section, steel)
    Fy, Fu = yield_stress(steel), tensile_strength(steel)
    if Fy is None or Fu is None:
        calc.refuse(
            "this steel's strengths are not in the catalogue: use NSR_PROBABLE_MOMENT",
            "las resistencias de este acero no están en el catálogo: use NSR_PROBABLE_MOMENT",
            "steel",
        )
    return probable_moment(calc, Z, const(Fy, STRESS, "Fy"), const(Fu, STRESS, "Fu"), Ry)


@worksheet_function(
    "Greatest probable moment at the column's face of a reduced beam section (RBS)",
    "Momento probable máximo en la cara de la columna de una viga de sección reducida (RBS)",
    editions=(NSR10,),
    example=("W24X76", "A992", 1.1),
)
def rbs_face_moment(calc: Calc, section: AnySection, Fy: YieldStress, Ry: YieldRatio) -> Moment:
    require_equal_flanges(calc, section)
    about = Text("Expected plastic moment", "Momento plástico esperado")
    Mpe = calc.step("Mpe", Ry * Fy * section.Zx, _PROCEDURE, about)
    return calc.available(Mpe, phi=PHI_DUCTILE, omega=1.5)


@worksheet_function(
    "Flexural strength at the middle of a compact, braced reduced beam section (RBS)",
    "Resistencia a flexión en el centro de una viga de sección reducida (RBS), compacta y "
    "arriostrada",
    editions=(NSR10,),
    example=("W24X76", "A992", "50 mm"),
)
def rbs_flexure(calc: Calc, section: AnySection, Fy: YieldStress, c: CutDepth) -> Moment:
    Z, root = rbs_modulus(calc, section, c), sqrt(calc.E / Fy)
    calc.require(
        (section.bf / (2 * section.tf) <= 0.38 * root) & (section.h / section.tw <= 3.76 * root),
        "a reduced section needs a compact beam",
        "una sección reducida requiere una viga compacta",
    )
    about = Text("Yielding at the cut", "Fluencia en el corte")
    return calc.available(calc.step("Mn", Fy * Z, "F.2.6.2-1", about), phi=0.90, omega=1.67)
