"""How the work is run: compilation, threads, clusters, memory, progress and seeds."""
