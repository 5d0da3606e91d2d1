from qanat.algorithms.base import EngineAlgorithm
from qanat.engine.surge.tools import PROTECT_SURGE


class ProtectSurge(EngineAlgorithm):
    tool = PROTECT_SURGE
