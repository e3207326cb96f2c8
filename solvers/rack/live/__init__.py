"""The next trip in a working chamber, where the future is only estimated."""
