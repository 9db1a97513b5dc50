"""Links between the words of a Chinese sentence and of its Korean translation."""
