"""The Design tab: ramps, harmonies and contrast."""
