"""A checked sewer as layers, a report and drawings."""
