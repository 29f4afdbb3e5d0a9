"""Figures, the widget that shows one, and its export."""
