"""Checks and installs the Python packages that the plugin needs."""
