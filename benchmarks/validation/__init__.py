"""One module for each section of docs/validation.md, with a TITLE and a run()."""
