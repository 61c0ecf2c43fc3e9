"""The catalogue is complete, and the code asks it for what it has."""

import ast
import re

import pytest

from rakm_ld.support.data_files import MESSAGES
from rakm_ld.support.messages import (
    LANGUAGES,
    PLACEHOLDER,
    Message,
    Origin,
    recognised,
    topic,
)
from tests.helpers import ROOT

KINDS = ("graph", "table", "record", "text")
ENTRIES = {
    f"{path.stem}.{name}": own
    for path in sorted(MESSAGES.glob("*.toml"))
    for name, own in topic(path.stem).items()
}
TREES = {
    path.relative_to(ROOT): ast.parse(path.read_text("utf-8"))
    for path in sorted((ROOT / "rakm_ld").rglob("*.py"))
}


def variants(own):
    return [own, *(own[kind] for kind in KINDS if kind in own)]


def arguments_in(template):
    return {name for name, _ in PLACEHOLDER.findall(template)}


def arguments_of(code):
    names = (arguments_in(variant["en"]) for variant in variants(ENTRIES[code]))
    return {name for own in names for name in own if name[0] != "@"}


def calls(*names):
    for path, tree in TREES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Call) and node.args and ast.unparse(node.func) in names:
                yield f"{path}:{node.lineno}", node


def test_every_message_has_both_languages_with_the_same_arguments():
    for code, own in ENTRIES.items():
        for variant in variants(own):
            assert all(variant.get(language) for language in LANGUAGES), code
            assert arguments_in(variant["en"]) == arguments_in(variant["de"]), code
            facts = {name[1:] for name in arguments_in(variant["en"]) if name[0] == "@"}
            assert facts <= topic("fact").keys(), code
        assert own.get("weight", "info") in ("info", "check"), code


def test_every_call_names_a_message_and_gives_its_arguments():
    for place, call in calls("say", "Message"):
        if isinstance(call.args[0], ast.Constant):
            code, given = call.args[0].value, {keyword.arg for keyword in call.keywords}
            assert code in ENTRIES, place
            assert None in given or arguments_of(code) <= given, place


def test_errors_and_warnings_take_their_text_from_the_catalogue():
    speakers = ("InputError", "click.UsageError", "log.warning", "log.error", "announce")
    wordy = [
        place
        for place, call in calls(*speakers)
        if any(
            isinstance(node, ast.Constant) and re.search(r"[a-z]{2} [a-z]{2}", str(node.value))
            for node in ast.walk(call.args[0])
        )
    ]
    assert not wordy


def test_what_readers_store_in_a_graph_is_recognised_again():
    stored = [code for code, own in ENTRIES.items() if "stored" in own]
    for code in stored:
        assert ENTRIES[code]["stored"] in ("assumption", "doubt"), code
        message = Message(code, **{name: f"Ä ({name})" for name in arguments_of(code)})
        found = recognised(message.phrase("en"))
        assert found, code
        assert (found.code, found.text("de")) == (code, message.text("de"))
    assert recognised("a sentence of the user's own") is None


@pytest.mark.parametrize(
    ("origin", "language", "ending"),
    [
        (Origin("graph"), "en", "with rakm:scoring."),
        (Origin("table", {"scoring": "Instrumente"}), "en", "in column Instrumente."),
        (Origin("table"), "de", "in Spalte Besetzung."),
        (Origin("record", {"scoring": "382"}), "de", "in Feld 382."),
    ],
)
def test_a_message_speaks_of_its_own_kind_of_source(origin, language, ending):
    assert Message("title.no-medium").text(language, origin).endswith(ending)
