"""The user's GF and RGL: computing inflection tables, and compiling a grammar."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from types import MappingProxyType
from typing import IO

from treeconv import Place, TreeconvError
from treeconv_gf.building.tables import Table, parse_table

_RGL_FOLDERS = ("alltenses", "prelude")
_END = "@@end"
_SCOPE = "TreeconvScope"
_COMPILING = re.compile(r"- compiling (?:.*[/\\])?(\w+)\.gf")
_FAULT = re.compile(
    r"^ *(?P<file>\S.*?\.gf):(?P<line>\d+)[-:\d]*(?P<cause>(?s:.*?))(?=^ *\S.*\.gf:|\Z)",
    re.MULTILINE,
)
_CULPRIT = re.compile(r"Happened in (?:linearization of|the renaming of|operation) (\S+)")


class Missing(TreeconvError):
    """GF or the RGL is not installed."""


class Rejected(TreeconvError):
    """GF does not compile the sources. `faults` has its causes, by module and word."""

    faults: Mapping[tuple[str, str], str] = MappingProxyType({})


@dataclass(frozen=True)
class Compiler:
    """A GF program, and the folders of the RGL's compiled modules."""

    program: Path
    library: tuple[Path, ...]

    @staticmethod
    def find(program: str | None, rgl: Path | None, modules: Sequence[str]) -> Compiler:
        """By default from PATH and GF_LIB_PATH. Raises `Missing` with all that is not there."""
        found = shutil.which(program or "gf")
        roots = [str(rgl)] if rgl else os.environ.get("GF_LIB_PATH", "").split(os.pathsep)
        folders = [Path(root, name).absolute() for root in roots if root for name in _RGL_FOLDERS]
        library = tuple(folder for folder in folders if folder.is_dir())
        causes = []
        if not found:
            causes.append(f"GF: no program {program}" if program else "GF: no gf on PATH (--gf)")
        if not any(folder.name == _RGL_FOLDERS[0] for folder in library):
            where = rgl or os.environ.get("GF_LIB_PATH")
            cause = f"no folder alltenses in {where}" if where else "GF_LIB_PATH is not set (--rgl)"
            causes.append(f"the RGL: {cause}")
        compiler = Compiler(Path(found or "").absolute(), library)
        if library and (lacking := [name for name in modules if not compiler.has(name)]):
            causes.append(f"the RGL's {', '.join(lacking)} in {library[0]}")
        if causes:
            raise Missing(f"missing {'; and '.join(causes)}")
        return compiler

    def has(self, module: str) -> bool:
        """Whether the RGL is installed with this module."""
        return any((folder / f"{module}.gfo").is_file() for folder in self.library)

    def tables(self, scope: str, expressions: Sequence[str]) -> Iterator[Table | str]:
        """The table of each expression, or GF's reason to reject it.

        `scope` is the body of a resource module: `open ParadigmsGer in {}`.
        """
        for answer in self._answers(scope, [f"cc -table {text}" for text in expressions]):
            yield parse_table(answer) or _reason(answer)

    def first_forms(self, scope: str, expressions: Sequence[str]) -> list[str]:
        """The first string of each expression, also where it has variants."""
        answers = self._answers(scope, [f"cc {text}" for text in expressions])
        return ["".join(re.findall('"([^"]*)"', answer)[:1]) for answer in answers]

    def _answers(self, scope: str, commands: Sequence[str]) -> Iterator[str]:
        """Each command is run by itself in GF's shell, so that a failure spoils no other."""
        search = f"--path={os.pathsep.join(['.', *map(str, self.library)])}"
        with TemporaryDirectory(prefix="treeconv-") as folder:
            Path(folder, f"{_SCOPE}.gf").write_text(f"resource {_SCOPE} = {scope}", "utf-8")
            while commands:
                lines = [f"i -retain {_SCOPE}.gf", *commands]
                Path(folder, "script").write_text(
                    "".join(f'{line}\nps "{_END}"\n' for line in lines), "utf-8"
                )
                with Path(folder, "script").open("rb") as script:
                    answers = _pieces(self._run(["--run", search], Path(folder), script))
                    loading = next(answers, "it gave no answer")
                    if re.search(r"rror|does not exist|Happened in|no answer", loading):
                        cause = f"{self.program} cannot load the RGL's paradigms"
                        raise TreeconvError(f"{cause}: {_reason(loading)}")
                    done = 0
                    for answer in answers:
                        done += 1
                        yield answer
                if done < len(commands):
                    yield "GF stopped at this word"
                commands = commands[done + 1 :]

    def make(self, folder: Path, arguments: Sequence[str], tell: Callable[[str], None]) -> None:
        """Run `gf --make` in a folder. `tell` is given the name of each module that is compiled."""
        output, is_written = [], False
        for line in self._run(["--make", *arguments], folder, subprocess.DEVNULL):
            output.append(line)
            is_written |= line.startswith("Writing ") or "up-to-date" in line
            if module := _COMPILING.match(line):
                tell(module[1])
        if not is_written:
            raise _rejection(folder, "".join(output))

    def _run(self, arguments: Sequence[str], folder: Path, stdin: IO[bytes] | int) -> Iterator[str]:
        """GF's output, line by line."""
        roots = dict.fromkeys(str(path.parent) for path in self.library)
        # GF reads and writes in the locale's encoding.
        environment = os.environ | {"LC_ALL": "C.UTF-8", "GF_LIB_PATH": os.pathsep.join(roots)}
        try:
            process = subprocess.Popen(
                [self.program, *arguments],
                cwd=folder,
                env=environment,
                stdin=stdin,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                errors="replace",
            )
        except OSError as error:
            raise TreeconvError(f"cannot run {self.program}: {error.strerror}") from None
        with process:
            try:
                yield from process.stdout or ()
            except BaseException:
                process.kill()
                raise
        if process.returncode < 0:
            yield f"GF was ended by signal {-process.returncode}; it may have run out of memory\n"


def _pieces(lines: Iterator[str]) -> Iterator[str]:
    piece: list[str] = []
    for line in lines:
        if line.startswith(_END):
            yield "".join(piece)
            piece = []
        else:
            piece.append(line)


def _reason(output: str) -> str:
    if error := re.search(r'Predef\.error\s+"(.*?)"', output, re.DOTALL):
        output = error[1]
    return " ".join(output.partition("CallStack")[0].split())[:200] or "it has no forms"


def _rejection(folder: Path, output: str) -> Rejected:
    """GF's first complaint, with the file, line and word that it is about."""
    modules = list(_COMPILING.finditer(output))
    last = output[modules[-1].end() :].lstrip(". ") if modules else output
    faults = [fault for fault in _FAULT.finditer(last) if "Warning" not in fault["cause"][:20]]
    if not faults:
        lines = "".join(f"\n  {line}" for line in last.splitlines()[-8:] if line.strip())
        module = modules[-1][1] if modules else "the grammar"
        return Rejected(f"GF cannot compile {module}:{lines or ' it gave no reason'}")
    words = {}
    for fault in faults:
        culprit = _CULPRIT.search(fault["cause"])
        cause = " ".join(fault["cause"][culprit.end() if culprit else 0 :].split())[:400]
        words[Path(fault["file"]).stem, culprit[1] if culprit else ""] = cause
    (module, word), cause = next(iter(words.items()))
    what = f"{word} in {module}" if word else module
    more = f" (and {len(words) - 1} more)" * (len(words) > 1)
    error = Rejected(
        f"GF cannot compile {what}{more}: {cause}",
        Place(str(folder / faults[0]["file"]), int(faults[0]["line"])),
    )
    error.faults = words
    return error
