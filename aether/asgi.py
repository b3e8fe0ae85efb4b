"""What `aether serve` runs in each web process."""

import gc
import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.utils.module_loading import import_string

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "aether.settings")
gc.disable()  # until `tune_process`: starting makes many objects and little garbage

_django = get_wsgi_application()

from aether.serving.edge import Edge  # noqa: E402
from aether.serving.router import Router  # noqa: E402
from aether.serving.threads import FairThreads  # noqa: E402
from aether.serving.tuning import tune_process  # noqa: E402

# Whatever needs the database runs in these, which keeps the number of connections fixed.
threads = FairThreads(settings.AETHER_THREADS, settings.AETHER_QUEUE_LENGTH)

sockets = import_string(settings.AETHER_SOCKETS)(threads)

application = Router(http=Edge(_django, threads), websocket=sockets, lifespans=[sockets.lifespan])

tune_process()
