"""Local search: mend a design one change at a time, while it stays cheaper than the best."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from qanat.engine.surge.design.judge import Judge
from qanat.engine.surge.design.offer import Designs, Offer

_BATCH = 48
_FARTHEST_MOVE = 3  # sites
_WORTHWHILE = 0.999  # a smaller gain is not worth a valve
_PATIENCE = 4  # batches of small gains, after which a design is given up
_SMALL_GAIN = 0.98


def first_designs(judge: Judge, rng: np.random.Generator) -> Iterator[None]:
    """Each chamber alone and with a valve at every site; then the most promising are mended and thinned."""
    offer = judge.offer
    bare = np.array([offer.bare(chamber) for chamber in range(len(offer.chambers))])
    full = bare.copy()
    full[:, 1:] = np.argmax([0.0, *(size.diameter for size in offer.sizes)])
    hope = np.minimum(judge.grade(bare), judge.grade(full))
    yield
    for chamber in np.lexsort((offer.chamber_prices, hope)):
        if offer.chamber_prices[chamber] < judge.best.cost:
            yield from _mend(judge, bare[chamber], rng)
    yield from _thin(judge, rng)


def shake(judge: Judge, rng: np.random.Generator) -> Iterator[None]:
    """Take valves from the best design, perhaps change its chamber, and mend it."""
    offer, design = judge.offer, judge.best.design.copy()
    affordable = np.flatnonzero(offer.chamber_prices < judge.best.cost)
    if not len(affordable):
        return
    if design[0] not in affordable or rng.random() < 0.4:
        design[0] = rng.choice(affordable)
    for removed, site in enumerate(rng.permutation(np.flatnonzero(design[1:]))):
        if removed < rng.integers(1, 4) or offer.costs(design[None])[0] >= judge.best.cost:
            design[site + 1] = 0
    yield from _mend(judge, design, rng)
    yield from _thin(judge, rng)


def _mend(judge: Judge, design: Designs, rng: np.random.Generator) -> Iterator[None]:
    excess, slow = judge.grade(design[None])[0], 0
    yield
    while excess > 0 and slow < _PATIENCE:
        for batch in _cheaper_neighbours(judge, design, rng):
            grades = judge.grade(batch)
            yield
            best = np.lexsort((judge.offer.costs(batch), grades))[0]
            if grades[best] < excess * _WORTHWHILE:
                slow = slow + 1 if grades[best] > excess * _SMALL_GAIN else 0
                design, excess = batch[best], grades[best]
                break
        else:
            return


def _thin(judge: Judge, rng: np.random.Generator) -> Iterator[None]:
    """Make the best design cheaper while one change can."""
    cost = np.inf
    while judge.best.cost < cost:
        cost = judge.best.cost
        for batch in _cheaper_neighbours(judge, judge.best.design, rng):
            judge.grade(batch)
            yield
            if judge.best.cost < cost:
                break


def _cheaper_neighbours(judge: Judge, design: Designs, rng: np.random.Generator) -> list[Designs]:
    """In batches, those that spend least first."""
    near = rng.permutation(_neighbours(judge.offer, design))
    costs = judge.offer.costs(near)
    near = near[np.argsort(costs, kind="stable")[: np.count_nonzero(costs < judge.best.cost)]]
    return [near[start : start + _BATCH] for start in range(0, len(near), _BATCH)]


def _neighbours(offer: Offer, design: Designs) -> Designs:
    """One decision changed, or one valve moved to an empty site nearby."""
    changes = [
        {decision: option}
        for decision, options in enumerate(offer.options)
        for option in range(options)
        if option != design[decision]
    ]
    for source in (np.flatnonzero(design[1:]) + 1).tolist():
        targets = range(max(source - _FARTHEST_MOVE, 1), min(source + _FARTHEST_MOVE + 1, len(design)))
        changes += [{source: 0, target: design[source]} for target in targets if design[target] == 0]
    near = np.tile(design, (len(changes), 1))
    for row, change in zip(near, changes):
        row[list(change)] = list(change.values())
    return near
