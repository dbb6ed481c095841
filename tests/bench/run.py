#!/usr/bin/env python3
"""Measure the engine beside a hand-written converter, and print the ratios of docs/performance.md."""

import argparse
import csv
import itertools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

import generate
from shapes import SHAPES

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent.parent
ENGINE = str(PROJECT / "target/release/engine")
HANDWRITTEN = str(PROJECT / "target/handwritten/release/examples/handwritten")
RUN = [ENGINE, "run", "OASIS:FunctionalElement"]
VALIDATE = (
    "import sys; from lxml import etree; "
    "etree.XMLSchema(etree.parse(sys.argv[1])).assertValid(etree.parse(sys.argv[2], etree.XMLParser(huge_tree=True)))"
)


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def once(command: list[str], expected: int) -> Cost:
    for output in Path().glob("out.*"):
        output.unlink()
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    cost = Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)
    if os.waitstatus_to_exitcode(status) != expected:
        sys.exit(f"failed: {' '.join(command)}")
    return cost


def measure(commands: list[list[str]], runs: int, expected: int = 0) -> list[Cost]:
    """The median cost of each command. They take turns, so that a busy spell hits all alike."""
    rounds = [[once(command, expected) for command in commands] for _ in range(runs)]
    return [Cost(*map(statistics.median, zip(*costs, strict=True))) for costs in zip(*rounds, strict=True)]


def report(label: str, cost: Cost, base: Cost) -> None:
    times = f"{cost.seconds / base.seconds:5.2f}x time ({cost.seconds:.2f} s to {base.seconds:.2f} s)"
    memory = f"{cost.megabytes / base.megabytes:5.2f}x memory ({cost.megabytes:.0f} MB to {base.megabytes:.0f} MB)"
    print(f"{label:58} {times:36} {memory}", flush=True)


def write_json(name: str, records: Iterable[dict[str, Any]]) -> str:
    with open(name, "w") as file:
        file.writelines(f"{',' if number else '['}\n{json.dumps(record)}" for number, record in enumerate(records))
        file.write("\n]\n")
    return name


def write_csv(count: int) -> list[str]:
    """The same records as two tables, of elements and of links, and the three others as JSON."""
    records = generate.records(count)
    write_json("head.json", [next(records) for _ in range(3)])
    columns = ["$id", "ids", "ids.context", "versionId", "names", "descriptions", "functionalBreakdown"]
    with open("elements.csv", "w", newline="") as one, open("links.csv", "w", newline="") as other:
        elements = csv.DictWriter(one, columns)
        links = csv.DictWriter(other, ["$template", "parent", "child", "startEffectivityDate"])
        elements.writeheader()
        links.writeheader()
        for record in records:
            if "parent" in record:
                links.writerow(record)
            else:
                elements.writerow({**record, "ids": record["ids"]["id"], "ids.context": record["ids"]["context"]})
    return ["head.json", "elements.csv", "links.csv"]


def convert(count: int, runs: int) -> None:
    data = write_json("data.json", generate.records(count))
    commands = [
        [HANDWRITTEN, data, "out.xml"],
        [*RUN, data, "-o", "out.xml"],
        [*RUN, *write_csv(count), "-o", "out.xml"],
        [*RUN, data, "-o", "out.json"],
    ]
    handwritten, engine, from_csv, to_json = measure(commands, runs)
    report(f"{count:,} elements, to hand-written", engine, handwritten)
    report("  CSV input, to JSON input", from_csv, engine)
    report("  JSON output, to XML output", to_json, engine)


def level_table(count: int, runs: int) -> None:
    """An indented bill of materials in which each assembly has eight lines, and the same as records and links."""
    rows, pending = [], [(0, 0)]
    while pending:
        part, level = pending.pop()
        rows.append((level, f"P{part}", f"Part number {part}", 1 + part % 5 if part else ""))
        pending += [(child, level + 1) for child in range(8 * part + 8, 8 * part, -1) if child < count]
    with open("bom.csv", "w", newline="") as file:
        csv.writer(file).writerows([("Level", "ids", "names", "link.quantity"), *rows])
    parts = ({"ids": part, "names": name} for _, part, name, _ in rows)
    links = (
        {"$template": "OASIS:PartAssembly", "parent": f"P{(int(part[1:]) - 1) // 8}", "child": part, "quantity": number}
        for _, part, _, number in rows[1:]
    )
    data = write_json("bom.json", itertools.chain(parts, links))
    del rows
    run = [ENGINE, "run", "OASIS:Part", "-o", "out.xml"]
    records, table = measure([[*run, data], [*run, "bom.csv", "--tree", "level:Level"]], runs)
    report(f"a level table of {count:,} rows, to JSON", table, records)


