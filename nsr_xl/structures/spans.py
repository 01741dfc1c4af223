"""What happens between the ends of a member, when a table gives the ends alone."""

from __future__ import annotations

from collections.abc import Collection, Mapping

import numpy as np

from nsr_xl.language import Text
from nsr_xl.structures.check import Demands
from nsr_xl.structures.reading.forces import Floats, Forces, Labels

SPAN = Text(
    "Its shear changes sign, so the moment peaks in the span, where STAAD's table gives none. "
    "If the load is uniform, use --uniform-load and give the column length in the list",
    "Su cortante cambia de signo: el momento tiene un máximo en la luz, que STAAD no tabula. "
    "Si la carga es uniforme, use --uniform-load y dé la columna longitud en la lista",
)
_NOT_UNIFORM = Text(
    "the end forces do not fit a uniform load over the length in the list",
    "las fuerzas en los extremos no corresponden a una carga uniforme en la longitud de la lista",
)

_TENTHS = np.array([0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9])
_MISFIT = 0.03  # of the span's moments: rounding and second-order effects
# Along the member, Mz falls by Fy and My rises by Fz.
_PLANES = (("Mux", "Vux", -1), ("Muy", "Vuy", 1))


def fill_spans(forces: Forces, lengths: Mapping[str, float]) -> Forces:
    """Add rows within the spans whose shear changes, as a uniform load gives them.

    They are at the peak of each moment and at tenths of the span, since the interaction may peak
    elsewhere. `lengths` are in mm. A member whose end forces belie that load gets a fault.
    """
    names, values = forces.labels["member"], forces.values
    length = np.array([lengths.get(name, 0.0) for name in names.names])[names.codes[::2]]
    loaded = (values["Vux"][::2] != values["Vux"][1::2]) | (
        values["Vuy"][::2] != values["Vuy"][1::2]
    )
    pairs = np.flatnonzero(loaded & (length > 0))
    length = length[pairs, None]
    start, end = ({name: own[2 * pairs + k, None] for name, own in values.items()} for k in (0, 1))
    peaks = [_peak(start[shear], end[shear]) for _, shear, _ in _PLANES]
    along = np.hstack([*peaks, np.tile(_TENTHS, (len(pairs), 1))])
    inside = {name: start[name] + along * (end[name] - start[name]) for name in values}
    misfits, sizes = np.zeros_like(length), np.zeros_like(length)
    for moment, shear, sign in _PLANES:
        free = sign * (start[shear] - end[shear]) * length / 8  # wL²/8
        inside[moment] += 4 * free * along * (1 - along)
        misfit = end[moment] - start[moment] - sign * (start[shear] + end[shear]) * length / 2
        misfits = np.maximum(misfits, abs(misfit))
        sizes = np.maximum(sizes, abs(free) + abs(start[moment]) + abs(end[moment]))
    rows = 2 * pairs[(misfits > _MISFIT * sizes).ravel()]
    for row in rows[np.unique(names.codes[rows], return_index=True)[1]].tolist():
        forces.faults.setdefault(row, _NOT_UNIFORM)
    stations = Labels(
        [f"{k / 100:g} L" for k in range(101)], np.rint(100 * along).astype(np.intp).ravel()
    )
    added = {name: own.ravel() for name, own in inside.items()}
    return forces.with_copies(np.repeat(2 * pairs, along.shape[1]), added, station=stations)


def _peak(start: Floats, end: Floats) -> Floats:
    """Where the shear crosses zero, as a share of the length; midspan if it does not."""
    return np.divide(start, start - end, out=np.full_like(start, 0.5), where=start * end < 0)


def flag_spans(demands: Demands, filled: Collection[str]) -> None:
    """With the start node's signs at both ends, a shear that changes sign has crossed zero."""
    for shear in (demands.values["Vux"], demands.values["Vuy"]):
        for place in np.unique(demands.owners[::2][shear[::2] * shear[1::2] < 0]):
            demands.members[place].ends_only = demands.members[place].name not in filled
