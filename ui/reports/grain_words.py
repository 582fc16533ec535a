"""What a measure of grain found, in sentences."""

from __future__ import annotations

import math

from ...core import Grain, GrainOctave
from ...core.grain.generator import LEAST_OCTAVES
from ...core.text import tr
from .quantities import fixed, length, lengths, p_value, span

_LEAST_MAPPED = 0.1  # of the places; fewer ticks than this are not worth a sentence


def bearing(azimuth: float) -> str:
    return f"{round(azimuth) % 180:03d}°"


def bearings(interval: tuple[float, float]) -> str:
    """Rounded outward, so that a narrow interval is not shown as a point."""
    if not all(map(math.isfinite, interval)):
        return "—"
    low, high = bearing(math.floor(interval[0])), bearing(math.ceil(interval[1]))
    return tr("{low} to {high}").format(low=low, high=high)


def generator_text(grain: Grain) -> str:
    """As the surface generators' parameter takes it. Empty if G was not found."""
    if grain.anisotropy is None:
        return ""
    entries = (entry for row in grain.anisotropy.generator for entry in row)
    return " ".join(f"{round(entry, 3) + 0.0:g}" for entry in entries)


def verdict(grain: Grain, unit: str) -> str:
    if not grain.has_grain:
        return _no_grain(grain, unit)
    best = grain.strongest
    message = tr(
        "The ground has a grain along {azimuth} ({azimuths}). It is strongest at a wavelength of "
        "{wavelength}, where landforms are {elongation} times as long as wide ({elongations})."
    )
    finding = message.format(
        azimuth=bearing(best.azimuth),
        azimuths=bearings(best.azimuth_interval),
        wavelength=length(best.wavelength, unit),
        elongation=fixed(best.elongation),
        elongations=span(best.elongation_interval),
    )
    return f"{finding} {_by_scale(grain, unit)}".strip()


def _no_grain(grain: Grain, unit: str) -> str:
    finding = tr(
        "No one direction prevails at wavelengths of {wavelengths} (p = {p}), so the azimuth "
        "means nothing."
    ).format(wavelengths=_wavelengths(grain.octaves, unit), p=p_value(grain.p_value))
    if len(grain.ticks.ends) < _LEAST_MAPPED * grain.ticks.places:
        return finding
    local = tr("At {wavelength}, parts of the ground have a grain of their own.")
    return f"{finding} {local.format(wavelength=length(grain.ticks.wavelength, unit))}"


def _wavelengths(octaves: tuple[GrainOctave, ...], unit: str) -> str:
    if len(octaves) == 1:
        return length(octaves[0].wavelength, unit)
    return lengths((octaves[0].wavelength, octaves[-1].wavelength), unit)


def _by_scale(grain: Grain, unit: str) -> str:
    if len(grain.octaves) == 1:
        return tr("There is room for no other octave.")
    found = [octave for octave in grain.octaves if octave.has_grain]
    if len(found) == len(grain.octaves):
        seen = tr("It shows at every octave from {wavelengths}.")
    else:
        seen = tr("It shows at {found} of the {count} octaves from {wavelengths}.")
    seen = seen.format(
        found=len(found), count=len(grain.octaves), wavelengths=_wavelengths(grain.octaves, unit)
    )
    first, last = found[0], found[-1]
    turn = abs((last.azimuth - first.azimuth + 90) % 180 - 90)
    if turn > sum(octave.azimuth_interval[1] - octave.azimuth for octave in (first, last)):
        seen += " " + tr("It turns from {first} at {short} to {last} at {long}.").format(
            first=bearing(first.azimuth),
            short=length(first.wavelength, unit),
            last=bearing(last.azimuth),
            long=length(last.wavelength, unit),
        )
    return seen


def change_with_scale(grain: Grain) -> str:
    """What G says, or why there is none."""
    if not grain.has_grain:
        return tr("There is no grain, so there is no generator G to find.")
    if len(grain.octaves) < LEAST_OCTAVES:
        return tr("G was not found: it needs three octaves, or about 200 × 200 cells.")
    if grain.anisotropy is None:
        return tr(
            "G was not found: no one generator fits three or more octaves, leaving out any whose "
            "grain may be the grid's."
        )
    if grain.anisotropy.generator == ((1, 0), (0, 1)):
        return tr(
            "The shape of landforms is not seen to change with their size: G is the identity."
        )
    most, least = grain.exponents
    if math.isclose(most, least):
        return tr("Landforms turn as they grow: G has complex exponents, whose real part is 1.")
    return tr(
        "The shape of landforms changes with their size. G has the exponents {most} and {least}, so "
        "each doubling of size stretches one direction {factor} times more than another."
    ).format(most=fixed(most), least=fixed(least), factor=fixed(2 ** (most - least)))
