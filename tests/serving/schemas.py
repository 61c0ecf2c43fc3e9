"""What the JSON schemas of the Reconciliation API 0.2 demand of the parts that we answer with."""

TEXT, WHOLE = {"type": "string"}, {"type": "integer"}
TEMPLATE = {"type": "string", "pattern": r"\{\{id\}\}"}


def having(required, **optional):
    return {"type": "object", "required": [*required], "properties": required | optional}


def list_of(items):
    return {"type": "array", "items": items}


def map_of(values):
    return {"type": "object", "additionalProperties": values}


NAMED = {"id": TEXT, "name": TEXT}
TYPES = list_of(having(NAMED))
SERVICE = having({}, service_url=TEXT, service_path=TEXT)
MANIFEST = having(
    {
        "versions": list_of(TEXT) | {"contains": {"const": "0.2"}},
        **dict.fromkeys(("name", "identifierSpace", "schemaSpace"), TEXT),
    },
    defaultTypes=TYPES,
    view=having({"url": TEMPLATE}),
    preview=having({"url": TEMPLATE, "width": WHOLE, "height": WHOLE}),
    suggest=map_of(SERVICE),
    extend=having({}, propose_properties=SERVICE),
)
CANDIDATE = having(
    NAMED | {"score": {"type": "number"}}, description=TEXT, match={"type": "boolean"}, type=TYPES
)
RESULTS = map_of(having({"result": list_of(CANDIDATE)}))
SUGGESTIONS = having({"result": list_of(having(NAMED, description=TEXT, notable=TYPES))})
CELL = having({"str": TEXT}) | {"additionalProperties": False}
EXTENSION = having({"meta": list_of(having(NAMED)), "rows": map_of(map_of(list_of(CELL)))})
