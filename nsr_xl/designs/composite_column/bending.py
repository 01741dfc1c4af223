"""The composite column in bending with compression."""

from nsr_xl.designs.composite_column.inputs import Column
from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.parts.editions import edition_has
from nsr_xl.equations import otherwise, when
from nsr_xl.provisions.composite.bending import (
    composite_beam_column_moment,
    encased_flexure,
    encased_plastic_flexure,
)
from nsr_xl.provisions.composite.filled_bending import filled_flexure
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.interaction.beam_columns import interaction
from nsr_xl.provisions.kinds import SPAN


def check_bending(design: Design, column: Column, Pc: Row) -> None:
    has_transition = edition_has(design, composite_beam_column_moment)
    with design.only(has_transition & ~column.is_encased):
        Lb = design.quantity(
            "Lb", "Lb", ("Unbraced length", "Longitud no arriostrada"), SPAN, "4 m"
        )
    with design.only(~has_transition & column.is_encased):
        about = ("Connectors all along the steel core", "Conectores en todo el núcleo de acero")
        connectors = design.flag("connectors", about, False)
    Mcx, Mcy = (_available_moment(design, column, axis, Pc, Lb, connectors) for axis in "xy")
    call = Call(interaction, column.Pu, Pc, column.Mux, Mcx, column.Muy, Mcy)
    ratio = design.result("r", ("Interaction", "Interacción"), call, ["rP", "rM"])
    design.check(("Compression and bending", "Flexocompresión"), ratio, 1)


def _available_moment(
    design: Design, column: Column, axis: str, Pc: Row, Lb: Row, connectors: Option
) -> Row:
    """NSR-98 has a transition, from the steel's moment to the composite section's as Pu grows."""
    e, fc, light = column.encasement, column.concrete.fc, column.concrete.lightweight
    steel = (column.section, column.Fy)
    has_transition = edition_has(design, composite_beam_column_moment)

    def row(tag: str, en: str, es: str, call: Call) -> Row:
        return design.result(f"M{tag},{axis}", (f"{en}, {axis}", f"{es}, {axis}"), call)

    def transition(tag: str, beam: Row, plastic: Row) -> Row:
        call = Call(composite_beam_column_moment, column.Pu, Pc, beam, plastic)
        return row(tag, "At this axial force", "Con esta fuerza axial", call)

    with design.only(~column.is_encased):
        call = Call(filled_flexure, *steel, fc, axis=axis, lightweight=light)
        design.step(call, "Mn", ("Nominal, if filled", "Nominal, si es rellena"))
        filled = row("f", "Filled section", "Sección rellena", call)
        with design.only(has_transition):
            tube = row("t", "The tube alone", "El tubo solo", Call(flexure, *steel, Lb, axis=axis))
            towards_filled = transition("tf", tube, filled)
    with design.only(column.is_encased):
        call = Call(encased_flexure, *steel, axis=axis)
        core = row("s", "The steel core alone", "El núcleo de acero solo", call)
        with design.only(has_transition | connectors.is_("yes")):
            whole = (*steel, fc, e.B, e.H, e.Asr, e.Fyr, e.to_bars)
            call = Call(encased_plastic_flexure, *whole, axis=axis, lightweight=light)
            plastic = row("e", "Encased section", "Sección revestida", call)
        with design.only(has_transition):
            towards_encased = transition("se", core, plastic)
    return design.cases(
        f"Mc{axis}",
        (f"Available moment, {axis}", f"Momento disponible, {axis}"),
        when(has_transition & column.is_encased, towards_encased),
        when(has_transition, towards_filled),
        when(connectors.is_("yes"), plastic),
        when(column.is_encased, core),
        otherwise(filled),
    )
