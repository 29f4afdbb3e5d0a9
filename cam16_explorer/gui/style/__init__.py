"""Colors, type and drawing primitives, shared by widgets and figures."""
