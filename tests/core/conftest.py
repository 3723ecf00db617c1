import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest

# Refuses, before the system call, any address but loopback in the processes that the tests start.
LOOPBACK_ONLY = """
import os, sys

def guard(event, args):
    if event in ("socket.connect", "socket.bind", "socket.sendto"):
        address = args[1]
        if isinstance(address, tuple) and address[0] != "127.0.0.1":
            with open(os.path.join(os.path.dirname(__file__), "refused"), "a") as log:
                print(event, address, file=log)
            raise PermissionError(f"{address} is not loopback")

sys.addaudithook(guard)
"""


class Shell:
    """Runs the real command in a folder of its own, with the toy plugin installed."""

    def __init__(self, folder, env):
        self.folder = folder
        self.env = env

    def start(self, *args, env=(), **streams):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        command = [sys.executable, "-m", "treeconv", *map(str, args)]
        return subprocess.Popen(
            command, cwd=self.folder, env=self.env | dict(env), **(pipes | streams)
        )

    def __call__(self, *args, input="", **settings):
        data = input.encode() if isinstance(input, str) else input
        return self.finish(self.start(*args, **settings), data)

    def finish(self, process, input=None):
        try:
            out, err = process.communicate(input if process.stdin else None, timeout=120)
        finally:
            process.kill()
        process.out, process.err = (out or b"").decode(), (err or b"").decode()
        assert "Traceback" not in process.err
        return process

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def read_soon(self, path):
        """The text of a file that another process is about to write."""
        deadline = time.monotonic() + 60
        while not (path.exists() and path.read_text()):
            assert time.monotonic() < deadline, f"{path} never came"
            time.sleep(0.02)
        return path.read_text()


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    shutil.copy(Path(__file__).with_name("toy_plugin.py"), folder)
    (folder / "sitecustomize.py").write_text(LOOPBACK_ONLY)
    info = folder / "toy-1.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Name: toy\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[treeconv]\ntoy = toy_plugin\n")
    yield folder
    assert not (folder / "refused").exists(), (folder / "refused").read_text()


@pytest.fixture(scope="session")
def toy_env(site):
    unset = ("PYTHONDONTWRITEBYTECODE", "TREECONV_DEBUG")
    env = {name: value for name, value in os.environ.items() if name not in unset}
    return env | {"PYTHONPATH": str(site)}


@pytest.fixture
def shell(tmp_path, toy_env):
    return Shell(tmp_path, toy_env)


@pytest.fixture(scope="session")
def treebank():
    """Makes CoNLL-U of sentences, with ids s1, s2 and so on. The first word heads the others."""

    def make(*sentences):
        return "".join(
            f"# sent_id = s{number}\n"
            + "".join(
                f"{i}\t{word}\t{word}\tX\t_\t_\t{int(i > 1)}\t{'dep' if i > 1 else 'root'}\t_\t_\n"
                for i, word in enumerate(sentence.split(), 1)
            )
            + "\n"
            for number, sentence in enumerate(sentences, 1)
        )

    return make
