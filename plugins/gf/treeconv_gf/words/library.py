"""Imports LemmInflect, the dictionary of English forms, when it is first needed."""

import sys
import threading
from functools import cache
from importlib import import_module
from typing import Any


class _WithoutSpacy:
    """An import hook that hides spaCy from one thread."""

    def __init__(self) -> None:
        self._thread = threading.get_ident()

    def find_spec(self, name: str, *_: object, **__: object) -> None:
        if name == "spacy" and threading.get_ident() == self._thread:
            raise ModuleNotFoundError(name)


_importing = threading.Lock()


@cache
def lemminflect() -> Any:
    """The library, without spaCy.

    It imports spaCy wherever that is installed, only to add methods to its tokens, which takes
    seconds and 80 MB. So spaCy is hidden from a copy of our own. A program that imports the
    library itself gets another copy, with those methods.
    """
    with _importing:
        if "spacy" in sys.modules or "lemminflect" in sys.modules:
            return import_module("lemminflect")
        sys.meta_path.insert(0, hook := _WithoutSpacy())
        try:
            return import_module("lemminflect")
        finally:
            sys.meta_path.remove(hook)
            for name in list(sys.modules):
                if name.partition(".")[0] == "lemminflect":
                    del sys.modules[name]
