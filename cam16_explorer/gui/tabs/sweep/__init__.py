"""The Sweep tab: the correlates as one condition varies."""
