"""Stream networks: how they are built from DEMs or mapped lines, ordered and measured."""
