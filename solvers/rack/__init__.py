"""Which slot each pallet takes in a deep-lane rack, so that few are dug out."""
