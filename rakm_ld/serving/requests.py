"""What a request says, within limits."""

from urllib.parse import parse_qsl

from starlette.exceptions import HTTPException
from starlette.requests import Request

LARGEST_BODY = 1 << 20  # bytes


async def body_of(request: Request) -> str:
    data = b""
    async for chunk in request.stream():
        data += chunk
        if len(data) > LARGEST_BODY:
            raise HTTPException(413, f"The request is larger than {LARGEST_BODY:,} bytes.")
    try:
        return data.decode()
    except UnicodeDecodeError:
        raise HTTPException(400, "The request is not UTF-8.") from None


def media_type(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


async def fields_of(request: Request) -> dict[str, str]:
    """The parameters of the URL, and those of a posted form."""
    fields = dict(request.query_params)
    if request.method == "POST":
        if media_type(request) != "application/x-www-form-urlencoded":
            raise HTTPException(415, "Send a form as application/x-www-form-urlencoded.")
        fields |= dict(parse_qsl(await body_of(request)))
    return fields
