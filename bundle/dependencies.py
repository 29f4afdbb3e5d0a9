"""The installed packages that the product needs, as opposed to those for tests and tools."""

import tomllib
from functools import cache
from importlib import metadata

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from .names import ROOT


@cache
def needed() -> dict[str, metadata.Distribution]:
    """The project's dependencies and theirs in turn, without any extra, by canonical name."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    found: dict[str, metadata.Distribution] = {}
    waiting = list(project["dependencies"])
    while waiting:
        requirement = Requirement(waiting.pop())
        name = canonicalize_name(requirement.name)
        applies = requirement.marker is None or requirement.marker.evaluate({"extra": ""})
        if applies and name not in found:
            found[name] = metadata.distribution(name)
            waiting += found[name].requires or []
    return found


def other_modules() -> list[str]:
    """The top-level modules of every other installed package."""
    wanted = {*needed(), "cam16-explorer"}
    return [
        module
        for module, packages in metadata.packages_distributions().items()
        if module.isidentifier() and not wanted & set(map(canonicalize_name, packages))
    ]
