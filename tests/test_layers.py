"""The shape that docs/architecture.md describes."""

import ast
import graphlib
import re
from pathlib import Path

from .support.programs import ROOT

PACKAGE = ROOT / "wstrread"
PAGE = (ROOT / "docs/architecture.md").read_text("utf-8")
SOURCES = {path.relative_to(PACKAGE): ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py")}


def first_column(heading):
    """For each row of the table under that heading, the files and folders that it names."""
    rows = re.findall(r"(?m)^\| (`.*?) \|", PAGE.split(f"## {heading}\n")[1].split("\n## ")[0])
    return [re.findall(r"`(.*?)`", row) for row in rows]


def test_imports_go_only_downwards():
    depths = {
        name.removesuffix(".py").rstrip("/"): depth
        for depth, row in enumerate(first_column("Folders"), 1)
        for name in row
    }
    depths |= {"__init__": 0, "__main__": 0}
    for path, tree in SOURCES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom) and node.level == len(path.parts) and node.module:
                assert depths[node.module.split(".")[0]] >= depths[path.parts[0].removesuffix(".py")], (
                    path,
                    node.module,
                )


def imported_by(path):
    """The package's modules that a file imports, at its top or later."""
    for node in ast.walk(SOURCES[path]):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for target in (base, *(base / alias.name for alias in node.names)):
                if target.name and target.with_suffix(".py") in SOURCES:
                    yield target.with_suffix(".py")


def test_no_modules_import_each_other_in_a_circle():
    imports = {path: set(imported_by(path)) for path in SOURCES}
    assert Path("asking/full_editor_maker.py") in imports[Path("asking/on_terminal.py")]
    graphlib.TopologicalSorter(imports).prepare()  # raises CycleError, which names the circle


def test_imports_are_late_only_at_the_named_seams():
    def imports_late(tree):
        functions = (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef))
        return any(
            isinstance(node, ast.Import | ast.ImportFrom) for function in functions for node in ast.walk(function)
        )

    late = {path.as_posix() for path, tree in SOURCES.items() if imports_late(tree)}
    assert late == {name for row in first_column("Late imports") for name in row}
