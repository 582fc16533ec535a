"""One module for each section of docs/performance.md, with a TITLE and a run()."""
