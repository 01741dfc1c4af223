"""The factored loads on a floor or a roof, and the factors for an analysis program."""

from nsr_xl.designs.load_combinations.factors import list_factors
from nsr_xl.designs.load_combinations.scope import state_scope
from nsr_xl.designs.load_combinations.sketch import draw
from nsr_xl.designs.model import AREA_LOAD, Call, Design, Row
from nsr_xl.designs.model.rows import Words
from nsr_xl.equations import maximum, otherwise, when
from nsr_xl.provisions.hazard.kinds import ACCELERATION, OVERSTRENGTH, R_FACTOR, SITE_FACTOR
from nsr_xl.provisions.loads.factored import (
    earthquake_factor,
    factored_load,
    factored_uplift,
    live_factor,
    vertical_factor,
)
from nsr_xl.provisions.loads.live import OCCUPANCIES, live_load
from nsr_xl.quantities.editions import NSR10


def describe() -> Design:
    design = Design(
        ("Load combinations", "Combinaciones de carga"),
        (
            "Factored loads on a floor or a roof, and the factors for an analysis program",
            "Cargas mayoradas de un piso o una cubierta, y factores para un programa de análisis",
        ),
        "NSR-10 kN-mm",
        editions=(NSR10,),
    )

    def load(name: str, symbol: str, about: Words, default: str) -> Row:
        return design.quantity(name, symbol, about, AREA_LOAD, default)

    design.part("1", ("Loads per unit area", "Cargas por unidad de área"))
    D = load("dead", "D", ("Dead", "Muerta"), "3.5 kN/m2")
    uses = {use: spanish for use, (spanish, _) in OCCUPANCIES.items()}
    use = design.choice("occupancy", ("Use", "Uso"), uses, "office")
    typed = load("live", "Lp", ("Live, as expected", "Viva, la esperada"), "0 kN/m2")
    with design.only(~use.is_("roof")):
        least = design.result("L0", ("Least live load", "Carga viva mínima"), Call(live_load, use))
        least.is_area_load = True
    L = design.let("L", ("Live", "Viva"), maximum(typed, least))
    Lr = load("roof_live", "Lr", ("Roof live", "Viva de cubierta"), "0 kN/m2")
    with design.only(use.is_("roof")):
        design.require(
            maximum(typed, Lr) > 0,
            "A roof has its live load, from Table B.4.2.1-2",
            "Una cubierta tiene su carga viva, según la Tabla B.4.2.1-2",
        )
    roof = maximum(
        Lr,
        load("hail", "G", ("Hail", "Granizo"), "0 kN/m2"),
        load("ponding", "Le", ("Ponding", "Empozamiento"), "0 kN/m2"),
    )
    design.note(
        "Wind is not calculated here. Type its pressures from chapter B.6, at strength level: its "
        "factor is 1.0, where older models have 1.6.",
        "Aquí no se calcula el viento. Escriba sus presiones según el capítulo B.6, a nivel de "
        "resistencia: su factor es 1.0, y en modelos antiguos era 1.6.",
    )
    down = load("wind_pressure", "Wp", ("Wind pressure", "Presión de viento"), "0 kN/m2")
    up = load("wind_suction", "Ws", ("Wind suction", "Succión de viento"), "0 kN/m2")
    about = ("Take 0.5 L where the use allows it", "Tomar 0.5 L si el uso lo permite")
    halved = design.flag("half_live", about, False).is_("yes") & ~use.is_("roof")
    with design.only(halved):
        about = ("Least factor for this use", "Menor factor para este uso")
        allowed = design.result("fL,min", about, Call(live_factor, use, L))
    about = ("Factor on L in combinations 3 to 5", "Factor de L en las combinaciones 3 a 5")
    fL = design.cases("fL", about, when(halved, allowed), otherwise(1))

    design.part("2", ("Factored loads per unit area", "Cargas mayoradas por unidad de área"))
    first = len(design.rows)
    about = ("Greatest factored load", "Mayor carga mayorada")
    qu = design.result("qu", about, Call(factored_load, D, L, roof, down, fL), steps=True)
    about = ("Least factored load; negative lifts", "Menor carga mayorada; negativa levanta")
    lightest = design.result("qu,min", about, Call(factored_uplift, D, up))
    for row in design.rows[first:]:
        row.is_area_load = True

    design.part("3", ("Earthquake", "Sismo"))
    R = design.quantity("R_system", "R", R_FACTOR.help, R_FACTOR, 6.3)
    omega = design.quantity("omega", "Ω0", OVERSTRENGTH.help, OVERSTRENGTH, 3)
    Aa = design.quantity("Aa_site", "Aa", ACCELERATION.help, ACCELERATION, 0.30)
    Fa = design.quantity("Fa_site", "Fa", SITE_FACTOR.help, SITE_FACTOR, 1.2)
    fE = design.result("fE", ("Factor on Fs", "Factor de Fs"), Call(earthquake_factor, R))
    about = ("Amplified factor on Fs", "Factor amplificado de Fs")
    amplified = design.result("fΩ", about, Call(earthquake_factor, R, omega))
    about = ("Vertical earthquake, over D", "Sismo vertical, sobre D")
    list_factors(
        design, fL, fE, amplified, design.result("fV", about, Call(vertical_factor, Aa, Fa))
    )

    design.figure(170, lambda drawing: draw(drawing, qu, lightest))
    state_scope(design)
    return design
