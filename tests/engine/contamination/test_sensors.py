"""Placing sensors, the playbook, and work in pieces."""

import itertools
import threading

import numpy as np
import pytest

from qanat import api
from qanat.benchmarks.cluster import loopback_cluster
from qanat.benchmarks.plain_events import plain_epanet
from qanat.benchmarks.sensors import toolkit_impacts
from qanat.engine.core import pieces
from qanat.engine.core.run import Run
from qanat.engine.studies.contamination.problem import Event, Sensor
from qanat.engine.studies.contamination.sensors.impacts import EventSet, Impacts
from qanat.engine.studies.contamination.sensors.placement import placements
from qanat.engine.systems.water.inp.read import read_inp
from qanat.engine.systems.water.inp.write import write_inp
from qanat.engine.tools.examples.contamination import shipped_network
from qanat.tests.engine.contamination.networks import HOUR, grid_files, line, table

pytestmark = pytest.mark.usefixtures("no_charts")


def test_epas_impact_table_gives_its_proven_five_sensors(public):
    impacts, ids = toolkit_impacts(public / "contamination" / "wst_net3")
    best = placements(impacts, 5)[-1]
    assert sorted(ids[site] for site in best.sites) == ["113", "121", "141", "163", "209"]
    assert (best.impact, best.proven) == (pytest.approx(8655.806, abs=1e-3), True)


@pytest.mark.parametrize("seed", range(3))
def test_each_count_is_the_best_of_all_choices(seed):
    """Sites that see random events leave the linear programme a gap, which only the integer one closes."""
    rng = np.random.default_rng(seed)
    unseen, (event, site) = rng.uniform(5, 10, 60), np.nonzero(rng.random((60, 14)) < 0.3)
    impacts, fixed = Impacts(unseen, event, site, rng.uniform(0, 2, len(event)), 14), [0] * (seed % 2)
    dense = np.repeat(unseen[:, None], 15, axis=1)
    dense[event, site] = impacts.impact
    for count, found in enumerate(placements(impacts, 4, fixed)):
        means = {
            sites: dense[:, [14, *fixed, *sites]].min(axis=1).mean()
            for sites in itertools.combinations(range(14), count)
        }
        assert (found.impact, means[found.sites], found.proven) == (*[pytest.approx(min(means.values()))] * 2, True)
    hurried = placements(impacts, 4, fixed, seconds=0)[-1]
    assert not hurried.proven
    assert hurried.bound < found.impact <= hurried.impact + 1e-9


def test_each_event_is_seen_where_plain_epanet_sees_it(tmp_path):
    network = read_inp(shipped_network("Net3"), Run())
    ids = [junction.id for junction in network.junctions]
    events = EventSet(network, Event((), 0, 6 * HOUR, 0.001, 0), tuple(Sensor(id, n, 1e-5) for n, id in enumerate(ids)))
    impacts = events.joined([events.piece(0)])
    with plain_epanet(shipped_network("Net3"), tmp_path, hours=48, tolerance=1e-6) as epanet:
        for source, hour in ((9, 3), (14, 21)):
            read = epanet.concentrations(ids[source], hour * HOUR, (hour + 6) * HOUR, 0.001, ids)[: (hour + 24) * 12]
            seen = impacts.site[impacts.event == source * 24 + hour]
            assert seen.tolist() == np.flatnonzero(read.max(axis=0) > 0.01).tolist() != []


def test_one_sensor_goes_where_it_sees_most_soonest(tmp_path):
    """At b it sees both events after one step's mass is consumed. At a it would miss the whole of the event at b."""
    write_inp(line(), tmp_path / "line.inp")
    result = api.run("place_sensors", tmp_path / "out", inp=tmp_path / "line.inp", count=3)
    curve = result.summary["curve"]
    assert [point["sensors"] for point in curve] == [[], ["b"], ["a", "b"]]
    assert [point["impact_kg"] for point in curve] == pytest.approx([2 * 21.6 / 3, 2 * 0.3 / 3, 0.3 / 3], rel=2e-3)
    assert result.summary["checked_sample"]["epanet_kg"] == pytest.approx(0.1, rel=2e-3)

    only_a = table(tmp_path / "sites.csv", "node", "a")
    limited = api.run("place_sensors", tmp_path / "other", inp=tmp_path / "line.inp", count=1, sensor_sites=only_a)
    assert limited.layer("coverage").seen_pct.fillna(-1).tolist() == [100, 0, -1]
    assessed = api.run(
        "place_sensors",
        tmp_path / "third",
        inp=tmp_path / "line.inp",
        count=0,
        sensors=f"{result.folder}/result.gpkg|layername=sensors",
    )
    assert (assessed.summary["impact_kg"], assessed.summary["status"]) == (pytest.approx(0.1, rel=2e-3), "holds")


