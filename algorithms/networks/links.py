"""Writes any stream network as a line layer, with one feature for each link."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Network
from ...core.networks.network import link_columns
from ...core.text import tr
from ...ui import styles
from ..framework.job import Job
from ..layers.geometry import LINE, line_wkbs
from ..layers.vectors.writer import Columns
from .aliases import link_aliases


def write_links(
    job: Job,
    name: str,
    network: Network,
    to_map: Callable[[np.ndarray], np.ndarray],
    crs: QgsCoordinateReferenceSystem,
    *,
    chosen: np.ndarray | None = None,
    more: Columns | None = None,
    aliases: dict[str, str] | None = None,
    style: styles.Style = styles.links,
) -> None:
    """Write the streams, or those ``chosen``. ``more`` adds or replaces fields, link by link."""
    if not job.wants(name):
        return
    links = np.flatnonzero(network.is_stream if chosen is None else network.is_stream & chosen)
    everything = {**link_columns(network), **(more or {})}
    columns = {field: np.asarray(values)[links] for field, values in everything.items()}
    xy = to_map(network.xy)
    lines = line_wkbs(xy, network.start[links], network.start[links + 1])
    aliases = {**link_aliases("m" if crs.isValid() else tr("layer units")), **(aliases or {})}
    job.write.features(name, columns, lines, LINE, crs, style, aliases)
