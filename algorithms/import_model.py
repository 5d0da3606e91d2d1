from qanat.algorithms.base import EngineAlgorithm
from qanat.engine.exchange.tools import IMPORT_MODEL


class ImportModel(EngineAlgorithm):
    tool = IMPORT_MODEL
