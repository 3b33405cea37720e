class SinewError(Exception):
    """A session cannot be started or reached, or a file cannot be read."""


class CommandError(SinewError):
    """The session refused a command, and goes on. The status is 2 for bad input, and 1 for anything else."""

    def __init__(self, message: str, status: int) -> None:
        super().__init__(message)
        self.status = status
