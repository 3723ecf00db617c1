import gzip
import os
import pty
import signal
import subprocess
import termios
from contextlib import suppress

import pytest


def test_help_lists_routes_formats_and_commands(shell):
    run = shell("--help")
    assert run.returncode == 0
    for part in ("ud toy", "ud rrg", "discbracket", "explain", "Exit status"):
        assert part in run.out


def test_help_imports_no_slow_library(shell):
    run = shell("--help", env={"PYTHONPROFILEIMPORTTIME": "1"})
    imported = {line.rpartition("|")[2].strip() for line in run.err.splitlines()}
    assert "click" in imported
    assert not imported & {"nltk", "numpy", "zss", "lark", "pgf", "lemminflect", "tqdm", "conllu"}


def test_options_stand_anywhere(shell, treebank):
    shell.write("in.conllu", treebank("hi"))
    shell.write("end", "!")
    run = shell("--format", "framed", "--strict", "ud", "--ending", "end", "toy", "in.conllu")
    assert (run.returncode, run.out) == (0, "[\nHI!\n]\n")
    for part in ("the toy is loud", "frames are lossy", "1 sentence in", "shouted 1 words"):
        assert part in run.err


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        ("ud", "a TARGET must follow ud"),
        ("explian", "did you mean explain?"),
        ("ud rgg", "did you mean rrg?"),
        ("rrg ud", "no route from rrg to ud"),
        ("ptb ptb", "ptb is an input only"),
        ("ud toy missing.conllu", "cannot read missing.conllu"),
        ("ud toy --format framd", "did you mean framed?"),
        ("ud toy --rules missing.labels", "cannot read missing.labels"),
        ("ud toy --lang english", "no language code"),
        ("ud toy --encoding zip", "unknown encoding"),
        ("ud toy --jobs 0", "--jobs"),
        ("ud toy --pgf x.pgf", "No such option"),
        ("ud toy -o nowhere/out", "cannot write nowhere/out"),
    ],
)
def test_a_wrong_call_is_named(shell, args, cause):
    run = shell(*args.split())
    assert (run.returncode, run.out) == (2, "")
    assert cause in run.err


@pytest.mark.parametrize(
    ("name", "args", "told"),
    [
        ("sv_talbanken-ud-dev.conllu", [], "sv (from the file name)"),
        ("sv_talbanken-ud-dev.conllu", ["--lang", "Fin"], "fi (from --lang)"),
        ("new_corpus-2.conllu", [], "en (the default"),
    ],
)
def test_the_summary_gives_the_language_and_the_reason(shell, treebank, name, args, told):
    shell.write(f"data/{name}", treebank("hej"))
    assert f"language: {told}" in shell("ud", "toy", "data", *args).err


def test_each_fault_costs_one_sentence(shell, treebank):
    text = treebank("a", "bug", "refuse", "doubt", "unwritable", "segfault", "cut", "z")
    run = shell("ud", "toy", input=text.replace("cut\tcut", "cut"))
    assert (run.returncode, run.out) == (1, "A\n?s2\n?s3\nDOUBT\n?s5\n?s6\n?s7\nZ\n")
    messages = [line for line in run.err.splitlines() if line.startswith("<stdin>")]
    expected = [
        "<stdin>:4: sentence s2: internal error in toy_plugin.py",
        "<stdin>:7: sentence s3: the toy refuses",
        "<stdin>:10: sentence s4: the toy is in doubt",
        "<stdin>:13: sentence s5: internal error",
        "<stdin>:16: sentence s6: the worker process died on this sentence (Segmentation fault",
        "<stdin>:20: sentence s7: 9 columns instead of 10",
    ]
    assert [m[: len(e)] for m, e in zip(messages, expected, strict=True)] == expected
    assert "8 sentences" in run.err
    assert "5 of them failed" in run.err


@pytest.mark.parametrize(("word", "status"), [("refuse", 1), ("segfault", 1), ("fatal", 2)])
def test_a_run_that_stops_has_written_what_came_before(shell, treebank, word, status):
    run = shell("ud", "toy", "--strict", input=treebank("a", word, "z"))
    assert (run.returncode, run.out) == (status, "A\n")


def test_a_broken_plugin_is_one_warning(shell, treebank):
    shell.write("bad-1.dist-info/METADATA", "Name: bad\nVersion: 1\n")
    shell.write("bad-1.dist-info/entry_points.txt", "[treeconv]\nbad = no_such_module\n")
    run = shell("ud", "toy", input=treebank("a"))
    assert (run.returncode, run.out, run.err.count("plugin bad is broken")) == (0, "A\n", 1)


