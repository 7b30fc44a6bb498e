"""The assistant's sentences, with the engine's."""

from pathlib import Path

from wsrp_engine.catalogue import MESSAGES, Catalogue

CATALOGUE = Catalogue(MESSAGES, Path(__file__).with_name("messages"))
say = CATALOGUE.say
