"""A first check to learn from, and a live example of every function."""

from nsr_xl.designs.model import Call, Curve, Design, Polyline
from nsr_xl.provisions.elements.shear import shear_yield
from nsr_xl.provisions.kinds import DISTANCE, LOAD, THICKNESS
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Function gallery", "Galería de funciones"),
        (
            "Choose the basis here. The next sheet shows every function, with its steps.",
            "Elija aquí la base. La hoja siguiente muestra cada función, con sus pasos.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    design.has_gallery = True

    design.part(
        "", ("A first check: a plate in shear", "Una primera verificación: placa a cortante")
    )
    Vu = design.quantity("Vu", "Vu", ("Required shear", "Cortante requerido"), LOAD, "250 kN")
    h = design.quantity("h_plate", "h", ("Depth", "Altura"), DISTANCE, "250 mm")
    t = design.quantity("t_plate", "t", ("Thickness", "Espesor"), THICKNESS, "10 mm")
    Fy, _ = design.steel("steel", ("Steel", "Acero"), "A36")
    Agv = design.let("Agv", ("Gross area in shear", "Área bruta a cortante"), h * t)
    available = ("Available strength", "Resistencia disponible")
    Vc = design.result("Vc", available, Call(shear_yield, Agv, Fy), steps=True)
    design.check(("Shear yielding", "Fluencia por cortante"), Vu, Vc)
    design.chart(
        ("Strength against thickness", "Resistencia según el espesor"),
        ("Thickness", "Espesor"),
        ("Shear", "Cortante"),
        Curve(available, t, Vc, t / 2, 2 * t, intervals=6),
        Polyline(("Required", "Requerido"), [(t, Vu)]),
    )

    design.assumes("The shear is uniform over the depth.", "El cortante es uniforme en la altura.")
    design.omits(
        "Every other limit state: this is an example, not a design.",
        "Los demás estados límite: esto es un ejemplo, no un diseño.",
    )
    return design
