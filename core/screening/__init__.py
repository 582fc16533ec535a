"""What in a DEM is not terrain, and what in its making would mislead a measure."""
