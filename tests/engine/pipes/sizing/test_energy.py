import math
from itertools import product

import pytest
from scipy.optimize import brentq

from qanat.tests.engine.pipes.sizing.studies import CATALOGUE, PRICES, by_id, loss

# A pump lifts water through two pipes to a tank, where the town draws 10 L/s.
RISING_MAIN = """[JUNCTIONS]
P 0 0
M 5 0
A 10 10
[RESERVOIRS]
R 0
[TANKS]
T 38 2 0 4 15 0
[PIPES]
1 P M 1500 200 120
2 M T 500 200 120
3 T A 100 150 120
[PUMPS]
pump R P {pump}
[CURVES]
lift 25 60
[ENERGY]
Global Efficiency 70
[OPTIONS]
Units LPS
"""
WITH_CURVE, WITH_POWER = (RISING_MAIN.format(pump=pump) for pump in ("HEAD lift", "POWER 10"))
LIMITS = {"min_pressure": 20, "pressure_at": "consumers"}
# The same pump, far away, shares a town's 20 L/s with a reservoir on a hill nearby.
TWO_SOURCES = """[JUNCTIONS]
P 0 0
A 0 20 day
[RESERVOIRS]
R 0
HILL 60
[PIPES]
1 P A 2000 200 120
2 HILL A 200 200 120
[PUMPS]
pump R P HEAD lift
[CURVES]
lift 25 60
[PATTERNS]
day {factors}
[OPTIONS]
Units LPS
"""
LEAST_FLOW = 0.35 * 25
YEARS_BILLS = sum(1.05**-year for year in range(1, 26))


def duty(first, second):
    """The pump's flow and head, on the curve that EPANET lays through one point."""

    def needed(flow):
        return 40 + loss(flow, first, 120, 1500) + loss(flow, second, 120, 500)

    flow = brentq(lambda flow: 80 - 20 * (flow / 25) ** 2 - needed(flow), 0, 50)
    return flow, needed(flow)


def daily_kwh(first, second):
    """It runs for as long as the town's 864 m3 take."""
    return 9.81 * 864 * duty(first, second)[1] / 3600 / 0.7


def test_energy_is_shown_before_and_after_and_a_marked_rise_is_an_exception(studies):
    result = studies.size(WITH_CURVE, **LIMITS)
    sizes = by_id(result, "pipes", "diameter_mm")
    assert result.summary["energy_before_kwh_day"] == pytest.approx(daily_kwh(200, 200), rel=0.005)
    assert result.summary["energy_kwh_day"] == pytest.approx(daily_kwh(sizes["1"], sizes["2"]), rel=0.005)
    assert any("Pumping energy rises" in text for text in result.summary["exceptions"])
    assert "energy_cost" not in result.summary


@pytest.mark.parametrize("price", [0.03, 0.1, 1.0])
def test_with_a_price_the_design_has_the_least_cost_of_pipes_and_energy(studies, price):
    def life_cost(sizes):
        return 1500 * PRICES[sizes[0]] + 500 * PRICES[sizes[1]] + daily_kwh(*sizes) * 365 * price * YEARS_BILLS

    unchoked = [sizes for sizes in product(PRICES, PRICES) if duty(*sizes)[0] >= LEAST_FLOW]
    result = studies.size(WITH_CURVE, **LIMITS, energy_price=price)
    sizes, best = by_id(result, "pipes", "diameter_mm"), min(unchoked, key=life_cost)
    assert (sizes["1"], sizes["2"]) == best
    assert result.summary["life_cost"] == pytest.approx(life_cost(best) + 100 * PRICES[sizes["3"]], rel=0.005)
    assert result.summary["life_cost"] == pytest.approx(result.cost + result.summary["energy_cost"])


def test_over_a_period_the_energy_is_that_of_the_settled_days(studies):
    cycled = WITH_CURVE + "[TIMES]\nDuration 24\n[CONTROLS]\nLINK pump OPEN IF NODE T BELOW 1.9\n"
    cycled += "LINK pump CLOSED IF NODE T ABOVE 2.1\n"
    rules = "rule,value\nenergy_years,10\ndiscount_rate,0\n"
    result = studies.check(cycled, **LIMITS, energy_price=0.2, rules_file=rules)
    assert result.summary["energy_kwh_day"] == pytest.approx(daily_kwh(200, 200), rel=0.01)
    assert result.summary["energy_cost"] == pytest.approx(result.summary["energy_kwh_day"] * 3650 * 0.2)


