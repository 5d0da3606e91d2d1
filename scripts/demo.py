"""The steps of scripts/demo, in QGIS's Python. The plugin goes into a profile of the demo's own, not the user's."""

from __future__ import annotations

import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from zipfile import ZipFile

from qgis.core import QgsApplication, QgsProject, QgsReferencedRectangle

from qanat.plugin.loading import add_group
from qanat.plugin.stored import stored_layers
from qanat.plugin.studies import remember_example, study_parameters

# Debian 12's qgis_process is a script that adds an option which the real program refuses.
QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"


def install_plugin(folder: Path) -> None:
    profile = folder / "qgis" / "profiles" / "default"
    subprocess.run([sys.executable, Path(__file__).with_name("package"), folder / "qanat.zip"], check=True)
    shutil.rmtree(profile / "python" / "plugins" / "qanat", ignore_errors=True)
    with ZipFile(folder / "qanat.zip") as archive:
        archive.extractall(profile / "python" / "plugins")
    settings = profile / "QGIS" / "QGIS3.ini"
    if not settings.exists():
        settings.parent.mkdir(exist_ok=True)
        settings.write_text("[PythonPlugins]\nqanat=true\n")


def process(folder: Path, algorithm: str, parameters: dict[str, object]) -> None:
    command = [QGIS_PROCESS, "run", algorithm, "--", *(f"{name}={value}" for name, value in parameters.items())]
    print("\n$", shlex.join(command), flush=True)
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    if subprocess.run(command, env=environment | {"QGIS_CUSTOM_CONFIG_PATH": str(folder / "qgis")}).returncode:
        sys.exit(f"{algorithm} failed; its message is above.")


def write_project(folder: Path, project: QgsProject) -> Path:
    add_group("The town", stored_layers(folder / "town" / "inputs.gpkg").values(), project)
    project.layerTreeRoot().findGroup("The town").setItemVisibilityChecked(False)
    project.layerTreeRoot().findGroup("The town").setExpanded(False)
    results = add_group("Size pipes", stored_layers(folder / "design" / "result.gpkg").values(), project)
    pipes = next(layer for layer in results if layer.source().endswith("=pipes"))
    project.setCrs(pipes.crs())
    view = pipes.extent().buffered(0.05 * pipes.extent().width())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, pipes.crs()))
    remember_example(project, folder / "town")
    if not project.write(str(folder / "town.qgz")):
        sys.exit(project.error())
    return folder / "town.qgz"


def main(folder: Path, project: QgsProject) -> None:
    install_plugin(folder)
    if not (folder / "town" / "study.toml").exists():
        process(folder, "qanat:load_example", {"NAME": "town", "OUT": folder / "town"})
    algorithm, parameters = study_parameters(folder / "town" / "study.toml", project)
    process(folder, algorithm, parameters | {"OUT": folder / "design"})
    opening = ["qgis", "--profiles-path", str(folder / "qgis"), str(write_project(folder, project))]
    print(f"\nThe report:  {folder / 'design' / 'report.html'}")
    print(f"The project: QANAT_PYTHON={shlex.quote(os.environ['QANAT_PYTHON'])} {shlex.join(opening)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = scratch
        application = QgsApplication([], True)
        application.initQgis()
        main(Path(sys.argv[1]).absolute(), QgsProject.instance())
        QgsProject.instance().clear()
        application.exitQgis()
