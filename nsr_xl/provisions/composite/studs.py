"""Headed studs of composite beams, in a solid slab or on a deck."""

from typing import Annotated

from nsr_xl.equations import PI, Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite.materials import Lightweight, Modulus, usable_concrete
from nsr_xl.provisions.composite.slab import RibHeight, SlabThickness, require_rib_height
from nsr_xl.provisions.constants import INCH, MM, ONE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    COUNT,
    DISTANCE,
    THICKNESS,
    ConcreteStrength,
    Force,
    TensileStrength,
)
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice, Flag

Diameter = Annotated[
    Expr, DISTANCE.between(6, 32).meaning("Diameter of the shank", "Diámetro del vástago")
]
Deck = Annotated[
    str,
    Choice(
        Text(
            "The slab, or its ribs against the beam", "La losa, o sus nervaduras respecto a la viga"
        ),
        {
            "solid": ("maciza",),
            "perpendicular": ("perpendicular",),
            "parallel": ("paralela", "paralelo"),
        },
    ),
]
RibWidth = Annotated[
    Expr,
    DISTANCE.between(10, 2000).meaning(
        "Mean width of a rib, but no more than its clear width at the top of the deck",
        "Ancho medio de la nervadura, sin superar su ancho libre en lo alto del tablero",
    ),
]
StudLength = Annotated[
    Expr,
    DISTANCE.between(25, 500).meaning(
        "Installed length of the stud", "Longitud instalada del espigo"
    ),
]
PerRib = Annotated[
    Expr,
    COUNT.between(1, 10).meaning(
        "Studs in a rib or a row across; 1 by default",
        "Espigos por nervadura o hilera; 1 por omisión",
    ),
]
Strong = Annotated[
    bool,
    Flag(
        Text(
            "TRUE in the strong position: 50 mm or more from the shank to the rib's side, at "
            "mid-height and where the stud pushes (e_mid-ht)",
            "VERDADERO en posición fuerte: 50 mm o más del vástago al costado de la nervadura, a "
            "media altura y hacia donde empuja el espigo (e_mid-ht)",
        )
    ),
]
Flange = Annotated[
    Expr,
    THICKNESS.meaning(
        "Flange thickness; leave out over the web", "Espesor del patín; omítalo sobre el alma"
    ),
]

DECK_COVER = 0.5 * INCH  # which NSR-10 rounds to 13 mm
SIDE_COVER = 25 * MM
STUD = Text("Shear of one stud", "Cortante de un espigo")


@worksheet_function(
    "Nominal strength of one headed stud in a solid slab or on a deck",
    "Resistencia nominal de un espigo con cabeza en losa maciza o sobre tablero metálico",
    editions=ALL,
    example=("19 mm", "28 MPa", "25000 MPa", "450 MPa"),
)
def stud(
    calc: Calc,
    d: Diameter,
    fc: ConcreteStrength,
    Ec: Modulus,
    Fu: TensileStrength,
    *,
    deck: Deck = "solid",
    h_rib: RibHeight = ZERO,
    w_rib: RibWidth | None = None,
    Hs: StudLength | None = None,
    per_rib: PerRib = ONE,
    strong: Strong = False,
    tf: Flange | None = None,
    lightweight: Lightweight = False,
    t_slab: SlabThickness | None = None,
) -> Force:
    fc = usable_concrete(calc, fc, lightweight)
    require_proportions(calc, d, Hs, tf)
    clause = calc.by(nsr98="F.2-55", nsr10="F.2.9.8-1", imca="AISC 360-10 I8-1")
    Asc = calc.step("Asc", PI * d**2 / 4, clause)
    concrete, steel = 0.5 * Asc * sqrt(fc * Ec), Asc * Fu
    # NSR-98 lowers the concrete's strength for the ribs; the later editions, the stud's own.
    by_position = calc.by(nsr98=False, nsr10=True, imca=True)
    if strong and not (by_position and deck == "perpendicular"):
        calc.note("The strong position changes nothing here", "La posición fuerte no influye aquí")
    if deck == "solid":
        calc.require(
            h_rib <= 0,
            "with ribs, give their direction in deck",
            "indique en deck la dirección de las nervaduras",
        )
        if w_rib is not None:
            calc.refuse("a solid slab has no ribs", "una losa maciza no tiene nervaduras", "w_rib")
    elif w_rib is None or Hs is None:
        calc.refuse("a deck needs h_rib, w_rib and Hs", "un tablero requiere h_rib, w_rib y Hs")
    else:
        _require_deck(calc, deck, d, h_rib, w_rib, Hs, per_rib)
        if not by_position:
            concrete = _rib_factor(calc, deck, h_rib, w_rib, Hs, per_rib) * concrete
    if t_slab is not None:
        _require_cover(calc, deck, Hs, h_rib + t_slab)
    if by_position:
        steel = _group_and_position(calc, deck, h_rib, w_rib, per_rib, strong) * steel
    return calc.least(
        "Qn",
        calc.step(
            "Qn,c", concrete, clause, Text("Concrete around the stud", "Concreto junto al espigo")
        ),
        calc.step("Qn,s", steel, clause, STUD),
    )


