"""What the server writes to standard error. A record's `fields` are its structured part."""

import json
import logging
from datetime import UTC, datetime
from typing import Any

from django.core.exceptions import SuspiciousOperation
from django.db import InterfaceError, OperationalError


class ExpectedFailures(logging.Filter):
    """A database that is away, or a stranger's bad request, is one line and not a traceback."""

    def filter(self, record: logging.LogRecord) -> bool:
        error = record.exc_info[1] if record.exc_info else None
        if isinstance(error, OperationalError | InterfaceError | SuspiciousOperation):
            record.msg, record.args, record.exc_info = str(error).partition("\n")[0], (), None
        return True


class Text(logging.Formatter):
    def formatMessage(self, record: logging.LogRecord) -> str:  # noqa: N802 - overrides
        fields = (f"{name}={json.dumps(value)}" for name, value in _fields(record).items())
        return " ".join([record.message, *fields])


class Json(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "process": record.process,
            "message": record.getMessage(),
        }
        if record.exc_info:
            line["traceback"] = self.formatException(record.exc_info)
        return json.dumps(line | _fields(record), default=str)


def _fields(record: logging.LogRecord) -> dict[str, Any]:
    fields: dict[str, Any] = getattr(record, "fields", {})
    if request_id := getattr(getattr(record, "request", None), "id", None):
        return fields | {"request": request_id}
    return fields
