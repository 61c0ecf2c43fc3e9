import pytest

from rakm_ld.serving.guard import Access
from tests.servers import fetch

ASK = b"query=ASK{}"


def test_a_name_that_a_stranger_pointed_here_is_refused(root):
    port = root.rstrip("/").rpartition(":")[2]
    for path in ("", "vltava", "reconcile", "-/search/index.json"):
        assert fetch(root + path, Host=f"stranger.example:{port}").status == 403
    for name in (f"localhost:{port}", f"[::1]:{port}", "example.org"):
        assert fetch(root, Host=name).status == 200


@pytest.mark.parametrize("origin", ["https://stranger.example", "null", "http://127.0.0.1:1"])
def test_other_sites_may_only_reconcile(root, origin):
    assert fetch(f"{root}sparql", ASK, Origin=origin).status == 403
    assert fetch(f"{root}vltava", Origin=origin).status == 403
    assert fetch(f"{root}reconcile", Origin=origin).status == 200


def test_no_other_site_can_embed_a_page_or_the_index(root):
    headers = fetch(f"{root}-/search/index.js").headers
    assert headers["Cross-Origin-Resource-Policy"] == "same-origin"
    assert headers["X-Frame-Options"] == "DENY"


@pytest.mark.parametrize(
    ("address", "uploads", "expected"),
    [("127.0.0.1", None, True), ("::1", None, True), ("0.0.0.0", None, False), ("::", True, True)],
)
def test_uploads_are_for_this_computer_unless_asked_for(address, uploads, expected):
    assert Access(address, address, "https://example.org/", uploads).takes_uploads is expected
