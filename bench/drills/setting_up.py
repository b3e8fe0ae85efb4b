import io
from collections.abc import Mapping
from typing import NamedTuple

from PIL import Image

from bench.client import Client, command

_EVERYTHING = "*.write,*.delete,api_key.manage"


class Account(NamedTuple):
    id: str
    headers: dict[str, str]
    event_id: str
    pdf_id: str


def new_account(variables: Mapping[str, str], port: int | None, name: str) -> Account:
    account_id = command(variables, "create_account", name)["account_id"]
    options = ("--name", name, "--account", account_id, "--capabilities", _EVERYTHING)
    headers = {"x-api-key": command(variables, "create_api_key", *options)["key"]}
    client, pdf = Client(port, headers), io.BytesIO()
    Image.new("RGB", (600, 400), "navy").save(pdf, "PDF")
    event = client.ask("POST", "/v3/crud/event", {"name": name}).data
    [file] = client.upload("/v3/action/hosted_file/upload", "slides.pdf", pdf.getvalue()).data
    return Account(account_id, headers, event["id"], file["id"])
