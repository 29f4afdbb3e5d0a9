"""CSS, Sass and Less: their declarations, and what each variable is worth in its scope."""
