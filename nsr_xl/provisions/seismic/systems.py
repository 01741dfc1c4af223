"""The seismic systems by name, and the arguments that the whole chapter shares."""

from typing import Annotated

from nsr_xl.equations import NUMBER, Expr
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.kinds import LOAD
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError
from nsr_xl.quantities.kinds import Choice, Reading
from nsr_xl.quantities.quantity import Quantity
from nsr_xl.quantities.typed import folded
from nsr_xl.quantities.units import UnitSystem

MOMENT_FRAMES = ("PRM-DMI", "PRM-DMO", "PRM-DES")
CONCENTRIC_FRAMES = ("PAC-DMI", "PAC-DES")

_UNCOVERED = {
    "PCD STMF": Text("special truss moment frames (F.3.5.4)", "cerchas dúctiles (F.3.5.4)"),
    "SCV SCV-DMI SCV-DES OCCS SCCS": Text(
        "cantilever columns (F.3.5.5, F.3.5.6)", "columnas en voladizo (F.3.5.5, F.3.5.6)"
    ),
    "PAPR BRBF BRB": Text(
        "buckling-restrained braces (F.3.6.4)", "riostras de pandeo restringido (F.3.6.4)"
    ),
    "MCA MCA-DES SPSW": Text("steel plate walls (F.3.6.5)", "muros de placa de acero (F.3.6.5)"),
    "PRMC PRMC-DMI PRMC-DMO PRMC-DES PRMC-PR C-OMF C-IMF C-SMF C-PRMF PACC PACC-DMI PACC-DES "
    "PAEC C-OBF C-SCBF C-EBF MCC MCC-DMI MCC-DES MCAC C-OSW C-SSW C-PSW composite compuesto": Text(
        "composite systems (F.3.7, F.3.8)", "sistemas compuestos (F.3.7, F.3.8)"
    ),
}
_REFUSED = {folded(name): what for names, what in _UNCOVERED.items() for name in names.split()}
_NOT_COVERED = Text("{what} are not covered", "no se cubren los sistemas de este tipo: {what}")


class SystemChoice(Choice):
    """A system of F.3. One that is in the code and not covered here is refused by its name."""

    def read(self, raw: object, units: UnitSystem) -> Reading:
        if isinstance(raw, str) and folded(raw) in _REFUSED:
            raise InputError(_NOT_COVERED.format(what=_REFUSED[folded(raw)]), OUT_OF_RANGE)
        return super().read(raw, units)


SYSTEM = SystemChoice(
    Text("Seismic system", "Sistema sísmico"),
    {
        "none": ("ninguno",),
        "PRM-DMI": ("PRM-DMI", "OMF"),
        "PRM-DMO": ("PRM-DMO", "IMF"),
        "PRM-DES": ("PRM-DES", "SMF"),
        "PAC-DMI": ("PAC-DMI", "OCBF"),
        "PAC-DES": ("PAC-DES", "SCBF"),
        "PAE": ("PAE", "PAE-DES", "EBF"),
    },
)
System = Annotated[str, SYSTEM]
Level = Annotated[
    str,
    Choice(Text("Ductility", "Ductilidad"), {"high": ("alta",), "moderate": ("moderada",)}),
]
YIELD_RATIO = Quantity(
    Text(
        "Expected over specified yield stress, from NSR_RY",
        "Esfuerzo de fluencia esperado entre el especificado, de NSR_RY",
    ),
    NUMBER,
    1,
    2,
)
YieldRatio = Annotated[Expr, YIELD_RATIO]
Compression = Annotated[
    Expr, LOAD.meaning("Required axial compression", "Compresión axial requerida")
]


def require_system(calc: Calc, system: str, *systems: str) -> None:
    if system not in systems:
        names = ", ".join(systems)
        calc.refuse(f"this clause is for {names}", f"este numeral es para {names}", "system")
