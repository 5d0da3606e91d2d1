import random

from qanat.engine.spec.style import PRESSURES, ramp, range_rules, size_rules


def matches(rules, value):
    return sum(rule.low <= value < rule.high for rule in rules)


def test_every_value_falls_in_exactly_one_class():
    chance = random.Random(1)
    for _ in range(300):
        scale, centre = 10 ** chance.uniform(-3, 4), chance.uniform(-50, 50)
        values = [
            round(centre + scale * chance.random(), chance.choice([0, 1, 6])) for _ in range(chance.randint(1, 20))
        ]
        rules = range_rules("v", values, "m", PRESSURES, 1)
        assert len(rules) <= 7
        assert all(matches(rules, value) == 1 for value in values)


def test_each_size_has_a_rule():
    sizes = [25.4, 96.85, 96.8, 110, 110]
    rules = size_rules("d", [*sizes, 0, float("nan")], "mm")
    assert all(matches(rules, size) >= 1 for size in sizes)
    assert matches(rules, 0) == 0


def test_a_ramp_runs_from_end_to_end():
    assert ramp(("#000000", "#fefefe"), 3) == ["#000000", "#7f7f7f", "#fefefe"]
