"""Layers and tables in and out, their coordinates and their topology."""
