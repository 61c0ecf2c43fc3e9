#!/usr/bin/env python3
"""Sets the project up in .venv if needed, then runs it. Needs nothing but Python 3.11 or later.

python3 run.py label examples/works.ttl    any rakm-ld command
python3 run.py test                        the tests; further arguments go to pytest
python3 run.py lint                        ruff, mypy and the order of the layers

On Windows, write py for python3.
"""

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def set_up(extra: str) -> None:
    stamp = VENV / f"installed{extra}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {VENV} ...", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(VENV, with_pip=True)
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", f"{ROOT}{extra}"], stdout=sys.stderr):
        sys.exit("The installation failed; pip says why above.")
    stamp.write_text(wanted)


def in_checkout(*module: str) -> int:
    return subprocess.call([PYTHON, "-m", *module], cwd=ROOT)


def main(command: str = "--help", *arguments: str) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("rakm-ld needs Python 3.11 or later.")
    set_up("[dev]" if command in ("test", "lint") else "")
    if command == "test":
        return in_checkout("pytest", *arguments)
    if command == "lint":
        checks = (("ruff", "check"), ("ruff", "format", "--check"), ("mypy", "--strict"))
        layers = subprocess.call([PYTHON.with_name("lint-imports"), "--no-cache"], cwd=ROOT)
        return max(layers, *(in_checkout(*check) for check in checks))
    # Ctrl-C reaches rakm-ld too. Wait for it to clean up: an interrupted `call` would kill it.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call([PYTHON, "-m", "rakm_ld", command, *arguments])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
