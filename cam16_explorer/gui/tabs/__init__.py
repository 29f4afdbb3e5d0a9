"""One folder to a tab. No tab imports another."""
