"""Preparing untidy street grids of growing size, and rejoining ky4."""

from __future__ import annotations

import tempfile
from pathlib import Path

import geopandas
import numpy as np
import pyogrio
import shapely

from qanat.benchmarks.harness import PUBLIC, Finished, Row, run_command

_STUDY = "Prepare network"
_BLOCK_M = 80.0


def measure(quick: bool) -> list[Row]:
    small, large = (1_000, 10_000) if quick else (10_000, 100_000)
    with tempfile.TemporaryDirectory() as scratch:
        first, second = (_prepare_grid(Path(scratch, str(pipes)), pipes) for pipes in (small, large))
        ky4 = _rejoin_ky4(Path(scratch, "ky4")) if PUBLIC.is_dir() else []
    case, growth = f"Untidy grid, {large:,} pipes", second.seconds / first.seconds
    return [
        Row(_STUDY, case, "Time", f"{second.seconds:.1f} s", "under 60 s", second.seconds < 60),
        Row(_STUDY, case, "Memory", f"{second.megabytes:.0f} MB", "under 2 GB", second.megabytes < 2000),
        Row(_STUDY, case, f"Time against {small:,} pipes", f"{growth:.1f} times", "at most 12", growth <= 12),
        *ky4,
    ]


def _prepare_grid(folder: Path, pipes: int) -> Finished:
    """Every end misses its node, a tenth of the corners have no node, and a tenth of the pipes have one half way."""
    rng, side = np.random.default_rng(1), int(np.ceil((pipes / 2) ** 0.5)) + 1
    corners = np.stack(np.meshgrid(*[np.arange(side) * _BLOCK_M] * 2), axis=-1) + np.array([500_000, 3_750_000])
    along_x = np.stack([corners[:, :-1], corners[:, 1:]], axis=2).reshape(-1, 2, 2)
    along_y = np.stack([corners[:-1], corners[1:]], axis=2).reshape(-1, 2, 2)
    ends = np.concatenate([along_y, along_x])[:pipes]
    corners = corners.reshape(-1, 2)
    nodes = np.concatenate([corners[1:][rng.random(len(corners) - 1) > 0.1], ends[::10].mean(axis=1)])
    layers: dict[str, tuple[np.ndarray, dict]] = {
        "pipes": (shapely.linestrings(ends + rng.uniform(-0.12, 0.12, ends.shape)), {"diameter": 110.0}),
        "junctions": (shapely.points(nodes), {"elevation": 1200 + rng.random(len(nodes)), "demand": 0.05}),
        "reservoirs": (shapely.points(corners[:1]), {"head": 1260.0}),
        "valves": (shapely.points(ends[5::100].mean(axis=1)), {"valve_type": "TCV"}),
    }
    folder.mkdir()
    arguments: list[object] = []
    for name, (shapes, columns) in layers.items():
        ids = [f"{name}-{number}" for number in range(len(shapes))]
        geopandas.GeoDataFrame({"id": ids, **columns}, geometry=shapes, crs=32639).to_file(folder / f"{name}.gpkg")
        arguments += [f"--{name}", folder / f"{name}.gpkg"]
    finished = run_command("prepare-network", *arguments, out=folder / "out")
    if not finished.summary["ready"]:
        raise RuntimeError(finished.summary["verdict"])
    return finished


def _rejoin_ky4(out: Path) -> list[Row]:
    folder = PUBLIC / "gis" / "kentucky_ky4_dem"
    files = {"pipes": "disconnected_pipes", "pumps": "disconnected_pumps"}
    names = ("pipes", "junctions", "reservoirs", "tanks", "pumps")
    arguments = [part for name in names for part in (f"--{name}", folder / f"ky4_{files.get(name, name)}.geojson")]
    done = run_command("prepare-network", *arguments, "--tolerance", 13, "--ignore-end-fields", out=out)
    true = pyogrio.read_dataframe(folder / "ky4_pipes.geojson").set_index("name")[["start_node_name", "end_node_name"]]
    pipes = pyogrio.read_dataframe(out / "result.gpkg", layer="pipes")
    found = pipes.groupby("name").agg({"from_node": "first", "to_node": "last"}).reindex(true.index)
    right = float((found.fillna("").to_numpy() == true.to_numpy()).mean())
    case = "ky4, disconnected; geometry alone, 13 m tolerance"
    return [
        Row(_STUDY, case, "Ends at their true nodes", f"{right:.1%}", "at least 98%", right >= 0.98),
        Row(_STUDY, case, "Ends flagged as doubtful", f"{done.summary['problems']['doubtful_end']} of {true.size:,}"),
    ]
