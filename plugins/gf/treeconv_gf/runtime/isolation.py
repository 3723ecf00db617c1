"""Runs a call into pgf in a child process, where a crash or an endless search does no harm."""

import faulthandler
import os
import pickle
import resource
import signal
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")


class Crashed(Exception):
    """The child process died without a result."""


class OutOfTime(Crashed):
    """The child process used up its processor time."""


def isolated(call: Callable[[], T], seconds: float) -> T:
    """The result of `call`, which must be picklable, within so much processor time."""
    reading, writing = os.pipe()
    child = os.fork()
    if child == 0:
        try:
            _silence()
            signal.signal(signal.SIGPROF, signal.SIG_DFL)
            signal.setitimer(signal.ITIMER_PROF, seconds)
            with open(writing, "wb") as pipe:
                pickle.dump(call(), pipe)
            os._exit(0)
        finally:
            os._exit(1)
    os.close(writing)
    try:
        with open(reading, "rb") as pipe:
            answer = pipe.read()
    except BaseException:
        os.kill(child, signal.SIGKILL)
        raise
    finally:
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status:
        raise OutOfTime if status == -signal.SIGPROF else Crashed
    result: T = pickle.loads(answer)
    return result


def _silence() -> None:
    """A crash is expected here: it should leave neither a message nor a core file."""
    faulthandler.disable()
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
