import argparse
import json

from bench.database import throwaway_installation
from bench.servers import program

parser = argparse.ArgumentParser(prog="make bench")
parser.add_argument("--json", action="store_true", help="end with the rates as one line of JSON")
parser.add_argument("--rounds", type=int, default=3)
parser.add_argument("--seconds", type=int, default=4, help="of each server's turn")
parser.add_argument(
    "--only", action="append", choices=["get", "search", "handshake", "lookup", "create"]
)
options = parser.parse_args()
program("wrk")

with throwaway_installation() as (directory, variables):
    from bench.speed.comparison import compare
    from bench.speed.measuring import Race

    rates = compare(Race(directory, options.rounds, options.seconds), variables, options.only or ())

if options.json:
    print(json.dumps(rates))
