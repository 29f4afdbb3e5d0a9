"""The Samples tab: a palette or a table of measurements."""
