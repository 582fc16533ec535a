"""Masks as runs, against the same work on every cell."""

import numpy as np
import pytest
from scipy import ndimage

from fractal_terrain.core.geometry.outlines import trace_outlines
from fractal_terrain.core.geometry.regions import boxes_of
from fractal_terrain.core.geometry.runs import Footprint, LabelRuns


def masks():
    random = np.random.default_rng(1)
    for _ in range(150):
        mask = random.random(random.integers(1, 22, 2)) < random.uniform(0.2, 0.9)
        if mask.any():
            yield mask


def everywhere(mask):
    return tuple(slice(0, side) for side in mask.shape)


def polygons(outlines):
    """Each part's shore and its holes, as sets of directed sides."""
    parts = {}
    for start, end, part in zip(outlines.ring_start, outlines.ring_end, outlines.ring_part):
        ring = list(map(tuple, outlines.corners[start:end].tolist()))
        parts.setdefault(part, []).append(frozenset(zip(ring, ring[1:])))
    return {(shore, frozenset(holes)) for shore, *holes in parts.values()}


def test_a_footprint_is_its_mask_and_widens_as_a_dilation():
    for mask in masks():
        found = Footprint.of(mask)
        assert np.array_equal(found.mask(everywhere(mask)), mask)
        assert np.array_equal(
            found.mask(np.s_[1:3, 1:4])[: len(mask) - 1, : mask.shape[1] - 1], mask[1:3, 1:4]
        )
        assert found.count() == mask.sum()
        assert np.array_equal(found.holds(*np.indices(mask.shape).reshape(2, -1)), mask.ravel())
        wider = ndimage.maximum_filter(mask, 3)
        assert np.array_equal(found.widened(mask.shape).mask(everywhere(mask)), wider)
        assert found.widened(mask.shape).count() == wider.sum()


def test_its_polygon_is_the_one_traced_on_the_cells():
    for mask in masks():
        expected = polygons(trace_outlines(mask.astype(np.int32)))
        assert polygons(Footprint.of(mask).outlines()) == expected


def test_its_shores_pass_the_middle_of_each_outer_side_once():
    for mask in masks():
        parts, count = ndimage.label(mask, np.ones((3, 3)))
        shores = Footprint.of(mask).shores()
        assert len(shores) == count
        for part, shore in enumerate(shores, 1):
            solid = np.pad(ndimage.binary_fill_holes(parts == part), 1)
            level = np.argwhere(solid[1:] != solid[:-1]) - np.array([0.5, 1])
            upright = np.argwhere(solid[:, 1:] != solid[:, :-1]) - np.array([1, 0.5])
            assert sorted(shore[1:].tolist()) == sorted([*level.tolist(), *upright.tolist()])
            assert np.array_equal(shore[0], shore[-1])
            assert np.abs(np.diff(shore, axis=0)).sum(axis=1) == pytest.approx(1)


def test_runs_of_labels_give_any_union_of_them():
    labels = np.random.default_rng(2).integers(0, 5, (9, 12)).astype(np.int32)
    runs, is_member = LabelRuns.of(labels), np.array([0, 1, 0, 1, 1], bool)
    assert np.array_equal(runs.boxes(5), boxes_of(labels, 5))
    assert np.array_equal(
        runs.footprint(is_member, 2, 7).mask(np.s_[2:7, 0:12]), is_member[labels[2:7]]
    )
