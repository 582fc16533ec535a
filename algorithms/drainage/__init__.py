"""Lakes, and the rivers that join them."""
