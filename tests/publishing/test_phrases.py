"""Templates and scripts take their text from the catalogue."""

import re

from rakm_ld.support.messages import topic
from tests.helpers import ROOT

TEMPLATES = ROOT / "rakm_ld/templates"


def test_templates_name_messages_that_exist():
    for path in TEMPLATES.rglob("*.html"):
        text = path.read_text("utf-8")
        for name, key in re.findall(r"""["']([a-z-]+)\.([a-z-]+)["'](?! \+)""", text):
            assert key in ("ttl", "xml", "jsonld") or key in topic(name), path


def test_scripts_name_messages_of_their_pages_topic():
    for page in TEMPLATES.glob("site/*.html"):
        text = page.read_text("utf-8")
        for name in re.findall(r'words\("([a-z-]+)"\)', text):
            for script in re.findall(r"static/([\w-]+\.js)", text):
                code = (TEMPLATES / "static" / script).read_text("utf-8")
                assert set(re.findall(r'say\("([a-z-]+)"', code)) <= topic(name).keys(), script
