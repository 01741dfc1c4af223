"""The expected strength of a steel, and the greatest yield stress of a member that yields."""

from typing import Annotated, NamedTuple

from nsr_xl.catalog.materials import steel_names
from nsr_xl.equations import Expr
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Number
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError
from nsr_xl.quantities.kinds import Choice, Reading
from nsr_xl.quantities.units import UnitSystem

TABLE = "Table F.3.1.4-1"


class Product(NamedTuple):
    """A block of the table: each grade's Ry and Rt."""

    name: Text
    grades: dict[str, tuple[float, float]]


ROLLED = Product(
    Text("rolled shapes and bars", "perfiles laminados y barras"),
    {
        "A36": (1.5, 1.2),
        "A1043-36": (1.3, 1.1),
        "A572-50": (1.1, 1.1),
        "A572-55": (1.1, 1.1),
        "A913-50": (1.1, 1.1),
        "A913-60": (1.1, 1.1),
        "A913-65": (1.1, 1.1),
        "A588": (1.1, 1.1),
        "A992": (1.1, 1.1),
        "A1011 HSLAS-55": (1.1, 1.1),
        "A1043-50": (1.2, 1.1),
        "A529-50": (1.2, 1.2),
        "A529-55": (1.1, 1.2),
    },
)
TUBES = Product(
    Text("hollow sections and pipes", "perfiles tubulares y tubería"),
    {"A500-B": (1.4, 1.3), "A500-C": (1.4, 1.3), "A501": (1.4, 1.3), "A53-B": (1.6, 1.2)},
)
PLATES = Product(
    Text("plates, and sections built from them", "placas y secciones armadas con ellas"),
    {
        "A36": (1.3, 1.2),
        "A1043-36": (1.3, 1.1),
        "A1011 HSLAS-50": (1.1, 1.1),
        "A572-42": (1.3, 1.0),
        "A572-50": (1.1, 1.2),
        "A572-55": (1.1, 1.2),
        "A588": (1.1, 1.2),
    },
)
_YIELDING = {"PAC-DMI": "brace", "PAC-DES": "brace", "PAE": "link"}
_UNLISTED = Text(
    "Table F.3.1.4-1 has no Ry or Rt for {steel}; other values need tests (F.3.1.4.2)",
    "la tabla F.3.1.4-1 no tiene Ry ni Rt para {steel}; otros valores exigen ensayos (F.3.1.4.2)",
)
_RY = Text("Expected over specified yield stress", "Fluencia esperada entre la especificada")
_RT = Text("Expected over specified tensile strength", "Rotura esperada entre la especificada")


class GradeChoice(Choice):
    """A grade of the table, in any spelling that the catalogue of steels reads."""

    def read(self, raw: object, units: UnitSystem) -> Reading:
        if not isinstance(raw, str) or not (names := steel_names(raw)):
            return super().read(raw, units)
        grade = names[0].removesuffix(" round").removesuffix(" rect")
        if grade not in self.words:
            raise InputError(_UNLISTED.format(steel=grade), OUT_OF_RANGE)
        return Reading(grade)

    @property
    def described(self) -> Text:
        return self.help


Grade = Annotated[
    str,
    GradeChoice(
        Text("A steel's name, such as A572-50", "Nombre del acero, como A572-50"),
        {grade: () for product in (ROLLED, TUBES, PLATES) for grade in product.grades},
    ),
]


@worksheet_function(
    "Ry of a section's steel: its expected yield stress over the specified one",
    "Ry del acero de una sección: su esfuerzo de fluencia esperado entre el especificado",
    editions=(NSR10,),
    example=("W18X50", "A992"),
)
def ry(calc: Calc, section: AnySection, steel: Grade) -> Number:
    return calc.step("Ry", _row(calc, _product(section), steel)[0], TABLE, _RY)


@worksheet_function(
    "Rt of a section's steel: its expected tensile strength over the specified one",
    "Rt del acero de una sección: su resistencia a la rotura esperada entre la especificada",
    editions=(NSR10,),
    example=("W18X50", "A992"),
)
def rt(calc: Calc, section: AnySection, steel: Grade) -> Number:
    return calc.step("Rt", _row(calc, _product(section), steel)[1], TABLE, _RT)


@worksheet_function(
    "Ry of a plate's steel", "Ry del acero de una placa", editions=(NSR10,), example=("A36",)
)
def ry_plate(calc: Calc, steel: Grade) -> Number:
    return calc.step("Ry", _row(calc, PLATES, steel)[0], TABLE, _RY)


@worksheet_function(
    "Rt of a plate's steel", "Rt del acero de una placa", editions=(NSR10,), example=("A36",)
)
def rt_plate(calc: Calc, steel: Grade) -> Number:
    return calc.step("Rt", _row(calc, PLATES, steel)[1], TABLE, _RT)


def require_yield_limit(calc: Calc, system: str, member: str, Fy: Expr) -> None:
    """`member` is a column, beam, brace or link. One that stays elastic has no limit."""
    if member == "column" and system not in ("PRM-DMI", "PRM-DMO"):
        most = 450
    elif system in _YIELDING and member != _YIELDING[system]:
        return
    else:
        most = 380 if system.endswith("DMI") else 345
    calc.require(
        Fy < (most + 0.5) * MPA,  # 3520 kgf/cm² is a rounding of 345 MPa
        f"the specified yield stress of this member cannot exceed {most} MPa without tests",
        f"la fluencia especificada de este miembro no puede superar {most} MPa sin ensayos",
        "F.3.1.4.1",
    )


def _product(section: Profile) -> Product:
    if section.welded:
        return PLATES
    return TUBES if section.shape in ("box", "tube") else ROLLED


def _row(calc: Calc, product: Product, steel: str) -> tuple[float, float]:
    if steel not in product.grades:
        listed = ", ".join(product.grades)
        calc.refuse(
            f"for {product.name.en}, Table F.3.1.4-1 lists only {listed}",
            f"para {product.name.es}, la tabla F.3.1.4-1 solo incluye {listed}",
            "steel",
        )
    return product.grades[steel]
