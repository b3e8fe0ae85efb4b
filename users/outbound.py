"""Calls a URL that a tenant chose, without letting it reach into our own network."""

import socket
import ssl
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from ipaddress import IPv6Address, ip_address
from typing import Any, NamedTuple

import orjson
from django.conf import settings

MAX_BODY_BYTES = 1024 * 1024


class NoAnswer(Exception):
    """Its text holds nothing of the request, which carries a credential."""


class Answer(NamedTuple):
    status: int
    headers: Mapping[str, str]
    body: bytes

    def json(self) -> Any:
        return orjson.loads(self.body.removeprefix(b"\xef\xbb\xbf"))


def fetch(url: str, headers: Mapping[str, str], seconds: float) -> Answer:
    """Follows no redirect. `seconds` is for the whole exchange, name lookup included."""
    return _call(url, headers, None, seconds)


def post(url: str, headers: Mapping[str, str], body: bytes, seconds: float) -> int:
    """As `fetch`, but of the answer only the status is read."""
    return _call(url, headers, body, seconds).status


def url_fault(url: str) -> str | None:
    """What can be told without looking its host up. Each call checks the rest."""
    import httpx

    try:
        parsed = httpx.URL(url)
        is_whole = parsed.scheme in ("http", "https") and parsed.host and (parsed.port or 0) < 2**16
    except (httpx.InvalidURL, UnicodeError):
        is_whole = False
    if not is_whole or "%" in parsed.host or url != url.strip():
        return "Must be a URL such as https://example.org/hook."
    if parsed.userinfo:
        return "Must not hold a user name or password."
    try:
        is_open = is_public(parsed.host)
    except ValueError:
        is_open = parsed.host != "localhost"
    if settings.AETHER_ALLOW_PRIVATE_URLS or (is_open and parsed.scheme == "https"):
        return None
    return "Must be a public HTTPS URL."


def _call(url: str, headers: Mapping[str, str], body: bytes | None, seconds: float) -> Answer:
    import httpx  # most processes never need it

    pool = ThreadPoolExecutor(1)
    try:
        with httpx.Client(timeout=seconds, trust_env=False, verify=_authorities()) as client:
            return pool.submit(_exchange, client, httpx.URL(url), headers, body).result(seconds)
    except (TimeoutError, httpx.TimeoutException):
        raise NoAnswer(f"no answer in {seconds:g} s") from None
    except (httpx.HTTPError, httpx.InvalidURL, OSError, UnicodeError) as error:
        raise NoAnswer(f"the connection failed ({type(error).__name__})") from None
    finally:
        pool.shutdown(wait=False)


def is_public(address: str) -> bool:
    parsed = ip_address(address)
    if isinstance(parsed, IPv6Address):
        parsed = parsed.ipv4_mapped or parsed.sixtofour or parsed
    return parsed.is_global and not (parsed.is_multicast or parsed.is_reserved)


@cache
def _authorities() -> ssl.SSLContext:
    """Loading them takes longer than most calls do."""
    import httpx

    return httpx.create_ssl_context(trust_env=False)


def _exchange(client: Any, url: Any, headers: Mapping[str, str], sent: bytes | None) -> Answer:
    # Uncompressed, so that the size limit holds.
    headers = {**headers, "Host": url.netloc.decode(), "Accept-Encoding": "identity"}
    host = url.raw_host.decode()
    if not settings.AETHER_ALLOW_PRIVATE_URLS:
        # Connect to the very address that was checked: a second lookup could give another.
        url = url.copy_with(host=_public_address(url.scheme, host))
    options = {"headers": headers, "content": sent, "extensions": {"sni_hostname": host}}
    with client.stream("GET" if sent is None else "POST", url, **options) as response:
        body = b""
        for chunk in response.iter_raw() if sent is None else ():
            body += chunk
            if len(body) > MAX_BODY_BYTES:
                raise NoAnswer("its answer is too large")
        return Answer(response.status_code, response.headers, body)


def _public_address(scheme: str, host: str) -> str:
    if scheme == "https":
        found = socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)
        addresses = [str(entry[4][0]) for entry in found]
        if all(map(is_public, addresses)):
            return addresses[0]
    raise NoAnswer("its address must be a public HTTPS URL")
