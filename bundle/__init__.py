"""The recipe for the double-click app. docs/building.md describes it."""
