"""The loaded member from the side, and its section at the force."""

from nsr_xl.designs.concentrated_forces.loads import TWO_BEAMS, Force
from nsr_xl.designs.concentrated_forces.reinforcement import Reinforcement
from nsr_xl.designs.model import Drawing, Row, View
from nsr_xl.designs.parts.joint_sketches import draw_beam, draw_column
from nsr_xl.designs.parts.stiffeners import Pair


def draw(drawing: Drawing, force: Force, plates: Reinforcement, pair: Pair) -> None:
    is_stiffened, m = drawing.holds(plates.is_stiffened), pair.member
    ts = drawing[pair.ts] if is_stiffened else 0
    view = drawing.view(("Elevation", "Elevación"), 2)
    if drawing.holds(force.is_joint):
        _joint(drawing, view, force, pair, ts, drawing.holds(plates.is_doubled))
    else:
        _force(drawing, view, force, pair, ts)

    view = drawing.view(("Section", "Sección"))
    inner, face = drawing[m.d] / 2 - drawing[m.tf], drawing[m.tw] / 2
    view.section(drawing.section(m.section))
    view.callout((0, inner + drawing[m.tf]), m.section, (16, 16))
    if is_stiffened:
        tip, clip = face + drawing[pair.bs], drawing[pair.clip]
        upper = [(face, inner - clip), (face + clip, inner), (tip, inner)]
        outline = [*upper, *((x, -y) for x, y in reversed(upper))]
        for side in (-1, 1):
            view.polygon(*((side * x, y) for x, y in outline), fill="plate")
        view.dimension((face, -inner), (tip, -inner), pair.bs, -24)
        view.callout((tip, 0), pair.ts, (20, 10))


def _force(drawing: Drawing, view: View, force: Force, pair: Pair, ts: float) -> None:
    """The origin is at the force. A far end is cut off."""
    m = pair.member
    d, tf, N, t = (drawing[row] for row in (m.d, m.tf, force.N, force.t))
    reach = 1.2 * d + N / 2
    x = min(drawing[m.x], reach)
    draw_beam(view, drawing.section(m.section), (-x, 0), x + reach)
    if ts:
        view.rectangle((-ts / 2, -tf), (ts / 2, tf - d), "plate")
    view.rectangle((-N / 2, 0), (N / 2, t), "plate")
    pulls = drawing.holds(force.pulls)
    view.load((0, t), 90 if pulls else -90, force.Ru, pulls=pulls)
    view.callout((N / 2, t), force.N, (30, 16))
    if drawing.holds(force.loading.is_("both flanges")):
        view.load((0, -d), 90)
    if isinstance(m.x, Row):
        view.dimension((-x, -d), (0, -d), m.x, -16)
    view.dimension((reach, 0), (reach, -d), m.d)


def _joint(
    drawing: Drawing, view: View, force: Force, pair: Pair, ts: float, is_doubled: bool
) -> None:
    """The origin is on the column's left face, level with the beams' top flanges."""
    m, beams = pair.member, force.beams
    d, tf, dm, tfb = (drawing[row] for row in (m.d, m.tf, beams.dm, beams.tf))
    beam, above = drawing.section(beams.section), min(drawing[m.x], 0.4 * dm)
    draw_column(view, drawing.section(m.section), (0, -1.4 * dm), 1.4 * dm + above)
    if is_doubled:
        view.rectangle((tf, 0), (d - tf, -dm), "plate", "dashed")
    for y in (0, -dm) if ts else ():
        view.rectangle((tf, y - ts / 2), (d - tf, y + ts / 2), "plate")
    draw_beam(view, beam, (d, tfb / 2), dm)
    _couple(view, d + dm, dm, 0, beams.F1, top_pulls=True)
    if drawing.holds(force.loading.is_(*TWO_BEAMS)):
        draw_beam(view, beam, (-dm, tfb / 2), dm)
        _couple(view, -dm, dm, 180, beams.F2, drawing.holds(~force.loading.is_("two beams, sway")))
    view.dimension((d + dm, 0), (d + dm, -dm), beams.dm, 10)
    view.callout((d + dm / 2, -dm - tfb / 2), beams.section, (14, -22))


def _couple(view: View, x: float, dm: float, outwards: float, F: Row, top_pulls: bool) -> None:
    pulled, pushed = (0.0, -dm) if top_pulls else (-dm, 0.0)
    view.load((x, pulled), outwards, F, pulls=True)
    view.load((x, pushed), outwards + 180)
