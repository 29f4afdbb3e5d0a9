"""What the window shows, its history, and the work that runs beside it."""
