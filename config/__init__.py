"""The site file: its schema, its loader and the examples that ship with it."""
