"""Landscape evolution by the precipiton model of Chase (1992)."""
