class InputError(ValueError):
    """Something a user wrote or saved is wrong. The message names the place and what is allowed."""
