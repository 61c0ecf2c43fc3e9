"""Content negotiation by RFC 9110."""

import re
from collections.abc import Sequence

_QUALITY = re.compile(r"(?i);\s*q\s*=\s*([0-9.]*)")


def best(header: str | None, offers: Sequence[str]) -> str | None:
    """The offer of the highest quality; the most specific range decides each one's quality.

    >>> best("text/*;q=0.5, text/html;q=0", ["text/html", "text/turtle"])
    'text/turtle'
    """
    ranges = _qualities(header if header and header.strip() else "*/*")

    def rank(offer: str) -> tuple[float, bool]:
        names = (offer, f"{offer.partition('/')[0]}/*", "*/*", "*")
        return next(((ranges[name], name == offer) for name in names if name in ranges), (0, False))

    chosen = max(offers, key=rank)
    return chosen if rank(chosen)[0] > 0 else None


def best_language(header: str, offers: Sequence[str]) -> str | None:
    """The most wanted of the offers, in whatever regional form.

    >>> best_language("fr-CH, de-CH;q=0.8, en;q=0.5", ["en", "de"])
    'de'
    """
    ranges = _qualities(header)
    wanted = sorted((name for name in ranges if ranges[name] > 0), key=lambda name: -ranges[name])
    return next((own for name in wanted if (own := name.partition("-")[0]) in offers), None)


def _qualities(header: str) -> dict[str, float]:
    ranges = {}
    for item in header.split(",")[:100]:
        quality = _QUALITY.search(item)
        try:
            ranges[item.partition(";")[0].strip().lower()] = float(quality[1]) if quality else 1.0
        except ValueError:
            continue
    return ranges
