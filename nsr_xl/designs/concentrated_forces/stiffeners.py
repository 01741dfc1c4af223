"""A full-depth pair of stiffeners under a concentrated force, with its welds."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row, Steel
from nsr_xl.designs.parts.words import AVAILABLE, GEOMETRY
from nsr_xl.equations import ANGLE, Condition, const, maximum, minimum, otherwise, when
from nsr_xl.provisions import kinds
from nsr_xl.provisions.concentrated_forces.stiffeners import (
    stiffener_bearing,
    stiffener_compression,
    stiffener_force,
    stiffener_min_thickness,
    stiffener_min_width,
    stiffener_tension,
)
from nsr_xl.provisions.groups.welds import weld_group
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS
from nsr_xl.provisions.welds.base_metal import weld_base_metal
from nsr_xl.provisions.welds.fillet import weld_fillet
from nsr_xl.provisions.welds.limits import weld_min_size


class Member(NamedTuple):
    steel: Steel
    d: Row
    bf: Row
    tf: Row
    tw: Row
    k: Row
    h: Row
    x: Row


class Force(NamedTuple):
    """`Ru` acts over `N`, from a plate `b` by `t`. Where the frame `sways`, `opposite` adds."""

    Ru: Row
    N: Row
    b: Row
    t: Row
    opposite: Row
    pulls: Condition
    pushes: Condition
    sways: Condition


class Stiffeners:
    """Writes its rows on the sheet. `Rc` is what the member carries without them."""

    def __init__(self, design: Design, member: Member, force: Force, steel: Steel, Rc: Row) -> None:
        self.design, self.member, self.force, self.steel, self.Rc = design, member, force, steel, Rc
        self.inputs()
        with design.only(force.pulls):
            call = Call(stiffener_tension, self.bs, self.ts, *steel, self.clip)
            design.step(call, "Rn,y", ("Yielding of the pair", "Fluencia del par"))
            design.step(call, "Rn,r", ("Rupture of the pair", "Rotura del par"))
            self.Rt = design.result("Rt", AVAILABLE, call)
            name = ("Stiffeners in tension", "Rigidizadores a tensión")
            design.check(name, force.Ru, Rc + self.Rt, self.Rt)
        least = self.proportions()
        with design.only(force.pushes):
            self.contact()
            # A thinner plate already fails, and may have no strength as a column.
            with design.only(self.ts > 0.999 * least):
                self.column()
        self.welds()

    def inputs(self) -> None:
        design, force = self.design, self.force
        about = ("Force on the pair", "Fuerza en el par")
        self.Rst = design.result("Rst", about, Call(stiffener_force, force.Ru, self.Rc))
        about = ("Width of each", "Ancho de cada uno")
        self.bs = design.quantity("b_stiffener", "bs", about, DISTANCE, "100 mm")
        self.ts = design.quantity("t_stiffener", "ts", ("Thickness", "Espesor"), THICKNESS, "12 mm")
        about = ("Corner clip", "Recorte de esquina")
        self.clip = design.quantity("clip", "c", about, DISTANCE.between(0, 500), "25 mm")
        with design.only(~force.pulls):
            about = ("Fitted to bear on the flange", "Ajustados para apoyar en la aleta")
            self.is_fitted = design.flag("fitted", about, False).is_("yes")
        # Under tension the flag is not in use, and is neither yes nor no.
        self.is_welded = force.pulls | ~self.is_fitted

    def contact(self) -> None:
        design, Ru, bs, ts = self.design, self.force.Ru, self.bs, self.ts
        with design.only(self.is_welded):
            end = Call(weld_base_metal, ts, 2 * (bs - self.clip), *self.steel, load="compression")
            Ry = design.result("Ry", AVAILABLE, end, ["ABM", "Rny"])
            name = ("Stiffeners: compressive yielding", "Rigidizadores: fluencia a compresión")
            design.check(name, Ru, self.Rc + Ry, Ry)
        with design.only(self.is_fitted):
            end = Call(stiffener_bearing, bs, ts, self.steel.Fy, self.clip)
            Rp = design.result(
                "Rp", ("Bearing of the fitted ends", "Aplastamiento de los extremos"), end
            )
            design.check(
                ("Stiffeners: bearing", "Rigidizadores: aplastamiento"), Ru, self.Rc + Rp, Rp
            )

    def column(self) -> None:
        design, m = self.design, self.member
        pair = (m.h, m.tw, self.bs, self.ts, minimum(m.steel.Fy, self.steel.Fy))
        # An interior pair counts on 12.5 tw of web to each side.
        is_interior = m.x > maximum(m.d, 12.5 * m.tw)
        for gate, at_end, symbol, name in (
            (is_interior, False, "Pci", ("Interior pair as a column", "Par interior como columna")),
            (~is_interior, True, "Pce", ("End pair as a column", "Par de extremo como columna")),
        ):
            with design.only(gate):
                call = Call(stiffener_compression, *pair, at_end)
                design.step(
                    call, "Ag", ("The pair and a strip of web", "El par y una franja del alma")
                )
                design.step(call, "KL/r", ("Slenderness", "Esbeltez"))
                design.check(name, self.force.Ru, design.result(symbol, AVAILABLE, call))

    def proportions(self) -> Row:
        """Returns the least thickness."""
        design, m, bs = self.design, self.member, self.bs
        name = ("Least width of stiffener", "Ancho mínimo del rigidizador")
        least = Call(stiffener_min_width, self.force.b, m.tw)
        design.at_least_of("bs,min", name, bs, least)
        name = ("Least thickness of stiffener", "Espesor mínimo del rigidizador")
        least = Call(stiffener_min_thickness, bs, self.force.t, self.steel.Fy)
        thickness = design.at_least_of("ts,min", name, self.ts, least)
        name = ("Stiffener within the flange", "El rigidizador cabe en la aleta")
        design.at_most(name, bs, (m.bf - m.tw) / 2, GEOMETRY)
        name = ("Clip clears the fillet", "El recorte libra el filete")
        design.at_least(name, self.clip + m.tf, m.k, GEOMETRY)
        return thickness

    def welds(self) -> None:
        design, m = self.design, self.member
        design.part(
            "7",
            (
                "Fillets on both faces of the stiffeners",
                "Filetes en ambas caras de los rigidizadores",
            ),
        )
        about = ("Size of the fillets", "Tamaño de los filetes")
        w = design.quantity("w_weld", "w", about, THICKNESS.between(2, 50), "6 mm")
        FEXX = design.quantity(
            "electrode", "FEXX", ("Electrode", "Electrodo"), kinds.ELECTRODE, "E70"
        )
        with design.only(self.is_welded):
            self.flange_weld(w, FEXX)
        self.web_weld(w, FEXX)
        name = ("Least fillet", "Filete mínimo")
        least = Call(weld_min_size, self.ts, maximum(m.tf, m.tw))
        design.at_least_of("w,min", name, w, least)

    def flange_weld(self, w: Row, FEXX: Row) -> None:
        design = self.design
        develops = design.edition.is_("NSR-98") & self.force.pulls
        Ruf = design.cases(
            "Ruf",
            ("Force on the welds to the flange", "Fuerza en las soldaduras a la aleta"),
            when(develops, maximum(self.Rst, self.Rt)),
            otherwise(self.Rst),
            clause={"NSR-98": "F.2.11.1.2"},
        )
        L = design.let("Lf", ("Length on the flange", "Longitud en la aleta"), self.bs - self.clip)
        across = Call(weld_group, "two-lines", L, self.ts, w, FEXX, 0, const(90, ANGLE))
        about = ("Two fillets, loaded across", "Dos filetes, con carga transversal")
        Rf = design.result("Rf", about, across, ["Rn"])
        design.check(("Welds to the flange", "Soldaduras a la aleta"), Ruf, 2 * Rf)

    def web_weld(self, w: Row, FEXX: Row) -> None:
        design, m, force = self.design, self.member, self.force
        Ruw = design.cases(
            "Ruw",
            ("Force passed to the web", "Fuerza que pasa al alma"),
            when(force.sways, self.Rst + maximum(force.opposite - self.Rc, 0)),
            otherwise(self.Rst),
        )
        L = design.let(
            "Lw", ("Length on the web", "Longitud en el alma"), m.d - 2 * (m.tf + self.clip)
        )
        along = Call(weld_fillet, w, L, FEXX, loading="distributed")
        Rw = design.result(
            "Rw", ("One fillet, loaded along", "Un filete, con carga longitudinal"), along, ["Rn"]
        )
        design.check(("Welds to the web", "Soldaduras al alma"), Ruw, 4 * Rw)
        for symbol, name, t, steel in (
            (
                "Rvs",
                ("Stiffeners: shear at the welds", "Rigidizadores: cortante en el filete"),
                self.ts,
                self.steel,
            ),
            ("Rvw", ("Web: shear at the welds", "Alma: cortante en el filete"), m.tw, m.steel),
        ):
            base = Call(weld_base_metal, t, L, *steel)
            about = ("One of two planes in shear", "Uno de dos planos a cortante")
            design.check(name, Ruw, 2 * design.result(symbol, about, base))
