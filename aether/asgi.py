"""What `aether serve` runs in each web process."""

import os
import sys

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "aether.settings")

_django = get_wsgi_application()

from aether.serving.edge import Edge  # noqa: E402
from aether.serving.router import Router, refuse_websocket  # noqa: E402
from aether.serving.threads import FairThreads  # noqa: E402

# After each query and each write a light request waits this long for every busy thread.
sys.setswitchinterval(0.001)

# Whatever needs the database runs in these, which keeps the number of connections fixed.
threads = FairThreads(settings.AETHER_THREADS, settings.AETHER_QUEUE_LENGTH)

application = Router(http=Edge(_django, threads), websocket=refuse_websocket, lifespans=[])
