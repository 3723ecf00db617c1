"""BLEU and exact match between a source and its linearization."""

import re
import unicodedata
from collections import Counter
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

from treeconv import ConstituentTree, DependencyTree, Metric, Option, Text
from treeconv_eval.labels import LABELS
from treeconv_eval.metrics.phrases import overt_words
from treeconv_eval.metrics.shares import percent
from treeconv_eval.metrics.spelling import LANG, contractions, is_punctuation, plain, readings

_Worded = DependencyTree | ConstituentTree | Text
_Spelled = tuple[str, tuple[str, ...]]
"""A word as it is spelled, and what else it can stand for."""

_ORDERS = range(4)
_MARK = re.compile(r"[^\w\s]")
# Marks that are part of a word: 3.5, o'clock, 1,000, 1/2.
_JOINER = re.compile(r"(?<=\w)[.:'@](?=\w)|(?<=\d)[,/](?=\d)")


def comparable_words(source: _Worded, result: _Worded | None, lang: str) -> tuple[str, str]:
    """Both in lower case, without punctuation, and with contractions spelled out."""
    fused = _fused_words(source, lang)
    left, right = _words(source, lang, fused), _words(result, lang, fused) if result else []
    return _resolved(left, right), _resolved(right, left)


def _fused_words(source: _Worded, lang: str) -> dict[str, list[str]]:
    """In a language without a table, contractions are the source's multiword tokens: im, della."""
    if contractions(lang) or not isinstance(source, DependencyTree):
        return {}
    return {
        " ".join(_tokens(plain(token.form), lang)): [
            piece
            for word in source.words[token.first - 1 : token.last]
            for piece in _tokens(plain(word.form), lang)
        ]
        for token in source.multiwords
    }


def _tagged(sentence: _Worded) -> list[tuple[str, bool]]:
    """Pieces of text, each with whether it is tagged as a possessive ending."""
    if isinstance(sentence, DependencyTree):
        return [(word.form, word.xpos == LABELS["possessive-tag"]) for word in sentence.words]
    if isinstance(sentence, ConstituentTree):
        return [(n.form, n.label == LABELS["possessive-tag"]) for n in overt_words(sentence)]
    return [(sentence.text, False)]


def _words(sentence: _Worded, lang: str, fused: dict[str, list[str]]) -> list[_Spelled]:
    tokens = [(t, fixed) for text, fixed in _tagged(sentence) for t in _tokens(plain(text), lang)]
    tokens = [(word, fixed) for token, fixed in tokens for word in fused.get(token, [token])]
    words: list[_Spelled] = []
    all_readings = readings([token for token, _ in tokens], lang)
    for (token, is_possessive), options in zip(tokens, all_readings, strict=True):
        if len(options) == 1:
            words += [(word, ()) for word in options[0].split()]
        else:
            words.append((token, () if is_possessive else options))
    return words


@cache
def _whole_pieces(lang: str) -> re.Pattern[str]:
    endings = "|".join(re.escape(form) for form in contractions(lang) if "'" in form)
    return re.compile(rf"(\b(?:https?|ftp)://\S*\w|{endings or '(?!)'})(?!\w)")


def _tokens(text: str, lang: str) -> list[str]:
    if text.isalnum():
        return [text]
    if not contractions(lang):  # An elided word is a word: l'arte.
        text = text.replace("'", "' ")
    tokens: list[str] = []
    # Every second piece is a URL or a clitic, and stays whole.
    for index, piece in enumerate(_whole_pieces(lang).split(text)):
        tokens += [piece] if index % 2 else _MARK.sub(_spaced, piece).split()
    return [token for token in tokens if not is_punctuation(token)]


def _spaced(mark: re.Match[str]) -> str:
    """A mark as a token of its own, unless it is part of a word."""
    is_joined = _JOINER.match(mark.string, mark.start()) or unicodedata.category(mark[0])[0] in "MC"
    return mark[0] if is_joined else f" {mark[0]} "


def _resolved(words: list[_Spelled], others: list[_Spelled]) -> str:
    """An ambiguous contraction ('s) takes the reading that follows the same word in `others`."""
    bigrams = Counter(pairwise(["", *(word for word, _ in others)]))
    spelled = [""]
    for word, options in words:
        choice = next((o for o in (word, *options) if bigrams[spelled[-1], o] > 0), word)
        bigrams[spelled[-1], choice] -= 1
        spelled.append(choice)
    return " ".join(spelled[1:])


@cache
def _bleu() -> Any:
    from sacrebleu.metrics.bleu import BLEU

    return BLEU(tokenize="none", effective_order=True)


def count(
    gold: _Worded, system: _Worded | None, lang: str = "en", **_grammar: object
) -> dict[str, float]:
    """BLEU's sufficient statistics."""
    source, result = comparable_words(gold, system, lang)
    bleu = _bleu().sentence_score(result, [source])
    return {
        "sentences": 1,
        "exact": system is not None and source == result,
        "source_words": bleu.ref_len,
        "words": bleu.sys_len,
        **{f"matched:{n}": bleu.counts[n] for n in _ORDERS},
        **{f"ngrams:{n}": bleu.totals[n] for n in _ORDERS},
    }


def summarize(total: Counter[str]) -> dict[str, Any]:
    """Corpus BLEU, with sacrebleu's default smoothing."""
    bleu = _bleu().compute_bleu(
        [total[f"matched:{n}"] for n in _ORDERS],
        [total[f"ngrams:{n}"] for n in _ORDERS],
        int(total["words"]),  # The bootstrap test sums in floats, which sacrebleu refuses.
        int(total["source_words"]),
        smooth_method="exp",
        effective_order=True,
    )
    return {
        "score": 100.0 if total["exact"] == total["sentences"] else bleu.score,
        "exact_match": percent(total["exact"], total["sentences"]),
        "source_words": total["source_words"],
        "words": total["words"],
    }


ROUNDTRIP = Metric(
    "roundtrip",
    "BLEU and exact match between a source and its text or linearized GF trees.",
    ("text", "ud"),
    count,
    summarize,
    gold=("ud", "ptb", "text"),
    converts=("gf",),
    options=(
        LANG,
        Option("pgf", "The grammar that linearizes the trees.", Path, metavar="FILE"),
        Option("concrete", "Its concrete syntax.", metavar="NAME"),
    ),
)
