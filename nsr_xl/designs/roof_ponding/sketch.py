"""The bay in plan, and the water that a secondary member's sag collects."""

from nsr_xl.designs.model import Drawing
from nsr_xl.designs.parts.frame_sketches import pin
from nsr_xl.designs.roof_ponding.bay import Bay

_MOST_DRAWN = 60


def draw(drawing: Drawing, bay: Bay) -> None:
    _plan(drawing, bay)
    view, L = drawing.view(("Sag, exaggerated", "Flecha, exagerada"), 0.7), drawing[bay.Ls]
    sag = [(L * i / 20, -L * i * (20 - i) / 1000) for i in range(21)]
    view.polygon(*sag, fill="plate", stroke="thin")
    view.polygon(*sag, *((x, y - L / 30) for x, y in reversed(sag)))
    for x in (0, L):
        pin(view, (x, -L / 30), L / 25)
    view.callout((L / 2, -L / 25), ("Ponded water", "Agua empozada"), (16, 30))
    view.dimension((0, -L / 8), (L, -L / 8), bay.Ls, -14)


def _plan(drawing: Drawing, bay: Bay) -> None:
    view, has_girders = drawing.view(("Plan", "Planta")), drawing.holds(bay.has_girders)
    Ls, S = drawing[bay.Ls], drawing[bay.S]
    Lp = drawing[bay.Lp] if has_girders else 5 * S
    half = max(Lp, Ls) / 80
    for i in range(min(int(Lp / S + 0.01), _MOST_DRAWN) + 1):
        view.line((i * S, 0), (i * S, Ls))
    for y in (0, Ls):
        view.rectangle((0, y - half), (Lp, y + half), "steel" if has_girders else "concrete")
        for x in (0, Lp) if has_girders else ():
            view.rectangle((x - 2 * half, y - 2 * half), (x + 2 * half, y + 2 * half), "dark")
    if has_girders:
        view.dimension((0, 0), (Lp, 0), bay.Lp, -14)
    view.dimension((Lp, 0), (Lp, Ls), bay.Ls, -14)
    view.dimension((0, Ls), (S, Ls), bay.S, 12)
    view.callout(
        (S / 2, 0), ("Primary", "Principal") if has_girders else ("Wall", "Muro"), (-36, 20)
    )
    view.callout((S, 0.6 * Ls), ("Secondary", "Secundario"), (-50, 0))
