"""Design tokens and other nested JSON: what is a token, what it refers to, and what it is worth."""
