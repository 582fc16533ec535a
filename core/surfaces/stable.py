"""Lévy-stable noise, from an angle and an exponential variable (Chambers et al. 1976)."""

from __future__ import annotations

import math

import numpy as np

Shape = tuple[int, ...]


def skewed_noise(rng: np.random.Generator, shape: Shape, alpha: float, dtype: type) -> np.ndarray:
    """For 1 <= α <= 2: ln E[e^qγ] is q^α / (α − 1), or q ln q at α = 1."""
    noise: np.ndarray
    if alpha == 2:
        noise = rng.standard_normal(shape, dtype) * dtype(math.sqrt(2))
        return noise
    angle, sine, wait = _draws(rng, shape, dtype)
    if alpha == 1:
        noise = angle * np.cos(angle) / sine + np.log(wait * sine / angle)
    else:
        noise = np.sin(alpha * angle) * np.exp(_log_size(angle, sine, wait, alpha))
    return noise


def skewed_noise_log(rng: np.random.Generator, shape: Shape, alpha: float) -> np.ndarray:
    """ln(−γ) of the same noise for α < 1, where γ is negative and too large for any float."""
    angle, sine, wait = _draws(rng, shape, np.float64)
    logarithm: np.ndarray = np.log(np.sin(alpha * angle)) + _log_size(angle, sine, wait, alpha)
    return logarithm


def symmetric_noise(rng: np.random.Generator, shape: Shape, alpha: float) -> np.ndarray:
    """E[e^itγ] is exp(−|t|^α)."""
    angle, cosine, wait = _draws(rng, shape, np.float64)
    angle -= math.pi / 2
    size = (1 - alpha) * np.log(np.cos((1 - alpha) * angle) / wait) - np.log(cosine)
    noise: np.ndarray = np.sin(alpha * angle) * np.exp(size / alpha)
    return noise


def _draws(
    rng: np.random.Generator, shape: Shape, dtype: type
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """An angle between 0 and π, its sine, and a positive exponential variable."""
    # The rare large jumps come from angles near π, which float32 could not tell apart.
    share = rng.random(shape)
    share += 2.0**-60
    nearer: np.ndarray = np.minimum(share, 1 - share).astype(dtype, copy=False)
    wait = np.maximum(rng.standard_exponential(shape, dtype), dtype(1e-9))
    return share.astype(dtype, copy=False) * math.pi, np.sin(nearer * math.pi), wait


def _log_size(angle: np.ndarray, sine: np.ndarray, wait: np.ndarray, alpha: float) -> np.ndarray:
    gap = abs(alpha - 1)
    size = (1 - alpha) * np.log(np.sin(gap * angle) / wait) - np.log(gap * sine)
    logarithm: np.ndarray = size / alpha
    return logarithm
