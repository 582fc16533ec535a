"""The grain of terrain: the direction and elongation of its landforms, scale by scale."""
