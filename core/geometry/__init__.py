"""Shapes on the plane and on a grid."""
