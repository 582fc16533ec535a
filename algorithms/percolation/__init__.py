"""Networks by invasion percolation."""
