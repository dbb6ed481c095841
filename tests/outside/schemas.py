"""Holds the output of `engine schema` to an independent validator. Usage: schemas.py ENGINE"""

import json
import sys
import tempfile
from pathlib import Path

from common import PROJECT, examples, load, require, run
from jsonschema import Draft7Validator


def validator(engine: str, *name: str) -> Draft7Validator:
    schema = json.loads(run(engine, "schema", *name))
    Draft7Validator.check_schema(schema)
    return Draft7Validator(schema)


def check_specs(engine: str) -> None:
    specs = validator(engine)
    texts = [path.read_text() for path in (PROJECT / "specs/templates").rglob("*.yaml")]
    for text in [*texts, run(engine, "new", "Acme:Certificate")]:
        for spec in load(text):
            specs.validate(spec)
    for mistake in [
        "descripton: x",
        "values: {a: {type: String, multiplicity: many}}",
        "private: {a: {type: Address, wen: x}}",
        "parts: {a: {type: X, restrict: {applies: most}}}",
        "constraints: {a: {acyclic: [one]}}",
    ]:
        require(not specs.is_valid(load(f"template: A:B\n{mistake}")[0]), f"the spec schema accepts {mistake}")
    print(f"{len(texts)} specs keep their schema")


def check_data(engine: str, scratch: Path) -> None:
    every = examples(engine, scratch)
    for name, records in every.items():
        data = validator(engine, name)
        data.validate(records)
        require(not data.is_valid([{**records[-1], "$template": name, "misspelt": 1}]), f"{name} accepts any key")
    elements = validator(engine, "OASIS:FunctionalElement")
    elements.validate(json.loads((PROJECT / "docs/examples/aircraft.json").read_text()))
    for record in [{"names": "No id"}, {"ids": {"idd": "28"}}, {"ids": "28", "versionId": ["A", "B"]}]:
        require(not elements.is_valid(record), f"the data schema accepts {record}")
    print(f"{len(every)} examples keep their schemas")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        check_specs(sys.argv[1])
        check_data(sys.argv[1], Path(folder))
