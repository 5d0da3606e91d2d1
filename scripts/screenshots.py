"""The steps of scripts/screenshots. Run as a program it starts QGIS, which then runs `steps`."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsRectangle
from qgis.PyQt.QtWidgets import QDockWidget, QGroupBox, QScrollArea, QToolBar

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
# Each picture's study file in the town, and what to change in it.
MAPS = {
    "town": ("study", {"TIME_LIMIT": 10}),
    "pipe-sizing": ("size_pipes", {"TIME_LIMIT": 20}),
    "trade-off": ("trade_off", {"TIME_LIMIT": 20}),
    "sewer": ("design_sewer", {}),
    "surge": ("protect_surge", {"TIME_LIMIT": 20}),
    "contamination": ("plan_response", {"TIME_LIMIT": 15}),
}
# A palette of 256 colours makes a picture a third of the size.
_SHRINK = """import sys, PIL.Image
for file in sys.argv[1:]:
    PIL.Image.open(file).convert("RGB").quantize(256, dither=PIL.Image.Dither.NONE).save(file, optimize=True)"""


def steps(user: Any) -> Iterator[Any]:
    from qanat.plugin.dialogs import open_dialog, open_study

    out, town = Path(user.order["out"]), user.folder / "town"
    yield from user.run(open_dialog("qanat:load_example"), OUT=str(town))
    inputs = user.project.layerTreeRoot().children()[0]
    for node in inputs.findLayers():
        node.setItemVisibilityChecked(node.layer().source().endswith("=population"))
    for name, (study, changes) in MAPS.items():
        results = yield from user.run(open_study(town / f"{study}.toml"), **changes)
        if "REPORT" not in results:
            raise RuntimeError(results["log"])
        yield from picture_of_window(user, out / f"{name}.png")
    if user.order["every"]:
        for algorithm in QgsApplication.processingRegistry().providerById("qanat").algorithms():
            yield from picture_of_form(user, open_dialog(algorithm.id()), out / f"dialog-{algorithm.name()}.png")
        return
    for language in ("en", "fa"):
        user.window.set_language(language)
        dialog = open_study(town / "study.toml")
        dialog.resize(860, 720)
        yield from user.pause(0.5)
        dialog.grab().save(str(out / f"dialog-{language}.png"))
        dialog.close()


def picture_of_window(user: Any, path: Path) -> Iterator[Any]:
    """The newest group of results, which is then removed."""
    window, canvas, group = user.iface.mainWindow(), user.iface.mapCanvas(), user.project.layerTreeRoot().children()[0]
    panel = user.window.panel if path.stem == "trade-off" or user.order["every"] else None
    for widget in [*window.findChildren(QToolBar), *window.findChildren(QDockWidget)]:
        if widget.parent() is window:
            widget.setVisible(widget is panel or widget.objectName() == "Layers")
    while user.iface.messageBar().currentItem() not in (None, user.window.message):
        user.iface.messageBar().popWidget()
    if panel is not None:
        panel.chart.pick(len(panel.front.points) // 3)
    inputs = user.project.layerTreeRoot().children()[-1]
    inputs.setExpanded(True)
    inputs.setExpanded(False)
    user.iface.layerTreeView().scrollToTop()
    window.statusBar().hide()
    window.resize(1200, 760)
    yield from user.pause(1)
    extent = QgsRectangle()
    extent.setMinimal()
    for node in group.findLayers():
        if node.layer().isSpatial() and node.layer().featureCount():
            extent.combineExtentWith(node.layer().extent())
    extent.setYMaximum(extent.yMaximum() + 0.08 * extent.height())  # the message bar covers the top
    canvas.setExtent(extent.buffered(0.03 * extent.width()))
    canvas.refresh()
    yield from user.pause(1)
    yield lambda: not canvas.isDrawing()
    window.grab().save(str(path))
    user.window.close_panel()
    user.project.layerTreeRoot().removeChildNode(group)


def picture_of_form(user: Any, dialog: Any, path: Path) -> Iterator[Any]:
    """The dialog as it opens, and its whole form, unfolded."""
    dialog.resize(860, 720)
    yield from user.pause(0.3)
    dialog.grab().save(str(path))
    for box in dialog.findChildren(QGroupBox):
        box.setProperty("collapsed", False)
    yield from user.pause(0.3)
    dialog.mainWidget().findChild(QScrollArea).widget().grab().save(str(path.with_stem(f"{path.stem}-form")))
    dialog.close()


def main(folder: str = "", language: str = "en") -> None:
    from qanat.tests.plugin.desktop import drive, fresh_profile, package

    out = Path(folder).absolute() if folder else IMAGES
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        environment = fresh_profile(Path(scratch), package(Path(scratch, "qanat.zip")), language)
        errors = drive(Path(__file__).resolve(), environment, Path(scratch), out=out, every=bool(folder))["errors"]
    if errors:
        sys.exit("\n".join(errors))
    if not folder:
        made = [out / f"{name}.png" for name in (*MAPS, "dialog-en", "dialog-fa")]
        subprocess.run([os.environ["QANAT_PYTHON"], "-c", _SHRINK, *made], check=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
