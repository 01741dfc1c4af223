"""STAAD's beam end forces, which come in pairs and act on the member's ends."""

from __future__ import annotations

import numpy as np

from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.structures.reading.forces import Forces

_UNPAIRED = Text(
    "STAAD's rows must come in pairs, start node then end node, since the sign of Fx depends on "
    "the end; export the whole table of beam end forces, neither sorted nor filtered",
    "las filas de STAAD deben ir por pares, nodo inicial y luego final, pues el signo de Fx "
    "depende del extremo; exporte la tabla completa de fuerzas en los extremos, sin ordenar ni "
    "filtrar",
)


def pair_ends(forces: Forces) -> None:
    """Fill the blank labels from above, and give the end node's forces the start node's signs."""
    for name in ("member", "combination"):
        codes = forces.labels[name].codes
        codes[:] = codes[np.maximum.accumulate(np.where(codes > 0, np.arange(len(codes)), 0))]
    member, case, node = (forces.labels[n].codes for n in ("member", "combination", "station"))
    start, end = slice(0, len(member) - 1, 2), slice(1, None, 2)
    unpaired = (member[start] != member[end]) | (case[start] != case[end])
    unpaired |= node[start] == node[end]
    _, first, own = np.unique(member[start], return_index=True, return_inverse=True)
    for nodes in (node[start], node[end]):  # a member has the same two ends in every case
        unpaired |= nodes != nodes[first][own]
    if unpaired.any() or len(member) % 2:
        row = 2 * int(unpaired.argmax()) if unpaired.any() else len(member) - 1
        raise UserError(forces.located(row, _UNPAIRED))
    for values in forces.values.values():
        values[end] *= -1
