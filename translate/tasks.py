"""Procrastinate finds an app's jobs here."""

from translate.filling import fill_job

__all__ = ["fill_job"]
