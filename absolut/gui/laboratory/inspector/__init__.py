"""The panel that edits the active experiment."""
