"""What a user saves and gets back: scenes, presets, settings and lessons."""
