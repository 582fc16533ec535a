"""Lakes within lakes, and lakes that are only partly full."""
