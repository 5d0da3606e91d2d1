"""Vector layers, through GDAL."""

from __future__ import annotations

import warnings
from pathlib import Path

import pandas as pd
import pyogrio
import shapely
from pyproj import CRS

from qanat.engine.data.decoding import detect_encoding
from qanat.engine.data.frame import Shapes
from qanat.engine.run import Run
from qanat.engine.spec.faults import refuse
from qanat.engine.spec.text import tr

_NULLABLE = {"int16": "Int16", "int32": "Int32", "int64": "Int64", "bool": "boolean"}


def read_vector(path: Path, layer: str, name: str, run: Run) -> tuple[pd.DataFrame, Shapes | None, CRS | None]:
    """Attributes, geometry and CRS. In a file of several layers, the one called `name` is taken if none is chosen."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # GDAL's remarks on measures and curves, which are dropped and straightened
        layer = _chosen_layer(path, layer, name)
        meta, _, geometry, columns = pyogrio.raw.read(path, layer=layer, encoding=_encoding(path, run))
    table = pd.DataFrame(dict(zip(meta["fields"], columns)), index=None if geometry is None else range(len(geometry)))
    table = table.astype(
        {field: _NULLABLE[kind] for field, kind in zip(meta["fields"], meta["dtypes"]) if kind in _NULLABLE}
    )
    crs = CRS.from_user_input(meta["crs"]) if meta["crs"] else None
    if crs and crs.name.lower().startswith("undefined"):
        crs = None
    return table, None if geometry is None else shapely.from_wkb(geometry, on_invalid="ignore"), crs


def _chosen_layer(path: Path, layer: str, name: str) -> str:
    present = [str(found) for found, _ in pyogrio.list_layers(path) if found != "layer_styles"]
    if (layer or name) in present:
        return layer or name
    if len(present) == 1 and not layer:
        return present[0]
    raise refuse(
        tr("It is not clear which layer of {file} is meant.", file=path.name),
        tr("Write {example}, with one of: {layers}.", example=f"{path.name}|layername=…", layers=", ".join(present)),
        name,
    )


def _encoding(path: Path, run: Run) -> str | None:
    """A shapefile with no .cpg does not say what its text is in."""
    siblings = {file.suffix.lower(): file for file in path.parent.iterdir() if file.stem == path.stem}
    if path.suffix.lower() not in (".shp", ".dbf") or ".cpg" in siblings or ".dbf" not in siblings:
        return None
    data = siblings[".dbf"].read_bytes()
    records = int.from_bytes(data[8:10], "little")
    names = b" ".join(data[start : start + 11].split(b"\0")[0] for start in range(32, records - 1, 32))
    encoding = detect_encoding(names + b" " + data[records:].replace(b"\0", b" "))
    if encoding != "utf-8":
        run.assume(tr("{file} is not Unicode, and was read as {encoding}.", file=path.name, encoding=encoding.title()))
    return encoding.replace("windows-", "cp")
