import time
from operator import itemgetter

import numba
import numpy as np

from ... import core
from ...core.erosion.precipiton import erode
from ...core.erosion.schedule import Phase
from ...core.erosion.strata import Stratum
from ...core.runtime.seeds import stream
from ..tables import Table

TITLE = "Precipiton"
SIDE = 1024
REPEATS, TURNS = 3, 7
CACHE_MISS = (
    "Storms fall at random, so a step costs more once the grid outgrows the processor's cache, most "
    "of all where storms are short. How much more depends on the processor. A step that took over "
    "3.5 times as long would fail the run."
)
PATH_MISS = "On a cone the model itself takes over 30 times the steps."
GROWTH_MISSES = {
    "Flat": CACHE_MISS,
    "White noise": CACHE_MISS,
    "fBm": CACHE_MISS,
    "Cone": PATH_MISS,
}


def run():
    yield against_plain_loop()
    yield growth()


@numba.njit(error_model="numpy")
def plain_loop(z, alluvium, starts, erodibility, diffusion, capacity):
    """The default rules on square cells, written the obvious way. Returns the steps taken."""
    rows, columns = z.shape
    down, across = (0, 0, -1, 1, -1, -1, 1, 1), (-1, 1, 0, 0, -1, 1, -1, 1)
    path = np.empty((z.size, 2), np.int64)
    steps = 0
    for start in starts:
        r, c = divmod(start, columns)
        if not (0 < r < rows - 1 and 0 < c < columns - 1):
            continue
        centre = z[r, c]
        for k in range(4):
            i, j = r + down[k], c + across[k]
            moved = diffusion * (centre - z[i, j])
            if 0 < i < rows - 1 and 0 < j < columns - 1:
                z[i, j] += moved
                alluvium[i, j] = max(alluvium[i, j] + moved, 0)
            elif moved < 0:
                continue
            z[r, c] -= moved
            alluvium[r, c] = max(alluvium[r, c] - moved, 0)
        n, load = 0, 0.0
        while 0 < r < rows - 1 and 0 < c < columns - 1:
            path[n, 0], path[n, 1] = r, c
            steps += 1
            way, floor = -1, z[r, c]
            for k in range(8):
                if z[r + down[k], c + across[k]] < floor:
                    way, floor = k, z[r + down[k], c + across[k]]
            drop = z[r, c] - floor
            room = capacity * drop * (1 if way < 4 else 0.5**0.5) - load
            if room >= 0:
                cut = min(erodibility * drop, room)
                z[r, c] -= cut
                alluvium[r, c] = max(alluvium[r, c] - cut, 0)
                load += cut
            else:
                for m in (n - 1, n):
                    i, j = path[m, 0], path[m, 1]
                    laid = -room if m == n else -room / 2
                    if m:
                        laid = min(laid, (z[path[m - 1, 0], path[m - 1, 1]] - z[i, j]) / 2)
                    z[i, j] += laid
                    alluvium[i, j] += laid
                    load -= laid
                    room += laid
            if way < 0:
                first, level = n, z[r, c]
                while first:
                    above = z[path[first - 1, 0], path[first - 1, 1]]
                    if load <= (above - level) * (n - first + 1):
                        break
                    load -= (above - level) * (n - first + 1)
                    first, level = first - 1, above
                level += load / (n - first + 1)
                for m in range(first, n + 1):
                    i, j = path[m, 0], path[m, 1]
                    alluvium[i, j] += level - z[i, j]
                    z[i, j] = level
                break
            r, c, n = r + down[way], c + across[way], n + 1
    return steps


def plain(dem):
    z = dem.astype(float)
    starts = stream(1).integers(z.size, size=z.size)
    return plain_loop(z, np.zeros_like(z), starts, 0.1, 0.05, 1.0), z


def ours(dem, **options):
    found = erode(dem, samples=0, seed=1, **options)
    return found.steps, found.dem


