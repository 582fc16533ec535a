"""The landscape test: fractal roughness, depressions against hills, and slope–area scaling."""
