import contextlib
import functools
import io

import gstools
import numpy as np
import pyflwdir
import richdem
import scaleinvariance
import topotoolbox
from scipy import fft

from ... import core
from ...core.drainage.routing import flow_directions
from ...core.runtime.parallel import row_strips, serial, spread, thread_count
from ...core.runtime.seeds import stream
from ..real_data import PYFLWDIR_CODES, mirrored_dem
from ..tables import Table
from ..timing import measure

TITLE = "Beside the peers"
SIDE = 4096
SHAPE = SIDE, SIDE
TOPOTOOLBOX_MISS = (
    "Profiling has not closed the gap on this processor. The ratio differs from one processor to "
    "another."
)
PERCOLATION_MISS = (
    "An invasion takes one cell at a time, so it cannot use a second core as the chain does."
)


def run():
    scaleinvariance.set_num_threads(thread_count())
    dems = {
        "fBm": core.fbm_surface(SHAPE, 0.7, seed=1),
        "Big Tujunga": mirrored_dem("bigtujunga.tif", SIDE),
    }
    yield drainage(dems)
    yield surfaces()
    yield measures(dems["fBm"])


def warm(work, dem, repeats=3):
    work(np.ascontiguousarray(dem[:64, :64]))
    return measure(lambda: work(dem), repeats)


def on_one_thread(work, dem):
    with serial():
        return warm(work, dem)


def as_grid(dem):
    grid = topotoolbox.GridObject()
    grid.z, grid.cellsize = dem, 1.0
    return grid


def richdem_fill(dem):
    with contextlib.redirect_stdout(io.StringIO()):
        return np.asarray(
            richdem.FillDepressions(
                richdem.rdarray(dem, no_data=-9999, geotransform=(0, 1, 0, 0, 0, -1))
            )
        )


def our_chain(dem):
    lakes = core.flood_lakes(dem)
    direction, _ = flow_directions(dem, lakes, core.Grid(), True)
    return direction, *spread(
        lambda gather: gather(direction), (core.accumulate, core.strahler_orders)
    )


def pyflwdir_agrees(direction, accumulation, orders):
    flow = pyflwdir.from_array(PYFLWDIR_CODES[direction], "d8")
    return np.array_equal(flow.upstream_area(), accumulation) and np.array_equal(
        flow.stream_order(), orders
    )


def topotoolbox_chain(dem):
    flow = topotoolbox.FlowObject(as_grid(dem))
    return flow.flow_accumulation().z, topotoolbox.StreamObject(flow, threshold=1).streamorder()


def pyflwdir_chain(dem):
    flow = pyflwdir.from_dem(dem)
    return flow.upstream_area(), flow.stream_order()


def drainage(dems):
    table = Table(
        "Drainage",
        f"{SIDE}² float32 fBm with H = 0.7, and Big Tujunga's whole metres mirrored out to that size. The "
        "chain is fill, D8 flow directions, flow accumulation and Strahler order for every cell; ours "
        "labels and measures the lakes too. Programs route across flats and tied rims differently, so "
        "our drainage areas and orders are checked, cell for cell, against pyflwdir's from our flow "
        "directions. Targets: fill twice as fast as the faster peer, with the same cells; the chain four "
        "times as fast, in at most 32 bytes a cell with the DEM; against topotoolbox alone, 10 and 15 "
        "times; percolation within three times our own chain, on all threads and on one.",
        ["Work", "DEM", "Ours (s)", "Peers (s)", "Speed-up", "Agreement"],
    )
    for name, dem in dems.items():
        ours = warm(core.fill_depressions, dem)
        peers = {
            "topotoolbox": warm(lambda z: as_grid(z).fillsinks().z, dem),
            "richdem2": warm(richdem_fill, dem, 2),
        }
        same = all(np.array_equal(ours.result, peer.result) for peer in peers.values())
        add_race(
            table, "Fill", name, ours, peers, 2, "same cells" if same else "cells differ", same
        )
        add_topotoolbox_race(table, "Fill", name, ours, peers, 10)

        chain = warm(our_chain, dem)
        peers = {
            "topotoolbox": warm(topotoolbox_chain, dem, 1),
            "pyflwdir": warm(pyflwdir_chain, dem, 1),
        }
        size = chain.peak_bytes / dem.size + dem.itemsize
        agreed = pyflwdir_agrees(*chain.result)
        facts = f"{'same' if agreed else 'different'} areas and orders; {size:.0f} bytes a cell"
        add_race(table, "Chain", name, chain, peers, 4, facts, size <= 32 and agreed)
        add_topotoolbox_race(table, "Chain", name, chain, peers, 15)

        invasion = warm(core.delineate_streams, dem, 2)
        for label, ours, known_miss in (
            ("our chain", chain, PERCOLATION_MISS),
            ("our chain on one thread", on_one_thread(our_chain, dem), None),
        ):
            add_race(
                table, "Percolation", name, invasion, {label: ours}, 1 / 3, "", True, known_miss
            )
    return table


def add_topotoolbox_race(table, work, subject, ours, peers, least):
    alone = {"topotoolbox": peers["topotoolbox"]}
    add_race(
        table, f"{work} (target {least}×)", subject, ours, alone, least, "", True, TOPOTOOLBOX_MISS
    )


