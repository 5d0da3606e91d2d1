"""A checked design as layers, charts and a report."""
