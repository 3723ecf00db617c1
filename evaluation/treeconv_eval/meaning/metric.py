"""Counts the claims of a sentence, and sums them by kind."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from treeconv import DependencyTree, Metric, Term, TermTree
from treeconv_eval.cores import core_of
from treeconv_eval.meaning import closed, nominals
from treeconv_eval.meaning.clauses import find_clauses, judge_clause
from treeconv_eval.meaning.ledger import Ledger, Verdict
from treeconv_eval.meaning.polarity import judge_polarity
from treeconv_eval.meaning.table import has_table, table_of
from treeconv_eval.metrics.shares import by_name, percent
from treeconv_eval.metrics.spelling import LANG
from treeconv_eval.remark import Remark

KINDS = (
    "polarity", "tense", "anteriority", "future", "conditional", "voice", "modal", "statement",
    "question", "command", "pronoun", "possessor", "number", "definiteness", "demonstrative",
    "conjunction", "numeral", "degree", "case",
)  # fmt: skip
_FEWEST_CLAIMS = 10


def verdicts(source: DependencyTree, system: TermTree | None, lang: str) -> list[Verdict]:
    """Each claim of the source, and each false one of the system's tree."""
    core = Term("?") if system is None else core_of(system)
    ledger = Ledger(source, core, table_of(lang))
    clauses = find_clauses(ledger)
    for clause in clauses.values():
        judge_clause(clause)
    judge_polarity(ledger, clauses)
    for word in source.words:
        if ledger.rows[word].role in ("pronoun", "possessor", "demonstrative"):
            closed.judge_pronoun(ledger, word, clauses)
        if word.pos == "NOUN":
            nominals.judge_noun(ledger, word)
        elif word.pos in ("ADJ", "ADV"):
            nominals.judge_degree(ledger, word)
        if word in ledger.anchors.numbers:
            nominals.judge_numeral(ledger, word)
        if "Case" in word.feats:
            nominals.judge_case(ledger, word)
        if "Person[psor]" in word.feats:
            closed.judge_possessive_affix(ledger, word)
    for clause in clauses.values():
        closed.judge_unspoken_subject(clause)
    closed.judge_conjunctions(ledger)
    return ledger.close()


def count(source: DependencyTree, system: TermTree | None, *, lang: str) -> Counter[str]:
    """Count by kind the claims that are kept, lost and false."""
    counts = Counter(
        f"{'kept' if verdict.is_kept else 'false' if verdict.is_false else 'lost'}:{verdict.kind}"
        for verdict in verdicts(source, system, lang)
    )
    counts[f"table:{lang if has_table(lang) else 'universal'}"] = 1
    return counts


def script(source: DependencyTree, system: TermTree | None, *, lang: str) -> Iterator[Remark]:
    """A line for each claim that is not kept."""
    for verdict in verdicts(source, system, lang):
        if not verdict.is_kept:
            word = verdict.word
            place = f"{word.form} ({word.position}, {word.label})" if word else "the tree"
            text = f"{verdict.kind}: {place}: wanted {verdict.wanted}; found {verdict.found}"
            yield Remark(text, [word.position] if word else [])


def summarize(total: Counter[str]) -> dict[str, Any]:
    """The mean over the kinds with enough claims. Where no kind has, the share of all claims."""
    kept, lost, false = (by_name(total, outcome) for outcome in ("kept", "lost", "false"))
    kinds = {}
    for kind in KINDS:
        right, wrong = kept.get(kind, 0), lost.get(kind, 0) + false.get(kind, 0)
        if right + wrong:
            kinds[kind] = {
                "claims": right + wrong,
                "lost": wrong,
                "false": false.get(kind, 0),
                "kept": percent(right, right + wrong),
            }
    shares = [row["kept"] for row in kinds.values() if row["claims"] >= _FEWEST_CLAIMS]
    claims = sum(row["claims"] for row in kinds.values())
    of_all = percent(sum(kept.values()), claims) if claims else 100.0
    return {
        "score": sum(shares) / len(shares) if shares else of_all,
        "lowest_kind": min(shares, default=of_all),
        "kept": of_all,
        "claims": claims,
        "table": " ".join(by_name(total, "table")),
        "kinds": kinds,
    }


MEANING = Metric(
    "meaning",
    "Claims of UD trees, such as tense and polarity, that GF trees keep. The gold is the source.",
    ("gf",),
    count,
    summarize,
    gold=("ud",),
    options=(LANG,),
    per_sentence="kept",
    script=script,
)
