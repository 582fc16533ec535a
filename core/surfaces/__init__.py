"""Random surfaces."""
