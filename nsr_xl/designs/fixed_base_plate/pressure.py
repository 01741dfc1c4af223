"""Sections 14.2.2 to 14.2.4 of the fixed base plate: its pressures, bearing and thickness."""

from typing import NamedTuple

from nsr_xl.designs.fixed_base_plate.base import Base
from nsr_xl.designs.model import Call, Check, Design, Row
from nsr_xl.designs.parts.words import AVAILABLE
from nsr_xl.equations import maximum
from nsr_xl.provisions.base_plates.elastic import (
    base_compressed_length,
    base_elastic_thickness,
    base_pressure,
)
from nsr_xl.provisions.base_plates.gussets import base_gusseted_thickness
from nsr_xl.provisions.base_plates.plate import SIDE, base_support_area
from nsr_xl.provisions.elements.bearing import concrete_bearing


class Contact(NamedTuple):
    """The pressures at the four corners, and the concrete's strength `Pc` under the plate."""

    fx: Row
    fy: Row
    fmin: Row
    fmax: Row
    A1: Row
    A2: Row
    Pc: Row
    pedestal: tuple[Row, Row]


def check_contact(design: Design, base: Base) -> Contact:
    design.part("14.2.2", ("Contact pressures", "Presiones de contacto"))
    call = Call(base_pressure, *base.plane)
    design.step(call, "fa", ("From the axial force", "Por carga axial"))
    design.step(call, "fbx", ("From Mux", "Por Mux"))
    design.step(call, "fby", ("From Muy", "Por Muy"))

    def at(corner: str, en: str, es: str) -> Row:
        return design.result(f"f{corner}", (en, es), Call(base_pressure, *base.plane, corner))

    fx = at("x", "Corner that only Mux presses", "Esquina que solo comprime Mux")
    fy = at("y", "Corner that only Muy presses", "Esquina que solo comprime Muy")
    fmin = at("min", "Least; tension is negative", "Mínima; la tensión es negativa")
    about = ("Peak pressure", "Presión máxima")
    fmax = design.result("fmax", about, call)
    design.compare("14.2.2", about, fmax, None)
    design.note(
        "A negative pressure raises a warning to confirm the bearing and the anchors. Parts "
        "A.1 and A.2 do that.",
        "Una presión negativa genera la advertencia de confirmar el apoyo y las anclas. Eso se "
        "hace en A.1 y A.2.",
    )
    return Contact(fx, fy, fmin, fmax, *_bearing(design, base, fmax))


def _bearing(design: Design, base: Base, fmax: Row) -> tuple[Row, Row, Row, tuple[Row, Row]]:
    N, B = base.N, base.B
    design.part("14.2.3", ("Bearing on the concrete", "Aplastamiento en apoyo de concreto"))
    Np = design.quantity(
        "N_pedestal", "Np", ("Pedestal: length", "Pedestal: largo"), SIDE, "140 cm"
    )
    Bp = design.quantity("B_pedestal", "Bp", ("Pedestal: width", "Pedestal: ancho"), SIDE, "80 cm")
    A1 = design.let("A1", ("Area of the plate", "Área de la placa"), N * B)
    about = (
        "Bearing load, from the peak pressure",
        "Carga de aplastamiento, con la presión máxima",
    )
    Pb = design.let("Pb", about, fmax * A1)

    def on(A2: Row, symbol: str, name: tuple[str, str]) -> tuple[Row, Check]:
        call = Call(concrete_bearing, base.fc, A1, A2)
        strength = design.result(symbol, AVAILABLE, call, ["Pp"])
        return strength, design.check(name, Pb, strength)

    A2 = design.let("A2,p", ("A2 as the whole pedestal", "A2 como todo el pedestal"), Np * Bp)
    _, whole = on(A2, "Pc,p", ("Bearing, whole pedestal", "Aplastamiento, todo el pedestal"))
    about = ("A2 as the similar area", "A2 como el área semejante")
    A2 = design.result("A2", about, Call(base_support_area, N, B, Np, Bp))
    Pc, similar = on(A2, "Pc", ("Bearing, similar area", "Aplastamiento, área semejante"))
    design.note(
        "The booklet appears to take the whole pedestal as A2. Its section 11 asks for the "
        "area geometrically similar to the plate, which is never larger, and so decides here.",
        "El fascículo parece tomar todo el pedestal como A2. Su sección 11 pide el área "
        "geométricamente semejante a la placa, que nunca es mayor y por eso rige aquí.",
    )
    for length, width, passes in ((85, 60, False), (140, 80, True)):
        size, trial = f"{length} × {width} cm", {Np: f"{length} cm", Bp: f"{width} cm"}
        about = (f"{size}, whole pedestal", f"{size}, todo el pedestal")
        design.compare("14.2.3", about, whole, passes, trial)
        about = (f"{size}, similar area", f"{size}, área semejante")
        design.compare("14.2.3", about, similar, passes, trial)
    return A1, A2, Pc, (Np, Bp)


def check_thickness(design: Design, base: Base, contact: Contact) -> Row:
    """Returns the cantilever along N."""
    column = (base.d, base.bf)
    design.part("14.2.4", ("Thickness of the base plate", "Espesor de placa base"))
    call = Call(base_elastic_thickness, *base.plane, *column, base.Fy)
    m = design.step(call, "m", ("Cantilever along N", "Voladizo a lo largo de N"))
    n = design.step(call, "n", ("Cantilever along B", "Voladizo a lo largo de B"))
    inner = design.step(call, "n'")
    about = ("To the point of no pressure", "Al punto de inflexión")
    design.result("c", about, Call(base_compressed_length, *base.plane))
    design.step(call, "fm", ("Pressure at the root of m", "Presión en el arranque de m"))
    design.step(call, "fn", ("Pressure at the root of n", "Presión en el arranque de n"))
    about = ("Thickness with no gussets", "Espesor sin cartabones")
    bare = design.result("tp", about, call, ["Mpl,m", "Mpl,n", "Mpl,n'", "Mpl"])
    design.compare("14.2.4", about, bare, None)
    with design.only(~base.has_gussets):
        design.check(("Plate with no gussets", "Placa sin cartabones"), bare, base.t, bare)
    with design.only(base.has_gussets):
        about = ("Overhang beyond the outer gusset", "Voladizo tras el último cartabón")
        beyond = design.let("ac", about, base.rods.Le + base.rods.s / 2)
        about = ("Longest cantilever left", "Mayor voladizo restante")
        a = design.let("a", about, maximum(beyond, n, inner))
        call = Call(base_gusseted_thickness, contact.fmax, a, base.Fy)
        design.step(call, "Mpl", ("Moment per unit width", "Momento por unidad de ancho"))
        about = ("Thickness with gussets", "Espesor con cartabones")
        needed = design.result("tp,s", about, call)
        design.check(("Plate with gussets", "Placa con cartabones"), needed, base.t, needed)
        design.compare("14.2.4", about, needed, None)
    return m
