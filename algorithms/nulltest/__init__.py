"""Tests of a landscape against chance."""
