"""The Simplex tab, and the parts that the Universal algorithm tab shares with it."""
