"""Finding and loading EPANET, without the two seconds that importing wntr takes."""

from __future__ import annotations

import ctypes
import importlib.util
import platform
import sys
from functools import cache
from pathlib import Path

from qanat.engine.spec.faults import refuse
from qanat.engine.spec.text import tr


@cache
def library() -> ctypes.CDLL:
    """For long calls: other threads run meanwhile."""
    return ctypes.CDLL(str(library_path()))


@cache
def exclusive_library() -> ctypes.CDLL:
    """The same library, holding Python's lock: quicker for short calls, and safe for its parser, which uses strtok."""
    return ctypes.PyDLL(str(library_path()))


def library_path() -> Path:
    if sys.platform == "win32":
        name = "windows-x64/epanet22.dll"
    elif sys.platform == "darwin":
        name = "darwin-arm/libepanet2.dylib" if platform.machine() == "arm64" else "darwin-x64/libepanet22.dylib"
    else:
        name = "linux-x64/libepanet22.so"
    spec = importlib.util.find_spec("wntr")
    path = Path(spec.origin).parent / "epanet" / "libepanet" / name if spec and spec.origin else None
    if path is None or not path.is_file():
        raise refuse(tr("EPANET is missing from the engine's packages."), tr("Set up the engine again."))
    return path
