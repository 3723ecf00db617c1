"""Pairs gold sentences with a system's, and has each metric count them."""

import warnings
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import tee
from typing import Any, NamedTuple

from treeconv import (
    Metric,
    SentenceError,
    Tree,
    TreeconvError,
    TreeconvWarning,
    choose,
    convert,
    host,
    language_code,
)
from treeconv_eval.inputs import Input, Source, is_placeholder, language_in_name, words_of
from treeconv_eval.pairing import NumberedPair, Pairing, Read, sentence_name
from treeconv_eval.results import Evaluation, Sentence
from treeconv_eval.workers import mapped

_Counted = tuple[Mapping[str, float], float, list[str] | None]
"""A sentence's counts, score and script."""


def evaluate(
    metrics: str | Metric | Iterable[str | Metric],
    gold: Source | None = None,
    system: Source | None = None,
    *,
    scripts: bool = False,
    keep_trees: bool = True,
    gold_is: str | None = None,
    system_is: str | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    **options: Any,
) -> Evaluation:
    """Score a system's sentences, against gold ones where a metric needs them.

    >>> gold, system = "(S (NP (N cats)) (V sleep))\\n", "(S (N cats) (V sleep))\\n"
    >>> evaluate(["burp", "lf1"], gold, system)
    <Evaluation burp 0.25, lf1 66.67>
    >>> import treeconv
    >>> evaluate("coverage", treeconv.convert("ud", "gf", "examples/sample.conllu"))
    <Evaluation coverage 100>

    Each input is what `treeconv.read` takes, or what `treeconv.convert` gives. Its formalism is
    told by its content, unless `gold_is` or `system_is` names it. `options` are those of the
    command line, as in `drop_tags=["OP-*"]`. `scripts` asks for each sentence's edit script.
    The gold input may hold only some of the sentences. `jobs` processes count.
    """
    chosen = _chosen(metrics)
    if "lang" not in options and any(o.name == "lang" for m in chosen for o in m.options):
        options |= {"lang": named} if (named := language_in_name(gold)) else {}
    elif options.get("lang"):
        options["lang"] = language_code(options["lang"])
    settings = _settings(chosen, options)
    if system is None:
        gold, system = None, gold
    with_gold = [metric for metric in chosen if metric.gold != ()]
    if system is None or (with_gold and gold is None):
        raise TreeconvError(f"{(with_gold or chosen)[0].name} needs a gold and a system input")
    if gold is not None and not with_gold:
        raise TreeconvError(f"{chosen[0].name} takes no gold input, only the system's")
    golds = None
    if gold is not None:
        wanted = {metric.name: metric.gold or metric.formalisms for metric in with_gold}
        golds = Input(gold, "gold", _common(wanted, "gold", gold_is), encoding)
    wanted = {metric.name: metric.formalisms + metric.converts for metric in chosen}
    systems = Input(system, "system", _common(wanted, "system", system_is), encoding)
    return _score(chosen, settings, golds, systems, scripts, keep_trees, max(1, jobs))


def _chosen(metrics: str | Metric | Iterable[str | Metric]) -> list[Metric]:
    known = host().metrics
    chosen = {}
    for metric in [metrics] if isinstance(metrics, str | Metric) else metrics:
        if isinstance(metric, str):
            if metric not in known:
                raise TreeconvError(f"unknown metric {metric!r}", hint=choose(metric, known))
            metric = known[metric]
        chosen[metric.name] = metric
    if not chosen:
        raise TreeconvError("no metric is named", hint=f"choose from {', '.join(known)}")
    return list(chosen.values())


