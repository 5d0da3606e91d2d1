"""Finding a Python that the engine's wheels exist for. `sys.executable` is QGIS itself on Windows and macOS."""

from __future__ import annotations

import os
import platform
import shutil
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsProcessingException

from qanat.engine.spec.text import tr
from qanat.plugin.process import Child, clean_environment

VERSIONS = ("3.13", "3.12", "3.11", "3.10")
_PROBE = "import sys; print('%d.%d' % sys.version_info[:2] if sys.maxsize > 2**32 else '32-bit')"
_PROBE_S = 20


def suitable_python(chosen: str = "") -> str:
    """The user's choice, else QGIS's own Python, else any other that is installed."""
    for python in [chosen] if chosen else _candidates():
        if version_of(python) in VERSIONS:
            return python
    versions = {"oldest": VERSIONS[-1], "newest": VERSIONS[0]}
    problem = (
        tr("{file} is not a 64-bit Python from {oldest} to {newest}.", file=chosen, **versions)
        if chosen
        else tr("The engine needs a 64-bit Python from {oldest} to {newest}, and none was found.", **versions)
    )
    remedy = tr("Install one from python.org or your system's packages, and choose it under the advanced parameters.")
    raise QgsProcessingException(f"{problem} {remedy}")


def version_of(python: str) -> str:
    """Such as "3.12"; empty if it does not run."""
    deadline = time.monotonic() + _PROBE_S
    try:
        with Child([*launcher(python), "-S", "-c", _PROBE], environment_for(python)) as child:
            for line in child.lines():
                if line or time.monotonic() > deadline:
                    return line
    except OSError:
        pass
    return ""


def launcher(python: str) -> list[str]:
    """numba has no wheels for Intel Macs, so an Intel build of QGIS must start Python as Apple silicon code."""
    emulated = sys.platform == "darwin" and platform.machine() == "x86_64"
    return ["/usr/bin/arch", "-arm64", python] if emulated else [python]


def environment_for(python: str) -> dict[str, str]:
    environment = clean_environment()
    if "PYTHONHOME" in os.environ and python in map(str, _beside_qgis()):
        environment["PYTHONHOME"] = os.environ["PYTHONHOME"]
    return environment


def _beside_qgis() -> list[Path]:
    name = "python{}.{}".format(*sys.version_info)
    prefix, program = Path(sys.base_prefix), Path(sys.executable).parent
    if sys.platform == "win32":
        return [prefix / "python.exe", program / "python3.exe"]
    return [prefix / "bin" / name, program / "bin" / "python3", program / "python", program / name]


def _candidates() -> Iterator[str]:
    places = _beside_qgis()
    for version in VERSIONS:
        name, folder = f"python{version}", "Python" + version.replace(".", "")
        if found := shutil.which(name):
            places.append(Path(found))
        if sys.platform == "win32":
            places.append(Path(os.environ.get("LOCALAPPDATA", ""), "Programs", "Python", folder, "python.exe"))
            places.append(Path(os.environ.get("PROGRAMFILES", ""), folder, "python.exe"))
        else:  # a program started from the macOS dock has neither on its PATH
            places += [Path("/usr/local/bin", name), Path("/opt/homebrew/bin", name)]
    return (str(place) for place in dict.fromkeys(places) if place.is_absolute() and place.is_file())
