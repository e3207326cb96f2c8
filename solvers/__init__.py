"""Problems in, plans out. Nothing here knows the date, a database or a network."""
