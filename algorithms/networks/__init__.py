"""Algorithms that measure stream networks, and the reading and writing of stream layers."""
