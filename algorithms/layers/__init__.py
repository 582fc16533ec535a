"""Reading, writing and measuring layers. No other algorithm code uses GDAL or OGR."""
