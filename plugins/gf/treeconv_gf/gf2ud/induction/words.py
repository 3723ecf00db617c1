"""Rules about single words, by what the treebank says of their partners."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from treeconv import Literal, TermNode, Word
from treeconv_gf.annotations.directives import HEAD
from treeconv_gf.gf2ud.attachment import ROOT
from treeconv_gf.gf2ud.directives import Role
from treeconv_gf.gf2ud.induction.pairing import OPEN_CLASSES, Comparison, commonest, is_writable
from treeconv_gf.gf2ud.labelling import UNLABELLED
from treeconv_gf.gf2ud.notation import ANY_WORD
from treeconv_gf.gf2ud.tokenizing import SurfaceWord
from treeconv_gf.gf2ud.word_rules import WordRules

_STABLE = 0.8
"""The share of a word's occurrences that must have a feature for the word to have it."""

_RARE = 0.02
"""A tag does not have a feature that fewer of its words have."""

_ENOUGH = 20
"""The words of a tag that it takes to tell what it lacks."""

_PER_LINE = 5
_VERBS = "@verb-categories"


class Sighting(NamedTuple):
    """A converted word, and the treebank's."""

    comparison: Comparison
    piece: SurfaceWord
    word: Word
    partner: Word

    @property
    def node(self) -> TermNode:
        return self.piece.token.node


class _Annotation(NamedTuple):
    lemma: str
    tag: str
    feats: Mapping[str, str]

    def __str__(self) -> str:
        return f"{self.lemma} {self.tag} {_written(self.feats)}"


def roles(comparisons: Sequence[Comparison], shipped: WordRules) -> list[str]:
    """The concrete rules. The `shipped` ones tell what a function's words usually are.

    Where a form has the tag that its functions predict, as "ist" has, it gets a rule for each.
    Any other, such as "nicht", has its commonest role under all functions but those that differ.
    """
    usual = {
        function: ruled.value
        for function, signature in shipped.concrete.grammar.functions.items()
        if signature.args and (ruled := shipped.role(function, ANY_WORD, ANY_WORD, None))
    }
    forms: defaultdict[tuple[str, Role], list[str]] = defaultdict(list)
    for form, by_function in sorted(_own_roles(comparisons).items()):
        seen = [(f, role) for f, found in by_function.items() for role in found]
        surprises = [r for f, r in seen if f not in usual or usual[f].tag != r.tag]
        plain = [role._replace(target=HEAD) for role in surprises if role.label != HEAD]
        default = commonest(plain) if 2 * len(plain) > len(seen) else None
        for function, found in by_function.items():
            role = commonest(found)
            if default is None or found.count(role) > found.count(default):
                forms[function, role].append(form)
        if default:
            forms[ANY_WORD, default].append(form)
            for function, role in usual.items():
                is_aimed = role.target != HEAD and role._replace(target=HEAD) == default
                if is_aimed and function not in by_function:
                    forms[function, default._replace(target=role.target)].append(form)
    for (category, form), extras in sorted(_extra_roles(comparisons).items()):
        if (extra := commonest(extras)) and len(extras) > 1:
            forms[category, extra].append(form)
    merged = defaultdict(list)
    for (function, role), listed in sorted(forms.items()):
        quoted = ",".join([f'"{form}"' for form in listed])
        rest = f"{{{quoted}}} {role.tag} {role.label} {role.target}"
        merged[function == ANY_WORD, rest].append(function)
    return [f"{','.join(functions)} {rest}" for (_, rest), functions in merged.items()]


def _own_roles(comparisons: Sequence[Comparison]) -> dict[str, dict[str, list[Role]]]:
    """The roles of functions' own words, by form and function."""
    found: dict[str, dict[str, list[Role]]] = {}
    for sighting in _sightings(comparisons):
        function = sighting.node.label
        if (
            sighting.piece.is_syncategorematic
            and is_writable(function)
            and (role := _role(sighting))
        ):
            found.setdefault(sighting.word.form, {}).setdefault(function, []).append(role)
    return found


def _extra_roles(comparisons: Sequence[Comparison]) -> dict[tuple[str, str], list[Role | None]]:
    """The roles of leaves' words, by category and form; None for a leaf's main word."""
    found = defaultdict(list)
    for sighting in _sightings(comparisons):
        node, partner = sighting.node, sighting.partner
        if not (sighting.piece.is_syncategorematic or isinstance(node.term, Literal)):
            role = Role(partner.label, HEAD, partner.pos) if _is_extra(sighting) else None
            found[_VERBS if _is_verb(node) else node.pos, sighting.word.form].append(role)
    return found


