"""The irregularities that are stated, against those that the table of storeys shows."""

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.seismic_forces.building import Frame, Storeys
from nsr_xl.designs.seismic_forces.site import Site
from nsr_xl.equations import otherwise, when
from nsr_xl.provisions.hazard.forces import NEED_DYNAMICS
from nsr_xl.provisions.hazard.regularity import storey_regularity, torsion_limit


def check_plan(design: Design, frame: Frame, storeys: Storeys) -> None:
    with design.only(~frame.plan.is_("1bP", "4P") & frame.flexible.is_("no")):
        about = ("Greatest drift for this plan", "Mayor deriva para esta planta")
        limit = design.result("Δreg", about, Call(torsion_limit, storeys.centre, frame.plan))
        design.require(
            storeys.greatest <= limit,
            "The plan twists no more than stated; otherwise choose irregularity 1aP or 1bP",
            "La planta no se tuerce más de lo indicado; si no, elija la irregularidad 1aP o 1bP",
        )


def check_height(design: Design, site: Site, frame: Frame, storeys: Storeys, Vx: Row) -> None:
    def above(symbol: str, about: Words, row: Row) -> Row:
        return design.gather(symbol, about, "line above", row)

    n = design.gather("n", ("Place from the top", "Lugar desde arriba"), "count above", storeys.hp)
    drift = above("Δ1", ("Drift of the storey above", "Deriva del piso superior"), storeys.centre)
    jump = design.cases(
        "j",
        (
            "Drift over that above, but in the top two",
            "Deriva sobre la superior, salvo en dos últimos",
        ),
        when(n > 2, storeys.centre / drift),
        otherwise(0),
        clause={"NSR-10": "A.3.3.5.1"},
    )
    jump = design.gather("jm", ("Greatest such ratio", "Mayor de esas relaciones"), "max", jump)
    about = ("Shear over the typed drift", "Cortante sobre la deriva escrita")
    K = design.let("K", about, Vx / storeys.centre)
    K1 = above("K1", ("Stiffness one storey up", "Rigidez un piso arriba"), K)
    K2 = above("K2", ("Stiffness two storeys up", "Rigidez dos pisos arriba"), K1)
    K3 = above("K3", ("Stiffness three storeys up", "Rigidez tres pisos arriba"), K2)
    W1 = above("W1", ("Weight of the level above", "Peso del nivel superior"), storeys.W)
    ratios = (K / K1, 3 * K / (K1 + K2 + K3), storeys.W / W1, jump)
    with design.only(~frame.height.is_(*NEED_DYNAMICS)):
        about = (
            "No soft storey (1aA) or uneven mass (2A)",
            "Sin piso flexible (1aA) ni masa irregular (2A)",
        )
        call = Call(storey_regularity, site.Aa, site.Av, site.group, n, *ratios)
        design.at_most(about, design.result("rA", about, call), 1)
