"""An upload is private."""

import asyncio
import io
import json
import os
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote
from urllib.request import Request, urlopen

import openpyxl
import pytest
from starlette.exceptions import HTTPException

from rakm_ld.serving.review import uploads
from rakm_ld.serving.review.desk import Settings
from tests.servers import fetch, free_port, in_front_of, running

LIST = b"composer,title\nSchubert,Winterreise\n"


def upload(root, data, name="list.csv", **headers):
    return fetch(f"{root}workbench/review/files?name={quote(name)}", data, **headers)


def opened(root, data, name="list.csv"):
    """The file's address, and what the page shows of it."""
    address = f"{root}workbench/review/files/{json.loads(upload(root, data, name).text)['secret']}"
    while "stage" in (state := json.loads(fetch(f"{address}/state", b"{}").text)):
        pass
    return address, state


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://stranger.example"},
        {"Sec_Fetch_Site": "cross-site"},
        {"Host": "stranger.example"},
        {"Host": "example.org"},  # the base, as a proxy would send it
    ],
)
def test_no_other_site_posts_or_reads(root, headers):
    assert upload(root, LIST, **headers).status == 403
    address, _ = opened(root, LIST)
    assert fetch(f"{address}/download", **headers).status == 403
    assert "Winterreise" in fetch(f"{address}/download").text
    assert fetch(f"{address}x/download").status == 404


def test_a_file_makes_the_server_fetch_nothing_and_is_called_by_its_own_name(root):
    with in_front_of("", lambda *_: (500, {})) as (url, seen):
        _, state = opened(root, json.dumps({"@context": url, "@id": "x"}).encode(), "a.jsonld")
        opened(root, url.encode(), url)
    assert not seen
    assert state["problem"].startswith("a.jsonld: ")


@pytest.mark.parametrize(
    "body", [b"[", b'{"key": 2}', b'{"key": "99"}', b'{"key": "2", "cells": {"x": 1}}']
)
def test_a_malformed_decision_is_refused(root, body):
    assert fetch(f"{opened(root, LIST)[0]}/decide", body).status == 400


def test_the_limit_leaves_nothing_behind(tmp_path):
    async def endless():
        while True:
            yield bytes(1 << 22)

    adding = uploads.Uploads(tmp_path, None).add("a.csv", endless(), Settings("rak", "en"))
    with pytest.raises(HTTPException, match=r"413.*100 MB"), ThreadPoolExecutor() as pool:
        pool.submit(asyncio.run, adding).result()  # Playwright has a loop in this thread
    assert not list(tmp_path.iterdir())


def test_files_have_our_names_and_go_when_closed_or_at_the_end(tmp_path):
    port = free_port()
    (tmp_path / f"rakm-ld-127-0-0-1-port-{port}-of-a-killed-server").mkdir()
    command = [sys.executable, "-m", "rakm_ld", "serve", "--port", port]
    with running(command, port, env=os.environ | {"TMPDIR": str(tmp_path)}) as server:
        root = f"http://127.0.0.1:{port}/"
        address, _ = opened(root, LIST, "../../mine.csv")
        opened(root, LIST, "..\\mine.csv")
        assert len(list(tmp_path.glob("*/*.csv"))) == 2
        assert not list(tmp_path.rglob("*mine*"))
        urlopen(Request(address, method="DELETE")).close()
        assert len(list(tmp_path.glob("*/*.csv"))) == 1
        server.send_signal(signal.SIGTERM)
        server.wait(20)
    assert not list(tmp_path.iterdir())


def test_a_decision_stays_with_its_sheet(root):
    book = openpyxl.Workbook()
    for name in ("A", "B"):
        sheet = book.create_sheet(name)
        sheet.append(["composer", "title"])
        sheet.append(["Reger", f"Sonate {name}-Dur"])
    book.save(data := io.BytesIO())
    address, _ = opened(root, data.getvalue(), "list.xlsx")

    def ask(question, **said):
        return json.loads(fetch(f"{address}/{question}", json.dumps(said).encode()).text)

    ask("read", sheets=["A"])
    ask("decide", key="2", accepted=True)
    for sheets, accepted in ((["B"], []), (["A", "B"], ["A!2"])):
        ask("read", sheets=sheets)
        assert ask("keys", show="accepted")["keys"] == accepted
