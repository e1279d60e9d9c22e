"""Drive lists from upload to download on a real server: the time, its growth with the rows, and the memory."""

import io
import json
import random
import time
from collections.abc import Iterator
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from benchmarks.harness import Server, report, serving
from benchmarks.support.processes import HAS_PROC, processor_seconds, resident_megabytes, with_descendants
from catalog.sheets import Sheet, read_table, write_sheets

FEW, MANY = 2_000, 10_000
_HEADINGS = (
    *("Tag", "Function", "Speed [rpm]", "Power [kW]", "Load torque [Nm]", "Inertia [kgm²]", "Load type"),
    *("Start time [s]", "Braking time [s]", "Starts/h", "Shaft [mm]", "Cost centre"),
)


def _drives(count: int) -> Iterator[list[Any]]:
    """No two alike. One in fifty is faulty, and some fit no product, which is the slowest case."""
    chance = random.Random(count)
    for number in range(count):
        size = 10 ** chance.uniform(0, 2.3)
        speed = "1400-1500" if number % 50 == 49 else chance.randrange(200, 3000)
        torque, inertia, cycles = round(size, 2), round(size / 150, 4), chance.randrange(1, 300)
        duties = (
            ["clutch", speed, round(size / 5, 2), *[None] * 6, chance.choice((None, 20, 25, 30, 40))],
            ["clutch", speed, None, torque, inertia, "resisting", 0.8, None, cycles, None],
            ["brake", speed, None, torque, inertia, "lifting", None, 0.6, cycles, None],
            ["clutch-brake", speed, None, torque / 10, inertia / 10, None, 0.5, 0.5, cycles, None],
        )
        yield [f"M{number}", *duties[number % 4], 4000 + number % 7]


def _call(server: Server, key: str, method: str, url: str, body: bytes | None = None) -> bytes:
    connection = server.connect()
    connection.request(
        method, urlsplit(url).path, body, {"Authorization": f"Bearer {key}", "Content-Type": MULTIPART_CONTENT}
    )
    response = connection.getresponse()
    reply = response.read()
    connection.close()
    if response.status >= 300:
        raise RuntimeError(f"{url} answered {response.status}: {reply[:300]!r}")
    return reply


def _peak_megabytes(server: Server) -> float:
    """Each process's highest resident memory, added up. Shared pages count twice, so this errs high."""
    return sum(resident_megabytes(pid, peak=True) for pid in with_descendants(server.process.pid))


def _processor_seconds(server: Server) -> float:
    return sum(map(processor_seconds, with_descendants(server.process.pid)))


class _Run(NamedTuple):
    seconds: float
    processor_seconds: float
    counts: dict[str, int]


def _size(server: Server, key: str, count: int) -> _Run:
    write_sheets(file := io.BytesIO(), "xlsx", [Sheet("Drives", _HEADINGS, _drives(count))])
    body = encode_multipart(BOUNDARY, {"file": SimpleUploadedFile("drives.xlsx", file.getvalue())})
    start, used = time.perf_counter(), _processor_seconds(server) if HAS_PROC else 0
    batch = json.loads(_call(server, key, "POST", "/api/v1/batches/", body))
    while batch["status"] not in ("done", "failed"):
        time.sleep(0.5)
        batch = json.loads(_call(server, key, "GET", f"/api/v1/batches/{batch['id']}/"))
    if batch["failure"]:
        raise RuntimeError(batch["failure"])
    results = _call(server, key, "GET", batch["results"]["xlsx"])
    seconds = time.perf_counter() - start
    if read_table(io.BytesIO(results), sheet="Results").row_count != count or batch["counts"]["error"] != count // 50:
        raise RuntimeError(f"The results are not those of the {count} rows sent: {batch['counts']}")
    return _Run(seconds, _processor_seconds(server) - used if HAS_PROC else seconds, batch["counts"])


def run() -> None:
    call_command("create_api_key", "Batch benchmark", stdout=(printed := io.StringIO()))
    key = printed.getvalue().split()[-1]
    with serving() as server:
        _size(server, key, 100)  # so that neither timing pays for the imports
        few, many = _size(server, key, FEW), _size(server, key, MANY)
        verdicts = ", ".join(f"{count} {verdict}" for verdict, count in many.counts.items())
        report(f"{MANY:,} rows of XLSX, from upload to download", many.seconds, "s", at_most=60, detail=verdicts)
        growth = (many.processor_seconds / MANY) / (few.processor_seconds / FEW)
        detail = f"{many.processor_seconds:.1f} s against {few.processor_seconds:.1f} s in all"
        report(f"Processor time a row, against that of {FEW:,} rows", growth, at_most=1.1, detail=detail)
        if HAS_PROC:
            report("Peak memory of the site and its worker", _peak_megabytes(server), "MB", at_most=300)
