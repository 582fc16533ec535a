<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es">
  <!-- Machine-translated, and not checked by a native speaker. -->
  <context>
    <name>FractalTerrain</name>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lakes on a DEM's random twin (Goodchild)</source>
      <translation>Lagos en el gemelo aleatorio de un MDE (Goodchild)</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Morphometry of a percolation network (Stark)</source>
      <translation>Morfometría de una red de percolación (Stark)</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Channels of a fractal basin (Sagar)</source>
      <translation>Cauces de una cuenca fractal (Sagar)</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Erosion of a random surface (Chase)</source>
      <translation>Erosión de una superficie aleatoria (Chase)</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Scaling of a multifractal surface (Gagnon)</source>
      <translation>Escalamiento de una superficie multifractal (Gagnon)</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Models of the papers' experiments</source>
      <translation>Modelos de los experimentos de los artículos</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Check the environment</source>
      <translation>Comprobar el entorno</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>install, packages, dependencies, Numba, versions, diagnose</source>
      <translation>instalar, paquetes, dependencias, Numba, versiones, diagnóstico</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Everything works</source>
      <translation>Todo funciona</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Only the medial axis needs scikit-image. All else works without it.</source>
      <translation>Solo el eje medial necesita scikit-image. Todo lo demás funciona sin él.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Checks that the Python packages which this plugin needs are there and work.</source>
      <translation>Comprueba que los paquetes de Python que necesita este complemento están presentes y funcionan.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>It lists their versions and runs a compiled kernel, in a separate process, so that a broken package cannot crash QGIS. Include its log when you report a problem.</source>
      <translation>Enumera sus versiones y ejecuta un núcleo compilado en un proceso aparte, para que un paquete dañado no pueda cerrar QGIS. Incluya su registro al informar de un problema.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>A compiled kernel failed, or crashed its process:</source>
      <translation>Un núcleo compilado falló o hizo caer su proceso:</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>A compiled kernel ran and gave the right answer.</source>
      <translation>Se ejecutó un núcleo compilado y dio la respuesta correcta.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Water that reaches the {count} nodata cells inside the DEM leaves through them, so no lake can cover one. To keep it, check the DEM and bridge them in its cleaned copy.</source>
      <translation>El agua que llega a las {count} celdas sin datos del interior del MDE sale por ellas, así que ningún lago puede cubrirlas. Para conservarla, revise el MDE y rellénelas en su copia limpia.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>These {count} depressions lie too deep within each other to be outlined. Set a minimum depth or volume, or do without the outlines.</source>
      <translation>Estas {count} depresiones están demasiado anidadas para trazar sus contornos. Fije una profundidad o un volumen mínimo, o prescinda de los contornos.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>The DEM has no depression. If its sinks have been filled, use the raw one.</source>
      <translation>El MDE no tiene depresiones. Si se rellenaron sus sumideros, use el original.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>No depression reaches the minimum depth and volume.</source>
      <translation>Ninguna depresión alcanza la profundidad y el volumen mínimos.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>No lake reaches the minimum depth and volume.</source>
      <translation>Ningún lago alcanza la profundidad y el volumen mínimos.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Every depression is full, so more runoff would change no lake.</source>
      <translation>Todas las depresiones están llenas: más escorrentía no cambiaría ningún lago.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Smaller lakes and depressions are not listed, but still hold their water.</source>
      <translation>Los lagos y depresiones menores no se listan, pero conservan su agua.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Runoff (m)</source>
      <translation>Escorrentía (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>The depth of water that runs off every cell: 0.01 is 10 mm.</source>
      <translation>La lámina de agua que escurre de cada celda: 0.01 son 10 mm.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Or a raster of runoff</source>
      <translation>O un ráster de escorrentía</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Depths on the DEM's grid, in metres unless it declares another unit.</source>
      <translation>Láminas de agua en la malla del MDE, en metros salvo que declare otra unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Depths for the curves (m)</source>
      <translation>Láminas para las curvas (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Such as 0.001 0.01 0.1. Left empty, round depths until no more is stored. A raster of runoff is scaled to have each as its mean.</source>
      <translation>Por ejemplo, 0.001 0.01 0.1. Si se deja vacío, valores redondos hasta que no se almacene más. Un ráster de escorrentía se escala para tener cada uno como media.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Minimum depth (m)</source>
      <translation>Profundidad mínima (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Minimum volume (m³)</source>
      <translation>Volumen mínimo (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Outline every depression</source>
      <translation>Trazar el contorno de cada depresión</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Gives the hierarchy polygons, which lie within each other. It is slower.</source>
      <translation>Da a la jerarquía polígonos, unos dentro de otros. Es más lento.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Water depth</source>
      <translation>Profundidad del agua</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>In metres, and 0 on dry ground.</source>
      <translation>En metros, y 0 en terreno seco.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Lakes</source>
      <translation>Lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Polygons with their area, level, depth, volume, depression and how full it is.</source>
      <translation>Polígonos con su área, nivel, profundidad, volumen, depresión y grado de llenado.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Depressions</source>
      <translation>Depresiones</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>A row for each, with its parent, where it spills, its levels, size and catchment.</source>
      <translation>Una fila para cada una, con la que la contiene, adónde vierte, sus niveles, tamaño y cuenca.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Water by runoff</source>
      <translation>Agua según la escorrentía</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>A row for each depth of the series, with storage, areas, lakes and Pareto b.</source>
      <translation>Una fila por cada lámina de la serie, con almacenamiento, áreas, lagos y b de Pareto.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Volume of runoff (m³)</source>
      <translation>Volumen de escorrentía (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Volume stored (m³)</source>
      <translation>Volumen almacenado (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Volume that leaves (m³)</source>
      <translation>Volumen que sale (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Volume of all depressions (m³)</source>
      <translation>Volumen de todas las depresiones (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Number of lakes</source>
      <translation>Número de lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Fraction of the area under water</source>
      <translation>Fracción del área bajo el agua</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Fraction of the area that drains out</source>
      <translation>Fracción del área que drena al exterior</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Number of depressions</source>
      <translation>Número de depresiones</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Fill nested lakes with runoff</source>
      <translation>Llenar lagos anidados con escorrentía</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>runoff, ponding, fill, spill, merge, depression hierarchy, sinks, potholes, wetlands, dolines, playas, storage, contributing area</source>
      <translation>escorrentía, encharcamiento, llenado, desborde, fusión, jerarquía de depresiones, sumideros, charcas, humedales, dolinas, playas, almacenamiento, área contribuyente</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Lets a depth of water run into a DEM's depressions, which fill, spill and merge.</source>
      <translation>Hace correr una lámina de agua hacia las depresiones de un MDE, que se llenan, desbordan y se unen.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>It maps the lakes that stand when the water is at rest, lists the depressions within depressions, and shows how storage grows and lakes join as runoff rises.</source>
      <translation>Cartografía los lagos con el agua en reposo, lista las depresiones anidadas y muestra cómo crece el almacenamiento y se unen los lagos al aumentar la escorrentía.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>This is not a flood model: nothing soaks in, evaporates or is still on its way. Use a raw DEM, and remember that roads and bridges dam it where the real ground has culverts.</source>
      <translation>No es un modelo de inundación: nada se infiltra, se evapora ni sigue en camino. Use un MDE original, y recuerde que carreteras y puentes lo represan donde el terreno real tiene alcantarillas.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>The runoff is up to {depth:.4g} metres deep. For millimetres, divide it by 1000. In a raster, check for undeclared nodata.</source>
      <translation>La escorrentía llega a {depth:.4g} metros. Para milímetros, divídala por 1000. En un ráster, busque valores sin datos no declarados.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>The series must be depths in metres, separated by spaces, such as 0.001 0.01 0.1.</source>
      <translation>La serie debe ser de láminas en metros, separadas por espacios, como 0.001 0.01 0.1.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>{name} declares its depths in {unit}, so they were turned into metres.</source>
      <translation>{name} declara sus láminas en {unit}, así que se convirtieron a metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>{name} has {count} cells below zero. Runoff cannot be negative.</source>
      <translation>{name} tiene {count} celdas bajo cero. La escorrentía no puede ser negativa.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>{name} is nodata on {count} cells of the DEM. They were given no runoff.</source>
      <translation>{name} no tiene datos en {count} celdas del MDE. No recibieron escorrentía.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>The unit of {name}, {unit}, is no known length, so it is taken as metres.</source>
      <translation>La unidad de {name}, {unit}, no es una longitud conocida, así que se toma como metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>The runoff is the first band of {name}.</source>
      <translation>La escorrentía es la primera banda de {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>The series is in metres. For millimetres, divide it by 1000.</source>
      <translation>La serie está en metros. Para milímetros, divídala por 1000.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>{name} has no runoff anywhere on the DEM.</source>
      <translation>{name} no tiene escorrentía en ningún punto del MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Flood depressions to lakes</source>
      <translation>Inundar depresiones para formar lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>fill, sinks, pits, depressions, lakes, ponds, hydrology, DEM</source>
      <translation>rellenar, sumideros, hoyos, depresiones, lagos, lagunas, hidrología, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Filled DEM</source>
      <translation>MDE rellenado</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Every depression filled, lake or not, in the DEM's own height units.</source>
      <translation>Todas las depresiones rellenadas, sean lagos o no, en las unidades de altura del propio MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Lake depth</source>
      <translation>Profundidad de los lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>In metres, and 0 outside the lakes.</source>
      <translation>En metros, y 0 fuera de los lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Lake numbers</source>
      <translation>Identificadores de lago</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Each cell's lake_id, and 0 outside the lakes.</source>
      <translation>El lake_id de cada celda, y 0 fuera de los lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Polygons with their islands, area, perimeter, level, depth, volume and outlet.</source>
      <translation>Polígonos con sus islas, área, perímetro, nivel, profundidad, volumen y punto de salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Fraction of the area in lakes</source>
      <translation>Fracción del área ocupada por lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Fills every depression of a DEM until it spills, and maps the lakes that form.</source>
      <translation>Rellena cada depresión de un MDE hasta que rebosa y cartografía los lagos que se forman.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Water leaves at the edge of the raster and into nodata. Heights are never nudged: each lake is level, at exactly the height of its outlet.</source>
      <translation>El agua sale por el borde del ráster y por las celdas sin datos. Las alturas nunca se retocan: cada lago es horizontal y está exactamente a la altura de su punto de salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Most small depressions in a real DEM are noise, or valleys narrower than a cell. Set a minimum area or depth to leave them out.</source>
      <translation>La mayoría de las depresiones pequeñas de un MDE real son ruido o valles más estrechos que una celda. Fije un área o una profundidad mínima para excluirlas.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Water moves diagonally</source>
      <translation>El agua se mueve en diagonal</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Each cell has 8 neighbours. Goodchild's paper uses 4, which gives more lakes.</source>
      <translation>Cada celda tiene 8 vecinas. El artículo de Goodchild usa 4, lo que da más lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Flow goes to</source>
      <translation>El flujo va a</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Goodchild's rule is the lowest neighbour, which ignores how far away each one is.</source>
      <translation>La regla de Goodchild es la vecina más baja, que ignora a qué distancia está cada una.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>What counts as a lake</source>
      <translation>Qué cuenta como lago</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>A level water surface is Goodchild's rule. It counts the outlet cell as lake, and finds the flat lakes of real DEMs, which have no depth. On a DEM of whole numbers it also finds every other flat.</source>
      <translation>La superficie de agua horizontal es la regla de Goodchild. Cuenta la celda de salida como lago y encuentra los lagos planos de los MDE reales, que no tienen profundidad. En un MDE de números enteros encuentra también todos los demás llanos.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Minimum lake area</source>
      <translation>Área mínima de lago</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>In square metres. Smaller depressions are filled but are not lakes.</source>
      <translation>En metros cuadrados. Las depresiones menores se rellenan, pero no son lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Minimum lake depth</source>
      <translation>Profundidad mínima de lago</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>In metres, at the deepest cell. Shallower depressions are filled but are not lakes.</source>
      <translation>En metros, en la celda más profunda. Las depresiones menos profundas se rellenan, pero no son lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>The steepest neighbour</source>
      <translation>La vecina de mayor pendiente</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>The lowest neighbour</source>
      <translation>La vecina más baja</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>The raster is level or under three cells wide, so it can hold no lake.</source>
      <translation>El ráster es llano o tiene menos de tres celdas de ancho, así que no puede contener ningún lago.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Submerged cells</source>
      <translation>Celdas sumergidas</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Level water surface</source>
      <translation>Superficie de agua horizontal</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Voids inside the DEM swallow the rivers of {percent:.0f}% of it. Check the DEM first, and bridge them in its cleaned copy.</source>
      <translation>Los huecos dentro del MDE se tragan los ríos del {percent:.0f} % de su superficie. Revise primero el MDE, y rellénelos en su copia limpia.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Drainage network with lakes</source>
      <translation>Red de drenaje con lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>streams, rivers, channels, lakes, watershed, basin, catchment, sinks, flow, accumulation, Strahler, D8</source>
      <translation>arroyos, ríos, cauces, lagos, cuenca, sumideros, flujo, acumulación, Strahler, D8</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Polygons with their size, outlet, number of inlets and catchment area.</source>
      <translation>Polígonos con su tamaño, punto de salida, número de entradas y área de captación.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Basins</source>
      <translation>Cuencas</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>A polygon for each channel that reaches the edge or nodata.</source>
      <translation>Un polígono por cada cauce que llega al borde o a celdas sin datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Basin numbers</source>
      <translation>Identificadores de cuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Each cell's basin_id, and 0 where water leaves without reaching a channel.</source>
      <translation>El basin_id de cada celda, y 0 donde el agua sale sin llegar a un cauce.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Flow direction</source>
      <translation>Dirección de flujo</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>1 to 8, clockwise from west where north is up, and 0 at an outlet.</source>
      <translation>De 1 a 8, en sentido horario desde el oeste con el norte arriba, y 0 en un punto de salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Flow accumulation</source>
      <translation>Acumulación de flujo</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>The number of cells that drain through each cell, itself included.</source>
      <translation>El número de celdas que drenan a través de cada celda, incluida ella misma.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Number of links</source>
      <translation>Número de tramos</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Extracts the rivers of a DEM, and keeps its lakes as nodes of the network.</source>
      <translation>Extrae los ríos de un MDE y conserva sus lagos como nodos de la red.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Depressions are flooded, and water is routed down slopes, across flats and through each lake to its one outlet. A link ends at a junction or a shore. Depressions under the minimum size are routed through like any flat.</source>
      <translation>Las depresiones se inundan y el agua se conduce ladera abajo, por los llanos y a través de cada lago hasta su único punto de salida. Un tramo termina en una confluencia o en una orilla. Las depresiones menores que el tamaño mínimo se atraviesan como cualquier llano.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>For Goodchild's set-up, switch off diagonals and choose the level water surface, the lowest neighbour and a threshold of 0.</source>
      <translation>Para la configuración de Goodchild, desactive las diagonales y elija la superficie de agua horizontal, la vecina más baja y un umbral de 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Lake size and shoreline laws</source>
      <translation>Leyes de tamaño y orilla de los lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>lakes, Korcak, Pareto, power law, perimeter, area, shoreline, fractal</source>
      <translation>lagos, Korcak, Pareto, ley de potencia, perímetro, área, orilla, fractal</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Polygons from any source, one feature to a lake.</source>
      <translation>Polígonos de cualquier origen, con un objeto por lago.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>In square metres. Smaller lakes are left out of every fit.</source>
      <translation>En metros cuadrados. Los lagos menores se excluyen de todos los ajustes.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Cut-off for the likelihood fit</source>
      <translation>Valor de corte del ajuste por verosimilitud</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>The least area fitted, in square metres. Left empty, the one that fits best.</source>
      <translation>La menor área ajustada, en metros cuadrados. Si se deja vacío, la que dé el mejor ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Cut-off for the shores of large lakes</source>
      <translation>Umbral para las orillas de los lagos grandes</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>In square metres. Left empty, 30 cells, or the median for lakes from no grid.</source>
      <translation>En metros cuadrados. Si se deja vacío, 30 celdas, o la mediana para lagos que no proceden de una malla.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Field with the number of inlets</source>
      <translation>Campo con el número de entradas</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Left empty, in_degree if the layer has it.</source>
      <translation>Si se deja vacío, in_degree si la capa lo tiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Ranked lakes</source>
      <translation>Lagos ordenados por rango</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Each lake's rank, area and perimeter, largest first.</source>
      <translation>El rango, el área y el perímetro de cada lago, de mayor a menor.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Pareto b, by rank</source>
      <translation>b de Pareto, por rango</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Pareto b, by likelihood</source>
      <translation>b de Pareto, por verosimilitud</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Shoreline dimension</source>
      <translation>Dimensión de la orilla</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Shoreline dimension of large lakes</source>
      <translation>Dimensión de las orillas de los lagos grandes</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Slope of inlets against area</source>
      <translation>Pendiente de las entradas frente al área</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Fits power laws to the sizes, shorelines and inlets of a set of lakes.</source>
      <translation>Ajusta leyes de potencia a los tamaños, las orillas y las entradas de un conjunto de lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>The number of lakes larger than an area falls as that area to the power −b. Korčák's fit of rank to area is the one that papers quote; the maximum-likelihood fit describes the large lakes better.</source>
      <translation>El número de lagos mayores que un área disminuye como esa área elevada a −b. El ajuste de Korčák del rango frente al área es el que citan los artículos; el de máxima verosimilitud describe mejor los lagos grandes.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>The shoreline dimension is twice the slope of perimeter against area: 1 for smooth shores, and up to 2 for intricate ones.</source>
      <translation>La dimensión de la orilla es el doble de la pendiente del perímetro frente al área: 1 para orillas suaves y hasta 2 para las intrincadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>The diffusion amounts to a diffusivity times time of {area:.4g} {unit}².</source>
      <translation>La difusión equivale a un producto de la difusividad por el tiempo de {area:.4g} {unit}².</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>A GeoPackage rounds heights to 7 digits. A GeoTIFF keeps them all.</source>
      <translation>Un GeoPackage redondea las alturas a 7 cifras. Un GeoTIFF las conserva todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Precipiton landscape evolution</source>
      <translation>Evolución del paisaje por precipitones</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>erosion, deposition, diffusion, uplift, sediment, alluvium, storm, DEM</source>
      <translation>erosión, sedimentación, difusión, levantamiento, sedimento, aluvión, tormenta, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>There is no final offset without strata. Skip that output.</source>
      <translation>Sin estratos no hay desplazamiento final. Omita esa salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Erodes a DEM with random storms that gully slopes, fill valleys and build fans.</source>
      <translation>Erosiona un MDE con tormentas aleatorias que acarcavan las laderas, rellenan los valles y forman abanicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Each storm smooths the place where it falls, then runs downhill, eroding until it is full and depositing where the slope eases. The coefficients are fractions of the drop between cells, so the defaults suit any DEM. To compare two cell sizes, give both runs the same reference cell size.</source>
      <translation>Cada tormenta suaviza el lugar donde cae y luego corre ladera abajo, erosionando hasta llenarse y depositando donde la pendiente disminuye. Los coeficientes son fracciones del desnivel entre celdas, así que los valores predeterminados sirven para cualquier MDE. Para comparar dos tamaños de celda, dé a ambas ejecuciones el mismo tamaño de celda de referencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>To go on from an earlier run, use its result as the elevation and its alluvium as the starting alluvium, with a new seed. Every further raster must be on the grid of the DEM.</source>
      <translation>Para continuar una ejecución anterior, use su resultado como elevación y su aluvión como aluvión inicial, con una semilla nueva. Todos los demás rásteres deben estar en la cuadrícula del MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>A preset replaces erodibility, diffusion, capacity and deposition. The default coefficients gully slopes, and bury large valleys.</source>
      <translation>Un preajuste sustituye la erodibilidad, la difusión, la capacidad y el depósito. Los coeficientes por defecto acarcavan las laderas y entierran los valles grandes.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The first is Chase's rule, and combs smooth slopes at 45°. The second has no grain.</source>
      <translation>La primera es la regla de Chase, y raya las laderas lisas a 45°. La segunda no tiene dirección preferente.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>One at the start, and this many more at equal intervals.</source>
      <translation>Una al principio y este número más a intervalos iguales.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The coefficients below</source>
      <translation>Los coeficientes de abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Incising: rivers cut down</source>
      <translation>Incisión: los ríos se encajan</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Filling: valleys silt up</source>
      <translation>Relleno: los valles se colmatan</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Straight downhill, on average</source>
      <translation>Directo pendiente abajo, en promedio</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Snapshots</source>
      <translation>Instantáneas</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Storms per cell</source>
      <translation>Tormentas por celda</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The length of the run. 1 cuts gullies and fills hollows; 10 wears hills down.</source>
      <translation>La duración de la ejecución. 1 excava cárcavas y rellena hondonadas; 10 desgasta las colinas.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Storms in all</source>
      <translation>Total de tormentas</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Left empty, the storms per cell times the number of valid cells.</source>
      <translation>Si se deja vacío, las tormentas por celda multiplicadas por el número de celdas válidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Erodibility</source>
      <translation>Erodibilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The fraction of each drop that a passing storm erodes, up to 1. 0 for none.</source>
      <translation>La fracción de cada desnivel que erosiona una tormenta a su paso, hasta 1. 0 para no erosionar.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Diffusion</source>
      <translation>Difusión</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The fraction of each drop that creeps downhill where a storm falls, up to 0.25. Higher is a wetter climate and a smoother surface. 0 for none.</source>
      <translation>La fracción de cada desnivel que repta ladera abajo donde cae una tormenta, hasta 0.25. Un valor mayor supone un clima más húmedo y una superficie más suave. 0 la desactiva.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Carrying capacity</source>
      <translation>Capacidad de transporte</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The depth of sediment that a storm can carry, for each unit of drop. Higher is larger floods and a rougher surface.</source>
      <translation>El espesor de sedimento que puede transportar una tormenta por unidad de desnivel. Un valor mayor supone crecidas mayores y una superficie más rugosa.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Deposition</source>
      <translation>Sedimentación</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Without it, capacity is unlimited and all that is eroded counts as exported.</source>
      <translation>Sin ella, la capacidad es ilimitada y todo lo erosionado cuenta como exportado.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Reference cell size</source>
      <translation>Tamaño de celda de referencia</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The cell size in metres at which the coefficients hold. On cells L times as large, diffusion is divided by L² and capacity by L. Left empty, the DEM's own.</source>
      <translation>El tamaño de celda, en metros, para el que valen los coeficientes. En celdas L veces mayores, la difusión se divide entre L² y la capacidad entre L. Si se deja vacío, el del propio MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Starting alluvium</source>
      <translation>Aluvión inicial</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The thickness of sediment under the surface. Left empty, there is none.</source>
      <translation>El espesor de sedimento bajo la superficie. Si se deja vacío, no hay sedimento.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Relative erodibility of alluvium</source>
      <translation>Erodibilidad relativa del aluvión</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Multiplies erodibility and diffusion in sediment.</source>
      <translation>Multiplica la erodibilidad y la difusión en el sedimento.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Erode alluvium by slope</source>
      <translation>Erosionar el aluvión según la pendiente</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>In place of the drop: the 1/L rule that Chase suggests for sediment.</source>
      <translation>En lugar del desnivel: la regla de 1/L que Chase propone para los sedimentos.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Relative erodibility</source>
      <translation>Erodibilidad relativa</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Multiplies erodibility and diffusion in bedrock, cell by cell.</source>
      <translation>Multiplica la erodibilidad y la difusión en la roca madre, celda a celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Strata</source>
      <translation>Estratos</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Beds by height, each with a factor for erodibility and diffusion. They rise with uplift. For a hard bed over soft rock: base=800 top=900 factor=0.2; top=800 factor=2</source>
      <translation>Estratos según la altura, cada uno con un factor de erodibilidad y difusión. Suben con el levantamiento. Para un estrato duro sobre roca blanda: base=800 top=900 factor=0.2; top=800 factor=2</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Offset of the strata</source>
      <translation>Desplazamiento de los estratos</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>How far the beds lie above their stated heights, to tilt or fold them.</source>
      <translation>Cuánto quedan los estratos por encima de sus alturas indicadas, para inclinarlos o plegarlos.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Uplift</source>
      <translation>Levantamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The rise for each storm per cell, in the DEM's unit of height. Edges do not rise. Left empty, 0, or 1 with an uplift pattern.</source>
      <translation>El ascenso por cada tormenta por celda, en la unidad de altura del MDE. Los bordes no suben. Si se deja vacío, 0, o 1 si hay un patrón de levantamiento.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Uplift pattern</source>
      <translation>Patrón de levantamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Multiplies the uplift, cell by cell.</source>
      <translation>Multiplica el levantamiento, celda a celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Schedule</source>
      <translation>Cronograma</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Phases that share the storms by their length, each with its own uplift, capacity or diffusion. For uplift in the first three quarters: uplift=2 length=3; uplift=0</source>
      <translation>Fases que se reparten las tormentas según su duración, cada una con su propio levantamiento, capacidad o difusión. Para un levantamiento en los tres primeros cuartos: uplift=2 length=3; uplift=0</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Cycles of the schedule</source>
      <translation>Ciclos del cronograma</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>How many times the schedule is gone through within the run.</source>
      <translation>Cuántas veces se recorre el cronograma durante la ejecución.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Orographic ratio</source>
      <translation>Razón orográfica</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>How many times as often storms fall on the highest cell as on the lowest.</source>
      <translation>Cuántas veces más frecuentes son las tormentas en la celda más alta que en la más baja.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Rain</source>
      <translation>Lluvia</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Storms fall in proportion to it. Any unit will do.</source>
      <translation>Las tormentas caen en proporción a ella. Sirve cualquier unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Edges and nodata</source>
      <translation>Bordes y celdas sin datos</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Storms end on the cells beside them. Those cells either stay fixed and let sediment leave, or keep it.</source>
      <translation>Las tormentas terminan en las celdas contiguas a ellos. Esas celdas o bien permanecen fijas y dejan salir el sedimento, o bien lo retienen.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Rows of the table</source>
      <translation>Filas de la tabla</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Snapshot count</source>
      <translation>Número de instantáneas</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Eroded surface</source>
      <translation>Superficie erosionada</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The heights after the last storm.</source>
      <translation>Las alturas tras la última tormenta.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Alluvium</source>
      <translation>Aluvión</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The thickness of sediment.</source>
      <translation>El espesor de sedimento.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Net change</source>
      <translation>Cambio neto</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The end less the start.</source>
      <translation>El estado final menos el inicial.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Final offset of the strata</source>
      <translation>Desplazamiento final de los estratos</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>With the uplift added. A run that goes on from this one needs it as its offset.</source>
      <translation>Con el levantamiento sumado. Una ejecución que continúe esta lo necesita como desplazamiento.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>A folder of surfaces, which snapshots.qlr opens. The Temporal Controller shows one for each step of an hour.</source>
      <translation>Una carpeta de superficies, que se abre con snapshots.qlr. El Controlador temporal muestra una por cada paso de una hora.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>History</source>
      <translation>Historial</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>D, peak and mean height, mean alluvium and volumes against storms.</source>
      <translation>D, altura máxima y media, aluvión medio y volúmenes frente al número de tormentas.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Volume exported</source>
      <translation>Volumen exportado</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Volume uplifted</source>
      <translation>Volumen levantado</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Mean change of the trunk rivers' height, in metres</source>
      <translation>Cambio medio de la altura de los ríos principales, en metros</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Share of the trunk rivers that rose</source>
      <translation>Proporción de los ríos principales que se elevaron</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Storms</source>
      <translation>Tormentas</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Steps taken</source>
      <translation>Pasos dados</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Regime</source>
      <translation>Régimen</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>height units for each storm per cell</source>
      <translation>unidades de altura por tormenta y celda</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Hold base level</source>
      <translation>Mantener el nivel de base</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Take deposits</source>
      <translation>Recibir depósitos</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/snapshots.py" />
      <source>After {count} storms</source>
      <translation>Tras {count} tormentas</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/snapshots.py" />
      <source>The folder also holds snapshots of an earlier run, after {name}.</source>
      <translation>La carpeta también contiene instantáneas de una ejecución anterior, después de {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>Generate</source>
      <translation>Generar</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>Extract</source>
      <translation>Extraer</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>Measure</source>
      <translation>Medir</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>Test</source>
      <translation>Contrastar</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>They were left out.</source>
      <translation>Se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>To keep them, switch off the screening.</source>
      <translation>Para conservarlas, desactive el cribado.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>Z factor</source>
      <translation>Factor Z</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>If that is wrong, choose the unit of the heights.</source>
      <translation>Si es incorrecto, elija la unidad de las alturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>{name} declares its heights both in {unit} and in {other}. The first was used.</source>
      <translation>{name} declara sus alturas tanto en {unit} como en {other}. Se usó la primera.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>Rivers end at their shore.</source>
      <translation>Los ríos terminan en su orilla.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>{name}: its sinks have been filled, and {count} cells lie in large flats that this made. They were kept, and make the terrain read smoother. Use the raw DEM.</source>
      <translation>{name}: sus depresiones se han rellenado, y {count} celdas están en los grandes llanos así creados. Se conservaron, y hacen que el terreno parezca más suave. Use el MDE original.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>{name} declares its heights in {unit}, so they were multiplied by {factor:.6g}.</source>
      <translation>{name} declara sus alturas en {unit}, así que se multiplicaron por {factor:.6g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>The unit of {name}, {unit}, is no known length, so heights are taken as metres.</source>
      <translation>La unidad de {name}, {unit}, no es una longitud conocida, así que las alturas se toman en metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>{count} single cells stand up to {size:.3g} m above or below all their neighbours. They were kept, and make the terrain read rougher.</source>
      <translation>{count} celdas aisladas están hasta {size:.3g} m por encima o por debajo de todas sus vecinas. Se conservaron, y hacen que el terreno parezca más rugoso.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>{name} declares depths, positive downward, so they were turned into heights.</source>
      <translation>{name} declara profundidades, positivas hacia abajo, así que se convirtieron en alturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>The raster or its CRS is not in metres, but heights are taken as metres. For heights in feet, set the Z factor to 0.3048.</source>
      <translation>El ráster o su SRC no está en metros, pero las alturas se toman como metros. Para alturas en pies, fije el factor Z en 0.3048.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{path} is not on a disk. Save to a file, or to a temporary output.</source>
      <translation>{path} no está en un disco. Guarde en un archivo o en una salida temporal.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{path} cannot take a layer name. Write it as file.gpkg|layername=name.</source>
      <translation>{path} no admite un nombre de capa. Escriba archivo.gpkg|layername=nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{path} is an input of this run. Choose another name for the output.</source>
      <translation>{path} es una entrada de esta ejecución. Elija otro nombre para la salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{parameter} must be given as the text of a path.</source>
      <translation>{parameter} debe indicarse como el texto de una ruta.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>Two outputs would both be written to {path}. Give each its own name.</source>
      <translation>Dos salidas se escribirían en {path}. Dé a cada una su propio nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/failures.py" />
      <source>Cancelled. No output was written.</source>
      <translation>Cancelado. No se escribió ninguna salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/failures.py" />
      <source>Memory ran out. Close other programs, or use a smaller area or larger cells.</source>
      <translation>Se agotó la memoria. Cierre otros programas o use un área menor o celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/failures.py" />
      <source>The layers cannot be brought into one CRS. Check the CRS of each.</source>
      <translation>Las capas no se pueden llevar a un mismo SRC. Compruebe el SRC de cada una.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/failures.py" />
      <source>A file could not be read or written: {cause}</source>
      <translation>No se pudo leer o escribir un archivo: {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>Working tile by tile, {rows} rows at a time, with scratch files on disk.</source>
      <translation>Se trabaja tesela a tesela, {rows} filas cada vez, con archivos temporales en disco.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>Only part of {name} was read, from row {row} and column {column}.</source>
      <translation>Solo se leyó una parte de {name}, desde la fila {row} y la columna {column}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>No cell of {name} lies in the part of the map that was chosen. It spans {bounds}; check the extent, the polygons and their CRS.</source>
      <translation>Ninguna celda de {name} está en la parte elegida del mapa. Abarca {bounds}; revise la extensión, los polígonos y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{count} cells hold {value:g}, far from every other value, and were taken as nodata. Declare the nodata value to silence this.</source>
      <translation>{count} celdas contienen {value:g}, muy lejos de todos los demás valores, y se tomaron como sin datos. Declare el valor sin datos para evitar este aviso.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{name} must be a raster.</source>
      <translation>{name} debe ser un ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{name} must be a vector layer.</source>
      <translation>{name} debe ser una capa vectorial.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{name} has no features with a geometry.</source>
      <translation>{name} no tiene objetos con geometría.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{parameter} is needed.</source>
      <translation>Se necesita {parameter}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/monitor.py" />
      <source>Compiling, which takes some seconds. Later runs will not need to.</source>
      <translation>Compilando; tardará unos segundos. No hará falta en las próximas ejecuciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>{path} now holds several rasters, so other tools must be told which.</source>
      <translation>{path} contiene ahora varios rásteres, así que habrá que indicar cuál a otras herramientas.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>{name} could not be written.</source>
      <translation>No se pudo escribir {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>{name} cannot hold this layer's CRS, so it will be read back in another, with wrong lengths and areas. Use a GeoPackage.</source>
      <translation>{name} no puede guardar el SRC de esta capa, así que se releerá en otro, con longitudes y áreas erróneas. Use un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>This layer has no CRS, but its format will be read as degrees. Use a GeoPackage.</source>
      <translation>Esta capa no tiene SRC, pero su formato se leerá como grados. Use un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Heights in any raster format and CRS. Nodata cells are left out.</source>
      <translation>Alturas en cualquier formato ráster y SRC. Las celdas sin datos se excluyen.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Cells outside these polygons count as nodata, as if the raster had been clipped.</source>
      <translation>Las celdas fuera de estos polígonos quedan sin datos, como si se hubiera recortado el ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Overrides what the DEM declares. A Z factor other than 1 overrides both.</source>
      <translation>Sustituye lo que declara el MDE. Un factor Z distinto de 1 prevalece sobre ambos.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Leaves out undeclared nodata, collars and level water, and converts declared units. Switch it off to take the values as they are, as for a raster that is not a DEM.</source>
      <translation>Excluye los valores sin datos no declarados, los marcos y el agua llana, y convierte las unidades declaradas. Desactívelo para tomar los valores tal cual, como en un ráster que no es un MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Metres in one unit of height: 0.3048 for feet. At 1, a declared unit is used.</source>
      <translation>Metros por unidad de altura: 0.3048 para pies. Con 1, se usa la unidad declarada.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The number of bins for each tenfold step in scale.</source>
      <translation>El número de clases por cada factor de diez en la escala.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The same seed gives the same result. Left empty, one is drawn and reported.</source>
      <translation>La misma semilla da el mismo resultado. Si se deja vacío, se elige una al azar y se informa de ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The address of a cluster to run on. Left empty, this computer is used.</source>
      <translation>La dirección del clúster en el que ejecutar. Si se deja vacío, se usa este equipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The address of a cluster to work on, tile by tile. Its workers must share Processing's temporary folder. Left empty, this computer is used.</source>
      <translation>La dirección de un clúster donde trabajar, tesela a tesela. Sus nodos deben compartir la carpeta temporal de Procesos. Si se deja vacío, se usa este equipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The field that names each zone. Left empty, zones are named by feature id.</source>
      <translation>El campo que da nombre a cada zona. Si se deja vacío, las zonas se nombran por el id del objeto.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Polygons that share a name, such as one kind of rock, are measured as one zone.</source>
      <translation>Los polígonos del mismo nombre, como un tipo de roca, se miden como una sola zona.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>That of the smallest zone. Otherwise each zone's exponent also follows its size.</source>
      <translation>El de la zona más pequeña. Si no, el exponente de cada zona depende también de su tamaño.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Fit all zones over one range</source>
      <translation>Ajustar todas las zonas en un mismo intervalo</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>One row with the input's name, every number and the warnings, to merge with others.</source>
      <translation>Una fila con el nombre de la entrada, todos los números y los avisos, para unir con otras.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Lines drawn downstream, with their ids, orders, length and drained area.</source>
      <translation>Líneas dibujadas hacia aguas abajo, con sus id, órdenes, longitud y área drenada.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The band of the raster to read.</source>
      <translation>La banda del ráster que se lee.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Only this extent</source>
      <translation>Solo esta extensión</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>As the raster declares, or else metres</source>
      <translation>La que declare el ráster, o si no, metros</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>US survey feet</source>
      <translation>Pies topográficos de EE. UU.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Centimetres</source>
      <translation>Centímetros</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Metres of depth</source>
      <translation>Metros de profundidad</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Feet of depth</source>
      <translation>Pies de profundidad</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Bins per decade</source>
      <translation>Clases por década</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Dask scheduler</source>
      <translation>Planificador de Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The results with their plots, as one file that opens offline.</source>
      <translation>Los resultados con sus gráficos, en un solo archivo que se abre sin conexión.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Links</source>
      <translation>Tramos</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Elevation</source>
      <translation>Elevación</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Only the cells within it are read, however large the raster.</source>
      <translation>Solo se leen las celdas que contiene, por grande que sea el ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Only within polygons</source>
      <translation>Solo dentro de polígonos</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Seed used</source>
      <translation>Semilla usada</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Zone name field</source>
      <translation>Campo de nombre de zona</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Unit of the heights</source>
      <translation>Unidad de las alturas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Screen the DEM</source>
      <translation>Cribar el MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>A new one each time</source>
      <translation>Una nueva cada vez</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Pool zones of one name</source>
      <translation>Agrupar las zonas del mismo nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Columns</source>
      <translation>Columnas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>The width in cells.</source>
      <translation>La anchura en celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Rows</source>
      <translation>Filas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>The height in cells.</source>
      <translation>La altura en celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>In the units of the CRS. With an extent, it sets the columns and rows. Left empty, it is the extent divided by them, or else 30 m (one arc second in degrees).</source>
      <translation>En las unidades del SRC. Con una extensión, determina las columnas y las filas. Si se deja vacío, es la extensión dividida entre ellas o, en su defecto, 30 m (un segundo de arco en grados).</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Template raster</source>
      <translation>Ráster de plantilla</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Gives its grid, CRS and nodata cells, in place of the size, extent and CRS.</source>
      <translation>Aporta su cuadrícula, su SRC y sus celdas sin datos, en lugar del tamaño, la extensión y el SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>The area to cover. Left empty, the lower left corner is at the origin.</source>
      <translation>El área que se cubre. Si se deja vacío, la esquina inferior izquierda está en el origen.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Left empty, the result has the extent's CRS, or none.</source>
      <translation>Si se deja vacío, el resultado tiene el SRC de la extensión, o ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>CRS units</source>
      <translation>unidades del SRC</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>The extent has no area.</source>
      <translation>La extensión no tiene área.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/run.py" />
      <source>Random seed: {seed}</source>
      <translation>Semilla aleatoria: {seed}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>No output was changed. The finished results are kept in: {folders}</source>
      <translation>No se modificó ninguna salida. Los resultados terminados se conservan en: {folders}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>{path} cannot be replaced ({cause}). If it is open in QGIS or another program, close it there, or choose another name.</source>
      <translation>No se puede reemplazar {path} ({cause}). Si está abierto en QGIS u otro programa, ciérrelo allí, o elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>There is no room on the disk for {path}.</source>
      <translation>No hay espacio en el disco para {path}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>{name} could not be written in full ({cause}). No output was changed.</source>
      <translation>No se pudo escribir {name} por completo ({cause}). No se modificó ninguna salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>Not every old output could be put back. Those, and the finished results, are kept in: {folders}</source>
      <translation>No se pudieron restaurar todas las salidas anteriores. Se conservan, con los resultados terminados, en: {folders}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>{path} is read-only. Choose another name.</source>
      <translation>{path} es de solo lectura. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>{path} is a folder. Name a file to write.</source>
      <translation>{path} es una carpeta. Indique un archivo en el que escribir.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/swaps.py" />
      <source>{name} would replace {other}, which an input needs. Choose another name.</source>
      <translation>{name} sustituiría a {other}, que necesita una entrada. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/swaps.py" />
      <source>{name} would change the CRS of {other}. Choose another name.</source>
      <translation>{name} cambiaría el SRC de {other}. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>A cell is a channel if at least this many others drain through it; 0 makes every cell one. Left empty, one in 2,000 of the DEM's cells, which gives a readable map.</source>
      <translation>Una celda es cauce si a través de ella drena al menos este número de otras celdas; con 0 lo son todas. Si se deja vacío, una de cada 2000 celdas del MDE, lo que da un mapa legible.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>The least area that a channel drains: 1000000 for 1 km². Use it in place of cells to compare DEMs, because density, orders and counts all follow the threshold.</source>
      <translation>El área mínima que drena un cauce: 1000000 para 1 km². Úsela en lugar de celdas para comparar MDE, pues la densidad, los órdenes y los recuentos dependen del umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>{name} mixes channel thresholds, so its parts cannot be compared or pooled.</source>
      <translation>{name} mezcla umbrales de cauce, así que sus partes no se pueden comparar ni agrupar.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Channel threshold</source>
      <translation>Umbral de cauce</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Or as an area (m²)</source>
      <translation>O como área (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Least area that a channel drains</source>
      <translation>Área mínima que drena un cauce</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Give the channel threshold in cells or as an area, but not both.</source>
      <translation>Indique el umbral de cauce en celdas o como área, pero no ambos.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>The default channel threshold follows the size of the DEM. To compare results, give one area for all.</source>
      <translation>El umbral de cauce por defecto depende del tamaño del MDE. Para comparar resultados, use la misma área en todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>cells</source>
      <translation>celdas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Not used</source>
      <translation>No usado</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Channels begin where {area} drains. Stream counts, orders and densities all depend on that threshold.</source>
      <translation>Los cauces empiezan donde drenan {area}. Los recuentos, órdenes y densidades dependen de ese umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/tiling.py" />
      <source>FRACTAL_TERRAIN_TILE_ROWS must be a whole number.</source>
      <translation>FRACTAL_TERRAIN_TILE_ROWS debe ser un número entero.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/tiling.py" />
      <source>This DEM must go tile by tile, so save {output} as a GeoTIFF (.tif).</source>
      <translation>Este MDE debe procesarse tesela a tesela, así que guarde {output} como GeoTIFF (.tif).</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/tiling.py" />
      <source>Joining the cluster. If it has no worker, the run waits a minute for one.</source>
      <translation>Conectando con el clúster. Si no tiene ningún nodo de trabajo, la ejecución espera uno durante un minuto.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/tiling.py" />
      <source>Set EXTENT to read only a part. These work tile by tile, at any size: {names}.</source>
      <translation>Fije EXTENT para leer solo una parte. Estos trabajan tesela a tesela, con cualquier tamaño: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/values.py" />
      <source>The extent must have an area. Write it as xmin,xmax,ymin,ymax.</source>
      <translation>La extensión debe tener área. Escríbala como xmin,xmax,ymin,ymax.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/values.py" />
      <source>{parameter} is empty, so its default is used.</source>
      <translation>El parámetro {parameter} está vacío, así que se usa su valor predeterminado.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/values.py" />
      <source>{parameter} must be a finite number.</source>
      <translation>{parameter} debe ser un número finito.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/values.py" />
      <source>The CRS {crs} is not known.</source>
      <translation>No se reconoce el SRC {crs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/windows.py" />
      <source>{name} is not on the grid of {dem}. Give it the same CRS, extent and cell size first, with Align Rasters or Warp.</source>
      <translation>{name} no está en la cuadrícula de {dem}. Dele primero el mismo SRC, extensión y tamaño de celda con Alinear rásteres o Combar (reproyectar).</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>No zone covers a valid cell. Check that the layers overlap.</source>
      <translation>Ninguna zona cubre una celda válida. Compruebe que las capas se solapan.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>The zone covers no valid cell.</source>
      <translation>La zona no cubre ninguna celda válida.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>No zones were given, so the table of zones is empty. For one row on the whole DEM, ask for the summary.</source>
      <translation>No se dieron zonas, así que la tabla de zonas está vacía. Para una fila de todo el MDE, pida el resumen.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>The zone is too small for the range of scales that the others share.</source>
      <translation>La zona es demasiado pequeña para el intervalo de escalas común a las demás.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>All zones are fitted from {low:.4g} to {high:.4g} {unit}, which suits {zone}.</source>
      <translation>Todas las zonas se ajustan de {low:.4g} a {high:.4g} {unit}, lo que conviene a {zone}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>{count} zones could not be measured. The first is {zone}: {reason}</source>
      <translation>No se pudieron medir {count} zonas. La primera es {zone}: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>The matched twins that the valleys are compared with.</source>
      <translation>Los gemelos emparejados con los que se comparan los valles.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Fractal dimension, D</source>
      <translation>Dimensión fractal, D</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>p-value, fractional Brownian</source>
      <translation>Valor p, browniano fraccionario</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Area of hollows over that of hills</source>
      <translation>Área de las hondonadas sobre la de las colinas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>p-value, hollows like hills</source>
      <translation>Valor p, hondonadas como colinas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Excess of grading</source>
      <translation>Exceso de regularización</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Graded (1) or not (0)</source>
      <translation>Regularizados (1) o no (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Test a landscape</source>
      <translation>Poner a prueba un paisaje</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>chance, random, significance, erosion, rivers, slope, area, roughness, DEM</source>
      <translation>azar, aleatorio, significación, erosión, ríos, pendiente, área, rugosidad, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Twins</source>
      <translation>Gemelos</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Hollows against hills</source>
      <translation>Hondonadas frente a colinas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Tiles of 32 × 32 cells with their scores. Read patches of them, never one.</source>
      <translation>Teselas de 32 × 32 celdas con sus puntuaciones. Léalas por manchas, nunca una sola.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Answers by scale</source>
      <translation>Respuestas por escala</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>A row for each cell size, with the effect sizes and p-values.</source>
      <translation>Una fila por tamaño de celda, con los tamaños del efecto y los valores p.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Results by zone</source>
      <translation>Resultados por zona</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>The zones with their answers.</source>
      <translation>Las zonas con sus respuestas.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Tests what in a DEM is more than roughness, and maps where.</source>
      <translation>Comprueba qué es más que rugosidad en un MDE, y cartografía dónde.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>It asks three questions. Is it a fractional Brownian surface, the usual model of random terrain? Do its hollows differ from its hills? Are its valleys graded, gentler as they drain more, as rivers leave them?</source>
      <translation>Plantea tres preguntas. ¿Es una superficie browniana fraccionaria, el modelo habitual de relieve aleatorio? ¿Difieren sus hondonadas de sus colinas? ¿Están sus valles regularizados, más suaves cuanto más drenan, como los dejan los ríos?</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Resampling, smoothing, rounding and noise do not fool the last two. Filled sinks would, so give it the raw DEM. No answer proves a cause.</source>
      <translation>El remuestreo, el suavizado, el redondeo y el ruido no engañan a las dos últimas. Las depresiones rellenadas sí lo harían, así que use el MDE bruto. Ninguna respuesta demuestra una causa.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Each polygon is tested by itself, and the main result covers them all.</source>
      <translation>Cada polígono se prueba por separado, y el resultado principal los abarca todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Any zone larger than a window had its valleys tested in windows of its own. The note field of the results by zone lists them.</source>
      <translation>Los valles de toda zona mayor que una ventana se probaron en sus propias ventanas. El campo note de los resultados por zona las enumera.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/containers.py" />
      <source>{path} is locked or damaged. Close what is using it, or choose another name.</source>
      <translation>{path} está bloqueado o dañado. Cierre lo que lo esté usando, o elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/containers.py" />
      <source>{path} has several sheets, which would be lost. Choose another name.</source>
      <translation>{path} tiene varias hojas, que se perderían. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/delimited.py" />
      <source>{name} has no rows of {count} numbers, so it holds no coordinates.</source>
      <translation>{name} no tiene filas de {count} números, así que no contiene coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/delimited.py" />
      <source>In {name}, {text} could be a decimal or thousands. Save it with decimal points.</source>
      <translation>En {name}, {text} puede ser un decimal o millares. Guárdelo con puntos decimales.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/delimited.py" />
      <source>Line {line} of {name} has more values than there are columns: {text}</source>
      <translation>La línea {line} de {name} tiene más valores que columnas: {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/delimited.py" />
      <source>Line {line} of {name} has {text} where a number should be.</source>
      <translation>La línea {line} de {name} tiene {text} donde debería haber un número.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/frame.py" />
      <source>The raster's rows and columns are not at right angles. Warp it first.</source>
      <translation>Las filas y columnas del ráster no son perpendiculares. Reproyéctelo primero con Combar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/frame.py" />
      <source>{columns} × {rows} cells of {dx:.6g} × {dy:.6g} {unit}.</source>
      <translation>{columns} × {rows} celdas de {dx:.6g} × {dy:.6g} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/frame.py" />
      <source>There is no CRS, and the coordinates look like degrees. If they are, every length, area and slope will be wrong: assign the CRS first.</source>
      <translation>No hay SRC y las coordenadas parecen grados. Si lo son, todas las longitudes, áreas y pendientes serán erróneas: asigne primero el SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/frame.py" />
      <source>Ground cell areas change along the rows by {percent:.0f}% or more, and each row is given the size at its middle. Reproject the raster for exact sizes.</source>
      <translation>El área de las celdas sobre el terreno varía a lo largo de las filas un {percent:.0f}% o más, y a cada fila se le asigna el tamaño de su centro. Reproyecte el ráster para obtener tamaños exactos.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/frame.py" />
      <source>On the ground, this projection skews the cells by up to {angle:.0f}°. Areas hold, but lengths, slopes and directions will be wrong. Reproject the raster.</source>
      <translation>Sobre el terreno, esta proyección sesga las celdas hasta {angle:.0f}°. Las áreas son válidas, pero las longitudes, pendientes y direcciones serán erróneas. Reproyecte el ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/gdal_opening.py" />
      <source>{name} could not be read as a raster. It may be damaged.</source>
      <translation>No se pudo leer {name} como ráster. Puede estar dañado.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/gdal_opening.py" />
      <source>{mask} marks the nodata of {name}, and is damaged. Restore or delete it.</source>
      <translation>{mask} marca las celdas sin datos de {name}, y está dañado. Restáurelo o elimínelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/gdal_opening.py" />
      <source>{name} is a web map or another layer without a file of values behind it. Download or export the heights as a GeoTIFF first.</source>
      <translation>{name} es un mapa web u otra capa que no se basa en un archivo de valores. Descargue o exporte primero las alturas como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/gdal_opening.py" />
      <source>{name} could not be read. It may be damaged.</source>
      <translation>No se pudo leer {name}. Puede estar dañado.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/point_tables.py" />
      <source>{name} needs columns named x and y, or longitude and latitude.</source>
      <translation>{name} necesita columnas llamadas x e y, o longitude y latitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/raster_reader.py" />
      <source>{name} holds several rasters. Choose one of: {parts}</source>
      <translation>{name} contiene varios rásteres. Elija uno de estos: {parts}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/raster_reader.py" />
      <source>{name} has no band {band}: it has {count}.</source>
      <translation>{name} no tiene la banda {band}: tiene {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/raster_reader.py" />
      <source>{name} is a colour picture, not a grid of values. Use the elevation data that it was drawn from.</source>
      <translation>{name} es una imagen en color, no una cuadrícula de valores. Use los datos de elevación con los que se dibujó.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/raster_reader.py" />
      <source>{name} holds complex numbers, not heights.</source>
      <translation>{name} contiene números complejos, no alturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/raster_reader.py" />
      <source>{name} is placed by control points, not on a grid. Warp it first.</source>
      <translation>{name} está georreferenciado con puntos de control, no en una cuadrícula. Reproyéctelo primero con Combar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/raster_writer.py" />
      <source>The format of {name} cannot hold this result's values and grid exactly. Save it as a GeoTIFF (.tif).</source>
      <translation>El formato de {name} no puede guardar con exactitud los valores y la cuadrícula de este resultado. Guárdelo como GeoTIFF (.tif).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/ruler.py" />
      <source>Lengths are metres and areas square metres, in the layer's projection.</source>
      <translation>Las longitudes están en metros y las áreas en metros cuadrados, en la proyección de la capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/ruler.py" />
      <source>layer units</source>
      <translation>unidades de la capa</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/ruler.py" />
      <source>There is no CRS, so lengths and areas are in the layer's own units, even where a label says metres.</source>
      <translation>No hay SRC, así que las longitudes y las áreas están en las unidades de la propia capa, incluso donde una etiqueta dice metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/ruler.py" />
      <source>Lengths are ground metres and areas square metres, on the ellipsoid.</source>
      <translation>Las longitudes están en metros sobre el terreno y las áreas en metros cuadrados, en el elipsoide.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/ruler.py" />
      <source>The layer's coordinates lie off the globe in its CRS. Assign the right CRS.</source>
      <translation>Las coordenadas de la capa quedan fuera del globo en su SRC. Asigne el SRC correcto.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sources.py" />
      <source>{parameter}: {value} could not be opened as a layer of that kind.</source>
      <translation>{parameter}: {value} no se pudo abrir como capa de ese tipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/text_grids.py" />
      <source>{name} has the columns {columns}. Rename the one that holds the heights to z.</source>
      <translation>{name} tiene las columnas {columns}. Cambie a z el nombre de la que contiene las alturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/text_grids.py" />
      <source>The points of {name} do not lie on a regular grid. Interpolate a raster first.</source>
      <translation>Los puntos de {name} no están en una malla regular. Interpole primero un ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/text_grids.py" />
      <source>{name} holds {count} values, but its header says {columns} × {rows}.</source>
      <translation>{name} contiene {count} valores, pero su cabecera dice {columns} × {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/text_grids.py" />
      <source>The header of {name} has no usable {key}.</source>
      <translation>La cabecera de {name} no tiene un {key} utilizable.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/text_grids.py" />
      <source>{name} gives two heights for one place.</source>
      <translation>{name} da dos alturas para un mismo lugar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vector_reader.py" />
      <source>Only some layers have a CRS, so {name} is taken to share the others' coordinates.</source>
      <translation>Solo algunas capas tienen SRC, así que se supone que {name} comparte las coordenadas de las demás.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vector_reader.py" />
      <source>{name} has no field {field}. Its fields are: {fields}</source>
      <translation>{name} no tiene el campo {field}. Sus campos son: {fields}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vector_reader.py" />
      <source>{count} features of {name} have no geometry and were left out.</source>
      <translation>{count} objetos de {name} no tienen geometría y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vector_reader.py" />
      <source>The field {field} of {name} does not hold numbers.</source>
      <translation>El campo {field} de {name} no contiene números.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vector_writer.py" />
      <source>This format keeps the field {field} for itself, so it is written as {name}.</source>
      <translation>Este formato se reserva el campo {field}, por lo que se escribe como {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vector_writer.py" />
      <source>The field {field} was cut short, to fit a Shapefile.</source>
      <translation>El campo {field} se acortó para caber en un Shapefile.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vector_writer.py" />
      <source>{count} texts would run as formulas in a spreadsheet, so each was written after an apostrophe.</source>
      <translation>{count} textos se ejecutarían como fórmulas en una hoja de cálculo, por lo que cada uno se escribió tras un apóstrofo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vector_writer.py" />
      <source>{name} did not read back whole. Either the disk is full, or its format cannot hold these {count} rows: a GeoPackage can. No output was changed.</source>
      <translation>{name} no se pudo releer completo. O el disco está lleno, o su formato no admite estas {count} filas: un GeoPackage sí. No se modificó ninguna salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vector_writer.py" />
      <source>The field {field} is too long for a shapefile. Save it as a GeoPackage.</source>
      <translation>El campo {field} es demasiado largo para un archivo shape. Guarde como GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Observed counts, and those expected by chance.</source>
      <translation>Los conteos observados y los esperados por azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Mark–Goodchild network codes</source>
      <translation>Códigos de red de Mark–Goodchild</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>topology, lakes, rivers, network, code, random, link types, in-degree</source>
      <translation>topología, lagos, ríos, red, código, aleatorio, tipos de tramo, grado de entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Length of sub-basin strings</source>
      <translation>Longitud de las cadenas de subcuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>The number of elements in the sub-basins that are counted.</source>
      <translation>El número de elementos de las subcuencas que se cuentan.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Codes</source>
      <translation>Códigos</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>A row for each basin, with its code.</source>
      <translation>Una fila por cuenca, con su código.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Sub-basin strings</source>
      <translation>Cadenas de subcuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Lakes after lakes</source>
      <translation>Lagos tras lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Link types</source>
      <translation>Tipos de tramo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Inlets per lake</source>
      <translation>Entradas por lago</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Number of basins</source>
      <translation>Número de cuencas</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>p-value, sub-basin strings</source>
      <translation>Valor p, cadenas de subcuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>p-value, lakes after lakes</source>
      <translation>Valor p, lagos tras lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>p-value, link types</source>
      <translation>Valor p, tipos de tramo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>p-value, negative binomial</source>
      <translation>Valor p, binomial negativa</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Writes each basin as a string of integers, and tests whether its lakes and junctions are arranged at random.</source>
      <translation>Escribe cada cuenca como una cadena de enteros y comprueba si sus lagos y confluencias están dispuestos al azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>The code is a walk from the mouth, left branch first looking upstream: 0 is a junction, 1 a source, and 2 + n a lake with n inlets. Junctions of three or more streams are split at random.</source>
      <translation>El código es un recorrido desde la desembocadura, primero por la rama izquierda mirando aguas arriba: 0 es una confluencia, 1 una naciente y 2 + n un lago con n entradas. Las confluencias de tres o más cauces se dividen al azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Random surfaces fail these tests too, because basins must pack together. To ask whether a landscape is more than chance, use Test a landscape.</source>
      <translation>Las superficies aleatorias tampoco superan estas pruebas, porque las cuencas tienen que encajar entre sí. Para saber si un paisaje es algo más que azar, use Poner a prueba un paisaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Rivers</source>
      <translation>Ríos</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Links made by this plugin, or river lines from any source.</source>
      <translation>Tramos creados por este complemento o líneas de ríos de cualquier origen.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Each lake becomes one node. Links made by this plugin already know their lakes.</source>
      <translation>Cada lago se convierte en un nodo. Los tramos creados por este complemento ya incluyen sus lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Outlets</source>
      <translation>Puntos de salida</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Points at the mouths: mapped rivers flow to them, however they were drawn. Links made by this plugin are cut there, and only what lies above is measured.</source>
      <translation>Puntos en las desembocaduras: los ríos cartografiados fluyen hacia ellos, se dibujaran como se dibujaran. Los tramos de este complemento se cortan allí, y solo se mide lo que queda aguas arriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Rivers with no outlet point flow to their lowest end, however they were drawn.</source>
      <translation>Los ríos sin punto de salida fluyen hacia su extremo más bajo, sin importar cómo se dibujaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Snapping tolerance</source>
      <translation>Tolerancia de autoensamblado</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Gaps up to this many metres are closed. Left empty, a quarter of a typical segment. On this plugin's links, how far an outlet may move; left empty, ten segments or 100 m.</source>
      <translation>Se cierran los huecos de hasta estos metros. Si se deja vacío, un cuarto de un segmento típico. En los tramos de este complemento, cuánto puede moverse una salida; si se deja vacío, diez segmentos o 100 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Turn lines that run against the rest</source>
      <translation>Invertir las líneas que van en contra del resto</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Gives each connected river one outlet. Switch it off where every line is drawn downstream and canals join separate basins.</source>
      <translation>Da un solo punto de salida a cada río conectado. Desactívelo si todas las líneas están dibujadas hacia aguas abajo y hay canales que unen cuencas distintas.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Follow the links' own ids</source>
      <translation>Seguir los id propios de los tramos</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>For links made by this plugin. Switch it off if you have edited their lines.</source>
      <translation>Para tramos creados por este complemento. Desactívelo si ha editado sus líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>No basin polygon holds a stream. Check that the layers overlap.</source>
      <translation>Ningún polígono de cuenca contiene un cauce. Compruebe que las capas se solapan.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>River network morphometry</source>
      <translation>Morfometría de la red fluvial</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Horton, Strahler, Shreve, order, bifurcation ratio, Hack, drainage density, rivers, basin, watershed</source>
      <translation>Horton, Strahler, Shreve, orden, razón de bifurcación, Hack, densidad de drenaje, ríos, cuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Field with the drained area</source>
      <translation>Campo con el área drenada</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>The whole area above each line's lower end. Left empty, up_area if the layer has it.</source>
      <translation>Toda el área aguas arriba del extremo inferior de cada línea. Si se deja vacío, up_area si la capa lo tiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Square metres in one unit of that field</source>
      <translation>Metros cuadrados por unidad de ese campo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>1000000 for square kilometres.</source>
      <translation>1000000 para kilómetros cuadrados.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Basins or catchments that do not overlap. They give circularity, and the areas where no field does.</source>
      <translation>Cuencas o áreas de captación que no se solapan. Dan la circularidad, y las áreas si ningún campo las da.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Measure main streams to the divide</source>
      <translation>Medir los cauces principales hasta la divisoria</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Only links made by this plugin know where the divide is. Switch it off to compare their Hack exponent with that of mapped rivers.</source>
      <translation>Solo los tramos creados por este complemento saben dónde está la divisoria. Desactívelo para comparar su exponente de Hack con el de ríos cartografiados.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Ordered input lines</source>
      <translation>Líneas de entrada con su orden</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>The input features, with the link and orders of each.</source>
      <translation>Los objetos de entrada, con el tramo y los órdenes de cada uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Streams by order</source>
      <translation>Cauces por orden</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Their number, length and mean area, with all basins pooled.</source>
      <translation>Su número, longitud y área media, con todas las cuencas agrupadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Measures by basin</source>
      <translation>Medidas por cuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>A row for each basin, with every measure.</source>
      <translation>Una fila por cuenca, con todas las medidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Highest order</source>
      <translation>Orden máximo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Number of sources</source>
      <translation>Número de nacientes</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Bifurcation ratio</source>
      <translation>Razón de bifurcación</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Length ratio</source>
      <translation>Razón de longitudes</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Area ratio</source>
      <translation>Razón de áreas</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Hack's exponent</source>
      <translation>Exponente de Hack</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Drainage density</source>
      <translation>Densidad de drenaje</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>A lake counts as the junction of its inlets, so it can raise the order in one step where a river would take several. Stream lengths include the way through lakes; the density does not.</source>
      <translation>Un lago cuenta como la confluencia de sus afluentes, así que puede subir el orden en un paso donde un río daría varios. Las longitudes de los cauces incluyen el paso por los lagos; la densidad, no.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>The areas are far too small for these lengths. Check the area field's unit.</source>
      <translation>Las áreas son demasiado pequeñas para estas longitudes. Compruebe la unidad del campo de área.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Orders the streams of any river network, and measures Horton's ratios, Hack's law and their dimensions.</source>
      <translation>Asigna el orden a los cauces de cualquier red fluvial y mide las razones de Horton, la ley de Hack y sus dimensiones.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>In most rivers the bifurcation ratio is 3 to 5, the length ratio 1.5 to 3.5, the area ratio 3 to 6, and Hack's exponent 0.5 to 0.6. The ratios returned are means over successive orders, with all basins pooled; the report gives the regression estimates beside them.</source>
      <translation>En la mayoría de los ríos, la razón de bifurcación va de 3 a 5, la de longitudes de 1.5 a 3.5, la de áreas de 3 a 6 y el exponente de Hack de 0.5 a 0.6. Las razones devueltas son medias entre órdenes sucesivos, con todas las cuencas agrupadas; el informe da junto a ellas las estimaciones por regresión.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Mapped lines are first built into trees, and the log counts each repair.</source>
      <translation>Las líneas cartografiadas se organizan primero en árboles, y el registro cuenta cada reparación.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>{count} basin polygons hold no stream and were left out.</source>
      <translation>{count} polígonos de cuenca no contienen ningún cauce y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>The links were joined by their link_id and down_id.</source>
      <translation>Los tramos se unieron por sus link_id y down_id.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>{count} lines are marked as coastline, and were left out.</source>
      <translation>{count} líneas están marcadas como costa, y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Gaps closed: {count}</source>
      <translation>Huecos cerrados: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines trimmed where they ran past a junction: {count}</source>
      <translation>Líneas recortadas donde rebasaban una confluencia: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines split at a junction: {count}</source>
      <translation>Líneas divididas en una confluencia: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines dropped because they repeat another: {count}</source>
      <translation>Líneas descartadas por repetir otra: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines turned to flow the other way: {count}</source>
      <translation>Líneas con el sentido de flujo invertido: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Braids and loops opened: {count}</source>
      <translation>Trenzados y bucles abiertos: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines dropped as side channels of braids: {count}</source>
      <translation>Líneas descartadas por ser brazos secundarios de trenzados: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines that run in a lake, collapsed into it: {count}</source>
      <translation>Líneas que discurren por un lago, integradas en él: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lakes merged with one that they touch: {count}</source>
      <translation>Lagos fusionados con otro al que tocan: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Links with no area of their own, as on a split line or in a braid: {count}</source>
      <translation>Tramos sin área propia, como en una línea dividida o en un cauce trenzado: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lakes that no line reaches: {count}</source>
      <translation>Lagos a los que no llega ninguna línea: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>The links' ids are repeated or missing, so the network is built from their lines.</source>
      <translation>Los id de los tramos se repiten o faltan, así que la red se construye a partir de sus líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>The links' own ids say which way they flow, so the elevation was not used.</source>
      <translation>Los identificadores de los tramos dan su sentido de flujo, así que no se usó la elevación.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>The lines disagree about which way is downstream, so the outlets are a guess. Give outlet points or a DEM to be sure.</source>
      <translation>Las líneas no coinciden en el sentido de la corriente, así que los puntos de salida son una suposición. Indique puntos de salida o un MDE para asegurarse.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>The network has {links} links in {basins} basins.</source>
      <translation>La red tiene {links} tramos en {basins} cuencas.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>These are not the links' own lakes, so the network is built from the lines.</source>
      <translation>Estos no son los lagos propios de los tramos, por lo que la red se construye a partir de las líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Snapping tolerance: {distance:.3g} {unit}</source>
      <translation>Tolerancia de autoensamblado: {distance:.3g} {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>In {count} basins the trunk looks like a coastline or a canal: it runs straight past rivers that all join from one side. If so, it joins separate basins into one, and should be left out of the layer.</source>
      <translation>En {count} cuencas el tronco parece una costa o un canal: pasa recto junto a ríos que llegan todos del mismo lado. Si es así, une cuencas distintas, y debe quitarse de la capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>{count} line ends lie outside the DEM, so the lowest cannot be found. Use a larger DEM, or give outlet points.</source>
      <translation>{count} extremos de línea quedan fuera del MDE, así que no se puede hallar el más bajo. Use un MDE mayor o indique puntos de salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/rivers.py" />
      <source>Only the streams above the outlets are measured. The area at an outlet is interpolated along its link, and can be 30% off on a small stream, or more just below a lake. Measure watersheds gives it exactly.</source>
      <translation>Solo se miden los cauces aguas arriba de los puntos de salida. El área en una salida se interpola a lo largo de su tramo, y puede errar un 30 % en un cauce pequeño, o más justo debajo de un lago. Medir cuencas la da con exactitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/rivers.py" />
      <source>These lie within another outlet's basin, and are pooled only once: {names}</source>
      <translation>Estas quedan dentro de la cuenca de otra salida, y se agrupan una sola vez: {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/rivers.py" />
      <source>{name} moved {distance:.0f} {unit} to the nearest stream.</source>
      <translation>{name} se movió {distance:.0f} {unit} hasta el cauce más cercano.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/rivers.py" />
      <source>{name} has no stream above it within {distance:.0f} {unit}, and was left out.</source>
      <translation>{name} no tiene ningún cauce aguas arriba a menos de {distance:.0f} {unit}, y se omitió.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/rivers.py" />
      <source>No outlet is near a stream. Check their CRS, or raise the snapping tolerance.</source>
      <translation>Ninguna salida está cerca de un cauce. Revise su SRC o aumente la tolerancia de ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Left empty, it is fitted to the DEM.</source>
      <translation>Si se deja vacío, se ajusta al MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Null-hypothesis test</source>
      <translation>Prueba de hipótesis nula</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>significance, Monte Carlo, chance, random, twin, lakes, rivers, p-value</source>
      <translation>significación, Monte Carlo, azar, aleatorio, gemelo, lagos, ríos, valor p</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Null model</source>
      <translation>Modelo nulo</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Fractional Brownian twins are equally rough everywhere. Multifractal ones have rough and smooth regions. Surrogates keep the DEM's own spectrum and heights, and are the slowest.</source>
      <translation>Los gemelos brownianos fraccionarios son igual de rugosos en todas partes. Los multifractales tienen regiones rugosas y suaves. Los sustitutos conservan el espectro y las alturas del propio MDE, y son los más lentos.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisations</source>
      <translation>Realizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>The number of twins. With 99 the smallest p-value is 0.01, and with 999 it is 0.001.</source>
      <translation>El número de gemelos. Con 99, el menor valor p es 0.01, y con 999 es 0.001.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Keep the regional trend</source>
      <translation>Conservar la tendencia regional</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Gives every twin the DEM's best-fitting plane, so that a tilt cannot cause a difference.</source>
      <translation>Da a cada gemelo el plano de mejor ajuste del MDE, para que una inclinación no pueda causar diferencias.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Smoothness, H</source>
      <translation>Suavidad, H</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Multifractality, α</source>
      <translation>Multifractalidad, α</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Intermittency, C1</source>
      <translation>Intermitencia, C1</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Relief between neighbours</source>
      <translation>Relieve entre celdas vecinas</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Vertical step</source>
      <translation>Paso vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Longest lag for fitting H</source>
      <translation>Separación máxima para ajustar H</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>In metres. Left empty, 16 cells.</source>
      <translation>En metros. Si se deja vacío, 16 celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Test results</source>
      <translation>Resultados de la prueba</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>For each statistic: its value, the twins' median and 95% band, the effect size and p-values.</source>
      <translation>Para cada estadístico: su valor, la mediana y la banda del 95% de los gemelos, el tamaño del efecto y los valores p.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Values of each twin</source>
      <translation>Valores de cada gemelo</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>A row for each realisation.</source>
      <translation>Una fila por realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>First twin</source>
      <translation>Primer gemelo</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>The twin that the report shows.</source>
      <translation>El gemelo que muestra el informe.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Overall p-value</source>
      <translation>Valor p global</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>p-value, fit of the variogram</source>
      <translation>Valor p, ajuste del variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Tests what in the lakes and rivers of a DEM is more than a random surface of the same roughness would give.</source>
      <translation>Comprueba qué rasgos de los lagos y ríos de un MDE van más allá de lo que daría una superficie aleatoria de igual rugosidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>It makes many random twins with the DEM's grid, nodata and rounding, and measures twelve statistics on each. A p-value of 0.05 or less says that the landscape is not such a surface, and the adjusted p-values say which statistics show it.</source>
      <translation>Crea muchos gemelos aleatorios con la cuadrícula, las celdas sin datos y el redondeo del MDE, y mide doce estadísticos en cada uno. Un valor p de 0.05 o menos indica que el paisaje no es una superficie de ese tipo, y los valores p ajustados indican qué estadísticos lo muestran.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>That holds only if the model fits the DEM's roughness, and on real DEMs it seldom does. The verdict then says so. For a real DEM, start with the landscape test.</source>
      <translation>Eso solo vale si el modelo se ajusta a la rugosidad del MDE, lo que es raro en MDE reales. El veredicto lo dice entonces. Para un MDE real, empiece por la prueba de paisaje.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Fractional Brownian</source>
      <translation>Browniano fraccionario</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Multifractal</source>
      <translation>Multifractal</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Surrogates</source>
      <translation>Sustitutos</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>height units</source>
      <translation>unidades de altura</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Their root mean squared difference, in the DEM's height units.</source>
      <translation>La media cuadrática de sus diferencias, en las unidades de altura del MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>What the heights were rounded to, in the DEM's height units; 0 for none.</source>
      <translation>El paso al que se redondearon las alturas, en las unidades de altura del MDE; 0 si no hay redondeo.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>{percent:.2g}% of the streams' steps run uphill, even on the filled DEM. None do with the height as the bond, and without self-avoidance.</source>
      <translation>El {percent:.2g} % de los pasos de los cauces van cuesta arriba, incluso en el MDE rellenado. Ninguno lo hace con la altura como enlace y sin autoevitación.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Streams by invasion percolation</source>
      <translation>Cauces por percolación de invasión</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>percolation, streams, rivers, channels, delineate, least cost, no fill</source>
      <translation>percolación, arroyos, ríos, cauces, delimitar, coste mínimo, sin relleno</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Strength of a bond</source>
      <translation>Resistencia de un enlace</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Height follows the valleys. The differences are Stark's literal rule, and mostly miss them.</source>
      <translation>La altura sigue los valles. Las diferencias son la regla literal de Stark y casi nunca los siguen.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Keeps only the basins above these points, each moved to the nearest stream.</source>
      <translation>Conserva solo las cuencas aguas arriba de estos puntos, cada uno desplazado al cauce más cercano.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Snapping distance</source>
      <translation>Distancia de autoensamblado</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>How far an outlet may move, in metres. Left empty, five cells.</source>
      <translation>Cuánto puede desplazarse un punto de salida, en metros. Si se deja vacío, cinco celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Self-avoiding</source>
      <translation>Autoevitación</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Stark's rule: no stream may touch another. It makes some run uphill.</source>
      <translation>La regla de Stark: ningún cauce puede tocar a otro. Hace que algunos corran cuesta arriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Share within two cells of flow routing (with the report)</source>
      <translation>Proporción a dos celdas o menos del enrutamiento de flujo (con el informe)</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Traces streams upstream on a DEM, with no need to fill it first.</source>
      <translation>Traza cauces hacia aguas arriba en un MDE, sin necesidad de rellenarlo antes.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Streams grow inward from the low points of the edge and of nodata, always along the weakest bond. Cells that they leave out still drain to them. The report compares the result with ordinary flow routing.</source>
      <translation>Los cauces crecen hacia el interior desde los puntos bajos del borde y de las áreas sin datos, siempre por el enlace más débil. Las celdas que dejan fuera siguen drenando hacia ellos. El informe compara el resultado con el enrutamiento de flujo habitual.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Height of the next cell</source>
      <translation>Altura de la celda siguiente</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Rise to the next cell</source>
      <translation>Subida a la celda siguiente</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Rise or fall to the next cell</source>
      <translation>Subida o bajada a la celda siguiente</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Invasion percolation network</source>
      <translation>Red de percolación de invasión</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>percolation, random, drainage, rivers, headward growth, simulate</source>
      <translation>percolación, aleatorio, drenaje, ríos, crecimiento remontante, simular</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Substrate strength</source>
      <translation>Resistencia del sustrato</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Gives the lattice and the strength of each cell. Only the ranks matter, and nodata is a barrier.</source>
      <translation>Da la retícula y la resistencia de cada celda. Solo importa el orden de los valores, y las celdas sin datos son una barrera.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Random strengths</source>
      <translation>Resistencias aleatorias</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Used where there is no substrate. It matters only when there is a bias.</source>
      <translation>Se usa cuando no hay sustrato. Solo importa si hay sesgo.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Bias</source>
      <translation>Sesgo</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>How much weaker the ground is away from the starting edge, or upward from points, in standard deviations.</source>
      <translation>Cuánto más débil es el terreno al alejarse del borde inicial, o hacia arriba desde los puntos, en desviaciones estándar.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Start from</source>
      <translation>Empezar desde</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>On an edge, every other cell is a mouth.</source>
      <translation>En un borde, una de cada dos celdas es una desembocadura.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Starting points</source>
      <translation>Puntos iniciales</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Mouths to grow from, in place of an edge.</source>
      <translation>Desembocaduras desde las que crecer, en lugar de un borde.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>From points, the far side is any edge that holds none of them.</source>
      <translation>Si se parte de puntos, el lado opuesto es cualquier borde que no contenga ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Number of cells</source>
      <translation>Número de celdas</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Used when growth stops at a number of cells.</source>
      <translation>Se usa cuando el crecimiento se detiene al alcanzar un número de celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Refuses a cell that touches any stream but the one that reaches it.</source>
      <translation>Rechaza toda celda que toque un cauce distinto del que llega a ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Lowest order written</source>
      <translation>Orden mínimo que se guarda</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Links of a lower Strahler order are left out.</source>
      <translation>Los tramos con un orden de Strahler menor se excluyen.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Principal streams</source>
      <translation>Cauces principales</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>The longest stream of each basin.</source>
      <translation>El cauce más largo de cada cuenca.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Invasion order</source>
      <translation>Orden de invasión</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>The step at which each cell was invaded.</source>
      <translation>El paso en el que se invadió cada celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Cells invaded</source>
      <translation>Celdas invadidas</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>No link has so high an order, so none is written.</source>
      <translation>Ningún tramo tiene un orden tan alto, así que no se guarda ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Grows a drainage network headward, always through the weakest ground on its perimeter.</source>
      <translation>Hace crecer una red de drenaje hacia la cabecera, siempre por el terreno más débil de su perímetro.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>With self-avoidance, no stream may touch another. The defaults are those of Stark's Fig. 3, which shows orders of 4 and above; raise the bias for its tilted panels.</source>
      <translation>Con autoevitación, ningún cauce puede tocar a otro. Los valores predeterminados son los de la fig. 3 de Stark, que muestra los órdenes 4 y superiores; aumente el sesgo para obtener sus paneles inclinados.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>The invasion order replays the growth: show only the cells below a rising value.</source>
      <translation>El orden de invasión reproduce el crecimiento: muestre solo las celdas por debajo de un valor creciente.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Uniform</source>
      <translation>Uniforme</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>standard deviations</source>
      <translation>desviaciones estándar</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Bottom edge</source>
      <translation>Borde inferior</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Centre</source>
      <translation>Centro</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Top edge</source>
      <translation>Borde superior</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Left edge</source>
      <translation>Borde izquierdo</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Right edge</source>
      <translation>Borde derecho</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>When full</source>
      <translation>Al llenarse</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>On reaching the far side</source>
      <translation>Al llegar al lado opuesto</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>At a number of cells</source>
      <translation>Al alcanzar un número de celdas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Thresholds must be numbers separated by spaces, such as 500 750.5 1000.</source>
      <translation>Los umbrales deben ser números separados por espacios, como 500 750.5 1000.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Plain slope</source>
      <translation>Pendiente simple</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Goodness of fit, r²</source>
      <translation>Bondad del ajuste, r²</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Smallest box</source>
      <translation>Caja mínima</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Largest box</source>
      <translation>Caja máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Box-counting dimension</source>
      <translation>Dimensión por conteo de cajas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>box counting, fractal, dimension, Minkowski, coastline, contour, threshold</source>
      <translation>conteo de cajas, fractal, dimensión, Minkowski, línea de costa, curva de nivel, umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Lines, polygons, or a raster whose cells count unless they are 0 or nodata.</source>
      <translation>Líneas, polígonos o un ráster cuyas celdas cuentan salvo que sean 0 o sin datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Measure the outline</source>
      <translation>Medir el contorno</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>The edge of the polygons or cells, and not the area that they fill.</source>
      <translation>El borde de los polígonos o de las celdas, y no el área que ocupan.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Thresholds</source>
      <translation>Umbrales</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Raster values separated by spaces or commas, with a point for decimals. The main result is for the first.</source>
      <translation>Valores del ráster separados por espacios o comas, con punto decimal. El resultado principal corresponde al primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>In metres. Left empty, about four cells, or the size of the smallest bends.</source>
      <translation>En metros. Si se deja vacío, unas cuatro celdas o el tamaño de los recodos más pequeños.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>In metres. Left empty, a third of the shape's longer side.</source>
      <translation>En metros. Si se deja vacío, un tercio del lado mayor de la forma.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Name field</source>
      <translation>Campo de nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>The field that names each feature. Left empty, its id.</source>
      <translation>El campo que da nombre a cada objeto. Si se deja vacío, su id.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Box counts</source>
      <translation>Conteos de cajas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>A row for each box size: the mean count, and whether it was fitted.</source>
      <translation>Una fila por tamaño de caja: el conteo medio y si entró en el ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Dimension by threshold</source>
      <translation>Dimensión por umbral</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>A row for the ground at or above each threshold, and one for its contour.</source>
      <translation>Una fila para el terreno que alcanza o supera cada umbral y otra para su curva de nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Dimension by feature</source>
      <translation>Dimensión por objeto</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>The features, each measured by itself.</source>
      <translation>Los objetos, medidos cada uno por separado.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>The table by threshold needs one or more thresholds.</source>
      <translation>La tabla por umbral necesita uno o más umbrales.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Thresholds need a raster. Leave them empty for a vector layer.</source>
      <translation>Los umbrales necesitan un ráster. Déjelos vacíos para una capa vectorial.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Only a raster can be cut to a part of the map. Select features instead.</source>
      <translation>Solo un ráster puede limitarse a una parte del mapa. Seleccione objetos en su lugar.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>A raster has no features. Polygonise it first.</source>
      <translation>Un ráster no tiene objetos. Poligonícelo primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Measures the fractal dimension D of lines, polygons or raster cells, from the number of boxes of each size that they meet.</source>
      <translation>Mide la dimensión fractal D de líneas, polígonos o celdas ráster a partir del número de cajas de cada tamaño que tocan.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>A smooth line has D = 1 and a filled area D = 2. Counts are averaged over many grid origins, and D allows for boxes that overhang the shape's edge. The plain slope makes no such allowance, and reads low.</source>
      <translation>Una línea suave tiene D = 1 y un área rellena, D = 2. Los conteos se promedian sobre muchos orígenes de la cuadrícula, y D tiene en cuenta las cajas que sobresalen del borde de la forma. La pendiente simple no las tiene en cuenta y da valores bajos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Real shapes are fractal over a limited range, so quote the fitted box sizes with D. With thresholds on a DEM, the ground above each and its contour are measured.</source>
      <translation>Las formas reales son fractales en un rango limitado, así que indique junto a D los tamaños de caja ajustados. Con umbrales en un MDE, se miden el terreno por encima de cada uno y su curva de nivel.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_sets.py" />
      <source>Box counting needs lines, polygons or a raster. Rasterise points first.</source>
      <translation>El conteo de cajas necesita líneas, polígonos o un ráster. Rasterice primero los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_sets.py" />
      <source>Every valid cell was counted. To measure a DEM's relief, give thresholds.</source>
      <translation>Se contaron todas las celdas válidas. Para medir el relieve de un MDE, indique umbrales.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_sets.py" />
      <source>The D of {count} features needs care. Their note field says why.</source>
      <translation>La D de {count} objetos debe tomarse con cautela. Su campo note explica por qué.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Local fractal dimension</source>
      <translation>Dimensión fractal local</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>roughness, fractal, dimension, moving window, texture, relief, map, DEM</source>
      <translation>rugosidad, fractal, dimensión, ventana móvil, textura, relieve, mapa, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Window</source>
      <translation>Ventana</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Its width in cells. D is fitted from one cell to a quarter of it.</source>
      <translation>Su anchura en celdas. D se ajusta desde una celda hasta un cuarto de esa anchura.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Cells between windows. A larger step is faster, and gives blocks of one value.</source>
      <translation>Celdas entre ventanas. Un paso mayor es más rápido y da bloques de un mismo valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Lag for relief</source>
      <translation>Separación para el relieve</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>In metres. Left empty, the middle of the lags fitted.</source>
      <translation>En metros. Si se deja vacío, el centro de las separaciones ajustadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Fractal dimension</source>
      <translation>Dimensión fractal</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>From about 2 (smooth) to about 3 (rough).</source>
      <translation>Aproximadamente de 2 (suave) a 3 (rugoso).</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Local relief</source>
      <translation>Relieve local</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>The root mean squared height difference between places one lag apart.</source>
      <translation>La media cuadrática de las diferencias de altura entre lugares situados a la separación dada.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Mean D</source>
      <translation>D media</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Standard deviation of D</source>
      <translation>Desviación estándar de D</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>The same on uniform fBm</source>
      <translation>La misma en un fBm uniforme</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>The same on a uniform multifractal</source>
      <translation>La misma en un multifractal uniforme</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Maps the fractal dimension D and the relief of a DEM in a moving window.</source>
      <translation>Cartografía la dimensión fractal D y el relieve de un MDE con una ventana móvil.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Chance alone makes patches that look like geology. With a window of 33 cells, a surface with D = 2.3 everywhere shows a standard deviation of about 0.07, or 0.10 if it is multifractal. The log gives the figures for your window: trust only differences well beyond them.</source>
      <translation>El azar por sí solo crea manchas que parecen geología. Con una ventana de 33 celdas, una superficie con D = 2.3 en todas partes muestra una desviación estándar de alrededor de 0.07, o de 0.10 si es multifractal. El registro da las cifras para su ventana: confíe solo en diferencias muy superiores a ellas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Nodata is left out. Windows that it or the edge cuts scatter more, and those that are level or nearly empty have no value.</source>
      <translation>Las celdas sin datos se excluyen. Las ventanas cortadas por ellas o por el borde tienen más dispersión, y las llanas o casi vacías no tienen valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Multifractal analysis</source>
      <translation>Análisis multifractal</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>multifractal, roughness, trace moments, structure function, intermittency, scaling, DEM</source>
      <translation>multifractal, rugosidad, momentos de traza, función de estructura, intermitencia, escalamiento, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Smallest scale</source>
      <translation>Escala mínima</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>In metres. Left empty, four cells, or more where the DEM is smooth.</source>
      <translation>En metros. Si se deja vacío, cuatro celdas, o más si el MDE es liso.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Largest scale</source>
      <translation>Escala máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>In metres. Left empty, an eighth of the side of the valid area.</source>
      <translation>En metros. Si se deja vacío, un octavo del lado del área válida.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Flux</source>
      <translation>Flujo</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>The gradient is Gagnon's choice, but it reads α too high and C1 too low.</source>
      <translation>El gradiente es la opción de Gagnon, pero sobrestima α y subestima C1.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Filter for zero gradients</source>
      <translation>Filtro para gradientes nulos</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>A smoothing of order 0.1, which removes the zeros left by rounded heights.</source>
      <translation>Un suavizado de orden 0.1, que elimina los ceros que dejan las alturas redondeadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Outer scale of the planet</source>
      <translation>Escala externa del planeta</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>In metres. Moments are shifted to it, so that those of different DEMs line up.</source>
      <translation>En metros. Los momentos se desplazan a ella para que los de distintos MDE queden alineados.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Scaling exponents</source>
      <translation>Exponentes de escalamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>A row for each order q: K(q) and its fit, ξ(q), γ and c(γ).</source>
      <translation>Una fila por orden q: K(q) y su ajuste, ξ(q), γ y c(γ).</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Moments</source>
      <translation>Momentos</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>A row for each order and scale: the trace moment and the structure function.</source>
      <translation>Una fila por orden y escala: el momento de traza y la función de estructura.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>The zones with their α, C1 and H.</source>
      <translation>Las zonas con sus α, C1 y H.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Multifractal (1) or not (0)</source>
      <translation>Multifractal (1) o no (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>α by double trace moments</source>
      <translation>α por momentos de doble traza</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>C1 by double trace moments</source>
      <translation>C1 por momentos de doble traza</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Sampling order, qₛ</source>
      <translation>Orden de muestreo, qₛ</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Outer scale</source>
      <translation>Escala externa</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Residual of the universal multifractal</source>
      <translation>Residuo del multifractal universal</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Residual of the β model</source>
      <translation>Residuo del modelo β</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Residual of fBm</source>
      <translation>Residuo del fBm</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Measures α, C1 and H, and says whether a fractional Brownian surface is enough to describe a DEM.</source>
      <translation>Mide α, C1 y H, e indica si basta una superficie browniana fraccionaria para describir un MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>H is smoothness. C1 says how unevenly roughness is spread: 0 is the same everywhere. α, from 0 to 2, says how many grades of roughness there are. For the Earth, Gagnon et al. find α = 1.79 and C1 = 0.12.</source>
      <translation>H es la suavidad. C1 indica lo desigual que es el reparto de la rugosidad: con 0 es igual en todas partes. α, de 0 a 2, indica cuántos grados de rugosidad hay. Para la Tierra, Gagnon et al. obtienen α = 1.79 y C1 = 0.12.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Nodata is left out, not filled: a box counts for its valid cells. Mask seas and lakes, whose flat surfaces raise C1.</source>
      <translation>Las celdas sin datos se excluyen, no se rellenan: cada caja cuenta según sus celdas válidas. Enmascare mares y lagos, cuyas superficies planas elevan C1.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Absolute Laplacian</source>
      <translation>Laplaciano absoluto</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Modulus of the gradient</source>
      <translation>Módulo del gradiente</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Where the flux has zeros</source>
      <translation>Cuando el flujo tiene ceros</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Always</source>
      <translation>Siempre</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Never</source>
      <translation>Nunca</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Power spectrum</source>
      <translation>Espectro de potencia</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>spectrum, Fourier, FFT, beta, scaling, roughness, wavelength, DEM</source>
      <translation>espectro, Fourier, FFT, beta, escalamiento, rugosidad, longitud de onda, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Shortest wavelength</source>
      <translation>Longitud de onda mínima</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>In metres. Left empty, eight cells, or the limit set by rounded heights.</source>
      <translation>En metros. Si se deja vacío, ocho celdas o el límite impuesto por las alturas redondeadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Longest wavelength</source>
      <translation>Longitud de onda máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>In metres. Left empty, a quarter of the side of the valid area.</source>
      <translation>En metros. Si se deja vacío, un cuarto del lado del área válida.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Spectra are corrected to this resolution, in metres. Left empty, the finest.</source>
      <translation>Los espectros se corrigen a esta resolución, en metros. Si se deja vacío, la más fina.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>K(2) for the correction</source>
      <translation>K(2) para la corrección</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>From the multifractal analysis. Gagnon et al. find 0.22; 0 turns it off.</source>
      <translation>Del análisis multifractal. Gagnon et al. obtienen 0.22; 0 la desactiva.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>To which heights were rounded; 0 for none. Left empty, it is detected.</source>
      <translation>El paso al que se redondearon las alturas; 0 si no hay redondeo. Si se deja vacío, se detecta.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Remove the trend</source>
      <translation>Eliminar la tendencia</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Subtracts the overall tilt of the DEM, or of each transect.</source>
      <translation>Resta la inclinación general del MDE o de cada transecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Prewhiten</source>
      <translation>Preblanquear</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Applies the window to the slopes, which biases β less than a window on the heights. Where there is nodata, it is always done.</source>
      <translation>Aplica la ventana a las pendientes, lo que sesga β menos que aplicarla a las alturas. Si hay celdas sin datos, se hace siempre.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Kaiser window</source>
      <translation>Ventana de Kaiser</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Higher values fade the edges more, for steeper spectra. 0 is no window.</source>
      <translation>Los valores mayores atenúan más los bordes, para espectros de mayor pendiente. Con 0 no hay ventana.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Spectrum</source>
      <translation>Espectro</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>A row for each bin: wavenumber in cycles per metre, and energy.</source>
      <translation>Una fila por clase: el número de onda en ciclos por metro y la energía.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>The zones with their β and r².</source>
      <translation>Las zonas con sus β y r².</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Spectral exponent, β</source>
      <translation>Exponente espectral, β</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Limit set by rounded heights</source>
      <translation>Límite impuesto por las alturas redondeadas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Measures how a DEM's variance is shared among wavelengths, and the exponent β.</source>
      <translation>Mide cómo se reparte la varianza de un MDE entre las longitudes de onda, y el exponente β.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Energy falls as wavenumber to the power −β. Continents have β near 2.1, and a higher β is smoother. The spectrum is summed round circles; a program that averages round them gives β + 1.</source>
      <translation>La energía disminuye como el número de onda elevado a −β. Los continentes tienen un β cercano a 2.1, y un β mayor indica más suavidad. El espectro se suma a lo largo de circunferencias; un programa que promedie sobre ellas da β + 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Nodata is left out, not filled: only slopes between valid cells are used.</source>
      <translation>Las celdas sin datos se excluyen, no se rellenan: solo se usan las pendientes entre celdas válidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Its first band is drawn on the same plot, in the same unit of height.</source>
      <translation>Su primera banda se dibuja en el mismo gráfico, con la misma unidad de altura.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>DEM to compare, {number}</source>
      <translation>MDE para comparar, {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
      <source>Transects are pooled. Comparing rows with columns shows anisotropy.</source>
      <translation>Los transectos se agrupan. Comparar filas con columnas revela la anisotropía.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
      <source>Each polygon is measured by itself, and the main result covers them all.</source>
      <translation>Cada polígono se mide por separado, y el resultado principal los abarca todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
      <source>In two dimensions</source>
      <translation>En dos dimensiones</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
      <source>Along rows</source>
      <translation>A lo largo de las filas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
      <source>Along columns</source>
      <translation>A lo largo de las columnas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>D, lower 95% limit</source>
      <translation>D, límite inferior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>D, upper 95% limit</source>
      <translation>D, límite superior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Short-range D</source>
      <translation>D de corto alcance</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Long-range D</source>
      <translation>D de largo alcance</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>p-value, straightness of the variogram</source>
      <translation>Valor p, rectitud del variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Bent (1) or not (0)</source>
      <translation>Curvado (1) o no (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Variogram and fractal dimension</source>
      <translation>Variograma y dimensión fractal</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>roughness, fractal, dimension, Hurst, semivariogram, relief, DEM</source>
      <translation>rugosidad, fractal, dimensión, Hurst, semivariograma, relieve, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Relief</source>
      <translation>Relieve</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Lag of the break</source>
      <translation>Separación de la ruptura</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Shortest lag</source>
      <translation>Separación mínima</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>In metres. Left empty, one cell.</source>
      <translation>En metros. Si se deja vacío, una celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Longest lag</source>
      <translation>Separación máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>In metres. Left empty, half the shorter side of the valid area.</source>
      <translation>En metros. Si se deja vacío, la mitad del lado menor del área válida.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>In metres. Left empty, 1000, or a round lag within those measured.</source>
      <translation>En metros. Si se deja vacío, 1000, o un valor redondo dentro de las separaciones medidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Between short and long range, in metres. Left empty, where two lines fit best.</source>
      <translation>Entre el corto y el largo alcance, en metros. Si se deja vacío, donde mejor se ajusten dos rectas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Directions</source>
      <translation>Direcciones</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The number of sectors for directional variograms; 0 for none.</source>
      <translation>El número de sectores de los variogramas direccionales; 0 para ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>D of the reduced variogram</source>
      <translation>D del variograma reducido</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The dimension that plots as a level line in the report.</source>
      <translation>La dimensión que aparece como una recta horizontal en el informe.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Simulations for the interval</source>
      <translation>Simulaciones para el intervalo</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>They take about a second for each zone. 0 gives no interval; otherwise give 40 or more.</source>
      <translation>Tardan alrededor de un segundo por zona. Con 0 no hay intervalo; si no, indique 40 o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Variogram</source>
      <translation>Variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>A row for each bin: its distance, pairs and mean squared height difference.</source>
      <translation>Una fila por clase: su distancia, sus pares y la media de los cuadrados de las diferencias de altura.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Directional variograms</source>
      <translation>Variogramas direccionales</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The same for each bearing, in degrees clockwise from map north.</source>
      <translation>Lo mismo para cada acimut, en grados en sentido horario desde el norte del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Roughness by zone</source>
      <translation>Rugosidad por zona</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The zones with their D, interval, r² and relief.</source>
      <translation>Las zonas con su D, intervalo, r² y relieve.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Measures the fractal dimension D and the relief of a DEM from all its pairs of cells.</source>
      <translation>Mide la dimensión fractal D y el relieve de un MDE a partir de todos sus pares de celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>D runs from 2 (smooth) to 3 (so rough that neighbours differ as much as distant places), and H is 3 − D. Real terrain is usually smoother at short range than at long, so D depends on the lags: the report gives both, and says whether the difference is more than chance.</source>
      <translation>D va de 2 (suave) a 3 (tan rugoso que las celdas vecinas difieren tanto como los lugares lejanos), y H es 3 − D. El terreno real suele ser más suave a corto alcance que a largo, así que D depende de las separaciones: el informe da ambos valores e indica si la diferencia es algo más que azar.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The interval comes from simulated surfaces of the same size and outline. The seed affects the intervals alone.</source>
      <translation>El intervalo procede de superficies simuladas del mismo tamaño y contorno. La semilla solo afecta a los intervalos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Remove the regional tilt</source>
      <translation>Quitar la inclinación regional</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Takes out the best plane. Lags then end by default at an eighth of the side.</source>
      <translation>Quita el plano de mejor ajuste. Las distancias terminan entonces por defecto en un octavo del lado.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Directional variograms need one or more directions.</source>
      <translation>Los variogramas direccionales necesitan una o más direcciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Check a DEM</source>
      <translation>Revisar un MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>screen, clean, nodata, voids, collar, sea, units, feet, sinks, quality, DEM</source>
      <translation>cribar, limpiar, sin datos, huecos, marco, mar, unidades, pies, depresiones, calidad, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Bridge voids in the cleaned copy</source>
      <translation>Rellenar los huecos en la copia limpia</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Spans nodata inside the DEM smoothly, so that it swallows no river.</source>
      <translation>Cubre suavemente las zonas sin datos dentro del MDE, para que no se traguen ningún río.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Flagged cells</source>
      <translation>Celdas señaladas</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>0 terrain, 1 nodata marker, 2 collar, 3 sea, 4 level patch, 5 spike, 6 void.</source>
      <translation>0 terreno, 1 marcador sin datos, 2 marco, 3 mar, 4 zona llana, 5 pico, 6 hueco.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Cleaned DEM</source>
      <translation>MDE limpio</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Markers and collars are nodata. Water keeps its heights, in the DEM's own unit.</source>
      <translation>Los marcadores y los marcos quedan sin datos. El agua conserva sus alturas, en la unidad del MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Findings</source>
      <translation>Hallazgos</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>A row for each check: whether it is a problem, its cells, its size and effect.</source>
      <translation>Una fila por comprobación: si es un problema, sus celdas, su magnitud y su efecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Number of problems</source>
      <translation>Número de problemas</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Shows what in a DEM is not terrain, and what would mislead an analysis.</source>
      <translation>Muestra qué no es terreno en un MDE, y qué falsearía un análisis.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Undeclared nodata, collars, level water and declared units are dealt with by every algorithm here. Rounding, smoothing, filled sinks, tilt, spikes and voids are measured, and the report says what each will do to which results.</source>
      <translation>Todos los algoritmos de aquí tratan los valores sin datos no declarados, los marcos, el agua llana y las unidades declaradas. El redondeo, el suavizado, las depresiones rellenas, la inclinación, los picos y los huecos se miden, y el informe dice qué hará cada uno a qué resultados.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>{count} void cells were bridged.</source>
      <translation>Se rellenaron {count} celdas de hueco.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/basins.py" />
      <source>A basin has no area. Remove it or repair its geometry.</source>
      <translation>Una cuenca no tiene área. Elimínela o repare su geometría.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/basins.py" />
      <source>The generator turns a basin inside out. Use a gentler one.</source>
      <translation>El generador vuelve una cuenca del revés. Use uno más suave.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Quadric Koch: 8 segments of 1/4 (Sagar)</source>
      <translation>Koch cuádrica: 8 segmentos de 1/4 (Sagar)</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Koch: 4 segments of 1/3</source>
      <translation>Koch: 4 segmentos de 1/3</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Square Koch: 5 segments of 1/3</source>
      <translation>Koch cuadrada: 5 segmentos de 1/3</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Zigzag: 3 segments of 1/√5</source>
      <translation>Zigzag: 3 segmentos de 1/√5</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The generator must be one line. Select one, or merge the parts.</source>
      <translation>El generador debe ser una sola línea. Seleccione una o combine las partes.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Fractal basin</source>
      <translation>Cuenca fractal</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>fractal, basin, watershed, polygon, Koch, island, generator, initiator</source>
      <translation>fractal, cuenca, cuenca hidrográfica, polígono, Koch, isla, generador, iniciador</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Sides</source>
      <translation>Lados</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Of the regular polygon.</source>
      <translation>Del polígono regular.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Side length</source>
      <translation>Longitud del lado</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>In metres, or in layer units where there is no CRS.</source>
      <translation>En metros, o en unidades de la capa si no hay SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Initiator polygons</source>
      <translation>Polígonos iniciadores</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Rewritten in place of the regular polygon, holes included.</source>
      <translation>Se transforman en lugar del polígono regular, incluidos sus huecos.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Generator</source>
      <translation>Generador</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The line that replaces each side.</source>
      <translation>La línea que sustituye a cada lado.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Your own generator</source>
      <translation>Generador propio</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>One line of any size, used in place of the above. Its left side faces outward.</source>
      <translation>Una línea de cualquier tamaño, usada en lugar del anterior. Su lado izquierdo mira hacia fuera.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Iterations</source>
      <translation>Iteraciones</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Each multiplies the vertices by the generator's number of segments.</source>
      <translation>Cada una multiplica los vértices por el número de segmentos del generador.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Rule</source>
      <translation>Regla</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The random rule mirrors and reverses each copy of the generator by chance.</source>
      <translation>La regla aleatoria refleja e invierte al azar cada copia del generador.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Of the regular polygon. Left empty, the origin.</source>
      <translation>Del polígono regular. Si se deja vacío, el origen.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Left empty, the regular polygon has the centre's CRS, or none.</source>
      <translation>Si se deja vacío, el polígono regular tiene el SRC del centro, o ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Total area</source>
      <translation>Área total</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Total perimeter</source>
      <translation>Perímetro total</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Mean circularity, 4πA/P²</source>
      <translation>Circularidad media, 4πA/P²</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Mean circularity of the initiators</source>
      <translation>Circularidad media de los iniciadores</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Dimension of the generator, log N / log(1/r)</source>
      <translation>Dimensión del generador, log N / log(1/r)</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The generator's dimension is over 2, so its curve must overlap itself.</source>
      <translation>La dimensión del generador es mayor que 2, así que su curva tiene que solaparse consigo misma.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Makes a basin with a fractal outline, by replacing each side of a polygon with a broken line, again and again.</source>
      <translation>Crea una cuenca de contorno fractal sustituyendo una y otra vez cada lado de un polígono por una línea quebrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Start from a regular polygon, or from your own. Simplify a real watershed to a few sides first, because every side is rewritten, however short.</source>
      <translation>Parta de un polígono regular o de uno propio. Simplifique antes una cuenca real a unos pocos lados, porque se sustituyen todos, por cortos que sean.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The default generator keeps the area and doubles the perimeter at each iteration. An outline that crosses itself is repaired, with a warning.</source>
      <translation>El generador predeterminado conserva el área y duplica el perímetro en cada iteración. Un contorno que se cruza consigo mismo se repara, con una advertencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Deterministic</source>
      <translation>Determinista</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Random</source>
      <translation>Aleatoria</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Fractal basins</source>
      <translation>Cuencas fractales</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Valid polygons with their area, perimeter and circularity.</source>
      <translation>Polígonos válidos con su área, perímetro y circularidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>{count} outlines crossed or touched themselves and were repaired. Their area and perimeter are those of the repaired polygon.</source>
      <translation>{count} contornos se cruzaban o se tocaban a sí mismos y se repararon. Su área y su perímetro son los del polígono reparado.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Skeleton channel network</source>
      <translation>Red de cauces por esqueleto</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>skeleton, medial axis, thinning, morphology, channels, basin, centreline</source>
      <translation>esqueleto, eje medial, adelgazamiento, morfología, cauces, cuenca, línea central</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Each feature is a basin of its own, even where they touch or overlap.</source>
      <translation>Cada objeto es una cuenca independiente, aunque se toquen o se solapen.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Basin mask</source>
      <translation>Máscara de cuencas</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>In place of polygons: each patch of cells that are neither 0 nor nodata.</source>
      <translation>En lugar de polígonos: cada mancha de celdas que no son 0 ni sin datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>The first is Sagar's. The medial axis favours no direction.</source>
      <translation>El primero es el de Sagar. El eje medial no favorece ninguna dirección.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Structuring element</source>
      <translation>Elemento estructurante</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>The shape by which the basin is eroded.</source>
      <translation>La forma con la que se erosiona la cuenca.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Your own structuring element</source>
      <translation>Elemento estructurante propio</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Rows of 0 and 1, top first, such as 010 111 010. Used in place of the above.</source>
      <translation>Filas de 0 y 1, empezando por la superior, como 010 111 010. Se usa en lugar del anterior.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>For polygons, in metres. Left empty, one basin gets about 700 × 700 cells.</source>
      <translation>Para polígonos, en metros. Si se deja vacío, una cuenca recibe unas 700 × 700 celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Shortest branch</source>
      <translation>Rama más corta</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>In metres. Shorter side branches are pruned. Left empty, three cells.</source>
      <translation>En metros. Las ramas laterales más cortas se podan. Si se deja vacío, tres celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Each basin drains to its cell that is nearest to any of these points.</source>
      <translation>Cada cuenca drena hacia su celda más cercana a cualquiera de estos puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>In place of outlets: each basin drains to the lowest cell of its outer edge.</source>
      <translation>En lugar de puntos de salida: cada cuenca drena hacia la celda más baja de su borde exterior.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Skeleton subsets</source>
      <translation>Subconjuntos del esqueleto</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>The skeleton before joining and pruning. A value is the erosions survived, n.</source>
      <translation>El esqueleto antes de unirlo y podarlo. Cada valor es el número de erosiones superadas, n.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Give either basin polygons or a basin mask.</source>
      <translation>Indique o bien polígonos de cuenca o bien una máscara de cuencas.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Draws the channel network that a basin's outline implies: its skeleton.</source>
      <translation>Dibuja la red de cauces que se deduce del contorno de una cuenca: su esqueleto.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Each basin gets a connected tree. It drains to an outlet point, to the lowest cell of its edge in a DEM, or else to its centre. Every cell's area goes to the nearest channel.</source>
      <translation>Cada cuenca recibe un árbol conexo. Este drena hacia un punto de salida, hacia la celda más baja de su borde en un MDE o, en su defecto, hacia su centro. El área de cada celda va al cauce más cercano.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Every bulge in the outline starts a channel, so the number of sources depends on the cell size and the shortest branch. Quote both.</source>
      <translation>Cada saliente del contorno origina un cauce, así que el número de nacientes depende del tamaño de celda y de la rama más corta. Indique ambos.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Lantuéjoul skeleton</source>
      <translation>Esqueleto de Lantuéjoul</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Medial axis</source>
      <translation>Eje medial</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Thinning</source>
      <translation>Adelgazamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Square</source>
      <translation>Cuadrado</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Rhombus</source>
      <translation>Rombo</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Octagon</source>
      <translation>Octágono</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>A mask keeps its own cells, so the cell size was not used.</source>
      <translation>Una máscara conserva sus propias celdas, así que no se usó el tamaño de celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Cell size: {size:g} {unit}</source>
      <translation>Tamaño de celda: {size:g} {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>In cells. Left empty, 2 to the power of the levels, or 512.</source>
      <translation>En celdas. Si se deja vacío, 2 elevado al número de niveles, o 512.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Discrete cascade</source>
      <translation>Cascada discreta</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>multifractal, random, cascade, alpha model, beta model, de Wijs, flux</source>
      <translation>multifractal, aleatorio, cascada, modelo alfa, modelo beta, de Wijs, flujo</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>In the α model each quarter rises or falls by chance. In the β model those that fall become zero. In de Wijs's, exactly two rise, so the mean stays 1.</source>
      <translation>En el modelo α, cada cuadrante sube o baja al azar. En el modelo β, los que bajan pasan a cero. En el modelo de De Wijs suben exactamente dos, de modo que la media sigue siendo 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Levels</source>
      <translation>Niveles</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>The number of splits. Left empty, enough to reach single cells.</source>
      <translation>El número de divisiones. Si se deja vacío, las necesarias para llegar a celdas individuales.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Codimension, c</source>
      <translation>Codimensión, c</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>For the α and β models: a quarter rises with a chance of 2 to the power −c.</source>
      <translation>Para los modelos α y β: un cuadrante sube con una probabilidad de 2 elevado a −c.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Boost</source>
      <translation>Amplificación</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>For the α and de Wijs models: the factor by which a quarter rises.</source>
      <translation>Para los modelos α y de De Wijs: el factor por el que sube un cuadrante.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>The cascade died out. Try another seed, or a lower codimension.</source>
      <translation>La cascada se extinguió. Pruebe otra semilla o una codimensión menor.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Generates the simplest multifractal, by splitting a square again and again.</source>
      <translation>Genera el multifractal más sencillo dividiendo un cuadrado una y otra vez.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>At each level, every square is cut in four and each quarter is multiplied up or down at random. The result is a flux with a mean of 1 over many runs, not a terrain, and its squares show.</source>
      <translation>En cada nivel, cada cuadrado se corta en cuatro y cada cuadrante se multiplica al azar por un factor que lo sube o lo baja. El resultado no es un terreno, sino un flujo de media 1 sobre muchas ejecuciones, y sus cuadrados se notan.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>α model</source>
      <translation>Modelo α</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>β model</source>
      <translation>Modelo β</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>De Wijs</source>
      <translation>De Wijs</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>The product of the factors.</source>
      <translation>El producto de los factores.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Fractional Brownian surface</source>
      <translation>Superficie browniana fraccionaria</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>fractal, random, terrain, DEM, fBm, Hurst, simulate, twin</source>
      <translation>fractal, aleatorio, terreno, MDE, fBm, Hurst, simular, gemelo</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Exact is right at every lag. Spectral is as good up to half the grid, takes less memory when H is high, and alone can be periodic or anisotropic. Random faults is Mandelbrot's construction: slow, and too smooth between its faults.</source>
      <translation>El exacto es correcto en todas las separaciones. El espectral es igual de bueno hasta la mitad de la cuadrícula, usa menos memoria cuando H es alto y es el único que puede ser periódico o anisótropo. El de fallas aleatorias es la construcción de Mandelbrot: lento y demasiado suave entre sus fallas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Number of faults</source>
      <translation>Número de fallas</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>For the random-fault method. The time taken grows with it.</source>
      <translation>Para el método de fallas aleatorias. El tiempo de cálculo crece con él.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Generates a random landscape of a chosen roughness, shaped by no process.</source>
      <translation>Genera un paisaje aleatorio con la rugosidad elegida, no modelado por ningún proceso.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Heights differ by an amount that grows as distance to the power H, and the fractal dimension is 3 − H. For the twin of a real DEM, take H, the relief and its lag from the variogram, and use the DEM as the template.</source>
      <translation>Las diferencias de altura crecen como la distancia elevada a H, y la dimensión fractal es 3 − H. Para el gemelo de un MDE real, tome del variograma H, el relieve y su separación, y use el MDE como plantilla.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>H and the relief hold on average over many surfaces. Any one surface strays from them, and more so when H is high.</source>
      <translation>H y el relieve se cumplen en promedio sobre muchas superficies. Cada superficie se aparta de ellos, y más cuando H es alto.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Exact</source>
      <translation>Exacto</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Spectral</source>
      <translation>Espectral</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Random faults</source>
      <translation>Fallas aleatorias</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>Fractional Lévy surface</source>
      <translation>Superficie de Lévy fraccionaria</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>fractal, random, terrain, DEM, fLm, Levy, stable, anisotropy, simulate</source>
      <translation>fractal, aleatorio, terreno, MDE, fLm, Levy, estable, anisotropía, simular</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>Lévy index, α</source>
      <translation>Índice de Lévy, α</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>From 0.5 to 2. Lower values make fewer, higher peaks; 2 is Gaussian.</source>
      <translation>De 0.5 a 2. Los valores menores dan menos picos y más altos; 2 es gaussiano.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>Generates a random landscape in which a few sharp peaks and pits stand out.</source>
      <translation>Genera un paisaje aleatorio en el que destacan unos pocos picos y hoyos abruptos.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>It is a fractional Brownian surface with heavy-tailed noise. Its peaks are too strong for real terrain, so use it for comparison.</source>
      <translation>Es una superficie browniana fraccionaria con ruido de colas pesadas. Sus picos son demasiado marcados para un terreno real, así que úsela para comparar.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>Each surface is scaled to have the relief that you give.</source>
      <translation>Cada superficie se escala para que tenga el relieve indicado.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Multifractal surface</source>
      <translation>Superficie multifractal</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>fractal, multifractal, random, terrain, DEM, cascade, anisotropy, simulate</source>
      <translation>fractal, multifractal, aleatorio, terreno, MDE, cascada, anisotropía, simular</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Kind of terrain</source>
      <translation>Tipo de terreno</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Gives whichever of H, α and C1 you leave empty, as Gagnon et al. measured them.</source>
      <translation>Da los valores de H, α y C1 que deje vacíos, tal como los midieron Gagnon et al.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Between 0 (jagged) and 1 (smooth). Left empty, that of the kind of terrain.</source>
      <translation>Entre 0 (abrupto) y 1 (suave). Si se deja vacío, el del tipo de terreno.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Above 0 and up to 2. Lower values make more smooth hollows. Left empty, that of the kind of terrain.</source>
      <translation>Mayor que 0 y hasta 2. Los valores menores dan más hondonadas suaves. Si se deja vacío, el del tipo de terreno.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>0 is equally rough everywhere; 0.3 gives lone peaks on plains. Left empty, that of the kind of terrain.</source>
      <translation>0 da la misma rugosidad en todas partes; 0.3 da picos aislados en llanuras. Si se deja vacío, el del tipo de terreno.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Surface</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>The heights, about a level near zero.</source>
      <translation>Las alturas, en torno a un nivel cercano a cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>The local roughness behind the heights. Its mean over many surfaces is 1.</source>
      <translation>La rugosidad local que subyace a las alturas. Su media sobre muchas superficies es 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Generates a random landscape with both rugged mountains and smooth plains.</source>
      <translation>Genera un paisaje aleatorio con montañas escarpadas y llanuras suaves.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>A cascade makes a flux, which says where the ground is rough, and the heights are that flux smoothed to order H. For the twin of a real DEM, take H, α and C1 from the multifractal analysis, and use the DEM as the template.</source>
      <translation>Una cascada crea un flujo, que indica dónde es rugoso el terreno, y las alturas son ese flujo con un suavizado de orden H. Para el gemelo de un MDE real, tome H, α y C1 del análisis multifractal y use el MDE como plantilla.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Typical (H 0.7, α 1.8, C1 0.12)</source>
      <translation>Típico (H 0.7, α 1.8, C1 0.12)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Continents (H 0.66, α 1.82, C1 0.13)</source>
      <translation>Continentes (H 0.66, α 1.82, C1 0.13)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Oceans (H 0.46, α 1.87, C1 0.15)</source>
      <translation>Océanos (H 0.46, α 1.87, C1 0.15)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Continental margins (H 0.77, α 1.8, C1 0.12)</source>
      <translation>Márgenes continentales (H 0.77, α 1.8, C1 0.12)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Between 0 (jagged) and 1 (smooth). Real terrain is often near 0.7.</source>
      <translation>Entre 0 (abrupto) y 1 (suave). El terreno real suele estar cerca de 0.7.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Opposite edges match, so copies tile. Long lags then have too little relief.</source>
      <translation>Los bordes opuestos coinciden, de modo que las copias encajan en mosaico. Las separaciones largas tienen entonces demasiado poco relieve.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Periodic</source>
      <translation>Periódica</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The distance at which the relief is given, in metres.</source>
      <translation>La distancia a la que se da el relieve, en metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Anisotropy</source>
      <translation>Anisotropía</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>How landforms are stretched. A grain is the same at every size. In the others, the stretch grows or turns with size. The advanced parameters adjust the choice.</source>
      <translation>Cómo se estiran las formas del terreno. Una orientación es igual en todos los tamaños. En las demás opciones, el estiramiento crece o gira con el tamaño. Los parámetros avanzados ajustan la opción elegida.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Generator, G</source>
      <translation>Generador, G</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Four numbers, row by row, with x east and y north, such as 1.2 0 0 0.8. A landform λ times as large is stretched by λ to the power G. Keep the trace at 2 for H to keep its meaning.</source>
      <translation>Cuatro números, fila por fila, con x hacia el este e y hacia el norte, como 1.2 0 0 0.8. Una forma del terreno λ veces mayor se estira según λ elevado a G. Mantenga la traza en 2 para que H conserve su significado.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Sphero-scale</source>
      <translation>Esferoescala</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The size at which landforms have the unit ball's shape, in metres. Left empty, one cell.</source>
      <translation>El tamaño al que las formas del terreno tienen la figura de la bola unidad, en metros. Si se deja vacío, una celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Unit ball: elongation</source>
      <translation>Bola unidad: elongación</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Its longest radius over its shortest; 1 is a circle.</source>
      <translation>Su radio mayor dividido entre el menor; 1 es un círculo.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Unit ball: bearing</source>
      <translation>Bola unidad: acimut</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Of its longest radius, in degrees clockwise from map north. Left empty, 90.</source>
      <translation>De su radio mayor, en grados en sentido horario desde el norte del mapa. Si se deja vacío, 90.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Unit ball: lobes</source>
      <translation>Bola unidad: lóbulos</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>An even number. Left empty, 2, which is an ellipse; more make a star.</source>
      <translation>Un número par. Si se deja vacío, 2, que es una elipse; con más se forma una estrella.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The surface is isotropic: choose an anisotropy, a generator or an elongation.</source>
      <translation>La superficie es isótropa: elija una anisotropía, un generador o una elongación.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The generator G must be four numbers, such as 1.2 0 0 0.8.</source>
      <translation>El generador G debe constar de cuatro números, como 1.2 0 0 0.8.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>H is not below {least:.3g}, the least exponent of G, so the surface is smooth and not fractal in one direction.</source>
      <translation>H no es menor que {least:.3g}, el menor exponente de G, así que en una dirección la superficie es suave y no fractal.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>{name} has no basin. {reason}</source>
      <translation>{name} no tiene cuenca. {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>There are {count} more warnings, in the note field of the basins.</source>
      <translation>Hay {count} avisos más, en el campo note de las cuencas.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Level water and closed depressions of at least {area} count as lakes, where streams stop at the shore. On a coarse DEM many are only gorges: raise the minimum lake area to run through them.</source>
      <translation>El agua llana y las depresiones cerradas de al menos {area} cuentan como lagos, donde los cauces se detienen en la orilla. En un MDE grueso muchas son solo gargantas: aumente el área mínima de lago para atravesarlas.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>These are separate pieces: each basin lacks those upstream of it.</source>
      <translation>Son piezas separadas: a cada cuenca le faltan las de aguas arriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>The largest basin</source>
      <translation>La cuenca mayor</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Sub-basin {number}</source>
      <translation>Subcuenca {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/gauges.py" />
      <source>Basin</source>
      <translation>Cuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Or one point on the map</source>
      <translation>O un punto en el mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Gauges or other points, in any CRS. One that cannot be placed stops no other.</source>
      <translation>Aforos u otros puntos, en cualquier SRC. Uno que no se pueda situar no detiene a los demás.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Names each basin. Left empty, a field called name, or else the feature id.</source>
      <translation>Da nombre a cada cuenca. Si se deja vacío, un campo llamado name, o si no el id del objeto.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Click on or near the river.</source>
      <translation>Haga clic en el río o cerca de él.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>How far an outlet may move, in metres. Left empty, ten cells or 100 m, whichever is more. At 0, outlets stay where they are.</source>
      <translation>Cuánto puede moverse una salida, en metros. Si se deja vacío, lo mayor entre diez celdas y 100 m. Con 0, las salidas no se mueven.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Add sub-basins of this order</source>
      <translation>Añadir las subcuencas de este orden</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>One for each stream of that Strahler order: above the outlets, or else anywhere.</source>
      <translation>Una por cada cauce de ese orden de Strahler: aguas arriba de las salidas, o si no en todas partes.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Separate pieces between outlets</source>
      <translation>Piezas separadas entre salidas</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Takes each basin out of those downstream, so that none overlap.</source>
      <translation>Quita cada cuenca de las de aguas abajo, para que ninguna se solape.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Bridge voids</source>
      <translation>Cubrir los vacíos</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Spans the nodata inside the DEM, which would otherwise swallow rivers.</source>
      <translation>Cubre las zonas sin datos dentro del MDE, que de otro modo se tragarían los ríos.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>In square metres. Streams run on through smaller depressions. Left empty, 30 cells.</source>
      <translation>En metros cuadrados. Los cauces atraviesan las depresiones menores. Si se deja vacío, 30 celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Polygons with their name and every measure.</source>
      <translation>Polígonos con su nombre y todas las medidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Moved outlets</source>
      <translation>Salidas desplazadas</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Where each outlet went, how far, and whether that is in doubt.</source>
      <translation>Adónde fue cada salida, a qué distancia, y si es dudoso.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Their number, length and mean area, for each basin.</source>
      <translation>Su número, longitud y área media, para cada cuenca.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Area of the largest basin</source>
      <translation>Área de la cuenca mayor</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Measure watersheds</source>
      <translation>Medir cuencas</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>watershed, basin, catchment, delineate, gauge, outlet, pour point, morphometry, hypsometry, drainage density</source>
      <translation>cuenca, cuenca hidrográfica, delimitar, aforo, salida, punto de cierre, morfometría, hipsometría, densidad de drenaje</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Water leaves at the polygons' outline, so a river that runs along it leaks away. Buffer them by three cells. Holes in them count as voids.</source>
      <translation>El agua sale por el contorno de los polígonos, así que un río que lo bordea se escapa. Amplíelos tres celdas. Sus huecos cuentan como vacíos.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Finds the basin above each gauge or clicked point, with its streams and measures.</source>
      <translation>Halla la cuenca de cada aforo o punto marcado, con sus cauces y medidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The DEM needs no filling. Each outlet moves to the nearest channel. Every basin is whole, so that of a gauge upstream lies within that of one downstream. With no outlet, the DEM's largest basin is measured.</source>
      <translation>No hace falta rellenar el MDE. Cada salida se mueve al cauce más cercano. Cada cuenca es entera: la de un aforo aguas arriba queda dentro de la de uno aguas abajo. Sin salida, se mide la mayor cuenca del MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Stream counts and densities follow the channel threshold. Choose one that matches mapped streams, and quote it. The report defines every measure.</source>
      <translation>Los recuentos y densidades dependen del umbral de cauce. Elija uno que concuerde con los cauces cartografiados, y cítelo. El informe define cada medida.</translation>
    </message>
    <message>
      <location filename="../ui/explorer.py" />
      <source>Terrain explorer</source>
      <translation>Explorador de terrenos</translation>
    </message>
    <message>
      <location filename="../ui/explorer.py" />
      <source>Make this surface…</source>
      <translation>Crear esta superficie…</translation>
    </message>
    <message>
      <location filename="../ui/explorer.py" />
      <source>Working…</source>
      <translation>Procesando…</translation>
    </message>
    <message>
      <location filename="../ui/explorer.py" />
      <source>{count} lakes cover {percent:.0f}% of it.</source>
      <translation>{count} lagos cubren el {percent:.0f}% de la superficie.</translation>
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>Fractal Terrain needs: {names}.

Install downloads them from the Python Package Index into {folder}. QGIS's own packages are not changed. To undo it, delete that folder.</source>
      <translation>Fractal Terrain necesita: {names}.

Instalar los descarga del Python Package Index en {folder}. Los paquetes propios de QGIS no se modifican. Para deshacerlo, elimine esa carpeta.</translation>
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>Install missing packages</source>
      <translation>Instalar los paquetes que faltan</translation>
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>Every package that Fractal Terrain needs is installed.</source>
      <translation>Todos los paquetes que necesita Fractal Terrain están instalados.</translation>
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>Restart QGIS, which still has the old version in memory.</source>
      <translation>Reinicie QGIS, que aún tiene la versión antigua en memoria.</translation>
    </message>
    <message>
      <location filename="../ui/installer.py" />
      <source>These packages do not work, and could not be installed: {names}.</source>
      <translation>Estos paquetes no funcionan y no se pudieron instalar: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/manual.py" />
      <source>Back</source>
      <translation>Atrás</translation>
    </message>
    <message>
      <location filename="../ui/manual.py" />
      <source>Contents</source>
      <translation>Índice</translation>
    </message>
    <message>
      <location filename="../ui/manual.py" />
      <source>Manual</source>
      <translation>Manual (en inglés)</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Load the sample DEM</source>
      <translation>Cargar el MDE de ejemplo</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Edit a copy of a model</source>
      <translation>Editar una copia de un modelo</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Jacksboro fault (USGS)</source>
      <translation>Falla de Jacksboro (USGS)</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Tutorial</source>
      <translation>Tutorial (en inglés)</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Which tool, and which dimension?</source>
      <translation>¿Qué herramienta y qué dimensión? (en inglés)</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Some packages are missing or do not work: {names}.</source>
      <translation>Faltan paquetes o no funcionan: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/package_check.py" />
      <source>compiled code failed, or was stopped by the system, in a trial: {log}</source>
      <translation>el código compilado falló, o el sistema lo detuvo, en una prueba: {log}</translation>
    </message>
    <message>
      <location filename="../ui/package_check.py" />
      <source>it crashed the process that tried it: {log}</source>
      <translation>hizo fallar el proceso que lo probaba: {log}</translation>
    </message>
    <message>
      <location filename="../ui/packages.py" />
      <source>This needs the Python package {name}, which could not be loaded ({cause}).</source>
      <translation>Se necesita el paquete de Python {name}, que no se pudo cargar ({cause}).</translation>
    </message>
    <message>
      <location filename="../ui/packages.py" />
      <source>In QGIS, choose Raster ▸ Fractal Terrain ▸ Install missing packages.</source>
      <translation>En QGIS, elija Ráster ▸ Fractal Terrain ▸ Instalar los paquetes que faltan.</translation>
    </message>
    <message>
      <location filename="../ui/packages.py" />
      <source>Install it with pip, in the cluster's version.</source>
      <translation>Instálelo con pip, en la misma versión que el clúster.</translation>
    </message>
    <message>
      <location filename="../ui/packages.py" />
      <source>Failing that, install a newer QGIS, or one that comes with them all: conda create -n qgis -c conda-forge qgis {names}</source>
      <translation>Si no, instale un QGIS más reciente, o uno que los incluya todos: conda create -n qgis -c conda-forge qgis {names}</translation>
    </message>
    <message>
      <location filename="../ui/packages.py" />
      <source>On Debian or Ubuntu, run: sudo apt install {debian}</source>
      <translation>En Debian o Ubuntu, ejecute: sudo apt install {debian}</translation>
    </message>
    <message>
      <location filename="../ui/packages.py" />
      <source>There is too little memory to load {name}. Raise ulimit -v.</source>
      <translation>Hay muy poca memoria para cargar {name}. Aumente ulimit -v.</translation>
    </message>
    <message>
      <location filename="../ui/pip_install.py" />
      <source>The log below says why.</source>
      <translation>El registro de abajo indica el motivo.</translation>
    </message>
    <message>
      <location filename="../ui/pip_install.py" />
      <source>QGIS's Python has no pip.</source>
      <translation>El Python de QGIS no tiene pip.</translation>
    </message>
    <message>
      <location filename="../ui/pip_install.py" />
      <source>The Python Package Index could not be reached. Check the network and the proxy.</source>
      <translation>No se pudo acceder al Python Package Index. Compruebe la red y el proxy.</translation>
    </message>
    <message>
      <location filename="../ui/pip_install.py" />
      <source>No release fits this QGIS's Python, NumPy and SciPy, so pip cannot succeed.</source>
      <translation>Ninguna versión es compatible con el Python, el NumPy y el SciPy de este QGIS, así que pip no puede lograrlo.</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>East–west grain</source>
      <translation>Orientación este–oeste</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>East–west ranges, longer when larger</source>
      <translation>Sierras este–oeste, más alargadas cuanto mayores</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Sheared</source>
      <translation>Cizallada</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Spiral</source>
      <translation>Espiral</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Nodata marker</source>
      <translation>Marcador sin datos</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Collar</source>
      <translation>Marco</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Sea</source>
      <translation>Mar</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Level patch</source>
      <translation>Zona llana</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Spike</source>
      <translation>Pico</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Void</source>
      <translation>Hueco</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Hollows much more closed</source>
      <translation>Hondonadas mucho más cerradas</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Hollows more closed</source>
      <translation>Hondonadas más cerradas</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Alike</source>
      <translation>Semejantes</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Hollows more drained</source>
      <translation>Hondonadas más drenadas</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Hollows much more drained</source>
      <translation>Hondonadas mucho más drenadas</translation>
    </message>
    <message>
      <location filename="../ui/report_offer.py" />
      <source>Open the report</source>
      <translation>Abrir el informe</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The outline with its steps smoothed, to within one cell</source>
      <translation>El contorno con sus escalones suavizados, con un margen de una celda</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>From the outlet straight to the farthest point of the outline</source>
      <translation>De la salida, en línea recta, al punto más lejano del contorno</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>From the divide to the outlet, cell by cell</source>
      <translation>De la divisoria a la salida, celda a celda</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Its length over the distance between its ends</source>
      <translation>Su longitud entre la distancia de sus extremos</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Sources are 1, and two streams of one order make the next</source>
      <translation>Las fuentes valen 1, y dos cauces de un orden forman el siguiente</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The slope of log main length on log area, over its sub-basins</source>
      <translation>La pendiente del log de la longitud principal frente al log del área, en sus subcuencas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The share of the area in level water or large closed depressions</source>
      <translation>La fracción del área en agua llana o en grandes depresiones cerradas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>From the variogram of its heights, at distances of 2 to 16 cells</source>
      <translation>Del variograma de sus alturas, a distancias de 2 a 16 celdas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The share of the outline at the DEM's edge or at nodata</source>
      <translation>La fracción del contorno en el borde del MDE o junto a celdas sin datos</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Longest flow path</source>
      <translation>Recorrido más largo</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Streams</source>
      <translation>Cauces</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Other measures</source>
      <translation>Otras medidas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Of its cells, before any filling</source>
      <translation>De sus celdas, antes de todo relleno</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>From each cell's four neighbours</source>
      <translation>De las cuatro vecinas de cada celda</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Its fall over its length</source>
      <translation>Su desnivel entre su longitud</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The same, from 10% to 85% of the way up</source>
      <translation>Lo mismo, del 10 % al 85 % del camino aguas arriba</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The sum of its cells</source>
      <translation>La suma de sus celdas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Perimeter</source>
      <translation>Perímetro</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Basin length</source>
      <translation>Longitud de la cuenca</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Form factor</source>
      <translation>Factor de forma</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Elongation ratio</source>
      <translation>Razón de elongación</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Circularity</source>
      <translation>Circularidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Gravelius's compactness</source>
      <translation>Compacidad de Gravelius</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Lowest ground</source>
      <translation>Cota mínima</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Mean height</source>
      <translation>Altura media</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Highest ground</source>
      <translation>Cota máxima</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Relief ratio</source>
      <translation>Razón de relieve</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Ruggedness number</source>
      <translation>Número de rugosidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Melton's ruggedness</source>
      <translation>Rugosidad de Melton</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Mean gradient</source>
      <translation>Pendiente media</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Mean slope angle</source>
      <translation>Ángulo medio de pendiente</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Hypsometric integral</source>
      <translation>Integral hipsométrica</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Slope of the path</source>
      <translation>Pendiente del recorrido</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>10–85 slope</source>
      <translation>Pendiente 10–85</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Sinuosity</source>
      <translation>Sinuosidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Number of streams</source>
      <translation>Número de cauces</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Of all orders</source>
      <translation>De todos los órdenes</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Length of streams</source>
      <translation>Longitud de los cauces</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Outside lakes</source>
      <translation>Fuera de los lagos</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Stream frequency</source>
      <translation>Frecuencia de cauces</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Drainage texture</source>
      <translation>Textura de drenaje</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Length of overland flow</source>
      <translation>Longitud del flujo superficial</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Constant of channel maintenance</source>
      <translation>Constante de mantenimiento de cauces</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Frequency over density squared, F/D²</source>
      <translation>Frecuencia entre densidad al cuadrado, F/D²</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Lake share</source>
      <translation>Fracción de lagos</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Fractal dimension of the surface</source>
      <translation>Dimensión fractal de la superficie</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Fractal dimension of the network</source>
      <translation>Dimensión fractal de la red</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Cut by the edge</source>
      <translation>Cortada por el borde</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Bridged voids</source>
      <translation>Vacíos cubiertos</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The share of the area that had no height</source>
      <translation>La fracción del área que no tenía altura</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The mean of {ratio}</source>
      <translation>La media de {ratio}</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Left: the counts and their fit; hollow points were not fitted. Right: the slope between neighbouring sizes, which is level where one D holds.</source>
      <translation>Izquierda: los conteos y su ajuste; los puntos huecos no entraron en el ajuste. Derecha: la pendiente entre tamaños contiguos, que es constante donde rige una sola D.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>A D that falls as the threshold rises is a sign of multifractality. Small sets read low on any surface, so compare with simulated surfaces before concluding that.</source>
      <translation>Una D que baja al subir el umbral es un indicio de multifractalidad. Los conjuntos pequeños dan valores bajos en cualquier superficie, así que compare con superficies simuladas antes de concluirlo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>contour at {level:g}</source>
      <translation>curva de nivel de {level:g}</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>at or above {level:g}</source>
      <translation>igual o superior a {level:g}</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>The number of square boxes needed to cover a shape falls with their size, to the power −D. D is 1 for a smooth line and 2 for a filled area. The plain slope is that of log count on log size.</source>
      <translation>El número de cajas cuadradas necesarias para cubrir una forma disminuye como su tamaño elevado a −D. D es 1 para una línea lisa y 2 para un área llena. La pendiente simple es la del logaritmo del número frente al del tamaño.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>No dimension could be fitted.</source>
      <translation>No se pudo ajustar ninguna dimensión.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>By threshold</source>
      <translation>Por umbral</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>By feature</source>
      <translation>Por objeto</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Boxes</source>
      <translation>Cajas</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Local slope</source>
      <translation>Pendiente local</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Box sizes</source>
      <translation>Tamaños de caja</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Threshold, in the raster's own unit</source>
      <translation>Umbral, en la unidad del ráster</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Box size ({unit})</source>
      <translation>Tamaño de caja ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>D = {dimension} for boxes of {sizes}. The plain slope, with no allowance for the shape's edge, is {plain}.</source>
      <translation>D = {dimension} para cajas de {sizes}. La pendiente simple, sin tener en cuenta el borde de la forma, es {plain}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>At or above</source>
      <translation>Igual o superior</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Contour</source>
      <translation>Curva de nivel</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Invasion percolation grows streams up from the outlets, always into the lowest ground beside them. Flow routing sends water down from every cell.</source>
      <translation>La percolación por invasión hace crecer los cauces desde las salidas, siempre hacia el terreno vecino más bajo. El enrutamiento hace bajar el agua desde cada celda.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Stark (1991) expected percolation to keep the fractal geometry of streams better than routing does. Where the two columns agree, that geometry belongs to the terrain and not to the method. Routing here is filling and steepest descent on 8 neighbours, at the same threshold. Percolation moves on 4, which makes its streams about a quarter longer.</source>
      <translation>Stark (1991) esperaba que la percolación conservara la geometría fractal de los cauces mejor que el enrutamiento. Donde las dos columnas coinciden, esa geometría es propia del terreno y no del método. Aquí el enrutamiento consiste en relleno y descenso por la máxima pendiente con 8 vecinas, con el mismo umbral. La percolación avanza con 4, lo que alarga sus cauces alrededor de una cuarta parte.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Percolation</source>
      <translation>Percolación</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Flow routing</source>
      <translation>Enrutamiento de flujo</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Gamma shape of interior link lengths</source>
      <translation>Forma gamma de las longitudes de los tramos interiores</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Streams widen with their order.</source>
      <translation>Los cauces se ensanchan con su orden.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Stark's prediction</source>
      <translation>Predicción de Stark</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>{share}% of the percolation streams lie within two cells of a stream found by flow routing. Hack's exponent is {ours} by percolation and {theirs} by routing.</source>
      <translation>El {share}% de los cauces de percolación está a dos celdas o menos de un cauce hallado por enrutamiento de flujo. El exponente de Hack es {ours} por percolación y {theirs} por enrutamiento.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Left: each lake's rank, from the largest, against its area. Right: its perimeter.</source>
      <translation>Izquierda: el rango de cada lago, desde el mayor, frente a su área. Derecha: su perímetro.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The shoreline dimension is twice the slope of log perimeter on log area: 1 for smooth shores, and up to 2 for intricate ones.</source>
      <translation>La dimensión de la orilla es el doble de la pendiente del logaritmo del perímetro frente al del área: 1 para orillas lisas y hasta 2 para las muy recortadas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Lakes of a few cells have the shape of cells, which the fit for large lakes avoids. b has no interval, because the lakes of one landscape err together.</source>
      <translation>Los lagos de pocas celdas tienen la forma de las celdas, lo que evita el ajuste de los lagos grandes. b no tiene intervalo, porque los lagos de un mismo paisaje se desvían juntos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>95% interval</source>
      <translation>Intervalo del 95%</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Rank</source>
      <translation>Rango</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>For {count} lakes, Pareto b = {b} and the shoreline dimension is {dimension}.</source>
      <translation>Para {count} lagos, b de Pareto = {b} y la dimensión de la orilla es {dimension}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The likelihood fit uses areas of {cut_off} and more. The share of those lakes below any size is within {distance} of the law's (the Kolmogorov–Smirnov distance).</source>
      <translation>El ajuste por verosimilitud usa áreas de {cut_off} o más. La proporción de esos lagos por debajo de cualquier tamaño difiere como mucho {distance} de la de la ley (distancia de Kolmogórov–Smirnov).</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The number of streams that enter a lake against its area, for lakes that have any.</source>
      <translation>El número de cauces que entran en un lago frente a su área, para los lagos que tienen alguno.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Inlets</source>
      <translation>Entradas</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Where hollows differ from hills, from all five measures, averaged over neighbouring tiles. One tile alone is mostly chance, and none is significant by itself.</source>
      <translation>Dónde difieren las hondonadas de las colinas, según las cinco medidas, en promedio sobre las teselas vecinas. Una tesela sola es sobre todo azar, y ninguna es significativa por sí misma.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Left: gradient against drained area. Then the same part of the DEM and of a twin, as shaded relief.</source>
      <translation>Izquierda: la pendiente frente al área drenada. Después, la misma parte del MDE y de un gemelo, en relieve sombreado.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>The last two questions again, with cells averaged in blocks. Filled points pass. Each size is a test of its own, so one pass among several may be chance.</source>
      <translation>Las dos últimas preguntas, con las celdas promediadas por bloques. Los puntos rellenos superan la prueba. Cada tamaño es una prueba aparte, así que un solo acierto entre varios puede ser azar.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Test of a landscape</source>
      <translation>Prueba de un paisaje</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Valleys are graded if they get gentler downstream, as rivers leave them. A twin is a random surface made to match the DEM. A tile is a square of 32 × 32 cells.</source>
      <translation>Los valles están regularizados si se suavizan aguas abajo, como los dejan los ríos. Un gemelo es una superficie aleatoria hecha para parecerse al MDE. Una tesela es un cuadrado de 32 × 32 celdas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>These describe the shape of the DEM, and do not prove what made it. Lava, craters, dunes, vegetation and the editing of a DEM can all make hollows unlike hills.</source>
      <translation>Estas respuestas describen la forma del MDE, y no demuestran qué la produjo. La lava, los cráteres, las dunas, la vegetación y la edición de un MDE pueden hacer las hondonadas distintas de las colinas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>A random surface is as likely upside down, however it was resampled, rounded or smoothed. So each tile is flooded as it is, and again upside down, when its hills become the hollows.</source>
      <translation>Una superficie aleatoria es igual de probable del revés, se haya remuestreado, redondeado o suavizado. Por eso cada tesela se inunda tal cual, y de nuevo del revés, cuando sus colinas pasan a ser las hondonadas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Areas are in cells. A deep hollow is deeper than half the usual step between neighbours. A star marks a p of 0.05 or less, allowing for there being five measures.</source>
      <translation>Las áreas están en celdas. Una hondonada profunda supera la mitad del desnivel habitual entre vecinas. Un asterisco marca un p de 0,05 o menos, teniendo en cuenta que hay cinco medidas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>What is tested is the score, less the part that follows from each tile being a bowl or a dome. For the first four measures it is the tile's difference over its sum, so that tiles with few hollows count as much as those with many. For the last it is the difference.</source>
      <translation>Lo que se contrasta es la puntuación, menos la parte debida a que cada tesela sea un cuenco o una cúpula. En las cuatro primeras medidas es la diferencia de la tesela entre su suma, para que las teselas con pocas hondonadas cuenten tanto como las demás. En la última es la diferencia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Rivers leave valleys gentler the more land they drain. Any rough surface shows a little of that, so the DEM is set beside twins that keep its large forms and its local roughness, but whose small forms are shuffled. The exponent takes in hillslopes, so it is lower than the concavity of river profiles.</source>
      <translation>Los ríos dejan valles más suaves cuanto más terreno drenan. Toda superficie rugosa muestra algo de eso, así que el MDE se compara con gemelos que conservan sus formas grandes y su rugosidad local, pero cuyas formas pequeñas están barajadas. El exponente abarca las laderas, por lo que es menor que la concavidad de los perfiles fluviales.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>On coarser cells</source>
      <translation>Con celdas más grandes</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>By zone</source>
      <translation>Por zona</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>The DEM's height differences over the fractal's. Red points depart.</source>
      <translation>Los desniveles del MDE sobre los del fractal. Los puntos rojos se apartan.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Ratio</source>
      <translation>Razón</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>For each tile</source>
      <translation>Por tesela</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>As it is</source>
      <translation>Tal cual</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Upside down</source>
      <translation>Del revés</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Mean score</source>
      <translation>Puntuación media</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Adjusted p</source>
      <translation>p ajustado</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Graded</source>
      <translation>Regularizados</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>On a fractional Brownian surface, height differences grow as one power of distance, which gives a fractal dimension D from 2 (smooth) to 3. Here D is {short} up to {lag}, and {whole} from {shortest} to {longest}. Most real DEMs depart, and so does any surface that was resampled or smoothed.</source>
      <translation>En una superficie browniana fraccionaria, los desniveles crecen como una sola potencia de la distancia, lo que da una dimensión fractal D de 2 (lisa) a 3. Aquí D es {short} hasta {lag}, y {whole} de {shortest} a {longest}. La mayoría de los MDE reales se apartan, como toda superficie remuestreada o suavizada.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>95% of random surfaces</source>
      <translation>95 % de las superficies aleatorias</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>The DEM</source>
      <translation>El MDE</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>A matched twin</source>
      <translation>Un gemelo emparejado</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Needed</source>
      <translation>Necesario</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Cell size ({unit})</source>
      <translation>Tamaño de celda ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Departs</source>
      <translation>Se aparta</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Distance ({unit})</source>
      <translation>Distancia ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Matched twins</source>
      <translation>Gemelos emparejados</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Area ({unit}²)</source>
      <translation>Área ({unit}²)</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No (p = {p}): it departs at distances of {lags}.</source>
      <translation>No (p = {p}): se aparta a distancias de {lags}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Closed hollows cover {ratio} times the area that they would if the land were upside down.</source>
      <translation>Las hondonadas cerradas cubren {ratio} veces el área que tendrían si el terreno estuviera del revés.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Hollows are more numerous, larger or more closed than hills.</source>
      <translation>Las hondonadas son más numerosas, más grandes o más cerradas que las colinas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The inversion test, the matched twins and all thresholds are Fractal Terrain's own, and are not from Chase or Goodchild. The software was version {version}, with seed {seed}.</source>
      <translation>La prueba de inversión, los gemelos emparejados y todos los umbrales son propios de Fractal Terrain, y no proceden de Chase ni de Goodchild. El programa fue la versión {version}, con la semilla {seed}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Number of hollows</source>
      <translation>Número de hondonadas</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Area of hollows</source>
      <translation>Área de las hondonadas</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Number of deep hollows</source>
      <translation>Número de hondonadas profundas</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Single-cell pits</source>
      <translation>Pozos de una sola celda</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Decline of slope downstream</source>
      <translation>Descenso de la pendiente aguas abajo</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Its roughness cannot be told from that of such a surface (p = {p}).</source>
      <translation>Su rugosidad no se distingue de la de una superficie así (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>That is the largest gap.</source>
      <translation>Es la mayor discrepancia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>That is the largest gap beyond chance.</source>
      <translation>Es la mayor discrepancia que el azar no explica.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No difference is clear (p = {p}), for forms of {low} to {high}.</source>
      <translation>No hay una diferencia clara (p = {p}), para formas de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The measures disagree on the direction: see the table.</source>
      <translation>Las medidas discrepan en el sentido: véase la tabla.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Hollows are fewer, smaller or better drained than hills.</source>
      <translation>Las hondonadas son menos numerosas, más pequeñas o mejor drenadas que las colinas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Each of {count} tiles of 32 × 32 cells was flooded upright and inverted. Five scores of the difference, adjusted for each tile's overall curvature, were tested together by 999 random flips of whole tiles.</source>
      <translation>Cada una de las {count} teselas de 32 × 32 celdas se inundó del derecho y del revés. Cinco puntuaciones de la diferencia, corregidas por la curvatura general de cada tesela, se contrastaron juntas mediante 999 inversiones aleatorias de teselas enteras.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The slope of log mean gradient on log drained area, from 8 to 4,096 cells and outside lakes, was compared with that of {count} twins. They kept the DEM's edge, long waves and local roughness, with the phases of its shorter waves shuffled. Valleys were called graded at an excess of 0.05 and four standard deviations, if 0.02 remained without the steepest quarter of the ground.</source>
      <translation>La pendiente del log del gradiente medio frente al log del área drenada, de 8 a 4096 celdas y fuera de lagos, se comparó con la de {count} gemelos. Conservaban el borde, las ondas largas y la rugosidad local del MDE, con las fases de sus ondas más cortas barajadas. Los valles se llamaron regularizados con un exceso de 0,05 y cuatro desviaciones típicas, si quedaba 0,02 sin el cuarto más empinado del terreno.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Is it a fractional Brownian surface?</source>
      <translation>¿Es una superficie browniana fraccionaria?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Do its hollows differ from its hills?</source>
      <translation>¿Difieren sus hondonadas de sus colinas?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Are its valleys graded?</source>
      <translation>¿Están regularizados sus valles?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Height differences over {lag} are {ratio} times those of the random fractal that matches it up to {short}.</source>
      <translation>Las diferencias de altura en {lag} son {ratio} veces las del fractal aleatorio que se le ajusta hasta {short}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Yes (p = {p}), for forms of {low} to {high}.</source>
      <translation>Sí (p = {p}), para formas de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The clearest measure: {name}, {upright} a tile against {inverted}.</source>
      <translation>La medida más clara: {name}, {upright} por tesela frente a {inverted}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Slopes ease downstream with an exponent of {theta}, against {twins} on matched twins: an excess of {excess}, where {needed} is needed.</source>
      <translation>Las pendientes se suavizan aguas abajo con un exponente de {theta}, frente a {twins} en los gemelos emparejados: un exceso de {excess}, cuando se necesita {needed}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Yes, on cells of {cell}, for valleys up to about {width} across.</source>
      <translation>Sí, con celdas de {cell}, para valles de hasta unos {width} de ancho.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No, not on cells of {cell}, for valleys up to about {width} across.</source>
      <translation>No, no con celdas de {cell}, para valles de hasta unos {width} de ancho.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>That is a narrow margin, and another seed may change it.</source>
      <translation>El margen es estrecho, y otra semilla puede cambiarlo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Roughness was measured by the variogram (Chase 1992). Its departure from a power law fitted up to {lag} was compared with that of 199 fractional Brownian surfaces, the null model of Goodchild (1988), and counted only beyond 5% of the height differences.</source>
      <translation>La rugosidad se midió con el variograma (Chase 1992). Su desviación de una ley de potencia ajustada hasta {lag} se comparó con la de 199 superficies brownianas fraccionarias, el modelo nulo de Goodchild (1988), y solo se contó más allá del 5 % de los desniveles.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Without the steepest quarter of the DEM the excess is {excess}, so one scarp, ridge or valley could have made it. Test the steep ground as a zone.</source>
      <translation>Sin el cuarto más empinado del MDE el exceso es {excess}, así que un solo escarpe, cresta o valle pudo producirlo. Pruebe el terreno empinado como zona.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>It passes on coarser cells, of {sizes}.</source>
      <translation>Supera la prueba con celdas más grandes, de {sizes}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>The uniform surfaces are centred on the DEM's mean.</source>
      <translation>Las superficies uniformes están centradas en la media del MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>D averages {mean}, with a standard deviation of {scatter}. At this window, chance alone gives {fbm} on a uniform fractional Brownian surface and {multifractal} on a uniform multifractal.</source>
      <translation>La media de D es {mean}, con una desviación estándar de {scatter}. Con esta ventana, el azar por sí solo da {fbm} en una superficie browniana fraccionaria uniforme y {multifractal} en un multifractal uniforme.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Left: D in a window round each cell, from height differences over 1 to {cells} cells. Right: the relief, which is the typical height difference over {lag}.</source>
      <translation>Izquierda: D en una ventana alrededor de cada celda, según las diferencias de altura entre 1 y {cells} celdas. Derecha: el relieve, que es la diferencia de altura típica en {lag}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Probability density</source>
      <translation>Densidad de probabilidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Uniform fBm</source>
      <translation>fBm uniforme</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Uniform multifractal</source>
      <translation>Multifractal uniforme</translation>
    </message>
    <message>
      <location filename="../ui/reports/maps.py" />
      <source>Low ground</source>
      <translation>Terreno bajo</translation>
    </message>
    <message>
      <location filename="../ui/reports/maps.py" />
      <source>High ground</source>
      <translation>Terreno alto</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Main streams are measured to their channel heads, which gives a higher Hack exponent than measuring to the divide.</source>
      <translation>Los cauces principales se miden hasta sus cabeceras, lo que da un exponente de Hack mayor que medir hasta la divisoria.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Left: Hack's law. Right: the lengths of interior links.</source>
      <translation>Izquierda: la ley de Hack. Derecha: las longitudes de los tramos interiores.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Horton's laws</source>
      <translation>Leyes de Horton</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Lengths and areas</source>
      <translation>Longitudes y áreas</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>The total length of its streams grows by a power too. Density is the length of streams in a unit of area, and frequency is their number.</source>
      <translation>La longitud total de sus cauces también crece según una potencia. La densidad es la longitud de cauces por unidad de área, y la frecuencia es su número.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>No interval is given, because none that one network yields is reliable. Between random landscapes of one kind, Hack's exponent varies by about ±0.02 and the length ratio by ±0.6, so smaller differences mean little.</source>
      <translation>No se da ningún intervalo, porque ninguno de los que ofrece una sola red es fiable. Entre paisajes aleatorios de un mismo tipo, el exponente de Hack varía en torno a ±0,02 y la razón de longitudes en ±0,6, así que diferencias menores significan poco.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Fractal dimensions</source>
      <translation>Dimensiones fractales</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>D1 to D6 are rival estimates of a network's fractal dimension (Sagar et al. 1998), from 1 for a line to 2 for a network that fills its basin. N and L are the number and mean length of each order's streams.</source>
      <translation>D1 a D6 son estimaciones alternativas de la dimensión fractal de una red (Sagar et al. 1998), desde 1 para una línea hasta 2 para una red que llena su cuenca. N y L son el número y la longitud media de los cauces de cada orden.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>The largest basins</source>
      <translation>Las cuencas más grandes</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Order</source>
      <translation>Orden</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Sources</source>
      <translation>Nacientes</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Circularity is 4π times area over perimeter squared: 1 for a circle.</source>
      <translation>La circularidad es 4π por el área entre el perímetro al cuadrado: 1 para un círculo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Here it is that of the polygons as drawn. A circle that follows the sides of cells gives only 0.62. Measure watersheds smooths those steps away.</source>
      <translation>Aquí es la de los polígonos tal como están dibujados. Un círculo que sigue los lados de las celdas da solo 0.62. Medir cuencas suaviza esos escalones.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Main streams are measured to the divide, as Hack did.</source>
      <translation>Los cauces principales se miden hasta la divisoria, como hizo Hack.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Mean length</source>
      <translation>Longitud media</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Mean area</source>
      <translation>Área media</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Mean of successive ratios</source>
      <translation>Media de las razones sucesivas</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>By regression</source>
      <translation>Por regresión</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Horton's laws hold where the points lie on a line.</source>
      <translation>Las leyes de Horton se cumplen donde los puntos están sobre una recta.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>{sources} sources form a network of order {order}, with a bifurcation ratio of {rb} and a length ratio of {rl}.</source>
      <translation>{sources} nacientes forman una red de orden {order}, con una razón de bifurcación de {rb} y una razón de longitudes de {rl}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Exponent of total length</source>
      <translation>Exponente de la longitud total</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Main stream length</source>
      <translation>Longitud del cauce principal</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Measured</source>
      <translation>Medido</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Gamma fit</source>
      <translation>Ajuste gamma</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Fit</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Left: moments of the flux, which are level for fBm and meet at the outer scale for a multifractal. Right: structure functions, the moments of height differences. Hollow points are outside the fit.</source>
      <translation>Izquierda: momentos del flujo, que son horizontales para un fBm y convergen en la escala externa para un multifractal. Derecha: funciones de estructura, los momentos de las diferencias de altura. Los puntos huecos quedan fuera del ajuste.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>K(q) and ξ(q) are the slopes of those lines. c(γ) says how rare roughness of strength γ is: 0 fills the map, and 2 is single points. The universal multifractal, which has only α, C1 and H, is fitted for q up to 2.</source>
      <translation>K(q) y ξ(q) son las pendientes de esas rectas. c(γ) indica lo rara que es la rugosidad de intensidad γ: con 0 llena el mapa, y con 2 son puntos aislados. El multifractal universal, que solo tiene α, C1 y H, se ajusta para q hasta 2.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The trace moments (points), on the lines that Gagnon et al. (2006) fitted to the whole Earth. They are raised by the variability that the Earth has at scales larger than this DEM.</source>
      <translation>Los momentos de traza (puntos), sobre las rectas que Gagnon et al. (2006) ajustaron a toda la Tierra. Se elevan con la variabilidad que tiene la Tierra a escalas mayores que este MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Multifractal: a fractional Brownian surface is not enough. C1 = {c1}, and such a surface would stay below {limit}. α = {alpha} and H = {hurst}.</source>
      <translation>Multifractal: no basta una superficie browniana fraccionaria. C1 = {c1}, y una superficie así quedaría por debajo de {limit}. α = {alpha} y H = {hurst}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Monofractal: a fractional Brownian surface with H = {hurst} is enough for these moments. C1 = {c1}, and such a surface may show up to {limit}.</source>
      <translation>Monofractal: para estos momentos basta una superficie browniana fraccionaria con H = {hurst}. C1 = {c1}, y una superficie así puede mostrar hasta {limit}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>H is the smoothness, from 0 to 1. C1 says how unevenly roughness is spread: 0 is the same everywhere. α, from 0 to 2, says how many grades of roughness there are.</source>
      <translation>H es la suavidad, de 0 a 1. C1 indica lo desigual que es el reparto de la rugosidad: con 0 es igual en todas partes. α, de 0 a 2, indica cuántos grados de rugosidad hay.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The flux is the roughness at each cell. Its trace moment of order q is the mean of its q-th power, after averaging in boxes. That falls with box size by an exponent K(q), which gives α and C1. Double trace moments estimate them a second way.</source>
      <translation>El flujo es la rugosidad en cada celda. Su momento de traza de orden q es la media de su potencia q, tras promediar en cajas. Disminuye con el tamaño de caja según un exponente K(q), que da α y C1. Los dobles momentos de traza los estiman de otra manera.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>At the outer scale the flux would be the same everywhere. Orders above qₛ need more cells than the DEM has. β is the slope of the power spectrum that these exponents imply.</source>
      <translation>En la escala externa, el flujo sería igual en todas partes. Los órdenes mayores que qₛ necesitan más celdas de las que tiene el MDE. β es la pendiente del espectro de potencia que implican estos exponentes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Models compared</source>
      <translation>Comparación de modelos</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Universal multifractal</source>
      <translation>Multifractal universal</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The Earth (Gagnon et al. 2006)</source>
      <translation>La Tierra (Gagnon et al. 2006)</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The residual is the typical gap between a model's trace moments and the DEM's, in powers of ten and divided by q. In the β model, ground is either rough or level, with no grades between.</source>
      <translation>El residuo es la diferencia típica entre los momentos de traza de un modelo y los del MDE, en potencias de diez y dividida por q. En el modelo β, el terreno es rugoso o llano, sin grados intermedios.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Trace moment</source>
      <translation>Momento de traza</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Structure function</source>
      <translation>Función de estructura</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Residual</source>
      <translation>Residuo</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Typical error</source>
      <translation>Error habitual</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Outer scale of the planet over box size</source>
      <translation>Escala externa del planeta / tamaño de caja</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Trace moments</source>
      <translation>Momentos de traza</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Double trace moments</source>
      <translation>Momentos de doble traza</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Scales fitted</source>
      <translation>Escalas ajustadas</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Cells</source>
      <translation>Celdas</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Limit of C1 for fBm</source>
      <translation>Límite de C1 para fBm</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Used</source>
      <translation>Usado</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The water at rest. A full lake spills whatever more it receives.</source>
      <translation>El agua en reposo. Un lago lleno vierte todo lo que recibe de más.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Each depth is poured on dry ground. The grey line is the runoff of the map.</source>
      <translation>Cada lámina se vierte sobre terreno seco. La línea gris es la escorrentía del mapa.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Nested lakes</source>
      <translation>Lagos anidados</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>This is standing water at rest, not a flood model. Runoff goes downhill to the pits, which fill, spill and merge. None soaks in or evaporates, rivers have no depth, and water leaves at the edge, at nodata and at the sea. A lake that the DEM shows as a level surface counts as ground.</source>
      <translation>Es agua estancada en reposo, no un modelo de inundación. La escorrentía baja a los hoyos, que se llenan, desbordan y se unen. Nada se infiltra ni se evapora, los ríos no tienen profundidad, y el agua sale por el borde, las celdas sin datos y el mar. Un lago que el MDE muestra como superficie plana cuenta como suelo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>As the runoff rises</source>
      <translation>Al aumentar la escorrentía</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Share (%)</source>
      <translation>Proporción (%)</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Share of the area (%)</source>
      <translation>Proporción del área (%)</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Pareto b</source>
      <translation>b de Pareto</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>With little runoff most lakes are a cell or two, so their areas and b then follow the cell size more than the landscape.</source>
      <translation>Con poca escorrentía casi todos los lagos tienen una o dos celdas, así que sus áreas y b dependen más del tamaño de celda que del paisaje.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Runoff (mm)</source>
      <translation>Escorrentía (mm)</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Under water</source>
      <translation>Bajo el agua</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Area that drains out</source>
      <translation>Área que drena al exterior</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Even at {low}, less than half of the area drains out of the DEM.</source>
      <translation>Incluso con {low}, menos de la mitad del área drena fuera del MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Already at {high}, half of the area or more drains out of the DEM.</source>
      <translation>Ya con {high}, la mitad del área o más drena fuera del MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The depressions</source>
      <translation>Las depresiones</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The largest that lie within no other:</source>
      <translation>Las mayores que no están dentro de otra:</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Partly full</source>
      <translation>Parcialmente lleno</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Full</source>
      <translation>Lleno</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Below the minimum size</source>
      <translation>Bajo el tamaño mínimo</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Storage in use</source>
      <translation>Capacidad en uso</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Largest lake</source>
      <translation>Mayor lago</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>By rank</source>
      <translation>Por rango</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>By likelihood</source>
      <translation>Por verosimilitud</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Stored</source>
      <translation>Almacenado</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>As lakes fill and spill, the area that drains out of the DEM passes one half between {low} and {high}.</source>
      <translation>A medida que los lagos se llenan y desbordan, el área que drena fuera del MDE supera la mitad entre {low} y {high}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The number of pits that persist for at least each depth.</source>
      <translation>El número de hoyos que persisten al menos cada profundidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Persistence (m)</source>
      <translation>Persistencia (m)</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Number of pits</source>
      <translation>Número de hoyos</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Depth</source>
      <translation>Profundidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Catchment</source>
      <translation>Cuenca</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Spills into</source>
      <translation>Vierte en</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Of {depth} of runoff, {stored} stays, and covers {wet} of the ground. {draining} of the area drains out of the DEM, directly or through full lakes.</source>
      <translation>De {depth} de escorrentía queda el {stored}, que cubre el {wet} del terreno. El {draining} del área drena fuera del MDE, directamente o por lagos llenos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Runoff</source>
      <translation>Escorrentía</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Leaves the DEM</source>
      <translation>Sale del MDE</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>All depressions, when full</source>
      <translation>Todas las depresiones, llenas</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Full lakes</source>
      <translation>Lagos llenos</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Depressions: {count}. Pits: {pits}. A pit's persistence is how deep its water can grow before it joins a deeper pit's or drains away. Pits that persist for less than the DEM's vertical error may be noise: a minimum depth leaves them out.</source>
      <translation>Depresiones: {count}. Hoyos: {pits}. La persistencia de un hoyo es la profundidad que puede alcanzar su agua antes de unirse a la de otro más hondo o de desaguar. Los que persisten menos que el error vertical del MDE pueden ser ruido: una profundidad mínima los descarta.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Depression</source>
      <translation>Depresión</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM and its first twin, with their lakes and streams. Each is shaded to its own range.</source>
      <translation>El MDE y su primer gemelo, con sus lagos y cauces. Cada uno se sombrea según su propio rango.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>This model raises a false alarm about one time in ten.</source>
      <translation>Este modelo da una falsa alarma aproximadamente una de cada diez veces.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Association of link types</source>
      <translation>Asociación de los tipos de tramo</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Excess of pits over peaks</source>
      <translation>Exceso de hoyos sobre picos</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The closed depressions, each filled until it spills.</source>
      <translation>Las depresiones cerradas, cada una llena hasta rebosar.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The share of the ground that they cover.</source>
      <translation>La proporción del terreno que cubren.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>How fast lakes get rarer as they get larger: minus the slope of log rank on log area.</source>
      <translation>Con qué rapidez escasean los lagos al crecer: la pendiente, cambiada de signo, del log del rango sobre el log del área.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Twice the slope of log perimeter on log area: 1 for smooth shores, up to 2.</source>
      <translation>El doble de la pendiente del log del perímetro sobre el log del área: 1 para orillas lisas, hasta 2.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>How fast a lake's number of inflowing streams grows with its area, on log scales.</source>
      <translation>Con qué rapidez crece el número de afluentes de un lago con su área, en escalas logarítmicas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Over 0 if the next thing upstream of a lake is more often another lake than chance gives.</source>
      <translation>Mayor que 0 si lo que hay justo aguas arriba de un lago es otro lago más a menudo de lo que da el azar.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>How far a link's upper end foretells its lower end, lake or junction: from 0 to 1.</source>
      <translation>Hasta qué punto el extremo superior de un tramo predice el inferior, lago o confluencia: de 0 a 1.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The number of streams of one order over that of the next.</source>
      <translation>El número de cauces de un orden sobre el del siguiente.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The mean length of the streams of one order over that of the order below.</source>
      <translation>La longitud media de los cauces de un orden sobre la del orden inferior.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The same for the areas that they drain.</source>
      <translation>Lo mismo para las áreas que drenan.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>How fast a basin's main stream lengthens with its area, on log scales.</source>
      <translation>Con qué rapidez se alarga el cauce principal de una cuenca con su área, en escalas logarítmicas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Pits less peaks, over their sum. They are cells below, or above, all their neighbours.</source>
      <translation>Pozos menos picos, sobre su suma. Son las celdas más bajas, o más altas, que todas sus vecinas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>A twin is a random surface with the DEM's size and roughness.</source>
      <translation>Un gemelo es una superficie aleatoria con el tamaño y la rugosidad del MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The statistics</source>
      <translation>Los estadísticos</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The adjusted p allows for there being many statistics, and a star marks 0.05 or less. The effect size is in standard deviations of the twins. A statistic that the DEM lacks, or that under 80% of the surfaces have, is not tested.</source>
      <translation>El p ajustado tiene en cuenta que hay muchos estadísticos, y un asterisco marca 0.05 o menos. El tamaño del efecto se da en desviaciones estándar de los gemelos. No se contrasta un estadístico que falte en el MDE o que tengan menos del 80% de las superficies.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Lake sizes and roughness</source>
      <translation>Tamaños de los lagos y rugosidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>H was fitted to the variogram (Chase 1992) at lags of {lags}.</source>
      <translation>H se ajustó al variograma (Chase 1992) en separaciones de {lags}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Each was scaled to a root mean squared difference of {relief} between neighbours.</source>
      <translation>Cada superficie se escaló para que la media cuadrática de las diferencias entre celdas vecinas fuera {relief}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Twins' median</source>
      <translation>Mediana de los gemelos</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Twins' 95% band</source>
      <translation>Banda del 95% de los gemelos</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Effect size</source>
      <translation>Tamaño del efecto</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The twins' values, with the DEM's as a line: red where it is significant.</source>
      <translation>Los valores de los gemelos, con el del MDE como una línea: roja donde es significativo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM against the twins' median and the band that holds 95% of them.</source>
      <translation>El MDE frente a la mediana de los gemelos y la banda que contiene el 95% de ellos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Lakes at least this large</source>
      <translation>Lagos de este tamaño o mayores</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Lower than chance gives: {names}.</source>
      <translation>Por debajo de lo que da el azar: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Higher than chance gives: {names}.</source>
      <translation>Por encima de lo que da el azar: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM was compared with {count} fractional Brownian surfaces (Goodchild 1988) with H = {h}.</source>
      <translation>El MDE se comparó con {count} superficies brownianas fraccionarias (Goodchild 1988) con H = {h}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM was compared with {count} multifractal surfaces (Gagnon et al. 2006) with H = {h}, α = {alpha} and C1 = {c1}.</source>
      <translation>El MDE se comparó con {count} superficies multifractales (Gagnon et al. 2006) con H = {h}, α = {alpha} y C1 = {c1}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM was compared with {count} surrogates that have its own heights, rearranged at random to keep its cosine spectrum.</source>
      <translation>El MDE se comparó con {count} sustitutos que tienen sus mismas alturas, reordenadas al azar conservando su espectro de cosenos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Each was given the DEM's best-fitting plane in place of its own.</source>
      <translation>A cada superficie se le dio el plano de mejor ajuste del MDE en lugar del suyo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>A lake was any level water surface.</source>
      <translation>Se consideró lago toda superficie de agua horizontal.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Flow went to the lowest neighbour.</source>
      <translation>El flujo se dirigió a la vecina más baja.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>A random twin</source>
      <translation>Un gemelo aleatorio</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Mean squared height difference</source>
      <translation>Media de las diferencias de altura al cuadrado</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>No verdict: the model does not fit this DEM's roughness (p = {fit}), and that alone can make its lakes and rivers differ from the twins' (p = {p}). Use the landscape test (landscapetest), which needs no model to fit.</source>
      <translation>Sin veredicto: el modelo no se ajusta a la rugosidad de este MDE (p = {fit}), y eso basta para que sus lagos y ríos difieran de los de los gemelos (p = {p}). Use la prueba de paisaje (landscapetest), que no necesita ajustar ningún modelo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>These lakes and rivers cannot be told from those of {count} random twins (p = {p}).</source>
      <translation>Estos lagos y ríos no se distinguen de los de {count} gemelos aleatorios (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>This landscape is more than chance: it differs from {count} random twins (p = {p}).</source>
      <translation>Este paisaje es algo más que azar: difiere de {count} gemelos aleatorios (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Each had the DEM's {columns} × {rows} cells and its nodata.</source>
      <translation>Cada superficie tenía las {columns} × {rows} celdas del MDE y sus celdas sin datos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Every surface was flooded and routed on {neighbours} neighbours, with channels from {threshold} upslope cells, and lakes of at least {area} and a depth of {depth}.</source>
      <translation>En todas las superficies se inundaron las depresiones y se enrutó el flujo con {neighbours} vecinas, con cauces a partir de {threshold} celdas aguas arriba y lagos de al menos {area} y una profundidad de {depth}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Two-sided Monte Carlo p-values were adjusted by the step-down maximum statistic (Westfall and Young 1993). The software was Fractal Terrain {version}, with seed {seed}.</source>
      <translation>Los valores p bilaterales de Monte Carlo se ajustaron con el método descendente del estadístico máximo (Westfall y Young 1993). El programa usado fue Fractal Terrain {version}, con la semilla {seed}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Heights were rounded to steps of {step}, like the DEM's.</source>
      <translation>Las alturas se redondearon a pasos de {step}, como las del MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>The first {shown} of {count} rows are shown.</source>
      <translation>Se muestran las primeras {shown} de {count} filas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>marks a value that its quantity cannot have: the law behind it does not hold there.</source>
      <translation>marca un valor imposible para su magnitud: la ley en que se basa no se cumple ahí.</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Save as SVG</source>
      <translation>Guardar como SVG</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Save the data</source>
      <translation>Guardar los datos</translation>
    </message>
    <message>
      <location filename="../ui/reports/plots.py" />
      <source>Only the first {shown} of {count} curves are drawn.</source>
      <translation>Solo se dibujan las primeras {shown} de {count} curvas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/plots.py" />
      <source>Fitted points</source>
      <translation>Puntos ajustados</translation>
    </message>
    <message>
      <location filename="../ui/reports/plots.py" />
      <source>Points outside the fit</source>
      <translation>Puntos fuera del ajuste</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The run through time.</source>
      <translation>La simulación a lo largo del tiempo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Of the trunk rivers, which each drain over 1% of the DEM, {percent:.0f}% rose. Their mean change of height is {change:+.2g} m.</source>
      <translation>De los ríos principales, que drenan cada uno más del 1 % del MDE, se elevó el {percent:.0f} %. Su cambio medio de altura es {change:+.2g} m.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The final surface, and how far its first trunk rivers rose (red) or fell (blue).</source>
      <translation>La superficie final, y cuánto subieron (rojo) o bajaron (azul) sus ríos principales iniciales.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Each storm, or precipiton, falls on one cell and runs downhill, eroding and depositing as it goes (Chase 1992). Alluvium is the sediment that storms have left.</source>
      <translation>Cada tormenta, o precipitón, cae en una celda y corre ladera abajo, erosionando y depositando (Chase 1992). El aluvión es el sedimento que han dejado las tormentas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Peak height</source>
      <translation>Altura máxima</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Mean alluvium</source>
      <translation>Aluvión medio</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Dashed lines part the phases.</source>
      <translation>Las líneas discontinuas separan las fases.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Over {storms} storms, D went from {first} to {last}, and the peak from {peak} to {final_peak}. The alluvium is {alluvium} thick on average.</source>
      <translation>A lo largo de {storms} tormentas, D pasó de {first} a {last}, y la altura máxima de {peak} a {final_peak}. El aluvión tiene un espesor medio de {alluvium}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>It is fitted from one cell to half the grid. The peak leaves out the edge cells. The model's coefficients are for cells of {size}.</source>
      <translation>D se ajusta desde una celda hasta la mitad de la malla. La cima excluye las celdas del borde. Los coeficientes del modelo son para celdas de {size}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Millions of storms</source>
      <translation>Millones de tormentas</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Thousands of storms</source>
      <translation>Miles de tormentas</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Depths, volumes and relief are converted to metres. Output DEMs keep this unit.</source>
      <translation>Profundidades, volúmenes y relieve se convierten a metros. Los MDE de salida conservan esta unidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Every algorithm here leaves them out. Give other programs the cleaned copy.</source>
      <translation>Todos los algoritmos de aquí las excluyen. Dé la copia limpia a otros programas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Heights are rounded to {step:.3g} m, and neighbours differ by about {usual:.3g} m.</source>
      <translation>Las alturas están redondeadas a {step:.3g} m, y las vecinas difieren en unos {usual:.3g} m.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>The surface is smooth or repeated over {cells:g} cells ({length:.3g} {unit}), from resampling, smoothing or smooth hillslopes.</source>
      <translation>La superficie es suave o se repite a lo largo de {cells:g} celdas ({length:.3g} {unit}), por remuestreo, suavizado o laderas suaves.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>{count} single cells stand up to {size:.3g} m above or below their neighbours.</source>
      <translation>{count} celdas aisladas están hasta {size:.3g} m por encima o por debajo de sus vecinas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>{count} cells of nodata lie inside the DEM, and {percent:.0f}% of it drains into them.</source>
      <translation>{count} celdas sin datos están dentro del MDE, y el {percent:.0f} % de su superficie drena hacia ellas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>The best-fitting plane rises {ratio:.2f} times the step between neighbours in a cell.</source>
      <translation>El plano de mejor ajuste sube, por celda, {ratio:.2f} veces el desnivel entre vecinas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Flagged cells over the terrain. Small ones are drawn larger than they are.</source>
      <translation>Celdas señaladas sobre el terreno. Las zonas pequeñas se dibujan ampliadas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Impossible cliffs</source>
      <translation>Acantilados imposibles</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>They are kept, and can spoil every result.</source>
      <translation>Se conservan, y pueden falsear todos los resultados.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>No unit is declared, so metres are assumed.</source>
      <translation>No se declara ninguna unidad, así que se suponen metros.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>No ground on Earth is so high. If these are feet, choose the unit of the heights.</source>
      <translation>Ningún terreno de la Tierra es tan alto. Si son pies, elija la unidad de las alturas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Rivers end at the coast, and measures and tests leave the sea out.</source>
      <translation>Los ríos terminan en la costa, y las medidas y las pruebas excluyen el mar.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Measures and tests leave them out. They have no depth, so they count as lakes only by the rule of the level water surface.</source>
      <translation>Las medidas y las pruebas las excluyen. No tienen profundidad, así que solo cuentan como lagos con la regla de la superficie de agua llana.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>None found.</source>
      <translation>No se encontró nada.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Checked, and no problem</source>
      <translation>Comprobado, sin problema</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Heights run from {low} to {high}.</source>
      <translation>Las alturas van de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>One unit of the raster is {factor:.6g} m of height.</source>
      <translation>Una unidad del ráster son {factor:.6g} m de altura.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Rounding</source>
      <translation>Redondeo</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>D reads high at short lags, and small lakes and flats are partly made by it.</source>
      <translation>D sale alto a distancias cortas, y los lagos pequeños y los llanos se deben en parte a él.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Resolution</source>
      <translation>Resolución</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>D reads low at shorter lags, and there are fewer small lakes than on a fractal.</source>
      <translation>D sale bajo a distancias más cortas, y hay menos lagos pequeños que en un fractal.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Filled sinks</source>
      <translation>Depresiones rellenas</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>No lake will be found, and tests would mistake that for erosion. Use the raw DEM.</source>
      <translation>No se encontrará ningún lago, y las pruebas lo tomarían por erosión. Use el MDE original.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Tilt</source>
      <translation>Inclinación</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>D reads low at long lags, and there are fewer lakes than on level ground.</source>
      <translation>D sale bajo a distancias largas, y hay menos lagos que en terreno horizontal.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Spikes</source>
      <translation>Picos</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>They are kept. The terrain reads rougher, and each pit among them is a deep lake.</source>
      <translation>Se conservan. El terreno parece más rugoso, y cada hoyo entre ellos es un lago profundo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Voids</source>
      <translation>Huecos</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Rivers end in them, so basins below are too small. Bridge them in the cleaned copy.</source>
      <translation>Los ríos terminan en ellos, así que las cuencas aguas abajo salen demasiado pequeñas. Rellénelos en la copia limpia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Nothing was found that would mislead an analysis.</source>
      <translation>No se encontró nada que falsee un análisis.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>A lag is a distance between places whose heights are compared.</source>
      <translation>Una separación es la distancia entre lugares cuyas alturas se comparan.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Each cell holds information of its own.</source>
      <translation>Cada celda aporta información propia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>There are next to no closed depressions, as after filling or breaching.</source>
      <translation>Casi no hay depresiones cerradas, como tras un relleno o una apertura.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>There are closed depressions.</source>
      <translation>Hay depresiones cerradas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>To bear in mind: {titles}.</source>
      <translation>A tener en cuenta: {titles}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Left: the spectrum, with hollow points outside the fit. Right: the same times k to the power β, which is level wherever the power law holds.</source>
      <translation>Izquierda: el espectro, con puntos huecos fuera del ajuste. Derecha: el mismo multiplicado por k elevado a β, que es horizontal allí donde se cumple la ley de potencia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>The spectrum splits the variance of the heights among waves. The energy of a wave falls with its wavenumber k, which is one over its wavelength, as k to the power −β. β is 1 for the most jagged surface and 3 for a smooth one.</source>
      <translation>El espectro reparte la varianza de las alturas entre ondas. La energía de una onda disminuye con su número de onda k, el inverso de su longitud de onda, como k elevado a −β. β es 1 para la superficie más abrupta y 3 para una lisa.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Gagnon et al. (2006) find β = 2.09 for continents and 1.63 for oceans. Squares of 128 cells cut from one random surface can differ in β by some tenths, so small differences between small areas mean little.</source>
      <translation>Gagnon et al. (2006) obtienen β = 2.09 para los continentes y 1.63 para los océanos. Los cuadrados de 128 celdas recortados de una misma superficie aleatoria pueden diferir en β unas décimas, así que las diferencias pequeñas entre áreas pequeñas significan poco.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Wavenumber (cycles per {unit})</source>
      <translation>Número de onda (ciclos por {unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>DEMs compared</source>
      <translation>Comparación de MDE</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Wavelengths</source>
      <translation>Longitudes de onda</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Correction</source>
      <translation>Corrección</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Coarser cells average away part of the energy, so each spectrum is corrected to cells of {size}. The correction is the ratio of the cell sizes to the power K(2) = {k2}, an exponent from the multifractal analysis.</source>
      <translation>Las celdas más grandes eliminan parte de la energía, así que cada espectro se corrige a celdas de {size}. La corrección es la razón de los tamaños de celda elevada a K(2) = {k2}, un exponente del análisis multifractal.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Energy</source>
      <translation>Energía</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>β = {beta} over wavelengths of {range} (r² = {r_squared}).</source>
      <translation>β = {beta} en longitudes de onda de {range} (r² = {r_squared}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Compensated energy</source>
      <translation>Energía compensada</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Heights are rounded to {step}. The noise of that rounding may outweigh the terrain at wavelengths below {wavelength}.</source>
      <translation>Las alturas están redondeadas a {step}. El ruido de ese redondeo puede superar al terreno en longitudes de onda menores de {wavelength}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>D is the fractal dimension of the surface, from 2 (smooth) to 3 (jagged). H = 3 − D is its smoothness.</source>
      <translation>D es la dimensión fractal de la superficie, de 2 (lisa) a 3 (abrupta). H = 3 − D es su suavidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>The variogram is the mean squared height difference between places a given distance, or lag, apart.</source>
      <translation>El variograma es la media del cuadrado de las diferencias de altura entre lugares con una separación dada.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>A fractional Brownian surface (fBm) is a random one, equally rough everywhere, whose height differences grow as one power of distance.</source>
      <translation>Una superficie browniana fraccionaria (fBm) es una superficie aleatoria, igual de rugosa en todas partes, cuyas diferencias de altura crecen como una sola potencia de la distancia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>On a multifractal, rough and smooth patches nest within each other at every scale.</source>
      <translation>En un multifractal, las zonas rugosas y lisas se anidan unas en otras a todas las escalas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>p is how often chance alone would give a difference at least this large.</source>
      <translation>p es la frecuencia con que el azar solo daría una diferencia al menos así de grande.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>r² is 1 where the points lie exactly on the fitted line.</source>
      <translation>r² es 1 cuando los puntos están exactamente sobre la recta ajustada.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>A stream from a source has order 1, and two streams of one order join to make the next (Strahler order).</source>
      <translation>Un cauce que nace en una fuente es de orden 1, y dos cauces del mismo orden forman al unirse el siguiente (orden de Strahler).</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>From one order to the next, streams get fewer by the bifurcation ratio RB, longer by the length ratio RL, and drain more by the area ratio RA.</source>
      <translation>De un orden al siguiente, los cauces son menos según la razón de bifurcación RB, más largos según la razón de longitudes RL, y drenan más según la razón de áreas RA.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>By Hack's law, a basin's main stream lengthens as its area to a power h, Hack's exponent.</source>
      <translation>Según la ley de Hack, el cauce principal de una cuenca se alarga como su área elevada a h, el exponente de Hack.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>An interior link is a reach between two junctions. The shape of the gamma distribution fitted to their lengths is 1 if junctions fall at random, and higher if they are spaced more evenly.</source>
      <translation>Un tramo interior va de una confluencia a la siguiente. La forma de la distribución gamma ajustada a sus longitudes es 1 si las confluencias caen al azar, y mayor si se espacian de modo más regular.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>d_f is the fractal dimension of the whole network, and d_min that of a single stream. d_l says how the network's size grows with distance along its streams (Stark 1991).</source>
      <translation>d_f es la dimensión fractal de toda la red, y d_min la de un solo cauce. d_l indica cómo crece el tamaño de la red con la distancia a lo largo de sus cauces (Stark 1991).</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>Pareto b says how fast lakes grow rare with size: the number larger than an area falls as that area to the power −b. By rank it is fitted to all lakes, and by likelihood to the larger ones. Where the two differ, or r² is low, the sizes follow no one power law.</source>
      <translation>La b de Pareto dice con qué rapidez escasean los lagos con el tamaño: el número de los que superan un área cae como esa área elevada a −b. Por rango se ajusta a todos los lagos, y por verosimilitud a los mayores. Donde ambas difieren, o r² es bajo, los tamaños no siguen una sola ley de potencia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>A basin's code lists its elements on a walk up from the mouth, left branch first: 0 is a junction, 1 a source, and 2 + n a lake with n inlets. χ² measures the gap between observed and expected counts, and chance makes it about equal to the degrees of freedom.</source>
      <translation>El código de una cuenca enumera sus elementos subiendo desde la desembocadura, primero por la rama izquierda: 0 es una confluencia, 1 una fuente y 2 + n un lago con n entradas. χ² mide la diferencia entre los recuentos observados y esperados, y el azar lo hace casi igual a los grados de libertad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>To ask whether a landscape is more than chance, use Test a landscape.</source>
      <translation>Para saber si un paisaje es algo más que azar, use Poner a prueba un paisaje.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>The commonest codes of small sub-basins. The expected counts are for elements that occur independently of their place.</source>
      <translation>Los códigos más frecuentes de las subcuencas pequeñas. Los recuentos esperados son los de elementos independientes de su posición.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>A link is a reach between two elements. It is exterior (E) if no stream enters its upper end, and else interior (I). Then come a lake (L) or a point (P) at the upper end, and at the lower.</source>
      <translation>Un tramo une dos elementos. Es exterior (E) si ningún cauce entra en su extremo superior, y si no, interior (I). Siguen un lago (L) o un punto (P) en el extremo superior y en el inferior.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Negative binomial</source>
      <translation>Binomial negativa</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Mark's three-parameter form</source>
      <translation>Forma de tres parámetros de Mark</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>The negative binomial is a law for counts that vary more than independent events do: their mean is x (1 − p) / p, and their variance is that over p. Mark's form adds a share of lakes with exactly one inlet.</source>
      <translation>La binomial negativa es una ley para recuentos que varían más que los sucesos independientes: su media es x (1 − p) / p, y su varianza es esa media entre p. La forma de Mark añade una proporción de lagos con una sola entrada.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Degrees of freedom</source>
      <translation>Grados de libertad</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Elements</source>
      <translation>Elementos</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Code</source>
      <translation>Código</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Observed</source>
      <translation>Observado</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Expected</source>
      <translation>Esperado</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Added share with one inlet</source>
      <translation>Proporción añadida con una entrada</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>{name}: p and x have no best value, because the counts vary no more than independent events do. The expected counts are those of its limit, a Poisson law with a mean of {mean}.</source>
      <translation>{name}: p y x no tienen un valor óptimo, porque los recuentos no varían más que los sucesos independientes. Los recuentos esperados son los de su límite, una ley de Poisson de media {mean}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Lakes by their number of inlets, up to 20.</source>
      <translation>Los lagos según su número de entradas, hasta 20.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>The network is too small, or has too few lakes, for any test.</source>
      <translation>La red es demasiado pequeña, o tiene demasiado pocos lagos, para cualquier prueba.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>No test finds a departure from chance at the 5% level.</source>
      <translation>Ninguna prueba detecta una desviación del azar al nivel del 5%.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Successive elements of the codes: L is a lake, and P a junction or source. Their correlation is {value}.</source>
      <translation>Elementos sucesivos de los códigos: L es un lago y P, una confluencia o una naciente. Su correlación es {value}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>This network is not arranged like a random string of lakes and junctions. Nor are those of random surfaces, so this is no evidence of any process. The tests that differ at the 5% level: {names}.</source>
      <translation>Esta red no se ordena como una cadena aleatoria de lagos y confluencias. Tampoco las de las superficies aleatorias, así que esto no demuestra ningún proceso. Las pruebas que difieren al nivel del 5%: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Left: the zones' reduced variograms. Right: their relief, the typical height difference at the lag in the table, against D.</source>
      <translation>Izquierda: los variogramas reducidos de las zonas. Derecha: su relieve, la diferencia de altura típica a la separación de la tabla, frente a D.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The intervals are simulated: they hold each D for which a fractional Brownian surface of this size and outline could have given this estimate. They are wider than a regression's, because neighbouring lags err together.</source>
      <translation>Los intervalos son simulados: contienen cada D con la que una superficie browniana fraccionaria de este tamaño y contorno podría haber dado esta estimación. Son más anchos que los de una regresión, porque los errores de separaciones contiguas están correlacionados.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The variogram is more crooked than chance explains (p = {p}), so D depends on the range of lags. Quote the range with it.</source>
      <translation>El variograma se aparta de una recta más de lo que explica el azar (p = {p}), así que D depende del rango de separaciones. Indique el rango junto a ella.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The variogram is as good as straight, so one D describes it (p = {p}).</source>
      <translation>El variograma es prácticamente recto, así que un solo D lo describe (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Points with no room for a name: {count}. The saved data name them all.</source>
      <translation>Puntos sin sitio para un nombre: {count}. Los datos guardados los nombran todos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Left: the variogram and its fit. Right: the reduced variogram (Chase 1992), which is its square root less the slope of D = {dimension}. Where that rises D is lower, and where it falls D is higher.</source>
      <translation>Izquierda: el variograma y su ajuste. Derecha: el variograma reducido (Chase 1992), que es su raíz cuadrada menos la pendiente de D = {dimension}. Donde sube, D es menor, y donde baja, mayor.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>By direction</source>
      <translation>Por dirección</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Reduced standard deviation</source>
      <translation>Desviación estándar reducida</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>All lags</source>
      <translation>Todas las separaciones</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Short range</source>
      <translation>Corto alcance</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Long range</source>
      <translation>Largo alcance</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Lags</source>
      <translation>Separaciones</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>At lag</source>
      <translation>A la separación</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>D = {dimension} (95% interval: {interval}) over lags of {lags}. Places {lag} apart typically differ in height by {relief}.</source>
      <translation>D = {dimension} (intervalo del 95%: {interval}) en separaciones de {lags}. La diferencia de altura típica entre lugares separados {lag} es de {relief}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Bearings are in degrees clockwise from map north.</source>
      <translation>Los acimuts están en grados en sentido horario desde el norte del mapa.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>{name} covers {area}, and has {relief} m of relief.</source>
      <translation>{name} cubre {area} y tiene {relief} m de desnivel.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>The basins with their outlets, streams and lakes. Longest flow paths are dashed.</source>
      <translation>Las cuencas con sus salidas, cauces y lagos. Los recorridos más largos van a trazos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Left: hypsometric curves, the share of each basin that lies above each height. Right: the profile of each longest flow path, on the DEM before any filling.</source>
      <translation>Izquierda: curvas hipsométricas, la fracción de cada cuenca por encima de cada altura. Derecha: el perfil de cada recorrido más largo, sobre el MDE antes de todo relleno.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Watersheds</source>
      <translation>Cuencas</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>The largest of {count} basins, {name}, covers {area}, and has {relief} m of relief.</source>
      <translation>La mayor de {count} cuencas, {name}, cubre {area} y tiene {relief} m de desnivel.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>The basins side by side</source>
      <translation>Las cuencas comparadas</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Each measure is defined at the end of this report.</source>
      <translation>Cada medida se define al final de este informe.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>These are the first {shown} of {count} basins. The table output has them all.</source>
      <translation>Estas son las primeras {shown} de {count} cuencas. La tabla de salida las tiene todas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Heights</source>
      <translation>Alturas</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Definitions</source>
      <translation>Definiciones</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>A basin's polygon follows the sides of cells, which makes a round one's outline 27% too long. The perimeter is therefore measured after smoothing the steps away (Douglas–Peucker, one cell). Like any shoreline it is still longer on finer cells. Lengths along the flow go from cell to cell, which adds up to 8% to a straight reach.</source>
      <translation>El polígono de una cuenca sigue los lados de las celdas, lo que alarga un 27 % el contorno de una redonda. Por eso el perímetro se mide tras suavizar los escalones (Douglas–Peucker, una celda). Como toda costa, sigue siendo más largo con celdas más finas. Las longitudes a lo largo del flujo van de celda en celda, lo que añade hasta un 8 % a un tramo recto.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Share of the area</source>
      <translation>Fracción del área</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Share of the relief</source>
      <translation>Fracción del desnivel</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Height (m)</source>
      <translation>Altura (m)</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Mean length ({unit})</source>
      <translation>Longitud media ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Mean area ({unit}²)</source>
      <translation>Área media ({unit}²)</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Unit of the field</source>
      <translation>Unidad del campo</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Definition</source>
      <translation>Definición</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Source</source>
      <translation>Fuente</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Distance from the outlet ({unit})</source>
      <translation>Distancia a la salida ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/styles/rasters.py" />
      <source>{name}: relief</source>
      <translation>{name}: relieve</translation>
    </message>
    <message>
      <location filename="../ui/styles/rasters.py" />
      <source>{} cells</source>
      <translation>{} celdas</translation>
    </message>
    <message>
      <location filename="../ui/styles/rasters.py" />
      <source>{} m deep</source>
      <translation>{} m de profundidad</translation>
    </message>
    <message>
      <location filename="../ui/styles/rasters.py" />
      <source>Outlet</source>
      <translation>Punto de salida</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>{low:.3g} – {high:.3g} m at the deepest</source>
      <translation>{low:.3g} – {high:.3g} m en lo más hondo</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>Order {order}</source>
      <translation>Orden {order}</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>Not measured</source>
      <translation>Sin medir</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>Not in the network</source>
      <translation>Fuera de la red</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>Placed</source>
      <translation>Situada</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>To be checked</source>
      <translation>Por revisar</translation>
    </message>
    <message>
      <location filename="../core/depressions/runoff.py" />
      <source>The runoff must be finite, and more than zero somewhere.</source>
      <translation>La escorrentía debe ser finita, y mayor que cero en algún lugar.</translation>
    </message>
    <message>
      <location filename="../core/depressions/runoff.py" />
      <source>The series must be one or more depths of zero or more.</source>
      <translation>La serie debe tener una o más láminas de cero o más.</translation>
    </message>
    <message>
      <location filename="../core/depressions/runoff.py" />
      <source>The runoff must be one depth, or a grid of the DEM's shape.</source>
      <translation>La escorrentía debe ser una lámina, o una malla con la forma del MDE.</translation>
    </message>
    <message>
      <location filename="../core/depressions/runoff.py" />
      <source>The runoff must be zero or more wherever the DEM has a height.</source>
      <translation>La escorrentía debe ser cero o más dondequiera que el MDE tenga altura.</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>There is no shoreline dimension of the large lakes: {reason}.</source>
      <translation>No hay dimensión de las orillas de los lagos grandes: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>D of all shores</source>
      <translation>D de todas las orillas</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>D of large lakes</source>
      <translation>D de los lagos grandes</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>Every lake must have an area of more than zero.</source>
      <translation>Todos los lagos deben tener un área mayor que cero.</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>The likelihood fit needs five lakes of differing size above its cut-off.</source>
      <translation>El ajuste por verosimilitud necesita cinco lagos de distinto tamaño por encima de su valor de corte.</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>There is no law of lake sizes: {reason}.</source>
      <translation>No hay ley de tamaños de los lagos: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>There is no law of inlets: {reason}.</source>
      <translation>No hay ley de entradas: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/drainage/walks.py" />
      <source>Directions must be a grid of the whole numbers 0 to 8, or 255.</source>
      <translation>Las direcciones deben ser una cuadrícula de números enteros de 0 a 8, o 255.</translation>
    </message>
    <message>
      <location filename="../core/drainage/walks.py" />
      <source>The directions form a loop, so some water never leaves.</source>
      <translation>Las direcciones forman un bucle, así que parte del agua nunca sale.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>The heights or the uplift are too large. Check the nodata value.</source>
      <translation>Las alturas o el levantamiento son demasiado grandes. Compruebe el valor sin datos.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} must be from {least:g} to {most:g}, not {value:g}.</source>
      <translation>{name} debe ser un valor entre {least:g} y {most:g}, no {value:g}.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} must be a whole number, {least} or more, not {value}.</source>
      <translation>{name} debe ser un número entero igual o mayor que {least}, no {value}.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} must have the same shape as the DEM.</source>
      <translation>{name} debe tener las mismas dimensiones que el MDE.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} is nodata on {count} cells that have a height. Fill them first.</source>
      <translation>{name} no tiene datos en {count} celdas que tienen altura. Rellénelas primero.</translation>
    </message>
    <message>
      <location filename="../core/erosion/coefficients.py" />
      <source>In {count} rows the cells are so narrow that rates were held at their stable limit. Reproject the raster to avoid this.</source>
      <translation>En {count} filas las celdas son tan estrechas que las tasas se mantuvieron en su límite de estabilidad. Reproyecte el ráster para evitarlo.</translation>
    </message>
    <message>
      <location filename="../core/erosion/coefficients.py" />
      <source>{name} of {value:g} would be unstable. With these cells and relative erodibilities it must be from 0 to {most:g}.</source>
      <translation>{name} con valor {value:g} sería inestable. Con estas celdas y erodibilidades relativas debe estar entre 0 y {most:g}.</translation>
    </message>
    <message>
      <location filename="../core/erosion/history.py" />
      <source>D is empty where the surface is level, or too small to measure.</source>
      <translation>D queda vacía cuando la superficie es llana o demasiado pequeña para medirla.</translation>
    </message>
    <message>
      <location filename="../core/erosion/landscape.py" />
      <source>No cell has eight valid neighbours, so nothing can erode. Use a larger area.</source>
      <translation>Ninguna celda tiene ocho vecinas válidas, así que nada puede erosionarse. Use un área mayor.</translation>
    </message>
    <message>
      <location filename="../core/erosion/notation.py" />
      <source>Each stratum needs a factor, as in: base=800 top=900 factor=0.2</source>
      <translation>Cada estrato necesita un factor, como en: base=800 top=900 factor=0.2</translation>
    </message>
    <message>
      <location filename="../core/erosion/notation.py" />
      <source>{value} could mean two numbers. Write {whole} or {decimal}.</source>
      <translation>{value} podría significar dos números. Escriba {whole} o {decimal}.</translation>
    </message>
    <message>
      <location filename="../core/erosion/notation.py" />
      <source>“{line}” could not be read. Use the names {names}, each at most once in a row, and numbers without units or thousands marks, as in: {example}</source>
      <translation>No se pudo leer «{line}». Use los nombres {names}, cada uno una vez como máximo por fila, y números sin unidades ni separadores de miles, como en: {example}</translation>
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The number of table intervals</source>
      <translation>El número de intervalos de la tabla</translation>
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The number of snapshots</source>
      <translation>El número de instantáneas</translation>
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The number of storms</source>
      <translation>El número de tormentas</translation>
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>An offset for the strata is given, but there are no strata.</source>
      <translation>Se indicó un desplazamiento de los estratos, pero no hay estratos.</translation>
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The uplift pattern has no effect, because the uplift is 0.</source>
      <translation>El patrón de levantamiento no tiene efecto, porque el levantamiento es 0.</translation>
    </message>
    <message>
      <location filename="../core/erosion/rain.py" />
      <source>The rain raster is zero on every cell, so no storm can fall.</source>
      <translation>El ráster de lluvia es cero en todas las celdas, así que no puede caer ninguna tormenta.</translation>
    </message>
    <message>
      <location filename="../core/erosion/schedule.py" />
      <source>The length of a phase</source>
      <translation>La duración de una fase</translation>
    </message>
    <message>
      <location filename="../core/erosion/schedule.py" />
      <source>The number of cycles</source>
      <translation>El número de ciclos</translation>
    </message>
    <message>
      <location filename="../core/erosion/schedule.py" />
      <source>A phase would have no storms. Use more storms or fewer phases.</source>
      <translation>Una fase no tendría tormentas. Use más tormentas o menos fases.</translation>
    </message>
    <message>
      <location filename="../core/erosion/strata.py" />
      <source>The factor of a stratum</source>
      <translation>El factor de un estrato</translation>
    </message>
    <message>
      <location filename="../core/erosion/strata.py" />
      <source>The stratum from {base:g} to {top:g} overlaps another, or its top is not above its base.</source>
      <translation>El estrato de {base:g} a {top:g} se solapa con otro, o su techo no está por encima de su base.</translation>
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>{name} must be zero or more, not {value}.</source>
      <translation>{name} debe ser cero o más, no {value}.</translation>
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>{name} must be more than zero, not {value}.</source>
      <translation>{name} debe ser mayor que cero, no {value}.</translation>
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>{name} must be one of {choices}, not {value}.</source>
      <translation>{name} debe ser uno de los valores {choices}, no {value}.</translation>
    </message>
    <message>
      <location filename="../core/geometry/masks.py" />
      <source>A mask must be a two-dimensional array of real numbers.</source>
      <translation>Una máscara debe ser una matriz bidimensional de números reales.</translation>
    </message>
    <message>
      <location filename="../core/geometry/masks.py" />
      <source>Every cell is zero or nodata, so there is no shape. Check the band.</source>
      <translation>Todas las celdas son cero o sin datos, así que no hay ninguna forma. Compruebe la banda.</translation>
    </message>
    <message>
      <location filename="../core/geometry/masks.py" />
      <source>The raster holds several values. Its {count} cells of 0 were taken as outside.</source>
      <translation>El ráster contiene varios valores. Sus {count} celdas con valor 0 se tomaron como exteriores.</translation>
    </message>
    <message>
      <location filename="../core/geometry/tiled_regions.py" />
      <source>There are too many lakes to number. Set a minimum area.</source>
      <translation>Hay demasiados lagos para numerarlos. Fije un área mínima.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>The grid must give one cell size, or one for each row.</source>
      <translation>La cuadrícula debe dar un solo tamaño de celda, o uno por fila.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Heights must be a two-dimensional array of real numbers.</source>
      <translation>Las alturas deben ser una matriz bidimensional de números reales.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>A grid in memory may have at most 2,147,483,647 cells.</source>
      <translation>Una malla en memoria puede tener como máximo 2 147 483 647 celdas.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Every cell is nodata. Check the band and the nodata value.</source>
      <translation>Ninguna celda tiene datos. Compruebe la banda y el valor sin datos.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Every cell has the same height, so there is no relief to measure. Check the band.</source>
      <translation>Todas las celdas tienen la misma altura, así que no hay relieve que medir. Compruebe la banda.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Cell sizes must be finite and more than zero.</source>
      <translation>Los tamaños de celda deben ser finitos y mayores que cero.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Cell sizes differ from their mean by up to {percent:.0f}%, and this method uses the mean, so its distances are approximate. Use a narrower band of latitude, or reproject the raster.</source>
      <translation>Los tamaños de celda difieren de su media hasta un {percent:.0f}%, y este método usa la media, así que sus distancias son aproximadas. Use una franja de latitud más estrecha o reproyecte el ráster.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>There are too few cells for any answer: the test needs at least {least}.</source>
      <translation>Hay muy pocas celdas para responder: la prueba necesita al menos {least}.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>No answer on hollows or valleys: there are next to no closed depressions, as after filling or breaching, and that alone would pass for the work of rivers. Use the raw DEM.</source>
      <translation>Sin respuesta sobre hondonadas ni valles: casi no hay depresiones cerradas, como tras rellenarlas o abrirlas, y eso bastaría para pasar por obra de los ríos. Use el MDE bruto.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>No answer on hollows or valleys: many hollows have level floors, as when a DEM was filled and then resampled, and that alone would pass for the work of rivers. Use the raw DEM.</source>
      <translation>Sin respuesta sobre hondonadas ni valles: muchas hondonadas tienen el fondo llano, como cuando un MDE se rellenó y luego se remuestreó, y eso solo pasaría por obra de los ríos. Use el MDE original.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>No answer on hollows: it needs {least} tiles of {side} × {side} cells with no nodata or water.</source>
      <translation>Sin respuesta sobre las hondonadas: hacen falta {least} teselas de {side} × {side} celdas sin nodata ni agua.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>No answer on valleys: it needs {least} cells, and streams of several sizes outside lakes.</source>
      <translation>Sin respuesta sobre los valles: hacen falta {least} celdas, y cauces de varios tamaños fuera de los lagos.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>The test needs at least {least} twins.</source>
      <translation>La prueba necesita al menos {least} gemelos.</translation>
    </message>
    <message>
      <location filename="../core/landscape/sample.py" />
      <source>The DEM was tested tile by tile, so valleys were tested in windows of about {columns} × {rows} cells. Graded: {graded} of {count}. Each window's first row and column, counted within any extent or zone, and its excess: {windows}. The answer on valleys, and both answers on coarser cells, are from the window with the median excess, or the lower of the middle two: {middle}.</source>
      <translation>El MDE se probó tesela a tesela, así que los valles se probaron en ventanas de unas {columns} × {rows} celdas. Regularizadas: {graded} de {count}. Primera fila y columna de cada ventana, contadas dentro de la extensión o zona si la hay, y su exceso: {windows}. La respuesta sobre los valles, y las dos respuestas en celdas mayores, son de la ventana con el exceso mediano, o el menor de los dos centrales: {middle}.</translation>
    </message>
    <message>
      <location filename="../core/networks/assembly.py" />
      <source>The links form a loop, so some water never leaves.</source>
      <translation>Los tramos forman un bucle, así que parte del agua nunca sale.</translation>
    </message>
    <message>
      <location filename="../core/networks/coding.py" />
      <source>That is not the code of one basin: its inflows and nodes do not match.</source>
      <translation>Ese no es el código de una sola cuenca: sus entradas y sus nodos no concuerdan.</translation>
    </message>
    <message>
      <location filename="../core/networks/counts.py" />
      <source>there are too few cases, or too few kinds of case, for a test</source>
      <translation>hay demasiado pocos casos, o tipos de caso, para una prueba</translation>
    </message>
    <message>
      <location filename="../core/networks/counts.py" />
      <source>some expected counts are under 5, so the p-value is unreliable</source>
      <translation>algunos conteos esperados son menores que 5, así que el valor p no es fiable</translation>
    </message>
    <message>
      <location filename="../core/networks/extraction.py" />
      <source>The threshold</source>
      <translation>El umbral</translation>
    </message>
    <message>
      <location filename="../core/networks/extraction.py" />
      <source>No cell has that many cells upslope: the most is {most}. Lower the threshold.</source>
      <translation>Ninguna celda tiene tantas celdas aguas arriba: el máximo es {most}. Baje el umbral.</translation>
    </message>
    <message>
      <location filename="../core/networks/mapped.py" />
      <source>There are no lines of any length, or their coordinates are not finite.</source>
      <translation>No hay líneas con longitud, o sus coordenadas no son finitas.</translation>
    </message>
    <message>
      <location filename="../core/networks/mapped.py" />
      <source>Every line lies within a lake. Check that the lakes are not basins.</source>
      <translation>Todas las líneas están dentro de un lago. Compruebe que los lagos no sean cuencas.</translation>
    </message>
    <message>
      <location filename="../core/networks/mapped.py" />
      <source>The lines form only closed loops, with no source or outlet.</source>
      <translation>Las líneas solo forman bucles cerrados, sin naciente ni punto de salida.</translation>
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>Horton's ratios need streams of at least two orders.</source>
      <translation>Las razones de Horton necesitan cauces de al menos dos órdenes.</translation>
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>Drainage areas are missing, so the measures that need them are empty. Give an area field, or a catchment polygon for each link.</source>
      <translation>Faltan las áreas drenadas, así que las medidas que las necesitan quedan vacías. Indique un campo de área o un polígono de captación para cada tramo.</translation>
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>The gamma fit needs five interior links, not all of one length.</source>
      <translation>El ajuste gamma necesita cinco tramos interiores, no todos de la misma longitud.</translation>
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>A Horton ratio is 1 or less, so the dimensions that use it are empty.</source>
      <translation>Una razón de Horton es 1 o menos, así que las dimensiones que la usan quedan vacías.</translation>
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>There is no Hack exponent: {reason}.</source>
      <translation>No hay exponente de Hack: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/networks/orientation.py" />
      <source>An outlet lies between two junctions, so the river below it would have to run backwards. Move it to the mouth, or select only the lines above it.</source>
      <translation>Un punto de salida está entre dos confluencias, por lo que el río aguas abajo tendría que fluir al revés. Muévalo a la desembocadura o seleccione solo las líneas aguas arriba.</translation>
    </message>
    <message>
      <location filename="../core/networks/orientation.py" />
      <source>An outlet is {gap:.4g} from the nearest river. Move it, or check its CRS.</source>
      <translation>Un punto de salida está a {gap:.4g} del río más cercano. Muévalo o compruebe su SRC.</translation>
    </message>
    <message>
      <location filename="../core/networks/topology.py" />
      <source>The network has no links.</source>
      <translation>La red no tiene tramos.</translation>
    </message>
    <message>
      <location filename="../core/networks/topology.py" />
      <source>The string length must be from 1 to {most}.</source>
      <translation>La longitud de las cadenas debe estar entre 1 y {most}.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The relief</source>
      <translation>El relieve</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The model does not fit this DEM: at some lags or bearings their roughness differs by a factor of {factor:.3g}, which changes lakes and rivers by itself. The landscape test (landscapetest) needs no model to fit.</source>
      <translation>El modelo no se ajusta a este MDE: a ciertas distancias o rumbos sus rugosidades difieren en un factor de {factor:.3g}, lo que ya cambia lagos y ríos. La prueba de paisaje (landscapetest) no necesita ajustar ningún modelo.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The test needs at least two realisations.</source>
      <translation>La prueba necesita al menos dos realizaciones.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>With fewer than 19 realisations, no result can be significant at 5%.</source>
      <translation>Con menos de 19 realizaciones, ningún resultado puede ser significativo al 5%.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The multifractal model rejects a true null about one time in ten at the 5% level.</source>
      <translation>El modelo multifractal rechaza una hipótesis nula cierta aproximadamente una de cada diez veces al nivel del 5 %.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The test needs at least {least} rows and columns.</source>
      <translation>La prueba necesita al menos {least} filas y columnas.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/models.py" />
      <source>The DEM is smoother or rougher than any surface of this model, so H was held at {value}.</source>
      <translation>El MDE es más suave o más rugoso que cualquier superficie de este modelo, así que H se fijó en {value}.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/models.py" />
      <source>No two neighbouring cells differ in height, so there is nothing to test.</source>
      <translation>No hay dos celdas vecinas de distinta altura, así que no hay nada que contrastar.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/models.py" />
      <source>H cannot be fitted: {reason}. Use a larger DEM.</source>
      <translation>No se puede ajustar H: {reason}. Use un MDE mayor.</translation>
    </message>
    <message>
      <location filename="../core/percolation/delineation.py" />
      <source>{count} outlets have another upstream, whose basin was taken out of theirs: up to {percent:.0f}% of the area. For whole basins, use the watershed algorithm.</source>
      <translation>{count} salidas tienen otra aguas arriba, cuya cuenca se quitó de la suya: hasta el {percent:.0f} % del área. Para cuencas enteras, use el algoritmo watershed.</translation>
    </message>
    <message>
      <location filename="../core/percolation/delineation.py" />
      <source>An outlet is {gap:.4g} m from the nearest stream, and the snapping distance is {distance:.4g} m. Move it, raise that distance, or lower the threshold.</source>
      <translation>Un punto de salida está a {gap:.4g} m del cauce más cercano, y la distancia de autoensamblado es {distance:.4g} m. Muévalo, aumente esa distancia o baje el umbral.</translation>
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>Nothing grew: the starting cells are shut in, or the limit is too low.</source>
      <translation>No creció nada: las celdas iniciales están encerradas o el límite es demasiado bajo.</translation>
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>The number of cells</source>
      <translation>El número de celdas</translation>
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>The substrate must have the shape of the lattice.</source>
      <translation>El sustrato debe tener las dimensiones de la retícula.</translation>
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>A starting point lies outside the lattice, or on nodata.</source>
      <translation>Un punto inicial está fuera de la retícula o en una celda sin datos.</translation>
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>The starting cells are all nodata. Choose another edge, or give points.</source>
      <translation>Ninguna celda inicial tiene datos. Elija otro borde o indique puntos.</translation>
    </message>
    <message>
      <location filename="../core/powerlaw.py" />
      <source>all the points have the same size, so they give no slope</source>
      <translation>todos los puntos tienen el mismo tamaño, así que no dan ninguna pendiente</translation>
    </message>
    <message>
      <location filename="../core/powerlaw.py" />
      <source>a fit needs at least {needed} points, and there are {count}</source>
      <translation>un ajuste necesita al menos {needed} puntos, y hay {count}</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>Outside the possible range of {low:g} to {high:g}: {values}. {cause}</source>
      <translation>Fuera del intervalo posible de {low:g} a {high:g}: {values}. {cause}</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>The surface is not fractal at these scales: it is smooth, tilted, periodic or noisy.</source>
      <translation>La superficie no es fractal a estas escalas: es lisa, inclinada, periódica o ruidosa.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>Horton's laws do not hold here. Usually the highest streams are few, or cut short by the edge or by lakes.</source>
      <translation>Las leyes de Horton no se cumplen aquí. Lo habitual es que los cauces de mayor orden sean pocos, o estén cortados por el borde o por lagos.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>The sub-basins are too few or too alike in size, or their areas are wrong.</source>
      <translation>Las subcuencas son demasiado pocas o de tamaños demasiado parecidos, o sus áreas son erróneas.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>The lakes are too few or too alike in size, or their shape changes with size.</source>
      <translation>Los lagos son demasiado pocos o de tamaños demasiado parecidos, o su forma cambia con el tamaño.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>No cascade has such moments. The DEM may be too small, or nearly monofractal.</source>
      <translation>Ninguna cascada tiene tales momentos. Puede que el MDE sea demasiado pequeño, o casi monofractal.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>A few extreme cells dominate the moments. Look for spikes.</source>
      <translation>Unas pocas celdas extremas dominan los momentos. Busque picos anómalos.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>The set has no one dimension over these boxes. Narrow their range.</source>
      <translation>El conjunto no tiene una dimensión única en estas cajas. Estreche su intervalo.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>a worker has another version of the package</source>
      <translation>un nodo de trabajo tiene otra versión del paquete</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>No Dask scheduler answered at {address} ({cause}). Check the address, or leave it empty to use this computer.</source>
      <translation>Ningún planificador de Dask respondió en {address} ({cause}). Compruebe la dirección o déjela vacía para usar este equipo.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>The cluster has had no worker for a minute. Start one.</source>
      <translation>El clúster lleva un minuto sin nodos de trabajo. Inicie uno.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>The cluster failed ({cause}). Check that its scheduler is still running. It and the workers need this version of the fractal_terrain package, and enough memory.</source>
      <translation>El clúster falló ({cause}). Compruebe que su planificador sigue en marcha. Este y los nodos de trabajo necesitan esta versión del paquete fractal_terrain y memoria suficiente.</translation>
    </message>
    <message>
      <location filename="../core/runtime/memory.py" />
      <source>This job needs about {needed:.3g} GB of memory for {columns} × {rows} cells, and {free:.3g} GB is free. About {fit_columns} × {fit_rows} cells would fit: use a smaller area or larger cells.</source>
      <translation>Esta tarea necesita unos {needed:.3g} GB de memoria para {columns} × {rows} celdas, y hay {free:.3g} GB libres. Cabrían unas {fit_columns} × {fit_rows} celdas: use un área menor o celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../core/runtime/memory.py" />
      <source>FRACTAL_TERRAIN_MEMORY_GB must be a number.</source>
      <translation>FRACTAL_TERRAIN_MEMORY_GB debe ser un número.</translation>
    </message>
    <message>
      <location filename="../core/runtime/parallel.py" />
      <source>FRACTAL_TERRAIN_THREADS must be a whole number.</source>
      <translation>FRACTAL_TERRAIN_THREADS debe ser un número entero.</translation>
    </message>
    <message>
      <location filename="../core/runtime/seeds.py" />
      <source>The seed must be a whole number, zero or more.</source>
      <translation>La semilla debe ser un número entero igual o mayor que cero.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>A sheet stays on disk, and does not support {what}. Slice it to get an array.</source>
      <translation>Una malla en disco no admite {what}. Tome un corte de ella para obtener un arreglo.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>Sheets of different shapes cannot be combined.</source>
      <translation>No se pueden combinar mallas en disco de formas distintas.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>this kind of index</source>
      <translation>este tipo de índice</translation>
    </message>
    <message>
      <location filename="../core/runtime/tiles.py" />
      <source>The scratch files in {folder} could not be written ({cause}).</source>
      <translation>No se pudieron escribir los archivos de trabajo en {folder} ({cause}).</translation>
    </message>
    <message>
      <location filename="../core/runtime/tiles.py" />
      <source>The cluster's workers cannot see {folder}. Put the temporary folder on storage that they all share, under one path.</source>
      <translation>Los nodos del clúster no ven {folder}. Ponga la carpeta temporal en un almacenamiento que todos compartan, con la misma ruta.</translation>
    </message>
    <message>
      <location filename="../core/runtime/tiles.py" />
      <source>Working tile by tile needs about {needed:,.1f} GB in {folder}, and {free:,.1f} GB is free there. Make room, or choose another temporary folder.</source>
      <translation>Trabajar tesela a tesela necesita unos {needed:,.1f} GB en {folder}, donde hay {free:,.1f} GB libres. Libere espacio o elija otra carpeta temporal.</translation>
    </message>
    <message>
      <location filename="../core/runtime/tiles.py" />
      <source>A tile must have at least two rows.</source>
      <translation>Una tesela debe tener al menos dos filas.</translation>
    </message>
    <message>
      <location filename="../core/runtime/tiles.py" />
      <source>Sheets can be used only within the with block of their Tiles.</source>
      <translation>Un Sheet solo puede usarse dentro del bloque with de su Tiles.</translation>
    </message>
    <message>
      <location filename="../core/runtime/versions.py" />
      <source>version {version} is too old: it must be {least} or later</source>
      <translation>la versión {version} es demasiado antigua: debe ser {least} o posterior</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>There is no dimension: {reason}. Widen the range of boxes.</source>
      <translation>No hay dimensión: {reason}. Amplíe el rango de cajas.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The set at {level:g} is empty. Choose a threshold within the heights.</source>
      <translation>El conjunto en {level:g} está vacío. Elija un umbral dentro del rango de alturas.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The fitted boxes span less than a factor of five, so D is rough.</source>
      <translation>Las cajas ajustadas abarcan menos de un factor de cinco, así que D es imprecisa.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The allowance for the shape's edge is at its limit, so D is doubtful.</source>
      <translation>La corrección por el borde de la forma está en su límite, así que D es dudoso.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The slope changes with box size, so D depends on the range. Quote both.</source>
      <translation>La pendiente cambia con el tamaño de caja, así que D depende del rango. Indique ambos.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The shape has few bends, so boxes smaller than they are had to be used. These draw D towards 1 for a line and 2 for an area.</source>
      <translation>La forma tiene pocos recodos, así que hubo que usar cajas menores que ellos. Estas acercan D a 1 para una línea y a 2 para un área.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The smallest box must be smaller than the largest.</source>
      <translation>La caja mínima debe ser menor que la máxima.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>No box smaller than {size:.4g} m can be counted here.</source>
      <translation>Aquí no se puede contar ninguna caja menor de {size:.4g} m.</translation>
    </message>
    <message>
      <location filename="../core/scaling/covers.py" />
      <source>A line must be an array of finite (x, y) pairs.</source>
      <translation>Una línea debe ser una matriz de pares (x, y) finitos.</translation>
    </message>
    <message>
      <location filename="../core/scaling/covers.py" />
      <source>The shape has no length, so it has no dimension to measure.</source>
      <translation>La forma no tiene longitud, así que no tiene dimensión que medir.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The step must be from one cell to the width of the window.</source>
      <translation>El paso debe estar entre una celda y la anchura de la ventana.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>No window holds enough valid cells, or enough relief for its rounded heights.</source>
      <translation>Ninguna ventana tiene bastantes celdas válidas, o bastante relieve para sus alturas redondeadas.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>{count} cells have no D: their window is mostly nodata, level, or too coarsely rounded.</source>
      <translation>{count} celdas no tienen D: su ventana es sobre todo nodata, llana o redondeada en exceso.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>{count} cells have a D outside the possible 2 to 3, by chance or on smooth slopes.</source>
      <translation>{count} celdas tienen un D fuera del intervalo posible de 2 a 3, por azar o en laderas lisas.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The window must be at least {least} cells wide and fit in the DEM, which has {columns} × {rows} cells.</source>
      <translation>La ventana debe tener al menos {least} celdas de ancho y caber en el MDE, que tiene {columns} × {rows} celdas.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The lag for relief must be from {shortest:.6g} to {longest:.6g} m.</source>
      <translation>La separación para el relieve debe estar entre {shortest:.6g} y {longest:.6g} m.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>H goes from {fine:.2f} at the finest scale fitted to {coarse:.2f} at the coarsest, so the exponents depend on the range of scales. Quote the range with them.</source>
      <translation>H va de {fine:.2f} en la escala ajustada más fina a {coarse:.2f} en la más gruesa, así que los exponentes dependen del rango de escalas. Indique el rango junto a ellos.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>There is no verdict: {percent:.0f}% of the cells are level water, filled sinks or undeclared nodata, which make any surface look multifractal.</source>
      <translation>No hay veredicto: el {percent:.0f} % de las celdas son agua llana, depresiones rellenadas o nodata no declarado, que hacen parecer multifractal cualquier superficie.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>There is no verdict: the DEM is smooth over {cells:g} cells, which makes any surface look multifractal in boxes under {size:.4g} cells. Too few larger ones fit, so α and C1 are unreliable too.</source>
      <translation>No hay veredicto: el MDE es liso en {cells:g} celdas, lo que hace parecer multifractal cualquier superficie en cajas de menos de {size:.4g} celdas. Caben muy pocas mayores, así que α y C1 tampoco son fiables.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>The outer scale</source>
      <translation>La escala externa</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>The resolution must be one cell or more.</source>
      <translation>La resolución debe ser de una celda o más.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>Pooling needs one or more results made with the same options.</source>
      <translation>Para agrupar se necesitan uno o más resultados obtenidos con las mismas opciones.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>Too few valid cells are neighbours. Fill the gaps in the DEM first.</source>
      <translation>Hay demasiado pocas celdas válidas vecinas entre sí. Rellene primero los huecos del MDE.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>α is held at 2, the most for a cascade. The best fit is {alpha:.2f}.</source>
      <translation>α se fija en 2, el máximo para una cascada. El mejor ajuste es {alpha:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>C1 is no more than a fractional Brownian surface shows, so α means nothing, and there are no double trace moments, outer scale or sampling order.</source>
      <translation>C1 no supera lo que muestra una superficie browniana fraccionaria, así que α carece de significado y no hay momentos de doble traza, escala externa ni orden de muestreo.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>The range of scales must hold at least three of the box sizes, which double from {smallest:.6g} to {largest:.6g}. Widen it.</source>
      <translation>El rango de escalas debe contener al menos tres de los tamaños de caja, que se van duplicando de {smallest:.6g} a {largest:.6g}. Amplíelo.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The DEM was measured tile by tile. Lags from {lag:.4g} m up use one in {stride} of its rows and columns, and shorter ones use every pair.</source>
      <translation>El MDE se midió tesela a tesela. Las distancias desde {lag:.4g} m usan una de cada {stride} filas y columnas, y las menores todos los pares.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The variogram is bent, so no one D describes this surface: it is {short:.2f} at lags under {lag:.4g} m, and {long:.2f} beyond. Quote the lags with D.</source>
      <translation>El variograma está curvado, así que ningún D único describe esta superficie: es {short:.2f} a distancias menores de {lag:.4g} m, y {long:.2f} más allá. Cite las distancias junto con D.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The lag for relief</source>
      <translation>La separación para el relieve</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>short-range D</source>
      <translation>D a corta distancia</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>long-range D</source>
      <translation>D a larga distancia</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>Removing the tilt also removes the terrain's own longest waves, so D reads a few hundredths high. The interval allows for that.</source>
      <translation>Quitar la inclinación quita también las ondas más largas del terreno, así que D sale unas centésimas alto. El intervalo lo tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>Short- and long-range D need three bins on each side of the break.</source>
      <translation>Las D de corto y largo alcance necesitan tres clases a cada lado de la ruptura.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>An interval needs at least {least} simulations; 0 turns it off.</source>
      <translation>Un intervalo necesita al menos {least} simulaciones; 0 lo desactiva.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>D cannot be measured: {reason}. Use a larger area or a wider range of lags.</source>
      <translation>No se puede medir D: {reason}. Use un área mayor o un rango de separaciones más amplio.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>Heights are rounded to steps of {step:.3g} m, which makes D read high: at lags under {lag:.4g} m, over 5% of the variance is rounding. Raise the shortest lag.</source>
      <translation>Las alturas están redondeadas a pasos de {step:.3g} m, lo que sobrestima D: a distancias menores de {lag:.4g} m, más del 5% de la varianza se debe al redondeo. Aumente la distancia mínima.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>There is no relief at a lag of {lag:.6g} m: it is outside the lags measured.</source>
      <translation>No hay relieve a una separación de {lag:.6g} m: queda fuera de las separaciones medidas.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The number of bins</source>
      <translation>El número de clases</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The surface is a plane, so there is no roughness to measure.</source>
      <translation>La superficie es un plano, así que no hay rugosidad que medir.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>There is no β: the heights have so few levels that rounding may corrupt nearly all of the spectrum. Give the shortest wavelength to fit it all the same.</source>
      <translation>No hay β: las alturas tienen tan pocos niveles que el redondeo puede alterar casi todo el espectro. Indique la longitud de onda mínima para ajustarlo de todos modos.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>On so rough a surface, nodata makes β too high. Use a full rectangle.</source>
      <translation>En una superficie tan rugosa, las celdas sin datos hacen que β sea demasiado alto. Use un rectángulo completo.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The fit includes waves that the rounding of the heights may corrupt.</source>
      <translation>El ajuste incluye ondas que el redondeo de las alturas puede alterar.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The valid area is too small: it must be at least {least} cells across.</source>
      <translation>El área válida es demasiado pequeña: debe tener al menos {least} celdas de lado a lado.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>β cannot be measured: {reason}. Use a larger area or a wider range of wavelengths, which are ground distances.</source>
      <translation>No se puede medir β: {reason}. Use un área mayor o un rango más amplio de longitudes de onda, que son distancias sobre el terreno.</translation>
    </message>
    <message>
      <location filename="../core/scaling/tilt.py" />
      <source>The DEM is tilted by {percent:.2g}%, which lowers D. Without that, D is about {dimension:.2f}. Switch on detrending if the tilt is no part of the roughness.</source>
      <translation>El MDE está inclinado un {percent:.2g} %, lo que rebaja D. Sin eso, D es de aproximadamente {dimension:.2f}. Quite la inclinación si no forma parte de la rugosidad.</translation>
    </message>
    <message>
      <location filename="../core/scaling/traces.py" />
      <source>The flux is zero in {percent:.0f}% of the cells. Flat water or coarsely rounded heights make C1 too high and α too low: mask the water, or use larger cells.</source>
      <translation>El flujo es cero en el {percent:.0f}% de las celdas. Las superficies de agua planas o las alturas muy redondeadas hacen que C1 sea demasiado alto y α demasiado bajo: enmascare el agua o use celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../core/scaling/variogram.py" />
      <source>The shortest lag</source>
      <translation>La separación mínima</translation>
    </message>
    <message>
      <location filename="../core/scaling/variogram.py" />
      <source>There are no lags from {shortest:.6g} to {longest:.6g} m on {columns} × {rows} cells of {dx:.6g} × {dy:.6g} m. Use a larger area or widen the range of lags, which are ground distances, not counts of cells.</source>
      <translation>No hay separaciones de {shortest:.6g} a {longest:.6g} m en {columns} × {rows} celdas de {dx:.6g} × {dy:.6g} m. Use un área mayor o amplíe el rango de separaciones, que son distancias sobre el terreno, no números de celdas.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells differ from a neighbour by over 500 m, far more than elsewhere. If they are nodata that resampling has smeared, declare it in the source and resample again.</source>
      <translation>{count} celdas difieren de una vecina en más de 500 m, mucho más que en el resto. Si son nodata que el remuestreo ha emborronado, declárelo en el origen y remuestree de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells hold {values}, far from the heights round them, or were mixed with that by resampling. They were taken as nodata.</source>
      <translation>{count} celdas valen {values}, lejos de las alturas que las rodean, o se mezclaron con ese valor al remuestrear. Se tomaron como sin datos.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells are a collar of {values} round the data, as clipping or reprojecting leaves. They were taken as nodata.</source>
      <translation>{count} celdas forman un marco de {values} alrededor de los datos, como deja un recorte o una reproyección. Se tomaron como sin datos.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells are a level sea or lake at the edge, at {values}.</source>
      <translation>{count} celdas son un mar o un lago llano en el borde, a {values}.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells lie in large level patches, such as lakes.</source>
      <translation>{count} celdas están en grandes zonas llanas, como lagos.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>A generator needs two or more segments, each shorter than the distance between its two ends.</source>
      <translation>Un generador necesita dos o más segmentos, cada uno más corto que la distancia entre los dos extremos del generador.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>Iterations must be a whole number, zero or more.</source>
      <translation>Las iteraciones deben ser un número entero igual o mayor que cero.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>An initiator has no area. Remove it or repair its geometry.</source>
      <translation>Un iniciador no tiene área. Elimínelo o repare su geometría.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>A polygon needs from 3 to {most} sides.</source>
      <translation>Un polígono necesita de 3 a {most} lados.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>{iterations} iterations would make about 10^{power:.1f} vertices, and there is room for {most:.0f}. Use at most {fitting}, or simplify the initiator.</source>
      <translation>{iterations} iteraciones crearían unos 10^{power:.1f} vértices, y hay espacio para {most:.0f}. Use como máximo {fitting} o simplifique el iniciador.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>The DEM must have the same rows and columns as the basins.</source>
      <translation>El MDE debe tener las mismas filas y columnas que las cuencas.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>Give outlet points or a DEM, not both.</source>
      <translation>Indique puntos de salida o un MDE, no ambos.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>The cells are not square on the ground, so the skeleton is stretched.</source>
      <translation>Las celdas no son cuadradas sobre el terreno, así que el esqueleto queda estirado.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins have no heights on their edge, and drain to their centre.</source>
      <translation>{count} cuencas no tienen alturas en su borde y drenan hacia su centro.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>Outlets must be an array of finite (x, y) pairs.</source>
      <translation>Los puntos de salida deben ser una matriz de pares (x, y) finitos.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins hold no outlet, and drain towards the nearest one.</source>
      <translation>{count} cuencas no contienen ningún punto de salida y drenan hacia el más cercano.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins hold several outlets, and drain to the topmost.</source>
      <translation>{count} cuencas contienen varios puntos de salida y drenan hacia el situado más arriba en el mapa.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins are in separate parts, and each large part has its own tree. If the parts should join, use smaller cells.</source>
      <translation>{count} cuencas tienen partes separadas, y cada parte grande tiene su propio árbol. Si las partes deben unirse, use celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} small detached parts drain to the nearest channel of their basin.</source>
      <translation>{count} partes pequeñas aisladas drenan hacia el cauce más cercano de su cuenca.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/morphology.py" />
      <source>A structuring element needs an odd number of rows and of columns, all 0 or 1, with 1 at the centre and in at least one other cell, such as 010 111 010.</source>
      <translation>Un elemento estructurante necesita un número impar de filas y de columnas, solo con 0 o 1, con un 1 en el centro y al menos en otra celda, como 010 111 010.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/outlets.py" />
      <source>The DEM has no height on the edge of any basin. Check that the layers overlap.</source>
      <translation>El MDE no tiene altura en el borde de ninguna cuenca. Compruebe que las capas se solapan.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The generator G must be a 2 × 2 matrix with a positive trace and determinant.</source>
      <translation>El generador G debe ser una matriz de 2 × 2 con traza y determinante positivos.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The sphero-scale</source>
      <translation>La esferoescala</translation>
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The unit ball needs a ratio of 1 or more, a bearing and an even number of lobes.</source>
      <translation>La bola unidad necesita una elongación de 1 o más, un acimut y un número par de lóbulos.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>The codimension</source>
      <translation>La codimensión</translation>
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>The codimension must be at most 2, the dimension of the plane.</source>
      <translation>La codimensión debe ser como máximo 2, la dimensión del plano.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>A cascade has from 0 to {most} levels.</source>
      <translation>Una cascada tiene de 0 a {most} niveles.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>The boost must lie between 1 and {most:.4g}, or the mean cannot be kept.</source>
      <translation>La amplificación debe estar entre 1 y {most:.4g}; de lo contrario, no se puede conservar la media.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>The number of faults</source>
      <translation>El número de fallas</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>The lag</source>
      <translation>La separación</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>Only the spectral method can make a periodic surface.</source>
      <translation>Solo el método espectral puede crear una superficie periódica.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>A grid needs at least one row and one column.</source>
      <translation>Una cuadrícula necesita al menos una fila y una columna.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>Only the spectral method can make an anisotropic surface.</source>
      <translation>Solo el método espectral puede crear una superficie anisótropa.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>H must lie between 0 and 1, not {value}.</source>
      <translation>H debe ser un valor entre 0 y 1, no {value}.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/levy.py" />
      <source>α must lie between {least} and 2, not {value}.</source>
      <translation>α debe ser un valor entre {least} y 2, no {value}.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/multifractal.py" />
      <source>The cascade died out and left no relief. Use a lower C1.</source>
      <translation>La cascada se extinguió y no dejó relieve. Use un C1 menor.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/multifractal.py" />
      <source>α must be more than 0 and at most 2, not {value}.</source>
      <translation>α debe ser mayor que 0 y como máximo 2, no {value}.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/multifractal.py" />
      <source>C1 must be at least 0 and below 2, not {value}.</source>
      <translation>C1 debe ser al menos 0 y menor que 2, no {value}.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/spectral.py" />
      <source>The spectrum is too steep to compute. Keep the trace of G near 2.</source>
      <translation>El espectro tiene demasiada pendiente para calcularlo. Mantenga la traza de G cerca de 2.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>No stream reaches order {order}: the highest is {highest}.</source>
      <translation>Ningún cauce alcanza el orden {order}: el mayor es {highest}.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>No outlet was given, so this is the DEM's largest basin.</source>
      <translation>No se dio ninguna salida, así que esta es la mayor cuenca del MDE.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>It is on the same cell as an earlier outlet.</source>
      <translation>Está en la misma celda que una salida anterior.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>Outlets must be pairs of a row and a column.</source>
      <translation>Las salidas deben ser pares de fila y columna.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>No cell is a channel. Lower the threshold.</source>
      <translation>Ninguna celda es cauce. Baje el umbral.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>No outlet could be placed. The first: {reason}</source>
      <translation>No se pudo situar ninguna salida. La primera: {reason}</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>It is in a closed depression, and moved {moved:.0f} m to its exit, which drains {gain:.3g} times as much. If that is a gorge and no lake, raise the minimum lake area.</source>
      <translation>Está en una depresión cerrada, y se movió {moved:.0f} m hasta su salida, que drena {gain:.3g} veces más. Si es una garganta y no un lago, aumente el área mínima de lago.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>No channel is within {distance:.4g} m of it. Move it, raise the snapping distance, or lower the channel threshold.</source>
      <translation>No hay ningún cauce a menos de {distance:.4g} m. Muévala, aumente la distancia de ajuste o baje el umbral de cauce.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>It moved {moved:.0f} m, but a channel {gap:.0f} m away drains {ratio:.3g} times as much. Check that it is on the right one.</source>
      <translation>Se movió {moved:.0f} m, pero un cauce a {gap:.0f} m drena {ratio:.3g} veces lo mismo. Compruebe que está en el correcto.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>It lies outside the DEM. Check its coordinates and CRS.</source>
      <translation>Está fuera del MDE. Revise sus coordenadas y su SRC.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>It is at a bridged void, where the river's course is a guess.</source>
      <translation>Está en un vacío rellenado, donde el curso del río es una suposición.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>It is on a lake or in a closed depression, and takes its whole catchment.</source>
      <translation>Está en un lago o en una depresión cerrada, y toma toda su cuenca.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>It lies off the DEM or on nodata, and was moved to the nearest channel.</source>
      <translation>Está fuera del MDE o en una celda sin datos, y se movió al cauce más cercano.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>It is not on a channel.</source>
      <translation>No está en un cauce.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>It lies on nodata.</source>
      <translation>Está en una celda sin datos.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>It may be cut short: {percent:.2g}% of its outline is at the DEM's edge or at nodata.</source>
      <translation>Puede estar cortada: el {percent:.2g} % de su contorno está en el borde del MDE o junto a celdas sin datos.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>Voids were bridged in {percent:.2g}% of it, so its heights there are a guess.</source>
      <translation>Se cubrieron vacíos en el {percent:.2g} % de ella, así que allí sus alturas son una estimación.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>Streams enter it from other basins, so it has no orders of its own.</source>
      <translation>Le entran cauces de otras cuencas, así que no tiene órdenes propios.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>It has under three orders of stream, too few for Horton's laws. Lower the threshold.</source>
      <translation>Tiene menos de tres órdenes de cauce, muy pocos para las leyes de Horton. Baje el umbral.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>Its highest order begins just above the outlet, which distorts Horton's ratios.</source>
      <translation>Su orden más alto empieza justo antes de la salida, lo que distorsiona las razones de Horton.</translation>
    </message>
    <message>
      <location filename="../provider/models/chasemodel.model3" />
      <source>Erodes a random surface with storms, and reports how its fractal dimension changes.</source>
      <translation>Erosiona una superficie aleatoria con tormentas e informa de cómo cambia su dimensión fractal.</translation>
    </message>
    <message>
      <location filename="../provider/models/gagnonmodel.model3" />
      <source>Makes a multifractal surface, and measures its parameters and spectrum back from the heights.</source>
      <translation>Crea una superficie multifractal y vuelve a medir sus parámetros y su espectro a partir de las alturas.</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Topology</source>
      <translation>Topología</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Laws</source>
      <translation>Leyes</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Twin</source>
      <translation>Gemelo</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Measures a DEM, makes a random twin with its H and relief, floods the twin as Goodchild did, and reports on its lakes and codes.</source>
      <translation>Mide un MDE, crea un gemelo aleatorio con su H y su relieve, inunda el gemelo como hizo Goodchild e informa sobre sus lagos y códigos.</translation>
    </message>
    <message>
      <location filename="../provider/models/sagarmodel.model3" />
      <source>Makes one of the paper's fractal basins, draws its skeleton channels, and measures their ratios and box dimension.</source>
      <translation>Crea una de las cuencas fractales del artículo, dibuja los cauces de su esqueleto y mide sus razones y su dimensión por conteo de cajas.</translation>
    </message>
    <message>
      <location filename="../provider/models/starkmodel.model3" />
      <source>Grows the network of the paper's Fig. 3, and measures its Horton ratios, Hack exponent and link lengths.</source>
      <translation>Hace crecer la red de la fig. 3 del artículo y mide sus razones de Horton, su exponente de Hack y las longitudes de sus tramos.</translation>
    </message>
  </context>
</TS>
