"""Horton's laws, and the dimensions that follow from them (Sagar et al. 1998; Stark 1991)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special, stats

from ..powerlaw import NO_INTERVAL, PowerLaw, fit_power_law
from ..ranges import range_notes
from ..text import tr
from .network import Network

_LEAST_LINKS_FOR_GAMMA = 5


@dataclass(frozen=True, eq=False)
class HortonTable:
    """The number, mean length and mean drained area of the streams of order 1, 2, …."""

    count: np.ndarray
    mean_length: np.ndarray
    mean_area: np.ndarray

    def ratios(self) -> tuple[float, float, float]:
        """R_B, R_L and R_A as means of the ratios of successive orders, as Sagar has them."""
        rb, rl, ra = (
            float(np.mean(v[1:] / v[:-1])) if v.size > 1 else math.nan for v in self._growing()
        )
        return rb, rl, ra

    def fitted_ratios(self) -> tuple[float, float, float]:
        """R_B, R_L and R_A from the slopes of their logarithms against order."""
        order = np.exp(np.arange(self.count.size))
        rb, rl, ra = (
            math.exp(fit_power_law(order, v, min_points=2).slope) for v in self._growing()
        )
        return rb, rl, ra

    def dimensions(self, main_stream: float) -> dict[str, float]:
        """Sagar's D1–D6 and Stark's d_f, d_l and d_min. ``main_stream`` is Sagar's d."""
        # A ratio of 1 or less breaks Horton's laws, and gives no dimension.
        log_b, log_l, log_a = (math.log(r) if r > 1 else math.nan for r in self.ratios())
        intrinsic, whole = log_b / log_l, 2 * log_b / log_a
        total = self.count * self.mean_length
        return {
            "D1": float(np.maximum(intrinsic, 1)),
            "D2": main_stream * intrinsic,
            "D3": 2 * log_l / float(np.maximum(log_b, log_a)),
            "D4": float(np.minimum(whole, 2)),
            "D5": 1 - fit_power_law(self.count, self.mean_length, min_points=2).slope,
            "D6": 1 - fit_power_law(self.mean_length, total, min_points=2).slope,
            "d_f": whole,
            "d_l": intrinsic,
            "d_min": 2 * log_l / log_a,
        }

    def _growing(self) -> list[np.ndarray]:
        positive = [
            np.where(v > 0, v, np.nan) for v in (self.count, self.mean_length, self.mean_area)
        ]
        return [1 / positive[0], *positive[1:]]


@dataclass(frozen=True, eq=False)
class GammaFit:
    """A maximum-likelihood gamma distribution. ``shape_interval`` is NaN: see ``Morphometry``."""

    shape: float
    shape_interval: tuple[float, float]
    scale: float
    ks_distance: float
    lengths: np.ndarray


@dataclass(frozen=True, eq=False)
class Morphometry:
    """``hack`` fits main length, and ``total_length_law`` channel length, to sub-basin area.

    Both use the sub-basins above interior links: a first-order one reflects the threshold or the
    map more than the network. Main lengths run ``to_divide``, or else to channel heads.
    ``link_lengths`` fits the interior links. No fit has an interval: links and nested sub-basins
    err together, and nothing computed from one network covered reliably. ``notes`` explains NaNs.
    """

    horton: HortonTable
    links: int
    sources: int
    length: float
    main_length: float
    area: float
    hack: PowerLaw
    total_length_law: PowerLaw
    link_lengths: GammaFit
    to_divide: bool
    notes: tuple[str, ...]

    @property
    def max_order(self) -> int:
        return self.horton.count.size

    @property
    def density(self) -> float:
        return self.length / self.area

    @property
    def frequency(self) -> float:
        return float(self.horton.count.sum()) / self.area

    @property
    def melton_ratio(self) -> float:
        return self.frequency / self.density**2

    @property
    def dimensions(self) -> dict[str, float]:
        return self.horton.dimensions(2 * self.hack.slope)


