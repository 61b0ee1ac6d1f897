"""The routes, and the server that runs them."""

from __future__ import annotations

import json
import socket
from collections.abc import Callable, Sequence
from pathlib import Path
from urllib.parse import quote

import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from normcalc.packs.library.folders import installed_libraries
from normcalc.sheets.html.writer import FONT, resource
from normcalc.text.errors import Error
from normcalc.web import batching, calculating, case_files, drafts, exploring, forms, long_work, trial_editions
from normcalc.web.guards import TOO_LARGE, LocalOnly, limited_body
from normcalc.web.offered_packs import Download, Json, Shelf

_ACTIONS: dict[str, Callable[[Shelf, Json], Json | Download]] = {
    "catalogue": forms.catalogue,
    "form": forms.form,
    "sketch": forms.sketch,
    "unused": drafts.unused,
    "table": drafts.table,
    "preview": drafts.preview,
    "example": case_files.example,
    "open-case": case_files.open_case,
    "save-case": case_files.save_case,
    "sheet": calculating.sheet,
    "download": calculating.download,
    "verify": calculating.verify_upload,
    "amend": trial_editions.compare,
    "edition": trial_editions.edition_file,
    "sweep": exploring.sweep,
    "ranking": exploring.ranking,
    "progress": long_work.progress,
    "cancel": long_work.cancel,
    "batch": batching.results,
    "batch-columns": batching.columns,
    "batch-report": batching.report,
    "batch-download": batching.download,
    "batch-row": batching.row_case,
}
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".woff2": "font/woff2"}


def create_app(libraries: Sequence[str] = ()) -> Starlette:
    shelf = Shelf(libraries)
    # A library that is not there is refused before the server starts.
    installed_libraries(libraries)
    files = {path.name: path.read_bytes() for path in Path(__file__).with_name("static").iterdir()}
    files |= {name: resource(name) for name in ("sheet.css", FONT)}

    async def static(request: Request) -> Response:
        name = request.path_params.get("name", "index.html")
        return (
            Response(files[name], media_type=_TYPES[Path(name).suffix]) if name in files else Response(status_code=404)
        )

    async def action(request: Request) -> Response:
        if request.path_params["name"] not in _ACTIONS:
            return Response(status_code=404)
        if (body := await limited_body(request)) is None:
            return _refusal(Error(TOO_LARGE), 413)
        # In a thread, so that a slow calculation holds up no other request.
        return await run_in_threadpool(_answer, _ACTIONS[request.path_params["name"]], shelf, body)

    routes = [Route("/", static), Route("/{name}", static), Route("/api/{name}", action, methods=["POST"])]
    return Starlette(routes=routes, middleware=[Middleware(LocalOnly)])


def _answer(act: Callable[[Shelf, Json], Json | Download], shelf: Shelf, body: bytes) -> Response:
    try:
        request = json.loads(body)
        try:
            with long_work.followed(shelf, str(request.get("job"))):
                answer = act(shelf, request)
        except Error as error:
            return _refusal(shelf.translator(request).error(error), 422)
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError) as error:
        return _refusal(Error(f"the request could not be understood: {error!r}"), 400)
    if not isinstance(answer, Download):
        return JSONResponse(answer)
    disposition = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(answer.name)}"}
    return Response(answer.data, headers=disposition, media_type="application/octet-stream")


def _refusal(error: Error, status: int) -> Response:
    faults = [
        {
            "subject": part.subject,
            "message": part.message,
            "hint": part.hint,
            "missing": part.missing,
            "text": str(part),
        }
        for part in error.each()
    ]
    return Response(json.dumps({"faults": faults}), status, media_type="application/json")


def serve(port: int, libraries: Sequence[str], announce: Callable[[str], None]) -> None:
    app = create_app(libraries)
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        raise Error(f"cannot listen on port {port}: {error.strerror}", hint="Choose another with --port.") from None
    with listener:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        announce(f"http://127.0.0.1:{listener.getsockname()[1]}/")
        config = uvicorn.Config(
            app, log_level="warning", lifespan="off", ws="none", proxy_headers=False, timeout_graceful_shutdown=2
        )
        uvicorn.Server(config).run([listener])
