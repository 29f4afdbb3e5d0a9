"""Colors from the files that people have: palettes, tables and measurements."""
