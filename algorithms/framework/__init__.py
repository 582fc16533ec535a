"""What every algorithm shares: the base class, parameters, and the machinery of a run."""
