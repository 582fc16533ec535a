"""Channel networks: the one network type, its builders and its measures."""
