"""Pure functions from a scene to the numbers and pictures that the views show."""
