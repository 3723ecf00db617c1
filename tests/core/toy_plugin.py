"""A third party's plugin, whose conversion misbehaves on request. The tests install it."""

import os
import signal
import time
from pathlib import Path

from treeconv import (
    Conversion,
    Converter,
    Format,
    Option,
    RuleError,
    SentenceError,
    Text,
    hookimpl,
)


class Shout(Converter):
    notes = ("the toy is loud",)

    def __init__(self, settings):
        self.quiet = settings.read_rules().words("quiet")
        ending = settings.options["ending"]
        self.ending = ending.read_text() if ending else ""

    def convert(self, tree, report):
        words = [word.form for word in tree.words]
        if "segfault" in words:
            os.kill(os.getpid(), signal.SIGSEGV)
        if "bug" in words:
            raise KeyError("bug")
        if "refuse" in words:
            raise SentenceError("the toy refuses")
        if "fatal" in words:
            raise RuleError("a macro never ends")
        if "doubt" in words:
            report.warnings.append("the toy is in doubt")
        if "wait" in words:
            self._wait(Path(tree.words[-1].form))
        report.counts["words"] += len(words)
        return Text(" ".join(w if w in self.quiet else w.upper() for w in words) + self.ending)

    def _wait(self, gate):
        """Say who has come this far, and stay until the test opens the gate."""
        draft = gate.with_suffix(f".{os.getpid()}")
        draft.write_text(f"{os.getpid()} {os.getppid()}")
        draft.replace(gate.with_suffix(".reached"))
        deadline = time.monotonic() + 60
        while not gate.exists() and time.monotonic() < deadline:
            time.sleep(0.01)

    def finish(self, total):
        return [f"shouted {total.counts['words']} words"]


def _write(sentence):
    if "UNWRITABLE" in sentence.text:
        raise ValueError("unwritable")
    return f"{sentence.text}\n"


@hookimpl
def treeconv_formats():
    def placeholder(sentence_id, _cause):
        return f"?{sentence_id}\n"

    return [
        Format("toy", "plain", write=_write, placeholder=placeholder),
        Format("toy", "framed", write=_write, header="[\n", footer="]\n", note="frames are lossy"),
    ]


@hookimpl
def treeconv_conversions():
    return [Conversion("ud", "toy", Shout, (Option("ending", "A file to append.", Path),))]
