"""The readout of the current color, at the right."""
