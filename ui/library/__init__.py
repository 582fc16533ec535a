"""The reports for users of Python: ``fractal_terrain.plot`` and ``save_report``. No QGIS is needed."""
