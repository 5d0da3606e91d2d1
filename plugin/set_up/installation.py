"""Installing the engine into a private folder. QGIS's own packages are never touched."""

from __future__ import annotations

import errno
import os
import re
import secrets
import shutil
import sys
from dataclasses import dataclass, field
from pathlib import Path

from qanat.engine.spec.text import tr
from qanat.plugin import lock
from qanat.plugin.interpreters import OWN_VERSION, QGIS_VERSION, VERSIONS, command_for, find_python, version_of
from qanat.plugin.launcher import RECORD, Installed, Launcher, home_for
from qanat.plugin.process import Child
from qanat.plugin.set_up import bundle, conda_python
from qanat.plugin.set_up.download import Source, install_packages
from qanat.plugin.set_up.feedback import Feedback, SetUpError, heed_cancel, output_of

_RANGE = {"oldest": VERSIONS[-1], "newest": VERSIONS[0]}
_OWN_FOLDERS = ("lib-*", "python-*", "work-*")


@dataclass(frozen=True)
class Request:
    """What the user gave."""

    bundle: Path | None = None
    python: str = ""
    source: Source = field(default_factory=Source)


def set_up(profile: Path, request: Request, feedback: Feedback) -> Launcher:
    """An earlier engine gives its intact packages, and stays in use until the new one has been seen to work."""
    home = home_for(profile)
    homes = (home, profile / "qanat")  # 0.1 used the profile on Windows too
    earlier = next(filter(None, map(Installed.read, homes)), None)
    installation = _Installation(home, request, feedback)
    try:
        installation.work.mkdir(parents=True)
        installed = installation.from_bundle(request.bundle) if request.bundle else installation.from_wheels(earlier)
        engine = Launcher(installed.python, installed.packages)
        if fault := fault_of(engine, feedback):
            remedy = tr("Ask whether an antivirus program or a policy blocks programs in {folder}.", folder=home)
            raise SetUpError("\n".join((tr("The packages were installed, but do not load:"), fault, remedy)))
        installed.write()
    except OSError as error:
        if error.errno == errno.ENOSPC:
            problem = tr("The disk is full. Free 2 GB on the disk that holds {folder}, and try again.", folder=home)
        else:
            problem = tr("The engine cannot be installed in {folder}: {reason}", folder=home, reason=error)
        raise SetUpError(problem) from error
    finally:
        _remove_unless_used(installation.folders, Installed.read(home))
    if not earlier or earlier.packages != installed.packages:
        for place in homes:
            _remove_unless_used([path for name in (*_OWN_FOLDERS, "kernels") for path in place.glob(name)], installed)
        if homes[1] != home:
            (homes[1] / RECORD).unlink(missing_ok=True)
    return engine


def fault_of(engine: Launcher, feedback: Feedback) -> str:
    """Why the engine's packages do not load; empty if they do."""
    feedback.setProgressText(tr("Checking the engine's packages"))
    with engine.start(["--check"]) as child:
        *_, culprit = "Python", *output_of(child, feedback)
        if not child.status:
            return ""
        feedback.pushConsoleInfo(child.errors)
        said = [line for line in child.errors.splitlines() if re.match(r"\w*(Error|Exception)\b|Fatal|LLVM", line)]
        status = f"0x{child.status:X}" if child.status > 255 else child.status  # as Windows' own codes are listed
        return f"{culprit}: " + (said[-1] if said else tr("it ended the process, with status {status}", status=status))


