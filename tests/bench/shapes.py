"""Inputs of awkward shapes, on which a careless step would be quadratic."""

from collections.abc import Callable, Iterator
from typing import Any

Records = Iterator[dict[str, Any]]


def link(parent: object, child: object) -> dict[str, Any]:
    return {"$template": "OASIS:FunctionalBreakdownStructure", "parent": f"E{parent}", "child": f"E{child}"}


def elements(count: int) -> Records:
    return ({"ids": f"E{n}"} for n in range(count))


def children(count: int) -> Records:
    yield from elements(count)
    yield from (link(0, n) for n in range(1, count))


def versions(count: int) -> Records:
    return ({"ids": "E", "versionId": f"V{n}", "names": "Pump"} for n in range(count))


def chain(count: int) -> Records:
    yield from elements(count)
    yield from (link(n - 1, n) for n in range(1, count))


def forward(count: int) -> Records:
    yield from (link(n // 8, n + 1) for n in range(count - 1))
    yield from elements(count)


def failing(count: int) -> Records:
    """A class that is not declared, a name that nothing has, and an id that all share."""
    for n in range(count):
        yield [{"ids": f"E{n}", "classifications": f"Unknown_{n}"}, link(f"-{n}", 0), {"ids": ["E", f"X{n}"]}][n % 3]


def swedish(count: int) -> Records:
    yield {"$template": "SwedishDefence:ItemDefinition", "ids": "M"}
    yield {
        "$template": "SwedishDefence:ProductConfiguration",
        "configuredItemDefinition": "M",
        "conceptId": "C",
        "productConfigurationId": "PC",
        "productConfigurationVersionId": "1",
    }
    for structure in "AB":
        yield {
            "$template": "SwedishDefence:PhysicalBreakdown",
            "breakdownOf": "PC",
            "physicalStructureId": structure,
            "physicalStructureVersionId": "1",
            "physicalStructureType": "fmv:Kit_list",
            "physicalStructureStatus": "fmv:Planned",
        }
    for n in range(count):
        position = {"breakdown": "AB"[n % 2], "physicalElementId": f"P{n // 2}", "LCNcode": f"L{n // 2}"}
        yield {"$template": "SwedishDefence:PhysicalElement", **position}


def ring(count: int) -> Records:
    yield from chain(count)
    yield link(count - 1, 0)


# Each with the exit code that it must give.
SHAPES: dict[str, tuple[Callable[[int], Records], int]] = {
    "one parent with N children": (children, 0),
    "one element with N versions": (versions, 0),
    "a chain N deep": (chain, 0),
    "references that all point forward": (forward, 0),
    "N records that all fail": (failing, 1),
    "the Swedish rules on ids and LCNs": (swedish, 0),
    "a structure that contains itself": (ring, 0),
}
