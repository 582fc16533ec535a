"""What stands between a caller from Python and the public functions. The plugin goes round it."""
