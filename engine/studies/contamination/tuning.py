"""The constants that steer the contamination tools."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qanat.engine.spec.units import HOUR


@dataclass(frozen=True)
class SearchTuning:
    """The search for plans. A gain is a share of the mass consumed with no plan."""

    round_plans: int = 48  # few enough that a stop is felt at once
    longest_seconds: float = 180.0  # of a search that was given no limit
    screened_plans: int = 8000  # end such a search of a large model too; more in proportion with over
    screened_devices: int = 200  # this many devices
    alarm_plans: int = 6000  # and one from readings, for which crews are waiting
    few_plans: int = 1500  # up to this many, every plan is tried
    negligible_gain: float = 1e-5
    least_progress: float = 1e-3  # a sweep that gains less at every count has stalled
    stalled_sweeps: int = 2  # end a search with no limit, once the beam is past its least width
    least_width: int = 8
    greatest_width: int = 4096
    breadth: int = 12  # actions tried on a plan in the first sweep
    groups: int = 100  # random groups of actions in a sweep, for each plan of its width
    group_on_leader: float = 0.5  # the chance that a group is added to a good plan, and not tried alone
    group_of_three: float = 0.3  # the chance that it has three actions, and not two
    hydrant_weight: float = 0.3  # in a group, against a valve of the same effect
    most_cordons: int = 40
    generations: int = 3000  # where NSGA-II with no limit ends,
    stalled_generations: int = 300  # or after this many with no new front
    worth_an_action: float = 1e-4  # a smaller gain is within the solvers' own noise
    enough_benefit: float = 0.99  # of the greatest: the work order has the fewest actions that give it
    # The ranks tried at one number of actions. Plans that rank close together tend to fail the check together.
    checked_ranks: tuple[int, ...] = (0, 1, 2, 4, 8, 16, 32, 64)
    exact_order: int = 8  # up to this many actions, every order is weighed
    fallback_valves: int = 5  # the nearest that may stand in for a stuck one, and the most that may do so together
    fallback_gain: float = 0.005  # that each further valve of a fallback must bring


@dataclass(frozen=True)
class EvaluationTuning:
    """How closely the search's model follows the check's."""

    mass_tolerance: float = 0.005  # with no plan; beyond it the search takes the check's finer steps
    most_periods: int = 50  # times those of a run with no plan; beyond it, controls are switching to and fro
    # A model with more links times hydraulic steps after the response is first searched on longer steps,
    large_model: int = 40_000
    screening_steps: tuple[int, ...] = (2 * HOUR, HOUR, HOUR // 2)  # the first of these
    screening_tolerance: float = 0.015  # that keeps the mass with no plan so close.
    rescored: int = 6  # plans of each size that are then scored on the model's own steps


@dataclass(frozen=True)
class InferenceTuning:
    """What is believed of an event before its readings, and how finely it is located."""

    wrong_share: float = 0.05  # of the readings, as expected before they are seen
    look_back: int = 48 * HOUR  # the earliest start, before the first positive reading
    given_weight: float = 0.2  # the belief that the strength and the duration are both just as given
    # Otherwise each is log-normal about the given one, and one standard deviation is this factor.
    strength_spread: float = 10.0
    duration_spread: float = 3.0
    # Times the given strength, strongest first.
    strengths: tuple[float, ...] = tuple(10 ** (fifths / 5) for fifths in range(10, -11, -1))
    durations: tuple[float, ...] = (
        *(HOUR * quarters / 4 for quarters in (*range(1, 9), *range(10, 49, 2))),
        *(HOUR * hours for hours in (15, 18, 24, math.inf)),
    )
    refined_nodes: int = 128  # Among more nodes, the likeliest so many are first found on a grid
    coarser_by: tuple[int, int] = (3, 2)  # with only one in so many of the durations, and of the strengths.
    most_hypotheses: int = 40_000_000  # held at once; beyond it the start times are spaced more widely
    batch: int = 32  # readings or events that are solved together
    likely_share: float = 0.99  # of the probability: the sources that are planned for
    start_quantiles: tuple[float, ...] = (1 / 6, 1 / 2, 5 / 6)  # of each one's start
    alarm_lag: int = 900  # s before its alarm at which a sensor is taken to have read clean,
    silence_step: int = 1800  # and how often before that
    samples: int = 5  # places to sample next
    sampled_hypotheses: int = 192  # that the samples are to tell apart
    least_information: float = 0.05  # bits, for a sample to be worth taking


@dataclass(frozen=True)
class PlacementTuning:
    """The events that sensors are placed for, and the proof."""

    start_hours: int = 24  # an event starts at each
    followed: int = 24 * HOUR
    piece_sources: int = 16  # junctions in one piece of work
    cut_groups: int = 128  # of events, each with its own bound in the linear programme
    gap: float = 1e-7  # of the impact with no sensors, within which a placement is proven
    checked_events: int = 16  # that EPANET repeats
    check_tolerance: float = 0.05
    alarm_hours: tuple[int, ...] = (3, 9, 15, 21)  # on the clock; a playbook has an order for each quarter of the day


@dataclass(frozen=True)
class OrderTuning:
    """The advice on a work order."""

    area_share: float = 0.6  # of the median pipe's length: how far the do-not-drink area reaches from a pipe,
    area_widths: tuple[float, float] = (30.0, 250.0)  # within these m
    samples: int = 3  # that confirm a plan
    flushed_volumes: int = 3  # times a main's own; customary
    slight_benefit: float = 0.01  # of the mass with no plan; one that saves less is hardly worth the crews' time
    most_streets: int = 200


ORDER = OrderTuning()
SEARCH, EVALUATION, INFERENCE, PLACEMENT = SearchTuning(), EvaluationTuning(), InferenceTuning(), PlacementTuning()
