"""Landscape evolution by precipitons."""
