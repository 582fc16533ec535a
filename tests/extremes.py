"""Runs every algorithm on tiny inputs, with one number at a time set to an extreme."""

import re
import threading
import traceback
from pathlib import Path

import numpy as np
from gis import UTM, Feedback, box, make_layer, read_features, read_raster, run, write_raster
from qgis.core import QgsApplication, QgsProcessingException

from fractal_terrain.core import fbm_surface

# Where a number can stand within text.
_TEMPLATES = {
    "THRESHOLDS": ["{}"],
    "SERIES": ["{}", "0.1 {}"],
    "GENERATOR": ["{} 0 0 1", "1 {} 0 1", "{0} 0 0 {0}", "1 {0} -{0} 1"],
    "STRATA": ["base={} factor=0.5", "top={} factor=0.5", "base=0 factor={}"],
    "SCHEDULE": ["length={}; uplift=1", "uplift={}", "capacity={}", "diffusion={}"],
    "CUSTOM_ELEMENT": ["{} 1 1; 1 1 1; 1 1 1"],
    "EXTENT": ["0,{0},0,{0}", "-{0},{0},-{0},{0}", "0,{0},0,{0} [EPSG:4326]"],
    "OUTLET": ["{0},{0}", "{0},{0} [EPSG:4326]"],
    "CENTRE": ["{0},{0}", "{0},{0} [EPSG:4326]"],
}
# What a sentence may call a parameter, besides its name and its label.
_OTHER_NAMES = {
    "CELL_SIZE": "larger cells",
    "CENTRE": "centre",
    "CUSTOM_ELEMENT": "structuring element",
    "EXTENT": "extent|cell size|part of the map|off the globe",
    "GENERATOR": "generator G",
    "OUTLET": "outlet",
    "SCHEDULE": "phase|capacity|diffusion",
    "SERIES": "series",
    "STRATA": "stratum",
    "THRESHOLD": "threshold",
    "THRESHOLD_AREA": "threshold",
}


def tiny_calls(folder):
    """Pairs of an algorithm and the parameters of a quick run that succeeds."""
    heights = fbm_surface((48, 48), 0.5, relief=3, seed=1)
    dem = {"INPUT": write_raster(folder / "dem.tif", heights)}
    wide = {"INPUT": write_raster(folder / "wide.tif", fbm_surface((66, 66), 0.5, seed=2))}
    drained = run(
        "lakenetwork",
        **dem,
        THRESHOLD=10,
        OUTPUT=folder / "links.gpkg",
        LAKES=folder / "lakes.gpkg",
    )
    links = {"INPUT": drained["OUTPUT"]}
    basin = {"INPUT": make_layer("Polygon", [box(400_000, 3_799_000, 401_500, 3_800_000)])}
    outlets = make_layer("Point", ["POINT(400700 3799300)"])
    lattice = {"COLUMNS": 16, "ROWS": 16}
    stretched = {**lattice, "ANISOTROPY": 2}
    return [
        ("boxcounting", {**dem, "THRESHOLDS": "0", "FEATURE_TABLE": None}),
        ("boxcounting", {**links, "THRESHOLD_TABLE": None, "FEATURE_TABLE": None}),
        ("cascade", lattice),
        ("checkdem", dem),
        ("conditiondem", {**dem, "BREACH_LENGTH": 100}),
        ("fbmsurface", lattice),
        ("fbmsurface", {**stretched, "METHOD": 1}),
        ("fbmsurface", {**lattice, "METHOD": 2, "FAULTS": 50}),
        ("floodlakes", dem),
        ("fractalbasin", {"ITERATIONS": 1, "CRS": UTM}),
        ("lakenetwork", dem),
        ("lakestatistics", {"INPUT": drained["LAKES"]}),
        ("landscapetest", {**wide, "TWINS": 8}),
        ("levysurface", lattice),
        ("levysurface", stretched),
        ("localdimension", {**dem, "WINDOW": 9}),
        ("markgoodchild", {**links, "USE_IDS": False}),
        ("multifractalanalysis", dem),
        ("multifractalsurface", lattice),
        ("multifractalsurface", stretched),
        ("nestedlakes", dem),
        ("networkmorphometry", {**links, "USE_IDS": False, "AREA_FIELD": "up_area"}),
        ("nulltest", {**dem, "REALISATIONS": 3}),
        (
            "nulltest",
            {
                **dem,
                "REALISATIONS": 3,
                "MODEL": 1,
                "H": 0.5,
                "ALPHA": 1.8,
                "C1": 0.1,
                "NEIGHBOUR_RELIEF": 3,
            },
        ),
        ("nulltest", {**dem, "REALISATIONS": 3, "MODEL": 2}),
        ("percolationdelineation", {**dem, "OUTLETS": outlets}),
        ("percolationnetwork", lattice),
        ("percolationnetwork", {**lattice, "STOP": 2, "MAX_CELLS": 50}),
        ("powerspectrum", dem),
        ("precipiton", {**dem, "STRATA": "base=0 factor=0.5", "SAMPLES": 1, "SNAPSHOT_COUNT": 1}),
        ("similarterrain", {**dem, **lattice, "DRAINAGE": 2}),
        ("skeletonchannels", {**basin, "CELL_SIZE": 50}),
        ("terraingrain", dem),
        ("variogram", {**dem, "SIMULATIONS": 0}),
        ("watershed", {**dem, "OUTLET": "400700,3799300"}),
    ]


