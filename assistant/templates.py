"""HTML from a template, in the language that is being spoken, with every value escaped."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from assistant.catalogue import say
from wsrp_engine.catalogue import voice


def render(template: Path, **values: object) -> str:
    environment = Environment(
        loader=FileSystemLoader(template.parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template(template.name).render(
        say=say, language=voice().language, **values
    )
