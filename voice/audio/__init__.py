"""Microphones and earpieces, and keeping the one from hearing the other."""
