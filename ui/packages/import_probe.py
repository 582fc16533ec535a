"""Tries to import packages. A child process runs this file alone, so it imports nothing of ours."""

from __future__ import annotations

import importlib
import json
import sys
from collections.abc import Sequence

# It marks our lines among whatever the packages print.
ANSWER = "answer:"


def probe(module: str, parts: Sequence[str]) -> tuple[str, str]:
    """The package's version, and what went wrong in importing it or one of its ``parts``."""
    version, place = "", ""
    try:
        version = importlib.import_module(module).__version__
        for part in parts:
            place = f"{module}.{part}: "
            importlib.import_module(f"{module}.{part}")
    except Exception as error:
        return version, place + with_causes(error)
    return version, ""


def with_causes(error: BaseException) -> str:
    """llvmlite, for one, hides the system's reason behind an error of its own."""
    chain = [error]
    while (cause := chain[-1].__cause__ or chain[-1].__context__) and cause not in chain:
        chain.append(cause)
    return "; ".join(f"{type(link).__name__}: {link}" for link in chain)


if __name__ == "__main__":
    for wanted in json.loads(sys.argv[-1]):
        print(f"\n{ANSWER}", json.dumps(probe(*wanted)), flush=True)
