"""The compiled search for one vehicle. Lengths are whole numbers of grid units."""