def every_feature(dem):
    low, relief = float(dem.min()), float(np.ptp(dem))
    ramp = np.linspace(0.5, 1.5, dem.size).reshape(dem.shape)
    return {
        "grid": core.Grid(np.linspace(0.9, 1.1, len(dem)), 1.0),
        "alluvium": ramp * relief / 1000,
        "alluvium_factor": 2,
        "alluvium_by_slope": True,
        "erodibility_map": ramp,
        "strata": [Stratum(0.5, low + relief * f, low + relief * (f + 0.1)) for f in (0.2, 0.6)],
        "strata_offset": ramp * relief / 10,
        "uplift_map": ramp * relief / 100,
        "schedule": [Phase(capacity=2), Phase(uplift=0, diffusion=0.02)],
        "cycles": 2,
        "rain_map": ramp,
        "orographic": 3,
        "edges": "deposit",
    }


def timed(work, dem, repeats=REPEATS, **options):
    """The best seconds, the steps and the final surface."""
    seconds = []
    for _ in range(repeats):
        began = time.process_time()
        steps, surface = work(dem, **options)
        seconds.append(time.process_time() - began)
    return min(seconds), steps, surface


def against_plain_loop():
    table = Table(
        "Steps a second",
        f"One storm per cell on {SIDE}² fBm with H = 0.7, on one core, set-up included and the "
        f"table of D left out; by turns, and the best of {TURNS}. The plain loop has the same rules and "
        "storms. Rounding sends single storms different ways, so agreement is the correlation of the two "
        "net changes. Targets: no slower than the plain loop with the defaults, and within 1.5 "
        "times its time per step with every feature on.",
        ["Run", "Million steps", "Million steps a second", "Time per step, relative", "Agreement"],
    )
    dem = core.fbm_surface((SIDE, SIDE), 0.7, seed=1)
    corner = dem[:32, :32]
    plain(corner), ours(corner, **every_feature(corner))
    runs = (plain, {}), (ours, {}), (ours, every_feature(dem))
    turns = [[timed(work, dem, 1, **options) for work, options in runs] for _ in range(TURNS)]
    (seconds, steps, expected), *best = (min(one, key=itemgetter(0)) for one in zip(*turns))
    per_step = seconds / steps
    table.add("Plain Numba loop", f"{steps / 1e6:.0f}", f"{1e-6 / per_step:.1f}", "1.00", "")
    correlation = np.corrcoef((best[0][2] - dem).ravel(), (expected - dem).ravel())[0, 1]
    for name, most, (seconds, steps, _), agreement, agrees in (
        ("Defaults", 1, best[0], f"{correlation:.4f}", correlation > 0.99),
        ("Every feature", 1.5, best[1], "", True),
    ):
        ratio = seconds / steps / per_step
        figures = f"{steps / 1e6:.0f}", f"{steps / seconds / 1e6:.1f}", f"{ratio:.2f}"
        table.add(name, *figures, agreement, met=ratio <= most and agrees)
    return table


def spiral(side):
    """One walled channel that winds from the centre down to the border."""
    y, x = np.indices((side, side)) - (side - 1) / 2
    radius = np.hypot(x, y) / 8
    across = (radius - np.arctan2(y, x) / (2 * np.pi)) % 1
    return 2 * side * np.abs(across - 0.5) - (radius - across)


def growth():
    table = Table(
        "Ten times the cells",
        "Storms run one after another, each to the end of its path. Where paths lengthen with the "
        "grid, as they do on the cone, the steps at a fixed count per cell grow faster than the "
        "cells. Targets: at most 15 times the time, and a step takes at most twice as long.",
        ["Surface", "Sides", "Time, ratio", "Steps, ratio", "Time per step, ratio"],
    )
    for name, make, sides in (
        ("Flat", lambda side: np.zeros((side, side)), (1024, 3238)),
        ("White noise", lambda side: stream(1).random((side, side)), (1024, 3238)),
        ("Spiral", spiral, (162, 512)),
        ("Cone", lambda side: -np.hypot(*np.indices((side, side)) - side / 2), (162, 512)),
        ("fBm", lambda side: core.fbm_surface((side, side), 0.7, seed=1), (324, 1024)),
    ):
        small, large = (timed(ours, make(side), repeats=2) for side in sides)
        slower, longer = large[0] / small[0], large[1] / small[1]
        ratios = (f"{ratio:.1f}" for ratio in (slower, longer, slower / longer))
        step_met = slower / longer <= 2
        table.add(
            name,
            f"{sides[0]}, {sides[1]}",
            *ratios,
            met=slower <= 15 and step_met,
            known_miss=GROWTH_MISSES.get(name) if slower / longer <= 3.5 else None,
        )
    return table
