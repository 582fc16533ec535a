"""Changes to a DEM before flow is routed: breaches, culverts, mapped rivers and kept sinks."""
