"""Spreadsheets in and out. `api.py` is the way in."""
