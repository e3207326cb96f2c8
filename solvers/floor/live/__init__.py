"""One truck, planned in milliseconds by plain Python: for use inside the agent's event loop."""
