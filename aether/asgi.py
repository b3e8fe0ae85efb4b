"""What `aether serve` runs in each web process."""

import gc
import os
import sys

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.utils.module_loading import import_string

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "aether.settings")

_django = get_wsgi_application()

from aether.serving.edge import Edge  # noqa: E402
from aether.serving.router import Router  # noqa: E402
from aether.serving.threads import FairThreads  # noqa: E402

# After each query and each write a light request waits this long for every busy thread.
sys.setswitchinterval(0.001)
# Each request leaves a few cycles. They are cheaper to collect in larger batches.
gc.set_threshold(5_000)

# Whatever needs the database runs in these, which keeps the number of connections fixed.
threads = FairThreads(settings.AETHER_THREADS, settings.AETHER_QUEUE_LENGTH)

sockets = import_string(settings.AETHER_SOCKETS)(threads)

application = Router(http=Edge(_django, threads), websocket=sockets, lifespans=[sockets.lifespan])
