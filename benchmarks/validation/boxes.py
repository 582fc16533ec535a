import math

import numpy as np

from ...core import fbm_surface
from ...core.scaling.boxes import box_count, box_count_shapes
from .. import known_shapes
from ..tables import Table

TITLE = "Box counting"
CONTOUR_MISS = "One contour is a small sample of its surface, so its D scatters about the true one."
KNOWN_MISSES = dict.fromkeys(
    ("Cantor bars", "A carpet of fourths", "A dust of fourths", "A circle"),
    "The estimator's range and its allowance for edges were tuned on other shapes.",
)


def run():
    yield known_dimensions()
    yield other_shapes()


def known_dimensions():
    table = Table(
        "Shapes that the estimator was tuned on",
        "The error in D farthest from zero, with the default range, over 12 placements: random "
        "positions, rasters of 300–1,200 cells across, and the first three upright and the rest "
        "turned at random. Vectors have 5 levels (Koch), 6 (triangle) and 4 (carpet). Target: "
        "within 0.03. The uncorrected slope of the same counts is shown for comparison. The last column "
        "shows the limit: rasters of 80–200 cells.",
        ["Shape", "True D", "Raster", "Vector", "Plain, raster", "Plain, vector", "Small raster"],
    )
    rng = np.random.default_rng(0)
    for name, truth in known_shapes.DIMENSIONS.items():
        level, errors = {"koch": 5, "triangle": 6}.get(name, 4), []
        for trial in range(12):
            degrees, margin = rng.uniform(0, 360) * (trial >= 3), rng.integers(0, 100, 2)
            large, small = (
                box_count(known_shapes.raster(name, rng.integers(*cells), degrees, margin))
                for cells in ((300, 1200), (80, 200))
            )
            shape = known_shapes.vector(name, level, rng.uniform(1, 1e4), degrees, margin * 1e4)
            exact = box_count_shapes(**shape)
            found = (large.dimension, exact.dimension, large.plain_dimension, exact.plain_dimension)
            errors.append(np.subtract([*found, small.dimension], truth))
        worst = [max(column, key=abs) for column in np.transpose(errors)]
        met = max(map(abs, worst[:2])) <= 0.03
        table.add(name, truth, *(f"{error:+.3f}" for error in worst), met=met)
    return table


def repeated(pattern, least=600):
    cells = mask = np.array([[digit == "1" for digit in row] for row in pattern.split()])
    while len(mask) < least:
        mask = np.kron(mask, cells)
    return mask


def turned(mask, degrees):
    """Shrunk a little, so that turning opens no gaps."""
    places = 0.7 * (np.argwhere(mask) @ [1, 1j]) * np.exp(1j * math.radians(degrees))
    rows, columns = (np.round(part - part.min()).astype(int) for part in (places.real, places.imag))
    result = np.zeros((rows.max() + 1, columns.max() + 1), bool)
    result[rows, columns] = True
    return result


def other_shapes():
    table = Table(
        "More rasters, tuned on and not",
        "The least and greatest error in D with the default range: upright and at three angles, or "
        "over eight surfaces of 1024² for contours at the median. The first four also guided the "
        "estimator. The rest played no part in it, and are the errors to expect. Target: within 0.03.",
        ["Shape", "Tuned on", "True D", "Least error", "Greatest"],
    )
    radius = np.hypot(*(np.indices((801, 801)) - 400))
    row, column = np.indices((301, 1001))
    for name, tuned, truth, shape in (
        ("Vicsek's cross", True, math.log(5, 3), repeated("010 111 010")),
        ("Cantor dust", True, math.log(4, 3), repeated("101 000 101")),
        ("A 1000 × 50 rectangle", True, 2.0, np.ones((50, 1000), bool)),
        ("fBm contour, H = 0.5", True, 1.5, 0.5),
        ("Cantor bars", False, math.log(6, 3), repeated("101 101 101")),
        ("The letter H", False, math.log(7, 3), repeated("101 111 101")),
        ("A saltire", False, math.log(5, 3), repeated("101 010 101")),
        ("A right-angled gasket", False, math.log(3, 2), repeated("10 11")),
        ("A carpet of fourths", False, math.log(12, 4), repeated("1111 1001 1001 1111")),
        ("A dust of fourths", False, 1.0, repeated("1001 0000 0000 1001")),
        ("A dust of fifths", False, math.log(9, 5), repeated("10101 00000 10101 00000 10101")),
        ("A circle", False, 1.0, abs(radius - 399) < 0.7),
        ("A filled ellipse", False, 2.0, np.hypot(row / 150 - 1, column / 500 - 1) < 1),
        ("fBm contour, H = 0.4", False, 1.6, 0.4),
        ("fBm contour, H = 0.8", False, 1.2, 0.8),
    ):
        if random := isinstance(shape, float):
            surfaces = (fbm_surface((1024, 1024), shape, seed=100 + seed) for seed in range(8))
            counts = [box_count(z, threshold=np.median(z), outline=True) for z in surfaces]
        else:
            counts = [box_count(m) for m in (shape, *(turned(shape, a) for a in (11, 30, 45)))]
        errors = np.array([count.dimension for count in counts]) - truth
        largest = np.abs(errors).max()
        reason, known_error = (CONTOUR_MISS, 0.15) if random else (KNOWN_MISSES.get(name), 0.05)
        table.add(
            name,
            "yes" if tuned else "no",
            truth,
            f"{errors.min():+.3f}",
            f"{errors.max():+.3f}",
            met=largest <= 0.03,
            known_miss=reason if largest <= known_error else None,
        )
    return table
