"""The grain at one octave, with its intervals and its test."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from scipy.special import ndtri, stdtrit

from ..results.result import Result
from .ellipse import elongation_from
from .groups import LEAST_ELONGATION, LEVEL, Sums, azimuth_of, sum_groups
from .pyramid import Blocks

LEAST_BLOCKS = 6  # with fewer, their scatter says too little

_LEAST_GROUPS = 64  # blocks are grouped as far as leaves this many, since real ground is patchy
# The filter reaches across a block's edge. So on fractals, the mean of many blocks has this much
# more variance than if they were independent. In groups of k × k the excess is k times less.
_EXCESS_VARIANCE = 0.25
_RESAMPLES = 1000
_ROSE_SECTORS = 18
# What is left of the method's own error in ln(elongation), as a share of it, on Gaussian and
# multifractal surfaces. Without it, the interval on a large DEM would be too narrow to be true.
_METHOD_ERROR = 0.05
# The same, upward, at the finest octave. The cells themselves round off the landforms there.
_FINEST_SHORTFALL = 0.12


@dataclass(frozen=True, eq=False)
class GrainOctave(Result):
    """The grain of the landforms of one size.

    Attributes
    ----------
    wavelength : float
        The middle of the octave, in metres: about the spacing of the ridges that it sees.
    azimuth : float
        The bearing along which landforms are longest, from 0 to 180° clockwise from true north.
    azimuth_interval : tuple of float
        Its 95% interval, which may pass 0 or 180°. NaN where any azimuth would fit.
    elongation : float
        Their length over their width, from 1 to 20.
    elongation_interval : tuple of float
        Its 95% interval.
    p_value : float
        How often ground with no grain would line up so well, at this octave or any other.
    blocks : float
        The ground that was measured, in blocks of about two wavelengths each way.
    rose : numpy.ndarray
        The share of the blocks whose own grain lies in each 10° of azimuth, from 0 to 180°.
    """

    wavelength: float
    azimuth: float
    azimuth_interval: tuple[float, float]
    elongation: float
    elongation_interval: tuple[float, float]
    p_value: float
    blocks: float
    rose: np.ndarray = field(repr=False)

    @property
    def has_grain(self) -> bool:
        """Whether the elongation is at least 1.1, and beyond chance at the 5% level."""
        return self.p_value <= LEVEL and self.elongation >= LEAST_ELONGATION


@dataclass(frozen=True)
class Stretch:
    """What a model of the ground must reproduce at an octave.

    ``value`` is ln(elongation), at twice the grain's bearing from map north. ``error`` is the
    standard error of each of its two parts, and the spectrum falls as wavenumber^−``exponent``.
    """

    wavelength: float
    value: complex
    error: float
    exponent: float


def measure_octave(
    blocks: Blocks, octaves: int, true_north: float, random: np.random.Generator
) -> tuple[GrainOctave, Stretch]:
    """``octaves`` is how many are tested. ``true_north`` is its bearing from map north."""
    side = max(math.isqrt(np.count_nonzero(blocks.weight) // _LEAST_GROUPS), 1)
    grid_of_groups = sum_groups(blocks, side)[0]
    groups = grid_of_groups.map(lambda sums: sums[grid_of_groups.weight > 0])
    whole, count = groups.map(np.sum), groups.weight.size
    alignment, elongation = complex(whole.alignment), float(whole.elongation)
    variance_factor = 1 + _EXCESS_VARIANCE / side
    chance = _chance_of_alignment(groups.axis, variance_factor)

    along, across, exponents = _resampled(groups, alignment, random)
    # The bootstrap takes the groups for independent, and their scatter for known.
    widening = math.sqrt(variance_factor * count / (count - 1))
    along, across = widening * along, widening * across
    spread = float(stdtrit(count - 1, 1 - LEVEL / 2))
    few = spread / float(ndtri(1 - LEVEL / 2))
    logs = np.log(elongation_from(abs(alignment) + few * along, exponents))
    middle = math.log(elongation)
    own_error = np.array([_METHOD_ERROR, _FINEST_SHORTFALL if blocks.is_finest else _METHOD_ERROR])
    scatter = np.quantile(logs, [LEVEL / 2, 1 - LEVEL / 2]) - middle
    below, above = np.hypot(scatter, own_error * middle)

    azimuth = float(azimuth_of(alignment) - true_north) % 180
    sine = spread * float(across.std()) / abs(alignment) if chance <= LEVEL else math.inf
    half = math.degrees(math.asin(sine)) / 2 if sine < 1 else math.nan
    lowest = math.exp(max(middle - below, 0)) if chance <= LEVEL else 1.0
    bearings = (azimuth_of(blocks.axis) - true_north) % 180
    rose = np.histogram(bearings, _ROSE_SECTORS, (0, 180), weights=blocks.weight)[0]
    octave = GrainOctave(
        wavelength=blocks.wavelength,
        azimuth=azimuth,
        azimuth_interval=(azimuth - half, azimuth + half),
        elongation=elongation,
        elongation_interval=(lowest, math.exp(middle + above)),
        p_value=min(octaves * chance, 1.0),
        blocks=float(whole.weight),
        rose=rose / rose.sum(),
    )
    stretch = middle * np.exp(1j * np.angle(alignment))
    errors = elongation_from(abs(alignment) + along.std() * np.array([0, 1]), whole.exponent)
    error = math.log(errors[1] / errors[0])
    return octave, Stretch(blocks.wavelength, stretch, error, float(whole.exponent))


def _chance_of_alignment(axes: np.ndarray, variance_factor: float) -> float:
    """How often groups with no grain would line up so well: Rayleigh's test, as an F test."""
    power = max(float(np.sum(np.abs(axes) ** 2)), np.finfo(float).tiny)
    explained = abs(axes.sum()) ** 2 / (axes.size * power)
    return float((1 - explained / variance_factor) ** (axes.size - 1))


def _resampled(
    groups: Sums, alignment: complex, random: np.random.Generator
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each bootstrap sample: its change along and across the ``alignment``, and its exponent."""
    count = groups.weight.size
    drawn = random.integers(count, size=(_RESAMPLES, count), dtype=np.int64)
    samples = groups.map(lambda sums: sums[drawn].sum(axis=1))
    change = (samples.alignment - alignment) * np.exp(-1j * np.angle(alignment))
    return change.real, change.imag, samples.exponent
