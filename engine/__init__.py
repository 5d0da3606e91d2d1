"""The numerical engine. Internal: it never imports qgis or Qt, and may change in any release."""
