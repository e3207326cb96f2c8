"""The conversation between a headset and its operator, with no I/O."""
