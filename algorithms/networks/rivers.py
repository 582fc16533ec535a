"""A line layer read as a stream network, and the part of it upstream of given outlets."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core import Network
from ...core.errors import InputError
from ...core.networks.cutting import Cut, above, nearest_cuts, outermost
from ...core.text import tr
from ..framework.job import Job
from ..layers.vectors.reader import Features

# The default snapping distance is that of watershed delineation, with a segment for a cell.
_MIN_SNAP_METRES, _SNAP_SEGMENTS = 100.0, 10


@dataclass(frozen=True, eq=False)
class Rivers:
    """A network, and the features that it was read from.

    - ``network``: its lines are in the plane coordinates of ``features.ruler``.
    - ``link``: for each feature, the index of its link, or -1.
    - ``basin_ids``: for each basin, the layer's own id if it has one, or its outlet's number.
    - ``names``: each outlet's name by its number, if outlets have cut the network.
    - ``nested``: by its number, the whole basin of each outlet that is upstream of another.
    """

    network: Network
    features: Features
    link: np.ndarray
    basin_ids: np.ndarray
    names: dict[int, str] = field(default_factory=dict)
    nested: dict[int, Network] = field(default_factory=dict)


def above_outlets(job: Job, rivers: Rivers) -> Rivers:
    """Keep what is upstream of ``OUTLETS``, in a network that was joined by its link ids."""
    network = rivers.network
    names, cuts = _place_outlets(job, rivers)
    ids, placed = list(cuts), list(cuts.values())
    outer = outermost(network, placed)
    kept, becomes = above(network, [placed[index] for index in outer])
    basin_ids = np.array(ids)[outer]
    nested = {i: above(network, [cut])[0] for i, cut in cuts.items() if i not in basin_ids}
    job.caveat(
        tr(
            "Only the streams above the outlets are measured. The area at an outlet is interpolated "
            "along its link, and can be 30% off on a small stream, or more just below a lake. Measure "
            "watersheds gives it exactly."
        )
    )
    if nested:
        message = tr("These lie within another outlet's basin, and are pooled only once: {names}")
        job.caveat(message.format(names=", ".join(names[i] for i in nested)))
    link = becomes[rivers.link]
    link[~kept.is_stream[link]] = -1
    return Rivers(kept, rivers.features, link, basin_ids, names, nested)


def _place_outlets(job: Job, rivers: Rivers) -> tuple[dict[int, str], dict[int, Cut]]:
    """Each outlet's name, and where it snaps to if anywhere, keyed by its number from 1."""
    network, ruler = rivers.network, rivers.features.ruler
    outlets = job.read.features("OUTLETS", rivers.features.crs)
    own_names = outlets.names("name" if outlets.has("name") else "")
    names = dict(enumerate(np.repeat(own_names, list(map(len, outlets.parts))).tolist(), 1))
    segment = network.length.sum() / max(len(network.xy) - len(network), 1)
    reach = job.optional_number("TOLERANCE") or max(_MIN_SNAP_METRES, _SNAP_SEGMENTS * segment)
    cuts = {}
    found = nearest_cuts(network, ruler.to_plane(outlets.points()), reach)
    for (number, name), cut in zip(names.items(), found):
        if cut:
            cuts[number] = cut
            message = tr("{name} moved {distance:.0f} {unit} to the nearest stream.")
            job.log(message.format(name=name, distance=cut.moved, unit=ruler.unit))
        else:
            message = tr(
                "{name} has no stream above it within {distance:.0f} {unit}, and was left out."
            )
            job.warn(message.format(name=name, distance=reach, unit=ruler.unit))
    if not cuts:
        raise InputError(
            tr("No outlet is near a stream. Check their CRS, or raise the snapping tolerance.")
        )
    return names, cuts
