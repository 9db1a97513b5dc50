"""A pytest plugin that gives the run an installation of its own, before Django reads its settings.

Setting one up takes most of a minute. HANLEX_TEST_HOME names a folder to keep it in between runs.
"""

import os
import shutil
import tempfile
from pathlib import Path

import pytest

from config import home


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_load_initial_conftests(early_config):
    if not (folder := os.environ.get("HANLEX_TEST_HOME")):
        folder = tempfile.mkdtemp(prefix="hanlex-test-")
        early_config.add_cleanup(lambda: shutil.rmtree(folder))
    for name in ("DATABASE_URL", "DEEPL_AUTH_KEY", "HANLEX_FORWARD_LM", "HANLEX_BACKWARD_LM"):
        os.environ.pop(name, None)
    os.environ |= {"HANLEX_HOME": folder, "DJANGO_SETTINGS_MODULE": "config.settings"}
    home.create(Path(folder))
    return (yield)