def _role(sighting: Sighting) -> Role | None:
    """What a function's own word is, by the arguments in which its head and dependents stand."""
    comparison, _, word, partner = sighting
    head = comparison.head_for(word)
    slot = head and _slot(sighting, head)
    if slot and partner.label != ROOT:
        return Role(partner.label, slot, partner.pos)
    for child in partner.children:
        dependent = comparison.converted.get(child)
        if dependent and _slot(sighting, dependent) == HEAD:
            return Role(HEAD, child.label, partner.pos)
    if partner.label == ROOT or (partner.children and partner.pos in ("VERB", "AUX")):
        return None
    return Role(partner.label, HEAD, partner.pos)


def _slot(sighting: Sighting, other: Word) -> str | None:
    """The label of the argument that holds another word, if it is one of the sighting's node."""
    draft, top = sighting.comparison.draft, sighting.node
    node = draft.pieces[other.position - 1].token.node
    while node.parent and node.parent is not top:
        node = node.parent
    configuration = draft.decoration[top.position]
    if node.parent is None or configuration is None:
        return None
    label = configuration.labels[top.children.index(node)]
    return HEAD if label.startswith(UNLABELLED) else label


def _is_extra(sighting: Sighting) -> bool:
    """Whether a leaf's word is a sister of its main one, as "de" in the article "de la"."""
    comparison, piece, word, partner = sighting
    at = word.position - 1
    if piece.token.field[0] != "s" or word.form in sighting.node.label.split("_"):
        return False
    for other in comparison.draft.tree.words[max(at - 1, 0) : at + 2]:
        sister = comparison.partners.get(other)
        is_same_leaf = comparison.draft.pieces[other.position - 1].token.node is sighting.node
        if not (sister and is_same_leaf and sister.pos != partner.pos != word.pos):
            continue
        is_main = sister.parent is partner.parent and other.pos == sister.pos
        if is_main or sister is partner.parent:
            return partner.label not in ("fixed", "flat", "compound")
    return False


def function_words(comparisons: Sequence[Comparison]) -> list[str]:
    """A `#word` for each form that has a role."""
    by_form = defaultdict(list)
    for sighting in _sightings(comparisons):
        if sighting.piece.is_syncategorematic or _is_extra(sighting):
            by_form[sighting.word.form].append(sighting.partner)
    lines = []
    for form, partners in sorted(by_form.items()):
        lemma, _, feats = _annotation(partners)
        if is_writable(lemma) and (lemma != form or feats):
            lines.append(f"#word {form} {lemma} {_written(feats)}")
    return lines


def leaves(comparisons: Sequence[Comparison]) -> list[str]:
    """A `#word` where a leaf would come out otherwise than the treebank has it.

    A word of a closed class gets one for each form, with its features; an open class has those
    from its fields. One line serves all forms that share their lemma and tag.
    """
    lines = []
    for function, sightings in sorted(_by_leaf(comparisons).items()):
        by_form = defaultdict(list)
        for sighting in sightings:
            by_form[sighting.word.form].append(sighting)
        whole = _annotation([sighting.partner for sighting in sightings])
        each = {form: _annotation([s.partner for s in found]) for form, found in by_form.items()}
        is_open = whole.tag in OPEN_CLASSES or whole.tag == "AUX"
        is_uniform = all(map(_is_alone, sightings)) and (
            is_open or all(own[:2] == whole[:2] for own in each.values())
        )
        if is_uniform:
            inflected = {key for sighting in sightings for key in sighting.word.feats}
            whole = _without(whole, whole.feats if is_open else inflected)
        for form, found in sorted(by_form.items()):
            own = _without(each[form], each[form].feats if is_open else ())
            if len(found) == 1:
                # One occurrence cannot tell what its context gave it.
                own = _without(own, found[0].word.feats)
            is_covered = is_uniform and (is_open or own.feats.items() <= whole.feats.items())
            if not is_covered and _differs(found, own):
                lines.append(f"#word {function} {form} {own}")
        if is_uniform and _differs(sightings, whole):
            lines.append(f"#word {function} {ANY_WORD} {whole}")
    return lines


