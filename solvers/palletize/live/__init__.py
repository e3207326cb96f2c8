"""Where one scanned box goes. Plain Python, so the agent starts without compiling anything.

A started pallet never moves, and a pallet never gets its last box while an open one stands in each of its
ways out. The forecast only guides the choice: these two rules hold however wrong it is.
"""
