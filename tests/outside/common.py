"""What the checks with outside tools share."""

import html
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

import yaml

PROJECT = Path(__file__).resolve().parents[2]


def run(*command: str | Path) -> str:
    """The standard output of a command that must succeed."""
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    require(result.returncode == 0, f"{' '.join(map(str, command))}\n{result.stdout}{result.stderr}")
    return result.stdout


def require(holds: bool, fault: str) -> None:
    if not holds:
        sys.exit(f"failed: {fault}")


def examples(engine: str, scratch: Path, *options: str) -> dict[str, list[Any]]:
    """The records of each template's example, from its page, where `basedOn` has been applied."""
    run(engine, "doc", "-o", scratch / "site", "--deny-warnings", *options)
    found = {}
    for line in run(engine, "list", *options).splitlines():
        name = line.split()[0]
        page = (scratch / "site" / f"{name.replace(':', '.')}.html").read_text()
        found[name] = load(html.unescape(re.split("</?pre>", page)[1]))[0]
    return found


class Loader(yaml.SafeLoader):
    """It leaves dates as text, as editors do."""


Loader.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: node.value)


def load(text: str) -> list[Any]:
    return list(yaml.load_all(text, Loader))
