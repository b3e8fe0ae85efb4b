"""Times a download through Django in a new process, and how far it raises that one's memory."""

import logging
import multiprocessing
import re
import time
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import django


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    rise: float  # of the peak over idle, in MB


def megabytes(name: str) -> float:
    return int(re.findall(rf"{name}:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def cost_of(small: str, large: str, headers: Mapping[str, str]) -> Cost:
    """Of the second URL. The first loads the code."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(_measure, (small, large, headers))


def _measure(small: str, large: str, headers: Mapping[str, str]) -> Cost:
    django.setup()
    from django.test import Client

    logging.disable(logging.INFO)

    def download(url: str) -> int:
        response = Client().generic("GET", url, headers={"host": "localhost", **headers})
        assert response.status_code == 200, response.content
        return sum(map(len, response.streaming_content))

    download(small)
    idle, start = megabytes("VmRSS"), time.perf_counter()
    size = download(large)
    return Cost(time.perf_counter() - start, size / 2**20, megabytes("VmHWM") - idle)
