from qanat.tests.qgis_fixtures import *  # noqa: F403
