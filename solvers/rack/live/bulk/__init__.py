"""The policies for a whole lot or truck at once, on arrays, for work that is too long to plan trip by trip."""
