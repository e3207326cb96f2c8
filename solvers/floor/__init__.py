"""Pallets of several sizes into the fewest vehicles (Ferrer, de los Santos and Coves, 2004)."""