def inherent_features(comparisons: Sequence[Comparison]) -> list[str]:
    """A `#morpho` for the gender of nouns, which is in no field's name."""
    by_gender = defaultdict(list)
    for function, sightings in sorted(_by_leaf(comparisons).items()):
        _, tag, feats = _annotation([sighting.partner for sighting in sightings])
        if tag == "NOUN" and "Gender" in feats and sightings[0].word.pos == tag:
            by_gender[feats["Gender"]].append(function)
    return [
        f"#morpho {','.join(functions[at : at + _PER_LINE])} * Gender={gender}"
        for gender, functions in sorted(by_gender.items())
        for at in range(0, len(functions), _PER_LINE)
    ]


def unused_features(comparisons: Sequence[Comparison]) -> list[str]:
    """A `#change` that removes what the grammar tells and the treebank leaves out."""
    given: defaultdict[tuple[str, str], list[bool]] = defaultdict(list)
    for comparison in comparisons:
        for word, partner in comparison.partners.items():
            for key in word.feats if word.pos == partner.pos else ():
                given[word.pos, key].append(key in partner.feats)
    unused = defaultdict(list)
    for (tag, key), found in sorted(given.items()):
        if len(found) >= _ENOUGH and sum(found) < _RARE * len(found):
            unused[tag].append(key)
    return [
        f"#change [POS={tag} ({' or '.join(keys)})] > {' '.join(f'{key}=_' for key in keys)}"
        for tag, keys in unused.items()
    ]


def _sightings(comparisons: Sequence[Comparison]) -> Iterator[Sighting]:
    for comparison in comparisons:
        for word, partner in comparison.partners.items():
            piece = comparison.draft.pieces[word.position - 1]
            is_same = word.form.lower() == partner.form.lower() or not piece.is_syncategorematic
            if is_same and is_writable(word.form, partner.pos, partner.label.replace(":", "")):
                yield Sighting(comparison, piece, word, partner)


def _by_leaf(comparisons: Sequence[Comparison]) -> dict[str, list[Sighting]]:
    found = defaultdict(list)
    for sighting in _sightings(comparisons):
        node, piece = sighting.node, sighting.piece
        is_whole = piece.front == "" and not piece.is_syncategorematic
        is_main = piece.token.field[0] == "s" or not _is_verb(node)
        has_name = not isinstance(node.term, Literal) and is_writable(node.label)
        if is_whole and is_main and has_name and not _is_extra(sighting):
            found[node.label].append(sighting)
    return found


def _is_verb(node: TermNode) -> bool:
    return node.pos[0] == "V" and node.pos.isupper()


def _is_alone(sighting: Sighting) -> bool:
    """Whether no word beside it comes from the same field of its leaf."""
    at, token = sighting.word.position - 1, sighting.piece.token
    near = [piece.token for piece in sighting.comparison.draft.pieces[max(at - 1, 0) : at + 2]]
    return sum(other.node is token.node and other.field == token.field for other in near) == 1


def _annotation(partners: Sequence[Word]) -> _Annotation:
    """The commonest lemma and tag, and the features that nearly all words with those have."""
    lemma, tag = commonest([(word.lemma, word.pos) for word in partners])
    alike = [word for word in partners if (word.lemma, word.pos) == (lemma, tag)]
    counts = Counter([pair for word in alike for pair in word.feats.items()])
    feats = dict([pair for pair, count in counts.items() if count >= _STABLE * len(alike)])
    for accident in "Typo", "ExtPos":
        feats.pop(accident, None)
    return _Annotation(partners[0].form if lemma == "_" else lemma, tag, feats)


def _without(annotation: _Annotation, keys: Container[str]) -> _Annotation:
    return annotation._replace(feats={k: v for k, v in annotation.feats.items() if k not in keys})


def _differs(sightings: Sequence[Sighting], wanted: _Annotation) -> bool:
    """Whether a rule can be written for this, and would change a word."""
    lemma, tag, feats = wanted
    return is_writable(lemma) and any(
        (word.lemma, word.pos) != (lemma, tag) or not feats.items() <= word.feats.items()
        for _, _, word, _ in sightings
    )


def _written(feats: Mapping[str, str]) -> str:
    return "|".join([f"{key}={value}" for key, value in sorted(feats.items())]) or "_"
