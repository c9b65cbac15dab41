"""Problems in one variable, the ways to pose them, and their true minima."""