def require_proportions(calc: Calc, d: Expr, Hs: Expr | None, tf: Expr | None) -> None:
    length = calc.by(nsr98="F.2.9.5.1", nsr10="F.2.9.8.2", imca="AISC 360-10 I8.2")
    if Hs is None:
        calc.note(
            "The stud is taken to be 4 d or longer", "Se supone un espigo de 4 d o más", length
        )
    else:
        calc.require(
            Hs >= 4 * d, "the stud is shorter than 4 d", "el espigo mide menos de 4 d", length
        )
    require_flange(calc, d, tf)


def require_flange(calc: Calc, d: Expr, tf: Expr | None) -> None:
    flange = calc.by(nsr98="F.2.9.5.6", nsr10="F.2.9.8.1", imca="AISC 360-10 I8.1")
    if tf is None:
        calc.note(
            "Off the web, d may not exceed 2.5 tf",
            "Fuera del alma, d no debe superar 2.5 tf",
            flange,
        )
    else:
        calc.require(d <= 2.5 * tf, "d exceeds 2.5 tf", "d supera 2.5 tf", flange)


def _require_deck(calc: Calc, deck: str, d: Expr, hr: Expr, wr: Expr, Hs: Expr, n: Expr) -> None:
    clause = calc.by(nsr98="F.2.9.3.5", nsr10="F.2.9.3.2.3", imca="AISC 360-10 I3.2c")
    calc.require(hr > 0, "a deck needs h_rib", "un tablero requiere h_rib")
    require_rib_height(calc, hr)
    calc.require(
        d <= 19.1 * MM,
        "studs on a deck may not exceed 19 mm",
        "sobre tablero, el máximo es 19 mm",
        clause,
    )
    calc.require(
        wr >= 50 * MM, "the rib is under 50 mm wide", "la nervadura mide menos de 50 mm", clause
    )
    calc.require(
        Hs >= hr + 38 * MM,
        "the stud must rise 38 mm above the deck",
        "el espigo debe sobresalir 38 mm del tablero",
        clause,
    )
    anchor = Text("Anchor the deck at 450 mm or less", "Ancle el tablero cada 450 mm o menos")
    cover_too = Text(
        "Cover the stud with 13 mm of concrete, and anchor the deck at 460 mm or less",
        "Recubra el espigo con 13 mm de concreto y ancle el tablero cada 460 mm o menos",
    )
    detailing = calc.by(nsr98=anchor, nsr10=cover_too, imca=cover_too)
    calc.note(detailing.en, detailing.es, clause)
    if deck == "parallel":
        wide = (hr < 38 * MM) | (wr >= 50 * MM + 4 * d * (n - 1))
        calc.require(
            wide,
            "the rib is too narrow for these studs",
            "la nervadura es angosta para estos espigos",
            clause,
        )


def _require_cover(calc: Calc, deck: str, Hs: Expr | None, depth: Expr) -> None:
    if Hs is None:
        calc.refuse(
            "needs Hs, to check the stud's cover",
            "requiere Hs para revisar el recubrimiento",
            "t_slab",
        )
    calc.require(Hs <= depth, "the stud stands out of the slab", "el espigo sobresale de la losa")
    clause = calc.by(nsr98=None, nsr10="F.2.9.3.2.3", imca="AISC 360-10 I3.2c")
    if clause and deck != "solid":
        calc.require(
            Hs + DECK_COVER <= depth,
            "a stud on a deck needs 13 mm of concrete over it",
            "un espigo sobre tablero requiere 13 mm de concreto encima",
            clause,
        )


def _rib_factor(calc: Calc, deck: str, hr: Expr, wr: Expr, Hs: Expr, n: Expr) -> Step:
    shape = wr / hr * (calc.step("Hs,e", minimum(Hs, hr + 75 * MM), "F.2.9.3.5(a)") / hr - 1)
    if deck == "perpendicular":
        return calc.step("R", minimum(0.85 / sqrt(minimum(n, 3)) * shape, 1), "F.2-53")
    return calc.cases(
        "R", when(wr / hr < 1.5, minimum(0.6 * shape, 1), "F.2-54"), otherwise(1, "F.2.9.3.5(b)")
    )


def _group_and_position(
    calc: Calc, deck: str, hr: Expr, wr: Expr | None, n: Expr, strong: bool
) -> Expr:
    clause = calc.by(nsr10="F.2.9.8.2.1", imca="AISC 360-10 I8.2a")
    cases = []
    if deck == "perpendicular":
        cases = [when(n >= 3, 0.70, clause), when(n >= 2, 0.85, clause)]
    elif wr is not None:
        cases = [when(wr / hr < 1.5, 0.85, clause)]
    Rg = calc.cases("Rg", *cases, otherwise(1.0, clause))
    return Rg * calc.step("Rp", 0.6 if deck == "perpendicular" and not strong else 0.75, clause)