def definition(algorithm):
    return QgsApplication.processingRegistry().algorithmById(f"fractalterrain:{algorithm}")


def extreme_values(algorithm, magnitudes):
    """Pairs of a parameter and a value, for every place where the algorithm takes a number."""
    for parameter in definition(algorithm).parameterDefinitions():
        name, kind = parameter.name(), parameter.type()
        for magnitude in magnitudes:
            if kind in ("number", "band"):
                yield name, magnitude
            elif kind in ("string", "extent", "point"):
                for template in _TEMPLATES.get(name, ()):
                    yield name, template.format(magnitude).replace("--", "")


def try_extreme(algorithm, call, name, value, folder, *, reports, seconds):
    """What came of the run, and what is wrong with that, if anything.

    Cancel is pressed after ``seconds``, since a huge count may rightly take days.
    """
    found = definition(algorithm)
    parameters = {**call, name: value}
    if found.parameterDefinition("SEED"):
        parameters.setdefault("SEED", 1)
    for output in found.destinationParameterDefinitions():
        if output.type() == "sink":
            parameters.setdefault(output.name(), "memory:")
        elif reports or output.type() != "fileDestination":
            suffix = "" if output.type() == "folderDestination" else output.defaultFileExtension()
            parameters[output.name()] = folder / f"{output.name()}.{suffix}".rstrip(".")
    feedback = Feedback()
    cancel = threading.Timer(seconds, feedback.cancel)
    cancel.start()
    try:
        results = run(algorithm, feedback, **parameters)
    except QgsProcessingException as error:
        if feedback.isCanceled():
            return "cancelled", ""
        return "refused", _fault_of_sentence(str(error), found.parameterDefinition(name))
    except Exception:
        return "refused", traceback.format_exc()
    finally:
        cancel.cancel()
    return "done", _fault_of_results(results)


def _fault_of_sentence(sentence, parameter):
    label = parameter.description().partition(" (")[0]
    words = _OTHER_NAMES.get(parameter.name(), re.escape(label))
    names_it = parameter.name() in sentence or re.search(
        f"{re.escape(label)}|{words}", sentence, re.IGNORECASE
    )
    return "" if names_it and "Traceback" not in sentence else sentence


def _fault_of_results(results):
    for name, result in results.items():
        if isinstance(result, str) and result.endswith(".tif"):
            cells = read_raster(result)
            if np.isinf(cells).any() or np.isnan(cells).all():
                return f"{name} is not finite"
        elif isinstance(result, str) and result.endswith(".html"):
            text = re.sub(r"(?s)<svg.*?</svg>|<[^>]*>", " ", Path(result).read_text("utf-8"))
            if re.search(r"\b(inf|nan)\b", text):
                return f"{name} shows a number that is not finite"
        elif hasattr(result, "getFeatures"):
            for row in read_features(result):
                if re.search("inf|nan", row.pop("geometry").asWkt()):
                    return f"{name} has a vertex that is not finite"
                for field, number in row.items():
                    if isinstance(number, float) and np.isinf(number):
                        return f"{field} of {name} is not finite"
    return ""
