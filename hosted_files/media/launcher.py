"""Run as `launcher.py MEGABYTES SECONDS COMMAND...`: sets limits, then becomes the command.

The limits stay with the process, so they hold even if whoever started it is killed.
"""

import os
import resource
import signal
import sys
from contextlib import suppress

if __name__ == "__main__":
    megabytes, seconds, *command = sys.argv[1:]
    with suppress(ValueError):  # macOS refuses, and so does a lower limit that is already set
        resource.setrlimit(resource.RLIMIT_DATA, (int(megabytes) * 2**20,) * 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    os.nice(10)  # requests come first
    signal.setitimer(signal.ITIMER_REAL, float(seconds))
    try:
        os.execvp(command[0], command)
    except OSError as error:
        sys.stderr.write(f"{command[0]}: {error.strerror}\n")
        sys.exit(127)  # as a shell does, and the system's loader for a missing library
