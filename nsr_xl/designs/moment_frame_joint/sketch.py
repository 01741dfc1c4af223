"""The joint in elevation, and the column cut at a beam's flange."""

from nsr_xl.designs.model import Drawing, Row
from nsr_xl.designs.parts.joint_panel import Continuity, Panel
from nsr_xl.designs.parts.joint_sketches import draw_beam, draw_column
from nsr_xl.designs.parts.moment_joint import Hinges, Joint


def draw(
    drawing: Drawing, joint: Joint, Sh: Row, hinges: Hinges, panel: Panel, plates: Continuity
) -> None:
    _elevation(drawing, joint, Sh, hinges, panel, plates)
    _plan(drawing, joint, panel, plates)


def _elevation(
    drawing: Drawing, joint: Joint, Sh: Row, hinges: Hinges, panel: Panel, plates: Continuity
) -> None:
    """The origin is where the axes of the beam and the column cross."""
    view, m = drawing.view(("Elevation", "Elevación"), 2), joint.column
    db, tfb, dc, tfc = (drawing[row] for row in (joint.beam.d, joint.beam.tf, m.d, m.tf))
    face, inner, length = dc / 2, dc / 2 - tfc, drawing[Sh] + 0.8 * db
    at_top = drawing.holds(joint.place.is_("top"))
    top = db / 2 - tfb / 2 + drawing[m.x] if at_top else db
    draw_column(view, drawing.section(m.section), (-face, -db), db + top)
    if not drawing.holds(panel.doublers.is_("none")):
        view.rectangle((-inner, -db / 2 - 150), (inner, min(db / 2 + 150, top)), "plate")
    for side in (1, -1) if drawing.holds(joint.sides.is_("two")) else (1,):
        left = face if side > 0 else -face - length
        draw_beam(view, drawing.section(joint.beam.section), (left, db / 2), length)
        view.circle((side * (face + drawing[Sh]), 0), db / 6)
    if drawing.holds(plates.present):
        half = drawing[plates.pair.ts] / 2
        for y in ((db - tfb) / 2, (tfb - db) / 2):
            view.rectangle((-inner, y - half), (inner, y + half), "dark")
    view.dimension((face, -db / 2), (face + drawing[Sh], -db / 2), "", -16)
    view.label((face, -db / 2), Sh, "left", (6, -30))
    view.load((face + drawing[Sh], db / 2), -90, hinges.Vu)
    view.callout((face + length, 0), joint.beam.section, (16, 0))
    view.callout((-face, -0.85 * db), m.section, (-30, 0))


def _plan(drawing: Drawing, joint: Joint, panel: Panel, plates: Continuity) -> None:
    view, m = drawing.view(("Section of the column", "Sección de la columna")), joint.column
    inner, web = drawing[m.d] / 2 - drawing[m.tf], drawing[m.tw] / 2
    view.section(drawing.section(m.section), turn=90)
    if drawing.holds(plates.present):
        edge = web + drawing[plates.pair.bs]
        for side in (1, -1):
            view.rectangle((-inner, side * web), (inner, side * edge), "plate")
        view.callout((0, -edge), plates.pair.bs, (10, -30))
        view.callout((0, edge), plates.pair.ts, (-10, 48))
    if not drawing.holds(panel.doublers.is_("none")):
        outer = web + drawing[panel.td]
        for side in (1, -1) if drawing.holds(panel.doublers.is_("two")) else (1,):
            view.rectangle((-inner, side * web), (inner, side * outer), "dark")
        view.callout((inner / 2, outer), panel.td, (10, 90))
