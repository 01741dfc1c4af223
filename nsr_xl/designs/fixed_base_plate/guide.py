"""An addition to the fixed base plate: AISC Design Guide 1, and the chart of pressures."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from nsr_xl.designs.fixed_base_plate.base import Base
from nsr_xl.designs.fixed_base_plate.pressure import Contact
from nsr_xl.designs.model import Call, Design, Polyline, Row
from nsr_xl.provisions.base_plates.design_guide import base_plate_max_moment, base_plate_thickness


class Block(NamedTuple):
    """A pressure `fp` over the length `Y`, with a tension `T` in the far row of rods."""

    Mmax: Row
    Y: Row
    fp: Row
    T: Row


@contextmanager
def in_equilibrium(design: Design, base: Base, contact: Contact, Mmax: Row) -> Iterator[None]:
    """Without it the guide has no forces to give, and a check of the bearing has failed."""
    with design.only(base.Pu < contact.Pc), design.only(abs(base.Mx) <= Mmax):
        yield


def check_by_guide(design: Design, base: Base, contact: Contact) -> Block:
    title = ("The same base by AISC Design Guide 1", "La misma base según la Guía 1 del AISC")
    design.part("A.1", title, addition=True)
    design.note(
        "The booklet's plane of pressure pulls on the concrete. The guide puts a uniform block "
        "under one end and the tension in the far row of rods. It takes Mux alone.",
        "La escuadría del fascículo supone tensión en el concreto. La guía pone un bloque "
        "uniforme bajo un extremo y la tensión en la fila opuesta de anclas. Solo toma Mux.",
    )
    plate = (base.N, base.B, base.rods.f, base.fc)
    with design.only(base.Pu < contact.Pc):
        call = Call(base_plate_max_moment, base.Pu, *plate, contact.A2)
        design.step(call, "fp,max")
        design.step(call, "qmax", ("The same, per unit length", "Ídem, por unidad de longitud"))
        about = ("Greatest moment in equilibrium", "Mayor momento en equilibrio")
        Mmax = design.result("Mmax", about, call)
        name = ("Guide 1: bearing under Mux", "Guía 1: apoyo bajo Mux")
        design.check(name, abs(base.Mx), Mmax)
    with in_equilibrium(design, base, contact, Mmax):
        loaded = (base.Pu, base.Mx, *plate)
        call = Call(base_plate_thickness, *loaded, base.d, base.bf, base.tf, base.Fy, contact.A2)
        design.step(call, "Mcrit")
        Y, fp, T = (design.step(call, symbol) for symbol in ("Y", "fp", "T"))
        about = ("Thickness with no gussets", "Espesor sin cartabones")
        bare = design.result("tp,G", about, call, ["λn'", "l", "tp,c", "x", "tp,t"])
        with design.only(~base.has_gussets):
            name = ("Guide 1: plate with no gussets", "Guía 1: placa sin cartabones")
            design.check(name, bare, base.t, bare)
    _chart(design, base.N, contact, Y, fp)
    return Block(Mmax, Y, fp, T)


def _chart(design: Design, N: Row, contact: Contact, Y: Row, fp: Row) -> None:
    limit = contact.Pc / contact.A1
    design.chart(
        ("Pressure under the plate", "Presión bajo la placa"),
        ("Distance along N", "Distancia a lo largo de N"),
        ("Pressure", "Presión"),
        Polyline(("Guide 1", "Guía 1"), [(0, fp), (Y, fp), (Y, 0), (N, 0)]),
        Polyline(
            ("Booklet, one edge", "Fascículo, un borde"), [(0, contact.fmax), (N, contact.fy)]
        ),
        Polyline(
            ("Booklet, the other", "Fascículo, el otro"), [(0, contact.fx), (N, contact.fmin)]
        ),
        Polyline(("Available", "Disponible"), [(0, limit), (N, limit)]),
    )
