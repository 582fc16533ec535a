"""Finds the version and the sub-packages, which pyproject.toml cannot do by itself."""

import runpy

from setuptools import find_namespace_packages, setup

# The wheel is the library and its reports: the rest of the plugin needs QGIS.
inner = find_namespace_packages(include=["core", "core.*", "ui", "ui.library", "ui.reports"])
# Naming this script keeps it out of the package that it lies in.
setup(
    version=runpy.run_path("__init__.py")["__version__"],
    packages=["fractal_terrain", *(f"fractal_terrain.{name}" for name in inner)],
    script_name="setup.py",
)
