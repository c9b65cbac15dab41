"""Dialogs that make a problem or a method. None of them blocks a running search."""
