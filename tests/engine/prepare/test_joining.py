import pytest
import shapely

from qanat.engine.spec.faults import InputError
from qanat.tests.engine.data.files import write_layer

MAIN = {"P": [(0, 0), (100, 0)]}


@pytest.fixture
def network(prepare, draw):
    """A reservoir R at the origin, and junctions at level 10."""

    def run(pipes, junctions, columns=(), demand=0.0, **settings):
        for name in ("pumps", "valves"):
            if name in settings:
                settings[name] = draw(name, settings[name], power_kw=5.0)
        return prepare(
            pipes=draw("pipes", pipes, **dict(columns)),
            junctions=draw("junctions", junctions, elevation_m=10.0, demand_lps=demand),
            reservoirs=draw("reservoirs", {"R": (0, 0)}, head_m=50.0),
            **settings,
        )

    return run


def test_a_tidy_network_comes_back_unchanged(network):
    done = network({"P": [(0, 0), (30, 40), (100, 0)]}, {"A": (100, 0)})
    assert done.links() == {"P": ("R", "A")}
    assert done.summary == {"ready": True, "errors": 0, "checks": 0, "repairs": 0, "problems": {}}
    assert done.layers["pipes"].geometry[0].coords[1] == (500_030, 3_750_040)


def test_ends_are_snapped_within_the_tolerance_and_no_further(network):
    done = network({"P": [(0.3, 0), (100, 0.4)], "Q": [(100.6, 0), (200, 0)]}, {"A": (100, 0), "B": (200, 0)})
    assert done.links() == {"P": ("R", "A"), "Q": ("J1", "B")}
    assert done.table("pipes").loc["P", "length_m"] == 100
    assert ("island", "J1") in done.problems("error")
    assert "0.60 m from the rest" in done.layers["problems"].table["problem"][0]


@pytest.mark.parametrize("miss", [0, 0.4, -0.4])
def test_a_branch_that_stops_short_or_overshoots_makes_a_tee(network, miss):
    done = network(MAIN | {"Q": [(40, miss), (40, 50)]}, {"A": (100, 0), "B": (40, 50)}, {"length_m": [200, None]})
    assert done.links() == {"P.1": ("R", "J1"), "P.2": ("J1", "A"), "Q": ("J1", "B")}
    assert done.table("pipes")["length_m"].tolist() == pytest.approx([80, 120, 50])


def test_a_node_beside_a_pipe_splits_it(network):
    assert network(MAIN, {"A": (100, 0), "M": (25, 0.3)}).links() == {"P.1": ("R", "M"), "P.2": ("M", "A")}


@pytest.mark.parametrize(("asked", "pipes", "islands"), [(False, 2, 1), (True, 4, 0)])
def test_a_crossing_is_joined_only_when_asked(network, asked, pipes, islands):
    done = network(MAIN | {"Q": [(50, -20), (50, 20)]}, {"A": (100, 0)}, split_crossings=asked)
    assert (len(done.links()), done.summary["problems"].get("island", 0)) == (pipes, islands)


def test_a_pipe_shorter_than_the_tolerance_is_not_shrunk_to_a_point(network):
    pipes = {"P": [(0, 0), (50, 0)], "S": [(50, 0), (50.3, 0)], "Q": [(50.3, 0), (100, 0)]}
    assert network(pipes, {"A": (100, 0)}).links() == {"P": ("R", "J1"), "S": ("J1", "J2"), "Q": ("J2", "A")}


def test_two_dead_ends_with_their_own_nodes_are_joined(network):
    done = network({"P": [(0, 0), (50, 0)], "Q": [(50.3, 0), (99, 0)]}, {"A": (50, 0), "B": (50.3, 0), "C": (99, 0)})
    assert done.links() == {"P": ("R", "A"), "Q": ("A", "C")}


def test_duplicates_and_zero_lengths(network):
    pipes = MAIN | {"Q": [(100, 0), (0, 0)], "T": [(0, 0), (100, 0)], "Z": [(100, 0), (100, 0)]}
    columns = {"diameter_mm": [100, 100, 200, 100]}
    done = network(pipes, {"A": (100, 0)}, columns)
    assert set(done.links()) == {"P", "T"}
    assert done.problems("check") == [("duplicate", "Q"), ("duplicate", "T")]
    assert done.problems("repaired") == [("zero_length", "Z")]
    assert set(network(pipes, {"A": (100, 0)}, columns, keep_duplicates=True).links()) == {"P", "Q", "T"}


def test_nodes_at_one_place_become_one_and_no_demand_is_lost(network):
    done = network(MAIN, {"B": (100, 0), "A": (100, 0), "C": (0, 0)}, demand=[1.0, 2.0, 0.0])
    assert done.table("junctions")["demand_lps"].to_dict() == {"A": 3}
    assert done.links() == {"P": ("R", "A")}


def test_a_stray_node_is_left_out_only_if_it_draws_no_water(network):
    done = network(MAIN, {"A": (100, 0), "idle": (50, 30), "house": (50, 60)}, demand=[0, 0, 1.0])
    assert set(done.table("junctions").index) == {"A", "house"}
    assert (done.problems("error"), done.problems("check")) == ([("stray_node", "house")], [("stray_node", "idle")])


