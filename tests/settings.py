"""The product's settings on throwaway data. Servers that tests start use them too."""

import atexit
import os
import shutil
import tempfile
from pathlib import Path

if "AETHER_TEST_CHILD" not in os.environ:
    _directory = tempfile.mkdtemp(prefix="aether-test-")
    atexit.register(shutil.rmtree, _directory, ignore_errors=True)
    for _name in [name for name in os.environ if name.startswith(("AETHER_", "EMAIL_URL"))]:
        del os.environ[_name]
    os.environ["AETHER_DATA_DIR"] = _directory
    os.environ["AETHER_REDIS_PREFIX"] = Path(_directory).name

from aether.settings import *  # noqa: F403
from aether.settings import AETHER_DATA_DIR, DATABASES

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, so that other processes can open it.
    DATABASES["default"]["TEST"] = {"NAME": str(AETHER_DATA_DIR / "test.sqlite3")}

# Spares each test client a scan of the static files.
WHITENOISE_AUTOREFRESH = "AETHER_TEST_CHILD" not in os.environ