def test_a_front_with_a_price_of_energy_rises_in_the_cost_with_energy(studies):
    result = studies.run("trade_off", inp=WITH_CURVE, catalogue=CATALOGUE, **LIMITS, energy_price=0.1, effort=4)
    front = result.layer("front")
    assert front["life_cost"].is_monotonic_increasing
    assert front["life_cost"][0] == pytest.approx(
        studies.size(WITH_CURVE, **LIMITS, energy_price=0.1).summary["life_cost"]
    )


def test_a_pump_that_has_only_a_power_is_kept_near_its_duty(studies):
    def head(first, second):
        friction = lambda flow: loss(flow, first, 120, 1500) + loss(flow, second, 120, 500)  # noqa: E731
        return 10_000 / 9.81 / brentq(lambda flow: 10_000 / 9.81 / flow - 40 - friction(flow), 0.1, 100)

    near = [sizes for sizes in product(PRICES, PRICES) if head(*sizes) <= 1.15 * head(200, 200)]
    sizes = by_id(studies.size(WITH_POWER, **LIMITS), "pipes", "diameter_mm")
    assert (sizes["1"], sizes["2"]) == min(near, key=lambda sizes: 3 * PRICES[sizes[0]] + PRICES[sizes[1]])


def test_a_choked_pump_is_an_exception(studies):
    for size, choked in ((75, True), (100, False)):
        result = studies.check(WITH_CURVE.replace("1 P M 1500 200", f"1 P M 1500 {size}"), **LIMITS)
        assert (duty(size, 200)[0] < LEAST_FLOW) == choked
        assert any("of their duty flow" in text for text in result.summary["exceptions"]) == choked


def shared(demand, first, second):
    """The pump's flow, and the head in the town."""

    def from_hill(flow):
        return 60 - math.copysign(loss(abs(demand - flow), second, 120, 200), demand - flow)

    flow = brentq(lambda flow: 80 - 20 * (flow / 25) ** 2 - loss(flow, first, 120, 2000) - from_hill(flow), 0, 50)
    return flow, from_hill(flow)


@pytest.mark.parametrize(
    ("factors", "settings"), [([1], {}), ([1], {"method": "ga-dto"}), ([1], {"energy_price": 1e-6}), ([1, 0.9], {})]
)
def test_the_cheapest_design_that_chokes_no_pump_is_found(studies, factors, settings):
    def cheapest(least_flow):
        def holds(sizes):
            flows, heads = zip(*(shared(20 * factor, *sizes) for factor in factors))
            return min(heads) >= 50 and min(flows) >= least_flow

        return min(filter(holds, product(PRICES, PRICES)), key=lambda sizes: 10 * PRICES[sizes[0]] + PRICES[sizes[1]])

    model = TWO_SOURCES.format(factors=" ".join(map(str, factors)))
    result = studies.size(model, **LIMITS | {"min_pressure": 50}, **settings)
    sizes = by_id(result, "pipes", "diameter_mm")
    assert (sizes["1"], sizes["2"]) == cheapest(LEAST_FLOW) != cheapest(0)
    assert any("35% of its duty flow" in text for text in result.summary["assumptions"])


def test_no_design_on_a_front_chokes_a_pump(studies):
    model = TWO_SOURCES.format(factors=1)
    designs = studies.run("trade_off", inp=model, catalogue=CATALOGUE, **LIMITS, effort=4).layer("designs")
    sizes = designs.pivot_table("diameter_mm", "point", "id")
    assert min(shared(20, *point)[0] for point in sizes.to_numpy()) >= LEAST_FLOW


def test_a_pump_that_the_demand_alone_holds_back_bars_no_design(studies):
    result = studies.size(
        TWO_SOURCES.format(factors=0.1).replace("2 HILL A 200 200 120", "2 HILL A 200 200 120 0 Closed")
    )
    assert result.feasible
    assert any("of their duty flow" in text for text in result.summary["exceptions"])
