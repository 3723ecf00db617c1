"""The packages depend on each other only as the architecture allows."""

import ast
from collections import Counter
from importlib import import_module
from pathlib import Path

import pytest

ALLOWED = {
    "treeconv": set(),
    "treeconv_grammars": {"treeconv"},
    "treeconv_eval": {"treeconv", "treeconv_grammars"},
    "treeconv_gf": {"treeconv", "treeconv_grammars", "pgf"},
    "treeconv_rrg": {"treeconv", "treeconv_grammars"},
    "treeconv_ptb": {"treeconv", "treeconv_grammars", "treeconv_gf"},
}


def imports(package):
    """Each module that the package imports, with the names taken from it."""
    for path in Path(import_module(package).__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield path, node.module or package, [alias.name for alias in node.names]
            elif isinstance(node, ast.Import):
                yield from ((path, alias.name, []) for alias in node.names)


@pytest.mark.parametrize("package", ALLOWED)
def test_a_package_uses_only_the_public_names_of_those_below_it(package):
    for path, module, names in imports(package):
        top = module.partition(".")[0]
        if top != package and (top in ALLOWED or top == "pgf"):
            assert module in ALLOWED[package], path
            assert top == "pgf" or set(names) <= set(import_module(module).__all__), path


@pytest.mark.parametrize("package", ALLOWED)
def test_no_folder_but_the_ptb_rules_holds_over_fourteen_modules(package):
    top = Path(import_module(package).__file__).parent
    sizes = Counter(path.parent.relative_to(top.parent).as_posix() for path in top.rglob("*.py"))
    assert {folder for folder, size in sizes.items() if size > 14} <= {"treeconv_ptb/rules"}
