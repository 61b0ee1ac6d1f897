"""What every request must pass: it comes from this page on this machine, and is not too large."""

from __future__ import annotations

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MOST_UPLOAD_BYTES = 30_000_000
# Files travel as base64 inside JSON.
_MOST_BODY_BYTES = MOST_UPLOAD_BYTES * 4 // 3 + 100_000
TOO_LARGE = (
    f"The upload is larger than the limit of {MOST_UPLOAD_BYTES // 1_000_000} MB. The command line has no such limit."
)

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; form-action 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class LocalOnly:
    """Another site can reach a loopback port through the user's browser, by a form or by pointing its own name here."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers, port = Headers(scope=scope), scope["server"][1]
        hosts = [f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")]
        host = headers.get("host", "")
        is_local = host in hosts and headers.get("origin", f"http://{host}") == f"http://{host}"
        refusal = PlainTextResponse("The workbench answers only its own page on this machine.", 403)
        await (self.app if is_local else refusal)(scope, receive, with_headers)


async def limited_body(request: Request) -> bytes | None:
    """None if it is too large. The rest is still taken in, or the browser would report a broken connection instead."""
    body, size = bytearray(), 0
    async for chunk in request.stream():
        size += len(chunk)
        if size <= _MOST_BODY_BYTES:
            body += chunk
        elif size > 4 * _MOST_BODY_BYTES:
            break
    return bytes(body) if size <= _MOST_BODY_BYTES else None
