"""Choosing the devices."""
