"""The one place where bytes become lines of text.

Whatever the compression, encoding and line ends, the lines are in NFC and end in "\\n". A byte
that cannot be decoded stays as a lone surrogate, so that it spoils its own sentence only.
"""

from __future__ import annotations

import codecs
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from importlib import import_module
from itertools import chain
from pathlib import Path
from typing import IO, Any

from treeconv.errors import NotTextError, Place, TreeconvError
from treeconv.formats.limits import MAX_CHARACTERS

_CHUNK = 1 << 16
_MAGIC = 10
"""Bytes enough to tell a compression."""
_COMPRESSIONS = {rb"\x1f\x8b": "gzip", rb"\xfd7zXZ\0": "lzma", rb"BZh[1-9](1AY|\x17rE8)": "bz2"}
_BINARY_KINDS = {
    rb"PK\x03\x04": "a zip archive or an office document",
    rb"\xd0\xcf\x11\xe0": "an office document",
    rb"%PDF-": "a PDF document",
    rb"\x28\xb5\x2f\xfd": "compressed with zstd",
    rb"(?s).{257}ustar[\0 ]": "a tar archive",
}
# Each is known by its byte-order mark or, without one, by the zero bytes of ASCII characters.
_WIDE_ENCODINGS = {
    rb"\xff\xfe\0\0|([\s!-~]\0\0\0){2}": "utf-32-le",
    rb"\0\0\xfe\xff|(\0\0\0[\s!-~]){2}": "utf-32-be",
    rb"\xff\xfe|([\s!-~]\0){2}": "utf-16-le",
    rb"\xfe\xff|(\0[\s!-~]){2}": "utf-16-be",
}
_DECLARED = rb"""\s*<\?xml[^>]*encoding=["'](?!(?i:utf))([\w.-]+)"""
_UNDECODED = re.compile("[\ud800-\udfff]")
_LEGACY_LINES = 4
"""With this many undecodable lines and no decodable accent, a file is in another encoding."""


