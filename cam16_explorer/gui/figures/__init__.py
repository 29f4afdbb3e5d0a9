"""Pictures of data. The same code paints them on the screen and into every export."""
