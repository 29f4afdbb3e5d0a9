"""The scene's picture, and the ways between pictures and Qt's images."""
