"""The panel that draws a front, and shows any of its points on the map."""
