"""Pressurised networks: the model, EPANET, and pipe sizing."""
