"""What may be uploaded, and how a stored file is handed back without the browser ever rendering it."""

import re
from collections.abc import Collection
from pathlib import PurePosixPath
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.core.files.uploadhandler import FileUploadHandler
from django.db.models.fields.files import FieldFile
from django.http import FileResponse, Http404
from django.utils.translation import gettext as _

from config.problems import shortened

MEGABYTE = 1024 * 1024
# No page accepts more than this, so no more of a file is ever written to disk.
CEILING_MEGABYTES = 50
USUAL_MEGABYTES = 10
DRAWING_TYPES = ("pdf", "png", "jpg", "jpeg", "dxf", "dwg", "step", "stp", "iges", "igs")

_LONGEST_STEM = 100
_JPEG, _STEP, _ZIP = rb"\xff\xd8\xff", rb"(?:\xef\xbb\xbf)?\s*ISO-10303", rb"PK"
# How a file of each type begins. DXF, IGES and CSV have no fixed beginning.
_BEGINNINGS = {
    "pdf": rb".*%PDF-",
    "png": rb"\x89PNG",
    "jpg": _JPEG,
    "jpeg": _JPEG,
    "dwg": rb"AC[0-9]",
    "step": _STEP,
    "stp": _STEP,
    "zip": _ZIP,
}


def check_upload(
    upload: "UploadedFile[Any]", *, types: Collection[str] = DRAWING_TYPES, megabytes: int = USUAL_MEGABYTES
) -> str:
    """The name to keep the file under. Raises ValidationError with the cause, so it also serves a form's field."""
    path = PurePosixPath("".join(letter for letter in upload.name or "" if letter.isprintable()))
    extension, quoted = path.suffix[1:].lower(), shortened(path.name)
    megabytes = min(megabytes, CEILING_MEGABYTES)
    if extension not in types:
        message = _("“{name}” is not a type of file that can be sent here. Use one of: {types}.")
        raise ValidationError(message.format(name=quoted, types=types_in_words(types)), "file_type")
    if not upload.size:
        raise ValidationError(_("“{name}” is empty.").format(name=quoted), "empty")
    if upload.size > megabytes * MEGABYTE:
        message = _("“{name}” is larger than {limit} MB.")
        raise ValidationError(message.format(name=quoted, limit=megabytes), "too_large")
    beginning = upload.read(1024)
    upload.seek(0)
    if not re.match(_BEGINNINGS.get(extension, b""), beginning, re.DOTALL):
        message = _("“{name}” is damaged, or is not really a {type} file.")
        raise ValidationError(message.format(name=quoted, type=extension.upper()), "file_content")
    return path.stem[:_LONGEST_STEM] + path.suffix


def types_in_words(types: Collection[str] = DRAWING_TYPES) -> str:
    return ", ".join(extension.upper() for extension in types)


def download_response(file: FieldFile, name: str) -> FileResponse:
    """Always a download of no particular type. The caller has checked who is asking."""
    try:
        content = file.open("rb")
    except FileNotFoundError as error:
        raise Http404 from error
    response = FileResponse(content, as_attachment=True, filename=name, content_type="application/octet-stream")
    response["Content-Security-Policy"] = "sandbox; default-src 'none'"
    response["X-Content-Type-Options"] = "nosniff"
    response["Cache-Control"] = "private, no-store"
    return response


class CeilingUploadHandler(FileUploadHandler):
    """Cuts a file off just past the ceiling. The rest of the form is still read, and `check_upload` refuses it."""

    def receive_data_chunk(self, raw_data: bytes, start: int) -> bytes | None:
        return raw_data if start <= CEILING_MEGABYTES * MEGABYTE else None

    def file_complete(self, file_size: int) -> None:
        return None
