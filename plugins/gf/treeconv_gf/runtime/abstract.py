"""The abstract syntax of a PGF: its functions, their types, and a type checker."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from treeconv import Literal, SentenceError, Term, TermNode, choose
from treeconv_grammars import DATA

DEFAULT_PGF = DATA / "gf" / "Treeconv.pgf"
LITERAL_CATEGORIES = {str: "String", int: "Int", float: "Float"}
_OUR_SIGNS = ("StrN", "StringBackup")
_SENSE = re.compile(".*[^_]_[1-9][0-9]?", re.DOTALL)


class Signature(NamedTuple):
    """The type of a function.

    >>> print(Signature(("Det", "CN"), "NP"))
    Det -> CN -> NP
    """

    args: tuple[str, ...]
    value: str

    def __str__(self) -> str:
        return " -> ".join((*self.args, self.value))


class _Functions(Mapping[str, Signature]):
    """Reads types on demand, since a dictionary has some 100,000."""

    def __init__(self, pgf: Any) -> None:
        self._pgf = pgf
        self._types: dict[str, Signature | None] = dict.fromkeys(pgf.functions)

    def __getitem__(self, name: str) -> Signature:
        known = self._types[name]
        if known is None:
            hypotheses, value, _ = self._pgf.functionType(name).unpack()
            known = Signature(tuple([argument.cat for _, _, argument in hypotheses]), value)
            self._types[name] = known
        return known

    def __contains__(self, name: object) -> bool:
        return name in self._types

    def __iter__(self) -> Iterator[str]:
        return iter(self._types)

    def __len__(self) -> int:
        return len(self._types)


def has_sense(stem: str) -> bool:
    """Whether a name without its category ends in a sense number, as in GF WordNet."""
    return _SENSE.fullmatch(stem) is not None


def split_coined(function: str) -> tuple[str, str]:
    """The lemma and the category of a coined word. A sense number is no part of the lemma.

    >>> split_coined("give_up_V2"), split_coined("harbour_2_N")
    (('give up', 'V2'), ('harbour', 'N'))
    """
    stem, _, category = function.rpartition("_")
    stem = stem.rpartition("_")[0] if has_sense(stem) else stem
    parts = stem.split("_")
    return (" ".join(parts) if all(parts) else stem), category


class HeadedNode(TermNode):
    """A node on which GF→UD can mark the argument that heads it, for `Pattern.on_spine`."""

    __slots__ = ("head_child",)
    head_child: TermNode


class AbstractSyntax:
    """The functions and categories of a compiled grammar."""

    def __init__(self, path: Path, pgf: Any) -> None:
        self.path = path
        self.is_default = path == DEFAULT_PGF
        self.functions: Mapping[str, Signature] = _Functions(pgf)
        self.extends_default = self.is_default or (
            pgf.abstractName == DEFAULT_PGF.stem and all(f in self.functions for f in _OUR_SIGNS)
        )
        """Whether it is the default grammar, or that over the RGL, perhaps with more words."""
        self.categories = frozenset([*pgf.categories, *LITERAL_CATEGORIES.values()])
        self.start: str = pgf.startCat.cat
        self._pgf = pgf
        self._signature = lru_cache(maxsize=16384)(self.signature)
        self._coinable = {
            category: Signature((), category)
            for category in self.categories - set(LITERAL_CATEGORIES.values())
        }

    def signature(self, name: str) -> Signature | None:
        """The type of a function, or of a word coined with a category as its suffix.

        >>> from treeconv_gf import Grammar
        >>> Grammar.load().signature("wug_N")
        Signature(args=(), value='N')
        """
        if name in self.functions:
            return self.functions[name]
        stem, _, suffix = name.rpartition("_")
        return self._coinable.get(suffix) if stem else None

    def is_coined(self, name: str) -> bool:
        """Whether this is no function of the grammar, but has a type by its suffix.

        >>> from treeconv_gf import Grammar
        >>> Grammar.load().is_coined("wug_N"), Grammar.load().is_coined("UseN")
        (True, False)
        """
        return name not in self.functions and self.signature(name) is not None

    def functions_of(self, category: str) -> list[str]:
        """The functions whose value is of this category.

        >>> from treeconv_gf import Grammar
        >>> sorted(Grammar.load().functions_of("Ant"))
        ['AAnter', 'ASimul']
        """
        return list(self._pgf.functionsByCat(category)) if category in self._coinable else []

    def category(self, term: Term) -> str | None:
        """Check a term's types and give its category; None for a placeholder, which fits any.

        >>> from treeconv import parse_term
        >>> from treeconv_gf import Grammar
        >>> Grammar.load().category(parse_term("UseN cat_N"))
        'CN'
        """
        top = None
        pending: list[tuple[Term, str | None, Term]] = [(term, None, term)]
        while pending:
            subterm, wanted, parent = pending.pop()
            args = subterm.args
            if isinstance(subterm, Literal):
                value = LITERAL_CATEGORIES[type(subterm.value)]
            elif signature := self._signature(subterm.fun):
                value = signature.value
                if len(args) != len(signature.args):
                    raise SentenceError(
                        f"ill-typed tree: {subterm.fun} : {signature} takes "
                        f"{len(signature.args)} argument(s), not {len(args)}"
                    )
                for arg, category in zip(args, signature.args, strict=True):
                    pending.append((arg, category, subterm))
            elif subterm.is_placeholder:
                pending.extend([(arg, None, subterm) for arg in args])
                continue
            else:
                hint = choose(subterm.fun, self._syntactic_functions)
                cause = f"{self.path.name} has no function {subterm.fun}"
                raise SentenceError(f"{cause}; {hint}" if hint else cause)
            if subterm is term:
                top = value
            elif wanted and wanted != value:
                raise SentenceError(
                    f"ill-typed tree: {parent.fun} needs {wanted} where {subterm.fun} gives {value}"
                )
        return top

    def nodes(self, term: Term) -> list[TermNode]:
        """`TermNode.of` a term that type-checks, each node with its category as `pos`.

        >>> from treeconv import parse_term
        >>> from treeconv_gf import Grammar
        >>> [node.pos for node in Grammar.load().nodes(parse_term("UseN cat_N"))]
        ['CN', 'N']
        """
        nodes: list[TermNode] = []
        signature_of = self._signature
        pending: list[tuple[Term, TermNode | None, str]] = [(term, None, "_")]
        while pending:
            subterm, parent, wanted = pending.pop()
            node = HeadedNode(subterm, parent, len(nodes))
            nodes.append(node)
            if parent:
                parent.children.append(node)
            args, signature = subterm.args, signature_of(subterm.fun)
            if signature:
                categories, node.pos = signature
            elif isinstance(subterm, Literal):
                categories, node.pos = (), LITERAL_CATEGORIES[type(subterm.value)]
            else:
                categories, node.pos = ("_",) * len(args), wanted if subterm.is_placeholder else ""
            index = len(args)
            if index != len(categories) or (node.pos != wanted and (wanted != "_" or not node.pos)):
                self.category(term)  # Raises the error, unless this is just the top node.
            while index:
                index -= 1
                pending.append((args[index], node, categories[index]))
        return nodes

    @cached_property
    def _syntactic_functions(self) -> list[str]:
        return [name for name in self.functions if "_" not in name]
