"""The Compare tab: one color under two sets of viewing conditions."""
