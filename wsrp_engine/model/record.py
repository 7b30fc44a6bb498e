"""What every record of a day, a plan or an answer is made of."""

from collections import Counter
from collections.abc import Iterable
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints

from wsrp_engine.model.clock import invalid

Value = TypeVar("Value")


class Record(BaseModel):
    # A misspelt key that is ignored would give a confident wrong answer.
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


def unless_set(usual: Value) -> Any:
    """A default that JSON leaves out, so that a day without some rule does not mention it."""
    return Field(default=usual, exclude_if=lambda value: value == usual)


def _not_a_truth_value(value: object) -> object:
    if isinstance(value, bool):
        raise invalid("invalid-truth-value")
    return value


Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Text = Annotated[str, StringConstraints(strip_whitespace=True, max_length=1000)]
Count = Annotated[int, BeforeValidator(_not_a_truth_value), Field(ge=0)]
Amount = Annotated[Count, Field(lt=1 << 63)]
Figure = Annotated[float, BeforeValidator(_not_a_truth_value), Field(ge=0)]


def refuse_repeats(names: Iterable[str], kind: str) -> None:
    repeated = [name for name, count in Counter(names).items() if count > 1]
    if repeated:
        raise invalid("invalid-repeat", kind=kind, names=", ".join(map(repr, repeated[:10])))
