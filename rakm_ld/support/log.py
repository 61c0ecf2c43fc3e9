"""Where warnings and errors go that do not stop a job."""

import logging

log = logging.getLogger("rakm_ld")
