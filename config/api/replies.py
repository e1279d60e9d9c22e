"""Gives each route of the schema an example reply. `tests/api/test_replies.py` records them from real calls."""

import json
from pathlib import Path
from typing import Any

RECORDED = Path(__file__).with_suffix(".json")


def add_examples(result: dict[str, Any], **context: Any) -> dict[str, Any]:
    replies = json.loads(RECORDED.read_text(encoding="utf-8"))
    for methods in result["paths"].values():
        for operation in methods.values():
            if reply := replies.get(operation["operationId"]):
                success = operation["responses"][min(operation["responses"])]
                example = {"summary": "The reply, with its lists cut short", "value": reply}
                success["content"]["application/json"]["examples"] = {"TheReply": example}
    return result
