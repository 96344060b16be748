"""The routes of the page."""

import json
import math
import sys
from collections.abc import Awaitable, Callable
from contextlib import suppress
from pathlib import Path
from threading import Lock, Thread
from traceback import format_exc
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Mount, Route

from checker.i18n import LANGUAGES, tr, use_glossary, use_language
from checker.inputs.document import MAX_BYTES
from checker.inputs.errors import InputError
from checker.inputs.files import confined_to
from checker.inputs.tables.files.sheets import MAX_TABLE_BYTES
from checker.web.calls import Calls
from checker.web.dispatch import warm_up_call
from checker.web.folder import too_large
from checker.web.requests import BadRequest, OutOfDate
from checker.web.worker import Cancelled, Crashed, Worker
from checker.web.workspace import problem_data

STATIC = Path(__file__).with_name("static")
# The system's own table of types is often wrong on Windows, and a browser runs no module of the wrong type.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_CALLS = ("start", "files", "state", "text", "form", "values", "elements", "edit", "open", "save")
_QUICK_JOBS = ("read", "check", "working", "figures")
_LARGEST_REQUEST = 2 * MAX_BYTES

Handler = Callable[[Request], Awaitable[Any]]


def _finite(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _finite(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_finite, value))
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _json(data: Any, status: int = 200) -> Response:
    try:
        text = json.dumps(data, allow_nan=False)
    except ValueError:
        text = json.dumps(_finite(data))
    return Response(text, status, media_type="application/json")


def _refuse_over(request: Request, name: str, most: int) -> None:
    if (stated := request.headers.get("content-length", "")).isdigit() and int(stated) > most:
        raise too_large(name, most)


async def _body(request: Request) -> dict[str, Any]:
    _refuse_over(request, "", _LARGEST_REQUEST)
    raw = bytearray()
    async for chunk in request.stream():
        raw += chunk
        if len(raw) > _LARGEST_REQUEST:
            raise too_large("", _LARGEST_REQUEST)
    with suppress(ValueError, RecursionError):
        if isinstance(data := json.loads(raw), dict):
            return data
    raise BadRequest("body")


class Page:
    """One member is checked by the quick worker, so that it never waits for a long run."""

    def __init__(self, calls: Calls, token: str, lang: str | None) -> None:
        self.calls, self.token, self.lang = calls, token, lang
        self.workers = {"quick": Worker(), "long": Worker()}
        self._lock = Lock()
        self._files = {path.name: path for path in STATIC.iterdir() if path.suffix in _TYPES}

    def app(self) -> Starlette:
        handlers: dict[str, Handler] = {
            "/call/{name}": self._call,
            "/job/{name}": self._job,
            "/progress/{name}": self._progress,
            "/cancel/{name}": self._cancel,
            "/upload": self._upload,
        }
        routes = [Route(path, self._answering(handler), methods=["POST"]) for path, handler in handlers.items()]
        routes.append(Route("/static/{name}", self._static))
        return Starlette(routes=[Route("/", self._index), Mount(f"/{self.token}", routes=routes)])

    def warm_up(self) -> None:
        def run() -> None:
            with suppress(InputError, Cancelled, Crashed):
                self.workers["quick"].run(warm_up_call(self.calls.workspace, self.calls.catalogue.folders))

        Thread(target=run, daemon=True).start()

    def close(self) -> None:
        for worker in self.workers.values():
            worker.close()

    def _locked(self, call: Callable[[], Any]) -> Any:
        with self._lock, confined_to(self.calls.workspace.folder.path):
            use_glossary(self.calls.catalogue.glossary)
            return call()

    def _index(self, _: Request) -> Response:
        page = (STATIC / "index.html").read_text("utf-8")
        return HTMLResponse(page.replace("{token}", self.token).replace("{lang}", self.lang or ""))

    def _static(self, request: Request) -> Response:
        path = self._files.get(request.path_params["name"])
        return Response(path.read_bytes(), media_type=_TYPES[path.suffix]) if path else Response(status_code=404)

    def _answering(self, handler: Handler) -> Handler:
        async def answer(request: Request) -> Response:
            lang = request.query_params.get("lang")
            with use_language(lang if lang in LANGUAGES else LANGUAGES[0]):
                try:
                    found = await handler(request)
                    return (
                        Response(found, media_type="application/octet-stream") if type(found) is bytes else _json(found)
                    )
                except InputError as error:
                    return _json({"problems": problem_data(error.problems)}, 422)
                except OutOfDate:
                    message = tr("The project was changed in another tab or program, and is shown as it is now")
                    return _json({"out_of_date": True, "message": message}, 409)
                except Cancelled:
                    return _json({"cancelled": True}, 409)
                except (BadRequest, ClientDisconnect):
                    return _json({"message": tr("The request cannot be read; reload the page")}, 400)
                except Exception as error:
                    print(error.args[0] if isinstance(error, Crashed) else format_exc(), file=sys.stderr)
                    message = tr("The program broke, so there is no result; its terminal has the details")
                    return _json({"message": message}, 500)

        return answer

    async def _call(self, request: Request) -> Any:
        if (name := request.path_params["name"]) not in _CALLS:
            raise BadRequest(name)
        data = await _body(request)
        return await run_in_threadpool(self._locked, lambda: getattr(self.calls, name)(data))

    async def _job(self, request: Request) -> Any:
        name, data = request.path_params["name"], await _body(request)
        job = await run_in_threadpool(self._locked, lambda: self.calls.job(name, data))
        return await run_in_threadpool(self.workers["quick" if name in _QUICK_JOBS else "long"].run, job)

    def _worker(self, request: Request) -> Worker:
        if (name := request.path_params["name"]) not in self.workers:
            raise BadRequest(name)
        return self.workers[name]

    async def _progress(self, request: Request) -> Any:
        return self._worker(request).progress

    async def _cancel(self, request: Request) -> Any:
        self._worker(request).cancel()
        return {}

    async def _upload(self, request: Request) -> Any:
        name = request.query_params.get("name", "")
        _refuse_over(request, name, MAX_TABLE_BYTES)
        return {"name": await self.calls.workspace.folder.receive(name, request.stream(), MAX_TABLE_BYTES)}
