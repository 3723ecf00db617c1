"""The examples in docstrings give what they show. They run in the repository's root."""

import doctest
import pkgutil
from importlib import import_module
from pathlib import Path

import pytest
from released.surface import PACKAGES


def modules_with_examples():
    for package in map(import_module, PACKAGES):
        inner = pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
        names = [found.name for found in inner if not found.name.endswith("__main__")]
        for name in (package.__name__, *names):
            path = Path(package.__file__).parents[1].joinpath(*name.split("."))
            source = path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
            if ">>>" in source.read_text(encoding="utf-8"):
                yield name


@pytest.mark.parametrize("name", list(modules_with_examples()))
def test_the_examples_of_a_module_hold(name, monkeypatch):
    monkeypatch.chdir(Path(__file__).parents[1])
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    result = doctest.testmod(import_module(name), optionflags=flags)
    assert result.attempted and not result.failed
