import ast

import pytest

import wsrp_engine
from tests.support import ROOT


def imports_of(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name.split(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.module:
                yield node.module.split(".")[0]


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("wsrp_engine", {"assistant", "textual", "rich", "sqlite3", "sqlite_utils"}),
        ("assistant", {"pulp", "highspy"}),
        ("assistant/conversation", {"textual", "sqlite_utils"}),
    ],
)
def test_each_layer_keeps_to_its_own_libraries(folder, forbidden):
    assert not forbidden & set(imports_of(folder))


def test_the_public_names_are_these_and_all_resolve():
    released = {"Answer", "Day", "Plan", "Promises", "Reading"}
    released |= {"Cancelled", "InputError", "NotApplicable", "WsrpError"}
    released |= {"check_plan", "edit_day", "explain_wish", "load", "make_plan"}
    released |= {"write_day", "write_plan"}
    assert {getattr(wsrp_engine, name).__name__ for name in wsrp_engine.__all__} == released
