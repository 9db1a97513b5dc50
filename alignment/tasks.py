"""Procrastinate finds an app's jobs here."""

from alignment.training import train_job

__all__ = ["train_job"]
