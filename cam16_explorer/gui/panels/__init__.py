"""The views beside the tabs."""
