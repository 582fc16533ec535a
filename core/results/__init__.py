"""What every result can do: print briefly, make a table, and go back on the map."""
