"""The public functions. XYZ is on the 0-100 scale, and every function takes any array shape."""
