"""The limits of the edge, for each web process."""

from aether.settings import environment

AETHER_SOCKETS = "live.sockets.application.Sockets"
AETHER_THREADS = environment.number("AETHER_THREADS", 8)
AETHER_BODY_IDLE_SECONDS = environment.number("AETHER_BODY_IDLE_SECONDS", 60)
AETHER_REPLY_IDLE_SECONDS = environment.number("AETHER_REPLY_IDLE_SECONDS", 60)
AETHER_QUEUE_LENGTH = environment.number("AETHER_QUEUE_LENGTH", 128)
AETHER_QUEUE_SECONDS = environment.number("AETHER_QUEUE_SECONDS", 30)

if AETHER_REPLY_IDLE_SECONDS > 32_767:  # the most that the kernel takes
    raise environment.BadSetting("AETHER_REPLY_IDLE_SECONDS", "must be at most 32767")
