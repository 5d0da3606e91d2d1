"""One session in a real QGIS window under Xvfb, from installing the zip onwards (see journey.py)."""

import json
import re
import sys
from pathlib import Path

import pytest

from qanat.tests.plugin.desktop import HERE, KERNELS, drive, fresh_profile, linking_wheel, package


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("window")


@pytest.fixture(scope="module")
def seen(folder):
    wheels, lock = linking_wheel(folder / "بسته")
    environment = {"QANAT_CACHE": str(KERNELS), **fresh_profile(folder / "کاربر")}
    # The wheel links the tests' packages, which load only in their own Python. conda's QGIS has another.
    linked = Path(environment.pop("QANAT_PYTHON")).resolve()
    given = {"WHEELS": wheels} | ({} if linked == Path(sys.executable).resolve() else {"PYTHON": linked})
    return drive(HERE / "journey.py", environment, folder, plugin=package(folder / "qanat.zip", lock), set_up=given)


def test_nothing_raises_or_stops_to_ask(seen):
    assert not seen["errors"], "\n".join(seen["errors"])


def test_the_zip_installs_and_the_engine_is_set_up_in_the_profile(seen, folder):
    assert Path(seen["install"]["file"]).is_relative_to(folder / "کاربر")
    assert "Set up the engine once" in seen["install"]["message"]
    assert "not set up" in seen["set_up"]["before"]
    assert Path(seen["set_up"]["PACKAGES"]).is_relative_to(folder / "کاربر")


def test_an_example_runs_from_its_filled_dialog_to_styled_layers(seen):
    size = seen["size"]
    assert size["COST"] == 419_000
    assert "457.2 mm" in size["legend"]
    assert size["order"][:3] == ["Reservoirs", "Junctions", "Pipes"]
    assert size["in_view"]
    assert size["panel_ready"]


def test_a_refusal_leads_to_the_faulty_feature(seen):
    assert "Traceback" not in seen["refusal"]["log"]
    assert seen["refusal"]["found"] == [["5", 0]]
    assert seen["refusal"]["centred"] < 1


def test_cancel_keeps_the_best_so_far_and_leaves_no_process(seen):
    cancel = seen["cancel"]
    assert cancel["ticks"] > 1
    assert "stopped early" in cancel["log"]
    assert any(label.endswith(" mm") for label in cancel["legend"])
    assert cancel["engines"] == []


@pytest.mark.parametrize(
    ("model", "step", "section"), [("water_model", "check", "[PIPES]"), ("sewer_model", "design", "[CONDUITS]")]
)
def test_a_model_runs_to_a_checked_styled_design_and_a_model_file(seen, model, step, section):
    assert json.loads(Path(seen[model][f"{step}:Report"], "summary.json").read_bytes())["feasible"]
    assert any(label.endswith(" mm") for label in seen[model]["legend"])
    assert section in Path(seen[model]["export:Model file"], "design.inp").read_text("utf-8")


def test_the_panel_shows_and_saves_the_clicked_design_without_the_engine(seen):
    panel = seen["water_model"]["panel"]
    assert [index for index, *_ in panel["shown"]] == [panel["points"] - 1, 0, 1]
    for _, on_the_map, on_the_front, engines in panel["shown"]:
        assert on_the_map == pytest.approx(on_the_front)
        assert engines == []
    assert panel["saved"] == pytest.approx(panel["shown"][-1][2])
    assert any(label.endswith(" mm") for label in panel["legend"])
    assert not panel["preview_left"]


def test_a_batch_runs_each_row(seen, folder):
    assert "Traceback" not in seen["batch"]
    costs = [json.loads((folder / f"at-{pressure}" / "summary.json").read_bytes())["cost"] for pressure in (30, 20)]
    assert costs[0] == 419_000 > costs[1]


def test_persian_is_chosen_apart_from_qgis(seen):
    assert seen["persian"]["turned"]
    assert "اجرا" in seen["persian"]["run"]
    assert all(re.search("[ا-ی]", name) for name in [seen["persian"]["title"], *seen["persian"]["names"]])


def test_it_unloads_and_loads_again_cleanly(seen):
    before, unloaded, after = seen["reload"]
    assert before == after
    assert before[0] == 1
    assert unloaded == [0, False]
