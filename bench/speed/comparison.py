"""Starts every server on the same data, and runs the measurements. Needs Django set up."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from statistics import median

from bench.servers import Service, aether_web, free_port
from bench.speed import dataset, probes, released
from bench.speed.dataset import Tenant
from bench.speed.documents import compare_doors
from bench.speed.measuring import Entrant, Race, ratio, require_same_rows
from bench.speed.pocketbase import PocketBase
from bench.speed.workloads import WORKLOADS

PROCESSES = "2"
_YARDSTICKS = ("released", "fastapi")

Rates = dict[str, dict[str, float]]


def compare(race: Race, variables: Mapping[str, str], only: Sequence[str]) -> Rates:
    directory, results = race.directory, {}
    print(f"Loading {dataset.ACCOUNTS * dataset.BADGES:,} badges", flush=True)
    tenants = dataset.load()
    with ExitStack() as stack:
        web = stack.enter_context(aether_web(directory, variables, "--workers", PROCESSES))
        servers = {
            "aether": web,
            "released": stack.enter_context(
                released.released_server(directory, variables, "--workers", PROCESSES)
            ),
            "fastapi": stack.enter_context(_fastapi(directory, variables)),
            "drf": stack.enter_context(_drf(directory, variables)),
        }
        pocketbase = stack.enter_context(PocketBase(directory))
        its_requests = pocketbase.load(tenants)
        for workload in only or WORKLOADS:
            requests = WORKLOADS[workload](tenants)
            entrants = {name: Entrant(server, requests) for name, server in servers.items()}
            if workload in its_requests:
                entrants["pocketbase"] = Entrant(pocketbase, its_requests[workload])
            reset = _forget_leads if workload == "create" else lambda: None
            require_same_rows(workload, entrants, reset)
            rounds = race.run(entrants, reset)
            rates = results[workload] = {n: round(median(each), 1) for n, each in rounds.items()}
            listed = ", ".join(f"{name} {rate:,.0f}" for name, rate in rates.items())
            ratios = ", ".join(
                f"{ratio(rounds['aether'], rounds[name]):.2f} times {name}" for name in _YARDSTICKS
            )
            print(f"{workload}: {listed} a second; {ratios}", flush=True)
        if not only:
            _growth(race, web, tenants[0], variables)
            probes.cursor_depth(web, tenants[0])
            probes.console_list(web, tenants[0], variables)
            compare_doors(web, tenants[0])
            probes.memory(web, "after the run")
            probes.start_up(web)
    return results


def _forget_leads() -> None:
    dataset.forget_leads()
    released.forget_leads()


def _growth(race: Race, web: Service, tenant: Tenant, variables: Mapping[str, str]) -> None:
    dataset.copy_with_fewer_neighbours(tenant, "aether_small")
    fewer = {**variables, "DATABASE_URL": f"{variables['DATABASE_URL']}_small"}
    with aether_web(race.directory, fewer, "--workers", PROCESSES, "--no-worker") as small:
        for workload in ("get", "search"):
            requests = WORKLOADS[workload]([tenant])
            rates = race.run({"few": Entrant(small, requests), "many": Entrant(web, requests)})
            slowdown = ratio(rates["few"], rates["many"])
            print(
                f"{workload} with ten times the other accounts' rows: {slowdown:.2f} times as long"
            )


def _fastapi(directory: Path, variables: Mapping[str, str]) -> Service:
    port = free_port()
    command = [sys.executable, "-m", "uvicorn", "bench.speed.fastapi_reference:app"]
    options = [f"--port={port}", f"--workers={PROCESSES}", "--no-access-log"]
    return Service([*command, *options], directory / "fastapi.log", port, variables)


def _drf(directory: Path, variables: Mapping[str, str]) -> Service:
    settings = {**variables, "DJANGO_SETTINGS_MODULE": "bench.speed.drf_settings"}
    return aether_web(directory, settings, "--workers", PROCESSES, "--no-worker")
