"""What a member's ratio leaves out: said beside the member, and once for the structure."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from nsr_xl.language import Text
from nsr_xl.public import find_function
from nsr_xl.registry import ProvidedFunction
from nsr_xl.registry.broadcast import Batch
from nsr_xl.registry.ranges import Index
from nsr_xl.structures.check import Demands
from nsr_xl.structures.findings import Member
from nsr_xl.structures.wording import listed

_IDLE = 0.01


class _Remark(NamedTuple):
    brief: Text
    full: Text


_TORSION = _Remark(
    Text("torsion not checked", "torsión sin revisar"),
    Text(
        "Torsion is not checked, and acts on {names}.",
        "No se revisa la torsión, que actúa en {names}.",
    ),
)
_RUPTURE = _Remark(
    Text("no Ae", "sin Ae"),
    Text(
        "Rupture at holes and ends is not checked without Ae, which these members in tension lack: "
        "{names}.",
        "Sin Ae no se revisa la rotura en agujeros ni extremos, y falta en estos miembros a "
        "tensión: {names}.",
    ),
)
_ANGLE = _Remark(
    Text("taken as concentric", "se toma como concéntrico"),
    Text(
        "Single angles in compression are taken as concentrically loaded; one that is connected by "
        "a leg needs NSR_ANGLE_COMPRESSION: {names}.",
        "Los ángulos sencillos a compresión se toman con carga concéntrica; uno conectado por un "
        "ala requiere NSR_ANGLE_COMPRESSION: {names}.",
    ),
)
_SLENDER = _Remark(
    Text("KL/r over the advised limit", "KL/r sobre el límite recomendado"),
    Text(
        "KL/r is over the advised limit for compression in {names}.",
        "KL/r supera el límite recomendado a compresión en {names}.",
    ),
)
_SPAN = _Remark(
    Text("MOMENT IN THE SPAN NOT CHECKED", "MOMENTO EN LA LUZ SIN REVISAR"),
    Text(
        "THE MOMENT IN THE SPAN IS NOT CHECKED in {names}. Check their spans apart, or give the "
        "forces along the members in a plain table.",
        "NO SE REVISA EL MOMENTO EN LA LUZ de {names}. Revise su luz aparte, o dé las fuerzas a lo "
        "largo de los miembros en una tabla simple.",
    ),
)
_FEWER = _Remark(
    Text("lacks some combinations", "le faltan combinaciones"),
    Text(
        "Some combinations of the table have no rows for {names}.",
        "Algunas combinaciones de la tabla no tienen filas para {names}.",
    ),
)
_ALL_IDLE = Text(
    "No ratio reaches {ratio}: check the units of the forces.",
    "Ninguna relación llega a {ratio}: revise las unidades de las fuerzas.",
)


def remark(demands: Demands, combinations: int) -> None:
    """`combinations` is how many the whole table has among its chosen rows."""
    for (brief, _), holds in _cases(demands, combinations):
        for place in np.flatnonzero(holds):
            demands.members[place].remarks.append(brief)


def cautions(members: list[Member]) -> Iterator[Text]:
    """The members' remarks, summed up. Each names first the members that it matters most to."""
    for brief, full in (_SPAN, _FEWER, _TORSION, _RUPTURE, _ANGLE, _SLENDER):
        named = [member for member in members if brief in member.remarks]
        named.sort(key=lambda m: -m.torsion if brief is _TORSION.brief else -(m.ratio or 0))
        if named:
            yield full.format(names=listed([member.name for member in named]))
    if members and all(m.ratio is not None and m.ratio < _IDLE for m in members):
        yield _ALL_IDLE.format(ratio=_IDLE)


def _cases(demands: Demands, combinations: int) -> Iterator[tuple[_Remark, NDArray[np.bool_]]]:
    members, axial = demands.members, demands.values["Pu"]
    pushed, pulled = demands.greatest(axial) > 0, demands.greatest(-axial) > 0
    yield _SPAN, np.array([member.ends_only for member in members])
    if demands.forces.layout.is_export:
        yield _FEWER, _count_combinations(demands) < combinations
    yield _TORSION, np.array([member.torsion > 0 for member in members])
    yield _RUPTURE, pulled & [member.data["Ae"] is None for member in members]
    yield _ANGLE, pushed & [m.section.shape == "angle" for m in members]
    yield _SLENDER, pushed & _is_slender(demands)


def _count_combinations(demands: Demands) -> Index:
    names = demands.forces.labels["combination"]
    pairs = pd.unique(demands.owners * len(names.names) + names.codes[demands.rows])
    return np.bincount(pairs // len(names.names))


def _is_slender(demands: Demands) -> NDArray[np.bool_]:
    basis, slenderness = str(demands.basis), find_function("NSR_SLENDERNESS")
    assert isinstance(slenderness, ProvidedFunction)
    data = [[m.data[name] for m in demands.members] for name in ("section", "KLx", "KLy")]
    limit: float = find_function("NSR_SLENDERNESS_LIMIT").call(["compression", basis])
    return Batch(slenderness, slenderness.padded([*data, basis])).compute()[0] > limit
