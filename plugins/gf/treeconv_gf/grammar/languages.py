"""The languages that a conversion from GF writes."""

from collections.abc import Callable, Sequence

from treeconv import Report, SentenceError, Settings, Tree, TreeconvError
from treeconv_gf.grammar.compiled import Concrete, Grammar


def chosen_concretes(grammar: Grammar, settings: Settings) -> list[Concrete]:
    """Those that `--concrete` lists, else the one for the language, else the only one."""
    chosen = settings.options.get("concrete") or ()
    names = chosen.replace(",", " ").split() if isinstance(chosen, str) else list(chosen)
    if names == ["all"] or (not names and len(grammar.concretes) == 1):
        names = list(grammar.concretes)
    found = [grammar.concrete(name) for name in names] or [grammar.concrete(lang=settings.lang)]
    concretes = [concrete for concrete in found if concrete]
    if not concretes:
        raise TreeconvError(
            f"{grammar.path.name} has no concrete syntax for the language {settings.lang}",
            hint=f"choose with --concrete among: {', '.join(grammar.concretes) or 'none'}",
        )
    return concretes


def in_each_language(
    concretes: Sequence[Concrete],
    convert: Callable[[Concrete], Tree],
    placeholder: Callable[[Concrete, str], Tree],
    report: Report,
) -> list[Tree]:
    """One result a language. Where one fails it is a warning; where all do, an error."""
    results: list[Tree] = []
    causes: list[str] = []
    for concrete in concretes:
        try:
            results.append(convert(concrete))
        except SentenceError as error:
            causes.append(error.cause)
            results.append(placeholder(concrete, error.cause))
    if len(causes) == len(concretes):
        raise SentenceError("; ".join(dict.fromkeys(causes)))
    report.warnings += causes
    return results
