import re
from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd
import pytest

from qanat import api
from qanat.engine.studies.pipes.check import settling
from qanat.tests.engine.pipes.sizing.studies import CATALOGUE, LINE, PRICES, by_id, loss
from qanat.tests.engine.water.plain_epanet import SHIPPED, plain_run
from qanat.tests.faults.files import CATALOGUE as CATALOGUE_FILE

# B's own peak, at 2:00, is not the hour of the greatest total demand.
PATTERNED = (
    LINE.replace("A 0 5\nB 0 5", "A 0 10 town\nB 0 2 works") + "[PATTERNS]\ntown 0.3 2 0.5 0.3\nworks 0.5 0.5 5 0.5\n"
)
# The tank can serve the peak alone, so only its refilling needs the main.
TANK = """[JUNCTIONS]
A 0 20 day
[RESERVOIRS]
R 60
[TANKS]
T 40 3 0.5 6 {diameter} 0
[PIPES]
main R A 3000 0.0001 120
link A T 100 0.0001 120
[PATTERNS]
day 0.4 1.2 1.6 0.8
[TIMES]
Duration 24
Pattern Timestep 6
[OPTIONS]
Units LPS
"""

pytestmark = pytest.mark.usefixtures("no_charts")


def test_a_check_finds_the_worst_hour(studies):
    result = studies.check(PATTERNED.replace("1 R A 1000 100", "1 R A 1000 200"))
    (breach,) = result.summary["breaches"]
    assert (breach["id"], breach["case"]) == ("B", "Time 2:00")
    assert breach["value"] == pytest.approx(50 - loss(15, 200) - loss(10, 100), abs=0.02)
    assert result.summary["cases"][0]["name"] == "Peak hour, 1:00"


def test_a_design_holds_at_every_hour_and_one_instant_can_be_asked_for(studies):
    whole = studies.size(PATTERNED)
    assert (whole.feasible, by_id(whole, "pipes", "diameter_mm")) == (True, {"1": 150, "2": 150})
    assert not whole.summary["optimal"]

    instant = studies.size(PATTERNED, hour=1)
    assert by_id(instant, "pipes", "diameter_mm") == {"1": 150, "2": 50}
    assert any("Only hour 1" in warning for warning in instant.summary["warnings"])


@pytest.mark.parametrize("diameter", [8, 25])
def test_a_design_neither_empties_its_tank_nor_lives_off_it(studies, diameter):
    result = studies.size(TANK.format(diameter=diameter))
    ids, heads = plain_run(result.folder / "design.inp")
    junction, tank = np.array(list(heads.values())).T[[ids.index("A"), ids.index("T")]]
    assert result.feasible
    assert junction.min() >= 20
    assert tank[-1] >= tank[0] - 0.55
    # 17 m drives 13 L/s through 3 km of 150 mm, and the mean demand is 20.
    assert by_id(result, "pipes", "diameter_mm")["main"] == 200


def lowest_in_a_long_run(tmp_path, text, hours):
    """A's pressure and T's depth, from EPANET on one run with no restart."""
    (tmp_path / "long.inp").write_text(text)
    ids, heads = plain_run(tmp_path / "long.inp", duration=hours * 3600)
    return np.min(list(heads.values()), axis=0)[[ids.index("A"), ids.index("T")]] - [0, 40]


def test_a_tank_that_lasts_one_day_but_not_three_fails(studies):
    result = studies.check(TANK.format(diameter=40).replace("3000 0.0001", "3000 75").replace("0.0001", "200"))
    # The main brings 2.2 L/s of the 20 drawn, so the 3,142 m3 above the tank's floor last 49 h.
    assert not result.feasible
    assert all("of repeat 3" in breach["case"] for breach in result.summary["breaches"])


def test_a_period_is_repeated_as_one_long_run_would_go(studies, tmp_path):
    pumped = TANK.format(diameter=20).replace("R 60", "R 10").replace("main R A 3000 0.0001", "main P A 3000 200")
    pumped = pumped.replace("0.0001", "100").replace("A 0 20 day", "A 0 20 day\nP 0 0")
    pumped += "[PUMPS]\npump R P HEAD lift\n[CURVES]\nlift 26 50\n[CONTROLS]\n"
    pumped += "LINK pump OPEN IF NODE T BELOW 2\nLINK pump CLOSED IF NODE T ABOVE 4.5\n"
    result = studies.check(pumped, pressure_at="consumers")
    first_day, settled = (lowest_in_a_long_run(tmp_path, pumped, hours)[0] for hours in (24, 336))
    assert settled < first_day - 5
    assert result.summary["lowest_pressure_m"] == pytest.approx(settled, abs=0.02)


