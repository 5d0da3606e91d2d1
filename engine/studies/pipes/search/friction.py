"""What each option of a decision would lose to friction, if the flows stayed as a checked design has them."""

from __future__ import annotations

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.studies.pipes.check.design import CheckedDesign
from qanat.engine.studies.pipes.read.actions import capacity

_LOSS_EXPONENT = 1.85
_GREATEST_RISE = 1000.0  # times the present loss; long before it, the water would take another way


def friction_by_option(answer: CheckedDesign, *, at_peak: bool = False) -> list[Floats]:
    """[decision][option]: flow times head loss, in m4/s. It is the mean, or else each pipe's at its own peak."""
    headloss, found = answer.inputs.data.network.options.headloss, []
    friction = answer.pumping.friction if answer.pumping else np.zeros(len(answer.works))
    if at_peak and answer.over_time:
        friction = answer.over_time.most_friction
    for decision, option in zip(answer.inputs.decisions, answer.choices):
        capacities = np.array([capacity(works, headloss) for works in decision.works])
        rise = (capacities[option] / capacities.clip(1e-30)) ** _LOSS_EXPONENT
        # Beyond it the loss still rises, if slowly, or a far smaller pipe would seem no worse.
        rise = np.minimum(rise, _GREATEST_RISE) * (1 + np.log(np.maximum(rise / _GREATEST_RISE, 1)))
        found.append(friction[list(decision.pipes)].sum() * rise)
    return found
