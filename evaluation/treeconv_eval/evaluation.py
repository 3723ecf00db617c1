"""Pairs gold sentences with a system's, and has each metric count them."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import repeat, tee, zip_longest
from typing import Any

from treeconv import Metric, SentenceError, Tree, TreeconvError, choose, convert, host
from treeconv_eval.inputs import Input, Source, is_placeholder, language_in_name, words_of
from treeconv_eval.metrics.spelling import plain
from treeconv_eval.results import Evaluation, Sentence

_Read = Tree | SentenceError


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
    """
    chosen = _chosen(metrics)
    if "lang" not in options and any(o.name == "lang" for m in chosen for o in m.options):
        options |= {"lang": named} if (named := language_in_name(gold)) else {}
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
    return _score(chosen, settings, golds, systems, scripts, keep_trees)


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


def _score(
    metrics: list[Metric],
    settings: Mapping[str, Mapping[str, Any]],
    golds: Input | None,
    systems: Input,
    scripts: bool,
    keep_trees: bool,
) -> Evaluation:
    pairs, *copies = tee(_pairs(golds, systems), len(metrics) + 1)
    views = [
        _in_formalism_of(metric, settings[metric.name], systems.formalism, copy)
        for metric, copy in zip(metrics, copies, strict=True)
    ]
    sentences = []
    errors: list[SentenceError] = []
    for number, ((gold, system), *seen) in enumerate(zip(pairs, *views, strict=False), 1):
        # A tree that cannot be converted for a metric is an error as well.
        faults = [tree for tree in (gold, system, *seen) if isinstance(tree, SentenceError)]
        errors += dict.fromkeys(faults)
        if isinstance(gold, SentenceError):
            continue
        tree, *trees = (_usable(tree, gold) for tree in (system, *seen))
        ids = (getattr(side, "id", None) for side in (gold, system))
        text = " ".join(words_of(gold) or words_of(tree)) or str(getattr(tree, "tree", ""))
        failed = any(view is None for view in trees)
        sentence = Sentence(next(filter(None, ids), str(number)), text, gold, tree, failed)
        for metric, view in zip(metrics, trees, strict=True):
            try:
                _count(sentence, metric, view, settings[metric.name], scripts)
            except SentenceError as error:
                names = " and ".join(side.name for side in (golds, systems) if side)
                raise TreeconvError(
                    f"{names}: {_sentence_name(number, gold)}: {error.cause}"
                ) from None
        if not keep_trees:
            sentence.gold = sentence.system = None
        sentences.append(sentence)
    if not sentences:
        raise errors[0] if errors else TreeconvError(f"{systems.name} has no sentences")
    return Evaluation(metrics, sentences, errors)


def _usable(tree: _Read | None, gold: Tree | None) -> Tree | None:
    return tree if isinstance(tree, Tree) and not is_placeholder(tree, gold) else None


def _count(
    sentence: Sentence, metric: Metric, tree: Tree | None, options: Mapping[str, Any], scripts: bool
) -> None:
    gold = None if metric.gold == () else sentence.gold
    counts = sentence.counts[metric.name] = metric.count(gold, tree, **options)
    sentence.scores[metric.name] = metric.summarize(Counter(counts))[metric.per_sentence]
    if scripts and metric.script:
        sentence.scripts[metric.name] = list(metric.script(gold, tree, **options))


def _in_formalism_of(
    metric: Metric,
    options: Mapping[str, Any],
    formalism: str,
    pairs: Iterator[tuple[_Read | None, _Read]],
) -> Iterator[_Read | None]:
    """The system's sentences in a formalism that the metric counts."""
    if formalism in metric.formalisms:
        yield from (system for _, system in pairs)
        return
    target = metric.formalisms[0]
    names = {"lang"} | {o.name for step in host().route(formalism, target) for o in step.options}
    given = {name: value for name, value in options.items() if name in names}
    usable, waiting = tee(_usable(system, None) for _, system in pairs)
    results = convert(formalism, target, (tree for tree in waiting if tree is not None), **given)
    for tree in usable:
        result = None if tree is None else next(results)
        yield None if result is None else result.error or result.tree


def _pairs(golds: Input | None, systems: Input) -> Iterator[tuple[_Read | None, _Read]]:
    """The sentences of both sides, which must be equally many."""
    if golds is None:
        yield from zip(repeat(None), systems.sentences)
        return
    first_mismatch = ""
    for number, (gold, system) in enumerate(zip_longest(golds.sentences, systems.sentences), 1):
        if gold is None or system is None:
            counts = [
                number - (tree is None) + sum(1 for _ in side.sentences)
                for tree, side in ((gold, golds), (system, systems))
            ]
            raise TreeconvError(
                f"{golds.name} has {counts[0]} sentences and {systems.name} has {counts[1]}; "
                f"they part at {first_mismatch or _contrast(number, gold, system)}"
            )
        if not first_mismatch and _are_unlike(gold, system):
            first_mismatch = _contrast(number, gold, system)
        yield gold, system


def _are_unlike(gold: _Read, system: _Read) -> bool:
    """Whether two sentences share under half of the words of the shorter."""
    ours, theirs = (
        {plain(word) for word in words_of(tree) if word.isalnum()} for tree in (gold, system)
    )
    return 2 * len(ours & theirs) < min(len(ours), len(theirs))


def _sentence_name(number: int, tree: _Read | None) -> str:
    sentence_id = getattr(tree, "id", None)
    return f"sentence {number}" + f" ({sentence_id})" * (sentence_id not in (None, str(number)))


def _contrast(number: int, gold: _Read | None, system: _Read | None) -> str:
    ours, theirs = (
        "the end" if tree is None else repr(" ".join(words_of(tree)[:8])) for tree in (gold, system)
    )
    return f"{_sentence_name(number, gold or system)}: {ours} against {theirs}"
