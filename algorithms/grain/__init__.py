"""The grain of terrain."""
