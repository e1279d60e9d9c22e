"""What Linux says of a process's memory and processor time."""

import os
from pathlib import Path

HAS_PROC = Path("/proc/self/stat").exists()


def children_of(pid: int) -> list[int]:
    return [int(each) for path in Path(f"/proc/{pid}/task").glob("*/children") for each in path.read_text().split()]


def with_descendants(pid: int) -> list[int]:
    return [pid, *(each for child in children_of(pid) for each in with_descendants(child))]


def resident_megabytes(pid: int, *, peak: bool = False) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("VmHWM:" if peak else "VmRSS:")[2].split()[0]) / 1024


def processor_seconds(pid: int) -> float:
    """Unlike the clock, this does not grow when the machine is busy with something else."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
