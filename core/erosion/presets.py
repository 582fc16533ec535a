"""Coefficients for the regimes that people ask for. The paper gives none."""

from __future__ import annotations

from typing import Any

INCISING: dict[str, Any] = {
    "erodibility": 0.02,
    "diffusion": 0.001,
    "capacity": 1.0,
    "deposition": False,
}
FILLING: dict[str, Any] = {
    "erodibility": 0.1,
    "diffusion": 0.1,
    "capacity": 0.3,
    "deposition": True,
}
# Diffusion is high beside erosion, which spaces the valleys several cells apart.
MOUNTAIN_RANGE: dict[str, Any] = {
    "erodibility": 0.05,
    "diffusion": 0.15,
    "capacity": 2.0,
    "deposition": True,
}
RANGE_STORMS_PER_CELL = 40.0  # enough to drain a random surface of some 500 cells a side
RANGE_UPLIFT = 0.25  # in cell sizes for each storm per cell, which gives slopes of 30° to 40°
