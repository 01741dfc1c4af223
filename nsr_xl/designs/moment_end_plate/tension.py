"""The moment: the bolts in tension, and a plate and a column's flange too thick to pry them."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.moment_end_plate.plate import EndPlate
from nsr_xl.designs.parts.joint_panel import Continuity
from nsr_xl.designs.parts.loaded_member import LimitState
from nsr_xl.designs.parts.moment_demand import Demand, available
from nsr_xl.designs.parts.moment_joint import Joint
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Expr, maximum, otherwise, when
from nsr_xl.provisions.elements.shear import shear_rupture, shear_yield
from nsr_xl.provisions.moment_connections.end_plate_limits import (
    end_plate_stiffener,
    end_plate_stiffener_length,
)
from nsr_xl.provisions.moment_connections.end_plates import (
    end_plate_bolt_moment,
    end_plate_thickness,
    yield_line_moment,
)
from nsr_xl.provisions.moment_connections.yield_lines import column_yield_line, end_plate_yield_line

_RIB = ("Plate's stiffener", "Rigidizador de la placa")


class BareFlange(NamedTuple):
    """The column's flange with no continuity plates. Its yield lines run `s` past the bolts."""

    Yc: Row
    s: Row
    bending: LimitState


def check_bolts(design: Design, joint: Joint, plate: EndPlate, demand: Demand, arm: Row) -> Row:
    """Returns the moment that the plate and the column's flange must take without prying."""
    about = ("Sum of the rows' lever arms", "Suma de los brazos de las filas")
    sum_h = design.let("Σh", about, plate.n / 2 * (arm + (plate.pfo - plate.pfi) / 2))
    call = Call(end_plate_bolt_moment, plate.bolts.d, plate.bolts.grade, sum_h, system=joint.system)
    design.step(call, "Rn", ("One bolt in tension, nominal", "Un perno a tensión, nominal"), "Pt")
    name = ("Bolts in tension", "Pernos a tensión")
    Mb = design.result("Mb", name, call, ["Mnp"])
    design.check(name, demand.Mf, Mb)
    design.may_relieve("a weaker bolt is pried only by a thinner plate", "d_bolt")
    about = ("Moment to take with no prying", "Momento que se resiste sin efecto de palanca")
    return design.cases("Mt", about, when(joint.is_ductile, demand.Mf), otherwise(Mb))


def check_plate(design: Design, joint: Joint, plate: EndPlate, Mt: Row, Ff: Row) -> None:
    beam, ply = joint.beam, plate.ply
    call = Call(
        end_plate_yield_line,
        plate.layout,
        beam.section,
        plate.bp,
        *plate.pitches,
        plate.de,
        plate.pb,
    )
    about = ply.says("yield-line parameter", "parámetro de líneas de fluencia")
    bpe = design.step(call, "bpe")
    Yp = design.result("Yp", about, call, ["s"])
    name = ply.says("thickness with no prying", "espesor sin efecto de palanca")
    _check_thick(
        design,
        joint,
        name,
        "tp,min",
        ply.t,
        Call(end_plate_thickness, Mt, Yp, ply.steel.Fy, system=joint.system),
    )
    with design.only(~plate.is_stiffened):
        name = ply.says("shear yielding of the extension", "fluencia por cortante de la extensión")
        call = Call(shear_yield, bpe * ply.t, ply.steel.Fy)
        design.check(name, Ff / 2, available(design, joint, "Vyp", name, call, ductile=True))
        name = ply.says("shear rupture of the extension", "rotura por cortante de la extensión")
        call = Call(shear_rupture, (bpe - 2 * plate.bolts.wh) * ply.t, ply.steel.Fu)
        design.check(name, Ff / 2, available(design, joint, "Vrp", name, call))
    with design.only(plate.is_stiffened):
        name = says(_RIB, "least thickness", "espesor mínimo")
        call = Call(end_plate_stiffener, beam.section, beam.steel.Fy, ply.steel.Fy, plate.extension)
        design.at_least_of("tr,min", name, plate.tr, call)
        name = says(_RIB, "least length", "longitud mínima")
        call = Call(end_plate_stiffener_length, plate.extension)
        design.at_least_of("Lst,min", name, plate.Lst, call)


def bare_flange(design: Design, joint: Joint, plate: EndPlate, arm: Row) -> BareFlange:
    m, call = joint.column, _yield_line(joint, plate)
    s = design.step(
        call,
        "s",
        m.says("bolts to a free yield line", "de los pernos a una línea de fluencia libre"),
        "sc",
    )
    with design.only(joint.place.is_("top")):
        design.require(
            m.x - joint.beam.tf / 2 >= plate.pfo + plate.pb + maximum(s, plate.de),
            "The column runs past the end plate, and at least sc past its outermost bolts",
            "La columna sobrepasa la placa de extremo, y al menos en sc sus pernos más exteriores",
        )
    about = m.says("yield lines with no plates", "líneas de fluencia sin placas")
    Yc = design.result("Yc", about, call)
    about = m.says("moment that yields its flange", "momento que hace fluir su aleta")
    Mcf = design.result(
        "Mcf", about, Call(yield_line_moment, m.tf, Yc, m.steel.Fy, system=joint.system)
    )
    name = m.says("bending of the bolted flange", "flexión de la aleta empernada")
    return BareFlange(Yc, s, LimitState(name, design.let("Rcf", name, Mcf / arm)))


def check_column_flange(
    design: Design, joint: Joint, plate: EndPlate, Mt: Row, bare: BareFlange, plates: Continuity
) -> None:
    m = joint.column
    with design.only(plates.present):
        about = m.says("yield lines with the plates", "líneas de fluencia con las placas")
        stiffened = design.result("Ycs", about, _yield_line(joint, plate, plates.pair.ts))
    about = m.says("yield-line parameter", "parámetro de líneas de fluencia")
    Y = design.cases("Y", about, when(plates.present, stiffened), otherwise(bare.Yc))
    name = m.says("flange's thickness with no prying", "espesor de aleta sin efecto de palanca")
    _check_thick(
        design,
        joint,
        name,
        "tfc,min",
        m.tf,
        Call(end_plate_thickness, Mt, Y, m.steel.Fy, system=joint.system),
    )


def _yield_line(joint: Joint, plate: EndPlate, ts: Expr | None = None) -> Call:
    flange = (plate.layout, joint.beam.section, joint.column.bf)
    return Call(column_yield_line, *flange, *plate.pitches, plate.pb, ts=ts)


def _check_thick(
    design: Design, joint: Joint, name: Words, symbol: str, t: Row, call: Call
) -> None:
    """Under typed forces it follows from the bolts and not the load, so it is a detailing limit."""
    least = design.result(symbol, name, call)
    with design.only(joint.is_ductile):
        design.check(name, least, t, least)
    with design.only(~joint.is_ductile):
        design.at_least(name, t, least)
