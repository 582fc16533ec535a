"""For each kind of result, the plugin's own report and the papers at its foot."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable, NamedTuple

import numpy as np

from ... import core
from ...core import InputError
from ...core.depressions.runoff import runoff_curves
from ...core.drainage.fill import fill_and_count
from ...core.erosion.rivers import river_change
from ...core.geodesy.units import beyond_earth
from ...core.grid import mean_cell_area
from ...core.networks.basin_table import basin_table
from ...core.percolation.delineation import compare_with_routing
from ...core.runtime.progress import SILENT
from ...core.runtime.tilewise import crop
from ...core.scaling.local import uniform_scatter
from ...core.screening.diagnosis import diagnose_dem, flag_map
from ...core.text import tr
from .. import about, presets
from ..reports import basin_notes, terms
from ..reports.boxes import box_report
from ..reports.conditioning import conditioning_report
from ..reports.delineation import delineation_report
from ..reports.dem_findings import Units, findings
from ..reports.grain import grain_report
from ..reports.lakes import chance_report, lakes_report
from ..reports.landscape import landscape_report
from ..reports.local_dimension import local_dimension_report
from ..reports.morphometry import MOST_BASINS, morphometry_report
from ..reports.multifractal import multifractal_report
from ..reports.nested_lakes import nested_lakes_report, water_notes
from ..reports.null_test import null_test_report
from ..reports.page import Report
from ..reports.precipiton import precipiton_report
from ..reports.screening import check_report
from ..reports.similar_terrain import similar_terrain_report
from ..reports.spectrum import spectrum_report
from ..reports.topology import named_tests, topology_report
from ..reports.variogram import variogram_report
from ..reports.watershed import watershed_report
from ..reports.zone_roughness import zone_roughness_report
from .inputs import Inputs


class Page(NamedTuple):
    build: Callable[[Any, Inputs], Report]
    papers: tuple[str, ...] = ()


def _boxes(found: core.BoxCount, given: Inputs) -> Report:
    return box_report(given.subject, given.unit, found, (), ())


def _chance(found: core.LakeChance, given: Inputs) -> Report:
    return chance_report(given.subject, given.unit, found)


def _check(screening: core.Screening, marks: core.Diagnosis, given: Inputs) -> Report:
    is_assumed = not given.origin.has_unit
    units = Units(
        z_factor=given.z_factor,
        down=False,  # Depths were made elevations when they were read.
        assumed=is_assumed,
        doubt=beyond_earth(screening.limits, given.z_factor) if is_assumed else "",
        cell=float(np.mean(given.grid.mean_spacing())),
        length=given.unit,
    )
    heights: Any = screening.heights
    flags, rows = flag_map(screening, marks), findings(screening, marks, units)
    return check_report(given.subject, given.unit, heights, given.grid, flags, rows)


def _comparison(found: core.RoughnessComparison, given: Inputs) -> Report:
    zones = {str(name): zone for name, zone in given.argument("results").items()}
    found, reduced = replace(found, names=tuple(map(str, found.names))), presets.REDUCED_DIMENSION
    return zone_roughness_report(given.subject, given.unit, None, zones, found, reduced)


def _conditioning(found: core.Conditioning, given: Inputs) -> Report:
    before, after = (
        fill_and_count(heights, given.grid, found.diagonals)[1:]
        for heights in (found.given, found.elevation)
    )
    return conditioning_report(given.subject, given.unit, given.grid, found, before, after)


def _delineation(found: core.Delineation, given: Inputs) -> Report:
    heights = given.heights()
    compared = compare_with_routing(heights, found, given.grid)
    _state_threshold(given, found.threshold, given.grid, heights)
    return delineation_report(given.subject, given.unit, heights, given.grid, found, compared)


def _diagnosis(found: core.Diagnosis, given: Inputs) -> Report:
    screening = given.argument("screening")
    if not isinstance(screening, core.Screening):
        raise InputError("For a diagnosis, dem must be the result of core.screen_dem.")
    return _check(screening, found, given)


def _erosion(found: core.Erosion, given: Inputs) -> Report:
    if not found.history.storms.size:
        raise InputError("The report follows the run's history, so erode needs samples above 0.")
    rivers = river_change(given.heights(), found.change, given.grid)
    return precipiton_report(given.subject, given.unit, found, rivers, given.grid, given.z_factor)


def _grain(found: core.Grain, given: Inputs) -> Report:
    return grain_report(given.subject, given.unit, given.heights(), given.grid, found, [], [])


def _lake_laws(found: core.LakeLaws, given: Inputs) -> Report:
    return lakes_report(given.subject, given.unit, found)


def _landscape(found: core.LandscapeTest, given: Inputs) -> Report:
    heights: Any = crop(given.heights(), found.window)
    grid = given.grid.crop(found.window[0])
    return landscape_report(given.subject, given.unit, found, heights, grid, given.z_factor, ())


def _local(found: core.LocalRoughness, given: Inputs) -> Report:
    chance = uniform_scatter(given.options["window"], 3 - found.mean_dimension)
    return local_dimension_report(given.subject, given.unit, given.grid, found, chance)


def _morphometry(found: core.Morphometry, given: Inputs) -> Report:
    network: core.Network = given.argument("network")
    basins = network.basins()
    largest = np.argsort(-network.shreve[network.mouths], kind="stable")[:MOST_BASINS]
    table = basin_table([basins[index] for index in largest], progress=SILENT)
    # A network has no outlines from which to measure the circularity.
    table.update(basin_id=largest + 1, circular=np.full(largest.size, np.nan))
    return morphometry_report(given.subject, given.unit, found, table)


def _multifractality(found: core.Multifractality, given: Inputs) -> Report:
    return multifractal_report(given.subject, given.unit, found, [], presets.PLANET_SCALE)


def _null_test(found: core.NullTest, given: Inputs) -> Report:
    grid = given.grid.crop(found.window[0])
    _state_threshold(given, found.drainage.threshold, grid, found.heights)
    return null_test_report(given.subject, given.unit, found, {**given.options, "grid": given.grid})


def _roughness(found: core.Roughness, given: Inputs) -> Report:
    return variogram_report(given.subject, given.unit, found, presets.REDUCED_DIMENSION)


def _screening(found: core.Screening, given: Inputs) -> Report:
    plain = replace(found)  # It knows no place, so its land is an array and no DataArray.
    return _check(plain, diagnose_dem(plain, grid=given.grid, z_factor=given.z_factor), given)


def _similar(found: core.SimilarTerrain, given: Inputs) -> Report:
    dem = given.argument("dem")
    if isinstance(dem, core.TerrainModel):
        raise InputError("This terrain was made from a model, so give the model's DEM as dem=.")
    heights = given.heights()
    if heights.shape != found.model.shape:
        raise InputError("dem is not the DEM that this result was made from.")
    return similar_terrain_report(given.subject, given.unit, heights, found)


def _spectrum(found: core.Spectrum, given: Inputs) -> Report:
    return spectrum_report(given.unit, [(given.subject, found)], [], found.cell_size, presets.K2)


def _topology(found: core.Topology, given: Inputs) -> Report:
    given.warnings += [f"{name}: {test.note}." for name, test in named_tests(found) if test.note]
    return topology_report(given.subject, found, range(1, len(found.codes) + 1))


def _water(found: core.StandingWater, given: Inputs) -> Report:
    nested, runoff = given.argument("depressions"), given.argument("runoff")
    ground = given.of(nested)
    heights = ground.heights()
    curves = runoff_curves(nested, pattern=np.asanyarray(runoff) if np.ndim(runoff) else None)
    warnings, given.caveats = water_notes(heights, nested, found)
    given.warnings += warnings
    return nested_lakes_report(
        given.subject, given.unit, heights, ground.grid, nested, found, curves
    )


def _watersheds(found: core.Watersheds, given: Inputs) -> Report:
    heights, options = given.heights(), given.options
    if found._place:
        lattice = found._place.georeference
        found = basin_notes.with_map_places(found, lattice.to_map, lattice.ruler.geographic)
    outlets = [tr("Outlet {number}").format(number=n + 1) for n in range(len(found.gauges))]
    names = basin_notes.name_basins(found, outlets, bool(options["order"]))
    given.warnings += basin_notes.warnings_of(found, names, list(zip(outlets, found.gauges)))
    is_split = bool(options["subbasins"])
    given.caveats = basin_notes.caveats_of(found, given.unit, is_split, options["separate"])
    _state_threshold(given, found.threshold, given.grid, heights)
    names = basin_notes.with_remainders(found, names)
    return watershed_report(given.subject, given.unit, heights, given.grid, found, names)


def _state_threshold(given: Inputs, threshold: int, grid: core.Grid, heights: Any) -> None:
    least = (threshold + 1) * mean_cell_area(grid, heights)
    given.caveats.append(terms.channel_threshold(least, given.unit))


PAGES: dict[type, Page] = {
    core.BoxCount: Page(_boxes, (about.SAGAR, about.GAGNON)),
    core.Conditioning: Page(_conditioning, (about.LINDSAY_AND_DHUN,)),
    core.Delineation: Page(_delineation, (about.STARK,)),
    core.Diagnosis: Page(_diagnosis),
    core.Erosion: Page(_erosion, (about.CHASE,)),
    core.Grain: Page(_grain, (about.GAGNON,)),
    core.LakeChance: Page(_chance, (about.GOODCHILD,)),
    core.LakeLaws: Page(_lake_laws, (about.GOODCHILD,)),
    core.LandscapeTest: Page(_landscape, (about.GOODCHILD, about.CHASE)),
    core.LocalRoughness: Page(_local, (about.GAGNON, about.CHASE)),
    core.Morphometry: Page(_morphometry, (about.SAGAR, about.STARK)),
    core.Multifractality: Page(_multifractality, (about.GAGNON,)),
    core.NullTest: Page(_null_test, (about.GOODCHILD, about.CHASE, about.GAGNON)),
    core.Roughness: Page(_roughness, (about.CHASE,)),
    core.RoughnessComparison: Page(_comparison, (about.CHASE,)),
    core.Screening: Page(_screening),
    core.SimilarTerrain: Page(_similar),
    core.Spectrum: Page(_spectrum, (about.GAGNON,)),
    core.StandingWater: Page(_water, (about.BARNES_HIERARCHY, about.BARNES_RUNOFF)),
    core.Topology: Page(_topology, (about.GOODCHILD,)),
    core.Watersheds: Page(_watersheds, (about.CHASE,)),
}

# For results that have no report of their own, the nearest one that has.
_OF_NETWORK = "core.measure_network(result.network)"
INSTEAD: dict[type, str] = {
    core.Depressions: "core.pour_runoff(result, depth)",
    core.Drainage: _OF_NETWORK,
    core.Growth: _OF_NETWORK,
    core.Lakes: "core.measure_lake_laws(result.area, result.perimeter)",
    core.MappedNetwork: _OF_NETWORK,
    core.Network: "core.measure_network(result)",
    core.SkeletonNetwork: _OF_NETWORK,
    core.Variogram: "core.measure_roughness(dem)",
    core.Watershed: "the Watersheds that holds it",
}
