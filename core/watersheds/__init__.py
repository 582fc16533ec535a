"""The basins above chosen points, and their morphometry."""
