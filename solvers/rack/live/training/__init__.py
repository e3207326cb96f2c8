"""Fits the lane model by working simulated seasons: `python -m solvers.rack.live.training`."""
