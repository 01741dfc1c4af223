"""A beam bent about x: flexure with Cb, shear and deflection."""

from nsr_xl.designs.beam.deflection import check_deflection
from nsr_xl.designs.beam.gradient import Gradient, moment_gradient
from nsr_xl.designs.beam.inputs import ROUNDING, Beam, beam_inputs
from nsr_xl.designs.beam.scope import state_scope
from nsr_xl.designs.beam.sketch import draw
from nsr_xl.designs.model import Call, Curve, Design, Option, Polyline, Row
from nsr_xl.designs.parts import frame_members as frame
from nsr_xl.designs.parts.seismic_member import Bent, check_seismic_member
from nsr_xl.designs.parts.words import AVAILABLE
from nsr_xl.equations import Expr, maximum
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.shear.members import shear
from nsr_xl.quantities.editions import ALL

SIDES = {"either": "cualquiera", "top": "superior", "bottom": "inferior"}
# Under loads of one sense, no segment of a simple span falls faster than straight to zero. Its Cb
# is then 1.67, or 1.75 by the older formula of the end moments.
_STEEPEST = 1.75


def describe() -> Design:
    design = Design(
        ("Beam", "Viga"),
        (
            "Bending about x, with lateral and local buckling; shear; and deflection.",
            "Flexión respecto a x, con pandeo lateral y local; cortante y deflexión.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    design.part("1", ("Member and forces", "Miembro y fuerzas"))
    beam = beam_inputs(design)

    design.part("2", ("Moment gradient", "Gradiente de momento"))
    gradient = moment_gradient(design, beam)

    design.part("3", ("Flexure", "Flexión"))
    _check_flexure(design, beam, gradient)

    design.part("4", ("Shear", "Cortante"))
    call = Call(shear, *beam.member)
    frame.show(design, call, "h/tw Aw Cv Vn")
    design.check(("Shear", "Cortante"), beam.Vu, design.result("Vc", AVAILABLE, call))

    design.part("5", ("Deflection under service load", "Deflexión bajo carga de servicio"))
    loads = check_deflection(design, beam)

    check_seismic_member(design, "6", beam.member, bent=Bent(beam.Lb, beam.Vu))

    design.figure(230, lambda drawing: draw(drawing, beam, gradient, loads))
    state_scope(design)
    return design


def _check_flexure(design: Design, beam: Beam, gradient: Gradient) -> None:
    section, side = beam.member.section, _compressed_side(design, gradient)
    for key in ("Zx", "Sx", "ry", "J"):
        design.dimension(section, key)
    with design.only(section.is_("I", "channel")):
        for key in ("rts", "ho"):
            design.dimension(section, key)
    call = Call(flexure, *beam.member, beam.Lb, gradient.Cb, side=side)
    frame.show(design, call, "λf λpf λrf λw λpw λrw Mp Lp Lr")
    frame.show(design, call, "Mn,yield Mn,ltb Mn,flb Mn,wlb Mn")
    Mc = design.result("Mc", AVAILABLE, call)
    design.check(("Flexure", "Flexión"), beam.Mu, Mc)

    uniform = Call(flexure, *beam.member, beam.Lb, side=side)
    # A diagram whose peak is not Mux may be another load's, and so cannot decide a pass.
    is_foreign = abs(gradient.moments[0]) < ROUNDING * beam.Mu
    with design.only(gradient.has_diagram), design.only(is_foreign & (beam.Mu <= Mc)):
        about = ("With Cb = 1, since Mmax is not Mux", "Con Cb = 1, pues Mmax no es Mux")
        design.require(
            beam.Mu <= design.result("Mc,1", about, uniform),
            "Cb decides, so Mmax must be Mux: type this load's four moments, or take Cb as given",
            "Cb decide, y Mmax debe ser Mux: escriba los cuatro momentos, o tome Cb como dato",
        )
    is_too_steep = beam.supports.is_("simple") & (gradient.Cb > _STEEPEST)
    with design.only(is_too_steep), design.only(beam.Mu <= Mc):
        about = ("With the greatest Cb of a simple span", "Con el mayor Cb de una luz simple")
        steepest = Call(flexure, *beam.member, beam.Lb, _STEEPEST, side=side)
        design.require(
            beam.Mu <= design.result("Mc,2", about, steepest),
            "Cb decides, and a simple span's is at most 1.75: correct it, or the supports",
            "Cb decide, y el de una luz simple no supera 1.75: corríjalo, o corrija los apoyos",
        )
    _chart(design, beam, Mc, frame.plotted(uniform))


def _compressed_side(design: Design, gradient: Gradient) -> Option:
    side = design.choice("side", ("Side in compression", "Lado comprimido"), SIDES, "either")
    with design.only(gradient.has_diagram & ~side.is_("either")):
        design.require(
            gradient.one_side,
            "The moment keeps its sign, or else the side in compression is either",
            "El momento no se invierte, o bien el lado comprimido es cualquiera",
        )
    design.note(
        "The side matters only if the section is not symmetric about x; a tee's flange is on "
        "top. Either takes the weaker side, and then leaves out the steps. Choose it where the "
        "moment reverses within Lb.",
        "El lado solo importa si la sección no es simétrica respecto a x; la aleta de una T va "
        "arriba. Con «cualquiera» se toma el lado más débil, y se omiten los pasos. Elíjalo si "
        "el momento se invierte dentro de Lb.",
    )
    return side


def _chart(design: Design, beam: Beam, Mc: Row, uniform: Expr) -> None:
    Lb, longest = beam.Lb, maximum(beam.L, 1.25 * beam.Lb)
    design.chart(
        ("Moment strength against unbraced length", "Resistencia según la longitud sin arriostrar"),
        ("Unbraced length, Lb", "Longitud sin arriostrar, Lb"),
        ("Moment", "Momento"),
        Curve(("Mc, with this Cb", "Mc, con este Cb"), Lb, Mc, 0, longest),
        Curve(("Mc, with Cb = 1", "Mc, con Cb = 1"), Lb, uniform, 0, longest),
        Polyline(("This beam, Mux", "Esta viga, Mux"), [(Lb, beam.Mu)]),
    )
