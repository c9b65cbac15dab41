"""The panel of series, totals, operating characteristics and the journal."""
