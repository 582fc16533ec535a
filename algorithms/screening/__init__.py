"""The algorithm that shows what screening finds."""
