"""The command line. It reads arguments and prints results, and computes nothing."""
