"""Makes one small edit at a time to OWL files, and holds `--refdata` to what rdflib reads from them.

Usage: ontology_edits.py ENGINE [EDITS]
"""

import json
import logging
import os
import random
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from common import require
from rdflib import RDFS, Graph, URIRef

ELEMENT = "http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/refdata/plcs-psm#FunctionalElement"
BASE = "https://example.org/navy"
CLASSES = [f"{BASE}#{name}" for name in ("Vital", "Afloat", "Moving")]
TURTLE = f"""@base <https://example.org/navy> .
@prefix : <https://example.org/navy#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
<> a owl:Ontology .
:Vital a owl:Class ; rdfs:subClassOf <{ELEMENT}> ; rdfs:label "Vital"@en .
# A comment.
:Afloat a owl:Class ; rdfs:subClassOf :Vital, [ a owl:Restriction ] .
<#Moving> rdfs:subClassOf :Afloat ; rdfs:comment '''Under way.''' .
"""
RDF_XML = f"""<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE rdf:RDF [<!ENTITY navy "https://example.org/navy#">]>
<rdf:RDF xml:base="https://example.org/navy" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
  xmlns:owl="http://www.w3.org/2002/07/owl#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">
<owl:Class rdf:ID="Vital"><rdfs:subClassOf rdf:resource="{ELEMENT}"/>
  <rdfs:label xml:lang="en">Vital</rdfs:label></owl:Class>
<!-- A comment. -->
<owl:Class rdf:about="&navy;Afloat"><rdfs:subClassOf rdf:resource="#Vital"/></owl:Class>
<rdf:Description rdf:about="#Moving"><rdfs:subClassOf><owl:Class rdf:about="#Afloat"/></rdfs:subClassOf>
</rdf:Description>
</rdf:RDF>
"""
# The reasons, which docs/reference-data.md names, for refusing a file that rdflib reads.
BAD_NAMES = ["is not an IRI", "is not a URI", "builds IRI"]
BAD_GRAMMAR = ["is not a valid", "PREFIX keyword", "Unexpected text", "namespaces are required", "XML declaration"]
PIECES = [*"<>&\"'/=#.;,[]:@ \nxä", "<!--", "-->", "&amp;", "&x;", "<![CDATA[]]>", "<?pi?>"]


def edited(text: str, chance: random.Random) -> str:
    at, kind = chance.randrange(len(text)), chance.randrange(8)
    if kind == 0:
        return text[:at]
    if kind == 1:
        lines = text.splitlines(keepends=True)
        del lines[at % len(lines)]
        return "".join(lines)
    return text[:at] + chance.choice(["", *PIECES]) + text[at + chance.randrange(2) :]


def theirs(path: Path) -> set[str] | None:
    """The classes that are below the element's, or None if the file is refused."""
    try:
        graph = Graph().parse(path, format="turtle" if path.suffix == ".ttl" else "xml", publicID=BASE)
    except Exception:  # noqa: BLE001 - its parsers raise errors of many kinds
        return None
    return {str(below) for below in graph.transitive_subjects(RDFS.subClassOf, URIRef(ELEMENT))} & set(CLASSES)


def ours(engine: str, path: Path) -> set[str] | str:
    """The same, or the reason for refusing the file."""
    command = [engine, "run", "OASIS:FunctionalElement", "records.json", "--refdata", str(path)]
    result = subprocess.run([*command, "--error-format", "json"], capture_output=True, check=False)
    require(result.returncode in (0, 1), f"run ended with {result.returncode} on\n{path.read_text()}")
    errors = [finding for finding in json.loads(result.stderr) if finding["severity"] == "error"]
    for error in errors:
        if error.get("file") != "records.json":
            return str(error["message"])
    return set(CLASSES) - {CLASSES[error["line"] - 1] for error in errors}


def main(engine: str, count: int) -> None:
    records = [json.dumps({"ids": str(at), "classifications": iri}) for at, iri in enumerate(CLASSES)]
    Path("records.json").write_text("\n".join(records))
    chance, verdicts, faults = random.Random(239), Counter[str](), []
    for number in range(count):
        path, original = (Path("navy.ttl"), TURTLE) if number % 2 else (Path("navy.owl"), RDF_XML)
        text = edited(original, chance) if number > 1 else original
        path.write_text(text, encoding="utf-8")
        expected, found = theirs(path), ours(engine, path)
        require(number > 1 or found == set(CLASSES), f"{path} as it is gives {found}")
        if expected is None and isinstance(found, str):
            verdicts["refused by both"] += 1
        elif expected == found:
            verdicts["read alike"] += 1
        elif isinstance(found, str) and any(reason in found for reason in BAD_NAMES + BAD_GRAMMAR):
            verdicts["refused beyond rdflib"] += 1
        else:
            at = len(os.path.commonprefix([original, text]))
            faults.append(f"{path} {text[max(0, at - 40) : at + 30]!r}: rdflib has {expected}, and we {found}")
    require(not faults, "\n".join(faults))
    print(f"--refdata agrees with rdflib on {count} edits: {dict(verdicts)}")


if __name__ == "__main__":
    logging.disable()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        main(sys.argv[1], int(sys.argv[2]) if sys.argv[2:] else 800)
