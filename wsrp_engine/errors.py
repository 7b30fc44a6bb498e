"""The errors that the engine raises on purpose."""


class WsrpError(Exception):
    """An error whose message is fit to show to the user."""


class InputError(WsrpError):
    """A file or value that cannot be used. The message names the file, the record and the cause."""


class Cancelled(WsrpError):
    """The caller asked for the work to stop."""


class NotApplicable(WsrpError):
    """A question with a false premise, or a wish with no way. The message says what is true."""


class MissingLeg(WsrpError):
    """A large day lacks a leg, and no server was named or it knows no route."""


class InternalError(AssertionError):
    """Two parts of the engine that must agree did not. No answer is given, rather than a doubt."""
