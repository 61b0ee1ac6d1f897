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
from normcalc.web import (
    batch_requests,
    case_files,
    drafts,
    forms,
    long_work,
    sheet_requests,
    study_requests,
    trial_editions,
)
from normcalc.web.guards import TOO_LARGE, LocalOnly, limited_body
from normcalc.web.offered_packs import Download, Json, Workbench

_ACTIONS: dict[str, Callable[[Workbench, Json], Json | Download]] = {
    "catalogue": forms.catalogue,
    "form": forms.form,
    "sketch": forms.sketch,
    "unused": drafts.unused,
    "table": drafts.table,
    "preview": drafts.preview,
    "example": case_files.example,
    "open-case": case_files.open_case,
    "save-case": case_files.save_case,
    "sheet": sheet_requests.sheet,
    "download": sheet_requests.download,
    "verify": sheet_requests.verify_upload,
    "amend": trial_editions.compare,
    "edition": trial_editions.edition_file,
    "sweep": study_requests.sweep,
    "ranking": study_requests.ranking,
    "progress": long_work.progress,
    "cancel": long_work.cancel,
    "batch": batch_requests.results,
    "batch-columns": batch_requests.columns,
    "batch-report": batch_requests.report,
    "batch-download": batch_requests.download,
    "batch-row": batch_requests.row_case,
}
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".woff2": "font/woff2"}


def create_app(libraries: Sequence[str] = ()) -> Starlette:
    workbench = Workbench(libraries)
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
        return await run_in_threadpool(_answer, _ACTIONS[request.path_params["name"]], workbench, body)

    routes = [Route("/", static), Route("/{name}", static), Route("/api/{name}", action, methods=["POST"])]
    return Starlette(routes=routes, middleware=[Middleware(LocalOnly)])


def _answer(act: Callable[[Workbench, Json], Json | Download], workbench: Workbench, body: bytes) -> Response:
    try:
        request = json.loads(body)
        try:
            with long_work.followed(workbench, str(request.get("job"))):
                answer = act(workbench, request)
        except Error as error:
            return _refusal(workbench.translator(request).error(error), 422)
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
