<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fr">
  <!-- Machine-translated, and not checked by a native speaker. -->
  <context>
    <name>FractalTerrain</name>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lakes on a random surface matched to a DEM (Goodchild)</source>
      <translation>Lacs d'une surface aléatoire calée sur un MNT (Goodchild)</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Morphometry of a percolation network (Stark)</source>
      <translation>Morphométrie d'un réseau de percolation (Stark)</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Channels of a fractal basin (Sagar)</source>
      <translation>Chenaux d'un bassin fractal (Sagar)</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Erosion of a random surface (Chase)</source>
      <translation>Érosion d'une surface aléatoire (Chase)</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Scaling of a multifractal surface (Gagnon)</source>
      <translation>Lois d'échelle d'une surface multifractale (Gagnon)</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Box-counting report</source>
      <translation>Rapport de comptage de boîtes</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Network codes</source>
      <translation>Codes de réseau</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Erosion report</source>
      <translation>Rapport d'érosion</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lake size report</source>
      <translation>Rapport sur la taille des lacs</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Streams</source>
      <translation>Cours d'eau</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Multifractal report</source>
      <translation>Rapport d'analyse multifractale</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Power spectrum report</source>
      <translation>Rapport sur le spectre de puissance</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Network topology report</source>
      <translation>Rapport sur la topologie du réseau</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Random surface</source>
      <translation>Surface aléatoire</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Models of the papers' experiments</source>
      <translation>Modèles des expériences des articles</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Network codes of the random surface</source>
      <translation>Codes du réseau de la surface aléatoire</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lakes of the random surface</source>
      <translation>Lacs de la surface aléatoire</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lake size report of the random surface</source>
      <translation>Rapport sur la taille des lacs de la surface aléatoire</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Streams of the random surface</source>
      <translation>Cours d'eau de la surface aléatoire</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Lakes of the DEM</source>
      <translation>Lacs du MNT</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>Network topology report of the random surface</source>
      <translation>Rapport sur la topologie du réseau de la surface aléatoire</translation>
    </message>
    <message>
      <location filename="../provider/bundled_models.py" />
      <source>The random surface, and not the DEM</source>
      <translation>La surface aléatoire, et non le MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Compile the main tools now</source>
      <translation>Compiler maintenant les outils principaux</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>It takes a few minutes, and spares their first runs. For servers and containers.</source>
      <translation>Cela prend quelques minutes, et allège leur première exécution. Pour les serveurs et les conteneurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>QGIS's GDAL does not work from Python ({cause}). Remove any NumPy that pip has put in front of QGIS's own, or install QGIS again.</source>
      <translation>Le GDAL de QGIS ne fonctionne pas depuis Python ({cause}). Supprimez tout NumPy installé par pip qui masque celui de QGIS, ou réinstallez QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>The main tools are compiled.</source>
      <translation>Les outils principaux sont compilés.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>A compiled kernel failed, or crashed its process:</source>
      <translation>Un noyau compilé a échoué, ou a fait planter son processus :</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>A compiled kernel ran and gave the right answer.</source>
      <translation>Un noyau compilé s'est exécuté et a donné le bon résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Check the environment</source>
      <translation>Vérifier l'environnement</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>install, packages, dependencies, Numba, versions, diagnose</source>
      <translation>installer, paquets, dépendances, Numba, versions, diagnostic</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Everything works</source>
      <translation>Tout fonctionne</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Only the medial axis needs scikit-image. All else works without it.</source>
      <translation>Seul l'axe médian a besoin de scikit-image. Tout le reste fonctionne sans lui.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Restart QGIS, which still has the old version in memory.</source>
      <translation>Redémarrez QGIS, qui a encore l'ancienne version en mémoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>Checks that the Python packages which this plugin needs are there and work.</source>
      <translation>Vérifie que les paquets Python nécessaires à cette extension sont présents et fonctionnent.</translation>
    </message>
    <message>
      <location filename="../algorithms/check_environment.py" />
      <source>It lists their versions and runs a compiled kernel, in a separate process, so that a broken package cannot crash QGIS. Include its log when you report a problem.</source>
      <translation>L'outil liste leurs versions et exécute un noyau compilé dans un processus séparé, pour qu'un paquet défectueux ne puisse pas faire planter QGIS. Joignez son journal lorsque vous signalez un problème.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Condition a DEM for flow</source>
      <translation>Conditionner un MNT pour l'écoulement</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>breach, carve, burn streams, culvert, road, embankment, sink, pit, hydrological conditioning, hydro-enforce, DEM</source>
      <translation>brèche, creuser, brûlage des cours d'eau, buse, route, remblai, puits, cuvette, conditionnement hydrologique, correction hydrologique, MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Bridge voids</source>
      <translation>Combler les lacunes</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Interpolates across nodata inside the DEM, and thin gaps across it, which would otherwise swallow rivers.</source>
      <translation>Interpole à travers les NoData intérieurs au MNT et les minces interstices qui le traversent, où les rivières se perdraient sinon.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Conditioned DEM</source>
      <translation>MNT conditionné</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>In the DEM's own unit, with nodata at the sinks that were kept.</source>
      <translation>Dans l'unité du MNT, avec des NoData aux puits conservés.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Number of cuts</source>
      <translation>Nombre d'entailles</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Depth of the deepest cut</source>
      <translation>Profondeur de l'entaille la plus profonde</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Volume removed</source>
      <translation>Volume déblayé</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Closed depressions before</source>
      <translation>Dépressions fermées avant</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Closed depressions after</source>
      <translation>Dépressions fermées après</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Nothing was cut. Give the longest breach, or culverts, mapped rivers or sinks.</source>
      <translation>Rien n'a été entaillé. Indiquez la longueur maximale de brèche, ou des buses, des rivières cartographiées ou des puits.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>The sinks are nodata in the conditioned DEM. To find watersheds on it, switch off the bridging of voids, or they will spill again.</source>
      <translation>Les puits sont des NoData dans le MNT conditionné. Pour y délimiter des bassins versants, désactivez le comblement des lacunes, sinon ils déborderont de nouveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>{count} void cells were bridged.</source>
      <translation>{count} cellules de lacune ont été comblées.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Cuts a way for water through roads, bridges and trees, and writes the conditioned DEM with its cuts.</source>
      <translation>Ouvre un passage à l'eau à travers les routes, les ponts et les arbres, et écrit le MNT conditionné avec ses entailles.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Culverts are cut first, then mapped rivers, and then the remaining pits are breached by least cost. No cell is raised, and what cannot be breached is left to be filled. A sink that is kept becomes nodata, where other programs let water leave.</source>
      <translation>Les buses sont creusées d'abord, puis les rivières cartographiées, puis les cuvettes restantes sont ouvertes par des brèches de moindre coût. Aucune cellule n'est rehaussée, et ce qui ne peut être ouvert reste à combler. Un puits conservé devient NoData, là où les autres logiciels laissent sortir l'eau.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/condition_dem.py" />
      <source>Use it to inspect the cuts, or to prepare a DEM for another program. The watershed and drainage network tools take the same inputs themselves, and still measure on the DEM as it was given.</source>
      <translation>Utilisez-le pour examiner les entailles, ou pour préparer un MNT destiné à un autre logiciel. Les outils de bassin versant et de réseau de drainage acceptent eux-mêmes ces entrées, et mesurent toujours sur le MNT tel qu'il a été fourni.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/reading.py" />
      <source>{parameter}: {name} must hold lines.</source>
      <translation>{parameter} : {name} doit contenir des lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/reading.py" />
      <source>{parameter}: {name} has no features with a geometry, so it changes nothing.</source>
      <translation>{parameter} : {name} n'a aucune entité dotée d'une géométrie, et ne change donc rien.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/reading.py" />
      <source>{parameter}: {name} must hold points or polygons.</source>
      <translation>{parameter} : {name} doit contenir des points ou des polygones.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>A line for each cut, drawn downstream, with its kind, length, depth and volume.</source>
      <translation>Une ligne par entaille, tracée vers l'aval, avec son type, sa longueur, sa profondeur et son volume.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Sinks to keep</source>
      <translation>Puits à conserver</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Close the DEM's outline</source>
      <translation>Fermer le contour du MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>For a DEM that was clipped to its basin. Water leaves only at the outline's lowest cell, so a river that touches the outline does not leak away.</source>
      <translation>Pour un MNT découpé selon son bassin. L'eau ne sort que par la cellule la plus basse du contour : une rivière qui touche le contour ne s'en échappe donc pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Cuts</source>
      <translation>Entailles</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Kind of cut</source>
      <translation>Type d'entaille</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Greatest depth (m)</source>
      <translation>Profondeur maximale (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Volume removed (m³)</source>
      <translation>Volume déblayé (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Longest breach</source>
      <translation>Longueur maximale de brèche</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>In metres. A pit with lower ground within this distance is drained by the cut of least cost, as through a road's bank. Left empty, every pit is filled instead.</source>
      <translation>En mètres. Une cuvette ayant un terrain plus bas à moins de cette distance est drainée par l'entaille de moindre coût, par exemple à travers un remblai routier. Si vide, toutes les cuvettes sont comblées.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Culverts</source>
      <translation>Buses</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Lines through banks, from low ground to low ground, in any CRS. Each is cut to an even slope from its higher end.</source>
      <translation>Des lignes traversant les remblais, d'un point bas à un autre, dans tout SCR. Chacune est creusée en pente régulière depuis son extrémité la plus haute.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Mapped rivers</source>
      <translation>Rivières cartographiées</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Lines in any CRS. Whatever rises along them, such as trees or a bridge, is cut down to the lowest ground upstream.</source>
      <translation>Des lignes dans tout SCR. Tout ce qui s'élève sur leur tracé, comme des arbres ou un pont, est abaissé au niveau du terrain le plus bas en amont.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Points or polygons where water ends, such as a salt lake, a swallow hole or a pump. A closed depression that holds one never spills.</source>
      <translation>Des points ou des polygones où l'eau finit sa course, comme un lac salé, une perte karstique ou une pompe. Une dépression fermée qui en contient un ne déborde jamais.</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>No breaching</source>
      <translation>Aucune brèche</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>Length ({unit})</source>
      <translation>Longueur ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/conditioning/shared.py" />
      <source>The outline's lowest cell is at {x:.9g}, {y:.9g}.</source>
      <translation>La cellule la plus basse du contour est en {x:.9g}, {y:.9g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>These {count} depressions lie too deep within each other to be outlined. Set a minimum depth or volume, or do without the outlines.</source>
      <translation>Ces {count} dépressions sont trop imbriquées pour être détourées. Fixez une profondeur ou un volume minimal, ou renoncez aux contours.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Depression number</source>
      <translation>Numéro de la dépression</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Merges into</source>
      <translation>Fusionne dans</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Spills into</source>
      <translation>Se déverse dans</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Lowest elevation (m)</source>
      <translation>Altitude minimale (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Spill elevation (m)</source>
      <translation>Altitude de débordement (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Depth when full (m)</source>
      <translation>Profondeur une fois pleine (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Area when full (m²)</source>
      <translation>Aire une fois pleine (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Volume when full (m³)</source>
      <translation>Volume une fois pleine (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Catchment area (m²)</source>
      <translation>Aire du bassin versant (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Number of cells</source>
      <translation>Nombre de cellules</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Lowest point x</source>
      <translation>X du point le plus bas</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Lowest point y</source>
      <translation>Y du point le plus bas</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Spill point x</source>
      <translation>X du point de débordement</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Spill point y</source>
      <translation>Y du point de débordement</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Runoff (m)</source>
      <translation>Ruissellement (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Volume stored (m³)</source>
      <translation>Volume stocké (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Volume that leaves (m³)</source>
      <translation>Volume sortant (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Area under water (m²)</source>
      <translation>Aire sous l'eau (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Area that drains out (m²)</source>
      <translation>Aire drainée vers l'extérieur (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Number of lakes</source>
      <translation>Nombre de lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Area of the largest lake (m²)</source>
      <translation>Aire du plus grand lac (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Pareto b, by rank</source>
      <translation>b de Pareto, par le rang</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>r² of the fit by rank</source>
      <translation>r² de l'ajustement par le rang</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/depression_layers.py" />
      <source>Pareto b, by likelihood</source>
      <translation>b de Pareto, par vraisemblance</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Smaller lakes and depressions are not listed, but still hold their water.</source>
      <translation>Les lacs et dépressions plus petits ne sont pas listés, mais gardent leur eau.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>The depth of water that runs off every cell: 0.01 is 10 mm.</source>
      <translation>La lame d'eau qui ruisselle de chaque cellule : 0.01 vaut 10 mm.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Or a raster of runoff</source>
      <translation>Ou un raster de ruissellement</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Depths on the DEM's grid, in metres unless it declares another unit.</source>
      <translation>Des lames d'eau sur la grille du MNT, en mètres sauf s'il déclare une autre unité.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Depths for the curves (m)</source>
      <translation>Lames d'eau des courbes (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Such as 0.001 0.01 0.1. Left empty, round depths until no more is stored. A raster of runoff is scaled to have each as its mean.</source>
      <translation>Par exemple 0.001 0.01 0.1. Si vide, des valeurs rondes jusqu'à ce que le stock n'augmente plus. Un raster de ruissellement est mis à l'échelle pour avoir chacune pour moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Minimum depth (m)</source>
      <translation>Profondeur minimale (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Minimum volume (m³)</source>
      <translation>Volume minimal (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Outline every depression</source>
      <translation>Détourer chaque dépression</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Writes the depressions as nested polygons, not as a table. It is slower.</source>
      <translation>Écrit les dépressions en polygones emboîtés, et non en table. C'est plus lent.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Water depth</source>
      <translation>Profondeur de l'eau</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>In metres, and 0 on dry ground.</source>
      <translation>En mètres, et 0 sur sol sec.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Lakes</source>
      <translation>Lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Polygons with their area, level, depth, volume, depression and how full it is.</source>
      <translation>Des polygones avec leur aire, niveau, profondeur, volume, dépression et son taux de remplissage.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Depressions</source>
      <translation>Dépressions</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>A row for each, with its parent, where it spills, its levels, size and catchment.</source>
      <translation>Une ligne pour chacune, avec son parent, où elle se déverse, ses niveaux, sa taille et son bassin.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Water by runoff</source>
      <translation>Eau selon le ruissellement</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>A row for each depth of the series, with storage, areas, lakes and Pareto b.</source>
      <translation>Une ligne par lame d'eau de la série, avec le stock, les aires, les lacs et le b de Pareto.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Volume of runoff (m³)</source>
      <translation>Volume ruisselé (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Volume of all depressions (m³)</source>
      <translation>Volume de toutes les dépressions (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Fraction of the area under water</source>
      <translation>Fraction de l'aire sous l'eau</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Fraction of the area that drains out</source>
      <translation>Fraction de l'aire drainée vers l'extérieur</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Number of depressions</source>
      <translation>Nombre de dépressions</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Fill nested lakes with runoff</source>
      <translation>Remplir des lacs emboîtés par ruissellement</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>runoff, ponding, fill, spill, merge, depression hierarchy, sinks, potholes, wetlands, dolines, playas, storage, contributing area, closed depressions, hollows</source>
      <translation>ruissellement, rétention, remplissage, débordement, fusion, hiérarchie des dépressions, cuvettes, mares, zones humides, dolines, playas, stockage, aire contributive, dépressions fermées, creux</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Mean depth of runoff (m)</source>
      <translation>Lame ruisselée moyenne (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>Lets a depth of water run into a DEM's closed depressions, which fill, spill and merge.</source>
      <translation>Fait ruisseler une lame d'eau dans les dépressions fermées d'un MNT, qui se remplissent, débordent et fusionnent.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>It maps the lakes that stand when the water is at rest, lists the depressions within depressions, and shows how storage grows and lakes join as runoff rises.</source>
      <translation>Il cartographie les lacs une fois l'eau au repos, liste les dépressions emboîtées, et montre comment le stock croît et les lacs se rejoignent quand le ruissellement augmente.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/nested_lakes.py" />
      <source>This is not a flood model: nothing soaks in, evaporates or is still on its way. Use a raw DEM, and remember that roads and bridges dam it where the real ground has culverts.</source>
      <translation>Ce n'est pas un modèle de crue : rien ne s'infiltre, ne s'évapore ni n'est encore en route. Utilisez un MNT brut, et songez que routes et ponts y font barrage là où le terrain réel a des buses.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>The runoff is up to {depth} metres deep. For millimetres, divide it by 1000. In a raster, check for undeclared nodata.</source>
      <translation>La lame ruisselée atteint {depth} mètres. S'il s'agit de millimètres, divisez-la par 1000. Dans un raster, cherchez des NoData non déclarés.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>The series must be depths in metres, separated by spaces, such as 0.001 0.01 0.1.</source>
      <translation>La série doit être des lames d'eau en mètres, séparées par des espaces, comme 0.001 0.01 0.1.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>{name} declares its depths in {unit}, so they were turned into metres.</source>
      <translation>{name} déclare ses lames d'eau en {unit} : elles ont été converties en mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>{name} has {count} cells below zero. Runoff cannot be negative.</source>
      <translation>{name} a {count} cellules sous zéro. Le ruissellement ne peut pas être négatif.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>{name} is nodata on {count} cells of the DEM. They were given no runoff.</source>
      <translation>{name} est sans donnée sur {count} cellules du MNT. Elles n'ont reçu aucun ruissellement.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>The unit of {name}, {unit}, is no known length, so it is taken as metres.</source>
      <translation>L'unité de {name}, {unit}, n'est pas une longueur connue : elle est prise pour des mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>The runoff is the first band of {name}.</source>
      <translation>Le ruissellement est la première bande de {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>The series is in metres. For millimetres, divide it by 1000.</source>
      <translation>La série est en mètres. Pour des millimètres, divisez-la par 1000.</translation>
    </message>
    <message>
      <location filename="../algorithms/depressions/runoff_input.py" />
      <source>{name} has no runoff anywhere on the DEM.</source>
      <translation>{name} n'a de ruissellement nulle part sur le MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Flood depressions to lakes</source>
      <translation>Inonder les dépressions en lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>fill, sinks, pits, closed depressions, hollows, lakes, ponds, hydrology, DEM</source>
      <translation>combler, cuvettes, puits, dépressions fermées, creux, lacs, étangs, hydrologie, MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Filled DEM</source>
      <translation>MNT comblé</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Every depression filled, lake or not, in the DEM's own unit of elevation.</source>
      <translation>Toutes les dépressions comblées, lacs ou non, dans l'unité d'altitude du MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Lake depth</source>
      <translation>Profondeur des lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>In metres, and 0 outside the lakes.</source>
      <translation>En mètres, et 0 hors des lacs.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Lake numbers</source>
      <translation>Numéros des lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Each cell's lake_id, and 0 outside the lakes.</source>
      <translation>Le lake_id de chaque cellule, et 0 hors des lacs.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Polygons with their islands, area, perimeter, level, depth, volume and outlet.</source>
      <translation>Polygones avec leurs îles, aire, périmètre, niveau, profondeur, volume et exutoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Fraction of the area in lakes</source>
      <translation>Fraction de l'aire occupée par les lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Fills every closed depression (sink) of a DEM until it spills, and maps the lakes that form.</source>
      <translation>Remplit chaque dépression fermée (cuvette) d'un MNT jusqu'à ce qu'elle déborde, et cartographie les lacs formés.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Water leaves at the edge of the raster and into nodata. No slope is added: each lake is level, at exactly the elevation of its outlet.</source>
      <translation>L'eau sort par le bord du raster et par les NoData. Aucune pente n'est ajoutée : chaque lac est horizontal, à l'altitude exacte de son exutoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flood_lakes.py" />
      <source>Most small depressions in a real DEM are noise, or valleys narrower than a cell. Set a minimum area or depth to leave them out.</source>
      <translation>La plupart des petites dépressions d'un MNT réel sont du bruit, ou des vallées plus étroites qu'une cellule. Fixez une aire ou une profondeur minimale pour les exclure.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Water moves diagonally</source>
      <translation>L'eau circule en diagonale</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Each cell has 8 neighbours. Goodchild's paper uses 4, which gives more lakes.</source>
      <translation>Chaque cellule a 8 voisines. L'article de Goodchild en utilise 4, ce qui donne plus de lacs.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>What counts as a lake</source>
      <translation>Définition d'un lac</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>A level water surface is Goodchild's rule. It counts the outlet cell as lake, and finds the flat lakes of real DEMs, which have no depth. On a DEM of whole numbers it also finds every other flat.</source>
      <translation>La surface d'eau horizontale est la règle de Goodchild. Elle compte la cellule exutoire dans le lac, et trouve les lacs plats des MNT réels, qui n'ont pas de profondeur. Sur un MNT en nombres entiers, elle trouve aussi toutes les autres zones plates.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Flow goes to</source>
      <translation>L'écoulement va vers</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Goodchild's rule is the lowest neighbour, which ignores how far away each one is.</source>
      <translation>La règle de Goodchild est la voisine la plus basse, qui ignore la distance de chacune.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Lake number</source>
      <translation>Numéro du lac</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Area (m²)</source>
      <translation>Aire (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Perimeter (m)</source>
      <translation>Périmètre (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Water level (m)</source>
      <translation>Niveau de l'eau (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Volume (m³)</source>
      <translation>Volume (m³)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Outlet x</source>
      <translation>X de l'exutoire</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Outlet y</source>
      <translation>Y de l'exutoire</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Number of inlets</source>
      <translation>Nombre d'affluents</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Drainage area (m²)</source>
      <translation>Aire drainée (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Fraction of the depression filled</source>
      <translation>Fraction remplie de la dépression</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Rank by area</source>
      <translation>Rang selon l'aire</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Feature id in the input</source>
      <translation>Identifiant de l'entité en entrée</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Minimum lake area</source>
      <translation>Aire minimale des lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>In square metres. Smaller depressions are filled but are not lakes.</source>
      <translation>En mètres carrés. Les dépressions plus petites sont comblées mais ne sont pas des lacs.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Minimum lake depth</source>
      <translation>Profondeur minimale des lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>In metres, at the deepest cell. Shallower depressions are filled but are not lakes.</source>
      <translation>En mètres, à la cellule la plus profonde. Les dépressions moins profondes sont comblées mais ne sont pas des lacs.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Submerged cells</source>
      <translation>Cellules submergées</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>Level water surface</source>
      <translation>Surface d'eau horizontale</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>The steepest neighbour</source>
      <translation>La voisine de plus forte pente</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>The lowest neighbour</source>
      <translation>La voisine la plus basse</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>The raster is level or under three cells wide, so it can hold no lake.</source>
      <translation>Le raster est plat ou large de moins de trois cellules : il ne peut contenir aucun lac.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/flooding.py" />
      <source>{percent:.0f}% of the DEM drains into nodata voids inside it, or gaps across it, where its rivers end. Check the DEM first, and bridge the voids in its cleaned copy.</source>
      <translation>{percent:.0f} % du MNT s'écoule vers des lacunes intérieures (NoData), ou des interstices qui le traversent, où ses rivières s'arrêtent. Vérifiez d'abord le MNT, et comblez les lacunes dans sa copie nettoyée.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Basin number</source>
      <translation>Numéro du bassin</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Strahler order</source>
      <translation>Ordre de Strahler</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Number of sources</source>
      <translation>Nombre de sources</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Drainage network with lakes</source>
      <translation>Réseau hydrographique avec lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>streams, rivers, channels, lakes, watershed, basin, catchment, sinks, flow, accumulation, Strahler, D8, flow direction, drainage area, links</source>
      <translation>cours d'eau, rivières, chenaux, lacs, bassin versant, bassin, impluvium, cuvettes, écoulement, flux, accumulation, Strahler, D8, direction d'écoulement, aire drainée, tronçons</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Polygons with their size, outlet, number of inlets and drainage area.</source>
      <translation>Des polygones avec leur taille, leur exutoire, leur nombre d'affluents et leur aire drainée.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Basins</source>
      <translation>Bassins versants</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>A polygon for each channel that reaches the edge or nodata.</source>
      <translation>Un polygone pour chaque chenal qui atteint le bord ou une cellule NoData.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Basin numbers</source>
      <translation>Numéros des bassins</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Each cell's basin_id, and 0 where water leaves without reaching a channel.</source>
      <translation>Le basin_id de chaque cellule, et 0 là où l'eau sort sans atteindre de chenal.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>D8 flow direction</source>
      <translation>Direction d'écoulement D8</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>1 to 8, clockwise from west where north is up, and 0 at an outlet.</source>
      <translation>De 1 à 8, dans le sens horaire depuis l'ouest si le nord est en haut, et 0 à un exutoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Flow accumulation</source>
      <translation>Accumulation d'écoulement</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>The number of cells that drain through each cell, itself included.</source>
      <translation>Le nombre de cellules drainées par chaque cellule, elle-même comprise.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Number of stream links</source>
      <translation>Nombre de tronçons de cours d'eau</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Extracts the rivers of a DEM, and keeps its lakes as nodes of the network.</source>
      <translation>Extrait les rivières d'un MNT, et conserve ses lacs comme nœuds du réseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>Closed depressions are filled, and D8 flow is routed down slopes, across flats and through each lake to its one outlet. Each line is a link: a stream from a source, junction or lake to the next. Depressions under the minimum size are routed through like any flat.</source>
      <translation>Les dépressions fermées sont comblées, puis l'écoulement D8 descend les pentes, franchit les zones planes et traverse chaque lac jusqu'à son unique exutoire. Chaque ligne est un tronçon : un cours d'eau qui va d'une source, d'une confluence ou d'un lac au nœud suivant. Les dépressions sous la taille minimale sont traversées comme toute zone plane.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_network.py" />
      <source>For Goodchild's set-up, switch off diagonals and choose the level water surface, the lowest neighbour and a threshold of 0.</source>
      <translation>Pour la configuration de Goodchild, désactivez les diagonales et choisissez la surface d'eau horizontale, la voisine la plus basse et un seuil de 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>For the random surfaces. If the lakes come from a DEM, flood both alike.</source>
      <translation>Pour les surfaces aléatoires. Si les lacs viennent d'un MNT, inondez les deux de la même façon.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>These lakes were flooded from a DEM. If that was with other rules than the random surfaces had here ({rules}), that alone can make them differ from chance. Give both the same rules.</source>
      <translation>Ces lacs viennent de l'inondation d'un MNT. Si elle a suivi d'autres règles que celles des surfaces aléatoires ici ({rules}), cela suffit à les faire différer du hasard. Donnez aux deux les mêmes règles.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Realisations</source>
      <translation>Réalisations</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>The number of random surfaces to compare the lakes with; 0 for no test. Left empty, 99 if there is a report, and otherwise 0.</source>
      <translation>Le nombre de surfaces aléatoires auxquelles comparer les lacs ; 0 pour aucun test. Laissé vide, 99 s'il y a un rapport, sinon 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Hurst exponent, H</source>
      <translation>Exposant de Hurst, H</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Of the random surfaces, from 0.05 to 0.95. Left empty, it is fitted to the shores.</source>
      <translation>Des surfaces aléatoires, de 0,05 à 0,95. Laissé vide, il est ajusté aux rives.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Cut-off for the test against chance (m²)</source>
      <translation>Coupure du test contre le hasard (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Lakes tested against chance</source>
      <translation>Lacs testés contre le hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Are they what a random surface would give?</source>
      <translation>Sont-ils ce que donnerait une surface aléatoire ?</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Lake size and shoreline laws</source>
      <translation>Lois de taille et de rivage des lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>lakes, Korcak, Pareto, power law, perimeter, area, shoreline, fractal, chance, random, p-value</source>
      <translation>lacs, Korcak, Pareto, loi de puissance, périmètre, aire, rivage, fractal, hasard, aléatoire, valeur p</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Polygons from any source, one feature to a lake.</source>
      <translation>Polygones de toute provenance, une entité par lac.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>In square metres. Smaller lakes are left out of every fit.</source>
      <translation>En mètres carrés. Les lacs plus petits sont exclus de tous les ajustements.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Cut-off for the likelihood fit</source>
      <translation>Coupure de l'ajustement par vraisemblance</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>The least area fitted, in square metres. Left empty, the one that fits best.</source>
      <translation>La plus petite aire ajustée, en mètres carrés. Si vide, celle qui donne le meilleur ajustement.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Cut-off for the shores of large lakes</source>
      <translation>Seuil pour les rives des grands lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>In square metres. Left empty, 30 cells, or the median for lakes from no grid.</source>
      <translation>En mètres carrés. Si vide, 30 cellules, ou la médiane pour des lacs qui ne viennent pas d'une grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Field with the number of inlets</source>
      <translation>Champ du nombre d'affluents</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Left empty, in_degree if the layer has it.</source>
      <translation>Si vide, in_degree si la couche le contient.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Ranked lakes</source>
      <translation>Lacs classés</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Each lake's rank, area and perimeter, largest first.</source>
      <translation>Le rang, l'aire et le périmètre de chaque lac, du plus grand au plus petit.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Shoreline dimension</source>
      <translation>Dimension du rivage</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Shoreline dimension of large lakes</source>
      <translation>Dimension des rives des grands lacs</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Slope of inlets against area</source>
      <translation>Pente des affluents en fonction de l'aire</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>p-value, against the lakes of random surfaces</source>
      <translation>Valeur p, contre les lacs de surfaces aléatoires</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Hurst exponent H that fits the shores</source>
      <translation>Exposant de Hurst H ajusté aux rives</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>99 with a report</source>
      <translation>99 avec un rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>H has no effect without realisations.</source>
      <translation>H est sans effet sans réalisations.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>Fits power laws to the sizes, shorelines and inlets of a set of lakes.</source>
      <translation>Ajuste des lois de puissance aux tailles, aux rivages et aux affluents d'un ensemble de lacs.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>The number of lakes larger than an area falls as that area to the power −b. Korčák's fit of rank to area is the one that papers quote; the maximum-likelihood fit describes the large lakes better.</source>
      <translation>Le nombre de lacs dépassant une aire donnée décroît comme cette aire à la puissance −b. L'ajustement de Korčák, du rang à l'aire, est celui que citent les articles ; l'ajustement par maximum de vraisemblance décrit mieux les grands lacs.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>The shoreline dimension is twice the slope of perimeter against area: 1 for smooth shores, and up to 2 for intricate ones.</source>
      <translation>La dimension du rivage est le double de la pente du périmètre en fonction de l'aire : 1 pour des rivages lisses, et jusqu'à 2 pour des rivages très découpés.</translation>
    </message>
    <message>
      <location filename="../algorithms/drainage/lake_statistics.py" />
      <source>With a report, it also asks whether these are the lakes that flooding a random surface would give. It fits that surface's H to the shores, and compares as many lakes, measured in the same way.</source>
      <translation>Avec un rapport, il demande aussi si ces lacs sont ceux que donnerait l'inondation d'une surface aléatoire. Il ajuste le H de cette surface aux rives, et compare autant de lacs, mesurés de la même façon.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Storms so far</source>
      <translation>Orages cumulés</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Fractal dimension, D</source>
      <translation>Dimension fractale, D</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Highest elevation (DEM units)</source>
      <translation>Altitude maximale (unités du MNT)</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Mean elevation (DEM units)</source>
      <translation>Altitude moyenne (unités du MNT)</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Mean thickness of alluvium (DEM units)</source>
      <translation>Épaisseur moyenne des alluvions (unités du MNT)</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>The preset replaces what was entered for {names}.</source>
      <translation>Le préréglage remplace ce qui a été saisi pour {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>The diffusion amounts to a diffusivity times time of {area} {unit}².</source>
      <translation>La diffusion équivaut à un produit diffusivité × temps de {area} {unit}².</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Volume exported</source>
      <translation>Volume exporté</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Volume uplifted</source>
      <translation>Volume soulevé</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Incising deepens valleys that already drain. To cut valleys in a random surface, choose the mountain range.</source>
      <translation>L'incision approfondit les vallées déjà drainées. Pour creuser des vallées dans une surface aléatoire, choisissez la chaîne de montagnes.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>A GeoPackage rounds elevations to 7 digits. A GeoTIFF keeps them all.</source>
      <translation>Un GeoPackage arrondit les altitudes à 7 chiffres. Un GeoTIFF garde tous les chiffres.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Precipiton landscape evolution</source>
      <translation>Évolution du paysage par précipitons</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>erosion, deposition, diffusion, uplift, sediment, alluvium, storm, DEM, landscape evolution model, LEM</source>
      <translation>érosion, dépôt, diffusion, soulèvement, sédiment, alluvions, orage, MNT, modèle d'évolution du paysage, LEM</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>There is no final offset without strata. Skip that output.</source>
      <translation>Il n'y a pas de décalage final sans strates. Ignorez cette sortie.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Erodes a DEM with random storms that gully slopes, fill valleys and build fans.</source>
      <translation>Érode un MNT par des orages aléatoires qui ravinent les versants, comblent les vallées et bâtissent des cônes.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>Each storm, or precipiton, smooths the place where it falls, then runs downhill, eroding until its load reaches its carrying capacity, and depositing where the slope eases. The coefficients are fractions of the drop in elevation between cells, so the defaults suit any DEM. To compare two cell sizes, give both runs the same reference cell size.</source>
      <translation>Chaque orage, ou précipiton, lisse l'endroit où il tombe, puis descend la pente. Il érode jusqu'à ce que sa charge atteigne sa capacité de transport, et dépose là où la pente faiblit. Les coefficients sont des fractions de la dénivelée entre cellules : les valeurs par défaut conviennent donc à tout MNT. Pour comparer deux tailles de cellule, donnez aux deux simulations la même taille de cellule de référence.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton.py" />
      <source>To go on from an earlier run, use its result as the elevation and its alluvium as the starting alluvium, with a new seed. Every further raster must be on the grid of the DEM.</source>
      <translation>Pour poursuivre une exécution antérieure, prenez son résultat comme altitude et ses alluvions comme alluvions initiales, avec une nouvelle graine aléatoire. Tout autre raster doit être sur la grille du MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>A preset replaces erodibility, diffusion, capacity and deposition. The default coefficients gully slopes, and bury large valleys. Incising deepens the valleys that a DEM already has, and cuts none in a random surface. Mountain range does: it also sets the uplift if that is empty, and 40 storms per cell if that is left at 1.</source>
      <translation>Un préréglage remplace l'érodibilité, la diffusion, la capacité et le dépôt. Les coefficients par défaut ravinent les versants et comblent les grandes vallées. L'incision approfondit les vallées qu'un MNT a déjà, et n'en creuse aucune dans une surface aléatoire. La chaîne de montagnes en creuse : elle fixe aussi la surrection si celle-ci est vide, et 40 orages par cellule si ce nombre est laissé à 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The lowest neighbour is Chase's rule, which cuts diagonal grooves in smooth slopes. The other choice favours no direction.</source>
      <translation>La voisine la plus basse est la règle de Chase, qui creuse des sillons en diagonale dans les versants lisses. L'autre choix ne favorise aucune direction.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>One at the start, and this many more at equal intervals.</source>
      <translation>Un au départ, puis ce nombre en plus à intervalles égaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The coefficients below</source>
      <translation>Les coefficients ci-dessous</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Incising: rivers cut down</source>
      <translation>Incision : les rivières s'enfoncent</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Filling: valleys silt up</source>
      <translation>Comblement : les vallées se remblaient</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Mountain range: uplift, drained by new valleys</source>
      <translation>Chaîne de montagnes : surrection, drainée par de nouvelles vallées</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Straight downhill, on average</source>
      <translation>Dans le sens de la pente, en moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Snapshots</source>
      <translation>Instantanés</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Storms per cell</source>
      <translation>Orages par cellule</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The length of the run. 1 cuts gullies and fills closed depressions; 10 wears hills down.</source>
      <translation>La durée de la simulation. 1 creuse des ravines et comble les dépressions fermées ; 10 use les collines.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Storms in all</source>
      <translation>Orages au total</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Left empty, the storms per cell times the number of valid cells.</source>
      <translation>Si vide, les orages par cellule multipliés par le nombre de cellules valides.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Erodibility</source>
      <translation>Érodibilité</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The fraction of each drop that a passing storm erodes, up to 1. 0 for none.</source>
      <translation>La fraction de chaque dénivelé qu'un orage érode à son passage, jusqu'à 1. 0 pour aucune.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Diffusion</source>
      <translation>Diffusion</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The fraction of each drop that creeps downhill where a storm falls, up to 0.25. Higher is a wetter climate and a smoother surface. 0 for none.</source>
      <translation>La fraction de chaque dénivelé qui descend par reptation là où tombe un orage, jusqu'à 0.25. Une valeur plus élevée correspond à un climat plus humide et à une surface plus lisse. 0 pour aucune.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Carrying capacity</source>
      <translation>Capacité de transport</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The depth of sediment that a storm can carry, for each unit of drop. Higher is larger floods and a rougher surface.</source>
      <translation>L'épaisseur de sédiments qu'un orage peut transporter, par unité de dénivelé. Une valeur plus élevée correspond à des crues plus fortes et à une surface plus rugueuse.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Deposition</source>
      <translation>Dépôt</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Without it, capacity is unlimited and all that is eroded counts as exported.</source>
      <translation>Sans dépôt, la capacité est illimitée et tout ce qui est érodé compte comme exporté.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Reference cell size</source>
      <translation>Taille de cellule de référence</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The cell size in metres at which the coefficients hold. On cells L times as large, diffusion is divided by L² and capacity by L. Left empty, the DEM's own.</source>
      <translation>La taille de cellule, en mètres, pour laquelle valent les coefficients. Sur des cellules L fois plus grandes, la diffusion est divisée par L² et la capacité par L. Si vide, celle du MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Starting alluvium</source>
      <translation>Alluvions initiales</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The thickness of sediment under the surface. Left empty, there is none.</source>
      <translation>L'épaisseur de sédiments sous la surface. Si vide, il n'y en a pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Relative erodibility of alluvium</source>
      <translation>Érodibilité relative des alluvions</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Multiplies erodibility and diffusion in sediment.</source>
      <translation>Multiplie l'érodibilité et la diffusion dans les sédiments.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Erode alluvium by slope</source>
      <translation>Éroder les alluvions selon la pente</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Erodes sediment in proportion to the slope, as Chase suggests, instead of the drop between cells.</source>
      <translation>Érode les sédiments en proportion de la pente, comme le suggère Chase, et non de la dénivelée entre cellules.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Relative erodibility</source>
      <translation>Érodibilité relative</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Multiplies erodibility and diffusion in bedrock, cell by cell.</source>
      <translation>Multiplie l'érodibilité et la diffusion dans la roche en place, cellule par cellule.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Strata</source>
      <translation>Strates</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Beds by elevation, each with a factor for erodibility and diffusion. They rise with uplift. For a hard bed over soft rock: base=800 top=900 factor=0.2; top=800 factor=2</source>
      <translation>Des strates définies par leur altitude, chacune avec un facteur d'érodibilité et de diffusion. Elles montent avec le soulèvement. Pour un banc dur sur une roche tendre : base=800 top=900 factor=0.2; top=800 factor=2</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Offset of the strata</source>
      <translation>Décalage des strates</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>How far the beds lie above their stated elevations, to tilt or fold them.</source>
      <translation>La hauteur des strates au-dessus de leurs altitudes indiquées, pour les incliner ou les plisser.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Uplift</source>
      <translation>Soulèvement</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The rise while one storm falls for each cell, in the DEM's unit of elevation. Edges do not rise. Left empty, 0, or 1 with an uplift pattern.</source>
      <translation>Le soulèvement pendant qu'il tombe un orage par cellule, dans l'unité d'altitude du MNT. Les bords ne montent pas. Si vide, 0, ou 1 avec un motif de soulèvement.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Uplift pattern</source>
      <translation>Motif de soulèvement</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Multiplies the uplift, cell by cell.</source>
      <translation>Multiplie le soulèvement, cellule par cellule.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Schedule</source>
      <translation>Calendrier</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Phases that share the storms by their length, each with its own uplift, capacity or diffusion. For uplift in the first three quarters: uplift=2 length=3; uplift=0</source>
      <translation>Phases qui se partagent les orages selon leur durée, chacune avec son soulèvement, sa capacité ou sa diffusion. Pour un soulèvement pendant les trois premiers quarts : uplift=2 length=3; uplift=0</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Cycles of the schedule</source>
      <translation>Cycles du calendrier</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>How many times the schedule is gone through within the run.</source>
      <translation>Combien de fois le calendrier est parcouru pendant l'exécution.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Orographic ratio</source>
      <translation>Rapport orographique</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>How many times as often storms fall on the highest cell as on the lowest.</source>
      <translation>Combien de fois plus souvent les orages tombent sur la cellule la plus haute que sur la plus basse.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Rain</source>
      <translation>Pluie</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Storms fall in proportion to it. Any unit will do.</source>
      <translation>Les orages tombent en proportion de celle-ci. Toute unité convient.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Edges and nodata</source>
      <translation>Bords et NoData</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Storms end on the cells beside the edge or nodata. Those cells either stay fixed and let sediment leave, or keep it.</source>
      <translation>Les orages s'arrêtent sur les cellules voisines du bord ou des NoData. Soit ces cellules restent fixes et laissent sortir les sédiments, soit elles les retiennent.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Rows of the table</source>
      <translation>Lignes de la table</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Snapshot count</source>
      <translation>Nombre d'instantanés</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Eroded surface</source>
      <translation>Surface érodée</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The elevations after the last storm.</source>
      <translation>Les altitudes après le dernier orage.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Alluvium</source>
      <translation>Alluvions</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The thickness of sediment.</source>
      <translation>L'épaisseur de sédiments.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Net change</source>
      <translation>Variation nette</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The final elevation less the starting one.</source>
      <translation>L'altitude finale moins l'altitude initiale.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Final offset of the strata</source>
      <translation>Décalage final des strates</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>With the uplift added. A run that goes on from this one needs it as its offset.</source>
      <translation>Soulèvement compris. Une exécution qui poursuit celle-ci en a besoin comme décalage.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>A folder of surfaces, which snapshots.qlr opens. The Temporal Controller shows one for each step of an hour.</source>
      <translation>Un dossier de surfaces, que snapshots.qlr ouvre. Le Contrôleur temporel en affiche une par pas d'une heure.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>History</source>
      <translation>Historique</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>The fractal dimension, highest and mean elevation, mean alluvium and volumes as the storms go by.</source>
      <translation>La dimension fractale, les altitudes maximale et moyenne, l'épaisseur moyenne d'alluvions et les volumes au fil des orages.</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Mean change of the trunk rivers' elevation, in metres</source>
      <translation>Variation moyenne de l'altitude des rivières principales, en mètres</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Fraction of the trunk rivers that rose</source>
      <translation>Fraction des rivières principales qui s'est exhaussée</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Storms</source>
      <translation>Orages</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Steps taken</source>
      <translation>Pas effectués</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Regime</source>
      <translation>Régime</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Flow direction</source>
      <translation>Direction d'écoulement</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>elevation units for each storm per cell</source>
      <translation>unités d'altitude pour un orage par cellule</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Hold base level</source>
      <translation>Maintenir le niveau de base</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/precipiton_parameters.py" />
      <source>Take deposits</source>
      <translation>Recevoir les dépôts</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/snapshots.py" />
      <source>After {count} storms</source>
      <translation>Après {count} orages</translation>
    </message>
    <message>
      <location filename="../algorithms/erosion/snapshots.py" />
      <source>The folder also holds snapshots of an earlier run, after {name}.</source>
      <translation>Le dossier contient aussi des instantanés d'une exécution antérieure, après {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>Generate</source>
      <translation>Générer</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>Extract</source>
      <translation>Extraire</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>Measure</source>
      <translation>Mesurer</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/base.py" />
      <source>Test</source>
      <translation>Tester</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>To take the values as they are, switch off the screening.</source>
      <translation>Pour prendre les valeurs telles quelles, désactivez le filtrage.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>If they are a sea, give the sea level. To keep them, switch off the screening.</source>
      <translation>S'il s'agit d'une mer, indiquez le niveau de la mer. Pour les garder, désactivez le filtrage.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>If that is wrong, give the sea level, or give their value as a nodata value.</source>
      <translation>Si c'est une erreur, indiquez le niveau de la mer, ou donnez leur valeur comme valeur NoData.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>They were left out. To keep them, switch off the screening.</source>
      <translation>Elles ont été exclues. Pour les garder, désactivez le filtrage.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>{count} cells lie in large flats, and there are next to no closed depressions, as after filling. The flats were kept, and make the terrain read smoother. Use the raw DEM.</source>
      <translation>{count} cellules sont dans de grands replats, et il n'y a presque aucune dépression fermée, comme après un comblement. Les replats ont été gardés, et font paraître le terrain plus lisse. Utilisez le MNT brut.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>No cell holds {value}, which was given as a nodata value.</source>
      <translation>Aucune cellule ne contient {value}, qui a été donné comme valeur NoData.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>The nodata values must be numbers with a decimal point and spaces between, such as “0 -9999.9”, not “{text}”.</source>
      <translation>Les valeurs NoData doivent être des nombres à point décimal séparés par des espaces, comme « 0 -9999.9 », et non « {text} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>To keep them, switch off the screening.</source>
      <translation>Pour les garder, désactivez le filtrage.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>Rivers end at their shore.</source>
      <translation>Les rivières s'arrêtent à leur rive.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>They were left out.</source>
      <translation>Elles ont été écartées.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>No cell at the edge is as low as the given sea level, so there is no sea.</source>
      <translation>Aucune cellule du bord n'est aussi basse que le niveau de la mer indiqué : il n'y a donc pas de mer.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem.py" />
      <source>{count} single cells stand up to {size} m above or below all their neighbours. They were kept, and make the terrain read rougher.</source>
      <translation>{count} cellules isolées sont jusqu'à {size} m au-dessus ou au-dessous de toutes leurs voisines. Elles ont été conservées, et font paraître le terrain plus rugueux.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>{name} has no CRS, so its cells were taken to be in {unit}, the unit that it declares. Lengths and areas are converted to metres. If that is wrong, assign a CRS.</source>
      <translation>{name} n'a pas de SCR : ses cellules ont donc été supposées en {unit}, l'unité qu'il déclare. Les longueurs et les aires sont converties en mètres. Si c'est une erreur, attribuez un SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>Z factor</source>
      <translation>Facteur Z</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>{name} declares depths, positive downward, so they were turned into elevations.</source>
      <translation>{name} déclare des profondeurs, positives vers le bas : elles ont donc été converties en altitudes.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>If that is wrong, choose the unit of elevation.</source>
      <translation>Si c'est une erreur, choisissez l'unité d'altitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>{name} declares its elevations both in {unit} and in {other}. The first was used.</source>
      <translation>{name} déclare ses altitudes à la fois en {unit} et en {other}. La première unité a été utilisée.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>{name} calls its values “{label}” but does not say which way is positive, so they were taken as elevations.</source>
      <translation>{name} nomme ses valeurs « {label} » sans indiquer le sens positif : elles ont donc été prises pour des altitudes.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>If they grow downward, choose depths as the unit of elevation.</source>
      <translation>Si elles croissent vers le bas, choisissez une profondeur comme unité d'altitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>{name} declares its elevations in {unit}, so they were multiplied by {factor:.6g}.</source>
      <translation>{name} déclare ses altitudes en {unit} : elles ont donc été multipliées par {factor:.6g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>The unit of {name}, {unit}, is no known length, so elevations are taken as metres.</source>
      <translation>L'unité de {name}, {unit}, n'est pas une longueur connue : les altitudes sont donc supposées en mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/dem_units.py" />
      <source>The raster or its CRS is not in metres, but elevations are taken as metres. For elevations in feet, set the Z factor to 0.3048.</source>
      <translation>Le raster ou son SCR n'est pas en mètres, mais les altitudes sont supposées en mètres. Pour des altitudes en pieds, réglez le facteur Z sur 0.3048.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{path} is not on a disk. Save to a file, or to a temporary output.</source>
      <translation>{path} n'est pas sur un disque. Enregistrez dans un fichier ou une sortie temporaire.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{path} cannot take a layer name. Write it as file.gpkg|layername=name.</source>
      <translation>{path} n'accepte pas de nom de couche. Écrivez fichier.gpkg|layername=nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{path} is an input of this run. Choose another name for the output.</source>
      <translation>{path} est une entrée de cette exécution. Choisissez un autre nom pour la sortie.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>{parameter} must be given as the text of a path.</source>
      <translation>{parameter} doit être un chemin sous forme de texte.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/destinations.py" />
      <source>Two outputs would both be written to {path}. Give each its own name.</source>
      <translation>Deux sorties seraient écrites dans {path}. Donnez à chacune son propre nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/failures.py" />
      <source>Cancelled. No output was written.</source>
      <translation>Annulé. Aucune sortie n'a été écrite.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/failures.py" />
      <source>Memory ran out. Close other programs, or use a smaller area or larger cells.</source>
      <translation>La mémoire est épuisée. Fermez d'autres programmes, ou utilisez une zone plus petite ou des cellules plus grandes.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/failures.py" />
      <source>The layers cannot be brought into one CRS. Check the CRS of each.</source>
      <translation>Les couches ne peuvent pas être ramenées à un même SCR. Vérifiez le SCR de chacune.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/failures.py" />
      <source>A file could not be read or written: {cause}</source>
      <translation>Un fichier n'a pas pu être lu ou écrit : {cause}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>Working tile by tile, {rows} rows at a time, with scratch files on disk.</source>
      <translation>Traitement tuile par tuile, {rows} lignes à la fois, avec des fichiers de travail sur disque.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>Only part of {name} was read, from row {row} and column {column}.</source>
      <translation>Seule une partie de {name} a été lue, à partir de la ligne {row} et de la colonne {column}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>No cell of {name} lies in the part of the map that was chosen. It spans {bounds}; check the extent, the polygons and their CRS.</source>
      <translation>Aucune cellule de {name} n'est dans la partie choisie de la carte. Son emprise est {bounds} ; vérifiez l'emprise, les polygones et leur SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{count} polygons of {name} have an edge across most of the world, and were taken to cross the 180th meridian instead. If such an edge is meant, add a vertex to it.</source>
      <translation>{count} polygones de {name} ont un côté qui traverse presque tout le globe ; on a plutôt supposé qu'ils franchissent le 180e méridien. Si un tel côté est voulu, ajoutez-y un sommet.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>the grid</source>
      <translation>la grille</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{count} cells hold {value:g}, far from every other value, and were taken as nodata. Declare the nodata value to silence this.</source>
      <translation>{count} cellules valent {value:g}, loin de toute autre valeur, et ont été considérées comme NoData. Déclarez la valeur NoData pour ne plus voir ce message.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{name} must be a raster.</source>
      <translation>{name} doit être un raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{name} must be a vector layer.</source>
      <translation>{name} doit être une couche vecteur.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{name} has no features with a geometry.</source>
      <translation>{name} n'a aucune entité dotée d'une géométrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/inputs.py" />
      <source>{parameter} is needed.</source>
      <translation>Le paramètre {parameter} est obligatoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>The cells taken as the shape fill {percent:.0f}% of the picture {name}, and may be its background.</source>
      <translation>Les cellules retenues comme forme occupent {percent:.0f} % de l'image {name}, et en sont peut-être le fond.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>The shape in {name} is the cells darker than the grey {tone:.4g}.</source>
      <translation>Dans {name}, la forme est faite des cellules plus sombres que le gris {tone:.4g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>The shape in {name} is the cells at least as light as the grey {tone:.4g}.</source>
      <translation>Dans {name}, la forme est faite des cellules au moins aussi claires que le gris {tone:.4g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>No cell of {name} is 0, so inverting it leaves no shape. Nodata is never counted.</source>
      <translation>Aucune cellule de {name} ne vaut 0 : l'inverser ne laisse donc aucune forme. Les NoData ne sont jamais comptés.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>To measure the other cells, switch off INVERT.</source>
      <translation>Pour mesurer les autres cellules, désactivez INVERT.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>{name} has one tone, so the shape is all that is not transparent.</source>
      <translation>{name} n'a qu'un ton : la forme est donc tout ce qui n'est pas transparent.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>{name} has many middle tones, so its shape depends on where dark ends. Make it black and white first.</source>
      <translation>{name} a beaucoup de demi-tons : sa forme dépend donc de la limite entre sombre et clair. Convertissez d'abord l'image en noir et blanc.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>To measure the other cells, such as black ink on white, switch on INVERT.</source>
      <translation>Pour mesurer les autres cellules, comme de l'encre noire sur fond blanc, activez INVERT.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/masks.py" />
      <source>If the shape is black on white, invert the picture first.</source>
      <translation>Si la forme est noire sur fond blanc, inversez d'abord l'image.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/monitor.py" />
      <source>Compiling, which takes some seconds. Later runs will not need to.</source>
      <translation>Compilation en cours, ce qui prend quelques secondes. Les exécutions suivantes n'en auront pas besoin.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>The heightmap's cells are {dx} × {dy} m. An engine that takes them for square will stretch the terrain.</source>
      <translation>Les cellules de la carte de hauteurs font {dx} × {dy} m. Un moteur qui les croit carrées étirera le terrain.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>A heightmap has no nodata, so {count} cells were given its lowest level.</source>
      <translation>Une carte de hauteurs n'a pas de NoData : {count} cellules ont donc reçu son niveau le plus bas.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>{name} cannot record the unit of its values, or that they are depths. Choose the unit of elevation whenever you read it, or save it as a GeoTIFF (.tif).</source>
      <translation>{name} ne peut pas enregistrer l'unité de ses valeurs, ni qu'il s'agit de profondeurs. Choisissez l'unité d'altitude à chaque lecture, ou enregistrez-le en GeoTIFF (.tif).</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>{path} now holds several rasters, so other tools must be told which.</source>
      <translation>{path} contient désormais plusieurs rasters ; il faudra préciser lequel aux autres outils.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>{name} could not be written.</source>
      <translation>Impossible d'écrire {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>{name} cannot hold this layer's CRS, so it will be read back in another, with wrong lengths and areas. Use a GeoPackage.</source>
      <translation>{name} ne peut pas contenir le SCR de cette couche ; elle sera relue dans un autre, avec des longueurs et des aires fausses. Utilisez un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/outputs.py" />
      <source>This layer has no CRS, but its format will be read as degrees. Use a GeoPackage.</source>
      <translation>Cette couche n'a pas de SCR, mais son format sera lu en degrés. Utilisez un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Elevations in any raster format and CRS. Nodata cells are left out.</source>
      <translation>Des altitudes, dans tout format raster et tout SCR. Les cellules NoData sont écartées.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Cells outside these polygons count as nodata, as if the raster had been clipped.</source>
      <translation>Les cellules hors de ces polygones sont sans donnée, comme si le raster avait été découpé.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Overrides what the DEM declares. A Z factor other than 1 overrides both.</source>
      <translation>Remplace ce que déclare le MNT. Un facteur Z autre que 1 l'emporte sur les deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Leaves out undeclared nodata, collars and level water, and converts declared units. Switch it off to take the values as they are, as for a raster that is not a DEM.</source>
      <translation>Écarte les valeurs sans données non déclarées, les bordures et l'eau plane, et convertit les unités déclarées. Désactivez-le pour prendre les valeurs telles quelles, comme pour un raster qui n'est pas un MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Values that are nodata although the DEM does not declare them, such as 0 or -9999, with spaces between. Cells that resampling has mixed with them are left out too.</source>
      <translation>Les valeurs qui sont des NoData bien que le MNT ne les déclare pas, comme 0 ou -9999, séparées par des espaces. Les cellules qu'un rééchantillonnage y a mêlées sont aussi exclues.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The value of the sea in the DEM, in its own unit. If no level water at the edge has it, the sea is all that is no higher and has a way to the edge. If empty, a level sea is looked for.</source>
      <translation>La valeur de la mer dans le MNT, dans l'unité de celui-ci. Si aucun plan d'eau au bord n'a cette valeur, la mer est tout ce qui n'est pas plus haut et communique avec le bord. Si vide, une mer plane est recherchée.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Metres in one unit of elevation: 0.3048 for feet. At 1, a declared unit is used.</source>
      <translation>Mètres par unité d'altitude : 0.3048 pour des pieds. À 1, l'unité déclarée est utilisée, s'il y en a une.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The number of bins for each tenfold step in scale.</source>
      <translation>Le nombre de classes pour chaque facteur dix d'échelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The same seed gives the same result. Left empty, one is drawn and reported.</source>
      <translation>La même graine donne le même résultat. Si vide, une graine est tirée au hasard et indiquée.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The address of a cluster to run on. Left empty, this computer is used.</source>
      <translation>L'adresse d'un cluster où exécuter le calcul. Si vide, cet ordinateur est utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The address of a cluster to work on, tile by tile. Its workers must share Processing's temporary folder. Left empty, this computer is used.</source>
      <translation>L'adresse d'un cluster où travailler, tuile par tuile. Ses nœuds doivent partager le dossier temporaire des traitements. Si vide, cet ordinateur est utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The field that names each zone. Left empty, the field “name”, or else the feature id.</source>
      <translation>Le champ qui nomme chaque zone. Si vide, le champ « name », ou à défaut l'identifiant de l'entité.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Polygons that share a name, such as one kind of rock, are measured as one zone.</source>
      <translation>Les polygones de même nom, par exemple un type de roche, sont mesurés comme une seule zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>That of the smallest zone. Otherwise each zone's exponent also follows its size.</source>
      <translation>Celle de la plus petite zone. Sinon l'exposant de chaque zone dépend aussi de sa taille.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Fit all zones over one range</source>
      <translation>Ajuster toutes les zones sur une même plage</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>Fichiers HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The elevations as 16-bit levels, from 0 at the lowest to 65535 at the highest. The log gives the scale and offset. RAW is little-endian, with the north row first.</source>
      <translation>Les altitudes en niveaux de 16 bits, de 0 au plus bas à 65535 au plus haut. Le journal donne l'échelle et le décalage. Le RAW est petit-boutiste, la ligne nord en premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>One row with the input's name, every number and the warnings, to merge with others.</source>
      <translation>Une ligne avec le nom de l'entrée, tous les nombres et les avertissements, à fusionner avec d'autres.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>A line for each link, a stream between two junctions, drawn downstream with its id, orders, length and drainage area.</source>
      <translation>Une ligne par tronçon (cours d'eau entre deux confluences), tracée vers l'aval, avec son identifiant, ses ordres, sa longueur et son aire drainée.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Band</source>
      <translation>Bande</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The band of the raster to read.</source>
      <translation>La bande du raster à lire.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Only this extent</source>
      <translation>Seulement cette emprise</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>As the raster declares, or else metres</source>
      <translation>Celle que déclare le raster, sinon des mètres</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Metres</source>
      <translation>Mètres</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Feet</source>
      <translation>Pieds</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>US survey feet</source>
      <translation>Pieds d'arpentage américains</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Centimetres</source>
      <translation>Centimètres</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Metres of depth</source>
      <translation>Mètres de profondeur</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Feet of depth</source>
      <translation>Pieds de profondeur</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Further nodata values</source>
      <translation>Valeurs NoData supplémentaires</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Bins per decade</source>
      <translation>Classes par décade</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Dask scheduler</source>
      <translation>Ordonnanceur Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>The results with their plots, as one file that opens offline.</source>
      <translation>Les résultats et leurs graphiques, en un seul fichier consultable hors ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Heightmap for a game engine</source>
      <translation>Carte de hauteurs pour un moteur de jeu</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Summary</source>
      <translation>Résumé</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Elevation</source>
      <translation>Altitude</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Only the cells within it are read, however large the raster.</source>
      <translation>Seules les cellules qu'elle contient sont lues, quelle que soit la taille du raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Only within polygons</source>
      <translation>Seulement dans des polygones</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Sea level</source>
      <translation>Niveau de la mer</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Random seed</source>
      <translation>Graine aléatoire</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Seed used</source>
      <translation>Graine utilisée</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Another name for {name}, which it overrides.</source>
      <translation>Autre nom de {name}, sur lequel il a priorité.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Zones</source>
      <translation>Zones</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Zone name field</source>
      <translation>Champ du nom de zone</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>PNG files (*.png)</source>
      <translation>Fichiers PNG (*.png)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>RAW files (*.raw *.r16)</source>
      <translation>Fichiers RAW (*.raw *.r16)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Height of one level of the heightmap</source>
      <translation>Hauteur d'un niveau de la carte de hauteurs</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Elevation of the heightmap's level 0</source>
      <translation>Altitude du niveau 0 de la carte de hauteurs</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Automatic</source>
      <translation>Automatique</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Unit of elevation</source>
      <translation>Unité d'altitude</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Screen the DEM</source>
      <translation>Filtrer le MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>A new one each time</source>
      <translation>Une nouvelle à chaque fois</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/parameters.py" />
      <source>Pool zones of one name</source>
      <translation>Regrouper les zones de même nom</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Columns</source>
      <translation>Colonnes</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>The width in cells.</source>
      <translation>La largeur en cellules.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Rows</source>
      <translation>Lignes</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>The number of cells down the grid.</source>
      <translation>La hauteur de la grille, en cellules.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Cell size</source>
      <translation>Taille de cellule</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>In the units of the CRS. With an extent, it sets the columns and rows. Left empty, it is the extent divided by them, or else 30 m (one arc second in degrees).</source>
      <translation>Dans les unités du SCR. Avec une emprise, elle fixe les colonnes et les lignes. Si vide, c'est l'emprise divisée par celles-ci, ou à défaut 30 m (une seconde d'arc en degrés).</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Template raster</source>
      <translation>Raster de référence</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Gives its grid, CRS and nodata cells, in place of the size, extent and CRS.</source>
      <translation>Fournit sa grille, son SCR et ses cellules NoData, à la place de la taille, de l'emprise et du SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>The area to cover. Left empty, the lower left corner is at the origin.</source>
      <translation>La zone à couvrir. Si vide, le coin inférieur gauche est à l'origine.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Left empty, the result has the extent's CRS, or none.</source>
      <translation>Si vide, le résultat a le SCR de l'emprise, ou aucun.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>CRS units</source>
      <translation>unités du SCR</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>Extent</source>
      <translation>Emprise</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>CRS</source>
      <translation>SCR</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/placement.py" />
      <source>The extent has no area.</source>
      <translation>L'emprise a une aire nulle.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/run.py" />
      <source>Yes</source>
      <translation>Oui</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/run.py" />
      <source>No</source>
      <translation>Non</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/run.py" />
      <source>Not set</source>
      <translation>Non défini</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/run.py" />
      <source>Random seed: {seed}</source>
      <translation>Graine aléatoire : {seed}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>No output was changed. The finished results are kept in: {folders}</source>
      <translation>Aucune sortie n'a été modifiée. Les résultats terminés sont conservés dans : {folders}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>Waiting for another run or program to finish writing {name}.</source>
      <translation>En attente : une autre exécution ou un autre programme écrit encore {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>A run was killed while it replaced {name}. The old files are in {folder}.</source>
      <translation>Une exécution a été arrêtée de force pendant qu'elle remplaçait {name}. Les anciens fichiers sont dans {folder}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>Only {names} changed. The finished results are kept in: {folders}</source>
      <translation>Seuls ces fichiers ont changé : {names}. Les résultats terminés sont conservés dans : {folders}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>{path} cannot be replaced ({cause}). If it is open in QGIS or another program, close it there, or choose another name.</source>
      <translation>{path} ne peut pas être remplacé ({cause}). S'il est ouvert dans QGIS ou un autre programme, fermez-le, ou choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>There is no room on the disk for {path}.</source>
      <translation>Il n'y a pas de place sur le disque pour {path}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>{name} could not be written in full ({cause}). No output was changed.</source>
      <translation>{name} n'a pas pu être écrit en entier ({cause}). Aucune sortie n'a été modifiée.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>Not every old output could be put back. Those, and the finished results, are kept in: {folders}</source>
      <translation>Certaines anciennes sorties n'ont pas pu être remises en place. Elles sont conservées, avec les résultats terminés, dans : {folders}</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>{path} is read-only. Choose another name.</source>
      <translation>{path} est en lecture seule. Choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/staging.py" />
      <source>{path} is a folder. Name a file to write.</source>
      <translation>{path} est un dossier. Indiquez un fichier à écrire.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Name of the input</source>
      <translation>Nom de l'entrée</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Algorithm</source>
      <translation>Algorithme</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Model and its inputs</source>
      <translation>Modèle et ses entrées</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>West edge</source>
      <translation>Limite ouest</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>East edge</source>
      <translation>Limite est</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>South edge</source>
      <translation>Limite sud</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>North edge</source>
      <translation>Limite nord</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Shortest scale fitted</source>
      <translation>Plus petite échelle ajustée</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/summary.py" />
      <source>Longest scale fitted</source>
      <translation>Plus grande échelle ajustée</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/swaps.py" />
      <source>{name} would replace {other}, which an input needs. Choose another name.</source>
      <translation>{name} remplacerait {other}, dont une entrée a besoin. Choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/swaps.py" />
      <source>{name} would change the CRS of {other}. Choose another name.</source>
      <translation>{name} changerait le SCR de {other}. Choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>A cell is a channel if at least this many others drain through it; 0 makes every cell one. Left empty, one in 2,000 of the DEM's cells, which gives a readable map.</source>
      <translation>Une cellule est un chenal si elle draine au moins ce nombre d'autres cellules ; avec 0, toutes le sont. Si vide, une cellule du MNT sur 2000, ce qui donne une carte lisible.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>The least drainage area of a channel: 1000000 for 1 km². Use it in place of cells to compare DEMs, because density, orders and counts all follow the threshold.</source>
      <translation>L'aire drainée minimale d'un chenal : 1000000 pour 1 km². Préférez-la au nombre de cellules pour comparer des MNT, car la densité, les ordres et les effectifs dépendent tous du seuil.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>The channel threshold is in m², and {area} m² is very small for cells of {cell} m². If you meant {area} km², give {m2:.10g}.</source>
      <translation>Le seuil de chenal est en m², et {area} m² est très peu pour des cellules de {cell} m². Si vous vouliez dire {area} km², indiquez {m2:.10g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>{name} mixes channel thresholds, so its parts cannot be compared or pooled.</source>
      <translation>{name} mêle plusieurs seuils de chenal : ses parties ne peuvent être ni comparées ni regroupées.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Channel threshold</source>
      <translation>Seuil de chenal</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Or as an area (m²)</source>
      <translation>Ou en aire (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Least drainage area of a channel</source>
      <translation>Aire drainée minimale d'un chenal</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Give the channel threshold in cells or as an area, but not both.</source>
      <translation>Donnez le seuil de chenal en cellules ou en aire, mais pas les deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>The default channel threshold follows the size of the DEM. To compare results, give one area for all.</source>
      <translation>Le seuil de chenal par défaut suit la taille du MNT. Pour comparer des résultats, donnez la même aire à tous.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>cells</source>
      <translation>cellules</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/threshold.py" />
      <source>Not used</source>
      <translation>Non utilisé</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/tiling.py" />
      <source>FRACTAL_TERRAIN_TILE_ROWS must be a whole number.</source>
      <translation>FRACTAL_TERRAIN_TILE_ROWS doit être un nombre entier.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/tiling.py" />
      <source>This DEM must go tile by tile, so save {output} as a GeoTIFF (.tif).</source>
      <translation>Ce MNT doit être traité tuile par tuile : enregistrez {output} en GeoTIFF (.tif).</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/tiling.py" />
      <source>Joining the cluster. If it has no worker, the run waits a minute for one.</source>
      <translation>Connexion au cluster. S'il n'a aucun nœud de calcul, l'exécution en attend un pendant une minute.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/tiling.py" />
      <source>Set EXTENT to read only a part. These work tile by tile, at any size: {names}.</source>
      <translation>Fixez EXTENT pour n'en lire qu'une partie. Ceux-ci travaillent tuile par tuile, à toute taille : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/tiling.py" />
      <source>Ask for fewer rows and columns, or set EXTENT to read only a part.</source>
      <translation>Demandez moins de lignes et de colonnes, ou définissez EXTENT pour n'en lire qu'une partie.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/values.py" />
      <source>A number grew too large or too small to compute with.</source>
      <translation>Un nombre est devenu trop grand ou trop petit pour le calcul.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/values.py" />
      <source>{parameter} is empty, so its default is used.</source>
      <translation>Le paramètre {parameter} est vide : sa valeur par défaut est utilisée.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/values.py" />
      <source>{parameter} must be a finite number.</source>
      <translation>{parameter} doit être un nombre fini.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/values.py" />
      <source>Unusually large or small: {values}.</source>
      <translation>Valeurs anormalement grandes ou petites : {values}.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/values.py" />
      <source>The CRS {crs} is not known.</source>
      <translation>Le SCR {crs} est inconnu.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/windows.py" />
      <source>{name} is not on the grid of {dem}. Give it the same CRS, extent and cell size first, with Align Rasters or Warp.</source>
      <translation>{name} n'est pas sur la grille de {dem}. Donnez-lui d'abord le même SCR, la même emprise et la même taille de cellule, avec Aligner les rasters ou Projection (warp).</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>No zone covers a valid cell. Check that the layers overlap.</source>
      <translation>Aucune zone ne couvre de cellule valide. Vérifiez que les couches se superposent.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>Note</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>The zone covers no valid cell.</source>
      <translation>La zone ne couvre aucune cellule valide.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>No zones were given, so the table of zones is empty. For one row on the whole DEM, ask for the summary.</source>
      <translation>Aucune zone n'a été donnée : la table des zones est vide. Pour une ligne sur tout le MNT, demandez le résumé.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>The zone is too small for the range of scales that the others share.</source>
      <translation>La zone est trop petite pour la plage d'échelles commune aux autres.</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>All zones are fitted from {lags}, which is the range of the smallest zone, “{zone}”.</source>
      <translation>Toutes les zones sont ajustées sur la plage de {lags}, celle de la plus petite zone, « {zone} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/framework/zones.py" />
      <source>{count} zones could not be measured. The first is {zone}: {reason}</source>
      <translation>{count} zones n'ont pas pu être mesurées. La première est {zone} : {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/by_zone.py" />
      <source>Elongation</source>
      <translation>Allongement</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/grain_layers.py" />
      <source>Zone, or the DEM's name</source>
      <translation>Zone, ou nom du MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/grain_layers.py" />
      <source>p of the grain</source>
      <translation>p du grain</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/grain_layers.py" />
      <source>Blocks measured</source>
      <translation>Blocs mesurés</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/grain_layers.py" />
      <source>No place has a grain beyond chance, so there are no ticks.</source>
      <translation>Aucun lieu n'a de grain au-delà du hasard : il n'y a donc pas de traits.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/grain_layers.py" />
      <source>Wavelength</source>
      <translation>Longueur d'onde</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/north.py" />
      <source>True north turns by {angle:.0f}° or more from the middle of the area to its corners. Azimuths are from north at the middle, but each tick's is from north at its own place.</source>
      <translation>Le nord géographique tourne de {angle:.0f}° ou plus entre le centre de la zone et ses coins. Les azimuts partent du nord au centre, mais celui de chaque trait part du nord à son propre emplacement.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/north.py" />
      <source>The layer's coordinates lie off the globe in its CRS. Assign the right CRS.</source>
      <translation>Dans son SCR, les coordonnées de la couche tombent hors du globe. Assignez le bon SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Terrain grain</source>
      <translation>Grain du terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>grain, anisotropy, direction, orientation, azimuth, elongation, fabric, lineament, rose diagram, ridges, dunes, DEM</source>
      <translation>grain, anisotropie, direction, orientation, azimut, allongement, fabrique, linéament, rosace des directions, crêtes, dunes, MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Wavelength of the ticks</source>
      <translation>Longueur d'onde des traits</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>The spacing of the ridges to map, in metres. The nearest octave is used. Left empty, the one that shows the most grain.</source>
      <translation>L'espacement des crêtes à cartographier, en mètres. L'octave la plus proche est utilisée. Si vide, celle qui montre le plus de grain.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Ticks along the grain</source>
      <translation>Traits dans le sens du grain</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Short lines along the local grain, left out where there is none.</source>
      <translation>De courtes lignes dans le sens du grain local, omises là où il n'y en a pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Grain by scale</source>
      <translation>Grain par échelle</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>A row for each octave of the DEM, or of each zone: azimuth and elongation with their 95% intervals.</source>
      <translation>Une ligne par octave du MNT, ou de chaque zone : l'azimut et l'allongement avec leurs intervalles à 95 %.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Results by zone</source>
      <translation>Résultats par zone</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>The zones with their azimuth, elongation and G's exponents.</source>
      <translation>Les zones avec leur azimut, leur allongement et les exposants de G.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Has a grain (1) or not (0)</source>
      <translation>Présente un grain (1) ou non (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Wavelength of the strongest grain</source>
      <translation>Longueur d'onde du grain le plus marqué</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Azimuth from true north</source>
      <translation>Azimut depuis le nord géographique</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Azimuth, lower 95% limit</source>
      <translation>Azimut, limite inférieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Azimuth, upper 95% limit</source>
      <translation>Azimut, limite supérieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Elongation, lower 95% limit</source>
      <translation>Allongement, limite inférieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Elongation, upper 95% limit</source>
      <translation>Allongement, limite supérieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>The finest grain follows the grid's axes (1) or not (0)</source>
      <translation>Le grain le plus fin suit les axes de la grille (1) ou non (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Generator, G</source>
      <translation>Générateur, G</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Greater exponent of G</source>
      <translation>Plus grand exposant de G</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Lesser exponent of G</source>
      <translation>Plus petit exposant de G</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Sphero-scale</source>
      <translation>Sphéro-échelle</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Unit ball: elongation</source>
      <translation>Boule unité : allongement</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Unit ball: bearing</source>
      <translation>Boule unité : azimut</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>There is no CRS, so azimuths are from the top of the map.</source>
      <translation>Il n'y a pas de SCR : les azimuts partent donc du haut de la carte.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Finds whether a DEM's ridges and valleys run one way, which way, and how that changes with their size.</source>
      <translation>Détermine si les crêtes et les vallées d'un MNT suivent une même direction, laquelle, et comment cela change avec leur taille.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>At each octave, or doubling of wavelength, it gives the azimuth from true north and the elongation: the length of landforms over their width. There is a grain where the elongation is at least 1.1 and beyond chance. The main result is the octave whose elongation has the highest lower limit.</source>
      <translation>À chaque octave, ou doublement de la longueur d'onde, il donne l'azimut depuis le nord géographique et l'allongement : la longueur des formes de relief divisée par leur largeur. Il y a un grain là où l'allongement vaut au moins 1.1 et dépasse le hasard. Le résultat principal est l'octave dont l'allongement a la limite inférieure la plus élevée.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Ticks map the local grain, which may turn from place to place. Where one generator G describes all octaves, it is given as the surface generators take it.</source>
      <translation>Des traits cartographient le grain local, qui peut tourner d'un lieu à l'autre. Lorsqu'un seul générateur G décrit toutes les octaves, il est donné sous la forme qu'attendent les générateurs de surfaces.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Nodata is left out. Tilt has no effect, and gentle ground counts as much as steep. Stripes and resampling leave a grain along the grid's axes, and the log warns of one.</source>
      <translation>Les NoData sont exclus. L'inclinaison est sans effet, et un terrain doux compte autant qu'un terrain raide. Les stries et le rééchantillonnage laissent un grain selon les axes de la grille, et le journal le signale.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>Each polygon is measured by itself, and the main result covers them all.</source>
      <translation>Chaque polygone est mesuré séparément, et le résultat principal les couvre tous.</translation>
    </message>
    <message>
      <location filename="../algorithms/grain/terrain_grain.py" />
      <source>All zones together</source>
      <translation>Toutes les zones ensemble</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>The number of random surfaces, made from the DEM, that its slope–area exponent θ is compared with. Coarser cells get up to four times as many.</source>
      <translation>Le nombre de surfaces aléatoires, tirées du MNT, auxquelles son exposant pente–aire θ est comparé. Les cellules plus grandes en reçoivent jusqu'à quatre fois plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>The answer on slope–area scaling is a narrow one in {count} of the zones. The first is {zone}.</source>
      <translation>La réponse sur la relation pente–aire tient à peu de chose dans {count} des zones. La première est {zone}.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>p-value, fractional Brownian</source>
      <translation>Valeur p, brownien fractionnaire</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Area of depressions over that of hills</source>
      <translation>Rapport de l'aire des dépressions à celle des collines</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>p-value, depressions like hills</source>
      <translation>Valeur p, dépressions semblables aux collines</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Excess of slope–area exponent θ over surrogates</source>
      <translation>Excès de l'exposant pente–aire θ sur les surfaces de substitution</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Fluvial slope–area scaling (1) or not (0)</source>
      <translation>Relation pente–aire fluviale (1) ou non (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Finest cell size with fluvial scaling (m)</source>
      <translation>Plus petite taille de cellule à relation fluviale (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Coarsest cell size with fluvial scaling (m)</source>
      <translation>Plus grande taille de cellule à relation fluviale (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Area of depressions over that of surrogates</source>
      <translation>Rapport de l'aire des dépressions à celle sur les surfaces de substitution</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Margin of the weakest condition (1 passes)</source>
      <translation>Marge de la condition la plus faible (remplie dès 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Valley excess of θ</source>
      <translation>Excès de vallée de θ</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Number of blocks</source>
      <translation>Nombre de blocs</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Slope–area exponent, θ</source>
      <translation>Exposant pente–aire, θ</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Excess of θ needed</source>
      <translation>Excès de θ requis</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Excess of θ without the steepest quarter</source>
      <translation>Excès de θ sans le quart le plus pentu</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Mean score, smoothed</source>
      <translation>Score moyen, lissé</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Mean score</source>
      <translation>Score moyen</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Test a landscape</source>
      <translation>Tester un paysage</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>slope–area, slope-area, concavity, fluvial, erosion, rivers, closed depressions, surrogates, chance, random, significance, roughness, DEM, graded, hollows, twins</source>
      <translation>pente–aire, pente-aire, concavité, fluvial, érosion, rivières, dépressions fermées, surfaces de substitution, substituts, hasard, aléatoire, significativité, rugosité, MNT, profil d'équilibre, creux, jumeaux</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Surrogates</source>
      <translation>Surfaces de substitution</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Depressions against hills</source>
      <translation>Dépressions comparées aux collines</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Blocks of 32 × 32 cells, scored by how their closed depressions differ from their hills. One block alone is mostly chance, so look for patches.</source>
      <translation>Des blocs de 32 × 32 cellules, notés selon l'écart entre leurs dépressions fermées et leurs collines. Un bloc isolé tient surtout du hasard : cherchez des groupes de blocs.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Answers by scale</source>
      <translation>Réponses par échelle</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>A row for each cell size, with the effect sizes and p-values.</source>
      <translation>Une ligne par taille de cellule, avec les tailles d'effet et les valeurs p.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>The zones with their answers.</source>
      <translation>Les zones avec leurs réponses.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>{measure}: score</source>
      <translation>{measure} : score</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Tests whether a DEM has the shape of river-cut ground, and for other signs that it is more than random roughness.</source>
      <translation>Teste si un MNT a la forme d'un terrain creusé par des rivières, et cherche d'autres signes qu'il est plus qu'une rugosité aléatoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>It asks three questions. Is it a fractional Brownian surface, the usual model of random terrain? Do its closed depressions differ from its hills? Does it have fluvial slope–area scaling: does slope fall with drainage area, in true valleys that are drained, faster than on surrogates, which are random surfaces made from the DEM? Only the third tells river-cut ground from other ground. It is asked at up to five cell sizes, and one yes is enough.</source>
      <translation>Le test pose trois questions. Est-ce une surface brownienne fractionnaire, le modèle usuel de terrain aléatoire ? Ses dépressions fermées diffèrent-elles de ses collines ? Présente-t-il une relation pente–aire fluviale : la pente décroît-elle avec l'aire drainée, dans de vraies vallées drainées, plus vite que sur des surfaces de substitution, qui sont des surfaces aléatoires tirées du MNT ? Seule la troisième distingue un terrain creusé par des rivières des autres terrains. Elle est posée pour cinq tailles de cellule au plus, et un seul oui suffit.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>It found 10 of 10 river-cut DEMs, and wrongly passed 1 of 9 others. Its rule was chosen with most of them in view, so expect worse: of five unseen DEMs it got three right. Glacial valleys, sloping lava plains, crowded hills or cones, and dunes with straight troughs can pass for river-cut.</source>
      <translation>Il a reconnu 10 MNT creusés par des rivières sur 10, et en a accepté à tort 1 sur 9 autres. Sa règle a été choisie au vu de la plupart d'entre eux, attendez-vous donc à moins bien : sur cinq MNT jamais vus, il en a bien classé trois. Les vallées glaciaires, les plaines de lave inclinées, les collines ou cônes serrés et les dunes à couloirs rectilignes peuvent passer pour l'œuvre des rivières.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Give it the raw, bare-earth DEM: filled depressions and buildings get no verdict. No answer proves a cause.</source>
      <translation>Fournissez le MNT brut, de sol nu : les dépressions comblées et les bâtiments n'obtiennent pas de verdict. Aucune réponse ne prouve une cause.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Each polygon is tested by itself, and the main result covers them all.</source>
      <translation>Chaque polygone est testé seul, et le résultat principal les couvre tous.</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Margin (1 passes)</source>
      <translation>Marge (réussite dès 1)</translation>
    </message>
    <message>
      <location filename="../algorithms/landscape/landscape_test.py" />
      <source>Any zone larger than a window had its slope–area scaling tested in windows of its own. The note field of the results by zone lists them.</source>
      <translation>Dans toute zone plus grande qu'une fenêtre, la relation pente–aire a été testée dans des fenêtres propres à la zone. Le champ note des résultats par zone en donne la liste.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/containers.py" />
      <source>{path} has several sheets, which would be lost. Choose another name.</source>
      <translation>{path} a plusieurs feuilles, qui seraient perdues. Choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/containers.py" />
      <source>the spatial index could not be built</source>
      <translation>l'index spatial n'a pas pu être créé</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/delimited.py" />
      <source>{name} has no rows of {count} numbers, so it holds no coordinates.</source>
      <translation>{name} n'a aucune ligne de {count} nombres ; il ne contient donc pas de coordonnées.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/delimited.py" />
      <source>In {name}, {text} could be a decimal or thousands. Save it with decimal points.</source>
      <translation>Dans {name}, {text} peut être un nombre décimal ou des milliers. Enregistrez-le avec des points décimaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/delimited.py" />
      <source>Line {line} of {name} has more values than there are columns: {text}</source>
      <translation>La ligne {line} de {name} a plus de valeurs que de colonnes : {text}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/delimited.py" />
      <source>Line {line} of {name} has {text} where a number should be.</source>
      <translation>La ligne {line} de {name} contient {text} là où il faut un nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/extents.py" />
      <source>The extent must have an area. Write it as xmin,xmax,ymin,ymax.</source>
      <translation>L'emprise doit avoir une aire. Écrivez-la xmin,xmax,ymin,ymax.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/frame.py" />
      <source>{columns} × {rows} cells of {dx} × {dy} {unit}.</source>
      <translation>{columns} × {rows} cellules de {dx} × {dy} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/frame.py" />
      <source>There is no CRS, and the coordinates look like degrees. If they are, every length, area and slope will be wrong: assign the CRS first.</source>
      <translation>Il n'y a pas de SCR, et les coordonnées semblent être en degrés. Si c'est le cas, toutes les longueurs, aires et pentes seront fausses : assignez d'abord le SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/headings.py" />
      <source>{name} has several columns that may be its coordinates: {columns}. Rename the right two to x and y, or to longitude and latitude.</source>
      <translation>{name} a plusieurs colonnes qui peuvent être ses coordonnées : {columns}. Renommez les deux bonnes en x et y, ou en longitude et latitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/gdal_opening.py" />
      <source>{name} could not be read as a raster. It may be damaged.</source>
      <translation>{name} n'a pas pu être lu comme un raster. Il est peut-être endommagé.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/gdal_opening.py" />
      <source>{mask} marks the nodata of {name}, and is damaged. Restore or delete it.</source>
      <translation>{mask} marque les cellules sans données de {name}, et il est endommagé. Restaurez-le ou supprimez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/gdal_opening.py" />
      <source>{name} is a web map or another layer without a file of values behind it. Download or export the elevations as a GeoTIFF first.</source>
      <translation>{name} est une carte web ou une autre couche sans fichier de valeurs. Téléchargez ou exportez d'abord les altitudes en GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/gdal_opening.py" />
      <source>{name} could not be read. It may be damaged.</source>
      <translation>Impossible de lire {name}. Le fichier est peut-être endommagé.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/geopackage_tables.py" />
      <source>only a GeoPackage can hold a raster</source>
      <translation>seul un GeoPackage peut contenir un raster</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/georeferencing.py" />
      <source>{name} is placed by control points, not on a grid. Warp it first.</source>
      <translation>{name} est positionné par des points de contrôle, non sur une grille. Reprojetez-le d'abord.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/georeferencing.py" />
      <source>{name} is stored as ({first}, {second}), which GDAL reads transposed. Save it as ({second}, {first}) first.</source>
      <translation>{name} est stocké en ({first}, {second}), ce que GDAL lit transposé. Enregistrez-le d'abord en ({second}, {first}).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/georeferencing.py" />
      <source>{name} is placed by arrays of coordinates, not on a regular grid. Warp it first, with gdalwarp -geoloc.</source>
      <translation>{name} est positionné par des tableaux de coordonnées, et non sur une grille régulière. Reprojetez-le d'abord avec gdalwarp -geoloc.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/georeferencing.py" />
      <source>The steps along the axis {axis} of {name} vary from {least:.6g} to {most:.6g}, so its cells have no one size. Warp it to a regular grid first.</source>
      <translation>Les pas le long de l'axe {axis} de {name} varient de {least:.6g} à {most:.6g} : ses cellules n'ont donc pas toutes la même taille. Reprojetez-le d'abord sur une grille régulière.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/georeferencing.py" />
      <source>{name} has a CRS but no origin or cell size, so it cannot be measured. Warp it to a regular grid or georeference it first. To measure it in cells, remove its CRS.</source>
      <translation>{name} a un SCR, mais ni origine ni taille de cellule : il ne peut donc pas être mesuré. Reprojetez-le d'abord sur une grille régulière, ou géoréférencez-le. Pour le mesurer en cellules, retirez son SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/grass_grids.py" />
      <source>The header of {name} has no usable {key}.</source>
      <translation>L'en-tête de {name} n'a pas de {key} utilisable.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/heightmap.py" />
      <source>A heightmap cannot be saved as {name}. End its name in .png, .raw or .r16.</source>
      <translation>Une carte de hauteurs ne peut pas être enregistrée sous {name}. Terminez son nom par .png, .raw ou .r16.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/heightmap.py" />
      <source>The surface has no finite elevations to make a heightmap of.</source>
      <translation>La surface n'a aucune altitude finie dont faire une carte de hauteurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/heightmap.py" />
      <source>The heightmap is {columns} wide and {rows} high. Elevation in metres = {offset} + {scale} × level, so levels 0 to 65535 span {span} m.</source>
      <translation>La carte de hauteurs a {columns} de large et {rows} de haut. Altitude en mètres = {offset} + {scale} × niveau : les niveaux 0 à 65535 couvrent donc {span} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/reader.py" />
      <source>{name} holds several rasters. Choose one of: {parts}</source>
      <translation>{name} contient plusieurs rasters. Choisissez-en un parmi : {parts}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/reader.py" />
      <source>{name} has no band {band}: it has {count}.</source>
      <translation>{name} n'a pas de bande {band} : il en a {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/reader.py" />
      <source>{name} is a colour picture, not a grid of values. Use the elevation data that it was drawn from.</source>
      <translation>{name} est une image en couleurs, non une grille de valeurs. Utilisez les données d'altitude dont elle est issue.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/reader.py" />
      <source>{name} holds complex numbers, not elevations.</source>
      <translation>{name} contient des nombres complexes, et non des altitudes.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/text_grids.py" />
      <source>{count} rows of {name} have no coordinates and were left out.</source>
      <translation>{count} lignes de {name} n'ont pas de coordonnées et ont été écartées.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/text_grids.py" />
      <source>{name} has the columns {columns}. Rename the one that holds the elevations to z.</source>
      <translation>{name} a les colonnes {columns}. Renommez en z celle qui contient les altitudes.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/text_grids.py" />
      <source>The points of {name} do not lie on a regular grid. Interpolate a raster first.</source>
      <translation>Les points de {name} ne sont pas sur une grille régulière. Interpolez d'abord un raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/text_grids.py" />
      <source>{name} holds {count} values, but its header says {columns} × {rows}.</source>
      <translation>{name} contient {count} valeurs, mais son en-tête annonce {columns} × {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/text_grids.py" />
      <source>{name} gives two elevations for one place.</source>
      <translation>{name} donne deux altitudes pour un même point.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/writer.py" />
      <source>{name} would hold numbers too large to store. Check the parameters.</source>
      <translation>{name} contiendrait des nombres trop grands pour être stockés. Vérifiez les paramètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/rasters/writer.py" />
      <source>The format of {name} cannot hold this result's values and grid exactly. Save it as a GeoTIFF (.tif).</source>
      <translation>Le format de {name} ne peut pas conserver exactement les valeurs et la grille de ce résultat. Enregistrez-le en GeoTIFF (.tif).</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/ruler.py" />
      <source>Lengths are metres and areas square metres, in the layer's projection.</source>
      <translation>Les longueurs sont en mètres et les aires en mètres carrés, dans la projection de la couche.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/ruler.py" />
      <source>layer units</source>
      <translation>unités de la couche</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/ruler.py" />
      <source>There is no CRS, so lengths and areas are in the layer's own units, even where a label says metres.</source>
      <translation>Il n'y a pas de SCR : les longueurs et les aires sont donc dans les unités de la couche, même là où un libellé indique des mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/ruler.py" />
      <source>Lengths are ground metres and areas square metres, on the ellipsoid.</source>
      <translation>Les longueurs sont en mètres au sol et les aires en mètres carrés, sur l'ellipsoïde.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/sources.py" />
      <source>{parameter}: {value} could not be opened as a layer of that kind.</source>
      <translation>{parameter} : impossible d'ouvrir {value} comme une couche de ce type.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table_transaction.py" />
      <source>{path} is locked or damaged. Close what is using it, or choose another name.</source>
      <translation>{path} est verrouillé ou endommagé. Fermez ce qui l'utilise, ou choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table_transaction.py" />
      <source>SpatiaLite does not allow this name for a table</source>
      <translation>SpatiaLite n'autorise pas ce nom de table</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/table_transaction.py" />
      <source>some rows are missing</source>
      <translation>il manque des lignes</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{name} has several columns that may be its coordinates: {columns}. Choose the X and Y fields if the tool has them, or rename the right two to x and y, or to longitude and latitude.</source>
      <translation>{name} a plusieurs colonnes qui pourraient être ses coordonnées : {columns}. Choisissez les champs X et Y si l'outil les propose, ou renommez les deux bonnes colonnes en x et y, ou en longitude et latitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{name} needs columns named x and y, or longitude and latitude. Its columns are: {columns}. Rename two of them, or choose the X and Y fields if the tool has them.</source>
      <translation>{name} doit avoir des colonnes nommées x et y, ou longitude et latitude. Ses colonnes sont : {columns}. Renommez-en deux, ou choisissez les champs X et Y si l'outil les propose.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>As written, {columns} put no row of {name} on {main}. They were read with {cure}, which puts {count} there. Correct the table if that is right.</source>
      <translation>Telles quelles, les colonnes {columns} ne placent aucune ligne de {name} sur {main}. Elles ont été lues avec {cure}, ce qui en place {count}. Corrigez la table si c'est exact.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>In {name}, {columns} are headed as degrees, but fit {main} only as coordinates in its own CRS, and were read so.</source>
      <translation>Dans {name}, les en-têtes de {columns} annoncent des degrés, mais ces colonnes ne tombent sur {main} que comme coordonnées dans son propre SCR, et ont été lues ainsi.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{name}: the points are from the columns {columns}, in the CRS of {main}.</source>
      <translation>{name} : les points viennent des colonnes {columns}, dans le SCR de {main}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>In {name}, {used} were used, but {other} put {count} of the points elsewhere, up to {distance} m away. The two pairs may be in different CRSs. Check which is right.</source>
      <translation>Dans {name}, les colonnes {used} ont été utilisées, mais {other} placent {count} des points ailleurs, jusqu'à {distance} m de là. Les deux paires sont peut-être dans des SCR différents. Vérifiez laquelle est la bonne.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>The X field and the Y field must be different columns.</source>
      <translation>Le champ X et le champ Y doivent être des colonnes différentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{x} and {y}</source>
      <translation>{x} et {y}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{name}: the points are from the columns {columns}, in degrees of WGS 84.</source>
      <translation>{name} : les points viennent des colonnes {columns}, en degrés WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>{name}: the points are from the columns {columns}, as degrees, minutes and seconds run together, in WGS 84.</source>
      <translation>{name} : les points viennent des colonnes {columns}, en degrés, minutes et secondes accolés, en WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>Choose both the X field and the Y field, or neither.</source>
      <translation>Choisissez à la fois le champ X et le champ Y, ou aucun des deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/coordinate_choice.py" />
      <source>Not used: {columns}.</source>
      <translation>Colonnes non utilisées : {columns}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/footprint.py" />
      <source>x and y swapped</source>
      <translation>x et y permutés</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/footprint.py" />
      <source>a minus sign for longitudes west</source>
      <translation>un signe moins pour les longitudes ouest</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/footprint.py" />
      <source>a minus sign for latitudes south</source>
      <translation>un signe moins pour les latitudes sud</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>{count} points of {name} are off {main}, but would be on it with {cure}: {names}</source>
      <translation>{count} points de {name} sont hors de {main}, mais y seraient avec {cure} : {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>{count} rows of {name} have no usable coordinates and were left out. {rows}</source>
      <translation>{count} lignes de {name} n'ont pas de coordonnées utilisables et ont été exclues. {rows}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>{count} rows of {name} begin with #, and were taken for comments.</source>
      <translation>{count} lignes de {name} commencent par #, et ont été traitées comme des commentaires.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>{count} features of {name} reach beyond the map of the main input's CRS, and were left out. Clip the layer to the area of interest.</source>
      <translation>{count} entités de {name} sortent du domaine du SCR de l'entrée principale, et ont été écartées. Découpez la couche selon la zone d'étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>It is off {main}, but would be on it with {cure}.</source>
      <translation>Le point est hors de {main}, mais y serait avec {cure}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>It has more values than there are columns. A name or a number that holds the separator needs quotes.</source>
      <translation>Elle a plus de valeurs qu'il n'y a de colonnes. Un nom ou un nombre qui contient le séparateur doit être entre guillemets.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>Row {row}: {fault}</source>
      <translation>Ligne {row} : {fault}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>A coordinate is missing.</source>
      <translation>Il manque une coordonnée.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>“{x}” and “{y}” cannot be read as coordinates.</source>
      <translation>« {x} » et « {y} » ne peuvent pas être lus comme des coordonnées.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/point_tables.py" />
      <source>No row of {name} has usable coordinates. {rows}</source>
      <translation>Aucune ligne de {name} n'a de coordonnées utilisables. {rows}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/reader.py" />
      <source>Only some layers have a CRS, so {name} is taken to share the others' coordinates.</source>
      <translation>Seules certaines couches ont un SCR : on suppose donc que {name} partage les coordonnées des autres.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/reader.py" />
      <source>{name} has no field {field}. Its fields are: {fields}</source>
      <translation>{name} n'a pas de champ {field}. Ses champs sont : {fields}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/reader.py" />
      <source>{count} features of {name} have no geometry and were left out.</source>
      <translation>{count} entités de {name} n'ont pas de géométrie et ont été exclues.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/reader.py" />
      <source>The field {field} of {name} does not hold numbers.</source>
      <translation>Le champ {field} de {name} ne contient pas de nombres.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/table_rows.py" />
      <source>{name} has no rows of data.</source>
      <translation>{name} n'a aucune ligne de données.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/table_sources.py" />
      <source>Only the sheet {sheet} of {name} was read. Others have coordinates too: {others}. To read one, add |layername= and its name to the file's path.</source>
      <translation>Seule la feuille {sheet} de {name} a été lue. D'autres ont aussi des coordonnées : {others}. Pour en lire une, ajoutez |layername= et son nom au chemin du fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/table_sources.py" />
      <source>{name} could not be opened as a workbook. Save its sheet as CSV.</source>
      <translation>Impossible d'ouvrir {name} comme classeur. Enregistrez sa feuille en CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/writer.py" />
      <source>This format keeps the field {field} for itself, so it is written as {name}.</source>
      <translation>Ce format se réserve le champ {field}, qui est donc écrit sous le nom {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/writer.py" />
      <source>The field {field} was cut short, to fit a Shapefile.</source>
      <translation>Le champ {field} a été tronqué pour tenir dans un Shapefile.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/writer.py" />
      <source>{count} texts would run as formulas in a spreadsheet, so each was written after an apostrophe.</source>
      <translation>{count} textes seraient exécutés comme des formules dans un tableur ; chacun a donc été précédé d'une apostrophe.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/writer.py" />
      <source>{name} did not read back whole. Either the disk is full, or its format cannot hold these {count} rows: a GeoPackage can. No output was changed.</source>
      <translation>{name} n'a pas pu être relu en entier. Soit le disque est plein, soit son format ne peut pas contenir ces {count} lignes : un GeoPackage le peut. Aucune sortie n'a été modifiée.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/vectors/writer.py" />
      <source>The field {field} is too long for a shapefile. Save it as a GeoPackage.</source>
      <translation>Le champ {field} est trop long pour un shapefile. Enregistrez en GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Basin id</source>
      <translation>Identifiant du bassin</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Basin name</source>
      <translation>Nom du bassin</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Link id</source>
      <translation>Identifiant du tronçon</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Id of the next link downstream</source>
      <translation>Identifiant du tronçon suivant en aval</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Shreve magnitude</source>
      <translation>Magnitude de Shreve</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Link type</source>
      <translation>Type de tronçon</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Id of the lake at the upstream end</source>
      <translation>Identifiant du lac à l'extrémité amont</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Id of the lake at the downstream end</source>
      <translation>Identifiant du lac à l'extrémité aval</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Id of the input polygon</source>
      <translation>Identifiant du polygone en entrée</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Number of streams</source>
      <translation>Nombre de cours d'eau</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Bifurcation ratio</source>
      <translation>Rapport de confluence</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Length ratio</source>
      <translation>Rapport des longueurs</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Area ratio</source>
      <translation>Rapport des aires</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>{ratio}, by regression</source>
      <translation>{ratio}, par régression</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Fractal dimension {symbol}</source>
      <translation>Dimension fractale {symbol}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Highest Strahler order</source>
      <translation>Ordre de Strahler maximal</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Number of links</source>
      <translation>Nombre de tronçons</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Frequency over density squared, F/D²</source>
      <translation>Fréquence sur le carré de la densité, F/D²</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Hack's exponent</source>
      <translation>Exposant de Hack</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Exponent of total stream length against area</source>
      <translation>Exposant de la longueur totale des cours d'eau en fonction de l'aire</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Sagar's α: log main stream length / log area</source>
      <translation>α de Sagar : log longueur du cours d'eau principal / log aire</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Sagar's β: log total stream length / log area</source>
      <translation>β de Sagar : log longueur totale des cours d'eau / log aire</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Gamma shape of interior link lengths</source>
      <translation>Paramètre de forme gamma des longueurs des tronçons intérieurs</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Circularity</source>
      <translation>Circularité</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Length of this link</source>
      <translation>Longueur de ce tronçon</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Drainage area</source>
      <translation>Aire drainée</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Distance across the lake downstream</source>
      <translation>Distance à travers le lac en aval</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Distance from the divide to the channel head</source>
      <translation>Distance de la ligne de partage des eaux à la tête de chenal</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Straight distance between the ends</source>
      <translation>Distance en ligne droite entre les extrémités</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Total length of the streams of this order</source>
      <translation>Longueur totale des cours d'eau de cet ordre</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Mean stream length</source>
      <translation>Longueur moyenne des cours d'eau</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Mean drainage area</source>
      <translation>Aire drainée moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Total stream length</source>
      <translation>Longueur totale des cours d'eau</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Main stream length</source>
      <translation>Longueur du cours d'eau principal</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Drainage density</source>
      <translation>Densité de drainage</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Stream frequency</source>
      <translation>Fréquence des cours d'eau</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/aliases.py" />
      <source>Gamma scale of interior link lengths</source>
      <translation>Paramètre d'échelle gamma des longueurs des tronçons intérieurs</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Mark–Goodchild code</source>
      <translation>Code de Mark–Goodchild</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Number of nodes</source>
      <translation>Nombre de nœuds</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Code of the sub-basin</source>
      <translation>Code du sous-bassin</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Successive nodes (L lake, P other)</source>
      <translation>Nœuds successifs (L lac, P autre)</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Observed count</source>
      <translation>Effectif observé</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Expected count</source>
      <translation>Effectif attendu</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Expected count, by Mark's three-parameter form</source>
      <translation>Effectif attendu, selon la forme de Mark à trois paramètres</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Observed counts, and those expected by chance.</source>
      <translation>Les effectifs observés, et ceux attendus par hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Mark–Goodchild network codes</source>
      <translation>Codes de réseau de Mark–Goodchild</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>topology, lakes, rivers, network, code, random, link types, in-degree, topological randomness, stream network</source>
      <translation>topologie, lacs, rivières, réseau, code, aléatoire, types de tronçons, degré entrant, topologie aléatoire, réseau hydrographique</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Length of sub-basin strings</source>
      <translation>Longueur des chaînes de sous-bassins</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>How many junctions, sources and lakes are in each sub-basin that is counted.</source>
      <translation>Le nombre de confluences, de sources et de lacs dans chaque sous-bassin compté.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Codes</source>
      <translation>Codes</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>A row for each basin, with its code.</source>
      <translation>Une ligne par bassin, avec son code.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Sub-basin strings</source>
      <translation>Chaînes de sous-bassins</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Lakes after lakes</source>
      <translation>Lacs successifs</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Link types</source>
      <translation>Types de tronçons</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Inlets per lake</source>
      <translation>Affluents par lac</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Number of basins</source>
      <translation>Nombre de bassins</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>p-value, sub-basin strings</source>
      <translation>Valeur p, chaînes de sous-bassins</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>p-value, lakes after lakes</source>
      <translation>Valeur p, lacs successifs</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>p-value, link types</source>
      <translation>Valeur p, types de tronçons</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>p-value, inlets per lake (negative binomial)</source>
      <translation>Valeur p, affluents par lac (binomiale négative)</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Writes each basin as a string of integers, and tests whether its lakes and junctions are arranged at random.</source>
      <translation>Écrit chaque bassin sous forme d'une chaîne d'entiers, et teste si ses lacs et ses confluences sont disposés au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>The code is a walk from the mouth, left branch first looking upstream: 0 is a junction, 1 a source, and 2 + n a lake with n inlets. Junctions of three or more streams are split at random.</source>
      <translation>Le code est un parcours depuis l'embouchure, branche gauche d'abord en regardant vers l'amont : 0 est une confluence, 1 une source, et 2 + n un lac à n affluents. Les confluences de trois cours d'eau ou plus sont scindées au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/mark_goodchild.py" />
      <source>Random surfaces fail these tests too, because basins must pack together. To ask whether a landscape is more than chance, use Test a landscape.</source>
      <translation>Les surfaces aléatoires échouent aussi à ces tests, car les bassins doivent s'imbriquer. Pour savoir si un paysage ne s'explique pas par le seul hasard, utilisez Tester un paysage.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Rivers</source>
      <translation>Rivières</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Streams made by this plugin, or river lines from any source.</source>
      <translation>Des cours d'eau créés par cette extension, ou des lignes de rivières de toute origine.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Each lake becomes one node. Streams made by this plugin already know their lakes.</source>
      <translation>Chaque lac devient un nœud. Les cours d'eau créés par cette extension sont déjà liés à leurs lacs.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Outlets</source>
      <translation>Exutoires</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Pour points. Mapped rivers flow to them, however they were drawn, so put them at the mouths. Streams made by this plugin are cut there, and only what lies upstream is measured.</source>
      <translation>Des points exutoires. Les rivières cartographiées s'écoulent vers eux, quel que soit leur sens de tracé : placez-les donc aux embouchures. Les cours d'eau créés par cette extension y sont coupés, et seul l'amont est mesuré.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Rivers with no outlet point flow to their lowest end, however they were drawn.</source>
      <translation>Les rivières sans point exutoire coulent vers leur extrémité la plus basse, quel que soit leur sens de tracé.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Snapping tolerance</source>
      <translation>Tolérance d'accrochage</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>In mapped rivers, gaps up to this many metres are closed; left empty, a quarter of a typical segment. For streams made by this plugin, it is how far an outlet may move; left empty, ten segments or 100 m, whichever is more.</source>
      <translation>Dans les rivières cartographiées, les interruptions sont refermées jusqu'à cette distance en mètres ; si vide, le quart d'un segment typique. Pour les cours d'eau créés par cette extension, c'est le déplacement maximal d'un exutoire ; si vide, dix segments ou 100 m, selon la plus grande valeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Reverse lines that are drawn upstream</source>
      <translation>Inverser les lignes tracées vers l'amont</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Gives each connected river one outlet. Switch it off where every line is drawn downstream and canals join separate basins.</source>
      <translation>Donne un seul exutoire à chaque rivière connexe. Désactivez cette option si toutes les lignes sont tracées vers l'aval et que des canaux relient des bassins distincts.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>Join streams by their link_id and down_id</source>
      <translation>Relier les cours d'eau par leurs link_id et down_id</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_input.py" />
      <source>For streams made by this plugin. Switch it off if you have edited their lines.</source>
      <translation>Pour les cours d'eau créés par cette extension. Désactivez cette option si vous avez modifié leurs lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>No basin polygon holds a stream. Check that the layers overlap.</source>
      <translation>Aucun polygone de bassin ne contient de cours d'eau. Vérifiez que les couches se superposent.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>River network morphometry</source>
      <translation>Morphométrie du réseau hydrographique</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Horton, Strahler, Shreve, order, bifurcation ratio, Hack, drainage density, rivers, basin, watershed, stream order, links</source>
      <translation>Horton, Strahler, Shreve, ordre, rapport de confluence, Hack, densité de drainage, rivières, bassin, bassin versant, ordre des cours d'eau, tronçons</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Drainage area field</source>
      <translation>Champ de l'aire drainée</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>The whole area that drains through each line's downstream end. Left empty, up_area if the layer has it.</source>
      <translation>Toute l'aire drainée à l'extrémité aval de chaque ligne. Si vide, up_area si la couche le contient.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Square metres in one unit of that field</source>
      <translation>Mètres carrés par unité de ce champ</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>1000000 for square kilometres.</source>
      <translation>1000000 pour des kilomètres carrés.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Basins or catchments that do not overlap. They give circularity, and the drainage areas if no field does.</source>
      <translation>Des bassins versants qui ne se chevauchent pas. Ils donnent la circularité, et les aires drainées si aucun champ ne les donne.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Measure main streams to the divide</source>
      <translation>Mesurer les cours d'eau principaux jusqu'à la ligne de partage des eaux</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Only streams made by this plugin know where the divide is. Switch it off to compare their Hack exponent with that of mapped rivers.</source>
      <translation>La position de la ligne de partage des eaux n'est connue que pour les cours d'eau créés par cette extension. Désactivez cette option pour comparer leur exposant de Hack à celui de rivières cartographiées.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Input lines with stream orders</source>
      <translation>Lignes en entrée avec leurs ordres</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>The input features, with the link, Strahler order and Shreve magnitude of each.</source>
      <translation>Les entités en entrée, chacune avec son tronçon, son ordre de Strahler et sa magnitude de Shreve.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Streams by order</source>
      <translation>Cours d'eau par ordre</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Their number, length and mean drainage area, with all basins pooled.</source>
      <translation>Leur nombre, leur longueur et leur aire drainée moyenne, tous bassins confondus.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Measures by basin</source>
      <translation>Mesures par bassin</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>A row for each basin, with every measure.</source>
      <translation>Une ligne par bassin, avec toutes les mesures.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>A lake counts as the junction of its inlets, so it can raise the order in one step where a river would take several. Stream lengths include the way through lakes; the density does not.</source>
      <translation>Un lac compte comme le confluent de ses affluents : il peut donc élever l'ordre en une étape là où une rivière en prendrait plusieurs. Les longueurs des cours d'eau incluent la traversée des lacs, mais pas la densité.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>The areas are far too small for these lengths. Check the area field's unit.</source>
      <translation>Les aires sont bien trop petites pour ces longueurs. Vérifiez l'unité du champ de l'aire.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Orders the streams of any river network, and measures Horton's ratios, Hack's law and the network's fractal dimensions.</source>
      <translation>Ordonne les cours d'eau de tout réseau hydrographique, et mesure les rapports de Horton, la loi de Hack et les dimensions fractales du réseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>In most rivers the bifurcation ratio is 3 to 5, the length ratio 1.5 to 3.5, the area ratio 3 to 6, and Hack's exponent 0.5 to 0.6. The ratios returned are means over successive orders, with all basins pooled; the report gives the regression estimates beside them.</source>
      <translation>Pour la plupart des rivières, le rapport de confluence va de 3 à 5, le rapport des longueurs de 1.5 à 3.5, le rapport des aires de 3 à 6, et l'exposant de Hack de 0.5 à 0.6. Les rapports renvoyés sont des moyennes sur les ordres successifs, tous bassins confondus ; le rapport HTML donne en regard les estimations par régression.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>Mapped lines are first joined into a network, and the log counts each repair.</source>
      <translation>Les lignes cartographiées sont d'abord reliées en un réseau, et le journal compte chaque réparation.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_morphometry.py" />
      <source>{count} basin polygons hold no stream and were left out.</source>
      <translation>{count} polygones de bassin ne contiennent aucun cours d'eau et ont été exclus.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>{count} lines have a drainage area below zero, which is taken as missing.</source>
      <translation>{count} lignes ont une aire drainée négative, qui est considérée comme manquante.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>The links were joined by their link_id and down_id.</source>
      <translation>Les tronçons ont été reliés par leurs link_id et down_id.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>{count} lines are marked as coastline, and were left out.</source>
      <translation>{count} lignes sont marquées comme trait de côte, et ont été écartées.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Gaps closed: {count}</source>
      <translation>Interruptions refermées : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines trimmed where they ran past a junction: {count}</source>
      <translation>Lignes raccourcies là où elles dépassaient une confluence : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines split at a junction: {count}</source>
      <translation>Lignes scindées à une confluence : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines dropped because they repeat another: {count}</source>
      <translation>Lignes écartées car en double : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines turned to flow the other way: {count}</source>
      <translation>Lignes dont le sens d'écoulement a été inversé : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Braids and loops opened: {count}</source>
      <translation>Tresses et boucles ouvertes : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines dropped as side channels of braids: {count}</source>
      <translation>Lignes écartées comme bras secondaires de tresses : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lines that run in a lake, collapsed into it: {count}</source>
      <translation>Lignes passant dans un lac, fondues dans celui-ci : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lakes merged with one that they touch: {count}</source>
      <translation>Lacs fusionnés avec un lac qu'ils touchent : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Links with no area of their own, as on a split line or in a braid: {count}</source>
      <translation>Tronçons sans aire propre, comme sur une ligne scindée ou dans une tresse : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Lakes that no line reaches: {count}</source>
      <translation>Lacs qu'aucune ligne n'atteint : {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>The links' ids are repeated or missing, so the network is built from their lines.</source>
      <translation>Les identifiants des tronçons sont répétés ou manquants : le réseau est donc construit à partir de leurs lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>The streams' own ids say which way they flow, so the DEM was not used.</source>
      <translation>Les identifiants des cours d'eau donnent leur sens d'écoulement : le MNT n'a donc pas été utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>The lines disagree about which way is downstream, so the outlets are a guess. Give outlet points or a DEM to be sure.</source>
      <translation>Les lignes se contredisent sur le sens de l'aval : les exutoires sont donc supposés. Fournissez des points exutoires ou un MNT pour lever le doute.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>The network has {links} links in {basins} basins.</source>
      <translation>Le réseau compte {links} tronçons dans {basins} bassins.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>These are not the streams' own lakes, so the network is built from the lines.</source>
      <translation>Ces lacs ne sont pas ceux des cours d'eau : le réseau est donc construit à partir des lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>Snapping tolerance: {distance}</source>
      <translation>Tolérance d'accrochage : {distance}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>In {count} basins the trunk looks like a coastline or a canal: it runs straight past rivers that all join from one side. If so, it joins separate basins into one, and should be left out of the layer.</source>
      <translation>Dans {count} bassins, le tronc ressemble à une côte ou à un canal : il passe tout droit devant des rivières qui arrivent toutes du même côté. Si c'est le cas, il réunit des bassins distincts, et doit être retiré de la couche.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/network_reader.py" />
      <source>{count} line ends lie outside the DEM, so the lowest cannot be found. Use a larger DEM, or give outlet points.</source>
      <translation>{count} extrémités de ligne sont hors du MNT : la plus basse est donc introuvable. Utilisez un MNT plus grand, ou fournissez des points exutoires.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/rivers.py" />
      <source>Only the streams above the outlets are measured. The area at an outlet is interpolated along its link, and can be 30% off on a small stream, or more just below a lake. Measure watersheds gives it exactly.</source>
      <translation>Seuls les cours d'eau en amont des exutoires sont mesurés. L'aire à un exutoire est interpolée le long de son tronçon, et peut être fausse de 30 % sur un petit cours d'eau, ou davantage juste sous un lac. Mesurer des bassins versants la donne exactement.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/rivers.py" />
      <source>These lie within another outlet's basin, and are pooled only once: {names}</source>
      <translation>Ceux-ci sont dans le bassin d'un autre exutoire, et ne sont comptés qu'une fois dans l'ensemble : {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/rivers.py" />
      <source>{name} moved {distance:.0f} {unit} to the nearest stream.</source>
      <translation>{name} a été déplacé de {distance:.0f} {unit} vers le cours d'eau le plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/rivers.py" />
      <source>{name} has no stream above it within {distance:.0f} {unit}, and was left out.</source>
      <translation>{name} n'a aucun cours d'eau en amont à moins de {distance:.0f} {unit}, et a été écarté.</translation>
    </message>
    <message>
      <location filename="../algorithms/networks/rivers.py" />
      <source>No outlet is near a stream. Check their CRS, or raise the snapping tolerance.</source>
      <translation>Aucun exutoire n'est près d'un cours d'eau. Vérifiez leur SCR, ou augmentez la tolérance d'accrochage.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Left empty, it is fitted to the DEM.</source>
      <translation>Si vide, la valeur est ajustée au MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Statistic</source>
      <translation>Statistique</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Value on the DEM</source>
      <translation>Valeur sur le MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisations' median</source>
      <translation>Médiane des réalisations</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisations' 2.5% quantile</source>
      <translation>Quantile à 2.5 % des réalisations</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisations' 97.5% quantile</source>
      <translation>Quantile à 97.5 % des réalisations</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Effect size (standard deviations)</source>
      <translation>Taille d'effet (écarts-types)</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>p-value</source>
      <translation>Valeur p</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Adjusted p</source>
      <translation>Valeur p ajustée</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisations that have the statistic</source>
      <translation>Réalisations où la statistique est définie</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Realisation</source>
      <translation>Réalisation</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Null-hypothesis test</source>
      <translation>Test de l'hypothèse nulle</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>significance, Monte Carlo, chance, random, realisation, surrogate, twin, lakes, rivers, p-value</source>
      <translation>significativité, Monte-Carlo, hasard, aléatoire, réalisation, surface de substitution, substitut, jumeau, lacs, rivières, valeur p</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Null model</source>
      <translation>Modèle nul</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Fractional Brownian surfaces are equally rough everywhere. Multifractal ones have rough and smooth regions. Surrogates keep the DEM's own spectrum and elevations, and are the slowest.</source>
      <translation>Les surfaces browniennes fractionnaires ont partout la même rugosité. Les surfaces multifractales ont des régions rugueuses et des régions lisses. Les surfaces de substitution (substituts) gardent le spectre et les altitudes du MNT, et sont les plus lentes à calculer.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>The number of random surfaces. With 99 the smallest p-value is 0.01, and with 999 it is 0.001.</source>
      <translation>Le nombre de surfaces aléatoires. Avec 99, la plus petite valeur p est 0.01 ; avec 999, elle est de 0.001.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Keep the regional trend</source>
      <translation>Conserver la tendance régionale</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Gives every realisation the DEM's best-fitting plane, so that a tilt cannot cause a difference.</source>
      <translation>Donne à chaque réalisation le plan le mieux ajusté au MNT, pour qu'une inclinaison ne puisse pas causer de différence.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Multifractality, α</source>
      <translation>Multifractalité, α</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Intermittency, C1</source>
      <translation>Intermittence, C1</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>RMS height difference between neighbours</source>
      <translation>Dénivelée quadratique moyenne entre voisines</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Vertical step</source>
      <translation>Pas vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Longest lag for fitting H</source>
      <translation>Distance de séparation maximale pour ajuster H</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>In metres. Left empty, 16 cells.</source>
      <translation>En mètres. Si vide, 16 cellules.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Test results</source>
      <translation>Résultats du test</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>For each statistic: its value, the realisations' median and 95% range, the effect size and p-values.</source>
      <translation>Pour chaque statistique : sa valeur, la médiane et la plage à 95 % des réalisations, la taille d'effet et les valeurs p.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Values of each realisation</source>
      <translation>Valeurs de chaque réalisation</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>A row for each realisation.</source>
      <translation>Une ligne par réalisation.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>First realisation</source>
      <translation>Première réalisation</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>The random surface that the report shows.</source>
      <translation>La surface aléatoire que montre le rapport.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Overall p-value</source>
      <translation>Valeur p globale</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>p-value, fit of the variogram</source>
      <translation>Valeur p, ajustement du variogramme</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>More than chance (1) or not (0)</source>
      <translation>Au-delà du hasard (1) ou non (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Tests a DEM's lakes and rivers against one stated model of random terrain; to ask whether rivers cut a real DEM, use “Test a landscape” (landscapetest) instead.</source>
      <translation>Confronte les lacs et les rivières d'un MNT à un modèle donné de terrain aléatoire ; pour savoir si des rivières ont creusé un MNT réel, utilisez plutôt « Tester un paysage » (landscapetest).</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>It draws many random surfaces, or realisations, with the DEM's grid, nodata and rounding, and measures twelve statistics on each. A p-value of 0.05 or less says that the landscape is not such a surface, and the adjusted p-values say which statistics show it.</source>
      <translation>Le test tire de nombreuses surfaces aléatoires, ou réalisations, avec la grille, les NoData et l'arrondi du MNT, et mesure douze statistiques sur chacune. Une valeur p de 0.05 ou moins indique que le paysage n'est pas une telle surface, et les valeurs p ajustées indiquent quelles statistiques le montrent.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>That holds only if the model fits the DEM's roughness, and on real DEMs it seldom does. The verdict then says so. For a real DEM, start with the landscape test.</source>
      <translation>Cela ne vaut que si le modèle rend la rugosité du MNT, ce qui est rare sur des MNT réels. Le verdict le dit alors. Pour un MNT réel, commencez par le test de paysage.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Fractional Brownian</source>
      <translation>Brownien fractionnaire</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>Multifractal</source>
      <translation>Multifractal</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>height units</source>
      <translation>unités d'altitude</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>The root mean square of the differences between neighbouring cells, in the DEM's height units.</source>
      <translation>La moyenne quadratique des différences entre cellules voisines, dans l'unité d'altitude du MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/nulltest/null_test.py" />
      <source>What the elevations were rounded to, in the DEM's height units; 0 for none.</source>
      <translation>Le pas d'arrondi des altitudes, dans l'unité d'altitude du MNT ; 0 si elles ne sont pas arrondies.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>{percent}% of the streams' steps run uphill, even on the filled DEM. None do with the elevation as the bond, and without self-avoidance.</source>
      <translation>{percent} % des pas des cours d'eau remontent la pente, même sur le MNT comblé. Aucun ne le fait avec l'altitude comme lien et sans auto-évitement.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Streams by invasion percolation</source>
      <translation>Cours d'eau par percolation d'invasion</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>percolation, streams, rivers, channels, delineate, least cost, no fill, pour point, flow accumulation</source>
      <translation>percolation, cours d'eau, rivières, chenaux, délimiter, moindre coût, sans comblement, exutoire, accumulation de flux, accumulation d'écoulement</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Strength of a bond</source>
      <translation>Résistance d'un lien</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Decides which neighbouring cell is invaded next. Elevation follows the valleys. The two differences are Stark's literal rule, and mostly miss them.</source>
      <translation>Détermine la prochaine cellule voisine envahie. L'altitude suit les vallées. Les deux différences appliquent à la lettre la règle de Stark, et manquent le plus souvent les vallées.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Outlets (pour points)</source>
      <translation>Exutoires (points de sortie)</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Keeps only the basins above these points, each snapped to the nearest stream.</source>
      <translation>Ne garde que les bassins en amont de ces points, chacun accroché au cours d'eau le plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Snapping distance</source>
      <translation>Distance d'accrochage</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>How far an outlet may move, in metres. Left empty, five cells.</source>
      <translation>Le déplacement maximal d'un exutoire, en mètres. Si vide, cinq cellules.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Self-avoiding</source>
      <translation>Auto-évitement</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Stark's rule: no stream may touch another. It makes some run uphill.</source>
      <translation>La règle de Stark : aucun cours d'eau ne peut en toucher un autre. Elle en fait remonter certains.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Fraction of stream cells within two cells of a D8 stream (with the report)</source>
      <translation>Fraction des cellules de cours d'eau à deux cellules au plus d'un cours d'eau D8 (avec le rapport)</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Traces streams upstream on a DEM, with no need to fill it first.</source>
      <translation>Trace les cours d'eau vers l'amont sur un MNT, sans qu'il faille d'abord le combler.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Streams grow inward from the low points of the DEM's edge and of its nodata. Each step takes the weakest bond, or step to a neighbouring cell: by default, the one to the lowest ground. The report compares the result with D8 flow routing.</source>
      <translation>Les cours d'eau croissent vers l'intérieur depuis les points bas du bord du MNT et de ses NoData. Chaque étape prend le lien, ou passage vers une cellule voisine, le plus faible : par défaut, celui qui mène au terrain le plus bas. Le rapport compare le résultat à l'écoulement D8.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Height of the next cell</source>
      <translation>Altitude de la cellule suivante</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Rise to the next cell</source>
      <translation>Montée vers la cellule suivante</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_delineation.py" />
      <source>Rise or fall to the next cell</source>
      <translation>Montée ou descente vers la cellule suivante</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Invasion percolation network</source>
      <translation>Réseau de percolation d'invasion</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>percolation, random, drainage, rivers, headward growth, simulate</source>
      <translation>percolation, aléatoire, drainage, rivières, croissance régressive, simuler</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Substrate strength</source>
      <translation>Résistance du substrat</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>The ground's resistance to erosion. The network grows on this raster's grid, weakest cells first. Only the ranks matter, and nodata is a barrier.</source>
      <translation>La résistance du terrain à l'érosion. Le réseau croît sur la grille de ce raster, en commençant par les cellules les plus faibles. Seuls les rangs comptent, et les NoData font barrière.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Random strengths</source>
      <translation>Résistances aléatoires</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Used where there is no substrate. It matters only when there is a bias.</source>
      <translation>Utilisées en l'absence de substrat. Ce choix ne compte que s'il y a un biais.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Bias</source>
      <translation>Biais</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>How much weaker the ground is away from the starting edge, or upward from points, in standard deviations.</source>
      <translation>De combien le terrain s'affaiblit en s'éloignant du bord de départ, ou vers le haut depuis des points, en écarts-types.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Start from</source>
      <translation>Partir de</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>On an edge, alternate cells are outlets.</source>
      <translation>Sur un bord, une cellule sur deux est un exutoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Starting points</source>
      <translation>Points de départ</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Outlets to grow from, in place of an edge.</source>
      <translation>Les exutoires d'où part la croissance, à la place d'un bord.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Stop</source>
      <translation>Arrêt</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>From points, the far side is any edge that holds none of them.</source>
      <translation>Depuis des points, le côté opposé est tout bord qui n'en contient aucun.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Used when growth stops at a number of cells.</source>
      <translation>Utilisé quand la croissance s'arrête à un nombre de cellules.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Refuses a cell that touches any stream but the one that reaches it.</source>
      <translation>Refuse une cellule qui touche un autre cours d'eau que celui qui l'atteint.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Lowest Strahler order written</source>
      <translation>Ordre de Strahler minimal à écrire</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Links of a lower Strahler order are left out.</source>
      <translation>Les tronçons d'un ordre de Strahler inférieur sont exclus.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Principal streams</source>
      <translation>Cours d'eau principaux</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>The longest stream of each basin.</source>
      <translation>Le plus long cours d'eau de chaque bassin.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Invasion order</source>
      <translation>Ordre d'invasion</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>The step at which each cell was invaded.</source>
      <translation>L'étape à laquelle chaque cellule a été envahie.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Cells invaded</source>
      <translation>Cellules envahies</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>No stream reaches the lowest Strahler order asked for, so none is written.</source>
      <translation>Aucun cours d'eau n'atteint l'ordre de Strahler minimal demandé : aucun n'est donc écrit.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Grows a drainage network headward, always through the weakest ground on its perimeter.</source>
      <translation>Fait croître un réseau hydrographique vers l'amont, toujours par le terrain le plus faible de son pourtour.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>With self-avoidance, no stream may touch another. The defaults are those of Stark's Fig. 3, which shows orders of 4 and above; raise the bias for its tilted panels.</source>
      <translation>Avec l'auto-évitement, aucun cours d'eau ne peut en toucher un autre. Les valeurs par défaut sont celles de la fig. 3 de Stark, qui montre les ordres 4 et plus ; augmentez le biais pour ses panneaux inclinés.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>The invasion order replays the growth: show only the cells below a rising value.</source>
      <translation>L'ordre d'invasion rejoue la croissance : n'affichez que les cellules inférieures à une valeur croissante.</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Normal</source>
      <translation>Normales</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Uniform</source>
      <translation>Uniformes</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>standard deviations</source>
      <translation>écarts-types</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Bottom edge</source>
      <translation>Bord inférieur</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Centre</source>
      <translation>Centre</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Top edge</source>
      <translation>Bord supérieur</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Left edge</source>
      <translation>Bord gauche</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>Right edge</source>
      <translation>Bord droit</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>When full</source>
      <translation>Une fois la grille pleine</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>On reaching the far side</source>
      <translation>En atteignant le côté opposé</translation>
    </message>
    <message>
      <location filename="../algorithms/percolation/percolation_network.py" />
      <source>At a number of cells</source>
      <translation>À un nombre de cellules</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Thresholds must be numbers separated by spaces, such as 500 750.5 1000.</source>
      <translation>Les seuils doivent être des nombres séparés par des espaces, par exemple 500 750.5 1000.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Mean number of boxes</source>
      <translation>Nombre moyen de boîtes</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Used in the fit</source>
      <translation>Utilisé dans l'ajustement</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Threshold, in the raster's own unit</source>
      <translation>Seuil, dans l'unité du raster</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Contour (1) or area (0)</source>
      <translation>Courbe de niveau (1) ou surface (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Uncorrected D</source>
      <translation>D non corrigée</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Goodness of fit, r²</source>
      <translation>Qualité de l'ajustement, r²</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Smallest box</source>
      <translation>Plus petite boîte</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Largest box</source>
      <translation>Plus grande boîte</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Box size</source>
      <translation>Taille de boîte</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Box-counting dimension</source>
      <translation>Dimension par comptage de boîtes</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>box counting, fractal, dimension, Minkowski, coastline, contour, threshold, uncorrected D</source>
      <translation>comptage de boîtes, fractale, dimension, Minkowski, trait de côte, courbe de niveau, seuil, D non corrigée</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Lines, polygons, or a raster whose cells count unless they are 0 or nodata.</source>
      <translation>Des lignes, des polygones, ou un raster dont les cellules comptent sauf si elles valent 0 ou NoData.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Measure the outline</source>
      <translation>Mesurer le contour</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>The edge of the polygons or cells, and not the area that they fill.</source>
      <translation>Le bord des polygones ou des cellules, et non la surface qu'ils remplissent.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Counts the cells that are 0, or the dark cells of a picture, such as black ink on white. Nodata is never counted.</source>
      <translation>Compte les cellules qui valent 0, ou les cellules sombres d'une image, comme de l'encre noire sur fond blanc. Les NoData ne sont jamais comptés.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Thresholds</source>
      <translation>Seuils</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Raster values separated by spaces or commas, with a point for decimals. The main result is for the first.</source>
      <translation>Valeurs du raster séparées par des espaces ou des virgules, avec un point décimal. Le résultat principal porte sur la première.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>In metres. Left empty, about four cells, or the size of the smallest bends.</source>
      <translation>En mètres. Si vide, environ quatre cellules, ou la taille des plus petites sinuosités.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>In metres. Left empty, a third of the shape's longer side, or a quarter for a raster.</source>
      <translation>En mètres. Si vide, le tiers du plus grand côté de la forme, ou le quart pour un raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Name field</source>
      <translation>Champ du nom</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>The field that names each feature. Left empty, its id.</source>
      <translation>Le champ qui nomme chaque entité. Si vide, son identifiant.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Box counts</source>
      <translation>Nombres de boîtes</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>A row for each box size: the mean count, and whether it was fitted.</source>
      <translation>Une ligne par taille de boîte : le nombre moyen, et s'il a servi à l'ajustement.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Dimension by threshold</source>
      <translation>Dimension par seuil</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>A row for the ground at or above each threshold, and one for its contour.</source>
      <translation>Une ligne pour le terrain qui atteint ou dépasse chaque seuil, et une pour sa courbe de niveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Dimension by feature</source>
      <translation>Dimension par entité</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>The features, each measured by itself.</source>
      <translation>Les entités, mesurées chacune séparément.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>The table by threshold needs one or more thresholds.</source>
      <translation>La table par seuil nécessite au moins un seuil.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Thresholds need a raster. Leave them empty for a vector layer.</source>
      <translation>Les seuils nécessitent un raster. Laissez-les vides pour une couche vecteur.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Only a raster without thresholds can be inverted.</source>
      <translation>Seul un raster sans seuils peut être inversé.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Only a raster can be cut to a part of the map. Select features instead.</source>
      <translation>Seul un raster peut être limité à une partie de la carte. Sélectionnez plutôt des entités.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>A raster has no features. Polygonise it first.</source>
      <translation>Un raster n'a pas d'entités. Polygonisez-le d'abord.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Measures the fractal dimension D of lines, polygons or raster cells, from the number of boxes of each size that they meet.</source>
      <translation>Mesure la dimension fractale D de lignes, de polygones ou de cellules raster, d'après le nombre de boîtes de chaque taille qu'ils rencontrent.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>A smooth line has D = 1 and a filled area D = 2. Counts are averaged over many grid origins, and D allows for boxes that overhang the shape's edge. The uncorrected D, which most papers give, makes no such allowance, and reads low.</source>
      <translation>Une ligne lisse a D = 1, et une surface pleine D = 2. Les comptages sont moyennés sur de nombreuses origines de grille, et D tient compte des boîtes qui dépassent du bord de la forme. La dimension D non corrigée, que donnent la plupart des articles, n'en tient pas compte et est sous-estimée.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Real shapes are fractal over a limited range, so quote the fitted box sizes with D. With thresholds on a DEM, the ground above each and its contour are measured.</source>
      <translation>Les formes réelles ne sont fractales que sur une plage limitée : indiquez avec D les tailles de boîte ajustées. Avec des seuils sur un MNT, le terrain au-dessus de chacun et sa courbe de niveau sont mesurés.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Layer</source>
      <translation>Couche</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_counting.py" />
      <source>Invert the raster</source>
      <translation>Inverser le raster</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_sets.py" />
      <source>Box counting needs lines, polygons or a raster. Rasterise points first.</source>
      <translation>Le comptage de boîtes nécessite des lignes, des polygones ou un raster. Rastérisez d'abord les points.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_sets.py" />
      <source>Every valid cell was counted. To measure a DEM's contours, give thresholds.</source>
      <translation>Toutes les cellules valides ont été comptées. Pour mesurer les courbes de niveau d'un MNT, indiquez des seuils.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/box_sets.py" />
      <source>The D of {count} features needs care. Their note field says why.</source>
      <translation>La valeur D de {count} entités est à prendre avec prudence. Leur champ note en donne la raison.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Local fractal dimension</source>
      <translation>Dimension fractale locale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>roughness, fractal, dimension, moving window, texture, RMS height difference, relief, map, DEM</source>
      <translation>rugosité, fractale, dimension, fenêtre glissante, texture, dénivelée quadratique moyenne, RMS, relief, carte, MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Window</source>
      <translation>Fenêtre</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Its width in cells. D is fitted from one cell to a quarter of it.</source>
      <translation>Sa largeur en cellules. D est ajustée d'une cellule au quart de cette largeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Step</source>
      <translation>Pas</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Cells between windows. A larger step is faster, and gives squares of one value.</source>
      <translation>Le nombre de cellules entre fenêtres. Un pas plus grand est plus rapide, et donne des carrés de valeur uniforme.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Lag for the RMS height difference</source>
      <translation>Distance de séparation pour la dénivelée quadratique moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>In metres. Left empty, the middle of the lags fitted.</source>
      <translation>En mètres. Si vide, le milieu des distances de séparation ajustées.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Fractal dimension</source>
      <translation>Dimension fractale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>The texture, whatever its height: from about 2 (even slopes) to about 3 (noise).</source>
      <translation>La texture, quelle que soit sa hauteur : d'environ 2 (versants réguliers) à environ 3 (bruit).</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>RMS height difference</source>
      <translation>Dénivelée quadratique moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Where the ground is rough: the root mean square of the differences in elevation between places one lag apart.</source>
      <translation>Où le terrain est rugueux : la moyenne quadratique des écarts d'altitude entre des lieux éloignés de la distance de séparation.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Mean D</source>
      <translation>D moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Standard deviation of D</source>
      <translation>Écart-type de D</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Standard deviation of D by chance, on a fractional Brownian surface</source>
      <translation>Écart-type de D dû au hasard, sur une surface brownienne fractionnaire</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Standard deviation of D by chance, on a multifractal</source>
      <translation>Écart-type de D dû au hasard, sur une multifractale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Side of the window, in cells</source>
      <translation>Côté de la fenêtre, en cellules</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Maps a DEM's roughness in a moving window: the fractal dimension D, and the RMS height difference.</source>
      <translation>Cartographie la rugosité d'un MNT dans une fenêtre glissante : la dimension fractale D et la dénivelée quadratique moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>To see where the ground is rough, ask for the RMS height difference, which says how large the landforms are. D says only how high the small ones are compared with the large, and is often highest on flat plains.</source>
      <translation>Pour voir où le terrain est rugueux, demandez la dénivelée quadratique moyenne, qui indique l'ampleur des formes de relief. D n'indique que la hauteur des petites par rapport aux grandes, et atteint souvent son maximum dans les plaines.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Chance alone makes patches that look like geology. With a window of 33 cells, a surface with D = 2.3 everywhere shows a standard deviation of about 0.07, or 0.10 if it is multifractal. The log gives the figures for your window: trust only differences well beyond them.</source>
      <translation>Le hasard seul crée des taches qui évoquent la géologie. Avec une fenêtre de 33 cellules, une surface où D = 2.3 partout présente un écart-type d'environ 0.07, ou 0.10 si elle est multifractale. Le journal donne les chiffres pour votre fenêtre : ne vous fiez qu'aux différences nettement supérieures.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/local_dimension.py" />
      <source>Nodata is left out. Windows that it or the edge cuts scatter more, and those that are level or nearly empty have no value.</source>
      <translation>Les cellules NoData sont exclues. Les fenêtres coupées par elles ou par le bord sont plus dispersées, et celles qui sont plates ou presque vides n'ont pas de valeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Order of the moment, q</source>
      <translation>Ordre du moment, q</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Moment scaling function, K(q)</source>
      <translation>Fonction d'échelle des moments, K(q)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>K(q) of the fitted multifractal</source>
      <translation>K(q) de la multifractale ajustée</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Structure function exponent, ξ(q)</source>
      <translation>Exposant de la fonction de structure, ξ(q)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Order of singularity, γ</source>
      <translation>Ordre de singularité, γ</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Codimension, c(γ)</source>
      <translation>Codimension, c(γ)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Trace moment</source>
      <translation>Moment de trace</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Trace moment, shifted to the planet's outer scale</source>
      <translation>Moment de trace, ramené à l'échelle externe de la planète</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Structure function</source>
      <translation>Fonction de structure</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Lag</source>
      <translation>Distance de séparation</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Multifractal analysis</source>
      <translation>Analyse multifractale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>multifractal, roughness, trace moments, structure function, intermittency, scaling, DEM</source>
      <translation>multifractale, rugosité, moments de trace, fonction de structure, intermittence, loi d'échelle, MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Smallest scale</source>
      <translation>Plus petite échelle</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>In metres. Left empty, four cells, or more where the DEM is smooth.</source>
      <translation>En mètres. Si vide, quatre cellules, ou plus si le MNT est lisse.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Largest scale</source>
      <translation>Plus grande échelle</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>In metres. Left empty, an eighth of the side of the valid area.</source>
      <translation>En mètres. Si vide, un huitième du côté de la zone valide.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Flux</source>
      <translation>Flux</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>How the roughness at each cell is measured. Gagnon et al. use the gradient, but it reads α too high and C1 too low.</source>
      <translation>La façon de mesurer la rugosité en chaque cellule. Gagnon et al. utilisent le gradient, mais il surestime α et sous-estime C1.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Filter for zero gradients</source>
      <translation>Filtre des gradients nuls</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>A smoothing of order 0.1, which removes the zeros left by rounded elevations.</source>
      <translation>Un lissage d'ordre 0.1, qui supprime les zéros dus à l'arrondi des altitudes.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Outer scale of the planet</source>
      <translation>Échelle externe de la planète</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>In metres. Moments are shifted to it, so that those of different DEMs line up.</source>
      <translation>En mètres. Les moments y sont ramenés, pour que ceux de différents MNT s'alignent.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Scaling exponents</source>
      <translation>Exposants d'échelle</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>A row for each order q: K(q) and its fit, ξ(q), γ and c(γ).</source>
      <translation>Une ligne par ordre q : K(q) et son ajustement, ξ(q), γ et c(γ).</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Moments</source>
      <translation>Moments</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>A row for each order and scale: the trace moment and the structure function.</source>
      <translation>Une ligne par ordre et par échelle : le moment de trace et la fonction de structure.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>The zones with their α, C1 and H.</source>
      <translation>Les zones avec leurs α, C1 et H.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Multifractal (1) or not (0)</source>
      <translation>Multifractal (1) ou non (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>α by double trace moments</source>
      <translation>α par doubles moments de trace</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>C1 by double trace moments</source>
      <translation>C1 par doubles moments de trace</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Sampling order, qₛ</source>
      <translation>Ordre d'échantillonnage, qₛ</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Outer scale</source>
      <translation>Échelle externe</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Residual of the universal multifractal</source>
      <translation>Résidu de la multifractale universelle</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Residual of the β model</source>
      <translation>Résidu du modèle β</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Residual of fBm</source>
      <translation>Résidu du fBm</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Says whether a DEM's roughness is spread evenly, as on a fractional Brownian surface, or in patches, as on a multifractal. Measures the exponents α, C1 and H.</source>
      <translation>Indique si la rugosité d'un MNT est répartie uniformément, comme sur une surface brownienne fractionnaire, ou par taches, comme sur une multifractale. Mesure les exposants α, C1 et H.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>H is the Hurst exponent: higher is smoother. C1 says how unevenly roughness is spread: 0 is the same everywhere. α, from 0 to 2, says how many grades of roughness there are. For the Earth, Gagnon et al. find α = 1.79 and C1 = 0.12.</source>
      <translation>H est l'exposant de Hurst : plus il est élevé, plus la surface est lisse. C1 indique à quel point la rugosité est inégalement répartie : à 0, elle est partout la même. α, de 0 à 2, indique la diversité des degrés de rugosité. Pour la Terre, Gagnon et al. trouvent α = 1.79 et C1 = 0.12.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Nodata is left out, not filled: a box counts for its valid cells. Mask seas and lakes, whose flat surfaces raise C1.</source>
      <translation>Les cellules NoData sont exclues, non comblées : une boîte compte pour ses cellules valides. Masquez les mers et les lacs, dont les surfaces plates augmentent C1.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Absolute Laplacian</source>
      <translation>Laplacien absolu</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Modulus of the gradient</source>
      <translation>Module du gradient</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Where the flux has zeros</source>
      <translation>Si le flux contient des zéros</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Always</source>
      <translation>Toujours</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Never</source>
      <translation>Jamais</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Its first band is analysed over its own default scales, and its moments are drawn on the same plot in the report.</source>
      <translation>Sa première bande est analysée sur ses propres échelles par défaut, et ses moments sont tracés sur le même graphique dans le rapport.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/multifractal_analysis.py" />
      <source>Highest C1 that fBm would give</source>
      <translation>C1 maximal que donnerait un fBm</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Fourier modes</source>
      <translation>Modes de Fourier</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Wavenumber</source>
      <translation>Nombre d'onde</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Energy</source>
      <translation>Énergie</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Compensated energy</source>
      <translation>Énergie compensée</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Energy at the reference cell size</source>
      <translation>Énergie à la taille de cellule de référence</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Power spectrum</source>
      <translation>Spectre de puissance</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>spectrum, Fourier, FFT, beta, scaling, roughness, wavelength, DEM</source>
      <translation>spectre, Fourier, FFT, bêta, loi d'échelle, rugosité, longueur d'onde, MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Shortest wavelength</source>
      <translation>Longueur d'onde minimale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>In metres. Left empty, eight cells, or the limit set by rounded elevations.</source>
      <translation>En mètres. Si vide, huit cellules, ou la limite imposée par l'arrondi des altitudes.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Longest wavelength</source>
      <translation>Longueur d'onde maximale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>In metres. Left empty, a quarter of the side of the valid area.</source>
      <translation>En mètres. Si vide, le quart du côté de la zone valide.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Spectra are corrected to this resolution, in metres. Left empty, the finest.</source>
      <translation>Les spectres sont ramenés à cette résolution, en mètres. Si vide, la plus fine.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>K(2) for the correction</source>
      <translation>K(2) pour la correction</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>From the multifractal analysis. Gagnon et al. find 0.22; 0 turns it off.</source>
      <translation>Issu de l'analyse multifractale. Gagnon et al. trouvent 0.22 ; 0 désactive la correction.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>The step to which elevations were rounded; 0 for none. Left empty, it is detected.</source>
      <translation>Le pas d'arrondi des altitudes ; 0 si elles ne sont pas arrondies. Si vide, il est détecté.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Remove the trend</source>
      <translation>Retirer la tendance</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Subtracts the overall tilt of the DEM, or of each transect.</source>
      <translation>Soustrait l'inclinaison générale du MNT, ou de chaque transect.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Prewhiten</source>
      <translation>Préblanchir</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Applies the window to the slopes, which biases β less than a window on the elevations. Where there is nodata, it is always done.</source>
      <translation>Applique la fenêtre aux pentes, ce qui biaise moins β qu'une fenêtre sur les altitudes. En présence de NoData, c'est toujours le cas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Kaiser window</source>
      <translation>Fenêtre de Kaiser</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Higher values fade the edges more, for steeper spectra. 0 is no window.</source>
      <translation>Des valeurs plus élevées atténuent davantage les bords, pour les spectres plus pentus. 0 pour aucune fenêtre.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Spectrum</source>
      <translation>Spectre</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>A row for each bin: wavenumber in cycles per metre, and energy.</source>
      <translation>Une ligne par classe : nombre d'onde en cycles par mètre, et énergie.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>The zones with their β, its 95% interval and r².</source>
      <translation>Les zones avec leur β, son intervalle à 95 % et r².</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Spectral exponent, β</source>
      <translation>Exposant spectral, β</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Limit set by rounded elevations</source>
      <translation>Limite imposée par l'arrondi des altitudes</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>β, lower 95% limit</source>
      <translation>β, limite inférieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>β, upper 95% limit</source>
      <translation>β, limite supérieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Measures how a DEM's variance is shared among wavelengths, and the exponent β.</source>
      <translation>Mesure la répartition de la variance d'un MNT entre les longueurs d'onde, et l'exposant β.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Energy falls as wavenumber, or one over wavelength, to the power −β. Continents have β near 2.1, and a higher β is smoother. The spectrum is summed round circles of equal wavenumber; a program that averages round them gives β + 1.</source>
      <translation>L'énergie décroît comme le nombre d'onde, inverse de la longueur d'onde, à la puissance −β. Les continents ont un β proche de 2.1 ; plus β est élevé, plus la surface est lisse. Le spectre est sommé sur des cercles de même nombre d'onde ; un programme qui y fait la moyenne donne β + 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Nodata is left out, not filled: only slopes between valid cells are used.</source>
      <translation>Les cellules NoData sont exclues, non comblées : seules les pentes entre cellules valides sont utilisées.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>Its first band is drawn on the same plot, in the same unit of elevation.</source>
      <translation>Sa première bande est tracée sur le même graphique, dans la même unité d'altitude.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/power_spectrum.py" />
      <source>elevation units</source>
      <translation>unités d'altitude</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
      <source>DEM to compare, {number}</source>
      <translation>MNT à comparer, {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
      <source>Transects are pooled. Comparing rows with columns shows anisotropy.</source>
      <translation>Les transects sont regroupés. Comparer les lignes aux colonnes révèle l'anisotropie.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
      <source>In two dimensions</source>
      <translation>En deux dimensions</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
      <source>Along rows</source>
      <translation>Le long des lignes</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/sampling.py" />
      <source>Along columns</source>
      <translation>Le long des colonnes</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Pairs of cells</source>
      <translation>Paires de cellules</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Local D</source>
      <translation>D locale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Local D, lower 95% limit</source>
      <translation>D locale, limite inférieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Local D, upper 95% limit</source>
      <translation>D locale, limite supérieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>D, lower 95% limit</source>
      <translation>D, limite inférieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>D, upper 95% limit</source>
      <translation>D, limite supérieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Short-range D</source>
      <translation>D à courte portée</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Long-range D</source>
      <translation>D à longue portée</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>p-value, straightness of the variogram</source>
      <translation>Valeur p, rectitude du variogramme</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Scale break (1) or not (0)</source>
      <translation>Rupture d'échelle (1) ou non (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Bearing from map north</source>
      <translation>Azimut depuis le nord de la carte</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Mean lag</source>
      <translation>Distance de séparation moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Mean squared height difference</source>
      <translation>Moyenne des carrés des écarts d'altitude</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Shortest lag</source>
      <translation>Distance de séparation minimale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Longest lag</source>
      <translation>Distance de séparation maximale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Variogram and fractal dimension</source>
      <translation>Variogramme et dimension fractale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>roughness, fractal, dimension, Hurst exponent, semivariogram, RMS height difference, scale break, relief, smoothness, DEM</source>
      <translation>rugosité, fractale, dimension, exposant de Hurst, semi-variogramme, dénivelée quadratique moyenne, RMS, rupture d'échelle, relief, régularité, MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Lag of the scale break</source>
      <translation>Distance de la rupture d'échelle</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>In metres. Left empty, one cell.</source>
      <translation>En mètres. Si vide, une cellule.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>In metres. Left empty, half the shorter side of the valid area.</source>
      <translation>En mètres. Si vide, la moitié du plus petit côté de la zone valide.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>In metres. Left empty, 1000, or a round lag within those measured.</source>
      <translation>En mètres. Si vide, 1000, ou une valeur ronde parmi les distances de séparation mesurées.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Between short and long range, in metres. Left empty, where two lines fit best.</source>
      <translation>Entre courte et longue portée, en mètres. Si vide, là où deux droites s'ajustent le mieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Directions</source>
      <translation>Directions</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The number of sectors for directional variograms; 0 for none.</source>
      <translation>Le nombre de secteurs des variogrammes directionnels ; 0 pour aucun.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>D of the reduced variogram</source>
      <translation>D du variogramme réduit</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The dimension that plots as a level line in the report.</source>
      <translation>La dimension qui apparaît comme une droite horizontale dans le rapport.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Realisations for the interval</source>
      <translation>Réalisations pour l'intervalle</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The number of random surfaces to simulate. They take about a second for each zone. 0 gives no interval; otherwise give 40 or more.</source>
      <translation>Le nombre de surfaces aléatoires à simuler. Elles prennent environ une seconde par zone. 0 ne donne pas d'intervalle ; sinon, indiquez 40 ou plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Variogram</source>
      <translation>Variogramme</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>A row for each bin: its distance, pairs, mean squared height difference and local D.</source>
      <translation>Une ligne par classe : sa distance, ses paires, sa moyenne des carrés des dénivelées et sa D locale.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Directional variograms</source>
      <translation>Variogrammes directionnels</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The variogram of each bearing, in degrees clockwise from map north.</source>
      <translation>Le variogramme de chaque azimut, en degrés dans le sens horaire depuis le nord de la carte.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Roughness by zone</source>
      <translation>Rugosité par zone</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The zones with their RMS height difference, their warnings, and their D over all lags and over common short and long ranges.</source>
      <translation>Les zones avec leur dénivelée quadratique moyenne, leurs avertissements, et leur D sur toutes les distances et sur une courte et une longue portée communes.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Comparison of zones</source>
      <translation>Comparaison des zones</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>A row for each pair of zones and range of lags: the difference in D, with an interval and a p-value that allow for the number of rows.</source>
      <translation>Une ligne par paire de zones et par plage de distances : la différence de D, avec un intervalle et une valeur p qui tiennent compte du nombre de lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Measures a DEM's roughness from all its pairs of cells: the fractal dimension D, the Hurst exponent H and the RMS height difference.</source>
      <translation>Mesure la rugosité d'un MNT à partir de toutes ses paires de cellules : la dimension fractale D, l'exposant de Hurst H et la dénivelée quadratique moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>D runs from 2 (smooth) to 3 (so rough that neighbours differ as much as distant places), and H is 3 − D. Real terrain is usually smoother at short range than at long, so D depends on the lags, the distances between the cells compared. The report gives both, and says whether there is a scale break between them.</source>
      <translation>D va de 2 (lisse) à 3 (si rugueux que des points voisins diffèrent autant que des points éloignés), et H vaut 3 − D. Un terrain réel est en général plus lisse à courte portée qu'à longue portée : D dépend donc des distances de séparation entre les cellules comparées. Le rapport donne les deux valeurs, et indique s'il y a une rupture d'échelle entre elles.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>With zones, the report says which has the largest height differences, and which pairs differ in D, at short and at long range.</source>
      <translation>Avec des zones, le rapport indique laquelle a les plus grandes dénivelées, et quelles paires diffèrent par D, à courte et à longue portée.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>The 95% interval comes from realisations: random surfaces of the same size and outline. The seed affects only the intervals and the tests.</source>
      <translation>L'intervalle à 95 % vient de réalisations : des surfaces aléatoires de même taille et de même contour. La graine n'influe que sur les intervalles et les tests.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Each polygon is measured by itself, and the report compares them. The numeric outputs cover them all.</source>
      <translation>Chaque polygone est mesuré séparément, et le rapport les compare. Les sorties numériques portent sur leur ensemble.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Remove the regional tilt</source>
      <translation>Retirer l'inclinaison régionale</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Takes out the best plane. Lags then end by default at an eighth of the side.</source>
      <translation>Retire le plan le mieux ajusté. Les distances s'arrêtent alors par défaut au huitième du côté.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/variogram.py" />
      <source>Directional variograms need one or more directions.</source>
      <translation>Les variogrammes directionnels nécessitent au moins une direction.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>First zone</source>
      <translation>Première zone</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Second zone</source>
      <translation>Seconde zone</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Range of lags</source>
      <translation>Plage de distances</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D of the first zone</source>
      <translation>D de la première zone</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D of the second zone</source>
      <translation>D de la seconde zone</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Difference in D, first less second</source>
      <translation>Différence de D, première moins seconde</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Difference, lower 95% limit</source>
      <translation>Différence, limite inférieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Difference, upper 95% limit</source>
      <translation>Différence, limite supérieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>p-value, allowing for the number of pairs and ranges</source>
      <translation>Valeur p, compte tenu du nombre de paires et de plages</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>They differ (1) or are not shown to (0)</source>
      <translation>Elles diffèrent (1) ou ce n'est pas établi (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Their order reverses with scale (1) or is not shown to (0)</source>
      <translation>Leur ordre s'inverse avec l'échelle (1) ou ce n'est pas établi (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Some zones share a name, so the comparison numbers them in the layer's order. Pool zones of one name to measure them as one.</source>
      <translation>Certaines zones portent le même nom : la comparaison les numérote donc dans l'ordre de la couche. Regroupez les zones de même nom pour les mesurer comme une seule.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>A comparison needs two or more measured zones, so its table is empty.</source>
      <translation>Une comparaison nécessite au moins deux zones mesurées : sa table est donc vide.</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common short range</source>
      <translation>D sur la courte portée commune</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common short range, lower 95% limit</source>
      <translation>D sur la courte portée commune, limite inférieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common short range, upper 95% limit</source>
      <translation>D sur la courte portée commune, limite supérieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common long range</source>
      <translation>D sur la longue portée commune</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common long range, lower 95% limit</source>
      <translation>D sur la longue portée commune, limite inférieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>D over the common long range, upper 95% limit</source>
      <translation>D sur la longue portée commune, limite supérieure à 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/scaling/zone_comparison.py" />
      <source>Lag between the common short and long ranges</source>
      <translation>Distance séparant les courte et longue portées communes</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Check</source>
      <translation>Contrôle</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>A problem (1) or not (0)</source>
      <translation>Problème (1) ou non (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Cells affected</source>
      <translation>Cellules concernées</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Size or value found</source>
      <translation>Taille ou valeur trouvée</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>What was found</source>
      <translation>Constat</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Effect on results</source>
      <translation>Effet sur les résultats</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Check a DEM</source>
      <translation>Vérifier un MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>screen, clean, nodata, voids, collar, sea, units, feet, sinks, depressions, artefacts, quality, DEM, DSM, buildings</source>
      <translation>filtrer, nettoyer, NoData, lacunes, bordure, mer, unités, pieds, cuvettes, dépressions, artefacts, qualité, MNT, MNS, bâtiments</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Bridge voids in the cleaned copy</source>
      <translation>Combler les lacunes dans la copie nettoyée</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Fills nodata inside the DEM, and thin gaps that reach its edge, by smooth interpolation, so that they swallow no river.</source>
      <translation>Comble par une interpolation lisse les NoData à l'intérieur du MNT, et les minces interstices qui atteignent son bord, pour qu'aucune rivière ne s'y perde.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Flagged cells</source>
      <translation>Cellules signalées</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>0 terrain, 1 nodata marker, 2 collar, 3 sea, 4 level patch, 5 spike, 6 void, 7 doubtful but kept.</source>
      <translation>0 terrain, 1 marqueur sans données, 2 bordure, 3 mer, 4 zone plane, 5 pic, 6 lacune, 7 douteuse mais conservée.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Cleaned DEM</source>
      <translation>MNT nettoyé</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Undeclared nodata and collars become nodata. Water keeps its elevation, in the DEM's own unit.</source>
      <translation>Les NoData non déclarés et les bordures deviennent des NoData. L'eau garde son altitude, dans l'unité du MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Findings</source>
      <translation>Constats</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>A row for each check: whether it is a problem, its cells, its size and effect.</source>
      <translation>Une ligne par contrôle : s'il y a problème, ses cellules, son ampleur et son effet.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Number of problems</source>
      <translation>Nombre de problèmes</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Shows what in a DEM is not terrain, and what would mislead an analysis.</source>
      <translation>Montre ce qui, dans un MNT, n'est pas du terrain, et ce qui fausserait une analyse.</translation>
    </message>
    <message>
      <location filename="../algorithms/screening/check_dem.py" />
      <source>Every algorithm here deals with undeclared nodata, collars (borders of one value), level water and declared units. Rounding, smoothing, filled depressions, tilt, spikes, voids and buildings are measured, and the report says what each will do to which results. A problem is something to act on.</source>
      <translation>Tous les algorithmes de l'extension gèrent les NoData non déclarés, les bordures (marges d'une seule valeur), les plans d'eau et les unités déclarées. L'arrondi, le lissage, les dépressions comblées, l'inclinaison, les pics, les lacunes et les bâtiments sont mesurés, et le rapport indique l'effet de chacun et les résultats touchés. Un problème est ce qui demande une intervention.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/basins.py" />
      <source>A basin has no area. Remove it or repair its geometry.</source>
      <translation>Un bassin a une aire nulle. Supprimez-le ou réparez sa géométrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/basins.py" />
      <source>The generator turns a basin inside out. Use a gentler one.</source>
      <translation>Le générateur retourne un bassin sur lui-même. Utilisez-en un plus doux.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Id of the initiator polygon</source>
      <translation>Identifiant du polygone initiateur</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Circularity, 4πA/P²</source>
      <translation>Circularité, 4πA/P²</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Circularity of the initiator</source>
      <translation>Circularité de l'initiateur</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Fractal dimension of the generator</source>
      <translation>Dimension fractale du générateur</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Outline was repaired</source>
      <translation>Contour réparé</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Quadric Koch: 8 segments of 1/4 (Sagar)</source>
      <translation>Koch quadratique : 8 segments de 1/4 (Sagar)</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Koch: 4 segments of 1/3</source>
      <translation>Koch : 4 segments de 1/3</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Square Koch: 5 segments of 1/3</source>
      <translation>Koch carré : 5 segments de 1/3</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Zigzag: 3 segments of 1/√5</source>
      <translation>Zigzag : 3 segments de 1/√5</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Area</source>
      <translation>Aire</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Perimeter</source>
      <translation>Périmètre</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The polygon cannot be drawn there: its side length is lost in the rounding of the centre's coordinates, or is too long for the globe.</source>
      <translation>Le polygone ne peut pas être tracé à cet endroit : la longueur de son côté se perd dans l'arrondi des coordonnées du centre, ou elle est trop grande pour le globe.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The generator must be one line. Select one, or merge the parts.</source>
      <translation>Le générateur doit être une seule ligne. Sélectionnez-en une, ou fusionnez les parties.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Fractal basin</source>
      <translation>Bassin fractal</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>fractal, basin, watershed, polygon, Koch, island, generator, initiator</source>
      <translation>fractale, bassin, bassin versant, polygone, Koch, île, générateur, initiateur</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Sides</source>
      <translation>Côtés</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Of the regular polygon.</source>
      <translation>Du polygone régulier.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Side length</source>
      <translation>Longueur du côté</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>In metres, or in layer units where there is no CRS.</source>
      <translation>En mètres, ou en unités de la couche s'il n'y a pas de SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Initiator polygons</source>
      <translation>Polygones initiateurs</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Your own starting polygons, holes included, in place of the regular polygon.</source>
      <translation>Vos propres polygones de départ, trous compris, à la place du polygone régulier.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Generator</source>
      <translation>Générateur</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The line that replaces each side.</source>
      <translation>La ligne qui remplace chaque côté.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Your own generator</source>
      <translation>Générateur personnalisé</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>One line of any size, used in place of the above. Its left side faces outward.</source>
      <translation>Une seule ligne de taille quelconque, utilisée à la place du choix ci-dessus. Son côté gauche est tourné vers l'extérieur.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Iterations</source>
      <translation>Itérations</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Each multiplies the vertices by the generator's number of segments.</source>
      <translation>Chacune multiplie les sommets par le nombre de segments du générateur.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Rule</source>
      <translation>Règle</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The random rule mirrors and reverses each copy of the generator by chance.</source>
      <translation>La règle aléatoire retourne en miroir et inverse au hasard chaque copie du générateur.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Of the regular polygon. Left empty, the origin.</source>
      <translation>Du polygone régulier. Si vide, l'origine.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Left empty, the regular polygon has the centre's CRS, or none.</source>
      <translation>Si vide, le polygone régulier a le SCR du centre, ou aucun.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Total area</source>
      <translation>Aire totale</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Total perimeter</source>
      <translation>Périmètre total</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Mean circularity, 4πA/P²</source>
      <translation>Circularité moyenne, 4πA/P²</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Mean circularity of the initiators</source>
      <translation>Circularité moyenne des initiateurs</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Fractal dimension of the generator, log N / log(1/r)</source>
      <translation>Dimension fractale du générateur, log N / log(1/r)</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The generator's dimension is over 2, so its curve must overlap itself.</source>
      <translation>La dimension du générateur dépasse 2 : sa courbe se recouvre donc forcément.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The centre lies off the globe. Check it and its CRS.</source>
      <translation>Le centre est hors du globe. Vérifiez-le, ainsi que son SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Makes a basin with a fractal outline, by replacing each side of a polygon with a broken line, again and again.</source>
      <translation>Crée un bassin au contour fractal, en remplaçant de façon répétée chaque côté d'un polygone par une ligne brisée.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The starting polygon is the initiator, and the broken line is the generator. Start from a regular polygon, or from your own. Simplify a real watershed to a few sides first, because every side is replaced, however short.</source>
      <translation>Le polygone de départ est l'initiateur, et la ligne brisée est le générateur. Partez d'un polygone régulier, ou du vôtre. Simplifiez d'abord un bassin versant réel à quelques côtés, car chaque côté est remplacé, si court soit-il.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>The default generator keeps the area and doubles the perimeter at each iteration. An outline that crosses itself is repaired, with a warning.</source>
      <translation>Le générateur par défaut conserve l'aire et double le périmètre à chaque itération. Un contour qui se recoupe est réparé, avec un avertissement.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Deterministic</source>
      <translation>Déterministe</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Random</source>
      <translation>Aléatoire</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Fractal basins</source>
      <translation>Bassins fractals</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>Valid polygons with their area, perimeter and circularity.</source>
      <translation>Polygones valides avec leur aire, leur périmètre et leur circularité.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/fractal_basin.py" />
      <source>{count} outlines crossed or touched themselves and were repaired. Their area and perimeter are those of the repaired polygon.</source>
      <translation>{count} contours se recoupaient ou se touchaient eux-mêmes et ont été réparés. Leur aire et leur périmètre sont ceux du polygone réparé.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Skeleton channel network</source>
      <translation>Réseau de chenaux par squelette</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>skeleton, medial axis, thinning, morphology, channels, basin, centreline</source>
      <translation>squelette, axe médian, amincissement, morphologie, chenaux, bassin, ligne centrale</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Each feature is a basin of its own, even where they touch or overlap.</source>
      <translation>Chaque entité est un bassin à part entière, même si elles se touchent ou se chevauchent.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Basin mask</source>
      <translation>Masque des bassins</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>In place of polygons: each patch of cells that are neither 0 nor nodata.</source>
      <translation>À la place des polygones : chaque groupe contigu de cellules qui ne valent ni 0 ni NoData.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Lantuéjoul's skeleton is the one that Sagar and others used. The medial axis favours no direction. Thinning gives the fewest branches.</source>
      <translation>Le squelette de Lantuéjoul est celui qu'ont utilisé Sagar et ses collègues. L'axe médian ne favorise aucune direction. L'amincissement donne le moins de branches.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Structuring element</source>
      <translation>Élément structurant</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>The shape with which each morphological erosion peels cells off the basin's edge.</source>
      <translation>La forme avec laquelle chaque érosion morphologique retire des cellules du bord du bassin.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Your own structuring element</source>
      <translation>Élément structurant personnalisé</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Rows of 0 and 1, top first, such as 010 111 010. Used in place of the above.</source>
      <translation>Lignes de 0 et de 1, de haut en bas, par exemple 010 111 010. Utilisé à la place du choix ci-dessus.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>For polygons, in metres. Left empty, one basin gets about 700 × 700 cells.</source>
      <translation>Pour les polygones, en mètres. Si vide, un bassin reçoit environ 700 × 700 cellules.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Shortest branch</source>
      <translation>Plus courte branche</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>In metres. Shorter side branches are pruned. Left empty, three cells.</source>
      <translation>En mètres. Les branches latérales plus courtes sont élaguées. Si vide, trois cellules.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Each basin drains to its cell that is nearest to any of these points.</source>
      <translation>Chaque bassin s'écoule vers sa cellule la plus proche de l'un de ces points.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>In place of outlets: each basin drains to the lowest cell of its outer edge.</source>
      <translation>À la place des exutoires : chaque bassin s'écoule vers la cellule la plus basse de son bord extérieur.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Skeleton subsets</source>
      <translation>Sous-ensembles du squelette</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>The skeleton before joining and pruning. Each value is the number of morphological erosions that the cell survives.</source>
      <translation>Le squelette avant raccordement et ébarbage. Chaque valeur est le nombre d'érosions morphologiques auxquelles la cellule survit.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Give either basin polygons or a basin mask.</source>
      <translation>Fournissez soit des polygones de bassin, soit un masque des bassins.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Draws the channel network that a basin's outline implies: its skeleton.</source>
      <translation>Trace le réseau de chenaux qu'implique le contour d'un bassin : son squelette.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Each basin gets a connected tree. It drains to an outlet point, to the lowest cell of its edge in a DEM, or else to its centre. Every cell's area goes to the nearest channel.</source>
      <translation>Chaque bassin reçoit un arbre connexe. Il s'écoule vers un point exutoire, vers la cellule la plus basse de son bord dans un MNT, ou à défaut vers son centre. L'aire de chaque cellule va au chenal le plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Every bulge in the outline starts a channel, so the number of sources depends on the cell size and the shortest branch. Quote both.</source>
      <translation>Chaque saillie du contour fait naître un chenal : le nombre de sources dépend donc de la taille de cellule et de la plus courte branche. Indiquez les deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Lantuéjoul skeleton</source>
      <translation>Squelette de Lantuéjoul</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Medial axis</source>
      <translation>Axe médian</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Thinning</source>
      <translation>Amincissement</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Square</source>
      <translation>Carré</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Rhombus</source>
      <translation>Losange</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Octagon</source>
      <translation>Octogone</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>A mask keeps its own cells, so the cell size was not used.</source>
      <translation>Un masque conserve ses propres cellules : la taille de cellule n'a donc pas été utilisée.</translation>
    </message>
    <message>
      <location filename="../algorithms/skeletons/skeleton_channels.py" />
      <source>Cell size: {size} {unit}</source>
      <translation>Taille de cellule : {size} {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>In cells. Left empty, 2 to the power of the levels, or 512.</source>
      <translation>En cellules. Si vide, 2 à la puissance du nombre de niveaux, ou 512.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Discrete cascade</source>
      <translation>Cascade discrète</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>multifractal, random, cascade, alpha model, beta model, de Wijs, flux</source>
      <translation>multifractale, aléatoire, cascade, modèle alpha, modèle bêta, de Wijs, flux</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Model</source>
      <translation>Modèle</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>In the α model each quarter rises or falls by chance. In the β model those that fall become zero. In de Wijs's, exactly two rise, so the mean stays 1.</source>
      <translation>Dans le modèle α, chaque quart monte ou baisse au hasard. Dans le modèle β, ceux qui baissent deviennent nuls. Dans celui de de Wijs, exactement deux montent, donc la moyenne reste à 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Levels</source>
      <translation>Niveaux</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>The number of splits. Left empty, enough to reach single cells.</source>
      <translation>Le nombre de subdivisions. Si vide, assez pour atteindre la taille d'une cellule.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Codimension, c</source>
      <translation>Codimension, c</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>For the α and β models: a quarter rises with a chance of 2 to the power −c.</source>
      <translation>Pour les modèles α et β : un quart monte avec une probabilité de 2 à la puissance −c.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Boost</source>
      <translation>Amplification</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>For the α and de Wijs models: the factor by which a quarter rises.</source>
      <translation>Pour les modèles α et de Wijs : le facteur par lequel un quart monte.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>The cascade died out. Try another seed, or a lower codimension.</source>
      <translation>La cascade s'est éteinte. Essayez une autre graine aléatoire, ou une codimension plus faible.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>Generates the simplest multifractal, by splitting a square again and again.</source>
      <translation>Génère la multifractale la plus simple, par subdivisions successives d'un carré.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>At each level, every square is cut in four and each quarter is multiplied up or down at random. The result is a flux with a mean of 1 over many runs, not a terrain, and its squares show.</source>
      <translation>À chaque niveau, chaque carré est coupé en quatre et chaque quart est multiplié au hasard, à la hausse ou à la baisse. Le résultat est un flux de moyenne 1 sur de nombreuses exécutions, non un terrain, et ses carrés restent visibles.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>α model</source>
      <translation>Modèle α</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>β model</source>
      <translation>Modèle β</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>De Wijs</source>
      <translation>De Wijs</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/cascade.py" />
      <source>The product of the factors.</source>
      <translation>Le produit des facteurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Fractional Brownian surface</source>
      <translation>Surface brownienne fractionnaire</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>fractal, random, terrain, DEM, heightmap, fBm, Hurst, simulate, realisation, twin</source>
      <translation>fractal, aléatoire, terrain, MNT, carte de hauteurs, fBm, Hurst, simuler, réalisation, jumeau</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Exact is right at every lag. Spectral is as good up to half the grid, takes less memory when H is high, and alone can be periodic or anisotropic. Random faults is Mandelbrot's construction: slow, and too smooth between its faults.</source>
      <translation>La méthode exacte est juste à toute distance de séparation. La méthode spectrale la vaut jusqu'à la moitié de la grille, demande moins de mémoire quand H est élevé, et peut seule être périodique ou anisotrope. Les failles aléatoires sont la construction de Mandelbrot : lente, et trop lisse entre ses failles.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Number of faults</source>
      <translation>Nombre de failles</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>For the random-fault method. The time taken grows with it.</source>
      <translation>Pour la méthode des failles aléatoires. Le temps de calcul croît avec ce nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Generates a random landscape of a chosen roughness, shaped by no process.</source>
      <translation>Génère un paysage aléatoire de la rugosité choisie, qu'aucun processus n'a façonné.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Elevations differ by an amount that grows as distance to the power H, and the fractal dimension is 3 − H. To match a real DEM's roughness, take H, the RMS height difference and its lag from the variogram, and use the DEM as the template.</source>
      <translation>Les différences d'altitude croissent comme la distance à la puissance H, et la dimension fractale vaut 3 − H. Pour reproduire la rugosité d'un MNT réel, reprenez du variogramme H, la dénivelée quadratique moyenne et sa distance de séparation, et utilisez le MNT comme raster de référence.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>H and the RMS height difference hold on average over many surfaces. Any one surface strays from them, and more so when H is high.</source>
      <translation>H et la dénivelée quadratique moyenne sont respectés en moyenne sur de nombreuses surfaces. Chaque surface s'en écarte, d'autant plus que H est élevé.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Exact</source>
      <translation>Exacte</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Spectral</source>
      <translation>Spectrale</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/fbm_surface.py" />
      <source>Random faults</source>
      <translation>Failles aléatoires</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>Fractional Lévy surface</source>
      <translation>Surface de Lévy fractionnaire</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>fractal, random, terrain, DEM, heightmap, fLm, Levy, stable, anisotropy, simulate</source>
      <translation>fractal, aléatoire, terrain, MNT, carte de hauteurs, fLm, Lévy, stable, anisotropie, simuler</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>Lévy index, α</source>
      <translation>Indice de Lévy, α</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>From 0.5 to 2. Lower values make fewer, higher peaks; 2 is Gaussian.</source>
      <translation>De 0.5 à 2. Des valeurs plus faibles donnent des pics plus rares et plus hauts ; 2 est le cas gaussien.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>Generates a random landscape in which a few sharp peaks and pits stand out.</source>
      <translation>Génère un paysage aléatoire où ressortent quelques pics et creux abrupts.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>It is a fractional Brownian surface with heavy-tailed noise. Its peaks are too strong for real terrain, so use it for comparison.</source>
      <translation>C'est une surface brownienne fractionnaire dont le bruit est à queue lourde. Ses pics sont trop marqués pour un terrain réel : utilisez-la pour comparer.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/levy_surface.py" />
      <source>Each surface is scaled to have the RMS height difference that you give.</source>
      <translation>Chaque surface est mise à l'échelle pour avoir la dénivelée quadratique moyenne indiquée.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Multifractal surface</source>
      <translation>Surface multifractale</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>fractal, multifractal, random, terrain, DEM, heightmap, cascade, anisotropy, simulate</source>
      <translation>fractal, multifractal, aléatoire, terrain, MNT, carte de hauteurs, cascade, anisotropie, simuler</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Kind of terrain</source>
      <translation>Type de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Gives whichever of H, α and C1 you leave empty, as Gagnon et al. measured them.</source>
      <translation>Donne ceux de H, α et C1 que vous laissez vides, tels que Gagnon et al. les ont mesurés.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Between 0 (jagged) and 1 (smooth). Left empty, that of the kind of terrain.</source>
      <translation>Entre 0 (déchiqueté) et 1 (lisse). Si vide, celui du type de terrain.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Above 0 and up to 2. Lower values make more smooth patches. Left empty, that of the kind of terrain.</source>
      <translation>Supérieur à 0, et au plus 2. Des valeurs plus faibles donnent plus de zones lisses. Si vide, la valeur du type de terrain.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>0 is equally rough everywhere; 0.3 gives lone peaks on plains. Left empty, that of the kind of terrain.</source>
      <translation>0 donne la même rugosité partout ; 0.3 donne des pics isolés dans des plaines. Si vide, celui du type de terrain.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>The local roughness behind the elevations. Its mean over many surfaces is 1.</source>
      <translation>La rugosité locale dont dérivent les altitudes. Sa moyenne sur de nombreuses surfaces vaut 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Generates a random landscape with both rugged mountains and smooth plains.</source>
      <translation>Génère un paysage aléatoire mêlant montagnes accidentées et plaines lisses.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>A cascade makes a flux, which says where the ground is rough, and the elevations are that flux smoothed to order H. To match a real DEM, take H, α and C1 from the multifractal analysis, and use the DEM as the template.</source>
      <translation>Une cascade produit un flux, qui indique où le terrain est rugueux ; les altitudes sont ce flux lissé à l'ordre H. Pour reproduire un MNT réel, reprenez H, α et C1 de l'analyse multifractale, et utilisez le MNT comme raster de référence.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Typical (H 0.7, α 1.8, C1 0.12)</source>
      <translation>Typique (H 0.7, α 1.8, C1 0.12)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Continents (H 0.66, α 1.82, C1 0.13)</source>
      <translation>Continents (H 0.66, α 1.82, C1 0.13)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Oceans (H 0.46, α 1.87, C1 0.15)</source>
      <translation>Océans (H 0.46, α 1.87, C1 0.15)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/multifractal_surface.py" />
      <source>Continental margins (H 0.77, α 1.8, C1 0.12)</source>
      <translation>Marges continentales (H 0.77, α 1.8, C1 0.12)</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Between 0 (jagged) and 1 (smooth). Real terrain is often near 0.7.</source>
      <translation>Entre 0 (déchiqueté) et 1 (lisse). Un terrain réel est souvent proche de 0.7.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Opposite edges match, so copies can be laid side by side. Height differences at long lags are then too small.</source>
      <translation>Les bords opposés se raccordent : des copies peuvent donc être juxtaposées. Les dénivelées à grande distance sont alors trop faibles.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The elevations, about a level near zero.</source>
      <translation>Les altitudes, autour d'un niveau proche de zéro.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Periodic</source>
      <translation>Périodique</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The root mean squared height difference between places one lag apart.</source>
      <translation>La moyenne quadratique des écarts d'altitude entre des lieux éloignés de la distance de séparation.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>At a lag of</source>
      <translation>À une distance de séparation de</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The distance at which the RMS height difference holds, in metres.</source>
      <translation>La distance à laquelle s'applique la dénivelée quadratique moyenne, en mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Anisotropy</source>
      <translation>Anisotropie</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>How landforms are stretched. A grain is the same at every size. In the others, the stretch grows or turns with size. The advanced parameters adjust the choice.</source>
      <translation>La façon dont les formes du terrain sont étirées. Un grain est le même à toutes les tailles. Dans les autres cas, l'étirement croît ou tourne avec la taille. Les paramètres avancés affinent ce choix.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Four numbers, row by row, with x east and y north, such as 1.2 0 0 0.8. A landform λ times as large is stretched by λ to the power G. Keep the trace at 2 for H to keep its meaning.</source>
      <translation>Quatre nombres, ligne par ligne, avec x vers l'est et y vers le nord, par exemple 1.2 0 0 0.8. Une forme λ fois plus grande est étirée de λ à la puissance G. Gardez la trace à 2 pour que H conserve son sens.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The size at which landforms have the unit ball's shape, in metres. Left empty, one cell.</source>
      <translation>La taille à laquelle les formes du terrain épousent la boule unité, en mètres. Si vide, une cellule.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Its longest radius over its shortest; 1 is a circle.</source>
      <translation>Son plus grand rayon divisé par le plus petit ; 1 est un cercle.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Of its longest radius, in degrees clockwise from map north. Left empty, 90.</source>
      <translation>De son plus grand rayon, en degrés dans le sens horaire depuis le nord de la carte. Si vide, 90.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Unit ball: lobes</source>
      <translation>Boule unité : lobes</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>An even number. Left empty, 2, which is an ellipse; more make a star.</source>
      <translation>Un nombre pair. Si vide, 2, soit une ellipse ; au-delà, on obtient une étoile.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The surface is isotropic: choose an anisotropy, a generator or an elongation.</source>
      <translation>La surface est isotrope : choisissez une anisotropie, un générateur ou un allongement.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>Surface</source>
      <translation>Surface</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>The generator G must be four numbers, such as 1.2 0 0 0.8.</source>
      <translation>Le générateur G doit compter quatre nombres, par exemple 1.2 0 0 0.8.</translation>
    </message>
    <message>
      <location filename="../algorithms/surfaces/shared.py" />
      <source>H is not below {least:.3g}, the least exponent of G, so the surface is smooth and not fractal in one direction.</source>
      <translation>H n'est pas inférieur à {least:.3g}, le plus petit exposant de G : la surface est donc lisse et non fractale dans une direction.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>In this CRS the new terrain's cells differ on the ground by up to {percent:.0f}% from the size that it was made for, and so do its slopes. Reproject the DEM to avoid that.</source>
      <translation>Dans ce SCR, les cellules du nouveau terrain diffèrent au sol jusqu'à {percent:.0f} % de la taille pour laquelle il a été fait, et ses pentes aussi. Reprojetez le MNT pour l'éviter.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Terrain like a DEM</source>
      <translation>Terrain semblable à un MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>random, synthetic, similar, terrain, landscape, DEM, valleys, synthesis, example, heightmap, game</source>
      <translation>aléatoire, synthétique, semblable, terrain, paysage, MNT, vallées, synthèse, exemple, carte de hauteurs, jeu</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>The width in cells. Left empty, the DEM's.</source>
      <translation>La largeur en cellules. Laissée vide, celle du MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>The number of cells down the grid. Left empty, the DEM's.</source>
      <translation>Le nombre de cellules du haut en bas de la grille. Laissé vide, celui du MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Drainage</source>
      <translation>Drainage</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Whether to cut connected valleys. From the DEM, they are cut if the landscape test finds fluvial slope–area scaling. Either way, closed depressions cover about as much as in the DEM.</source>
      <translation>S'il faut creuser des vallées connectées. D'après le MNT, elles le sont si le test du paysage trouve une relation pente–aire fluviale. Dans tous les cas, les dépressions fermées couvrent à peu près autant que dans le MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Similar terrain</source>
      <translation>Terrain semblable</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>The new elevations.</source>
      <translation>Les nouvelles altitudes.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Valleys were cut (1) or not (0)</source>
      <translation>Des vallées ont été creusées (1) ou non (0)</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Largest error of the RMS height difference</source>
      <translation>Plus grande erreur de la dénivelée quadratique moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Mean slope</source>
      <translation>Pente moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Mean slope of the DEM</source>
      <translation>Pente moyenne du MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Share of the area in closed depressions</source>
      <translation>Part de l'aire en dépressions fermées</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Share of the DEM in closed depressions</source>
      <translation>Part du MNT en dépressions fermées</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>With the DEM's cells, that many rows and columns would run off the globe. Ask for fewer, or reproject the DEM.</source>
      <translation>Avec les cellules du MNT, autant de lignes et de colonnes sortiraient du globe. Demandez-en moins, ou reprojetez le MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Generates a random terrain, of any size, that looks and measures like a DEM.</source>
      <translation>Génère un terrain aléatoire, de toute taille, qui a l'aspect et les mesures d'un MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>It matches the DEM's spectrum, grain, elevations, slopes, patchiness of roughness and drainage. River-cut ground gives connected valleys. Lava, potholes and craters keep their closed depressions.</source>
      <translation>Il reproduit le spectre, le grain, les altitudes, les pentes, l'hétérogénéité de la rugosité et le drainage du MNT. Un relief creusé par des rivières donne des vallées connectées. Laves, cuvettes et cratères gardent leurs dépressions fermées.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>It copies statistics, never a piece of the DEM. Cells keep their size, so a larger terrain has more valleys of the same size. It is centred on the DEM, with the same CRS and unit. Nodata, seas and level water are left out of the statistics, and the new terrain has none.</source>
      <translation>Il copie des statistiques, jamais un morceau du MNT. Les cellules gardent leur taille : un terrain plus grand a donc plus de vallées de même taille. Il est centré sur le MNT, avec le même SCR et la même unité. Les NoData, les mers et les eaux planes sont exclues des statistiques, et le nouveau terrain n'en a pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Cliffs, terraces, roads and the shapes of particular landforms are not matched. This is the project's own method, and no model of any process.</source>
      <translation>Les falaises, les terrasses, les routes et les formes de reliefs particuliers ne sont pas reproduites. C'est une méthode propre au projet, et le modèle d'aucun processus.</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>From the DEM</source>
      <translation>D'après le MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>River-cut valleys</source>
      <translation>Vallées creusées par des rivières</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>Keep closed depressions</source>
      <translation>Garder les dépressions fermées</translation>
    </message>
    <message>
      <location filename="../algorithms/synthesis/similar_terrain.py" />
      <source>As the DEM</source>
      <translation>Comme le MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Id of the next basin downstream</source>
      <translation>Identifiant du bassin suivant en aval</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Reference concavity</source>
      <translation>Concavité de référence</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>X of the snapped outlet</source>
      <translation>X de l'exutoire accroché</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Y of the snapped outlet</source>
      <translation>Y de l'exutoire accroché</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Drainage area over the known area, less 1</source>
      <translation>Aire drainée sur l'aire connue, moins 1</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>X of a bank that puts the basin in doubt</source>
      <translation>X d'un remblai qui rend le bassin incertain</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Y of a bank that puts the basin in doubt</source>
      <translation>Y d'un remblai qui rend le bassin incertain</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Snapping is doubtful</source>
      <translation>Accrochage douteux</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Id of the whole basin that it is a piece of</source>
      <translation>Id du bassin entier dont il est une partie</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>A river runs through it</source>
      <translation>Une rivière le traverse</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Compound rank: the mean of nine ranks, lowest first</source>
      <translation>Rang composé : la moyenne de neuf rangs, le plus bas en premier</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Place in the order of priority</source>
      <translation>Place dans l'ordre de priorité</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Best place if one measure is left out</source>
      <translation>Meilleure place si une mesure est omise</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Worst place if one measure is left out</source>
      <translation>Pire place si une mesure est omise</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Id of the sub-basin in which it ends</source>
      <translation>Id du sous-bassin où il se termine</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>The outlets' field {field} is too long for a Shapefile, and was left out.</source>
      <translation>Le champ {field} des exutoires est trop long pour un Shapefile, et a été omis.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Distance that the outlet was moved</source>
      <translation>Distance de déplacement de l'exutoire</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Known drainage area</source>
      <translation>Aire drainée connue</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/basin_layers.py" />
      <source>Drainage area if banks were cut</source>
      <translation>Aire drainée si les remblais étaient entaillés</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/gauges.py" />
      <source>Basin</source>
      <translation>Bassin</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/known_areas.py" />
      <source>{count} values of {field} are not plainly numbers of km², so those gauges have no known area: {names}</source>
      <translation>{count} valeurs de {field} ne sont pas clairement des nombres de km², et ces stations n'ont donc pas d'aire connue : {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/known_areas.py" />
      <source>The known areas were taken as km², but the heading {field} suggests another unit. If so, convert them first: a square mile is 2.59 km², and a hectare 0.01 km².</source>
      <translation>Les aires connues ont été supposées en km², mais l'en-tête {field} suggère une autre unité. Si c'est le cas, convertissez-les d'abord : un mille carré vaut 2.59 km², et un hectare 0.01 km².</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/known_areas.py" />
      <source>{field} gives no gauge on the DEM a known area.</source>
      <translation>{field} ne donne d'aire connue à aucune station située sur le MNT.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Or one point on the map</source>
      <translation>Ou un point sur la carte</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Gauges or other pour points, lines or polygons, in any CRS; or a table with columns of coordinates. One that cannot be placed is skipped.</source>
      <translation>Des stations hydrométriques ou d'autres exutoires, en points, lignes ou polygones, dans tout SCR ; ou une table avec des colonnes de coordonnées. Un exutoire impossible à placer est ignoré.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Names each basin. Left empty, a field called name, a table's column of station names or numbers, or else the feature id.</source>
      <translation>Nomme chaque bassin. Si vide, un champ appelé name, la colonne des noms ou numéros de station d'une table, ou sinon l'identifiant de l'entité.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Known area field (km²)</source>
      <translation>Champ de l'aire connue (km²)</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Each gauge's published drainage area, which helps to snap it to the right stream.</source>
      <translation>L'aire drainée publiée de chaque station, qui aide à l'accrocher au bon cours d'eau.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>X or longitude field</source>
      <translation>Champ X ou de longitude</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>In degrees, or in the DEM's CRS. Left empty, it is found by its heading.</source>
      <translation>En degrés, ou dans le SCR du MNT. Si vide, il est repéré par son en-tête.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Y or latitude field</source>
      <translation>Champ Y ou de latitude</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/outlet_parameters.py" />
      <source>Click on or near the river.</source>
      <translation>Cliquez sur la rivière ou à côté.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Id of the stem, which runs from a confluence up to a source</source>
      <translation>Id de la branche, qui remonte d'une confluence à une source</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Distance from the lowest outlet</source>
      <translation>Distance depuis l'exutoire le plus bas</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Elevation of the DEM</source>
      <translation>Altitude du MNT</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Smoothed elevation</source>
      <translation>Altitude lissée</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>χ from the lowest outlet</source>
      <translation>χ depuis l'exutoire le plus bas</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Drop</source>
      <translation>Dénivelée</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Slope</source>
      <translation>Pente</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/profile_layers.py" />
      <source>Normalised steepness, ksn</source>
      <translation>Indice de pente normalisé, ksn</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>How far an outlet may move, in metres. Left empty, ten cells or 100 m, whichever is more; with a known area, its square root if that is more, up to 5 km. At 0, outlets stay where they are.</source>
      <translation>Le déplacement permis à un exutoire, en mètres. Si vide, le plus grand de dix cellules et de 100 m ; avec une aire connue, sa racine carrée si elle est plus grande, jusqu'à 5 km. À 0, les exutoires restent en place.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Split into this many sub-basins</source>
      <translation>Découper en ce nombre de sous-bassins</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>About that many, of like area, cut at confluences whatever the channel threshold. They cover the basin exactly. Nested basins share the number.</source>
      <translation>À peu près ce nombre, d'aires voisines, coupés aux confluences quel que soit le seuil des chenaux. Ils couvrent exactement le bassin. Les bassins emboîtés se partagent le nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Add sub-basins of this order</source>
      <translation>Ajouter les sous-bassins de cet ordre</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>One for each stream of that Strahler order: above the outlets, or else anywhere.</source>
      <translation>Un pour chaque cours d'eau de cet ordre de Strahler : en amont des exutoires, ou sinon partout.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Make basins that do not overlap</source>
      <translation>Créer des bassins sans chevauchement</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Takes each basin out of those downstream, so that none overlap.</source>
      <translation>Retire chaque bassin de ceux de l'aval, pour qu'aucun ne se chevauche.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Length of a reach for ksn</source>
      <translation>Longueur d'un tronçon pour ksn</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The least length of stream, in metres, over which slope and ksn are mapped. A longer one gives a smoother map, and one of a few cells too steep a map. A basin's mean does not depend on it. Left empty, 16 cells.</source>
      <translation>La plus petite longueur de cours d'eau, en mètres, sur laquelle la pente et ksn sont cartographiés. Plus longue, elle donne une carte plus lisse ; de quelques cellules, une carte trop raide. La moyenne d'un bassin n'en dépend pas. Laissée vide, 16 cellules.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Interpolates across nodata inside the DEM, and across thin gaps that reach its edge. They would otherwise swallow rivers.</source>
      <translation>Interpole à travers les NoData intérieurs au MNT et les minces interstices qui atteignent son bord. Les rivières s'y perdraient sinon.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>In square metres. Smaller level water and closed depressions are never lakes. Left empty, 30 cells.</source>
      <translation>En mètres carrés. Les eaux planes et les dépressions fermées plus petites ne sont jamais des lacs. Si vide, 30 cellules.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Polygons with their name, every measure and their priority.</source>
      <translation>Des polygones avec leur nom, toutes les mesures et leur priorité.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Snapped outlets</source>
      <translation>Exutoires accrochés</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Where each outlet was snapped to, how far it moved, and whether that is in doubt.</source>
      <translation>Où chaque exutoire a été accroché, de combien il a été déplacé, et si l'accrochage est douteux.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>A row for each basin, with every measure; then any that were split by number.</source>
      <translation>Une ligne par bassin, avec toutes les mesures ; puis ceux qui ont été découpés par nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Their number, length and mean drainage area, for each basin.</source>
      <translation>Leur nombre, leur longueur et leur aire drainée moyenne, pour chaque bassin.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>River profiles</source>
      <translation>Profils des rivières</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>A point for each cell of the streams, with its distance from the outlet, elevation, drainage area, χ and ksn. It loads as a ksn map.</source>
      <translation>Un point par cellule des cours d'eau, avec sa distance à l'exutoire, son altitude, son aire drainée, χ et ksn. Il se charge en carte de ksn.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Longest flow paths</source>
      <translation>Plus longs chemins d'écoulement</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>A line for each basin, from the divide to the outlet, with its length and slope.</source>
      <translation>Une ligne par bassin, de la ligne de partage des eaux à l'exutoire, avec sa longueur et sa pente.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The lakes in the basins: level water and closed depressions, but no river or gorge.</source>
      <translation>Les lacs des bassins : eaux planes et dépressions fermées, hors rivières et gorges.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Area of the largest basin</source>
      <translation>Aire du plus grand bassin</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Number of outlets to be checked</source>
      <translation>Nombre d'exutoires à vérifier</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Measure watersheds</source>
      <translation>Mesurer des bassins versants</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>watershed, basin, catchment, delineate, gauge, outlet, pour point, morphometry, hypsometry, drainage density, drainage area, D8, flow direction, snap, moved outlets, sub-basin, sub-watershed, prioritisation, compound rank, long profile, longest flow path, chi, ksn, steepness, concavity, knickpoint</source>
      <translation>bassin versant, bassin, délimiter, station, exutoire, morphométrie, hypsométrie, densité de drainage, aire drainée, D8, direction d'écoulement, accrocher, exutoires déplacés, sous-bassin, priorisation, rang composé, profil en long, plus long chemin d'écoulement, chi, ksn, pente, concavité, rupture de pente</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Water leaves at the polygons' outline, so a river that runs along it leaks away. Buffer them by three cells, or close the outline. Holes in them count as voids.</source>
      <translation>L'eau sort par le contour des polygones : une rivière qui le longe s'en échappe. Élargissez-les de trois cellules, ou fermez le contour. Leurs trous comptent comme des lacunes.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>None</source>
      <translation>Aucune</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The θ of χ and of the normalised steepness ksn. Values of ksn can be compared only at the same one, and 0.45 is the custom. It may be from 0 to 1.5.</source>
      <translation>Le θ de χ et de l'indice de pente normalisé ksn. Les valeurs de ksn ne se comparent qu'au même θ, et 0,45 est l'usage. Il peut aller de 0 à 1,5.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Delineates the drainage basin above each gauge or clicked point, and measures its shape, relief, streams and river profiles.</source>
      <translation>Délimite le bassin versant en amont de chaque station ou point cliqué, et mesure sa forme, son relief, ses cours d'eau et leurs profils.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The DEM needs no filling, and flow is routed by D8. Each outlet (pour point) is snapped to the nearest channel, or to the one that best fits its known area. A polygon gives all that drains to it, and a line all that crosses it. Basins may overlap: an upstream gauge's lies within a downstream gauge's. With no outlet, the DEM's largest basin is measured.</source>
      <translation>Le MNT n'a pas besoin d'être comblé, et l'écoulement est calculé en D8. Chaque exutoire est accroché au chenal le plus proche, ou à celui qui correspond le mieux à son aire connue. Un polygone donne tout ce qui s'écoule vers lui, et une ligne tout ce qui la traverse. Les bassins peuvent se chevaucher : celui d'une station amont est inclus dans celui d'une station aval. Sans exutoire, le plus grand bassin du MNT est mesuré.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>For a study of sub-basins, give their number. Each is measured, and they are put in the conventional order of priority.</source>
      <translation>Pour une étude de sous-bassins, donnez leur nombre. Chacun est mesuré, et ils sont rangés dans l'ordre de priorité conventionnel.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>The table, the river profiles and the flow paths are made only if you ask.</source>
      <translation>Le tableau, les profils des rivières et les chemins d'écoulement ne sont produits que sur demande.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Closed depressions are filled. Where a road or trees dam a river, set a longest breach, or give culverts or mapped rivers. Where water ends, give a sink.</source>
      <translation>Les dépressions fermées sont comblées. Là où une route ou des arbres barrent une rivière, fixez une longueur maximale de brèche, ou donnez des buses ou des rivières cartographiées. Là où l'eau finit sa course, donnez un puits.</translation>
    </message>
    <message>
      <location filename="../algorithms/watersheds/watershed.py" />
      <source>Stream counts and densities depend on the channel threshold. Choose one that matches mapped streams, and quote it. The report defines every measure.</source>
      <translation>Le nombre et la densité des cours d'eau dépendent du seuil de chenal. Choisissez un seuil qui reproduit les cours d'eau cartographiés, et citez-le. Le rapport définit chaque mesure.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>Terrain explorer</source>
      <translation>Explorateur de terrain</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>By the variogram of this surface, over lags from one cell to half its side.</source>
      <translation>Par le variogramme de cette surface, sur des distances d'une cellule à la moitié de son côté.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>Make this surface…</source>
      <translation>Créer cette surface…</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>Working…</source>
      <translation>Calcul en cours…</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>Measured fractal dimension: D = {dimension:.2f}</source>
      <translation>Dimension fractale mesurée : D = {dimension:.2f}</translation>
    </message>
    <message>
      <location filename="../ui/desktop/explorer.py" />
      <source>{count} lakes cover {percent:.1f}% of it.</source>
      <translation>{count} lacs en couvrent {percent:.1f} %.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/manual.py" />
      <source>Back</source>
      <translation>Précédent</translation>
    </message>
    <message>
      <location filename="../ui/desktop/manual.py" />
      <source>Contents</source>
      <translation>Sommaire</translation>
    </message>
    <message>
      <location filename="../ui/desktop/manual.py" />
      <source>Manual</source>
      <translation>Manuel (en anglais)</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Load the sample DEM</source>
      <translation>Charger le MNT d'exemple</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Edit a copy of a model</source>
      <translation>Modifier une copie d'un modèle</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Compile in the background after an upgrade</source>
      <translation>Compiler en arrière-plan après une mise à jour</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>In this QGIS, open “{title}” from the Processing Toolbox.</source>
      <translation>Dans ce QGIS, ouvrez « {title} » depuis la boîte à outils de traitements.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>In this QGIS, copy {file} and open the copy in the Model Designer.</source>
      <translation>Dans ce QGIS, copiez {file} et ouvrez la copie dans le modeleur.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Jacksboro fault (USGS)</source>
      <translation>Faille de Jacksboro (USGS)</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Tutorial</source>
      <translation>Tutoriel (en anglais)</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Which tool, and which dimension?</source>
      <translation>Quel outil, et quelle dimension ? (en anglais)</translation>
    </message>
    <message>
      <location filename="../ui/desktop/menu.py" />
      <source>Install missing packages</source>
      <translation>Installer les paquets manquants</translation>
    </message>
    <message>
      <location filename="../ui/desktop/previews.py" />
      <source>Add a DEM to the project, or load the sample DEM from the menu.</source>
      <translation>Ajoutez un MNT au projet, ou chargez le MNT d'exemple depuis le menu.</translation>
    </message>
    <message>
      <location filename="../ui/desktop/report_offer.py" />
      <source>Open the report</source>
      <translation>Ouvrir le rapport</translation>
    </message>
    <message>
      <location filename="../ui/library/pages.py" />
      <source>By zone</source>
      <translation>Par zone</translation>
    </message>
    <message>
      <location filename="../ui/library/pages.py" />
      <source>Each zone by itself</source>
      <translation>Chaque zone séparément</translation>
    </message>
    <message>
      <location filename="../ui/library/pages.py" />
      <source>Outlet {number}</source>
      <translation>Exutoire {number}</translation>
    </message>
    <message>
      <location filename="../ui/packages/check.py" />
      <source>compiled code failed, or was stopped by the system, in a trial: {log}</source>
      <translation>le code compilé a échoué, ou a été arrêté par le système, lors d'un essai : {log}</translation>
    </message>
    <message>
      <location filename="../ui/packages/check.py" />
      <source>it crashed the process that tried it: {log}</source>
      <translation>il a fait planter le processus qui l'essayait : {log}</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>Fractal Terrain needs: {names}.

Install downloads them from the Python Package Index into {folder}. QGIS's own packages are not changed. To undo it, delete that folder.</source>
      <translation>Fractal Terrain a besoin de : {names}.

Installer les télécharge depuis le Python Package Index dans {folder}. Les paquets de QGIS ne sont pas modifiés. Pour annuler l'installation, supprimez ce dossier.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>Install</source>
      <translation>Installer</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>Try inside QGIS</source>
      <translation>Essayer dans QGIS</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>The trial inside QGIS failed. The log below says why.</source>
      <translation>L'essai dans QGIS a échoué. Le journal ci-dessous en donne la raison.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>These packages do not work, and could not be installed: {names}.</source>
      <translation>Ces paquets ne fonctionnent pas et n'ont pas pu être installés : {names}.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>QGIS closed during the last trial inside it, and would probably do so again.</source>
      <translation>QGIS s'est fermé lors du dernier essai dans QGIS, et se fermerait sans doute de nouveau.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>QGIS itself may be allowed to load it. Try inside QGIS finds out, but macOS may then close QGIS without warning. Save your work first.</source>
      <translation>QGIS lui-même a peut-être le droit de le charger. « Essayer dans QGIS » permet de le savoir, mais macOS peut alors fermer QGIS sans prévenir. Enregistrez d'abord votre travail.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>The log below says why.</source>
      <translation>Le journal ci-dessous en donne la raison.</translation>
    </message>
    <message>
      <location filename="../ui/packages/installer.py" />
      <source>Every package that Fractal Terrain needs is installed.</source>
      <translation>Tous les paquets nécessaires à Fractal Terrain sont installés.</translation>
    </message>
    <message>
      <location filename="../ui/packages/pip_failure.py" />
      <source>QGIS's Python has no pip.</source>
      <translation>Le Python de QGIS n'a pas pip.</translation>
    </message>
    <message>
      <location filename="../ui/packages/pip_failure.py" />
      <source>pip cannot use a SOCKS proxy here. Choose an HTTP proxy in QGIS's options.</source>
      <translation>pip ne peut pas utiliser de proxy SOCKS ici. Choisissez un proxy HTTP dans les options de QGIS.</translation>
    </message>
    <message>
      <location filename="../ui/packages/pip_failure.py" />
      <source>No release fits this QGIS's Python, NumPy and SciPy, so pip cannot succeed.</source>
      <translation>Aucune version ne convient au Python, au NumPy et au SciPy de ce QGIS : pip ne peut donc pas réussir.</translation>
    </message>
    <message>
      <location filename="../ui/packages/pip_failure.py" />
      <source>The package index could not be reached, or refused the request ({cause}). Check the network, the firewall, and the proxy under Settings ▸ Options ▸ Network.</source>
      <translation>L'index des paquets est injoignable, ou a refusé la requête ({cause}). Vérifiez le réseau, le pare-feu, et le proxy dans Préférences ▸ Options ▸ Réseau.</translation>
    </message>
    <message>
      <location filename="../ui/packages/pip_failure.py" />
      <source>The package index lists no release of {name} at all. A firewall, a sign-in page or a mirror may be answering in its place.</source>
      <translation>L'index des paquets ne liste aucune version de {name}. Un pare-feu, une page de connexion ou un miroir répond peut-être à sa place.</translation>
    </message>
    <message>
      <location filename="../ui/packages/precompile.py" />
      <source>Compiling ahead failed, so each tool will compile when it is first run:</source>
      <translation>La compilation anticipée a échoué : chaque outil sera donc compilé à sa première exécution :</translation>
    </message>
    <message>
      <location filename="../ui/packages/precompile.py" />
      <source>Fractal Terrain: compiling, to make first runs fast</source>
      <translation>Fractal Terrain : compilation, pour accélérer les premières exécutions</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>This needs the Python package {name}, which could not be loaded ({cause}).</source>
      <translation>Cette opération nécessite le paquet Python {name}, qui n'a pas pu être chargé ({cause}).</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>In QGIS, choose Raster ▸ Fractal Terrain ▸ Install missing packages.</source>
      <translation>Dans QGIS, choisissez Raster ▸ Fractal Terrain ▸ Installer les paquets manquants.</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>Or choose Raster ▸ Fractal Terrain ▸ Install missing packages, and there Try inside QGIS.</source>
      <translation>Ou choisissez Raster ▸ Fractal Terrain ▸ Installer les paquets manquants, puis « Essayer dans QGIS ».</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>Install the cluster's version, as the manual's page on scripting shows.</source>
      <translation>Installez la version du cluster, comme l'indique la page du manuel sur les scripts.</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>Failing that, install a newer QGIS, or one that comes with them all: {command}</source>
      <translation>À défaut, installez un QGIS plus récent, ou un QGIS qui les fournit tous : {command}</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>macOS does not let this QGIS's Python load {names}, because QGIS's makers did not sign it. Installing it again will not help. Use conda-forge's QGIS, which comes with every package: {command}</source>
      <translation>macOS ne laisse pas le Python de ce QGIS charger {names}, faute de signature par les auteurs de QGIS. Une réinstallation n'y changera rien. Utilisez le QGIS de conda-forge, qui fournit tous les paquets : {command}</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>On Debian or Ubuntu, run: sudo apt install {debian}</source>
      <translation>Sous Debian ou Ubuntu, exécutez : sudo apt install {debian}</translation>
    </message>
    <message>
      <location filename="../ui/packages/requirements.py" />
      <source>There is too little memory to load {name}. Raise ulimit -v.</source>
      <translation>Il y a trop peu de mémoire pour charger {name}. Augmentez ulimit -v.</translation>
    </message>
    <message>
      <location filename="../ui/packages/trial_inside.py" />
      <source>A compiled kernel gave a wrong answer.</source>
      <translation>Un noyau de calcul compilé a donné un résultat faux.</translation>
    </message>
    <message>
      <location filename="../ui/packages/warning.py" />
      <source>Some packages are missing or do not work: {names}.</source>
      <translation>Des paquets manquent ou ne fonctionnent pas : {names}.</translation>
    </message>
    <message>
      <location filename="../ui/packages/warning.py" />
      <source>What to do</source>
      <translation>Que faire</translation>
    </message>
    <message>
      <location filename="../ui/packages/warning.py" />
      <source>macOS does not let this QGIS's Python load {names}.</source>
      <translation>macOS ne laisse pas le Python de ce QGIS charger {names}.</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Elongation {low:g} – {high:g}</source>
      <translation>Allongement {low:g} – {high:g}</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>East–west grain</source>
      <translation>Grain est–ouest</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>East–west ranges, longer when larger</source>
      <translation>Chaînes est–ouest, plus allongées si plus grandes</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Sheared</source>
      <translation>Cisaillée</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Spiral</source>
      <translation>En spirale</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Nodata marker</source>
      <translation>Marqueur sans données</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Collar</source>
      <translation>Bordure</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Sea</source>
      <translation>Mer</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Level patch</source>
      <translation>Zone plane</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Spike</source>
      <translation>Pic</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Void</source>
      <translation>Lacune</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Doubtful, but kept</source>
      <translation>Douteuse, mais conservée</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Depressions far outweigh hills</source>
      <translation>Les dépressions l'emportent nettement sur les collines</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Depressions outweigh hills</source>
      <translation>Les dépressions l'emportent sur les collines</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Depressions and hills alike</source>
      <translation>Dépressions et collines semblables</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Hills outweigh depressions</source>
      <translation>Les collines l'emportent sur les dépressions</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Hills far outweigh depressions</source>
      <translation>Les collines l'emportent nettement sur les dépressions</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Place {low} in priority</source>
      <translation>Place {low} en priorité</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Places {low} to {high} in priority</source>
      <translation>Places {low} à {high} en priorité</translation>
    </message>
    <message>
      <location filename="../ui/presets.py" />
      <source>Elongation over {low:g}</source>
      <translation>Allongement supérieur à {low:g}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_curves.py" />
      <source>Long grey curves are drawn and saved at {count} evenly spaced points.</source>
      <translation>Les longues courbes grises sont tracées et enregistrées en {count} points régulièrement espacés.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_curves.py" />
      <source>Each of {count} basins</source>
      <translation>Chacun des {count} bassins</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_curves.py" />
      <source>Their middle 80%</source>
      <translation>Leurs 80 % centraux</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_curves.py" />
      <source>Their median</source>
      <translation>Leur médiane</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>The colours give the basins' places in the order of priority.</source>
      <translation>Les couleurs donnent les places des bassins dans l'ordre de priorité.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>The streams by their normalised steepness, ksn.</source>
      <translation>Les cours d'eau selon leur indice de pente normalisé, ksn.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>The basins with their outlets, streams and lakes. A coloured basin's longest flow path is dashed.</source>
      <translation>Les bassins avec leurs exutoires, cours d'eau et lacs. Le plus long cheminement d'un bassin coloré est en tirets.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>The {shown} largest of the {count} basins are outlined.</source>
      <translation>Le contour des {shown} plus grands des {count} bassins est tracé.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>The {shown} largest of the {count} links are drawn.</source>
      <translation>Les {shown} plus grands des {count} tronçons sont tracés.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>Banks that put a basin in doubt</source>
      <translation>Remblais qui rendent un bassin incertain</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_maps.py" />
      <source>Where there is room, each has its name: 3 stands for Sub-basin 3.</source>
      <translation>Là où il y a la place, chacun porte son nom : 3 désigne le sous-bassin 3.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The outline with its steps smoothed, to within one cell</source>
      <translation>Le contour aux marches lissées, à une cellule près</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>From the outlet straight to the farthest point of the outline</source>
      <translation>De l'exutoire, en ligne droite, au point le plus éloigné du contour</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>From the divide to the outlet, cell by cell</source>
      <translation>De la ligne de partage à l'exutoire, cellule par cellule</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Its length over the distance between its ends</source>
      <translation>Sa longueur sur la distance entre ses extrémités</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Sources are 1, and two streams of one order make the next</source>
      <translation>Les sources valent 1, et deux cours d'eau d'un même ordre font le suivant</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Along the flow, with the ways across lakes</source>
      <translation>Le long de l'écoulement, traversées de lacs comprises</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The part of the total stream length that is across lakes</source>
      <translation>La part de la longueur totale des cours d'eau qui traverse des lacs</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The slope of log main stream length on log drainage area, over the sub-basins</source>
      <translation>La pente du log de la longueur du cours d'eau principal en fonction du log de l'aire drainée, sur les sous-bassins</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The θ with which the streams' elevations lie most nearly on one line in χ</source>
      <translation>Le θ avec lequel les altitudes des cours d'eau s'alignent le mieux en χ</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The slope of elevation on χ at the reference concavity, as a mean along the streams</source>
      <translation>La pente de l'altitude en fonction de χ à la concavité de référence, en moyenne le long des cours d'eau</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The change of θ that would double the variance about that line</source>
      <translation>La variation de θ qui doublerait la variance autour de cette droite</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The share of the area in level water or large closed depressions, other than rivers and gorges</source>
      <translation>La part de l'aire en eau plane ou en grandes dépressions fermées, hors rivières et gorges</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>From the variogram of elevation, at lags of 2 to 16 cells: 2 is smooth, and 3 is jagged</source>
      <translation>D'après le variogramme des altitudes, à des distances de 2 à 16 cellules : 2 est lisse, et 3 très rugueux</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Of all that drains to the outlet, through large, deep ones that may never spill</source>
      <translation>Sur tout ce qui s'écoule vers l'exutoire, la part qui traverse de grandes dépressions profondes qui pourraient ne jamais déborder</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The share of the outline at the DEM's edge or at nodata</source>
      <translation>La part du contour au bord du MNT ou contre des cellules sans donnée</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Shape</source>
      <translation>Forme</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Relief</source>
      <translation>Relief</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Longest flow path</source>
      <translation>Plus long cheminement</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Other measures</source>
      <translation>Autres mesures</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Of the basin's cells, before any filling</source>
      <translation>Des cellules du bassin, avant tout comblement</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>From each cell's four neighbours</source>
      <translation>D'après les quatre voisines de chaque cellule</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Its fall over its length</source>
      <translation>Sa dénivelée sur sa longueur</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Its slope between 10% and 85% of the way up from the outlet</source>
      <translation>Sa pente entre 10 % et 85 % de sa longueur depuis l'exutoire</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The total area of the basin's cells</source>
      <translation>L'aire totale des cellules du bassin</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Basin length</source>
      <translation>Longueur du bassin</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Form factor</source>
      <translation>Facteur de forme</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Elongation ratio</source>
      <translation>Rapport d'allongement</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Gravelius's compactness</source>
      <translation>Compacité de Gravelius</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Minimum elevation</source>
      <translation>Altitude minimale</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Mean elevation</source>
      <translation>Altitude moyenne</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Maximum elevation</source>
      <translation>Altitude maximale</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Relief ratio</source>
      <translation>Rapport de relief</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Ruggedness number</source>
      <translation>Indice de rugosité</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Melton's ruggedness</source>
      <translation>Indice de Melton</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Mean gradient</source>
      <translation>Pente moyenne</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Mean slope angle</source>
      <translation>Angle de pente moyen</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Hypsometric integral</source>
      <translation>Intégrale hypsométrique</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Length of the longest flow path</source>
      <translation>Longueur du plus long cheminement</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Slope of the longest flow path</source>
      <translation>Pente du plus long cheminement</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>10–85 slope</source>
      <translation>Pente 10–85</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Sinuosity</source>
      <translation>Sinuosité</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Of all orders</source>
      <translation>De tous ordres</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Stream length across lakes</source>
      <translation>Longueur des cours d'eau à travers les lacs</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Drainage texture</source>
      <translation>Texture de drainage</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Length of overland flow</source>
      <translation>Longueur du ruissellement</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Constant of channel maintenance</source>
      <translation>Constante d'entretien des chenaux</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Concavity</source>
      <translation>Concavité</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Margin of the concavity</source>
      <translation>Marge de la concavité</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Mean normalised steepness</source>
      <translation>Indice de pente normalisé moyen</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Share of the area in lakes</source>
      <translation>Part de l'aire occupée par les lacs</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Fractal dimension of the surface</source>
      <translation>Dimension fractale de la surface</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Fractal dimension of the network</source>
      <translation>Dimension fractale du réseau</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Share of the outline cut by the edge</source>
      <translation>Part du contour coupée par le bord</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Share that drains through closed depressions</source>
      <translation>Part drainée à travers des dépressions fermées</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Share of the area in bridged voids</source>
      <translation>Part de l'aire en lacunes comblées</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>Nodata inside the DEM, across which elevations were interpolated</source>
      <translation>Les NoData intérieurs au MNT, où les altitudes ont été interpolées</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_measures.py" />
      <source>The mean of {ratio}</source>
      <translation>La moyenne de {ratio}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{count} basins ({names}) have a note like this one. {name}: {note}</source>
      <translation>{count} bassins ({names}) ont une remarque comme celle-ci. {name} : {note}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{name} (remainder)</source>
      <translation>{name} (reste)</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>There are {count} more warnings, in the note field of the basins.</source>
      <translation>Il y a {count} autres avertissements, dans le champ note des bassins.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{count} of the basins have no streams, and so no priority. Lower the threshold.</source>
      <translation>{count} des bassins n'ont pas de cours d'eau, donc pas de priorité. Abaissez le seuil.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>Level water and closed depressions of at least {area} count as lakes, unless they have the shape of a river or a gorge. Streams run on across them.</source>
      <translation>Les eaux planes et les dépressions fermées d'au moins {area} comptent comme des lacs, sauf si elles ont la forme d'une rivière ou d'une gorge. Les cours d'eau se poursuivent à travers elles.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>Nested basins share the number of sub-basins. The outermost is split, with a cut at each outlet within it.</source>
      <translation>Les bassins emboîtés se partagent le nombre de sous-bassins. Le plus extérieur est découpé, avec une coupe à chaque exutoire qu'il contient.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>These are separate pieces: each basin lacks those upstream of it.</source>
      <translation>Ce sont des morceaux séparés : chaque bassin est privé de ceux de l'amont.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{count} outlets have no basin ({names}). For each: {note}</source>
      <translation>{count} exutoires n'ont pas de bassin ({names}). Pour chacun : {note}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{name} has no basin. {reason}</source>
      <translation>{name} n'a pas de bassin. {reason}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>The largest basin</source>
      <translation>Le plus grand bassin</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>Sub-basin {number}</source>
      <translation>Sous-bassin {number}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_notes.py" />
      <source>{name} (whole)</source>
      <translation>{name} (entier)</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>The order of priority is a convention of morphometry, and no measure of erosion.</source>
      <translation>L'ordre de priorité est une convention de la morphométrie, et non une mesure de l'érosion.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>The basins are ranked by each of nine measures: by five of their streams from the largest value, and by four of their shape from the smallest. The compound rank is the mean of the nine, and the lowest comes first. It takes no account of slope, soil, cover or rain.</source>
      <translation>Les bassins sont classés selon chacune de neuf mesures : cinq de leurs cours d'eau, à partir de la plus grande valeur, et quatre de leur forme, à partir de la plus petite. Le rang composé est la moyenne des neuf, et le plus bas vient en premier. Il ne tient compte ni de la pente, ni du sol, ni du couvert, ni de la pluie.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>With one measure left out, a basin moves by {mean} places on average, and by {most} at most.</source>
      <translation>Si une mesure est omise, un bassin se déplace de {mean} places en moyenne, et de {most} au plus.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>The nine are not independent. The length of overland flow ranks in just the reverse order of drainage density, and compactness in that of circularity, so each pair cancels out. The form factor and the elongation ratio rank alike, so they count twice.</source>
      <translation>Les neuf ne sont pas indépendantes. La longueur du ruissellement classe à l'inverse exact de la densité de drainage, et la compacité à l'inverse de la circularité : chaque paire s'annule. Le facteur de forme et le rapport d'allongement classent de même, et comptent donc deux fois.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Each basin's place, and the range of its places if any one measure is left out.</source>
      <translation>La place de chaque bassin, et l'étendue de ses places si l'une des mesures est omise.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Priority</source>
      <translation>Priorité</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Another channel threshold, or other cuts, can change the order entirely, and far more than leaving out one measure does. Try a few before you rely on it.</source>
      <translation>Un autre seuil des chenaux, ou d'autres coupes, peuvent changer l'ordre du tout au tout, et bien plus que l'omission d'une mesure. Essayez-en quelques-uns avant de vous y fier.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>The largest of these basins is {ratio} times the smallest. Several of the measures change with size alone, so the order partly reflects it.</source>
      <translation>Le plus grand de ces bassins fait {ratio} fois le plus petit. Plusieurs des mesures varient avec la seule taille, que l'ordre reflète donc en partie.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>{ranked} of the {count} basins are ranked. One that holds others, or has no streams, is not.</source>
      <translation>{ranked} des {count} bassins sont classés. Un bassin qui en contient d'autres, ou sans cours d'eau, ne l'est pas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Place</source>
      <translation>Place</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Compound rank</source>
      <translation>Rang composé</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Tied basins share the mean of their ranks. One that lacks RB is last by it.</source>
      <translation>Les bassins à égalité partagent la moyenne de leurs rangs. Celui qui n'a pas de RB est dernier pour cette mesure.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>{mark} marks a piece that a river runs through, whose shape and RB depend on where it was cut.</source>
      <translation>{mark} marque une partie traversée par une rivière, dont la forme et le RB dépendent de l'endroit de la coupe.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>How much the order depends on one measure</source>
      <translation>À quel point l'ordre dépend d'une seule mesure</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Measure left out</source>
      <translation>Mesure omise</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Basins that move</source>
      <translation>Bassins déplacés</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Mean move, in places</source>
      <translation>Déplacement moyen, en places</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Greatest move</source>
      <translation>Plus grand déplacement</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>First place</source>
      <translation>Première place</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Place if one measure is left out</source>
      <translation>Place si une mesure est omise</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Range</source>
      <translation>Étendue</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_priority.py" />
      <source>Place by all nine measures</source>
      <translation>Place selon les neuf mesures</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>In a piece that a river runs through, streams keep their orders in the whole network. Each stream that has some length in the piece is counted, and only that length is measured. So the pieces' lengths add up to the whole basin's, but a river is counted in every piece that it crosses.</source>
      <translation>Dans une partie traversée par une rivière, les cours d'eau gardent leur ordre dans le réseau entier. Chaque cours d'eau qui a une longueur dans la partie est compté, et seule cette longueur est mesurée. Les longueurs des parties s'additionnent donc en celle du bassin entier, mais une rivière est comptée dans chaque partie qu'elle traverse.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>{measure} is outside its possible range of {low:g} to {high:g} in {count} of {total} basins. The report marks such a value {mark}, and the note field names it. {cause}</source>
      <translation>{measure} sort de son domaine possible, de {low:g} à {high:g}, dans {count} bassins sur {total}. Le rapport marque une telle valeur {mark}, et le champ note la nomme. {cause}</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>{mark} marks such a piece, and its measures that have their usual meaning only for a whole basin. They describe the piece's own ground, or are left empty.</source>
      <translation>{mark} marque une telle partie, et celles de ses mesures qui n'ont leur sens habituel que pour un bassin entier. Elles décrivent le terrain de la partie seule, ou restent vides.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>Each measure is defined at the end of this report.</source>
      <translation>Chaque mesure est définie à la fin de ce rapport.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>These are the first {shown} of {count} basins.</source>
      <translation>Voici les {shown} premiers bassins sur {count}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>Save the table, with every basin</source>
      <translation>Enregistrer le tableau, avec tous les bassins</translation>
    </message>
    <message>
      <location filename="../ui/reports/basin_tables.py" />
      <source>Unit</source>
      <translation>Unité</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>This shape is close to a filled area.</source>
      <translation>Cette forme est proche d'une surface pleine.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>(a) The counts and their fit; open points were not fitted. (b) The slope between neighbouring sizes, which is level where one D holds.</source>
      <translation>(a) Les comptages et leur ajustement ; les points creux en sont exclus. (b) La pente entre tailles voisines, constante là où une seule D s'applique.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>A D that falls as the threshold rises is a sign of multifractality. Small sets read low on any surface, so compare with simulated surfaces before concluding that.</source>
      <translation>Une valeur de D qui baisse quand le seuil monte est un signe de multifractalité. Les petits ensembles donnent des valeurs trop faibles sur toute surface : comparez avec des surfaces simulées avant de conclure.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>This shape is sparser than a line, like scattered points.</source>
      <translation>Cette forme est plus clairsemée qu'une ligne, comme des points épars.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>This shape is close to a smooth line.</source>
      <translation>Cette forme est proche d'une ligne lisse.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>This shape is more intricate than a smooth line, but does not fill an area.</source>
      <translation>Cette forme est plus complexe qu'une ligne lisse, mais ne remplit pas une surface.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>contour at {level}</source>
      <translation>courbe de niveau à {level}</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>at or above {level}</source>
      <translation>à {level} ou au-dessus</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>The number of square boxes needed to cover a shape falls with their size, to the power −D. The uncorrected D is from the slope of log count on log size alone, as in most papers. It reads low, because large boxes overhang the shape's edge.</source>
      <translation>Le nombre de boîtes carrées nécessaires pour couvrir une forme décroît comme leur taille à la puissance −D. La dimension D non corrigée vient de la seule pente du log du nombre en fonction du log de la taille, comme dans la plupart des articles. Elle est trop basse, car les grandes boîtes débordent du bord de la forme.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>No dimension could be fitted.</source>
      <translation>Aucune dimension n'a pu être ajustée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>By threshold</source>
      <translation>Par seuil</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>By feature</source>
      <translation>Par entité</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Boxes</source>
      <translation>Boîtes</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Local slope</source>
      <translation>Pente locale</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Box sizes</source>
      <translation>Tailles de boîte</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Its fractal dimension is D = {dimension} for boxes of {sizes}, where a smooth line has 1 and a filled area 2. With no allowance for the shape's edge, the uncorrected D is {plain}.</source>
      <translation>Sa dimension fractale est D = {dimension} pour des boîtes de {sizes}, contre 1 pour une ligne lisse et 2 pour une surface pleine. Sans tenir compte du bord de la forme, la dimension D non corrigée vaut {plain}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Box size ({unit})</source>
      <translation>Taille de boîte ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Uncorrected</source>
      <translation>Non corrigée</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>At or above</source>
      <translation>Au seuil ou au-dessus</translation>
    </message>
    <message>
      <location filename="../ui/reports/boxes.py" />
      <source>Contour</source>
      <translation>Courbe de niveau</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Elevations and slopes are measured on the DEM as it was given.</source>
      <translation>Les altitudes et les pentes sont mesurées sur le MNT tel qu'il a été fourni.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The DEM as it was given, with each cut by its greatest depth.</source>
      <translation>Le MNT tel qu'il a été fourni, avec chaque entaille selon sa profondeur maximale.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The ground along each, from its upper end. Check that a deep cut crosses a bank or a narrow gorge, and not a ridge between two basins.</source>
      <translation>Le terrain le long de chacune, depuis son extrémité amont. Vérifiez qu'une entaille profonde traverse un remblai ou une gorge étroite, et non une crête entre deux bassins.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Conditioning</source>
      <translation>Conditionnement</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>{count} cuts were made, {length} long in all. The deepest is {depth} deep.</source>
      <translation>{count} entailles ont été faites, d'une longueur totale de {length}. La plus profonde atteint {depth}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The outline was closed, but for the lowest cell of each of its {count} pieces.</source>
      <translation>Le contour a été fermé, sauf à la cellule la plus basse de chacune de ses {count} parties.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Culvert</source>
      <translation>Buse</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Mapped river</source>
      <translation>Rivière cartographiée</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Breach</source>
      <translation>Brèche</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The deepest {shown} of {count} are drawn. The layer of cuts has them all.</source>
      <translation>Les {shown} plus profondes sur {count} sont tracées. La couche des entailles les contient toutes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The deepest cuts</source>
      <translation>Les entailles les plus profondes</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>A breach drains a pit along the way that removes the least ground. A culvert is an even slope along a given line. A mapped river is lowered to the lowest ground upstream. A cut's depth is the most by which any of its cells was lowered.</source>
      <translation>Une brèche draine une cuvette par le chemin qui déblaie le moins de terrain. Une buse est une pente régulière le long d'une ligne donnée. Une rivière cartographiée est abaissée au niveau du terrain le plus bas en amont. La profondeur d'une entaille est le plus fort abaissement d'une de ses cellules.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Closed depressions: {before} before, on {share_before} of the DEM, and {after} after, on {share_after}.</source>
      <translation>Dépressions fermées : {before} avant, sur {share_before} du MNT, et {after} après, sur {share_after}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>One cut was made, {length} long and {depth} deep.</source>
      <translation>Une entaille a été faite, longue de {length} et profonde de {depth}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>No cut was made.</source>
      <translation>Aucune entaille n'a été faite.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Kept sink</source>
      <translation>Puits conservé</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Way out of the outline</source>
      <translation>Sortie du contour</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Total length</source>
      <translation>Longueur totale</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Longest</source>
      <translation>Longueur maximale</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>The outline was closed, but for its lowest cell.</source>
      <translation>Le contour a été fermé, sauf à sa cellule la plus basse.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Cut {low} – {high} m deep</source>
      <translation>Entaille de {low} – {high} m de profondeur</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Median depth</source>
      <translation>Profondeur médiane</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Deepest</source>
      <translation>Profondeur maximale</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Elevation, in the DEM's unit</source>
      <translation>Altitude, dans l'unité du MNT</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Cells kept as sinks: {count}.</source>
      <translation>Cellules conservées comme puits : {count}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>As given</source>
      <translation>Avant entaille</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>As cut</source>
      <translation>Après entaille</translation>
    </message>
    <message>
      <location filename="../ui/reports/conditioning.py" />
      <source>Distance ({unit})</source>
      <translation>Distance ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Streams by (a) invasion percolation and (b) D8 flow routing. Wider lines have a higher Strahler order.</source>
      <translation>Cours d'eau par (a) percolation d'invasion et (b) écoulement D8. Les traits plus larges ont un ordre de Strahler plus élevé.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Invasion percolation grows streams up from the outlets, by default into the lowest ground beside them. D8 flow routing fills closed depressions, and sends water from each cell down to the steepest of its 8 neighbours. Both use the same channel threshold here. Percolation steps to only 4 neighbours, which makes its streams about a quarter longer.</source>
      <translation>La percolation d'invasion fait croître les cours d'eau depuis les exutoires, par défaut vers le terrain voisin le plus bas. L'écoulement D8 comble les dépressions fermées, et envoie l'eau de chaque cellule vers celle de ses 8 voisines qui offre la plus forte pente. Les deux utilisent ici le même seuil de chenal. La percolation n'avance que vers 4 voisines, ce qui allonge ses cours d'eau d'environ un quart.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Percolation</source>
      <translation>Percolation</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>D8 flow routing</source>
      <translation>Écoulement D8</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>The two methods cannot be compared, because D8 flow routing finds no stream here. Lower the channel threshold.</source>
      <translation>Les deux méthodes ne peuvent pas être comparées, car l'écoulement D8 ne trouve ici aucun cours d'eau. Abaissez le seuil de chenal.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Invasion percolation finds mostly the same streams as D8 flow routing.</source>
      <translation>La percolation d'invasion trouve pour l'essentiel les mêmes cours d'eau que l'écoulement D8.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Length of streams</source>
      <translation>Longueur des cours d'eau</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Fractal dimension of the network, d_f</source>
      <translation>Dimension fractale du réseau, d_f</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Intrinsic dimension, d_l</source>
      <translation>Dimension intrinsèque, d_l</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Fractal dimension of a stream, d_min</source>
      <translation>Dimension fractale d'un cours d'eau, d_min</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Stark's prediction</source>
      <translation>Prédiction de Stark</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Invasion percolation finds only partly the same streams as D8 flow routing.</source>
      <translation>La percolation d'invasion ne trouve qu'en partie les mêmes cours d'eau que l'écoulement D8.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Invasion percolation and D8 flow routing find largely different streams.</source>
      <translation>La percolation d'invasion et l'écoulement D8 trouvent des cours d'eau en grande partie différents.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Of percolation's stream cells, {agreement} lie within two cells of a D8 stream, and {coverage} of the D8 stream cells lie as near to one of percolation's.</source>
      <translation>Parmi les cellules de cours d'eau de la percolation, {agreement} sont à deux cellules au plus d'un cours d'eau D8, et {coverage} des cellules de cours d'eau D8 sont aussi proches d'un cours d'eau de la percolation.</translation>
    </message>
    <message>
      <location filename="../ui/reports/delineation.py" />
      <source>Hack's exponent is {ours} by percolation and {theirs} by flow routing. Stark (1991) expected percolation to keep the fractal geometry of streams better than routing does. Where the two methods agree in the table below, that geometry belongs to the terrain and not to the method.</source>
      <translation>L'exposant de Hack vaut {ours} par percolation et {theirs} par calcul de l'écoulement. Stark (1991) s'attendait à ce que la percolation préserve mieux la géométrie fractale des cours d'eau que ce calcul. Là où les deux méthodes concordent dans le tableau ci-dessous, cette géométrie tient au terrain et non à la méthode.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Look at them on the map: if they are not ground, they can spoil every result.</source>
      <translation>Examinez-les sur la carte : si elles ne sont pas du terrain, elles peuvent fausser tous les résultats.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>With the same settings, every algorithm here leaves them out. Give other programs the cleaned copy.</source>
      <translation>Avec les mêmes réglages, tous les algorithmes d'ici les écartent. Donnez la copie nettoyée aux autres programmes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>They cut the rivers that cross them. Bridge them in the cleaned copy.</source>
      <translation>Ils coupent les rivières qui les traversent. Comblez-les dans la copie nettoyée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>At least {share} of the surface stands on sheer walls above the ground around it, as the buildings and trees of a surface model do.</source>
      <translation>Au moins {share} de la surface se dresse sur des parois verticales au-dessus du terrain environnant, comme les bâtiments et les arbres d'un modèle de surface.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>They dam streets and streams, and every measure describes them and not the ground. Use a bare-earth model (DTM).</source>
      <translation>Ils barrent les rues et les cours d'eau, et toutes les mesures les décrivent, eux, et non le sol. Utilisez un modèle de sol nu (MNT).</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Elevations are rounded to {step}, and neighbouring cells differ by about {usual}.</source>
      <translation>Les altitudes sont arrondies au pas de {step}, et les cellules voisines diffèrent d'environ {usual}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The surface is smooth over {cells} cells ({length}), as most real DEMs are, from rounded hillslopes or from filtering.</source>
      <translation>La surface est lisse sur {cells} cellules ({length}), comme dans la plupart des MNT réels, du fait de versants arrondis ou d'un lissage.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>{count} single cells stand up to {size} above or below their neighbours.</source>
      <translation>{count} cellules isolées sont jusqu'à {size} au-dessus ou au-dessous de leurs voisines.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>{count} cells of nodata lie inside the DEM, and {share} of it drains into them.</source>
      <translation>{count} cellules NoData se trouvent à l'intérieur du MNT, et {share} de celui-ci s'y écoule.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Across one cell, the best-fitting plane rises {ratio:.2f} times the RMS height difference between neighbours.</source>
      <translation>Sur une cellule, le plan le mieux ajusté monte de {ratio:.2f} fois la dénivelée quadratique moyenne entre voisines.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>This raster holds D8 flow directions and no elevations, so use the DEM that it was made from.</source>
      <translation>Ce raster contient des directions d'écoulement D8 et non des altitudes : utilisez le MNT dont il est issu.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Some cells hold an undeclared nodata value, so give other programs the cleaned copy.</source>
      <translation>Certaines cellules ont une valeur sans données non déclarée : donnez la copie nettoyée aux autres programmes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>A border of one value is probably not ground, so give other programs the cleaned copy.</source>
      <translation>Une bordure d'une seule valeur n'est probablement pas du terrain : donnez la copie nettoyée aux autres programmes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Some cells may not be ground, so look at them on the map and remove any that are not.</source>
      <translation>Certaines cellules ne sont peut-être pas du terrain : examinez-les sur la carte et retirez celles qui n'en sont pas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The elevations come out higher or lower than any on Earth, so find out their unit, which may be feet, and choose it as the unit of elevation.</source>
      <translation>Les altitudes dépassent toutes celles de la Terre, vers le haut ou vers le bas : cherchez leur unité, qui peut être le pied, et choisissez-la comme unité d'altitude.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The elevations are coarsely rounded, so distrust short lags and small lakes, or use a DEM with finer steps.</source>
      <translation>Les altitudes sont grossièrement arrondies : méfiez-vous des courtes distances et des petits lacs, ou utilisez un MNT à pas plus fin.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The DEM seems to have been resampled to finer cells, so use the one that it was made from.</source>
      <translation>Le MNT semble avoir été rééchantillonné sur des cellules plus fines : utilisez celui dont il est issu.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The closed depressions seem to have been removed, so use the raw DEM for lakes and tests.</source>
      <translation>Les dépressions fermées semblent avoir été supprimées : utilisez le MNT brut pour les lacs et les tests.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The ground is steeply tilted, so remove the trend when you measure roughness.</source>
      <translation>Le terrain est fortement incliné : retirez la tendance quand vous mesurez la rugosité.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Some single cells stand far above or below their neighbours, so look at them on the map and remove any that are errors.</source>
      <translation>Des cellules isolées sont bien au-dessus ou au-dessous de leurs voisines : examinez-les sur la carte et retirez celles qui sont des erreurs.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Rivers end in holes of nodata, so bridge the voids in the cleaned copy.</source>
      <translation>Des rivières finissent dans des trous sans données : comblez les lacunes dans la copie nettoyée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Thin gaps of nodata cut the DEM, so bridge them in the cleaned copy.</source>
      <translation>De minces bandes sans données coupent le MNT : comblez-les dans la copie nettoyée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The surface includes buildings or trees, so use a bare-earth model (DTM) instead.</source>
      <translation>La surface comprend des bâtiments ou des arbres : utilisez plutôt un modèle de sol nu (MNT).</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>This DEM can be used as it is: nothing was found that you need act on.</source>
      <translation>Ce MNT peut être utilisé tel quel : rien n'a été trouvé qui demande une intervention.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>None found.</source>
      <translation>Rien trouvé.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Doubtful cells</source>
      <translation>Cellules douteuses</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>No unit is declared, so metres are assumed.</source>
      <translation>Aucune unité n'est déclarée : on suppose donc des mètres.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>In a wrong unit, every depth, volume and slope is wrong.</source>
      <translation>Avec une unité erronée, toutes les profondeurs, tous les volumes et toutes les pentes sont faux.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Depths, volumes and height differences are converted to metres. Output DEMs keep this unit.</source>
      <translation>Les profondeurs, les volumes et les dénivelées sont convertis en mètres. Les MNT en sortie gardent l'unité d'origine.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Rivers end at the coast, and measures and tests leave the sea out.</source>
      <translation>Les rivières s'arrêtent à la côte, et les mesures et les tests écartent la mer.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Measures and tests leave them out. They have no depth, so they count as lakes only if you choose the level water surface as what counts as a lake.</source>
      <translation>Les mesures et les tests écartent ces zones. Sans profondeur, elles ne comptent comme lacs que si vous choisissez la surface d'eau horizontale comme définition d'un lac.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Gaps</source>
      <translation>Interstices</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Buildings</source>
      <translation>Bâtiments</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Cells repeat or bend in a regular rhythm, as after resampling to finer cells, and the surface is smooth over {cells} cells ({length}). Use the DEM that it was made from.</source>
      <translation>Les cellules se répètent ou s'infléchissent à un rythme régulier, comme après un rééchantillonnage en cellules plus fines, et la surface est lisse sur {cells} cellules ({length}). Utilisez le MNT dont celui-ci est issu.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Not a DEM</source>
      <translation>Pas un MNT</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The other algorithms refuse it.</source>
      <translation>Les autres algorithmes le refusent.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Elevations run from {low} to {high}.</source>
      <translation>Les altitudes vont de {low} à {high}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Thin gaps of nodata with ground on both sides reach the edge: {count}, of {cells} cells in all. They may be seams between tiles, or rivers that lidar did not see.</source>
      <translation>De minces interstices de NoData, bordés de terrain des deux côtés, atteignent le bord : {count}, de {cells} cellules en tout. Ce sont peut-être des raccords entre tuiles, ou des rivières que le lidar n'a pas vues.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Rounding</source>
      <translation>Arrondi</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The fractal dimension D will be too high at short lags, and some small lakes and flats come from the rounding.</source>
      <translation>La dimension fractale D sera surestimée aux courtes distances, et certains petits lacs et zones planes viennent de l'arrondi.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Resolution</source>
      <translation>Résolution</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The fractal dimension D will be lower at shorter lags, and there are fewer small lakes than on a fractal.</source>
      <translation>La dimension fractale D sera plus faible aux distances plus courtes, et il y a moins de petits lacs que sur une fractale.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Filled depressions</source>
      <translation>Dépressions comblées</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>No lake will be found, and tests would mistake that for erosion. Use the raw DEM.</source>
      <translation>Aucun lac ne sera trouvé, et les tests prendraient cela pour de l'érosion. Utilisez le MNT brut.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Tilt</source>
      <translation>Inclinaison</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>The fractal dimension D will be too low at long lags, and there are fewer lakes than on level ground. Remove the trend when you measure roughness.</source>
      <translation>La dimension fractale D sera sous-estimée aux grandes distances, et il y a moins de lacs que sur un terrain non incliné. Retirez la tendance quand vous mesurez la rugosité.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Spikes</source>
      <translation>Pics</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>They are kept. The terrain will seem rougher, and each pit among them is a deep lake.</source>
      <translation>Ces cellules sont conservées. Le terrain paraîtra plus rugueux, et chaque creux parmi elles forme un lac profond.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Voids</source>
      <translation>Lacunes</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Rivers end in them, so basins below are too small. Bridge them in the cleaned copy.</source>
      <translation>Les rivières s'y arrêtent, et les bassins en aval sont donc trop petits. Comblez-les dans la copie nettoyée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>One unit of the raster is {factor} m of elevation.</source>
      <translation>Une unité du raster vaut {factor} m d'altitude.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>Each cell holds information of its own.</source>
      <translation>Chaque cellule porte sa propre information.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>There are next to no closed depressions, as after filling or breaching.</source>
      <translation>Il n'y a presque aucune dépression fermée, comme après un comblement ou un creusement.</translation>
    </message>
    <message>
      <location filename="../ui/reports/dem_findings.py" />
      <source>There are closed depressions, so it has not been filled.</source>
      <translation>Il y a des dépressions fermées : il n'a donc pas été comblé.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>By scale</source>
      <translation>Par échelle</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>The generator G</source>
      <translation>Le générateur G</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>Azimuth is the bearing along which landforms are longest, clockwise from true north. Elongation is their length over their width. An octave is a doubling of wavelength, which is about the spacing of ridges. There is a grain where the elongation is at least 1.1 and p is at most 0.05, allowing for the number of octaves. Intervals are 95%.</source>
      <translation>L'azimut est la direction dans laquelle les formes de relief sont les plus longues, dans le sens horaire depuis le nord géographique. L'allongement est leur longueur divisée par leur largeur. Une octave est un doublement de la longueur d'onde, qui est à peu près l'espacement des crêtes. Il y a un grain là où l'allongement vaut au moins 1.1 et p au plus 0.05, compte tenu du nombre d'octaves. Les intervalles sont à 95 %.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>A landform λ times as large as another is that one stretched by λ to the power G.</source>
      <translation>Une forme de relief λ fois plus grande qu'une autre est cette dernière étirée par λ à la puissance G.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>Grain</source>
      <translation>Grain</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>95% interval</source>
      <translation>Intervalle à 95 %</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>Each zone at the octave whose elongation has the highest lower limit:</source>
      <translation>Chaque zone à l'octave dont l'allongement a la limite inférieure la plus élevée :</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>G was found in {found} of {count} zones.</source>
      <translation>G a été trouvé dans {found} des {count} zones.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>For a random surface with this grain, give a surface generator these advanced parameters, and choose the spectral method for fBm. They are relative to map north.</source>
      <translation>Pour obtenir une surface aléatoire ayant ce grain, donnez ces paramètres avancés à un générateur de surfaces, et choisissez la méthode spectrale pour un fBm. Ils se rapportent au nord de la carte.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain.py" />
      <source>{found} of the {count} zones that were measured have a grain.</source>
      <translation>Il y a un grain dans {found} des {count} zones mesurées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_figures.py" />
      <source>(a) The typical outline of landforms at each wavelength, with true north up. (b) A rose diagram of the blocks' own azimuths at the strongest octave: area shows their share, and the circle is what no grain would give. (c) Elongation and (d) azimuth, with 95% intervals. Open symbols have no grain.</source>
      <translation>(a) Le contour typique des formes de relief à chaque longueur d'onde, le nord géographique en haut. (b) Une rosace des azimuts propres aux blocs, à l'octave la plus marquée : l'aire indique leur part, et le cercle est ce que donnerait l'absence de grain. (c) L'allongement et (d) l'azimut, avec leurs intervalles à 95 %. Les symboles vides indiquent l'absence de grain.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_figures.py" />
      <source>The map is drawn on the raster's own grid, with {azimuth:.0f}° to the right.</source>
      <translation>La carte est tracée sur la grille propre au raster, avec l'azimut {azimuth:.0f}° vers la droite.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_figures.py" />
      <source>Only the first {shown} of {count} zones are drawn.</source>
      <translation>Seules les {shown} premières zones sur {count} sont tracées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_figures.py" />
      <source>The local grain at a wavelength of {wavelength}, over a hillshade. Of {places} places, {shown} have a grain beyond chance, and a tick along it.</source>
      <translation>Le grain local à une longueur d'onde de {wavelength}, sur un ombrage. Sur {places} lieux, {shown} ont un grain au-delà du hasard, et un trait dans son sens.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_figures.py" />
      <source>Octaves</source>
      <translation>Octaves</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>The ground has a grain along {azimuth} ({azimuths}). It is strongest at a wavelength of {wavelength}, where landforms are {elongation} times as long as wide ({elongations}).</source>
      <translation>Le terrain a un grain d'azimut {azimuth} ({azimuths}). Il est le plus marqué à une longueur d'onde de {wavelength}, où les formes de relief sont {elongation} fois plus longues que larges ({elongations}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>At {wavelength}, parts of the ground have a grain of their own.</source>
      <translation>À {wavelength}, certaines parties du terrain ont leur propre grain.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>There is room for no other octave.</source>
      <translation>Il n'y a de place pour aucune autre octave.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>It shows at every octave from {wavelengths}.</source>
      <translation>Il apparaît à toutes les octaves de {wavelengths}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>It shows at {found} of the {count} octaves from {wavelengths}.</source>
      <translation>Il apparaît à {found} des {count} octaves de {wavelengths}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>There is no grain, so there is no generator G to find.</source>
      <translation>Il n'y a pas de grain, donc pas de générateur G à trouver.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>G was not found: it needs three octaves, or about 200 × 200 cells.</source>
      <translation>G n'a pas été trouvé : il faut trois octaves, soit environ 200 × 200 cellules.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>G was not found: no one generator fits three or more octaves, leaving out any whose grain may be the grid's.</source>
      <translation>G n'a pas été trouvé : aucun générateur ne s'ajuste à lui seul à trois octaves ou plus, hors celles dont le grain peut venir de la grille.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>The shape of landforms is not seen to change with their size: G is the identity.</source>
      <translation>On ne voit pas le contour des formes de relief changer avec leur taille : G est l'identité.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>Landforms turn as they grow: G has complex exponents, whose real part is 1.</source>
      <translation>Les formes de relief tournent en grandissant : G a des exposants complexes, dont la partie réelle vaut 1.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>{low} to {high}</source>
      <translation>{low} à {high}</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>No one direction prevails at wavelengths of {wavelengths} (p = {p}), so the azimuth means nothing.</source>
      <translation>Aucune direction ne domine aux longueurs d'onde de {wavelengths} (p = {p}) : l'azimut n'a donc pas de sens.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>The shape of landforms changes with their size. G has the exponents {most} and {least}, so each doubling of size stretches one direction {factor} times more than another.</source>
      <translation>Le contour des formes de relief change avec leur taille. G a pour exposants {most} et {least} : chaque doublement de taille étire donc une direction {factor} fois plus qu'une autre.</translation>
    </message>
    <message>
      <location filename="../ui/reports/grain_words.py" />
      <source>It turns from {first} at {short} to {last} at {long}.</source>
      <translation>Il tourne, de {first} pour {short} à {last} pour {long}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>At {alike} of the {count} larger cut-offs they cannot be told from chance, first at {cut_off} (p = {p}). Fewer lakes make a weaker test.</source>
      <translation>À {alike} des {count} coupures plus grandes, ils ne se distinguent pas du hasard, d'abord à {cut_off} (p = {p}). Moins de lacs font un test plus faible.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>(a) The number of lakes of at least each area. (b) Pareto b at each cut-off, by likelihood.</source>
      <translation>(a) Le nombre de lacs d'au moins chaque aire. (b) Le b de Pareto à chaque coupure, par vraisemblance.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Realisations' 95% range</source>
      <translation>Plage à 95 % des réalisations</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>The lakes are too few, or too alike in size, to say.</source>
      <translation>Les lacs sont trop peu nombreux, ou de tailles trop proches, pour conclure.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>No verdict: with {count} realisations, p can never reach 0.05. Use 19 or more.</source>
      <translation>Pas de verdict : avec {count} réalisations, p ne peut jamais atteindre 0,05. Prenez-en 19 ou plus.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Against chance</source>
      <translation>Contre le hasard</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Cut-off</source>
      <translation>Coupure</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>By chance</source>
      <translation>Par hasard</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Fitted H</source>
      <translation>H ajusté</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Pareto b</source>
      <translation>b de Pareto</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Differ in</source>
      <translation>Diffèrent par</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>shores</source>
      <translation>rives</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>size curve</source>
      <translation>courbe des tailles</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Not compared: the share of the land that lakes cover, since the random surfaces are filled to the brim; where the lakes lie; their elongation, depth and inlets; and shore detail finer than a cell. Lakes that pass may still have been made by a process.</source>
      <translation>Ne sont pas comparés : la part du territoire que couvrent les lacs, puisque les surfaces aléatoires sont remplies à ras bord ; l'emplacement des lacs ; leur allongement, leur profondeur et leurs affluents ; et le détail des rives plus fin qu'une cellule. Des lacs qui passent le test peuvent tout de même être nés d'un processus.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>They include too few small lakes: their b is {b}, and chance gives {range}.</source>
      <translation>Ils comptent trop peu de petits lacs : leur b vaut {b}, et le hasard donne {range}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>They include too few large lakes: their b is {b}, and chance gives {range}.</source>
      <translation>Ils comptent trop peu de grands lacs : leur b vaut {b}, et le hasard donne {range}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>A map that misses small lakes would give this result too.</source>
      <translation>Une carte qui omet les petits lacs donnerait aussi ce résultat.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>These lakes</source>
      <translation>Ces lacs</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>So few lakes can show only a large difference.</source>
      <translation>Si peu de lacs ne peuvent montrer qu'une grande différence.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>No (p = {p}). The {count} lakes of {cut_off} or more differ from those of a flooded random surface with H = {hurst}.</source>
      <translation>Non (p = {p}). Les {count} lacs de {cut_off} ou plus diffèrent de ceux d'une surface aléatoire inondée de H = {hurst}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Their shores are smoother.</source>
      <translation>Leurs rives sont plus lisses.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>Their shores are more intricate.</source>
      <translation>Leurs rives sont plus découpées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>No other H fits them better.</source>
      <translation>Aucun autre H ne leur convient mieux.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>At some size there are too many lakes, or too few: see the plot of their number.</source>
      <translation>À une certaine taille, il y a trop de lacs, ou trop peu : voyez le graphique de leur nombre.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>They differ at each larger cut-off too.</source>
      <translation>Ils diffèrent aussi à chaque coupure plus grande.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>At each cut-off, {count} realisations of a fractional Brownian surface were flooded, and as many lakes of 16 cells or more taken from each. “By chance” is the range of 95% of them. The mapped shores, with their islands, were measured on cells that make the cut-off 16 cells too: {cell} for the first row. Lakes of over 1000 times the cut-off count in the sizes, but not in the shores.</source>
      <translation>À chaque coupure, {count} réalisations d'une surface brownienne fractionnaire ont été inondées, et autant de lacs de 16 cellules ou plus pris dans chacune. « Par hasard » est l'étendue de 95 % d'entre elles. Les rives cartographiées, avec leurs îles, ont été mesurées sur des cellules qui font aussi de la coupure 16 cellules : {cell} pour la première ligne. Les lacs de plus de 1000 fois la coupure comptent dans les tailles, mais pas dans les rives.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>They could be (p = {p}). In their sizes and shores, the {count} lakes of {cut_off} or more cannot be told from those of a flooded random surface with H = {hurst}.</source>
      <translation>C'est possible (p = {p}). Par leurs tailles et leurs rives, les {count} lacs de {cut_off} ou plus ne se distinguent pas de ceux d'une surface aléatoire inondée de H = {hurst}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lake_chance.py" />
      <source>H was fitted to the shores, so they differ only if no H gives them. Each realisation was fitted in the same way, and p allows for that. Those of the first row gave H from {range}.</source>
      <translation>H a été ajusté aux rives : elles ne diffèrent donc que si aucun H ne les donne. Chaque réalisation a été ajustée de même, et p en tient compte. Celles de la première ligne ont donné un H de {range}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>(a) Each lake's rank, from the largest, against its area. (b) Its perimeter against its area.</source>
      <translation>(a) Le rang de chaque lac, à partir du plus grand, en fonction de son aire. (b) Son périmètre en fonction de son aire.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>These lakes do not say: their shoreline dimension comes out as {dimension}, but it must lie between 1 (smooth) and 2 (intricate).</source>
      <translation>Ces lacs ne permettent pas de conclure : la dimension de leur rivage ressort à {dimension}, alors qu'elle doit être comprise entre 1 (lisse) et 2 (très découpé).</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Small lakes that were traced from a raster have the shape of its cells, which the fit for large lakes avoids. b has no interval, because the lakes of one landscape are not independent.</source>
      <translation>Les petits lacs tracés à partir d'un raster ont la forme de ses cellules, ce qu'évite l'ajustement sur les grands lacs. b n'a pas d'intervalle, car les lacs d'un même paysage ne sont pas indépendants.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The shoreline dimension is twice the slope of log perimeter on log area: 1 for smooth shores, and up to 2 for intricate ones.</source>
      <translation>La dimension du rivage est le double de la pente du log du périmètre selon le log de l'aire : 1 pour des rives lisses, et jusqu'à 2 pour des rives très découpées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>How much rarer are large lakes than small ones?</source>
      <translation>À quel point les grands lacs sont-ils plus rares que les petits ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>How intricate are their shores?</source>
      <translation>À quel point leurs rives sont-elles découpées ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Lakes become about {ratio} times rarer with each tenfold increase in area (Pareto b = {b}, from all {count} lakes).</source>
      <translation>Les lacs deviennent environ {ratio} fois plus rares chaque fois que l'aire décuple (b de Pareto = {b}, sur l'ensemble des {count} lacs).</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>They are nearly smooth: large lakes have much the same shape as small ones. The shoreline dimension is {dimension}, on a scale from 1 (smooth) to 2 (intricate).</source>
      <translation>Elles sont presque lisses : les grands lacs ont à peu près la même forme que les petits. La dimension du rivage vaut {dimension}, sur une échelle de 1 (lisse) à 2 (très découpé).</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The larger a lake, the more winding its shore. The shoreline dimension is {dimension}, on a scale from 1 (smooth) to 2 (intricate).</source>
      <translation>Plus un lac est grand, plus sa rive est sinueuse. La dimension du rivage vaut {dimension}, sur une échelle de 1 (lisse) à 2 (très découpé).</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The lakes are too few, or too alike in size, to say. Lakes: {count}.</source>
      <translation>Les lacs sont trop peu nombreux, ou de tailles trop proches, pour conclure. Lacs : {count}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Among the {count} lakes of {cut_off} or more, the factor is about {ratio} (b = {b}).</source>
      <translation>Parmi les {count} lacs de {cut_off} ou plus, le facteur est d'environ {ratio} (b = {b}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The number of streams that enter a lake against its area, for lakes that have any.</source>
      <translation>Le nombre de cours d'eau qui entrent dans un lac selon son aire, pour les lacs qui en ont.</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>Inlets</source>
      <translation>Affluents</translation>
    </message>
    <message>
      <location filename="../ui/reports/lakes.py" />
      <source>The likelihood fit uses areas of {cut_off} and more. The share of those lakes below any size is within {distance} of the law's (the Kolmogorov–Smirnov distance).</source>
      <translation>L'ajustement par vraisemblance utilise les aires de {cut_off} et plus. La part de ces lacs sous une taille quelconque s'écarte au plus de {distance} de celle de la loi (distance de Kolmogorov–Smirnov).</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Where closed depressions differ from hills, from all five measures, averaged over neighbouring blocks. One block alone is mostly chance, and none is significant by itself.</source>
      <translation>Les endroits où les dépressions fermées diffèrent des collines, d'après les cinq mesures, en moyenne sur les blocs voisins. Un bloc isolé tient surtout du hasard, et aucun n'est significatif à lui seul.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>The last two questions again, on the DEM averaged to larger cells: (a) closed depressions against hills, and (b) slope–area scaling. A filled point is a yes, which in (b) needs all three conditions.</source>
      <translation>Les deux dernières questions, reprises sur le MNT moyenné en cellules plus grandes : (a) dépressions fermées comparées aux collines, et (b) relation pente–aire. Un point plein est un oui, ce qui en (b) exige les trois conditions.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Test of a landscape</source>
      <translation>Test d'un paysage</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>These answers describe the shape of the DEM, and do not prove what made it. Only slope–area scaling tells river-cut ground from other ground. Glacial valleys, sloping lava plains, crowded hills or cones, and dunes with straight troughs can pass it too. Where rivers cut only part of a DEM it may say no, so test the parts as zones.</source>
      <translation>Ces réponses décrivent la forme du MNT, sans prouver ce qui l'a produite. Seule la relation pente–aire distingue un terrain creusé par des rivières des autres terrains. Les vallées glaciaires, les plaines de lave inclinées, les collines ou cônes serrés et les dunes à couloirs rectilignes peuvent aussi réussir ce test. Là où les rivières n'ont creusé qu'une partie du MNT, il peut répondre non : testez donc les parties comme des zones.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>A closed depression is ground that water cannot leave until it has filled.</source>
      <translation>Une dépression fermée est un creux dont l'eau ne peut sortir qu'une fois qu'il est plein.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Slope–area scaling is the fall of slope S with drainage area A, the area that drains through a point, as S ∝ A^−θ.</source>
      <translation>La relation pente–aire est la décroissance de la pente S avec l'aire drainée A, c'est-à-dire l'aire qui s'écoule par un point, selon S ∝ A^−θ.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Methods</source>
      <translation>Méthodes</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>A random surface is as likely upside down, however it was resampled, rounded or smoothed. So the DEM is cut into blocks of 32 × 32 cells. The closed depressions of each are measured as it is, and again upside down, when its hills become the depressions. This separates little: lava, dunes, ice and sea floor differ from their inverse too.</source>
      <translation>Une surface aléatoire est tout aussi probable à l'envers, quels que soient son rééchantillonnage, son arrondi ou son lissage. Le MNT est donc découpé en blocs de 32 × 32 cellules. Les dépressions fermées de chaque bloc sont mesurées à l'endroit, puis à l'envers, quand ses collines deviennent les dépressions. Ce critère discrimine peu : la lave, les dunes, la glace et les fonds marins diffèrent eux aussi de leur inverse.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Areas are in cells. A deep depression is deeper than half the RMS height difference between neighbouring cells. A star marks a p of 0.05 or less, allowing for there being five measures.</source>
      <translation>Les aires sont en cellules. Une dépression est profonde si sa profondeur dépasse la moitié de la dénivelée quadratique moyenne entre cellules voisines. Un astérisque signale une valeur p de 0.05 ou moins, compte tenu des cinq mesures testées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>A block's score is its upright value less its inverted value. For the first four measures that is divided by their sum, so that blocks with few depressions count as much as those with many. Before the test, the part that follows from each block being a bowl or a dome is removed. The clearest difference is the one that is most consistent from block to block. The decline of slope downstream is how fast slope, as a share of its mean, falls with the logarithm of drainage area.</source>
      <translation>Le score d'un bloc est sa valeur à l'endroit moins sa valeur à l'envers. Pour les quatre premières mesures, il est divisé par la somme des deux, pour que les blocs pauvres en dépressions comptent autant que les autres. Avant le test, on retire la part due à la forme en cuvette ou en dôme de chaque bloc. La différence la plus nette est la plus constante d'un bloc à l'autre. La baisse de la pente vers l'aval est la vitesse à laquelle la pente, rapportée à sa moyenne, décroît avec le logarithme de l'aire drainée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Rivers leave valleys gentler the more land they drain, and the slope–area exponent θ says how fast. Any rough surface shows a little of that, so the DEM is compared with surrogates that keep its large landforms and its local roughness, but whose small landforms are random. Here θ includes hillslopes, so it is lower than the concavity of river profiles.</source>
      <translation>Plus les rivières drainent de terrain, plus la pente de leurs vallées est douce, et l'exposant pente–aire θ indique à quel rythme. Toute surface rugueuse présente un peu cet effet : le MNT est donc comparé à des surfaces de substitution qui gardent ses grandes formes de relief et sa rugosité locale, mais dont les petites formes sont aléatoires. Ici, θ inclut les versants : il est donc inférieur à la concavité des profils en long des rivières.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Flow also gathers on the flats between hills, cones or dunes, which raises θ as much. So two more conditions must hold at the same cell size. The depression ratio is the area of closed depressions over that on the surrogates: rivers drain their valleys. The valley excess is the excess of θ when each slope is first divided by the RMS slope around it: a valley floor is gentler than its sides, and a flat is not.</source>
      <translation>L'écoulement se concentre aussi sur les replats entre collines, cônes ou dunes, ce qui élève θ tout autant. Deux autres conditions doivent donc être remplies à la même taille de cellule. Le rapport des dépressions est l'aire des dépressions fermées divisée par celle des surfaces de substitution : les rivières drainent leurs vallées. L'excès de vallée est l'excès de θ quand chaque pente est d'abord divisée par la pente quadratique moyenne alentour : un fond de vallée est moins pentu que ses versants, ce qui n'est pas le cas d'un replat.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Each value is shown against its limit. A narrow one is within a factor of 1.25 of it.</source>
      <translation>Chaque valeur est présentée face à sa limite. « De justesse » signifie qu'elle en est à moins d'un facteur 1.25.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>met</source>
      <translation>remplie</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>missed</source>
      <translation>manquée</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>On coarser cells</source>
      <translation>Sur des cellules plus grandes</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>The DEM's RMS height difference at each distance, over that of the fractional Brownian surface fitted at short distances. Red points differ significantly from it.</source>
      <translation>La dénivelée quadratique moyenne du MNT à chaque distance, divisée par celle de la surface brownienne fractionnaire ajustée aux courtes distances. Les points rouges s'en écartent significativement.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>RMS height difference, DEM / model</source>
      <translation>Dénivelée quadratique moyenne, MNT / modèle</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Mean per block</source>
      <translation>Moyenne par bloc</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>As it is</source>
      <translation>Tel quel</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Upside down</source>
      <translation>À l'envers</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Excess of θ</source>
      <translation>Excès de θ</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Depression ratio</source>
      <translation>Rapport des dépressions</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Valley excess</source>
      <translation>Excès de vallée</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Fluvial slope–area scaling</source>
      <translation>Relation pente–aire fluviale</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>met narrowly</source>
      <translation>remplie de justesse</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>missed narrowly</source>
      <translation>manquée de justesse</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Yes, narrowly</source>
      <translation>Oui, de justesse</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>No, narrowly</source>
      <translation>Non, de justesse</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>On cells of {cell}: (a) the slope–area plot of the DEM and its surrogates, (b) a hillshade of part of the DEM, and (c) the same part of one surrogate.</source>
      <translation>Sur des cellules de {cell} : (a) le diagramme pente–aire du MNT et de ses surfaces de substitution, (b) l'ombrage d'une partie du MNT, et (c) la même partie d'une surface de substitution.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>On cells of</source>
      <translation>Sur des cellules de</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>On a fractional Brownian surface, height differences grow as one power of distance, which gives a fractal dimension D from 2 (smooth) to 3. Here D is {short} up to {lag}, and {whole} from {shortest} to {longest}. Most real DEMs depart from this model, and so does any surface that was resampled or smoothed.</source>
      <translation>Sur une surface brownienne fractionnaire, les dénivelées croissent selon une seule puissance de la distance, ce qui donne une dimension fractale D de 2 (lisse) à 3. Ici, D vaut {short} jusqu'à {lag}, et {whole} de {shortest} à {longest}. La plupart des MNT réels s'écartent de ce modèle, comme toute surface rééchantillonnée ou lissée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>95% of random surfaces</source>
      <translation>95 % des surfaces aléatoires</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>The DEM</source>
      <translation>Le MNT</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>A surrogate</source>
      <translation>Une surface de substitution</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Needed</source>
      <translation>Requis</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Cell size ({unit})</source>
      <translation>Taille de cellule ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Area of depressions / hills</source>
      <translation>Aire des dépressions / collines</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Significant</source>
      <translation>Significatif</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Drainage area ({unit}²)</source>
      <translation>Aire drainée ({unit}²)</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape.py" />
      <source>Surrogate</source>
      <translation>Surface de substitution</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The variogram is curved: no one fractal dimension describes all distances.</source>
      <translation>Le variogramme est courbe : aucune dimension fractale unique ne décrit toutes les distances.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Depressions differ from hills on most real ground, whether or not rivers cut it.</source>
      <translation>Les dépressions diffèrent des collines sur la plupart des terrains réels, creusés ou non par des rivières.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Depressions are more numerous, larger or worse drained than hills turned upside down, whereas on a random surface the two are alike.</source>
      <translation>Les dépressions sont plus nombreuses, plus grandes ou moins bien drainées que les collines mises à l'envers, alors que les deux se ressemblent sur une surface aléatoire.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Valleys over about {width} across were not tested.</source>
      <translation>Les vallées larges de plus de {width} environ n'ont pas été testées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The inversion test, the surrogates and all thresholds are Fractal Terrain's own, and are not from Chase or Goodchild. The software was version {version}, with seed {seed}.</source>
      <translation>Le test d'inversion, les surfaces de substitution et tous les seuils sont propres à Fractal Terrain, et ne viennent ni de Chase ni de Goodchild. La version {version} du logiciel a été utilisée, avec la graine {seed}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>There is no verdict, for the reason below.</source>
      <translation>Il n'y a pas de verdict, pour la raison ci-dessous.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Does it look river-cut?</source>
      <translation>Semble-t-il creusé par des rivières ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Area of depressions</source>
      <translation>Aire des dépressions</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Number of deep depressions</source>
      <translation>Nombre de dépressions profondes</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Single-cell pits</source>
      <translation>Puits d'une seule cellule</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Decline of slope downstream</source>
      <translation>Baisse de la pente vers l'aval</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No difference is clear (p = {p}). Like a random surface, the land looks much the same upside down.</source>
      <translation>Aucune différence n'est nette (p = {p}). Comme une surface aléatoire, le terrain a à peu près le même aspect à l'envers.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>They differ, but the measures disagree on which way: see the table.</source>
      <translation>Elles diffèrent, mais les mesures ne s'accordent pas sur le sens : voir le tableau.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Depressions are fewer, smaller or better drained than hills turned upside down, whereas on a random surface the two are alike.</source>
      <translation>Les dépressions sont moins nombreuses, plus petites ou mieux drainées que les collines mises à l'envers, alors que les deux se ressemblent sur une surface aléatoire.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No other cell size from {low} to {high} passes either.</source>
      <translation>Aucune autre taille de cellule de {low} à {high} ne réussit non plus le test.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Closed depressions cover {ratio} times their area on the surrogates, where up to {most} is allowed. The valley excess is {valley}, where {needed} is needed.</source>
      <translation>Les dépressions fermées couvrent {ratio} fois leur aire sur les surfaces de substitution, pour un maximum admis de {most}. L'excès de vallée est de {valley}, pour {needed} requis.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Without the steepest quarter of the DEM the excess is {excess}, so it comes from the steep ground. Test that and the rest as zones.</source>
      <translation>Sans le quart le plus raide du MNT, l'excès est de {excess} : il vient donc du terrain raide. Testez celui-ci et le reste comme des zones.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Each of {count} blocks of 32 × 32 cells had its closed depressions filled, upright and inverted. Five scores of the difference, adjusted for each block's overall curvature, were tested together by 999 random flips of whole blocks.</source>
      <translation>Dans chacun des {count} blocs de 32 × 32 cellules, les dépressions fermées ont été comblées, à l'endroit et à l'envers. Cinq scores de la différence, corrigés de la courbure d'ensemble de chaque bloc, ont été testés conjointement par 999 retournements aléatoires de blocs entiers.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The slope–area exponent θ was fitted to log mean slope against log drainage area, from 8 to 4 096 cells and outside closed depressions, and compared with that of surrogates: {counts}, from the finest cell size to the coarsest. They kept the DEM's edge, long waves and local roughness, with the phases of its shorter waves randomised. The scaling was called fluvial if, at any one cell size, θ exceeded their mean by 0.03 and by three standard deviations, closed depressions covered at most 0.4 times their area on the surrogates, and half the excess remained when each slope was divided by the local RMS slope.</source>
      <translation>L'exposant pente–aire θ a été ajusté sur le log de la pente moyenne en fonction du log de l'aire drainée, de 8 à 4 096 cellules et hors des dépressions fermées, puis comparé à celui de surfaces de substitution : {counts}, de la plus petite taille de cellule à la plus grande. Celles-ci gardaient le bord, les grandes longueurs d'onde et la rugosité locale du MNT, les phases des ondes plus courtes étant rendues aléatoires. La relation a été dite fluviale si, pour au moins une taille de cellule, θ dépassait leur moyenne de 0.03 et de trois écarts-types, les dépressions fermées couvraient au plus 0.4 fois leur aire sur les surfaces de substitution, et la moitié de l'excès subsistait quand chaque pente était divisée par la pente quadratique moyenne locale.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Yes: it has the shape that rivers leave, on cells of {sizes}.</source>
      <translation>Oui : il a la forme que laissent les rivières, sur des cellules de {sizes}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No: the shape that rivers leave was not found.</source>
      <translation>Non : la forme que laissent les rivières n'a pas été trouvée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>That answer is a narrow one.</source>
      <translation>Cette réponse tient à peu de chose.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Is it a fractional Brownian surface?</source>
      <translation>Est-ce une surface brownienne fractionnaire ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Do its closed depressions differ from its hills?</source>
      <translation>Ses dépressions fermées diffèrent-elles de ses collines ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Does it have fluvial slope–area scaling?</source>
      <translation>Présente-t-il une relation pente–aire fluviale ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The variogram flattens beyond {short}: large landforms are lower than the small ones predict.</source>
      <translation>Le variogramme s'aplatit au-delà de {short} : les grandes formes de relief sont plus basses que ne le prédisent les petites.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The variogram steepens beyond {short}: large landforms are higher than the small ones predict.</source>
      <translation>Le variogramme se redresse au-delà de {short} : les grandes formes de relief sont plus hautes que ne le prédisent les petites.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Closed depressions cover {ratio} times the area that they would if the land were upside down.</source>
      <translation>Les dépressions fermées couvrent {ratio} fois l'aire qu'elles couvriraient si le terrain était à l'envers.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>This is for landforms of {low} to {high}.</source>
      <translation>Cela vaut pour des formes de relief de {low} à {high}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The clearest difference is in “{name}”: {upright} per block, against {inverted} upside down.</source>
      <translation>La différence la plus nette porte sur « {name} » : {upright} par bloc, contre {inverted} à l'envers.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>On cells of {cell}, which show valleys up to about {width} across, the slope–area exponent θ is {theta}, against {mean} on the surrogates: an excess of {excess}, where {needed} is needed.</source>
      <translation>Sur des cellules de {cell}, qui montrent des vallées larges d'environ {width} au plus, l'exposant pente–aire θ vaut {theta}, contre {mean} sur les surfaces de substitution : un excès de {excess}, pour {needed} requis.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Rivers leave slopes that get gentler downstream, but here that is not clearly stronger than on random surfaces made from this DEM (surrogates).</source>
      <translation>Les rivières laissent des pentes qui s'adoucissent vers l'aval, mais cet effet n'est pas ici nettement plus fort que sur des surfaces aléatoires tirées de ce MNT (surfaces de substitution).</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Slopes do get gentler downstream, more so than on random surfaces made from this DEM (surrogates), but any concave ground has that.</source>
      <translation>Les pentes s'adoucissent bien vers l'aval, davantage que sur des surfaces aléatoires tirées de ce MNT (surfaces de substitution), mais c'est le cas de tout terrain concave.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Even the surrogates have next to no closed depressions, so those show nothing here.</source>
      <translation>Même les surfaces de substitution n'ont presque aucune dépression fermée : celles-ci ne montrent donc rien ici.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Met narrowly: {names}.</source>
      <translation>Conditions remplies de justesse : {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Missed narrowly: {names}.</source>
      <translation>Conditions manquées de justesse : {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Of {total} zones, {count} have that shape</source>
      <translation>Sur {total} zones, cette forme se retrouve dans {count}</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>It may be (p = {p}). Its roughness cannot be told from that of this model of random terrain. The largest gap is at {lag}, where height differences are {ratio} times what the model would have.</source>
      <translation>C'est possible (p = {p}). Sa rugosité ne se distingue pas de celle de ce modèle de terrain aléatoire. L'écart le plus grand est à {lag}, où les dénivelées valent {ratio} fois celles du modèle.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Yes (p = {p}).</source>
      <translation>Oui (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Yes. Slopes get gentler downstream, in true valleys that are drained, and more so than on random surfaces made from this DEM (surrogates). Rivers leave ground like that. It holds on cells of {sizes}.</source>
      <translation>Oui. Les pentes s'adoucissent vers l'aval, dans de vraies vallées drainées, et davantage que sur des surfaces aléatoires tirées de ce MNT (surfaces de substitution). Les rivières laissent un tel terrain. Cela vaut sur des cellules de {sizes}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No.</source>
      <translation>Non.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Flow gathers on flat or open ground, more than in true valleys.</source>
      <translation>L'écoulement se concentre sur des terrains plats ou ouverts, plus que dans de vraies vallées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Too much ground lies in closed depressions, which rivers would drain.</source>
      <translation>Trop de terrain se trouve dans des dépressions fermées, que des rivières draineraient.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>Roughness was measured by the variogram (Chase 1992). Its departure from a power law fitted up to {lag} was compared with that of 199 fractional Brownian surfaces, the null model of Goodchild (1988), and counted only beyond 5% of the height differences.</source>
      <translation>La rugosité a été mesurée par le variogramme (Chase 1992). Son écart à une loi de puissance ajustée jusqu'à {lag} a été comparé à celui de 199 surfaces browniennes fractionnaires, le modèle nul de Goodchild (1988), et compté seulement au-delà de 5 % des dénivelées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>No (p = {p}).</source>
      <translation>Non (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>At {lag}, height differences are {ratio} times what a fractional Brownian surface would have.</source>
      <translation>À {lag}, les dénivelées valent {ratio} fois celles d'une surface brownienne fractionnaire.</translation>
    </message>
    <message>
      <location filename="../ui/reports/landscape_words.py" />
      <source>The gap is significant at distances of {lags}.</source>
      <translation>L'écart est significatif aux distances de {lags}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>The spread of D on the map, and on uniform surfaces, where it is due to chance alone. Those are centred on the DEM's mean.</source>
      <translation>La dispersion de D sur la carte, et sur des surfaces uniformes, où elle n'est due qu'au hasard. Ces dernières sont centrées sur la moyenne du MNT.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>The fractal dimension D, a measure of texture, varies from place to place by more than chance explains.</source>
      <translation>La dimension fractale D, une mesure de la texture, varie d'un lieu à l'autre plus que le hasard ne l'explique.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Map (b) shows where the ground is rough: how large its height differences are. Map (a) shows texture, whatever its height. D is low on even slopes, however steep, and is often highest on flat plains, where small bumps and noise are all that there is.</source>
      <translation>La carte (b) montre où le terrain est rugueux : l'ampleur de ses dénivelées. La carte (a) montre la texture, quelle que soit sa hauteur. D est faible sur les versants réguliers, si raides soient-ils, et atteint souvent son maximum dans les plaines, où il n'y a que de petites bosses et du bruit.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>The fractal dimension D, a measure of texture, varies from place to place by more than on an evenly rough surface, but by little or no more than on a multifractal.</source>
      <translation>La dimension fractale D, une mesure de la texture, varie d'un lieu à l'autre plus que sur une surface uniformément rugueuse, mais pas ou guère plus que sur une multifractale.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>The fractal dimension D, a measure of texture, varies from place to place by little or no more than chance explains, so the patches on its map may mean nothing.</source>
      <translation>La dimension fractale D, une mesure de la texture, ne varie pas ou guère plus d'un lieu à l'autre que le hasard ne l'explique : les taches de sa carte peuvent donc ne rien signifier.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>D averages {mean}, on a scale from 2 (smooth) to 3 (jagged), with a standard deviation of {scatter}. With this window, chance alone gives a standard deviation of {fbm} on a uniform fractional Brownian surface, and of {multifractal} on a uniform multifractal.</source>
      <translation>D vaut en moyenne {mean}, sur une échelle de 2 (lisse) à 3 (très rugueux), avec un écart-type de {scatter}. Avec cette fenêtre, le hasard seul donne un écart-type de {fbm} sur une surface brownienne fractionnaire uniforme, et de {multifractal} sur une multifractale uniforme.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>(a) D in a window round each cell, from height differences over 1 to {cells} cells. (b) The RMS height difference, which is the typical difference in elevation over {lag}.</source>
      <translation>(a) D dans une fenêtre autour de chaque cellule, d'après les dénivelées sur 1 à {cells} cellules. (b) La dénivelée quadratique moyenne, c'est-à-dire la différence d'altitude typique sur {lag}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Probability density</source>
      <translation>Densité de probabilité</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Uniform fBm</source>
      <translation>fBm uniforme</translation>
    </message>
    <message>
      <location filename="../ui/reports/local_dimension.py" />
      <source>Uniform multifractal</source>
      <translation>Multifractale uniforme</translation>
    </message>
    <message>
      <location filename="../ui/reports/maps.py" />
      <source>Low ground</source>
      <translation>Terrain bas</translation>
    </message>
    <message>
      <location filename="../ui/reports/maps.py" />
      <source>High ground</source>
      <translation>Terrain haut</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Main streams are measured to their channel heads, which gives a higher Hack exponent than measuring to the divide. Only streams made by this plugin know where the divide is.</source>
      <translation>Les cours d'eau principaux sont mesurés jusqu'à leur tête de chenal, ce qui donne un exposant de Hack plus élevé qu'une mesure jusqu'à la ligne de partage des eaux. Seuls les cours d'eau produits par cette extension connaissent cette ligne.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>(a) Hack's law: main stream length against drainage area, for each sub-basin. (b) The lengths of interior links, which are the streams between two junctions.</source>
      <translation>(a) Loi de Hack : longueur du cours d'eau principal en fonction de l'aire drainée, pour chaque sous-bassin. (b) Les longueurs des tronçons intérieurs, c'est-à-dire des cours d'eau entre deux confluences.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Horton's laws</source>
      <translation>Lois de Horton</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Lengths and areas</source>
      <translation>Longueurs et aires</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>The total length of its streams grows as a power of its area too. Drainage density is the length of streams in a unit of area, and stream frequency is their number.</source>
      <translation>La longueur totale de ses cours d'eau croît aussi comme une puissance de son aire. La densité de drainage est la longueur des cours d'eau par unité d'aire, et la fréquence des cours d'eau est leur nombre par unité d'aire.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>No confidence interval is given, because one network cannot yield a reliable one. Between random landscapes of one kind, Hack's exponent varies by about ±0.02 and the length ratio by ±0.6, so smaller differences mean little.</source>
      <translation>Aucun intervalle de confiance n'est donné, car un seul réseau ne peut pas en fournir de fiable. Entre paysages aléatoires d'un même type, l'exposant de Hack varie d'environ ±0.02 et le rapport des longueurs de ±0.6 : des écarts plus faibles ont donc peu de sens.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Fractal dimensions</source>
      <translation>Dimensions fractales</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>D1 to D6 are rival estimates of a network's fractal dimension (Sagar et al. 1998), from 1 for a line to 2 for a network that fills its basin. N and L are the number and mean length of each order's streams.</source>
      <translation>D1 à D6 sont des estimations concurrentes de la dimension fractale d'un réseau (Sagar et al. 1998), de 1 pour une ligne à 2 pour un réseau qui remplit son bassin. N et L sont le nombre et la longueur moyenne des cours d'eau de chaque ordre.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>The largest basins</source>
      <translation>Les plus grands bassins</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Sources</source>
      <translation>Sources</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Circularity is 4π times area over perimeter squared: 1 for a circle.</source>
      <translation>La circularité vaut 4π fois l'aire sur le carré du périmètre : 1 pour un cercle.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Here it is that of the polygons as drawn. A circle that follows the sides of cells gives only 0.62. Measure watersheds smooths those steps away.</source>
      <translation>C'est ici celle des polygones tels qu'ils sont dessinés. Un cercle qui suit les côtés des cellules ne donne que 0.62. Mesurer des bassins versants lisse ces marches.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Every stream here has order 1, so Horton's ratios cannot be measured.</source>
      <translation>Tous les cours d'eau sont ici d'ordre 1 : les rapports de Horton ne peuvent donc pas être mesurés.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>This network branches less than most rivers do.</source>
      <translation>Ce réseau se ramifie moins que la plupart des rivières.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Main streams are measured to the divide, as Hack did.</source>
      <translation>Les cours d'eau principaux sont mesurés jusqu'à la ligne de partage des eaux, comme le faisait Hack.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Mean length</source>
      <translation>Longueur moyenne</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Mean of successive ratios</source>
      <translation>Moyenne des rapports successifs</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>By regression</source>
      <translation>Par régression</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Horton's laws hold where the points lie on a straight line.</source>
      <translation>Les lois de Horton sont vérifiées là où les points sont alignés.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>This network branches more than most rivers do.</source>
      <translation>Ce réseau se ramifie plus que la plupart des rivières.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>This network branches as most rivers do.</source>
      <translation>Ce réseau se ramifie comme la plupart des rivières.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Each order has on average {rb} times as many streams as the next (the bifurcation ratio, usually {low} to {high}), and the next order's streams are {rl} times as long. Its {sources} sources join to reach Strahler order {order}.</source>
      <translation>Chaque ordre compte en moyenne {rb} fois plus de cours d'eau que le suivant (c'est le rapport de confluence, en général de {low} à {high}), et les cours d'eau de l'ordre suivant sont {rl} fois plus longs. Les {sources} sources du réseau se rejoignent pour atteindre l'ordre de Strahler {order}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>But its ratios give an impossible fractal dimension, so Horton's laws fit it badly.</source>
      <translation>Mais ses rapports donnent une dimension fractale impossible : les lois de Horton le décrivent donc mal.</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Link length</source>
      <translation>Longueur des tronçons</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Measured</source>
      <translation>Mesuré</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Gamma fit</source>
      <translation>Ajustement gamma</translation>
    </message>
    <message>
      <location filename="../ui/reports/morphometry.py" />
      <source>Fit</source>
      <translation>Ajustement</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>(a) Moments of the flux, which are level for fBm and meet at the outer scale for a multifractal. (b) Structure functions, the moments of height differences. Open points are outside the fit.</source>
      <translation>(a) Les moments du flux, constants pour un fBm, et qui convergent à l'échelle externe pour une multifractale. (b) Les fonctions de structure, moments des dénivelées. Les points creux sont hors de l'ajustement.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>(a) K(q) and (b) ξ(q) are the slopes of those lines. (c) The codimension c(γ) says how rare roughness of strength γ is: 0 fills the map, and 2 is single points. The universal multifractal, which has only α, C1 and H, is fitted for q up to 2.</source>
      <translation>(a) K(q) et (b) ξ(q) sont les pentes de ces droites. (c) La codimension c(γ) indique la rareté d'une rugosité d'intensité γ : à 0, elle remplit la carte, et à 2, elle se réduit à des points isolés. La multifractale universelle, qui n'a que α, C1 et H, est ajustée pour q jusqu'à 2.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The trace moments (points), on the lines that Gagnon et al. (2006) fitted to the whole Earth. They are raised by the variability that the Earth has at scales larger than this DEM.</source>
      <translation>Les moments de trace (points), sur les droites que Gagnon et al. (2006) ont ajustées à la Terre entière. Ils sont relevés de la variabilité que la Terre présente aux échelles plus grandes que ce MNT.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The trace moments of all the DEMs, as in Fig. 29 of Gagnon et al. (2006), on their lines for the whole Earth. Each DEM is raised by the variability that the Earth has at scales larger than itself. Its height on the plot rests on that, so compare the slopes.</source>
      <translation>Les moments de trace de tous les MNT, comme dans la fig. 29 de Gagnon et al. (2006), sur leurs droites pour la Terre entière. Chaque MNT est rehaussé de la variabilité qu'a la Terre aux échelles plus grandes que lui. Sa hauteur sur le graphique en dépend : comparez donc les pentes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Multifractal: this terrain's roughness is spread unevenly, in rough and smooth patches. Its intermittency is C1 = {c1}, and an evenly rough (fractional Brownian) surface would stay below {limit}. α = {alpha} and the Hurst exponent H = {hurst}.</source>
      <translation>Multifractal : la rugosité de ce terrain est inégalement répartie, en taches rugueuses et lisses. Son intermittence est C1 = {c1}, alors qu'une surface de rugosité uniforme (brownienne fractionnaire) resterait sous {limit}. α = {alpha} et l'exposant de Hurst H = {hurst}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Monofractal: this terrain's roughness shows no more patchiness than an evenly rough (fractional Brownian) surface. Its intermittency is C1 = {c1}, and such a surface may show up to {limit}. The Hurst exponent H = {hurst}.</source>
      <translation>Monofractal : la rugosité de ce terrain n'est pas plus hétérogène que celle d'une surface de rugosité uniforme (brownienne fractionnaire). Son intermittence est C1 = {c1}, et une telle surface peut atteindre {limit}. L'exposant de Hurst est H = {hurst}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>H is the Hurst exponent, from 0 (jagged) to 1 (smooth). C1 says how unevenly roughness is spread: 0 is the same everywhere. α, from 0 to 2, says how many grades of roughness there are.</source>
      <translation>H est l'exposant de Hurst, de 0 (très rugueux) à 1 (lisse). C1 indique à quel point la rugosité est inégalement répartie : à 0, elle est partout la même. α, de 0 à 2, indique la diversité des degrés de rugosité.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The flux is the roughness at each cell. Its trace moment of order q is the mean of its q-th power, after averaging in boxes. That falls with box size by an exponent K(q), which gives α and C1. Double trace moments estimate them a second way.</source>
      <translation>Le flux est la rugosité en chaque cellule. Son moment de trace d'ordre q est la moyenne de sa puissance q, après moyenne dans des boîtes. Il décroît avec la taille des boîtes selon un exposant K(q), qui donne α et C1. Les doubles moments de trace les estiment d'une seconde façon.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>At the outer scale the flux would be the same everywhere. Orders above qₛ need more cells than the DEM has. β is the slope of the power spectrum that these exponents imply.</source>
      <translation>À l'échelle externe, le flux serait le même partout. Les ordres au-delà de qₛ demandent plus de cellules que le MNT n'en a. β est la pente du spectre de puissance qu'impliquent ces exposants.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Roughness is spread unevenly (multifractal) in {count} of {all} zones. The intermittency C1, which is 0 on evenly rough ground, is {values}.</source>
      <translation>La rugosité est inégalement répartie (multifractale) dans {count} des {all} zones. L'intermittence C1, nulle sur un terrain uniformément rugueux, vaut {values}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>There is no verdict on {zones}, for the reasons below.</source>
      <translation>Il n'y a pas de verdict pour {zones}, pour les raisons ci-dessous.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Models compared</source>
      <translation>Comparaison des modèles</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Universal multifractal</source>
      <translation>Multifractale universelle</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The Earth (Gagnon et al. 2006)</source>
      <translation>La Terre (Gagnon et al. 2006)</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>The residual is the typical gap between a model's trace moments and the DEM's, in powers of ten and divided by q. In the β model, ground is either rough or level, with no grades between. The universal multifractal has the most parameters, so it fits best even on a monofractal: go by C1, not by this table.</source>
      <translation>Le résidu est l'écart typique entre les moments de trace d'un modèle et ceux du MNT, en puissances de dix et divisé par q. Dans le modèle β, le terrain est soit rugueux, soit plat, sans degré intermédiaire. La multifractale universelle a le plus de paramètres, et s'ajuste donc le mieux même à une monofractale : fiez-vous à C1, et non à ce tableau.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>DEMs compared</source>
      <translation>Comparaison des MNT</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>DEM</source>
      <translation>MNT</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>This holds for scales of {range}.</source>
      <translation>Cela vaut pour des échelles de {range}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Cells</source>
      <translation>Cellules</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Limit of C1 for fBm</source>
      <translation>Limite de C1 pour un fBm</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Scales fitted</source>
      <translation>Échelles ajustées</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Lag ({unit})</source>
      <translation>Distance de séparation ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Residual</source>
      <translation>Résidu</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Typical error</source>
      <translation>Erreur typique</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Outer scale of the planet over box size</source>
      <translation>Échelle externe de la planète sur taille de boîte</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Trace moments</source>
      <translation>Moments de trace</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Double trace moments</source>
      <translation>Doubles moments de trace</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>Used</source>
      <translation>Utilisé</translation>
    </message>
    <message>
      <location filename="../ui/reports/multifractal.py" />
      <source>{value} in {zone}</source>
      <translation>{value} pour {zone}</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The water at rest. A full lake spills whatever more it receives.</source>
      <translation>L'eau au repos. Un lac plein déverse tout ce qu'il reçoit de plus.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>(a) The share of the area that drains out of the DEM, and of the depressions' volume that is filled. (b) The area under water. (c) The number of lakes. (d) Pareto b of their areas. Each depth is poured on dry ground. The grey line is the runoff of the map.</source>
      <translation>(a) La part de l'aire drainée hors du MNT, et la part remplie du volume des dépressions. (b) L'aire sous l'eau. (c) Le nombre de lacs. (d) Le b de Pareto de leurs aires. Chaque lame d'eau est versée sur un sol sec. La ligne grise est le ruissellement de la carte.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Nested lakes</source>
      <translation>Lacs emboîtés</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>This is standing water at rest, not a flood model. Runoff goes downhill to the pits, which fill, spill and merge. None soaks in or evaporates, rivers have no depth, and water leaves at the edge, at nodata and at the sea. A lake that the DEM shows as a level surface counts as ground.</source>
      <translation>Il s'agit d'eau stagnante au repos, non d'un modèle de crue. Le ruissellement descend vers les cuvettes, qui se remplissent, débordent et fusionnent. Rien ne s'infiltre ni ne s'évapore, les rivières n'ont pas de profondeur, et l'eau sort par le bord, les cellules sans donnée et la mer. Un lac que le MNT montre comme une surface plane compte comme du sol.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The DEM has no closed depression, so all runoff leaves it and no lake forms.</source>
      <translation>Le MNT n'a aucune dépression fermée : tout le ruissellement en sort donc, et aucun lac ne se forme.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>There is no runoff, so every closed depression is dry.</source>
      <translation>Il n'y a pas de ruissellement : toutes les dépressions fermées sont donc à sec.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>As the runoff rises</source>
      <translation>Quand le ruissellement augmente</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Share (%)</source>
      <translation>Part (%)</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Share of the area (%)</source>
      <translation>Part de l'aire (%)</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>With little runoff most lakes are a cell or two, so their areas and b then follow the cell size more than the landscape.</source>
      <translation>Avec peu de ruissellement, la plupart des lacs font une ou deux cellules : leurs aires et b dépendent alors plus de la taille des cellules que du paysage.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Runoff (mm)</source>
      <translation>Ruissellement (mm)</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Under water</source>
      <translation>Sous l'eau</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Area that drains out</source>
      <translation>Aire drainée vers l'extérieur</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Even at {low} of runoff, less than half of the area drains out of the DEM.</source>
      <translation>Même avec {low} de ruissellement, moins de la moitié de l'aire est drainée hors du MNT.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Already at {high} of runoff, half of the area or more drains out of the DEM.</source>
      <translation>Dès {high} de ruissellement, au moins la moitié de l'aire est drainée hors du MNT.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The closed depressions</source>
      <translation>Les dépressions fermées</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The largest depressions that lie within no other:</source>
      <translation>Les plus grandes dépressions qui ne sont incluses dans aucune autre :</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Water that reaches the {count} nodata cells inside the DEM leaves through them, so no lake can cover one. To keep it, check the DEM and bridge them in its cleaned copy.</source>
      <translation>L'eau qui atteint les {count} cellules sans donnée à l'intérieur du MNT s'en échappe : aucun lac ne peut donc les couvrir. Pour la garder, vérifiez le MNT et comblez-les dans sa copie nettoyée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>When {depth} of water runs off the land, closed depressions hold back {stored} of it, in lakes that cover {wet} of the ground. Water from {draining} of the area flows out of the DEM, directly or through full lakes.</source>
      <translation>Quand une lame d'eau de {depth} ruisselle, les dépressions fermées en retiennent {stored}, dans des lacs qui couvrent {wet} du terrain. L'eau de {draining} de l'aire sort du MNT, directement ou par des lacs pleins.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Partly full</source>
      <translation>En partie plein</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Full</source>
      <translation>Plein</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Below the minimum size</source>
      <translation>Sous la taille minimale</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Storage in use</source>
      <translation>Capacité utilisée</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Largest lake</source>
      <translation>Plus grand lac</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>By rank</source>
      <translation>Par rang</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>By likelihood</source>
      <translation>Par vraisemblance</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Stored</source>
      <translation>Stocké</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>As lakes fill and spill, the area that drains out of the DEM passes one half between {low} and {high} of runoff.</source>
      <translation>À mesure que les lacs se remplissent et débordent, l'aire drainée hors du MNT franchit la moitié du total entre {low} et {high} de ruissellement.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The number of pits that persist for at least each depth.</source>
      <translation>Le nombre de cuvettes qui persistent au moins sur chaque profondeur.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Persistence (m)</source>
      <translation>Persistance (m)</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Number of pits</source>
      <translation>Nombre de cuvettes</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Depth</source>
      <translation>Profondeur</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Catchment</source>
      <translation>Bassin versant</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>The DEM has no closed depression. If its sinks have been filled, use the raw one.</source>
      <translation>Le MNT n'a aucune dépression fermée. Si ses cuvettes ont été comblées, utilisez le MNT brut.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Runoff</source>
      <translation>Ruissellement</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Leaves the DEM</source>
      <translation>Sort du MNT</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>All depressions, when full</source>
      <translation>Toutes les dépressions, une fois pleines</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Full lakes</source>
      <translation>Lacs pleins</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>When every closed depression is full, they hold {stored}, in lakes that cover {wet} of the ground.</source>
      <translation>Quand toutes les dépressions fermées sont pleines, elles contiennent {stored}, dans des lacs qui couvrent {wet} du terrain.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Depressions: {count}. Pits: {pits}. A pit's persistence is how deep its water can grow before it joins a deeper pit's or drains away. Pits that persist for less than the DEM's vertical error may be noise: a minimum depth leaves them out.</source>
      <translation>Dépressions : {count}. Cuvettes : {pits}. La persistance d'une cuvette est la profondeur que son eau peut atteindre avant de rejoindre celle d'une cuvette plus profonde ou de s'écouler. Celles qui persistent moins que l'erreur verticale du MNT peuvent être du bruit : une profondeur minimale les écarte.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Depression</source>
      <translation>Dépression</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>No depression reaches the minimum depth and volume.</source>
      <translation>Aucune dépression n'atteint la profondeur et le volume minimaux.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>No lake reaches the minimum depth and volume.</source>
      <translation>Aucun lac n'atteint la profondeur et le volume minimaux.</translation>
    </message>
    <message>
      <location filename="../ui/reports/nested_lakes.py" />
      <source>Every depression is full, so more runoff would change no lake.</source>
      <translation>Toutes les dépressions sont pleines : plus de ruissellement ne changerait aucun lac.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>(a) The DEM and (b) the first realisation, with their lakes and streams. Each is coloured over its own range of elevation.</source>
      <translation>(a) Le MNT et (b) la première réalisation, avec leurs lacs et leurs cours d'eau. Chacun est coloré selon sa propre plage d'altitudes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Inlet–area exponent</source>
      <translation>Exposant affluents–aire</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Clustering of lakes along streams</source>
      <translation>Regroupement des lacs le long des cours d'eau</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Association of link types</source>
      <translation>Association des types de tronçons</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Excess of pits over peaks</source>
      <translation>Excès des creux sur les pics</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The closed depressions, each filled until it spills.</source>
      <translation>Les dépressions fermées, chacune remplie jusqu'à déborder.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The share of the ground that they cover.</source>
      <translation>La part du terrain qu'elles couvrent.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>How fast lakes get rarer as they get larger: minus the slope of log rank on log area.</source>
      <translation>La vitesse à laquelle les lacs se raréfient en grandissant : l'opposé de la pente du log du rang sur le log de l'aire.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Twice the slope of log perimeter on log area: 1 for smooth shores, up to 2.</source>
      <translation>Deux fois la pente du log du périmètre sur le log de l'aire : 1 pour des rives lisses, jusqu'à 2.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>How fast a lake's number of inflowing streams grows with its area, on log scales.</source>
      <translation>La vitesse à laquelle le nombre d'affluents d'un lac croît avec son aire, en échelles log.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Over 0 if the next thing upstream of a lake is more often another lake than chance gives.</source>
      <translation>Positif si ce qui vient juste en amont d'un lac est un autre lac plus souvent que ne le veut le hasard.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>How well one end of a link (a stream between lakes or junctions) predicts the kind of its other end: from 0 to 1.</source>
      <translation>À quel point une extrémité d'un tronçon (cours d'eau entre lacs ou confluences) prédit le type de l'autre : de 0 à 1.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The number of streams of one order over that of the next.</source>
      <translation>Le nombre de cours d'eau d'un ordre rapporté à celui du suivant.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The mean length of the streams of one order over that of the order below.</source>
      <translation>La longueur moyenne des cours d'eau d'un ordre rapportée à celle de l'ordre inférieur.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The mean drainage area of the streams of one order over that of the order below.</source>
      <translation>L'aire drainée moyenne des cours d'eau d'un ordre, divisée par celle de l'ordre inférieur.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>How fast a basin's main stream lengthens with its area, on log scales.</source>
      <translation>La vitesse à laquelle le cours principal d'un bassin s'allonge avec son aire, en échelles log.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Pits less peaks, over their sum. They are cells below, or above, all their neighbours.</source>
      <translation>Les puits moins les pics, divisés par leur somme. Ce sont les cellules plus basses, ou plus hautes, que toutes leurs voisines.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>A realisation is one random surface of the DEM's size, drawn from a null model that is fitted to its roughness.</source>
      <translation>Une réalisation est une surface aléatoire de même taille que le MNT, tirée d'un modèle nul ajusté à sa rugosité.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The statistics</source>
      <translation>Les statistiques</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The adjusted p allows for there being many statistics, and a star marks 0.05 or less. The effect size is in standard deviations of the realisations. A statistic that the DEM lacks, or that under 80% of the surfaces have, is not tested.</source>
      <translation>La valeur p ajustée tient compte de la multiplicité des statistiques, et un astérisque signale 0.05 ou moins. La taille d'effet est en écarts-types des réalisations. Une statistique non définie sur le MNT, ou définie sur moins de 80 % des surfaces, n'est pas testée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Lake sizes and roughness</source>
      <translation>Tailles des lacs et rugosité</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>H was fitted to the variogram (Chase 1992) at lags of {lags}.</source>
      <translation>H a été ajusté au variogramme (Chase 1992) aux distances de {lags}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Each was scaled to an RMS height difference of {relief} between neighbours.</source>
      <translation>Chacune a été ramenée à une dénivelée quadratique moyenne de {relief} entre voisines.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Effect size</source>
      <translation>Taille d'effet</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Histograms of the realisations' values, with the DEM's as a line: red where it is significant.</source>
      <translation>Histogrammes des valeurs des réalisations ; celle du MNT est marquée par un trait, rouge si elle est significative.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>(a) Lake sizes and (b) the variogram of the DEM, against the realisations' median and the range that holds 95% of them.</source>
      <translation>(a) Les tailles des lacs et (b) le variogramme du MNT, comparés à la médiane des réalisations et à la plage qui en contient 95 %.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Lakes at least this large</source>
      <translation>Lacs d'au moins cette taille</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>This model raises a false alarm about one time in ten.</source>
      <translation>Ce modèle donne une fausse alerte environ une fois sur dix.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Lower than chance gives: {names}.</source>
      <translation>Plus faible que ne le donne le hasard : {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Higher than chance gives: {names}.</source>
      <translation>Plus élevé que ne le donne le hasard : {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM was compared with {count} fractional Brownian surfaces (Goodchild 1988) with H = {h}.</source>
      <translation>Le MNT a été comparé à {count} surfaces browniennes fractionnaires (Goodchild 1988) avec H = {h}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM was compared with {count} multifractal surfaces (Gagnon et al. 2006) with H = {h}, α = {alpha} and C1 = {c1}.</source>
      <translation>Le MNT a été comparé à {count} surfaces multifractales (Gagnon et al. 2006) avec H = {h}, α = {alpha} et C1 = {c1}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>The DEM was compared with {count} surrogates that have its own elevations, rearranged at random to keep its cosine spectrum.</source>
      <translation>Le MNT a été comparé à {count} surfaces de substitution qui reprennent ses altitudes, réarrangées au hasard de façon à garder son spectre en cosinus.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Each was given the DEM's best-fitting plane in place of its own.</source>
      <translation>Chaque surface a reçu le plan le mieux ajusté au MNT à la place du sien.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>A lake was any level water surface.</source>
      <translation>Toute surface d'eau horizontale comptait comme un lac.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Flow went to the lowest neighbour.</source>
      <translation>L'écoulement allait vers la cellule voisine la plus basse.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>With {count} realisations, no p can be under {least}.</source>
      <translation>Avec {count} réalisations, aucun p ne peut être inférieur à {least}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>A realisation</source>
      <translation>Une réalisation</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>No verdict: the model does not fit this DEM's roughness (p = {fit}), so the test cannot say whether chance could have made its lakes and rivers. The misfit alone can make them differ from those of the random surfaces (p = {p}). Use the landscape test (landscapetest), which needs no model to fit. To ask only whether the sizes and shores of its lakes are chance, map them with floodlakes and use “Lake size and shoreline laws” (lakestatistics).</source>
      <translation>Pas de verdict : le modèle ne rend pas la rugosité de ce MNT (p = {fit}), et le test ne peut donc pas dire si le hasard aurait pu faire ses lacs et ses rivières. Ce seul défaut d'ajustement peut les faire différer de ceux des surfaces aléatoires (p = {p}). Utilisez le test du paysage (landscapetest), qui n'a aucun modèle à ajuster. Pour savoir seulement si les tailles et les rives de ses lacs tiennent du hasard, cartographiez-les avec floodlakes et utilisez « Lois de taille et de rivage des lacs » (lakestatistics).</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Chance could have made this DEM's lakes and rivers: they cannot be told from those of {count} random surfaces of the same roughness (p = {p}).</source>
      <translation>Le hasard aurait pu produire les lacs et les rivières de ce MNT : ils ne se distinguent pas de ceux de {count} surfaces aléatoires de même rugosité (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>This DEM's lakes and rivers are more than chance: they differ from those of {count} random surfaces of the same roughness (p = {p}).</source>
      <translation>Les lacs et les rivières de ce MNT ne tiennent pas qu'au hasard : ils diffèrent de ceux de {count} surfaces aléatoires de même rugosité (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Each had the DEM's {columns} × {rows} cells and its nodata.</source>
      <translation>Chaque surface avait les {columns} × {rows} cellules du MNT et ses zones NoData.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>On every surface, closed depressions were filled and flow was routed on {neighbours} neighbours, with streams from {threshold} upslope cells, and lakes of at least {area} and a depth of {depth}.</source>
      <translation>Sur chaque surface, les dépressions fermées ont été comblées et l'écoulement calculé sur {neighbours} voisines, avec des cours d'eau à partir de {threshold} cellules en amont, et des lacs d'au moins {area} et {depth} de profondeur.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Two-sided Monte Carlo p-values were adjusted by the step-down maximum statistic (Westfall and Young 1993). The software was Fractal Terrain {version}, with seed {seed}.</source>
      <translation>Les valeurs p bilatérales de Monte Carlo ont été ajustées par la méthode descendante de la statistique maximale (Westfall et Young 1993). Le logiciel utilisé était Fractal Terrain {version}, avec la graine aléatoire {seed}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/null_test.py" />
      <source>Elevations were rounded to steps of {step}, like the DEM's.</source>
      <translation>Les altitudes ont été arrondies au pas de {step}, comme celles du MNT.</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>The first {shown} of {count} rows are shown.</source>
      <translation>Les {shown} premières lignes sur {count} sont affichées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>marks a value that its quantity cannot have: the law behind it does not hold there.</source>
      <translation>marque une valeur impossible pour sa grandeur : la loi qui la fonde ne vaut pas ici.</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Parameter</source>
      <translation>Paramètre</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Name in scripts</source>
      <translation>Nom dans les scripts</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Parameters</source>
      <translation>Paramètres</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>The parameters as JSON, for scripts</source>
      <translation>Les paramètres en JSON, pour les scripts</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Save the data</source>
      <translation>Enregistrer les données</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Save as SVG</source>
      <translation>Enregistrer en SVG</translation>
    </message>
    <message>
      <location filename="../ui/reports/page.py" />
      <source>Save one panel:</source>
      <translation>Enregistrer un seul graphique :</translation>
    </message>
    <message>
      <location filename="../ui/reports/plots.py" />
      <source>Only the first {shown} of {count} curves are drawn.</source>
      <translation>Seules les {shown} premières courbes sur {count} sont tracées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/plots.py" />
      <source>Fitted points</source>
      <translation>Points ajustés</translation>
    </message>
    <message>
      <location filename="../ui/reports/plots.py" />
      <source>Points outside the fit</source>
      <translation>Points hors de l'ajustement</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The run through time: (a) fractal dimension, (b) highest elevation, (c) mean elevation and (d) mean thickness of alluvium.</source>
      <translation>La simulation au fil du temps : (a) dimension fractale, (b) altitude maximale, (c) altitude moyenne et (d) épaisseur moyenne des alluvions.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The final surface, and how far the starting DEM's trunk rivers rose (red) or fell (blue).</source>
      <translation>La surface finale, et l'exhaussement (rouge) ou l'abaissement (bleu) des rivières principales du MNT initial.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Each storm, or precipiton, falls on one cell and runs downhill, eroding and depositing as it goes (Chase 1992). Alluvium is the sediment that storms have left.</source>
      <translation>Chaque orage, ou précipiton, tombe sur une cellule et descend la pente, en érodant et en déposant (Chase 1992). Les alluvions sont les sédiments laissés par les orages.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>After {storms} storms, the surface is too level or too small to measure its roughness.</source>
      <translation>Après {storms} orages, la surface est trop plane ou trop petite pour mesurer sa rugosité.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The beds of the trunk rivers rose by {change} on average, and {share} of their cells ended higher.</source>
      <translation>Le lit des rivières principales s'est exhaussé de {change} en moyenne, et {share} de leurs cellules ont fini plus haut.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Apart from a mean uplift of {uplift}, the beds of the trunk rivers were built up by {change} on average.</source>
      <translation>Hormis un soulèvement moyen de {uplift}, le lit des rivières principales s'est exhaussé de {change} en moyenne.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Apart from a mean uplift of {uplift}, the beds of the trunk rivers were cut down by {change} on average.</source>
      <translation>Hormis un soulèvement moyen de {uplift}, le lit des rivières principales s'est creusé de {change} en moyenne.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The highest elevation stayed at about {last}.</source>
      <translation>L'altitude maximale est restée d'environ {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The highest elevation went from {first} to {last}.</source>
      <translation>L'altitude maximale est passée de {first} à {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Highest elevation</source>
      <translation>Altitude maximale</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Mean alluvium</source>
      <translation>Épaisseur moyenne d'alluvions</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Dashed lines separate the phases of the schedule.</source>
      <translation>Les tirets séparent les phases du calendrier.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The surface started too level to measure its roughness. Over {storms} storms, its fractal dimension D came to {last}.</source>
      <translation>Au départ, la surface était trop plane pour mesurer sa rugosité. En {storms} orages, sa dimension fractale D a atteint {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The beds of the trunk rivers fell by {change} on average, and {share} of their cells ended higher.</source>
      <translation>Le lit des rivières principales s'est abaissé de {change} en moyenne, et {share} de leurs cellules ont fini plus haut.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>On average, the beds of the trunk rivers neither rose nor fell.</source>
      <translation>En moyenne, le lit des rivières principales ne s'est ni exhaussé ni abaissé.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>At the end, the alluvium is {thickness} thick on average.</source>
      <translation>À la fin, l'épaisseur moyenne des alluvions est de {thickness}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Millions of storms</source>
      <translation>Millions d'orages</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Thousands of storms</source>
      <translation>Milliers d'orages</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Uplift is left out.</source>
      <translation>Le soulèvement est exclu.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>Change apart from uplift</source>
      <translation>Variation hors soulèvement</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>D is fitted to the variogram, over lags from one cell to half the grid. A trunk river drains over 1% of the starting DEM. The highest elevation leaves out the edge cells. The model's coefficients are for cells of {size}.</source>
      <translation>D est ajustée sur le variogramme, pour des distances allant d'une cellule à la moitié de la grille. Une rivière principale draine plus de 1 % du MNT initial. L'altitude maximale exclut les cellules du bord. Les coefficients du modèle valent pour des cellules de {size}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The surface stayed about as rough as it was: over {storms} storms, its fractal dimension D went from {first} to {last}.</source>
      <translation>La surface est restée à peu près aussi rugueuse : en {storms} orages, sa dimension fractale D est passée de {first} à {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The surface became smoother: over {storms} storms, its fractal dimension D fell from {first} to {last}.</source>
      <translation>La surface est devenue plus lisse : en {storms} orages, sa dimension fractale D a baissé de {first} à {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/precipiton.py" />
      <source>The surface became rougher: over {storms} storms, its fractal dimension D rose from {first} to {last}.</source>
      <translation>La surface est devenue plus rugueuse : en {storms} orages, sa dimension fractale D a augmenté de {first} à {last}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Where a river is in balance, its slope is ksn × A^−θ, with A its drainage area and θ its concavity. χ is the distance upstream, weighted by A^−θ, so that such a river is a straight line in a χ plot, with a gradient of ksn, the normalised steepness. Both are for a reference concavity of {theta}, and ksn is in m^{power}, over reaches of at least {reach}. Compare it only at the same reference. Elevations were smoothed, so as never to rise downstream.</source>
      <translation>Là où une rivière est à l'équilibre, sa pente vaut ksn × A^−θ, A étant son aire drainée et θ sa concavité. χ est la distance vers l'amont, pondérée par A^−θ : une telle rivière est donc une droite dans un graphique en χ, de pente ksn, l'indice de pente normalisé. Tous deux valent pour une concavité de référence de {theta}, et ksn est en m^{power}, sur des tronçons d'au moins {reach}. Ne le comparez qu'à la même référence. Les altitudes ont été lissées, de façon à ne jamais monter vers l'aval.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>(a) Long profiles and (b) χ plot of all the streams, with each basin's trunk stream. That follows the branch that drains most, and need not be the longest flow path. Both start at the lowest outlet. A knickpoint is a bend in the χ plot. The saved data are the trunk streams; the layer of profile points has every stream.</source>
      <translation>(a) Profils en long et (b) graphique en χ de tous les cours d'eau, avec le cours principal de chaque bassin. Celui-ci suit la branche qui draine le plus, et n'est pas forcément le plus long chemin d'écoulement. Tous deux partent de l'exutoire le plus bas. Une rupture de pente est un coude du graphique en χ. Les données enregistrées sont les cours principaux ; la couche des points de profil a tous les cours d'eau.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Slope against drainage area, for each reach that is not level. The lines are means in bins of area, along all the streams and along each coloured basin's trunk. The dashed one has the reference concavity and the mean ksn.</source>
      <translation>La pente en fonction de l'aire drainée, pour chaque tronçon non horizontal. Les lignes sont des moyennes par classes d'aire, le long de tous les cours d'eau et du cours principal de chaque bassin en couleur. Celle en tirets a la concavité de référence et le ksn moyen.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Each basin's χ plot at the reference concavity, with its own concavity θ and its mean ksn. The trunk stream is dark. The panels have different scales.</source>
      <translation>Le graphique en χ de chaque bassin à la concavité de référence, avec sa propre concavité θ et son ksn moyen. Le cours principal est foncé. Les panneaux ont des échelles différentes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>{name}: it has no streams on which to measure steepness.</source>
      <translation>{name} : il n'a pas de cours d'eau où mesurer l'indice de pente.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>With {most} basins or fewer, each also gets a χ plot of its own.</source>
      <translation>Avec {most} bassins ou moins, chacun a aussi son propre graphique en χ.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Those with no colour are thinned to {count} points.</source>
      <translation>Ceux qui n'ont pas de couleur sont réduits à {count} points.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Beside it are the {fitted} of {count} basins that have a concavity.</source>
      <translation>À côté figurent les {fitted} bassins sur {count} qui ont une concavité.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Mean ksn</source>
      <translation>ksn moyen</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>{name}: its streams have a mean ksn of {ksn}, and give no concavity.</source>
      <translation>{name} : ses cours d'eau ont un ksn moyen de {ksn}, et ne donnent pas de concavité.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>{name}: its streams have a mean ksn of {ksn}, and a concavity of {theta} ± {margin}.</source>
      <translation>{name} : ses cours d'eau ont un ksn moyen de {ksn}, et une concavité de {theta} ± {margin}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Elevation (m)</source>
      <translation>Altitude (m)</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Slope (m/m)</source>
      <translation>Pente (m/m)</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Concavity ± its margin</source>
      <translation>Concavité ± sa marge</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>All the streams</source>
      <translation>Tous les cours d'eau</translation>
    </message>
    <message>
      <location filename="../ui/reports/river_profiles.py" />
      <source>Distance from the outlet</source>
      <translation>Distance à l'exutoire</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Flagged cells over the terrain. Small ones are drawn larger than they are.</source>
      <translation>Cellules signalées sur le terrain. Les petites zones sont agrandies.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Worth knowing</source>
      <translation>Bon à savoir</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>A lag is a distance between places whose elevations are compared.</source>
      <translation>La distance de séparation est la distance entre les points dont on compare les altitudes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/screening.py" />
      <source>Also checked</source>
      <translation>Également contrôlé</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The landscape test finds no rivers in the DEM, so no valleys were cut, and closed depressions were kept.</source>
      <translation>Le test du paysage ne trouve pas de rivières dans le MNT : aucune vallée n'a donc été creusée, et les dépressions fermées ont été gardées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Hillshades of the whole of each, on one grey scale and at one map scale.</source>
      <translation>Ombrages de chacun en entier, sur une même échelle de gris et à une même échelle de carte.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The variograms, the hypsometry, the slopes, and slope against drainage area.</source>
      <translation>Les variogrammes, l'hypsométrie, les pentes, et la pente en fonction de l'aire drainée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>No valleys were cut, and closed depressions were kept.</source>
      <translation>Aucune vallée n'a été creusée, et les dépressions fermées ont été gardées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The landscape test finds rivers in the DEM, so connected valleys were cut.</source>
      <translation>Le test du paysage trouve des rivières dans le MNT : des vallées connectées ont donc été creusées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Side by side</source>
      <translation>Côte à côte</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>What is not matched</source>
      <translation>Ce qui n'est pas reproduit</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Cliffs, terraces, strata, roads, buildings, flat valley floors, lakes and coasts are not matched. Nor are the shapes of particular landforms, such as cones, craters and dunes: ground that has them gives bumps and closed depressions of their size. One grain and one kind of drainage hold for the whole terrain.</source>
      <translation>Les falaises, les terrasses, les strates, les routes, les bâtiments, les fonds de vallée plats, les lacs et les côtes ne sont pas reproduits. Pas plus que les formes de reliefs particuliers, tels que cônes, cratères et dunes : un terrain qui en a donne des bosses et des dépressions fermées de leur taille. Un seul grain et un seul type de drainage valent pour tout le terrain.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>This is the project's own method, and no model of any process. It copies statistics, never a piece of the DEM. The likeness says nothing about how the real ground formed.</source>
      <translation>C'est une méthode propre au projet, et le modèle d'aucun processus. Elle copie des statistiques, jamais un morceau du MNT. La ressemblance ne dit rien de la façon dont le terrain réel s'est formé.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Its square root is the RMS height difference, here along the rows and columns. A closed depression is ground from which water cannot run to the edge without rising. The grain is the length of landforms over their width, and their bearing from map north.</source>
      <translation>Sa racine carrée est la dénivelée quadratique moyenne, ici le long des lignes et des colonnes. Une dépression fermée est un terrain d'où l'eau ne peut gagner le bord sans monter. Le grain est la longueur des reliefs sur leur largeur, et leur azimut depuis le nord de la carte.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The new terrain</source>
      <translation>Le nouveau terrain</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The new terrain measures like the DEM only in part.</source>
      <translation>Le nouveau terrain n'a qu'en partie les mesures du MNT.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The new terrain measures like the DEM.</source>
      <translation>Le nouveau terrain a les mesures du MNT.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>A typically steep piece of each, enlarged.</source>
      <translation>Un morceau de pente typique de chacun, agrandi.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Connected valleys were cut.</source>
      <translation>Des vallées connectées ont été creusées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Difference</source>
      <translation>Différence</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>The new terrain is shorter or narrower than the DEM. It has the elevations of a typical piece of that size, and so less relief than the whole.</source>
      <translation>Le nouveau terrain est plus court ou plus étroit que le MNT. Il a les altitudes d'un morceau typique de cette taille, et donc moins de relief que l'ensemble.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Ground near the edge often comes out gentler than in the middle. If that matters, make a larger terrain and cut out its middle.</source>
      <translation>Le terrain près du bord est souvent plus doux qu'au milieu. Si cela compte, faites un terrain plus grand et découpez-en le milieu.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Its RMS height differences are within {rms} of the DEM's, and its mean slope within {slope}. Closed depressions cover {new} of it, against {real}.</source>
      <translation>Ses dénivelées quadratiques moyennes sont à {rms} près celles du MNT, et sa pente moyenne à {slope} près. Les dépressions fermées en couvrent {new}, contre {real}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Columns × rows</source>
      <translation>Colonnes × lignes</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Lowest</source>
      <translation>Point le plus bas</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Median elevation</source>
      <translation>Altitude médiane</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Highest</source>
      <translation>Point le plus haut</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Slope that 1% of the ground exceeds</source>
      <translation>Pente dépassée par 1 % du terrain</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Area in closed depressions</source>
      <translation>Aire en dépressions fermées</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Mean squared difference</source>
      <translation>Différence quadratique moyenne</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Area that is higher</source>
      <translation>Aire plus haute</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Area that is steeper</source>
      <translation>Aire plus raide</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Mean slope along the flow</source>
      <translation>Pente moyenne le long de l'écoulement</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>RMS height difference at {lag}</source>
      <translation>Dénivelée quadratique moyenne à {lag}</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>{difference} points</source>
      <translation>{difference} points</translation>
    </message>
    <message>
      <location filename="../ui/reports/similar_terrain.py" />
      <source>Grain at {wavelength}</source>
      <translation>Grain à {wavelength}</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>(a) The spectrum; open points are outside the fit. (b) The same times k to the power β, which is level wherever the power law holds.</source>
      <translation>(a) Le spectre ; les points creux sont hors de l'ajustement. (b) Le même, multiplié par k à la puissance β : il est constant partout où la loi de puissance s'applique.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>The spectrum splits the variance of elevation among waves. The energy of a wave falls with its wavenumber k, which is one over its wavelength, as k to the power −β. β is 1 for the most jagged surface and 3 for a smooth one.</source>
      <translation>Le spectre répartit la variance des altitudes entre des ondes. L'énergie d'une onde décroît avec son nombre d'onde k, inverse de sa longueur d'onde, comme k à la puissance −β. β vaut 1 pour la surface la plus rugueuse et 3 pour une surface lisse.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Gagnon et al. (2006) find β = 2.09 for continents and 1.63 for oceans. Squares of 128 cells cut from one random surface can differ in β by some tenths, so small differences between small areas mean little.</source>
      <translation>Gagnon et al. (2006) trouvent β = 2.09 pour les continents et 1.63 pour les océans. Des carrés de 128 cellules découpés dans une même surface aléatoire peuvent différer de quelques dixièmes sur β : de petits écarts entre petites zones sont donc peu significatifs.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>The zones were fitted over different wavelengths, and β depends on those.</source>
      <translation>Les zones ont été ajustées sur des longueurs d'onde différentes, et β en dépend.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>No spectral exponent β could be fitted, because the elevations are too coarse.</source>
      <translation>Aucun exposant spectral β n'a pu être ajusté, car les altitudes sont trop grossières.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>This terrain is not fractal at these scales.</source>
      <translation>Ce terrain n'est pas fractal à ces échelles.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Wavenumber (cycles per {unit})</source>
      <translation>Nombre d'onde (cycles par {unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>The spectral exponent β, on a scale from 1 (jagged) to 3 (smooth), is {values}.</source>
      <translation>L'exposant spectral β, sur une échelle de 1 (très rugueux) à 3 (lisse), vaut {values}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>{value} (95% interval: {interval})</source>
      <translation>{value} (intervalle à 95 % : {interval})</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>This terrain is smoother than the continents on average: its small landforms are lower, compared with its large ones.</source>
      <translation>Ce terrain est plus lisse que la moyenne des continents : ses petites formes de relief sont plus basses, par rapport aux grandes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Over wavelengths of {range}, its spectral exponent is β = {beta}, on a scale from 1 (jagged) to 3 (smooth). The fit has r² = {r_squared}.</source>
      <translation>Pour des longueurs d'onde de {range}, son exposant spectral est β = {beta}, sur une échelle de 1 (très rugueux) à 3 (lisse). L'ajustement donne r² = {r_squared}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Wavelengths</source>
      <translation>Longueurs d'onde</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Correction</source>
      <translation>Correction</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Coarser cells average away part of the energy, so each spectrum is corrected to cells of {size}. The correction is the ratio of the cell sizes to the power K(2) = {k2}, an exponent from the multifractal analysis.</source>
      <translation>Des cellules plus grandes effacent une partie de l'énergie : chaque spectre est donc ramené à des cellules de {size}. La correction est le rapport des tailles de cellule à la puissance K(2) = {k2}, un exposant de l'analyse multifractale.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>This holds for wavelengths of {range}.</source>
      <translation>Cela vaut pour des longueurs d'onde de {range}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>This terrain is rougher than the continents on average: its small landforms are higher, compared with its large ones.</source>
      <translation>Ce terrain est plus rugueux que la moyenne des continents : ses petites formes de relief sont plus hautes, par rapport aux grandes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>This terrain is about as rough as the continents on average, in the height of its small landforms compared with its large ones.</source>
      <translation>Ce terrain est à peu près aussi rugueux que la moyenne des continents, d'après la hauteur de ses petites formes de relief par rapport aux grandes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/spectrum.py" />
      <source>Elevations are rounded to {step}. The noise of that rounding may outweigh the terrain at wavelengths below {wavelength}.</source>
      <translation>Les altitudes sont arrondies au pas de {step}. Le bruit de cet arrondi peut l'emporter sur le terrain aux longueurs d'onde inférieures à {wavelength}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>D is the fractal dimension of the surface, from 2 (smooth) to 3 (jagged). H = 3 − D is its Hurst exponent: the higher, the smoother.</source>
      <translation>D est la dimension fractale de la surface, de 2 (lisse) à 3 (très rugueuse). H = 3 − D est son exposant de Hurst : plus il est élevé, plus elle est lisse.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>The variogram is the mean squared difference in elevation between places a given distance, or lag, apart.</source>
      <translation>Le variogramme est la moyenne des carrés des différences d'altitude entre des points situés à une distance donnée, dite distance de séparation.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>A fractional Brownian surface (fBm) is a random one, equally rough everywhere, whose height differences grow as one power of distance.</source>
      <translation>Une surface brownienne fractionnaire (fBm) est une surface aléatoire, également rugueuse partout, dont les écarts d'altitude croissent comme une seule puissance de la distance.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>On a multifractal, rough and smooth patches nest within each other at every scale.</source>
      <translation>Sur une multifractale, des zones rugueuses et lisses s'emboîtent à toutes les échelles.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>p is how often chance alone would give a difference at least this large.</source>
      <translation>p est la fréquence à laquelle le seul hasard donnerait un écart au moins aussi grand.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>r² is 1 where the points lie exactly on the fitted line.</source>
      <translation>r² vaut 1 quand les points sont exactement sur la droite ajustée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>A stream from a source has order 1, and two streams of one order join to make the next (Strahler order).</source>
      <translation>Un cours d'eau issu d'une source est d'ordre 1, et deux cours d'eau de même ordre forment en se rejoignant l'ordre suivant (ordre de Strahler).</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>From one order to the next, streams get fewer by the bifurcation ratio RB, longer by the length ratio RL, and drain more by the area ratio RA.</source>
      <translation>D'un ordre au suivant, les cours d'eau sont moins nombreux selon le rapport de confluence RB, plus longs selon le rapport des longueurs RL, et drainent davantage selon le rapport des aires RA.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>By Hack's law, a basin's main stream lengthens as its area to a power h, Hack's exponent.</source>
      <translation>Selon la loi de Hack, le cours d'eau principal d'un bassin s'allonge comme son aire à une puissance h, l'exposant de Hack.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>An interior link is a stream between two junctions. The shape of the gamma distribution fitted to their lengths is 1 if junctions fall at random, and higher if they are spaced more evenly.</source>
      <translation>Un tronçon intérieur est un cours d'eau entre deux confluences. Le paramètre de forme de la loi gamma ajustée à leurs longueurs vaut 1 si les confluences sont placées au hasard, et davantage si elles sont espacées plus régulièrement.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>d_f is the fractal dimension of the whole network, and d_min that of a single stream. d_l says how the network's size grows with distance along its streams (Stark 1991).</source>
      <translation>d_f est la dimension fractale du réseau entier, et d_min celle d'un seul cours d'eau. d_l indique comment la taille du réseau croît avec la distance le long de ses cours d'eau (Stark 1991).</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>The Pareto exponent b says how fast lakes grow rare with size: the number larger than an area falls as that area to the power −b. By rank it is fitted to all lakes, and by likelihood to the larger ones. Where the two differ, or r² is low, the sizes follow no one power law.</source>
      <translation>L'exposant de Pareto b indique à quelle vitesse les lacs se raréfient avec la taille : le nombre de lacs dépassant une aire décroît comme cette aire à la puissance −b. Par le rang, il est ajusté sur tous les lacs, et par vraisemblance sur les plus grands. Si les deux diffèrent, ou si r² est faible, les tailles ne suivent pas une loi de puissance unique.</translation>
    </message>
    <message>
      <location filename="../ui/reports/terms.py" />
      <source>Channels begin where {area} drains. Stream counts, orders and densities all depend on that threshold.</source>
      <translation>Les chenaux commencent là où l'aire drainée atteint {area}. Effectifs, ordres et densités dépendent tous de ce seuil.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>This network's lakes and junctions could be arranged at random: no test finds a departure from chance at the 5% level.</source>
      <translation>Les lacs et les confluences de ce réseau pourraient être disposés au hasard : aucun test ne trouve d'écart au hasard au seuil de 5 %.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>A basin's code lists its nodes on a walk up from the mouth, left branch first: 0 is a junction, 1 a source, and 2 + n a lake with n inlets. χ² measures the gap between observed and expected counts, and chance makes it about equal to the degrees of freedom.</source>
      <translation>Le code d'un bassin énumère ses nœuds en remontant depuis l'embouchure, branche gauche d'abord : 0 est une confluence, 1 une source, et 2 + n un lac à n affluents. χ² mesure l'écart entre effectifs observés et attendus ; sous le seul effet du hasard, il est proche du nombre de degrés de liberté.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>To ask whether a landscape is more than chance, use Test a landscape.</source>
      <translation>Pour savoir si un paysage ne s'explique pas par le seul hasard, utilisez Tester un paysage.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>The codes of small sub-basins that are most often observed or expected. The expected counts are for nodes that occur independently of their position. For χ², rare codes are pooled until each group expects five.</source>
      <translation>Les codes des petits sous-bassins les plus souvent observés ou attendus. Les effectifs attendus supposent des nœuds indépendants de leur position. Pour le χ², les codes rares sont regroupés jusqu'à ce que chaque groupe ait un effectif attendu de cinq.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>A link is a stream between two nodes. The first letter of its type is E (exterior) if no stream enters its upstream end, or else I (interior). The next two are its upstream and downstream ends: L for a lake, and P for a junction or source.</source>
      <translation>Un tronçon est un cours d'eau entre deux nœuds. La première lettre de son type est E (extérieur) si aucun cours d'eau n'arrive à son extrémité amont, et sinon I (intérieur). Les deux suivantes désignent ses extrémités amont et aval : L pour un lac, et P pour une confluence ou une source.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>The network is too small, or has too few lakes, for any test.</source>
      <translation>Le réseau est trop petit, ou a trop peu de lacs, pour le moindre test.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Negative binomial</source>
      <translation>Binomiale négative</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Mark's three-parameter form</source>
      <translation>Forme de Mark à trois paramètres</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>The negative binomial is a law for counts that vary more than independent events do: their mean is x (1 − p) / p, and their variance is that over p. Mark's form adds a share of lakes with exactly one inlet.</source>
      <translation>La loi binomiale négative décrit des effectifs qui varient plus que des événements indépendants : leur moyenne est x (1 − p) / p, et leur variance est celle-ci divisée par p. La forme de Mark ajoute une part de lacs à un seul affluent.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Degrees of freedom</source>
      <translation>Degrés de liberté</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Code</source>
      <translation>Code</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Observed</source>
      <translation>Observé</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Expected</source>
      <translation>Attendu</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Parameter p</source>
      <translation>Paramètre p</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Parameter x</source>
      <translation>Paramètre x</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Added share with one inlet</source>
      <translation>Part ajoutée à un seul affluent</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>{name}: p and x have no best value, because the counts vary no more than independent events do. The expected counts are those of its limit, a Poisson law with a mean of {mean}.</source>
      <translation>{name} : p et x n'ont pas de meilleure valeur, car les effectifs ne varient pas plus que des événements indépendants. Les effectifs attendus sont ceux de sa limite, une loi de Poisson de moyenne {mean}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Lakes by their number of inlets, up to 20.</source>
      <translation>Les lacs selon leur nombre d'affluents, jusqu'à 20.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>Pairs of successive nodes in the codes: L is a lake, and P a junction or source. The correlation is {value}; above 0, lakes tend to follow lakes.</source>
      <translation>Paires de nœuds successifs dans les codes : L est un lac, et P une confluence ou une source. La corrélation vaut {value} ; au-dessus de 0, les lacs tendent à se suivre.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>This network's lakes and junctions are not arranged at random. Nor are those of random surfaces, so this is no evidence of any geological process. These tests reject their model of chance at the 5% level: {names}.</source>
      <translation>Les lacs et les confluences de ce réseau ne sont pas disposés au hasard. Ceux des surfaces aléatoires ne le sont pas non plus : ce n'est donc pas l'indice d'un processus géologique. Ces tests rejettent leur modèle aléatoire au seuil de 5 % : {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/topology.py" />
      <source>This network's lakes and junctions could be arranged at random: no test finds a pattern in them. Only the numbers of inlets per lake depart from a model of chance, which is no evidence of any geological process. Rejected at the 5% level: {names}.</source>
      <translation>Les lacs et les confluences de ce réseau pourraient être disposés au hasard : aucun test n'y trouve de structure. Seuls les nombres d'affluents par lac s'écartent d'un modèle aléatoire, ce qui n'est pas l'indice d'un processus géologique. Rejet au seuil de 5 % : {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The local D at each lag, with its 95% band where there is one. It is fitted to the lags within a factor of 1.7. Where one D describes the terrain, it is level.</source>
      <translation>La D locale à chaque distance, avec sa bande à 95 % s'il y en a une. Elle est ajustée sur les distances voisines, à un facteur 1.7 près. Là où une seule valeur de D décrit le terrain, la courbe est horizontale.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>By direction</source>
      <translation>Par direction</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>A grid has its shortest lags in only some directions, so these D are all fitted over {lags}. Compare them with D = {dimension}, which all directions together have over those lags. A surface that is only stretched has the same D every way, and parallel curves.</source>
      <translation>Une grille n'a ses distances les plus courtes que dans certaines directions : ces D sont donc toutes ajustées sur la plage de {lags}. Comparez-les à D = {dimension}, valeur de toutes les directions réunies sur ces distances. Une surface simplement étirée a la même D dans toutes les directions, et des courbes parallèles.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>This terrain's roughness changes with distance, so no one D describes it.</source>
      <translation>La rugosité de ce terrain change avec la distance : une seule valeur de D ne suffit donc pas à le décrire.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>On this terrain, doubling the distance between two places multiplies their typical height difference by about {factor}.</source>
      <translation>Sur ce terrain, doubler la distance entre deux points multiplie leur dénivelée typique par environ {factor}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>This terrain shows no scale break, so one D describes it: doubling the distance between two places multiplies their typical height difference by about {factor}.</source>
      <translation>Ce terrain ne présente pas de rupture d'échelle, et une seule valeur de D le décrit donc : doubler la distance entre deux points multiplie leur dénivelée typique par environ {factor}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The intervals are simulated: they hold each D for which a fractional Brownian surface of this size and outline could have given this estimate. They are wider than a regression's, because neighbouring lags err together.</source>
      <translation>Les intervalles sont simulés : ils contiennent chaque D pour laquelle une surface brownienne fractionnaire de cette taille et de ce contour aurait pu donner cette estimation. Ils sont plus larges que ceux d'une régression, car les erreurs de distances de séparation voisines sont corrélées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The variogram is more curved than chance explains (p = {p}), so D depends on the range of lags. Quote the range with it. A scale break is only where two joined lines fit best: if the variogram curves gradually, the break moves with the range of lags, and marks no special size of landform.</source>
      <translation>Le variogramme est plus courbe que le hasard ne l'explique (p = {p}) : D dépend donc de la plage de distances. Citez cette plage avec D. Une rupture d'échelle n'est que le point où deux droites jointes s'ajustent le mieux : si le variogramme se courbe peu à peu, elle se déplace avec la plage de distances, et ne marque aucune taille particulière des formes du relief.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>The variogram is too nearly straight to show a scale break (p = {p}).</source>
      <translation>Le variogramme est trop proche d'une droite pour montrer une rupture d'échelle (p = {p}).</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>(a) The variogram and its fit. (b) The reduced variogram (Chase 1992), which magnifies changes of slope. It is the RMS height difference, divided by a power of the lag so that D = {dimension} is level. Where it rises D is lower, and where it falls D is higher.</source>
      <translation>(a) Le variogramme et son ajustement. (b) Le variogramme réduit (Chase 1992), qui amplifie les changements de pente. C'est la dénivelée quadratique moyenne, divisée par une puissance de la distance de sorte que D = {dimension} donne une horizontale. Là où il monte, D est plus faible ; là où il descend, D est plus élevée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>All lags</source>
      <translation>Toutes les distances</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Bearings are in degrees clockwise from map north.</source>
      <translation>Les azimuts sont en degrés dans le sens horaire depuis le nord de la carte.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>On average over distances of {lags}, its fractal dimension is D = {dimension}, on a scale from 2 (smooth) to 3 (jagged).</source>
      <translation>En moyenne, pour des distances de {lags}, sa dimension fractale est D = {dimension}, sur une échelle de 2 (lisse) à 3 (très rugueux).</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Over distances of {lags}, its fractal dimension is D = {dimension}, on a scale from 2 (smooth) to 3 (jagged).</source>
      <translation>Pour des distances de {lags}, sa dimension fractale est D = {dimension}, sur une échelle de 2 (lisse) à 3 (très rugueux).</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>This terrain has a scale break near {lag}: it is smoother over shorter distances than over longer ones, so no one D describes it.</source>
      <translation>Ce terrain présente une rupture d'échelle vers {lag} : il est plus lisse aux courtes distances qu'aux longues, et une seule valeur de D ne suffit donc pas à le décrire.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>This terrain has a scale break near {lag}: it is rougher over shorter distances than over longer ones, so no one D describes it.</source>
      <translation>Ce terrain présente une rupture d'échelle vers {lag} : il est plus rugueux aux courtes distances qu'aux longues, et une seule valeur de D ne suffit donc pas à le décrire.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Reduced RMS height difference</source>
      <translation>Dénivelée quadratique moyenne réduite</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Short range</source>
      <translation>Courte portée</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Long range</source>
      <translation>Longue portée</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Lags</source>
      <translation>Distances</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Its fractal dimension is D = {short} over distances of {short_lags}, and D = {long} over {long_lags}, on a scale from 2 (smooth) to 3 (jagged).</source>
      <translation>Sa dimension fractale est D = {short} pour des distances de {short_lags}, et D = {long} de {long_lags}, sur une échelle de 2 (lisse) à 3 (très rugueux).</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>But D is {short} below {lag} and {long} beyond it. With no realisations, that scale break was not tested.</source>
      <translation>Mais D vaut {short} en deçà de {lag} et {long} au-delà. Faute de réalisations, cette rupture d'échelle n'a pas été testée.</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Scale break</source>
      <translation>Rupture d'échelle</translation>
    </message>
    <message>
      <location filename="../ui/reports/variogram.py" />
      <source>Places {lag} apart typically differ in elevation by {difference}.</source>
      <translation>Entre des points distants de {lag}, la différence d'altitude typique est de {difference}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>{doubtful} of the {count} outlets that were placed are to be checked.</source>
      <translation>Exutoires à vérifier : {doubtful} sur les {count} qui ont été placés.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>(a) Hypsometric curves: the share of each basin that lies above each elevation. (b) The long profile of each longest flow path, on the DEM before any filling.</source>
      <translation>(a) Courbes hypsométriques : la part de chaque bassin située au-dessus de chaque altitude. (b) Le profil en long du plus long cheminement de chaque bassin, sur le MNT avant tout comblement.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>The basin that drains to the outlet covers {area}. Its highest ground is {relief} above its lowest.</source>
      <translation>Le bassin drainé par l'exutoire couvre {area}. Son point le plus haut est à {relief} au-dessus du plus bas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>The largest of the {count} basins is {name}, which covers {area}. Its highest ground is {relief} above its lowest.</source>
      <translation>Le plus grand des {count} bassins est {name}, qui couvre {area}. Son point le plus haut est à {relief} au-dessus du plus bas.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Outlet</source>
      <translation>Exutoire</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Moved</source>
      <translation>Déplacement</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Known area</source>
      <translation>Aire connue</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Misfit</source>
      <translation>Écart relatif</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>These are the first {shown} of {count}. The snapped outlets' layer has them all.</source>
      <translation>Voici les {shown} premiers sur {count}. La couche des exutoires accrochés les contient tous.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Hypsometry and long profiles</source>
      <translation>Hypsométrie et profils en long</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Definitions</source>
      <translation>Définitions</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>A basin's polygon follows the sides of cells, which makes a round one's outline 27% too long. The perimeter is therefore measured after smoothing the steps away (Douglas–Peucker, one cell). Like any shoreline it is still longer on finer cells. Lengths along the flow go from cell to cell, which makes a straight reach as much as 8% too long.</source>
      <translation>Le polygone d'un bassin suit les côtés des cellules, ce qui allonge de 27 % le contour d'un bassin rond. Le périmètre est donc mesuré après lissage des marches (Douglas–Peucker, une cellule). Comme tout rivage, il reste plus long sur des cellules plus fines. Les longueurs le long de l'écoulement vont de cellule en cellule, ce qui ajoute jusqu'à 8 % à un bief droit.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Watersheds</source>
      <translation>Bassins versants</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>It is split into {count} pieces, of {least} to {most}.</source>
      <translation>Il est découpé en {count} parties, de {least} à {most}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Together, the basins are split into {count} pieces, of {least} to {most}.</source>
      <translation>Ensemble, les bassins sont découpés en {count} parties, de {least} à {most}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Share of the area above</source>
      <translation>Part de l'aire située au-dessus</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Elevation, as a share of the relief</source>
      <translation>Altitude, en fraction de la dénivelée totale</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>They are not expected to in a piece that a river runs through.</source>
      <translation>On ne s'y attend pas dans une partie traversée par une rivière.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Mean length ({unit})</source>
      <translation>Longueur moyenne ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Mean drainage area ({unit}²)</source>
      <translation>Aire drainée moyenne ({unit}²)</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Field</source>
      <translation>Champ</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Unit of the field</source>
      <translation>Unité du champ</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Definition</source>
      <translation>Définition</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Source</source>
      <translation>Source</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>First by the conventional compound rank: {names}.</source>
      <translation>En tête selon le rang composé conventionnel : {names}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Distance from the outlet ({unit})</source>
      <translation>Distance à l'exutoire ({unit})</translation>
    </message>
    <message>
      <location filename="../ui/reports/watershed.py" />
      <source>Order {order}</source>
      <translation>Ordre {order}</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_notes.py" />
      <source>The zones have {count} more warnings. The table of zones gives them all.</source>
      <translation>Les zones ont {count} autres avertissements. La table des zones les donne tous.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_notes.py" />
      <source>{items} and {count} more</source>
      <translation>{items} et {count} de plus</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>(a) The RMS height difference against lag, the distance between two places. (b) The local D, which is 3 less the slope of that curve, with its 95% band where there is one.</source>
      <translation>(a) La dénivelée quadratique moyenne en fonction de la distance de séparation entre deux points. (b) La D locale, égale à 3 moins la pente de cette courbe, avec sa bande à 95 % s'il y en a une.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>These figures pool the zones, with the pairs of cells that span two of them. They are the algorithm's numeric outputs. Where the zones differ, they describe none of them.</source>
      <translation>Ces chiffres regroupent les zones, avec les paires de cellules à cheval sur deux d'entre elles. Ce sont les sorties numériques de l'algorithme. Si les zones diffèrent, ils n'en décrivent aucune.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Which has the highest fractal dimension at short range, {lags}?</source>
      <translation>Laquelle a la dimension fractale la plus élevée à courte portée, de {lags} ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Which has the highest fractal dimension at long range, {lags}?</source>
      <translation>Laquelle a la dimension fractale la plus élevée à longue portée, de {lags} ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Which has the highest fractal dimension over all lags, {lags}?</source>
      <translation>Laquelle a la dimension fractale la plus élevée sur toutes les distances, de {lags} ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Yes. At short range D is higher in the first of these, and at long range in the second: {pairs}.</source>
      <translation>Oui. D est plus élevée dans la première de ces zones à courte portée, et dans la seconde à longue portée : {pairs}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Zones that were not measured at that lag: {count}.</source>
      <translation>Zones non mesurées à cette distance : {count}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>The differences were not tested.</source>
      <translation>Les différences n'ont pas été testées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>The RMS height difference says how large the landforms are. D says only how high the small ones are compared with the large, so a plain can have a higher D than a mountain range.</source>
      <translation>La dénivelée quadratique moyenne indique l'ampleur des formes de relief. D n'indique que la hauteur des petites par rapport aux grandes : une plaine peut donc avoir une D plus élevée qu'une chaîne de montagnes.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Pairs of zones</source>
      <translation>Paires de zones</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Of {count} pairs, the {shown} with the least p are shown.</source>
      <translation>Sur {count} paires, les {shown} dont p est le plus faible sont affichées.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>These intervals and p-values allow for the number of pairs and ranges. Where no difference is shown, the interval says how large one could still be. Each zone's error combines that of fractional Brownian surfaces with its size and outline, and that from leaving out its blocks in turn.</source>
      <translation>Ces intervalles et ces valeurs p tiennent compte du nombre de paires et de plages. Là où aucune différence n'est établie, l'intervalle indique l'ampleur qu'elle pourrait encore avoir. L'erreur de chaque zone combine celle de surfaces browniennes fractionnaires de même taille et de même contour, et celle obtenue en omettant ses blocs tour à tour.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Points with no room for a name: {count}. The saved data name them all.</source>
      <translation>Points sans place pour un nom : {count}. Les données enregistrées les nomment tous.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Which zone has the largest height differences?</source>
      <translation>Quelle zone a les plus grandes dénivelées ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>It seems to, though the difference is beyond chance in only one of the two ranges. At short range D is higher in the first of these, and at long range in the second: {pairs}.</source>
      <translation>Il semble que oui, bien que la différence ne dépasse le hasard que dans l'une des deux plages. D est plus élevée dans la première de ces zones à courte portée, et dans la seconde à longue portée : {pairs}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>The order changes with scale: at {lag}, they are largest in {zone}.</source>
      <translation>L'ordre change avec l'échelle : à {lag}, les plus grandes sont celles de {zone}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>at most {most}, and at least {least}</source>
      <translation>au plus {most}, et au moins {least}</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>No two zones differ by more than chance explains.</source>
      <translation>Aucune paire de zones ne diffère plus que le hasard ne l'explique.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Pairs that differ by more than chance explains, {count} of {all}: {pairs}.</source>
      <translation>Paires qui diffèrent plus que le hasard ne l'explique, {count} sur {all} : {pairs}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Between short and long range</source>
      <translation>Entre courte et longue portée</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Difference in D</source>
      <translation>Différence de D</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Differ?</source>
      <translation>Différentes ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Curved</source>
      <translation>Courbe</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>None shown</source>
      <translation>Aucune établie</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>95% interval on fBm</source>
      <translation>Intervalle à 95 % sur fBm</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Its own scale break</source>
      <translation>Sa propre rupture d'échelle</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>(a) The zones' reduced variograms. (b) Their D over all their lags, with its 95% interval where there is one, against their RMS height difference at {lag}.</source>
      <translation>(a) Les variogrammes réduits des zones. (b) Leur D sur toutes leurs distances, avec son intervalle à 95 % s'il y en a un, en fonction de leur dénivelée quadratique moyenne à {lag}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Does the order of D reverse with scale?</source>
      <translation>L'ordre des D s'inverse-t-il avec l'échelle ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>{a} and {b}</source>
      <translation>{a} et {b}</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>No zone was measured at a lag of {lag}.</source>
      <translation>Aucune zone n'a été mesurée à une distance de {lag}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Places {lag} apart typically differ in elevation by {differences}.</source>
      <translation>Entre des points distants de {lag}, la différence d'altitude typique vaut {differences}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>Not shown</source>
      <translation>Non établi</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>D is {values}.</source>
      <translation>D vaut {values}.</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>How rough is {zone}?</source>
      <translation>Quelle est la rugosité de {zone} ?</translation>
    </message>
    <message>
      <location filename="../ui/reports/zone_roughness.py" />
      <source>{a} above {b}</source>
      <translation>{a} au-dessus de {b}</translation>
    </message>
    <message>
      <location filename="../ui/steepness.py" />
      <source>No ksn: a lake or a void</source>
      <translation>Pas de ksn : un lac ou un vide</translation>
    </message>
    <message>
      <location filename="../ui/steepness.py" />
      <source>ksn {limit} or more</source>
      <translation>ksn de {limit} ou plus</translation>
    </message>
    <message>
      <location filename="../ui/styles/profiles.py" />
      <source>Steepness (ksn)</source>
      <translation>Indice de pente (ksn)</translation>
    </message>
    <message>
      <location filename="../ui/styles/rasters.py" />
      <source>{name}: hillshade</source>
      <translation>{name} : ombrage</translation>
    </message>
    <message>
      <location filename="../ui/styles/rasters.py" />
      <source>{} cells</source>
      <translation>{} cellules</translation>
    </message>
    <message>
      <location filename="../ui/styles/rasters.py" />
      <source>{} m deep</source>
      <translation>{} m de profondeur</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>{low} – {high} m at the deepest</source>
      <translation>{low} – {high} m au plus profond</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>{low} – {high} m deep</source>
      <translation>{low} – {high} m de profondeur</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>Not measured</source>
      <translation>Non mesurée</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>Not in the network</source>
      <translation>Hors du réseau</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>Not ranked</source>
      <translation>Non classé</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>Snapped</source>
      <translation>Accroché</translation>
    </message>
    <message>
      <location filename="../ui/styles/vectors.py" />
      <source>To be checked</source>
      <translation>À vérifier</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>Closing the outline floods {percent:.0f}% of the DEM, as if it held more than one basin. Their rivers now all join. Close it only if the DEM was clipped to a single basin.</source>
      <translation>Fermer le contour inonde {percent:.0f} % du MNT, comme s'il contenait plus d'un bassin. Leurs rivières se rejoignent désormais toutes. Ne le fermez que si le MNT a été découpé selon un seul bassin.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>{count} sinks lie off the DEM or on nodata, and were left out.</source>
      <translation>{count} puits sont hors du MNT ou sur des NoData, et ont été exclus.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>{count} culverts lie off the DEM, on nodata or in one cell, and were left out.</source>
      <translation>{count} buses sont hors du MNT, sur des NoData ou dans une seule cellule, et ont été exclues.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>{count} culverts have no higher ground between their ends, and cut nothing. A culvert must reach from low ground on one side of its bank to low ground on the other.</source>
      <translation>{count} buses n'ont pas de terrain plus haut entre leurs extrémités, et n'entaillent rien. Une buse doit aller d'un point bas d'un côté de son remblai à un point bas de l'autre.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>{count} river lines lie off the DEM, on nodata or in one cell, and were left out.</source>
      <translation>{count} lignes de rivière sont hors du MNT, sur des NoData ou dans une seule cellule, et ont été exclues.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>{count} river lines are drawn away from the mouth that the DEM shows, and were followed the other way.</source>
      <translation>{count} lignes de rivière sont tracées en s'éloignant de l'embouchure que montre le MNT, et ont été suivies en sens inverse.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>Breaching cannot go tile by tile, and this DEM is too large for it: it needs about {needed} GB of memory. Use a smaller area, or give culverts instead.</source>
      <translation>L'ouverture de brèches ne peut pas se faire tuile par tuile, et ce MNT est trop grand pour elle : il faut environ {needed} Go de mémoire. Utilisez une zone plus petite, ou donnez plutôt des buses.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>A mapped river leads out of a closed depression that holds a sink. The sink was kept, so the river ends in it, and starts again beyond the rim.</source>
      <translation>Une rivière cartographiée sort d'une dépression fermée qui contient un puits. Le puits a été conservé : la rivière s'y termine donc, et reprend au-delà du rebord.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/condition.py" />
      <source>The sinks cover the whole DEM, so no water can flow.</source>
      <translation>Les puits couvrent tout le MNT : l'eau ne peut donc pas s'écouler.</translation>
    </message>
    <message>
      <location filename="../core/conditioning/lines.py" />
      <source>{name} must be a list of lines, each of finite (row, column) pairs.</source>
      <translation>{name} doit être une liste de lignes, chacune faite de paires finies (ligne, colonne).</translation>
    </message>
    <message>
      <location filename="../core/conditioning/outlets.py" />
      <source>Sinks must be pairs of a row and a column, or a mask of the DEM's shape.</source>
      <translation>Les puits doivent être des paires d'une ligne et d'une colonne, ou un masque de mêmes dimensions que le MNT.</translation>
    </message>
    <message>
      <location filename="../core/depressions/runoff.py" />
      <source>The runoff must be finite, and more than zero somewhere.</source>
      <translation>Le ruissellement doit être fini, et supérieur à zéro quelque part.</translation>
    </message>
    <message>
      <location filename="../core/depressions/runoff.py" />
      <source>The series must be one or more depths of zero or more.</source>
      <translation>La série doit compter une ou plusieurs lames d'eau positives ou nulles.</translation>
    </message>
    <message>
      <location filename="../core/depressions/runoff.py" />
      <source>The runoff must be one depth, or a grid of the DEM's shape.</source>
      <translation>Le ruissellement doit être une lame d'eau, ou une grille de la forme du MNT.</translation>
    </message>
    <message>
      <location filename="../core/depressions/runoff.py" />
      <source>The runoff must be zero or more wherever the DEM has an elevation.</source>
      <translation>Le ruissellement doit valoir zéro ou plus partout où le MNT a une altitude.</translation>
    </message>
    <message>
      <location filename="../core/drainage/accumulation.py" />
      <source>The weights must have the shape of the flow directions.</source>
      <translation>Les poids doivent avoir les mêmes dimensions que les directions d'écoulement.</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>There is no shoreline dimension of the large lakes: {reason}.</source>
      <translation>Il n'y a pas de dimension des rives pour les grands lacs : {reason}.</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>D of all shores</source>
      <translation>D de toutes les rives</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>D of large lakes</source>
      <translation>D des grands lacs</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>Every lake must have an area of more than zero.</source>
      <translation>Chaque lac doit avoir une aire supérieure à zéro.</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>The likelihood fit needs five lakes of differing size above its cut-off.</source>
      <translation>L'ajustement par vraisemblance nécessite cinq lacs de tailles différentes au-dessus de sa coupure.</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>There is no law of lake sizes: {reason}.</source>
      <translation>Il n'y a pas de loi des tailles de lacs : {reason}.</translation>
    </message>
    <message>
      <location filename="../core/drainage/lake_laws.py" />
      <source>There is no law of inlets: {reason}.</source>
      <translation>Il n'y a pas de loi des affluents : {reason}.</translation>
    </message>
    <message>
      <location filename="../core/drainage/walks.py" />
      <source>D8 flow directions must be a grid of the whole numbers 0 to 8, or 255.</source>
      <translation>Les directions d'écoulement D8 doivent être une grille d'entiers de 0 à 8, ou 255.</translation>
    </message>
    <message>
      <location filename="../core/drainage/walks.py" />
      <source>The flow directions form a loop, so some water never leaves.</source>
      <translation>Les directions d'écoulement forment une boucle : une partie de l'eau ne sort donc jamais.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>The elevations or the uplift are too large. Check the nodata value.</source>
      <translation>Les altitudes ou le soulèvement sont trop grands. Vérifiez la valeur NoData.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} must be from {least} to {most}, not {value}.</source>
      <translation>{name} doit valoir de {least} à {most}, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} must be a whole number, {least} or more, not {value}.</source>
      <translation>{name} doit être un entier, {least} ou plus, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} must have the same shape as the DEM.</source>
      <translation>{name} doit avoir les mêmes dimensions que le MNT.</translation>
    </message>
    <message>
      <location filename="../core/erosion/checks.py" />
      <source>{name} is nodata on {count} cells that have an elevation. Fill them first.</source>
      <translation>{name} vaut NoData sur {count} cellules qui ont une altitude. Remplissez-les d'abord.</translation>
    </message>
    <message>
      <location filename="../core/erosion/coefficients.py" />
      <source>In {count} rows the cells are so narrow that rates were held at their stable limit. Reproject the raster to avoid this.</source>
      <translation>Sur {count} lignes, les cellules sont si étroites que les taux ont été plafonnés à leur limite de stabilité. Reprojetez le raster pour l'éviter.</translation>
    </message>
    <message>
      <location filename="../core/erosion/coefficients.py" />
      <source>{name} of {value:g} would be unstable. With these cells and relative erodibilities it must be from 0 to {most:g}.</source>
      <translation>{name} : la valeur {value:g} serait instable. Avec ces cellules et ces érodibilités relatives, elle doit aller de 0 à {most:g}.</translation>
    </message>
    <message>
      <location filename="../core/erosion/history.py" />
      <source>D is empty where the surface is level, or too small to measure.</source>
      <translation>D est vide là où la surface est plate, ou trop petite pour être mesurée.</translation>
    </message>
    <message>
      <location filename="../core/erosion/landscape.py" />
      <source>No cell has eight valid neighbours, so nothing can erode. Use a larger area.</source>
      <translation>Aucune cellule n'a huit voisines valides : rien ne peut donc s'éroder. Utilisez une zone plus grande.</translation>
    </message>
    <message>
      <location filename="../core/erosion/notation.py" />
      <source>Each stratum needs a factor, as in: base=800 top=900 factor=0.2</source>
      <translation>Chaque strate nécessite un facteur, par exemple : base=800 top=900 factor=0.2</translation>
    </message>
    <message>
      <location filename="../core/erosion/notation.py" />
      <source>{value} could mean two numbers. Write {whole} or {decimal}.</source>
      <translation>{value} peut désigner deux nombres. Écrivez {whole} ou {decimal}.</translation>
    </message>
    <message>
      <location filename="../core/erosion/notation.py" />
      <source>“{line}” could not be read. Use the names {names}, each at most once in a row, and numbers without units or thousands marks, as in: {example}</source>
      <translation>Impossible de lire « {line} ». Utilisez les noms {names}, chacun au plus une fois par ligne, et des nombres sans unité ni séparateur de milliers, par exemple : {example}</translation>
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The number of table intervals</source>
      <translation>Le nombre d'intervalles de la table</translation>
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The number of snapshots</source>
      <translation>Le nombre d'instantanés</translation>
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The number of storms</source>
      <translation>Le nombre d'orages</translation>
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>An offset for the strata is given, but there are no strata.</source>
      <translation>Un décalage des strates est fourni, mais il n'y a pas de strates.</translation>
    </message>
    <message>
      <location filename="../core/erosion/precipiton.py" />
      <source>The uplift pattern has no effect, because the uplift is 0.</source>
      <translation>Le motif de soulèvement est sans effet, car le soulèvement vaut 0.</translation>
    </message>
    <message>
      <location filename="../core/erosion/rain.py" />
      <source>The rain raster is zero on every cell, so no storm can fall.</source>
      <translation>Le raster de pluie est nul sur toutes les cellules : aucun orage ne peut donc tomber.</translation>
    </message>
    <message>
      <location filename="../core/erosion/schedule.py" />
      <source>The length of a phase</source>
      <translation>La durée d'une phase</translation>
    </message>
    <message>
      <location filename="../core/erosion/schedule.py" />
      <source>The number of cycles</source>
      <translation>Le nombre de cycles</translation>
    </message>
    <message>
      <location filename="../core/erosion/schedule.py" />
      <source>A phase would have no storms. Use more storms or fewer phases.</source>
      <translation>Une phase n'aurait aucun orage. Utilisez plus d'orages ou moins de phases.</translation>
    </message>
    <message>
      <location filename="../core/erosion/strata.py" />
      <source>The factor of a stratum</source>
      <translation>Le facteur d'une strate</translation>
    </message>
    <message>
      <location filename="../core/erosion/strata.py" />
      <source>The stratum from {base:g} to {top:g} overlaps another, or its top is not above its base.</source>
      <translation>La strate de {base:g} à {top:g} en chevauche une autre, ou son toit n'est pas au-dessus de sa base.</translation>
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>{name} must be zero or more, not {value}.</source>
      <translation>{name} doit valoir zéro ou plus, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>{name} must be more than zero, not {value}.</source>
      <translation>{name} doit valoir plus de zéro, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>{name} must be one of {choices}, not {value}.</source>
      <translation>{name} doit être l'une des valeurs {choices}, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>{name} must be from {least:g} to {most:g}, not {value:g}.</source>
      <translation>{name} doit valoir de {least:g} à {most:g}, et non {value:g}.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/lattice.py" />
      <source>The raster's rows and columns are not at right angles. Warp it first.</source>
      <translation>Les lignes et les colonnes du raster ne sont pas à angle droit. Reprojetez-le d'abord.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/lattice.py" />
      <source>Ground cell areas change along the rows by {percent:.0f}% or more, and each row is given the size at its middle. Reproject the raster for exact sizes.</source>
      <translation>L'aire au sol des cellules varie de {percent:.0f} % ou plus le long des lignes, et chaque ligne reçoit la taille de son milieu. Reprojetez le raster pour obtenir des tailles exactes.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/lattice.py" />
      <source>On the ground, this projection skews the cells by up to {angle:.0f}°. Areas hold, but lengths, slopes and directions will be wrong. Reproject the raster.</source>
      <translation>Au sol, cette projection déforme les angles des cellules jusqu'à {angle:.0f}°. Les aires restent justes, mais les longueurs, pentes et directions seront fausses. Reprojetez le raster.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/units.py" />
      <source>Elevations run from {low} to {high} m, and no ground on Earth does. They may be in feet or another unit, hold bad values, or be of another world. If they are not metres, choose the unit of elevation.</source>
      <translation>Les altitudes vont de {low} à {high} m, ce qui n'existe nulle part sur Terre. Elles sont peut-être en pieds ou dans une autre unité, contiennent des valeurs erronées, ou viennent d'un autre astre. Si ce ne sont pas des mètres, choisissez l'unité d'altitude.</translation>
    </message>
    <message>
      <location filename="../core/geometry/masks.py" />
      <source>A mask must be a two-dimensional array of real numbers.</source>
      <translation>Un masque doit être un tableau de nombres réels à deux dimensions.</translation>
    </message>
    <message>
      <location filename="../core/geometry/masks.py" />
      <source>Every cell is zero or nodata, so there is no shape. Check the band.</source>
      <translation>Toutes les cellules valent zéro ou NoData : il n'y a donc aucune forme. Vérifiez la bande.</translation>
    </message>
    <message>
      <location filename="../core/geometry/masks.py" />
      <source>The raster holds several values. Its {count} cells of 0 were taken as outside.</source>
      <translation>Le raster contient plusieurs valeurs. Ses {count} cellules à 0 ont été considérées comme extérieures.</translation>
    </message>
    <message>
      <location filename="../core/geometry/planar.py" />
      <source>{name} must be pairs of numbers.</source>
      <translation>{name} doit être des paires de nombres.</translation>
    </message>
    <message>
      <location filename="../core/geometry/stepped.py" />
      <source>The outlines are too long to measure in memory. Use a larger cut-off.</source>
      <translation>Les contours sont trop longs pour être mesurés en mémoire. Prenez une coupure plus grande.</translation>
    </message>
    <message>
      <location filename="../core/geometry/tiled_regions.py" />
      <source>There are too many lakes to number. Set a minimum area.</source>
      <translation>Il y a trop de lacs pour les numéroter. Fixez une aire minimale.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>At wavelengths up to {wavelength} m the grain follows the grid's axes, and at longer ones it fades or turns. Stripes and resampling leave such a grain, so it may not be the ground's.</source>
      <translation>Aux longueurs d'onde jusqu'à {wavelength} m, le grain suit les axes de la grille, et aux plus grandes il s'estompe ou tourne. Les stries et le rééchantillonnage laissent un tel grain : ce n'est donc peut-être pas celui du terrain.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>An elongation of {most:g} is the most that is measured, and may be more.</source>
      <translation>Un allongement de {most:g} est le maximum mesurable ; l'allongement réel peut être plus grand.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>The wavelength of the ticks is beyond what this DEM can show. They map the nearest, {wavelength} m.</source>
      <translation>La longueur d'onde des traits est hors de ce que ce MNT peut montrer. Ils cartographient la plus proche, {wavelength} m.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>The wavelength of the ticks</source>
      <translation>La longueur d'onde des traits</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>The bearing of true north must be a finite number.</source>
      <translation>L'azimut du nord géographique doit être un nombre fini.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>There is too little ground to measure a grain. It needs about 45 × 45 cells that are not nodata, do not lie in one plane, and are rougher than their rounding.</source>
      <translation>Il y a trop peu de terrain pour mesurer un grain. Il faut environ 45 × 45 cellules qui ne soient pas des NoData, ne soient pas dans un même plan, et dont la rugosité dépasse l'arrondi.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>At wavelengths up to {wavelength} m the grain follows the grid's axes. It is not seen to fade at longer ones, so it may be the ground's. Check the DEM for stripes and resampling, and check its cell size.</source>
      <translation>Aux longueurs d'onde jusqu'à {wavelength} m, le grain suit les axes de la grille. On ne le voit pas s'estomper aux plus grandes : c'est donc peut-être celui du terrain. Cherchez dans le MNT des stries ou un rééchantillonnage, et vérifiez sa taille de cellule.</translation>
    </message>
    <message>
      <location filename="../core/grain/measure.py" />
      <source>Scattered nodata, level ground or rounding hides most of the DEM at wavelengths up to {wavelength} m. The grain there is that of the rest, or is left out.</source>
      <translation>Des NoData épars, un terrain plat ou l'arrondi masquent l'essentiel du MNT aux longueurs d'onde jusqu'à {wavelength} m. Le grain y est celui du reste, ou est omis.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>The grid must give one cell size, or one for each row.</source>
      <translation>La grille doit donner une seule taille de cellule, ou une par ligne.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Elevations must be a two-dimensional array of real numbers.</source>
      <translation>Les altitudes doivent former un tableau de nombres réels à deux dimensions.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>A grid in memory may have at most 2,147,483,647 cells.</source>
      <translation>Une grille en mémoire peut avoir au plus 2 147 483 647 cellules.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Every cell is nodata. Check the band and the nodata value.</source>
      <translation>Toutes les cellules sont NoData. Vérifiez la bande et la valeur NoData.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Every cell has the same elevation, so there is no relief to measure. Check the band.</source>
      <translation>Toutes les cellules ont la même altitude : il n'y a donc aucun relief à mesurer. Vérifiez la bande.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Cell sizes must be finite and more than zero.</source>
      <translation>Les tailles de cellule doivent être finies et supérieures à zéro.</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>The cell size</source>
      <translation>La taille de cellule</translation>
    </message>
    <message>
      <location filename="../core/grid.py" />
      <source>Cell sizes differ from their mean by up to {percent:.0f}%, and this method uses the mean, so its distances are approximate. Use a narrower tile of latitude, or reproject the raster.</source>
      <translation>Les tailles de cellule s'écartent de leur moyenne jusqu'à {percent:.0f} %. Cette méthode utilise la moyenne : ses distances sont donc approximatives. Utilisez une tuile moins étendue en latitude, ou reprojetez le raster.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>The terrain fills only {share}% of its bounding box of {columns} × {rows} cells. Surrogates span the whole box, so the test needs most of the time and memory of a full one. For a quicker answer, cancel and test one compact part, by its extent.</source>
      <translation>Le terrain ne remplit que {share} % de son rectangle englobant de {columns} × {rows} cellules. Les surfaces de substitution couvrent tout le rectangle : le test demande donc l'essentiel du temps et de la mémoire d'un rectangle plein. Pour une réponse plus rapide, annulez et testez une partie compacte, par son emprise.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on depressions, nor on slope–area scaling on the DEM's own cells: there are peaks but next to no closed depressions, as in a model's output or after breaching. The valleys are still drained on coarser cells, where trenches are averaged away, so the answer on slope–area scaling is from those.</source>
      <translation>Pas de réponse sur les dépressions, ni sur la relation pente–aire aux cellules d'origine du MNT : il y a des pics mais presque aucune dépression fermée, comme dans la sortie d'un modèle ou après l'ouverture de brèches. Les vallées restent drainées sur des cellules plus grandes, où la moyenne efface les tranchées : la réponse sur la relation pente–aire vient donc de celles-ci.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on slope–area scaling: at least {share}% of the surface stands on walls, as buildings and trees do, and streets would pass for valleys. Use a bare-earth DEM, or test the open ground as a zone.</source>
      <translation>Pas de réponse sur la relation pente–aire : au moins {share} % de la surface se dresse sur des parois, comme les bâtiments et les arbres, et les rues passeraient pour des vallées. Utilisez un MNT de sol nu, ou testez le terrain dégagé comme une zone.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on depressions or slope–area scaling: there are peaks or flats but next to no closed depressions, as after filling or breaching, and that alone would pass for the work of rivers. Use the raw DEM, if this is not it.</source>
      <translation>Pas de réponse sur les dépressions ni sur la relation pente–aire : il y a des pics ou des replats mais presque aucune dépression fermée, comme après un comblement ou l'ouverture de brèches, et cela seul passerait pour l'action des rivières. Utilisez le MNT brut, si ce n'est pas celui-ci.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on depressions or slope–area scaling: many closed depressions have level floors, as when a DEM was filled and then resampled, and that alone would pass for the work of rivers. Use the raw DEM, if this is not it.</source>
      <translation>Pas de réponse sur les dépressions ni sur la relation pente–aire : de nombreuses dépressions fermées ont un fond plat, comme dans un MNT comblé puis rééchantillonné, et cela seul passerait pour l'action des rivières. Utilisez le MNT brut, si ce n'est pas celui-ci.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>With under {side} × {side} cells, a no on slope–area scaling says little: there may be too few valleys to show it. Test a larger area.</source>
      <translation>Avec moins de {side} × {side} cellules, un non sur la relation pente–aire ne dit pas grand-chose : les vallées sont peut-être trop peu nombreuses pour la montrer. Testez une zone plus grande.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>the excess of θ</source>
      <translation>l'excès de θ</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>the depression ratio</source>
      <translation>le rapport des dépressions</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>the valley excess</source>
      <translation>l'excès de vallée</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on depressions: the test needs {least} blocks of {side} × {side} cells with no nodata or water.</source>
      <translation>Pas de réponse sur les dépressions : le test nécessite {least} blocs de {side} × {side} cellules sans NoData ni eau.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>No answer on slope–area scaling: the test needs {least} cells, and streams of several sizes outside closed depressions.</source>
      <translation>Pas de réponse sur la relation pente–aire : le test nécessite {least} cellules, et des cours d'eau de plusieurs tailles hors des dépressions fermées.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>Fluvial slope–area scaling was found only narrowly, so another seed or a slightly different area may change the answer. Met narrowly: {conditions}.</source>
      <translation>La relation pente–aire fluviale n'a été trouvée que de justesse : une autre graine ou une zone un peu différente peut changer la réponse. Conditions remplies de justesse : {conditions}.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>Fluvial slope–area scaling was missed only narrowly, so another seed or a slightly different area may change the answer. Missed narrowly: {conditions}.</source>
      <translation>La relation pente–aire fluviale n'a été manquée que de justesse : une autre graine ou une zone un peu différente peut changer la réponse. Conditions manquées de justesse : {conditions}.</translation>
    </message>
    <message>
      <location filename="../core/landscape/cautions.py" />
      <source>The ground is so smooth or steep that even the surrogates have next to no closed depressions. So the lack of them is no evidence of rivers here, and the answer rests on the other two conditions.</source>
      <translation>Le terrain est si lisse ou si raide que même les surfaces de substitution n'ont presque aucune dépression fermée. Leur absence n'est donc pas ici un indice de rivières, et la réponse repose sur les deux autres conditions.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>There are too few cells for any answer: the test needs at least {least}.</source>
      <translation>Il y a trop peu de cellules pour répondre : le test en demande au moins {least}.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>The test needs at least {least} surrogates.</source>
      <translation>Le test nécessite au moins {least} surfaces de substitution.</translation>
    </message>
    <message>
      <location filename="../core/landscape/questions.py" />
      <source>{old} is another name for {new}. Give only one of them.</source>
      <translation>{old} est un autre nom de {new}. N'en indiquez qu'un.</translation>
    </message>
    <message>
      <location filename="../core/landscape/sample.py" />
      <source>On cells at least {factor} times as large, the DEM was tested whole.</source>
      <translation>Sur des cellules au moins {factor} fois plus grandes, le MNT a été testé en entier.</translation>
    </message>
    <message>
      <location filename="../core/landscape/sample.py" />
      <source>The DEM was processed tile by tile, so slope–area scaling was tested in windows of about {columns} × {rows} cells. It was fluvial in {graded} of {count}. Each window's first row and column, counted within any extent or zone, and its excess of θ: {windows}. At each cell size the majority of the windows answers, with the figures of the one of them that has the median excess. On the DEM's own cells that is {middle}.</source>
      <translation>Le MNT a été traité tuile par tuile : la relation pente–aire a donc été testée dans des fenêtres d'environ {columns} × {rows} cellules. Elle était fluviale dans {graded} sur {count}. Première ligne et première colonne de chaque fenêtre, comptées dans l'emprise ou la zone éventuelle, et son excès de θ : {windows}. À chaque taille de cellule, la réponse est celle de la majorité des fenêtres, avec les chiffres de celle d'entre elles qui a l'excès médian. Aux cellules d'origine du MNT, il s'agit de {middle}.</translation>
    </message>
    <message>
      <location filename="../core/networks/assembly.py" />
      <source>The links form a loop, so some water never leaves.</source>
      <translation>Les tronçons forment une boucle : une partie de l'eau ne sort donc jamais.</translation>
    </message>
    <message>
      <location filename="../core/networks/coding.py" />
      <source>That is not the code of one basin: its inflows and nodes do not match.</source>
      <translation>Ce n'est pas le code d'un bassin unique : ses apports et ses nœuds ne concordent pas.</translation>
    </message>
    <message>
      <location filename="../core/networks/coding.py" />
      <source>The numbers of sources and lakes must be whole numbers.</source>
      <translation>Les nombres de sources et de lacs doivent être entiers.</translation>
    </message>
    <message>
      <location filename="../core/networks/counts.py" />
      <source>there are too few cases, or too few kinds of case, for a test</source>
      <translation>il y a trop peu de cas, ou trop peu de types de cas, pour un test</translation>
    </message>
    <message>
      <location filename="../core/networks/counts.py" />
      <source>some expected counts are under 5, so the p-value is unreliable</source>
      <translation>certains effectifs attendus sont inférieurs à 5, donc la valeur p est peu fiable</translation>
    </message>
    <message>
      <location filename="../core/networks/extraction.py" />
      <source>The threshold</source>
      <translation>Le seuil</translation>
    </message>
    <message>
      <location filename="../core/networks/extraction.py" />
      <source>No cell has that many cells upslope: the most is {most}. Lower the threshold.</source>
      <translation>Aucune cellule n'a autant de cellules en amont : le maximum est {most}. Abaissez le seuil.</translation>
    </message>
    <message>
      <location filename="../core/networks/mapped.py" />
      <source>up_area must have one area for each line.</source>
      <translation>up_area doit avoir une aire par ligne.</translation>
    </message>
    <message>
      <location filename="../core/networks/mapped.py" />
      <source>There are no lines of any length, or their coordinates are not finite.</source>
      <translation>Il n'y a aucune ligne de longueur non nulle, ou leurs coordonnées ne sont pas finies.</translation>
    </message>
    <message>
      <location filename="../core/networks/mapped.py" />
      <source>Every line lies within a lake. Check that the lakes are not basins.</source>
      <translation>Toutes les lignes sont à l'intérieur d'un lac. Vérifiez que les lacs ne sont pas des bassins versants.</translation>
    </message>
    <message>
      <location filename="../core/networks/mapped.py" />
      <source>The lines form only closed loops, with no source or outlet.</source>
      <translation>Les lignes ne forment que des boucles fermées, sans source ni exutoire.</translation>
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>Horton's ratios need streams of at least two orders.</source>
      <translation>Les rapports de Horton nécessitent des cours d'eau d'au moins deux ordres.</translation>
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>Drainage areas are missing, so the measures that need them are empty. Give an area field, or a catchment polygon for each link.</source>
      <translation>Les aires drainées sont manquantes : les mesures qui en dépendent sont donc vides. Fournissez un champ d'aire, ou un polygone de bassin versant pour chaque tronçon.</translation>
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>The gamma fit needs five interior links, not all of one length.</source>
      <translation>L'ajustement gamma nécessite cinq tronçons intérieurs, pas tous de même longueur.</translation>
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>A Horton ratio is 1 or less, so the dimensions that use it are empty.</source>
      <translation>Un rapport de Horton vaut 1 ou moins : les dimensions qui l'utilisent sont donc vides.</translation>
    </message>
    <message>
      <location filename="../core/networks/morphometry.py" />
      <source>There is no Hack exponent: {reason}.</source>
      <translation>Il n'y a pas d'exposant de Hack : {reason}.</translation>
    </message>
    <message>
      <location filename="../core/networks/orientation.py" />
      <source>An outlet lies between two junctions, so the river below it would have to run backwards. Move it to the mouth, or select only the lines above it.</source>
      <translation>Un exutoire se trouve entre deux confluences : la rivière en aval devrait donc couler à rebours. Déplacez-le à l'embouchure, ou ne sélectionnez que les lignes en amont.</translation>
    </message>
    <message>
      <location filename="../core/networks/orientation.py" />
      <source>An outlet is {gap} from the nearest river. Move it, or check its CRS.</source>
      <translation>Un exutoire est à {gap} de la rivière la plus proche. Déplacez-le, ou vérifiez son SCR.</translation>
    </message>
    <message>
      <location filename="../core/networks/topology.py" />
      <source>The network has no links.</source>
      <translation>Le réseau n'a aucun tronçon.</translation>
    </message>
    <message>
      <location filename="../core/networks/topology.py" />
      <source>The string length must be from 1 to {most}.</source>
      <translation>La longueur des chaînes doit aller de 1 à {most}.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The RMS height difference</source>
      <translation>La dénivelée quadratique moyenne</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The model does not fit this DEM: at some lags or in some directions their roughness differs by a factor of {factor}, which changes lakes and rivers by itself. The landscape test (landscapetest) needs no model to fit. The lake laws alone can be tested against chance by lakestatistics.</source>
      <translation>Le modèle ne convient pas à ce MNT : à certaines distances ou dans certaines directions, leur rugosité diffère d'un facteur {factor}, ce qui suffit à changer lacs et rivières. Le test du paysage (landscapetest) n'a aucun modèle à ajuster. Les seules lois des lacs peuvent être testées contre le hasard par lakestatistics.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The test needs at least two realisations.</source>
      <translation>Le test nécessite au moins deux réalisations.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The vertical step is more than the DEM's whole range of elevation.</source>
      <translation>Le pas vertical dépasse toute la plage d'altitudes du MNT.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>With fewer than 19 realisations, no result can be significant at 5%.</source>
      <translation>Avec moins de 19 réalisations, aucun résultat ne peut être significatif à 5 %.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The multifractal model rejects a true null about one time in ten at the 5% level.</source>
      <translation>Le modèle multifractal rejette une hypothèse nulle vraie environ une fois sur dix au seuil de 5 %.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/ensemble.py" />
      <source>The test needs at least {least} rows and columns.</source>
      <translation>Le test nécessite au moins {least} lignes et colonnes.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>There is no test against chance: the lakes are too alike in size to fit H.</source>
      <translation>Pas de test contre le hasard : les lacs sont de tailles trop voisines pour ajuster H.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>There is no test against chance: it needs {count} lakes above its cut-off, which is at least 16 cells for lakes from a grid.</source>
      <translation>Pas de test contre le hasard : il lui faut {count} lacs au-dessus de sa coupure, qui vaut au moins 16 cellules pour des lacs issus d'une grille.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>H must be from {least} to {most}, not {value}.</source>
      <translation>H doit être compris entre {least} et {most}, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>Only the largest {count} lakes were tested against chance, to save time.</source>
      <translation>Seuls les {count} plus grands lacs ont été testés contre le hasard, pour gagner du temps.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>The fitted H of {hurst} is the end of the range that was tried.</source>
      <translation>Le H ajusté, {hurst}, est au bout de la plage essayée.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>Give one outline for each lake's area.</source>
      <translation>Donnez un contour pour l'aire de chaque lac.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>A test against chance needs two or more realisations.</source>
      <translation>Un test contre le hasard demande au moins deux réalisations.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>The lakes' outlines do not hold their areas. Give both in one unit.</source>
      <translation>Les contours des lacs ne renferment pas leurs aires. Donnez les deux dans une même unité.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/lake_chance.py" />
      <source>Each lake's outline must be a list of rings of finite (x, y).</source>
      <translation>Le contour de chaque lac doit être une liste d'anneaux de (x, y) finis.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/models.py" />
      <source>The DEM is smoother or rougher than any surface of this model, so H was held at {value}.</source>
      <translation>Le MNT est plus lisse ou plus rugueux que toute surface de ce modèle : H a donc été fixé à {value}.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/models.py" />
      <source>No two neighbouring cells differ in height, so there is nothing to test.</source>
      <translation>Aucune paire de cellules voisines ne diffère en altitude : il n'y a donc rien à tester.</translation>
    </message>
    <message>
      <location filename="../core/nulltest/models.py" />
      <source>H cannot be fitted: {reason}. Use a larger DEM.</source>
      <translation>H ne peut pas être ajusté : {reason}. Utilisez un MNT plus grand.</translation>
    </message>
    <message>
      <location filename="../core/percolation/delineation.py" />
      <source>{count} outlets have another upstream, whose basin was taken out of theirs: up to {percent:.0f}% of the area. For whole basins, use the watershed algorithm.</source>
      <translation>{count} exutoires en ont un autre en amont, dont le bassin a été retiré du leur : jusqu'à {percent:.0f} % de l'aire. Pour des bassins entiers, utilisez l'algorithme watershed.</translation>
    </message>
    <message>
      <location filename="../core/percolation/delineation.py" />
      <source>No cell is a stream. Lower the channel threshold.</source>
      <translation>Aucune cellule n'est un cours d'eau. Abaissez le seuil de chenal.</translation>
    </message>
    <message>
      <location filename="../core/percolation/delineation.py" />
      <source>An outlet is {gap} m from the nearest stream, and the snapping distance is {distance} m. Move it, raise that distance, or lower the threshold.</source>
      <translation>Un exutoire est à {gap} m du cours d'eau le plus proche, et la distance d'accrochage est de {distance} m. Déplacez-le, augmentez cette distance, ou abaissez le seuil.</translation>
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>Nothing grew: the starting cells are shut in, or the limit is too low.</source>
      <translation>Aucune croissance : les cellules de départ sont enclavées, ou la limite est trop basse.</translation>
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>The number of cells</source>
      <translation>Le nombre de cellules</translation>
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>The substrate must have the shape of the lattice.</source>
      <translation>Le substrat doit avoir les dimensions de la grille.</translation>
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>A starting point lies outside the lattice, or on nodata.</source>
      <translation>Un point de départ est hors de la grille, ou sur une cellule NoData.</translation>
    </message>
    <message>
      <location filename="../core/percolation/growth.py" />
      <source>The starting cells are all nodata. Choose another edge, or give points.</source>
      <translation>Les cellules de départ sont toutes NoData. Choisissez un autre bord, ou fournissez des points.</translation>
    </message>
    <message>
      <location filename="../core/powerlaw.py" />
      <source>There must be as many values of one quantity as of the other, not {x} and {y}.</source>
      <translation>Il faut autant de valeurs d'une grandeur que de l'autre, et non {x} et {y}.</translation>
    </message>
    <message>
      <location filename="../core/powerlaw.py" />
      <source>all the points have the same size, so they give no slope</source>
      <translation>tous les points ont la même taille et ne donnent donc aucune pente</translation>
    </message>
    <message>
      <location filename="../core/powerlaw.py" />
      <source>a fit needs at least {needed} points, and there are {count}</source>
      <translation>un ajustement nécessite au moins {needed} points, et il y en a {count}</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>Outside the possible range of {low:g} to {high:g}: {values}. {cause}</source>
      <translation>Hors de la plage possible de {low:g} à {high:g} : {values}. {cause}</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>The surface is not fractal at these scales: it is smooth, tilted, periodic or noisy.</source>
      <translation>La surface n'est pas fractale à ces échelles : elle est lisse, inclinée, périodique ou bruitée.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>Horton's laws do not hold here. Usually the highest streams are few, or cut short by the edge or by lakes.</source>
      <translation>Les lois de Horton ne valent pas ici. En général, les cours d'eau d'ordre le plus élevé sont rares, ou tronqués par le bord ou par des lacs.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>The sub-basins are too few or too alike in size, or their areas are wrong.</source>
      <translation>Les sous-bassins sont trop peu nombreux ou de tailles trop voisines, ou leurs aires sont fausses.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>The lakes are too few or too alike in size, or their shape changes with size.</source>
      <translation>Les lacs sont trop peu nombreux ou de tailles trop voisines, ou leur forme change avec leur taille.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>No cascade has such moments. The DEM may be too small, or nearly monofractal.</source>
      <translation>Aucune cascade n'a de tels moments. Le MNT est peut-être trop petit, ou presque monofractal.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>A few extreme cells dominate the moments. Look for spikes.</source>
      <translation>Quelques cellules extrêmes dominent les moments. Cherchez des pics aberrants.</translation>
    </message>
    <message>
      <location filename="../core/ranges.py" />
      <source>The set has no one dimension over these boxes. Narrow their range.</source>
      <translation>L'ensemble n'a pas une dimension unique sur ces boîtes. Resserrez leur plage.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>{machine} has {package} {theirs}, but this program has {ours}.</source>
      <translation>{machine} a {package} {theirs}, mais ce programme a {ours}.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>Start the scheduler and the workers in a Python that has this program's versions.</source>
      <translation>Lancez l'ordonnanceur et les nœuds de calcul dans un Python qui a les mêmes versions que ce programme.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>The cluster's scheduler</source>
      <translation>L'ordonnanceur du cluster</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>A worker</source>
      <translation>Un nœud de calcul</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>a worker has another version of the package</source>
      <translation>un nœud de calcul a une autre version du paquet</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>The cluster's scheduler has stopped answering. Start it again.</source>
      <translation>L'ordonnanceur du cluster ne répond plus. Relancez-le.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>The cluster failed ({cause}). Check that its scheduler is still running. It and the workers need this version of the fractal_terrain package, and enough memory.</source>
      <translation>Le cluster a échoué ({cause}). Vérifiez que son ordonnanceur tourne encore. Lui et les nœuds de calcul ont besoin de cette version du paquet fractal_terrain, et d'assez de mémoire.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>No Dask scheduler answered at {address} ({cause}). Check the address, or leave it empty to use this computer.</source>
      <translation>Aucun ordonnanceur Dask n'a répondu à l'adresse {address} ({cause}). Vérifiez l'adresse, ou laissez-la vide pour utiliser cet ordinateur.</translation>
    </message>
    <message>
      <location filename="../core/runtime/cluster.py" />
      <source>The cluster has had no worker for a minute. Start one.</source>
      <translation>Le cluster n'a aucun nœud de calcul depuis une minute. Démarrez-en un.</translation>
    </message>
    <message>
      <location filename="../core/runtime/memory.py" />
      <source>This job needs about {needed} GB of memory for {columns} × {rows} cells, and {free} GB is free. About {fit_columns} × {fit_rows} cells would fit: use a smaller area or larger cells.</source>
      <translation>Ce calcul demande environ {needed} Go de mémoire pour {columns} × {rows} cellules, et {free} Go sont libres. Environ {fit_columns} × {fit_rows} cellules tiendraient : utilisez une zone plus petite ou des cellules plus grandes.</translation>
    </message>
    <message>
      <location filename="../core/runtime/memory.py" />
      <source>FRACTAL_TERRAIN_MEMORY_GB must be a number.</source>
      <translation>FRACTAL_TERRAIN_MEMORY_GB doit être un nombre.</translation>
    </message>
    <message>
      <location filename="../core/runtime/parallel.py" />
      <source>FRACTAL_TERRAIN_THREADS must be a whole number.</source>
      <translation>FRACTAL_TERRAIN_THREADS doit être un entier.</translation>
    </message>
    <message>
      <location filename="../core/runtime/seeds.py" />
      <source>The seed must be a whole number, zero or more.</source>
      <translation>La graine aléatoire doit être un entier, positif ou nul.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>A sheet stays on disk, and does not support {what}. Slice it to get an array.</source>
      <translation>Une grille sur disque n'admet pas {what}. Prenez-en une tranche pour obtenir un tableau.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>A whole sheet is neither true nor false. Use its method any().</source>
      <translation>Une grille sur disque (Sheet) entière n'est ni vraie ni fausse. Utilisez sa méthode any().</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>This sheet is computed as it is read, so it cannot be assigned to.</source>
      <translation>Cette grille (Sheet) est calculée à la lecture : on ne peut donc pas lui affecter de valeurs.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>Sheets of different shapes cannot be combined.</source>
      <translation>Des grilles sur disque de formes différentes ne peuvent pas être combinées.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>A sheet has no mask. Fill the masked array first, with NaN for nodata.</source>
      <translation>Une grille sur disque (Sheet) n'a pas de masque. Remplissez d'abord le tableau masqué, avec NaN pour les NoData.</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>this kind of index</source>
      <translation>ce type d'indice</translation>
    </message>
    <message>
      <location filename="../core/runtime/sheets.py" />
      <source>writing a result in place</source>
      <translation>l'écriture d'un résultat sur place</translation>
    </message>
    <message>
      <location filename="../core/runtime/tiles.py" />
      <source>The scratch files in {folder} could not be written ({cause}).</source>
      <translation>Les fichiers de travail dans {folder} n'ont pas pu être écrits ({cause}).</translation>
    </message>
    <message>
      <location filename="../core/runtime/tiles.py" />
      <source>The cluster's workers cannot see {folder}. Put the temporary folder on storage that they all share, under one path.</source>
      <translation>Les nœuds du cluster ne voient pas {folder}. Placez le dossier temporaire sur un stockage qu'ils partagent tous, sous un même chemin.</translation>
    </message>
    <message>
      <location filename="../core/runtime/tiles.py" />
      <source>Working tile by tile needs about {needed:,.1f} GB in {folder}, and {free:,.1f} GB is free there. Make room, or choose another temporary folder.</source>
      <translation>Le traitement tuile par tuile demande environ {needed:,.1f} Go dans {folder}, où {free:,.1f} Go sont libres. Faites de la place, ou choisissez un autre dossier temporaire.</translation>
    </message>
    <message>
      <location filename="../core/runtime/tiles.py" />
      <source>A tile must have at least two rows.</source>
      <translation>Une tuile doit avoir au moins deux lignes.</translation>
    </message>
    <message>
      <location filename="../core/runtime/tiles.py" />
      <source>Sheets can be used only within the with block of their Tiles.</source>
      <translation>Un Sheet ne peut servir que dans le bloc with de son Tiles.</translation>
    </message>
    <message>
      <location filename="../core/runtime/versions.py" />
      <source>version {version} is too old: it must be {least} or later</source>
      <translation>la version {version} est trop ancienne : il faut {least} ou plus récent</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>There is no dimension: {reason}. Widen the range of boxes.</source>
      <translation>Il n'y a pas de dimension : {reason}. Élargissez la plage des boîtes.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The set at {level} is empty. Choose a threshold within the raster's values.</source>
      <translation>L'ensemble à {level} est vide. Choisissez un seuil dans la plage des valeurs du raster.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The fitted boxes span less than a factor of five, so D is rough.</source>
      <translation>Les boîtes ajustées couvrent moins d'un facteur cinq : D est donc approximative.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The allowance for the shape's edge is at its limit, so D is doubtful.</source>
      <translation>La correction pour le bord de la forme est à sa limite : D est donc douteux.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The slope changes with box size, so quote the range of sizes with D.</source>
      <translation>La pente varie avec la taille de boîte : citez donc la plage de tailles avec D.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The shape has few bends, so boxes smaller than they are had to be used. These draw D towards 1 for a line and 2 for an area.</source>
      <translation>La forme a peu de sinuosités : il a donc fallu utiliser des boîtes plus petites qu'elles. Celles-ci tirent D vers 1 pour une ligne et vers 2 pour une surface.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>The smallest box must be smaller than the largest.</source>
      <translation>La plus petite boîte doit être plus petite que la plus grande.</translation>
    </message>
    <message>
      <location filename="../core/scaling/boxes.py" />
      <source>No box smaller than {size} m can be counted here.</source>
      <translation>Aucune boîte de moins de {size} m ne peut être comptée ici.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>Pairs whose order of D reverses at a lag of about {lag} m: {count}, such as {a} and {b}. Quote the lags with any ranking.</source>
      <translation>Paires dont l'ordre des D s'inverse à une distance d'environ {lag} m : {count}, par exemple {a} et {b}. Citez les distances avec tout classement.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>{name} has no lags beyond {lag} m, so the comparison ends there, though most areas reach much farther. Leave it out to compare the others at long range.</source>
      <translation>{name} n'a pas de distance de séparation au-delà de {lag} m : la comparaison s'arrête donc là, bien que la plupart des zones aillent beaucoup plus loin. Excluez cette zone pour comparer les autres à longue portée.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>Areas with an overall slope: {count}, such as {name}. That lowers D, above all at long range, so a difference there may be one of tilt alone. Remove the tilt to check.</source>
      <translation>Zones ayant une pente d'ensemble : {count}, par exemple {name}. Cela abaisse D, surtout à longue portée : une différence peut donc n'y tenir qu'à l'inclinaison. Retirez l'inclinaison pour le vérifier.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>Over {most} areas make too many pairs, so they are not compared.</source>
      <translation>Plus de {most} zones donnent trop de paires : elles ne sont donc pas comparées.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>The cells are from {least} to {most} m wide. Coarser cells lower D at short lags, so a difference there may come from the DEMs and not from the ground.</source>
      <translation>Les cellules mesurent de {least} à {most} m de large. Des cellules plus grossières abaissent D aux courtes distances : une différence peut donc y venir des MNT et non du terrain.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>A comparison needs one or more results.</source>
      <translation>Une comparaison nécessite un ou plusieurs résultats.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>Short- and long-range D need three bins on each side of the scale break.</source>
      <translation>Les D à courte et à longue portée nécessitent trois classes de chaque côté de la rupture d'échelle.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>The areas share too few lags to be compared. Measure them over one range of lags.</source>
      <translation>Les zones ont trop peu de distances de séparation en commun pour être comparées. Mesurez-les sur une même plage de distances.</translation>
    </message>
    <message>
      <location filename="../core/scaling/comparison.py" />
      <source>Without realisations, differences in D have no intervals or p-values.</source>
      <translation>Sans réalisations, les différences de D n'ont ni intervalles ni valeurs p.</translation>
    </message>
    <message>
      <location filename="../core/scaling/covers.py" />
      <source>A line must be an array of finite (x, y) pairs.</source>
      <translation>Une ligne doit être un tableau de paires (x, y) finies.</translation>
    </message>
    <message>
      <location filename="../core/scaling/covers.py" />
      <source>The shape has no length, so it has no dimension to measure.</source>
      <translation>La forme a une longueur nulle : elle n'a donc pas de dimension à mesurer.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>{count} cells have no D: their window is mostly nodata, level, or too coarsely rounded.</source>
      <translation>{count} cellules n'ont pas de D : leur fenêtre est surtout sans données, plane ou trop grossièrement arrondie.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>{count} cells have a D outside the possible 2 to 3, by chance or on smooth slopes.</source>
      <translation>{count} cellules ont un D hors de la plage possible de 2 à 3, par hasard ou sur des versants lisses.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The step must be from one cell to the width of the window.</source>
      <translation>Le pas doit aller d'une cellule à la largeur de la fenêtre.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>No window holds enough valid cells, or enough relief for its rounded elevations.</source>
      <translation>Aucune fenêtre ne contient assez de cellules valides, ou assez de relief compte tenu de l'arrondi des altitudes.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The RMS height difference is too large to store. Check the Z factor.</source>
      <translation>La dénivelée quadratique moyenne est trop grande pour être stockée. Vérifiez le facteur Z.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The window must be at least {least} cells wide and fit in the DEM, which has {columns} × {rows} cells.</source>
      <translation>La fenêtre doit être large d'au moins {least} cellules et tenir dans le MNT, qui compte {columns} × {rows} cellules.</translation>
    </message>
    <message>
      <location filename="../core/scaling/local.py" />
      <source>The lag for the RMS height difference must be from {shortest} to {longest} m.</source>
      <translation>La distance de séparation pour la dénivelée quadratique moyenne doit valoir de {shortest} à {longest} m.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>H goes from {fine:.2f} at the finest scale fitted to {coarse:.2f} at the coarsest, so the exponents depend on the range of scales. Quote the range with them.</source>
      <translation>H passe de {fine:.2f} à l'échelle ajustée la plus fine à {coarse:.2f} à la plus grossière : les exposants dépendent donc de la plage d'échelles. Indiquez cette plage avec eux.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>There is no verdict: scattered nodata makes any surface look multifractal, and there is enough of it to explain this C1. Use larger cells.</source>
      <translation>Pas de verdict : des cellules sans données dispersées font paraître toute surface multifractale, et il y en a assez pour expliquer ce C1. Utilisez des cellules plus grandes.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>There is no verdict: {percent:.0f}% of the cells are level water, filled depressions or undeclared nodata, which make any surface look multifractal.</source>
      <translation>Pas de verdict : {percent:.0f} % des cellules sont des plans d'eau, des dépressions comblées ou des NoData non déclarés, qui font paraître toute surface multifractale.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>There is no verdict: the DEM is smooth over {cells} cells, which makes any surface look multifractal in boxes under {size} cells. Too few larger ones fit, so α and C1 are unreliable too.</source>
      <translation>Pas de verdict : le MNT est lisse sur {cells} cellules, ce qui fait paraître toute surface multifractale dans des boîtes de moins de {size} cellules. Il y tient trop peu de boîtes plus grandes : α et C1 ne sont donc pas fiables non plus.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>The outer scale</source>
      <translation>L'échelle externe</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>The resolution must be one cell or more.</source>
      <translation>La résolution doit être d'une cellule ou plus.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>Pooling needs one or more results made with the same options.</source>
      <translation>Le regroupement nécessite un ou plusieurs résultats obtenus avec les mêmes options.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>Too few valid cells are neighbours. Fill the gaps in the DEM first.</source>
      <translation>Trop peu de cellules valides sont voisines. Comblez d'abord les lacunes du MNT.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>α is held at 2, the most for a cascade. The best fit is {alpha:.2f}.</source>
      <translation>α est plafonné à 2, le maximum pour une cascade. Le meilleur ajustement donne {alpha:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>C1 is no more than a fractional Brownian surface shows, so α means nothing, and there are no double trace moments, outer scale or sampling order.</source>
      <translation>C1 ne dépasse pas ce que montre une surface brownienne fractionnaire : α n'a donc pas de sens, et il n'y a ni doubles moments de trace, ni échelle externe, ni ordre d'échantillonnage.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>Scattered nodata makes C1 too high. Use larger cells.</source>
      <translation>Des cellules sans données dispersées rendent C1 trop élevé. Utilisez des cellules plus grandes.</translation>
    </message>
    <message>
      <location filename="../core/scaling/multifractal.py" />
      <source>The range of scales must hold at least three of the box sizes, which double from {smallest} to {largest} m. Widen it.</source>
      <translation>La plage d'échelles doit contenir au moins trois des tailles de boîte, qui vont en doublant de {smallest} à {largest} m. Élargissez-la.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The DEM was measured tile by tile. Lags from {lag} m up use one in {stride} of its rows and columns, and shorter ones use every pair.</source>
      <translation>Le MNT a été mesuré tuile par tuile. Les distances de {lag} m et plus utilisent une ligne et une colonne sur {stride}, et les plus courtes utilisent toutes les paires.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The variogram has a scale break, so no one D describes this surface: it is {short:.2f} at lags under {lag} m, and {long:.2f} beyond. Quote the lags with D.</source>
      <translation>Le variogramme présente une rupture d'échelle, et une seule valeur de D ne suffit donc pas à décrire cette surface : D vaut {short:.2f} aux distances inférieures à {lag} m, et {long:.2f} au-delà. Citez les distances avec D.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The lag for the RMS height difference</source>
      <translation>La distance de séparation pour la dénivelée quadratique moyenne</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>short-range D</source>
      <translation>D à courte distance</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>long-range D</source>
      <translation>D à longue distance</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>The variogram is curved, so no one D describes this surface. Quote the lags with D.</source>
      <translation>Le variogramme est courbe : une seule valeur de D ne suffit donc pas à décrire cette surface. Citez les distances avec D.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>Removing the tilt also removes the terrain's own longest waves, so D reads a few hundredths high. The interval allows for that.</source>
      <translation>Retirer l'inclinaison retire aussi les plus grandes ondes du terrain : D est trop haut de quelques centièmes. L'intervalle en tient compte.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>realisations and simulations are two names for one number. Give only one of them.</source>
      <translation>realisations et simulations sont deux noms d'un même nombre. N'en indiquez qu'un.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>D cannot be measured: {reason}. Use a larger area or a wider range of lags.</source>
      <translation>D ne peut pas être mesurée : {reason}. Utilisez une zone plus grande ou une plage de distances de séparation plus large.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>Elevations are rounded to steps of {step} m, which makes D read high: at lags under {lag} m, over 5% of the variance is rounding. Raise the shortest lag.</source>
      <translation>Les altitudes sont arrondies au pas de {step} m, ce qui fait surestimer D : aux distances inférieures à {lag} m, plus de 5 % de la variance vient de l'arrondi. Augmentez la distance de séparation minimale.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>There is no RMS height difference at a lag of {lag} m: it is outside the lags measured.</source>
      <translation>Il n'y a pas de dénivelée quadratique moyenne à {lag} m : cette distance est hors de la plage mesurée.</translation>
    </message>
    <message>
      <location filename="../core/scaling/roughness.py" />
      <source>An interval needs at least {least} realisations; 0 turns it off.</source>
      <translation>Un intervalle nécessite au moins {least} réalisations ; 0 le désactive.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The number of bins</source>
      <translation>Le nombre de classes</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The surface is a plane, so there is no roughness to measure.</source>
      <translation>La surface est un plan : il n'y a donc aucune rugosité à mesurer.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>There is no β: the elevations have so few levels that rounding may corrupt nearly all of the spectrum. Give the shortest wavelength to fit it all the same.</source>
      <translation>Il n'y a pas de β : les altitudes ont si peu de niveaux que l'arrondi peut fausser presque tout le spectre. Indiquez la longueur d'onde minimale pour l'ajuster malgré tout.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>On so rough a surface, nodata makes β too high. Use a full rectangle.</source>
      <translation>Sur une surface aussi rugueuse, les cellules NoData font surestimer β. Utilisez un rectangle complet.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The fit includes waves that the rounding of the elevations may corrupt.</source>
      <translation>L'ajustement inclut des ondes que l'arrondi des altitudes peut fausser.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>The valid area is too small: it must be at least {least} cells across.</source>
      <translation>La zone valide est trop petite : elle doit être large d'au moins {least} cellules.</translation>
    </message>
    <message>
      <location filename="../core/scaling/spectrum.py" />
      <source>β cannot be measured: {reason}. Use a larger area or a wider range of wavelengths, which are ground distances.</source>
      <translation>β ne peut pas être mesuré : {reason}. Utilisez une zone plus grande ou une plage plus large de longueurs d'onde, qui sont des distances au sol.</translation>
    </message>
    <message>
      <location filename="../core/scaling/tilt.py" />
      <source>The DEM is tilted by {percent}%, which lowers D. Without that, D is about {dimension:.2f}. Remove the regional tilt if it is no part of the roughness.</source>
      <translation>Le MNT est incliné de {percent} %, ce qui abaisse D. Sans cela, D vaut environ {dimension:.2f}. Retirez l'inclinaison régionale si elle ne fait pas partie de la rugosité.</translation>
    </message>
    <message>
      <location filename="../core/scaling/traces.py" />
      <source>The flux is zero in {percent:.0f}% of the cells. Flat water or coarsely rounded elevations make C1 too high and α too low: mask the water, or use larger cells.</source>
      <translation>Le flux est nul dans {percent:.0f} % des cellules. Des plans d'eau ou des altitudes grossièrement arrondies font surestimer C1 et sous-estimer α : masquez l'eau, ou utilisez des cellules plus grandes.</translation>
    </message>
    <message>
      <location filename="../core/scaling/variogram.py" />
      <source>The shortest lag</source>
      <translation>La distance de séparation minimale</translation>
    </message>
    <message>
      <location filename="../core/scaling/variogram.py" />
      <source>There are no lags from {shortest} to {longest} m on {columns} × {rows} cells of {dx} × {dy} m. Use a larger area or widen the range of lags, which are ground distances, not counts of cells.</source>
      <translation>Il n'y a aucune distance de séparation de {shortest} à {longest} m sur {columns} × {rows} cellules de {dx} × {dy} m. Utilisez une zone plus grande ou élargissez la plage : ce sont des distances au sol, et non des nombres de cellules.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{value} cannot be both a nodata value and the sea level.</source>
      <translation>{value} ne peut pas être à la fois une valeur NoData et le niveau de la mer.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells of other values lie in or beside dents of the shape that resampling makes of an undeclared nodata value, and were taken as nodata. It is better to declare that value in the source, and resample again.</source>
      <translation>{count} cellules d'autres valeurs sont dans des creux, ou à côté de creux, qui ont la forme que le rééchantillonnage donne à une valeur NoData non déclarée, et ont été traitées comme NoData. Mieux vaut déclarer cette valeur dans la source et rééchantillonner de nouveau.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells hold exactly {values}, beyond the range of the other ground and with sheer walls on most sides. That may be a flooded pit, a flat roof or undeclared nodata. They were kept: if they are nodata, give that value as a nodata value.</source>
      <translation>{count} cellules contiennent exactement {values}, hors de la plage du reste du terrain et avec des parois verticales sur la plupart des côtés. Ce peut être une carrière inondée, un toit plat ou des NoData non déclarés. Elles ont été gardées : si ce sont des NoData, donnez cette valeur comme valeur NoData.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells beside the nodata are on a steep ramp between its value and the ground. They may be a shore, or mixtures that resampling made. They were kept: to remove them, give that value as a nodata value.</source>
      <translation>{count} cellules voisines des NoData sont sur une rampe raide entre leur valeur et le terrain. Ce peut être une rive, ou des mélanges dus au rééchantillonnage. Elles ont été gardées : pour les retirer, donnez cette valeur comme valeur NoData.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells lie on sheer steps of over half the relief of the other ground. Those may be shafts, cliffs, buildings, burned-in streams or bad values. They were kept: if they are not ground, mend them in the source.</source>
      <translation>{count} cellules sont sur des marches verticales de plus de la moitié du relief du reste du terrain. Ce peuvent être des puits de mine, des falaises, des bâtiments, des cours d'eau gravés dans le MNT ou des valeurs erronées. Elles ont été gardées : si elles ne sont pas du terrain, corrigez-les dans la source.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells hold {values}, and were taken as nodata.</source>
      <translation>{count} cellules contiennent {values}, et ont été traitées comme NoData.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells at the edge hold exactly {values}, and the terrain breaks off at them. That is most likely a collar left by clipping or reprojecting, or else a sea below cliffs or a platform. They were taken as nodata.</source>
      <translation>{count} cellules au bord contiennent exactement {values}, et le terrain s'y interrompt net. C'est très probablement une bordure laissée par un découpage ou une reprojection, ou sinon une mer au pied de falaises ou une plateforme. Elles ont été traitées comme NoData.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells were taken for a sea or lake at {values} that reaches the edge.</source>
      <translation>{count} cellules ont été traitées comme une mer ou un lac à {values} qui atteint le bord.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>{count} cells lie in large level patches, such as lakes or flat roofs.</source>
      <translation>{count} cellules sont dans de grandes zones planes, comme des lacs ou des toits plats.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>The values are the codes of D8 flow directions, and not elevations. Use the DEM from which the directions were made.</source>
      <translation>Les valeurs sont des codes de directions d'écoulement D8, et non des altitudes. Utilisez le MNT dont ces directions sont issues.</translation>
    </message>
    <message>
      <location filename="../core/screening/screen.py" />
      <source>A nodata value or a sea level must be a finite number.</source>
      <translation>Une valeur NoData ou un niveau de la mer doit être un nombre fini.</translation>
    </message>
    <message>
      <location filename="../core/screening/sorter.py" />
      <source>The whole DEM lies at or below the given sea level.</source>
      <translation>Tout le MNT est au niveau de la mer indiqué ou en dessous.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>A generator needs two or more segments, each shorter than the distance between its two ends.</source>
      <translation>Un générateur nécessite au moins deux segments, chacun plus court que la distance entre les deux extrémités du générateur.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>Iterations must be a whole number, zero or more.</source>
      <translation>Le nombre d'itérations doit être un entier, positif ou nul.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>An initiator has no area. Remove it or repair its geometry.</source>
      <translation>Un initiateur a une aire nulle. Supprimez-le ou réparez sa géométrie.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>A polygon needs from 3 to {most} sides.</source>
      <translation>Un polygone doit avoir de 3 à {most} côtés.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/basins.py" />
      <source>{iterations} iterations would make about 10^{power:.1f} vertices, and there is room for {most}. Use at most {fitting}, or simplify the initiator.</source>
      <translation>{iterations} itérations produiraient environ 10^{power:.1f} sommets, et il y a de la place pour {most}. Limitez-vous à {fitting} itérations, ou simplifiez l'initiateur.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>The DEM must have the same rows and columns as the basins.</source>
      <translation>Le MNT doit avoir les mêmes lignes et colonnes que les bassins.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>Give outlet points or a DEM, not both.</source>
      <translation>Fournissez des points exutoires ou un MNT, pas les deux.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>The cells are not square on the ground, so the skeleton is stretched.</source>
      <translation>Les cellules ne sont pas carrées au sol : le squelette est donc étiré.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins have no elevations on their edge, and drain to their centre.</source>
      <translation>{count} bassins n'ont pas d'altitudes sur leur bord, et s'écoulent vers leur centre.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>Outlets must be an array of finite (x, y) pairs.</source>
      <translation>Les exutoires doivent être un tableau de paires (x, y) finies.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins hold no outlet, and drain towards the nearest one.</source>
      <translation>{count} bassins ne contiennent aucun exutoire, et s'écoulent vers le plus proche.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins hold several outlets, and drain to the topmost.</source>
      <translation>{count} bassins contiennent plusieurs exutoires, et s'écoulent vers celui situé le plus en haut de la carte.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} basins are in separate parts, and each large part has its own tree. If the parts should join, use smaller cells.</source>
      <translation>{count} bassins sont en plusieurs parties, et chaque grande partie a son propre arbre. Si les parties doivent se rejoindre, utilisez des cellules plus petites.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/channels.py" />
      <source>{count} small detached parts drain to the nearest channel of their basin.</source>
      <translation>{count} petites parties détachées s'écoulent vers le chenal le plus proche de leur bassin.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/morphology.py" />
      <source>A structuring element needs an odd number of rows and of columns, all 0 or 1, with 1 at the centre and in at least one other cell, such as 010 111 010.</source>
      <translation>Un élément structurant nécessite un nombre impair de lignes et de colonnes, faites de 0 et de 1, avec un 1 au centre et dans au moins une autre cellule, par exemple 010 111 010.</translation>
    </message>
    <message>
      <location filename="../core/skeletons/outlets.py" />
      <source>The DEM has no elevation on the edge of any basin. Check that the layers overlap.</source>
      <translation>Le MNT n'a d'altitude sur le bord d'aucun bassin. Vérifiez que les couches se superposent.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The generator G must have no entry beyond ±{most:g}, and no eigenvalue under {least:g}. Keep its trace near 2.</source>
      <translation>Le générateur G ne doit avoir aucun coefficient au-delà de ±{most:g}, ni aucune valeur propre inférieure à {least:g}. Gardez sa trace proche de 2.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The generator G must be a 2 × 2 matrix with a positive trace and determinant.</source>
      <translation>Le générateur G doit être une matrice 2 × 2 de trace et de déterminant positifs.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The sphero-scale</source>
      <translation>La sphéro-échelle</translation>
    </message>
    <message>
      <location filename="../core/surfaces/anisotropy.py" />
      <source>The unit ball needs a ratio of 1 or more, a bearing and an even number of lobes.</source>
      <translation>La boule unité nécessite un allongement de 1 ou plus, un azimut et un nombre pair de lobes.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>The codimension</source>
      <translation>La codimension</translation>
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>The codimension must be at most 2, the dimension of the plane.</source>
      <translation>La codimension doit valoir au plus 2, la dimension du plan.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>A cascade has from 0 to {most} levels.</source>
      <translation>Une cascade a de 0 à {most} niveaux.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/cascade.py" />
      <source>The boost must lie between 1 and {most:.4g}, or the mean cannot be kept.</source>
      <translation>L'amplification doit être comprise entre 1 et {most:.4g}, sinon la moyenne ne peut pas être conservée.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>The number of faults</source>
      <translation>Le nombre de failles</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>The lag</source>
      <translation>La distance de séparation</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>Only the spectral method can make a periodic surface.</source>
      <translation>Seule la méthode spectrale peut créer une surface périodique.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>A grid needs at least one row and one column.</source>
      <translation>Une grille nécessite au moins une ligne et une colonne.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>Only the spectral method can make an anisotropic surface.</source>
      <translation>Seule la méthode spectrale peut créer une surface anisotrope.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/fbm.py" />
      <source>H must lie between 0 and 1, not {value}.</source>
      <translation>H doit être compris entre 0 et 1, et non valoir {value}.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/gaussian.py" />
      <source>The grid has too many columns or rows, or its cells are too narrow.</source>
      <translation>La grille a trop de colonnes ou de lignes, ou ses cellules sont trop étroites.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/levy.py" />
      <source>α must lie between {least} and 2, not {value}.</source>
      <translation>α doit être compris entre {least} et 2, et non valoir {value}.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/multifractal.py" />
      <source>The cascade died out and left no relief. Use a lower C1.</source>
      <translation>La cascade s'est éteinte sans laisser de relief. Utilisez un C1 plus faible.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/multifractal.py" />
      <source>α must be more than 0 and at most 2, not {value}.</source>
      <translation>α doit valoir plus de 0 et au plus 2, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/multifractal.py" />
      <source>C1 must be at least 0 and below 2, not {value}.</source>
      <translation>C1 doit valoir au moins 0 et moins de 2, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/relief.py" />
      <source>The elevations would be too large or too small to store. Bring the RMS height difference, its lag, the cell size and the exponents nearer to those of real terrain.</source>
      <translation>Les altitudes seraient trop grandes ou trop petites pour être stockées. Rapprochez la dénivelée quadratique moyenne, sa distance de séparation, la taille de cellule et les exposants de ceux d'un terrain réel.</translation>
    </message>
    <message>
      <location filename="../core/surfaces/spectral.py" />
      <source>The spectrum is too steep to compute. Keep the trace of G near 2.</source>
      <translation>Le spectre est trop pentu pour être calculé. Gardez la trace de G proche de 2.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/levels.py" />
      <source>There is too little ground to imitate. It needs a piece of at least {side} × {side} cells with no nodata or water, and is better with hundreds each way.</source>
      <translation>Il y a trop peu de terrain à imiter. Il faut un morceau d'au moins {side} × {side} cellules sans NoData ni eau, et mieux vaut des centaines dans chaque sens.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/measures.py" />
      <source>The RMS height difference at a lag of {lag} cells is {error} off the DEM's.</source>
      <translation>La dénivelée quadratique moyenne à une distance de {lag} cellules s'écarte de {error} de celle du MNT.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/measures.py" />
      <source>The mean slope is {error} off the DEM's.</source>
      <translation>La pente moyenne s'écarte de {error} de celle du MNT.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/measures.py" />
      <source>Closed depressions cover {made} of the new terrain, and {dem} of the DEM.</source>
      <translation>Les dépressions fermées couvrent {made} du nouveau terrain, et {dem} du MNT.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/model.py" />
      <source>The relief</source>
      <translation>Le relief</translation>
    </message>
    <message>
      <location filename="../core/synthesis/model.py" />
      <source>The landscape test cannot tell whether rivers cut this DEM, which may be small, filled or built on. Closed depressions cover {share} of it, and under {least} was taken to mean that they did. If that is wrong, choose the drainage yourself.</source>
      <translation>Le test du paysage ne peut pas dire si des rivières ont creusé ce MNT, qui est peut-être petit, comblé ou bâti. Les dépressions fermées en couvrent {share}, et moins de {least} a été tenu pour un oui. Si c'est faux, choisissez vous-même le drainage.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/similar.py" />
      <source>The rows and the columns must be whole numbers, at least {least}.</source>
      <translation>Les lignes et les colonnes doivent être des nombres entiers, d'au moins {least}.</translation>
    </message>
    <message>
      <location filename="../core/synthesis/similar.py" />
      <source>A model has settled {names}. Give them to terrain_model instead.</source>
      <translation>Un modèle a déjà fixé {names}. Donnez-les plutôt à terrain_model.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>No outlet could be placed. The first: {reason}</source>
      <translation>Aucun exutoire n'a pu être placé. Le premier : {reason}</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>The number of sub-basins must be a whole number, 1 or more, not {value}.</source>
      <translation>Le nombre de sous-bassins doit être un entier, 1 ou plus, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>No stream reaches order {order}: the highest is {highest}.</source>
      <translation>Aucun cours d'eau n'atteint l'ordre {order} : le plus haut est {highest}.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>No outlet was given, so this is the DEM's largest basin.</source>
      <translation>Aucun exutoire n'a été donné : c'est donc le plus grand bassin du MNT.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>Ask for sub-basins by their number or by their order, but not both.</source>
      <translation>Demandez les sous-bassins par leur nombre ou par leur ordre, mais pas les deux.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>Outlets must be pairs of a row and a column.</source>
      <translation>Les exutoires doivent être des paires d'une ligne et d'une colonne.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>Give one known area for each outlet: more than zero, or else NaN.</source>
      <translation>Donnez une aire connue par exutoire : supérieure à zéro, ou sinon NaN.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>No cell is a channel. Lower the threshold.</source>
      <translation>Aucune cellule n'est un chenal. Abaissez le seuil.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/basins.py" />
      <source>It is on the same cell as an earlier outlet.</source>
      <translation>Il est sur la même cellule qu'un exutoire précédent.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>Its concavity is doubtful, at {theta:.2f} ± {margin:.2f}: its streams lie on no one line in the χ plot.</source>
      <translation>Sa concavité est douteuse, à {theta:.2f} ± {margin:.2f} : ses cours d'eau ne s'alignent pas dans le graphique en χ.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>No one concavity fits its streams better than the others.</source>
      <translation>Aucune concavité ne convient à ses cours d'eau mieux que les autres.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>It has no streams to measure, or only in lakes and voids, and so no ksn.</source>
      <translation>Il n'a pas de cours d'eau à mesurer, ou seulement dans des lacs et des vides, et donc pas de ksn.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>Its streams fall too little for the DEM to give a concavity or a sure ksn.</source>
      <translation>Ses cours d'eau descendent trop peu pour que le MNT donne une concavité ou un ksn sûr.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>A basin upstream may be cut short, so its river's area and ksn may be too small.</source>
      <translation>Un bassin en amont est peut-être tronqué : l'aire et le ksn de sa rivière peuvent donc être trop petits.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/concavity.py" />
      <source>Its streams are too few, or too alike in size, to give a concavity.</source>
      <translation>Ses cours d'eau sont trop peu nombreux, ou de tailles trop voisines, pour donner une concavité.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/crossings.py" />
      <source>A line or a ring must be pairs of a row and a column.</source>
      <translation>Une polyligne ou un anneau doit être fait de paires d'une ligne et d'une colonne.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/doubts.py" />
      <source>{percent}% of it drains through large, deep closed depressions, which were filled until they spill. If one never does, give it as a sink to keep.</source>
      <translation>{percent} % du bassin s'écoule à travers de grandes dépressions fermées profondes, qui ont été remplies jusqu'à déborder. Si l'une d'elles ne déborde jamais, donnez-la comme puits à conserver.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/doubts.py" />
      <source>A bank {height} m high at {place} holds water back. With a cut of {length} m through it, the basin would cover {cut_area}, not {area}. If water passes there, give a culvert, or a longest breach of {breach} m.</source>
      <translation>Un remblai haut de {height} m retient l'eau ({place}). Avec une entaille de {length} m à travers lui, le bassin couvrirait {cut_area}, et non {area}. Si l'eau passe à cet endroit, donnez une buse, ou une longueur maximale de brèche de {breach} m.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/doubts.py" />
      <source>row {row}, column {column}</source>
      <translation>ligne {row}, colonne {column}</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>It drains {ratio} times its known area. Check its place and the area's unit, and that the DEM holds all of its basin.</source>
      <translation>Il draine {ratio} fois son aire connue. Vérifiez sa position et l'unité de l'aire, et que le MNT contient tout son bassin.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/gauges.py" />
      <source>At {count} of {total} gauges, the nearest channel drains about 2.59 times the known area. The areas seem to be in square miles, and may have moved gauges to the wrong streams. Convert them, and run again.</source>
      <translation>À {count} stations sur {total}, le chenal le plus proche draine environ 2.59 fois l'aire connue. Les aires semblent être en milles carrés, et ont pu déplacer des stations vers les mauvais cours d'eau. Convertissez-les, puis relancez.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>A river runs through it, so it is no whole basin: its measures are of its own part.</source>
      <translation>Une rivière le traverse : ce n'est donc pas un bassin entier, et ses mesures sont celles de sa seule partie.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>It may be cut short: {percent}% of its outline is at the DEM's edge or at nodata. Drainage areas and ksn may be too small downstream of there.</source>
      <translation>Il est peut-être tronqué : {percent} % de son contour est au bord du MNT ou contre des NoData. Les aires drainées et ksn peuvent être trop petits en aval de là.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>Voids were bridged in {percent}% of it, so its elevations there are a guess.</source>
      <translation>Des lacunes ont été comblées sur {percent} % de son aire : ses altitudes n'y sont donc qu'une estimation.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>It has under three orders of stream, too few for Horton's laws.</source>
      <translation>Il a moins de trois ordres de cours d'eau, trop peu pour les lois de Horton.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>Lower the threshold.</source>
      <translation>Abaissez le seuil.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/measures.py" />
      <source>Its highest order begins just above the outlet, which distorts Horton's ratios.</source>
      <translation>Son ordre le plus élevé commence juste en amont de l'exutoire, ce qui fausse les rapports de Horton.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/profiles.py" />
      <source>The reference concavity must be from 0 to {most}, not {value}.</source>
      <translation>La concavité de référence doit être comprise entre 0 et {most}, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>No cell's water reaches it: it lies outside the DEM or on nodata, or is too small.</source>
      <translation>L'eau d'aucune cellule ne l'atteint : il est hors du MNT ou sur des NoData, ou il est trop petit.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>No channel is within {distance} m of it. Move it, raise the snapping distance, or lower the channel threshold.</source>
      <translation>Aucun chenal n'est à moins de {distance} m. Déplacez l'exutoire, augmentez la distance d'accrochage, ou abaissez le seuil de chenal.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>A stream joins there: a section at another angle drains {ratio} times as much. Move it up or down the river, or give a line across it as the outlet.</source>
      <translation>Un cours d'eau conflue à cet endroit : une section sous un autre angle draine {ratio} fois cette aire. Déplacez-le vers l'amont ou l'aval, ou donnez comme exutoire une ligne en travers de la rivière.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>Streams meet near it: the nearest drains {own} km², and all that cross the valley there {whole} km². It takes {taken} km². Give its known area, or a line across its river as the outlet.</source>
      <translation>Des cours d'eau confluent à proximité : le plus proche draine {own} km², et tous ceux qui traversent la vallée à cet endroit {whole} km². L'aire retenue est de {taken} km². Donnez son aire connue, ou une ligne en travers de sa rivière comme exutoire.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is in a closed depression, and moved {moved:.0f} m to its exit, which drains {gain} times as much. If that is a gorge and no lake, raise the minimum lake area.</source>
      <translation>Il est dans une dépression fermée, et a été déplacé de {moved:.0f} m jusqu'à sa sortie, qui draine une aire {gain} fois plus grande. S'il s'agit d'une gorge et non d'un lac, augmentez l'aire minimale des lacs.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It moved {moved:.0f} m, but a channel {gap:.0f} m away drains {ratio} times as much. Check that it is on the right one.</source>
      <translation>Il a été déplacé de {moved:.0f} m, mais un chenal situé à {gap:.0f} m draine une aire {ratio} fois plus grande. Vérifiez qu'il est sur le bon chenal.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It lies off the DEM or on nodata, and was moved to the nearest channel.</source>
      <translation>Il est hors du MNT ou sur une cellule sans donnée, et a été déplacé vers le chenal le plus proche.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is on level water in the shape of a river, and takes its cross-section.</source>
      <translation>Il est sur une eau plane en forme de rivière, et en prend la section en travers.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is on a lake or in a closed depression, and takes its whole catchment.</source>
      <translation>Il est sur un lac ou dans une dépression fermée, et en prend tout le bassin.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It was on a channel that drains {ratio} times its known area, and moved {moved:.0f} m to one that fits. Check the area and its unit.</source>
      <translation>Il était sur un chenal qui draine {ratio} fois son aire connue, et a été déplacé de {moved:.0f} m vers un chenal qui y correspond. Vérifiez l'aire et son unité.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is not on a channel.</source>
      <translation>Il n'est pas sur un chenal.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It lies on nodata.</source>
      <translation>Il est sur une cellule sans donnée.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is in a narrow closed depression, as in a gorge, and takes its cross-section.</source>
      <translation>Il est dans une dépression fermée étroite, comme dans une gorge, et en prend la section en travers.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>For all that drains to a lake, give the lake's outline as the outlet.</source>
      <translation>Pour tout ce qui s'écoule vers un lac, donnez le contour du lac comme exutoire.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It lies outside the DEM. Check its coordinates and CRS.</source>
      <translation>Il est hors du MNT. Vérifiez ses coordonnées et son SCR.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/snapping.py" />
      <source>It is at a bridged void, where the river's course is a guess.</source>
      <translation>Il est sur un vide comblé, où le cours de la rivière n'est qu'une supposition.</translation>
    </message>
    <message>
      <location filename="../core/watersheds/subbasins.py" />
      <source>Its sub-basins are not as asked: there are {count} for {asked}, and the largest is {ratio} times their mean. Cuts are made at every outlet, otherwise only at confluences, and never within a lake or a level river. Try another number.</source>
      <translation>Ses sous-bassins ne sont pas comme demandé : il y en a {count} pour {asked}, et le plus grand fait {ratio} fois leur moyenne. Les coupes se font à chaque exutoire, sinon seulement aux confluences, et jamais dans un lac ou une rivière plane. Essayez un autre nombre.</translation>
    </message>
    <message>
      <location filename="../provider/models/chasemodel.model3" />
      <source>Erodes a random surface with storms, and reports how its fractal dimension changes.</source>
      <translation>Érode une surface aléatoire par des orages, et rend compte de l'évolution de sa dimension fractale.</translation>
    </message>
    <message>
      <location filename="../provider/models/gagnonmodel.model3" />
      <source>Makes a multifractal surface, and measures its parameters and spectrum back from its elevation.</source>
      <translation>Crée une surface multifractale, puis mesure en retour ses paramètres et son spectre à partir de ses altitudes.</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Topology</source>
      <translation>Topologie</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Laws</source>
      <translation>Lois</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>RealLakes</source>
      <translation>Lacs du MNT</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Links</source>
      <translation>Tronçons</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Twin</source>
      <translation>Jumeau</translation>
    </message>
    <message>
      <location filename="../provider/models/goodchildmodel.model3" />
      <source>Measures a DEM, and draws a fractional Brownian surface with the same Hurst exponent and RMS height difference. Then floods that surface's closed depressions as Goodchild (1988) did, and reports on the sizes of its lakes and the topology of its network. The DEM is flooded too: switch off the random surface's group to see its own lakes.</source>
      <translation>Mesure un MNT, et tire une surface brownienne fractionnaire de même exposant de Hurst et de même dénivelée quadratique moyenne. Inonde ensuite les dépressions fermées de cette surface comme Goodchild (1988), et rend compte de la taille de ses lacs et de la topologie de son réseau. Le MNT est inondé aussi : masquez le groupe de la surface aléatoire pour voir ses propres lacs.</translation>
    </message>
    <message>
      <location filename="../provider/models/sagarmodel.model3" />
      <source>Makes one of the fractal basins of Sagar et al. (1998), draws its skeleton channels, and measures their Horton ratios and box-counting dimension.</source>
      <translation>Crée l'un des bassins fractals de Sagar et al. (1998), trace ses chenaux par squelette, et mesure leurs rapports de Horton et leur dimension par comptage de boîtes.</translation>
    </message>
    <message>
      <location filename="../provider/models/starkmodel.model3" />
      <source>Grows the invasion percolation network of Stark (1991, Fig. 3), and measures its Horton ratios, Hack exponent and link lengths.</source>
      <translation>Fait croître le réseau de percolation d'invasion de Stark (1991, fig. 3), et mesure ses rapports de Horton, son exposant de Hack et les longueurs de ses tronçons.</translation>
    </message>
  </context>
</TS>
