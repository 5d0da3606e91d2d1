"""What QGIS needs once: the provider, the menu, the panel, and setting up and starting the engine."""
