"""Conditioning a DEM before flow is routed."""
