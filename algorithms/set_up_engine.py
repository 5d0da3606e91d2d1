from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterFile,
)

from qanat.algorithms.base import Algorithm
from qanat.engine.spec.settings import Kind, Setting
from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.tool import Group
from qanat.plugin import notices
from qanat.plugin.engine import Engine, home
from qanat.plugin.installation import fault_of, install
from qanat.plugin.interpreters import suitable_python
from qanat.plugin.parameters import Parameters


class SetUpEngine(Algorithm):
    identifier = "set_up_engine"
    title = mark("Set up the engine")
    family = Group.START
    help = mark(
        "Installs the packages that Qanat calculates with, and compiles its solvers. It is needed once.\n\n"
        "Run downloads about 250 MB, and uses about 1 GB in a private folder of your QGIS profile. "
        "QGIS's own packages are not touched. It takes a few minutes.\n\n"
        "With no internet, choose the folder of an offline bundle. Run it again to repair a damaged engine."
    )

    def settings(self) -> Mapping[str, Setting]:
        return {
            "index_url": Setting(
                Kind.TEXT,
                mark("Address of a package mirror"),
                help=mark("Leave it empty to use the Python Package Index, or the mirror that pip is set up with."),
            ),
            "python": Setting(
                Kind.FILE,
                mark("Python interpreter"),
                help=mark("Leave it empty to use QGIS's own, or another that is installed."),
                advanced=True,
            ),
        }

    def initAlgorithm(self, _configuration: Any = None) -> None:
        folder = QgsProcessingParameterFile.Behavior.Folder
        self.addParameter(QgsProcessingParameterFile("WHEELS", tr("Offline bundle's folder"), folder, optional=True))
        super().initAlgorithm()
        self.addOutput(QgsProcessingOutputString("PYTHON", tr("Python interpreter")))
        self.addOutput(QgsProcessingOutputString("PACKAGES", tr("Folder of the engine's packages")))

    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        steps = QgsProcessingMultiStepFeedback(2, feedback)
        python = self.parameterAsFile(parameters, "PYTHON", context)
        engine = self._working_engine(python, steps)
        if engine is None:
            wheels = self.parameterAsFile(parameters, "WHEELS", context)
            index_url = self.parameterAsString(parameters, "INDEX_URL", context).strip()
            try:
                engine = install(suitable_python(python), Path(wheels).absolute() if wheels else None, index_url, steps)
            except OSError as error:
                problem = tr("The engine cannot be installed in {folder}: {reason}", folder=home(), reason=error)
                raise QgsProcessingException(problem) from error
        steps.setCurrentStep(1)
        if engine is None or feedback.isCanceled() or not engine.run(["warm-up"], steps):
            return {}
        feedback.pushInfo(tr("The engine is ready."))
        notices.post(notices.EngineReady())
        return {"PYTHON": engine.python, "PACKAGES": str(engine.packages or "")}

    def _working_engine(self, python: str, feedback: QgsProcessingFeedback) -> Engine | None:
        engine = Engine.find()
        if engine is None or (engine.packages and python and python != engine.python):
            return None
        fault = fault_of(engine, feedback)
        if fault and not engine.packages:
            remedy = tr("Check that QANAT_PYTHON names a Python with the packages of requirements.txt, or unset it.")
            raise QgsProcessingException(f"{fault}\n{remedy}")
        return None if fault else engine
