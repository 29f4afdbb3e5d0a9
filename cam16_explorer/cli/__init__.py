"""The cam16 command."""
