"""The Laboratory tab."""
