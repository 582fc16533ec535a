"""Run through scripts/pictures. The steps are those of tests/desktop_tutorial.py."""

from __future__ import annotations

import base64
import re
import shutil
import sys
import tempfile
from pathlib import Path

from gis import desktop  # type: ignore[import-not-found]


def main(target: Path) -> None:
    target.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        seen = desktop(folder, "from desktop_tutorial import *\nstart(tutorial)")
        for picture in folder.glob("*.png"):
            shutil.copy(picture, target)
        report = Path(seen["landscape_report"]).read_text(encoding="utf-8")
    figures = map(base64.b64decode, re.findall(r'src="data:image/svg\+xml;base64,(.*?)"', report))
    (slope_area,) = (figure for figure in figures if b">Drainage area (" in figure)
    (target / "valleys.svg").write_bytes(slope_area)
    print(*seen["verdicts"], sep="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
