import pytest

from assistant.catalogue import CATALOGUE
from assistant.cli.arguments import COMMANDS
from assistant.cli.wording import Wording
from assistant.conversation.conversation import Conversation
from wsrp_engine.catalogue import languages, voice

CHECK = "check day.json plan.json"


@pytest.fixture
def spoken(monkeypatch):
    """The language of each line's conversation, and the one spoken while it was answered."""
    heard, ask = [], Conversation.ask

    def listened_to(conversation, *line):
        heard.append((conversation.language, voice().language))
        return ask(conversation, *line)

    monkeypatch.setattr(Conversation, "ask", listened_to)
    return heard


@pytest.mark.parametrize("words", [f"{CHECK} --lang fr", f"--lang=fr {CHECK}", f"{CHECK} --la FR"])
def test_the_flag_chooses_the_language(wsrp, words):
    assert wsrp(words).out.startswith("Le planning est valide.")


def test_the_variable_chooses_it_unless_the_flag_does(wsrp, monkeypatch):
    english = wsrp(CHECK, "--json")
    monkeypatch.setenv("WSRP_LANG", "fr_FR.UTF-8")
    assert wsrp(CHECK).out.startswith("Le planning")
    assert wsrp(CHECK, "--lang", "en").out.startswith("The plan")
    assert wsrp(CHECK, "--json") == english


def test_an_unknown_language_is_refused_with_those_that_we_have(wsrp, monkeypatch):
    flagged = wsrp(f"{CHECK} --lang de")
    monkeypatch.setenv("WSRP_LANG", "de")
    assert flagged == wsrp(CHECK)
    assert (flagged.code, flagged.out) == (2, "")
    assert "en, fr" in flagged.err


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_french_help_has_no_line_of_the_english(wsrp, command):
    french = " ".join(wsrp(f"{command} --help --lang fr").out.split())
    english = Wording("en").help.values()
    assert "--lang" in french
    assert [line for line in english if " " in line and line in french] == []


@pytest.mark.parametrize("words", ["check", "ask --method guess", "ask --seconds", "chekc"])
def test_argparse_complains_in_french_too(wsrp, words):
    told = wsrp(f"--lang fr {words}").err
    assert "erreur" in told
    assert not {"error:", "required:", "invalid", "expected", "is"} & set(told.split())


@pytest.mark.parametrize("language", languages())
def test_help_reads_as_fluent_would_read_it(language):
    quick, messages = Wording(language).help, CATALOGUE.messages(language)
    assert quick.keys() == Wording("en").help.keys()
    assert quick == {key: messages.format(key, {}) for key in quick}


def test_a_session_keeps_its_language_when_resumed_replayed_and_exported(wsrp, spoken, folder):
    wsrp("ask day.json --plan plan.json --lang fr aide")
    resumed = wsrp("ask --resume last --lang en aide")
    assert "goes on in fr" in resumed.err
    assert wsrp("replay last").out.endswith("no difference.\n")
    wsrp("export last -o mine.toml")
    assert 'lang = "fr"' in (folder / "mine.toml").read_text(encoding="utf-8")
    assert wsrp("scenarios mine.toml").out.endswith("1 of 1 passed.\n")
    assert spoken == [("fr", "fr")] * 6


def test_a_scenario_is_english_unless_it_says_otherwise(wsrp, spoken, folder):
    text = 'example = "paper"\n[[step]]\nask = "help"\n'
    (folder / "mine.toml").write_text(text)
    assert (wsrp("scenarios mine.toml --lang fr").code, spoken) == (0, [("en", "en")])
    (folder / "mine.toml").write_text(f'lang = "de"\n{text}')
    assert "en, fr" in wsrp("scenarios mine.toml").err


def test_the_report_has_the_same_figures_in_french(wsrp):
    english, french = (
        wsrp("report day.json --plan plan.json --json --lang", language).json
        for language in ("en", "fr")
    )
    wording = {"why": "", "how": ""}
    assert [row | wording for row in french["tasks"]] == [row | wording for row in english["tasks"]]
    assert french["note"] != english["note"]
