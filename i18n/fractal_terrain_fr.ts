<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fr">
  <context>
    <name>FractalTerrain</name>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lakes on a DEM's random twin (Goodchild)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Morphometry of a percolation network (Stark)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Channels of a fractal basin (Sagar)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Erosion of a random surface (Chase)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Scaling of a multifractal surface (Gagnon)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Models of the papers' experiments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Thresholds must be numbers separated by spaces, such as 500 750.5 1000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Fractal dimension, D</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Plain slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Goodness of fit, r²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Smallest box</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Largest box</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Box-counting dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>box counting, fractal, dimension, Minkowski, coastline, contour, threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Lines, polygons, or a raster whose cells count unless they are 0 or nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Measure the outline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>The edge of the polygons or cells, and not the area that they fill.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Thresholds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Raster values separated by spaces or commas, with a point for decimals. The main result is for the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>In metres. Left empty, about four cells, or the size of the smallest bends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>In metres. Left empty, a third of the shape's longer side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Name field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>The field that names each feature. Left empty, its id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Box counts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>A row for each box size: the mean count, and whether it was fitted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Dimension by threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>A row for the ground at or above each threshold, and one for its contour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Dimension by feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>The features, each measured by itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>The table by threshold needs one or more thresholds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Thresholds need a raster. Leave them empty for a vector layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>A raster has no features. Polygonise it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Measures the fractal dimension D of lines, polygons or raster cells, from the number of boxes of each size that they meet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>A smooth line has D = 1 and a filled area D = 2. Counts are averaged over many grid origins, and D allows for boxes that overhang the shape's edge. The plain slope makes no such allowance, and reads low.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Real shapes are fractal over a limited range, so quote the fitted box sizes with D. With thresholds on a DEM, the ground above each and its contour are measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/box_counting.py" />
      <source>Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>In cells. Left empty, 2 to the power of the levels, or 512.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>Discrete cascade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>multifractal, random, cascade, alpha model, beta model, de Wijs, flux</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>Model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>In the α model each quarter rises or falls by chance. In the β model those that fall become zero. In de Wijs's, exactly two rise, so the mean stays 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>Levels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>The number of splits. Left empty, enough to reach single cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>Codimension, c</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>For the α and β models: a quarter rises with a chance of 2 to the power −c.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>Boost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>For the α and de Wijs models: the factor by which a quarter rises.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>Columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>Rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>The cascade died out. Try another seed, or a lower codimension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>Generates the simplest multifractal, by splitting a square again and again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>At each level, every square is cut in four and each quarter is multiplied up or down at random. The result is a flux with a mean of 1 over many runs, not a terrain, and its squares show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>α model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>β model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>De Wijs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>Flux</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cascade.py" />
      <source>The product of the factors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Check the environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>install, packages, dependencies, Numba, versions, diagnose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Everything works</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Checks that the Python packages which this plugin needs are there and work.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>It lists their versions and runs a compiled kernel, in a separate process, so that a broken package cannot crash QGIS. Include its log when you report a problem.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>A compiled kernel ran and gave the right answer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>A compiled kernel failed, or crashed its process:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>Fractional Brownian surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>fractal, random, terrain, DEM, fBm, Hurst, simulate, twin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>Exact is right at every lag. Spectral is as good up to half the grid, takes less memory when H is high, and alone can be periodic or anisotropic. Random faults is Mandelbrot's construction: slow, and too smooth between its faults.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>Number of faults</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>For the random-fault method. The time taken grows with it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>Generates a random landscape of a chosen roughness, shaped by no process.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>Heights differ by an amount that grows as distance to the power H, and the fractal dimension is 3 − H. For the twin of a real DEM, take H, the relief and its lag from the variogram, and use the DEM as the template.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>H and the relief hold on average over many surfaces. Any one surface strays from them, and more so when H is high.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>Exact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>Spectral</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fbm_surface.py" />
      <source>Random faults</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Flood depressions to lakes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>fill, sinks, pits, depressions, lakes, ponds, hydrology, DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Filled DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Every depression filled, lake or not, in the DEM's own height units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Lake depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>In metres, and 0 outside the lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Lake numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Each cell's lake_id, and 0 outside the lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Lakes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Polygons with their islands, area, perimeter, level, depth, volume and outlet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Number of lakes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Fraction of the area in lakes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>The raster is level or under three cells wide, so it can hold no lake.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Fills every depression of a DEM until it spills, and maps the lakes that form.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Water leaves at the edge of the raster and into nodata. Heights are never nudged: each lake is level, at exactly the height of its outlet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/flood_lakes.py" />
      <source>Most small depressions in a real DEM are noise, or valleys narrower than a cell. Set a minimum area or depth to leave them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Quadric Koch: 8 segments of 1/4 (Sagar)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Koch: 4 segments of 1/3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Square Koch: 5 segments of 1/3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Zigzag: 3 segments of 1/√5</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>The generator must be one line. Select one, or merge the parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Fractal basin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>fractal, basin, watershed, polygon, Koch, island, generator, initiator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Sides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Of the regular polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Side length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>In metres, or in layer units where there is no CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Initiator polygons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Rewritten in place of the regular polygon, holes included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Generator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>The line that replaces each side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Your own generator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>One line of any size, used in place of the above. Its left side faces outward.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Iterations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Each multiplies the vertices by the generator's number of segments.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>The random rule mirrors and reverses each copy of the generator by chance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Of the regular polygon. Left empty, the origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Left empty, the regular polygon has the centre's CRS, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Total area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Total perimeter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Mean circularity, 4πA/P²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Mean circularity of the initiators</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Dimension of the generator, log N / log(1/r)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>The generator's dimension is over 2, so its curve must overlap itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Makes a basin with a fractal outline, by replacing each side of a polygon with a broken line, again and again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Start from a regular polygon, or from your own. Simplify a real watershed to a few sides first, because every side is rewritten, however short.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>The default generator keeps the area and doubles the perimeter at each iteration. An outline that crosses itself is repaired, with a warning.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Deterministic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Random</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Fractal basins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>Valid polygons with their area, perimeter and circularity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fractal_basin.py" />
      <source>{count} outlines crossed or touched themselves and were repaired. Their area and perimeter are those of the repaired polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>Drainage network with lakes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>streams, rivers, channels, lakes, watershed, flow, accumulation, Strahler, D8</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>Polygons with their size, outlet, number of inlets and catchment area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>Basins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>A polygon for each channel that reaches the edge or nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>Basin numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>Each cell's basin_id, and 0 where water leaves without reaching a channel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>Flow direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>1 to 8, clockwise from west where north is up, and 0 at an outlet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>Flow accumulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>The number of cells that drain through each cell, itself included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>Number of links</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>Extracts the rivers of a DEM, and keeps its lakes as nodes of the network.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>Depressions are flooded, and water is routed down slopes, across flats and through each lake to its one outlet. A link ends at a junction or a shore. Depressions under the minimum size are routed through like any flat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_network.py" />
      <source>For the paper's set-up, switch off diagonals and choose the level water surface, the lowest neighbour and a threshold of 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Lake size and shoreline laws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>lakes, Korcak, Pareto, power law, perimeter, area, shoreline, fractal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Polygons from any source, one feature to a lake.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Minimum lake area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>In square metres. Smaller lakes are left out of every fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Cut-off for the likelihood fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>The least area fitted, in square metres. Left empty, the one that fits best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Field with the number of inlets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Left empty, in_degree if the layer has it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Ranked lakes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Each lake's rank, area and perimeter, largest first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Pareto b, by rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Pareto b, by likelihood</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Shoreline dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Slope of inlets against area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>Fits power laws to the sizes, shorelines and inlets of a set of lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>The number of lakes larger than an area falls as that area to the power −b. Korčák's fit of rank to area is the one that papers quote; the maximum-likelihood fit describes the large lakes better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/lake_statistics.py" />
      <source>The shoreline dimension is twice the slope of perimeter against area: 1 for smooth shores, and up to 2 for intricate ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/levy_surface.py" />
      <source>Fractional Lévy surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/levy_surface.py" />
      <source>fractal, random, terrain, DEM, fLm, Levy, stable, anisotropy, simulate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/levy_surface.py" />
      <source>Lévy index, α</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/levy_surface.py" />
      <source>From 0.5 to 2. Lower values make fewer, higher peaks; 2 is Gaussian.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/levy_surface.py" />
      <source>Generates a random landscape in which a few sharp peaks and pits stand out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/levy_surface.py" />
      <source>It is a fractional Brownian surface with heavy-tailed noise. Its peaks are too strong for real terrain, so use it for comparison.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/levy_surface.py" />
      <source>Each surface is scaled to have the relief that you give.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Local fractal dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>roughness, fractal, dimension, moving window, texture, relief, map, DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Window</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Its width in cells. D is fitted from one cell to a quarter of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Cells between windows. A larger step is faster, and gives blocks of one value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Lag for relief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>In metres. Left empty, the middle of the lags fitted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Fractal dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>From about 2 (smooth) to about 3 (rough).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Local relief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>The root mean squared height difference between places one lag apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Mean D</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Standard deviation of D</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>The same on uniform fBm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>The same on a uniform multifractal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Maps the fractal dimension D and the relief of a DEM in a moving window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Chance alone makes patches that look like geology. With a window of 33 cells, a surface with D = 2.3 everywhere shows a standard deviation of about 0.07, or 0.10 if it is multifractal. The log gives the figures for your window: trust only differences well beyond them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/local_dimension.py" />
      <source>Nodata is left out. Windows that it or the edge cuts scatter more, and those that are level or nearly empty have no value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Observed counts, and those expected by chance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Mark–Goodchild network codes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>topology, lakes, rivers, network, code, random, link types, in-degree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Length of sub-basin strings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>The number of elements in the sub-basins that are counted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Codes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>A row for each basin, with its code.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Sub-basin strings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Lakes after lakes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Link types</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Inlets per lake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Number of basins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>p-value, sub-basin strings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>p-value, lakes after lakes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>p-value, link types</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>p-value, negative binomial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Writes each basin as a string of integers, and tests whether its lakes and junctions are arranged at random.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>The code is a walk from the mouth, left branch first looking upstream: 0 is a junction, 1 a source, and 2 + n a lake with n inlets. Junctions of three or more streams are split at random.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/mark_goodchild.py" />
      <source>Random surfaces fail these tests too, because basins must pack together. To ask whether a landscape is more than chance, use the null-hypothesis test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Multifractal analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>multifractal, trace moments, structure function, intermittency, scaling, DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Smallest scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>In metres. Left empty, four cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Largest scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>In metres. Left empty, an eighth of the side of the valid area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>The gradient is the paper's choice, but it reads α too high and C1 too low.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Filter for zero gradients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>A smoothing of order 0.1, which removes the zeros left by rounded heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Outer scale of the planet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>In metres. Moments are shifted to it, so that those of different DEMs line up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Scaling exponents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>A row for each order q: K(q) and its fit, ξ(q), γ and c(γ).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Moments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>A row for each order and scale: the trace moment and the structure function.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>The zones with their α, C1 and H.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Multifractality, α</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Intermittency, C1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Smoothness, H</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Multifractal (1) or not (0)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>α by double trace moments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>C1 by double trace moments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Sampling order, qₛ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Outer scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Residual of the universal multifractal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Residual of the β model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Residual of fBm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Measures α, C1 and H, and says whether a fractional Brownian surface is enough to describe a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>H is smoothness. C1 says how unevenly roughness is spread: 0 is the same everywhere. α, from 0 to 2, says how many grades of roughness there are. For the Earth the paper finds α = 1.79 and C1 = 0.12.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Nodata is left out, not filled: a box counts for its valid cells. Mask seas and lakes, whose flat surfaces raise C1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Absolute Laplacian</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Modulus of the gradient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Where the flux has zeros</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Always</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_analysis.py" />
      <source>Never</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Multifractal surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>fractal, multifractal, random, terrain, DEM, cascade, anisotropy, simulate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Kind of terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Gives whichever of H, α and C1 you leave empty, from the paper's Table 4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Between 0 (jagged) and 1 (smooth). Left empty, that of the kind of terrain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Above 0 and up to 2. Lower values make more smooth hollows. Left empty, that of the kind of terrain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>0 is equally rough everywhere; 0.3 gives lone peaks on plains. Left empty, that of the kind of terrain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>The heights, about a level near zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>The local roughness behind the heights. Its mean over many surfaces is 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Generates a random landscape with both rugged mountains and smooth plains.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>A cascade makes a flux, which says where the ground is rough, and the heights are that flux smoothed to order H. For the twin of a real DEM, take H, α and C1 from the multifractal analysis, and use the DEM as the template.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Typical (H 0.7, α 1.8, C1 0.12)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Continents (H 0.66, α 1.82, C1 0.13)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Oceans (H 0.46, α 1.87, C1 0.15)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/multifractal_surface.py" />
      <source>Continental margins (H 0.77, α 1.8, C1 0.12)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>No basin polygon holds a stream. Check that the layers overlap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>River network morphometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Horton, Strahler, Shreve, order, bifurcation ratio, Hack, drainage density, rivers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Field with the drained area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>The whole area above each line's lower end. Left empty, up_area if the layer has it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Square metres in one unit of that field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>1000000 for square kilometres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Basins or catchments that do not overlap. They give circularity, and the areas where no field does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Ordered input lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>The input features, with the link and orders of each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Streams by order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Their number, length and mean area, with all basins pooled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Measures by basin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>A row for each basin, with every measure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Highest order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Number of sources</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Bifurcation ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Length ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Area ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Hack's exponent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Drainage density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>The areas are far too small for these lengths. Check the area field's unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Orders the streams of any river network, and measures Horton's ratios, Hack's law and their dimensions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>In most rivers the bifurcation ratio is 3 to 5, the length ratio 1.5 to 3.5, the area ratio 3 to 6, and Hack's exponent 0.5 to 0.6. The ratios returned are means over successive orders, with all basins pooled; the report gives the regression estimates beside them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>Mapped lines are first built into trees, and the log counts each repair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/network_morphometry.py" />
      <source>{count} basin polygons hold no stream and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Left empty, it is fitted to the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Null-hypothesis test</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>significance, Monte Carlo, chance, random, twin, lakes, rivers, p-value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Null model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Fractional Brownian twins are equally rough everywhere. Multifractal ones have rough and smooth regions. Surrogates keep the DEM's own spectrum and heights, and are the slowest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Realisations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>The number of twins. With 99 the smallest p-value is 0.01, and with 999 it is 0.001.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Keep the regional trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Gives every twin the DEM's best-fitting plane, so that a tilt cannot cause a difference.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Relief between neighbours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Vertical step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Longest lag for fitting H</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>In metres. Left empty, 16 cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Dask scheduler</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>The address of a cluster to run on. Left empty, this computer is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Test results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>For each statistic: its value, the twins' median and 95% band, the effect size and p-values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Values of each twin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>A row for each realisation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>First twin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>The twin that the report shows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Overall p-value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>p-value, fit of the variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Tests what in the lakes and rivers of a DEM is more than a random surface of the same roughness would give.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>It makes many random twins with the DEM's grid, nodata and rounding, and measures twelve statistics on each. A p-value of 0.05 or less says that the landscape is not such a surface, and the adjusted p-values say which statistics show it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>The test cannot say why. Erosion leaves its mark, but so do smoothing, filling and interpolation in the making of a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Fractional Brownian</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Multifractal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Surrogates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>Their root mean squared difference, in the DEM's height units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/null_test.py" />
      <source>What the heights were rounded to, in the DEM's height units; 0 for none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Streams by invasion percolation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>percolation, streams, rivers, channels, delineate, least cost, no fill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Strength of a bond</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Height follows the valleys. The differences are the paper's literal rule, and mostly miss them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Outlets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Keeps only the basins above these points, each moved to the nearest stream.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Snapping distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>How far an outlet may move, in metres. Left empty, five cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Self-avoiding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Refuses a cell that touches any stream but the one that reaches it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Share within two cells of flow routing (with the report)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Traces streams upstream on a DEM, with no need to fill it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Streams grow inward from the low points of the edge and of nodata, always along the weakest bond. Cells that they leave out still drain to them. The report compares the result with ordinary flow routing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Height of the next cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Rise to the next cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_delineation.py" />
      <source>Rise or fall to the next cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Invasion percolation network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>percolation, random, drainage, rivers, headward growth, simulate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Substrate strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Gives the lattice and the strength of each cell. Only the ranks matter, and nodata is a barrier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Random strengths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Used where there is no substrate. It matters only when there is a bias.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Bias</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>How much weaker the ground is away from the starting edge, or upward from points, in standard deviations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Start from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>On an edge, every other cell is a mouth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Starting points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Mouths to grow from, in place of an edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>From points, the far side is any edge that holds none of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Number of cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Used when growth stops at a number of cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Lowest order written</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Links of a lower Strahler order are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Principal streams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>The longest stream of each basin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Invasion order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>The step at which each cell was invaded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Cells invaded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>No link has so high an order, so none is written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Grows a drainage network headward, always through the weakest ground on its perimeter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>With self-avoidance, no stream may touch another. The defaults are the paper's Fig. 3, which shows orders of 4 and above; raise the bias for its tilted panels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>The invasion order replays the growth: show only the cells below a rising value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Uniform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Bottom edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Top edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Left edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>Right edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>When full</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>On reaching the far side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/percolation_network.py" />
      <source>At a number of cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Power spectrum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>spectrum, Fourier, FFT, beta, scaling, roughness, wavelength, DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Shortest wavelength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>In metres. Left empty, eight cells, or the limit set by rounded heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Longest wavelength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>In metres. Left empty, a quarter of the side of the valid area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Reference cell size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Spectra are corrected to this resolution, in metres. Left empty, the finest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>K(2) for the correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>From the multifractal analysis. The paper finds 0.22; 0 turns it off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>To which heights were rounded; 0 for none. Left empty, it is detected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Remove the trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Subtracts the overall tilt of the DEM, or of each transect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Prewhiten</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Applies the window to the slopes, which biases β less than the paper's window on the heights. Where there is nodata, it is always done.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Kaiser window</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Higher values fade the edges more, for steeper spectra. 0 is no window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Spectrum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>A row for each bin: wavenumber in cycles per metre, and energy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>The zones with their β and r².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Spectral exponent, β</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Limit set by rounded heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Measures how a DEM's variance is shared among wavelengths, and the exponent β.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Energy falls as wavenumber to the power −β. Continents have β near 2.1, and a higher β is smoother. The spectrum is summed round circles; a program that averages round them gives β + 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Nodata is left out, not filled: only slopes between valid cells are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>Its first band is drawn on the same plot, in the same unit of height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/power_spectrum.py" />
      <source>DEM to compare, {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/precipiton.py" />
      <source>A GeoPackage rounds heights to 7 digits. A GeoTIFF keeps them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/precipiton.py" />
      <source>Precipiton landscape evolution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/precipiton.py" />
      <source>erosion, deposition, diffusion, uplift, sediment, alluvium, storm, DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/precipiton.py" />
      <source>There is no final offset without strata. Skip that output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/precipiton.py" />
      <source>Erodes a DEM with random storms that cut valleys and build fans.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/precipiton.py" />
      <source>Each storm smooths the place where it falls, then runs downhill, eroding until it is full and depositing where the slope eases. The coefficients are fractions of the drop between cells, so the defaults suit any DEM. To compare two cell sizes, give both runs the same reference cell size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/precipiton.py" />
      <source>To go on from an earlier run, use its result as the elevation and its alluvium as the starting alluvium, with a new seed. Every further raster must be on the grid of the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Skeleton channel network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>skeleton, medial axis, thinning, morphology, channels, basin, centreline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Each feature is a basin of its own, even where they touch or overlap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Basin mask</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>In place of polygons: each patch of cells that are neither 0 nor nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>The first is the paper's. The medial axis favours no direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Structuring element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>The shape by which the basin is eroded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Your own structuring element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Rows of 0 and 1, top first, such as 010 111 010. Used in place of the above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Cell size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>For polygons, in metres. Left empty, one basin gets about 700 × 700 cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Shortest branch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>In metres. Shorter side branches are pruned. Left empty, three cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Each basin drains to its cell that is nearest to any of these points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Elevation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>In place of outlets: each basin drains to the lowest cell of its outer edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Skeleton subsets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>The skeleton before joining and pruning. A value is the erosions survived, n.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Give either basin polygons or a basin mask.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Draws the channel network that a basin's outline implies: its skeleton.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Each basin gets a connected tree. It drains to an outlet point, to the lowest cell of its edge in a DEM, or else to its centre. Every cell's area goes to the nearest channel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Every bulge in the outline starts a channel, so the number of sources depends on the cell size and the shortest branch. Quote both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Lantuéjoul skeleton</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Medial axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Thinning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Square</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Rhombus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Octagon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>A mask keeps its own cells, so the cell size was not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Only some layers have a CRS, so {name} is taken to share the others' coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/skeleton_channels.py" />
      <source>Cell size: {size:g} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/aligned.py" />
      <source>{name} is not on the grid of {dem}. Give it the same CRS, extent and cell size first, with Align Rasters or Warp.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/base.py" />
      <source>Generate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/base.py" />
      <source>Extract</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/base.py" />
      <source>Measure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/base.py" />
      <source>Test</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/basins.py" />
      <source>A basin has no area. Remove it or repair its geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/basins.py" />
      <source>The generator turns a basin inside out. Use a gentler one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/box_sets.py" />
      <source>Box counting needs lines, polygons or a raster. Rasterise points first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/box_sets.py" />
      <source>Every valid cell was counted. To measure a DEM's relief, give thresholds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/box_sets.py" />
      <source>The D of {count} features needs care. Their note field says why.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/destinations.py" />
      <source>{path} is an input of this run. Choose another name for the output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/destinations.py" />
      <source>Two outputs would both be written to {path}. Give each its own name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/destinations.py" />
      <source>{parameter} must be given as the text of a path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/failures.py" />
      <source>Memory ran out. Close other programs, or use a smaller area or larger cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/failures.py" />
      <source>The layers cannot be brought into one CRS. Check the CRS of each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/failures.py" />
      <source>Cancelled. No output was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/failures.py" />
      <source>A file could not be read or written: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>A cell is a channel if at least this many others drain through it; 0 makes every cell one. Left empty, one in 2,000 of the DEM's cells, which gives a readable map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>Flow goes to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>The paper's rule is the lowest neighbour, which ignores how far away each one is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>Water moves diagonally</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>Each cell has 8 neighbours. Goodchild's paper uses 4, which gives more lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>What counts as a lake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>A level water surface is the paper's rule. It counts the outlet cell as lake, and finds the flat lakes of real DEMs, which have no depth. On a DEM of whole numbers it also finds every other flat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>In square metres. Smaller depressions are filled but are not lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>Minimum lake depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>In metres, at the deepest cell. Shallower depressions are filled but are not lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>Channel threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>The steepest neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>The lowest neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>Submerged cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/flooding.py" />
      <source>Level water surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/frame.py" />
      <source>The raster's rows and columns are not at right angles. Warp it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/frame.py" />
      <source>{columns} × {rows} cells of {dx:.6g} × {dy:.6g} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/frame.py" />
      <source>There is no CRS, and the coordinates look like degrees. If they are, every length, area and slope will be wrong: assign the CRS first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/frame.py" />
      <source>Ground cell areas change along the rows by {percent:.0f}% or more, and each row is given the size at its middle. Reproject the raster for exact sizes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/inputs.py" />
      <source>{parameter}: {value} could not be opened as a layer of that kind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/job.py" />
      <source>Z factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/job.py" />
      <source>The raster or its CRS is not in metres, but heights are taken as metres. For heights in feet, set the Z factor to 0.3048.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/job.py" />
      <source>This layer has no CRS, but its format will be read as degrees. Use a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/job.py" />
      <source>{name} must be a raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/job.py" />
      <source>{name} must be a vector layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/job.py" />
      <source>{name} has no features with a geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/job.py" />
      <source>{parameter} is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/monitor.py" />
      <source>Compiling, which takes some seconds. Later runs will not need to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>Rivers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>Links made by this plugin, or river lines from any source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>Each lake becomes one node. Links made by this plugin already know their lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>Rivers flow to the line end nearest each point, however they were drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>Rivers with no outlet point flow to their lowest end, however they were drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>Snapping tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>Gaps up to this many metres are closed. Left empty, a quarter of a typical segment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>Turn lines that run against the rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>Gives each connected river one outlet. Switch it off where every line is drawn downstream and canals join separate basins.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>Follow the links' own ids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_input.py" />
      <source>For links made by this plugin. Switch it off if you have edited their lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>The links were joined by their link_id and down_id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>Gaps closed: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>Lines split at a junction: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>Lines dropped because they repeat another: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>Lines turned to flow the other way: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>Braids and loops opened: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>Lines dropped as side channels of braids: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>Lines that run in a lake, collapsed into it: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>Lakes merged with one that they touch: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>Lakes that no line reaches: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>The links' ids are repeated or missing, so the network is built from their lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>The lines disagree about which way is downstream, so the outlets are a guess. Give outlet points or a DEM to be sure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>The network has {links} links in {basins} basins.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>Snapping tolerance: {distance:.3g} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/network_reader.py" />
      <source>{count} line ends lie outside the DEM, so the lowest cannot be found. Use a larger DEM, or give outlet points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Heights in any raster format and CRS. Nodata cells are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Metres in one unit of height: 0.3048 for heights in feet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>The number of bins for each tenfold step in scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>The same seed gives the same result. Left empty, one is drawn and reported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>The field that names each zone. Left empty, zones are named by feature id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Lines drawn downstream, with their ids, orders, length and drained area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>The band of the raster to read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Bins per decade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>The results with their plots, as one file that opens offline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Links</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Random seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Seed used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>Zone name field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/placement.py" />
      <source>The width in cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/placement.py" />
      <source>The height in cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/placement.py" />
      <source>In the units of the CRS. With an extent, it sets the columns and rows. Left empty, it is the extent divided by them, or else 30 m (one arc second in degrees).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/placement.py" />
      <source>Template raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/placement.py" />
      <source>Gives its grid, CRS and nodata cells, in place of the size, extent and CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/placement.py" />
      <source>The area to cover. Left empty, the lower left corner is at the origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/placement.py" />
      <source>Left empty, the result has the extent's CRS, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/placement.py" />
      <source>Extent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/placement.py" />
      <source>The extent has no area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>One at the start, and this many more at equal intervals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Snapshots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Storms per cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>The length of the run. 1 cuts gullies and fills hollows; 10 wears hills down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Storms in all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Left empty, the storms per cell times the number of valid cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Erodibility</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>The fraction of each drop that a passing storm erodes, up to 1. 0 for none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Diffusion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>The fraction of each drop that creeps downhill where a storm falls, up to 0.25. Higher is a wetter climate and a smoother surface. 0 for none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Carrying capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>The depth of sediment that a storm can carry, for each unit of drop. Higher is larger floods and a rougher surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Deposition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Without it, capacity is unlimited and all that is eroded counts as exported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>The cell size in metres at which the coefficients hold. On cells L times as large, diffusion is divided by L² and capacity by L. Left empty, the DEM's own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Starting alluvium</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>The thickness of sediment under the surface. Left empty, there is none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Relative erodibility of alluvium</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Multiplies erodibility and diffusion in sediment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Erode alluvium by slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>In place of the drop: the 1/L rule that the paper suggests for sediment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Relative erodibility</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Multiplies erodibility and diffusion in bedrock, cell by cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Strata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Beds by height, each with a factor for erodibility and diffusion. They rise with uplift. For a hard bed over soft rock: base=800 top=900 factor=0.2; top=800 factor=2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Offset of the strata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>How far the beds lie above their stated heights, to tilt or fold them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Uplift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>The rise for each storm per cell, in the DEM's unit of height. Edges do not rise. Left empty, 0, or 1 with an uplift pattern.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Uplift pattern</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Multiplies the uplift, cell by cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Schedule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Phases that share the storms by their length, each with its own uplift, capacity or diffusion. For uplift in the first three quarters: uplift=2 length=3; uplift=0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Cycles of the schedule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>How many times the schedule is gone through within the run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Orographic ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>How many times as often storms fall on the highest cell as on the lowest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Rain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Storms fall in proportion to it. Any unit will do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Edges and nodata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Storms end on the cells beside them. Those cells either stay fixed and let sediment leave, or keep it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Rows of the table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Snapshot count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Eroded surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>The heights after the last storm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Alluvium</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>The thickness of sediment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Net change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>The end less the start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Final offset of the strata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>With the uplift added. A run that goes on from this one needs it as its offset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>A folder of surfaces, which snapshots.qlr opens. The Temporal Controller shows one for each step of an hour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>History</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>D, peak and mean height, mean alluvium and volumes against storms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Volume exported</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Volume uplifted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Storms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Steps taken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Hold base level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/precipiton_parameters.py" />
      <source>Take deposits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_reader.py" />
      <source>Every cell is nodata. Check the band and the nodata value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_reader.py" />
      <source>{name} is a web map or another layer without a file of values behind it. Download or export the heights as a GeoTIFF first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_reader.py" />
      <source>{name} holds several rasters. Choose one of: {parts}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_reader.py" />
      <source>{name} has no band {band}: it has {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_reader.py" />
      <source>{name} is a colour picture, not a grid of values. Use the elevation data that it was drawn from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_reader.py" />
      <source>{name} holds complex numbers, not heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_reader.py" />
      <source>{name} is placed by control points, not on a grid. Warp it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_reader.py" />
      <source>{name} could not be read. It may be damaged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_reader.py" />
      <source>{count} cells hold {value:g}, far from every other value, and were taken as nodata. Declare the nodata value to silence this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_writer.py" />
      <source>The format of {name} cannot hold this result's values and grid exactly. Save it as a GeoTIFF (.tif).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/raster_writer.py" />
      <source>{name} could not be written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/ruler.py" />
      <source>Lengths are metres and areas square metres, in the layer's projection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/ruler.py" />
      <source>layer units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/ruler.py" />
      <source>There is no CRS, so lengths and areas are in the layer's own units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/ruler.py" />
      <source>Lengths are ground metres and areas square metres, on the ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/ruler.py" />
      <source>The layer's coordinates lie off the globe in its CRS. Assign the right CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/scaling.py" />
      <source>Results by zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/scaling.py" />
      <source>Transects are pooled. Comparing rows with columns shows anisotropy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/scaling.py" />
      <source>Each polygon is measured by itself, and the main result covers them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/scaling.py" />
      <source>In two dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/scaling.py" />
      <source>Along rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/scaling.py" />
      <source>Along columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/snapshots.py" />
      <source>After {count} storms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/snapshots.py" />
      <source>The folder also holds snapshots of an earlier run, after {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/staging.py" />
      <source>{path} is a folder. Name a file to write.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Between 0 (jagged) and 1 (smooth). Real terrain is often near 0.7.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Opposite edges match, so copies tile. Long lags then have too little relief.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Periodic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Relief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>The distance at which the relief is given, in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Anisotropy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>How landforms are stretched. A grain is the same at every size. In the others, the stretch grows or turns with size. The advanced parameters adjust the choice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Generator, G</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Four numbers, row by row, with x east and y north, such as 1.2 0 0 0.8. A landform λ times as large is stretched by λ to the power G. Keep the trace at 2 for H to keep its meaning.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Sphero-scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>The size at which landforms have the unit ball's shape, in metres. Left empty, one cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Unit ball: elongation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Its longest radius over its shortest; 1 is a circle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Unit ball: bearing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Of its longest radius, in degrees clockwise from map north. Left empty, 90.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>Unit ball: lobes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>An even number. Left empty, 2, which is an ellipse; more make a star.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>The surface is isotropic: choose an anisotropy, a generator or an elongation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>The generator G must be four numbers, such as 1.2 0 0 0.8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/surfaces.py" />
      <source>H is not below {least:.3g}, the least exponent of G, so the surface is smooth and not fractal in one direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>Random seed: {seed}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>{parameter} is empty, so its default is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>{parameter} must be a finite number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>The CRS {crs} is not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/vector_reader.py" />
      <source>{count} features of {name} have no geometry and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/vector_reader.py" />
      <source>{name} has no field {field}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/vector_reader.py" />
      <source>The field {field} of {name} does not hold numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/vector_writer.py" />
      <source>The features could not be written: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/vector_writer.py" />
      <source>The field {field} is too long for a shapefile. Save it as a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/zones.py" />
      <source>No zone covers a valid cell. Check that the layers overlap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/zones.py" />
      <source>The zone covers no valid cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/zones.py" />
      <source>{count} zones could not be measured. The first is {zone}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>D, lower 95% limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>D, upper 95% limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Short-range D</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Long-range D</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Lag of the break</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Variogram and fractal dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>roughness, fractal, dimension, Hurst, semivariogram, relief, DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Shortest lag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>In metres. Left empty, one cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Longest lag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>In metres. Left empty, half the shorter side of the valid area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>In metres. Left empty, 1000, or a round lag within those measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Between short and long range, in metres. Left empty, where two lines fit best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>The number of sectors for directional variograms; 0 for none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>D of the reduced variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>The dimension that plots as a level line in the report.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Simulations for the interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>They take about a second for each zone. 0 gives no interval.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>A row for each bin: its distance, pairs and mean squared height difference.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Directional variograms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>The same for each bearing, in degrees clockwise from map north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Roughness by zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>The zones with their D, interval, r² and relief.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Measures the fractal dimension D and the relief of a DEM from all its pairs of cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>D runs from 2 (smooth) to 3 (so rough that neighbours differ as much as distant places), and H is 3 − D. Real terrain is usually smoother at short range than at long, so D depends on the lags: the report gives both, and says whether the difference is more than chance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>The interval comes from simulated surfaces of the same size and outline. The seed affects the intervals alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/variogram.py" />
      <source>Directional variograms need one or more directions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/explorer.py" />
      <source>Terrain explorer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/explorer.py" />
      <source>Make this surface…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/explorer.py" />
      <source>Working…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/explorer.py" />
      <source>{count} lakes cover {percent:.0f}% of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>Fractal Terrain needs: {names}.

Install downloads them from the Python Package Index into {folder}. QGIS's own packages are not changed. To undo it, delete that folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>Install missing packages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>Install</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>Every package that Fractal Terrain needs is installed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>The packages could not be installed; the log below says why. It needs a network connection and pip. On Debian or Ubuntu, you can instead run: sudo apt install {debian}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Load the sample DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Edit a copy of a model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Jacksboro fault (USGS)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Some packages are missing: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/packages.py" />
      <source>This needs the Python package {name}, which could not be loaded ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/packages.py" />
      <source>In QGIS, choose Raster ▸ Fractal Terrain ▸ Install missing packages.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/packages.py" />
      <source>On Debian or Ubuntu, run: sudo apt install {debian}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/packages.py" />
      <source>Install it with pip, in the cluster's version.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>East–west grain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>East–west ranges, longer when larger</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Sheared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Spiral</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Left: the counts and their fit; hollow points were not fitted. Right: the slope between neighbouring sizes, which is level where one D holds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>A D that falls as the threshold rises is a sign of multifractality. Small sets read low on any surface, so compare with simulated surfaces before concluding that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>contour at {level:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>at or above {level:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>No dimension could be fitted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>By threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>By feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Boxes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Local slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Box size ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>D = {dimension} for boxes of {smallest} to {largest} {unit}. The plain slope, with no allowance for the shape's edge, is {plain}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>At or above</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Contour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Stark expected percolation to keep the fractal geometry of streams better than routing does. Where the two columns agree, that geometry belongs to the terrain and not to the method. Routing here is filling and steepest descent on 8 neighbours, at the same threshold. Percolation moves on 4, which makes its streams about a quarter longer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Percolation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Flow routing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Gamma shape of interior link lengths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Streams widen with their order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Stark's prediction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Left: Hack's law. Right: interior link lengths (Stark's Fig. 2).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>{share}% of the percolation streams lie within two cells of a stream found by flow routing. Hack's exponent is {ours} by percolation and {theirs} by routing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Length ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Area ({unit}²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Main stream length ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Left: rank against area (Goodchild's Fig. 4). Right: perimeter against area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>95% interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>For {count} lakes, Pareto b = {b} and the shoreline dimension is {dimension}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The likelihood fit uses areas of {cut_off} and more, where its Kolmogorov–Smirnov distance is {distance}. The fit by rank is led by the many small lakes, so the two differ where the curve bends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Inlets against area, for the lakes that have any.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Inlets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Perimeter ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>The uniform surfaces are centred on the DEM's mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>D averages {mean}, with a standard deviation of {scatter}. At this window, chance alone gives {fbm} on a uniform fractional Brownian surface and {multifractal} on a uniform multifractal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>D over lags of 1 to {cells} cells, and relief at {lag} {unit}, by row and column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Probability density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Uniform fBm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Uniform multifractal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Horton's laws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Lengths and areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Sub-basins are nested, so the exponents are less certain than their intervals say.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Fractal dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>D1 to D6 are Sagar's and the rest Stark's. N and L are each order's number and mean length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>The largest basins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Streams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Mean of successive ratios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>By regression</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Horton's laws hold where the points lie on a line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Basin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Sources</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Melton's ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Circularity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>{sources} sources form a network of order {order}, with a bifurcation ratio of {rb} and a length ratio of {rl}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Mean length ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Mean area ({unit}²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Exponent of total length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Gamma fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Stream frequency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Left: moments of the flux, which are level for fBm and meet at the outer scale for a cascade. Right: moments of height differences. Hollow points are outside the fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The slopes of those lines, and the codimension of each strength of singularity. The model is fitted for q up to 2. Above qₛ, the strongest cells alone set K(q).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The trace moments, shifted by eq. 16 for the scales that the DEM lacks, on the lines of the paper's Earth (its Fig. 29).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Multifractal: a fractional Brownian surface is not enough. C1 = {c1}, and such a surface would stay below {limit}. α = {alpha} and H = {hurst}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Monofractal: a fractional Brownian surface with H = {hurst} is enough for these moments. C1 = {c1}, and such a surface may show up to {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Models compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Universal multifractal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The paper's Earth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>By zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Trace moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Distance ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Structure function</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Residual (eq. 17)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Typical error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Outer scale of the planet over box size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Trace moments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Double trace moments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Scales fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Limit of C1 for fBm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Not used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM and its first twin, with their lakes and streams. Each is shaded to its own range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Association of link types</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Excess of pits over peaks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The statistics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>A star marks an adjusted p of 0.05 or less. The effect size is in standard deviations of the twins. A statistic that the DEM lacks, or that under 80% of the surfaces have, is not tested.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Lake sizes and roughness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Methods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>H was fitted to the variogram (Chase 1992) at lags of {shortest} to {longest} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Each was scaled to a root mean squared difference of {relief} between neighbours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Twins' median</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Twins' 95% band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Effect size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Adjusted p</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The twins' values, with the DEM's as a line: red where it is significant.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM against the twins' median and the band that holds 95% of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Lakes at least this large</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Mean squared height difference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Lower than chance gives: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Higher than chance gives: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM was compared with {count} fractional Brownian surfaces (Goodchild 1988) with H = {h}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM was compared with {count} multifractal surfaces (Gagnon et al. 2006) with H = {h}, α = {alpha} and C1 = {c1}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM was compared with {count} surrogates that have its own heights, rearranged at random to keep its cosine spectrum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Each was given the DEM's best-fitting plane in place of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>A lake was any level water surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Flow went to the lowest neighbour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>A random twin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Nothing in these lakes and rivers is clearly more than chance: the landscape cannot be told from {count} random twins (p = {p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>This landscape is more than chance: it differs from {count} random twins (p = {p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Each had the DEM's {columns} × {rows} cells and its nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Every surface was flooded and routed on {neighbours} neighbours, with channels from {threshold} upslope cells, and lakes of at least {area} {unit}² and a depth of {depth}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Two-sided Monte Carlo p-values were adjusted by the step-down maximum statistic (Westfall and Young 1993). The software was Fractal Terrain {version}, with seed {seed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Heights were rounded to steps of {step}, like the DEM's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>{low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>The first {shown} of {count} rows are shown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The run through time, as in Chase's Figs. 6, 7 and 9.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Peak height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Mean height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Mean alluvium</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Dashed lines part the phases.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Over {storms} storms, D went from {first} to {last}, and the peak from {peak} to {final_peak}. The alluvium is {alluvium} thick on average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Heights are in the DEM's own unit. Volumes are in {unit}³, and the reference cell size is {size} {unit}. D is the variogram's, from one cell to half the grid. The peak leaves out the edge cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Left: the spectrum, with hollow points outside the fit. Right: the same times k to the power β (the paper's Fig. 6), which is level wherever the power law holds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>The paper finds β = 2.09 for continents and 1.63 for oceans. Squares of 128 cells cut from one uniform multifractal differ in β by some tenths, so small differences between small areas mean little.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Wavenumber (cycles per {unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>DEMs compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Wavelengths ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Corrected by eq. 14 to cells of {size} {unit}, with K(2) = {k2}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Energy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>β = {beta} over wavelengths of {range} {unit} (r² = {r_squared}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Compensated energy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Heights are rounded to {step}. By eq. 13, that may corrupt wavelengths below {wavelength} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>The commonest, against elements that occur independently of their place (Table 3).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Exterior or interior (E, I), then a lake or a point (L, P) at the upper end and at the lower.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Negative binomial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Mark's three-parameter form</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Degrees of freedom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Observed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Expected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Added share with one inlet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Lakes by their number of inlets, up to 20 (Table 5).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>The network is too small, or has too few lakes, for any test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>No test finds a departure from chance at the 5% level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Successive elements of the codes: L is a lake, and P a junction or source. Their correlation is {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>These depart from chance at the 5% level: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Left: the zones' reduced variograms. Right: relief against D (Chase's Fig. 13).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The intervals are simulated: they hold each D for which a fractional Brownian surface of this size and outline could have given this estimate. They are wider than a regression's, because neighbouring lags err together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The variogram is more crooked than chance explains (p = {p}), so D depends on the range of lags. Quote the range with it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The variogram is no more crooked than that of a surface with one D (p = {p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Left: the variogram and its fit. Right: the same less the slope of D = {dimension} (Chase's Fig. 14), so that a rising curve has a lower D and a falling one a higher.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Reduced standard deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>By direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>All lags</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Short range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Long range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>At lag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>D = {dimension} (95% interval: {interval}) over lags of {shortest} to {longest} {unit}. Places {lag} {unit} apart typically differ in height by {relief}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Bearings are in degrees clockwise from map north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Lags ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>{name}: relief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ui/styles.py" />
      <source>Outlet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/cluster.py" />
      <source>a worker has another version of the package</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/cluster.py" />
      <source>No Dask scheduler answered at {address} ({cause}). Check the address, or leave it empty to use this computer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/cluster.py" />
      <source>The cluster has had no worker for a minute. Start one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/cluster.py" />
      <source>The cluster failed ({cause}). Its scheduler and workers need this version of the fractal_terrain package, and enough memory.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/drainage/accumulation.py" />
      <source>Directions must be a grid of the whole numbers 0 to 8, or 255.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/drainage/accumulation.py" />
      <source>The directions form a loop, so some water never leaves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>Every lake must have an area of more than zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>The likelihood fit needs five lakes of differing size above its cut-off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>There is no law of lake sizes: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>There is no law of inlets: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>The heights or the uplift are too large. Check the nodata value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} must be from {least:g} to {most:g}, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} must be a whole number, {least} or more, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} must have the same shape as the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} is nodata on {count} cells that have a height. Fill them first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/coefficients.py" />
      <source>In {count} rows the cells are so narrow that rates were held at their stable limit. Reproject the raster to avoid this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/coefficients.py" />
      <source>{name} of {value:g} would be unstable. With these cells and relative erodibilities it must be from 0 to {most:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/history.py" />
      <source>D is empty where the surface is level, or too small to measure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/landscape.py" />
      <source>No cell has eight valid neighbours, so nothing can erode. Use a larger area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/notation.py" />
      <source>Each stratum needs a factor, as in: base=800 top=900 factor=0.2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/notation.py" />
      <source>{value} could mean two numbers. Write {whole} or {decimal}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/notation.py" />
      <source>“{line}” could not be read. Use the names {names}, each at most once in a row, and numbers without units or thousands marks, as in: {example}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The number of table intervals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The number of snapshots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The number of storms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>An offset for the strata is given, but there are no strata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The uplift pattern has no effect, because the uplift is 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/rain.py" />
      <source>The rain raster is zero on every cell, so no storm can fall.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/schedule.py" />
      <source>The length of a phase</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/schedule.py" />
      <source>The number of cycles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/schedule.py" />
      <source>A phase would have no storms. Use more storms or fewer phases.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/strata.py" />
      <source>The factor of a stratum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/erosion/strata.py" />
      <source>The stratum from {base:g} to {top:g} overlaps another, or its top is not above its base.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>{name} must be zero or more, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>{name} must be more than zero, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>{name} must be one of {choices}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>The grid must give one cell size, or one for each row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Heights must be a two-dimensional array of real numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>A grid may have at most 2,147,483,647 cells: split it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Every cell has the same height, so there is no relief to measure. Check the band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Cell sizes must be finite and more than zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Cell sizes differ from their mean by up to {percent:.0f}%, and this method uses the mean, so its distances are approximate. Use a narrower band of latitude, or reproject the raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/masks.py" />
      <source>A mask must be a two-dimensional array of real numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/masks.py" />
      <source>Every cell is zero or nodata, so there is no shape. Check the band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/masks.py" />
      <source>The raster holds several values. Its {count} cells of 0 were taken as outside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/memory.py" />
      <source>This job needs about {needed:.3g} GB of memory for {columns} × {rows} cells, and {free:.3g} GB is free. About {fit_columns} × {fit_rows} cells would fit: use a smaller area or larger cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/memory.py" />
      <source>FRACTAL_TERRAIN_MEMORY_GB must be a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/assembly.py" />
      <source>The links form a loop, so some water never leaves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/coding.py" />
      <source>That is not the code of one basin: its inflows and nodes do not match.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/counts.py" />
      <source>there are too few cases, or too few kinds of case, for a test</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/counts.py" />
      <source>some expected counts are under 5, so the p-value is unreliable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/extraction.py" />
      <source>The threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/extraction.py" />
      <source>No cell has that many cells upslope: the most is {most}. Lower the threshold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/mapped.py" />
      <source>There are no lines of any length, or their coordinates are not finite.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/mapped.py" />
      <source>Every line lies within a lake. Check that the lakes are not basins.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/mapped.py" />
      <source>The lines form only closed loops, with no source or outlet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>Horton's ratios need streams of at least two orders.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>Drainage areas are missing, so the measures that need them are empty. Give an area field, or a catchment polygon for each link.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>The gamma fit needs five interior links, not all of one length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>A Horton ratio is 1 or less, so the dimensions that use it are empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>There is no Hack exponent: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/topology.py" />
      <source>The network has no links.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/networks/topology.py" />
      <source>The string length must be from 1 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The relief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The test needs at least two realisations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>With fewer than 19 realisations, no result can be significant at 5%.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The test needs at least {least} rows and columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The model fits this DEM badly: at some lags their variograms differ by a factor of {factor:.2g}. Some of the differences found may come from roughness alone. The surrogate model matches roughness most closely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/nulltest/models.py" />
      <source>The DEM is smoother or rougher than any surface of this model, so H was held at {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/nulltest/models.py" />
      <source>No two neighbouring cells differ in height, so there is nothing to test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/nulltest/models.py" />
      <source>C1 cannot be measured on this DEM. Give it, or choose another model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/nulltest/models.py" />
      <source>H cannot be fitted: {reason}. Use a larger DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/parallel.py" />
      <source>FRACTAL_TERRAIN_THREADS must be a whole number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/percolation/delineation.py" />
      <source>An outlet is {gap:.4g} from the nearest stream, and the snapping distance is {distance:.4g}. Move it, raise that distance, or lower the threshold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>Nothing grew: the starting cells are shut in, or the limit is too low.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>The number of cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>The substrate must have the shape of the lattice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>A starting point lies outside the lattice, or on nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>The starting cells are all nodata. Choose another edge, or give points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/powerlaw.py" />
      <source>all the points have the same size, so they give no slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/powerlaw.py" />
      <source>a fit needs at least {needed} points, and there are {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>There is no dimension: {reason}. Widen the range of boxes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The set at {level:g} is empty. Choose a threshold within the heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The fitted boxes span less than a factor of five, so D is rough.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The slope changes with box size, so D depends on the range. Quote both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The shape has few bends, so boxes smaller than they are had to be used. These draw D towards 1 for a line and 2 for an area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The smallest box must be smaller than the largest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>No box smaller than {size:.4g} can be counted here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/covers.py" />
      <source>A line must be an array of finite (x, y) pairs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/covers.py" />
      <source>The shape has no length, so it has no dimension to measure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>{count} cells have no D, because their window is level or mostly nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The step must be from one cell to the width of the window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>No window holds enough valid cells. Use a smaller window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The window must be at least {least} cells wide and fit in the DEM, which has {columns} × {rows} cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The lag for relief must be from {shortest:.6g} to {longest:.6g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>H goes from {fine:.2f} at the finest scale fitted to {coarse:.2f} at the coarsest, so the exponents depend on the range of scales. Quote the range with them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>The outer scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>Pooling needs one or more results made with the same options.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>Too few valid cells are neighbours. Fill the gaps in the DEM first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>α is held at 2, the most for a cascade. The best fit is {alpha:.2f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>C1 is no more than a fractional Brownian surface shows, so α means nothing, and there are no double trace moments, outer scale or sampling order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>H is not between 0 and 1, so the surface is not fractal at these scales.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>The range of scales must hold at least three of the box sizes, which double from {smallest:.6g} to {largest:.6g}. Widen it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The lag for relief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>D is not between 2 and 3, so the surface is not fractal over these lags.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>Short- and long-range D need three bins on each side of the break.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>An interval needs at least {least} simulations; 0 turns it off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>D cannot be measured: {reason}. Use a larger area or a wider range of lags.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>There is no relief at a lag of {lag:.6g}: it is outside the lags measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The number of bins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The surface is a plane, so there is no roughness to measure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>There is no β: the heights have so few levels that rounding may corrupt nearly all of the spectrum. Give the shortest wavelength to fit it all the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>On so rough a surface, nodata makes β too high. Use a full rectangle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The fit includes waves that the rounding of the heights may corrupt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The valid area is too small: it must be at least {least} cells across.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>β cannot be measured: {reason}. Use a larger area or a wider range of wavelengths, which are ground distances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/traces.py" />
      <source>The flux is zero in {percent:.0f}% of the cells. Flat water or coarsely rounded heights make C1 too high and α too low: mask the water, or use larger cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/variogram.py" />
      <source>The shortest lag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/scaling/variogram.py" />
      <source>There are no lags from {shortest:.6g} to {longest:.6g} on {columns} × {rows} cells of {dx:.6g} × {dy:.6g}. Use a larger area or widen the range of lags, which are ground distances, not counts of cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/seeds.py" />
      <source>The seed must be a whole number, zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>A generator needs two or more segments, each shorter than the distance between its two ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>Iterations must be a whole number, zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>An initiator has no area. Remove it or repair its geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>A polygon needs from 3 to {most} sides.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>{iterations} iterations would make about 10^{power:.1f} vertices, and there is room for {most:.0f}. Use at most {fitting}, or simplify the initiator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>The DEM must have the same rows and columns as the basins.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>Give outlet points or a DEM, not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>The cells are not square on the ground, so the skeleton is stretched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins have no heights on their edge, and drain to their centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>Outlets must be an array of finite (x, y) pairs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins hold no outlet, and drain towards the nearest one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins hold several outlets, and drain to the topmost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins are in separate parts, and each large part has its own tree. If the parts should join, use smaller cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} small detached parts drain to the nearest channel of their basin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/morphology.py" />
      <source>A structuring element needs an odd number of rows and of columns, all 0 or 1, with 1 at the centre and in at least one other cell, such as 010 111 010.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/skeletons/outlets.py" />
      <source>The DEM has no height on the edge of any basin. Check that the layers overlap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The generator G must be a 2 × 2 matrix with a positive trace and determinant.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The sphero-scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The unit ball needs a ratio of 1 or more, a bearing and an even number of lobes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>The codimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>The codimension must be at most 2, the dimension of the plane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>A cascade has from 0 to {most} levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>The boost must lie between 1 and {most:.4g}, or the mean cannot be kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>The number of faults</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>The lag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>Only the spectral method can make a periodic surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>A grid needs at least one row and one column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>Only the spectral method can make an anisotropic surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>H must lie between 0 and 1, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/levy.py" />
      <source>α must lie between {least} and 2, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/multifractal.py" />
      <source>The cascade died out and left no relief. Use a lower C1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/multifractal.py" />
      <source>α must be more than 0 and at most 2, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/multifractal.py" />
      <source>C1 must be at least 0 and below 2, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/surfaces/spectral.py" />
      <source>The spectrum is too steep to compute. Keep the trace of G near 2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/models/chasemodel.model3" />
      <source>Erodes a random surface with storms, and reports how its fractal dimension changes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/models/gagnonmodel.model3" />
      <source>Makes a multifractal surface, and measures its parameters and spectrum back from the heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Topology</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Laws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Twin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Measures a DEM, makes a random twin with its H and relief, floods the twin as the paper does, and reports on its lakes and codes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/models/sagarmodel.model3" />
      <source>Makes one of the paper's fractal basins, draws its skeleton channels, and measures their ratios and box dimension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../provider/models/starkmodel.model3" />
      <source>Grows the network of the paper's Fig. 3, and measures its Horton ratios, Hack exponent and link lengths.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
