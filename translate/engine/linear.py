"""Log-linear models: named features, and the weights shipped for them."""

import json
import math
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files

Features = dict[str, float]
Weights = Mapping[str, float]


@cache
def shipped(model: str) -> Weights:
    """Fitted by `python -m translate.fitting`."""
    weights: Weights = json.loads(files(__package__).joinpath(f"weights/{model}.json").read_bytes())
    return weights


def dot(weights: Weights, features: Features) -> float:
    return sum([weights.get(name, 0.0) * value for name, value in features.items()])


def softmax(scores: Sequence[float]) -> list[float]:
    highest = max(scores, default=0.0)
    odds = [math.exp(score - highest) for score in scores]
    total = sum(odds)
    return [odd / total for odd in odds]
