"""The force for which a connection is designed."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.model.rows import Words
from nsr_xl.provisions.elements.general import min_connection_force
from nsr_xl.provisions.kinds import LOAD


class Forces(NamedTuple):
    """The force as typed, which the member carries, and the connection's."""

    given: Row
    Ru: Row


def connection_force(
    design: Design, name: str, what: Words, default: str, *, assumed: bool = False
) -> Forces:
    """The input `name`, such as Pu, and it raised to the least that the edition designs for."""
    about = (
        f"{what[0]}: factored; service in ASD",
        f"{what[1]}: fuerza mayorada; de servicio en ASD",
    )
    given = design.quantity(name, name, about, LOAD, default, assumed=assumed)
    about = ("Design force of the connection", "Fuerza de diseño de la conexión")
    return Forces(given, design.result("Ru", about, Call(min_connection_force, given)))
