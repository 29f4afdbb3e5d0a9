"""What a designer builds and checks: a palette, its contrast, themes and gradients."""
