"""Horton's laws, and the dimensions that follow from them (Sagar et al. 1998; Stark 1991)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..powerlaw import NO_INTERVAL, PowerLaw, fit_power_law
from ..ranges import range_notes
from ..results.result import Result, Table
from ..text import tr
from .network import Network

_LEAST_LINKS_FOR_GAMMA = 5  # two parameters fitted to fewer lengths would say nothing
_ALL_ONE_LENGTH = 1e-4  # the relative spread below which the gamma's shape grows without limit


@dataclass(frozen=True, eq=False)
class HortonTable(Result):
    """The streams of a network by Strahler order, from which Horton's ratios follow.

    A stream is a chain of links of one order. In each array, position 0 is order 1.

    Attributes
    ----------
    count : ndarray of int
        The number of streams of each order.
    mean_length : ndarray of float
        Their mean length in metres, including the way across any lake that they drain.
    mean_area : ndarray of float
        Their mean drainage area at the downstream end, in m², or NaN if it is not known.
    """

    count: np.ndarray
    mean_length: np.ndarray
    mean_area: np.ndarray

    _columns = ("count", "mean_length", "mean_area")

    def ratios(self) -> tuple[float, float, float]:
        """Horton's bifurcation, length and area ratios, as means over successive orders.

        Returns
        -------
        (float, float, float)
            RB, RL and RA, as Sagar et al. (1998) take them. They are NaN with only one order.
        """
        rb, rl, ra = (
            float(np.mean(v[1:] / v[:-1])) if v.size > 1 else math.nan
            for v in self._rising_series()
        )
        return rb, rl, ra

    def fitted_ratios(self) -> tuple[float, float, float]:
        """Horton's bifurcation, length and area ratios, by regression of logarithms on order.

        Returns
        -------
        (float, float, float)
            RB, RL and RA. They are NaN with only one order.
        """
        order = np.exp(np.arange(self.count.size))
        rb, rl, ra = (
            math.exp(fit_power_law(order, v, min_points=2).slope) for v in self._rising_series()
        )
        return rb, rl, ra

    def dimensions(self, main_stream: float) -> dict[str, float]:
        """The fractal dimensions of the network that follow from Horton's ratios.

        Parameters
        ----------
        main_stream : float
            The fractal dimension of the main stream, Sagar's d, usually twice Hack's exponent.

        Returns
        -------
        dict of str to float
            "D1" to "D6" are the rival estimates in Sagar et al. (1998): max(1, log RB / log RL);
            d log RB / log RL; 2 log RL / log max(RB, RA); min(2, 2 log RB / log RA); 1 less the
            log–log slope of mean length on number; and 1 less that of total length on mean length.
            "d_f", "d_l" and "d_min" are Stark's (1991), for the whole network, for its growth with
            distance along the streams, and for one stream: 2 log RB / log RA; log RB / log RL; and
            2 log RL / log RA. A ratio of 1 or less gives NaN.
        """
        # A ratio of 1 or less breaks Horton's laws, and gives no dimension.
        log_b, log_l, log_a = (math.log(r) if r > 1 else math.nan for r in self.ratios())
        intrinsic, whole = log_b / log_l, 2 * log_b / log_a
        total = self.count * self.mean_length
        # D1 to D4 are Sagar's equations 11 to 14, and D6 is his 19. Equation 14 as printed can
        # never fall below 2, so its two cases are swapped here.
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

    def _rising_series(self) -> list[np.ndarray]:
        """1 / count, mean length and mean area, which rise with order by RB, RL and RA."""
        positive = [
            np.where(v > 0, v, np.nan) for v in (self.count, self.mean_length, self.mean_area)
        ]
        return [1 / positive[0], *positive[1:]]

    def _table(self) -> Table:
        return {"order": np.arange(1, self.count.size + 1), **super()._table()}


@dataclass(frozen=True, eq=False)
class GammaFit(Result):
    """A gamma distribution fitted to the lengths of interior links, by maximum likelihood.

    The parameters are NaN with fewer than five links, or if all have one length.

    Attributes
    ----------
    shape : float
        The shape parameter: 1 if junctions fall at random, and more if they are evenly spaced.
    shape_interval : (float, float)
        Always NaN, because no confidence interval from one network proved reliable.
    scale : float
        The scale parameter, in metres. The mean length is ``shape * scale``.
    ks_distance : float
        The Kolmogorov–Smirnov distance between the lengths and the fit, from 0 to 1.
    lengths : ndarray of float
        The lengths that were fitted, in metres.
    """

    shape: float
    shape_interval: tuple[float, float]
    scale: float
    ks_distance: float
    lengths: np.ndarray


@dataclass(frozen=True, eq=False)
class Morphometry(Result):
    """The morphometry of a stream network: Horton's laws, Hack's law and drainage density.

    No fit has a confidence interval. Links and nested sub-basins are not independent, and no
    interval computed from one network proved reliable.

    Attributes
    ----------
    horton : HortonTable
        The number, mean length and mean drainage area of the streams of each Strahler order.
    links : int
        The number of links.
    sources : int
        The number of sources, including lakes with no inlet.
    length : float
        The total length of the streams outside lakes, in metres. It is not the basin's length.
    main_length : float
        The length of the longest main stream, in metres.
    area : float
        The total drainage area at the mouths, in m², or NaN if it is not known.
    hack : PowerLaw
        Hack's law: main stream length against drainage area, whose ``slope`` is Hack's exponent.
        It is fitted to the sub-basins above interior links, since a first-order sub-basin reflects
        the channel threshold or the map more than the network.
    total_length_law : PowerLaw
        Total stream length against drainage area, over the same sub-basins.
    link_lengths : GammaFit
        The distribution of the lengths of interior links.
    to_divide : bool
        Whether main streams were measured up to the divide, or only to their channel heads.
    notes : tuple of str
        Why any measure is NaN, or is outside its possible range.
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
        """The highest Strahler order."""
        return self.horton.count.size

    @property
    def density(self) -> float:
        """Drainage density: stream length over area, in 1/m. Multiply by 1,000 for km/km²."""
        return self.length / self.area

    @property
    def frequency(self) -> float:
        """Stream frequency: the number of streams of all orders over area, in 1/m²."""
        return float(self.horton.count.sum()) / self.area

    @property
    def melton_ratio(self) -> float:
        """Melton's (1958) F/D²: stream frequency over drainage density squared. No unit."""
        return self.frequency / self.density**2

    @property
    def dimensions(self) -> dict[str, float]:
        """The fractal dimensions of ``HortonTable.dimensions``, with d twice Hack's exponent."""
        return self.horton.dimensions(2 * self.hack.slope)


