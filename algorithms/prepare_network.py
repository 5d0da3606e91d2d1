from qanat.algorithms.base import EngineAlgorithm
from qanat.engine.prepare.tools import PREPARE_NETWORK


class PrepareNetwork(EngineAlgorithm):
    tool = PREPARE_NETWORK
