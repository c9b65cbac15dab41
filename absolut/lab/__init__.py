"""The laboratory without its window: experiments, results, series, contests and the course."""
