"""Chinese–Korean sentence pairs: loading, linking, tagging, mining and the concordance."""
