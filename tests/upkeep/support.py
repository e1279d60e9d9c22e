"""An editor's steps, taken through the pages."""

from django.core.files.uploadedfile import SimpleUploadedFile

from catalog import snapshot
from tests.pages import form_of

ROOT = "/staff/catalogue/"
# Made up, and lighter than anything that ships.
XB = """Figure,Detail,Unit,All sizes,XB 10,XB 20,XB 40
Series code,,,xb,,,
Series name,,,XB,,,
Catalogue,,,warner,,,
Description,,,A made-up brake for motor shafts.,,,
Product name,,,XB {size},,,
Size,,,,10,20,40
Function,,,Brake,,,
Energy,,,Electric,,,
Design,,,Single disc,,,
Actuation,,,Spring-applied,,,
Runs dry,,,Yes,,,
Dynamic torque,,N·m,,7.5,15,30
Highest speed,,rpm,,8000,6000,?
Highest speed,Reason,,,,,The last cell is cut off.
Time to build torque,,ms,,18,26,29
Weight,,kg,,0.1,0.2,0.3
Smallest bore,,mm,10H8,,,
Largest bore,,mm,,17,22.5,28
Standard bores,,mm,,10; 15,17; 20,-
Coil voltages,,V,24; 103.5,,,
Dimension: A,,mm,,80.5,100,125
Dimension: G,,mm,,4xM4,4xM5,4x6.5
"""


def product(product_id):
    return snapshot.current().showing(product_id).products[product_id]


def upload(editor, content, **options):
    content = content.encode() if isinstance(content, str) else content
    return editor.post(ROOT + "import/", {"file": SimpleUploadedFile("series", content)}, follow=True, **options)


def apply(editor, preview):
    return editor.post(preview.redirect_chain[-1][0])


def import_sheet(editor, content):
    preview = upload(editor, content)
    assert preview.status_code == 200, preview.context["cell_faults"]
    assert apply(editor, preview).status_code == 302


def faults_in(editor, content):
    page = upload(editor, content)
    assert page.status_code == 400
    return [(fault.field, fault.detail) for fault in page.context["cell_faults"]]


def figure_url(product_id, key):
    return f"{ROOT}products/{product_id}/figure/?row={key}"


def edit(editor, product_id, key, value, **fields):
    address = figure_url(product_id, key)
    return editor.post(address, form_of(editor.get(address)) | {f"figure.{key}": value} | fields)


def enter_curve(editor, product_id, *points):
    address = f"{ROOT}products/{product_id}/heat-curve/"
    typed = form_of(editor.get(address))
    for number, (rate, work) in enumerate(points):
        typed |= {f"figure.heat_rates#{number}": rate, f"figure.heat_work#{number}": work}
    return editor.post(address, typed)


def retire(editor, code, action="retire"):
    return editor.post(f"{ROOT}series/{code}/", {"_action": action})
