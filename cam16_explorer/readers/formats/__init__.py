"""One file to a format. Each can recognize its format, and read it."""
