import argparse
import sys
import tempfile
import time
from pathlib import Path

from drills.audit import shortfalls
from drills.client import NO_ANSWER, Submitter
from drills.faults import DRILLS, Drill, DrillFailedError
from drills.servers import MissingProgramError, wait_for


def run(drill: Drill, folder: Path, count: int, seconds: float) -> str:
    with drill.stack(folder) as stack:
        deadline = time.monotonic() + seconds
        submitter = Submitter([web.port for web in stack.web], stack.key, count, seconds)
        try:
            wait_for(lambda: len(submitter.acknowledged) >= count // 4, seconds, "the first requests")
            seen = drill.fault(stack)
            submitter.finish()
        finally:
            submitter.abandon()
        replies = ", ".join(f"{times} × {status or 'no answer'}" for status, times in submitter.statuses.most_common())
        if len(submitter.acknowledged) < count or submitter.statuses.keys() - {NO_ANSWER, 201, 409, 503}:
            raise DrillFailedError(f"The replies were {replies}.")
        while shortfall := next(shortfalls(stack, submitter.acknowledged), None):
            if time.monotonic() > deadline:
                raise DrillFailedError(shortfall)
            time.sleep(2)
        return f"{seen}; {replies}; {len(stack.mail.received) - 2 * count} e-mails sent twice"


def main() -> int:
    parser = argparse.ArgumentParser("drills", description="Breaks things while requests for quotation come in.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of: {', '.join(DRILLS)}; by default all")
    parser.add_argument("--requests", type=int, default=200)
    parser.add_argument("--seconds", type=float, default=420, help="the limit for each drill")
    options, failures = parser.parse_args(), 0
    if options.names and set(options.names) - set(DRILLS):
        parser.error(f"The drills are: {', '.join(DRILLS)}.")
    for name in options.names or DRILLS:
        with tempfile.TemporaryDirectory(prefix="clutchwork-drill-") as folder:
            try:
                print(f"{name:<9} passed: {run(DRILLS[name], Path(folder), options.requests, options.seconds)}")
            except (DrillFailedError, MissingProgramError, TimeoutError) as error:
                failures += 1
                print(f"{name:<9} FAILED: {error}")
                for log in sorted(Path(folder).glob("*.log")):
                    trouble = [line for line in log.read_text().splitlines() if '"level": "INFO"' not in line]
                    print(f"--- {log.name}", *(line[-600:] for line in trouble[-5:]), sep="\n")
            sys.stdout.flush()
    return min(failures, 1)


if __name__ == "__main__":
    sys.exit(main())
