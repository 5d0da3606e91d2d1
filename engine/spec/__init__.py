"""Declarations that QGIS and the engine share. Standard library only, Python 3.9 and later."""
