"""From a design that fails over its period to one that holds, in few whole checks."""

from contextlib import contextmanager

import numpy as np

from qanat.engine.core.budget import Budget
from qanat.engine.core.job import Job
from qanat.engine.core.run import Run
from qanat.engine.studies.pipes.check.design import DesignChecker
from qanat.engine.studies.pipes.read.inputs import read_inputs
from qanat.engine.studies.pipes.search.enlarge import enlarge, move_towards
from qanat.engine.studies.pipes.search.stages import Stages
from qanat.engine.studies.pipes.search.tried import TriedDesigns
from qanat.tests.engine.pipes.sizing.studies import CATALOGUE, PRICES, loss

# A short pipe carries all the water, and a long one next to none.
MODEL = """[JUNCTIONS]
A 0 60 day
B 0 0.1 day
[RESERVOIRS]
R 50
[PIPES]
1 R A {length} 300 100
2 A B 5000 300 100
[PATTERNS]
day 0.5 1
[OPTIONS]
Units LPS
"""
SIZES = list(PRICES)


@contextmanager
def trying(folder, length, least):
    (folder / "net.inp").write_text(MODEL.format(length=length))
    (folder / "sizes.csv").write_text(CATALOGUE)
    given = {"inp": folder / "net.inp", "catalogue": folder / "sizes.csv", "min_pressure": least}
    settings, run = Job.from_values("size_pipes", given).settings, Run()
    with DesignChecker(read_inputs(settings, run)) as checker:
        yield TriedDesigns(checker, Stages(Budget(settings, run), 0, 0))


def test_a_pipe_that_is_several_sizes_short_is_mended_with_one_whole_check(tmp_path):
    with trying(tmp_path, 10, 49.8) as tried:
        mended = enlarge(tried, tried.check(np.array([SIZES.index(75), 5])), np.inf, steps=1)
    assert mended.feasible
    assert SIZES[mended.choices[0]] == min(size for size in SIZES if loss(60.1, size, 100, 10) <= 0.2) == 300


def test_halving_first_restores_the_pipe_that_was_shrunk_the_most(tmp_path):
    with trying(tmp_path, 100, 20) as tried:
        holding, failing = tried.check(np.array([5, 5])), tried.check(np.array([0, 0]))
        move_towards(tried, failing, holding, 1)
    assert failing.collapsed
    assert SIZES[tried.holding.choices[1]] == 50
