"""Long jobs announce their stages; whoever shows progress listens. By default nobody does."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_Listener = Callable[[str, float], None]

_listener: ContextVar[_Listener] = ContextVar("listener", default=lambda *_: None)


def announce(stage: str, done: float) -> None:
    """A stage begins, with this share of the whole job behind it."""
    _listener.get()(stage, done)


@contextmanager
def listening(listener: _Listener) -> Iterator[None]:
    """For this thread or task alone."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
