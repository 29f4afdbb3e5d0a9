"""The Design tab: a palette, and the checks that it must pass."""
