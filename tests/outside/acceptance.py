"""The checks that need material which the project may not hold: the PSM schema, a real breakdown, and a foreign writer.

Usage: acceptance.py ENGINE MATERIAL
"""

import importlib
import json
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from common import examples, require, run

ELEMENT = "OASIS:FunctionalElement"
MAPPINGS = Path(__file__).resolve().parent / "mappings"
FOREIGN_CLASSES = """
referenceData: theirs
namespace: "urn:bench#"
classes:
  Code: {subclassOf: rdl:Organization_identification_code}
  Element_code: {subclassOf: rdl:Functional_element_identification_code}
  Version_code: {subclassOf: rdl:Version_identification_code}
  Name: {subclassOf: rdl:Name}
"""


def graph(output: str) -> Counter[int]:
    """The objects of a run up to uids: each is coloured by its values and by all within eight references of it."""
    objects = {each["uid"]: each for each in json.loads(output)["objects"]}
    colours = {uid: hash(each["block"]) for uid, each in objects.items()}
    for _ in range(8):
        neighbours: dict[str, list[int]] = {uid: [] for uid in objects}
        for uid, each in objects.items():
            for name, values in each["properties"].items():
                for value in values if isinstance(values, list) else [values]:
                    neighbours[uid].append(hash((name, colours.get(value, value))))
                    neighbours.get(value, []).append(hash(("from", name, colours[uid])))
        colours = {uid: hash((colours[uid], *sorted(around))) for uid, around in neighbours.items()}
    return Counter(colours.values())


class Acceptance:
    def __init__(self, engine: str, material: Path) -> None:
        self.engine, self.material = engine, material
        sys.path.append(str(material / "plcs"))
        self.validator: Any = importlib.import_module("validate")

    def valid(self, expected: dict[str, int], *arguments: str | Path) -> None:
        run(self.engine, "run", *arguments, "-o", "out.xml")
        exchange = self.validator.Exchange("out.xml")
        require(not exchange.faults, f"{arguments}: {exchange.faults}")
        census = exchange.census()
        require(all(census[block] == count for block, count in expected.items()), f"{arguments}: {census}")

    def aircraft(self) -> None:
        folder = self.material / "examples"
        expected = {
            "FunctionalElement": 3,
            "FunctionalElementUsage": 2,
            "DatedEffectivity": 1,
            "BreakdownElement": 1,
            "BreakdownElementVersion": 2,
            "ItemDesignAssociation": 2,
            "PhysicalElement": 1,
            "Organization": 1,
        }
        for spec in (ELEMENT, str(folder / "FunctionalElement.yaml")):
            self.valid(expected, spec, folder / "aircraft.json", "--refdata", folder / "acme-refdata.yaml")
        print("the aircraft is valid")

    def real_tables(self) -> None:
        spec = self.material / "examples/CodedFunction.yaml"
        for name, rows, links in [("Uniclass2015_Ss.csv", 2415, 2397), ("Uniclass2015_EF.csv", 107, 92)]:
            table = self.material / "real" / name
            Path("rows.json").write_text(run(sys.executable, self.material / "real/to_json.py", table))
            self.valid({"FunctionalElement": rows, "FunctionalElementUsage": links}, spec, "rows.json")
            objects = graph(run(self.engine, "run", spec, "rows.json"))
            require(objects == graph(run(self.engine, "run", spec, table, "--ignore-unknown")), f"{name} as CSV")
            for wanted in ("--all", str(spec)):
                run(self.engine, "extract", wanted, "out.xml", "--deny-warnings", "-o", "back.json")
                require(objects == graph(run(self.engine, "run", spec, "back.json")), f"{name} through {wanted}")
        print("the real tables are valid, the same as JSON and as CSV, and come back")

    def mapped_tables(self) -> None:
        real = self.material / "real"
        repeated = real / "wbs/wbs.csv"
        Path("wbs.csv").write_text("".join(repeated.read_text().splitlines(keepends=True)[:-1]))
        expected = [
            ("uniclass", [real / "Uniclass2015_EF.csv"], {"SystemElement": 107, "SystemElementUsage": 92}, 0),
            ("uniclass", [real / "Uniclass2015_Ss.csv"], {"SystemElement": 2415, "SystemElementUsage": 2397}, 0),
            ("pybom", sorted(real.glob("pybom/*.xlsx")), {"Part": 10, "NextAssemblyViewUsage": 11}, 27),
            ("wbs", [Path("wbs.csv")], {"BreakdownElement": 25, "BreakdownElementUsage": 24}, 0),
            ("cyclonedx", [real / "cyclonedx-hbom.json"], {"Part": 7, "NextAssemblyViewUsage": 6}, 15),
        ]
        for name, files, counts, total in expected:
            mapping = MAPPINGS / f"{name}.yaml"
            require(len(mapping.read_text().splitlines()) <= 15, f"{mapping} is too long")
            self.valid(counts, mapping, *files)
            quantities = re.findall("<ValueComponent>([^<]*)", Path("out.xml").read_text())
            require(sum(map(float, quantities)) == total, f"{name}: the quantities are {quantities}")
        command = [self.engine, "run", str(MAPPINGS / "wbs.yaml"), str(repeated)]
        reported = subprocess.run(command, capture_output=True, text=True, check=False).stderr
        require("Bathroom Layout" in reported and "Kitchen Layout" in reported, "an id with two names is reported")
        print("the real tables convert as they are, each with a short mapping")

    def library(self) -> None:
        every = examples(self.engine, Path())
        for name, records in every.items():
            Path("example.json").write_text(json.dumps(records))
            self.valid({}, name, "example.json")
        print(f"{len(every)} examples are valid")

    def foreign_file(self) -> None:
        bench = self.material / "bench"
        Path("bench.json").write_text(run(sys.executable, bench / "generate.py", "50"))
        run("xsdata", "generate", self.material / "plcs/plcs_psm.xsd", "--package", "psm")
        os.environ["PYTHONPATH"] = os.getcwd()
        run(sys.executable, bench / "xsdata_script.py", "psm", "bench.json", "foreign.xml")
        require(" 50 FunctionalElement\n" in run(self.engine, "check", "foreign.xml"), "check on xsdata's file")
        Path("theirs.yaml").write_text(FOREIGN_CLASSES)
        records = json.loads(run(self.engine, "extract", "--all", "foreign.xml", "--refdata", "theirs.yaml"))
        counts = Counter(record.get("$template") for record in records)
        require((counts[ELEMENT], counts["OASIS:FunctionalBreakdownStructure"]) == (50, 49), f"extracted {counts}")
        print("a file that xsdata wrote passes check, and is extracted")


if __name__ == "__main__":
    sys.dont_write_bytecode = True
    acceptance = Acceptance(sys.argv[1], Path(sys.argv[2]).resolve())
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        acceptance.aircraft()
        acceptance.real_tables()
        acceptance.mapped_tables()
        acceptance.library()
        acceptance.foreign_file()
