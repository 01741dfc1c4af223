"""A member's length between the joints that can brace it."""

from __future__ import annotations

import contextlib
import math
from collections import defaultdict

from nsr_xl.quantities.errors import UserError
from nsr_xl.structures.reading.model import JOINTS, REACTIONS, SUPPORTS, Model, Record

_STRAIGHT = math.cos(math.radians(2))


def straight_runs(model: Model) -> dict[str, list[str]]:
    """The members that continue each other through joints with no support and no other member.

    Such a joint only divides the drawing, so each member's run is its unbraced length.
    """
    meeting: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for name, frame in model.frames.items():
        start, end = frame.text("start"), frame.text("end")
        if start and end:
            meeting[start].append((name, end))
            meeting[end].append((name, start))
    points = model.named(JOINTS)
    supports = {*model.named(SUPPORTS), *model.named(REACTIONS)} if points else set()
    runs: dict[str, list[str]] = {}
    for joint, members in meeting.items():
        if len(members) == 2 and joint not in supports:
            (first, before), (second, after) = members
            if _is_straight([points.get(name) for name in (before, joint, after)]):
                run, other = runs.setdefault(first, [first]), runs.get(second, [second])
                if run is not other:
                    run += other
                    runs |= dict.fromkeys(other, run)
    return runs


def _is_straight(joints: list[Record | None]) -> bool:
    if not all(joints):
        return False
    with contextlib.suppress(UserError):
        a, b, c = ([joint.number(axis) or 0 for axis in "xyz"] for joint in joints if joint)
        along = sum((q - p) * (r - q) for p, q, r in zip(a, b, c, strict=True))
        return along > _STRAIGHT * math.dist(a, b) * math.dist(b, c)
    return False
