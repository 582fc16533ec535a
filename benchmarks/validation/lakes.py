import numpy as np

from ... import core
from ...core.geometry.outlines import trace_outlines
from ...tests.mapped_lakes import discs, resized, smoothed_outlines
from ..ensembles import on_processes
from ..tables import Table

TITLE = "Mapped lakes against chance"
FRESH = 900_000  # no seed from here up was used in designing the test
HEADERS = ["Lakes", "H", "Lakes tested", "Trials", "Realisations", "Fitted H", "Rejected"]


def run():
    yield calibration()
    yield power()


def smoothed(lakes, seed):
    return smoothed_outlines(lakes.ids, seed)


def stepped(lakes, seed):
    traced, outlines = trace_outlines(lakes.ids), [[] for _ in lakes.area]
    for label, start, end in zip(traced.ring_label, traced.ring_start, traced.ring_end):
        outlines[label - 1].append(traced.corners[start:end])
    return lakes.area, outlines


def round_lakes(lakes, seed):
    areas, _ = smoothed(lakes, seed)
    return areas, discs(areas)


def lognormal(spread):
    def draw(lakes, seed):
        areas = np.random.default_rng(seed).lognormal(5, spread, lakes.count)
        return resized(*smoothed(lakes, seed), areas)

    return draw


def trials(table, name, draw, hurst, side, count, realisations=19, least=16):
    """The cells of a row, and the share rejected among the trials that had enough lakes."""
    first = FRESH + 1000 * (len(table.rows) + 100 * len(table.title))

    def trial(seed):
        lakes = core.flood_lakes(core.fbm_surface((side, side), hurst, seed=seed), min_area=least)
        found = core.lakes_against_chance(*draw(lakes, seed), realisations=realisations, seed=seed)
        return [(one.count, one.fitted_hurst, one.p_value) for one in found.comparisons[:1]]

    rows = [row for rows in on_processes(trial, range(first, first + count)) for row in rows]
    lakes, fitted, p_value = np.transpose(rows)
    rejected = np.mean(p_value <= 0.05)
    fit = f"{fitted.mean():.2f} ± {fitted.std():.2f}"
    cells = name, f"{hurst}", round(np.median(lakes)), len(rows), realisations, fit
    return (*cells, f"{rejected:.0%}"), rejected


def calibration():
    table = Table(
        "Lakes that are chance",
        "The lakes of exact fBm, from 16 cells up unless the row says otherwise. Smoothed ones were "
        "contoured, had their corners cut twice, and were turned by a random angle. H and the "
        "cut-off are left to the test. The fitted H is a mean and a standard deviation. Target: at "
        "most 10% rejected at the 5% level.",
        HEADERS,
    )
    for case in (
        ("Smoothed", smoothed, 0.3, 300, 50),
        ("Smoothed", smoothed, 0.5, 320, 50),
        ("Smoothed", smoothed, 0.7, 384, 50),
        ("Smoothed", smoothed, 0.9, 512, 50),
        ("Smoothed", smoothed, 0.7, 200, 50, 99),
        ("Smoothed", smoothed, 0.3, 900, 20),
        ("Smoothed", smoothed, 0.7, 1024, 20),
        ("Smoothed, from 1 cell", smoothed, 0.5, 256, 40, 19, 1),
        ("Stepped, from 1 cell", stepped, 0.5, 256, 40, 19, 1),
    ):
        cells, rejected = trials(table, *case)
        table.add(*cells, met=rejected <= 0.1)
    return table


def power():
    table = Table(
        "Lakes that are not",
        "Discs have the areas of those smoothed lakes. Lognormal lakes have their shapes, and log "
        "areas with a standard deviation σ. Target: at least 90% rejected. The rows with few lakes "
        "show where the test grows weak.",
        HEADERS,
    )
    for side, is_judged in ((320, True), (170, False)):
        for name, draw in (
            ("Discs", round_lakes),
            ("Lognormal, σ = 1", lognormal(1)),
            ("Lognormal, σ = 2", lognormal(2)),
        ):
            cells, rejected = trials(table, name, draw, 0.5, side, 30)
            table.add(*cells, met=rejected >= 0.9 if is_judged else None)
    return table
