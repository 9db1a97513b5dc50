"""Speed and memory, measured on an installation made for the purpose. See docs/speed.md."""
