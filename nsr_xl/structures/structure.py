"""Forces and members brought together. Whatever cannot be checked becomes a problem."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from nsr_xl.files import naming, read_file
from nsr_xl.language import Text
from nsr_xl.quantities.basis import read_basis
from nsr_xl.quantities.errors import UserError
from nsr_xl.registry.ranges import Index
from nsr_xl.structures import notes
from nsr_xl.structures.check import find_governing, in_lots, work_out
from nsr_xl.structures.combinations import HALF_ENVELOPE, choose, widen_envelopes
from nsr_xl.structures.findings import Findings, Member, Problem
from nsr_xl.structures.function import DATA
from nsr_xl.structures.reading.cells import looks_like_date
from nsr_xl.structures.reading.end_forces import pair_ends
from nsr_xl.structures.reading.forces import Forces, Progress, read_forces
from nsr_xl.structures.reading.layouts import STAAD
from nsr_xl.structures.reading.listing import NAMELESS, Listing, read_listing, refuse_too_many
from nsr_xl.structures.reading.sources import LARGEST_FILE
from nsr_xl.structures.remarks import cautions, remark
from nsr_xl.structures.spans import SPAN, flag_spans

_NOMINAL = Text(
    "a member cannot pass on NOMINAL strengths; use LRFD or ASD",
    "un miembro no puede cumplir con resistencias NOMINAL; use LRFD o ASD",
)
_CHECKED = Text("{count} rows checked", "{count} filas revisadas")
_IN_FORCES = Text("Forces, {cause}", "Fuerzas, {cause}")
_IN_LIST = Text("List, {cause}", "Lista, {cause}")
_NO_COMBINATION = Text("the row names no combination", "la fila no nombra ninguna combinación")
_NOT_LISTED = Text(
    "It has forces, but is not in the list of members",
    "Tiene fuerzas, pero no está en la lista de miembros",
)
_NO_FORCES = Text(
    "It is in the list, but has no forces in the combinations checked",
    "Está en la lista, pero no tiene fuerzas en las combinaciones revisadas",
)
_DATE = Text(
    "The label is a date, as Excel makes of 1-3 or MAR1; export it again, as text",
    "La etiqueta es una fecha, como las que Excel hace de 1-3 o MAR1; expórtela de nuevo como "
    "texto",
)


def check_structure(
    forces_path: Path,
    list_path: Path,
    basis_text: str = "",
    combinations: Sequence[str] = (),
    progress: Progress = lambda _: None,
) -> Findings:
    """`combinations` are names with the wildcards * and ?. An unreadable file raises UserError."""
    basis = read_basis(basis_text)
    if basis.method == "NOMINAL":
        raise UserError(_NOMINAL)
    data = read_file(list_path, LARGEST_FILE)
    with naming(list_path):
        listing = read_listing(data, basis.units)
    data = read_file(forces_path, LARGEST_FILE)
    with naming(forces_path):
        forces = read_forces(data, basis.units, progress)
        del data
        refuse_too_many(len(forces.labels["member"].names) - 1)
        if forces.layout is STAAD:
            pair_ends(forces)
        choice = choose(forces, combinations)
        envelope, halves = widen_envelopes(forces, np.flatnonzero(choice.rows))
        _add_faults(forces, halves)
    names = forces.labels["member"]
    problems = list(_problems(forces, listing, set(names.among(choice.rows))))
    members = {name: Member(name, entry.data) for name, entry in listing.entries.items()}
    for name, cause in reversed(problems):
        if name:
            members.setdefault(name, Member(name, dict.fromkeys(DATA))).cause = cause
    sound = [member for member in members.values() if member.cause is None]
    combinations_checked, count = len(forces.labels["combination"].among(choice.rows)), 0
    for demands in in_lots(forces, choice.rows, sound, basis):
        find_governing(demands)
        if forces.layout is STAAD:
            flag_spans(demands)
        remark(demands, combinations_checked)
        count += len(demands.rows)
        progress(_CHECKED.format(count=count))
    work_out([member for member in sound if member.cause is None], basis)
    for member in sound:
        if member.cause:
            member.cause = _IN_FORCES.format(cause=member.cause)
            problems.append(Problem(member.name, member.cause))
    problems += [Problem(member.name, SPAN) for member in sound if member.ends_only]
    envelopes = forces.labels["combination"].among(envelope)
    return Findings(
        basis,
        forces.layout,
        sorted(members.values(), key=lambda m: -np.inf if m.ratio is None else -m.ratio),
        problems,
        count,
        notes.on_sources(forces, choice, forces_path, list_path),
        notes.assumptions(forces, basis),
        [*notes.on_reading(forces, listing, choice, envelopes, basis), *cautions(sound)],
    )


def _add_faults(forces: Forces, halves: Index) -> None:
    members = forces.labels["member"].codes
    unnamed = {NAMELESS: members == 0}
    if all("combination" in header.columns for header in forces.headers):
        unnamed[_NO_COMBINATION] = forces.labels["combination"].codes == 0
    for cause, rows in unnamed.items():
        for row in np.flatnonzero(rows).tolist():
            forces.refuse(row, cause)
    for row in halves[np.unique(members[halves], return_index=True)[1]].tolist():
        forces.faults.setdefault(row, HALF_ENVELOPE)


def _problems(forces: Forces, listing: Listing, loaded: set[str]) -> Iterator[Problem]:
    """A member's first problem is the one that explains the others."""
    names = forces.labels["member"]
    for name in filter(looks_like_date, dict.fromkeys([*listing.entries, *names.names])):
        yield Problem(name, _DATE)
    for cause in listing.nameless:
        yield Problem("", _IN_LIST.format(cause=cause))
    for row, cause in sorted(forces.faults.items()):
        yield Problem(names[row], _IN_FORCES.format(cause=forces.located(row, cause)))
    for name, entry in listing.entries.items():
        if entry.fault:
            yield Problem(name, _IN_LIST.format(cause=entry.fault))
        if name not in loaded:
            yield Problem(name, _NO_FORCES)
    for name in names.names[1:]:
        if name not in listing.entries:
            yield Problem(name, _NOT_LISTED)
