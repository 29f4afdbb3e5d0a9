"""Cuts through a gamut at one lightness or one hue: an outline, and a picture to fill it."""
