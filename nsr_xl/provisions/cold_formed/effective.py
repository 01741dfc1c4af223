"""The effective area, modulus and moment of inertia.

A web's effective width depends on the neutral axis, which depends on that width. The axis is found
by repeating the very steps of `bent`, which are then shown once, with the axis found.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Annotated

from nsr_xl.catalog.sections import PROPERTIES
from nsr_xl.equations import LENGTH, STRESS, Expr, Step, maximum, minimum
from nsr_xl.equations.graph import Var
from nsr_xl.equations.number import compile_plan
from nsr_xl.equations.plan import Recorder
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed import widths
from nsr_xl.provisions.cold_formed.bent import Sense, bent, senses, whole
from nsr_xl.provisions.cold_formed.common import (
    EXAMPLE,
    ColdSection,
    Steps,
    for_each_web,
    require_beam,
    require_scope,
)
from nsr_xl.provisions.cold_formed.widths import STIFFENED, UNSTIFFENED, Compression
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.kinds import BENDING, Area, Axis, YieldStress
from nsr_xl.provisions.sections import Form, Profile
from nsr_xl.quantities.editions import NSR10

GEOMETRY = (
    *("d", "bf", "t", "lip", "theta", "R", "h", "flat", "lip_flat"),
    *("width", "A", "Ix", "Iy", "x", "y"),
)
_MOST_PASSES = 200
_MODULUS = Text("Effective section modulus", "Módulo de la sección efectiva")


@worksheet_function(
    "Effective area of a cold-formed section under a uniform compressive stress",
    "Área efectiva de una sección formada en frío bajo un esfuerzo uniforme de compresión",
    editions=[NSR10],
    example=(EXAMPLE, "250 MPa", "NSR-10"),
)
def cf_area(calc: Calc, section: ColdSection, f: Compression) -> Area:
    require_scope(calc, section, f)
    return effective_area(Steps(calc), section, f)


@worksheet_function(
    "Effective moment of inertia of a cold-formed section, for deflection under a service moment",
    "Momento de inercia efectivo de una sección formada en frío, para la deflexión bajo un "
    "momento de servicio",
    editions=[NSR10],
    example=(EXAMPLE, "A653-50", "9 kN-m", "NSR-10"),
)
def cf_inertia(
    calc: Calc,
    section: ColdSection,
    Fy: YieldStress,
    M: Annotated[
        Expr,
        BENDING.meaning(
            "Greatest service moment, of any sign", "Mayor momento de servicio, con cualquier signo"
        ),
    ],
    *,
    axis: Axis = "x",
) -> Annotated[Step, Result(LENGTH**4)]:
    require_beam(calc, section, Fy)
    if section.shape == "cold-Z":
        calc.note(
            "The Z is held so that it deflects in the plane of the load; a free one deflects more",
            "La Z está sujeta para que se deflecte en el plano de la carga; libre se deflecta más",
        )
    each = senses(section, axis)
    found = [
        _in_service(calc, Steps(calc, sense if len(each) > 1 else ""), section, sense, Fy, M)
        for sense in each
    ]
    return calc.least("Ie", *found) if len(found) > 1 else found[0]


def effective_area(steps: Steps, s: Profile, f: Expr) -> Step:
    web = widths.effective_width(steps.of("w"), s.h, s.t, f, STIFFENED)
    if s.lipped:
        alone = widths.effective_width(steps.of("l"), s.lip_flat, s.t, f, UNSTIFFENED)
        b, ds = widths.lipped_flange(steps.of("f"), s, f, alone)
        flange = s.flat - b + s.lip_flat - ds
    else:
        flange = s.flat - widths.effective_width(steps.of("f"), s.flat, s.t, f, UNSTIFFENED)
    lost = for_each_web(s, s.t) * (s.h - web + 2 * flange)
    return steps.step("Ae", s.A - lost, "F.4.3.1", Text("Effective area", "Área efectiva"))


def modulus_at_yield(steps: Steps, s: Profile, sense: Sense, Fy: Expr) -> Step:
    """Se, when the first fibre yields, in compression or in tension."""
    depth = whole(s, sense)[0]
    yc = _neutral_axis(steps, s, sense, Fy, at_yield=True)
    if sense == "x":  # what is lost moves the axis away from the compressed flange
        section = bent(steps, s, sense, Fy, yc)
        return steps.step("Se", section.inertia / section.to_edge, "F.4.3.3.1.1", _MODULUS)
    f = steps.step("f", Fy * minimum(yc / (depth - yc), 1), "F.4.2.2.1")
    section = bent(steps, s, sense, f, yc)
    farthest = maximum(section.to_edge, depth - section.centroid)
    return steps.step("Se", section.inertia / farthest, "F.4.3.3.1.1", _MODULUS)


def modulus_at(steps: Steps, s: Profile, sense: Sense, f: Expr) -> Step:
    """Sc, to the extreme fibre in compression, at the stress `f`."""
    section = bent(steps, s, sense, f, _neutral_axis(steps, s, sense, f, at_yield=False))
    return steps.step("Sc", section.inertia / section.to_edge, "F.4.3.3.1.2.1", _MODULUS)


def _neutral_axis(steps: Steps, s: Profile, sense: Sense, f: Expr, *, at_yield: bool) -> Step:
    def solver(f: float, depth: float, start: float, *geometry: float) -> tuple[float]:
        centroid = _compiled(s.form, sense)[0]

        def improved(yc: float) -> float:
            return centroid(f * min(yc / (depth - yc), 1) if at_yield else f, yc, *geometry)

        return (settled(improved, start),)

    arguments = [f, *whole(s, sense)[:2], *(s.properties[key] for key in GEOMETRY)]
    return steps.recorder.solve(solver, arguments, {steps.name("yc"): LENGTH}, "F.4.2.2.3")[0]


def _in_service(calc: Calc, steps: Steps, s: Profile, sense: Sense, Fy: Expr, M: Expr) -> Step:
    def solver(M: float, Fy: float, start: float, *geometry: float) -> tuple[float, float]:
        centroid, inertia = _compiled(s.form, sense)

        def axis(f: float) -> float:
            return settled(lambda yc: centroid(f, yc, *geometry), start)

        def improved(f: float) -> float:
            yc = axis(f)
            # Under 1 MPa nothing buckles, and the equations divide by the stress.
            return min(max(abs(M) * yc / inertia(f, yc, *geometry), 1), Fy)

        f = settled(improved, 1)
        return f, axis(f)

    arguments = [M, Fy, whole(s, sense)[1], *(s.properties[key] for key in GEOMETRY)]
    outputs = {steps.name("fd"): STRESS, steps.name("yc"): LENGTH}
    f, yc = calc.solve(solver, arguments, outputs, "F.4.2.2.1(b)")
    calc.warn(
        f >= Fy,
        "The service moment yields the section, and the inertia is that at first yield",
        "El momento de servicio hace fluir la sección, y la inercia es la de la primera fluencia",
    )
    return bent(steps, s, sense, f, yc).inertia


def settled(improved: Callable[[float], float], value: float) -> float:
    """Repeat until nothing changes. At a jump in the equations, take its unfavourable side."""
    for _ in range(_MOST_PASSES):
        previous, value = value, improved(value)
        if abs(value - previous) <= 1e-12 * value:
            return value
    if abs(value - previous) > 0.05 * value:
        raise ArithmeticError
    return max(previous, value)


def unknown_geometry() -> dict[str, Var]:
    return {key: Var(key, LENGTH ** PROPERTIES[key].power) for key in GEOMETRY}


@cache
def _compiled(form: Form, sense: Sense) -> tuple[Callable[..., float], Callable[..., float]]:
    """`bent`'s centroid and inertia as functions of plain numbers: f, yc and the geometry."""
    recorder, f, yc = Recorder(), Var("f", STRESS), Var("yc", LENGTH)
    geometry = unknown_geometry()
    section = bent(Steps(recorder), Profile(form, geometry), sense, f, yc)
    inputs = [f, yc, *geometry.values()]
    return (
        compile_plan(recorder.plan(inputs, section.centroid)),
        compile_plan(recorder.plan(inputs, section.inertia)),
    )
