"""What every algorithm shares: the base class, parameters, readers and writers."""