class _Installation:
    def __init__(self, home: Path, request: Request, feedback: Feedback) -> None:
        self._request, self._feedback = request, feedback
        mark = secrets.token_hex(3)
        self.folders = [home / pattern.replace("*", mark) for pattern in _OWN_FOLDERS]
        self._packages, self._interpreter, self.work = self.folders

    def from_bundle(self, file: Path) -> Installed:
        # Straight into place: Windows will not rename a folder while an antivirus program reads its new files.
        version = bundle.unpack(file, self._interpreter, self._packages, self._feedback)
        return Installed(str(self._interpreter / "python.exe"), version, self._packages)

    def from_wheels(self, earlier: Installed | None) -> Installed:
        python = self._python(earlier)
        version = version_of(python)
        if version not in VERSIONS:
            problem = tr("{file} is not a 64-bit Python from {oldest} to {newest}.", file=python, **_RANGE)
            raise SetUpError(problem + " " + tr("Choose another, or leave it empty."))
        intact = self._intact(earlier) if earlier and earlier.version == version else {}
        lacking = {name: pin for name, pin in lock.pins(version).items() if name not in intact}
        if earlier and not lacking and earlier.packages.parent == self._packages.parent:
            return Installed(python, version, earlier.packages)
        if intact:
            self._feedback.pushInfo(tr("Packages kept from the earlier engine: {count}", count=len(intact)))
        if lacking:
            install_packages(python, lacking, self._packages, self._request.source, self._feedback)
            _remove_unused_files(self._packages)
        for original, file in (pair for files in intact.values() for pair in files):
            heed_cancel(self._feedback)
            _share(original, self._packages / file)
        return Installed(python, version, self._packages)

    def _intact(self, earlier: Installed) -> dict[str, list[tuple[Path, str]]]:
        self._feedback.setProgressText(tr("Checking the engine's packages"))
        intact = {}
        for name, metadata in lock.locked_in(earlier.packages, earlier.version).items():
            heed_cancel(self._feedback)
            if files := lock.intact_files(metadata):
                intact[name] = [(earlier.packages / file, file) for file in files]
        return intact

    def _python(self, earlier: Installed | None) -> str:
        """The user's choice, else one that the earlier packages suit, else any that is installed, else a new one."""
        if self._request.python:
            return self._request.python
        wheels = self._request.source.wheels
        built_for = {f"3.{wheel.name.split('-')[2][3:]}" for wheel in wheels.glob("numpy-*-cp3*.whl")} if wheels else ()
        versions = tuple(version for version in VERSIONS if version in built_for) or VERSIONS
        if earlier and version_of(python := earlier.present_python()) in versions:
            return python
        if python := find_python(versions):
            return python
        host = "" if wheels else find_python((QGIS_VERSION,))
        try:
            if host:
                return self._download_python(host)
            cause = ""
        except SetUpError as error:
            cause = str(error)
        problem = tr(
            "The engine needs a 64-bit Python from {oldest} to {newest}, and none was found.",
            oldest=versions[-1],
            newest=versions[0],
        )
        remedy = (
            tr("Choose the offline file, {file}, which brings its own.", file=bundle.FILE_NAME)
            if sys.platform == "win32"
            else tr("Install one from python.org or your system's packages, and run set-up again.")
        )
        raise SetUpError("\n".join(filter(None, (f"{problem} {remedy}", cause))))

    def _download_python(self, host: str) -> str:
        source, client = self._request.source, self.work / "rattler"
        self._feedback.pushInfo(
            tr("QGIS's Python {version} cannot run the engine, so another is downloaded.", version=QGIS_VERSION)
        )
        install_packages(host, conda_python.RATTLER, client, source, self._feedback)
        self._feedback.setProgress(0)
        self._feedback.setProgressText(tr("Downloading Python {version} from conda-forge", version=OWN_VERSION))
        command = [*command_for(host), conda_python.__file__, str(client), OWN_VERSION, str(self._interpreter)]
        with Child(command, source.environment(host)) as child:
            for line in output_of(child, self._feedback):
                self._feedback.pushConsoleInfo(line)
            if child.status:
                raise SetUpError(tr("Python could not be downloaded: {reason}", reason=child.errors or child.status))
        return str(self._interpreter / ("python.exe" if sys.platform == "win32" else f"bin/python{OWN_VERSION}"))


def _share(original: Path, copy: Path) -> None:
    copy.parent.mkdir(parents=True, exist_ok=True)
    if not copy.exists():
        try:
            os.link(original, copy)
        except OSError:  # another disk, or one without links
            shutil.copy(original, copy)


def _remove_unused_files(packages: Path) -> None:
    for path in sorted(packages.rglob("*"), reverse=True):
        if path.is_file() and not lock.is_used(path.relative_to(packages).as_posix()):
            path.unlink()
        elif path.is_dir() and not any(path.iterdir()):
            path.rmdir()


def _remove_unless_used(folders: list[Path], engine: Installed | None) -> None:
    for folder in folders:
        if not engine or (folder != engine.packages and not Path(engine.python).is_relative_to(folder)):
            shutil.rmtree(folder, ignore_errors=True)
