"""The checks that need ISO's schemas and rules, which the project may not hold.

Usage: iso.py ENGINE MATERIAL [EDITS]
"""

import importlib
import json
import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

from common import PROJECT, examples, require, run
from exchange_edits import compare, is_valid
from lxml import etree

MAPPINGS = Path(__file__).resolve().parent / "mappings"
AP239 = ["--model", "ap239"]
# The blocks that templates refer to, and that no template makes.
BARE = {"DigitalFile", "Hardcopy", "NumericalContext"}
# Each changes sample.xml in one place, and has the code of the error that must come on that line.
PLANTED = [
    ('<Related uidRef="f2-view"/>', '<Related uidRef="p2-view"/>', "wrong-reference"),
    ('<Related uidRef="p2-view"/>', '<Related uidRef="nowhere"/>', "dangling-reference"),
    ('idRoleRef="role"', 'idRoleRef="p1"', "wrong-reference"),
    ('<Part uid="p2">', '<Part uid="p1">', "repeated-uid"),
    ('<Id id="PU-100"/>', '<Id id="PU-100"/><Colour/>', "unknown-element"),
    ('<PartView uid="p2-view"><InitialContext uidRef="view"/>', '<PartView uid="p2-view">', "multiplicity"),
    ("<ClassString>functional</ClassString>", "<Text>functional</Text>", "misplaced-element"),
    ("</Name></Header>", "</Name><TimeStamp>March</TimeStamp></Header>", "bad-value"),
]


class Iso:
    def __init__(self, engine: str, material: Path) -> None:
        self.engine, self.material, self.folder = engine, material, material / "iso"
        sys.path.append(str(self.folder))
        self.validator: Any = importlib.import_module("validate")
        self.schemas = {name: etree.XMLSchema(etree.parse(self.folder / f"{name}.xsd")) for name in ("ap239", "ap242")}

    def passes(self, path: Path) -> bool:
        return is_valid(self.schemas["ap239"], path) and not self.validator.rule_faults(etree.parse(path))

    def comes_back(self, file: str | Path, *options: str | Path) -> list[Any]:
        run(self.engine, "extract", "--all", file, *options, "--deny-warnings", "-o", "back.json")
        run(self.engine, "run", "OASIS:Part", "back.json", *options, "-o", "back.xml")
        run(sys.executable, self.material / "plcs/same.py", file, "back.xml")
        records: list[Any] = json.loads(Path("back.json").read_text())
        return records

    def converts(self, spec: str | Path, data: list[Path], *options: str | Path) -> None:
        run(self.engine, "run", spec, *data, *options, *AP239, "-o", "out.xml")
        require(self.passes(Path("out.xml")), f"{spec} on {data} is not valid")
        records = self.comes_back("out.xml", *options, *AP239)
        blocks = [each["$block"] for each in records if "$exact" in each and each["$block"] not in BARE]
        require(not blocks, f"{spec} on {data}: no template takes {blocks} back")

    def tables(self) -> None:
        folder, real = self.material / "examples", self.material / "real"
        self.converts("OASIS:FunctionalElement", [folder / "aircraft.json"], "--refdata", folder / "acme-refdata.yaml")
        Path("wbs.csv").write_text("".join((real / "wbs/wbs.csv").read_text().splitlines(keepends=True)[:-1]))
        self.converts(MAPPINGS / "wbs.yaml", [Path("wbs.csv")])
        self.converts(MAPPINGS / "pybom.yaml", sorted(real.glob("pybom/*.xlsx")))
        self.converts(MAPPINGS / "cyclonedx.yaml", [real / "cyclonedx-hbom.json"])
        self.converts(MAPPINGS / "uniclass.yaml", [real / "Uniclass2015_EF.csv"])
        # Each of ISO's rules scans the whole file, so they get only the start of the largest table.
        largest = real / "Uniclass2015_Ss.csv"
        Path("start.csv").write_bytes(b"".join(largest.read_bytes().splitlines(keepends=True)[:150]))
        self.converts(MAPPINGS / "uniclass.yaml", [Path("start.csv")])
        run(self.engine, "run", MAPPINGS / "uniclass.yaml", largest, *AP239, "-o", "out.xml")
        require(is_valid(self.schemas["ap239"], Path("out.xml")), f"{largest} is not valid")
        self.comes_back("out.xml", *AP239)
        print("as AP239, the aircraft and the real tables are valid and come back")

    def library(self) -> None:
        every = examples(self.engine, Path(), *AP239)
        for name, records in every.items():
            Path("example.json").write_text(json.dumps(records))
            self.converts(name, [Path("example.json")])
        print(f"as AP239, {len(every)} examples are valid and come back")

    def built_in_model(self) -> None:
        run(self.engine, "import", self.folder / "ap239.xsd", self.folder / "ap239.exp", "-o", "ap239")
        for file in Path("ap239").glob("*.yaml"):
            kept = PROJECT / "specs/model/ap239" / file.name
            require(kept.read_text() == file.read_text(), f"{kept} is not what the importer writes")

    def planted_faults(self) -> None:
        sample = (self.folder / "sample.xml").read_text()
        run(self.engine, "check", self.folder / "sample.xml")
        self.comes_back(self.folder / "sample.xml", *AP239)
        for old, new, code in PLANTED:
            Path("planted.xml").write_text(sample.replace(old, new))
            command = [self.engine, "check", "planted.xml", "--format", "json"]
            findings = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
            errors = [(each["code"], each["line"]) for each in findings if each["severity"] == "error"]
            require((code, sample[: sample.index(old)].count("\n") + 1) in errors, f"{new}: {errors}")
        print(f"check finds {len(PLANTED)} planted faults on their lines")

    def labels(self) -> None:
        Path("labelled.json").write_text('{"ids": {"id": "P", "role": "part identifier"}}')
        classes = ["--refdata", str(self.folder / "core_rd_v4.owl")]
        output = run(self.engine, "run", "OASIS:Part", "labelled.json", *classes, *AP239)
        require("http://standards.iso.org/iso/10303/tech/refdata/core" in output, "a class is named by its label")

    def ap239_edits(self, count: int) -> None:
        bom = PROJECT / "docs/examples/bom"
        own = run(self.engine, "run", f"{bom}.yaml", f"{bom}.csv", *AP239, "--format", "xml")
        good = [(self.folder / "sample.xml").read_text(), own]
        print("check agrees with ISO's schema and rules on", compare([self.engine, "check"], good, self.passes, count))

    def ap242_edits(self, count: int) -> None:
        run(self.engine, "import", self.folder / "ap242.xsd", self.folder / "ap242.exp", "-o", "ap242")
        file, model = PROJECT / "tests/files/assembly-ap242.xml", ["--model", "ap242"]
        require(is_valid(self.schemas["ap242"], file), f"{file} is not valid")
        require("D-20" in run(self.engine, "view", file, *model).split("\n\n")[1], "the assembly is a tree")
        judge = partial(is_valid, self.schemas["ap242"])
        verdicts = compare([self.engine, "check", *model], [file.read_text()], judge, count)
        print("for AP242, check agrees with lxml on", verdicts)


if __name__ == "__main__":
    sys.dont_write_bytecode = True
    iso, edits = Iso(sys.argv[1], Path(sys.argv[2]).resolve()), int(sys.argv[3]) if sys.argv[3:] else 400
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        iso.built_in_model()
        iso.planted_faults()
        iso.labels()
        iso.ap242_edits(edits)
        iso.ap239_edits(edits)
        iso.library()
        iso.tables()
