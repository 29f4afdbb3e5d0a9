"""The Compare tab: one color in several situations, or beside a pinned reference."""
