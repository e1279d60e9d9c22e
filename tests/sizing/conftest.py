import pytest


@pytest.fixture
def post(client, db):
    def post(body, query="", **headers):
        return client.post("/api/v1/selections/" + query, body, content_type="application/json", headers=headers)

    return post
