"""Long jobs announce their stages; whoever shows progress listens. By default nobody does."""

from collections.abc import Callable
from contextvars import ContextVar

listener: ContextVar[Callable[[str, float], None]] = ContextVar("listener", default=lambda *_: None)


def announce(stage: str, done: float) -> None:
    """A stage begins, with this share of the whole job behind it."""
    listener.get()(stage, done)
