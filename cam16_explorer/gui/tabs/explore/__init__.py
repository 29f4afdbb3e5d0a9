"""The Explore tab: the hue plane, the hue page and the lightness slices."""
