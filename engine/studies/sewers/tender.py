"""The workbook to tender by: the priced bill, the measured work that goes with it, and the schedules."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from qanat.engine.data.result import ResultLayer
from qanat.engine.report.workbook import BillItem, quantities_workbook
from qanat.engine.spec.text import tr
from qanat.engine.studies.sewers import quantities
from qanat.engine.studies.sewers.check import CheckedSewer
from qanat.engine.studies.sewers.schedules import manhole_schedule, pipe_schedule
from qanat.engine.studies.sewers.structures import structure_tables


@dataclass(frozen=True)
class Trench:
    """The customary cross-section that earthworks are measured on, in m. Its sides are upright."""

    bed: float = 0.1  # under the invert
    surround: float = 0.3  # over the crown
    unshored_depth: float = 1.25  # a deeper trench is shored on both faces, for its whole depth
    cutback: float = 0.15  # of the paving, on each side


_TRENCH = Trench()


def sewer_workbook(checked: CheckedSewer, manholes: ResultLayer) -> bytes:
    """What the study did not price has a quantity and an empty unit price, so the total is the study's cost."""
    prices, covers = checked.prices, float(checked.sewer.new_manhole.sum())
    items = [
        *quantities.pipe_items(checked, by_depth=True),
        *quantities.trench_items(checked),
        *_earthworks(checked),
        *quantities.manhole_items(checked),
        BillItem(tr("Manholes"), tr("Cover and frame"), covers, tr("each")),
        *quantities.lift_items(checked),
    ]
    schedules = {
        tr("Pipe schedule"): pipe_schedule(checked),
        tr("Manhole schedule"): manhole_schedule(checked, manholes),
    }
    schedules |= structure_tables(checked)
    currency = None if prices.stand_in else prices.settings.peek("currency")
    return quantities_workbook(
        checked.verdict,
        [item for item in items if item.quantity],
        schedules,
        currency,
        _notes(checked),
        prices.settings.project_name,
    )


def _earthworks(checked: CheckedSewer) -> Iterator[BillItem]:
    laid, section, volume, area = quantities.laid_pipes(checked), tr("Earthworks"), tr("m3"), tr("m2")
    diameter, depth = checked.levels.diameter[laid], np.maximum(checked.mean_depth[laid], 0)
    length, width = quantities.laid_length(checked)[laid], diameter + checked.prices.settings.trench_margin
    floor = width * length
    if checked.prices.settings.excavation_per != "m3":
        yield BillItem(section, tr("Excavation down to the invert"), floor @ depth, volume)
    yield BillItem(section, tr("Excavation under the invert, for the bed"), floor.sum() * _TRENCH.bed, volume)
    faces = 2 * checked.sewer.length * (checked.mean_depth + _TRENCH.bed)
    shored = laid & (checked.mean_depth + _TRENCH.bed > _TRENCH.unshored_depth)
    for low, high, rows in quantities.depth_bands(checked.mean_depth, shored, checked.prices.excavation_bands):
        yield BillItem(
            section, tr("Shoring of trench {low:g} to {high:g} m deep", low=low, high=high), faces[rows].sum(), area
        )
    embedded = np.minimum(diameter + _TRENCH.surround, np.maximum(depth, diameter)) + _TRENCH.bed
    yield BillItem(section, tr("Bedding and surround"), floor @ embedded - length @ (np.pi * diameter**2 / 4), volume)
    backfill = floor @ np.maximum(depth + _TRENCH.bed - embedded, 0)
    yield BillItem(section, tr("Backfill, compacted"), backfill, volume)
    yield BillItem(section, tr("Disposal of surplus soil"), floor @ (depth + _TRENCH.bed) - backfill, volume)
    paved = floor.sum() + 2 * _TRENCH.cutback * checked.sewer.length[laid].sum()
    yield BillItem(section, tr("Reinstatement of the surface"), paved, area)


def _notes(checked: CheckedSewer) -> list[str]:
    measured = tr(
        "Trenches are measured between manhole centres at their mean depth, with upright sides, {margin:g} m wider "
        "than the bore. The bed is {bed:g} m, the surround reaches {surround:g} m over the crown, a trench over "
        "{depth:g} m deep is shored on both faces, and paving is cut back {cutback:g} m on each side. These are "
        "customary values, not a code's. Volumes are in place, and a manhole's own pit is part of its item.",
        margin=checked.prices.settings.trench_margin,
        bed=_TRENCH.bed,
        surround=_TRENCH.surround,
        depth=_TRENCH.unshored_depth,
        cutback=_TRENCH.cutback,
    )
    unpriced = tr(
        "An item with no unit price is taken to be part of the price of the pipes or manholes. "
        "If you price it, take it out of theirs."
    )
    stand_in = [tr("The prices are stand-ins, in no currency. Enter your own.")] if checked.prices.stand_in else []
    return [*stand_in, unpriced, measured]
