import tempfile
from pathlib import Path

import numpy as np
import rasterio
from rasterio.windows import Window

from ...core.runtime.parallel import row_strips
from ..in_qgis import Session
from ..real_data import write_dem
from ..tables import Table

TITLE = "More than 2³¹ cells"
PIECE, PIECES = 1600, 29
SIDE = PIECE * PIECES


def foot():
    """The last two rows: a valley, and its far bank."""
    return np.float32([[-2], [-1]] - np.arange(SIDE) / 1024)


def write_mosaic(folder):
    """A slope that falls 2 m a row to a valley along its foot, with a pit in each piece."""
    piece = np.repeat(-2 * np.arange(PIECE, dtype=np.float32)[:, None], PIECE, 1)
    piece[PIECE // 2, PIECE // 2] -= 50
    write_dem(folder / "piece.tif", piece)
    write_dem(folder / "foot.tif", foot())

    def source(name, left, top, columns, rows, lift):
        size = f'xSize="{columns}" ySize="{rows}"'
        return (
            f'<ComplexSource><SourceFilename relativeToVRT="1">{name}.tif</SourceFilename>'
            f'<SrcRect xOff="0" yOff="0" {size}/><DstRect xOff="{left}" yOff="{top}" {size}/>'
            f"<ScaleOffset>{lift}</ScaleOffset><ScaleRatio>1</ScaleRatio></ComplexSource>"
        )

    starts = range(0, SIDE, PIECE)
    sources = [source("piece", x, y, PIECE, PIECE, 2 * (SIDE - y)) for y in starts for x in starts]
    (folder / "mosaic.vrt").write_text(
        f'<VRTDataset rasterXSize="{SIDE}" rasterYSize="{SIDE}"><SRS>EPSG:32611</SRS>'
        "<GeoTransform>450000, 1, 0, 4000000, 0, -1</GeoTransform>"
        f'<VRTRasterBand dataType="Float32" band="1">{"".join(sources)}'
        f"{source('foot', 0, SIDE - 2, SIDE, 2, 0)}</VRTRasterBand></VRTDataset>"
    )
    return folder / "mosaic.vrt"


def is_filled(rows, values):
    """Each pit rises to the row below it, and nothing else changes."""
    row = np.arange(rows.start, rows.stop)
    expected = np.repeat(np.float32(2 * (SIDE - row))[:, None], SIDE, 1)
    expected[row % PIECE == PIECE // 2, PIECE // 2 :: PIECE] -= 2
    expected[row == SIDE - 2], expected[row == SIDE - 1] = foot()
    return np.array_equal(values, expected)


def is_accumulated(rows, values):
    """Columns away from the pits drain straight down, and the valley gathers them all."""
    row, column = np.arange(rows.start, rows.stop), np.arange(SIDE)
    plain = (np.abs(column % PIECE - PIECE // 2) > 2) & (column > 0) & (column < SIDE - 1)
    slope = (row > 0) & (row < SIDE - 2)
    right = np.all(values[slope][:, plain] == row[slope, None])
    crossing = slope & (row % PIECE != PIECE // 2)
    right &= np.all(values[crossing, 1:-1].sum(axis=1) == row[crossing] * (SIDE - 2))
    for valley in values[row == SIDE - 2]:
        right &= np.all(valley[plain] == column[plain] * (SIDE - 2))
        right &= valley[-1] == (SIDE - 2) ** 2 + 1 > 2**31
    return bool(right)


def run():
    table = Table(
        "A surface whose answer is known",
        f"A VRT of {SIDE:,}² cells, with 3 GB allowed: a slope with {PIECES**2} pits, all of which drains "
        "through one cell. Target: the fill is right in every cell. So is the flow accumulation, but in "
        "the five columns at each pit, where the sums along rows are checked.",
        ["Algorithm", "Output", "Time (s)", "In all (GB)"],
    )
    with (
        tempfile.TemporaryDirectory() as name,
        Session(name, FRACTAL_TERRAIN_MEMORY_GB="3") as qgis,
    ):
        mosaic, target = write_mosaic(Path(name)), Path(name) / "out.tif"
        for algorithm, output, is_right in (
            ("floodlakes", "FILLED", is_filled),
            ("lakenetwork", "ACCUMULATION", is_accumulated),
        ):
            found = qgis.run(algorithm, INPUT=mosaic, **{output: target})
            with rasterio.open(target, num_threads="all_cpus") as written:
                right = all(
                    is_right(rows, written.read(1, window=Window.from_slices(rows, (0, SIDE))))
                    for rows in row_strips(SIDE, 1, 256)
                )
            figures = f"{found['seconds']:.0f}", f"{found['resident'] / 1e9:.1f}"
            table.add(f"`{algorithm}`", output, *figures, met=right)
    yield table
