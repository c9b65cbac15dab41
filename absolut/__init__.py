"""ABSOLUT."""
