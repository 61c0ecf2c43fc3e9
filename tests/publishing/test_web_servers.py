"""The snippets for content negotiation, on the servers they are for."""

import shutil
import tempfile
from pathlib import Path

import pytest

import rakm_ld
from tests.conftest import program
from tests.helpers import EXAMPLES
from tests.servers import fetch, free_port, running


def apache(folder, port):
    path, modules = program("apache2", "/usr/sbin/apache2"), "/usr/lib/apache2/modules"
    names = ("mpm_prefork", "authz_core", "dir", "mime", "rewrite", "headers")
    shutil.copy(folder / "www/werke/-/data/apache.conf", folder / "www/werke/.htaccess")
    (folder / "settings").write_text(
        "".join(f"LoadModule {name}_module {modules}/mod_{name}.so\n" for name in names)
        + f"ServerName localhost\nListen 127.0.0.1:{port}\nPidFile pid\nErrorLog log\n"
        "TypesConfig /dev/null\nAddType text/html .html\nDocumentRoot www\n"
        f"<Directory {folder}>\nAllowOverride All\n</Directory>\n"
    )
    return [path, "-X", "-d", folder, "-f", folder / "settings"]


def nginx(folder, port):
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    (folder / "settings").write_text(
        "daemon off; master_process off; pid pid; events {} http { access_log off; "
        + "".join(f"{kind}_temp_path temporary; " for kind in kinds)
        + f"server {{ listen 127.0.0.1:{port}; root www; include www/werke/-/data/nginx.conf; }} }}"
    )
    path = program("nginx", "/usr/sbin/nginx")
    return [path, "-p", folder, "-e", "log", "-c", folder / "settings"]


@pytest.mark.parametrize("server", [apache, nginx])
def test_an_iri_answers_in_the_type_that_is_asked_for(server):
    port = free_port()
    base = f"http://127.0.0.1:{port}/werke/"
    with tempfile.TemporaryDirectory() as name:
        (folder := Path(name)).chmod(0o755)
        rakm_ld.publish(EXAMPLES / "works.csv", folder / "www/werke", base)
        with running(server(folder, port), port):
            for accept, expected in [
                ("text/html,application/xhtml+xml,*/*;q=0.8", "text/html"),
                ("*/*", "text/html"),
                ("text/turtle", "text/turtle"),
                ("application/ld+json", "application/ld+json"),
                ("text/turtle, application/ld+json", "text/turtle"),
                ("application/ld+json, text/turtle", "application/ld+json"),
            ]:
                answer = fetch(f"{base}work/trio", Accept=accept)
                assert (answer.status, answer.kind) == (200, expected), accept
                assert "Trios, Vl Vc Kl, op. 17" in answer.text
                assert "Accept" in answer.headers["Vary"]
