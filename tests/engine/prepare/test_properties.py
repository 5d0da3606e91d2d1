import numpy as np
import pytest
import shapely

import qanat
from qanat.engine.data.geopackage import write_geopackage
from qanat.engine.data.topology import connect
from qanat.tests.engine.data.files import ORIGIN, reader, write_layer


def scribble(rng):
    """Lines, nodes and valves on a coarse lattice, so that they overlap, touch, cross and nearly meet in every way."""

    def places(count):
        return rng.integers(0, 4, (count, 2)) * 10.0 + rng.choice([0, 0, 0.004, 0.05, 0.3], (count, 2)) * rng.normal(
            size=(count, 2)
        )

    return {
        "pipes": [shapely.LineString(places(rng.integers(2, 5))) for _ in range(14)],
        "junctions": shapely.points(places(12)),
        "reservoirs": shapely.points(places(1)),
        "valves": shapely.points(places(3)),
    }


def saved(folder, layers, order=slice(None), turn=False):
    paths = {}
    for name, shapes in layers.items():
        ids = np.array([f"{name}{number}" for number in range(len(shapes))])
        shapes = shapely.reverse(shapes) if turn else np.array(shapes)
        path = write_layer(folder / f"{name}.gpkg", shapes[order], id=ids[order], demand=1.0, elevation=5.0)
        paths[name] = path
    return paths


@pytest.mark.parametrize("seed", range(12))
def test_any_scribble_becomes_a_network_that_needs_no_more_joining(prepare, tmp_path, seed):
    layers = scribble(np.random.default_rng(seed))
    done = prepare(**saved(tmp_path, layers), split_crossings=seed % 2 == 1)
    nodes = {
        name: shape
        for layer in ("junctions", "reservoirs")
        for name, shape in zip(done.table(layer).index, done.layers[layer].geometry)
    }
    for layer in ("pipes", "valves"):
        assert done.table(layer).index.is_unique
        for (start, end), shape in zip(done.links(layer).values(), done.layers[layer].geometry):
            assert start != end
            assert [shape.coords[0], shape.coords[-1]] == [
                pytest.approx(nodes[name].coords[0], abs=1e-6) for name in (start, end)
            ]
    assert (done.table("pipes")["length_m"] > 0).all()
    drawn = shapely.transform(layers["pipes"], lambda xy: xy + ORIGIN)
    kept = shapely.union_all(shapely.buffer([*done.layers["pipes"].geometry, *done.layers["valves"].geometry], 2.1))
    assert shapely.covers(kept, drawn[shapely.length(drawn) > 2]).all()
    drawn_at_source = done.layers["problems"].table["remedy"].str.contains("does not pass through a pipe").any()
    assert done.table("junctions")["demand_lps"].sum() == pytest.approx(12) or drawn_at_source


def test_order_and_direction_change_nothing_and_preparing_twice_finds_nothing(prepare, tmp_path):
    town = qanat.example("town", tmp_path / "town").parent / "inputs.gpkg"
    rng, source = np.random.default_rng(1), reader(pipes=str(town), junctions=str(town), reservoirs=str(town))
    shapes = {
        name: shapely.transform(source.layer(name).geometry, lambda xy: xy - ORIGIN)
        for name in ("pipes", "junctions", "reservoirs")
    }
    true = connect(source.layer("pipes"), [source.layer("junctions"), source.layer("reservoirs")])
    shapes["pipes"] = shapely.transform(shapes["pipes"], lambda xy: xy + rng.uniform(-0.15, 0.15, xy.shape))
    shapes["junctions"] = shapes["junctions"][::2]

    done = prepare(**saved(tmp_path, shapes))
    turned = prepare(**saved(tmp_path, shapes, slice(None, None, -1), turn=True))
    assert done.links() == {name: ends[::-1] for name, ends in turned.links().items()}
    pairs = {*zip(true.start, done.table("pipes")["from_node"]), *zip(true.end, done.table("pipes")["to_node"])}
    assert len(pairs) == len(true.positions) == len({name for _, name in pairs})

    write_geopackage(tmp_path / "once.gpkg", list(done.layers.values()))
    twice = prepare(**dict.fromkeys(shapes, tmp_path / "once.gpkg"))
    assert (twice.links(), twice.summary["problems"]) == (done.links(), {})
