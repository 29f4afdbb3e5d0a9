"""Results as files, and as text for the clipboard."""
