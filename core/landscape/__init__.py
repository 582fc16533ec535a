"""Three questions about a landscape, each with a null that a real DEM can meet."""