def add_race(table, work, subject, ours, peers, least, agreement, agreed, known_miss=None):
    ratio = min(peer.seconds for peer in peers.values()) / ours.seconds
    times = ", ".join(f"{name} {peer.seconds:.3g}" for name, peer in peers.items())
    table.add(
        work,
        subject,
        f"{ours.seconds:.3g}",
        times,
        f"{ratio:.2f}" if ratio < 100 else f"{ratio:,.0f}",
        agreement,
        met=ratio >= least and agreed,
        known_miss=known_miss,
    )


def short_lag_hurst(surface):
    return core.measure_roughness(np.asarray(surface)[:1024, :1024], max_lag=8, simulations=0).hurst


def bare_synthesis(torus):
    """The random draws and the one inverse transform of a field on ``torus``, on every core."""
    modes = np.empty((torus[0], torus[1] // 2 + 1), np.complex64)
    parts = row_strips(*modes.shape)
    spread(
        lambda part: stream(part.start).standard_normal(
            dtype=np.float32, out=modes[part].view(np.float32)
        ),
        parts,
    )
    return fft.irfft2(modes, workers=thread_count(), overwrite_x=True).shape


def surfaces():
    table = Table(
        "Surfaces",
        f"{SIDE}², not periodic, set-up included, with H = 0.7, α = 1.8 and C1 = 0.12. H is read back at "
        "lags of 1–8 cells. Targets: spectral fBm no slower than the peer, with H within 0.02; an "
        "exact surface of an ensemble within twice its bare draws and transform; the multifractal "
        "twice as fast as the peer, in no more memory.",
        ["Work", "Size", "Ours (s)", "Peers (s)", "Speed-up", "Agreement"],
    )
    ours = measure(lambda: core.fbm_surface(SHAPE, 0.7, method="spectral", seed=1))
    peer = measure(lambda: scaleinvariance.fBm_ND_circulant(SHAPE, 0.7, periodic=False))
    hursts = short_lag_hurst(ours.result), short_lag_hurst(peer.result)
    add_race(
        table,
        "Spectral fBm",
        f"{SIDE}²",
        ours,
        {"scaleinvariance": peer},
        1,
        "H {:.3f}, theirs {:.3f}".format(*hursts),
        abs(hursts[0] - 0.7) <= 0.02,
    )

    set_up = measure(lambda: core.fbm_generator(SHAPE, 0.7))
    bare = measure(lambda: bare_synthesis(set_up.result.torus))
    add_race(
        table,
        "Exact fBm",
        f"{SIDE}²",
        measure(lambda: set_up.result(1)),
        {"draws and FFT": bare},
        0.5,
        f"shared set-up {set_up.seconds:.2f} s",
        True,
    )

    core.multifractal_surface((64, 64), 0.7, alpha=1.8, c1=0.12, seed=1)
    ours = measure(lambda: core.multifractal_surface(SHAPE, 0.7, alpha=1.8, c1=0.12, seed=1), 2)
    peer = measure(lambda: scaleinvariance.FIF_ND(SHAPE, 1.8, 0.12, 0.7, periodic=False), 2)
    c1 = [core.measure_multifractality(one.result).c1 for one in (ours, peer)]
    facts = f"C1 {c1[0]:.3f}, theirs {c1[1]:.3f}; "
    facts += f"{ours.peak_bytes / 1e9:.2f} GB, theirs {peer.peak_bytes / 1e9:.2f}"
    add_race(
        table,
        "Multifractal",
        f"{SIDE}²",
        ours,
        {"scaleinvariance": peer},
        2,
        facts,
        ours.peak_bytes <= peer.peak_bytes,
    )
    return table


def bare_correlations(dem):
    """Three transforms forward and two back, padded for lags up to half the grid."""
    padded = [3 * side // 2 for side in dem.shape]
    forward = functools.partial(fft.rfft2, s=padded, workers=thread_count())
    spectra = [forward(dem.astype(float)) for _ in range(3)]
    return [fft.irfft2(spectrum, padded, workers=thread_count()).shape for spectrum in spectra[:2]]


def measures(dem):
    table = Table(
        "Measures",
        "Targets: the variogram 1,000 times as fast as gstools at 128², with the same values, and "
        "within twice its bare transforms on the large grid; the null test in under 20 s.",
        ["Work", "Size", "Ours (s)", "Peers (s)", "Speed-up", "Agreement"],
    )
    small = dem[:128, :128].astype(float)
    ours = warm(core.variogram, small, 10)
    curve = ours.result
    edges = np.append(curve.lower * (1 - 1e-9), curve.upper[-1] * (1 + 1e-9))
    peer = measure(
        lambda: gstools.vario_estimate(
            np.indices(small.shape).reshape(2, -1), small.ravel(), edges
        ),
        1,
    )
    error = np.abs(2 * peer.result[1] / curve.variance - 1).max()
    add_race(
        table, "Variogram", "128²", ours, {"gstools": peer}, 1000, f"to {error:.0e}", error < 1e-9
    )
    add_race(
        table,
        "Variogram",
        f"{SIDE}²",
        warm(core.variogram, dem),
        {"its FFTs": measure(lambda: bare_correlations(dem), 2)},
        0.5,
        "",
        True,
    )
    seconds = warm(functools.partial(core.null_test, seed=1), dem[:512, :512], 2).seconds
    table.add("Null test, 99 realisations", "512²", f"{seconds:.3g}", "", "", "", met=seconds < 20)
    return table
