import argparse
import json

from bench.database import throwaway_installation
from bench.servers import program

WORKLOADS = ("get", "search", "handshake", "lookup", "create")

parser = argparse.ArgumentParser(prog="make bench")
parser.add_argument("--json", action="store_true", help="end with the rates as one line of JSON")
parser.add_argument("--rounds", type=int, default=3)
parser.add_argument("--seconds", type=int, default=4, help="of each server's turn")
parser.add_argument("--only", action="append", choices=[*WORKLOADS, "conference"])
options = parser.parse_args()
program("wrk")

with throwaway_installation() as (directory, variables):
    from bench.speed.comparison import compare
    from bench.speed.conference import compare_releases
    from bench.speed.measuring import Race
    from bench.speed.released import unpacked_in

    rates, only = {}, [name for name in options.only or () if name in WORKLOADS]
    if only or not options.only:
        rates = compare(Race(directory, options.rounds, options.seconds), variables, only)
    if "conference" in (options.only or ["conference"]):
        source = unpacked_in(directory)
        compare_releases(directory, source, variables["DATABASE_URL"], options.rounds)

if options.json:
    print(json.dumps(rates))
