"""One bay of a flat roof against ponding: by its stiffness alone, or by stress indices."""

from nsr_xl.designs.model import Call, Design, Polyline, Row
from nsr_xl.designs.parts.editions import edition_has
from nsr_xl.designs.roof_ponding.bay import INERTIA, PRIMARY, SECONDARY, Bay, Member, bay_inputs
from nsr_xl.designs.roof_ponding.scope import state_scope
from nsr_xl.designs.roof_ponding.sketch import draw
from nsr_xl.provisions.kinds import PRESSURE
from nsr_xl.provisions.serviceability.ponding import (
    C_LIMIT,
    CS_WEIGHT,
    ponding_deck_inertia,
    ponding_ratio,
    ponding_required_index,
    ponding_stability,
    ponding_stress_index,
    ponding_stress_limit,
)
from nsr_xl.quantities.editions import ALL

PROCEDURES = {"simplified": "simplificado", "stress index": "índice de esfuerzo"}


def describe() -> Design:
    design = Design(
        ("Roof ponding", "Empozamiento en cubiertas"),
        (
            "One bay of a flat roof: primary members, secondary members and deck.",
            "Un vano de cubierta plana: miembros principales, secundarios y tablero.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    design.part("1", ("The bay", "El vano"))
    about = ("Procedure (NSR-98: simplified)", "Procedimiento (NSR-98: simplificado)")
    procedure = design.choice("procedure", about, PROCEDURES, "simplified")
    design.require(
        procedure.is_("simplified") | edition_has(design, ponding_required_index),
        "NSR-98's alternative method is not covered",
        "No se cubre el método alterno de la NSR-98",
    )
    bay = bay_inputs(design)

    design.part("4", ("Simplified procedure", "Procedimiento simplificado"))
    with design.only(procedure.is_("simplified")):
        call = Call(ponding_ratio, bay.Cp, bay.Cs)
        design.step(call, "C", ("Flexibility of the bay", "Flexibilidad del vano"))
        ratio = design.result("r", ("Against its limit", "Respecto a su límite"), call)
        design.check(("Stiffness of the framing", "Rigidez de la estructura"), ratio, 1)

    design.part("5", ("Stress indices", "Índices de esfuerzo"))
    with design.only(procedure.is_("stress index")):
        about = ("At 1, the sag has no bound", "Con 1, la flecha no tiene límite")
        k = design.result("k", about, Call(ponding_stability, bay.Cp, bay.Cs))
        # The indices exist only below 1. The margin leaves no k at which nothing is checked.
        design.at_most(("Stability of the bay", "Estabilidad del vano"), k, 0.99)
        with design.only(bay.has_girders):
            _check_stress(design, bay, PRIMARY, k)
        _check_stress(design, bay, SECONDARY, k)

    design.part("6", ("Deck", "Tablero"))
    _check_deck(design, bay)
    _chart(design, bay)
    design.figure(220, lambda drawing: draw(drawing, bay))
    state_scope(design)
    return design


def _check_stress(design: Design, bay: Bay, member: Member, k: Row) -> None:
    word, tag, en, es, _ = member
    Fy = design.steel(f"steel_{word}", (f"{en}: steel", f"{es}: acero"), "A572-50", tag).Fy
    about = ("Dead + rain or hail, unfactored", "Muerta + lluvia o granizo, sin mayorar")
    fo = design.quantity(f"fo_{word}", f"fo{tag}", about, PRESSURE.between(10, 1000), "150 MPa")
    about = ("Greatest stress", "Esfuerzo máximo")
    limit = design.result(f"f{tag},max", about, Call(ponding_stress_limit, Fy))
    with design.only(fo < limit):
        call = Call(ponding_stress_index, Fy, fo)
        design.result(f"U{tag}", ("Index available", "Índice disponible"), call)
    with design.only(k < 0.999):
        call = Call(ponding_required_index, bay.Cp, bay.Cs, word)
        design.step(call, "αp", ("Amplification, primary", "Amplificación, principales"))
        design.step(call, "αs", ("Amplification, secondary", "Amplificación, secundarios"))
        needed = design.result(f"U{tag},req", ("Index required", "Índice requerido"), call)
        # The same test as U ≥ U,req, but it keeps a ratio where the member has no reserve.
        about = ("Stress after ponding", "Esfuerzo con empozamiento")
        f = design.let(f"f{tag}", about, fo * (1 + needed))
        design.check((f"{en}: stress", f"{es}: esfuerzo"), f, limit)


def _check_deck(design: Design, bay: Bay) -> None:
    about = (
        "A steel deck spans between secondary members",
        "Hay tablero metálico sobre los secundarios",
    )
    with design.only(design.flag("deck", about, True).is_("yes")):
        about = ("Inertia of 1 m of its width", "Inercia de 1 m de ancho")
        Id = design.quantity("I_deck", "Id", about, INERTIA.between(1e3, 1e8), "20 cm4")
        call = Call(ponding_deck_inertia, bay.S)
        least = design.result("Id,min", ("Least, for 1 m", "Mínima, para 1 m"), call)
        design.check(("Stiffness of the deck", "Rigidez del tablero"), least, Id, least)


def _chart(design: Design, bay: Bay) -> None:
    design.chart(
        ("Flexibility of the bay", "Flexibilidad del vano"),
        ("Primary members, Cp", "Miembros principales, Cp"),
        ("Secondary members, Cs", "Miembros secundarios, Cs"),
        Polyline(
            ("Limit of the simplified procedure", "Límite del procedimiento simplificado"),
            [(0, C_LIMIT / CS_WEIGHT), (C_LIMIT, 0)],
        ),
        Polyline(("This bay", "Este vano"), [(bay.Cp, bay.Cs)]),
    )
