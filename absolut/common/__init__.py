"""What every layer shares: messages, errors, numbers as text, and where the data files are."""
