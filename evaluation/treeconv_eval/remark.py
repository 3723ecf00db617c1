"""A line of a script that knows which words it is about."""

from collections.abc import Iterable
from typing import Self


class Remark(str):
    """The page marks `words`, which count from 1."""

    words: tuple[int, ...]

    def __new__(cls, text: str, words: Iterable[int] = ()) -> Self:
        remark = super().__new__(cls, text)
        remark.words = tuple(words)
        return remark
