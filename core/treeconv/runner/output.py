"""Where results go: standard output, or a file that is replaced only by a finished run."""

import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path
from typing import IO, TextIO

from treeconv.errors import TreeconvError

_COMPRESSIONS = {".gz": "gzip", ".xz": "lzma", ".bz2": "bz2"}


@contextmanager
def open_output(name: str | None, inputs: Iterable[Path | TextIO] = ()) -> Iterator[IO[str]]:
    """A UTF-8 stream to the file of this name, or to standard output for None or "-".

    The file must be none of `inputs`. It is untouched unless the block ends without an error.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     with open_output(f"{folder}/trees.txt") as output:
    ...         print("UseN cat_N", file=output)
    ...     pathlib.Path(folder, "trees.txt").read_text()
    'UseN cat_N\\n'
    """
    to_file = name not in (None, "-", "/dev/stdout")
    shown = name if to_file else "standard output"
    status = _status(Path(name) if name and to_file else sys.stdout)
    is_regular = status is not None and stat.S_ISREG(status.st_mode)
    for other in map(_status, inputs):
        if status and other and is_regular and os.path.samestat(status, other):
            raise TreeconvError(f"{shown} is also an input", hint="write to another file")
    try:
        if name is None or not to_file:
            yield sys.stdout
            sys.stdout.flush()
        elif status and not is_regular:  # A device or a pipe cannot be replaced.
            with open(name, "w", encoding="utf-8", errors="replace", newline="\n") as file:
                yield file
        else:
            with _replacing(Path(name), status) as file:
                yield file
    except BrokenPipeError:
        raise
    except OSError as error:
        raise TreeconvError(f"cannot write {shown}: {error.strerror or error}") from None


def _status(file: Path | TextIO) -> os.stat_result | None:
    try:
        return file.stat() if isinstance(file, Path) else os.fstat(file.fileno())
    except (OSError, ValueError, AttributeError):
        return None


@contextmanager
def _replacing(name: Path, old: os.stat_result | None) -> Iterator[TextIO]:
    path = Path(os.path.realpath(name))
    if old and not os.access(path, os.W_OK):
        raise TreeconvError(f"cannot write {name}: it is read-only")
    draft = path.with_name(f".{path.name[:50]}.{os.urandom(4).hex()}.part")
    module = import_module(_COMPRESSIONS.get(name.suffix, "io"))
    try:
        with module.open(draft, "xt", encoding="utf-8", errors="replace", newline="\n") as file:
            if old:
                draft.chmod(stat.S_IMODE(old.st_mode))
            yield file
        # Some file systems tell of a full disk only now.
        with draft.open("ab") as written:
            os.fsync(written.fileno())
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
