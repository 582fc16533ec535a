"""Run through scripts/validate or scripts/benchmark. Exits with 1 on a miss that is not known."""

import importlib
import sys

from .tables import run_sections

KINDS = {
    "validation": (
        "validation.md",
        "landscape watersheds profiles conditioning depressions surfaces roughness goodchild stark "
        "sagar boxes chase gagnon grain synthesis nulltest lakes",
    ),
    "speed": (
        "performance.md",
        "peers conditioning nested watersheds grain processing giant tiles mosaic overflow_race "
        "growth precipiton synthesis lakes first_run",
    ),
}

kind, *arguments = sys.argv[1:]
page, names = KINDS[kind]
modules = {name: importlib.import_module(f".{kind}.{name}", __package__) for name in names.split()}
sys.exit(bool(run_sections(modules, page, arguments)))
