"""Fits the weights in translate/engine/weights. docs/accuracy.md gives the command and the data."""
