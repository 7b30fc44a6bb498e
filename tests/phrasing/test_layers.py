from tests.support import ROOT


def test_the_phrasing_knows_nothing_of_what_uses_it():
    for path in (ROOT / "assistant" / "phrasing").glob("*.py"):
        source = path.read_text(encoding="utf-8")
        assert "assistant.conversation" not in source
        assert "assistant.screen" not in source
