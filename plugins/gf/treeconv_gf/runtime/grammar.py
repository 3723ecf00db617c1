"""The abstract syntax of a PGF: its functions, their types, and a type checker."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from treeconv import Literal, SentenceError, Term, TermNode, TreeconvError, choose
from treeconv_gf.runtime.concrete import Concrete
from treeconv_gf.runtime.isolation import Crashed
from treeconv_gf.runtime.loading import read_pgf
from treeconv_grammars import DATA

DEFAULT_PGF = DATA / "gf" / "Treeconv.pgf"
LITERAL_CATEGORIES = {str: "String", int: "Int", float: "Float"}

_MAGIC = b"\x00\x02\x00"
_RECOMPILE = "make one with gf -make"


class Signature(NamedTuple):
    """The type of a function: `Signature(("Det", "CN"), "NP")`."""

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


class Grammar:
    """A compiled GF grammar. `Grammar.load` makes one."""

    def __init__(self, path: Path, pgf: Any) -> None:
        self.path = path
        self.is_default = path == DEFAULT_PGF
        self.functions: Mapping[str, Signature] = _Functions(pgf)
        self.categories = frozenset([*pgf.categories, *LITERAL_CATEGORIES.values()])
        self.start: str = pgf.startCat.cat
        self._pgf = pgf
        self._languages = pgf.languages
        self.concretes: tuple[str, ...] = tuple(sorted(self._languages))
        self._signature = lru_cache(maxsize=16384)(self.signature)
        self._concretes: dict[str, Concrete] = {}
        self._coinable = {
            category: Signature((), category)
            for category in self.categories - set(LITERAL_CATEGORIES.values())
        }

    @staticmethod
    def load(path: Path | str | None = None) -> Grammar:
        """The grammar in a .pgf file, or the default one. Each is read once."""
        path = DEFAULT_PGF if path is None else Path(path)
        try:
            with path.open("rb") as file:
                start = file.read(len(_MAGIC))
            status = path.stat()
        except OSError as error:
            raise TreeconvError(f"cannot read the grammar {path}: {error.strerror}") from None
        if not start:
            raise TreeconvError(f"{path} is empty, not a compiled GF grammar", hint=_RECOMPILE)
        if start != _MAGIC:
            raise TreeconvError(f"{path} is not a compiled GF grammar (PGF 2)", hint=_RECOMPILE)
        return _read(path, (status.st_ino, status.st_mtime_ns, status.st_size))

    def signature(self, name: str) -> Signature | None:
        """The type of a function, or of a word coined with a category as its suffix."""
        if name in self.functions:
            return self.functions[name]
        stem, _, suffix = name.rpartition("_")
        return self._coinable.get(suffix) if stem else None

    def is_coined(self, name: str) -> bool:
        """Whether this is no function of the grammar, but has a type by its suffix."""
        return name not in self.functions and self.signature(name) is not None

    def functions_of(self, category: str) -> list[str]:
        """The functions whose value is of this category."""
        return list(self._pgf.functionsByCat(category)) if category in self._coinable else []

    def category(self, term: Term) -> str | None:
        """Check a term's types and give its category; None for a placeholder, which fits any."""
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
                hint = choose(subterm.fun, self._syntax)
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
        """`TermNode.of` a term that type-checks, each node with its category as `pos`."""
        nodes: list[TermNode] = []
        signature_of = self._signature
        pending: list[tuple[Term, TermNode | None, str]] = [(term, None, "_")]
        while pending:
            subterm, parent, wanted = pending.pop()
            node = TermNode(subterm, parent, len(nodes))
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
                self.category(term)  # It says what is wrong.
            while index:
                index -= 1
                pending.append((args[index], node, categories[index]))
        return nodes

    @cached_property
    def _syntax(self) -> list[str]:
        return [name for name in self.functions if "_" not in name]

    def concrete(self, name: str | None = None, lang: str = "en") -> Concrete | None:
        """A concrete syntax by its name or suffix (`Eng`), or else by ISO code.

        The only concrete syntax of a user's grammar serves any language.
        """
        if name is not None:
            found = [c for c in self.concretes if c == name]
            found = found or [c for c in self.concretes if c.lower().endswith(name.lower())]
            if len(found) != 1:
                cause = f"{self.path.name} has {len(found) or 'no'} concrete syntaxes named {name}"
                raise TreeconvError(cause, hint=f"it has {', '.join(self.concretes) or 'none'}")
            return self._concrete(found[0])
        for concrete in map(self._concrete, self.concretes):
            if concrete.lang == lang:
                return concrete
        if len(self.concretes) == 1 and not self.is_default:
            return self._concrete(self.concretes[0])
        return None

    def _concrete(self, name: str) -> Concrete:
        if name not in self._concretes:
            self._concretes[name] = Concrete(self, self._languages[name])
        return self._concretes[name]

    def __reduce__(self) -> tuple[object, ...]:
        return Grammar.load, (None if self.is_default else self.path,)


@lru_cache(maxsize=8)
def _read(path: Path, _version: tuple[int, ...]) -> Grammar:
    try:
        return Grammar(path, read_pgf(path, is_trusted=path == DEFAULT_PGF))
    except Crashed:
        cause = f"the grammar {path} is truncated or damaged"
        raise TreeconvError(cause, hint=_RECOMPILE) from None
