"""Decides which cells of a mask or a picture are the shape, and warns if they look like its ground."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.errors import InputError
from ...core.runtime.tilewise import in_memory
from ...core.text import tr
from ..layers.rasters.reader import Raster
from .run import Run

_NEARLY_WHITE = 230  # of 255
# Smoothed edges stay under this share of middle tones. A photograph or a relief map does not.
_MOST_MIDDLE_TONES = 0.2


def as_shape(run: Run, raster: Raster) -> Raster:
    """With values that are neither 0 nor NaN in the shape. ``INVERT`` swaps it with its ground."""
    can_invert = run.algorithm.parameterDefinition("INVERT") is not None
    invert = can_invert and run.flag("INVERT")
    values, picture = in_memory(raster.values), raster.picture
    if picture is not None and not picture.is_certain and not _is_paper(picture.tones(values)):
        picture = None
    if picture is None:
        return _with_cells(raster, values == 0) if invert else raster

    tones = picture.tones(values)
    darkest, lightest = np.fmin.reduce(tones, axis=None), np.fmax.reduce(tones, axis=None)
    opaque = ~np.isnan(tones)
    if not darkest < lightest:
        if picture.is_certain and picture.has_transparency and not opaque.all():
            message = tr("{name} has one tone, so the shape is all that is not transparent.")
            tell = run.warn if invert else run.state
            tell(message.format(name=raster.name))
            return _with_cells(raster, opaque)
        return _with_cells(raster, values == 0) if invert else raster

    middle = (darkest + lightest) / 2
    shape = opaque & (values != 0)
    if invert or picture.in_colour:
        dark = invert
        if picture.palette is not None:  # whose index 0 may be white, so that dark is the usual
            dark = bool(np.median(tones[shape]) >= middle)
        shape = _by_tone(run, raster.name, tones, middle, dark)
        middling = np.abs(tones - middle) < (lightest - darkest) / 4
        if np.count_nonzero(middling) > _MOST_MIDDLE_TONES * np.count_nonzero(opaque):
            message = tr(
                "{name} has many middle tones, so its shape depends on where dark ends. Make it "
                "black and white first."
            )
            run.warn(message.format(name=raster.name))
        raster = _with_cells(raster, shape)
    elif picture.palette is not None:
        values[~opaque] = np.nan
    if _looks_like_ground(shape, opaque):
        _warn_of_ground(run, raster.name, shape.sum() / opaque.sum(), can_invert, invert)
    return raster


def _is_paper(tones: np.ndarray) -> bool:
    """Whether most of a raster is white or nearly so, as a scanned map is and classes seldom are."""
    return bool(2 * np.count_nonzero(tones >= _NEARLY_WHITE) > np.count_nonzero(~np.isnan(tones)))


def _by_tone(run: Run, name: str, tones: np.ndarray, middle: float, dark: bool) -> np.ndarray:
    if dark:
        message = tr("The shape in {name} is the cells darker than the grey {tone:.4g}.")
    else:
        message = tr("The shape in {name} is the cells at least as light as the grey {tone:.4g}.")
    run.state(message.format(name=name, tone=middle))
    return tones < middle if dark else tones >= middle


def _with_cells(raster: Raster, shape: np.ndarray) -> Raster:
    if not shape.any():
        message = tr(
            "No cell of {name} is 0, so inverting it leaves no shape. Nodata is never counted."
        )
        raise InputError(message.format(name=raster.name))
    values = in_memory(raster.values)
    np.copyto(values, shape, where=~np.isnan(values))
    return replace(raster, values=values)


def _looks_like_ground(shape: np.ndarray, opaque: np.ndarray) -> bool:
    """Whether it fills most of the picture, or most of its border."""
    sides = (np.s_[0], np.s_[-1], np.s_[:, 0], np.s_[:, -1])
    on_border = sum(np.count_nonzero(shape[side]) for side in sides)
    fills_border = on_border > sum(shape.shape) * 3 / 2  # three of its four sides
    return bool(fills_border or 2 * np.count_nonzero(shape) > np.count_nonzero(opaque))


def _warn_of_ground(run: Run, name: str, share: float, can_invert: bool, invert: bool) -> None:
    seen = tr(
        "The cells taken as the shape fill {percent:.0f}% of the picture {name}, and may be its "
        "background."
    )
    if invert:
        cure = tr("To measure the other cells, switch off INVERT.")
    elif can_invert:
        cure = tr("To measure the other cells, such as black ink on white, switch on INVERT.")
    else:
        cure = tr("If the shape is black on white, invert the picture first.")
    run.warn(f"{seen.format(percent=100 * share, name=name)} {cure}")