def _keep_bytes(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return "".join(chr(0xDC00 + b) for b in error.object[error.start : error.end]), error.end


codecs.register_error("treeconv.keep", _keep_bytes)


def undecoded(text: str) -> tuple[int, str] | None:
    """The first line of a text, from 0, with a byte that was not decoded, and what to say.

    A NUL counts as one, since C libraries take it for the end of a string.
    """
    if "\0" in text:
        return text.count("\n", 0, text.index("\0")), "a NUL character stands in the text"
    if text.isascii() or not (found := _UNDECODED.search(text)):
        return None
    cause = (
        f"the byte 0x{ord(found[0]) & 0xFF:02X} cannot be decoded: save the file as UTF-8, "
        "or name its encoding, as in --encoding cp1252"
    )
    return text.count("\n", 0, found.start()), cause


def checked_encoding(name: str) -> str:
    """The name, if it is that of a text encoding."""
    try:
        b"\n\n\n\n".decode(name, "treeconv.keep")
    except (LookupError, ValueError):
        hint = "common ones are utf-8, latin-1, cp1252, cp1251, koi8-r and gb18030"
        raise TreeconvError(f"unknown encoding {name!r}", hint=hint) from None
    return name


def read_lines(
    file: IO[Any],
    name: str,
    encoding: str | None = None,
    progress: Callable[[int], object] | None = None,
) -> Iterator[str]:
    """The lines of an open file, binary or text. `progress` is told of each count of bytes read.

    A byte-order mark overrules `encoding`, which overrules an XML declaration.
    """

    def chunks() -> Iterator[str]:
        try:
            if isinstance(file.read(0), str):
                yield from iter(partial(file.read, _CHUNK), "")
            else:
                yield from _decoded(_decompressed(file, progress), name, encoding)
        except TreeconvError:
            raise
        except EOFError:
            raise TreeconvError(f"cannot read {name}: the compressed file is cut short") from None
        except Exception as error:  # Each decompressor has an error class of its own.
            cause = getattr(error, "strerror", None) or error
            raise TreeconvError(f"cannot read {name}: {cause}") from None

    return chain.from_iterable(io.StringIO(text) for text in _whole_lines(chunks()))


class _Rewound(io.RawIOBase):
    """A stream with its first bytes put back, since a pipe cannot seek."""

    def __init__(self, start: bytes, rest: IO[bytes], progress: Callable[[int], object] | None):
        self._start = io.BytesIO(start)
        self._read = getattr(rest, "read1", rest.read)
        self._progress = progress
        # A terminal tells of its end once, and would wait for more if it were asked again.
        self._has_ended = len(start) < _MAGIC

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._start.read(len(buffer))
        if not data and not self._has_ended:
            data = self._read(len(buffer))
            self._has_ended = not data
        buffer[: len(data)] = data
        if self._progress:
            self._progress(len(data))
        return len(data)


def _decompressed(file: IO[bytes], progress: Callable[[int], object] | None) -> Any:
    start = file.read(_MAGIC)
    stream = io.BufferedReader(_Rewound(start, file, progress))
    module = _known(start, _COMPRESSIONS)
    return import_module(module).open(stream) if module else stream


def _known(start: bytes, signatures: dict[bytes, str]) -> str | None:
    return next((name for mark, name in signatures.items() if re.match(mark, start)), None)


def _decoded(stream: Any, name: str, given: str | None) -> Iterator[str]:
    start = stream.read(_CHUNK)
    if kind := _known(start, _BINARY_KINDS):
        raise NotTextError(f"{name} is {kind}, not a text file")
    declared = re.match(_DECLARED, start)
    marked = "utf-8" if start.startswith(codecs.BOM_UTF8) else _known(start, _WIDE_ENCODINGS)
    encoding = marked or given or (declared[1].decode() if declared else "utf-8")
    decoder = codecs.getincrementaldecoder(checked_encoding(encoding))("treeconv.keep")
    text = decoder.decode(start)
    if text.count("\0") > 1 + len(text) // 1000:
        raise NotTextError(f"{name} is a binary file, not a text file")
    if (fault := undecoded(text.replace("\0", ""))) and _UNDECODED.sub("", text).isascii():
        spoiled = sum(not line.isascii() for line in text.splitlines())
        if spoiled >= _LEGACY_LINES:
            raise TreeconvError(fault[1], Place(name, fault[0] + 1))
    yield text
    yield from map(decoder.decode, iter(partial(stream.read1, _CHUNK), b""))
    yield decoder.decode(b"", final=True)


def _whole_lines(chunks: Iterable[str]) -> Iterator[str]:
    """The same text, tidied and cut at line ends. An endless line is cut short."""
    rest = ""
    for chunk in chunks:
        if len(rest) > MAX_CHARACTERS and "\n" not in chunk and "\r" not in chunk:
            continue
        text = rest + chunk
        # A last CR waits for the next chunk, which may start with its LF.
        body = text.rstrip("\r") if len(text) <= MAX_CHARACTERS else text
        end = max(body.rfind("\n"), body.rfind("\r")) + 1
        rest = text[end : end + MAX_CHARACTERS + 1]
        yield _tidied(text[:end])
    if rest := rest.removesuffix("\x1a"):  # The end-of-file mark of DOS.
        yield _tidied(rest + "\n")


def _tidied(text: str) -> str:
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    # Files that were joined with `cat` keep their byte-order marks.
    return unicodedata.normalize("NFC", text.lstrip("\ufeff").replace("\n\ufeff", "\n"))


def open_file(path: Path) -> IO[bytes]:
    """A file to read, or an error that says why not."""
    try:
        return path.open("rb")
    except (OSError, ValueError) as error:
        raise TreeconvError(f"cannot read {path}: {getattr(error, 'strerror', error)}") from None
