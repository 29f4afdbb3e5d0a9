"""Pictures as Qt reads, shows and writes them."""
