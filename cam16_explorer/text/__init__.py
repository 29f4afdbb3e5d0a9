"""Colors, numbers and viewing conditions as text, read and written."""
