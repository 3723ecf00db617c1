"""Score conversions. The names below are the whole public API."""

from treeconv_eval.evaluation import evaluate
from treeconv_eval.results import Evaluation, Sentence

__all__ = ["Evaluation", "Sentence", "evaluate"]