def test_islands_can_be_left_out(network):
    done = network(MAIN | {"Q": [(0, 50), (90, 50)]}, {"A": (100, 0)}, drop_islands=True)
    assert (list(done.links()), list(done.table("junctions").index), done.summary["ready"]) == (["P"], ["A"], True)


def test_a_ring_gets_a_second_node(network):
    done = network(MAIN | {"O": [(100, 0), (150, 0), (150, 50), (100, 0)]}, {"A": (100, 0)})
    assert done.links() == {"P": ("R", "A"), "O.1": ("A", "J1"), "O.2": ("J1", "A")}


def test_fields_win_over_the_map_unless_they_are_ignored(network):
    arguments = ({"P": [(100, 0), (0, 0)]}, {"A": (100, 0), "B": (100, 9)}, {"from_node": "R", "to_node": "B"})
    done = network(*arguments)
    assert (done.links(), ("named_end", "P") in done.problems("check")) == ({"P": ("R", "B")}, True)
    assert network(*arguments, ignore_end_fields=True).links() == {"P": ("A", "R")}


def test_features_with_no_geometry_are_drawn_from_their_fields_or_listed(network):
    pipes = {"P": None, "Q": None, "S": [(100, 0), (200, 0)]}
    done = network(pipes, {"A": (100, 0), "N": None}, {"from_node": ["R", None, None], "to_node": ["A", None, "X"]})
    assert done.links() == {"P": ("R", "A"), "S": ("A", "J1")}
    assert done.problems("error") == [("no_geometry", "N"), ("no_geometry", "Q")]


def test_multipart_features_lose_no_part(network):
    pipes = {"P": "MULTILINESTRING Z ((0 0 9, 50 0 8), (30 0 7, 30 40 6))"}
    done = network(pipes, {"A": "MULTIPOINT Z (50 0 1, 30 40 1)"}, demand=4.0)
    assert done.table("pipes")["length_m"].sum() == 90
    assert done.table("junctions")[["elevation_m", "demand_lps"]].T.to_dict("list") == {
        "A.1": [10, 2],
        "A.2": [10, 2],
        "J1": [pytest.approx(8, abs=1), 0],
    }


def test_ids_used_twice_are_made_distinct(prepare, draw, tmp_path):
    pipes = write_layer(tmp_path / "p.gpkg", [[(0, 0), (9, 0)], [(9, 0), (20, 0)]], id=["لوله", "لوله"])
    done = prepare(pipes=pipes, junctions=draw("j", {"1": (9, 0)}), reservoirs=draw("r", {"1": (0, 0)}))
    assert done.links() == {"لوله": ("1-2", "1"), "لوله-2": ("1", "J1")}


@pytest.mark.parametrize("line", [[(0, 0), (100, 0)], [(100, 0), (0, 0)]])
def test_point_devices_become_links_facing_away_from_the_source(network, line):
    done = network({"P": line}, {"A": (100, 0)}, pumps={"U": (20, 0.2), "W": (20, 0.2)}, valves={"V": (70, 0)})
    for name, x in (("pumps", 20), ("valves", 70)):
        for shape in done.layers[name].geometry:
            assert shapely.get_coordinates(shape)[:, 0] - 500_000 == pytest.approx([x - 0.5, x])
    assert done.links("pumps")["U"] == done.links("pumps")["W"]
    assert (len(done.links()), done.summary["ready"]) == (3, True)


def test_a_pump_at_a_reservoir_draws_from_it_and_a_valve_at_a_tee_is_on_the_branch(network):
    nodes = {"A": (100, 0), "T": (40, 0), "B": (40, 50)}
    done = network(MAIN | {"Q": [(40, 50), (40, 0)]}, nodes, pumps={"U": (0, 0)}, valves={"V": (40, 0)})
    assert done.links("pumps")["U"][0] == "R"
    assert done.links("valves")["V"] == ("T", done.links()["Q"][1])
    assert ("device", "V") in done.problems("check")


def test_a_device_in_a_gap_bridges_it_and_one_far_off_is_an_error(network):
    pipes = {"P": [(0, 0), (40, 0)], "Q": [(100, 0), (50, 0)]}
    done = network(pipes, {"A": (40, 0), "B": (50, 0)}, pumps={"U": (45, 0), "far": (45, 30)})
    assert (done.links("pumps"), done.problems("error")) == ({"U": ("A", "B")}, [("device", "far")])


def test_a_sewer_with_a_loop(prepare, draw):
    pipes = {"a": [(0, 0), (30, 0)], "b": [(30, 0), (30, 40)], "long": [(30, 40), (0, 0)]}
    manholes = draw("manholes", {"O": (0, 0), "A": (30, 0)}, ground_m=[9.0, 10.0], outfall=[1, 0])
    done = prepare(pipes=draw("pipes", pipes), manholes=manholes)
    assert (done.problems("error"), list(done.table("manholes").index)) == ([("loop", "long")], ["O", "A", "M1"])


def test_water_and_sewer_layers_are_not_mixed(network, draw):
    with pytest.raises(InputError, match="one at a time"):
        network(MAIN, {"A": (100, 0)}, manholes=draw("manholes", {"M": (0, 0)}))
