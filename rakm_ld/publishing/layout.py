"""What all pages share, with or without a source: frame, languages, links and static files."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from markupsafe import Markup

from rakm_ld.publishing import phrases
from rakm_ld.publishing.addresses import OWN, href
from rakm_ld.support.templating import environment
from rakm_ld.support.text import printable

TEMPLATES = Path(__file__).parent.parent / "templates"
STATIC = {f"{OWN}static/{path.name}": path for path in sorted((TEMPLATES / "static").iterdir())}

_ROOT = "\x04"  # stands for the way from a page up to the site's root


class Page(NamedTuple):
    """Its HTML is rendered with both languages, and without knowing where the root is."""

    folder: str
    stem: str
    render: Callable[[], str]


class Section(NamedTuple):
    """An entry of the navigation. Its name is a message of the topic `page`."""

    name: str
    folder: str
    follows_browser: bool = False  # its bare address does, so links to it name their language


class Layout:
    """`language` is the one at a page's bare address."""

    def __init__(self, title: str, language: str, sections: Sequence[Section]) -> None:
        self.title, self.language, self.sections = title, language, sections
        self._following = {section.folder for section in sections if section.follows_browser}
        self._templates = environment().overlay(finalize=_harmless)
        self._templates.globals = {
            **environment().globals,
            "layout": self,
            "t": phrases.said,
            "phrases": phrases,
            "link": cache(self.link),
            "url": lambda _: None,  # of a resource's page; a site offers its own
            "switch": self._switch,
            "file": lambda path: Markup(_ROOT + href(path)),
            "navigation": cache(lambda here: Markup(self.rendered("navigation", here=here))),
        }

    def offer(self, **helpers: object) -> None:
        """Give all templates more to work with."""
        self._templates.globals.update(helpers)

    def page(
        self, folder: str, stem: str, template: str, view: Callable[[], Mapping[str, Any]] = dict
    ) -> Page:
        return Page(
            folder, stem, lambda: self.rendered(template, folder=folder, stem=stem, **view())
        )

    def rendered(self, template: str, /, **view: object) -> str:
        return self._templates.get_template(f"site/{template}.html").render(view)

    def finished(self, html: str, language: str, depth: int) -> bytes:
        """Rendered HTML in one language, for an address that lies so many folders deep."""
        text = phrases.one_language(html, language).replace(_ROOT, "../" * depth or "./")
        return text.encode(errors="replace")

    def file_name(self, stem: str, language: str) -> str:
        return f"{stem}.html" if language == self.language else f"{stem}.{language}.html"

    def link(self, folder: str, stem: str = "index") -> Markup:
        """To a page in the language of the one that links to it."""
        names = [self.file_name(stem, language) for language in phrases.LANGUAGES]
        if folder not in self._following:
            names = [name.removeprefix("index.html") for name in names]
        return Markup(_ROOT + href(folder)) + phrases.both(*names)

    def _switch(self, folder: str, stem: str) -> Markup:
        """To the same page in the other language."""
        names = (self.file_name(stem, language) for language in reversed(phrases.LANGUAGES))
        return Markup(_ROOT + href(folder)) + phrases.both(*names)


def _harmless(value: object) -> object:
    """Data never bring the control characters that mark languages and the root."""
    if isinstance(value, str) and not isinstance(value, Markup) and not value.isprintable():
        return "\n".join(printable(line.expandtabs(1)) for line in value.splitlines())
    return value
