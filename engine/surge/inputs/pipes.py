"""Each line's diameter, wave speed, friction and greatest pressure."""

from __future__ import annotations

import numpy as np

from qanat.engine.data.layer import Layer
from qanat.engine.report.blocks import figure
from qanat.engine.spec.fields import DIAMETER, RATING
from qanat.engine.spec.text import tr
from qanat.engine.surge import estimates
from qanat.engine.surge.fields import FRICTION, MATERIAL, ROUGHNESS, WALL, WAVE_SPEED
from qanat.engine.surge.settings import SurgeSettings
from qanat.engine.surge.system import Floats

_USUAL_ROUGHNESS_M = 1e-4
_LEAST_HAZEN_WILLIAMS = 20  # a smaller roughness is in millimetres


def read_pipes(main: Layer, settings: SurgeSettings, flow: float) -> Floats:
    """[diameter, wave speed, friction, rating; row]. The values mean nothing if a fault was recorded."""
    diameter = main.numbers(DIAMETER, required=True)
    diameter = np.where(diameter > 0, diameter, 1.0)
    materials = [estimates.material_called(name) for name in main.texts(MATERIAL)]
    speeds, friction = (
        _wave_speeds(main, settings, diameter, materials),
        _friction(main, settings, diameter, materials, flow),
    )
    return np.array([diameter, speeds, friction, _ratings(main, settings)])


def _wave_speeds(
    main: Layer, settings: SurgeSettings, diameter: Floats, materials: list[estimates.Material | None]
) -> Floats:
    speeds = main.numbers(WAVE_SPEED, settings.wave_speed or np.nan)
    wanted = np.flatnonzero(np.isnan(speeds))
    if not wanted.size:
        return speeds
    if not (main.has(MATERIAL) and main.has(WALL)):
        remedy = tr("Add the fields material and wall_mm, or the field wave_speed_ms, or set the wave speed.")
        main.fault(None, tr("The wave speed is not known."), remedy, WAVE_SPEED)
        return speeds
    wall, names = main.numbers(WALL, required=np.isnan(speeds)), main.texts(MATERIAL)
    known = ", ".join(material.names[0] for material in estimates.MATERIALS)
    for row in wanted:
        if (material := materials[row]) is None:
            remedy = tr("Give its wave_speed_ms, or use one of: {choices}.", choices=known)
            main.fault(row, tr("The material “{name}” is not known.", name=names[row]), remedy, MATERIAL)
        elif wall[row] > diameter[row] / 2:
            main.fault(row, tr("The wall is thicker than half the bore."), tr("Check its unit."), WALL)
        elif wall[row] > 0:
            speeds[row] = estimates.wave_speed(material, diameter[row], wall[row])
    main.run.assume(tr("Wave speeds follow from material and wall: {speeds} m/s.", speeds=_span(speeds[wanted], 0)))
    return speeds


def _friction(
    main: Layer, settings: SurgeSettings, diameter: Floats, materials: list[estimates.Material | None], flow: float
) -> Floats:
    friction, roughness = main.numbers(FRICTION), main.numbers(ROUGHNESS)
    if settings.friction_factor is not None:
        friction[np.isnan(friction) & np.isnan(roughness)] = settings.friction_factor
    wanted = np.flatnonzero(np.isnan(friction))
    for row in wanted:
        if roughness[row] >= _LEAST_HAZEN_WILLIAMS:
            friction[row] = estimates.friction_from_hazen_williams(roughness[row], diameter[row], flow)
        else:
            usual = material.roughness if (material := materials[row]) else _USUAL_ROUGHNESS_M
            height = roughness[row] / 1000 if roughness[row] >= 0 else usual
            friction[row] = estimates.friction_from_roughness(height, diameter[row], flow)
    if np.isfinite(roughness[wanted]).any():
        main.run.assume(tr("A roughness of 20 or more is taken as Hazen-Williams C, and a smaller one as millimetres."))
    if wanted.size:
        text = tr(
            "Friction factors follow from the roughness or the material: {factors}.", factors=_span(friction[wanted], 4)
        )
        main.run.assume(text)
    return friction


def _ratings(main: Layer, settings: SurgeSettings) -> Floats:
    if settings.max_pressure is None and not main.has(RATING):
        remedy = tr("Add the field pressure_class_bar, or set the greatest pressure.")
        main.fault(None, tr("The greatest pressure that it may bear is not known."), remedy, RATING)
        return np.full(len(main), np.inf)
    classes = main.numbers(RATING, np.inf, required=settings.max_pressure is None)
    if (classes < (settings.max_pressure or np.inf)).any():
        main.run.assume(tr("A pipe may bear its pressure class, with no allowance for surge."))
    return np.minimum(classes, settings.max_pressure or np.inf)


def _span(values: Floats, digits: int) -> str:
    return " – ".join(dict.fromkeys(figure(value, digits) for value in (values.min(), values.max())))
