"""Where water stands and where it flows on a grid of heights."""
