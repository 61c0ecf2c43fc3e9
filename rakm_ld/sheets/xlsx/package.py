"""Which part of a workbook is what."""

import posixpath
import zipfile
from typing import NamedTuple

from rakm_ld.sheets.archives import elements


class Tab(NamedTuple):
    name: str
    part: str
    is_hidden: bool
    position: int  # among all tabs, those of charts too


class Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        self._members = {name.lower(): name for name in archive.namelist()}
        self.workbook = next(iter(self.related("", "officeDocument").values()), "")
        has_xml = self.workbook.endswith(".xml")
        found = elements(archive.open(self.workbook)) if has_xml else []
        parts = self.related(self.workbook, "worksheet")
        tabs = [own for name, own in found if name == "sheet"]
        self.tabs = [
            Tab(tab["name"], parts[tab["id"]], tab.get("state", "visible") != "visible", at)
            for at, tab in enumerate(tabs)
            if tab.get("id") in parts
        ]
        if len({tab.part for tab in self.tabs}) < len(self.tabs):
            raise ValueError(self.workbook)
        self.counts_from_1904 = any(own.get("date1904") in ("1", "true") for _, own in found)

    def part(self, kind: str) -> str:
        """The workbook's styles or shared strings, if it has them."""
        return next(iter(self.related(self.workbook, kind).values()), "")

    def related(self, part: str, kind: str) -> dict[str, str]:
        """The parts of one kind that a part points to, by the id of the relationship."""
        folder, name = posixpath.split(part)
        listing = self._members.get(posixpath.join(folder, "_rels", f"{name}.rels").lower())
        found = {}
        for _, own in elements(self.archive.open(listing)) if listing else ():
            if own.get("Type", "").endswith(f"/{kind}"):
                path = posixpath.normpath(posixpath.join("/", folder, own["Target"]))
                if member := self._members.get(path.lstrip("/").lower()):
                    found[own["Id"]] = member
        return found
