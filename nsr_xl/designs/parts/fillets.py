"""Fillet welds to a support: their inputs, weld metal, base metal, limits and volume."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Check, Design, Option, Row
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Expr, Operand, maximum
from nsr_xl.language import Text
from nsr_xl.provisions.groups.welds import weld_group
from nsr_xl.provisions.kinds import ELECTRODE, THICKNESS
from nsr_xl.provisions.welds.base_metal import weld_base_metal
from nsr_xl.provisions.welds.fillet import weld_fillet
from nsr_xl.provisions.welds.limits import weld_max_size, weld_min_length, weld_min_size

FILLET_SIZE = THICKNESS.between(2, 50)


class Fillet(NamedTuple):
    """`name` and `mark` tell one weld from another."""

    w: Row
    FEXX: Row
    name: Words | None = None
    mark: str = ""

    def says(self, en: str, es: str) -> Text:
        return says(self.name, en, es)


class Lines(NamedTuple):
    """A pattern of NSR_WELD_GROUP, such as "two-lines" or "C", `L` high and `b` wide."""

    pattern: Option | str
    L: Expr
    b: Operand


class Group(NamedTuple):
    """`Le` is the length of a fillet that is as strong under a force along its axis."""

    check: Check
    Le: Row


def choose_fillet(
    design: Design,
    w: str,
    FEXX: Row | None = None,
    *,
    name: Words | None = None,
    mark: str = "",
    suffix: str = "",
    assumed: bool = False,
) -> Fillet:
    """The input `w_weld`, which ends in `suffix`, and `electrode` unless another's is given."""
    about = says(name, "size of the fillets", "tamaño de los filetes")
    size = design.quantity(f"w_weld{suffix}", f"w{mark}", about, FILLET_SIZE, w, assumed=assumed)
    if FEXX is None:
        about = Text("Electrode", "Electrodo")
        FEXX = design.quantity("electrode", "FEXX", about, ELECTRODE, "E70", assumed=assumed)
    return Fillet(size, FEXX, name, mark)


def check_fillets(
    design: Design,
    fillet: Fillet,
    Ru: Expr,
    L: Expr,
    number: Operand = 2,
    *,
    angle: Expr | None = None,
    loading: str = "distributed",
) -> Check:
    """Parallel fillets, each `L` long, under a concentric force. A lap's `loading` is "end"."""
    parallel = {} if angle is None else {"parallel": True}
    call = Call(weld_fillet, fillet.w, L, fillet.FEXX, angle, loading=loading, **parallel)
    about = fillet.says("strength of one fillet", "resistencia de un filete")
    rw = design.result(f"rw{fillet.mark}", about, call, ["te", "Rn"])
    return design.check(fillet.says("weld metal", "metal de soldadura"), Ru, number * rw, rw)


def check_fillet_group(
    design: Design,
    fillet: Fillet,
    Ru: Expr,
    lines: Lines,
    e: Operand,
    *,
    angle: Expr | None = None,
    method: Option | str = "ic",
) -> Group:
    """A force `e` from the centroid, along the upright lines or at an `angle` to them."""
    size = (fillet.w, fillet.FEXX)
    call = Call(weld_group, *lines, *size, e, angle, method=method, loading="distributed")
    about = fillet.says("equivalent concentric length", "longitud concéntrica equivalente")
    Le = design.step(call, "Le", about, f"Lwe{fillet.mark}")
    design.step(call, "te")
    design.step(call, "Fnw", ("Nominal stress", "Esfuerzo nominal"))
    name = fillet.says("weld metal", "metal de soldadura")
    return Group(design.check(name, Ru, design.result(f"Rw{fillet.mark}", name, call, ["Rn"])), Le)


def check_base_metal(design: Design, ply: Ply, Ru: Expr, L: Expr, load: str = "shear") -> Check:
    """`L` is the whole length of the planes through the ply: once for fillets back to back."""
    name = ply.says("base metal", "metal base")
    call = Call(weld_base_metal, ply.t, L, *ply.steel, load=load)
    return design.check(name, Ru, design.result(f"Rm{ply.mark}", name, call, ["ABM"]))


def check_fillet_limits(
    design: Design,
    fillet: Fillet,
    joined: tuple[Expr, Expr],
    *,
    length: Expr | None = None,
    edge: Expr | None = None,
) -> None:
    """The least size for the thicknesses `joined`, the least length, the greatest on an `edge`."""
    w, mark = fillet.w, fillet.mark
    name = fillet.says("least fillet", "filete mínimo")
    design.at_least_of(f"w{mark},min", name, w, Call(weld_min_size, *joined))
    if edge is not None:
        name = fillet.says("greatest fillet", "filete máximo")
        design.at_most_of(f"w{mark},max", name, w, Call(weld_max_size, edge))
    if length is not None:
        name = fillet.says("least length of weld", "longitud mínima de soldadura")
        design.at_least_of(f"Lw{mark},min", name, length, Call(weld_min_length, w))


def fillets_volume(fillet: Fillet, length: Expr) -> Expr:
    """For `design.sizes`; 0 while not in use. `length` is that of all the fillets."""
    return maximum(fillet.w, 0) ** 2 * length / 2
