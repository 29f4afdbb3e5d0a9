"""Controls that know nothing of the scene."""