def test_a_tank_that_nothing_fills_is_not_held_against_the_network(studies):
    result = studies.check(
        TANK.format(diameter=40).replace("3000 0.0001 120", "3000 75 120 0 Closed").replace("0.0001", "200")
    )
    assert result.feasible
    assert "Nothing in the model fills these tanks" in result.summary["verdict"]


def test_a_tank_that_falls_for_months_is_named(studies):
    result = studies.check(TANK.format(diameter=400).replace("3000 0.0001", "3000 75").replace("0.0001", "200"))
    assert result.feasible
    assert "still fall in each period, so the limits may break later: T by 0.01 m" in result.summary["verdict"]


def test_part_of_a_day_is_lengthened_before_it_is_repeated(studies):
    morning = (
        TANK.format(diameter=25).replace("0.4 1.2 1.6 0.8", "1.9 0.7 0.7 0.7").replace("Duration 24", "Duration 5")
    )
    result = studies.check(morning.replace("0.0001", "200"))
    assert (result.summary["status"], "lengthened to 24 h" in " ".join(result.summary["assumptions"])) == (
        "holds",
        True,
    )


def test_the_design_is_the_cheapest_that_holds_for_weeks(studies, tmp_path):
    model, prices = TANK.format(diameter=40), PRICES | {175: 25}
    catalogue = "diameter_mm,unit_cost\n" + "".join(f"{size},{price}\n" for size, price in prices.items())

    def holds(main, link):
        text = model.replace("3000 0.0001", f"3000 {main}").replace("0.0001", str(link))
        return (lowest_in_a_long_run(tmp_path, text, 24 * 40) >= [40, 1.05]).all()

    by_cost = sorted(product(prices, prices), key=lambda sizes: 30 * prices[sizes[0]] + prices[sizes[1]])
    cheapest = next(sizes for sizes in by_cost if holds(*sizes))
    result = studies.size(model, catalogue=catalogue, min_pressure=40)
    assert tuple(by_id(result, "pipes", "diameter_mm").values()) == cheapest


@pytest.mark.parametrize("tool", ["size_pipes", "trade_off"])
def test_a_run_that_its_time_limit_cut_short_is_repeated_by_its_effort(tmp_path, tool):
    given = {"catalogue": CATALOGUE_FILE, "min_pressure": 25, "time_limit": 0.4}
    timed = api.run(tool, tmp_path / "timed", inp=SHIPPED / "Net1.inp", **given)
    repeated = api.run_study(timed.folder / "study.toml", tmp_path / "repeated")
    assert timed.feasible
    assert [repeated.summary.get(key) for key in ("cost", "points")] == [timed.cost, timed.summary.get("points")]


def test_every_design_of_a_front_can_fill_the_tank(studies):
    # At any one instant the tank serves A alone, whatever the main. 17 m must drive the mean 20 L/s through it.
    least = next(size for size in PRICES if loss(20, size, 120, 3000) < 17)
    settings = {"catalogue": CATALOGUE, "min_pressure": 20, "effort": 5, "points": 8}
    designs = studies.run("trade_off", inp=TANK.format(diameter=25), **settings).layer("designs")
    assert designs[designs["id"] == "main"]["diameter_mm"].min() == least


def test_a_pumped_town_of_seven_tanks_is_sized_for_its_whole_day(public, tmp_path, monkeypatch):
    monkeypatch.setattr(settling, "SETTLING", replace(settling.SETTLING, most_repeats=2))  # others test the weeks
    week = (public / "epanet" / "CTOWN.INP").read_text("latin-1")
    day = re.sub(r"(?im)^\s*Duration.*$", "Duration 24:00", week)
    (tmp_path / "day.inp").write_text(
        re.sub(r"(?im)^\s*(Hydraulic|Report) Timestep.*$", r"\1 Timestep 1:00", day), "latin-1"
    )
    catalogue = public / "pipe_sizing" / "kl" / "catalogue.csv"
    limits = {"min_pressure": 2, "pressure_at": "consumers", "effort": 2}
    result = api.run("size_pipes", tmp_path / "out", inp=tmp_path / "day.inp", catalogue=catalogue, **limits)

    ids, heads = plain_run(tmp_path / "out" / "design.inp")
    lowest = pd.Series(np.min(list(heads.values()), axis=0), ids)
    consumers = result.layer("junctions").query("demand_lps > 0").set_index("id")
    assert result.feasible
    assert (lowest[consumers.index] - consumers["elevation_m"]).min() >= 2 - 0.01
    assert result.cost < 0.8 * result.summary["cost_before"]
