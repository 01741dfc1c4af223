"""The member that supports a beam's end: which face, and its strength there."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.parts import fillets
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.shear_joints.beam import require_equal_flanges
from nsr_xl.designs.parts.shear_joints.forces import EndForces
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Condition, Expr, otherwise, when
from nsr_xl.provisions.concentrated_forces.local import web_crippling, web_yielding
from nsr_xl.provisions.elements.walls import UTILISATION, wall_yield_lines, web_yield_lines
from nsr_xl.provisions.kinds import DISTANCE, LOAD, SPAN

FACES = {
    "girder web": "alma de viga",
    "column flange": "cara de columna",
    "column web": "alma de columna",
    "tube, side B": "tubo, lado B",
    "tube, side H": "tubo, lado H",
}
_WEBS, _TUBES = ("girder web", "column web"), ("tube, side B", "tube, side H")


class Shape(NamedTuple):
    """The dimensions of a support that is an I shape."""

    bf: Row
    tf: Row
    tw: Row
    k: Row


class Support(NamedTuple):
    """`ply` is the web, flange or wall that the connector meets, and `width` that across it.

    `other` is the shear of a beam on its other side. A girder's top is `drop` above the beam's.
    """

    face: Option
    section: Option
    ply: Ply
    d: Row
    shape: Shape
    width: Row
    other: Row
    drop: Row
    U: Row

    @property
    def is_web(self) -> Condition:
        return self.face.is_(*_WEBS)

    @property
    def is_tube(self) -> Condition:
        return self.face.is_(*_TUBES)

    @property
    def is_flange(self) -> Condition:
        return self.face.is_("column flange")

    @property
    def is_girder(self) -> Condition:
        return self.face.is_("girder web")


def choose_support(design: Design, forces: EndForces, section: str) -> Support:
    design.part("3", ("The support", "El apoyo"))
    face = design.choice("support_face", ("Connected to", "Se conecta a"), FACES, "girder web")
    design.note(
        "A tube's H is the first of its sizes, and B the second.",
        "En un tubo, H es la primera de sus medidas y B la segunda.",
    )
    member = design.section("support", ("Support", "Apoyo"), section, ["I", "box"])
    is_web, is_tube = face.is_(*_WEBS), face.is_(*_TUBES)
    for is_chosen, shape_name in ((is_tube, "box"), (~is_tube, "I")):
        with design.only(is_chosen):
            design.require(
                member.is_(shape_name),
                "The support's section has the face that was chosen",
                "La sección del apoyo tiene la cara que se eligió",
            )
    about = ("Steel of the support", "Acero del apoyo")
    steel = design.steel("steel_support", about, "A992", "s", beside=member)
    with design.only(face.is_("girder web")):
        about = ("Beam's top below the girder's", "Tope de la viga bajo el del apoyo")
        drop = design.quantity("drop", "yg", about, SPAN.between(0, 3000), "0 mm")
    with design.only(is_web):
        about = (
            "Shear of a beam on the other side; 0 if none",
            "Cortante de una viga al otro lado; 0 si no hay",
        )
        given = design.quantity("V_other", "V2", about, LOAD, "0 kN")
    with design.only(is_tube & forces.has_axial):
        about = (
            "Compression in the tube's wall, over Fy (0.6 Fy in ASD)",
            "Compresión en la pared del tubo, sobre Fy (0.6 Fy en ASD)",
        )
        U = design.quantity("wall_stress", "U", about, UTILISATION, 0.8)

    def size(key: str, symbol: str, en: str, es: str) -> Row:
        return design.dimension(member, key, symbol, (f"Support: {en}", f"Apoyo: {es}"))

    d = size("d", "ds", "depth", "altura")
    with design.only(member.is_("I")):
        shape = Shape(
            size("bf", "bfs", "width", "ancho"),
            size("tf", "tfs", "flange", "aleta"),
            size("tw", "tws", "web", "alma"),
            size("k", "ks", "flange and fillet", "aleta y curva"),
        )
        require_equal_flanges(design, member, "yos")
    with design.only(member.is_("box")):
        B, wall = size("B", "B", "width", "ancho"), size("t", "td", "wall", "pared")
    about = ("Thickness that the connector meets", "Espesor que recibe al conector")
    t = design.cases("ts", about, when(is_web, shape.tw), when(is_tube, wall), otherwise(shape.tf))
    width = design.cases(
        "ws",
        ("Width of that face", "Ancho de esa cara"),
        when(is_web, d - 2 * shape.k),
        when(face.is_("tube, side B"), B),
        when(is_tube, d),
        otherwise(shape.bf),
    )
    about = ("Shear from the other side", "Cortante del otro lado")
    other = design.cases("Vo", about, when(is_web, given), otherwise(0))
    ply = Ply(("Support", "Apoyo"), "s", t, steel)
    return Support(face, member, ply, d, shape, width, other, drop, U)


def check_other_fits(design: Design, support: Support, depth: Expr) -> None:
    """The other beam's shear is spread over that `depth`, so a girder's web must have it."""
    with design.only(support.is_girder):
        name = (
            "Other beam's connector fits the web",
            "El conector de la otra viga cabe en el alma",
        )
        design.at_most(name, depth, support.width, GEOMETRY)


def check_under_welds(
    design: Design, support: Support, forces: EndForces, L: Expr, effective: Expr
) -> None:
    """Two fillets `L` long, each as strong as a length `effective` loaded along its axis."""
    is_shared = support.other > 0
    with design.only(is_shared):
        about = ("Depth of the other beam's connector", "Altura del conector de la otra viga")
        Lo = design.quantity("L_other", "Lo", about, DISTANCE, "200 mm")
        check_other_fits(design, support, Lo)
    about = ("Force on the support along this depth", "Fuerza sobre el apoyo en esta altura")
    both = when(is_shared, forces.R + support.other * L / Lo)
    Rs = design.cases("Rs", about, both, otherwise(forces.R))
    fillets.check_base_metal(design, support.ply, Rs, 2 * effective)


def check_across(
    design: Design,
    support: Support,
    forces: EndForces,
    patch: tuple[Expr, Expr],
    through: str = "plate",
) -> None:
    """The axial force, on a `patch` so wide and so deep. The other side's beam gives no help."""
    (wide, deep), (_, _, t, (Fy, _)), N = patch, support.ply, forces.N
    name = ("Support: bending of the web or wall", "Apoyo: flexión del alma o la pared")
    with design.only(support.is_web):
        about = ("Loaded width, across the support", "Ancho cargado, transversal al apoyo")
        c = design.cases("cs", about, when(support.is_girder, deep), otherwise(wide))
        about = ("Loaded length, along the support", "Longitud cargada, a lo largo del apoyo")
        along = design.cases("ls", about, when(support.is_girder, wide), otherwise(deep))
        with design.only(c < support.width):  # or else the connector fails to fit
            call = Call(web_yield_lines, t, Fy, support.width, c, along)
            design.check(name, N, design.result("Ny", name, call, ["Rn"]))
    with design.only(support.is_tube):
        call = Call(wall_yield_lines, t, Fy, support.width, wide, deep, support.U, through=through)
        design.check(name, N, design.result("Ny", name, call, ["Qf", "Rn"]))
        design.unconfirmed(
            "a tube's wall under the axial force", "la pared del tubo ante la fuerza axial"
        )
    with design.only(support.is_flange):
        _, tf, tw, k = support.shape
        name = ("Support: local yielding of the web", "Apoyo: fluencia local del alma")
        call = Call(web_yielding, support.d, tw, k, deep, Fy, 0)
        design.check(name, N, design.result("Nw", name, call))
        with design.only(forces.pushes):
            name = ("Support: web crippling", "Apoyo: arrugamiento del alma")
            call = Call(web_crippling, support.d, tw, tf, deep, Fy, 0)
            design.check(name, N, design.result("Nc", name, call))
