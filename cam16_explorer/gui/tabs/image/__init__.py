"""The Image tab: a picture under other viewing conditions."""
