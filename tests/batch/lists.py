"""A drive list, and ways to have one sized."""

import csv
import io

from django.core.files.uploadedfile import SimpleUploadedFile

from jobs.testing import run_pending
from sizing.batch import services
from sizing.batch.layout import Corrections, Source

CLEAN = """Tag,Function,Power [kW],Speed [rpm],Load torque [Nm],Inertia [kgm²],Load type,Braking time [s],Bore [mm],Qty
Conveyor,clutch,4,1450,,,,,28,2
Hoist,brake,,1450,16.5,0.04,lifting,0.4,,1
Mixer,clutch,7.5,1400-1500,,,,,,1
Giant,clutch,90000,10,,,,,,1
"""
# The first two rows, as the selection API takes them.
DUTIES = [
    {"function": "clutch", "power": 4, "speed": 1450, "bore": 28},
    {"function": "brake", "speed": 1450, "load_torque": 16.5, "inertia": 0.04, "load_type": "lifting"}
    | {"braking_time": 0.4},
]


def upload_of(data, name="drives.csv"):
    return SimpleUploadedFile(name, data.encode() if isinstance(data, str) else data)


def started(data=CLEAN, **corrections):
    return services.upload_batch(upload_of(data), Source(), Corrections(**corrections), start=True)


def sized(data=CLEAN, **corrections):
    batch = started(data, **corrections)
    run_pending()
    batch.refresh_from_db()
    return batch


def outcomes(data=CLEAN, **corrections):
    return [row.outcome for row in sized(data, **corrections).rows.all()]


def records(data, delimiter=","):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=delimiter))


def selection(client, duty):
    return client.post("/api/v1/selections/", duty, "application/json").json()["candidates"]
