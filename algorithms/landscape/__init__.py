"""The landscape test."""
