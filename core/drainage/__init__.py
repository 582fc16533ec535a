"""Depression filling, lakes, D8 flow directions and flow accumulation on a DEM."""
