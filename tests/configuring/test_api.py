import pytest

BUILD, DECODE = "/api/v1/order-codes/", "/api/v1/order-codes/decode/"


@pytest.fixture
def post(client, catalog):
    return lambda path, body: client.post(path, body, content_type="application/json")


def test_a_code_is_built_with_its_words_and_accessories(post):
    options = {"voltage": 103.5, "dust_cover": True, "microswitch": True, "connector": False}
    reply = post(BUILD, {"product": "erdd-03-1600", "options": options | {"mains": "230 V"}}).json()
    assert reply["order_code"] == "ERDD 01600 3 M 103 110 000"
    assert "Dust cover: Yes; Microswitch: Yes; Connector: No" in reply["description"]
    assert reply["accessories"] == [
        {"code": "cbc-140-5", "kind": "supply", "name": "CBC 140-5", "part_number": "BT767000416"}
    ]
    assert [point["option"] for point in reply["open_points"]] == ["order_code"]
    assert post(DECODE, {"order_code": reply["order_code"]}).json() == {"product": "erdd-03-1600", "options": options}


def test_bore_keyway_and_voltage_stand_beside_a_dotted_number(post):
    reply = post(BUILD, {"product": "ems-100", "options": {"bore": 20, "keyway": "6x6", "voltage": 24}}).json()
    assert (reply["order_code"], reply["stated_beside"]) == ("08.03.100.01", "24 VDC, bore 20")
    assert "Keyway: 6 × 6" in reply["description"]


def test_a_brush_holder_is_built_and_read(post):
    assert post(BUILD, {"product": "ks-08-f560"}).json()["order_code"] == "45.02.F560"
    assert post(DECODE, {"order_code": "45.02.F560"}).json() == {"product": "ks-08-f560", "options": {}}


def test_a_series_without_tables_leads_to_a_custom_request(post, client):
    reply = post(DECODE, {"order_code": "05.04.134.01"}).json()
    assert (reply["product"], reply["custom_request"]["series"]) == (None, "ESB")
    assert "ESB 134" in client.get(reply["custom_request"]["url"]).text


@pytest.mark.parametrize(
    ("path", "body", "field"),
    [
        (BUILD, {}, "product"),
        (BUILD, {"product": "nothing"}, "product"),
        (BUILD, {"product": "ems-100", "option": {}}, "option"),
        (BUILD, {"product": "ems-100", "options": "bore 20"}, "options"),
        (BUILD, {"product": "erdd-00-1600", "options": {"microswitch": True}}, "options.microswitch"),
        (BUILD, {"product": "ks-08-f560", "options": {"bore": 20}}, "options"),
        (DECODE, {"order_code": 8}, "order_code"),
        (DECODE, {"order_code": "ERD\x00"}, "order_code"),
        (DECODE, {"order_code": "9" * 5000}, "order_code"),
        (DECODE, {"order_code": "ERD 06400 0 M 103 000 000"}, "order_code"),
    ],
)
def test_bad_input_is_a_problem_document(post, path, body, field):
    response = post(path, body)
    assert (response.status_code, response["Content-Type"]) == (400, "application/problem+json")
    assert [error["field"] for error in response.json()["errors"]] == [field]
