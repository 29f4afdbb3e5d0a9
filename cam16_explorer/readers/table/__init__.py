"""What a grid of cells means: its columns, their color space, scale and white."""