def horton_table(network: Network) -> HortonTable:
    """Count and measure the streams of each Strahler order.

    A stream is a chain of links of one order, with the way across any lake that it drains.
    """
    order, stream = network.strahler, network.is_stream
    below = np.maximum(network.down, 0)
    last = stream & ((network.down < 0) | (order[below] != order) | ~stream[below])
    count = np.bincount(order[last])[1:]
    known = last & (network.up_area > 0)

    def total(chosen: np.ndarray, weights: np.ndarray) -> np.ndarray:
        return np.bincount(order[chosen], weights[chosen], count.size + 1)[1:]

    with np.errstate(invalid="ignore"):
        mean_area = total(known, network.up_area) / total(known, np.ones(len(network)))
    length = network.length + (_ways_through_lakes(network) if network.lake.any() else 0)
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
    """Hack's law, L ∝ A^h: main stream length against drainage area, over the sub-basins."""
    return _law_of_sub_basins(network, network.main_length)


def _law_of_sub_basins(network: Network, lengths: np.ndarray) -> PowerLaw:
    interior = (network.inflows > 0) & network.is_stream
    law = fit_power_law(network.up_area[interior], lengths[interior])
    return replace(law, interval=NO_INTERVAL)


def measure_network(network: Network) -> Morphometry:
    """Measure a stream network's Horton ratios, Hack exponent, density and fractal dimensions.

    Parameters
    ----------
    network : Network
        From ``extract_drainage`` or ``build_network``, for example. All its basins are pooled. To
        measure each by itself, pass each of ``network.basins()``.

    Returns
    -------
    Morphometry
        The measures, in the network's units: metres and m², if its grid or lines were in metres.

    References
    ----------
    Sagar, B. S. D., Omoregie, C. and Prakasa Rao, B. S. (1998). Morphometric relations of
    fractal-skeletal based channel network model. Discrete Dynamics in Nature and Society 2, 77–92.

    Stark, C. P. (1991). An invasion percolation model of drainage network evolution. Nature 352,
    423–425.

    Examples
    --------
    Four sources that join in pairs have a bifurcation ratio of 2:

    >>> found = core.measure_network(core.decode_network([0, 0, 1, 1, 0, 1, 1]))
    >>> found.horton.count.tolist(), found.horton.ratios()[0]
    ([4, 2, 1], 2.0)
    """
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
    from scipy import special, stats  # slow to import, and basins need only Horton's table

    lengths = lengths[lengths > 0]
    if lengths.size < _LEAST_LINKS_FOR_GAMMA or np.ptp(lengths) < _ALL_ONE_LENGTH * lengths[0]:
        return GammaFit(math.nan, NO_INTERVAL, math.nan, math.nan, lengths)
    shape, _, scale = stats.gamma.fit(lengths, floc=0)
    expected = special.gammainc(shape, np.sort(lengths) / scale)
    above = np.arange(1, lengths.size + 1) / lengths.size - expected
    distance = max(above.max(), 1 / lengths.size - above.min())
    return GammaFit(float(shape), NO_INTERVAL, float(scale), float(distance), lengths)
