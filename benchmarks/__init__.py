"""Speed and quality beside other programs. Run `scripts/benchmark`."""