def test_output_is_utf8_in_any_locale(shell, treebank):
    env = {"LC_ALL": "C", "PYTHONIOENCODING": "ascii", "PYTHONUTF8": "0"}
    assert shell("ud", "toy", input=treebank("söt кот"), env=env).out == "SÖT КОТ\n"


def test_html_is_one_page_with_every_sentence(shell, treebank):
    run = shell("ud", "ud", "--format", "html", input=treebank("first", "second"))
    assert run.out.lower().startswith("<!doctype html>")
    assert run.out.index("first") < run.out.rindex("second") < run.out.index("</html>")


def test_progress_shows_on_a_terminal_only(shell, treebank):
    shell.write("in.conllu", treebank("a"))
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    assert shell("ud", "toy", "in.conllu", stderr=terminal).out == "A\n"
    os.close(terminal)
    shown = b""
    with suppress(OSError):
        while part := os.read(screen, 4096):
            shown += part
    os.close(screen)
    assert b"%|" in shown
    assert "%|" not in shell("ud", "toy", "in.conllu").err


@pytest.mark.parametrize("typed", ["cat_N\n", "MassNP (UseN cat_N)\n"])
def test_one_ctrl_d_ends_typed_input(shell, typed):
    keyboard, terminal = pty.openpty()
    os.write(keyboard, f"{typed}\x04".encode())
    assert shell("gf", "gf", stdin=terminal).out == typed
    os.close(terminal)
    os.close(keyboard)


class TestOutputFile:
    def test_is_replaced_with_its_mode_and_through_a_link(self, shell, treebank):
        real = shell.write("real", "old")
        real.chmod(0o640)
        (shell.folder / "out").symlink_to(real)
        run = shell("ud", "toy", "-o", "out", input=treebank("a", "refuse"))
        assert (run.returncode, run.out, real.read_text()) == (1, "", "A\n?s2\n")
        assert real.stat().st_mode & 0o777 == 0o640

    def test_is_compressed_if_named_so(self, shell, treebank):
        shell("ud", "toy", "-o", "out.gz", input=treebank("a"))
        assert gzip.decompress((shell.folder / "out.gz").read_bytes()) == b"A\n"

    @pytest.mark.parametrize("word", ["refuse", "fatal"])
    def test_survives_a_failed_run(self, shell, treebank, word):
        out = shell.write("out", "old")
        assert shell("ud", "toy", "--strict", "-o", out, input=treebank("a", word)).returncode
        assert (out.read_text(), os.listdir(shell.folder)) == ("old", ["out"])

    @pytest.mark.parametrize("name", ["data/in.conllu", "link", "more.labels", "end"])
    def test_is_never_an_input(self, shell, treebank, name):
        (shell.folder / "link").hardlink_to(shell.write("data/in.conllu", treebank("a")))
        shell.write("my.labels", "#include more.labels\n")
        shell.write("more.labels", "#list quiet = a\n")
        shell.write("end", "!")
        before = (shell.folder / name).read_text()
        run = shell("ud", "toy", "data", "--rules", "my.labels", "--ending", "end", "-o", name)
        assert (run.returncode, (shell.folder / name).read_text()) == (2, before)
        assert "is also an input" in run.err

    def test_is_not_the_file_on_standard_input(self, shell, treebank):
        path = shell.write("in.conllu", treebank("a"))
        with path.open() as file:
            assert shell("ud", "toy", "-o", path, stdin=file).returncode == 2

    @pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
    def test_survives_an_interruption_and_no_worker_does(self, shell, treebank, stop):
        out, gate = shell.write("result/out", "old"), shell.folder / "gate"
        shell.write("in.conllu", treebank("a", f"wait {gate}"))
        process = shell.start(
            *("ud", "toy", "in.conllu", "-o", out, "-j", 2),
            start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        worker = int(shell.read_soon(gate.with_suffix(".reached")).split()[0])
        os.killpg(process.pid, stop)
        assert shell.finish(process).returncode == 128 + stop
        assert (out.read_text(), os.listdir(out.parent)) == ("old", ["out"])
        with pytest.raises(ProcessLookupError):
            os.kill(worker, 0)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no full device here")
def test_a_full_disk_is_one_message(shell, treebank):
    with open("/dev/full", "w") as full:
        run = shell("ud", "toy", input=treebank("a"), stdout=full)
    assert run.returncode == 2
    assert run.err.splitlines()[1:] == [
        "treeconv: cannot write standard output: No space left on device"
    ]


def test_a_closed_pipe_ends_quietly(shell, treebank):
    shell.write("in.conllu", treebank(*["a b c"] * 5000))
    process = shell.start("ud", "ud", "in.conllu", stdin=subprocess.DEVNULL)
    assert process.stdout.readline() == b"# sent_id = s1\n"
    process.stdout.close()
    assert (process.wait(60), process.stderr.read()) == (141, b"")
    process.stderr.close()
