"""Credentials from the environment. A password is sent only in answer to a challenge."""

import base64
import hashlib
import os
import re
import secrets
from collections.abc import Iterable, Iterator
from itertools import count

from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

_PIECE = re.compile(r'([\w!#$%&\'*+.^`|~-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?')
_HASHES = {"SHA-512-256": "sha512_256", "SHA-256": "sha256", "MD5": "md5"}  # the best first


class Credentials:
    def __init__(self, prefix: str = "RAKM_LD") -> None:
        has_own = any(f"{prefix}_{name}" in os.environ for name in ("USER", "TOKEN"))
        self.prefix = prefix if has_own else "RAKM_LD"
        self._user, self._password, token = (
            os.environ.get(f"{self.prefix}_{name}", "") for name in ("USER", "PASSWORD", "TOKEN")
        )
        self._token = token.strip()
        if not re.fullmatch("[!-~]*", self._token):
            raise InputError(say("store.bad-token", prefix=self.prefix))
        self._challenge: dict[str, str] | None = None  # the last one, with its "scheme"
        self._uses = count(1)

    def header(self, target: str) -> str | None:
        """The value of Authorization for a POST."""
        if self._challenge is None:
            return f"Bearer {self._token}" if self._token else None
        if self._challenge["scheme"] == "basic":
            return f"Basic {self._basic()}"
        return self._digest(self._challenge, target)

    def accept(self, headers: Iterable[str]) -> bool:
        """Take the best challenge that can be answered (RFC 9110, 11.6.1), if there is one."""
        offered = [own for header in headers for own in _challenges(header)] if self._user else []
        digests = [own for own in offered if own["scheme"] == "digest" and _is_supported(own)]
        digests.sort(key=lambda own: [*_HASHES].index(_algorithm(own)))
        usable = digests or [own for own in offered if own["scheme"] == "basic"]
        if usable:
            self._challenge, self._uses = usable[0], count(1)
        return bool(usable)

    def hidden_in(self, text: str) -> str:
        """A server may repeat what it was sent."""
        for secret in (self._token, self._password and self._basic(), self._password):
            text = text.replace(secret, "…") if secret else text
        return text

    def _basic(self) -> str:
        return base64.b64encode(os.fsencode(f"{self._user}:{self._password}")).decode()

    def _digest(self, challenge: dict[str, str], target: str) -> str:
        """RFC 7616. The standard library reads only the first challenge, and knows no SHA-256."""

        def hashed(*pieces: str) -> str:
            data = os.fsencode(":".join(pieces))
            return hashlib.new(_HASHES[_algorithm(challenge)], data).hexdigest()

        realm, nonce = challenge.get("realm", ""), challenge["nonce"]
        uses, own_nonce = f"{next(self._uses):08x}", secrets.token_hex(8)
        protection = (uses, own_nonce, "auth") if "qop" in challenge else ()
        secret = hashed(self._user, realm, self._password)
        quoted = {
            "username": os.fsencode(self._user).decode("latin-1"),
            "realm": realm,
            "nonce": nonce,
            "uri": target,
            "response": hashed(secret, nonce, *protection, hashed("POST", target)),
            **{name: challenge[name] for name in ("opaque",) if name in challenge},
            **({"cnonce": own_nonce} if protection else {}),
        }
        said = [f'{name}="{_escaped(value)}"' for name, value in quoted.items()]
        said += [f"algorithm={_algorithm(challenge)}"]
        said += ["qop=auth", f"nc={uses}"] if protection else []
        return f"Digest {', '.join(said)}"


def _escaped(value: str) -> str:
    return value.replace("\\", "\\\\").replace('"', '\\"')


def _challenges(header: str) -> Iterator[dict[str, str]]:
    """One header may hold several.

    >>> [own["scheme"] for own in _challenges('Negotiate, Basic realm="a, Digest b"')]
    ['negotiate', 'basic']
    """
    challenge: dict[str, str] = {}
    for piece in _PIECE.finditer(header):
        name, quoted, plain = piece.groups()
        if quoted is None and plain is None:
            yield from [challenge] if challenge else []
            challenge = {"scheme": name.lower()}
        elif challenge:
            value = plain if quoted is None else re.sub(r"\\(.)", r"\1", quoted)
            challenge.setdefault(name.lower(), value)
    yield from [challenge] if challenge else []


def _algorithm(challenge: dict[str, str]) -> str:
    return challenge.get("algorithm", "MD5").upper()


def _is_supported(challenge: dict[str, str]) -> bool:
    protections = re.split(r"[,\s]+", challenge.get("qop", "auth"))
    is_known = _HASHES.get(_algorithm(challenge)) in hashlib.algorithms_available
    return "nonce" in challenge and is_known and "auth" in protections
