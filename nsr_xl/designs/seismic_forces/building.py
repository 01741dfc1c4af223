"""The structural system and the table of storeys."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row, measure
from nsr_xl.provisions.hazard.kinds import DRIFT, HEIGHT, WEIGHT
from nsr_xl.provisions.hazard.period import RESTRAINED
from nsr_xl.provisions.hazard.systems import (
    FIELD_WELDED,
    FLEXIBLE,
    IN_HEIGHT,
    IN_PLAN,
    R_ACROSS,
    REDUNDANT,
    SYSTEM,
    system_omega,
    system_r,
)
from nsr_xl.provisions.kinds import LOAD


class Frame(NamedTuple):
    system: Option
    plan: Option
    height: Option
    flexible: Option
    restrained: Option
    R: Row


class Storeys(NamedTuple):
    """The columns as typed, and their totals."""

    h: Row
    hp: Row
    W: Row
    live: Row
    centre: Row
    greatest: Row
    N: Row
    hn: Row
    total: Row


def describe_frame(design: Design) -> Frame:
    system = design.choice("system", SYSTEM.help, SYSTEM, "PRM-DES")
    plan = design.choice("in_plan", IN_PLAN.help, IN_PLAN, "none")
    height = design.choice("in_height", IN_HEIGHT.help, IN_HEIGHT, "none")
    redundant = design.flag("redundant", REDUNDANT, True)
    welded = design.flag("field_welded", FIELD_WELDED, True)
    flexible = design.flag("flexible", FLEXIBLE, False)
    restrained = design.flag("restrained", RESTRAINED, False)
    across = design.quantity("R_across", "R⊥", R_ACROSS.help, R_ACROSS, 0)
    R = design.result(
        "R",
        ("Energy dissipation coefficient", "Coeficiente de disipación de energía"),
        Call(system_r, system, plan, height, redundant, welded, R_across=across),
        steps=True,
    )
    design.warn(
        plan.is_("1bP") & redundant.is_("yes"),
        "Under DMO or DES, 1bP in a storey with over 35 % of the base shear rules out redundancy",
        "En DMO o DES, 1bP en un piso con más del 35 % del cortante basal excluye la redundancia",
    )
    design.result("Ω0", ("Overstrength", "Sobrerresistencia"), Call(system_omega, system, flexible))
    return Frame(system, plan, height, flexible, restrained, R)


def describe_storeys(design: Design) -> Storeys:
    design.note(
        "Type the levels on the sheet Storeys, from the top down. Each has the height and the "
        "drifts of the storey under it.",
        "Escriba los niveles en la hoja Pisos, de arriba abajo. Cada uno lleva la altura y las "
        "derivas del piso que tiene debajo.",
    )
    design.lines("level", ("Storeys", "Pisos"), ("Level", "Nivel"), ["N4", "N3", "N2", "N1"])
    h = design.column(
        "elevation",
        "h",
        ("Height above the base", "Altura sobre la base"),
        HEIGHT,
        ["14 m", "10.5 m", "7 m", "3.5 m"],
    )
    hp = design.column(
        "h_storey", "hp", ("Storey height", "Altura del piso"), HEIGHT, ["3.5 m"] * 4
    )
    W = design.column(
        "weight", "W", ("Seismic weight", "Peso sísmico"), WEIGHT, ["1200 kN", *["2000 kN"] * 3]
    )
    live = design.column(
        "live", "L", ("Live load", "Carga viva"), LOAD, ["200 kN", *["800 kN"] * 3]
    )
    centre = design.column(
        "drift_centre",
        "Δcm",
        ("Drift, centre of mass", "Deriva, centro de masa"),
        DRIFT,
        ["14 mm", "22 mm", "28 mm", "26 mm"],
    )
    greatest = design.column(
        "drift_greatest",
        "Δmax",
        ("Drift, worst column", "Deriva, peor columna"),
        DRIFT,
        ["15 mm", "24 mm", "31 mm", "29 mm"],
    )
    stacked = design.gather("Σhp", ("Storeys under it", "Pisos que tiene debajo"), "sum below", hp)
    design.require(
        abs(h - stacked) <= measure("20 mm"),
        "Levels go from the top down, each as high as the storeys under it",
        "Los niveles van de arriba abajo, cada uno a la altura de los pisos que tiene debajo",
    )
    design.require(centre > 0, "Every storey has its drift", "Cada piso tiene su deriva")
    N = design.gather("N", ("Number of storeys", "Número de pisos"), "count", hp)
    hn = design.gather("hn", ("Height of the building", "Altura de la edificación"), "max", h)
    total = design.gather("Wt", ("Seismic weight, in all", "Peso sísmico total"), "sum", W)
    return Storeys(h, hp, W, live, centre, greatest, N, hn, total)
