from qanat.algorithms.base import EngineAlgorithm
from qanat.engine.water.tools import SIZE_PIPES


class SizePipes(EngineAlgorithm):
    tool = SIZE_PIPES
