"""The folders in the profile that hold the packages which the plugin has installed."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path

from qgis.core import QgsApplication

from ...core.runtime.versions import version_numbers

REPLACEMENTS = "replacements"

_PREFIX = "fractal_terrain_packages_"


def package_folder() -> Path:
    """Apart for each version of Python and of NumPy, since a Numba fits only some of each."""
    from importlib import metadata

    numpy = next(iter(metadata.distributions(name="numpy", path=path_of_qgis())), None)
    numbers = ".".join(map(str, version_numbers(numpy.version))) if numpy else ""
    return _for_any_numpy().with_name(f"{_for_any_numpy().name}_numpy{numbers}")


def path_of_qgis() -> list[str]:
    """Where Python looks for packages, without the plugin's own folders."""
    return [entry for entry in sys.path if _PREFIX not in entry]


def use_installed_packages() -> None:
    """Last on the path, but for what replaces a package of QGIS's own that does not work."""
    forget_installed_packages()
    if any(_for_any_numpy().parent.glob(f"{_PREFIX}*")):
        own = package_folder()
        sys.path.extend(str(folder) for folder in (own, _for_any_numpy()) if folder.is_dir())
        if (own / REPLACEMENTS).is_dir():
            sys.path.insert(0, str(own / REPLACEMENTS))
    importlib.invalidate_caches()


def forget_installed_packages() -> None:
    sys.path[:] = [entry for entry in sys.path if not entry.startswith(str(_for_any_numpy()))]


def _for_any_numpy() -> Path:
    """Version 1.0.0 installed here, and that is used for as long as it works."""
    name = f"{_PREFIX}{sys.version_info.major}{sys.version_info.minor}"
    return Path(QgsApplication.qgisSettingsDirPath()) / "python" / name
