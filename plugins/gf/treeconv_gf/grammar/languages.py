"""The languages that a conversion reads and writes."""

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
    if _is_foreign(grammar, settings):
        return [concrete.as_gloss() for concrete in concretes]
    return concretes


def gloss_notes(grammar: Grammar, settings: Settings) -> list[str]:
    """A warning, if the default grammar is to speak a language that it lacks."""
    lang = settings.lang
    warning = (
        f"warning: the default grammar has no concrete syntax for {lang}, so this is an English "
        f"gloss with uninflected lemmas; `treeconv grammar TREEBANK --lang {lang} -o DIR` builds "
        "one for --pgf"
    )
    return [warning] * _is_foreign(grammar, settings)


def _is_foreign(grammar: Grammar, settings: Settings) -> bool:
    """Whether coined words are in another language than the English that would inflect them."""
    return grammar.is_default and grammar.concrete(lang=settings.lang) is None


def naming_concrete(grammar: Grammar, name: str | None, lang: str) -> Concrete | None:
    """Where a conversion to GF looks words up.

    A built grammar has its words under the names that the default one coins, so with either
    grammar a sentence gets the same tree.
    """
    if grammar.extends_default and not grammar.is_default:
        return Grammar.load().concrete(lang=lang)
    return grammar.concrete(name, lang)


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
