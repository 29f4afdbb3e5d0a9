"""The Steps tab: the calculation, one equation at a time."""
