"""The window. It arranges and shows, and computes nothing."""
