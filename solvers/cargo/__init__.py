"""Boxes into a limited, mixed fleet, after Bañol Arias, Tabares Pozos and Toro Ocampo."""
