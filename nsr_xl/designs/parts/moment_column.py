"""The column's side of a moment connection, under typed forces or in a ductile frame."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Drawing, Row, View
from nsr_xl.designs.model.choices import FILLETS, PLATES, Sizes
from nsr_xl.designs.parts import joint_panel
from nsr_xl.designs.parts.joint_panel import USUAL, Continuity, Flange, Opening, Panel
from nsr_xl.designs.parts.joint_sketches import draw_column
from nsr_xl.designs.parts.loaded_member import LimitState
from nsr_xl.designs.parts.moment_demand import Demand
from nsr_xl.designs.parts.moment_joint import Joint, state_joint_scope
from nsr_xl.designs.parts.stiffeners import pair_volume
from nsr_xl.equations import Expr, maximum


class ColumnSide(NamedTuple):
    """`volume` and `choices` are of the doublers and continuity plates, for `design.sizes`."""

    panel: Panel
    plates: Continuity
    volume: Expr

    @property
    def choices(self) -> dict[Row, Sizes]:
        return {self.panel.td: PLATES, self.plates.pair.ts: PLATES, self.plates.fillet.w: FILLETS}


def check_column(
    design: Design,
    joint: Joint,
    demand: Demand,
    flange: Flange,
    first_part: int,
    *,
    FEXX: Row | None = None,
    bending: LimitState | None = None,
    opening: Opening = USUAL,
) -> ColumnSide:
    """Two parts of the sheet: the panel zone, and the flange and web with their plates.

    `bending` is a bolted flange's own limit state, as a force with no plates.
    """
    design.part(str(first_part), ("Panel zone", "Zona de panel"))
    steel = joint_panel.plate_steel(design)
    panel = joint_panel.check_panel_zone(
        design, joint, demand.hinges, steel, flange.arm, demand.analysed, opening
    )
    title = ("Column's flange, web and continuity plates", "Aleta, alma y placas de continuidad")
    design.part(str(first_part + 1), title)
    plates = joint_panel.check_continuity(
        design,
        joint,
        demand.hinges._replace(Mf=demand.Mf),
        panel,
        flange,
        bending,
        facing=demand.facing,
        FEXX=FEXX,
        opening=opening,
    )
    doublers = maximum(panel.td, 0) * joint.column.h * joint.beam.d
    return ColumnSide(panel, plates, doublers + 2 * pair_volume(plates.pair, plates.fillet))


def draw_column_side(
    drawing: Drawing, view: View, joint: Joint, side: ColumnSide, reach: float
) -> None:
    """The column, `reach` each way from the beam's axis, to the left of its face at x = 0."""
    m, db, tfb = joint.column, drawing[joint.beam.d], drawing[joint.beam.tf]
    level = (db - tfb) / 2
    top = level + drawing[m.x] if drawing.holds(joint.place.is_("top")) else reach
    left, right = drawing[m.tf] - drawing[m.d], -drawing[m.tf]
    draw_column(view, drawing.section(m.section), (-drawing[m.d], -reach), reach + top)
    if not drawing.holds(side.panel.doublers.is_("none")):
        view.rectangle((left, -db / 2 - 150), (right, min(db / 2 + 150, top)), "plate")
    if drawing.holds(side.plates.present):
        half = drawing[side.plates.pair.ts] / 2
        for y in (level, -level):
            view.rectangle((left, y - half), (right, y + half), "dark")
    view.label((-drawing[m.d] / 2, -reach), m.section, shift=(0, -12))


def state_column_scope(design: Design) -> None:
    design.assumes(
        "With no seismic system the typed forces are all: repeat the check for each combination. "
        "PRM-DMO and PRM-DES need NSR-10, and follow AISC 358, whose text was not at hand.",
        "Sin sistema sísmico solo cuentan las fuerzas indicadas: repita con cada combinación. "
        "PRM-DMO y PRM-DES exigen la NSR-10, y siguen AISC 358, cuyo texto no estuvo disponible.",
    )
    state_joint_scope(design)