def test_a_stopped_run_repeats_only_what_is_missing(tmp_path, monkeypatch):
    network, run, computed = read_inp(shipped_network("Net3"), Run()), Run(), []
    events, piece = EventSet(network, Event((), 0, HOUR, 0.001, 0), (Sensor("15", 1, 1e-5),)), EventSet.piece

    def counted(self, number):
        computed.append(number)
        if len(computed) == 3:
            run.stop.set()
        return piece(self, number)

    monkeypatch.setattr(EventSet, "piece", counted)
    with pytest.raises(api.InputError, match="3 of 4 pieces"):
        pieces.Pieces(run, None, lambda: 1).results(events, 4, "")
    next(pieces.store_root().glob("*/1.npz")).write_bytes(b"damaged")
    again = pieces.Pieces(Run(), None, lambda: 2)
    found = again.results(events, 4, "")
    assert sorted(computed[3:]) == [1, 3]
    assert all(np.array_equal(found[0][name], values) for name, values in piece(events, 0).items())

    other = pieces.Pieces(Run(), None, lambda: 1)
    other.results(EventSet(network, Event((), 0, HOUR, 0.002, 0), events.sites), 1, "")
    assert other.reused == 0
    for each in (again, other):
        each.discard()
    assert not list(pieces.store_root().iterdir())


def test_an_address_that_is_none_is_refused_before_any_work(tmp_path):
    write_inp(line(), tmp_path / "line.inp")
    with pytest.raises(api.InputError, match="not the address of a scheduler"):
        api.run("place_sensors", tmp_path / "out", inp=tmp_path / "line.inp", scheduler="no address")


def test_a_cluster_that_loses_a_worker_writes_the_same_playbook(tmp_path):
    from distributed import Client

    given = grid_files(tmp_path) | {"count": 2, "max_actions": 1, "quality_step": 20, "crews": 1}
    local, ended, finished = api.run("write_playbook", tmp_path / "local", **given), [], threading.Event()
    with loopback_cluster(tmp_path, 2) as (address, workers), Client(address, set_as_default=False) as client:
        names = {worker: int(facts["name"]) for worker, facts in client.scheduler_info()["workers"].items()}

        def end_a_busy_worker():
            while not (ended or finished.wait(0.02)):
                for worker, keys in client.processing().items():
                    if not ended and len(keys) > 1:
                        workers[names[worker]].kill()
                        ended.append(worker)

        watcher = threading.Thread(target=end_a_busy_worker)
        watcher.start()
        try:
            remote = api.run("write_playbook", tmp_path / "remote", **given, scheduler=address)
        finally:
            finished.set()
            watcher.join()
        assert set(client.nthreads()) == set(names) - set(ended) != set(names)
    assert remote.summary == local.summary
    assert remote.summary["pieces_reused"] == 0

    book = (remote.folder / "playbook.html").read_text("utf-8")
    assert book == (local.folder / "playbook.html").read_text("utf-8")
    orders = remote.summary["orders"]
    assert [order["alarm_time"] for order in orders] == ["3:00", "9:00", "15:00", "21:00"] * 2
    assert all(
        (order["actions"] > 0) == (order["expected_kg"] < order["consumed_without_kg"] * 0.99999) for order in orders
    )
    assert all(f'href="#order-{n}"' in book and f'id="order-{n}"' in book for n in range(1, 9))
    assert "alarm + 1:20" in (remote.folder / next(each["file"] for each in orders if each["actions"])).read_text(
        "utf-8"
    )
