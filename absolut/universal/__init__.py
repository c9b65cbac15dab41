"""Wolfe's universal algorithm (Mathematical Programming 3, 1972): sure to converge, and useless."""
