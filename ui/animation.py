"""The style of one frame of an animation."""

from __future__ import annotations

from datetime import datetime, timedelta

from .styles import _METRES_PER_DEGREE

_START = datetime(2000, 1, 1)
_STEP = timedelta(hours=1)  # the Temporal Controller's own default

_STYLE = """<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Temporal">
  <temporal enabled="1" mode="0" fetchMode="0">
    <fixedRange><start>{start}Z</start><end>{end}Z</end></fixedRange>
  </temporal>
  <pipe>
    <rasterrenderer type="hillshade" band="1" azimuth="315" angle="45" zfactor="{scale:.6g}"
        opacity="1" alphaBand="-1"/>
  </pipe>
</qgis>
"""


def frame_style(index: int, metres_per_unit: float, geographic: bool) -> str:
    """A QML file's text: a hillshade that shows for one step of the Temporal Controller."""
    start = _START + index * _STEP
    end = start + _STEP - timedelta(seconds=1)  # QGIS counts the end as within the range
    scale = 1 / (_METRES_PER_DEGREE if geographic else metres_per_unit)
    return _STYLE.format(start=start.isoformat(), end=end.isoformat(), scale=scale)
