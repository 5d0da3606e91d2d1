import pytest

from qanat import api

LINE = "cost,benefit\n" + "".join(f"{100 + 10 * step},{step / 10}\n" for step in range(11))


@pytest.fixture
def pick(tmp_path):
    def picked(table, **settings):
        (tmp_path / "front.csv").write_text(table, encoding="utf-8")
        return api.run("pick_compromise", tmp_path / "out", front=tmp_path / "front.csv", **settings)

    return picked


@pytest.mark.parametrize("curve", ["front", "fitted"])
def test_on_a_straight_front_the_saving_is_the_weight(pick, curve):
    result = pick(LINE, weight=0.7, curve=curve)
    assert (result.summary["point"], result.cost, result.summary["benefit"]) == (3, 130, 0.3)
    assert result.layer("weights")["cost"].tolist() == [190, 180, 170, 160, 150, 140, 130, 120, 110]
    assert result.layer("compromise")["point"].tolist() == [3]


def test_a_budget_buys_the_best_within_it(pick):
    assert pick(LINE, budget=140).cost == 140
    assert pick(LINE, budget=149.9).cost == 140
    nearest = pick(LINE, budget=99)
    assert (nearest.feasible, nearest.cost) == (False, 100)


def test_a_contamination_front_minimises_both(pick):
    rows = "".join(f"{count},{count},{80 - 2 * count},v{count},{count * 7}\n" for count in range(11))
    summary = pick("point,actions,consumed_kg,close,undelivered_m3\n" + rows, weight=0.2).summary
    assert (summary["first"], summary["second"], summary["chosen"]["close"]) == (8, 64, "v8")


def test_a_persian_table_is_read_and_its_directions_are_stated(pick):
    summary = pick("طرح;هزینه;فشار\nالف;۱۰;۱/۵\nب;۲۰;۲/۵\nپ;۳۰;۳/۵\n").summary
    assert summary["chosen"]["طرح"] == "ب"
    assert summary["assumptions"] == ["Less هزینه is taken to be better.", "More فشار is taken to be better."]


def test_a_beaten_row_is_never_chosen(pick):
    result = pick("cost,benefit\n0,0\n5,0.1\n4,0.2\n10,1\n")
    assert result.cost == 4
    assert "Rows left out" in result.summary["warnings"][0]


@pytest.mark.parametrize("curve", ["front", "fitted"])
def test_a_front_of_one_point_gives_that_point(pick, curve):
    assert pick("cost,benefit\n5,1\n", curve=curve).cost == 5


def test_named_objectives_and_goals_win(pick):
    table = "a,b,c\n1,9,30\n2,9,20\n3,9,10\n"
    assert (
        pick(table, first="c", second="a", first_goal="greatest", second_goal="greatest", weight=1).summary["first"]
        == 30
    )


@pytest.mark.parametrize(
    ("table", "settings", "message"),
    [
        ("a,b,c\n1,2,3\n", {}, "not clear which two fields"),
        (LINE, {"first": "price"}, "no field called price"),
        ("cost,benefit\n1,x\n,2\n", {}, "(?s)is missing.*is not a number"),
    ],
)
def test_a_table_that_cannot_be_used_says_why(pick, table, settings, message):
    with pytest.raises(api.InputError, match=message):
        pick(table, **settings)
