import numpy as np
import pytest
import shapely

from qanat.engine.data.topology import connect
from qanat.engine.spec.faults import InputError
from qanat.engine.spec.fields import FROM_NODE, LENGTH
from qanat.tests.engine.data.files import faults_of, reader, write_layer

NODES = {"A": (0, 0), "B": (100, 0), "M": (30, 0), "T": (60, 50)}


def joined(tmp_path, lines, nodes=NODES, **columns):
    source = reader(
        pipes=write_layer(tmp_path / "p.gpkg", lines, **columns),
        junctions=write_layer(tmp_path / "j.gpkg", nodes.values(), id=list(nodes)),
    )
    found = connect(source.layer("pipes"), [source.layer("junctions")])
    names = [*nodes, *["new"] * found.made]
    links = zip(found.lines.ids, found.start, found.end, found.length)
    return found, {name: (names[start], names[end], round(length, 3)) for name, start, end, length in links}


def test_a_line_is_split_at_a_node_and_at_an_end_that_lie_on_it(tmp_path):
    _, links = joined(tmp_path, [[(0, 0), (100, 0)], [(60, 0), (60, 50)]], id=["P", "Q"])
    assert links == {"P.1": ("A", "M", 30), "P.2": ("M", "new", 30), "P.3": ("new", "B", 40), "Q": ("new", "T", 50)}


def test_a_crossing_is_not_a_junction(tmp_path):
    found, _ = joined(tmp_path, [[(0, 0), (100, 0)], [(60, -50), (60, 50)]], {"A": (0, 0)})
    assert len(found.start) == 2


def test_a_line_drawn_against_its_fields_is_split_the_right_way_round(tmp_path):
    found, links = joined(tmp_path, [[(100, 0), (0, 0)]], id=["P"], from_node=["A"], to_node=["B"], length=[200.0])
    assert links == {"P.1": ("A", "M", 60), "P.2": ("M", "B", 140)}
    assert found.lines.result({}).table[LENGTH.name].tolist() == [60, 140]
    assert found.lines.texts(FROM_NODE) == ["", ""]


def test_one_named_end_of_a_line_drawn_backwards(tmp_path):
    _, links = joined(tmp_path, [[(60, 50), (0, 0)]], id=["P"], from_node=["A"], to_node=[None])
    assert links["P"][:2] == ("A", "T")


def test_every_part_of_a_multipart_line_is_kept_with_its_levels(tmp_path):
    line = "MULTILINESTRING Z ((0 0 5, 10 10 6), (30 0 7, 10 10 6), (100 0 1, 60 50 2))"
    found, links = joined(tmp_path, [line], id=["P"])
    assert {frozenset(link[:2]) for link in links.values()} == {frozenset("AM"), frozenset("BT")}
    assert set(shapely.get_coordinates(found.lines.geometry, include_z=True)[:, 2]) == {1, 2, 5, 6, 7}


def test_the_parts_of_a_line_with_named_ends_are_bridged_in_any_order(tmp_path):
    line = "MULTILINESTRING ((100 0, 51 0), (0 0, 50 0))"
    _, links = joined(tmp_path, [line], {"A": (0, 0), "B": (100, 0)}, id=["P"], from_node=["A"], to_node=["B"])
    assert links == {"P": ("A", "B", 100)}


def test_ends_are_named_in_any_digits_and_letters(tmp_path):
    nodes = {"گره ۱": (0, 0), "ک۲": (100, 0)}
    _, links = joined(tmp_path, [[(1, 1), (99, 1)]], nodes, id=["P"], from_node=["\u200fگره 1"], to_node=["ك٢"])
    assert links["P"][:2] == tuple(nodes)


def test_every_fault_is_listed_at_once(tmp_path):
    lines = [None, [(0, 0), (100, 0)], [(0, 0), (60, 50)]]
    with pytest.raises(InputError) as error:
        joined(tmp_path, lines, id=["P", "Q", "R"], to_node=[None, "Z", None], length=[1.0, np.nan, -2.0])
    assert faults_of(error.value) == {("pipes", "P", ""), ("pipes", "Q", "to_node"), ("pipes", "R", "length")}


def test_a_node_of_scattered_points_is_not_averaged(tmp_path):
    with pytest.raises(InputError, match="several points"):
        joined(tmp_path, [[(0, 0), (100, 0)]], {"A": "MULTIPOINT (0 0, 100 0)"})


def test_layers_without_ids_do_not_clash_and_a_source_wins_over_a_junction_beneath_it(tmp_path):
    source = reader(
        pipes=write_layer(tmp_path / "p.gpkg", [[(0, 0), (9, 0)]]),
        junctions=write_layer(tmp_path / "j.gpkg", [(0, 0), (9, 0)]),
        reservoirs=write_layer(tmp_path / "r.gpkg", [(0, 0)]),
    )
    found = connect(source.layer("pipes"), [source.layer("junctions"), source.layer("reservoirs")])
    assert (found.start[0], found.end[0]) == (2, 1)
