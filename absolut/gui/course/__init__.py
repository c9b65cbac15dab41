"""The course panel and the lab report."""
