"""The command line. A command imports what it needs when it runs, so that help is instant."""

import atexit
import gc
import logging
import os
import signal
import sys
from typing import Any

import click

from rakm_ld.cli import language
from rakm_ld.cli.convert import convert
from rakm_ld.cli.describe import describe
from rakm_ld.cli.label import label
from rakm_ld.cli.parse import parse
from rakm_ld.cli.publish import publish
from rakm_ld.cli.push import push
from rakm_ld.cli.query import query
from rakm_ld.cli.reason import reason
from rakm_ld.cli.revise import revise
from rakm_ld.cli.serve import serve
from rakm_ld.cli.validate import validate
from rakm_ld.support import workers
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import in_language, say
from rakm_ld.support.text import printable

INTERNAL_ERROR = 70
INTERRUPTED = 130
CLOSED_PIPE = 141


class _Commands(click.Group):
    """Ends every foreseeable failure with a message and an exit code instead of a traceback."""

    def invoke(self, ctx: click.Context) -> Any:
        logging.basicConfig(format="%(message)s", level=logging.WARNING, force=True)
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        atexit.register(gc.freeze)  # Python would walk the whole graph once more on leaving
        try:
            ctx.with_resource(in_language(language.preferred() or "en"))
            ctx.with_resource(workers.sharing())
            try:
                return super().invoke(ctx)
            except click.UsageError as error:
                raise language.translated(error) from None
        except InputError as error:
            click.echo("\n".join(map(printable, str(error).splitlines())), err=True)
            code = 2
        except MemoryError:
            click.echo(say("usage.no-memory"), err=True)
            code = 2
        except KeyboardInterrupt:
            click.echo(say("usage.interrupted"), err=True)
            code = INTERRUPTED
        except BrokenPipeError:
            code = CLOSED_PIPE
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Exception:  # Python would exit with 1, which here means "violations found"
            logging.exception(say("usage.our-fault"))
            code = INTERNAL_ERROR
        _drop_unwritten_output()
        raise click.exceptions.Exit(code)


def _drop_unwritten_output() -> None:
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(
    cls=_Commands,
    commands=[
        label,
        revise,
        parse,
        validate,
        reason,
        convert,
        describe,
        query,
        push,
        publish,
        serve,
    ],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="rakm-ld")
@click.pass_context
def main(ctx: click.Context) -> None:
    """Uniform titles and linked data by RAK-Musik.

    Exit codes: 0 done, 1 violations found, 2 bad input or usage.
    """
    if ctx.invoked_subcommand != "serve":
        gc.disable()  # a command keeps nearly all that it makes until it ends
