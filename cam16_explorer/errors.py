"""The errors that a user can mend. Any other exception is a fault of the program."""


class InputError(ValueError):
    """Something typed, passed or opened cannot be used. The message says why, to the user.

    Only this class is shown as advice. NumPy raises plain ValueErrors for our own mistakes, and
    those must reach the tests and the error report instead.
    """


class OutsideModelError(InputError):
    """A stimulus has no appearance in the model, or an appearance has no stimulus."""
