import ast

import pytest

import wsrp_engine
from tests.support import ROOT


def modules_imported_in(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.module:
                yield node.module


def imports_of(folder):
    return (module.split(".")[0] for module in modules_imported_in(folder))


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


# Each may import only those before it.
LAYERS = ["model", "rules", "route", "formats", "search", "ilp", "explain", "planning", "questions"]


@pytest.mark.parametrize("layer", LAYERS)
def test_the_engines_layers_import_only_those_above_them(layer):
    modules = modules_imported_in(f"wsrp_engine/{layer}")
    used = {module.split(".")[1] for module in modules if module.startswith("wsrp_engine.")}
    assert not used & set(LAYERS[LAYERS.index(layer) + 1 :])


@pytest.mark.parametrize("layer", sorted(set(LAYERS) - {"ilp"}))
def test_only_the_two_models_import_pulp(layer):
    assert not {"pulp", "highspy"} & set(imports_of(f"wsrp_engine/{layer}"))


@pytest.mark.parametrize("layer", ["route", "search", "ilp"])
def test_what_follows_a_route_knows_no_rule_by_name(layer):
    shared = {"all", "checker", "problem", "rule"}
    rules = {m for m in modules_imported_in(f"wsrp_engine/{layer}") if ".rules." in m}
    named = {module.split(".")[-1] for module in rules} - shared
    # The quick bound on a full day adds up the breaks without posing a problem.
    assert named <= ({"breaks"} if layer == "route" else set())
