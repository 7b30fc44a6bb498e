"""The public API as plain data: each function's parameters, and the fields that results lead to."""

import dataclasses
import inspect
from typing import get_args, get_type_hints

from pydantic import BaseModel

import wsrp_engine

REQUIRED = "(required)"


def described():
    """By the path that a caller takes, such as `Answer.options.fewest`, so classes may move."""
    found = {}
    for name in wsrp_engine.__all__:
        thing = getattr(wsrp_engine, name)
        if inspect.isfunction(thing):
            parameters = inspect.signature(thing).parameters.values()
            found[name] = {
                "parameters": {p.name: _default(p.default) for p in parameters},
                "positional": [p.name for p in parameters if p.kind != p.KEYWORD_ONLY],
            }
            _describe(f"{name}()", get_type_hints(thing)["return"], found)
        elif issubclass(thing, Exception):
            found[name] = {"bases": [base.__name__ for base in thing.__mro__]}
        else:
            _describe(name, thing, found)
            fields = thing.model_fields.items()
            found[name]["required"] = [key for key, field in fields if field.is_required()]
    return found


def _default(value):
    return REQUIRED if value is inspect.Parameter.empty else repr(value)


def _describe(path, annotation, found):
    for inner in get_args(annotation):
        _describe(path, inner, found)
    is_public = getattr(annotation, "__name__", "") in wsrp_engine.__all__
    if not inspect.isclass(annotation) or (is_public and path != annotation.__name__):
        return
    if issubclass(annotation, BaseModel):
        fields = {key: field.annotation for key, field in annotation.model_fields.items()}
    elif dataclasses.is_dataclass(annotation) or hasattr(annotation, "_fields"):
        fields = get_type_hints(annotation)
    else:
        return
    members = {key for key in dir(annotation) if key[0] != "_"} - {*dir(BaseModel), *dir(tuple)}
    found[path] = {"attributes": sorted({*fields, *members})}
    for key, inner in fields.items():
        _describe(f"{path}.{key}", inner, found)
