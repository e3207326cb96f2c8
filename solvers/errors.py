class ProblemError(ValueError):
    """The problem cannot be solved as stated. The message names the cause for the user."""
