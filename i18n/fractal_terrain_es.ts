<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es">
  <!-- Machine-translated, and not checked by a native speaker. -->
  <context>
    <name>FractalTerrain</name>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lakes on a random surface matched to a DEM (Goodchild)</source>
      <translation>Lagos en una superficie aleatoria ajustada a un MDE (Goodchild)</translation>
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
      <source>Box-counting report</source>
      <translation>Informe del conteo de cajas</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Network codes</source>
      <translation>Códigos de red</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Erosion report</source>
      <translation>Informe de erosión</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lake size report</source>
      <translation>Informe de tamaños de los lagos</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Streams</source>
      <translation>Cauces</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Multifractal report</source>
      <translation>Informe multifractal</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Power spectrum report</source>
      <translation>Informe del espectro de potencia</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Network topology report</source>
      <translation>Informe de la topología de la red</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Random surface</source>
      <translation>Superficie aleatoria</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Models of the papers' experiments</source>
      <translation>Modelos de los experimentos de los artículos</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Network codes of the random surface</source>
      <translation>Códigos de la red de la superficie aleatoria</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lakes of the random surface</source>
      <translation>Lagos de la superficie aleatoria</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lake size report of the random surface</source>
      <translation>Informe del tamaño de los lagos de la superficie aleatoria</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Streams of the random surface</source>
      <translation>Cauces de la superficie aleatoria</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lakes of the DEM</source>
      <translation>Lagos del MDE</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Network topology report of the random surface</source>
      <translation>Informe de la topología de la red de la superficie aleatoria</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>The random surface, and not the DEM</source>
      <translation>La superficie aleatoria, y no el MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Compile the main tools now</source>
      <translation>Compilar ahora las herramientas principales</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>It takes a few minutes, and spares their first runs. For servers and containers.</source>
      <translation>Tarda unos minutos y aligera su primera ejecución. Para servidores y contenedores.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>QGIS's GDAL does not work from Python ({cause}). Remove any NumPy that pip has put in front of QGIS's own, or install QGIS again.</source>
      <translation>El GDAL de QGIS no funciona desde Python ({cause}). Elimine cualquier NumPy que pip haya antepuesto al de QGIS, o reinstale QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>The main tools are compiled.</source>
      <translation>Las herramientas principales están compiladas.</translation>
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
      <source>Restart QGIS, which still has the old version in memory.</source>
      <translation>Reinicie QGIS, que aún tiene la versión antigua en memoria.</translation>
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
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Condition a DEM for flow</source>
      <translation>Acondicionar un MDE para el flujo</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>breach, carve, burn streams, culvert, road, embankment, sink, pit, hydrological conditioning, hydro-enforce, DEM</source>
      <translation>brecha, excavar, quemado de cauces, alcantarilla, carretera, terraplén, sumidero, hoyo, acondicionamiento hidrológico, corrección hidrológica, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Bridge voids</source>
      <translation>Rellenar los huecos</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Interpolates across nodata inside the DEM, and thin gaps across it, which would otherwise swallow rivers.</source>
      <translation>Interpola en las celdas sin datos del interior del MDE y en las franjas finas sin datos que lo cruzan, que de otro modo absorberían los ríos.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Conditioned DEM</source>
      <translation>MDE acondicionado</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>In the DEM's own unit, with nodata at the sinks that were kept.</source>
      <translation>En la unidad del MDE, con celdas sin datos en los sumideros conservados.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Number of cuts</source>
      <translation>Número de cortes</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Depth of the deepest cut</source>
      <translation>Profundidad del corte más profundo</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Volume removed</source>
      <translation>Volumen excavado</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Closed depressions before</source>
      <translation>Depresiones cerradas antes</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Closed depressions after</source>
      <translation>Depresiones cerradas después</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Nothing was cut. Give the longest breach, or culverts, mapped rivers or sinks.</source>
      <translation>No se cortó nada. Indique la longitud máxima de brecha, o alcantarillas, ríos cartografiados o sumideros.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>The sinks are nodata in the conditioned DEM. To find watersheds on it, switch off the bridging of voids, or they will spill again.</source>
      <translation>Los sumideros son celdas sin datos en el MDE acondicionado. Para delimitar cuencas en él, desactive el relleno de huecos, o volverán a desbordarse.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>{count} void cells were bridged.</source>
      <translation>Se rellenaron {count} celdas de hueco.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Cuts a way for water through roads, bridges and trees, and writes the conditioned DEM with its cuts.</source>
      <translation>Abre paso al agua a través de carreteras, puentes y árboles, y escribe el MDE acondicionado con sus cortes.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Culverts are cut first, then mapped rivers, and then the remaining pits are breached by least cost. No cell is raised, and what cannot be breached is left to be filled. A sink that is kept becomes nodata, where other programs let water leave.</source>
      <translation>Primero se cortan las alcantarillas, luego los ríos cartografiados, y después se abren brechas de mínimo coste en los hoyos restantes. No se eleva ninguna celda, y lo que no se puede abrir queda por rellenar. Un sumidero conservado pasa a ser una celda sin datos, por donde otros programas dejan salir el agua.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Use it to inspect the cuts, or to prepare a DEM for another program. The watershed and drainage network tools take the same inputs themselves, and still measure on the DEM as it was given.</source>
      <translation>Úselo para examinar los cortes o para preparar un MDE para otro programa. Las herramientas de cuencas y de red de drenaje admiten por sí mismas estas entradas, y siguen midiendo en el MDE tal como se proporcionó.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/reading.py" />
      <source>{parameter}: {name} must hold lines.</source>
      <translation>{parameter}: {name} debe contener líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/reading.py" />
      <source>{parameter}: {name} has no features with a geometry, so it changes nothing.</source>
      <translation>{parameter}: {name} no tiene objetos con geometría, así que no cambia nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/reading.py" />
      <source>{parameter}: {name} must hold points or polygons.</source>
      <translation>{parameter}: {name} debe contener puntos o polígonos.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>A line for each cut, drawn downstream, with its kind, length, depth and volume.</source>
      <translation>Una línea por corte, trazada aguas abajo, con su tipo, longitud, profundidad y volumen.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Sinks to keep</source>
      <translation>Sumideros que conservar</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Close the DEM's outline</source>
      <translation>Cerrar el contorno del MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>For a DEM that was clipped to its basin. Water leaves only at the outline's lowest cell, so a river that touches the outline does not leak away.</source>
      <translation>Para un MDE recortado a su cuenca. El agua solo sale por la celda más baja del contorno, así que un río que toca el contorno no se escapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Cuts</source>
      <translation>Cortes</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Kind of cut</source>
      <translation>Tipo de corte</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Greatest depth (m)</source>
      <translation>Profundidad máxima (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Volume removed (m³)</source>
      <translation>Volumen excavado (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Longest breach</source>
      <translation>Longitud máxima de brecha</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>In metres. A pit with lower ground within this distance is drained by the cut of least cost, as through a road's bank. Left empty, every pit is filled instead.</source>
      <translation>En metros. Un hoyo con terreno más bajo dentro de esta distancia se drena por el corte de mínimo coste, por ejemplo a través del terraplén de una carretera. Si se deja vacío, se rellenan todos los hoyos.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Culverts</source>
      <translation>Alcantarillas</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Lines through banks, from low ground to low ground, in any CRS. Each is cut to an even slope from its higher end.</source>
      <translation>Líneas que atraviesan terraplenes, de terreno bajo a terreno bajo, en cualquier SRC. Cada una se corta con pendiente uniforme desde su extremo más alto.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Mapped rivers</source>
      <translation>Ríos cartografiados</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Lines in any CRS. Whatever rises along them, such as trees or a bridge, is cut down to the lowest ground upstream.</source>
      <translation>Líneas en cualquier SRC. Todo lo que se eleva a lo largo de ellas, como árboles o un puente, se rebaja hasta el terreno más bajo aguas arriba.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Points or polygons where water ends, such as a salt lake, a swallow hole or a pump. A closed depression that holds one never spills.</source>
      <translation>Puntos o polígonos donde termina el agua, como un lago salado, un sumidero kárstico o una bomba. Una depresión cerrada que contiene uno nunca rebosa.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>No breaching</source>
      <translation>Sin brechas</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Length ({unit})</source>
      <translation>Longitud ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>The outline's lowest cell is at {x:.9g}, {y:.9g}.</source>
      <translation>La celda más baja del contorno está en {x:.9g}, {y:.9g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>These {count} depressions lie too deep within each other to be outlined. Set a minimum depth or volume, or do without the outlines.</source>
      <translation>Estas {count} depresiones están demasiado anidadas para trazar sus contornos. Fije una profundidad o un volumen mínimo, o prescinda de los contornos.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Depression number</source>
      <translation>Identificador de depresión</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Merges into</source>
      <translation>Se fusiona en</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Spills into</source>
      <translation>Vierte en</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Lowest elevation (m)</source>
      <translation>Elevación mínima (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Spill elevation (m)</source>
      <translation>Cota de desborde (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Depth when full (m)</source>
      <translation>Profundidad al llenarse (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Area when full (m²)</source>
      <translation>Área al llenarse (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Volume when full (m³)</source>
      <translation>Volumen al llenarse (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Catchment area (m²)</source>
      <translation>Área de la cuenca (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Number of cells</source>
      <translation>Número de celdas</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Lowest point x</source>
      <translation>X del punto más bajo</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Lowest point y</source>
      <translation>Y del punto más bajo</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Spill point x</source>
      <translation>X del punto de desborde</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Spill point y</source>
      <translation>Y del punto de desborde</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Runoff (m)</source>
      <translation>Escorrentía (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Volume stored (m³)</source>
      <translation>Volumen almacenado (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Volume that leaves (m³)</source>
      <translation>Volumen que sale (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Area under water (m²)</source>
      <translation>Área bajo el agua (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Area that drains out (m²)</source>
      <translation>Área que drena al exterior (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Number of lakes</source>
      <translation>Número de lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Area of the largest lake (m²)</source>
      <translation>Área del mayor lago (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Pareto b, by rank</source>
      <translation>b de Pareto, por rango</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>r² of the fit by rank</source>
      <translation>r² del ajuste por rango</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Pareto b, by likelihood</source>
      <translation>b de Pareto, por verosimilitud</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Smaller lakes and depressions are not listed, but still hold their water.</source>
      <translation>Los lagos y depresiones menores no se listan, pero conservan su agua.</translation>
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
      <source>Writes the depressions as nested polygons, not as a table. It is slower.</source>
      <translation>Escribe las depresiones como polígonos anidados, no como tabla. Es más lento.</translation>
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
      <source>Volume of all depressions (m³)</source>
      <translation>Volumen de todas las depresiones (m³)</translation>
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
      <source>runoff, ponding, fill, spill, merge, depression hierarchy, sinks, potholes, wetlands, dolines, playas, storage, contributing area, closed depressions, hollows</source>
      <translation>escorrentía, encharcamiento, llenado, desborde, fusión, jerarquía de depresiones, sumideros, charcas, humedales, dolinas, lagunas temporales, almacenamiento, área de aporte, depresiones cerradas, hondonadas</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Mean depth of runoff (m)</source>
      <translation>Lámina media de escorrentía (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Lets a depth of water run into a DEM's closed depressions, which fill, spill and merge.</source>
      <translation>Hace correr una lámina de agua hacia las depresiones cerradas de un MDE, que se llenan, se desbordan y se fusionan.</translation>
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
      <source>The runoff is up to {depth} metres deep. For millimetres, divide it by 1000. In a raster, check for undeclared nodata.</source>
      <translation>La lámina de escorrentía llega a {depth} metros. Si son milímetros, divídala entre 1000. En un ráster, compruebe si hay valores sin datos no declarados.</translation>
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
      <source>fill, sinks, pits, closed depressions, hollows, lakes, ponds, hydrology, DEM</source>
      <translation>rellenar, sumideros, hoyos, depresiones cerradas, hondonadas, lagos, lagunas, hidrología, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Filled DEM</source>
      <translation>MDE rellenado</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Every depression filled, lake or not, in the DEM's own unit of elevation.</source>
      <translation>Todas las depresiones rellenadas, sean lagos o no, en la unidad de elevación del MDE.</translation>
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
      <source>Fills every closed depression (sink) of a DEM until it spills, and maps the lakes that form.</source>
      <translation>Llena cada depresión cerrada (sumidero) de un MDE hasta que se desborda, y cartografía los lagos que se forman.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Water leaves at the edge of the raster and into nodata. No slope is added: each lake is level, at exactly the elevation of its outlet.</source>
      <translation>El agua sale por el borde del ráster y por las celdas sin datos. No se añade pendiente: cada lago es horizontal y queda justo a la cota de su salida.</translation>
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
      <source>Lake number</source>
      <translation>Identificador de lago</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Area (m²)</source>
      <translation>Área (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Perimeter (m)</source>
      <translation>Perímetro (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Water level (m)</source>
      <translation>Nivel del agua (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Volume (m³)</source>
      <translation>Volumen (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Outlet x</source>
      <translation>X de la salida</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Outlet y</source>
      <translation>Y de la salida</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Number of inlets</source>
      <translation>Número de entradas</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Drainage area (m²)</source>
      <translation>Área de drenaje (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Fraction of the depression filled</source>
      <translation>Fracción llena de la depresión</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Rank by area</source>
      <translation>Rango por área</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Feature id in the input</source>
      <translation>Id del objeto en la entrada</translation>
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
      <source>{percent:.0f}% of the DEM drains into nodata voids inside it, or gaps across it, where its rivers end. Check the DEM first, and bridge the voids in its cleaned copy.</source>
      <translation>El {percent:.0f}% del MDE drena a huecos interiores sin datos, o a franjas sin datos que lo cruzan, donde terminan sus ríos. Revise antes el MDE y rellene los huecos en su copia limpia.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Basin number</source>
      <translation>Identificador de cuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Strahler order</source>
      <translation>Orden de Strahler</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Number of sources</source>
      <translation>Número de nacientes</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Drainage network with lakes</source>
      <translation>Red de drenaje con lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>streams, rivers, channels, lakes, watershed, basin, catchment, sinks, flow, accumulation, Strahler, D8, flow direction, drainage area, links</source>
      <translation>arroyos, ríos, cauces, lagos, cuenca hidrográfica, cuenca, cuenca vertiente, sumideros, flujo, acumulación, Strahler, D8, dirección de flujo, área de drenaje, tramos</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Polygons with their size, outlet, number of inlets and drainage area.</source>
      <translation>Polígonos con su tamaño, salida, número de entradas y área de drenaje.</translation>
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
      <source>D8 flow direction</source>
      <translation>Dirección de flujo D8</translation>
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
      <source>Number of stream links</source>
      <translation>Número de tramos de cauce</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Extracts the rivers of a DEM, and keeps its lakes as nodes of the network.</source>
      <translation>Extrae los ríos de un MDE y conserva sus lagos como nodos de la red.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Closed depressions are filled, and D8 flow is routed down slopes, across flats and through each lake to its one outlet. Each line is a link: a stream from a source, junction or lake to the next. Depressions under the minimum size are routed through like any flat.</source>
      <translation>Las depresiones cerradas se rellenan, y el flujo D8 se dirige pendiente abajo, por las zonas llanas y a través de cada lago hasta su única salida. Cada línea es un tramo: un cauce que va de una naciente, confluencia o lago al siguiente nodo. Las depresiones menores que el tamaño mínimo se atraviesan como cualquier zona llana.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>For Goodchild's set-up, switch off diagonals and choose the level water surface, the lowest neighbour and a threshold of 0.</source>
      <translation>Para la configuración de Goodchild, desactive las diagonales y elija la superficie de agua horizontal, la vecina más baja y un umbral de 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>For the random surfaces. If the lakes come from a DEM, flood both alike.</source>
      <translation>Para las superficies aleatorias. Si los lagos vienen de un MDE, inunde ambos del mismo modo.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>These lakes were flooded from a DEM. If that was with other rules than the random surfaces had here ({rules}), that alone can make them differ from chance. Give both the same rules.</source>
      <translation>Estos lagos vienen de inundar un MDE. Si se hizo con reglas distintas de las que tuvieron aquí las superficies aleatorias ({rules}), eso basta para que difieran del azar. Dé a ambos las mismas reglas.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Realisations</source>
      <translation>Realizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>The number of random surfaces to compare the lakes with; 0 for no test. Left empty, 99 if there is a report, and otherwise 0.</source>
      <translation>El número de superficies aleatorias con las que comparar los lagos; 0 para no hacer la prueba. Si se deja vacío, 99 si hay informe y, si no, 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Hurst exponent, H</source>
      <translation>Exponente de Hurst, H</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Of the random surfaces, from 0.05 to 0.95. Left empty, it is fitted to the shores.</source>
      <translation>De las superficies aleatorias, de 0,05 a 0,95. Si se deja vacío, se ajusta a las orillas.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Cut-off for the test against chance (m²)</source>
      <translation>Valor de corte de la prueba frente al azar (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Lakes tested against chance</source>
      <translation>Lagos contrastados con el azar</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Are they what a random surface would give?</source>
      <translation>¿Son los que daría una superficie aleatoria?</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Lake size and shoreline laws</source>
      <translation>Leyes de tamaño y orilla de los lagos</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>lakes, Korcak, Pareto, power law, perimeter, area, shoreline, fractal, chance, random, p-value</source>
      <translation>lagos, Korcak, Pareto, ley de potencia, perímetro, área, orilla, fractal, azar, aleatorio, valor p</translation>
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
      <source>p-value, against the lakes of random surfaces</source>
      <translation>Valor p, frente a los lagos de superficies aleatorias</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Hurst exponent H that fits the shores</source>
      <translation>Exponente de Hurst H ajustado a las orillas</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>99 with a report</source>
      <translation>99 con informe</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>H has no effect without realisations.</source>
      <translation>H no tiene efecto sin realizaciones.</translation>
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
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>With a report, it also asks whether these are the lakes that flooding a random surface would give. It fits that surface's H to the shores, and compares as many lakes, measured in the same way.</source>
      <translation>Con informe, pregunta además si estos son los lagos que daría la inundación de una superficie aleatoria. Ajusta el H de esa superficie a las orillas y compara el mismo número de lagos, medidos del mismo modo.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Storms so far</source>
      <translation>Tormentas acumuladas</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Fractal dimension, D</source>
      <translation>Dimensión fractal, D</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Highest elevation (DEM units)</source>
      <translation>Elevación máxima (unidades del MDE)</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Mean elevation (DEM units)</source>
      <translation>Elevación media (unidades del MDE)</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Mean thickness of alluvium (DEM units)</source>
      <translation>Espesor medio del aluvión (unidades del MDE)</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>The preset replaces what was entered for {names}.</source>
      <translation>El ajuste predefinido sustituye lo introducido en {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>The diffusion amounts to a diffusivity times time of {area} {unit}².</source>
      <translation>La difusión equivale a un producto de difusividad por tiempo de {area} {unit}².</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Volume exported</source>
      <translation>Volumen exportado</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Volume uplifted</source>
      <translation>Volumen levantado</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Incising deepens valleys that already drain. To cut valleys in a random surface, choose the mountain range.</source>
      <translation>La incisión ahonda los valles que ya drenan. Para excavar valles en una superficie aleatoria, elija la cordillera.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>A GeoPackage rounds elevations to 7 digits. A GeoTIFF keeps them all.</source>
      <translation>Un GeoPackage redondea las elevaciones a 7 cifras. Un GeoTIFF las conserva todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Precipiton landscape evolution</source>
      <translation>Evolución del paisaje por precipitones</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>erosion, deposition, diffusion, uplift, sediment, alluvium, storm, DEM, landscape evolution model, LEM</source>
      <translation>erosión, sedimentación, difusión, levantamiento, sedimento, aluvión, tormenta, MDE, modelo de evolución del paisaje, LEM</translation>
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
      <source>Each storm, or precipiton, smooths the place where it falls, then runs downhill, eroding until its load reaches its carrying capacity, and depositing where the slope eases. The coefficients are fractions of the drop in elevation between cells, so the defaults suit any DEM. To compare two cell sizes, give both runs the same reference cell size.</source>
      <translation>Cada tormenta, o precipitón, suaviza el lugar donde cae y luego corre pendiente abajo. Erosiona hasta que su carga alcanza su capacidad de transporte, y deposita donde la pendiente disminuye. Los coeficientes son fracciones del desnivel entre celdas, así que los valores predeterminados sirven para cualquier MDE. Para comparar dos tamaños de celda, dé a ambas ejecuciones el mismo tamaño de celda de referencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>To go on from an earlier run, use its result as the elevation and its alluvium as the starting alluvium, with a new seed. Every further raster must be on the grid of the DEM.</source>
      <translation>Para continuar una ejecución anterior, use su resultado como elevación y su aluvión como aluvión inicial, con una semilla nueva. Todos los demás rásteres deben estar en la cuadrícula del MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>A preset replaces erodibility, diffusion, capacity and deposition. The default coefficients gully slopes, and bury large valleys. Incising deepens the valleys that a DEM already has, and cuts none in a random surface. Mountain range does: it also sets the uplift if that is empty, and 40 storms per cell if that is left at 1.</source>
      <translation>Un ajuste predefinido sustituye la erodibilidad, la difusión, la capacidad y el depósito. Los coeficientes por defecto abren cárcavas en las laderas y entierran los valles grandes. La incisión ahonda los valles que un MDE ya tiene, y no excava ninguno en una superficie aleatoria. La cordillera sí: fija además el levantamiento si está vacío, y 40 tormentas por celda si ese número se deja en 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The lowest neighbour is Chase's rule, which cuts diagonal grooves in smooth slopes. The other choice favours no direction.</source>
      <translation>La vecina más baja es la regla de Chase, que abre surcos diagonales en las laderas lisas. La otra opción no favorece ninguna dirección.</translation>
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
      <source>Mountain range: uplift, drained by new valleys</source>
      <translation>Cordillera: levantamiento, drenado por valles nuevos</translation>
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
      <source>The length of the run. 1 cuts gullies and fills closed depressions; 10 wears hills down.</source>
      <translation>La duración de la simulación. 1 abre cárcavas y rellena las depresiones cerradas; 10 desgasta las colinas.</translation>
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
      <source>Erodes sediment in proportion to the slope, as Chase suggests, instead of the drop between cells.</source>
      <translation>Erosiona el sedimento en proporción a la pendiente, como sugiere Chase, y no al desnivel entre celdas.</translation>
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
      <source>Beds by elevation, each with a factor for erodibility and diffusion. They rise with uplift. For a hard bed over soft rock: base=800 top=900 factor=0.2; top=800 factor=2</source>
      <translation>Estratos por elevación, cada uno con un factor de erodibilidad y difusión. Suben con el levantamiento. Para un estrato duro sobre roca blanda: base=800 top=900 factor=0.2; top=800 factor=2</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Offset of the strata</source>
      <translation>Desplazamiento de los estratos</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>How far the beds lie above their stated elevations, to tilt or fold them.</source>
      <translation>Cuánto quedan los estratos por encima de las elevaciones indicadas, para bascularlos o plegarlos.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Uplift</source>
      <translation>Levantamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The rise while one storm falls for each cell, in the DEM's unit of elevation. Edges do not rise. Left empty, 0, or 1 with an uplift pattern.</source>
      <translation>El ascenso mientras cae una tormenta por celda, en la unidad de elevación del MDE. Los bordes no suben. Si se deja vacío, 0, o 1 si hay un patrón de levantamiento.</translation>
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
      <source>Storms end on the cells beside the edge or nodata. Those cells either stay fixed and let sediment leave, or keep it.</source>
      <translation>Las tormentas terminan en las celdas contiguas al borde o a celdas sin datos. Esas celdas quedan fijas y dejan salir el sedimento, o bien lo retienen.</translation>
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
      <source>The elevations after the last storm.</source>
      <translation>Las elevaciones tras la última tormenta.</translation>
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
      <source>The final elevation less the starting one.</source>
      <translation>La elevación final menos la inicial.</translation>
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
      <source>The fractal dimension, highest and mean elevation, mean alluvium and volumes as the storms go by.</source>
      <translation>La dimensión fractal, las elevaciones máxima y media, el aluvión medio y los volúmenes a medida que pasan las tormentas.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Mean change of the trunk rivers' elevation, in metres</source>
      <translation>Cambio medio de elevación de los ríos principales, en metros</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Fraction of the trunk rivers that rose</source>
      <translation>Fracción de los ríos principales que subió</translation>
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
      <source>Flow direction</source>
      <translation>Dirección de flujo</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>elevation units for each storm per cell</source>
      <translation>unidades de elevación por cada tormenta por celda</translation>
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
      <source>To take the values as they are, switch off the screening.</source>
      <translation>Para tomar los valores tal cual, desactive el cribado.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>If they are a sea, give the sea level. To keep them, switch off the screening.</source>
      <translation>Si son un mar, indique el nivel del mar. Para conservarlas, desactive el cribado.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>If that is wrong, give the sea level, or give their value as a nodata value.</source>
      <translation>Si no es así, indique el nivel del mar, o dé su valor como valor sin datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>They were left out. To keep them, switch off the screening.</source>
      <translation>Se excluyeron. Para conservarlas, desactive el cribado.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>{count} cells lie in large flats, and there are next to no closed depressions, as after filling. The flats were kept, and make the terrain read smoother. Use the raw DEM.</source>
      <translation>{count} celdas están en grandes llanos, y casi no hay depresiones cerradas, como tras un relleno. Los llanos se conservaron, y hacen que el terreno parezca más suave. Use el MDE original.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>No cell holds {value}, which was given as a nodata value.</source>
      <translation>Ninguna celda contiene {value}, que se dio como valor sin datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>The nodata values must be numbers with a decimal point and spaces between, such as “0 -9999.9”, not “{text}”.</source>
      <translation>Los valores sin datos deben ser números con punto decimal y separados por espacios, como «0 -9999.9», no «{text}».</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>To keep them, switch off the screening.</source>
      <translation>Para conservarlas, desactive el cribado.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>Rivers end at their shore.</source>
      <translation>Los ríos terminan en su orilla.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>They were left out.</source>
      <translation>Se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>No cell at the edge is as low as the given sea level, so there is no sea.</source>
      <translation>Ninguna celda del borde es tan baja como el nivel del mar indicado, así que no hay mar.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>{count} single cells stand up to {size} m above or below all their neighbours. They were kept, and make the terrain read rougher.</source>
      <translation>{count} celdas aisladas quedan hasta {size} m por encima o por debajo de todas sus vecinas. Se conservaron, y hacen que el terreno parezca más rugoso.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>{name} has no CRS, so its cells were taken to be in {unit}, the unit that it declares. Lengths and areas are converted to metres. If that is wrong, assign a CRS.</source>
      <translation>{name} no tiene SRC, así que se supuso que sus celdas están en {unit}, la unidad que declara. Las longitudes y las áreas se convierten a metros. Si no es así, asigne un SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>Z factor</source>
      <translation>Factor Z</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>{name} declares depths, positive downward, so they were turned into elevations.</source>
      <translation>{name} declara profundidades, positivas hacia abajo, así que se convirtieron en elevaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>If that is wrong, choose the unit of elevation.</source>
      <translation>Si no es correcto, elija la unidad de elevación.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>{name} declares its elevations both in {unit} and in {other}. The first was used.</source>
      <translation>{name} declara sus elevaciones tanto en {unit} como en {other}. Se usó la primera unidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>{name} calls its values “{label}” but does not say which way is positive, so they were taken as elevations.</source>
      <translation>{name} llama a sus valores «{label}», pero no indica qué sentido es positivo, así que se tomaron como elevaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>If they grow downward, choose depths as the unit of elevation.</source>
      <translation>Si crecen hacia abajo, elija profundidades como unidad de elevación.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>{name} declares its elevations in {unit}, so they were multiplied by {factor:.6g}.</source>
      <translation>{name} declara sus elevaciones en {unit}, así que se multiplicaron por {factor:.6g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>The unit of {name}, {unit}, is no known length, so elevations are taken as metres.</source>
      <translation>La unidad de {name}, {unit}, no es una longitud conocida, así que las elevaciones se toman en metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>The raster or its CRS is not in metres, but elevations are taken as metres. For elevations in feet, set the Z factor to 0.3048.</source>
      <translation>El ráster o su SRC no está en metros, pero las elevaciones se toman en metros. Para elevaciones en pies, ponga el factor Z en 0.3048.</translation>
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
      <source>{count} polygons of {name} have an edge across most of the world, and were taken to cross the 180th meridian instead. If such an edge is meant, add a vertex to it.</source>
      <translation>{count} polígonos de {name} tienen un lado que cruza casi todo el mundo, y se supuso que en realidad cruzan el meridiano 180. Si ese lado es intencionado, añádale un vértice.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>the grid</source>
      <translation>la malla</translation>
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
      <location filename="../algorithms/framework/masks.py" />
      <source>The cells taken as the shape fill {percent:.0f}% of the picture {name}, and may be its background.</source>
      <translation>Las celdas tomadas como forma ocupan el {percent:.0f}% de la imagen {name}, y pueden ser su fondo.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>The shape in {name} is the cells darker than the grey {tone:.4g}.</source>
      <translation>La forma de {name} son las celdas más oscuras que el gris {tone:.4g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>The shape in {name} is the cells at least as light as the grey {tone:.4g}.</source>
      <translation>La forma de {name} son las celdas al menos tan claras como el gris {tone:.4g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>No cell of {name} is 0, so inverting it leaves no shape. Nodata is never counted.</source>
      <translation>Ninguna celda de {name} es 0, así que al invertirlo no queda ninguna forma. Las celdas sin datos nunca se cuentan.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>To measure the other cells, switch off INVERT.</source>
      <translation>Para medir las otras celdas, desactive INVERT.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>{name} has one tone, so the shape is all that is not transparent.</source>
      <translation>{name} tiene un solo tono, así que la forma es todo lo que no es transparente.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>{name} has many middle tones, so its shape depends on where dark ends. Make it black and white first.</source>
      <translation>{name} tiene muchos tonos medios, así que su forma depende de dónde acabe lo oscuro. Pase antes la imagen a blanco y negro.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>To measure the other cells, such as black ink on white, switch on INVERT.</source>
      <translation>Para medir las otras celdas, como tinta negra sobre blanco, active INVERT.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>If the shape is black on white, invert the picture first.</source>
      <translation>Si la forma es negra sobre blanco, invierta antes la imagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/monitor.py" />
      <source>Compiling, which takes some seconds. Later runs will not need to.</source>
      <translation>Compilando; tardará unos segundos. No hará falta en las próximas ejecuciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>The heightmap's cells are {dx} × {dy} m. An engine that takes them for square will stretch the terrain.</source>
      <translation>Las celdas del mapa de alturas miden {dx} × {dy} m. Un motor que las tome por cuadradas estirará el terreno.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>A heightmap has no nodata, so {count} cells were given its lowest level.</source>
      <translation>Un mapa de alturas no admite celdas sin datos, así que {count} celdas recibieron su nivel más bajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>{name} cannot record the unit of its values, or that they are depths. Choose the unit of elevation whenever you read it, or save it as a GeoTIFF (.tif).</source>
      <translation>{name} no puede registrar la unidad de sus valores, ni que son profundidades. Elija la unidad de elevación cada vez que lo lea, o guárdelo como GeoTIFF (.tif).</translation>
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
      <source>Elevations in any raster format and CRS. Nodata cells are left out.</source>
      <translation>Elevaciones en cualquier formato ráster y SRC. Las celdas sin datos se excluyen.</translation>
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
      <source>Values that are nodata although the DEM does not declare them, such as 0 or -9999, with spaces between. Cells that resampling has mixed with them are left out too.</source>
      <translation>Valores que significan sin datos aunque el MDE no los declare, como 0 o -9999, separados por espacios. También se excluyen las celdas que el remuestreo ha mezclado con ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The value of the sea in the DEM, in its own unit. If no level water at the edge has it, the sea is all that is no higher and has a way to the edge. If empty, a level sea is looked for.</source>
      <translation>El valor del mar en el MDE, en la unidad de este. Si ninguna masa de agua llana del borde lo tiene, el mar es todo lo que no está más alto y se comunica con el borde. Si se deja vacío, se busca un mar llano.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Metres in one unit of elevation: 0.3048 for feet. At 1, a declared unit is used.</source>
      <translation>Metros por unidad de elevación: 0.3048 para pies. Con 1, se usa la unidad declarada, si la hay.</translation>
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
      <source>The field that names each zone. Left empty, the field “name”, or else the feature id.</source>
      <translation>El campo que da nombre a cada zona. Si se deja vacío, el campo «name» o, en su defecto, el id del objeto.</translation>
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
      <source>The elevations as 16-bit levels, from 0 at the lowest to 65535 at the highest. The log gives the scale and offset. RAW is little-endian, with the north row first.</source>
      <translation>Las elevaciones en niveles de 16 bits, de 0 en la más baja a 65535 en la más alta. El registro da la escala y el desplazamiento. El RAW es little-endian, con la fila norte primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>One row with the input's name, every number and the warnings, to merge with others.</source>
      <translation>Una fila con el nombre de la entrada, todos los números y los avisos, para unir con otras.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>A line for each link, a stream between two junctions, drawn downstream with its id, orders, length and drainage area.</source>
      <translation>Una línea por tramo (un cauce entre dos confluencias), trazada aguas abajo, con su id, órdenes, longitud y área de drenaje.</translation>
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
      <source>Further nodata values</source>
      <translation>Valores sin datos adicionales</translation>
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
      <source>Heightmap for a game engine</source>
      <translation>Mapa de alturas para un motor de juegos</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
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
      <source>Sea level</source>
      <translation>Nivel del mar</translation>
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
      <source>Another name for {name}, which it overrides.</source>
      <translation>Otro nombre de {name}, sobre el que tiene prioridad.</translation>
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
      <source>PNG files (*.png)</source>
      <translation>Archivos PNG (*.png)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>RAW files (*.raw *.r16)</source>
      <translation>Archivos RAW (*.raw *.r16)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Height of one level of the heightmap</source>
      <translation>Altura de un nivel del mapa de alturas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Elevation of the heightmap's level 0</source>
      <translation>Elevación del nivel 0 del mapa de alturas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Unit of elevation</source>
      <translation>Unidad de elevación</translation>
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
      <source>The number of cells down the grid.</source>
      <translation>La altura de la cuadrícula en celdas.</translation>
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
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/run.py" />
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/run.py" />
      <source>Not set</source>
      <translation>Sin definir</translation>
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
      <source>Waiting for another run or program to finish writing {name}.</source>
      <translation>Esperando a que otra ejecución u otro programa termine de escribir {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>A run was killed while it replaced {name}. The old files are in {folder}.</source>
      <translation>Una ejecución se interrumpió mientras reemplazaba {name}. Los archivos anteriores están en {folder}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>Only {names} changed. The finished results are kept in: {folders}</source>
      <translation>Solo hubo cambios en {names}. Los resultados terminados se conservan en: {folders}</translation>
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
      <location filename="../algorithms/framework/summary.py" />
      <source>Name of the input</source>
      <translation>Nombre de la entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Algorithm</source>
      <translation>Algoritmo</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Model and its inputs</source>
      <translation>Modelo y sus entradas</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>West edge</source>
      <translation>Borde oeste</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>East edge</source>
      <translation>Borde este</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>South edge</source>
      <translation>Borde sur</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>North edge</source>
      <translation>Borde norte</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Shortest scale fitted</source>
      <translation>Escala mínima ajustada</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Longest scale fitted</source>
      <translation>Escala máxima ajustada</translation>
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
      <source>The least drainage area of a channel: 1000000 for 1 km². Use it in place of cells to compare DEMs, because density, orders and counts all follow the threshold.</source>
      <translation>El área de drenaje mínima de un cauce: 1000000 para 1 km². Úsela en lugar de celdas para comparar varios MDE, porque la densidad, los órdenes y los conteos dependen del umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>The channel threshold is in m², and {area} m² is very small for cells of {cell} m². If you meant {area} km², give {m2:.10g}.</source>
      <translation>El umbral de cauce está en m², y {area} m² es muy poco para celdas de {cell} m². Si quería decir {area} km², indique {m2:.10g}.</translation>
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
      <source>Least drainage area of a channel</source>
      <translation>Área de drenaje mínima de un cauce</translation>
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
      <location filename="../algorithms/framework/tiling.py" />
      <source>Ask for fewer rows and columns, or set EXTENT to read only a part.</source>
      <translation>Pida menos filas y columnas, o defina EXTENT para leer solo una parte.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/values.py" />
      <source>A number grew too large or too small to compute with.</source>
      <translation>Un número se hizo demasiado grande o demasiado pequeño para calcular con él.</translation>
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
      <source>Unusually large or small: {values}.</source>
      <translation>Valores inusualmente grandes o pequeños: {values}.</translation>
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
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>Note</source>
      <translation>Nota</translation>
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
      <source>All zones are fitted from {lags}, which is the range of the smallest zone, “{zone}”.</source>
      <translation>Todas las zonas se ajustan en el intervalo de {lags}, que es el de la zona más pequeña, «{zone}».</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>{count} zones could not be measured. The first is {zone}: {reason}</source>
      <translation>No se pudieron medir {count} zonas. La primera es {zone}: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/by_zone.py" />
      <source>Elongation</source>
      <translation>Elongación</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/grain_layers.py" />
      <source>Zone, or the DEM's name</source>
      <translation>Zona, o nombre del MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/grain_layers.py" />
      <source>p of the grain</source>
      <translation>p de la orientación</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/grain_layers.py" />
      <source>Blocks measured</source>
      <translation>Bloques medidos</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/grain_layers.py" />
      <source>No place has a grain beyond chance, so there are no ticks.</source>
      <translation>Ningún lugar tiene una orientación preferente más allá del azar, así que no hay trazos.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/grain_layers.py" />
      <source>Wavelength</source>
      <translation>Longitud de onda</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/north.py" />
      <source>True north turns by {angle:.0f}° or more from the middle of the area to its corners. Azimuths are from north at the middle, but each tick's is from north at its own place.</source>
      <translation>El norte geográfico gira {angle:.0f}° o más entre el centro del área y sus esquinas. Los acimuts se miden desde el norte en el centro, pero el de cada trazo, desde el norte en su propio lugar.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/north.py" />
      <source>The layer's coordinates lie off the globe in its CRS. Assign the right CRS.</source>
      <translation>Las coordenadas de la capa quedan fuera del globo en su SRC. Asigne el SRC correcto.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Terrain grain</source>
      <translation>Orientación preferente del terreno</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>grain, anisotropy, direction, orientation, azimuth, elongation, fabric, lineament, rose diagram, ridges, dunes, DEM</source>
      <translation>orientación preferente, grano, anisotropía, dirección, orientación, acimut, elongación, fábrica, lineamiento, diagrama de rosa, crestas, dunas, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Wavelength of the ticks</source>
      <translation>Longitud de onda de los trazos</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>The spacing of the ridges to map, in metres. The nearest octave is used. Left empty, the one that shows the most grain.</source>
      <translation>El espaciado de las crestas que se cartografían, en metros. Se usa la octava más cercana. Si se deja vacío, la que muestre más orientación preferente.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Ticks along the grain</source>
      <translation>Trazos según la orientación</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Short lines along the local grain, left out where there is none.</source>
      <translation>Líneas cortas que siguen la orientación preferente local, omitidas donde no la hay.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Grain by scale</source>
      <translation>Orientación por escala</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>A row for each octave of the DEM, or of each zone: azimuth and elongation with their 95% intervals.</source>
      <translation>Una fila por octava del MDE, o de cada zona: el acimut y la elongación con sus intervalos del 95%.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Results by zone</source>
      <translation>Resultados por zona</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>The zones with their azimuth, elongation and G's exponents.</source>
      <translation>Las zonas con su acimut, su elongación y los exponentes de G.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Has a grain (1) or not (0)</source>
      <translation>Tiene orientación preferente (1) o no (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Wavelength of the strongest grain</source>
      <translation>Longitud de onda de la orientación más marcada</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Azimuth from true north</source>
      <translation>Acimut desde el norte geográfico</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Azimuth, lower 95% limit</source>
      <translation>Acimut, límite inferior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Azimuth, upper 95% limit</source>
      <translation>Acimut, límite superior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Elongation, lower 95% limit</source>
      <translation>Elongación, límite inferior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Elongation, upper 95% limit</source>
      <translation>Elongación, límite superior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>The finest grain follows the grid's axes (1) or not (0)</source>
      <translation>La orientación a la escala más fina sigue los ejes de la malla (1) o no (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Generator, G</source>
      <translation>Generador, G</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Greater exponent of G</source>
      <translation>Exponente mayor de G</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Lesser exponent of G</source>
      <translation>Exponente menor de G</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Sphero-scale</source>
      <translation>Esferoescala</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Unit ball: elongation</source>
      <translation>Bola unidad: elongación</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Unit ball: bearing</source>
      <translation>Bola unidad: acimut</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>There is no CRS, so azimuths are from the top of the map.</source>
      <translation>No hay SRC, así que los acimuts se miden desde la parte superior del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Finds whether a DEM's ridges and valleys run one way, which way, and how that changes with their size.</source>
      <translation>Determina si las crestas y los valles de un MDE siguen una misma dirección, cuál es y cómo cambia con su tamaño.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>At each octave, or doubling of wavelength, it gives the azimuth from true north and the elongation: the length of landforms over their width. There is a grain where the elongation is at least 1.1 and beyond chance. The main result is the octave whose elongation has the highest lower limit.</source>
      <translation>En cada octava, o duplicación de la longitud de onda, da el acimut desde el norte geográfico y la elongación: la longitud de las formas del terreno dividida entre su anchura. Hay orientación preferente donde la elongación es de al menos 1.1 y va más allá del azar. El resultado principal es la octava cuya elongación tiene el límite inferior más alto.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Ticks map the local grain, which may turn from place to place. Where one generator G describes all octaves, it is given as the surface generators take it.</source>
      <translation>Los trazos cartografían la orientación local, que puede girar de un lugar a otro. Cuando un solo generador G describe todas las octavas, se da tal como lo reciben los generadores de superficies.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Nodata is left out. Tilt has no effect, and gentle ground counts as much as steep. Stripes and resampling leave a grain along the grid's axes, and the log warns of one.</source>
      <translation>Se excluyen las celdas sin datos. La inclinación no influye, y el terreno suave cuenta tanto como el empinado. El bandeado y el remuestreo dejan una orientación según los ejes de la malla, y el registro avisa de ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Each polygon is measured by itself, and the main result covers them all.</source>
      <translation>Cada polígono se mide por separado, y el resultado principal los abarca todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>All zones together</source>
      <translation>Todas las zonas juntas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>The number of random surfaces, made from the DEM, that its slope–area exponent θ is compared with. Coarser cells get up to four times as many.</source>
      <translation>El número de superficies aleatorias, creadas a partir del MDE, con las que se compara su exponente pendiente–área θ. Con celdas más grandes se usan hasta cuatro veces más.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>The answer on slope–area scaling is a narrow one in {count} of the zones. The first is {zone}.</source>
      <translation>La respuesta sobre la relación pendiente–área es por poco margen en {count} de las zonas. La primera es {zone}.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>p-value, fractional Brownian</source>
      <translation>Valor p, browniano fraccionario</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Area of depressions over that of hills</source>
      <translation>Área de las depresiones entre la de las colinas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>p-value, depressions like hills</source>
      <translation>Valor p, depresiones iguales a colinas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Excess of slope–area exponent θ over surrogates</source>
      <translation>Exceso del exponente pendiente–área θ sobre las subrogadas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Fluvial slope–area scaling (1) or not (0)</source>
      <translation>Relación pendiente–área fluvial (1) o no (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Finest cell size with fluvial scaling (m)</source>
      <translation>Menor tamaño de celda con relación fluvial (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Coarsest cell size with fluvial scaling (m)</source>
      <translation>Mayor tamaño de celda con relación fluvial (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Area of depressions over that of surrogates</source>
      <translation>Área de las depresiones entre la de las subrogadas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Margin of the weakest condition (1 passes)</source>
      <translation>Margen de la condición más débil (se cumple desde 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Valley excess of θ</source>
      <translation>Exceso de valle de θ</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Number of blocks</source>
      <translation>Número de bloques</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Slope–area exponent, θ</source>
      <translation>Exponente pendiente–área, θ</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Excess of θ needed</source>
      <translation>Exceso de θ necesario</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Excess of θ without the steepest quarter</source>
      <translation>Exceso de θ sin la cuarta parte más empinada</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Mean score, smoothed</source>
      <translation>Puntuación media, suavizada</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Mean score</source>
      <translation>Puntuación media</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Test a landscape</source>
      <translation>Poner a prueba un paisaje</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>slope–area, slope-area, concavity, fluvial, erosion, rivers, closed depressions, surrogates, chance, random, significance, roughness, DEM, graded, hollows, twins</source>
      <translation>pendiente–área, pendiente-área, concavidad, fluvial, erosión, ríos, depresiones cerradas, superficies subrogadas, azar, aleatorio, significación, rugosidad, MDE, perfil de equilibrio, hondonadas, gemelas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Surrogates</source>
      <translation>Superficies subrogadas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Depressions against hills</source>
      <translation>Depresiones frente a colinas</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Blocks of 32 × 32 cells, scored by how their closed depressions differ from their hills. One block alone is mostly chance, so look for patches.</source>
      <translation>Bloques de 32 × 32 celdas, puntuados según cómo difieren sus depresiones cerradas de sus colinas. Un bloque aislado refleja sobre todo el azar, así que busque manchas.</translation>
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
      <source>The zones with their answers.</source>
      <translation>Las zonas con sus respuestas.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>{measure}: score</source>
      <translation>{measure}: puntuación</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Tests whether a DEM has the shape of river-cut ground, and for other signs that it is more than random roughness.</source>
      <translation>Comprueba si un MDE tiene la forma de un terreno excavado por ríos y otras señales de ser algo más que rugosidad aleatoria.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>It asks three questions. Is it a fractional Brownian surface, the usual model of random terrain? Do its closed depressions differ from its hills? Does it have fluvial slope–area scaling: does slope fall with drainage area, in true valleys that are drained, faster than on surrogates, which are random surfaces made from the DEM? Only the third tells river-cut ground from other ground. It is asked at up to five cell sizes, and one yes is enough.</source>
      <translation>Plantea tres preguntas. ¿Es una superficie browniana fraccionaria, el modelo habitual de terreno aleatorio? ¿Difieren sus depresiones cerradas de sus colinas? ¿Tiene una relación pendiente–área fluvial, es decir, disminuye la pendiente con el área de drenaje, en verdaderos valles drenados, más deprisa que en las superficies subrogadas, que son superficies aleatorias creadas a partir del MDE? Solo la tercera distingue el terreno excavado por ríos de otros terrenos. Se plantea con hasta cinco tamaños de celda, y basta un sí.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>It found 10 of 10 river-cut DEMs, and wrongly passed 1 of 9 others. Its rule was chosen with most of them in view, so expect worse: of five unseen DEMs it got three right. Glacial valleys, sloping lava plains, crowded hills or cones, and dunes with straight troughs can pass for river-cut.</source>
      <translation>Reconoció 10 de 10 MDE excavados por ríos, y aceptó por error 1 de otros 9. Su regla se eligió con la mayoría de ellos a la vista, así que espere peores resultados: de cinco MDE no vistos antes, acertó tres. Los valles glaciares, las llanuras de lava inclinadas, las colinas o conos apiñados y las dunas con corredores rectos pueden pasar por obra de los ríos.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Give it the raw, bare-earth DEM: filled depressions and buildings get no verdict. No answer proves a cause.</source>
      <translation>Use el MDE original, de suelo desnudo: con depresiones rellenadas o edificios no hay veredicto. Ninguna respuesta demuestra una causa.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Each polygon is tested by itself, and the main result covers them all.</source>
      <translation>Cada polígono se prueba por separado, y el resultado principal los abarca todos.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Margin (1 passes)</source>
      <translation>Margen (se cumple desde 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Any zone larger than a window had its slope–area scaling tested in windows of its own. The note field of the results by zone lists them.</source>
      <translation>En las zonas mayores que una ventana, la relación pendiente–área se contrastó en ventanas propias. El campo note de los resultados por zona las enumera.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/containers.py" />
      <source>{path} has several sheets, which would be lost. Choose another name.</source>
      <translation>{path} tiene varias hojas, que se perderían. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/containers.py" />
      <source>the spatial index could not be built</source>
      <translation>no se pudo crear el índice espacial</translation>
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
      <location filename="../algorithms/layers/extents.py" />
      <source>The extent must have an area. Write it as xmin,xmax,ymin,ymax.</source>
      <translation>La extensión debe tener área. Escríbala como xmin,xmax,ymin,ymax.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/frame.py" />
      <source>{columns} × {rows} cells of {dx} × {dy} {unit}.</source>
      <translation>{columns} × {rows} celdas de {dx} × {dy} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/frame.py" />
      <source>There is no CRS, and the coordinates look like degrees. If they are, every length, area and slope will be wrong: assign the CRS first.</source>
      <translation>No hay SRC y las coordenadas parecen grados. Si lo son, todas las longitudes, áreas y pendientes serán erróneas: asigne primero el SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/headings.py" />
      <source>{name} has several columns that may be its coordinates: {columns}. Rename the right two to x and y, or to longitude and latitude.</source>
      <translation>{name} tiene varias columnas que pueden ser sus coordenadas: {columns}. Cambie el nombre de las dos correctas a x e y, o a longitude y latitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/gdal_opening.py" />
      <source>{name} could not be read as a raster. It may be damaged.</source>
      <translation>No se pudo leer {name} como ráster. Puede estar dañado.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/gdal_opening.py" />
      <source>{mask} marks the nodata of {name}, and is damaged. Restore or delete it.</source>
      <translation>{mask} marca las celdas sin datos de {name}, y está dañado. Restáurelo o elimínelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/gdal_opening.py" />
      <source>{name} is a web map or another layer without a file of values behind it. Download or export the elevations as a GeoTIFF first.</source>
      <translation>{name} es un mapa web u otra capa sin un archivo de valores detrás. Descargue o exporte antes las elevaciones como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/gdal_opening.py" />
      <source>{name} could not be read. It may be damaged.</source>
      <translation>No se pudo leer {name}. Puede estar dañado.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/geopackage_tables.py" />
      <source>only a GeoPackage can hold a raster</source>
      <translation>solo un GeoPackage puede contener un ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/georeferencing.py" />
      <source>{name} is placed by control points, not on a grid. Warp it first.</source>
      <translation>{name} está georreferenciado con puntos de control, no en una cuadrícula. Reproyéctelo primero con Combar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/georeferencing.py" />
      <source>{name} is stored as ({first}, {second}), which GDAL reads transposed. Save it as ({second}, {first}) first.</source>
      <translation>{name} está guardado como ({first}, {second}), que GDAL lee traspuesto. Guárdelo antes como ({second}, {first}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/georeferencing.py" />
      <source>{name} is placed by arrays of coordinates, not on a regular grid. Warp it first, with gdalwarp -geoloc.</source>
      <translation>{name} se ubica mediante matrices de coordenadas, no en una cuadrícula regular. Reproyéctelo antes con gdalwarp -geoloc.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/georeferencing.py" />
      <source>The steps along the axis {axis} of {name} vary from {least:.6g} to {most:.6g}, so its cells have no one size. Warp it to a regular grid first.</source>
      <translation>Los pasos del eje {axis} de {name} varían de {least:.6g} a {most:.6g}, así que sus celdas no tienen un tamaño único. Remuestréelo antes a una cuadrícula regular.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/georeferencing.py" />
      <source>{name} has a CRS but no origin or cell size, so it cannot be measured. Warp it to a regular grid or georeference it first. To measure it in cells, remove its CRS.</source>
      <translation>{name} tiene SRC, pero no origen ni tamaño de celda, así que no se puede medir. Remuestréelo antes a una cuadrícula regular o georreferéncielo. Para medirlo en celdas, quítele el SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/grass_grids.py" />
      <source>The header of {name} has no usable {key}.</source>
      <translation>La cabecera de {name} no tiene un {key} utilizable.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/heightmap.py" />
      <source>A heightmap cannot be saved as {name}. End its name in .png, .raw or .r16.</source>
      <translation>Un mapa de alturas no se puede guardar como {name}. Termine su nombre en .png, .raw o .r16.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/heightmap.py" />
      <source>The surface has no finite elevations to make a heightmap of.</source>
      <translation>La superficie no tiene elevaciones finitas con las que hacer un mapa de alturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/heightmap.py" />
      <source>The heightmap is {columns} wide and {rows} high. Elevation in metres = {offset} + {scale} × level, so levels 0 to 65535 span {span} m.</source>
      <translation>El mapa de alturas tiene {columns} de ancho y {rows} de alto. Elevación en metros = {offset} + {scale} × nivel, así que los niveles 0 a 65535 abarcan {span} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/reader.py" />
      <source>{name} holds several rasters. Choose one of: {parts}</source>
      <translation>{name} contiene varios rásteres. Elija uno de estos: {parts}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/reader.py" />
      <source>{name} has no band {band}: it has {count}.</source>
      <translation>{name} no tiene la banda {band}: tiene {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/reader.py" />
      <source>{name} is a colour picture, not a grid of values. Use the elevation data that it was drawn from.</source>
      <translation>{name} es una imagen en color, no una cuadrícula de valores. Use los datos de elevación con los que se dibujó.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/reader.py" />
      <source>{name} holds complex numbers, not elevations.</source>
      <translation>{name} contiene números complejos, no elevaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/text_grids.py" />
      <source>{count} rows of {name} have no coordinates and were left out.</source>
      <translation>{count} filas de {name} no tienen coordenadas y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/text_grids.py" />
      <source>{name} has the columns {columns}. Rename the one that holds the elevations to z.</source>
      <translation>{name} tiene las columnas {columns}. Cambie a z el nombre de la que contiene las elevaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/text_grids.py" />
      <source>The points of {name} do not lie on a regular grid. Interpolate a raster first.</source>
      <translation>Los puntos de {name} no están en una malla regular. Interpole primero un ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/text_grids.py" />
      <source>{name} holds {count} values, but its header says {columns} × {rows}.</source>
      <translation>{name} contiene {count} valores, pero su cabecera dice {columns} × {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/text_grids.py" />
      <source>{name} gives two elevations for one place.</source>
      <translation>{name} da dos elevaciones para un mismo lugar.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/writer.py" />
      <source>{name} would hold numbers too large to store. Check the parameters.</source>
      <translation>{name} contendría números demasiado grandes para guardarlos. Compruebe los parámetros.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/writer.py" />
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
      <location filename="../algorithms/layers/sources.py" />
      <source>{parameter}: {value} could not be opened as a layer of that kind.</source>
      <translation>{parameter}: {value} no se pudo abrir como capa de ese tipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table_transaction.py" />
      <source>{path} is locked or damaged. Close what is using it, or choose another name.</source>
      <translation>{path} está bloqueado o dañado. Cierre lo que lo esté usando, o elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table_transaction.py" />
      <source>SpatiaLite does not allow this name for a table</source>
      <translation>SpatiaLite no permite este nombre para una tabla</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table_transaction.py" />
      <source>some rows are missing</source>
      <translation>faltan algunas filas</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{name} has several columns that may be its coordinates: {columns}. Choose the X and Y fields if the tool has them, or rename the right two to x and y, or to longitude and latitude.</source>
      <translation>{name} tiene varias columnas que pueden ser sus coordenadas: {columns}. Elija los campos X e Y si la herramienta los tiene, o renombre las dos correctas como x e y, o como longitude y latitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{name} needs columns named x and y, or longitude and latitude. Its columns are: {columns}. Rename two of them, or choose the X and Y fields if the tool has them.</source>
      <translation>{name} necesita columnas llamadas x e y, o longitude y latitude. Sus columnas son: {columns}. Renombre dos de ellas, o elija los campos X e Y si la herramienta los tiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>As written, {columns} put no row of {name} on {main}. They were read with {cure}, which puts {count} there. Correct the table if that is right.</source>
      <translation>Tal como están escritas, las columnas {columns} no sitúan ninguna fila de {name} sobre {main}. Se leyeron con {cure}, lo que sitúa allí {count}. Corrija la tabla si eso es lo correcto.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>In {name}, {columns} are headed as degrees, but fit {main} only as coordinates in its own CRS, and were read so.</source>
      <translation>En {name}, los encabezados de {columns} indican grados, pero esas columnas solo encajan en {main} como coordenadas en su propio SRC, y así se leyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{name}: the points are from the columns {columns}, in the CRS of {main}.</source>
      <translation>{name}: los puntos proceden de las columnas {columns}, en el SRC de {main}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>In {name}, {used} were used, but {other} put {count} of the points elsewhere, up to {distance} m away. The two pairs may be in different CRSs. Check which is right.</source>
      <translation>En {name} se usaron las columnas {used}, pero {other} sitúan {count} de los puntos en otro lugar, hasta a {distance} m. Los dos pares pueden estar en SRC distintos. Compruebe cuál es el correcto.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>The X field and the Y field must be different columns.</source>
      <translation>El campo X y el campo Y deben ser columnas distintas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{x} and {y}</source>
      <translation>{x} y {y}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{name}: the points are from the columns {columns}, in degrees of WGS 84.</source>
      <translation>{name}: los puntos proceden de las columnas {columns}, en grados de WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{name}: the points are from the columns {columns}, as degrees, minutes and seconds run together, in WGS 84.</source>
      <translation>{name}: los puntos proceden de las columnas {columns}, como grados, minutos y segundos sin separar, en WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>Choose both the X field and the Y field, or neither.</source>
      <translation>Elija tanto el campo X como el campo Y, o ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>Not used: {columns}.</source>
      <translation>Columnas no usadas: {columns}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/footprint.py" />
      <source>x and y swapped</source>
      <translation>x e y intercambiadas</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/footprint.py" />
      <source>a minus sign for longitudes west</source>
      <translation>un signo menos para las longitudes oeste</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/footprint.py" />
      <source>a minus sign for latitudes south</source>
      <translation>un signo menos para las latitudes sur</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>{count} points of {name} are off {main}, but would be on it with {cure}: {names}</source>
      <translation>{count} puntos de {name} están fuera de {main}, pero estarían dentro con {cure}: {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>{count} rows of {name} have no usable coordinates and were left out. {rows}</source>
      <translation>{count} filas de {name} no tienen coordenadas utilizables y se excluyeron. {rows}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>{count} rows of {name} begin with #, and were taken for comments.</source>
      <translation>{count} filas de {name} empiezan por #, y se tomaron como comentarios.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>{count} features of {name} reach beyond the map of the main input's CRS, and were left out. Clip the layer to the area of interest.</source>
      <translation>{count} objetos de {name} se salen del ámbito del SRC de la entrada principal, y se excluyeron. Recorte la capa al área de interés.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>It is off {main}, but would be on it with {cure}.</source>
      <translation>El punto está fuera de {main}, pero estaría dentro con {cure}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>It has more values than there are columns. A name or a number that holds the separator needs quotes.</source>
      <translation>Tiene más valores que columnas. Un nombre o un número que contenga el separador debe ir entre comillas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>Row {row}: {fault}</source>
      <translation>Fila {row}: {fault}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>A coordinate is missing.</source>
      <translation>Falta una coordenada.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>“{x}” and “{y}” cannot be read as coordinates.</source>
      <translation>«{x}» y «{y}» no se pueden leer como coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>No row of {name} has usable coordinates. {rows}</source>
      <translation>Ninguna fila de {name} tiene coordenadas utilizables. {rows}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/reader.py" />
      <source>Only some layers have a CRS, so {name} is taken to share the others' coordinates.</source>
      <translation>Solo algunas capas tienen SRC, así que se supone que {name} comparte las coordenadas de las demás.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/reader.py" />
      <source>{name} has no field {field}. Its fields are: {fields}</source>
      <translation>{name} no tiene el campo {field}. Sus campos son: {fields}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/reader.py" />
      <source>{count} features of {name} have no geometry and were left out.</source>
      <translation>{count} objetos de {name} no tienen geometría y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/reader.py" />
      <source>The field {field} of {name} does not hold numbers.</source>
      <translation>El campo {field} de {name} no contiene números.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/table_rows.py" />
      <source>{name} has no rows of data.</source>
      <translation>{name} no tiene filas de datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/table_sources.py" />
      <source>Only the sheet {sheet} of {name} was read. Others have coordinates too: {others}. To read one, add |layername= and its name to the file's path.</source>
      <translation>Solo se leyó la hoja {sheet} de {name}. Otras también tienen coordenadas: {others}. Para leer una, añada |layername= y su nombre a la ruta del archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/table_sources.py" />
      <source>{name} could not be opened as a workbook. Save its sheet as CSV.</source>
      <translation>No se pudo abrir {name} como libro de cálculo. Guarde su hoja como CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/writer.py" />
      <source>This format keeps the field {field} for itself, so it is written as {name}.</source>
      <translation>Este formato se reserva el campo {field}, por lo que se escribe como {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/writer.py" />
      <source>The field {field} was cut short, to fit a Shapefile.</source>
      <translation>El campo {field} se acortó para caber en un Shapefile.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/writer.py" />
      <source>{count} texts would run as formulas in a spreadsheet, so each was written after an apostrophe.</source>
      <translation>{count} textos se ejecutarían como fórmulas en una hoja de cálculo, por lo que cada uno se escribió tras un apóstrofo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/writer.py" />
      <source>{name} did not read back whole. Either the disk is full, or its format cannot hold these {count} rows: a GeoPackage can. No output was changed.</source>
      <translation>{name} no se pudo releer completo. O el disco está lleno, o su formato no admite estas {count} filas: un GeoPackage sí. No se modificó ninguna salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/writer.py" />
      <source>The field {field} is too long for a shapefile. Save it as a GeoPackage.</source>
      <translation>El campo {field} es demasiado largo para un archivo shape. Guarde como GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Basin id</source>
      <translation>Id de la cuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Basin name</source>
      <translation>Nombre de la cuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Link id</source>
      <translation>Id del tramo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Id of the next link downstream</source>
      <translation>Id del siguiente tramo aguas abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Shreve magnitude</source>
      <translation>Magnitud de Shreve</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Link type</source>
      <translation>Tipo de tramo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Id of the lake at the upstream end</source>
      <translation>Id del lago del extremo aguas arriba</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Id of the lake at the downstream end</source>
      <translation>Id del lago del extremo aguas abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Id of the input polygon</source>
      <translation>Id del polígono de entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Number of streams</source>
      <translation>Número de cauces</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Bifurcation ratio</source>
      <translation>Razón de bifurcación</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Length ratio</source>
      <translation>Razón de longitudes</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Area ratio</source>
      <translation>Razón de áreas</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>{ratio}, by regression</source>
      <translation>{ratio}, por regresión</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Fractal dimension {symbol}</source>
      <translation>Dimensión fractal {symbol}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Highest Strahler order</source>
      <translation>Orden de Strahler máximo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Number of links</source>
      <translation>Número de tramos</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Frequency over density squared, F/D²</source>
      <translation>Frecuencia entre densidad al cuadrado, F/D²</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Hack's exponent</source>
      <translation>Exponente de Hack</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Exponent of total stream length against area</source>
      <translation>Exponente de la longitud total de cauces frente al área</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Sagar's α: log main stream length / log area</source>
      <translation>α de Sagar: log longitud del cauce principal / log área</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Sagar's β: log total stream length / log area</source>
      <translation>β de Sagar: log longitud total de cauces / log área</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Gamma shape of interior link lengths</source>
      <translation>Forma gamma de las longitudes de los tramos interiores</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Circularity</source>
      <translation>Circularidad</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Length of this link</source>
      <translation>Longitud de este tramo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Drainage area</source>
      <translation>Área de drenaje</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Distance across the lake downstream</source>
      <translation>Distancia a través del lago aguas abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Distance from the divide to the channel head</source>
      <translation>Distancia de la divisoria a la cabecera del cauce</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Straight distance between the ends</source>
      <translation>Distancia en línea recta entre los extremos</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Total length of the streams of this order</source>
      <translation>Longitud total de los cauces de este orden</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Mean stream length</source>
      <translation>Longitud media de los cauces</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Mean drainage area</source>
      <translation>Área de drenaje media</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Total stream length</source>
      <translation>Longitud total de cauces</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Main stream length</source>
      <translation>Longitud del cauce principal</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Drainage density</source>
      <translation>Densidad de drenaje</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Stream frequency</source>
      <translation>Frecuencia de cauces</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Gamma scale of interior link lengths</source>
      <translation>Escala gamma de las longitudes de los tramos interiores</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Mark–Goodchild code</source>
      <translation>Código de Mark–Goodchild</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Number of nodes</source>
      <translation>Número de nodos</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Code of the sub-basin</source>
      <translation>Código de la subcuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Successive nodes (L lake, P other)</source>
      <translation>Nodos sucesivos (L lago, P otro)</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Observed count</source>
      <translation>Frecuencia observada</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Expected count</source>
      <translation>Frecuencia esperada</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Expected count, by Mark's three-parameter form</source>
      <translation>Frecuencia esperada, según la forma de tres parámetros de Mark</translation>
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
      <source>topology, lakes, rivers, network, code, random, link types, in-degree, topological randomness, stream network</source>
      <translation>topología, lagos, ríos, red, código, aleatorio, tipos de tramo, grado de entrada, aleatoriedad topológica, red de drenaje</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Length of sub-basin strings</source>
      <translation>Longitud de las cadenas de subcuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>How many junctions, sources and lakes are in each sub-basin that is counted.</source>
      <translation>Cuántas confluencias, nacientes y lagos hay en cada subcuenca que se cuenta.</translation>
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
      <source>p-value, inlets per lake (negative binomial)</source>
      <translation>Valor p, entradas por lago (binomial negativa)</translation>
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
      <source>Streams made by this plugin, or river lines from any source.</source>
      <translation>Cauces creados con este complemento, o líneas de ríos de cualquier origen.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Each lake becomes one node. Streams made by this plugin already know their lakes.</source>
      <translation>Cada lago se convierte en un nodo. Los cauces creados con este complemento ya incluyen sus lagos.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Outlets</source>
      <translation>Puntos de salida</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Pour points. Mapped rivers flow to them, however they were drawn, so put them at the mouths. Streams made by this plugin are cut there, and only what lies upstream is measured.</source>
      <translation>Puntos de desagüe. Los ríos cartografiados fluyen hacia ellos, sea cual sea el sentido en que se trazaron, así que póngalos en las desembocaduras. Los cauces creados con este complemento se cortan ahí, y solo se mide lo que queda aguas arriba.</translation>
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
      <source>In mapped rivers, gaps up to this many metres are closed; left empty, a quarter of a typical segment. For streams made by this plugin, it is how far an outlet may move; left empty, ten segments or 100 m, whichever is more.</source>
      <translation>En los ríos cartografiados, se cierran los huecos de hasta estos metros; si se deja vacío, un cuarto de un segmento típico. En los cauces creados con este complemento, es cuánto puede moverse un punto de salida; si se deja vacío, diez segmentos o 100 m, lo que sea mayor.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Reverse lines that are drawn upstream</source>
      <translation>Invertir las líneas trazadas hacia aguas arriba</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Gives each connected river one outlet. Switch it off where every line is drawn downstream and canals join separate basins.</source>
      <translation>Da un solo punto de salida a cada río conectado. Desactívelo si todas las líneas están dibujadas hacia aguas abajo y hay canales que unen cuencas distintas.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Join streams by their link_id and down_id</source>
      <translation>Unir los cauces por sus link_id y down_id</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>For streams made by this plugin. Switch it off if you have edited their lines.</source>
      <translation>Para cauces creados con este complemento. Desactívelo si ha editado sus líneas.</translation>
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
      <source>Horton, Strahler, Shreve, order, bifurcation ratio, Hack, drainage density, rivers, basin, watershed, stream order, links</source>
      <translation>Horton, Strahler, Shreve, orden, razón de bifurcación, Hack, densidad de drenaje, ríos, cuenca, cuenca hidrográfica, orden de los cauces, tramos</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Drainage area field</source>
      <translation>Campo de área de drenaje</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>The whole area that drains through each line's downstream end. Left empty, up_area if the layer has it.</source>
      <translation>Toda el área que drena por el extremo aguas abajo de cada línea. Si se deja vacío, up_area si la capa lo tiene.</translation>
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
      <source>Basins or catchments that do not overlap. They give circularity, and the drainage areas if no field does.</source>
      <translation>Cuencas que no se solapan. Dan la circularidad, y las áreas de drenaje si ningún campo las da.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Measure main streams to the divide</source>
      <translation>Medir los cauces principales hasta la divisoria</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Only streams made by this plugin know where the divide is. Switch it off to compare their Hack exponent with that of mapped rivers.</source>
      <translation>Solo los cauces creados con este complemento incluyen la posición de la divisoria. Desactívelo para comparar su exponente de Hack con el de ríos cartografiados.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Input lines with stream orders</source>
      <translation>Líneas de entrada con sus órdenes</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>The input features, with the link, Strahler order and Shreve magnitude of each.</source>
      <translation>Los objetos de entrada, cada uno con su tramo, orden de Strahler y magnitud de Shreve.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Streams by order</source>
      <translation>Cauces por orden</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Their number, length and mean drainage area, with all basins pooled.</source>
      <translation>Su número, longitud y área de drenaje media, con todas las cuencas agrupadas.</translation>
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
      <source>Orders the streams of any river network, and measures Horton's ratios, Hack's law and the network's fractal dimensions.</source>
      <translation>Asigna órdenes a los cauces de cualquier red fluvial, y mide las razones de Horton, la ley de Hack y las dimensiones fractales de la red.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>In most rivers the bifurcation ratio is 3 to 5, the length ratio 1.5 to 3.5, the area ratio 3 to 6, and Hack's exponent 0.5 to 0.6. The ratios returned are means over successive orders, with all basins pooled; the report gives the regression estimates beside them.</source>
      <translation>En la mayoría de los ríos, la razón de bifurcación va de 3 a 5, la de longitudes de 1.5 a 3.5, la de áreas de 3 a 6 y el exponente de Hack de 0.5 a 0.6. Las razones devueltas son medias entre órdenes sucesivos, con todas las cuencas agrupadas; el informe da junto a ellas las estimaciones por regresión.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Mapped lines are first joined into a network, and the log counts each repair.</source>
      <translation>Las líneas cartografiadas se unen primero en una red, y el registro cuenta cada reparación.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>{count} basin polygons hold no stream and were left out.</source>
      <translation>{count} polígonos de cuenca no contienen ningún cauce y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>{count} lines have a drainage area below zero, which is taken as missing.</source>
      <translation>{count} líneas tienen un área de drenaje negativa, que se toma como ausente.</translation>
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
      <source>The streams' own ids say which way they flow, so the DEM was not used.</source>
      <translation>Los id de los cauces ya indican el sentido del flujo, así que no se usó el MDE.</translation>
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
      <source>These are not the streams' own lakes, so the network is built from the lines.</source>
      <translation>Estos no son los lagos propios de los cauces, así que la red se construye a partir de las líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Snapping tolerance: {distance}</source>
      <translation>Tolerancia de autoensamblado: {distance}</translation>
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
      <source>Statistic</source>
      <translation>Estadístico</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Value on the DEM</source>
      <translation>Valor en el MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisations' median</source>
      <translation>Mediana de las realizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisations' 2.5% quantile</source>
      <translation>Cuantil del 2.5% de las realizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisations' 97.5% quantile</source>
      <translation>Cuantil del 97.5% de las realizaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Effect size (standard deviations)</source>
      <translation>Tamaño del efecto (desviaciones estándar)</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>p-value</source>
      <translation>Valor p</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Adjusted p</source>
      <translation>p ajustado</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisations that have the statistic</source>
      <translation>Realizaciones que tienen el estadístico</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisation</source>
      <translation>Realización</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Null-hypothesis test</source>
      <translation>Prueba de hipótesis nula</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>significance, Monte Carlo, chance, random, realisation, surrogate, twin, lakes, rivers, p-value</source>
      <translation>significación, Monte Carlo, azar, aleatorio, realización, superficie subrogada, gemela, lagos, ríos, valor p</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Null model</source>
      <translation>Modelo nulo</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Fractional Brownian surfaces are equally rough everywhere. Multifractal ones have rough and smooth regions. Surrogates keep the DEM's own spectrum and elevations, and are the slowest.</source>
      <translation>Las superficies brownianas fraccionarias son igual de rugosas en todas partes. Las multifractales tienen regiones rugosas y suaves. Las subrogadas conservan el espectro y las elevaciones del MDE, y son las más lentas.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>The number of random surfaces. With 99 the smallest p-value is 0.01, and with 999 it is 0.001.</source>
      <translation>El número de superficies aleatorias. Con 99, el menor valor p es 0.01, y con 999 es 0.001.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Keep the regional trend</source>
      <translation>Conservar la tendencia regional</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Gives every realisation the DEM's best-fitting plane, so that a tilt cannot cause a difference.</source>
      <translation>Da a cada realización el plano de mejor ajuste del MDE, para que la inclinación no pueda causar una diferencia.</translation>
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
      <source>RMS height difference between neighbours</source>
      <translation>Diferencia de altura RMS entre vecinas</translation>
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
      <source>For each statistic: its value, the realisations' median and 95% range, the effect size and p-values.</source>
      <translation>Para cada estadístico: su valor, la mediana y el intervalo del 95% de las realizaciones, el tamaño del efecto y los valores p.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Values of each realisation</source>
      <translation>Valores de cada realización</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>A row for each realisation.</source>
      <translation>Una fila por realización.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>First realisation</source>
      <translation>Primera realización</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>The random surface that the report shows.</source>
      <translation>La superficie aleatoria que muestra el informe.</translation>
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
      <source>More than chance (1) or not (0)</source>
      <translation>Más que azar (1) o no (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Tests a DEM's lakes and rivers against one stated model of random terrain; to ask whether rivers cut a real DEM, use “Test a landscape” (landscapetest) instead.</source>
      <translation>Contrasta los lagos y ríos de un MDE con un modelo concreto de terreno aleatorio; para saber si los ríos excavaron un MDE real, use en su lugar «Poner a prueba un paisaje» (landscapetest).</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>It draws many random surfaces, or realisations, with the DEM's grid, nodata and rounding, and measures twelve statistics on each. A p-value of 0.05 or less says that the landscape is not such a surface, and the adjusted p-values say which statistics show it.</source>
      <translation>Genera muchas superficies aleatorias, o realizaciones, con la cuadrícula, las celdas sin datos y el redondeo del MDE, y mide doce estadísticos en cada una. Un valor p de 0.05 o menos indica que el paisaje no es una de esas superficies, y los valores p ajustados indican qué estadísticos lo muestran.</translation>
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
      <source>height units</source>
      <translation>unidades de altura</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>The root mean square of the differences between neighbouring cells, in the DEM's height units.</source>
      <translation>La media cuadrática de las diferencias entre celdas vecinas, en las unidades de altura del MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>What the elevations were rounded to, in the DEM's height units; 0 for none.</source>
      <translation>El paso al que se redondearon las elevaciones, en las unidades de altura del MDE; 0 si no se redondearon.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>{percent}% of the streams' steps run uphill, even on the filled DEM. None do with the elevation as the bond, and without self-avoidance.</source>
      <translation>El {percent}% de los pasos de los cauces va pendiente arriba, incluso en el MDE rellenado. Ninguno lo hace con la elevación como enlace y sin autoevitación.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Streams by invasion percolation</source>
      <translation>Cauces por percolación de invasión</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>percolation, streams, rivers, channels, delineate, least cost, no fill, pour point, flow accumulation</source>
      <translation>percolación, arroyos, ríos, cauces, delimitar, mínimo coste, sin rellenar, punto de desagüe, acumulación de flujo</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Strength of a bond</source>
      <translation>Resistencia de un enlace</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Decides which neighbouring cell is invaded next. Elevation follows the valleys. The two differences are Stark's literal rule, and mostly miss them.</source>
      <translation>Decide qué celda vecina se invade a continuación. La elevación sigue los valles. Las dos diferencias son la regla literal de Stark, y en general no los siguen.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Outlets (pour points)</source>
      <translation>Puntos de salida (de desagüe)</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Keeps only the basins above these points, each snapped to the nearest stream.</source>
      <translation>Conserva solo las cuencas aguas arriba de estos puntos, cada uno ajustado al cauce más cercano.</translation>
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
      <source>Fraction of stream cells within two cells of a D8 stream (with the report)</source>
      <translation>Fracción de celdas de cauce a dos celdas o menos de un cauce D8 (con el informe)</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Traces streams upstream on a DEM, with no need to fill it first.</source>
      <translation>Traza cauces hacia aguas arriba en un MDE, sin necesidad de rellenarlo antes.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Streams grow inward from the low points of the DEM's edge and of its nodata. Each step takes the weakest bond, or step to a neighbouring cell: by default, the one to the lowest ground. The report compares the result with D8 flow routing.</source>
      <translation>Los cauces crecen hacia el interior desde los puntos bajos del borde del MDE y de sus zonas sin datos. Cada paso toma el enlace (el paso a una celda vecina) más débil: de forma predeterminada, el que lleva al terreno más bajo. El informe compara el resultado con el enrutamiento de flujo D8.</translation>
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
      <source>The ground's resistance to erosion. The network grows on this raster's grid, weakest cells first. Only the ranks matter, and nodata is a barrier.</source>
      <translation>La resistencia del terreno a la erosión. La red crece sobre la cuadrícula de este ráster, primero por las celdas más débiles. Solo importa el orden de los valores, y las celdas sin datos son una barrera.</translation>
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
      <source>On an edge, alternate cells are outlets.</source>
      <translation>En un borde, una de cada dos celdas es un punto de salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Starting points</source>
      <translation>Puntos iniciales</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Outlets to grow from, in place of an edge.</source>
      <translation>Puntos de salida desde los que crecer, en lugar de un borde.</translation>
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
      <source>Lowest Strahler order written</source>
      <translation>Orden de Strahler mínimo que se escribe</translation>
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
      <source>No stream reaches the lowest Strahler order asked for, so none is written.</source>
      <translation>Ningún cauce alcanza el orden de Strahler mínimo solicitado, así que no se escribe ninguno.</translation>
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
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Mean number of boxes</source>
      <translation>Número medio de cajas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Used in the fit</source>
      <translation>Usado en el ajuste</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Threshold, in the raster's own unit</source>
      <translation>Umbral, en la unidad del ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Contour (1) or area (0)</source>
      <translation>Curva de nivel (1) o área (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Uncorrected D</source>
      <translation>D sin corregir</translation>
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
      <source>Box size</source>
      <translation>Tamaño de caja</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Box-counting dimension</source>
      <translation>Dimensión por conteo de cajas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>box counting, fractal, dimension, Minkowski, coastline, contour, threshold, uncorrected D</source>
      <translation>conteo de cajas, fractal, dimensión, Minkowski, línea de costa, curva de nivel, umbral, D sin corregir</translation>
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
      <source>Counts the cells that are 0, or the dark cells of a picture, such as black ink on white. Nodata is never counted.</source>
      <translation>Cuenta las celdas que son 0, o las celdas oscuras de una imagen, como tinta negra sobre blanco. Las celdas sin datos nunca se cuentan.</translation>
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
      <source>In metres. Left empty, a third of the shape's longer side, or a quarter for a raster.</source>
      <translation>En metros. Si se deja vacío, un tercio del lado mayor de la forma, o un cuarto para un ráster.</translation>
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
      <source>Only a raster without thresholds can be inverted.</source>
      <translation>Solo se puede invertir un ráster sin umbrales.</translation>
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
      <source>A smooth line has D = 1 and a filled area D = 2. Counts are averaged over many grid origins, and D allows for boxes that overhang the shape's edge. The uncorrected D, which most papers give, makes no such allowance, and reads low.</source>
      <translation>Una línea suave tiene D = 1 y un área llena, D = 2. Los conteos se promedian sobre muchos orígenes de la cuadrícula, y D tiene en cuenta las cajas que sobresalen del borde de la forma. La D sin corregir, que dan casi todos los artículos, no las tiene en cuenta y sale baja.</translation>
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
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Invert the raster</source>
      <translation>Invertir el ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_sets.py" />
      <source>Box counting needs lines, polygons or a raster. Rasterise points first.</source>
      <translation>El conteo de cajas necesita líneas, polígonos o un ráster. Rasterice primero los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_sets.py" />
      <source>Every valid cell was counted. To measure a DEM's contours, give thresholds.</source>
      <translation>Se contaron todas las celdas válidas. Para medir las curvas de nivel de un MDE, indique umbrales.</translation>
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
      <source>roughness, fractal, dimension, moving window, texture, RMS height difference, relief, map, DEM</source>
      <translation>rugosidad, fractal, dimensión, ventana móvil, textura, diferencia de altura RMS, relieve, mapa, MDE</translation>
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
      <source>Cells between windows. A larger step is faster, and gives squares of one value.</source>
      <translation>Celdas entre ventanas. Un paso mayor es más rápido, y da cuadrados de un solo valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Lag for the RMS height difference</source>
      <translation>Separación para la diferencia de altura RMS</translation>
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
      <source>The texture, whatever its height: from about 2 (even slopes) to about 3 (noise).</source>
      <translation>La textura, sea cual sea su altura: de cerca de 2 (laderas uniformes) a cerca de 3 (ruido).</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>RMS height difference</source>
      <translation>Diferencia de altura RMS</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Where the ground is rough: the root mean square of the differences in elevation between places one lag apart.</source>
      <translation>Dónde es rugoso el terreno: la media cuadrática de las diferencias de elevación entre lugares situados a la separación dada.</translation>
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
      <source>Standard deviation of D by chance, on a fractional Brownian surface</source>
      <translation>Desviación estándar de D por azar, en una superficie browniana fraccionaria</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Standard deviation of D by chance, on a multifractal</source>
      <translation>Desviación estándar de D por azar, en un multifractal</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Side of the window, in cells</source>
      <translation>Lado de la ventana, en celdas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Maps a DEM's roughness in a moving window: the fractal dimension D, and the RMS height difference.</source>
      <translation>Cartografía la rugosidad de un MDE en una ventana móvil: la dimensión fractal D y la diferencia de altura RMS.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>To see where the ground is rough, ask for the RMS height difference, which says how large the landforms are. D says only how high the small ones are compared with the large, and is often highest on flat plains.</source>
      <translation>Para ver dónde es rugoso el terreno, pida la diferencia de altura RMS, que indica lo grandes que son sus formas. D solo indica lo altas que son las pequeñas en relación con las grandes, y suele ser máxima en las llanuras.</translation>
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
      <source>Order of the moment, q</source>
      <translation>Orden del momento, q</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Moment scaling function, K(q)</source>
      <translation>Función de escalamiento de los momentos, K(q)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>K(q) of the fitted multifractal</source>
      <translation>K(q) del multifractal ajustado</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Structure function exponent, ξ(q)</source>
      <translation>Exponente de la función de estructura, ξ(q)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Order of singularity, γ</source>
      <translation>Orden de singularidad, γ</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Codimension, c(γ)</source>
      <translation>Codimensión, c(γ)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Trace moment</source>
      <translation>Momento de traza</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Trace moment, shifted to the planet's outer scale</source>
      <translation>Momento de traza, desplazado a la escala externa del planeta</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Structure function</source>
      <translation>Función de estructura</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Lag</source>
      <translation>Separación</translation>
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
      <source>How the roughness at each cell is measured. Gagnon et al. use the gradient, but it reads α too high and C1 too low.</source>
      <translation>Cómo se mide la rugosidad en cada celda. Gagnon et al. usan el gradiente, pero este sobrestima α y subestima C1.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Filter for zero gradients</source>
      <translation>Filtro para gradientes nulos</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>A smoothing of order 0.1, which removes the zeros left by rounded elevations.</source>
      <translation>Un suavizado de orden 0.1, que elimina los ceros que dejan las elevaciones redondeadas.</translation>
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
      <source>Says whether a DEM's roughness is spread evenly, as on a fractional Brownian surface, or in patches, as on a multifractal. Measures the exponents α, C1 and H.</source>
      <translation>Indica si la rugosidad de un MDE se reparte de forma uniforme, como en una superficie browniana fraccionaria, o en manchas, como en un multifractal. Mide los exponentes α, C1 y H.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>H is the Hurst exponent: higher is smoother. C1 says how unevenly roughness is spread: 0 is the same everywhere. α, from 0 to 2, says how many grades of roughness there are. For the Earth, Gagnon et al. find α = 1.79 and C1 = 0.12.</source>
      <translation>H es el exponente de Hurst: cuanto mayor, más suave. C1 indica lo desigual que es el reparto de la rugosidad: con 0 es igual en todas partes. α, de 0 a 2, indica cuántos grados de rugosidad hay. Para la Tierra, Gagnon et al. obtienen α = 1.79 y C1 = 0.12.</translation>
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
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Its first band is analysed over its own default scales, and its moments are drawn on the same plot in the report.</source>
      <translation>Su primera banda se analiza en sus propias escalas predeterminadas, y sus momentos se dibujan en el mismo gráfico del informe.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Highest C1 that fBm would give</source>
      <translation>C1 máximo que daría un fBm</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Fourier modes</source>
      <translation>Modos de Fourier</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Wavenumber</source>
      <translation>Número de onda</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Energy</source>
      <translation>Energía</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Compensated energy</source>
      <translation>Energía compensada</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Energy at the reference cell size</source>
      <translation>Energía al tamaño de celda de referencia</translation>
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
      <source>In metres. Left empty, eight cells, or the limit set by rounded elevations.</source>
      <translation>En metros. Si se deja vacío, ocho celdas, o el límite impuesto por el redondeo de las elevaciones.</translation>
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
      <source>The step to which elevations were rounded; 0 for none. Left empty, it is detected.</source>
      <translation>El paso al que se redondearon las elevaciones; 0 si no se redondearon. Si se deja vacío, se detecta.</translation>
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
      <source>Applies the window to the slopes, which biases β less than a window on the elevations. Where there is nodata, it is always done.</source>
      <translation>Aplica la ventana a las pendientes, lo que sesga β menos que aplicarla a las elevaciones. Si hay celdas sin datos, se hace siempre.</translation>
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
      <source>The zones with their β, its 95% interval and r².</source>
      <translation>Las zonas con su β, su intervalo del 95% y r².</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Spectral exponent, β</source>
      <translation>Exponente espectral, β</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Limit set by rounded elevations</source>
      <translation>Límite impuesto por el redondeo de las elevaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>β, lower 95% limit</source>
      <translation>β, límite inferior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>β, upper 95% limit</source>
      <translation>β, límite superior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Measures how a DEM's variance is shared among wavelengths, and the exponent β.</source>
      <translation>Mide cómo se reparte la varianza de un MDE entre las longitudes de onda, y el exponente β.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Energy falls as wavenumber, or one over wavelength, to the power −β. Continents have β near 2.1, and a higher β is smoother. The spectrum is summed round circles of equal wavenumber; a program that averages round them gives β + 1.</source>
      <translation>La energía decrece como el número de onda (el inverso de la longitud de onda) elevado a −β. Los continentes tienen un β cercano a 2.1, y un β mayor es más suave. El espectro se suma en círculos de igual número de onda; un programa que promedie en ellos da β + 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Nodata is left out, not filled: only slopes between valid cells are used.</source>
      <translation>Las celdas sin datos se excluyen, no se rellenan: solo se usan las pendientes entre celdas válidas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Its first band is drawn on the same plot, in the same unit of elevation.</source>
      <translation>Su primera banda se dibuja en el mismo gráfico, con la misma unidad de elevación.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>elevation units</source>
      <translation>unidades de elevación</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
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
      <source>Pairs of cells</source>
      <translation>Pares de celdas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Local D</source>
      <translation>D local</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Local D, lower 95% limit</source>
      <translation>D local, límite inferior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Local D, upper 95% limit</source>
      <translation>D local, límite superior del 95%</translation>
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
      <source>Scale break (1) or not (0)</source>
      <translation>Ruptura de escala (1) o no (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Bearing from map north</source>
      <translation>Acimut desde el norte del mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Mean lag</source>
      <translation>Separación media</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Mean squared height difference</source>
      <translation>Media de las diferencias de altura al cuadrado</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Shortest lag</source>
      <translation>Separación mínima</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Longest lag</source>
      <translation>Separación máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Variogram and fractal dimension</source>
      <translation>Variograma y dimensión fractal</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>roughness, fractal, dimension, Hurst exponent, semivariogram, RMS height difference, scale break, relief, smoothness, DEM</source>
      <translation>rugosidad, fractal, dimensión, exponente de Hurst, semivariograma, diferencia de altura RMS, ruptura de escala, relieve, suavidad, MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Lag of the scale break</source>
      <translation>Separación de la ruptura de escala</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>In metres. Left empty, one cell.</source>
      <translation>En metros. Si se deja vacío, una celda.</translation>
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
      <source>Realisations for the interval</source>
      <translation>Realizaciones para el intervalo</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The number of random surfaces to simulate. They take about a second for each zone. 0 gives no interval; otherwise give 40 or more.</source>
      <translation>El número de superficies aleatorias que se simulan. Tardan cerca de un segundo por zona. Con 0 no hay intervalo; en otro caso, indique 40 o más.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Variogram</source>
      <translation>Variograma</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>A row for each bin: its distance, pairs, mean squared height difference and local D.</source>
      <translation>Una fila por clase: su distancia, sus pares, su media de los cuadrados de las diferencias de altura y su D local.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Directional variograms</source>
      <translation>Variogramas direccionales</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The variogram of each bearing, in degrees clockwise from map north.</source>
      <translation>El variograma de cada acimut, en grados en sentido horario desde el norte del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Roughness by zone</source>
      <translation>Rugosidad por zona</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The zones with their RMS height difference, their warnings, and their D over all lags and over common short and long ranges.</source>
      <translation>Las zonas con su diferencia de altura RMS, sus advertencias y su D en todas las separaciones y en un corto y un largo alcance comunes.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Comparison of zones</source>
      <translation>Comparación de zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>A row for each pair of zones and range of lags: the difference in D, with an interval and a p-value that allow for the number of rows.</source>
      <translation>Una fila por par de zonas y rango de separaciones: la diferencia de D, con un intervalo y un valor p que tienen en cuenta el número de filas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Measures a DEM's roughness from all its pairs of cells: the fractal dimension D, the Hurst exponent H and the RMS height difference.</source>
      <translation>Mide la rugosidad de un MDE a partir de todos sus pares de celdas: la dimensión fractal D, el exponente de Hurst H y la diferencia de altura RMS.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>D runs from 2 (smooth) to 3 (so rough that neighbours differ as much as distant places), and H is 3 − D. Real terrain is usually smoother at short range than at long, so D depends on the lags, the distances between the cells compared. The report gives both, and says whether there is a scale break between them.</source>
      <translation>D va de 2 (suave) a 3 (tan rugoso que los lugares vecinos difieren tanto como los lejanos), y H es 3 − D. El terreno real suele ser más suave a corto alcance que a largo, así que D depende de las separaciones, las distancias entre las celdas comparadas. El informe da ambos valores e indica si hay una ruptura de escala entre ellos.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>With zones, the report says which has the largest height differences, and which pairs differ in D, at short and at long range.</source>
      <translation>Con zonas, el informe indica cuál tiene las mayores diferencias de altura y qué pares difieren en D, a corto y a largo alcance.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The 95% interval comes from realisations: random surfaces of the same size and outline. The seed affects only the intervals and the tests.</source>
      <translation>El intervalo del 95% procede de realizaciones: superficies aleatorias del mismo tamaño y contorno. La semilla solo afecta a los intervalos y a las pruebas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Each polygon is measured by itself, and the report compares them. The numeric outputs cover them all.</source>
      <translation>Cada polígono se mide por separado, y el informe los compara. Las salidas numéricas los abarcan todos.</translation>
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
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>First zone</source>
      <translation>Primera zona</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Second zone</source>
      <translation>Segunda zona</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Range of lags</source>
      <translation>Rango de separaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D of the first zone</source>
      <translation>D de la primera zona</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D of the second zone</source>
      <translation>D de la segunda zona</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Difference in D, first less second</source>
      <translation>Diferencia de D, primera menos segunda</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Difference, lower 95% limit</source>
      <translation>Diferencia, límite inferior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Difference, upper 95% limit</source>
      <translation>Diferencia, límite superior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>p-value, allowing for the number of pairs and ranges</source>
      <translation>Valor p, teniendo en cuenta el número de pares y rangos</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>They differ (1) or are not shown to (0)</source>
      <translation>Difieren (1) o no se ha demostrado (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Their order reverses with scale (1) or is not shown to (0)</source>
      <translation>Su orden se invierte con la escala (1) o no se ha demostrado (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Some zones share a name, so the comparison numbers them in the layer's order. Pool zones of one name to measure them as one.</source>
      <translation>Algunas zonas comparten nombre, así que la comparación las numera en el orden de la capa. Agrupe las zonas del mismo nombre para medirlas como una sola.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>A comparison needs two or more measured zones, so its table is empty.</source>
      <translation>Una comparación necesita dos o más zonas medidas, así que su tabla está vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common short range</source>
      <translation>D en el corto alcance común</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common short range, lower 95% limit</source>
      <translation>D en el corto alcance común, límite inferior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common short range, upper 95% limit</source>
      <translation>D en el corto alcance común, límite superior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common long range</source>
      <translation>D en el largo alcance común</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common long range, lower 95% limit</source>
      <translation>D en el largo alcance común, límite inferior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common long range, upper 95% limit</source>
      <translation>D en el largo alcance común, límite superior del 95%</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Lag between the common short and long ranges</source>
      <translation>Separación que divide el corto y el largo alcance comunes</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Check</source>
      <translation>Comprobación</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>A problem (1) or not (0)</source>
      <translation>Problema (1) o no (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Cells affected</source>
      <translation>Celdas afectadas</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Size or value found</source>
      <translation>Tamaño o valor encontrado</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>What was found</source>
      <translation>Qué se encontró</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Effect on results</source>
      <translation>Efecto en los resultados</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Check a DEM</source>
      <translation>Revisar un MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>screen, clean, nodata, voids, collar, sea, units, feet, sinks, depressions, artefacts, quality, DEM, DSM, buildings</source>
      <translation>cribar, limpiar, sin datos, huecos, marco, mar, unidades, pies, sumideros, depresiones, artefactos, calidad, MDE, MDS, edificios</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Bridge voids in the cleaned copy</source>
      <translation>Rellenar los huecos en la copia limpia</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Fills nodata inside the DEM, and thin gaps that reach its edge, by smooth interpolation, so that they swallow no river.</source>
      <translation>Rellena con una interpolación suave las celdas sin datos del interior del MDE, y las franjas finas sin datos que llegan a su borde, para que no absorban ningún río.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Flagged cells</source>
      <translation>Celdas señaladas</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>0 terrain, 1 nodata marker, 2 collar, 3 sea, 4 level patch, 5 spike, 6 void, 7 doubtful but kept.</source>
      <translation>0 terreno, 1 marcador sin datos, 2 marco, 3 mar, 4 zona llana, 5 pico, 6 hueco, 7 dudosa pero conservada.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Cleaned DEM</source>
      <translation>MDE limpio</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Undeclared nodata and collars become nodata. Water keeps its elevation, in the DEM's own unit.</source>
      <translation>Los valores sin datos no declarados y los marcos pasan a ser celdas sin datos. El agua conserva su elevación, en la unidad del MDE.</translation>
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
      <source>Every algorithm here deals with undeclared nodata, collars (borders of one value), level water and declared units. Rounding, smoothing, filled depressions, tilt, spikes, voids and buildings are measured, and the report says what each will do to which results. A problem is something to act on.</source>
      <translation>Todos los algoritmos del complemento tratan los valores sin datos no declarados, los marcos (bordes de un solo valor), el agua horizontal y las unidades declaradas. Se miden el redondeo, el suavizado, las depresiones rellenadas, la inclinación, los picos, los huecos y los edificios, y el informe indica a qué resultados afecta cada uno y cómo. Un problema es algo que exige actuar.</translation>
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
      <source>Id of the initiator polygon</source>
      <translation>Id del polígono iniciador</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Circularity, 4πA/P²</source>
      <translation>Circularidad, 4πA/P²</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Circularity of the initiator</source>
      <translation>Circularidad del iniciador</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Fractal dimension of the generator</source>
      <translation>Dimensión fractal del generador</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Outline was repaired</source>
      <translation>Contorno reparado</translation>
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
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Perimeter</source>
      <translation>Perímetro</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The polygon cannot be drawn there: its side length is lost in the rounding of the centre's coordinates, or is too long for the globe.</source>
      <translation>El polígono no se puede dibujar ahí: la longitud de su lado se pierde en el redondeo de las coordenadas del centro, o es demasiado grande para el globo.</translation>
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
      <source>Your own starting polygons, holes included, in place of the regular polygon.</source>
      <translation>Sus propios polígonos iniciales, con sus agujeros, en lugar del polígono regular.</translation>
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
      <source>Fractal dimension of the generator, log N / log(1/r)</source>
      <translation>Dimensión fractal del generador, log N / log(1/r)</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The generator's dimension is over 2, so its curve must overlap itself.</source>
      <translation>La dimensión del generador es mayor que 2, así que su curva tiene que solaparse consigo misma.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The centre lies off the globe. Check it and its CRS.</source>
      <translation>El centro queda fuera del globo. Compruebe el centro y su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Makes a basin with a fractal outline, by replacing each side of a polygon with a broken line, again and again.</source>
      <translation>Crea una cuenca de contorno fractal sustituyendo una y otra vez cada lado de un polígono por una línea quebrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The starting polygon is the initiator, and the broken line is the generator. Start from a regular polygon, or from your own. Simplify a real watershed to a few sides first, because every side is replaced, however short.</source>
      <translation>El polígono inicial es el iniciador, y la línea quebrada es el generador. Parta de un polígono regular o de uno propio. Simplifique antes una cuenca real a unos pocos lados, porque se sustituyen todos, por cortos que sean.</translation>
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
      <source>Lantuéjoul's skeleton is the one that Sagar and others used. The medial axis favours no direction. Thinning gives the fewest branches.</source>
      <translation>El esqueleto de Lantuéjoul es el que usaron Sagar y otros. El eje medial no favorece ninguna dirección. El adelgazamiento da el menor número de ramas.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Structuring element</source>
      <translation>Elemento estructurante</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>The shape with which each morphological erosion peels cells off the basin's edge.</source>
      <translation>La forma con la que cada erosión morfológica quita celdas del borde de la cuenca.</translation>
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
      <source>The skeleton before joining and pruning. Each value is the number of morphological erosions that the cell survives.</source>
      <translation>El esqueleto antes de unirlo y podarlo. Cada valor es el número de erosiones morfológicas que resiste la celda.</translation>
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
      <source>Cell size: {size} {unit}</source>
      <translation>Tamaño de celda: {size} {unit}</translation>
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
      <source>fractal, random, terrain, DEM, heightmap, fBm, Hurst, simulate, realisation, twin</source>
      <translation>fractal, aleatorio, terreno, MDE, mapa de alturas, fBm, Hurst, simular, realización, gemelo</translation>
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
      <source>Elevations differ by an amount that grows as distance to the power H, and the fractal dimension is 3 − H. To match a real DEM's roughness, take H, the RMS height difference and its lag from the variogram, and use the DEM as the template.</source>
      <translation>Las diferencias de elevación crecen como la distancia elevada a H, y la dimensión fractal es 3 − H. Para igualar la rugosidad de un MDE real, tome del variograma H, la diferencia de altura RMS y su separación, y use el MDE como plantilla.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>H and the RMS height difference hold on average over many surfaces. Any one surface strays from them, and more so when H is high.</source>
      <translation>H y la diferencia de altura RMS se cumplen en promedio sobre muchas superficies. Cada superficie se aparta de esos valores, y más cuando H es alto.</translation>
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
      <source>fractal, random, terrain, DEM, heightmap, fLm, Levy, stable, anisotropy, simulate</source>
      <translation>fractal, aleatorio, terreno, MDE, mapa de alturas, fLm, Lévy, estable, anisotropía, simular</translation>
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
      <source>Each surface is scaled to have the RMS height difference that you give.</source>
      <translation>Cada superficie se escala para que tenga la diferencia de altura RMS indicada.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Multifractal surface</source>
      <translation>Superficie multifractal</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>fractal, multifractal, random, terrain, DEM, heightmap, cascade, anisotropy, simulate</source>
      <translation>fractal, multifractal, aleatorio, terreno, MDE, mapa de alturas, cascada, anisotropía, simular</translation>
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
      <source>Above 0 and up to 2. Lower values make more smooth patches. Left empty, that of the kind of terrain.</source>
      <translation>Mayor que 0 y hasta 2. Los valores bajos dan más manchas suaves. Si se deja vacío, el del tipo de terreno.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>0 is equally rough everywhere; 0.3 gives lone peaks on plains. Left empty, that of the kind of terrain.</source>
      <translation>0 da la misma rugosidad en todas partes; 0.3 da picos aislados en llanuras. Si se deja vacío, el del tipo de terreno.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>The local roughness behind the elevations. Its mean over many surfaces is 1.</source>
      <translation>La rugosidad local que subyace a las elevaciones. Su media sobre muchas superficies es 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Generates a random landscape with both rugged mountains and smooth plains.</source>
      <translation>Genera un paisaje aleatorio con montañas escarpadas y llanuras suaves.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>A cascade makes a flux, which says where the ground is rough, and the elevations are that flux smoothed to order H. To match a real DEM, take H, α and C1 from the multifractal analysis, and use the DEM as the template.</source>
      <translation>Una cascada genera un flujo, que indica dónde es rugoso el terreno, y las elevaciones son ese flujo con un suavizado de orden H. Para imitar un MDE real, tome H, α y C1 del análisis multifractal y use el MDE como plantilla.</translation>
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
      <source>Opposite edges match, so copies can be laid side by side. Height differences at long lags are then too small.</source>
      <translation>Los bordes opuestos coinciden, así que se pueden poner copias una junto a otra. Las diferencias de altura a separaciones grandes son entonces demasiado pequeñas.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The elevations, about a level near zero.</source>
      <translation>Las elevaciones, en torno a un nivel cercano a cero.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Periodic</source>
      <translation>Periódica</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The root mean squared height difference between places one lag apart.</source>
      <translation>La media cuadrática de las diferencias de altura entre lugares situados a la separación dada.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>At a lag of</source>
      <translation>A una separación de</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The distance at which the RMS height difference holds, in metres.</source>
      <translation>La distancia a la que se cumple la diferencia de altura RMS, en metros.</translation>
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
      <source>Four numbers, row by row, with x east and y north, such as 1.2 0 0 0.8. A landform λ times as large is stretched by λ to the power G. Keep the trace at 2 for H to keep its meaning.</source>
      <translation>Cuatro números, fila por fila, con x hacia el este e y hacia el norte, como 1.2 0 0 0.8. Una forma del terreno λ veces mayor se estira según λ elevado a G. Mantenga la traza en 2 para que H conserve su significado.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The size at which landforms have the unit ball's shape, in metres. Left empty, one cell.</source>
      <translation>El tamaño al que las formas del terreno tienen la figura de la bola unidad, en metros. Si se deja vacío, una celda.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Its longest radius over its shortest; 1 is a circle.</source>
      <translation>Su radio mayor dividido entre el menor; 1 es un círculo.</translation>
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
      <source>Surface</source>
      <translation>Superficie</translation>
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
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>In this CRS the new terrain's cells differ on the ground by up to {percent:.0f}% from the size that it was made for, and so do its slopes. Reproject the DEM to avoid that.</source>
      <translation>En este SRC, las celdas del nuevo terreno difieren sobre el suelo hasta un {percent:.0f} % del tamaño para el que se hizo, y también sus pendientes. Reproyecte el MDE para evitarlo.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Terrain like a DEM</source>
      <translation>Terreno parecido a un MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>random, synthetic, similar, terrain, landscape, DEM, valleys, synthesis, example, heightmap, game</source>
      <translation>aleatorio, sintético, parecido, terreno, paisaje, MDE, valles, síntesis, ejemplo, mapa de alturas, juego</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>The width in cells. Left empty, the DEM's.</source>
      <translation>La anchura en celdas. Si se deja vacía, la del MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>The number of cells down the grid. Left empty, the DEM's.</source>
      <translation>El número de celdas de arriba abajo de la malla. Si se deja vacío, el del MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Drainage</source>
      <translation>Drenaje</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Whether to cut connected valleys. From the DEM, they are cut if the landscape test finds fluvial slope–area scaling. Either way, closed depressions cover about as much as in the DEM.</source>
      <translation>Si se excavan valles conectados. Según el MDE, se excavan si la prueba del paisaje halla una relación pendiente–área fluvial. En todo caso, las depresiones cerradas cubren casi lo mismo que en el MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Similar terrain</source>
      <translation>Terreno parecido</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>The new elevations.</source>
      <translation>Las nuevas elevaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Valleys were cut (1) or not (0)</source>
      <translation>Se excavaron valles (1) o no (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Largest error of the RMS height difference</source>
      <translation>Mayor error de la diferencia de altura RMS</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Mean slope</source>
      <translation>Pendiente media</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Mean slope of the DEM</source>
      <translation>Pendiente media del MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Share of the area in closed depressions</source>
      <translation>Fracción del área en depresiones cerradas</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Share of the DEM in closed depressions</source>
      <translation>Fracción del MDE en depresiones cerradas</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>With the DEM's cells, that many rows and columns would run off the globe. Ask for fewer, or reproject the DEM.</source>
      <translation>Con las celdas del MDE, tantas filas y columnas se saldrían del globo. Pida menos o reproyecte el MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Generates a random terrain, of any size, that looks and measures like a DEM.</source>
      <translation>Genera un terreno aleatorio, de cualquier tamaño, con el aspecto y las medidas de un MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>It matches the DEM's spectrum, grain, elevations, slopes, patchiness of roughness and drainage. River-cut ground gives connected valleys. Lava, potholes and craters keep their closed depressions.</source>
      <translation>Reproduce el espectro, la orientación preferente, las elevaciones, las pendientes, la heterogeneidad de la rugosidad y el drenaje del MDE. Un relieve excavado por ríos da valles conectados. Lavas, hoyas y cráteres conservan sus depresiones cerradas.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>It copies statistics, never a piece of the DEM. Cells keep their size, so a larger terrain has more valleys of the same size. It is centred on the DEM, with the same CRS and unit. Nodata, seas and level water are left out of the statistics, and the new terrain has none.</source>
      <translation>Copia estadísticas, nunca un trozo del MDE. Las celdas conservan su tamaño, así que un terreno mayor tiene más valles del mismo tamaño. Se centra en el MDE, con el mismo SRC y la misma unidad. Las celdas sin datos, los mares y el agua llana quedan fuera de las estadísticas, y el nuevo terreno no los tiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Cliffs, terraces, roads and the shapes of particular landforms are not matched. This is the project's own method, and no model of any process.</source>
      <translation>No se reproducen los escarpes, las terrazas, las carreteras ni las formas de relieves concretos. Es un método propio del proyecto, y no un modelo de ningún proceso.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>From the DEM</source>
      <translation>Según el MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>River-cut valleys</source>
      <translation>Valles excavados por ríos</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Keep closed depressions</source>
      <translation>Conservar las depresiones cerradas</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>As the DEM</source>
      <translation>Como el MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Id of the next basin downstream</source>
      <translation>Id de la siguiente cuenca aguas abajo</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Reference concavity</source>
      <translation>Concavidad de referencia</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>X of the snapped outlet</source>
      <translation>X del punto de salida ajustado</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Y of the snapped outlet</source>
      <translation>Y del punto de salida ajustado</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Drainage area over the known area, less 1</source>
      <translation>Área de drenaje entre el área conocida, menos 1</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>X of a bank that puts the basin in doubt</source>
      <translation>X de un terraplén que pone en duda la cuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Y of a bank that puts the basin in doubt</source>
      <translation>Y de un terraplén que pone en duda la cuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Snapping is doubtful</source>
      <translation>Ajuste al cauce dudoso</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Id of the whole basin that it is a piece of</source>
      <translation>Id de la cuenca entera de la que es parte</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>A river runs through it</source>
      <translation>La atraviesa un río</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Compound rank: the mean of nine ranks, lowest first</source>
      <translation>Rango compuesto: la media de nueve rangos, primero el más bajo</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Place in the order of priority</source>
      <translation>Puesto en el orden de prioridad</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Best place if one measure is left out</source>
      <translation>Mejor puesto si se omite una medida</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Worst place if one measure is left out</source>
      <translation>Peor puesto si se omite una medida</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Id of the sub-basin in which it ends</source>
      <translation>Id de la subcuenca en la que termina</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>The outlets' field {field} is too long for a Shapefile, and was left out.</source>
      <translation>El campo {field} de los puntos de salida es demasiado largo para un Shapefile, y se omitió.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Distance that the outlet was moved</source>
      <translation>Distancia que se movió el punto de salida</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Known drainage area</source>
      <translation>Área de drenaje conocida</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Drainage area if banks were cut</source>
      <translation>Área de drenaje si se cortaran los terraplenes</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/gauges.py" />
      <source>Basin</source>
      <translation>Cuenca</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/known_areas.py" />
      <source>{count} values of {field} are not plainly numbers of km², so those gauges have no known area: {names}</source>
      <translation>{count} valores de {field} no son claramente números de km², así que esas estaciones no tienen área conocida: {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/known_areas.py" />
      <source>The known areas were taken as km², but the heading {field} suggests another unit. If so, convert them first: a square mile is 2.59 km², and a hectare 0.01 km².</source>
      <translation>Las áreas conocidas se tomaron en km², pero el encabezado {field} sugiere otra unidad. Si es así, conviértalas antes: una milla cuadrada son 2.59 km², y una hectárea, 0.01 km².</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/known_areas.py" />
      <source>{field} gives no gauge on the DEM a known area.</source>
      <translation>{field} no da un área conocida a ninguna estación situada en el MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Or one point on the map</source>
      <translation>O un punto en el mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Gauges or other pour points, lines or polygons, in any CRS; or a table with columns of coordinates. One that cannot be placed is skipped.</source>
      <translation>Estaciones de aforo u otros puntos, líneas o polígonos de desagüe, en cualquier SRC; o una tabla con columnas de coordenadas. Los que no se pueden ubicar se omiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Names each basin. Left empty, a field called name, a table's column of station names or numbers, or else the feature id.</source>
      <translation>Da nombre a cada cuenca. Si se deja vacío, un campo llamado name, la columna de nombres o números de estación de una tabla, o si no el id del objeto.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Known area field (km²)</source>
      <translation>Campo de área conocida (km²)</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Each gauge's published drainage area, which helps to snap it to the right stream.</source>
      <translation>El área de drenaje publicada de cada estación, que ayuda a ajustarla al cauce correcto.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>X or longitude field</source>
      <translation>Campo X o de longitud</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>In degrees, or in the DEM's CRS. Left empty, it is found by its heading.</source>
      <translation>En grados o en el SRC del MDE. Si se deja vacío, se localiza por su encabezado.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Y or latitude field</source>
      <translation>Campo Y o de latitud</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Click on or near the river.</source>
      <translation>Haga clic en el río o cerca de él.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Id of the stem, which runs from a confluence up to a source</source>
      <translation>Id del ramal, que sube de una confluencia a una fuente</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Distance from the lowest outlet</source>
      <translation>Distancia desde el punto de salida más bajo</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Elevation of the DEM</source>
      <translation>Elevación del MDE</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Smoothed elevation</source>
      <translation>Elevación suavizada</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>χ from the lowest outlet</source>
      <translation>χ desde el punto de salida más bajo</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Drop</source>
      <translation>Desnivel</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Slope</source>
      <translation>Pendiente</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Normalised steepness, ksn</source>
      <translation>Índice de pendiente normalizado, ksn</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>How far an outlet may move, in metres. Left empty, ten cells or 100 m, whichever is more; with a known area, its square root if that is more, up to 5 km. At 0, outlets stay where they are.</source>
      <translation>Cuánto puede moverse una salida, en metros. Si se deja vacío, lo mayor entre diez celdas y 100 m; con un área conocida, su raíz cuadrada si es mayor, hasta 5 km. Con 0, las salidas no se mueven.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Split into this many sub-basins</source>
      <translation>Dividir en este número de subcuencas</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>About that many, of like area, cut at confluences whatever the channel threshold. They cover the basin exactly. Nested basins share the number.</source>
      <translation>Aproximadamente ese número, de área parecida, cortadas en confluencias sea cual sea el umbral de cauce. Cubren la cuenca exactamente. Las cuencas anidadas comparten el número.</translation>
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
      <source>Make basins that do not overlap</source>
      <translation>Crear cuencas que no se solapen</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Takes each basin out of those downstream, so that none overlap.</source>
      <translation>Quita cada cuenca de las de aguas abajo, para que ninguna se solape.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Length of a reach for ksn</source>
      <translation>Longitud de un tramo para ksn</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The least length of stream, in metres, over which slope and ksn are mapped. A longer one gives a smoother map, and one of a few cells too steep a map. A basin's mean does not depend on it. Left empty, 16 cells.</source>
      <translation>La menor longitud de cauce, en metros, sobre la que se cartografían la pendiente y ksn. Una mayor da un mapa más suave, y una de pocas celdas, un mapa demasiado empinado. La media de una cuenca no depende de ella. Si se deja vacía, 16 celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Interpolates across nodata inside the DEM, and across thin gaps that reach its edge. They would otherwise swallow rivers.</source>
      <translation>Interpola en las celdas sin datos del interior del MDE y en las franjas finas sin datos que llegan a su borde. De otro modo absorberían los ríos.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>In square metres. Smaller level water and closed depressions are never lakes. Left empty, 30 cells.</source>
      <translation>En metros cuadrados. El agua llana y las depresiones cerradas de menor tamaño nunca son lagos. Si se deja vacío, 30 celdas.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Polygons with their name, every measure and their priority.</source>
      <translation>Polígonos con su nombre, todas las medidas y su prioridad.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Snapped outlets</source>
      <translation>Puntos de salida ajustados</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Where each outlet was snapped to, how far it moved, and whether that is in doubt.</source>
      <translation>Dónde se ajustó cada punto de salida, cuánto se movió y si el ajuste es dudoso.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>A row for each basin, with every measure; then any that were split by number.</source>
      <translation>Una fila por cuenca, con todas las medidas; después, las que se dividieron por número.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Their number, length and mean drainage area, for each basin.</source>
      <translation>Su número, longitud y área de drenaje media, por cuenca.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>River profiles</source>
      <translation>Perfiles de los ríos</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>A point for each cell of the streams, with its distance from the outlet, elevation, drainage area, χ and ksn. It loads as a ksn map.</source>
      <translation>Un punto por celda de los cauces, con su distancia al punto de salida, elevación, área de drenaje, χ y ksn. Se carga como mapa de ksn.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Longest flow paths</source>
      <translation>Recorridos de flujo más largos</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>A line for each basin, from the divide to the outlet, with its length and slope.</source>
      <translation>Una línea por cuenca, de la divisoria al punto de salida, con su longitud y su pendiente.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The lakes in the basins: level water and closed depressions, but no river or gorge.</source>
      <translation>Los lagos de las cuencas: agua llana y depresiones cerradas, pero no ríos ni gargantas.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Area of the largest basin</source>
      <translation>Área de la cuenca mayor</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Number of outlets to be checked</source>
      <translation>Número de puntos de salida por revisar</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Measure watersheds</source>
      <translation>Medir cuencas</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>watershed, basin, catchment, delineate, gauge, outlet, pour point, morphometry, hypsometry, drainage density, drainage area, D8, flow direction, snap, moved outlets, sub-basin, sub-watershed, prioritisation, compound rank, long profile, longest flow path, chi, ksn, steepness, concavity, knickpoint</source>
      <translation>cuenca hidrográfica, cuenca, delimitar, aforo, punto de salida, morfometría, hipsometría, densidad de drenaje, área de drenaje, D8, dirección de flujo, ajustar, puntos de salida movidos, subcuenca, priorización, rango compuesto, perfil longitudinal, recorrido de flujo más largo, chi, ksn, pendiente, concavidad, ruptura de pendiente</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Water leaves at the polygons' outline, so a river that runs along it leaks away. Buffer them by three cells, or close the outline. Holes in them count as voids.</source>
      <translation>El agua sale por el contorno de los polígonos, así que un río que lo bordea se escapa. Amplíelos tres celdas o cierre el contorno. Sus agujeros cuentan como huecos.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The θ of χ and of the normalised steepness ksn. Values of ksn can be compared only at the same one, and 0.45 is the custom. It may be from 0 to 1.5.</source>
      <translation>La θ de χ y del índice de pendiente normalizado ksn. Los valores de ksn solo se comparan con la misma θ, y 0,45 es lo habitual. Puede ir de 0 a 1,5.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Delineates the drainage basin above each gauge or clicked point, and measures its shape, relief, streams and river profiles.</source>
      <translation>Delimita la cuenca aguas arriba de cada aforo o punto pulsado, y mide su forma, su relieve, sus cauces y los perfiles de sus ríos.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The DEM needs no filling, and flow is routed by D8. Each outlet (pour point) is snapped to the nearest channel, or to the one that best fits its known area. A polygon gives all that drains to it, and a line all that crosses it. Basins may overlap: an upstream gauge's lies within a downstream gauge's. With no outlet, the DEM's largest basin is measured.</source>
      <translation>No hace falta rellenar el MDE, y el flujo se enruta con D8. Cada punto de salida (de desagüe) se ajusta al cauce más cercano, o al que mejor concuerda con su área conocida. Un polígono da todo lo que drena hacia él, y una línea, todo lo que la cruza. Las cuencas pueden solaparse: la de una estación aguas arriba queda dentro de la de otra aguas abajo. Sin puntos de salida, se mide la cuenca mayor del MDE.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>For a study of sub-basins, give their number. Each is measured, and they are put in the conventional order of priority.</source>
      <translation>Para un estudio de subcuencas, dé su número. Se mide cada una, y se ponen en el orden de prioridad convencional.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The table, the river profiles and the flow paths are made only if you ask.</source>
      <translation>La tabla, los perfiles de los ríos y los recorridos de flujo solo se generan si se piden.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Closed depressions are filled. Where a road or trees dam a river, set a longest breach, or give culverts or mapped rivers. Where water ends, give a sink.</source>
      <translation>Las depresiones cerradas se rellenan. Donde una carretera o unos árboles represen un río, fije una longitud máxima de brecha, o indique alcantarillas o ríos cartografiados. Donde termine el agua, indique un sumidero.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Stream counts and densities depend on the channel threshold. Choose one that matches mapped streams, and quote it. The report defines every measure.</source>
      <translation>El número de cauces y las densidades dependen del umbral de cauce. Elija uno que reproduzca los cauces cartografiados, y cítelo. El informe define todas las medidas.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>Terrain explorer</source>
      <translation>Explorador de terrenos</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>By the variogram of this surface, over lags from one cell to half its side.</source>
      <translation>Por el variograma de esta superficie, en separaciones de una celda a la mitad de su lado.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>Make this surface…</source>
      <translation>Crear esta superficie…</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>Working…</source>
      <translation>Procesando…</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>Measured fractal dimension: D = {dimension:.2f}</source>
      <translation>Dimensión fractal medida: D = {dimension:.2f}</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>{count} lakes cover {percent:.1f}% of it.</source>
      <translation>{count} lagos cubren el {percent:.1f} %.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/manual.py" />
      <source>Back</source>
      <translation>Atrás</translation>
    </message>
    <message>
      <location filename="../ui/desktop/manual.py" />
      <source>Contents</source>
      <translation>Índice</translation>
    </message>
    <message>
      <location filename="../ui/desktop/manual.py" />
      <source>Manual</source>
      <translation>Manual (en inglés)</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Load the sample DEM</source>
      <translation>Cargar el MDE de ejemplo</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Edit a copy of a model</source>
      <translation>Editar una copia de un modelo</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Compile in the background after an upgrade</source>
      <translation>Compilar en segundo plano tras una actualización</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>In this QGIS, open “{title}” from the Processing Toolbox.</source>
      <translation>En este QGIS, abra «{title}» desde la caja de herramientas de Procesos.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>In this QGIS, copy {file} and open the copy in the Model Designer.</source>
      <translation>En este QGIS, copie {file} y abra la copia en el Diseñador de modelos.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Jacksboro fault (USGS)</source>
      <translation>Falla de Jacksboro (USGS)</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Tutorial</source>
      <translation>Tutorial (en inglés)</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Which tool, and which dimension?</source>
      <translation>¿Qué herramienta y qué dimensión? (en inglés)</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Install missing packages</source>
      <translation>Instalar los paquetes que faltan</translation>
    </message>
    <message>
      <location filename="../ui/desktop/previews.py" />
      <source>Add a DEM to the project, or load the sample DEM from the menu.</source>
      <translation>Añada un MDE al proyecto o cargue el MDE de ejemplo desde el menú.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/report_offer.py" />
      <source>Open the report</source>
      <translation>Abrir el informe</translation>
    </message>
    <message>
      <location filename="../ui/library/pages.py" />
      <source>By zone</source>
      <translation>Por zona</translation>
    </message>
    <message>
      <location filename="../ui/library/pages.py" />
      <source>Each zone by itself</source>
      <translation>Cada zona por separado</translation>
    </message>
    <message>
      <location filename="../ui/library/pages.py" />
      <source>Outlet {number}</source>
      <translation>Punto de salida {number}</translation>
    </message>
    <message>
      <location filename="../ui/packages/check.py" />
      <source>compiled code failed, or was stopped by the system, in a trial: {log}</source>
      <translation>el código compilado falló, o el sistema lo detuvo, en una prueba: {log}</translation>
    </message>
    <message>
      <location filename="../ui/packages/check.py" />
      <source>it crashed the process that tried it: {log}</source>
      <translation>hizo fallar el proceso que lo probaba: {log}</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>Fractal Terrain needs: {names}.

Install downloads them from the Python Package Index into {folder}. QGIS's own packages are not changed. To undo it, delete that folder.</source>
      <translation>Fractal Terrain necesita: {names}.

Instalar los descarga del Python Package Index en {folder}. Los paquetes propios de QGIS no se modifican. Para deshacerlo, elimine esa carpeta.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>Try inside QGIS</source>
      <translation>Probar dentro de QGIS</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>The trial inside QGIS failed. The log below says why.</source>
      <translation>La prueba dentro de QGIS falló. El registro de abajo indica el motivo.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>These packages do not work, and could not be installed: {names}.</source>
      <translation>Estos paquetes no funcionan y no se pudieron instalar: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>QGIS closed during the last trial inside it, and would probably do so again.</source>
      <translation>QGIS se cerró durante la última prueba interna, y probablemente volvería a hacerlo.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>QGIS itself may be allowed to load it. Try inside QGIS finds out, but macOS may then close QGIS without warning. Save your work first.</source>
      <translation>Puede que el propio QGIS sí tenga permiso para cargarlo. «Probar dentro de QGIS» lo averigua, pero macOS podría cerrar QGIS sin avisar. Guarde antes su trabajo.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>The log below says why.</source>
      <translation>El registro de abajo indica el motivo.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>Every package that Fractal Terrain needs is installed.</source>
      <translation>Todos los paquetes que necesita Fractal Terrain están instalados.</translation>
    </message>
    <message>
      <location filename="../ui/packages/pip_failure.py" />
      <source>QGIS's Python has no pip.</source>
      <translation>El Python de QGIS no tiene pip.</translation>
    </message>
    <message>
      <location filename="../ui/packages/pip_failure.py" />
      <source>pip cannot use a SOCKS proxy here. Choose an HTTP proxy in QGIS's options.</source>
      <translation>pip no puede usar aquí un proxy SOCKS. Elija un proxy HTTP en las opciones de QGIS.</translation>
    </message>
    <message>
      <location filename="../ui/packages/pip_failure.py" />
      <source>No release fits this QGIS's Python, NumPy and SciPy, so pip cannot succeed.</source>
      <translation>Ninguna versión es compatible con el Python, el NumPy y el SciPy de este QGIS, así que pip no puede lograrlo.</translation>
    </message>
    <message>
      <location filename="../ui/packages/pip_failure.py" />
      <source>The package index could not be reached, or refused the request ({cause}). Check the network, the firewall, and the proxy under Settings ▸ Options ▸ Network.</source>
      <translation>No se pudo acceder al índice de paquetes, o este rechazó la solicitud ({cause}). Compruebe la red, el cortafuegos y el proxy en Configuración ▸ Opciones ▸ Red.</translation>
    </message>
    <message>
      <location filename="../ui/packages/pip_failure.py" />
      <source>The package index lists no release of {name} at all. A firewall, a sign-in page or a mirror may be answering in its place.</source>
      <translation>El índice de paquetes no incluye ninguna versión de {name}. Puede que responda en su lugar un cortafuegos, una página de inicio de sesión o un servidor espejo.</translation>
    </message>
    <message>
      <location filename="../ui/packages/precompile.py" />
      <source>Compiling ahead failed, so each tool will compile when it is first run:</source>
      <translation>La compilación anticipada falló, así que cada herramienta se compilará en su primera ejecución:</translation>
    </message>
    <message>
      <location filename="../ui/packages/precompile.py" />
      <source>Fractal Terrain: compiling, to make first runs fast</source>
      <translation>Fractal Terrain: compilando, para acelerar las primeras ejecuciones</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>This needs the Python package {name}, which could not be loaded ({cause}).</source>
      <translation>Se necesita el paquete de Python {name}, que no se pudo cargar ({cause}).</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>In QGIS, choose Raster ▸ Fractal Terrain ▸ Install missing packages.</source>
      <translation>En QGIS, elija Ráster ▸ Fractal Terrain ▸ Instalar los paquetes que faltan.</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>Or choose Raster ▸ Fractal Terrain ▸ Install missing packages, and there Try inside QGIS.</source>
      <translation>O elija Ráster ▸ Fractal Terrain ▸ Instalar los paquetes que faltan y, allí, «Probar dentro de QGIS».</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>Install the cluster's version, as the manual's page on scripting shows.</source>
      <translation>Instale la versión del clúster, como muestra la página del manual sobre scripts.</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>Failing that, install a newer QGIS, or one that comes with them all: {command}</source>
      <translation>Si eso falla, instale un QGIS más reciente, o uno que los incluya todos: {command}</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>macOS does not let this QGIS's Python load {names}, because QGIS's makers did not sign it. Installing it again will not help. Use conda-forge's QGIS, which comes with every package: {command}</source>
      <translation>macOS no permite que el Python de este QGIS cargue {names}, porque falta la firma de los autores de QGIS. Reinstalar no servirá. Use el QGIS de conda-forge, que incluye todos los paquetes: {command}</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>On Debian or Ubuntu, run: sudo apt install {debian}</source>
      <translation>En Debian o Ubuntu, ejecute: sudo apt install {debian}</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>There is too little memory to load {name}. Raise ulimit -v.</source>
      <translation>Hay muy poca memoria para cargar {name}. Aumente ulimit -v.</translation>
    </message>
    <message>
      <location filename="../ui/packages/trial_inside.py" />
      <source>A compiled kernel gave a wrong answer.</source>
      <translation>Una rutina compilada dio un resultado erróneo.</translation>
    </message>
    <message>
      <location filename="../ui/packages/warning.py" />
      <source>Some packages are missing or do not work: {names}.</source>
      <translation>Faltan paquetes o no funcionan: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/packages/warning.py" />
      <source>What to do</source>
      <translation>Qué hacer</translation>
    </message>
    <message>
      <location filename="../ui/packages/warning.py" />
      <source>macOS does not let this QGIS's Python load {names}.</source>
      <translation>macOS no permite que el Python de este QGIS cargue {names}.</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Elongation {low:g} – {high:g}</source>
      <translation>Elongación {low:g} – {high:g}</translation>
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
      <source>Doubtful, but kept</source>
      <translation>Dudosa, pero conservada</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Depressions far outweigh hills</source>
      <translation>Las depresiones predominan mucho sobre las colinas</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Depressions outweigh hills</source>
      <translation>Las depresiones predominan sobre las colinas</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Depressions and hills alike</source>
      <translation>Depresiones y colinas por igual</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Hills outweigh depressions</source>
      <translation>Las colinas predominan sobre las depresiones</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Hills far outweigh depressions</source>
      <translation>Las colinas predominan mucho sobre las depresiones</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Place {low} in priority</source>
      <translation>Puesto {low} en prioridad</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Places {low} to {high} in priority</source>
      <translation>Puestos {low} a {high} en prioridad</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Elongation over {low:g}</source>
      <translation>Elongación mayor que {low:g}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_curves.py" />
      <source>Long grey curves are drawn and saved at {count} evenly spaced points.</source>
      <translation>Las curvas grises largas se dibujan y se guardan en {count} puntos equidistantes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_curves.py" />
      <source>Each of {count} basins</source>
      <translation>Cada una de las {count} cuencas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_curves.py" />
      <source>Their middle 80%</source>
      <translation>Su 80 % central</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_curves.py" />
      <source>Their median</source>
      <translation>Su mediana</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>The colours give the basins' places in the order of priority.</source>
      <translation>Los colores dan los puestos de las cuencas en el orden de prioridad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>The streams by their normalised steepness, ksn.</source>
      <translation>Los cauces según su índice de pendiente normalizado, ksn.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>The basins with their outlets, streams and lakes. A coloured basin's longest flow path is dashed.</source>
      <translation>Las cuencas con sus salidas, cauces y lagos. El recorrido más largo de una cuenca coloreada va a trazos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>The {shown} largest of the {count} basins are outlined.</source>
      <translation>Se dibuja el contorno de las {shown} mayores de las {count} cuencas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>The {shown} largest of the {count} links are drawn.</source>
      <translation>Se dibujan los {shown} mayores de los {count} tramos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>Banks that put a basin in doubt</source>
      <translation>Terraplenes que ponen en duda una cuenca</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>Where there is room, each has its name: 3 stands for Sub-basin 3.</source>
      <translation>Donde hay sitio, cada una lleva su nombre: 3 es la subcuenca 3.</translation>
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
      <source>Along the flow, with the ways across lakes</source>
      <translation>A lo largo del flujo, incluidos los recorridos a través de lagos</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The part of the total stream length that is across lakes</source>
      <translation>La parte de la longitud total de cauces que atraviesa lagos</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The slope of log main stream length on log drainage area, over the sub-basins</source>
      <translation>La pendiente del log de la longitud del cauce principal frente al log del área de drenaje, en las subcuencas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The θ with which the streams' elevations lie most nearly on one line in χ</source>
      <translation>La θ con la que las elevaciones de los cauces quedan más cerca de una sola recta en χ</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The slope of elevation on χ at the reference concavity, as a mean along the streams</source>
      <translation>La pendiente de la elevación frente a χ con la concavidad de referencia, como media a lo largo de los cauces</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The change of θ that would double the variance about that line</source>
      <translation>El cambio de θ que duplicaría la varianza en torno a esa recta</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The share of the area in level water or large closed depressions, other than rivers and gorges</source>
      <translation>La fracción del área en agua llana o en grandes depresiones cerradas, salvo ríos y gargantas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>From the variogram of elevation, at lags of 2 to 16 cells: 2 is smooth, and 3 is jagged</source>
      <translation>Del variograma de la elevación, con separaciones de 2 a 16 celdas: 2 es suave y 3 es abrupto</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Of all that drains to the outlet, through large, deep ones that may never spill</source>
      <translation>De todo lo que drena a la salida, lo que pasa por depresiones grandes y profundas que quizá nunca rebosen</translation>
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
      <source>Relief</source>
      <translation>Relieve</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Longest flow path</source>
      <translation>Recorrido más largo</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Other measures</source>
      <translation>Otras medidas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Of the basin's cells, before any filling</source>
      <translation>De las celdas de la cuenca, antes de cualquier relleno</translation>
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
      <source>Its slope between 10% and 85% of the way up from the outlet</source>
      <translation>Su pendiente entre el 10% y el 85% del recorrido desde la salida</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The total area of the basin's cells</source>
      <translation>El área total de las celdas de la cuenca</translation>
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
      <source>Gravelius's compactness</source>
      <translation>Compacidad de Gravelius</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Minimum elevation</source>
      <translation>Elevación mínima</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Mean elevation</source>
      <translation>Elevación media</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Maximum elevation</source>
      <translation>Elevación máxima</translation>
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
      <source>Length of the longest flow path</source>
      <translation>Longitud del recorrido más largo</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Slope of the longest flow path</source>
      <translation>Pendiente del recorrido más largo</translation>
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
      <source>Of all orders</source>
      <translation>De todos los órdenes</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Stream length across lakes</source>
      <translation>Longitud de cauces a través de lagos</translation>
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
      <source>Concavity</source>
      <translation>Concavidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Margin of the concavity</source>
      <translation>Margen de la concavidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Mean normalised steepness</source>
      <translation>Índice de pendiente normalizado medio</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Share of the area in lakes</source>
      <translation>Proporción del área ocupada por lagos</translation>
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
      <source>Share of the outline cut by the edge</source>
      <translation>Proporción del contorno cortada por el borde</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Share that drains through closed depressions</source>
      <translation>Proporción que drena a través de depresiones cerradas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Share of the area in bridged voids</source>
      <translation>Proporción del área en huecos rellenados</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Nodata inside the DEM, across which elevations were interpolated</source>
      <translation>Celdas sin datos del interior del MDE, en las que se interpolaron las elevaciones</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The mean of {ratio}</source>
      <translation>La media de {ratio}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{count} basins ({names}) have a note like this one. {name}: {note}</source>
      <translation>{count} cuencas ({names}) tienen una nota como esta. {name}: {note}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{name} (remainder)</source>
      <translation>{name} (resto)</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>There are {count} more warnings, in the note field of the basins.</source>
      <translation>Hay {count} avisos más, en el campo note de las cuencas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{count} of the basins have no streams, and so no priority. Lower the threshold.</source>
      <translation>{count} de las cuencas no tienen cauces y, por tanto, tampoco prioridad. Baje el umbral.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>Level water and closed depressions of at least {area} count as lakes, unless they have the shape of a river or a gorge. Streams run on across them.</source>
      <translation>El agua llana y las depresiones cerradas de al menos {area} cuentan como lagos, salvo que tengan forma de río o de garganta. Los cauces continúan a través de ellas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>Nested basins share the number of sub-basins. The outermost is split, with a cut at each outlet within it.</source>
      <translation>Las cuencas anidadas comparten el número de subcuencas. Se divide la más exterior, con un corte en cada punto de salida que contiene.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>These are separate pieces: each basin lacks those upstream of it.</source>
      <translation>Son piezas separadas: a cada cuenca le faltan las de aguas arriba.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{count} outlets have no basin ({names}). For each: {note}</source>
      <translation>{count} puntos de salida no tienen cuenca ({names}). Para cada uno: {note}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{name} has no basin. {reason}</source>
      <translation>{name} no tiene cuenca. {reason}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>The largest basin</source>
      <translation>La cuenca mayor</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>Sub-basin {number}</source>
      <translation>Subcuenca {number}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{name} (whole)</source>
      <translation>{name} (entera)</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>The order of priority is a convention of morphometry, and no measure of erosion.</source>
      <translation>El orden de prioridad es una convención de la morfometría, y no una medida de la erosión.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>The basins are ranked by each of nine measures: by five of their streams from the largest value, and by four of their shape from the smallest. The compound rank is the mean of the nine, and the lowest comes first. It takes no account of slope, soil, cover or rain.</source>
      <translation>Las cuencas se ordenan por cada una de nueve medidas: cinco de sus cauces, desde el valor mayor, y cuatro de su forma, desde el menor. El rango compuesto es la media de los nueve, y el más bajo va primero. No tiene en cuenta la pendiente, el suelo, la cubierta ni la lluvia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>With one measure left out, a basin moves by {mean} places on average, and by {most} at most.</source>
      <translation>Si se omite una medida, una cuenca se mueve {mean} puestos de media, y {most} como mucho.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>The nine are not independent. The length of overland flow ranks in just the reverse order of drainage density, and compactness in that of circularity, so each pair cancels out. The form factor and the elongation ratio rank alike, so they count twice.</source>
      <translation>Las nueve no son independientes. La longitud del flujo superficial ordena justo al revés que la densidad de drenaje, y la compacidad al revés que la circularidad, así que cada par se anula. El factor de forma y la razón de elongación ordenan igual, y por eso cuentan dos veces.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Each basin's place, and the range of its places if any one measure is left out.</source>
      <translation>El puesto de cada cuenca, y el intervalo de sus puestos si se omite una medida cualquiera.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Priority</source>
      <translation>Prioridad</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Another channel threshold, or other cuts, can change the order entirely, and far more than leaving out one measure does. Try a few before you rely on it.</source>
      <translation>Otro umbral de cauce, u otros cortes, pueden cambiar el orden por completo, y mucho más que omitir una medida. Pruebe varios antes de fiarse de él.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>The largest of these basins is {ratio} times the smallest. Several of the measures change with size alone, so the order partly reflects it.</source>
      <translation>La mayor de estas cuencas es {ratio} veces la menor. Varias de las medidas cambian solo con el tamaño, así que el orden lo refleja en parte.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>{ranked} of the {count} basins are ranked. One that holds others, or has no streams, is not.</source>
      <translation>Se ordenan {ranked} de las {count} cuencas. No se ordena la que contiene otras o no tiene cauces.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Place</source>
      <translation>Puesto</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Compound rank</source>
      <translation>Rango compuesto</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Tied basins share the mean of their ranks. One that lacks RB is last by it.</source>
      <translation>Las cuencas empatadas comparten la media de sus rangos. La que carece de RB es la última en esa medida.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>{mark} marks a piece that a river runs through, whose shape and RB depend on where it was cut.</source>
      <translation>{mark} marca una parte atravesada por un río, cuya forma y RB dependen de dónde se cortó.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>How much the order depends on one measure</source>
      <translation>Cuánto depende el orden de una sola medida</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Measure left out</source>
      <translation>Medida omitida</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Basins that move</source>
      <translation>Cuencas que se mueven</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Mean move, in places</source>
      <translation>Movimiento medio, en puestos</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Greatest move</source>
      <translation>Mayor movimiento</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>First place</source>
      <translation>Primer puesto</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Place if one measure is left out</source>
      <translation>Puesto si se omite una medida</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Range</source>
      <translation>Intervalo</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Place by all nine measures</source>
      <translation>Puesto según las nueve medidas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>In a piece that a river runs through, streams keep their orders in the whole network. Each stream that has some length in the piece is counted, and only that length is measured. So the pieces' lengths add up to the whole basin's, but a river is counted in every piece that it crosses.</source>
      <translation>En una parte atravesada por un río, los cauces conservan su orden en la red entera. Se cuenta cada cauce que tiene alguna longitud en la parte, y solo se mide esa longitud. Así, las longitudes de las partes suman la de la cuenca entera, pero un río se cuenta en cada parte que cruza.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>{measure} is outside its possible range of {low:g} to {high:g} in {count} of {total} basins. The report marks such a value {mark}, and the note field names it. {cause}</source>
      <translation>{measure} queda fuera de su intervalo posible, de {low:g} a {high:g}, en {count} de {total} cuencas. El informe marca ese valor con {mark}, y el campo note lo nombra. {cause}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>{mark} marks such a piece, and its measures that have their usual meaning only for a whole basin. They describe the piece's own ground, or are left empty.</source>
      <translation>{mark} marca esa parte, y aquellas de sus medidas que solo tienen su sentido habitual en una cuenca entera. Describen el terreno de la propia parte, o quedan vacías.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>Each measure is defined at the end of this report.</source>
      <translation>Cada medida se define al final de este informe.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>These are the first {shown} of {count} basins.</source>
      <translation>Estas son las primeras {shown} de {count} cuencas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>Save the table, with every basin</source>
      <translation>Guardar la tabla, con todas las cuencas</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>This shape is close to a filled area.</source>
      <translation>Esta forma se parece a un área llena.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>(a) The counts and their fit; open points were not fitted. (b) The slope between neighbouring sizes, which is level where one D holds.</source>
      <translation>(a) Los conteos y su ajuste; los puntos huecos no se ajustaron. (b) La pendiente entre tamaños contiguos, que es constante donde se cumple una sola D.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>A D that falls as the threshold rises is a sign of multifractality. Small sets read low on any surface, so compare with simulated surfaces before concluding that.</source>
      <translation>Una D que baja al subir el umbral es un indicio de multifractalidad. Los conjuntos pequeños dan valores bajos en cualquier superficie, así que compare con superficies simuladas antes de concluirlo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>This shape is sparser than a line, like scattered points.</source>
      <translation>Esta forma es más dispersa que una línea, como puntos sueltos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>This shape is close to a smooth line.</source>
      <translation>Esta forma se parece a una línea suave.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>This shape is more intricate than a smooth line, but does not fill an area.</source>
      <translation>Esta forma es más intrincada que una línea suave, pero no llena un área.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>contour at {level}</source>
      <translation>curva de nivel de {level}</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>at or above {level}</source>
      <translation>igual o superior a {level}</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>The number of square boxes needed to cover a shape falls with their size, to the power −D. The uncorrected D is from the slope of log count on log size alone, as in most papers. It reads low, because large boxes overhang the shape's edge.</source>
      <translation>El número de cajas cuadradas necesarias para cubrir una forma decrece como su tamaño elevado a −D. La D sin corregir sale solo de la pendiente del log del conteo frente al log del tamaño, como en casi todos los artículos. Resulta baja, porque las cajas grandes sobresalen del borde de la forma.</translation>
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
      <source>Its fractal dimension is D = {dimension} for boxes of {sizes}, where a smooth line has 1 and a filled area 2. With no allowance for the shape's edge, the uncorrected D is {plain}.</source>
      <translation>Su dimensión fractal es D = {dimension} para cajas de {sizes}; una línea suave tiene 1 y un área llena, 2. Sin tener en cuenta el borde de la forma, la D sin corregir es {plain}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Box size ({unit})</source>
      <translation>Tamaño de caja ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Uncorrected</source>
      <translation>Sin corregir</translation>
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
      <location filename="../ui/reports/conditioning.py" />
      <source>Elevations and slopes are measured on the DEM as it was given.</source>
      <translation>Las elevaciones y las pendientes se miden en el MDE tal como se proporcionó.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The DEM as it was given, with each cut by its greatest depth.</source>
      <translation>El MDE tal como se proporcionó, con cada corte según su profundidad máxima.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The ground along each, from its upper end. Check that a deep cut crosses a bank or a narrow gorge, and not a ridge between two basins.</source>
      <translation>El terreno a lo largo de cada uno, desde su extremo superior. Compruebe que un corte profundo atraviesa un terraplén o una garganta estrecha, y no una cresta entre dos cuencas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Conditioning</source>
      <translation>Acondicionamiento</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>{count} cuts were made, {length} long in all. The deepest is {depth} deep.</source>
      <translation>Se hicieron {count} cortes, con una longitud total de {length}. El más profundo alcanza {depth}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The outline was closed, but for the lowest cell of each of its {count} pieces.</source>
      <translation>El contorno se cerró, salvo en la celda más baja de cada una de sus {count} partes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Culvert</source>
      <translation>Alcantarilla</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Mapped river</source>
      <translation>Río cartografiado</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Breach</source>
      <translation>Brecha</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The deepest {shown} of {count} are drawn. The layer of cuts has them all.</source>
      <translation>Se dibujan los {shown} más profundos de {count}. La capa de cortes los contiene todos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The deepest cuts</source>
      <translation>Los cortes más profundos</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>A breach drains a pit along the way that removes the least ground. A culvert is an even slope along a given line. A mapped river is lowered to the lowest ground upstream. A cut's depth is the most by which any of its cells was lowered.</source>
      <translation>Una brecha drena un hoyo por el camino que excava menos terreno. Una alcantarilla es una pendiente uniforme a lo largo de una línea dada. Un río cartografiado se rebaja hasta el terreno más bajo aguas arriba. La profundidad de un corte es lo máximo que se rebajó cualquiera de sus celdas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Closed depressions: {before} before, on {share_before} of the DEM, and {after} after, on {share_after}.</source>
      <translation>Depresiones cerradas: {before} antes, en el {share_before} del MDE, y {after} después, en el {share_after}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>One cut was made, {length} long and {depth} deep.</source>
      <translation>Se hizo un corte, de {length} de longitud y {depth} de profundidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>No cut was made.</source>
      <translation>No se hizo ningún corte.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Kept sink</source>
      <translation>Sumidero conservado</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Way out of the outline</source>
      <translation>Salida del contorno</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Total length</source>
      <translation>Longitud total</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Longest</source>
      <translation>Longitud máxima</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The outline was closed, but for its lowest cell.</source>
      <translation>El contorno se cerró, salvo en su celda más baja.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Cut {low} – {high} m deep</source>
      <translation>Corte de {low} – {high} m de profundidad</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Median depth</source>
      <translation>Profundidad mediana</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Deepest</source>
      <translation>Profundidad máxima</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Elevation, in the DEM's unit</source>
      <translation>Elevación, en la unidad del MDE</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Cells kept as sinks: {count}.</source>
      <translation>Celdas conservadas como sumideros: {count}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>As given</source>
      <translation>Antes del corte</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>As cut</source>
      <translation>Tras el corte</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Distance ({unit})</source>
      <translation>Distancia ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Streams by (a) invasion percolation and (b) D8 flow routing. Wider lines have a higher Strahler order.</source>
      <translation>Cauces por (a) percolación de invasión y (b) enrutamiento de flujo D8. Las líneas más gruesas tienen mayor orden de Strahler.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Invasion percolation grows streams up from the outlets, by default into the lowest ground beside them. D8 flow routing fills closed depressions, and sends water from each cell down to the steepest of its 8 neighbours. Both use the same channel threshold here. Percolation steps to only 4 neighbours, which makes its streams about a quarter longer.</source>
      <translation>La percolación de invasión hace crecer los cauces desde los puntos de salida, de forma predeterminada hacia el terreno contiguo más bajo. El enrutamiento de flujo D8 rellena las depresiones cerradas y envía el agua de cada celda a la de mayor pendiente de sus 8 vecinas. Aquí ambos usan el mismo umbral de cauce. La percolación solo avanza a 4 vecinas, lo que alarga sus cauces cerca de una cuarta parte.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Percolation</source>
      <translation>Percolación</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>D8 flow routing</source>
      <translation>Enrutamiento de flujo D8</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>The two methods cannot be compared, because D8 flow routing finds no stream here. Lower the channel threshold.</source>
      <translation>No se pueden comparar los dos métodos, porque el enrutamiento de flujo D8 no encuentra aquí ningún cauce. Baje el umbral de cauce.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Invasion percolation finds mostly the same streams as D8 flow routing.</source>
      <translation>La percolación de invasión encuentra casi los mismos cauces que el enrutamiento de flujo D8.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Length of streams</source>
      <translation>Longitud de los cauces</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Fractal dimension of the network, d_f</source>
      <translation>Dimensión fractal de la red, d_f</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Intrinsic dimension, d_l</source>
      <translation>Dimensión intrínseca, d_l</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Fractal dimension of a stream, d_min</source>
      <translation>Dimensión fractal de un cauce, d_min</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Stark's prediction</source>
      <translation>Predicción de Stark</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Invasion percolation finds only partly the same streams as D8 flow routing.</source>
      <translation>La percolación de invasión encuentra solo en parte los mismos cauces que el enrutamiento de flujo D8.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Invasion percolation and D8 flow routing find largely different streams.</source>
      <translation>La percolación de invasión y el enrutamiento de flujo D8 encuentran cauces en gran parte distintos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Of percolation's stream cells, {agreement} lie within two cells of a D8 stream, and {coverage} of the D8 stream cells lie as near to one of percolation's.</source>
      <translation>El {agreement} de las celdas de cauce de la percolación está a dos celdas o menos de un cauce D8, y el {coverage} de las celdas de cauce D8 está igual de cerca de uno de la percolación.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Hack's exponent is {ours} by percolation and {theirs} by flow routing. Stark (1991) expected percolation to keep the fractal geometry of streams better than routing does. Where the two methods agree in the table below, that geometry belongs to the terrain and not to the method.</source>
      <translation>El exponente de Hack es {ours} por percolación y {theirs} por enrutamiento de flujo. Stark (1991) esperaba que la percolación conservara la geometría fractal de los cauces mejor que el enrutamiento. Donde los dos métodos coinciden en la tabla de abajo, esa geometría es del terreno y no del método.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Look at them on the map: if they are not ground, they can spoil every result.</source>
      <translation>Examínelas en el mapa: si no son terreno, pueden falsear todos los resultados.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>With the same settings, every algorithm here leaves them out. Give other programs the cleaned copy.</source>
      <translation>Con los mismos ajustes, todos los algoritmos de aquí las excluyen. Dé la copia limpia a otros programas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>They cut the rivers that cross them. Bridge them in the cleaned copy.</source>
      <translation>Cortan los ríos que las cruzan. Rellénelas en la copia limpia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>At least {share} of the surface stands on sheer walls above the ground around it, as the buildings and trees of a surface model do.</source>
      <translation>Al menos el {share} de la superficie se alza sobre paredes verticales por encima del terreno circundante, como los edificios y los árboles de un modelo de superficie.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>They dam streets and streams, and every measure describes them and not the ground. Use a bare-earth model (DTM).</source>
      <translation>Represan calles y cauces, y todas las medidas los describen a ellos y no al terreno. Use un modelo de suelo desnudo (MDT).</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Elevations are rounded to {step}, and neighbouring cells differ by about {usual}.</source>
      <translation>Las elevaciones están redondeadas a {step}, y las celdas vecinas difieren en cerca de {usual}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The surface is smooth over {cells} cells ({length}), as most real DEMs are, from rounded hillslopes or from filtering.</source>
      <translation>La superficie es suave a lo largo de {cells} celdas ({length}), como en la mayoría de los MDE reales, por laderas redondeadas o por filtrado.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>{count} single cells stand up to {size} above or below their neighbours.</source>
      <translation>{count} celdas aisladas quedan hasta {size} por encima o por debajo de sus vecinas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>{count} cells of nodata lie inside the DEM, and {share} of it drains into them.</source>
      <translation>Hay {count} celdas sin datos en el interior del MDE, y el {share} de este drena a ellas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Across one cell, the best-fitting plane rises {ratio:.2f} times the RMS height difference between neighbours.</source>
      <translation>A lo largo de una celda, el plano de mejor ajuste sube {ratio:.2f} veces la diferencia de altura RMS entre vecinas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>This raster holds D8 flow directions and no elevations, so use the DEM that it was made from.</source>
      <translation>Este ráster contiene direcciones de flujo D8 y no elevaciones, así que use el MDE del que procede.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Some cells hold an undeclared nodata value, so give other programs the cleaned copy.</source>
      <translation>Algunas celdas tienen un valor sin datos no declarado, así que dé la copia limpia a otros programas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>A border of one value is probably not ground, so give other programs the cleaned copy.</source>
      <translation>Un borde de un solo valor probablemente no es terreno, así que dé la copia limpia a otros programas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Some cells may not be ground, so look at them on the map and remove any that are not.</source>
      <translation>Puede que algunas celdas no sean terreno, así que mírelas en el mapa y quite las que no lo sean.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The elevations come out higher or lower than any on Earth, so find out their unit, which may be feet, and choose it as the unit of elevation.</source>
      <translation>Las elevaciones resultan más altas o más bajas que cualquiera de la Tierra, así que averigüe su unidad, que puede ser el pie, y elíjala como unidad de elevación.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The elevations are coarsely rounded, so distrust short lags and small lakes, or use a DEM with finer steps.</source>
      <translation>Las elevaciones tienen un redondeo grueso, así que desconfíe de las separaciones cortas y de los lagos pequeños, o use un MDE con pasos más finos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The DEM seems to have been resampled to finer cells, so use the one that it was made from.</source>
      <translation>El MDE parece haberse remuestreado a celdas más finas, así que use aquel del que procede.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The closed depressions seem to have been removed, so use the raw DEM for lakes and tests.</source>
      <translation>Las depresiones cerradas parecen haberse eliminado, así que use el MDE original para los lagos y las pruebas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The ground is steeply tilted, so remove the trend when you measure roughness.</source>
      <translation>El terreno está muy inclinado, así que elimine la tendencia al medir la rugosidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Some single cells stand far above or below their neighbours, so look at them on the map and remove any that are errors.</source>
      <translation>Algunas celdas aisladas están muy por encima o por debajo de sus vecinas, así que mírelas en el mapa y quite las que sean errores.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Rivers end in holes of nodata, so bridge the voids in the cleaned copy.</source>
      <translation>Hay ríos que terminan en agujeros sin datos, así que rellene los huecos en la copia limpia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Thin gaps of nodata cut the DEM, so bridge them in the cleaned copy.</source>
      <translation>Unas franjas finas sin datos cortan el MDE, así que rellénelas en la copia limpia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The surface includes buildings or trees, so use a bare-earth model (DTM) instead.</source>
      <translation>La superficie incluye edificios o árboles, así que use un modelo de suelo desnudo (MDT).</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>This DEM can be used as it is: nothing was found that you need act on.</source>
      <translation>Este MDE puede usarse tal cual: no se encontró nada que exija actuar.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>None found.</source>
      <translation>No se encontró nada.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Doubtful cells</source>
      <translation>Celdas dudosas</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>No unit is declared, so metres are assumed.</source>
      <translation>No se declara ninguna unidad, así que se suponen metros.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>In a wrong unit, every depth, volume and slope is wrong.</source>
      <translation>Con una unidad equivocada, todas las profundidades, volúmenes y pendientes son erróneos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Depths, volumes and height differences are converted to metres. Output DEMs keep this unit.</source>
      <translation>Las profundidades, los volúmenes y las diferencias de altura se convierten a metros. Los MDE de salida conservan esta unidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Rivers end at the coast, and measures and tests leave the sea out.</source>
      <translation>Los ríos terminan en la costa, y las medidas y las pruebas excluyen el mar.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Measures and tests leave them out. They have no depth, so they count as lakes only if you choose the level water surface as what counts as a lake.</source>
      <translation>Las medidas y las pruebas las excluyen. No tienen profundidad, así que solo cuentan como lagos si elige «Superficie de agua horizontal» en «Qué cuenta como lago».</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Gaps</source>
      <translation>Franjas sin datos</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Buildings</source>
      <translation>Edificios</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Cells repeat or bend in a regular rhythm, as after resampling to finer cells, and the surface is smooth over {cells} cells ({length}). Use the DEM that it was made from.</source>
      <translation>Las celdas se repiten o se quiebran a un ritmo regular, como tras remuestrear a celdas más finas, y la superficie es suave a lo largo de {cells} celdas ({length}). Use el MDE del que se obtuvo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Not a DEM</source>
      <translation>No es un MDE</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The other algorithms refuse it.</source>
      <translation>Los demás algoritmos lo rechazan.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Elevations run from {low} to {high}.</source>
      <translation>Las elevaciones van de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Thin gaps of nodata with ground on both sides reach the edge: {count}, of {cells} cells in all. They may be seams between tiles, or rivers that lidar did not see.</source>
      <translation>Hay franjas finas sin datos, con terreno a ambos lados, que llegan al borde: {count}, de {cells} celdas en total. Pueden ser juntas entre teselas, o ríos que el lidar no captó.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Rounding</source>
      <translation>Redondeo</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The fractal dimension D will be too high at short lags, and some small lakes and flats come from the rounding.</source>
      <translation>La dimensión fractal D será demasiado alta a separaciones cortas, y algunos lagos pequeños y zonas llanas se deben al redondeo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Resolution</source>
      <translation>Resolución</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The fractal dimension D will be lower at shorter lags, and there are fewer small lakes than on a fractal.</source>
      <translation>La dimensión fractal D será menor a separaciones más cortas, y hay menos lagos pequeños que en un fractal.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Filled depressions</source>
      <translation>Depresiones rellenadas</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>No lake will be found, and tests would mistake that for erosion. Use the raw DEM.</source>
      <translation>No se encontrará ningún lago, y las pruebas lo tomarían por erosión. Use el MDE original.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Tilt</source>
      <translation>Inclinación</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The fractal dimension D will be too low at long lags, and there are fewer lakes than on level ground. Remove the trend when you measure roughness.</source>
      <translation>La dimensión fractal D será demasiado baja a separaciones largas, y hay menos lagos que en un terreno sin inclinación. Elimine la tendencia al medir la rugosidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Spikes</source>
      <translation>Picos</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>They are kept. The terrain will seem rougher, and each pit among them is a deep lake.</source>
      <translation>Se conservan. El terreno parecerá más rugoso, y cada una que sea un hoyo será un lago profundo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Voids</source>
      <translation>Huecos</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Rivers end in them, so basins below are too small. Bridge them in the cleaned copy.</source>
      <translation>Los ríos terminan en ellos, así que las cuencas aguas abajo salen demasiado pequeñas. Rellénelos en la copia limpia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>One unit of the raster is {factor} m of elevation.</source>
      <translation>Una unidad del ráster equivale a {factor} m de elevación.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Each cell holds information of its own.</source>
      <translation>Cada celda aporta información propia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>There are next to no closed depressions, as after filling or breaching.</source>
      <translation>Casi no hay depresiones cerradas, como tras un relleno o una apertura.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>There are closed depressions, so it has not been filled.</source>
      <translation>Hay depresiones cerradas, así que no se ha rellenado.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>By scale</source>
      <translation>Por escala</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>The generator G</source>
      <translation>El generador G</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>Azimuth is the bearing along which landforms are longest, clockwise from true north. Elongation is their length over their width. An octave is a doubling of wavelength, which is about the spacing of ridges. There is a grain where the elongation is at least 1.1 and p is at most 0.05, allowing for the number of octaves. Intervals are 95%.</source>
      <translation>El acimut es la dirección en la que las formas del terreno son más largas, en sentido horario desde el norte geográfico. La elongación es su longitud dividida entre su anchura. Una octava es una duplicación de la longitud de onda, que es más o menos el espaciado de las crestas. Hay orientación preferente donde la elongación es de al menos 1.1 y p es como máximo 0.05, teniendo en cuenta el número de octavas. Los intervalos son del 95%.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>A landform λ times as large as another is that one stretched by λ to the power G.</source>
      <translation>Una forma del terreno λ veces mayor que otra es esa otra estirada por λ elevado a G.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>Grain</source>
      <translation>Orientación preferente</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>Azimuth</source>
      <translation>Acimut</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>95% interval</source>
      <translation>Intervalo del 95%</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>Each zone at the octave whose elongation has the highest lower limit:</source>
      <translation>Cada zona en la octava cuya elongación tiene el límite inferior más alto:</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>G was found in {found} of {count} zones.</source>
      <translation>Se halló G en {found} de {count} zonas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>For a random surface with this grain, give a surface generator these advanced parameters, and choose the spectral method for fBm. They are relative to map north.</source>
      <translation>Para obtener una superficie aleatoria con esta orientación, dé estos parámetros avanzados a un generador de superficies, y elija el método espectral para un fBm. Se refieren al norte del mapa.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>{found} of the {count} zones that were measured have a grain.</source>
      <translation>Hay orientación preferente en {found} de las {count} zonas medidas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_figures.py" />
      <source>(a) The typical outline of landforms at each wavelength, with true north up. (b) A rose diagram of the blocks' own azimuths at the strongest octave: area shows their share, and the circle is what no grain would give. (c) Elongation and (d) azimuth, with 95% intervals. Open symbols have no grain.</source>
      <translation>(a) El contorno típico de las formas del terreno en cada longitud de onda, con el norte geográfico arriba. (b) Un diagrama de rosa de los acimuts de los bloques en la octava más marcada: el área indica su proporción, y el círculo es lo que se obtendría sin orientación preferente. (c) La elongación y (d) el acimut, con intervalos del 95%. Los símbolos huecos indican que no hay orientación preferente.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_figures.py" />
      <source>The map is drawn on the raster's own grid, with {azimuth:.0f}° to the right.</source>
      <translation>El mapa se dibuja sobre la malla del propio ráster, con el acimut {azimuth:.0f}° hacia la derecha.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_figures.py" />
      <source>Only the first {shown} of {count} zones are drawn.</source>
      <translation>Solo se dibujan las primeras {shown} de {count} zonas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_figures.py" />
      <source>The local grain at a wavelength of {wavelength}, over a hillshade. Of {places} places, {shown} have a grain beyond chance, and a tick along it.</source>
      <translation>La orientación local a una longitud de onda de {wavelength}, sobre un mapa de sombras. De {places} lugares, {shown} tienen una orientación preferente más allá del azar, y un trazo que la sigue.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_figures.py" />
      <source>Octaves</source>
      <translation>Octavas</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>The ground has a grain along {azimuth} ({azimuths}). It is strongest at a wavelength of {wavelength}, where landforms are {elongation} times as long as wide ({elongations}).</source>
      <translation>El terreno tiene una orientación preferente de acimut {azimuth} ({azimuths}). Es más marcada a una longitud de onda de {wavelength}, donde las formas son {elongation} veces más largas que anchas ({elongations}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>At {wavelength}, parts of the ground have a grain of their own.</source>
      <translation>A {wavelength}, algunas partes del terreno tienen su propia orientación preferente.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>There is room for no other octave.</source>
      <translation>No cabe ninguna otra octava.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>It shows at every octave from {wavelengths}.</source>
      <translation>Aparece en todas las octavas de {wavelengths}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>It shows at {found} of the {count} octaves from {wavelengths}.</source>
      <translation>Aparece en {found} de las {count} octavas de {wavelengths}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>There is no grain, so there is no generator G to find.</source>
      <translation>No hay orientación preferente, así que no hay generador G que hallar.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>G was not found: it needs three octaves, or about 200 × 200 cells.</source>
      <translation>No se halló G: necesita tres octavas, es decir, unas 200 × 200 celdas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>G was not found: no one generator fits three or more octaves, leaving out any whose grain may be the grid's.</source>
      <translation>No se halló G: ningún generador se ajusta por sí solo a tres o más octavas, sin contar aquellas cuya orientación puede deberse a la malla.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>The shape of landforms is not seen to change with their size: G is the identity.</source>
      <translation>No se observa que el contorno de las formas del terreno cambie con su tamaño: G es la identidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>Landforms turn as they grow: G has complex exponents, whose real part is 1.</source>
      <translation>Las formas del terreno giran al crecer: G tiene exponentes complejos, cuya parte real es 1.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>No one direction prevails at wavelengths of {wavelengths} (p = {p}), so the azimuth means nothing.</source>
      <translation>No predomina ninguna dirección en longitudes de onda de {wavelengths} (p = {p}), así que el acimut carece de significado.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>The shape of landforms changes with their size. G has the exponents {most} and {least}, so each doubling of size stretches one direction {factor} times more than another.</source>
      <translation>El contorno de las formas del terreno cambia con su tamaño. G tiene los exponentes {most} y {least}, así que cada duplicación del tamaño estira una dirección {factor} veces más que otra.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>It turns from {first} at {short} to {last} at {long}.</source>
      <translation>Gira desde {first} a {short} hasta {last} a {long}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>At {alike} of the {count} larger cut-offs they cannot be told from chance, first at {cut_off} (p = {p}). Fewer lakes make a weaker test.</source>
      <translation>En {alike} de los {count} valores de corte mayores no se distinguen del azar, primero en {cut_off} (p = {p}). Con menos lagos la prueba es más débil.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>(a) The number of lakes of at least each area. (b) Pareto b at each cut-off, by likelihood.</source>
      <translation>(a) El número de lagos de al menos cada área. (b) La b de Pareto en cada valor de corte, por verosimilitud.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Realisations' 95% range</source>
      <translation>Intervalo del 95% de las realizaciones</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>The lakes are too few, or too alike in size, to say.</source>
      <translation>Hay muy pocos lagos, o son de tamaño muy parecido, para saberlo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>No verdict: with {count} realisations, p can never reach 0.05. Use 19 or more.</source>
      <translation>Sin veredicto: con {count} realizaciones, p nunca puede llegar a 0,05. Use 19 o más.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Against chance</source>
      <translation>Frente al azar</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Cut-off</source>
      <translation>Valor de corte</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>By chance</source>
      <translation>Por azar</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Fitted H</source>
      <translation>H ajustado</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Pareto b</source>
      <translation>b de Pareto</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Differ in</source>
      <translation>Difieren en</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>shores</source>
      <translation>orillas</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>size curve</source>
      <translation>curva de tamaños</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Not compared: the share of the land that lakes cover, since the random surfaces are filled to the brim; where the lakes lie; their elongation, depth and inlets; and shore detail finer than a cell. Lakes that pass may still have been made by a process.</source>
      <translation>No se comparan: la fracción del terreno que cubren los lagos, pues las superficies aleatorias se llenan hasta el borde; dónde están los lagos; su elongación, profundidad y afluentes; ni el detalle de las orillas menor que una celda. Unos lagos que superen la prueba pueden aun así deberse a un proceso.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>They include too few small lakes: their b is {b}, and chance gives {range}.</source>
      <translation>Incluyen muy pocos lagos pequeños: su b es {b}, y el azar da {range}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>They include too few large lakes: their b is {b}, and chance gives {range}.</source>
      <translation>Incluyen muy pocos lagos grandes: su b es {b}, y el azar da {range}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>A map that misses small lakes would give this result too.</source>
      <translation>Un mapa que omita los lagos pequeños también daría este resultado.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>These lakes</source>
      <translation>Estos lagos</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>So few lakes can show only a large difference.</source>
      <translation>Tan pocos lagos solo pueden mostrar una diferencia grande.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>No (p = {p}). The {count} lakes of {cut_off} or more differ from those of a flooded random surface with H = {hurst}.</source>
      <translation>No (p = {p}). Los {count} lagos de {cut_off} o más difieren de los de una superficie aleatoria inundada con H = {hurst}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Their shores are smoother.</source>
      <translation>Sus orillas son más suaves.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Their shores are more intricate.</source>
      <translation>Sus orillas son más intrincadas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>No other H fits them better.</source>
      <translation>Ningún otro H se les ajusta mejor.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>At some size there are too many lakes, or too few: see the plot of their number.</source>
      <translation>En algún tamaño hay demasiados lagos, o muy pocos: vea el gráfico de su número.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>They differ at each larger cut-off too.</source>
      <translation>También difieren en cada valor de corte mayor.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>At each cut-off, {count} realisations of a fractional Brownian surface were flooded, and as many lakes of 16 cells or more taken from each. “By chance” is the range of 95% of them. The mapped shores, with their islands, were measured on cells that make the cut-off 16 cells too: {cell} for the first row. Lakes of over 1000 times the cut-off count in the sizes, but not in the shores.</source>
      <translation>En cada valor de corte se inundaron {count} realizaciones de una superficie browniana fraccionaria, y de cada una se tomó el mismo número de lagos de 16 celdas o más. «Por azar» es el intervalo del 95 % de ellas. Las orillas cartografiadas, con sus islas, se midieron en celdas con las que el valor de corte también es de 16 celdas: {cell} en la primera fila. Los lagos de más de 1000 veces el valor de corte cuentan en los tamaños, pero no en las orillas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>They could be (p = {p}). In their sizes and shores, the {count} lakes of {cut_off} or more cannot be told from those of a flooded random surface with H = {hurst}.</source>
      <translation>Podrían serlo (p = {p}). Por sus tamaños y orillas, los {count} lagos de {cut_off} o más no se distinguen de los de una superficie aleatoria inundada con H = {hurst}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>H was fitted to the shores, so they differ only if no H gives them. Each realisation was fitted in the same way, and p allows for that. Those of the first row gave H from {range}.</source>
      <translation>H se ajustó a las orillas, así que solo difieren si ningún H las da. Cada realización se ajustó del mismo modo, y p lo tiene en cuenta. Las de la primera fila dieron un H de {range}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>(a) Each lake's rank, from the largest, against its area. (b) Its perimeter against its area.</source>
      <translation>(a) El rango de cada lago, desde el mayor, frente a su área. (b) Su perímetro frente a su área.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>These lakes do not say: their shoreline dimension comes out as {dimension}, but it must lie between 1 (smooth) and 2 (intricate).</source>
      <translation>Estos lagos no permiten saberlo: la dimensión de su orilla resulta ser {dimension}, pero debe estar entre 1 (suave) y 2 (intrincada).</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Small lakes that were traced from a raster have the shape of its cells, which the fit for large lakes avoids. b has no interval, because the lakes of one landscape are not independent.</source>
      <translation>Los lagos pequeños trazados a partir de un ráster tienen la forma de sus celdas, lo que se evita con el ajuste para lagos grandes. b no tiene intervalo, porque los lagos de un mismo paisaje no son independientes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The shoreline dimension is twice the slope of log perimeter on log area: 1 for smooth shores, and up to 2 for intricate ones.</source>
      <translation>La dimensión de la orilla es el doble de la pendiente del logaritmo del perímetro frente al del área: 1 para orillas lisas y hasta 2 para las muy recortadas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>How much rarer are large lakes than small ones?</source>
      <translation>¿Cuánto más escasos son los lagos grandes que los pequeños?</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>How intricate are their shores?</source>
      <translation>¿Hasta qué punto son intrincadas sus orillas?</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Lakes become about {ratio} times rarer with each tenfold increase in area (Pareto b = {b}, from all {count} lakes).</source>
      <translation>Los lagos se hacen unas {ratio} veces más escasos cada vez que el área se multiplica por diez (b de Pareto = {b}, con los {count} lagos).</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>They are nearly smooth: large lakes have much the same shape as small ones. The shoreline dimension is {dimension}, on a scale from 1 (smooth) to 2 (intricate).</source>
      <translation>Son casi suaves: los lagos grandes tienen casi la misma forma que los pequeños. La dimensión de la orilla es {dimension}, en una escala de 1 (suave) a 2 (intrincada).</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The larger a lake, the more winding its shore. The shoreline dimension is {dimension}, on a scale from 1 (smooth) to 2 (intricate).</source>
      <translation>Cuanto mayor es un lago, más sinuosa es su orilla. La dimensión de la orilla es {dimension}, en una escala de 1 (suave) a 2 (intrincada).</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Rank</source>
      <translation>Rango</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The lakes are too few, or too alike in size, to say. Lakes: {count}.</source>
      <translation>Hay muy pocos lagos, o son de tamaño muy parecido, para saberlo. Lagos: {count}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Among the {count} lakes of {cut_off} or more, the factor is about {ratio} (b = {b}).</source>
      <translation>Entre los {count} lagos de {cut_off} o más, el factor es de aproximadamente {ratio} (b = {b}).</translation>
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
      <location filename="../ui/reports/lakes.py" />
      <source>The likelihood fit uses areas of {cut_off} and more. The share of those lakes below any size is within {distance} of the law's (the Kolmogorov–Smirnov distance).</source>
      <translation>El ajuste por verosimilitud usa áreas de {cut_off} o más. La proporción de esos lagos por debajo de cualquier tamaño difiere como mucho {distance} de la de la ley (distancia de Kolmogórov–Smirnov).</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Where closed depressions differ from hills, from all five measures, averaged over neighbouring blocks. One block alone is mostly chance, and none is significant by itself.</source>
      <translation>Dónde difieren las depresiones cerradas de las colinas, según las cinco medidas, promediadas entre bloques vecinos. Un bloque aislado refleja sobre todo el azar, y ninguno es significativo por sí solo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>The last two questions again, on the DEM averaged to larger cells: (a) closed depressions against hills, and (b) slope–area scaling. A filled point is a yes, which in (b) needs all three conditions.</source>
      <translation>De nuevo las dos últimas preguntas, con el MDE promediado a celdas más grandes: (a) depresiones cerradas frente a colinas y (b) relación pendiente–área. Un punto relleno es un sí, que en (b) exige las tres condiciones.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Test of a landscape</source>
      <translation>Prueba de un paisaje</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>These answers describe the shape of the DEM, and do not prove what made it. Only slope–area scaling tells river-cut ground from other ground. Glacial valleys, sloping lava plains, crowded hills or cones, and dunes with straight troughs can pass it too. Where rivers cut only part of a DEM it may say no, so test the parts as zones.</source>
      <translation>Estas respuestas describen la forma del MDE, y no demuestran qué la originó. Solo la relación pendiente–área distingue el terreno excavado por ríos de otros terrenos. Los valles glaciares, las llanuras de lava inclinadas, las colinas o conos apiñados y las dunas con corredores rectos también pueden superar la prueba. Si los ríos excavaron solo parte de un MDE, puede responder que no, así que pruebe las partes como zonas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>A closed depression is ground that water cannot leave until it has filled.</source>
      <translation>Una depresión cerrada es un terreno del que el agua no puede salir hasta llenarlo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Slope–area scaling is the fall of slope S with drainage area A, the area that drains through a point, as S ∝ A^−θ.</source>
      <translation>La relación pendiente–área es el descenso de la pendiente S con el área de drenaje A, el área que drena por un punto, según S ∝ A^−θ.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>A random surface is as likely upside down, however it was resampled, rounded or smoothed. So the DEM is cut into blocks of 32 × 32 cells. The closed depressions of each are measured as it is, and again upside down, when its hills become the depressions. This separates little: lava, dunes, ice and sea floor differ from their inverse too.</source>
      <translation>Una superficie aleatoria es igual de probable del revés, aunque se haya remuestreado, redondeado o suavizado. Por eso el MDE se divide en bloques de 32 × 32 celdas. Las depresiones cerradas de cada uno se miden tal cual y otra vez del revés, cuando sus colinas pasan a ser las depresiones. Esto discrimina poco: la lava, las dunas, el hielo y el fondo marino también difieren de su inverso.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Areas are in cells. A deep depression is deeper than half the RMS height difference between neighbouring cells. A star marks a p of 0.05 or less, allowing for there being five measures.</source>
      <translation>Las áreas están en celdas. Una depresión es profunda si supera la mitad de la diferencia de altura RMS entre celdas vecinas. Un asterisco marca un p de 0.05 o menos, teniendo en cuenta que hay cinco medidas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>A block's score is its upright value less its inverted value. For the first four measures that is divided by their sum, so that blocks with few depressions count as much as those with many. Before the test, the part that follows from each block being a bowl or a dome is removed. The clearest difference is the one that is most consistent from block to block. The decline of slope downstream is how fast slope, as a share of its mean, falls with the logarithm of drainage area.</source>
      <translation>La puntuación de un bloque es su valor tal cual menos su valor del revés. En las cuatro primeras medidas se divide entre la suma de ambos, para que los bloques con pocas depresiones cuenten tanto como los que tienen muchas. Antes de la prueba se elimina la parte debida a que cada bloque sea cóncavo o convexo. La diferencia más clara es la más constante de un bloque a otro. El descenso de la pendiente aguas abajo es la rapidez con que la pendiente, relativa a su media, baja con el logaritmo del área de drenaje.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Rivers leave valleys gentler the more land they drain, and the slope–area exponent θ says how fast. Any rough surface shows a little of that, so the DEM is compared with surrogates that keep its large landforms and its local roughness, but whose small landforms are random. Here θ includes hillslopes, so it is lower than the concavity of river profiles.</source>
      <translation>Los ríos dejan valles de menor pendiente cuanto más terreno drenan, y el exponente pendiente–área θ indica a qué ritmo. Cualquier superficie rugosa muestra algo de eso, así que el MDE se compara con superficies subrogadas que conservan sus formas grandes y su rugosidad local, pero cuyas formas pequeñas son aleatorias. Aquí θ incluye las laderas, así que es menor que la concavidad de los perfiles fluviales.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Flow also gathers on the flats between hills, cones or dunes, which raises θ as much. So two more conditions must hold at the same cell size. The depression ratio is the area of closed depressions over that on the surrogates: rivers drain their valleys. The valley excess is the excess of θ when each slope is first divided by the RMS slope around it: a valley floor is gentler than its sides, and a flat is not.</source>
      <translation>El flujo también se concentra en los llanos entre colinas, conos o dunas, lo que eleva θ otro tanto. Por eso deben cumplirse dos condiciones más con el mismo tamaño de celda. La razón de depresiones es el área de las depresiones cerradas dividida entre la que tienen en las subrogadas: los ríos drenan sus valles. El exceso de valle es el exceso de θ cuando cada pendiente se divide antes entre la pendiente RMS de su entorno: un fondo de valle es menos empinado que sus laderas, y un llano no.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Each value is shown against its limit. A narrow one is within a factor of 1.25 of it.</source>
      <translation>Cada valor se muestra frente a su límite. «Por poco» significa que dista de él menos de un factor de 1.25.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>met</source>
      <translation>cumplida</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>missed</source>
      <translation>incumplida</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>On coarser cells</source>
      <translation>Con celdas más grandes</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>The DEM's RMS height difference at each distance, over that of the fractional Brownian surface fitted at short distances. Red points differ significantly from it.</source>
      <translation>La diferencia de altura RMS del MDE a cada distancia, dividida entre la de la superficie browniana fraccionaria ajustada a distancias cortas. Los puntos rojos difieren de ella significativamente.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>RMS height difference, DEM / model</source>
      <translation>Diferencia de altura RMS, MDE / modelo</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Mean per block</source>
      <translation>Media por bloque</translation>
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
      <source>Excess of θ</source>
      <translation>Exceso de θ</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Depression ratio</source>
      <translation>Razón de depresiones</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Valley excess</source>
      <translation>Exceso de valle</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Fluvial slope–area scaling</source>
      <translation>Relación pendiente–área fluvial</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>met narrowly</source>
      <translation>cumplida por poco</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>missed narrowly</source>
      <translation>incumplida por poco</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Yes, narrowly</source>
      <translation>Sí, por poco</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>No, narrowly</source>
      <translation>No, por poco</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>On cells of {cell}: (a) the slope–area plot of the DEM and its surrogates, (b) a hillshade of part of the DEM, and (c) the same part of one surrogate.</source>
      <translation>Con celdas de {cell}: (a) el gráfico pendiente–área del MDE y de sus superficies subrogadas, (b) un mapa de sombras de parte del MDE y (c) la misma parte de una subrogada.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>On cells of</source>
      <translation>Con celdas de</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>On a fractional Brownian surface, height differences grow as one power of distance, which gives a fractal dimension D from 2 (smooth) to 3. Here D is {short} up to {lag}, and {whole} from {shortest} to {longest}. Most real DEMs depart from this model, and so does any surface that was resampled or smoothed.</source>
      <translation>En una superficie browniana fraccionaria, las diferencias de altura crecen como una sola potencia de la distancia, lo que da una dimensión fractal D de 2 (suave) a 3. Aquí D es {short} hasta {lag}, y {whole} de {shortest} a {longest}. Casi todos los MDE reales se apartan de este modelo, al igual que cualquier superficie remuestreada o suavizada.</translation>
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
      <source>A surrogate</source>
      <translation>Una superficie subrogada</translation>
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
      <source>Area of depressions / hills</source>
      <translation>Área de depresiones / colinas</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Significant</source>
      <translation>Significativo</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Drainage area ({unit}²)</source>
      <translation>Área de drenaje ({unit}²)</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Surrogate</source>
      <translation>Superficie subrogada</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The variogram is curved: no one fractal dimension describes all distances.</source>
      <translation>El variograma es curvo: no hay una sola dimensión fractal que describa todas las distancias.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Depressions differ from hills on most real ground, whether or not rivers cut it.</source>
      <translation>Las depresiones difieren de las colinas en casi todo terreno real, lo hayan excavado los ríos o no.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Depressions are more numerous, larger or worse drained than hills turned upside down, whereas on a random surface the two are alike.</source>
      <translation>Las depresiones son más numerosas, más grandes o están peor drenadas que las colinas puestas del revés, mientras que en una superficie aleatoria ambas se parecen.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Valleys over about {width} across were not tested.</source>
      <translation>No se probaron los valles de más de unos {width} de ancho.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The inversion test, the surrogates and all thresholds are Fractal Terrain's own, and are not from Chase or Goodchild. The software was version {version}, with seed {seed}.</source>
      <translation>La prueba de inversión, las superficies subrogadas y todos los umbrales son propios de Fractal Terrain, y no proceden de Chase ni de Goodchild. Se usó la versión {version} del programa, con la semilla {seed}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>There is no verdict, for the reason below.</source>
      <translation>No hay veredicto, por el motivo que se indica más abajo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Does it look river-cut?</source>
      <translation>¿Parece excavado por ríos?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Area of depressions</source>
      <translation>Área de las depresiones</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Number of deep depressions</source>
      <translation>Número de depresiones profundas</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Single-cell pits</source>
      <translation>Hoyos de una sola celda</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Decline of slope downstream</source>
      <translation>Descenso de la pendiente aguas abajo</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No difference is clear (p = {p}). Like a random surface, the land looks much the same upside down.</source>
      <translation>No hay una diferencia clara (p = {p}). Como una superficie aleatoria, el terreno se ve casi igual del revés.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>They differ, but the measures disagree on which way: see the table.</source>
      <translation>Difieren, pero las medidas no coinciden en qué sentido: vea la tabla.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Depressions are fewer, smaller or better drained than hills turned upside down, whereas on a random surface the two are alike.</source>
      <translation>Las depresiones son menos numerosas, más pequeñas o están mejor drenadas que las colinas puestas del revés, mientras que en una superficie aleatoria ambas se parecen.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No other cell size from {low} to {high} passes either.</source>
      <translation>Tampoco supera la prueba ningún otro tamaño de celda de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Closed depressions cover {ratio} times their area on the surrogates, where up to {most} is allowed. The valley excess is {valley}, where {needed} is needed.</source>
      <translation>Las depresiones cerradas cubren {ratio} veces su área en las subrogadas, cuando se admite hasta {most}. El exceso de valle es {valley}, cuando se necesita {needed}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Without the steepest quarter of the DEM the excess is {excess}, so it comes from the steep ground. Test that and the rest as zones.</source>
      <translation>Sin el cuarto más empinado del MDE el exceso es {excess}, así que procede del terreno empinado. Pruebe ese terreno y el resto como zonas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Each of {count} blocks of 32 × 32 cells had its closed depressions filled, upright and inverted. Five scores of the difference, adjusted for each block's overall curvature, were tested together by 999 random flips of whole blocks.</source>
      <translation>Se rellenaron las depresiones cerradas de cada uno de los {count} bloques de 32 × 32 celdas, tal cual y del revés. Cinco puntuaciones de la diferencia, corregidas por la curvatura general de cada bloque, se contrastaron en conjunto mediante 999 inversiones aleatorias de bloques enteros.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The slope–area exponent θ was fitted to log mean slope against log drainage area, from 8 to 4 096 cells and outside closed depressions, and compared with that of surrogates: {counts}, from the finest cell size to the coarsest. They kept the DEM's edge, long waves and local roughness, with the phases of its shorter waves randomised. The scaling was called fluvial if, at any one cell size, θ exceeded their mean by 0.03 and by three standard deviations, closed depressions covered at most 0.4 times their area on the surrogates, and half the excess remained when each slope was divided by the local RMS slope.</source>
      <translation>El exponente pendiente–área θ se ajustó al log de la pendiente media frente al log del área de drenaje, de 8 a 4096 celdas y fuera de las depresiones cerradas, y se comparó con el de superficies subrogadas: {counts}, del menor tamaño de celda al mayor. Estas conservaban el borde, las ondas largas y la rugosidad local del MDE, con las fases de sus ondas más cortas aleatorizadas. La relación se consideró fluvial si, con algún tamaño de celda, θ superaba su media en 0.03 y en tres desviaciones estándar, las depresiones cerradas cubrían como máximo 0.4 veces su área en las subrogadas, y quedaba la mitad del exceso al dividir cada pendiente entre la pendiente RMS local.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Yes: it has the shape that rivers leave, on cells of {sizes}.</source>
      <translation>Sí: tiene la forma que dejan los ríos, con celdas de {sizes}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No: the shape that rivers leave was not found.</source>
      <translation>No: no se encontró la forma que dejan los ríos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>That answer is a narrow one.</source>
      <translation>Esa respuesta es por poco margen.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Is it a fractional Brownian surface?</source>
      <translation>¿Es una superficie browniana fraccionaria?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Do its closed depressions differ from its hills?</source>
      <translation>¿Difieren sus depresiones cerradas de sus colinas?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Does it have fluvial slope–area scaling?</source>
      <translation>¿Tiene una relación pendiente–área fluvial?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The variogram flattens beyond {short}: large landforms are lower than the small ones predict.</source>
      <translation>El variograma se aplana más allá de {short}: las formas grandes son más bajas de lo que predicen las pequeñas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The variogram steepens beyond {short}: large landforms are higher than the small ones predict.</source>
      <translation>El variograma se empina más allá de {short}: las formas grandes son más altas de lo que predicen las pequeñas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Closed depressions cover {ratio} times the area that they would if the land were upside down.</source>
      <translation>Las depresiones cerradas cubren {ratio} veces el área que cubrirían con el terreno del revés.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>This is for landforms of {low} to {high}.</source>
      <translation>Esto vale para formas del relieve de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The clearest difference is in “{name}”: {upright} per block, against {inverted} upside down.</source>
      <translation>La diferencia más clara está en «{name}»: {upright} por bloque, frente a {inverted} del revés.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>On cells of {cell}, which show valleys up to about {width} across, the slope–area exponent θ is {theta}, against {mean} on the surrogates: an excess of {excess}, where {needed} is needed.</source>
      <translation>Con celdas de {cell}, que muestran valles de hasta unos {width} de ancho, el exponente pendiente–área θ es {theta}, frente a {mean} en las superficies subrogadas: un exceso de {excess}, cuando se necesita {needed}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Rivers leave slopes that get gentler downstream, but here that is not clearly stronger than on random surfaces made from this DEM (surrogates).</source>
      <translation>Los ríos dejan pendientes que disminuyen aguas abajo, pero aquí eso no es claramente más marcado que en superficies aleatorias creadas a partir de este MDE (subrogadas).</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Slopes do get gentler downstream, more so than on random surfaces made from this DEM (surrogates), but any concave ground has that.</source>
      <translation>Las pendientes sí disminuyen aguas abajo, más que en superficies aleatorias creadas a partir de este MDE (subrogadas), pero eso ocurre en cualquier terreno cóncavo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Even the surrogates have next to no closed depressions, so those show nothing here.</source>
      <translation>Incluso las subrogadas casi no tienen depresiones cerradas, así que estas no indican nada aquí.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Met narrowly: {names}.</source>
      <translation>Condiciones cumplidas por poco: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Missed narrowly: {names}.</source>
      <translation>Condiciones incumplidas por poco: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Of {total} zones, {count} have that shape</source>
      <translation>De {total} zonas, esa forma aparece en {count}</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>It may be (p = {p}). Its roughness cannot be told from that of this model of random terrain. The largest gap is at {lag}, where height differences are {ratio} times what the model would have.</source>
      <translation>Puede serlo (p = {p}). Su rugosidad no se distingue de la de este modelo de terreno aleatorio. La mayor discrepancia está a {lag}, donde las diferencias de altura son {ratio} veces las del modelo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Yes (p = {p}).</source>
      <translation>Sí (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Yes. Slopes get gentler downstream, in true valleys that are drained, and more so than on random surfaces made from this DEM (surrogates). Rivers leave ground like that. It holds on cells of {sizes}.</source>
      <translation>Sí. Las pendientes disminuyen aguas abajo, en verdaderos valles drenados, y más que en superficies aleatorias creadas a partir de este MDE (subrogadas). Los ríos dejan un terreno así. Se cumple con celdas de {sizes}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No.</source>
      <translation>No.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Flow gathers on flat or open ground, more than in true valleys.</source>
      <translation>El flujo se concentra en terreno llano o abierto, más que en verdaderos valles.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Too much ground lies in closed depressions, which rivers would drain.</source>
      <translation>Hay demasiado terreno en depresiones cerradas, que los ríos drenarían.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Roughness was measured by the variogram (Chase 1992). Its departure from a power law fitted up to {lag} was compared with that of 199 fractional Brownian surfaces, the null model of Goodchild (1988), and counted only beyond 5% of the height differences.</source>
      <translation>La rugosidad se midió con el variograma (Chase 1992). Su desviación de una ley de potencia ajustada hasta {lag} se comparó con la de 199 superficies brownianas fraccionarias, el modelo nulo de Goodchild (1988), y solo se contó más allá del 5 % de los desniveles.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No (p = {p}).</source>
      <translation>No (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>At {lag}, height differences are {ratio} times what a fractional Brownian surface would have.</source>
      <translation>A {lag}, las diferencias de altura son {ratio} veces las que tendría una superficie browniana fraccionaria.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The gap is significant at distances of {lags}.</source>
      <translation>La discrepancia es significativa a distancias de {lags}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>The spread of D on the map, and on uniform surfaces, where it is due to chance alone. Those are centred on the DEM's mean.</source>
      <translation>La dispersión de D en el mapa y en superficies uniformes, donde se debe solo al azar. Estas se centran en la media del MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>The fractal dimension D, a measure of texture, varies from place to place by more than chance explains.</source>
      <translation>La dimensión fractal D, una medida de la textura, varía de un lugar a otro más de lo que explica el azar.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Map (b) shows where the ground is rough: how large its height differences are. Map (a) shows texture, whatever its height. D is low on even slopes, however steep, and is often highest on flat plains, where small bumps and noise are all that there is.</source>
      <translation>El mapa (b) muestra dónde es rugoso el terreno: lo grandes que son sus diferencias de altura. El mapa (a) muestra la textura, sea cual sea su altura. D es baja en las laderas uniformes, por empinadas que sean, y suele ser máxima en las llanuras, donde solo hay pequeñas irregularidades y ruido.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>The fractal dimension D, a measure of texture, varies from place to place by more than on an evenly rough surface, but by little or no more than on a multifractal.</source>
      <translation>La dimensión fractal D, una medida de la textura, varía de un lugar a otro más que en una superficie de rugosidad uniforme, pero poco o nada más que en un multifractal.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>The fractal dimension D, a measure of texture, varies from place to place by little or no more than chance explains, so the patches on its map may mean nothing.</source>
      <translation>La dimensión fractal D, una medida de la textura, varía de un lugar a otro poco o nada más de lo que explica el azar, así que las manchas de su mapa pueden no significar nada.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>D averages {mean}, on a scale from 2 (smooth) to 3 (jagged), with a standard deviation of {scatter}. With this window, chance alone gives a standard deviation of {fbm} on a uniform fractional Brownian surface, and of {multifractal} on a uniform multifractal.</source>
      <translation>La media de D es {mean}, en una escala de 2 (suave) a 3 (abrupto), con una desviación estándar de {scatter}. Con esta ventana, el azar por sí solo da una desviación estándar de {fbm} en una superficie browniana fraccionaria uniforme, y de {multifractal} en un multifractal uniforme.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>(a) D in a window round each cell, from height differences over 1 to {cells} cells. (b) The RMS height difference, which is the typical difference in elevation over {lag}.</source>
      <translation>(a) D en una ventana en torno a cada celda, a partir de diferencias de altura a distancias de 1 a {cells} celdas. (b) La diferencia de altura RMS, que es la diferencia de elevación típica a {lag}.</translation>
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
      <source>Main streams are measured to their channel heads, which gives a higher Hack exponent than measuring to the divide. Only streams made by this plugin know where the divide is.</source>
      <translation>Los cauces principales se miden hasta sus cabeceras, lo que da un exponente de Hack mayor que medir hasta la divisoria. Solo los cauces creados por este complemento saben dónde está la divisoria.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>(a) Hack's law: main stream length against drainage area, for each sub-basin. (b) The lengths of interior links, which are the streams between two junctions.</source>
      <translation>(a) Ley de Hack: longitud del cauce principal frente al área de drenaje, para cada subcuenca. (b) Las longitudes de los tramos interiores, que son los cauces entre dos confluencias.</translation>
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
      <source>The total length of its streams grows as a power of its area too. Drainage density is the length of streams in a unit of area, and stream frequency is their number.</source>
      <translation>La longitud total de sus cauces también crece como una potencia de su área. La densidad de drenaje es la longitud de cauces por unidad de área, y la frecuencia de cauces es su número por unidad de área.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>No confidence interval is given, because one network cannot yield a reliable one. Between random landscapes of one kind, Hack's exponent varies by about ±0.02 and the length ratio by ±0.6, so smaller differences mean little.</source>
      <translation>No se da intervalo de confianza, porque una sola red no permite obtener uno fiable. Entre paisajes aleatorios de un mismo tipo, el exponente de Hack varía cerca de ±0.02 y la razón de longitudes ±0.6, así que las diferencias menores significan poco.</translation>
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
      <source>Every stream here has order 1, so Horton's ratios cannot be measured.</source>
      <translation>Todos los cauces son aquí de orden 1, así que no se pueden medir las razones de Horton.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>This network branches less than most rivers do.</source>
      <translation>Esta red se ramifica menos que la mayoría de los ríos.</translation>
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
      <source>Horton's laws hold where the points lie on a straight line.</source>
      <translation>Las leyes de Horton se cumplen donde los puntos caen sobre una recta.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>This network branches more than most rivers do.</source>
      <translation>Esta red se ramifica más que la mayoría de los ríos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>This network branches as most rivers do.</source>
      <translation>Esta red se ramifica como la mayoría de los ríos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Each order has on average {rb} times as many streams as the next (the bifurcation ratio, usually {low} to {high}), and the next order's streams are {rl} times as long. Its {sources} sources join to reach Strahler order {order}.</source>
      <translation>Cada orden tiene en promedio {rb} veces el número de cauces del siguiente (la razón de bifurcación, normalmente de {low} a {high}), y los cauces del orden siguiente tienen {rl} veces su longitud. Sus {sources} nacientes se unen hasta alcanzar el orden de Strahler {order}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>But its ratios give an impossible fractal dimension, so Horton's laws fit it badly.</source>
      <translation>Pero sus razones dan una dimensión fractal imposible, así que las leyes de Horton la describen mal.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Link length</source>
      <translation>Longitud del tramo</translation>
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
      <source>(a) Moments of the flux, which are level for fBm and meet at the outer scale for a multifractal. (b) Structure functions, the moments of height differences. Open points are outside the fit.</source>
      <translation>(a) Momentos del flujo, que son horizontales en un fBm y convergen en la escala externa en un multifractal. (b) Funciones de estructura, los momentos de las diferencias de altura. Los puntos huecos quedan fuera del ajuste.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>(a) K(q) and (b) ξ(q) are the slopes of those lines. (c) The codimension c(γ) says how rare roughness of strength γ is: 0 fills the map, and 2 is single points. The universal multifractal, which has only α, C1 and H, is fitted for q up to 2.</source>
      <translation>(a) K(q) y (b) ξ(q) son las pendientes de esas rectas. (c) La codimensión c(γ) indica lo rara que es la rugosidad de intensidad γ: con 0 llena el mapa, y con 2 son puntos aislados. El multifractal universal, que solo tiene α, C1 y H, se ajusta para q hasta 2.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The trace moments (points), on the lines that Gagnon et al. (2006) fitted to the whole Earth. They are raised by the variability that the Earth has at scales larger than this DEM.</source>
      <translation>Los momentos de traza (puntos), sobre las rectas que Gagnon et al. (2006) ajustaron a toda la Tierra. Se elevan con la variabilidad que tiene la Tierra a escalas mayores que este MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The trace moments of all the DEMs, as in Fig. 29 of Gagnon et al. (2006), on their lines for the whole Earth. Each DEM is raised by the variability that the Earth has at scales larger than itself. Its height on the plot rests on that, so compare the slopes.</source>
      <translation>Los momentos de traza de todos los MDE, como en la fig. 29 de Gagnon et al. (2006), sobre sus rectas para toda la Tierra. Cada MDE se eleva según la variabilidad que tiene la Tierra a escalas mayores que él. Su altura en el gráfico depende de eso, así que compare las pendientes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Multifractal: this terrain's roughness is spread unevenly, in rough and smooth patches. Its intermittency is C1 = {c1}, and an evenly rough (fractional Brownian) surface would stay below {limit}. α = {alpha} and the Hurst exponent H = {hurst}.</source>
      <translation>Multifractal: la rugosidad de este terreno se reparte de forma desigual, en manchas rugosas y suaves. Su intermitencia es C1 = {c1}, y una superficie de rugosidad uniforme (browniana fraccionaria) quedaría por debajo de {limit}. α = {alpha} y el exponente de Hurst es H = {hurst}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Monofractal: this terrain's roughness shows no more patchiness than an evenly rough (fractional Brownian) surface. Its intermittency is C1 = {c1}, and such a surface may show up to {limit}. The Hurst exponent H = {hurst}.</source>
      <translation>Monofractal: la rugosidad de este terreno no es más desigual que la de una superficie de rugosidad uniforme (browniana fraccionaria). Su intermitencia es C1 = {c1}, y una superficie así puede llegar a {limit}. El exponente de Hurst es H = {hurst}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>H is the Hurst exponent, from 0 (jagged) to 1 (smooth). C1 says how unevenly roughness is spread: 0 is the same everywhere. α, from 0 to 2, says how many grades of roughness there are.</source>
      <translation>H es el exponente de Hurst, de 0 (abrupto) a 1 (suave). C1 indica lo desigual que es el reparto de la rugosidad: con 0 es igual en todas partes. α, de 0 a 2, indica cuántos grados de rugosidad hay.</translation>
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
      <source>Roughness is spread unevenly (multifractal) in {count} of {all} zones. The intermittency C1, which is 0 on evenly rough ground, is {values}.</source>
      <translation>La rugosidad se reparte de forma desigual (multifractal) en {count} de {all} zonas. La intermitencia C1, que es 0 en un terreno de rugosidad uniforme, es {values}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>There is no verdict on {zones}, for the reasons below.</source>
      <translation>No hay veredicto sobre {zones}, por los motivos que se indican más abajo.</translation>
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
      <source>The residual is the typical gap between a model's trace moments and the DEM's, in powers of ten and divided by q. In the β model, ground is either rough or level, with no grades between. The universal multifractal has the most parameters, so it fits best even on a monofractal: go by C1, not by this table.</source>
      <translation>El residuo es la diferencia típica entre los momentos de traza de un modelo y los del MDE, en potencias de diez y dividida por q. En el modelo β, el terreno es rugoso o llano, sin grados intermedios. El multifractal universal tiene más parámetros, así que es el que mejor se ajusta incluso a un monofractal: guíese por C1, no por esta tabla.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>DEMs compared</source>
      <translation>Comparación de MDE</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>DEM</source>
      <translation>MDE</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>This holds for scales of {range}.</source>
      <translation>Esto vale para escalas de {range}.</translation>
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
      <source>Scales fitted</source>
      <translation>Escalas ajustadas</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Lag ({unit})</source>
      <translation>Separación ({unit})</translation>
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
      <source>Used</source>
      <translation>Usado</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>{value} in {zone}</source>
      <translation>{value} en {zone}</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The water at rest. A full lake spills whatever more it receives.</source>
      <translation>El agua en reposo. Un lago lleno vierte todo lo que recibe de más.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>(a) The share of the area that drains out of the DEM, and of the depressions' volume that is filled. (b) The area under water. (c) The number of lakes. (d) Pareto b of their areas. Each depth is poured on dry ground. The grey line is the runoff of the map.</source>
      <translation>(a) La proporción del área que drena fuera del MDE, y la del volumen de las depresiones que está lleno. (b) El área bajo el agua. (c) El número de lagos. (d) La b de Pareto de sus áreas. Cada lámina se vierte sobre terreno seco. La línea gris es la escorrentía del mapa.</translation>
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
      <source>The DEM has no closed depression, so all runoff leaves it and no lake forms.</source>
      <translation>El MDE no tiene depresiones cerradas, así que toda la escorrentía sale de él y no se forma ningún lago.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>There is no runoff, so every closed depression is dry.</source>
      <translation>No hay escorrentía, así que todas las depresiones cerradas están secas.</translation>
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
      <source>Even at {low} of runoff, less than half of the area drains out of the DEM.</source>
      <translation>Incluso con {low} de escorrentía, menos de la mitad del área drena fuera del MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Already at {high} of runoff, half of the area or more drains out of the DEM.</source>
      <translation>Ya con {high} de escorrentía, la mitad del área o más drena fuera del MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The closed depressions</source>
      <translation>Las depresiones cerradas</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The largest depressions that lie within no other:</source>
      <translation>Las mayores depresiones que no están dentro de otra:</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Water that reaches the {count} nodata cells inside the DEM leaves through them, so no lake can cover one. To keep it, check the DEM and bridge them in its cleaned copy.</source>
      <translation>El agua que llega a las {count} celdas sin datos del interior del MDE sale por ellas, así que ningún lago puede cubrirlas. Para conservarla, revise el MDE y rellénelas en su copia limpia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>When {depth} of water runs off the land, closed depressions hold back {stored} of it, in lakes that cover {wet} of the ground. Water from {draining} of the area flows out of the DEM, directly or through full lakes.</source>
      <translation>Con {depth} de escorrentía, las depresiones cerradas retienen el {stored}, en lagos que cubren el {wet} del terreno. El agua del {draining} del área sale del MDE, directamente o a través de lagos llenos.</translation>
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
      <source>As lakes fill and spill, the area that drains out of the DEM passes one half between {low} and {high} of runoff.</source>
      <translation>A medida que los lagos se llenan y se desbordan, el área que drena fuera del MDE supera la mitad entre {low} y {high} de escorrentía.</translation>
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
      <source>The DEM has no closed depression. If its sinks have been filled, use the raw one.</source>
      <translation>El MDE no tiene depresiones cerradas. Si se rellenaron sus sumideros, use el original.</translation>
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
      <source>When every closed depression is full, they hold {stored}, in lakes that cover {wet} of the ground.</source>
      <translation>Cuando todas las depresiones cerradas están llenas, contienen {stored}, en lagos que cubren el {wet} del terreno.</translation>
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
      <location filename="../ui/reports/nested_lakes.py" />
      <source>No depression reaches the minimum depth and volume.</source>
      <translation>Ninguna depresión alcanza la profundidad y el volumen mínimos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>No lake reaches the minimum depth and volume.</source>
      <translation>Ningún lago alcanza la profundidad y el volumen mínimos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Every depression is full, so more runoff would change no lake.</source>
      <translation>Todas las depresiones están llenas: más escorrentía no cambiaría ningún lago.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>(a) The DEM and (b) the first realisation, with their lakes and streams. Each is coloured over its own range of elevation.</source>
      <translation>(a) El MDE y (b) la primera realización, con sus lagos y cauces. Cada uno se colorea según su propio intervalo de elevaciones.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Inlet–area exponent</source>
      <translation>Exponente entradas–área</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Clustering of lakes along streams</source>
      <translation>Agrupamiento de los lagos a lo largo de los cauces</translation>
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
      <source>How well one end of a link (a stream between lakes or junctions) predicts the kind of its other end: from 0 to 1.</source>
      <translation>En qué medida un extremo de un tramo (un cauce entre lagos o confluencias) predice el tipo del otro extremo: de 0 a 1.</translation>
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
      <source>The mean drainage area of the streams of one order over that of the order below.</source>
      <translation>El área de drenaje media de los cauces de un orden, dividida entre la del orden inferior.</translation>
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
      <source>A realisation is one random surface of the DEM's size, drawn from a null model that is fitted to its roughness.</source>
      <translation>Una realización es una superficie aleatoria del tamaño del MDE, generada con un modelo nulo ajustado a su rugosidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The statistics</source>
      <translation>Los estadísticos</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The adjusted p allows for there being many statistics, and a star marks 0.05 or less. The effect size is in standard deviations of the realisations. A statistic that the DEM lacks, or that under 80% of the surfaces have, is not tested.</source>
      <translation>El p ajustado tiene en cuenta que hay muchos estadísticos, y un asterisco marca 0.05 o menos. El tamaño del efecto se da en desviaciones estándar de las realizaciones. No se contrasta un estadístico que falte en el MDE o que aparezca en menos del 80% de las superficies.</translation>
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
      <source>Each was scaled to an RMS height difference of {relief} between neighbours.</source>
      <translation>Cada una se escaló a una diferencia de altura RMS de {relief} entre vecinas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Effect size</source>
      <translation>Tamaño del efecto</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Histograms of the realisations' values, with the DEM's as a line: red where it is significant.</source>
      <translation>Histogramas de los valores de las realizaciones, con el del MDE como una línea: roja donde es significativo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>(a) Lake sizes and (b) the variogram of the DEM, against the realisations' median and the range that holds 95% of them.</source>
      <translation>(a) Los tamaños de los lagos y (b) el variograma del MDE, frente a la mediana de las realizaciones y el intervalo que contiene el 95% de ellas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Lakes at least this large</source>
      <translation>Lagos de este tamaño o mayores</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>This model raises a false alarm about one time in ten.</source>
      <translation>Este modelo da una falsa alarma aproximadamente una de cada diez veces.</translation>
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
      <source>The DEM was compared with {count} surrogates that have its own elevations, rearranged at random to keep its cosine spectrum.</source>
      <translation>El MDE se comparó con {count} superficies subrogadas que tienen sus mismas elevaciones, reordenadas al azar de modo que se conserve su espectro de cosenos.</translation>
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
      <source>With {count} realisations, no p can be under {least}.</source>
      <translation>Con {count} realizaciones, ningún p puede ser menor que {least}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>A realisation</source>
      <translation>Una realización</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>No verdict: the model does not fit this DEM's roughness (p = {fit}), so the test cannot say whether chance could have made its lakes and rivers. The misfit alone can make them differ from those of the random surfaces (p = {p}). Use the landscape test (landscapetest), which needs no model to fit. To ask only whether the sizes and shores of its lakes are chance, map them with floodlakes and use “Lake size and shoreline laws” (lakestatistics).</source>
      <translation>Sin veredicto: el modelo no se ajusta a la rugosidad de este MDE (p = {fit}), así que la prueba no puede decir si el azar pudo crear sus lagos y ríos. El desajuste por sí solo puede hacerlos diferir de los de las superficies aleatorias (p = {p}). Use la prueba del paisaje (landscapetest), que no necesita ajustar un modelo. Para preguntar solo si los tamaños y las orillas de sus lagos se deben al azar, cartografíelos con floodlakes y use «Leyes de tamaño y orilla de los lagos» (lakestatistics).</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Chance could have made this DEM's lakes and rivers: they cannot be told from those of {count} random surfaces of the same roughness (p = {p}).</source>
      <translation>El azar pudo crear los lagos y ríos de este MDE: no se distinguen de los de {count} superficies aleatorias de la misma rugosidad (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>This DEM's lakes and rivers are more than chance: they differ from those of {count} random surfaces of the same roughness (p = {p}).</source>
      <translation>Los lagos y ríos de este MDE no se explican solo por el azar: difieren de los de {count} superficies aleatorias de la misma rugosidad (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Each had the DEM's {columns} × {rows} cells and its nodata.</source>
      <translation>Cada superficie tenía las {columns} × {rows} celdas del MDE y sus celdas sin datos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>On every surface, closed depressions were filled and flow was routed on {neighbours} neighbours, with streams from {threshold} upslope cells, and lakes of at least {area} and a depth of {depth}.</source>
      <translation>En cada superficie se rellenaron las depresiones cerradas y el flujo se enrutó con {neighbours} vecinas, con cauces a partir de {threshold} celdas aguas arriba, y lagos de al menos {area} y una profundidad de {depth}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Two-sided Monte Carlo p-values were adjusted by the step-down maximum statistic (Westfall and Young 1993). The software was Fractal Terrain {version}, with seed {seed}.</source>
      <translation>Los valores p bilaterales de Monte Carlo se ajustaron con el método descendente del estadístico máximo (Westfall y Young 1993). El programa usado fue Fractal Terrain {version}, con la semilla {seed}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Elevations were rounded to steps of {step}, like the DEM's.</source>
      <translation>Las elevaciones se redondearon a pasos de {step}, como las del MDE.</translation>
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
      <source>Parameter</source>
      <translation>Parámetro</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Name in scripts</source>
      <translation>Nombre en los scripts</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Parameters</source>
      <translation>Parámetros</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>The parameters as JSON, for scripts</source>
      <translation>Los parámetros en JSON, para scripts</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Save the data</source>
      <translation>Guardar los datos</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Save as SVG</source>
      <translation>Guardar como SVG</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Save one panel:</source>
      <translation>Guardar un panel:</translation>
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
      <source>The run through time: (a) fractal dimension, (b) highest elevation, (c) mean elevation and (d) mean thickness of alluvium.</source>
      <translation>La simulación a lo largo del tiempo: (a) dimensión fractal, (b) elevación máxima, (c) elevación media y (d) espesor medio del aluvión.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The final surface, and how far the starting DEM's trunk rivers rose (red) or fell (blue).</source>
      <translation>La superficie final, y cuánto subieron (rojo) o bajaron (azul) los ríos principales del MDE inicial.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Each storm, or precipiton, falls on one cell and runs downhill, eroding and depositing as it goes (Chase 1992). Alluvium is the sediment that storms have left.</source>
      <translation>Cada tormenta, o precipitón, cae en una celda y corre ladera abajo, erosionando y depositando (Chase 1992). El aluvión es el sedimento que han dejado las tormentas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>After {storms} storms, the surface is too level or too small to measure its roughness.</source>
      <translation>Tras {storms} tormentas, la superficie es demasiado llana o demasiado pequeña para medir su rugosidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The beds of the trunk rivers rose by {change} on average, and {share} of their cells ended higher.</source>
      <translation>Los lechos de los ríos principales subieron {change} en promedio, y el {share} de sus celdas terminó más alto.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Apart from a mean uplift of {uplift}, the beds of the trunk rivers were built up by {change} on average.</source>
      <translation>Aparte de un levantamiento medio de {uplift}, el lecho de los ríos principales subió {change} de media.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Apart from a mean uplift of {uplift}, the beds of the trunk rivers were cut down by {change} on average.</source>
      <translation>Aparte de un levantamiento medio de {uplift}, el lecho de los ríos principales se rebajó {change} de media.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The highest elevation stayed at about {last}.</source>
      <translation>La elevación máxima se mantuvo en torno a {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The highest elevation went from {first} to {last}.</source>
      <translation>La elevación máxima pasó de {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Highest elevation</source>
      <translation>Elevación máxima</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Mean alluvium</source>
      <translation>Aluvión medio</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Dashed lines separate the phases of the schedule.</source>
      <translation>Las líneas discontinuas separan las fases del cronograma.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The surface started too level to measure its roughness. Over {storms} storms, its fractal dimension D came to {last}.</source>
      <translation>La superficie inicial era demasiado llana para medir su rugosidad. Tras {storms} tormentas, su dimensión fractal D llegó a {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The beds of the trunk rivers fell by {change} on average, and {share} of their cells ended higher.</source>
      <translation>Los lechos de los ríos principales bajaron {change} en promedio, y el {share} de sus celdas terminó más alto.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>On average, the beds of the trunk rivers neither rose nor fell.</source>
      <translation>En promedio, los lechos de los ríos principales no subieron ni bajaron.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>At the end, the alluvium is {thickness} thick on average.</source>
      <translation>Al final, el aluvión tiene un espesor medio de {thickness}.</translation>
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
      <location filename="../ui/reports/precipiton.py" />
      <source>Uplift is left out.</source>
      <translation>Se excluye el levantamiento.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Change apart from uplift</source>
      <translation>Cambio aparte del levantamiento</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>D is fitted to the variogram, over lags from one cell to half the grid. A trunk river drains over 1% of the starting DEM. The highest elevation leaves out the edge cells. The model's coefficients are for cells of {size}.</source>
      <translation>D se ajusta al variograma, con separaciones desde una celda hasta la mitad de la cuadrícula. Un río principal drena más del 1% del MDE inicial. La elevación máxima excluye las celdas del borde. Los coeficientes del modelo son para celdas de {size}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The surface stayed about as rough as it was: over {storms} storms, its fractal dimension D went from {first} to {last}.</source>
      <translation>La superficie quedó casi igual de rugosa: tras {storms} tormentas, su dimensión fractal D pasó de {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The surface became smoother: over {storms} storms, its fractal dimension D fell from {first} to {last}.</source>
      <translation>La superficie se hizo más suave: tras {storms} tormentas, su dimensión fractal D bajó de {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The surface became rougher: over {storms} storms, its fractal dimension D rose from {first} to {last}.</source>
      <translation>La superficie se hizo más rugosa: tras {storms} tormentas, su dimensión fractal D subió de {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Where a river is in balance, its slope is ksn × A^−θ, with A its drainage area and θ its concavity. χ is the distance upstream, weighted by A^−θ, so that such a river is a straight line in a χ plot, with a gradient of ksn, the normalised steepness. Both are for a reference concavity of {theta}, and ksn is in m^{power}, over reaches of at least {reach}. Compare it only at the same reference. Elevations were smoothed, so as never to rise downstream.</source>
      <translation>Donde un río está en equilibrio, su pendiente es ksn × A^−θ, con A su área de drenaje y θ su concavidad. χ es la distancia aguas arriba, ponderada por A^−θ, de modo que ese río es una recta en un gráfico χ, con pendiente ksn, el índice de pendiente normalizado. Ambos son para una concavidad de referencia de {theta}, y ksn está en m^{power}, en tramos de al menos {reach}. Compárelo solo con la misma referencia. Las elevaciones se suavizaron para que nunca suban aguas abajo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>(a) Long profiles and (b) χ plot of all the streams, with each basin's trunk stream. That follows the branch that drains most, and need not be the longest flow path. Both start at the lowest outlet. A knickpoint is a bend in the χ plot. The saved data are the trunk streams; the layer of profile points has every stream.</source>
      <translation>(a) Perfiles longitudinales y (b) gráfico χ de todos los cauces, con el cauce principal de cada cuenca. Este sigue la rama que más drena, y no tiene por qué ser el recorrido de flujo más largo. Ambos parten del punto de salida más bajo. Una ruptura de pendiente es un quiebro en el gráfico χ. Los datos guardados son los cauces principales; la capa de puntos de perfil tiene todos los cauces.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Slope against drainage area, for each reach that is not level. The lines are means in bins of area, along all the streams and along each coloured basin's trunk. The dashed one has the reference concavity and the mean ksn.</source>
      <translation>Pendiente frente a área de drenaje, para cada tramo que no es llano. Las líneas son medias por clases de área, a lo largo de todos los cauces y del cauce principal de cada cuenca en color. La discontinua tiene la concavidad de referencia y el ksn medio.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Each basin's χ plot at the reference concavity, with its own concavity θ and its mean ksn. The trunk stream is dark. The panels have different scales.</source>
      <translation>El gráfico χ de cada cuenca con la concavidad de referencia, con su propia concavidad θ y su ksn medio. El cauce principal es oscuro. Los paneles tienen escalas distintas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>{name}: it has no streams on which to measure steepness.</source>
      <translation>{name}: no tiene cauces en los que medir el índice de pendiente.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>With {most} basins or fewer, each also gets a χ plot of its own.</source>
      <translation>Con {most} cuencas o menos, cada una tiene además su propio gráfico χ.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Those with no colour are thinned to {count} points.</source>
      <translation>Los que no tienen color se reducen a {count} puntos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Beside it are the {fitted} of {count} basins that have a concavity.</source>
      <translation>Al lado están las {fitted} de {count} cuencas que tienen concavidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Mean ksn</source>
      <translation>ksn medio</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>{name}: its streams have a mean ksn of {ksn}, and give no concavity.</source>
      <translation>{name}: sus cauces tienen un ksn medio de {ksn}, y no dan concavidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>{name}: its streams have a mean ksn of {ksn}, and a concavity of {theta} ± {margin}.</source>
      <translation>{name}: sus cauces tienen un ksn medio de {ksn}, y una concavidad de {theta} ± {margin}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Elevation (m)</source>
      <translation>Elevación (m)</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Slope (m/m)</source>
      <translation>Pendiente (m/m)</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Concavity ± its margin</source>
      <translation>Concavidad ± su margen</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>All the streams</source>
      <translation>Todos los cauces</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Distance from the outlet</source>
      <translation>Distancia al punto de salida</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Flagged cells over the terrain. Small ones are drawn larger than they are.</source>
      <translation>Celdas señaladas sobre el terreno. Las zonas pequeñas se dibujan ampliadas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Worth knowing</source>
      <translation>Conviene saber</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>A lag is a distance between places whose elevations are compared.</source>
      <translation>Una separación es la distancia entre los lugares cuyas elevaciones se comparan.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Also checked</source>
      <translation>También comprobado</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The landscape test finds no rivers in the DEM, so no valleys were cut, and closed depressions were kept.</source>
      <translation>La prueba del paisaje no halla ríos en el MDE, así que no se excavaron valles y se conservaron las depresiones cerradas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Hillshades of the whole of each, on one grey scale and at one map scale.</source>
      <translation>Mapas de sombras de cada uno entero, con la misma escala de grises y la misma escala de mapa.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The variograms, the hypsometry, the slopes, and slope against drainage area.</source>
      <translation>Los variogramas, la hipsometría, las pendientes y la pendiente frente al área de drenaje.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>No valleys were cut, and closed depressions were kept.</source>
      <translation>No se excavaron valles, y se conservaron las depresiones cerradas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The landscape test finds rivers in the DEM, so connected valleys were cut.</source>
      <translation>La prueba del paisaje halla ríos en el MDE, así que se excavaron valles conectados.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Side by side</source>
      <translation>Lado a lado</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>What is not matched</source>
      <translation>Lo que no se reproduce</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Cliffs, terraces, strata, roads, buildings, flat valley floors, lakes and coasts are not matched. Nor are the shapes of particular landforms, such as cones, craters and dunes: ground that has them gives bumps and closed depressions of their size. One grain and one kind of drainage hold for the whole terrain.</source>
      <translation>No se reproducen los escarpes, las terrazas, los estratos, las carreteras, los edificios, los fondos de valle llanos, los lagos ni las costas. Tampoco las formas de relieves concretos, como conos, cráteres y dunas: un terreno que los tiene da lomas y depresiones cerradas de su tamaño. Una sola orientación preferente y un solo tipo de drenaje rigen en todo el terreno.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>This is the project's own method, and no model of any process. It copies statistics, never a piece of the DEM. The likeness says nothing about how the real ground formed.</source>
      <translation>Es un método propio del proyecto, y no un modelo de ningún proceso. Copia estadísticas, nunca un trozo del MDE. El parecido no dice nada de cómo se formó el terreno real.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Its square root is the RMS height difference, here along the rows and columns. A closed depression is ground from which water cannot run to the edge without rising. The grain is the length of landforms over their width, and their bearing from map north.</source>
      <translation>Su raíz cuadrada es la diferencia de altura RMS, aquí a lo largo de filas y columnas. Una depresión cerrada es terreno desde el que el agua no puede llegar al borde sin subir. La orientación preferente es la longitud de los relieves entre su anchura, y su rumbo desde el norte del mapa.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The new terrain</source>
      <translation>El nuevo terreno</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The new terrain measures like the DEM only in part.</source>
      <translation>El nuevo terreno solo tiene en parte las medidas del MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The new terrain measures like the DEM.</source>
      <translation>El nuevo terreno tiene las medidas del MDE.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>A typically steep piece of each, enlarged.</source>
      <translation>Un trozo de pendiente típica de cada uno, ampliado.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Connected valleys were cut.</source>
      <translation>Se excavaron valles conectados.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The new terrain is shorter or narrower than the DEM. It has the elevations of a typical piece of that size, and so less relief than the whole.</source>
      <translation>El nuevo terreno es más corto o más estrecho que el MDE. Tiene las elevaciones de un trozo típico de ese tamaño y, por tanto, menos relieve que el conjunto.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Ground near the edge often comes out gentler than in the middle. If that matters, make a larger terrain and cut out its middle.</source>
      <translation>El terreno cerca del borde suele salir más suave que en el centro. Si eso importa, haga un terreno mayor y recorte su centro.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Its RMS height differences are within {rms} of the DEM's, and its mean slope within {slope}. Closed depressions cover {new} of it, against {real}.</source>
      <translation>Sus diferencias de altura RMS distan como mucho un {rms} de las del MDE, y su pendiente media un {slope}. Las depresiones cerradas cubren el {new}, frente al {real}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Columns × rows</source>
      <translation>Columnas × filas</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Lowest</source>
      <translation>Punto más bajo</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Median elevation</source>
      <translation>Elevación mediana</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Highest</source>
      <translation>Punto más alto</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Slope that 1% of the ground exceeds</source>
      <translation>Pendiente que supera el 1 % del terreno</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Area in closed depressions</source>
      <translation>Área en depresiones cerradas</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Mean squared difference</source>
      <translation>Diferencia cuadrática media</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Area that is higher</source>
      <translation>Área más alta</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Area that is steeper</source>
      <translation>Área más empinada</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Mean slope along the flow</source>
      <translation>Pendiente media a lo largo del flujo</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>RMS height difference at {lag}</source>
      <translation>Diferencia de altura RMS a {lag}</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>{difference} points</source>
      <translation>{difference} puntos</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Grain at {wavelength}</source>
      <translation>Orientación preferente a {wavelength}</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>(a) The spectrum; open points are outside the fit. (b) The same times k to the power β, which is level wherever the power law holds.</source>
      <translation>(a) El espectro; los puntos huecos quedan fuera del ajuste. (b) El mismo, multiplicado por k elevado a β, que es horizontal donde se cumple la ley de potencia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>The spectrum splits the variance of elevation among waves. The energy of a wave falls with its wavenumber k, which is one over its wavelength, as k to the power −β. β is 1 for the most jagged surface and 3 for a smooth one.</source>
      <translation>El espectro reparte la varianza de la elevación entre ondas. La energía de una onda decrece con su número de onda k, que es el inverso de su longitud de onda, como k elevado a −β. β es 1 para la superficie más abrupta y 3 para una suave.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Gagnon et al. (2006) find β = 2.09 for continents and 1.63 for oceans. Squares of 128 cells cut from one random surface can differ in β by some tenths, so small differences between small areas mean little.</source>
      <translation>Gagnon et al. (2006) obtienen β = 2.09 para los continentes y 1.63 para los océanos. Los cuadrados de 128 celdas recortados de una misma superficie aleatoria pueden diferir en β unas décimas, así que las diferencias pequeñas entre áreas pequeñas significan poco.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>The zones were fitted over different wavelengths, and β depends on those.</source>
      <translation>Las zonas se ajustaron en longitudes de onda distintas, y β depende de ellas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>No spectral exponent β could be fitted, because the elevations are too coarse.</source>
      <translation>No se pudo ajustar el exponente espectral β, porque las elevaciones tienen muy poca precisión.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>This terrain is not fractal at these scales.</source>
      <translation>Este terreno no es fractal a estas escalas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Wavenumber (cycles per {unit})</source>
      <translation>Número de onda (ciclos por {unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>The spectral exponent β, on a scale from 1 (jagged) to 3 (smooth), is {values}.</source>
      <translation>El exponente espectral β, en una escala de 1 (abrupto) a 3 (suave), es {values}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>{value} (95% interval: {interval})</source>
      <translation>{value} (intervalo del 95%: {interval})</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>This terrain is smoother than the continents on average: its small landforms are lower, compared with its large ones.</source>
      <translation>Este terreno es más suave que el promedio de los continentes: sus formas pequeñas son más bajas en relación con las grandes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Over wavelengths of {range}, its spectral exponent is β = {beta}, on a scale from 1 (jagged) to 3 (smooth). The fit has r² = {r_squared}.</source>
      <translation>En longitudes de onda de {range}, su exponente espectral es β = {beta}, en una escala de 1 (abrupto) a 3 (suave). El ajuste tiene r² = {r_squared}.</translation>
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
      <source>This holds for wavelengths of {range}.</source>
      <translation>Esto vale para longitudes de onda de {range}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>This terrain is rougher than the continents on average: its small landforms are higher, compared with its large ones.</source>
      <translation>Este terreno es más rugoso que el promedio de los continentes: sus formas pequeñas son más altas en relación con las grandes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>This terrain is about as rough as the continents on average, in the height of its small landforms compared with its large ones.</source>
      <translation>Este terreno es más o menos tan rugoso como el promedio de los continentes, por la altura de sus formas pequeñas en relación con las grandes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Elevations are rounded to {step}. The noise of that rounding may outweigh the terrain at wavelengths below {wavelength}.</source>
      <translation>Las elevaciones están redondeadas a {step}. El ruido de ese redondeo puede dominar sobre el terreno en longitudes de onda menores que {wavelength}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>D is the fractal dimension of the surface, from 2 (smooth) to 3 (jagged). H = 3 − D is its Hurst exponent: the higher, the smoother.</source>
      <translation>D es la dimensión fractal de la superficie, de 2 (suave) a 3 (abrupta). H = 3 − D es su exponente de Hurst: cuanto mayor, más suave.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>The variogram is the mean squared difference in elevation between places a given distance, or lag, apart.</source>
      <translation>El variograma es la media de los cuadrados de las diferencias de elevación entre lugares a una distancia, o separación, dada.</translation>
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
      <source>An interior link is a stream between two junctions. The shape of the gamma distribution fitted to their lengths is 1 if junctions fall at random, and higher if they are spaced more evenly.</source>
      <translation>Un tramo interior es un cauce entre dos confluencias. El parámetro de forma de la distribución gamma ajustada a sus longitudes es 1 si las confluencias se sitúan al azar, y mayor si están espaciadas con más regularidad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>d_f is the fractal dimension of the whole network, and d_min that of a single stream. d_l says how the network's size grows with distance along its streams (Stark 1991).</source>
      <translation>d_f es la dimensión fractal de toda la red, y d_min la de un solo cauce. d_l indica cómo crece el tamaño de la red con la distancia a lo largo de sus cauces (Stark 1991).</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>The Pareto exponent b says how fast lakes grow rare with size: the number larger than an area falls as that area to the power −b. By rank it is fitted to all lakes, and by likelihood to the larger ones. Where the two differ, or r² is low, the sizes follow no one power law.</source>
      <translation>El exponente de Pareto b indica a qué ritmo escasean los lagos al crecer su tamaño: el número de los que superan un área decrece como esa área elevada a −b. Por rango se ajusta a todos los lagos, y por verosimilitud, a los mayores. Si ambos difieren, o r² es bajo, los tamaños no siguen una sola ley de potencia.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>Channels begin where {area} drains. Stream counts, orders and densities all depend on that threshold.</source>
      <translation>Los cauces empiezan donde drenan {area}. Los recuentos, órdenes y densidades dependen de ese umbral.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>This network's lakes and junctions could be arranged at random: no test finds a departure from chance at the 5% level.</source>
      <translation>Los lagos y las confluencias de esta red podrían estar dispuestos al azar: ninguna prueba detecta una desviación del azar al nivel del 5%.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>A basin's code lists its nodes on a walk up from the mouth, left branch first: 0 is a junction, 1 a source, and 2 + n a lake with n inlets. χ² measures the gap between observed and expected counts, and chance makes it about equal to the degrees of freedom.</source>
      <translation>El código de una cuenca enumera sus nodos al remontarla desde la desembocadura, primero por la rama izquierda: 0 es una confluencia, 1 una naciente y 2 + n un lago con n entradas. χ² mide la discrepancia entre las frecuencias observadas y las esperadas, y por azar resulta casi igual a los grados de libertad.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>To ask whether a landscape is more than chance, use Test a landscape.</source>
      <translation>Para saber si un paisaje es algo más que azar, use Poner a prueba un paisaje.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>The codes of small sub-basins that are most often observed or expected. The expected counts are for nodes that occur independently of their position. For χ², rare codes are pooled until each group expects five.</source>
      <translation>Los códigos de subcuencas pequeñas más observados o esperados. Las frecuencias esperadas suponen nodos independientes de su posición. Para χ², los códigos raros se agrupan hasta que cada grupo tenga una frecuencia esperada de cinco.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>A link is a stream between two nodes. The first letter of its type is E (exterior) if no stream enters its upstream end, or else I (interior). The next two are its upstream and downstream ends: L for a lake, and P for a junction or source.</source>
      <translation>Un tramo es un cauce entre dos nodos. La primera letra de su tipo es E (exterior) si ningún cauce entra por su extremo aguas arriba, y si no, I (interior). Las dos siguientes son sus extremos aguas arriba y aguas abajo: L para un lago y P para una confluencia o naciente.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>The network is too small, or has too few lakes, for any test.</source>
      <translation>La red es demasiado pequeña, o tiene demasiado pocos lagos, para cualquier prueba.</translation>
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
      <source>Parameter p</source>
      <translation>Parámetro p</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Parameter x</source>
      <translation>Parámetro x</translation>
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
      <source>Pairs of successive nodes in the codes: L is a lake, and P a junction or source. The correlation is {value}; above 0, lakes tend to follow lakes.</source>
      <translation>Pares de nodos sucesivos en los códigos: L es un lago y P una confluencia o naciente. La correlación es {value}; por encima de 0, a un lago tiende a seguirle otro.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>This network's lakes and junctions are not arranged at random. Nor are those of random surfaces, so this is no evidence of any geological process. These tests reject their model of chance at the 5% level: {names}.</source>
      <translation>Los lagos y las confluencias de esta red no están dispuestos al azar. Tampoco lo están los de las superficies aleatorias, así que esto no es indicio de ningún proceso geológico. Estas pruebas rechazan su modelo de azar al nivel del 5%: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>This network's lakes and junctions could be arranged at random: no test finds a pattern in them. Only the numbers of inlets per lake depart from a model of chance, which is no evidence of any geological process. Rejected at the 5% level: {names}.</source>
      <translation>Los lagos y las confluencias de esta red podrían estar dispuestos al azar: ninguna prueba encuentra un patrón en ellos. Solo el número de entradas por lago se aparta de un modelo de azar, lo que no es indicio de ningún proceso geológico. Se rechaza al nivel del 5%: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The local D at each lag, with its 95% band where there is one. It is fitted to the lags within a factor of 1.7. Where one D describes the terrain, it is level.</source>
      <translation>La D local en cada separación, con su banda del 95% si la hay. Se ajusta a las separaciones que quedan dentro de un factor de 1.7. Donde una sola D describe el terreno, la curva es horizontal.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>By direction</source>
      <translation>Por dirección</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>A grid has its shortest lags in only some directions, so these D are all fitted over {lags}. Compare them with D = {dimension}, which all directions together have over those lags. A surface that is only stretched has the same D every way, and parallel curves.</source>
      <translation>Una malla solo tiene sus separaciones más cortas en algunas direcciones, así que todas estas D se ajustan en el rango de {lags}. Compárelas con D = {dimension}, la de todas las direcciones juntas en esas separaciones. Una superficie que solo está estirada tiene la misma D en todas las direcciones, y curvas paralelas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>This terrain's roughness changes with distance, so no one D describes it.</source>
      <translation>La rugosidad de este terreno cambia con la distancia, así que no hay una sola D que lo describa.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>On this terrain, doubling the distance between two places multiplies their typical height difference by about {factor}.</source>
      <translation>En este terreno, duplicar la distancia entre dos lugares multiplica su diferencia de altura típica por cerca de {factor}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>This terrain shows no scale break, so one D describes it: doubling the distance between two places multiplies their typical height difference by about {factor}.</source>
      <translation>Este terreno no muestra ruptura de escala, así que una sola D lo describe: duplicar la distancia entre dos lugares multiplica su diferencia de altura típica por cerca de {factor}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The intervals are simulated: they hold each D for which a fractional Brownian surface of this size and outline could have given this estimate. They are wider than a regression's, because neighbouring lags err together.</source>
      <translation>Los intervalos son simulados: contienen cada D con la que una superficie browniana fraccionaria de este tamaño y contorno podría haber dado esta estimación. Son más anchos que los de una regresión, porque los errores de separaciones contiguas están correlacionados.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The variogram is more curved than chance explains (p = {p}), so D depends on the range of lags. Quote the range with it. A scale break is only where two joined lines fit best: if the variogram curves gradually, the break moves with the range of lags, and marks no special size of landform.</source>
      <translation>El variograma es más curvo de lo que explica el azar (p = {p}), así que D depende del intervalo de separaciones. Cite ese intervalo junto con D. Una ruptura de escala es solo el punto donde mejor se ajustan dos rectas unidas: si el variograma se curva poco a poco, la ruptura se desplaza con el intervalo de separaciones y no marca ningún tamaño especial de las formas del relieve.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The variogram is too nearly straight to show a scale break (p = {p}).</source>
      <translation>El variograma es demasiado recto para mostrar una ruptura de escala (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>(a) The variogram and its fit. (b) The reduced variogram (Chase 1992), which magnifies changes of slope. It is the RMS height difference, divided by a power of the lag so that D = {dimension} is level. Where it rises D is lower, and where it falls D is higher.</source>
      <translation>(a) El variograma y su ajuste. (b) El variograma reducido (Chase 1992), que amplifica los cambios de pendiente. Es la diferencia de altura RMS, dividida entre una potencia de la separación para que D = {dimension} quede horizontal. Donde sube, D es menor, y donde baja, D es mayor.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>All lags</source>
      <translation>Todas las separaciones</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Bearings are in degrees clockwise from map north.</source>
      <translation>Los acimuts están en grados en sentido horario desde el norte del mapa.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>On average over distances of {lags}, its fractal dimension is D = {dimension}, on a scale from 2 (smooth) to 3 (jagged).</source>
      <translation>En promedio, a distancias de {lags}, su dimensión fractal es D = {dimension}, en una escala de 2 (suave) a 3 (abrupto).</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Over distances of {lags}, its fractal dimension is D = {dimension}, on a scale from 2 (smooth) to 3 (jagged).</source>
      <translation>A distancias de {lags}, su dimensión fractal es D = {dimension}, en una escala de 2 (suave) a 3 (abrupto).</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>This terrain has a scale break near {lag}: it is smoother over shorter distances than over longer ones, so no one D describes it.</source>
      <translation>Este terreno tiene una ruptura de escala cerca de {lag}: es más suave a distancias cortas que a largas, así que no hay una sola D que lo describa.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>This terrain has a scale break near {lag}: it is rougher over shorter distances than over longer ones, so no one D describes it.</source>
      <translation>Este terreno tiene una ruptura de escala cerca de {lag}: es más rugoso a distancias cortas que a largas, así que no hay una sola D que lo describa.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Reduced RMS height difference</source>
      <translation>Diferencia de altura RMS reducida</translation>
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
      <source>Its fractal dimension is D = {short} over distances of {short_lags}, and D = {long} over {long_lags}, on a scale from 2 (smooth) to 3 (jagged).</source>
      <translation>Su dimensión fractal es D = {short} a distancias de {short_lags}, y D = {long} de {long_lags}, en una escala de 2 (suave) a 3 (abrupto).</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>But D is {short} below {lag} and {long} beyond it. With no realisations, that scale break was not tested.</source>
      <translation>Pero D es {short} por debajo de {lag} y {long} por encima. Sin realizaciones, esa ruptura de escala no se puso a prueba.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Scale break</source>
      <translation>Ruptura de escala</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Places {lag} apart typically differ in elevation by {difference}.</source>
      <translation>Entre lugares separados {lag}, la diferencia de elevación típica es de {difference}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>{doubtful} of the {count} outlets that were placed are to be checked.</source>
      <translation>Hay que revisar {doubtful} de los {count} puntos de salida ubicados.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>(a) Hypsometric curves: the share of each basin that lies above each elevation. (b) The long profile of each longest flow path, on the DEM before any filling.</source>
      <translation>(a) Curvas hipsométricas: la proporción de cada cuenca situada por encima de cada elevación. (b) El perfil longitudinal de cada recorrido más largo, en el MDE antes de cualquier relleno.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>The basin that drains to the outlet covers {area}. Its highest ground is {relief} above its lowest.</source>
      <translation>La cuenca que drena al punto de salida abarca {area}. Su punto más alto está {relief} por encima del más bajo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>The largest of the {count} basins is {name}, which covers {area}. Its highest ground is {relief} above its lowest.</source>
      <translation>La mayor de las {count} cuencas es {name}, que abarca {area}. Su punto más alto está {relief} por encima del más bajo.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Outlet</source>
      <translation>Punto de salida</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Moved</source>
      <translation>Desplazamiento</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Known area</source>
      <translation>Área conocida</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Misfit</source>
      <translation>Desajuste</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>These are the first {shown} of {count}. The snapped outlets' layer has them all.</source>
      <translation>Estos son los {shown} primeros de {count}. La capa de puntos de salida ajustados los contiene todos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Hypsometry and long profiles</source>
      <translation>Hipsometría y perfiles longitudinales</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Definitions</source>
      <translation>Definiciones</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>A basin's polygon follows the sides of cells, which makes a round one's outline 27% too long. The perimeter is therefore measured after smoothing the steps away (Douglas–Peucker, one cell). Like any shoreline it is still longer on finer cells. Lengths along the flow go from cell to cell, which makes a straight reach as much as 8% too long.</source>
      <translation>El polígono de una cuenca sigue los lados de las celdas, lo que alarga un 27 % el contorno de una redonda. Por eso el perímetro se mide tras suavizar los escalones (Douglas–Peucker, una celda). Como toda costa, sigue siendo más largo con celdas más finas. Las longitudes a lo largo del flujo van de celda en celda, lo que añade hasta un 8 % a un tramo recto.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Watersheds</source>
      <translation>Cuencas</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>It is split into {count} pieces, of {least} to {most}.</source>
      <translation>Se divide en {count} partes, de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Together, the basins are split into {count} pieces, of {least} to {most}.</source>
      <translation>En conjunto, las cuencas se dividen en {count} partes, de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Share of the area above</source>
      <translation>Proporción del área por encima</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Elevation, as a share of the relief</source>
      <translation>Elevación, como proporción del relieve</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>They are not expected to in a piece that a river runs through.</source>
      <translation>No se espera que lo hagan en una parte atravesada por un río.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Mean length ({unit})</source>
      <translation>Longitud media ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Mean drainage area ({unit}²)</source>
      <translation>Área de drenaje media ({unit}²)</translation>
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
      <source>First by the conventional compound rank: {names}.</source>
      <translation>Primeras según el rango compuesto convencional: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Distance from the outlet ({unit})</source>
      <translation>Distancia a la salida ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Order {order}</source>
      <translation>Orden {order}</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_notes.py" />
      <source>The zones have {count} more warnings. The table of zones gives them all.</source>
      <translation>Las zonas tienen {count} advertencias más. La tabla de zonas las da todas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_notes.py" />
      <source>{items} and {count} more</source>
      <translation>{items} y {count} más</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>(a) The RMS height difference against lag, the distance between two places. (b) The local D, which is 3 less the slope of that curve, with its 95% band where there is one.</source>
      <translation>(a) La diferencia de altura RMS frente a la separación, la distancia entre dos lugares. (b) La D local, que es 3 menos la pendiente de esa curva, con su banda del 95% si la hay.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>These figures pool the zones, with the pairs of cells that span two of them. They are the algorithm's numeric outputs. Where the zones differ, they describe none of them.</source>
      <translation>Estas cifras agrupan las zonas, con los pares de celdas que abarcan dos de ellas. Son las salidas numéricas del algoritmo. Si las zonas difieren, no describen ninguna.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Which has the highest fractal dimension at short range, {lags}?</source>
      <translation>¿Cuál tiene la mayor dimensión fractal a corto alcance, de {lags}?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Which has the highest fractal dimension at long range, {lags}?</source>
      <translation>¿Cuál tiene la mayor dimensión fractal a largo alcance, de {lags}?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Which has the highest fractal dimension over all lags, {lags}?</source>
      <translation>¿Cuál tiene la mayor dimensión fractal en todas las separaciones, de {lags}?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Yes. At short range D is higher in the first of these, and at long range in the second: {pairs}.</source>
      <translation>Sí. A corto alcance D es mayor en la primera de estas zonas, y a largo alcance en la segunda: {pairs}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Zones that were not measured at that lag: {count}.</source>
      <translation>Zonas que no se midieron a esa separación: {count}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>The differences were not tested.</source>
      <translation>Las diferencias no se pusieron a prueba.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>The RMS height difference says how large the landforms are. D says only how high the small ones are compared with the large, so a plain can have a higher D than a mountain range.</source>
      <translation>La diferencia de altura RMS indica lo grandes que son las formas del terreno. D solo indica lo altas que son las pequeñas en relación con las grandes, así que una llanura puede tener una D mayor que una cordillera.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Pairs of zones</source>
      <translation>Pares de zonas</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Of {count} pairs, the {shown} with the least p are shown.</source>
      <translation>De {count} pares, se muestran los {shown} de menor p.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>These intervals and p-values allow for the number of pairs and ranges. Where no difference is shown, the interval says how large one could still be. Each zone's error combines that of fractional Brownian surfaces with its size and outline, and that from leaving out its blocks in turn.</source>
      <translation>Estos intervalos y valores p tienen en cuenta el número de pares y rangos. Donde no se demuestra una diferencia, el intervalo indica lo grande que aún podría ser. El error de cada zona combina el de superficies brownianas fraccionarias de su tamaño y contorno con el que resulta de omitir sus bloques uno a uno.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Points with no room for a name: {count}. The saved data name them all.</source>
      <translation>Puntos sin sitio para un nombre: {count}. Los datos guardados los nombran todos.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Which zone has the largest height differences?</source>
      <translation>¿Qué zona tiene las mayores diferencias de altura?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>It seems to, though the difference is beyond chance in only one of the two ranges. At short range D is higher in the first of these, and at long range in the second: {pairs}.</source>
      <translation>Parece que sí, aunque la diferencia solo va más allá del azar en uno de los dos rangos. A corto alcance D es mayor en la primera de estas zonas, y a largo alcance en la segunda: {pairs}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>The order changes with scale: at {lag}, they are largest in {zone}.</source>
      <translation>El orden cambia con la escala: a {lag}, las mayores son las de {zone}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>at most {most}, and at least {least}</source>
      <translation>como máximo {most}, y como mínimo {least}</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>No two zones differ by more than chance explains.</source>
      <translation>Ningún par de zonas difiere más de lo que explica el azar.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Pairs that differ by more than chance explains, {count} of {all}: {pairs}.</source>
      <translation>Pares que difieren más de lo que explica el azar, {count} de {all}: {pairs}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Between short and long range</source>
      <translation>Entre el corto y el largo alcance</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Difference in D</source>
      <translation>Diferencia de D</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Differ?</source>
      <translation>¿Difieren?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Curved</source>
      <translation>Curvo</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>None shown</source>
      <translation>Ninguna demostrada</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>95% interval on fBm</source>
      <translation>Intervalo del 95% en fBm</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Its own scale break</source>
      <translation>Su propia ruptura de escala</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>(a) The zones' reduced variograms. (b) Their D over all their lags, with its 95% interval where there is one, against their RMS height difference at {lag}.</source>
      <translation>(a) Los variogramas reducidos de las zonas. (b) Su D en todas sus separaciones, con su intervalo del 95% si lo hay, frente a su diferencia de altura RMS a {lag}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Does the order of D reverse with scale?</source>
      <translation>¿Se invierte el orden de D con la escala?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>{a} and {b}</source>
      <translation>{a} y {b}</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>No zone was measured at a lag of {lag}.</source>
      <translation>No se midió ninguna zona a una separación de {lag}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Places {lag} apart typically differ in elevation by {differences}.</source>
      <translation>Entre lugares separados {lag}, la diferencia de elevación típica es {differences}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Not shown</source>
      <translation>No demostrado</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>D is {values}.</source>
      <translation>D es {values}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>How rough is {zone}?</source>
      <translation>¿Cuál es la rugosidad de {zone}?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>{a} above {b}</source>
      <translation>{a} por encima de {b}</translation>
    </message>
    <message>
      <location filename="../ui/steepness.py" />
      <source>No ksn: a lake or a void</source>
      <translation>Sin ksn: un lago o un hueco</translation>
    </message>
    <message>
      <location filename="../ui/steepness.py" />
      <source>ksn {limit} or more</source>
      <translation>ksn de {limit} o más</translation>
    </message>
    <message>
      <location filename="../ui/styles/profiles.py" />
      <source>Steepness (ksn)</source>
      <translation>Índice de pendiente (ksn)</translation>
    </message>
    <message>
      <location filename="../ui/styles/rasters.py" />
      <source>{name}: hillshade</source>
      <translation>{name}: mapa de sombras</translation>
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
      <location filename="../ui/styles/vectors.py" />
      <source>{low} – {high} m at the deepest</source>
      <translation>{low} – {high} m de profundidad máxima</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>{low} – {high} m deep</source>
      <translation>{low} – {high} m de profundidad</translation>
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
      <source>Not ranked</source>
      <translation>Sin puesto</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>Snapped</source>
      <translation>Ajustado al cauce</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>To be checked</source>
      <translation>Por revisar</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>Closing the outline floods {percent:.0f}% of the DEM, as if it held more than one basin. Their rivers now all join. Close it only if the DEM was clipped to a single basin.</source>
      <translation>Cerrar el contorno inunda el {percent:.0f}% del MDE, como si contuviera más de una cuenca. Ahora todos sus ríos se unen. Ciérrelo solo si el MDE se recortó a una única cuenca.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>{count} sinks lie off the DEM or on nodata, and were left out.</source>
      <translation>{count} sumideros están fuera del MDE o en celdas sin datos, y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>{count} culverts lie off the DEM, on nodata or in one cell, and were left out.</source>
      <translation>{count} alcantarillas están fuera del MDE, en celdas sin datos o en una sola celda, y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>{count} culverts have no higher ground between their ends, and cut nothing. A culvert must reach from low ground on one side of its bank to low ground on the other.</source>
      <translation>{count} alcantarillas no tienen terreno más alto entre sus extremos, y no cortan nada. Una alcantarilla debe ir del terreno bajo de un lado de su terraplén al terreno bajo del otro.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>{count} river lines lie off the DEM, on nodata or in one cell, and were left out.</source>
      <translation>{count} líneas de río están fuera del MDE, en celdas sin datos o en una sola celda, y se excluyeron.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>{count} river lines are drawn away from the mouth that the DEM shows, and were followed the other way.</source>
      <translation>{count} líneas de río están trazadas alejándose de la desembocadura que muestra el MDE, y se siguieron en sentido contrario.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>Breaching cannot go tile by tile, and this DEM is too large for it: it needs about {needed} GB of memory. Use a smaller area, or give culverts instead.</source>
      <translation>La apertura de brechas no puede hacerse tesela a tesela, y este MDE es demasiado grande para ella: necesita unos {needed} GB de memoria. Use un área menor, o indique alcantarillas en su lugar.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>A mapped river leads out of a closed depression that holds a sink. The sink was kept, so the river ends in it, and starts again beyond the rim.</source>
      <translation>Un río cartografiado sale de una depresión cerrada que contiene un sumidero. El sumidero se conservó, así que el río termina en él y vuelve a empezar más allá del borde de la depresión.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>The sinks cover the whole DEM, so no water can flow.</source>
      <translation>Los sumideros cubren todo el MDE, así que el agua no puede fluir.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/lines.py" />
      <source>{name} must be a list of lines, each of finite (row, column) pairs.</source>
      <translation>{name} debe ser una lista de líneas, cada una de pares finitos (fila, columna).</translation>
    </message>
    <message>
      <location filename="../core/conditioning/outlets.py" />
      <source>Sinks must be pairs of a row and a column, or a mask of the DEM's shape.</source>
      <translation>Los sumideros deben ser pares de una fila y una columna, o una máscara con las dimensiones del MDE.</translation>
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
      <source>The runoff must be zero or more wherever the DEM has an elevation.</source>
      <translation>La escorrentía debe ser cero o más en todas las celdas donde el MDE tiene elevación.</translation>
    </message>
    <message>
      <location filename="../core/drainage/accumulation.py" />
      <source>The weights must have the shape of the flow directions.</source>
      <translation>Los pesos deben tener las mismas dimensiones que las direcciones de flujo.</translation>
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
      <source>D8 flow directions must be a grid of the whole numbers 0 to 8, or 255.</source>
      <translation>Las direcciones de flujo D8 deben ser una cuadrícula de números enteros de 0 a 8, o 255.</translation>
    </message>
    <message>
      <location filename="../core/drainage/walks.py" />
      <source>The flow directions form a loop, so some water never leaves.</source>
      <translation>Las direcciones de flujo forman un bucle, así que parte del agua nunca sale.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>The elevations or the uplift are too large. Check the nodata value.</source>
      <translation>Las elevaciones o el levantamiento son demasiado grandes. Compruebe el valor sin datos.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} must be from {least} to {most}, not {value}.</source>
      <translation>{name} debe estar entre {least} y {most}, no ser {value}.</translation>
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
      <source>{name} is nodata on {count} cells that have an elevation. Fill them first.</source>
      <translation>{name} no tiene datos en {count} celdas que tienen elevación. Rellénelas antes.</translation>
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
      <location filename="../core/errors.py" />
      <source>{name} must be from {least:g} to {most:g}, not {value:g}.</source>
      <translation>{name} debe ser un valor entre {least:g} y {most:g}, no {value:g}.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/lattice.py" />
      <source>The raster's rows and columns are not at right angles. Warp it first.</source>
      <translation>Las filas y columnas del ráster no son perpendiculares. Reproyéctelo primero con Combar.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/lattice.py" />
      <source>Ground cell areas change along the rows by {percent:.0f}% or more, and each row is given the size at its middle. Reproject the raster for exact sizes.</source>
      <translation>El área de las celdas sobre el terreno varía a lo largo de las filas un {percent:.0f}% o más, y a cada fila se le asigna el tamaño de su centro. Reproyecte el ráster para obtener tamaños exactos.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/lattice.py" />
      <source>On the ground, this projection skews the cells by up to {angle:.0f}°. Areas hold, but lengths, slopes and directions will be wrong. Reproject the raster.</source>
      <translation>Sobre el terreno, esta proyección sesga las celdas hasta {angle:.0f}°. Las áreas son válidas, pero las longitudes, pendientes y direcciones serán erróneas. Reproyecte el ráster.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/units.py" />
      <source>Elevations run from {low} to {high} m, and no ground on Earth does. They may be in feet or another unit, hold bad values, or be of another world. If they are not metres, choose the unit of elevation.</source>
      <translation>Las elevaciones van de {low} a {high} m, lo que no ocurre en ningún terreno de la Tierra. Pueden estar en pies u otra unidad, contener valores erróneos o ser de otro astro. Si no son metros, elija la unidad de elevación.</translation>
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
      <location filename="../core/geometry/planar.py" />
      <source>{name} must be pairs of numbers.</source>
      <translation>{name} deben ser pares de números.</translation>
    </message>
    <message>
      <location filename="../core/geometry/stepped.py" />
      <source>The outlines are too long to measure in memory. Use a larger cut-off.</source>
      <translation>Los contornos son demasiado largos para medirlos en memoria. Use un valor de corte mayor.</translation>
    </message>
    <message>
      <location filename="../core/geometry/tiled_regions.py" />
      <source>There are too many lakes to number. Set a minimum area.</source>
      <translation>Hay demasiados lagos para numerarlos. Fije un área mínima.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>At wavelengths up to {wavelength} m the grain follows the grid's axes, and at longer ones it fades or turns. Stripes and resampling leave such a grain, so it may not be the ground's.</source>
      <translation>En longitudes de onda de hasta {wavelength} m la orientación sigue los ejes de la malla, y en las mayores se desvanece o gira. El bandeado y el remuestreo dejan una orientación así, por lo que puede no ser la del terreno.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>An elongation of {most:g} is the most that is measured, and may be more.</source>
      <translation>Una elongación de {most:g} es la máxima que se mide, y la real puede ser mayor.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>The wavelength of the ticks is beyond what this DEM can show. They map the nearest, {wavelength} m.</source>
      <translation>La longitud de onda de los trazos queda fuera de lo que este MDE puede mostrar. Cartografían la más cercana, {wavelength} m.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>The wavelength of the ticks</source>
      <translation>La longitud de onda de los trazos</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>The bearing of true north must be a finite number.</source>
      <translation>El acimut del norte geográfico debe ser un número finito.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>There is too little ground to measure a grain. It needs about 45 × 45 cells that are not nodata, do not lie in one plane, and are rougher than their rounding.</source>
      <translation>Hay muy poco terreno para medir una orientación preferente. Se necesitan unas 45 × 45 celdas que tengan datos, no estén en un mismo plano y cuya rugosidad supere su redondeo.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>At wavelengths up to {wavelength} m the grain follows the grid's axes. It is not seen to fade at longer ones, so it may be the ground's. Check the DEM for stripes and resampling, and check its cell size.</source>
      <translation>En longitudes de onda de hasta {wavelength} m la orientación sigue los ejes de la malla. No se observa que se desvanezca en las mayores, así que puede ser la del terreno. Compruebe si el MDE tiene bandeado o remuestreo, y revise su tamaño de celda.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>Scattered nodata, level ground or rounding hides most of the DEM at wavelengths up to {wavelength} m. The grain there is that of the rest, or is left out.</source>
      <translation>Las celdas sin datos dispersas, el terreno llano o el redondeo ocultan la mayor parte del MDE en longitudes de onda de hasta {wavelength} m. Ahí la orientación es la del resto, o se omite.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>The grid must give one cell size, or one for each row.</source>
      <translation>La cuadrícula debe dar un solo tamaño de celda, o uno por fila.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Elevations must be a two-dimensional array of real numbers.</source>
      <translation>Las elevaciones deben ser una matriz bidimensional de números reales.</translation>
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
      <source>Every cell has the same elevation, so there is no relief to measure. Check the band.</source>
      <translation>Todas las celdas tienen la misma elevación, así que no hay relieve que medir. Compruebe la banda.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Cell sizes must be finite and more than zero.</source>
      <translation>Los tamaños de celda deben ser finitos y mayores que cero.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>The cell size</source>
      <translation>El tamaño de celda</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Cell sizes differ from their mean by up to {percent:.0f}%, and this method uses the mean, so its distances are approximate. Use a narrower tile of latitude, or reproject the raster.</source>
      <translation>Los tamaños de celda difieren de su media hasta un {percent:.0f}%, y este método usa la media, así que sus distancias son aproximadas. Use una franja de latitud más estrecha, o reproyecte el ráster.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>The terrain fills only {share}% of its bounding box of {columns} × {rows} cells. Surrogates span the whole box, so the test needs most of the time and memory of a full one. For a quicker answer, cancel and test one compact part, by its extent.</source>
      <translation>El terreno solo ocupa el {share} % de su rectángulo envolvente de {columns} × {rows} celdas. Las superficies subrogadas abarcan todo el rectángulo, así que la prueba necesita la mayor parte del tiempo y la memoria de uno lleno. Para una respuesta más rápida, cancele y pruebe una parte compacta, por su extensión.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on depressions, nor on slope–area scaling on the DEM's own cells: there are peaks but next to no closed depressions, as in a model's output or after breaching. The valleys are still drained on coarser cells, where trenches are averaged away, so the answer on slope–area scaling is from those.</source>
      <translation>Sin respuesta sobre las depresiones, ni sobre la relación pendiente–área con las celdas propias del MDE: hay picos pero casi no hay depresiones cerradas, como en la salida de un modelo o tras abrir brechas. Los valles siguen drenados con celdas más grandes, donde el promedio borra las zanjas, así que la respuesta sobre la relación pendiente–área procede de ellas.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on slope–area scaling: at least {share}% of the surface stands on walls, as buildings and trees do, and streets would pass for valleys. Use a bare-earth DEM, or test the open ground as a zone.</source>
      <translation>Sin respuesta sobre la relación pendiente–área: al menos el {share}% de la superficie se alza sobre paredes, como los edificios y los árboles, y las calles pasarían por valles. Use un MDE de suelo desnudo, o pruebe el terreno despejado como zona.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on depressions or slope–area scaling: there are peaks or flats but next to no closed depressions, as after filling or breaching, and that alone would pass for the work of rivers. Use the raw DEM, if this is not it.</source>
      <translation>Sin respuesta sobre las depresiones ni la relación pendiente–área: hay picos o llanos pero casi no hay depresiones cerradas, como ocurre tras rellenarlas o abrirles brechas, y eso por sí solo pasaría por obra de los ríos. Use el MDE original, si no es este.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on depressions or slope–area scaling: many closed depressions have level floors, as when a DEM was filled and then resampled, and that alone would pass for the work of rivers. Use the raw DEM, if this is not it.</source>
      <translation>Sin respuesta sobre las depresiones ni la relación pendiente–área: muchas depresiones cerradas tienen el fondo llano, como cuando un MDE se rellena y luego se remuestrea, y eso por sí solo pasaría por obra de los ríos. Use el MDE original, si no es este.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>With under {side} × {side} cells, a no on slope–area scaling says little: there may be too few valleys to show it. Test a larger area.</source>
      <translation>Con menos de {side} × {side} celdas, un no sobre la relación pendiente–área dice poco: puede haber demasiado pocos valles para mostrarla. Pruebe un área mayor.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>the excess of θ</source>
      <translation>el exceso de θ</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>the depression ratio</source>
      <translation>la razón de depresiones</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>the valley excess</source>
      <translation>el exceso de valle</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on depressions: the test needs {least} blocks of {side} × {side} cells with no nodata or water.</source>
      <translation>Sin respuesta sobre las depresiones: la prueba necesita {least} bloques de {side} × {side} celdas, todas con datos y sin agua.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on slope–area scaling: the test needs {least} cells, and streams of several sizes outside closed depressions.</source>
      <translation>Sin respuesta sobre la relación pendiente–área: la prueba necesita {least} celdas, y cauces de varios tamaños fuera de las depresiones cerradas.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>Fluvial slope–area scaling was found only narrowly, so another seed or a slightly different area may change the answer. Met narrowly: {conditions}.</source>
      <translation>La relación pendiente–área fluvial se encontró solo por poco, así que otra semilla o un área algo distinta pueden cambiar la respuesta. Condiciones cumplidas por poco: {conditions}.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>Fluvial slope–area scaling was missed only narrowly, so another seed or a slightly different area may change the answer. Missed narrowly: {conditions}.</source>
      <translation>Faltó poco para encontrar una relación pendiente–área fluvial, así que otra semilla o un área algo distinta pueden cambiar la respuesta. Condiciones incumplidas por poco: {conditions}.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>The ground is so smooth or steep that even the surrogates have next to no closed depressions. So the lack of them is no evidence of rivers here, and the answer rests on the other two conditions.</source>
      <translation>El terreno es tan suave o tan empinado que incluso las subrogadas casi no tienen depresiones cerradas. Por eso su ausencia no es aquí indicio de ríos, y la respuesta se basa en las otras dos condiciones.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>There are too few cells for any answer: the test needs at least {least}.</source>
      <translation>Hay muy pocas celdas para responder: la prueba necesita al menos {least}.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>The test needs at least {least} surrogates.</source>
      <translation>La prueba necesita al menos {least} superficies subrogadas.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>{old} is another name for {new}. Give only one of them.</source>
      <translation>{old} es otro nombre de {new}. Indique solo uno de los dos.</translation>
    </message>
    <message>
      <location filename="../core/landscape/sample.py" />
      <source>On cells at least {factor} times as large, the DEM was tested whole.</source>
      <translation>Con celdas al menos {factor} veces mayores, el MDE se probó entero.</translation>
    </message>
    <message>
      <location filename="../core/landscape/sample.py" />
      <source>The DEM was processed tile by tile, so slope–area scaling was tested in windows of about {columns} × {rows} cells. It was fluvial in {graded} of {count}. Each window's first row and column, counted within any extent or zone, and its excess of θ: {windows}. At each cell size the majority of the windows answers, with the figures of the one of them that has the median excess. On the DEM's own cells that is {middle}.</source>
      <translation>El MDE se procesó tesela a tesela, así que la relación pendiente–área se contrastó en ventanas de unas {columns} × {rows} celdas. Fue fluvial en {graded} de {count}. La primera fila y columna de cada ventana, contadas dentro de la extensión o zona si la hay, y su exceso de θ: {windows}. Con cada tamaño de celda, la respuesta es la de la mayoría de las ventanas, con las cifras de la que, entre ellas, tiene el exceso mediano. Con las celdas propias del MDE, esa es {middle}.</translation>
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
      <location filename="../core/networks/coding.py" />
      <source>The numbers of sources and lakes must be whole numbers.</source>
      <translation>Los números de fuentes y de lagos deben ser enteros.</translation>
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
      <source>up_area must have one area for each line.</source>
      <translation>up_area debe tener un área por línea.</translation>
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
      <source>An outlet is {gap} from the nearest river. Move it, or check its CRS.</source>
      <translation>Un punto de salida está a {gap} del río más cercano. Muévalo o compruebe su SRC.</translation>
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
      <source>The RMS height difference</source>
      <translation>La diferencia de altura RMS</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The model does not fit this DEM: at some lags or in some directions their roughness differs by a factor of {factor}, which changes lakes and rivers by itself. The landscape test (landscapetest) needs no model to fit. The lake laws alone can be tested against chance by lakestatistics.</source>
      <translation>El modelo no se ajusta a este MDE: en algunas separaciones o direcciones su rugosidad difiere en un factor de {factor}, lo que por sí solo cambia lagos y ríos. La prueba del paisaje (landscapetest) no necesita ajustar un modelo. Las leyes de los lagos por sí solas se pueden contrastar con el azar mediante lakestatistics.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The test needs at least two realisations.</source>
      <translation>La prueba necesita al menos dos realizaciones.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The vertical step is more than the DEM's whole range of elevation.</source>
      <translation>El paso vertical es mayor que todo el intervalo de elevaciones del MDE.</translation>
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
      <location filename="../core/nulltest/lake_chance.py" />
      <source>There is no test against chance: the lakes are too alike in size to fit H.</source>
      <translation>No hay prueba frente al azar: los lagos son de tamaño demasiado parecido para ajustar H.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>There is no test against chance: it needs {count} lakes above its cut-off, which is at least 16 cells for lakes from a grid.</source>
      <translation>No hay prueba frente al azar: necesita {count} lagos por encima de su valor de corte, que es de al menos 16 celdas para lagos de una malla.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>H must be from {least} to {most}, not {value}.</source>
      <translation>H debe estar entre {least} y {most}, no {value}.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>Only the largest {count} lakes were tested against chance, to save time.</source>
      <translation>Solo se contrastaron con el azar los {count} lagos mayores, para ahorrar tiempo.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>The fitted H of {hurst} is the end of the range that was tried.</source>
      <translation>El H ajustado, {hurst}, está en el extremo del intervalo probado.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>Give one outline for each lake's area.</source>
      <translation>Dé un contorno por cada área de lago.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>A test against chance needs two or more realisations.</source>
      <translation>Una prueba frente al azar necesita dos o más realizaciones.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>The lakes' outlines do not hold their areas. Give both in one unit.</source>
      <translation>Los contornos de los lagos no encierran sus áreas. Dé ambos en una misma unidad.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>Each lake's outline must be a list of rings of finite (x, y).</source>
      <translation>El contorno de cada lago debe ser una lista de anillos de (x, y) finitos.</translation>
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
      <source>No cell is a stream. Lower the channel threshold.</source>
      <translation>Ninguna celda es un cauce. Baje el umbral de cauce.</translation>
    </message>
    <message>
      <location filename="../core/percolation/delineation.py" />
      <source>An outlet is {gap} m from the nearest stream, and the snapping distance is {distance} m. Move it, raise that distance, or lower the threshold.</source>
      <translation>Un punto de salida está a {gap} m del cauce más cercano, y la distancia de autoensamblado es de {distance} m. Muévalo, aumente esa distancia o baje el umbral.</translation>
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
      <source>There must be as many values of one quantity as of the other, not {x} and {y}.</source>
      <translation>Debe haber tantos valores de una magnitud como de la otra, no {x} y {y}.</translation>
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
      <source>{machine} has {package} {theirs}, but this program has {ours}.</source>
      <translation>{machine} tiene {package} {theirs}, pero este programa tiene {ours}.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>Start the scheduler and the workers in a Python that has this program's versions.</source>
      <translation>Inicie el planificador y los nodos de trabajo en un Python que tenga las versiones de este programa.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>The cluster's scheduler</source>
      <translation>El planificador del clúster</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>A worker</source>
      <translation>Un nodo de trabajo</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>a worker has another version of the package</source>
      <translation>un nodo de trabajo tiene otra versión del paquete</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>The cluster's scheduler has stopped answering. Start it again.</source>
      <translation>El planificador del clúster ha dejado de responder. Inícielo de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>The cluster failed ({cause}). Check that its scheduler is still running. It and the workers need this version of the fractal_terrain package, and enough memory.</source>
      <translation>El clúster falló ({cause}). Compruebe que su planificador sigue en marcha. Este y los nodos de trabajo necesitan esta versión del paquete fractal_terrain y memoria suficiente.</translation>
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
      <location filename="../core/runtime/memory.py" />
      <source>This job needs about {needed} GB of memory for {columns} × {rows} cells, and {free} GB is free. About {fit_columns} × {fit_rows} cells would fit: use a smaller area or larger cells.</source>
      <translation>Esta tarea necesita unos {needed} GB de memoria para {columns} × {rows} celdas, y hay {free} GB libres. Cabrían unas {fit_columns} × {fit_rows} celdas: use un área menor o celdas más grandes.</translation>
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
      <source>A whole sheet is neither true nor false. Use its method any().</source>
      <translation>Una hoja (Sheet) entera no es verdadera ni falsa. Use su método any().</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>This sheet is computed as it is read, so it cannot be assigned to.</source>
      <translation>Esta hoja (Sheet) se calcula al leerla, así que no se le pueden asignar valores.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>Sheets of different shapes cannot be combined.</source>
      <translation>No se pueden combinar mallas en disco de formas distintas.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>A sheet has no mask. Fill the masked array first, with NaN for nodata.</source>
      <translation>Una hoja (Sheet) no tiene máscara. Rellene antes la matriz enmascarada, con NaN en las celdas sin datos.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>this kind of index</source>
      <translation>este tipo de índice</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>writing a result in place</source>
      <translation>escribir un resultado sobre la propia matriz</translation>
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
      <source>The set at {level} is empty. Choose a threshold within the raster's values.</source>
      <translation>El conjunto en {level} está vacío. Elija un umbral dentro de los valores del ráster.</translation>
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
      <source>The slope changes with box size, so quote the range of sizes with D.</source>
      <translation>La pendiente cambia con el tamaño de caja, así que cite el rango de tamaños junto con D.</translation>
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
      <source>No box smaller than {size} m can be counted here.</source>
      <translation>Aquí no se pueden contar cajas menores que {size} m.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>Pairs whose order of D reverses at a lag of about {lag} m: {count}, such as {a} and {b}. Quote the lags with any ranking.</source>
      <translation>Pares cuyo orden de D se invierte a una separación de unos {lag} m: {count}, como {a} y {b}. Cite las separaciones junto con cualquier clasificación.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>{name} has no lags beyond {lag} m, so the comparison ends there, though most areas reach much farther. Leave it out to compare the others at long range.</source>
      <translation>{name} no tiene separaciones mayores que {lag} m, así que la comparación termina ahí, aunque la mayoría de las áreas llegan mucho más lejos. Excluya esa área para comparar las demás a largo alcance.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>Areas with an overall slope: {count}, such as {name}. That lowers D, above all at long range, so a difference there may be one of tilt alone. Remove the tilt to check.</source>
      <translation>Áreas con una pendiente general: {count}, como {name}. Eso reduce D, sobre todo a largo alcance, así que ahí una diferencia puede deberse solo a la inclinación. Quite la inclinación para comprobarlo.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>Over {most} areas make too many pairs, so they are not compared.</source>
      <translation>Más de {most} áreas dan demasiados pares, así que no se comparan.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>The cells are from {least} to {most} m wide. Coarser cells lower D at short lags, so a difference there may come from the DEMs and not from the ground.</source>
      <translation>Las celdas miden de {least} a {most} m de ancho. Las celdas más gruesas reducen D a separaciones cortas, así que ahí una diferencia puede deberse a los MDE y no al terreno.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>A comparison needs one or more results.</source>
      <translation>Una comparación necesita uno o más resultados.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>Short- and long-range D need three bins on each side of the scale break.</source>
      <translation>Las D de corto y largo alcance necesitan tres clases a cada lado de la ruptura de escala.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>The areas share too few lags to be compared. Measure them over one range of lags.</source>
      <translation>Las áreas comparten muy pocas separaciones para compararlas. Mídalas en un mismo rango de separaciones.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>Without realisations, differences in D have no intervals or p-values.</source>
      <translation>Sin realizaciones, las diferencias de D no tienen intervalos ni valores p.</translation>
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
      <source>The step must be from one cell to the width of the window.</source>
      <translation>El paso debe estar entre una celda y la anchura de la ventana.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>No window holds enough valid cells, or enough relief for its rounded elevations.</source>
      <translation>Ninguna ventana tiene suficientes celdas válidas, o suficiente relieve para sus elevaciones redondeadas.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The RMS height difference is too large to store. Check the Z factor.</source>
      <translation>La diferencia de altura RMS es demasiado grande para guardarla. Compruebe el factor Z.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The window must be at least {least} cells wide and fit in the DEM, which has {columns} × {rows} cells.</source>
      <translation>La ventana debe tener al menos {least} celdas de ancho y caber en el MDE, que tiene {columns} × {rows} celdas.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The lag for the RMS height difference must be from {shortest} to {longest} m.</source>
      <translation>La separación para la diferencia de altura RMS debe estar entre {shortest} y {longest} m.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>H goes from {fine:.2f} at the finest scale fitted to {coarse:.2f} at the coarsest, so the exponents depend on the range of scales. Quote the range with them.</source>
      <translation>H va de {fine:.2f} en la escala ajustada más fina a {coarse:.2f} en la más gruesa, así que los exponentes dependen del rango de escalas. Indique el rango junto a ellos.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>There is no verdict: scattered nodata makes any surface look multifractal, and there is enough of it to explain this C1. Use larger cells.</source>
      <translation>No hay veredicto: las celdas sin datos dispersas hacen que cualquier superficie parezca multifractal, y hay suficientes para explicar este C1. Use celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>There is no verdict: {percent:.0f}% of the cells are level water, filled depressions or undeclared nodata, which make any surface look multifractal.</source>
      <translation>No hay veredicto: el {percent:.0f}% de las celdas son agua horizontal, depresiones rellenadas o valores sin datos no declarados, que hacen que cualquier superficie parezca multifractal.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>There is no verdict: the DEM is smooth over {cells} cells, which makes any surface look multifractal in boxes under {size} cells. Too few larger ones fit, so α and C1 are unreliable too.</source>
      <translation>No hay veredicto: el MDE es suave a lo largo de {cells} celdas, lo que hace que cualquier superficie parezca multifractal en cajas de menos de {size} celdas. Caben muy pocas cajas mayores, así que α y C1 tampoco son fiables.</translation>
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
      <source>Scattered nodata makes C1 too high. Use larger cells.</source>
      <translation>Las celdas sin datos dispersas hacen que C1 sea demasiado alto. Use celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>The range of scales must hold at least three of the box sizes, which double from {smallest} to {largest} m. Widen it.</source>
      <translation>El intervalo de escalas debe incluir al menos tres de los tamaños de caja, que se duplican de {smallest} a {largest} m. Amplíelo.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The DEM was measured tile by tile. Lags from {lag} m up use one in {stride} of its rows and columns, and shorter ones use every pair.</source>
      <translation>El MDE se midió tesela a tesela. Las separaciones de {lag} m o más usan una de cada {stride} filas y columnas, y las más cortas usan todos los pares.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The variogram has a scale break, so no one D describes this surface: it is {short:.2f} at lags under {lag} m, and {long:.2f} beyond. Quote the lags with D.</source>
      <translation>El variograma tiene una ruptura de escala, así que no hay una sola D que describa esta superficie: es {short:.2f} a separaciones menores que {lag} m, y {long:.2f} a las mayores. Cite las separaciones junto con D.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The lag for the RMS height difference</source>
      <translation>La separación para la diferencia de altura RMS</translation>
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
      <source>The variogram is curved, so no one D describes this surface. Quote the lags with D.</source>
      <translation>El variograma es curvo, así que no hay una sola D que describa esta superficie. Cite las separaciones junto con D.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>Removing the tilt also removes the terrain's own longest waves, so D reads a few hundredths high. The interval allows for that.</source>
      <translation>Quitar la inclinación quita también las ondas más largas del terreno, así que D sale unas centésimas alto. El intervalo lo tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>realisations and simulations are two names for one number. Give only one of them.</source>
      <translation>realisations y simulations son dos nombres de un mismo número. Indique solo uno de los dos.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>D cannot be measured: {reason}. Use a larger area or a wider range of lags.</source>
      <translation>No se puede medir D: {reason}. Use un área mayor o un rango de separaciones más amplio.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>Elevations are rounded to steps of {step} m, which makes D read high: at lags under {lag} m, over 5% of the variance is rounding. Raise the shortest lag.</source>
      <translation>Las elevaciones están redondeadas a pasos de {step} m, lo que sobrestima D: a separaciones menores que {lag} m, más del 5% de la varianza se debe al redondeo. Aumente la separación mínima.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>There is no RMS height difference at a lag of {lag} m: it is outside the lags measured.</source>
      <translation>No hay diferencia de altura RMS a una separación de {lag} m: queda fuera de las separaciones medidas.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>An interval needs at least {least} realisations; 0 turns it off.</source>
      <translation>Un intervalo necesita al menos {least} realizaciones; 0 lo desactiva.</translation>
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
      <source>There is no β: the elevations have so few levels that rounding may corrupt nearly all of the spectrum. Give the shortest wavelength to fit it all the same.</source>
      <translation>No hay β: las elevaciones tienen tan pocos niveles que el redondeo puede alterar casi todo el espectro. Indique la longitud de onda mínima para ajustarlo de todos modos.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>On so rough a surface, nodata makes β too high. Use a full rectangle.</source>
      <translation>En una superficie tan rugosa, las celdas sin datos hacen que β sea demasiado alto. Use un rectángulo completo.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The fit includes waves that the rounding of the elevations may corrupt.</source>
      <translation>El ajuste incluye ondas que el redondeo de las elevaciones puede alterar.</translation>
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
      <source>The DEM is tilted by {percent}%, which lowers D. Without that, D is about {dimension:.2f}. Remove the regional tilt if it is no part of the roughness.</source>
      <translation>El MDE tiene una inclinación del {percent}%, que reduce D. Sin ella, D es de cerca de {dimension:.2f}. Quite la inclinación regional si no forma parte de la rugosidad.</translation>
    </message>
    <message>
      <location filename="../core/scaling/traces.py" />
      <source>The flux is zero in {percent:.0f}% of the cells. Flat water or coarsely rounded elevations make C1 too high and α too low: mask the water, or use larger cells.</source>
      <translation>El flujo es cero en el {percent:.0f}% de las celdas. El agua horizontal o un redondeo grueso de las elevaciones sobrestiman C1 y subestiman α: enmascare el agua o use celdas más grandes.</translation>
    </message>
    <message>
      <location filename="../core/scaling/variogram.py" />
      <source>The shortest lag</source>
      <translation>La separación mínima</translation>
    </message>
    <message>
      <location filename="../core/scaling/variogram.py" />
      <source>There are no lags from {shortest} to {longest} m on {columns} × {rows} cells of {dx} × {dy} m. Use a larger area or widen the range of lags, which are ground distances, not counts of cells.</source>
      <translation>No hay separaciones de {shortest} a {longest} m en {columns} × {rows} celdas de {dx} × {dy} m. Use un área mayor o amplíe el intervalo de separaciones, que son distancias sobre el terreno, no números de celdas.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{value} cannot be both a nodata value and the sea level.</source>
      <translation>{value} no puede ser a la vez un valor sin datos y el nivel del mar.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells of other values lie in or beside dents of the shape that resampling makes of an undeclared nodata value, and were taken as nodata. It is better to declare that value in the source, and resample again.</source>
      <translation>{count} celdas con otros valores están dentro o al lado de hendiduras con la forma que el remuestreo da a un valor sin datos no declarado, y se tomaron como celdas sin datos. Es mejor declarar ese valor en el origen y remuestrear de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells hold exactly {values}, beyond the range of the other ground and with sheer walls on most sides. That may be a flooded pit, a flat roof or undeclared nodata. They were kept: if they are nodata, give that value as a nodata value.</source>
      <translation>{count} celdas contienen exactamente {values}, fuera del intervalo del resto del terreno y con paredes verticales en casi todos los lados. Puede ser una cantera inundada, una azotea o un valor sin datos no declarado. Se conservaron: si son celdas sin datos, dé ese valor como valor sin datos.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells beside the nodata are on a steep ramp between its value and the ground. They may be a shore, or mixtures that resampling made. They were kept: to remove them, give that value as a nodata value.</source>
      <translation>{count} celdas junto a las celdas sin datos están en una rampa empinada entre el valor de estas y el terreno. Pueden ser una orilla, o mezclas debidas al remuestreo. Se conservaron: para quitarlas, dé ese valor como valor sin datos.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells lie on sheer steps of over half the relief of the other ground. Those may be shafts, cliffs, buildings, burned-in streams or bad values. They were kept: if they are not ground, mend them in the source.</source>
      <translation>{count} celdas están en escalones verticales de más de la mitad del relieve del resto del terreno. Pueden ser pozos, acantilados, edificios, cauces grabados en el MDE o valores erróneos. Se conservaron: si no son terreno, corríjalas en el origen.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells hold {values}, and were taken as nodata.</source>
      <translation>{count} celdas contienen {values}, y se tomaron como celdas sin datos.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells at the edge hold exactly {values}, and the terrain breaks off at them. That is most likely a collar left by clipping or reprojecting, or else a sea below cliffs or a platform. They were taken as nodata.</source>
      <translation>{count} celdas del borde contienen exactamente {values}, y el terreno se interrumpe en ellas. Lo más probable es que sea un marco que quedó al recortar o reproyectar, o si no un mar al pie de acantilados o una plataforma. Se tomaron como celdas sin datos.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells were taken for a sea or lake at {values} that reaches the edge.</source>
      <translation>{count} celdas se tomaron como un mar o un lago a {values} que llega al borde.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells lie in large level patches, such as lakes or flat roofs.</source>
      <translation>{count} celdas están en grandes zonas llanas, como lagos o azoteas.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>The values are the codes of D8 flow directions, and not elevations. Use the DEM from which the directions were made.</source>
      <translation>Los valores son códigos de direcciones de flujo D8, y no elevaciones. Use el MDE del que se obtuvieron las direcciones.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>A nodata value or a sea level must be a finite number.</source>
      <translation>Un valor sin datos o un nivel del mar debe ser un número finito.</translation>
    </message>
    <message>
      <location filename="../core/screening/sorter.py" />
      <source>The whole DEM lies at or below the given sea level.</source>
      <translation>Todo el MDE está al nivel del mar indicado o por debajo.</translation>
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
      <source>{iterations} iterations would make about 10^{power:.1f} vertices, and there is room for {most}. Use at most {fitting}, or simplify the initiator.</source>
      <translation>{iterations} iteraciones darían unos 10^{power:.1f} vértices, y caben {most}. Use como máximo {fitting}, o simplifique el iniciador.</translation>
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
      <source>{count} basins have no elevations on their edge, and drain to their centre.</source>
      <translation>{count} cuencas no tienen elevaciones en su borde, y drenan hacia su centro.</translation>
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
      <source>The DEM has no elevation on the edge of any basin. Check that the layers overlap.</source>
      <translation>El MDE no tiene elevaciones en el borde de ninguna cuenca. Compruebe que las capas se solapan.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The generator G must have no entry beyond ±{most:g}, and no eigenvalue under {least:g}. Keep its trace near 2.</source>
      <translation>El generador G no debe tener ningún elemento fuera de ±{most:g}, ni ningún valor propio menor que {least:g}. Mantenga su traza cerca de 2.</translation>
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
      <location filename="../core/surfaces/gaussian.py" />
      <source>The grid has too many columns or rows, or its cells are too narrow.</source>
      <translation>La cuadrícula tiene demasiadas columnas o filas, o sus celdas son demasiado estrechas.</translation>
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
      <location filename="../core/surfaces/relief.py" />
      <source>The elevations would be too large or too small to store. Bring the RMS height difference, its lag, the cell size and the exponents nearer to those of real terrain.</source>
      <translation>Las elevaciones serían demasiado grandes o demasiado pequeñas para guardarlas. Acerque la diferencia de altura RMS, su separación, el tamaño de celda y los exponentes a los de un terreno real.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/spectral.py" />
      <source>The spectrum is too steep to compute. Keep the trace of G near 2.</source>
      <translation>El espectro tiene demasiada pendiente para calcularlo. Mantenga la traza de G cerca de 2.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/levels.py" />
      <source>There is too little ground to imitate. It needs a piece of at least {side} × {side} cells with no nodata or water, and is better with hundreds each way.</source>
      <translation>Hay muy poco terreno que imitar. Hace falta un trozo de al menos {side} × {side} celdas con datos y sin agua, y es mejor con cientos en cada sentido.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/measures.py" />
      <source>The RMS height difference at a lag of {lag} cells is {error} off the DEM's.</source>
      <translation>La diferencia de altura RMS a una separación de {lag} celdas se aparta un {error} de la del MDE.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/measures.py" />
      <source>The mean slope is {error} off the DEM's.</source>
      <translation>La pendiente media se aparta un {error} de la del MDE.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/measures.py" />
      <source>Closed depressions cover {made} of the new terrain, and {dem} of the DEM.</source>
      <translation>Las depresiones cerradas cubren el {made} del nuevo terreno, y el {dem} del MDE.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/model.py" />
      <source>The relief</source>
      <translation>El relieve</translation>
    </message>
    <message>
      <location filename="../core/synthesis/model.py" />
      <source>The landscape test cannot tell whether rivers cut this DEM, which may be small, filled or built on. Closed depressions cover {share} of it, and under {least} was taken to mean that they did. If that is wrong, choose the drainage yourself.</source>
      <translation>La prueba del paisaje no puede decir si los ríos excavaron este MDE, que quizá sea pequeño, esté rellenado o edificado. Las depresiones cerradas cubren el {share}, y menos del {least} se tomó como un sí. Si no es así, elija usted el drenaje.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/similar.py" />
      <source>The rows and the columns must be whole numbers, at least {least}.</source>
      <translation>Las filas y las columnas deben ser números enteros, de al menos {least}.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/similar.py" />
      <source>A model has settled {names}. Give them to terrain_model instead.</source>
      <translation>Un modelo ya ha fijado {names}. Déselos a terrain_model.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>No outlet could be placed. The first: {reason}</source>
      <translation>No se pudo situar ninguna salida. La primera: {reason}</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>The number of sub-basins must be a whole number, 1 or more, not {value}.</source>
      <translation>El número de subcuencas debe ser un entero, 1 o más, no {value}.</translation>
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
      <source>Ask for sub-basins by their number or by their order, but not both.</source>
      <translation>Pida las subcuencas por su número o por su orden, pero no por ambos.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>Outlets must be pairs of a row and a column.</source>
      <translation>Las salidas deben ser pares de fila y columna.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>Give one known area for each outlet: more than zero, or else NaN.</source>
      <translation>Indique un área conocida por cada punto de salida: mayor que cero, o si no NaN.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>No cell is a channel. Lower the threshold.</source>
      <translation>Ninguna celda es cauce. Baje el umbral.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>It is on the same cell as an earlier outlet.</source>
      <translation>Está en la misma celda que una salida anterior.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>Its concavity is doubtful, at {theta:.2f} ± {margin:.2f}: its streams lie on no one line in the χ plot.</source>
      <translation>Su concavidad es dudosa, de {theta:.2f} ± {margin:.2f}: sus cauces no caen en una sola recta en el gráfico χ.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>No one concavity fits its streams better than the others.</source>
      <translation>Ninguna concavidad se ajusta a sus cauces mejor que las demás.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>It has no streams to measure, or only in lakes and voids, and so no ksn.</source>
      <translation>No tiene cauces que medir, o solo en lagos y huecos, y por tanto no tiene ksn.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>Its streams fall too little for the DEM to give a concavity or a sure ksn.</source>
      <translation>Sus cauces descienden demasiado poco para que el MDE dé una concavidad o un ksn seguro.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>A basin upstream may be cut short, so its river's area and ksn may be too small.</source>
      <translation>Una cuenca aguas arriba puede estar truncada, así que el área y el ksn de su río pueden ser demasiado pequeños.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>Its streams are too few, or too alike in size, to give a concavity.</source>
      <translation>Sus cauces son muy pocos, o de tamaño demasiado parecido, para dar una concavidad.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/crossings.py" />
      <source>A line or a ring must be pairs of a row and a column.</source>
      <translation>Una línea o un anillo debe constar de pares de una fila y una columna.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/doubts.py" />
      <source>{percent}% of it drains through large, deep closed depressions, which were filled until they spill. If one never does, give it as a sink to keep.</source>
      <translation>El {percent}% de la cuenca drena a través de depresiones cerradas grandes y profundas, que se llenaron hasta rebosar. Si alguna no rebosa nunca, indíquela como sumidero que conservar.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/doubts.py" />
      <source>A bank {height} m high at {place} holds water back. With a cut of {length} m through it, the basin would cover {cut_area}, not {area}. If water passes there, give a culvert, or a longest breach of {breach} m.</source>
      <translation>Un terraplén de {height} m de altura retiene el agua ({place}). Con un corte de {length} m a través de él, la cuenca abarcaría {cut_area}, no {area}. Si el agua pasa por ahí, indique una alcantarilla, o una longitud máxima de brecha de {breach} m.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/doubts.py" />
      <source>row {row}, column {column}</source>
      <translation>fila {row}, columna {column}</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>It drains {ratio} times its known area. Check its place and the area's unit, and that the DEM holds all of its basin.</source>
      <translation>Drena {ratio} veces su área conocida. Compruebe su posición y la unidad del área, y que el MDE contiene toda su cuenca.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>At {count} of {total} gauges, the nearest channel drains about 2.59 times the known area. The areas seem to be in square miles, and may have moved gauges to the wrong streams. Convert them, and run again.</source>
      <translation>En {count} de {total} estaciones, el cauce más cercano drena unas 2.59 veces el área conocida. Las áreas parecen estar en millas cuadradas, y pueden haber movido estaciones a cauces equivocados. Conviértalas y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>A river runs through it, so it is no whole basin: its measures are of its own part.</source>
      <translation>La atraviesa un río, así que no es una cuenca entera: sus medidas son las de su propia parte.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>It may be cut short: {percent}% of its outline is at the DEM's edge or at nodata. Drainage areas and ksn may be too small downstream of there.</source>
      <translation>Puede estar truncada: el {percent} % de su contorno está en el borde del MDE o junto a celdas sin datos. Las áreas de drenaje y ksn pueden ser demasiado pequeños aguas abajo de ahí.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>Voids were bridged in {percent}% of it, so its elevations there are a guess.</source>
      <translation>Se rellenaron huecos en el {percent}% de la cuenca, así que sus elevaciones ahí son una estimación.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>It has under three orders of stream, too few for Horton's laws.</source>
      <translation>Tiene menos de tres órdenes de cauce, muy pocos para las leyes de Horton.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>Lower the threshold.</source>
      <translation>Baje el umbral.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>Its highest order begins just above the outlet, which distorts Horton's ratios.</source>
      <translation>Su orden más alto empieza justo antes de la salida, lo que distorsiona las razones de Horton.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/profiles.py" />
      <source>The reference concavity must be from 0 to {most}, not {value}.</source>
      <translation>La concavidad de referencia debe estar entre 0 y {most}, no {value}.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>No cell's water reaches it: it lies outside the DEM or on nodata, or is too small.</source>
      <translation>No le llega el agua de ninguna celda: está fuera del MDE o en celdas sin datos, o es demasiado pequeño.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>No channel is within {distance} m of it. Move it, raise the snapping distance, or lower the channel threshold.</source>
      <translation>No hay ningún cauce a {distance} m o menos. Muévalo, aumente la distancia de autoensamblado o baje el umbral de cauce.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>A stream joins there: a section at another angle drains {ratio} times as much. Move it up or down the river, or give a line across it as the outlet.</source>
      <translation>Ahí confluye un cauce: una sección con otro ángulo drena {ratio} veces esa área. Muévalo aguas arriba o aguas abajo, o indique como salida una línea que cruce el río.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>Streams meet near it: the nearest drains {own} km², and all that cross the valley there {whole} km². It takes {taken} km². Give its known area, or a line across its river as the outlet.</source>
      <translation>Cerca confluyen varios cauces: el más cercano drena {own} km², y todos los que cruzan allí el valle, {whole} km². Se toman {taken} km². Indique su área conocida, o una línea que cruce su río como punto de salida.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is in a closed depression, and moved {moved:.0f} m to its exit, which drains {gain} times as much. If that is a gorge and no lake, raise the minimum lake area.</source>
      <translation>Está en una depresión cerrada y se movió {moved:.0f} m hasta su salida, que drena un área {gain} veces mayor. Si es una garganta y no un lago, aumente el área mínima de lago.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It moved {moved:.0f} m, but a channel {gap:.0f} m away drains {ratio} times as much. Check that it is on the right one.</source>
      <translation>Se movió {moved:.0f} m, pero un cauce a {gap:.0f} m drena un área {ratio} veces mayor. Compruebe que está en el correcto.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It lies off the DEM or on nodata, and was moved to the nearest channel.</source>
      <translation>Está fuera del MDE o en una celda sin datos, y se movió al cauce más cercano.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is on level water in the shape of a river, and takes its cross-section.</source>
      <translation>Está en agua llana con forma de río, y toma su sección transversal.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is on a lake or in a closed depression, and takes its whole catchment.</source>
      <translation>Está en un lago o en una depresión cerrada, y toma toda su cuenca.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It was on a channel that drains {ratio} times its known area, and moved {moved:.0f} m to one that fits. Check the area and its unit.</source>
      <translation>Estaba en un cauce que drena {ratio} veces su área conocida, y se movió {moved:.0f} m hasta uno que concuerda. Compruebe el área y su unidad.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is not on a channel.</source>
      <translation>No está en un cauce.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It lies on nodata.</source>
      <translation>Está en una celda sin datos.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is in a narrow closed depression, as in a gorge, and takes its cross-section.</source>
      <translation>Está en una depresión cerrada estrecha, como en una garganta, y toma su sección transversal.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>For all that drains to a lake, give the lake's outline as the outlet.</source>
      <translation>Para obtener todo lo que drena a un lago, indique el contorno del lago como salida.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It lies outside the DEM. Check its coordinates and CRS.</source>
      <translation>Está fuera del MDE. Revise sus coordenadas y su SRC.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is at a bridged void, where the river's course is a guess.</source>
      <translation>Está en un vacío rellenado, donde el curso del río es una suposición.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/subbasins.py" />
      <source>Its sub-basins are not as asked: there are {count} for {asked}, and the largest is {ratio} times their mean. Cuts are made at every outlet, otherwise only at confluences, and never within a lake or a level river. Try another number.</source>
      <translation>Sus subcuencas no son como se pidió: hay {count} en vez de {asked}, y la mayor es {ratio} veces su media. Los cortes se hacen en cada punto de salida y, por lo demás, solo en confluencias, nunca dentro de un lago o de un río llano. Pruebe otro número.</translation>
    </message>
    <message>
      <location filename="../provider/models/chasemodel.model3" />
      <source>Erodes a random surface with storms, and reports how its fractal dimension changes.</source>
      <translation>Erosiona una superficie aleatoria con tormentas e informa de cómo cambia su dimensión fractal.</translation>
    </message>
    <message>
      <location filename="../provider/models/gagnonmodel.model3" />
      <source>Makes a multifractal surface, and measures its parameters and spectrum back from its elevation.</source>
      <translation>Crea una superficie multifractal, y vuelve a medir sus parámetros y su espectro a partir de su elevación.</translation>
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
      <source>RealLakes</source>
      <translation>Lagos del MDE</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Links</source>
      <translation>Tramos</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Twin</source>
      <translation>Gemelo</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Measures a DEM, and draws a fractional Brownian surface with the same Hurst exponent and RMS height difference. Then floods that surface's closed depressions as Goodchild (1988) did, and reports on the sizes of its lakes and the topology of its network. The DEM is flooded too: switch off the random surface's group to see its own lakes.</source>
      <translation>Mide un MDE y genera una superficie browniana fraccionaria con el mismo exponente de Hurst y la misma diferencia de altura RMS. Luego inunda las depresiones cerradas de esa superficie como Goodchild (1988), e informa del tamaño de sus lagos y de la topología de su red. El MDE también se inunda: desactive el grupo de la superficie aleatoria para ver sus propios lagos.</translation>
    </message>
    <message>
      <location filename="../provider/models/sagarmodel.model3" />
      <source>Makes one of the fractal basins of Sagar et al. (1998), draws its skeleton channels, and measures their Horton ratios and box-counting dimension.</source>
      <translation>Crea una de las cuencas fractales de Sagar et al. (1998), traza sus cauces por esqueleto, y mide sus razones de Horton y su dimensión por conteo de cajas.</translation>
    </message>
    <message>
      <location filename="../provider/models/starkmodel.model3" />
      <source>Grows the invasion percolation network of Stark (1991, Fig. 3), and measures its Horton ratios, Hack exponent and link lengths.</source>
      <translation>Hace crecer la red de percolación de invasión de Stark (1991, fig. 3), y mide sus razones de Horton, su exponente de Hack y las longitudes de sus tramos.</translation>
    </message>
  </context>
</TS>
