"""Makes one small edit at a time to good exchange files, and holds `engine check` to lxml with the schema.

Usage: exchange_edits.py ENGINE SCHEMA.xsd [EDITS]
"""

import json
import os
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path

from common import PROJECT, require, run
from lxml import etree

# The reasons, which docs/receiving.md names, for refusing a file that the schema accepts.
BEYOND_THE_SCHEMA = {
    "dangling-reference": "",
    "wrong-reference": "",
    "constraint": "",
    "bad-date": "",
    "multiplicity": "",
    "bad-value": "is blank",
}
PIECES = [
    *"<>&\"'/= :;!?-]x1\t\n\x01\x7f\u00a0\u00e4\ufffe",
    *["]]>", "--", "&amp;", "&#0;", "&#x41;", "&#xD800;", "&nbsp;", "<!-- c -->", "<!-- - -- -->", "<?pi x?>"],
    *["<?xml version='1.0'?>", "<![CDATA[x]]>", "<![CDATA[]]>", "<!DOCTYPE a>", "<Foo/>", "<p:Foo/>", "<Header/>"],
    *[' uid="_1"', ' uid="1"', ' uid="new"', ' xsi:nil="true"', ' xsi:nil="false"', ' xml:lang="en"', ' lang="en"'],
    *[' xsi:type="plcs:Part"', ' xsi:type="Part"', ' xmlns=""', ' xmlns="urn:x"', ' xmlns:p=""', ' xmlns:p="urn:x"'],
    *[' xmlns:xml="urn:x"', ' p:a="1"', ' xsi:schemaLocation="a b"', ' xsi:foo="1"'],
]
VALUES = ["", " ", "1", " 1 ", "+1", "1.", ".5", "1e3", "1,5", "INF", "+INF", "inf", "NaN", "0x1", "true", "_1", "a b"]
VALUES += ["2024-02-30T00:00:00Z", "2024-03-01", "2024-03-01T24:00:00Z", "en_GB", "en-GB", "%zz", "\u0661"]


def edited(text: str, chance: random.Random) -> str:
    def one_of(pattern: str) -> tuple[int, int]:
        return chance.choice([found.span() for found in re.finditer(pattern, text)])

    element = r"<(\w+)[^<>]*/>|<(\w+)[^<>]*>[^<]*</\2>"
    kind = chance.randrange(7)
    if kind == 0:
        start = chance.randrange(len(text) if chance.random() < 0.8 else 400)
        end, new = start + chance.randrange(2), chance.choice(["", *PIECES])
    elif kind in (1, 2):
        start, end = one_of(r"(?<=>)" if kind == 1 else r"(?=/>)|(?<!/)(?=>)")
        new = chance.choice(PIECES)
    elif kind == 3:
        start, end = one_of(r'(?<==")[^"]*|(?<=>)[^<\n]+')
        new = chance.choice(VALUES)
    elif kind == 4:
        start, end = one_of(r' [\w:]+="[^"]*"')
        new = text[start:end] * chance.choice([0, 0, 2])
    elif kind == 5:
        start, end = one_of(element)
        new = re.sub(r'uid="', 'uid="copy', text[start:end]).join([text[start:end], ""]) * chance.randrange(2)
    else:
        start, end = one_of(r"(?<=>)")
        new = text[slice(*one_of(element))].replace('uid="', 'uid="copy')
    return text[:start] + new + text[end:]


def is_valid(schema: etree.XMLSchema, path: Path) -> bool:
    try:
        return bool(schema.validate(etree.parse(path)))
    except etree.XMLSyntaxError:
        return False


def compare(check: list[str], good: list[str], is_accepted: Callable[[Path], bool], count: int) -> str:
    """Holds the command to another judge over edits of the good files, and gives the counts of their verdicts."""
    chance, path, verdicts, faults = random.Random(239), Path("edited.xml"), Counter[str](), []
    for _ in range(count):
        original = chance.choice(good)
        text = edited(original, chance)
        path.write_text(text, encoding="utf-8")
        result = subprocess.run([*check, path, "--format", "json"], capture_output=True, check=False)
        require(result.returncode in (0, 1), f"check ended with {result.returncode} on\n{text}")
        errors = [finding for finding in json.loads(result.stdout) if finding["severity"] == "error"]
        unnamed = [error for error in errors if BEYOND_THE_SCHEMA.get(error["code"], "\0") not in error["message"]]
        valid = is_accepted(path)
        verdicts["refused by both" if not valid else "refused beyond the schema" if errors else "accepted"] += 1
        if unnamed if valid else not errors:
            at = len(os.path.commonprefix([original, text]))
            faults.append(f"{text[max(0, at - 60) : at + 60]!r}: {unnamed[0]['message'] if valid else 'it passes'}")
    require(not faults, "\n".join(faults))
    return f"{count} edits: {dict(verdicts)}"


def main(engine: str, schema: etree.XMLSchema, count: int) -> None:
    examples = PROJECT / "docs/examples"
    classes = ["--refdata", str(examples / "acme-refdata.yaml")]
    header = ["--header", "author=ACME", "--header", "author.address=Ely", "--header", "timeStamp=2026-03-01"]
    good = [
        run(engine, "run", "OASIS:FunctionalElement", examples / "aircraft.json", *classes, "--format", "xml"),
        run(engine, "run", examples / "bom.yaml", examples / "bom.csv", *header, "--format", "xml"),
        (PROJECT / "tests/files/partner.xml").read_text(),
    ]
    print("check agrees with lxml on", compare([engine, "check"], good, partial(is_valid, schema), count))


if __name__ == "__main__":
    xsd = etree.XMLSchema(etree.parse(sys.argv[2]))
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        main(sys.argv[1], xsd, int(sys.argv[3]) if sys.argv[3:] else 1500)
