from django.http import FileResponse

from config.uploads import download_response
from orders.documents.models import Document


def pdf_response(document: Document) -> FileResponse:
    """The file of a ready document. The caller has checked who is asking."""
    response = download_response(document.file, document.file_name)
    response["Content-Type"] = "application/pdf"
    return response
