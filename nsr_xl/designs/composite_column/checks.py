"""A hollow section filled with concrete, or an I shape encased in it, under load and bending."""

from nsr_xl.designs.composite_column.bending import check_bending
from nsr_xl.designs.composite_column.compression import check_compression
from nsr_xl.designs.composite_column.inputs import Column, column_inputs
from nsr_xl.designs.composite_column.scope import state_scope
from nsr_xl.designs.composite_column.sketch import draw
from nsr_xl.designs.composite_column.transfer import check_transfer
from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts.editions import edition_has
from nsr_xl.equations import PI, minimum
from nsr_xl.provisions.composite.shear import composite_shear
from nsr_xl.provisions.shear.members import shear
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Composite column", "Columna compuesta"),
        (
            "A hollow section is filled with concrete. An I shape is encased in it.",
            "Un perfil tubular se rellena de concreto. Un perfil I se reviste de concreto.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    column = column_inputs(design)
    design.part("4", ("Compression", "Compresión"))
    strength = check_compression(design, column)
    design.part("5", ("Bending with compression", "Flexocompresión"))
    with design.only(abs(column.Mux) + abs(column.Muy) > 0):
        check_bending(design, column, strength.Pc)
    design.part("6", ("Shear", "Cortante"))
    with design.only(abs(column.Vu) > 0):
        _check_shear(design, column)
    design.part("7", ("Load transfer", "Transferencia de carga"))
    check_transfer(design, column, strength)
    design.figure(220, lambda drawing: draw(drawing, column))
    state_scope(design)
    return design


def _check_shear(design: Design, column: Column) -> None:
    steel = [
        design.result(
            f"Vc{axis}",
            (f"The steel alone, bent about {axis}", f"El acero solo, flexionado en {axis}"),
            Call(shear, column.section, column.Fy, axis=axis),
        )
        for axis in "xy"
    ]
    is_covered, Vu = edition_has(design, composite_shear), abs(column.Vu)
    with design.only(is_covered & column.is_encased):
        about = ("Count the ties and the concrete", "Contar los estribos y el concreto")
        counts = design.choice("shear_ties", about, {"yes": "sí", "no": "no"}, "no", optional=True)
    with design.only(~is_covered | ~column.is_encased | counts.is_("no")):
        design.check(("Shear", "Cortante"), Vu, minimum(*steel))
    with design.only(counts.is_("yes")):
        name = ("Shear, with the ties", "Cortante, con los estribos")
        design.check(name, Vu, minimum(*_with_ties(design, column)))


def _with_ties(design: Design, column: Column) -> list[Row]:
    """One closed tie, of the bars' steel, has two legs along either shear."""
    e, concrete = column.encasement, column.concrete
    Av = design.let("Av", ("Two legs of a tie", "Dos ramas de un estribo"), PI * e.dt**2 / 2)
    materials, ties = (column.section, column.Fy, concrete.fc), (Av, e.Fyr, e.st)
    return [
        design.result(
            f"Vt{axis}",
            (f"With the ties, bent about {axis}", f"Con los estribos, flexionado en {axis}"),
            Call(
                composite_shear,
                *materials,
                width,
                depth - e.to_bars,
                *ties,
                axis=axis,
                lightweight=concrete.lightweight,
            ),
        )
        for axis, width, depth in (("x", e.B, e.H), ("y", e.H, e.B))
    ]
