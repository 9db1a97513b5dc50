"""Failures that a person can act on. Commands print them as one line; the API answers 4xx."""


class HanlexError(Exception):
    """Something went wrong, and the message says what to do about it."""


class InputError(HanlexError):
    """The text, file or option given cannot be used."""


class TooLargeError(InputError):
    """The input is past a stated limit."""


class ConflictError(HanlexError):
    """The request contradicts what is stored now."""
