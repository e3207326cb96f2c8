"""The daemon, and everything that wires the solvers, the voice and the site file to the world."""
