"""How much of its input a conversion accounted for. It needs no gold file."""

import re
from collections import Counter
from functools import cache
from typing import Any

from treeconv import DependencyTree, Metric, TermTree
from treeconv_eval.metrics.shares import by_name, percent
from treeconv_grammars import DATA, conventions

_MANY_PLACEHOLDERS = 10


def count(_gold: None, system: TermTree | DependencyTree | None) -> Counter[str]:
    """Count edges of a dependency tree, or nodes and words of a term."""
    if system is None:
        return Counter(sentences=1)
    if isinstance(system, DependencyTree):
        unlabelled = sum(word.label.partition(":")[0] == "dep" for word in system.words)
        return Counter(sentences=1, edges=len(system.words), dep=unlabelled, no_dep=not unlabelled)
    return Counter({"sentences": 1, **_count_nodes(system), **_count_words(system)})


def _count_nodes(sentence: TermTree) -> dict[str, Any]:
    nodes, marker = list(sentence.tree.walk()), conventions()["backups"]["marker"]
    placeholders = sum(node.is_placeholder for node in nodes)
    core = nodes if sentence.core is None else sentence.core.walk()
    applied = [node.fun for node in core if node.args and not node.is_placeholder]
    return {
        "nodes": len(nodes),
        "placeholders": placeholders,
        "filled_sum": 1 - placeholders / len(nodes),
        f"placeholders:{min(placeholders, _MANY_PLACEHOLDERS)}": 1,
        "applications": len(applied),
        "rgl": sum(map(_rgl_functions().__contains__, applied)),
        "backed_up": any(marker in node.fun for node in nodes if node.args),
    }


def _count_words(sentence: TermTree) -> dict[str, int]:
    if not sentence.words:
        return {}
    tokens = set(range(1, len(sentence.words) + 1))
    words = tokens.difference(sentence.punctuation)
    covered = tokens.difference(sentence.uncovered)
    return {
        "tokens": len(tokens),
        "words": len(words),
        "interpreted": len(words.intersection(sentence.interpreted)),
        "interpreted_tokens": len(tokens.intersection(sentence.interpreted)),
        "all_interpreted": words.issubset(sentence.interpreted),
        "covered": len(covered),
        "all_covered": covered == tokens,
        "coined": len(sentence.coined),
        **{f"coined:{name}": 1 for name in sentence.coined},
    }


@cache
def _rgl_functions() -> frozenset[str]:
    """The functions that the default grammar declares in its modules from the RGL."""
    own = "Extra", "String", conventions()["backups"]["marker"]
    modules = (DATA / "gf" / "abstract").glob("*.gf")
    source = "\n".join(path.read_text("utf-8") for path in modules if not path.stem.endswith(own))
    source = re.sub(r"--.*", "", source)
    declared = re.findall(r"(\w+(?:\s*,\s*\w+)*)\s*:", source)
    # A list category brings its two functions with it.
    declared += [f"Base{name} Cons{name}" for name in re.findall(r"\[(\w+)\]", source)]
    return frozenset(re.findall(r"\w+", " ".join(declared)))


def summarize(total: Counter[str]) -> dict[str, Any]:
    """The score is the share of labelled edges, of interpreted words or of filled nodes."""
    sentences = total["sentences"]
    if total["edges"]:
        return {
            "score": 100 - percent(total["dep"], total["edges"]),
            "edges": total["edges"],
            "dep_edges": total["dep"],
            "sentences_without_dep": percent(total["no_dep"], sentences),
        }
    nodes, placeholders = total["nodes"], total["placeholders"]
    distribution = sorted((int(n), trees) for n, trees in by_name(total, "placeholders").items())
    of_nodes = {
        "node_coverage": percent(nodes - placeholders, nodes),
        "macro_node_coverage": percent(total["filled_sum"], sentences),
        "nodes": nodes,
        "placeholders": placeholders,
        "trees_without_placeholder": percent(total["placeholders:0"], sentences),
        "trees_with_backup": percent(total["backed_up"], sentences),
        "rgl_applications": percent(total["rgl"], total["applications"]),
        "trees_by_placeholders": {
            f"{n}+" if n == _MANY_PLACEHOLDERS else str(n): trees for n, trees in distribution
        },
    }
    if not total["tokens"]:
        return {"score": of_nodes["node_coverage"], **of_nodes}
    interpreted = percent(total["interpreted"], total["words"]) if total["words"] else 100.0
    # Placeholders without backups, as from `ptb gf`, are scored by nodes and not by words.
    by_nodes = placeholders and not total["backed_up"]
    return {
        "score": of_nodes["node_coverage"] if by_nodes else interpreted,
        "interpreted": interpreted,
        "interpreted_with_punctuation": percent(total["interpreted_tokens"], total["tokens"]),
        "covered": percent(total["covered"], total["tokens"]),
        "sentences_interpreted": percent(total["all_interpreted"], sentences),
        "sentences_covered": percent(total["all_covered"], sentences),
        "words": total["words"],
        "coined": total["coined"],
        "distinct_coined": len(by_name(total, "coined")),
        **of_nodes,
    }


COVERAGE = Metric(
    "coverage",
    "Interpreted words or filled nodes of GF trees, or labelled edges of UD trees. No gold file.",
    ("ud", "gf"),
    count,
    summarize,
    gold=(),
)
