"""A request past each limit, against a web process whose memory is capped."""

import io
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import psutil

from bench.client import Answer, Client, command
from bench.drills.setting_up import Account, new_account
from bench.servers import aether_web, own_settings, web_processes

MB = 2**20
CAP_MB = 512
UPLOAD_LIMIT_MB = 50
QUICK_SECONDS = 5

Case = tuple[str, str, Callable[[], Answer]]  # what is sent, what the refusal must name, the call


def run(directory: Path) -> list[str]:
    variables = own_settings(directory, AETHER_MAX_UPLOAD_MB=str(UPLOAD_LIMIT_MB))
    command(variables, "setup")
    problems = []
    with aether_web(directory, variables, "--workers", "1", "--no-worker") as web:
        account = new_account(variables, web.port, "Drill")
        [process] = web_processes(web)
        process.rlimit(psutil.RLIMIT_DATA, (CAP_MB * MB, CAP_MB * MB))
        print("| Request | Status | Time | Refusal |\n|---|---|---|---|")
        for name, limit, send in _cases(lambda: Client(web.port, account.headers), account):
            answer = send()
            print(f"| {name} | {answer.status} | {answer.seconds:.2f} s | {answer.detail} |")
            named = answer.status in (400, 413) and limit in (answer.detail or "")
            if not named or answer.seconds > QUICK_SECONDS:
                problems.append(f"{name} was not quickly refused with its limit")
        status = Path(f"/proc/{process.pid}/status").read_text()
        peak = int(re.findall(r"VmHWM:\s+(\d+)", status)[0]) // 1024
        print(f"\nThe web process peaked at {peak} MB, under a cap of {CAP_MB} MB.")
    return problems


def _cases(client: Callable[[], Client], account: Account) -> Iterator[Case]:
    def post(path: str, body: object) -> Callable[[], Answer]:
        return lambda: client().ask("POST", f"/v3/crud/event{path}", body)

    def import_file(name: str, content: bytes) -> Callable[[], Answer]:
        url = f"/v3/action/event/{account.event_id}/import_registrants"
        return lambda: client().upload(url, name, content)

    test, deep = {"field": "sort", "op": "eq", "value": 1}, {}
    for _ in range(11):
        deep = {"and": [deep]}
    long_list = {"field": "sort", "op": "in", "value": list(range(5_001))}
    yield "11 MB of JSON", "10 MB", post("", b" " * 11 * MB)
    yield "JSON nested 400,000 deep", "30", post("", b'{"data_json":' + b"[" * 400_000)
    yield (
        "3 million empty lists",
        "500,000",
        post("", b'{"data_json":[' + b"[]," * 3_000_000 + b"1]}"),
    )
    yield "A search 12 groups deep", "10", post("/search", deep)
    yield "100,000 conditions", "500", post("/search", {"or": [test] * 100_000})
    yield "5,001 values in a list", "5,000", post("/search", {"and": [long_list]})
    yield "100,000 records in bulk", "1,000", post("/bulk", {"create": [{"name": "x"}] * 100_000})
    yield (
        f"An upload of twice the limit of {UPLOAD_LIMIT_MB} MB",
        f"{UPLOAD_LIMIT_MB} MB",
        lambda: client().upload(
            "/v3/action/hosted_file/upload", "a", bytes(2 * UPLOAD_LIMIT_MB * MB)
        ),
    )
    yield "An import of 110 MB", "100 MB", import_file("a.csv", b"Email\n" + b"a" * 110 * MB)
    rows = b"Email\n" + b"a@example.org\n" * 500_001
    yield "An import of 500,001 rows", "500,000", import_file("a.csv", rows)
    yield "An XLSX that unpacks to 2 GB", "100 MB", import_file("a.xlsx", _zip_bomb())


def _zip_bomb() -> bytes:
    workbook, bomb = io.BytesIO(), io.BytesIO()
    openpyxl.Workbook().save(workbook)
    with ZipFile(workbook) as real, ZipFile(bomb, "w", ZIP_DEFLATED, compresslevel=1) as posing:
        for name in real.namelist():
            with posing.open(name, "w", force_zip64=True) as member:
                member.write(real.read(name))
                for _ in range(2048 if "worksheets" in name else 0):
                    member.write(b" " * MB)
    return bomb.getvalue()
