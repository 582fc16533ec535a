"""Run through scripts/validate. Exits with 1 if a target is missed."""

import importlib
import sys

from .tables import run_sections

SECTIONS = ("surfaces", "goodchild", "stark", "sagar", "gagnon", "chase", "nulltest")

if __name__ == "__main__":
    modules = {
        name: importlib.import_module(f".validation.{name}", __package__) for name in SECTIONS
    }
    sys.exit(bool(run_sections(modules, "validation.md", sys.argv[1:])))
