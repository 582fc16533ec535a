"""Reads and writes vector layers and tables."""
