import os
import subprocess
import sys
import zipfile

from tests.helpers import EXAMPLES, ROOT, run
from tests.servers import fetch, served


def test_the_wheel_holds_the_data_folders_and_runs_elsewhere(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(site := tmp_path / "site")
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    where = [sys.executable, "-c", "from rakm_ld.support.data_files import *; print(ONTOLOGY)"]
    assert subprocess.check_output(where, text=True, **elsewhere).startswith(str(site))
    assert "Sonaten, Kl, op. 57" in run("label", EXAMPLES / "works.ttl", **elsewhere).stdout
    revised = run("revise", EXAMPLES / "musikalien.csv", "-o", "neu.xlsx", **elsewhere)
    assert revised.returncode == 0
    assert zipfile.is_zipfile(tmp_path / "neu.xlsx")
    with served(**elsewhere) as root:
        assert fetch(root).kind == "text/html"
        assert fetch(f"{root}-/static/review.js").status == 200
        assert fetch(f"{root}workbench/review/files?example", b"").status == 200
