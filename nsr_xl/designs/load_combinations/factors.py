"""The tables of factors, as formulas of the sheet's rows."""

from nsr_xl.designs.model import Design, Row
from nsr_xl.designs.model.listings import Listed, Listing
from nsr_xl.equations import Operand
from nsr_xl.provisions.loads.combinations import EARTHQUAKE, Combination, Rules, combinations

_CASES = ("D", "L", "Lr", "W", "Ex", "Ey")
_HEADINGS = [("Name", "Nombre"), ("Equation", "Ecuación"), *((case, case) for case in _CASES)]


def list_factors(design: Design, fL: Row, fE: Row, amplified: Row, fV: Row) -> None:
    listed = combinations({case: case for case in _CASES}, Rules(R=1))

    def factors(combination: Combination, quake: Row, vertical: Operand = 0) -> list[Listed]:
        found: dict[str, Operand] = {**combination.factors}
        for case, factor in combination.factors.items():
            if case in EARTHQUAKE:
                found[case] = factor * quake
            elif (case, factor) == ("L", 1.0):
                found[case] = fL
        found["D"] += vertical
        return [combination.equation, *(found.get(case, 0) for case in _CASES)]

    seismic = [c for c in listed if "Ex" in c.factors]
    raised = [factors(c, amplified, sign * fV) for c in seismic for sign in (1, -1)]
    design.listings += [
        Listing(
            ("Factors", "Factores"),
            (
                "Ex and Ey are Fs, not divided by R. Repeat the rows with Lr for hail and for "
                "ponding, and those with W for each wind. NSR_COMBINATIONS lists your own cases.",
                "Ex y Ey son Fs, sin dividir por R. Repita las filas con Lr para granizo y "
                "empozamiento, y las de W para cada viento. NSR_COMBINATIONS lista sus casos.",
            ),
            _HEADINGS,
            [[f"U{number}", *factors(c, fE)] for number, c in enumerate(listed, 1)],
        ),
        Listing(
            ("Amplified", "Amplificadas"),
            (
                "With E = Ω0 Fs/R ± 0.5 Aa Fa D (A.3.3-2), only for what chapter F.3 asks.",
                "Con E = Ω0 Fs/R ± 0.5 Aa Fa D (A.3.3-2), solo para lo que pide el capítulo F.3.",
            ),
            _HEADINGS,
            [[f"A{number}", *row] for number, row in enumerate(raised, 1)],
        ),
    ]
