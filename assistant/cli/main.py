"""The `wsrp` command: whatever goes wrong becomes one message and an exit code."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from types import ModuleType

from assistant.cli import console
from assistant.cli.arguments import parse
from wsrp_engine.errors import Cancelled, WsrpError

BAD_INPUT = 2
# What a shell reports of a program that these two signals ended.
INTERRUPTED = 130
PIPE_CLOSED = 141
_OBJECTS_BETWEEN_COLLECTIONS = 150_000


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:
        _tune_the_process()
    try:
        console.prepare()
        code = _run(sys.argv[1:] if argv is None else argv)
        sys.stdout.flush()
    except (KeyboardInterrupt, Cancelled):
        return _fail(console.words("cli-interrupted"), INTERRUPTED)
    except BrokenPipeError:
        _drop_unwritten_output()
        return PIPE_CLOSED
    except WsrpError as error:
        return _fail(str(error))
    except OSError as error:
        _drop_unwritten_output()
        key = "cli-file-failed" if error.filename else "cli-failed"
        return _fail(console.words(key, file=error.filename, cause=error.strerror or error))
    except Exception as error:
        if os.environ.get("WSRP_DEBUG"):
            raise
        return _fail(console.words("cli-fault", error=repr(error)))
    return code


def _tune_the_process() -> None:
    # Start-up and exit would otherwise keep looking for garbage that is not there.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    # NumPy would start a thread on each core, for linear algebra that we never do.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Pydantic would look through every installed package for plug-ins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")


def _run(argv: Sequence[str]) -> int:
    try:
        command, args = parse(argv)
    except SystemExit as stop:
        return int(stop.code or 0)
    from wsrp_engine.catalogue import use_language

    use_language(args.language)
    module = _imported(f"assistant.cli.commands.{command.module}")
    code: int = getattr(module, command.name)(args)
    return code


def _imported(name: str) -> ModuleType:
    """What importing makes lasts as long as the process, so the collector need never walk it."""
    if name in sys.modules:
        return sys.modules[name]
    gc.disable()
    try:
        return import_module(name)
    finally:
        gc.freeze()
        gc.enable()


def _fail(message: str, code: int = BAD_INPUT) -> int:
    with suppress(OSError):
        console.note(f"wsrp: {message}")
    return code


def _drop_unwritten_output() -> None:
    """Python would try it again as it exits, and complain."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