def horton_table(network: Network) -> HortonTable:
    """A stream is a chain of links of one order, with the way through the lakes that it drains."""
    order, stream = network.strahler, network.is_stream
    below = np.maximum(network.down, 0)
    last = stream & ((network.down < 0) | (order[below] != order) | ~stream[below])
    count = np.bincount(order[last])[1:]
    known = last & (network.up_area > 0)

    def total(chosen: np.ndarray, weights: np.ndarray) -> np.ndarray:
        return np.bincount(order[chosen], weights[chosen], count.size + 1)[1:]

    with np.errstate(invalid="ignore"):
        mean_area = total(known, network.up_area) / total(known, np.ones(len(network)))
    length = network.length + _ways_through_lakes(network)
    return HortonTable(count, total(stream, length) / count, mean_area)


def _ways_through_lakes(network: Network) -> np.ndarray:
    """For each link that leaves a lake, the shortest way to it from an inlet of the highest order.

    So each lake is crossed once, by the stream whose area includes it.
    """
    inlets = np.flatnonzero(network.down_lake > 0)
    inlets = inlets[np.lexsort((network.crossing[inlets], -network.strahler[inlets]))]
    outflows, first = np.unique(network.down[inlets], return_index=True)
    ways = np.zeros(len(network))
    ways[outflows] = network.crossing[inlets[first]]
    return ways


def hack_law(network: Network) -> PowerLaw:
    return _law_of_sub_basins(network, network.main_length)


def _law_of_sub_basins(network: Network, lengths: np.ndarray) -> PowerLaw:
    interior = (network.inflows > 0) & network.is_stream
    law = fit_power_law(network.up_area[interior], lengths[interior])
    return replace(law, interval=NO_INTERVAL)


def measure_network(network: Network) -> Morphometry:
    """Measure all the basins together; for each by itself, measure ``network.basins()``."""
    horton, hack = horton_table(network), hack_law(network)
    interior = network.inflows > 0
    area = float(network.up_area[network.mouths].sum()) or math.nan
    # A link that ends at the mouth was cut short there, so it is not a whole link.
    gamma = _fit_gamma(network.length[interior & (network.down >= 0)])

    notes = []
    if horton.count.size < 2:
        notes.append(tr("Horton's ratios need streams of at least two orders."))
    elif any(ratio <= 1 for ratio in horton.ratios()):
        notes.append(tr("A Horton ratio is 1 or less, so the dimensions that use it are empty."))
    if math.isnan(area) or np.isnan(horton.mean_area).any():
        notes.append(
            tr(
                "Drainage areas are missing, so the measures that need them are empty. Give an "
                "area field, or a catchment polygon for each link."
            )
        )
    elif not hack.defined:
        notes.append(tr("There is no Hack exponent: {reason}.").format(reason=hack.reason))
    if math.isnan(gamma.shape):
        notes.append(tr("The gamma fit needs five interior links, not all of one length."))
    notes += range_notes("network", horton.dimensions(2 * hack.slope))
    notes += range_notes("hack", {"h": hack.slope})
    return Morphometry(
        horton=horton,
        links=int(network.is_stream.sum()),
        sources=int(np.sum(~interior)),
        length=float(network.length.sum()),
        main_length=float(network.main_length.max(initial=0)),
        area=area,
        hack=hack,
        total_length_law=_law_of_sub_basins(network, network.sum_upstream(network.length)),
        link_lengths=gamma,
        to_divide=bool(network.head_length.any()),
        notes=tuple(notes),
    )


def _fit_gamma(lengths: np.ndarray) -> GammaFit:
    lengths = lengths[lengths > 0]
    if lengths.size < _LEAST_LINKS_FOR_GAMMA or np.ptp(lengths) < 1e-4 * lengths[0]:
        return GammaFit(math.nan, NO_INTERVAL, math.nan, math.nan, lengths)
    shape, _, scale = stats.gamma.fit(lengths, floc=0)
    expected = special.gammainc(shape, np.sort(lengths) / scale)
    above = np.arange(1, lengths.size + 1) / lengths.size - expected
    distance = max(above.max(), 1 / lengths.size - above.min())
    return GammaFit(float(shape), NO_INTERVAL, float(scale), float(distance), lengths)
