"""Cuts whole basins into separate pieces at further outlets, and measures those."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.progress import Progress
from .flow import Flow
from .measures import Watershed, changed, measure_basins
from .nesting import Nesting, chain_ends, nest
from .relief import tally_pieces
from .streams import Streams, trace_streams
from .subbasins import choose_cuts, split_notes


class Pieces(NamedTuple):
    """Separate ``basins``, with the ``nesting`` and the ``streams`` from which they were measured."""

    basins: list[Watershed]
    nesting: Nesting
    streams: Streams


def split_basins(
    flow: Flow,
    whole: Nesting,
    basins: list[Watershed],
    count: int,
    z_factor: float,
    progress: Progress,
) -> tuple[list[Watershed], Pieces]:
    """The whole ``basins``, with a note on any that could not be split as asked, and the pieces."""
    outlets = []
    for mouths, cuts in zip(
        whole.basin_mouths, choose_cuts(flow, whole, count, progress.part(0, 0.2))
    ):
        outlets += [whole.mouths[mouths], *cuts[:, None]]
    pieces = measure_pieces(flow, whole, outlets, [], z_factor, progress.part(0.2, 1))

    outermost = chain_ends(np.array(whole.basin_below)).tolist()
    areas: dict[int, list[float]] = {}
    for piece in pieces.basins:
        areas.setdefault(outermost[piece.part_of], []).append(piece.measures["area"])
    basins = list(basins)
    for index, own in areas.items():
        basins[index] = changed(
            basins[index], notes=(*split_notes(own, count), *basins[index].notes)
        )
    return basins, pieces


def measure_pieces(
    flow: Flow,
    whole: Nesting,
    outlets: list[np.ndarray],
    places: list[tuple[int, tuple[int, int]]],
    z_factor: float,
    progress: Progress,
) -> Pieces:
    """The pieces between ``outlets``, which are those of the ``whole`` basins and more within them.

    ``places`` has the ``gauge`` and ``outlet`` of the first few. The others have no gauge.
    """
    nesting = nest(flow, outlets, whole=False)
    streams = trace_streams(flow, nesting, ~np.isin(nesting.mouths, whole.mouths))
    tallies = tally_pieces(flow, nesting, z_factor, progress.part(0, 0.3))
    mouths = nesting.mouths[[own[0] for own in nesting.basin_mouths]]
    own_places = [
        places[outlet] if outlet < len(places) else (-1, divmod(mouth, flow.direction.shape[1]))
        for outlet, mouth in zip(nesting.outlets, mouths.tolist())
    ]
    basins = measure_basins(
        flow, nesting, streams, tallies, own_places, z_factor, progress.part(0.3, 1)
    )
    holders = whole.keeper[whole.labels.ravel()[mouths] - 1].tolist()
    basins = [changed(basin, part_of=holder) for basin, holder in zip(basins, holders)]
    return Pieces(basins, nesting, streams)
