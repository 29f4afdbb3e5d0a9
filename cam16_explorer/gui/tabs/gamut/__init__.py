"""The Gamut tab."""
