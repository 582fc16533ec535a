"""Random surfaces with a DEM's own spectrum and elevations (after Schreiber and Schmitz 1996).

The spectrum is that of the cosine transform. The Fourier transform would take the steps between
opposite edges for roughness, and spread it over every surrogate as extra pits.
"""

from __future__ import annotations

import numpy as np
from scipy import fft, ndimage

from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import stream

_STARTS = 16  # random sets of signs, of which the best is iterated
_ROUNDS = 10  # of imposing the spectrum and the elevations by turns
_PILOTS = 16  # trial surfaces that measure the effect of rounding and nodata
_LEAST_MODES_IN_RING = 20


class Surrogates:
    """Call it with a seed to draw a surrogate: exactly the DEM's valid elevations, rearranged.

    This is the iterated amplitude-adjusted transform. ``step`` is what elevations were rounded to.
    """

    def __init__(self, elevation: np.ndarray, step: float) -> None:
        self._valid = ~np.isnan(elevation)
        self._elevations = np.sort(elevation[self._valid])
        self._mean = float(self._elevations.mean(dtype=float))
        # Ties would lock the rounding noise into the iteration, so it works on dithered values.
        dither = stream(0).uniform(-step / 2, step / 2, self._elevations.size)
        self._targets = np.sort(self._elevations + dither) - self._mean
        self._amplitude = np.abs(self._spectrum(elevation))
        if step or not self._valid.all():
            self._allow_for_rounding_and_nodata(step)

    def _allow_for_rounding_and_nodata(self, step: float) -> None:
        """Correct the amplitudes, which include rounding noise and lack the power lost to nodata.

        Surrogates are rounded and masked in their turn, so both effects would count twice. Pilot
        surfaces measure them in rings of wavenumber a third of an octave wide.
        """
        shape = self._valid.shape
        wavenumber = np.hypot(
            np.arange(shape[0])[:, None] / shape[0], np.arange(shape[1]) / shape[1]
        )
        octaves = np.log2(np.maximum(wavenumber, np.sqrt(_LEAST_MODES_IN_RING / self._valid.size)))
        ring = (3 * (octaves - octaves.min())).astype(int).ravel()
        # Compare the power of the slopes. In that of elevation, a ring's longest wave dominates.
        wanted = np.bincount(ring, (wavenumber * self._amplitude).ravel() ** 2)
        for pilot in range(_PILOTS):
            surface = self._shaped(stream(0, pilot).standard_normal(shape)) + self._mean
            surface = np.where(
                self._valid, np.round(surface / step) * step if step else surface, np.nan
            )
            made = np.bincount(ring, (wavenumber * self._spectrum(surface)).ravel() ** 2)
            ratio = np.divide(wanted, made, out=np.ones(made.size), where=made > 0)
            # Later pilots take smaller steps, which averages out their noise.
            gain = ratio ** (0.5 / max(1, pilot - _PILOTS / 2))
            self._amplitude *= gain[ring].reshape(shape)

    def _shaped(self, signs: np.ndarray) -> np.ndarray:
        """The surface whose cosine transform has the DEM's amplitudes and these signs."""
        modes = np.copysign(self._amplitude, signs)
        surface: np.ndarray = fft.idctn(modes, norm="ortho", overwrite_x=True)
        return surface

    def __call__(self, seed: int, progress: Progress = SILENT) -> np.ndarray:
        # The few longest waves decide the histogram, and iterating never flips them. A start with
        # the wrong one would have to be stretched so hard that it came out rougher than the DEM.
        starts = (
            stream(seed, start).standard_normal(self._valid.shape) for start in range(_STARTS)
        )
        signs = min(starts, key=self._histogram_misfit)
        ranked = np.empty_like(self._targets)
        for done in range(_ROUNDS):
            progress.update(done / _ROUNDS)
            surface = self._shaped(signs)
            order = np.argsort(surface[self._valid])
            ranked[order] = self._targets
            surface[self._valid] = ranked
            signs = fft.dctn(surface, norm="ortho")
        ranked[order] = self._elevations
        surrogate = np.full(surface.shape, np.nan, self._elevations.dtype)
        surrogate[self._valid] = ranked
        return surrogate

    def _histogram_misfit(self, signs: np.ndarray) -> float:
        return float(np.sum((np.sort(self._shaped(signs)[self._valid]) - self._targets) ** 2))

    def _spectrum(self, elevation: np.ndarray) -> np.ndarray:
        whole = fill_smoothly(elevation.astype(float) - self._mean)
        modes: np.ndarray = fft.dctn(whole, norm="ortho")
        return modes


def fill_smoothly(values: np.ndarray) -> np.ndarray:
    """Replace NaN by a surface that meets the valid cells with no step, coarse to fine."""
    void = np.isnan(values)
    if not void.any():
        return values
    rows, columns = values.shape
    padded = np.pad(values, ((0, rows % 2), (0, columns % 2)), mode="edge")
    quads = padded.reshape(len(padded) // 2, 2, -1, 2)
    with np.errstate(invalid="ignore"):
        coarse = fill_smoothly(
            np.nansum(quads, axis=(1, 3)) / np.sum(~np.isnan(quads), axis=(1, 3))
        )
    filled = np.where(void, coarse.repeat(2, 0).repeat(2, 1)[:rows, :columns], values)
    for _ in range(8):
        np.copyto(filled, ndimage.uniform_filter(filled, 3, mode="nearest"), where=void)
    return filled
