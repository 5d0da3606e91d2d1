"""Installing the engine's locked packages into a private folder. QGIS's own packages are never touched."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtNetwork import QNetworkProxy

from qanat.engine.spec.text import tr
from qanat.plugin.engine import LOCK, Engine, home
from qanat.plugin.interpreters import environment_for, launcher, version_of
from qanat.plugin.process import Child

_PIP_OPTIONS = (
    *("--no-deps", "--only-binary", ":all:", "--no-compile", "--no-user", "--no-input"),
    *("--no-warn-script-location", "--disable-pip-version-check", "--progress-bar", "off"),
)
_BUNDLED_PIP = (
    "import ensurepip, pathlib; print(*pathlib.Path(ensurepip.__file__).parent.glob('_bundled/pip-*.whl'), sep='\\n')"
)


def install(python: str, wheels: Path | None, index_url: str, feedback: QgsProcessingFeedback) -> Engine | None:
    """None if cancelled. An earlier engine stays in use until the new one has been seen to work."""
    home().mkdir(parents=True, exist_ok=True)
    packages = Path(tempfile.mkdtemp(prefix="lib-", dir=home()))
    engine = Engine(python, packages)
    try:
        _run_pip(python, packages, wheels, index_url, feedback)
        fault = fault_of(engine, feedback)
        if feedback.isCanceled():
            return None
        if fault:
            raise QgsProcessingException(tr("The packages were installed, but do not load:") + "\n" + fault)
        engine.remember()
        for earlier in {*home().glob("lib-*"), home() / "kernels"} - {packages}:
            shutil.rmtree(earlier, ignore_errors=True)
        return engine
    finally:
        current = Engine.find()
        if current is None or current.packages != packages:
            shutil.rmtree(packages, ignore_errors=True)


def fault_of(engine: Engine, feedback: QgsProcessingFeedback) -> str:
    """Why the engine's packages do not load; empty if they do."""
    feedback.setProgressText(tr("Checking the engine's packages"))
    with engine.start(["--check"]) as child:
        for _line in child.lines():
            if feedback.isCanceled():
                return ""
        return (child.errors.rpartition("\n")[2] or str(child.status)) if child.status else ""


def _run_pip(python: str, packages: Path, wheels: Path | None, index_url: str, feedback: QgsProcessingFeedback) -> None:
    source = ["--no-index", "--find-links", wheels.as_uri()] if wheels else []
    command = [*_pip(python, wheels), "install", "--target", str(packages), "-r", str(LOCK), *_PIP_OPTIONS, *source]
    # In the environment, since an address may hold a password and a command line is public.
    environment = _proxy() | environment_for(python) | ({"PIP_INDEX_URL": index_url} if index_url else {})
    wanted = {line.partition("==")[0] for line in LOCK.read_text("utf-8").splitlines() if "==" in line}
    fetched = 0
    feedback.setProgressText(tr("Fetching the engine's packages"))
    with Child(command, environment) as child:
        for line in child.lines():
            if feedback.isCanceled():
                return
            if line.startswith(("Collecting", "Processing")):
                fetched += 1
                feedback.setProgress(min(80 * fetched / len(wanted), 80))
            elif line.startswith("Installing"):
                feedback.setProgressText(tr("Unpacking the engine's packages"))
            if line and not line.startswith("Ignoring"):
                feedback.pushConsoleInfo(line)
        if child.status:
            feedback.pushConsoleInfo(child.errors)
            raise QgsProcessingException(_pip_failure(python, wheels, child.errors))


def _pip_failure(python: str, wheels: Path | None, errors: str) -> str:
    if "No space left" in errors or "Errno 28" in errors:
        return tr("The disk is full. Free 2 GB on the disk that holds {folder}, and try again.", folder=home())
    if wheels:
        return tr(
            "The packages could not be installed from {folder}. "
            "It must hold the whole offline bundle of this version of Qanat, for this system and Python {version}.",
            folder=wheels,
            version=version_of(python),
        )
    return tr(
        "The packages could not be downloaded. Check the connection and QGIS's proxy settings, "
        "or give the address of a mirror, or the folder of an offline bundle."
    )


def _pip(python: str, wheels: Path | None) -> list[str]:
    """The bundle's pip, else the interpreter's, else the copy that ensurepip keeps. A wheel of pip runs as it is."""
    found = sorted(wheels.glob("pip-*.whl")) if wheels else []
    if not found and _output(python, "import pip; print(pip.__version__)"):
        return [*launcher(python), "-m", "pip"]
    found = found or [Path(line) for line in _output(python, _BUNDLED_PIP)]
    if not found:
        raise QgsProcessingException(
            tr("{file} has no pip. Install your system's python3-pip package, or use an offline bundle.", file=python)
        )
    return [*launcher(python), str(found[-1] / "pip")]


def _output(python: str, program: str) -> list[str]:
    with Child([*launcher(python), "-c", program], environment_for(python)) as child:
        return list(filter(None, child.lines()))


def _proxy() -> dict[str, str]:
    """The proxy set in QGIS's options, for pip."""
    proxy = QgsNetworkAccessManager.instance().fallbackProxy()
    if proxy.type() not in (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy):
        return {}
    account = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    return {"PIP_PROXY": f"http://{account}{proxy.hostName()}:{proxy.port()}"} if proxy.hostName() else {}
