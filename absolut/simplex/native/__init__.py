"""The code that Numba compiles. Nothing here is imported until a run needs it."""
