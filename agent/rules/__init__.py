"""What each event does to the warehouse, as plain functions."""
