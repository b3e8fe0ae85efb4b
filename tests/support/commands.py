import json
from io import StringIO

from django.core.management import call_command


def command(*arguments):
    """Run a command in this process with --json, and return what it printed."""
    output = StringIO()
    call_command(*map(str, arguments), "--json", stdout=output)
    return json.loads(output.getvalue())
