from qanat.algorithms.base import EngineAlgorithm
from qanat.engine.sewer.tools import CHECK_SEWER


class CheckSewer(EngineAlgorithm):
    tool = CHECK_SEWER
