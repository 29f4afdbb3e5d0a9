"""Write edited samples back into the file that they came from, and leave the rest of it alone."""
