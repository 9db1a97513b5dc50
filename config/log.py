"""What the server writes to standard error."""

import logging

from django.core.exceptions import SuspiciousOperation
from django.db import InterfaceError, OperationalError


class ExpectedFailures(logging.Filter):
    """A database that is away, or a stranger's bad request, is one line and not a traceback."""

    def filter(self, record: logging.LogRecord) -> bool:
        error = record.exc_info[1] if record.exc_info else None
        if isinstance(error, OperationalError | InterfaceError | SuspiciousOperation):
            record.msg, record.args, record.exc_info = str(error).partition("\n")[0], (), None
        return True
