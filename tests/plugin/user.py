"""Runs inside QGIS, and plays its user. A script's `steps(user)` is a generator that yields what to wait for."""

import gc
import json
import os
import runpy
import sys
import time
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QMenu, QMessageBox, QPushButton, QTextEdit
from qgis.utils import iface

_PATIENCE_S = 600


class User:
    def __init__(self, order):
        self.order = order
        self.folder = Path(order["folder"])
        self.iface = iface
        self.project = QgsProject.instance()
        self.notes = {"errors": []}
        self.last_log = ""
        self.ticks = 0  # of a timer, which runs only while the window is responsive
        self._steps = runpy.run_path(order["script"])["steps"](self)
        self._ready, self._deadline, self._busy = lambda: True, time.monotonic() + _PATIENCE_S, False
        sys.excepthook = self._raised
        self._timer = QTimer()
        self._timer.timeout.connect(self._tick)
        self._timer.start(50)

    @property
    def window(self):
        return sys.modules["qgis.utils"].plugins["qanat"].window

    def choose(self, *path):
        """Click through Qanat's menu by the starts of the entries' texts. Returns the dialog that opens, if any."""
        menu = next(action.menu() for action in iface.pluginMenu().actions() if _is_ours(action))
        menu.aboutToShow.emit()
        for text in path:
            action = next(action for action in menu.actions() if action.text().lstrip("\u202b").startswith(text))
            menu = action.menu()
        action.trigger()
        gc.collect()
        return self.dialog()

    def dialog(self):
        widgets = QApplication.allWidgets()
        return next((w for w in widgets if isinstance(w, QgsProcessingAlgorithmDialogBase) and w.isVisible()), None)

    def press(self, text):
        """A button of Qanat's message."""
        next(button for button in self.window.message.findChildren(QPushButton) if button.text() == text).click()

    def run(self, dialog, meanwhile=(), **parameters):
        """Fill in, press Run, wait, and close. Returns the results, with the dialog's log as "log"."""
        dialog.setParameters(parameters)
        dialog.runButton().click()
        yield from meanwhile
        yield lambda: dialog.runButton().isEnabled()
        yield from self.pause(0.3)
        self.last_log = self.log(dialog)
        results = {**dialog.results(), "log": self.last_log}
        dialog.close()
        return results

    def log(self, dialog):
        return dialog.findChild(QTextEdit, "txtLog").toPlainText()

    def pause(self, seconds):
        end = time.monotonic() + seconds
        yield lambda: time.monotonic() >= end

    def _raised(self, *error):
        self.notes["errors"].append("".join(traceback.format_exception(*error)))
        self._deadline = time.monotonic() + 5  # what was being waited for may never come now

    def _tick(self):
        self.ticks += 1
        if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
            self.notes["errors"].append(f"QGIS asked: {box.text()}")
            box.reject()
        if self._busy:
            return
        self._busy = True
        try:
            if (ready := self._ready()) or time.monotonic() > self._deadline:
                self._ready = next(self._steps) if ready else self._steps.throw(TimeoutError())
                self._deadline = time.monotonic() + _PATIENCE_S
        except StopIteration:
            self._leave()
        except Exception:
            self.notes["errors"].append(traceback.format_exc())
            self._leave()
        self._busy = False

    def _leave(self):
        self._timer.stop()
        Path(self.order["notes"]).write_text(json.dumps(self.notes, default=str))
        QgsApplication.taskManager().cancelAll()
        os._exit(0)


def _is_ours(action):
    return isinstance(action.menu(), QMenu) and action.menu().objectName() == "QanatMenu"


user = User(json.loads(os.environ["QANAT_ORDER"]))
