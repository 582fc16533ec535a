"""What the terms that several reports use mean, for a reader who has not read the papers."""

from __future__ import annotations

from ...core.text import tr
from .quantities import area


def dimension() -> str:
    return tr(
        "D is the fractal dimension of the surface, from 2 (smooth) to 3 (jagged). H = 3 − D is its "
        "Hurst exponent: the higher, the smoother."
    )


def variogram() -> str:
    return tr(
        "The variogram is the mean squared difference in elevation between places a given distance, or "
        "lag, apart."
    )


def brownian() -> str:
    return tr(
        "A fractional Brownian surface (fBm) is a random one, equally rough everywhere, whose "
        "height differences grow as one power of distance."
    )


def multifractal() -> str:
    return tr("On a multifractal, rough and smooth patches nest within each other at every scale.")


def p_value() -> str:
    return tr("p is how often chance alone would give a difference at least this large.")


def r_squared() -> str:
    return tr("r² is 1 where the points lie exactly on the fitted line.")


def order() -> str:
    return tr(
        "A stream from a source has order 1, and two streams of one order join to make the next "
        "(Strahler order)."
    )


def horton_ratios() -> str:
    return tr(
        "From one order to the next, streams get fewer by the bifurcation ratio RB, longer by the "
        "length ratio RL, and drain more by the area ratio RA."
    )


def hack() -> str:
    return tr(
        "By Hack's law, a basin's main stream lengthens as its area to a power h, Hack's exponent."
    )


def links() -> str:
    return tr(
        "An interior link is a stream between two junctions. The shape of the gamma distribution "
        "fitted to their lengths is 1 if junctions fall at random, and higher if they are spaced "
        "more evenly."
    )


def network_dimensions() -> str:
    return tr(
        "d_f is the fractal dimension of the whole network, and d_min that of a single stream. d_l "
        "says how the network's size grows with distance along its streams (Stark 1991)."
    )


def pareto() -> str:
    return tr(
        "The Pareto exponent b says how fast lakes grow rare with size: the number larger than an area falls "
        "as that area to the power −b. By rank it is fitted to all lakes, and by likelihood to "
        "the larger ones. Where the two differ, or r² is low, the sizes follow no one power law."
    )


def channel_threshold(least: float, unit: str) -> str:
    return tr(
        "Channels begin where {area} drains. Stream counts, orders and densities all depend "
        "on that threshold."
    ).format(area=area(least, unit))
