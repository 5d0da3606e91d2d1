"""HTML reports, charts and maps."""
