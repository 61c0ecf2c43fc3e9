"""Where the ontology, shapes and queries lie: inside an installed wheel, or in the checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent.parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

ONTOLOGY = _ROOT / "ontology" / "rakm.ttl"
CONTEXT = _ROOT / "ontology" / "context.jsonld"
MESSAGES = _PACKAGE / "messages"
QUERIES = _ROOT / "queries"
SHAPES = _ROOT / "shapes"
TABLE_WORDS = _ROOT / "ontology" / "tables.toml"
VOCABULARIES = _ROOT / "ontology" / "vocabularies"
