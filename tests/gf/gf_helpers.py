"""Short ways to write GF trees and to read dependency trees in tests."""

from pathlib import Path

import treeconv

SMALL = Path(__file__).parent / "small" / "Small.pgf"

JOHN = "(UsePN john_PN)"
HE = "(UsePron he_Pron)"
ME = "(UsePron i_Pron)"


def the(noun, number="NumSg"):
    return f"(DetCN (DetQuant DefArt {number}) (UseN {noun}))"


def a(noun):
    return f"(DetCN (DetQuant IndefArt NumSg) (UseN {noun}))"


def clause(subject, predicate, tense="TPres ASimul", polarity="PPos"):
    return f"(UseCl (TTAnt {tense}) {polarity} (PredVP {subject} ({predicate})))"


def transitive(verb, argument):
    return f"ComplSlash (SlashV2a {verb}) {argument}"


def convert(term, target="ud", **options):
    (result,) = treeconv.convert("gf", target, f"{term}\n", **options)
    return result


def edges(tree):
    """`cat<nsubj<sees` for each word, and the root bare."""
    return " ".join(f"{w}<{w.label}<{w.parent}" if w.parent else w.form for w in tree.words)


def rule_file(folder, text):
    path = folder / "own.labels"
    path.write_text(text, encoding="utf-8")
    return path


def with_rules(folder, rules, term, **options):
    """The result under these rules alone."""
    return convert(term, rules=[rule_file(folder, rules)], no_default_rules=True, **options)
