import errno

import pytest

from rakm_ld import InputError
from rakm_ld.publishing.folder import write_site
from rakm_ld.support.own_files import SITE_FILES
from tests.helpers import contents

OLD = [("index.html", b"old"), ("gone/deep/index.html", b"gone"), ("kept/index.html", b"kept")]
NEW = [("index.html", b"new"), ("kept/index.html", b"kept"), ("come/index.html", b"come")]


@pytest.fixture
def site(tmp_path):
    write_site(OLD, folder := tmp_path / "site")
    (folder / "CNAME").write_bytes(b"mine")
    return folder


def test_only_its_own_files_are_replaced(site):
    write_site(NEW, site)
    found = contents(site)
    del found[SITE_FILES]
    assert found == {"CNAME": b"mine", **dict(NEW)}
    assert not (site / "gone").exists()


@pytest.mark.parametrize("failure", [KeyboardInterrupt(), OSError(errno.ENOSPC, "No space left")])
def test_a_failed_run_leaves_the_old_site(site, failure):
    def files():
        yield from NEW
        raise failure

    before = contents(site)
    with pytest.raises((KeyboardInterrupt, InputError)):
        write_site(files(), site)
    assert contents(site) == before


def test_somebody_elses_file_is_not_overwritten(site):
    before = contents(site)
    with pytest.raises(InputError, match="CNAME: it is in the way"):
        write_site([*NEW, ("CNAME", b"ours")], site)
    assert contents(site) == before


def test_an_edited_manifest_deletes_nothing_outside(site, tmp_path):
    (outside := tmp_path / "outside").write_bytes(b"safe")
    (site / "link").symlink_to(tmp_path)
    with (site / SITE_FILES).open("a") as manifest:
        manifest.write(f"../outside\n{outside}\nlink/outside\n")
    write_site(NEW, site)
    assert outside.read_bytes() == b"safe"
