"""Parts of speech for Chinese, with Korean as a guide."""
