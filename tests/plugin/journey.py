"""A new user's first hour, played inside a QGIS window. test_window.py judges what it notes."""

import os
import runpy
import sys
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QMenu

engines_of = runpy.run_path(str(Path(__file__).with_name("desktop.py")))["engines_of"]


def steps(user):
    for step in (install, set_up, size, refusal, cancel, water_model, sewer_model, batch, persian, reload):
        try:
            user.notes[step.__name__] = yield from step(user)
        except Exception:
            user.notes["errors"].append(traceback.format_exc() + user.last_log[-2500:])


def group(user, title):
    found = user.project.layerTreeRoot().findGroup(title)
    return {node.name(): node.layer() for node in found.findLayers()} if found else {}


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def filled(user, study):
    from qanat.plugin.studies import study_parameters

    return study_parameters(user.folder / study, user.project)[1]


def load(user, name):
    user.project.clear()
    position = user.choose("2.").algorithm().settings()["name"].choices
    yield from user.run(user.dialog(), NAME=list(position).index(name), OUT=str(user.folder / name))


def install(user):
    import pyplugin_installer

    pyplugin_installer.instance().installFromZipFile(user.order["plugin"])
    yield lambda: "qanat" in qgis.utils.plugins
    return {"file": sys.modules["qanat"].__file__, "message": user.window.message.text()}


def set_up(user):
    refused = yield from user.run(user.choose("2."))
    user.press("Set up the engine")
    done = yield from user.run(user.dialog(), **user.order["set_up"])
    return {"before": refused["log"], **done}


def size(user):
    yield from load(user, "two-loop")
    ready = user.window.panel.isVisible() and not user.window.panel.form.setup.missing()
    user.window.panel.close()
    results = yield from user.run(user.choose("3.", "Size pipes"))
    results["panel_ready"] = ready
    pipes = group(user, "Size pipes")["Pipes"]
    in_view = user.iface.mapCanvas().extent().contains(pipes.extent())
    return {**results, "legend": legend(pipes), "order": list(group(user, "Size pipes")), "in_view": in_view}


def refusal(user):
    junctions = next(layer for layer in user.project.mapLayers().values() if layer.source().endswith("=junctions"))
    junctions.startEditing()
    node = next(junctions.getFeatures("id = '5'"))
    junctions.changeAttributeValue(node.id(), junctions.fields().indexOf("elevation_m"), None)
    results = yield from user.run(user.choose("3.", "Size pipes"))
    junctions.rollBack()
    user.press("Show them on the map")
    found = [
        (row["feature"], row.geometry().distance(node.geometry()))
        for row in group(user, "Problems")["Problems"].getFeatures()
    ]
    return {**results, "found": found, "centred": user.iface.mapCanvas().center().distance(node.geometry().asPoint())}


def cancel(user):
    yield from load(user, "hanoi")
    user.window.panel.close()
    dialog, ticks = user.choose("3.", "Size pipes"), []

    def interrupt():
        yield lambda: "Best" in user.log(dialog)
        ticks.append(user.ticks)
        yield from user.pause(1)
        ticks.append(user.ticks)
        dialog.cancelButton().click()

    results = yield from user.run(dialog, interrupt(), TIME_LIMIT=3000)
    pipes = group(user, "Size pipes")["Pipes"]
    return {**results, "ticks": ticks[1] - ticks[0], "legend": legend(pipes), "engines": engines_of(os.getpid())}


def water_model(user):
    user.project.clear()
    given = filled(user, "two-loop/study.toml")
    results = yield from user.run(user.choose("Water networks", "Water network from"), **given, EFFORT=2)
    pipes = group(user, "Check pipes")["Pipes"]
    return {**results, "legend": legend(pipes), "panel": (yield from panel(user))}


def panel(user):
    dock, shown = user.iface.mainWindow().findChild(QDockWidget, "QanatFront"), []
    yield from user.pause(0.2)

    def note():
        cost = sum(pipe["cost"] for pipe in dock.preview.getFeatures())
        shown.append((dock.chart.current, cost, dock.front.points[dock.chart.current]["cost"], engines_of(os.getpid())))

    for index in (-1, 0):
        QTest.mouseClick(dock.chart, Qt.MouseButton.LeftButton, pos=dock.chart.positions()[index].toPoint())
        note()
    QTest.keyClick(dock.chart, Qt.Key.Key_Right)
    note()
    dock.save(user.folder / "chosen.gpkg")
    saved = QgsVectorLayer(str(user.folder / "chosen.gpkg"))
    dock.close()
    return {
        "shown": shown,
        "points": len(dock.front.points),
        "saved": sum(pipe["cost"] for pipe in saved.getFeatures()),
        "legend": legend(saved),
        "preview_left": dock.preview is not None,
    }


def sewer_model(user):
    yield from load(user, "town")
    user.window.panel.close()
    given = filled(user, "town/route_sewer.toml")
    results = yield from user.run(user.choose("Sewers", "Sewers from"), **given, TIME_LIMIT=0.1)
    pipes = group(user, "Route sewer")["Pipes"]
    return {**results, "legend": legend(pipes)}


def batch(user):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.tools.dataobjects import createContext

    user.project.clear()
    given = filled(user, "two-loop/study.toml")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("qanat:size_pipes")
    dialog = BatchAlgorithmDialog(algorithm, parent=user.iface.mainWindow())
    dialog.show()
    table, context = dialog.mainWidget(), createContext()
    table.addRow()
    for row, pressure in enumerate((30, 20)):
        values = given | {"MIN_PRESSURE": pressure}
        for wrapper in filter(None, table.wrappers[row]):
            if wrapper.parameterDefinition().name() in values:
                wrapper.setParameterValue(values[wrapper.parameterDefinition().name()], context)
        table.tblParameters.cellWidget(row + 1, table.parameter_to_column["OUT"]).setValue(
            str(user.folder / f"at-{pressure}")
        )
    dialog.runButton().click()
    yield lambda: dialog.runButton().isEnabled()
    log = user.log(dialog)
    dialog.close()
    return log


def persian(user):
    user.choose("Language", "فارسی")
    dialog = user.choose("2.")
    seen = {
        "title": dialog.algorithm().displayName(),
        "turned": dialog.isRightToLeft(),
        "run": dialog.runButton().text(),
    }
    dialog.close()
    names = [item.displayName() for item in QgsApplication.processingRegistry().providerById("qanat").algorithms()]
    user.choose("Language", "English")
    yield from user.pause(0.1)
    return {**seen, "names": names}


def reload(user):
    def present():
        menus = user.iface.mainWindow().findChildren(QMenu, "QanatMenu")
        provider = QgsApplication.processingRegistry().providerById("qanat")
        return len(menus), provider is not None and len(provider.algorithms())

    seen = [present()]
    qgis.utils.unloadPlugin("qanat")
    yield from user.pause(0.3)
    seen.append(present())
    qgis.utils.loadPlugin("qanat")
    qgis.utils.startPlugin("qanat")
    yield from user.pause(0.3)
    return [*seen, present()]
