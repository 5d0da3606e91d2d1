"""Work in pieces that depend only on their number: on this computer's cores, or on a Dask cluster.

Each finished piece is kept on disk, as plain arrays, until the whole is done. So a run that is stopped, or that loses
its cluster, repeats only what is missing.
"""

from __future__ import annotations

import dataclasses
import hashlib
import inspect
import json
import re
import secrets
import shutil
import time
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, wait
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, Protocol
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from qanat.engine.core.budget import available_cores
from qanat.engine.core.compiled import cache_root, source_key
from qanat.engine.core.run import Run
from qanat.engine.core.threads import thread_pool
from qanat.engine.spec.faults import Fault, refuse
from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import DAY

Arrays = dict[str, NDArray[Any]]
_Finished = Generator[tuple[int, Arrays] | None, None, None]  # None says only that time has passed
_ADDRESS = re.compile(r"((tcp|tls)://)?([\w.-]+|\[[0-9a-fA-F:]+\]):\d{1,5}", re.ASCII)
_POLL_S, _CONNECT_S = 0.2, 15
_KEPT_S = 30 * DAY  # the pieces of a run that nobody came back to


class Work(Protocol):
    """A dataclass whose fields, with the engine's code, decide every piece."""

    def piece(self, number: int) -> Arrays: ...


class Pieces:
    def __init__(self, run: Run, scheduler: str | None, cores: Callable[[], int | None]) -> None:
        """It leaves its faults in the run. `cores` is asked only if there is no scheduler."""
        self._run, self._scheduler = run, (scheduler or "").strip()
        self._cores = 0 if self._scheduler else cores() or available_cores()
        self._folders: list[Path] = []
        self.reused = 0
        if self._scheduler and not _ADDRESS.fullmatch(self._scheduler):
            problem = tr("“{value}” is not the address of a scheduler.", value=scheduler)
            run.faults.append(Fault(problem, tr("Write it as tcp://host:port.")))

    def results(self, work: Work, count: int, text: str) -> list[Arrays]:
        """`text` is for the progress, untranslated, with {done} and {count} in it."""
        folder = store_root() / _digest(work)
        self._folders.append(folder)
        done = {number: found for number in range(count) if (found := _load(folder / f"{number}.npz"))}
        if done:
            self.reused += len(done)
            self._run.log(tr("{done} of {count} pieces are kept from an earlier run.", done=len(done), count=count))
        if missing := [number for number in range(count) if number not in done]:
            with closing(
                self._on_cluster(work, missing) if self._scheduler else self._locally(work, missing)
            ) as finished:
                for result in finished:
                    if result:
                        done[result[0]] = result[1]
                        _save(folder / f"{result[0]}.npz", result[1])
                    self._run.progress(0.9 * len(done) / count, tr(text, done=len(done), count=count))
        if len(done) < count:
            problem = tr("The run was stopped with {done} of {count} pieces finished.", done=len(done), count=count)
            raise refuse(problem, tr(_REPEAT))
        return [done[number] for number in range(count)]

    def discard(self) -> None:
        """Call it once the whole is done."""
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)
        with suppress(OSError):
            for folder in store_root().iterdir():
                if time.time() - folder.stat().st_mtime > _KEPT_S:
                    shutil.rmtree(folder, ignore_errors=True)

    def _locally(self, work: Work, numbers: Sequence[int]) -> _Finished:
        """On threads: the kernels and EPANET release the GIL. After a stop, the pieces under way are finished."""
        waiting, running = list(reversed(numbers)), dict[Future[Arrays], int]()
        with thread_pool(self._cores) as pool:
            while running or (waiting and not self._run.stop.is_set()):
                while waiting and len(running) < self._cores and not self._run.stop.is_set():
                    number = waiting.pop()
                    running[pool.submit(work.piece, number)] = number
                for future in wait(running, _POLL_S, FIRST_COMPLETED).done:
                    yield running.pop(future), future.result()
                yield None

    def _on_cluster(self, work: Work, numbers: Sequence[int]) -> _Finished:
        """The scheduler gives a lost worker's pieces to the others."""
        try:
            from distributed import Client, KilledWorker
        except ImportError as error:
            raise refuse(
                tr("Dask is not installed."), tr("Install qanat[dask], or leave the scheduler empty.")
            ) from error
        self._run.log(tr("The network is being sent to the scheduler at {address}.", address=self._scheduler))
        name = f"qanat-{secrets.token_hex(8)}"
        try:
            with Client(self._scheduler, timeout=_CONNECT_S, set_as_default=False) as client:
                # As a task and not as scattered data, so that it outlives the workers that hold it.
                shared = client.submit(_same_engine, work, _code_key(work), key=name)
                running = {client.submit(_piece, shared, number, key=f"{name}-{number}"): number for number in numbers}
                while running and not self._run.stop.is_set():
                    for future in [future for future in running if future.done()]:
                        with suppress(TimeoutError):  # its worker was lost just now, and it is being repeated
                            result = future.result(timeout=_CONNECT_S)
                            yield running.pop(future), result
                    if not client.nthreads():
                        self._run.progress(0, tr("Waiting for the cluster's workers"))
                    else:
                        yield None
                    time.sleep(_POLL_S / 2)
        except (OSError, CancelledError, KilledWorker, ImportError, _OtherEngine) as error:
            problem = tr(
                "The cluster at {address} failed: {reason}",
                address=self._scheduler,
                reason=str(error) or type(error).__name__,
            )
            raise refuse(
                problem, f"{tr('Check that it runs, with this version of Qanat on every machine.')} {tr(_REPEAT)}"
            ) from error


_REPEAT = mark("Finished pieces are kept: repeat the run to go on.")


class _OtherEngine(Exception):
    pass


def store_root() -> Path:
    return cache_root() / "pieces"


def _same_engine(work: Work, key: str) -> Work:
    if _code_key(work) != key:
        raise _OtherEngine("a worker has another version of Qanat")
    return work


def _piece(work: Work, number: int) -> Arrays:
    return work.piece(number)


def _code_key(work: Work) -> str:
    return source_key(Path(inspect.getfile(type(work))).resolve(), Path(__file__).resolve().parents[1])


def _digest(work: Work) -> str:
    return hashlib.sha256(json.dumps([type(work).__name__, _code_key(work), _plain(work)]).encode()).hexdigest()[:24]


def _plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        return [_plain(getattr(value, field.name)) for field in dataclasses.fields(value) if field.compare]
    if isinstance(value, (set, frozenset)):
        return sorted(value)
    if isinstance(value, (dict, list, tuple)):
        return [_plain(item) for item in (value.items() if isinstance(value, dict) else value)]
    return value.tolist() if hasattr(value, "tolist") else value


def _load(path: Path) -> Arrays | None:
    try:
        with path.open("rb") as file, np.load(file, allow_pickle=False) as stored:
            return dict(stored)
    except (OSError, ValueError, EOFError, BadZipFile):
        return None


def _save(path: Path, arrays: Arrays) -> None:
    """Whole or not at all. On a full disk the run goes on, and only cannot be resumed."""
    draft = path.with_suffix(f".{secrets.token_hex(4)}.npz")
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        np.savez(draft, allow_pickle=False, **arrays)
        draft.replace(path)
