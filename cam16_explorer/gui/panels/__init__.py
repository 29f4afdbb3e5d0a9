"""Views of the scene, one to a file."""
