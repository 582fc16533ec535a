"""The universal multifractal's exponents (Gagnon et al. 2006, section 3)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import exprel

from .powerlaw import fit_power_law


class Exponents(NamedTuple):
    """The multifractality index α, the intermittency C1 and the Hurst exponent H."""

    alpha: float
    c1: float
    hurst: float


# Fig. 2, Table 4, and the global values of sections 6.2.3 and 6.2.5.
TYPICAL = Exponents(1.8, 0.12, 0.7)
CONTINENTS = Exponents(1.82, 0.13, 0.66)
OCEANS = Exponents(1.87, 0.15, 0.46)
MARGINS = Exponents(1.80, 0.12, 0.77)
EARTH = Exponents(1.79, 0.12, 0.66)


def moment_scaling(q: ArrayLike, alpha: float, c1: float) -> np.ndarray:
    """K(q) = C1 (q^α − q) / (α − 1) for q > 0 (eq. 8), which is C1 q ln q at α = 1.

    >>> round(float(moment_scaling(2, 1.79, 0.12)), 2)
    0.22
    """
    log_q = np.log(q)
    scaling: np.ndarray = c1 * np.multiply(q, log_q) * exprel((alpha - 1) * log_q)
    return scaling


def spectral_exponent(alpha: float, c1: float, hurst: float) -> float:
    """β = 1 + 2H − K(2), of the angle-integrated spectrum."""
    return 1 + 2 * hurst - float(moment_scaling(2, alpha, c1))


def legendre(q: np.ndarray, scaling: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The singularities γ = K′(q) and their codimensions c(γ) = qγ − K(q)."""
    singularity = np.gradient(scaling, q, edge_order=2)
    return singularity, q * singularity - scaling


def fit_universal(q: np.ndarray, scaling: np.ndarray, most_alpha: float = 2) -> tuple[float, float]:
    """The α and C1 for which eq. 8 fits the measured K(q), ``scaling``, by least squares."""
    from scipy.optimize import minimize_scalar  # slow to import, and the generators do without

    def best_c1(alpha: float) -> float:
        form = moment_scaling(q, alpha, 1)
        return float(form @ scaling / (form @ form))

    def misfit(alpha: float) -> float:
        return math.fsum((moment_scaling(q, alpha, best_c1(alpha)) - scaling) ** 2)

    alpha = float(minimize_scalar(misfit, bounds=(0, most_alpha), method="bounded").x)
    alpha = min(alpha, float(most_alpha), key=misfit)
    return alpha, best_c1(alpha)


def fit_double_trace(q: float, powers: np.ndarray, scaling: np.ndarray) -> tuple[float, float]:
    """α and C1 from K(q, η) = η^α K(q), the scaling of the flux raised to the ``powers`` η."""
    law = fit_power_law(powers, scaling, min_points=len(powers))
    return law.slope, float(law.predict(1) / moment_scaling(q, law.slope, 1))


def sampling_order(alpha: float, c1: float, dimension: float) -> float:
    """q_s, above which a sample of that effective ``dimension`` has a linear K(q) (eq. 15)."""
    return math.exp(min(math.log(dimension / c1) / alpha, 300))
