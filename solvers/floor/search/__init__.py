"""The default method: fill vehicles greedily, then empty one at a time by repacking the others."""
