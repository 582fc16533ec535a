"""Coefficients for the two regimes that people ask for. The paper gives none."""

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
