"""Readers of tables and palettes, one to a format."""
