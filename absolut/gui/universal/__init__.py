"""The Universal algorithm tab."""
