import json
import os
import signal
import socket
import subprocess
import sys
from contextlib import closing

import pytest

import treeconv
from treeconv.runner.pipeline import Pipeline
from treeconv.runner.sources import records
from treeconv.runner.workers.batches import run_batches
from treeconv.runner.workers.processes import Processes

SENTENCES = [f"word {number} hush" for number in range(1500)]


def messages(run):
    return [line for line in run.err.splitlines() if " → " not in line]


def test_jobs_change_nothing_even_with_crashes(shell, treebank):
    text = treebank(*SENTENCES, "segfault", "segfault", "refuse", *SENTENCES)
    one, three = (shell("ud", "toy", "--jobs", jobs, input=text) for jobs in (1, 3))
    shouted = [sentence.upper() for sentence in SENTENCES]
    assert one.out.splitlines() == [*shouted, "?s1501", "?s1502", "?s1503", *shouted]
    assert (three.returncode, three.out, messages(three)) == (1, one.out, messages(one))
    assert "shouted 9000 words" in three.err


def test_a_worker_killed_from_outside_costs_nothing(shell, treebank):
    gate = shell.folder / "gate"
    shell.write("in.conllu", treebank(*SENTENCES, f"wait {gate}", "z"))
    process = shell.start("ud", "toy", "in.conllu", "-o", "out", "--jobs", 2)
    os.kill(int(shell.read_soon(gate.with_suffix(".reached")).split()[0]), signal.SIGKILL)
    gate.touch()
    assert shell.finish(process).returncode == 0
    assert len((shell.folder / "out").read_text().splitlines()) == 1502


def test_sentences_before_a_broken_file_are_written(shell, treebank):
    shell.write("a.conllu", treebank(*SENTENCES))
    shell.write("b.conllu", "\0\0\0\1")
    run = shell("ud", "toy", "a.conllu", "b.conllu", "--jobs", 2)
    assert (run.returncode, len(run.out.splitlines())) == (2, 1500)


def test_a_worker_that_leaks_is_replaced():
    leaked = []

    def work(megabytes):
        leaked.append(b"x" * (megabytes << 20))
        return os.getpid()

    with closing(Processes(work, 1)) as pool:
        first, second, third = (pool.result(pool.submit(size)) for size in (0, 100, 0))
    assert first == second != third


def test_reading_keeps_just_ahead_of_writing(treebank):
    source = records("ud", [treebank(*["a"] * 10_000)])
    batches = run_batches(Pipeline("ud", "ud"), list, source, jobs=2)
    assert next(batches)[0].id == "s1"
    batches.close()
    assert next(source).number < 2000


def test_a_batch_goes_stage_by_stage_and_a_failure_costs_one_sentence(treebank):
    class Staged(treeconv.Converter):
        def convert(self, tree, report):
            return self.finished(self.convert_in_stages(tree, report))

        def convert_in_stages(self, tree, report):
            done.append((1, form := tree.words[0].form))
            if form == "bad":
                raise treeconv.SentenceError("refused")
            yield
            done.append((2, form))
            return tree

    done, pipeline = [], Pipeline("ud", "ud")
    pipeline.converters = [Staged()]
    first, bad, last = pipeline.run_batch(list(records("ud", [treebank("a", "bad", "z")])))
    assert done == [(1, "a"), (1, "bad"), (1, "z"), (2, "a"), (2, "z")]
    assert (first.error, bad.error.cause, last.tree.words[0].form) == (None, "refused", "z")
    assert Staged().convert(first.tree, treeconv.Report()) is first.tree


def test_jobs_in_python_give_the_same_results(treebank):
    text = treebank(*SENTENCES[:500]).replace("\t7\t7\t", "\t7\t")
    here, there = (list(treeconv.convert("ud", "ud", text, jobs=jobs)) for jobs in (None, 2))
    assert [(str(r), str(r.error), r.place) for r in there] == [
        (str(r), str(r.error), r.place) for r in here
    ]
    assert there[7].error.cause == "9 columns instead of 10"
    assert there[8].tree.words[1].parent.form == "word"


@pytest.fixture
def cluster(tmp_path_factory, toy_env):
    """A scheduler and two workers on loopback: the address, and the workers by process id."""
    pytest.importorskip("distributed")
    folder = tmp_path_factory.mktemp("cluster")
    common = "--host 127.0.0.1 --no-dashboard --dashboard-address 127.0.0.1:0"
    # Dask would knock at the killed worker for half a minute.
    settings = {"TMPDIR": str(folder), "DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT": "5s"}
    processes = {}

    def start(role, options):
        command = f"-m dask {role} {common} --scheduler-file scheduler.json {options}".split()
        with (folder / "log").open("a") as log:
            process = subprocess.Popen(
                [sys.executable, *command],
                cwd=folder,
                env=toy_env | settings,
                stdout=log,
                stderr=log,
            )
        processes[process.pid] = process

    start("scheduler", "--port 0")
    for _ in range(2):
        start("worker", "--no-nanny --nthreads 1")
    yield folder / "scheduler.json", processes
    for process in processes.values():
        process.kill()
        process.wait()


def test_dask_gets_the_files_and_outlives_a_worker_and_a_crash(shell, treebank, cluster):
    description, processes = cluster
    gate = shell.folder / "gate"
    shell.write("in.conllu", treebank(*SENTENCES, f"wait {gate}", *SENTENCES, "segfault", "z"))
    shipped = [
        shell.write("rules/my.labels", "#include ../common/words.labels\n"),
        shell.write("common/words.labels", "#list quiet = hush\n"),
        shell.write("end", "!"),
    ]
    call = ["ud", "toy", "in.conllu", "--rules", "rules/my.labels", "--ending", "end"]
    gate.touch()
    local = shell(*call)
    assert local.out.startswith("WORD 0 hush!\n")
    gate.unlink()
    gate.with_suffix(".reached").unlink()

    address = json.loads(shell.read_soon(description))["address"]
    process = shell.start(*call, "--scheduler", address, "-o", "out")
    child, worker = map(int, shell.read_soon(gate.with_suffix(".reached")).split())
    for path in shipped:  # The child that replaces the crashed one can only have what was shipped.
        path.unlink()
    processes[worker].kill()
    os.kill(child, signal.SIGKILL)
    gate.touch()
    remote = shell.finish(process)
    assert (remote.returncode, messages(remote)) == (1, messages(local))
    assert (shell.folder / "out").read_text() == local.out


def test_an_absent_scheduler_is_one_message(shell, treebank, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("treeconv.runner.workers.cluster._CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        with pytest.raises(treeconv.TreeconvError, match="cannot reach the Dask scheduler"):
            list(treeconv.convert("ud", "ud", treebank("a"), scheduler=address))
