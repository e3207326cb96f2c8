"""The compiled inner loops of the rack searches. `solvers.rack.encoding` prepares their arrays."""
