"""Links between the parts of terms and of sentences."""