def _settings(metrics: list[Metric], options: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """The keywords of each metric's `count`."""
    known = {option.name: option for metric in metrics for option in metric.options}
    values = {}
    for name, value in options.items():
        if name not in known:
            names = " or ".join(metric.name for metric in metrics)
            raise TreeconvError(f"{name} is no option of {names}", hint=choose(name, known))
        values[name] = (value,) if known[name].multiple and isinstance(value, str) else value
    return {m.name: {o.name: values.get(o.name, o.default) for o in m.options} for m in metrics}


def _common(wanted: Mapping[str, Sequence[str]], role: str, given: str | None) -> list[str]:
    """The formalisms that all metrics take."""
    first = [given] if given else next(iter(wanted.values()))
    if common := [name for name in first if all(name in names for names in wanted.values())]:
        return common
    needs = "; ".join(f"{metric} takes {' or '.join(names)}" for metric, names in wanted.items())
    raise TreeconvError(f"the {role} input cannot be {given or 'right for all metrics'}: {needs}")


class _Task(NamedTuple):
    """A sentence to count: its gold tree, and the system's as each metric takes it."""

    number: int
    gold: Tree | None
    views: list[Tree | None]


def _score(
    metrics: list[Metric],
    settings: Mapping[str, Mapping[str, Any]],
    golds: Input | None,
    systems: Input,
    scripts: bool,
    keep_trees: bool,
    jobs: int,
) -> Evaluation:
    pairing = Pairing(golds, systems)
    pairs, *copies = tee(pairing, len(metrics) + 1)
    views = [
        _in_formalism_of(metric, settings[metric.name], systems.formalism, copy)
        for metric, copy in zip(metrics, copies, strict=True)
    ]
    sentences: list[Sentence] = []
    errors: list[SentenceError] = []

    def tasks() -> Iterator[_Task]:
        for (number, gold, system), *seen in zip(pairs, *views, strict=False):
            # A tree that cannot be converted for a metric is an error as well.
            faults = [tree for tree in (gold, system, *seen) if isinstance(tree, SentenceError)]
            errors.extend(dict.fromkeys(faults))
            if isinstance(gold, SentenceError):
                continue
            tree, *trees = (_usable(tree, gold) for tree in (system, *seen))
            ids = (getattr(side, "id", None) for side in (gold, system))
            text = " ".join(words_of(gold) or words_of(tree)) or str(getattr(tree, "tree", ""))
            name = next(filter(None, ids), str(number))
            kept = (gold, tree) if keep_trees else (None, None)
            failed = any(view is None for view in trees)
            sentences.append(Sentence(name, text, kept[0], kept[1], failed))
            yield _Task(number, gold, trees)

    def count(task: _Task) -> list[_Counted] | str:
        try:
            return [
                _count(metric, task.gold, view, settings[metric.name], scripts)
                for metric, view in zip(metrics, task.views, strict=True)
            ]
        except SentenceError as error:
            return error.cause

    for index, (task, counted) in enumerate(mapped(count, tasks(), jobs)):
        if isinstance(counted, str):
            names = " and ".join(side.name for side in (golds, systems) if side)
            raise TreeconvError(f"{names}: {sentence_name(task.number, task.gold)}: {counted}")
        sentence = sentences[index]
        for metric, (counts, score, script) in zip(metrics, counted, strict=True):
            sentence.counts[metric.name], sentence.scores[metric.name] = counts, score
            if script is not None:
                sentence.scripts[metric.name] = script
    if not sentences:
        raise errors[0] if errors else TreeconvError(f"{systems.name} has no sentences")
    if lost := pairing.unpaired:
        cause = f"{systems.name} lacks {len(lost)} of the gold sentences, first {lost[0]!r}"
        warnings.warn(TreeconvWarning(f"{cause}; they are left out"), stacklevel=3)
    return Evaluation(metrics, sentences, errors, pairing.figures)


def _usable(tree: Read | None, gold: Tree | None) -> Tree | None:
    return tree if isinstance(tree, Tree) and not is_placeholder(tree, gold) else None


def _count(
    metric: Metric, gold: Tree | None, tree: Tree | None, options: Mapping[str, Any], scripts: bool
) -> _Counted:
    gold = None if metric.gold == () else gold
    counts = metric.count(gold, tree, **options)
    script = list(metric.script(gold, tree, **options)) if scripts and metric.script else None
    return counts, metric.summarize(Counter(counts))[metric.per_sentence], script


def _in_formalism_of(
    metric: Metric,
    options: Mapping[str, Any],
    formalism: str,
    pairs: Iterator[NumberedPair],
) -> Iterator[Read | None]:
    """The system's sentences in a formalism that the metric counts."""
    if formalism in metric.formalisms:
        yield from (system for _, _, system in pairs)
        return
    target = metric.formalisms[0]
    names = {"lang"} | {o.name for step in host().route(formalism, target) for o in step.options}
    given = {name: value for name, value in options.items() if name in names}
    usable, waiting = tee(_usable(system, None) for _, _, system in pairs)
    results = convert(formalism, target, (tree for tree in waiting if tree is not None), **given)
    for tree in usable:
        result = None if tree is None else next(results)
        yield None if result is None else result.error or result.tree