def start_up() -> None:
    Path("one.json").write_text('{"ids": "28", "names": "Provide fuel"}')
    version, one = measure([[ENGINE, "--version"], [*RUN, "one.json", "-o", "out.xml"]], 101)
    print(f"one record takes {1000 * (one.seconds - version.seconds):.1f} ms more than --version")


def exchange_file(data: str, model: str = "psm") -> str:
    file = f"{data}.{model}.xml"
    subprocess.run([*RUN, data, "--model", model, "-o", file], check=True, stderr=subprocess.DEVNULL)
    return file


def grow(count: int, runs: int) -> None:
    for label, (shape, code) in SHAPES.items():
        files = [write_json(f"{size}.json", shape(size)) for size in (count, 10 * count)]
        small, large = measure([[*RUN, file, "-o", "out.xml"] for file in files], runs, code)
        report(f"10N to N: {label}", large, small)
        if code == 0:
            small, large = measure([[ENGINE, "extract", "--all", exchange_file(file)] for file in files], 1)
            report("  and extracted again", large, small)


def validate(count: int, runs: int, model: str, schema: str) -> None:
    file = exchange_file(write_json("data.json", generate.records(count)), model)
    check, lxml = measure([[ENGINE, "check", file], [sys.executable, "-c", VALIDATE, schema, file]], runs)
    report(f"check as {model}, to lxml's schema validation", check, lxml)


def edited(file: str) -> str:
    """A copy in which each name that ends in 00 is another."""
    with open(file) as old, open(f"{file}.new", "w") as new:
        new.writelines(line.replace("00</LocalizedString>", "00, revised</LocalizedString>") for line in old)
    return f"{file}.new"


def receive(count: int, runs: int) -> None:
    data = [write_json(f"{size}.json", generate.records(size)) for size in (count, 10 * count)]
    files = [exchange_file(each) for each in data]
    extract = ["extract", "--all", "--deny-warnings", "-o", "out.json"]
    run, extracted = measure([[*RUN, data[0], "-o", "out.xml"], [ENGINE, *extract, files[0]]], runs)
    report("extract, to run", extracted, run)
    for command in (["check"], extract, ["view"], ["view", "--format", "html"]):
        small, large = measure([[ENGINE, *command, file] for file in files], min(runs, 3))
        report(f"10N to N: {' '.join(command[:3])}", large, small)
    small, large = measure([[ENGINE, "diff", file, edited(file)] for file in files], min(runs, 3), expected=1)
    report("10N to N: diff", large, small)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--elements", type=int, default=100_000, help="N; the largest inputs have ten times as many")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--schema", type=os.path.abspath, help="a PSM schema, to time lxml beside check")
    parser.add_argument("--ap239-schema", type=os.path.abspath, help="the same for AP239")
    parser.add_argument("--only", choices=["convert", "tables", "start-up", "shapes", "receive", "validate"])
    arguments = parser.parse_args()
    build = ["cargo", "build", "--release", "--quiet", "--target-dir"]
    subprocess.run([*build, PROJECT / "target"], cwd=PROJECT, check=True)
    subprocess.run([*build, PROJECT / "target/handwritten", "--examples"], cwd=HERE / "handwritten", check=True)
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        if arguments.only in (None, "convert"):
            convert(arguments.elements, arguments.runs)
            convert(10 * arguments.elements, arguments.runs)
        if arguments.only in (None, "tables"):
            level_table(10 * arguments.elements, arguments.runs)
        if arguments.only in (None, "start-up"):
            start_up()
        if arguments.only in (None, "shapes"):
            grow(arguments.elements, min(arguments.runs, 3))
        if arguments.only in (None, "receive"):
            receive(arguments.elements, arguments.runs)
        for model, schema in [("psm", arguments.schema), ("ap239", arguments.ap239_schema)]:
            if schema and arguments.only in (None, "validate"):
                validate(arguments.elements, arguments.runs, model, schema)


if __name__ == "__main__":
    main()
