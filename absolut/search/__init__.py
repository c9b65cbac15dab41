"""The characteristic scheme and its methods."""
