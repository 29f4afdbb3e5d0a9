"""The panel of viewing conditions, at the left."""
