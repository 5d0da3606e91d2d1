from qanat.engine.run import Budget, Run
from qanat.engine.spec.settings import Searching
from qanat.engine.water.check import Checker


def budget(run=None, **settings):
    return Budget(Searching(**settings), run or Run())


def verdict(problem, design):
    with Checker(problem) as checker:
        return checker.check(design.choices)
