from qanat.algorithms.base import EngineAlgorithm
from qanat.engine.sewer.tools import DESIGN_SEWER


class DesignSewer(EngineAlgorithm):
    tool = DESIGN_SEWER
