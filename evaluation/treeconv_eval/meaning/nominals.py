"""The claims of nouns and adjectives: number, definiteness, case, degree and numerals."""

from treeconv import TermNode, Word
from treeconv_eval.meaning.anchors import first_conjunct, relation
from treeconv_eval.meaning.ledger import ABSENT, Ledger
from treeconv_eval.meaning.numbers import is_digit_group, is_in_digits, is_part_of_number
from treeconv_eval.meaning.spots import Spot, key
from treeconv_eval.meaning.table import ARTICLES, CATEGORIES, DEGREES, NUMBER_OF, SETS

_ANY_ARTICLE = frozenset().union(*ARTICLES.values())
_ANY_DEGREE = frozenset().union(*DEGREES.values())
_FUNCTION_WORDS = ("Prep", "Subj", "Conj", "AdN", "AdA", "Predet", "Det")


def determination(spot: Spot) -> list[TermNode]:
    """The function that makes a noun phrase of a noun, and the parts of its determiner."""
    below = spot.node
    for node in [*spot.spine[1:], *filter(None, [spot.attachment])]:
        is_head = node in spot.spine
        # "sales tax": the plural is the modifier's, and a measure's unit is counted.
        is_of_modifier = node.label in NUMBER_OF and len(node.children) > 1
        is_of_modifier = is_of_modifier and node.label not in SETS["preposition"]
        if node.label in SETS["determining"] and (
            is_head != is_of_modifier or len(node.children) == 1 or node.label == "CardCNCard"
        ):
            found = [node]
            for part in node.children:
                if part is not below:
                    found += part.children if part.label in SETS["determiner"] else [part]
            return found
        below = node
    return []


def judge_noun(ledger: Ledger, word: Word) -> None:
    spot = ledger.spot.get(word)
    if spot is not None and _is_part_of_a_lexeme(ledger, word, spot):
        return
    found = determination(spot) if spot else []
    if (row := ledger.table.row("number", word)).role:
        _judge_number(ledger, word, row.functions[0], found)
        _judge_definiteness(ledger, word, found)


def _is_part_of_a_lexeme(ledger: Ledger, word: Word, spot: Spot) -> bool:
    """Whether the noun is inside a name or a set phrase, such as "in front of"."""
    owners = ledger.anchors.owners[spot]
    if spot.is_literal:
        return any(owner.pos != "NOUN" for owner in owners)
    if spot.category in _FUNCTION_WORDS:
        return True
    is_joined = word.label in ("compound", "compound:nn", "compound:prt", "compound:lvc", "obj:lvc")
    return len(owners) > 1 and is_joined


def _judge_number(ledger: Ledger, word: Word, wanted: str, found: list[TermNode]) -> None:
    spot = ledger.spot.get(word)
    function = "NumPl" if wanted == "plural" else "NumSg"
    if spot is None:
        ledger.judge(word, "number", False, function, ABSENT)
        return
    marks = [node for node in found if node.label in NUMBER_OF]
    said = NUMBER_OF[marks[-1].label] if marks else ""
    if not marks and any(node.label.endswith("Det") for node in found):
        said = "any"  # A coined determiner has its own number.
    if wanted == "singular":
        is_counted = any(
            relation(child) in ("nummod", "det", "amod")
            for host in (word, first_conjunct(word))
            for child in host.children
        )
        is_counted = is_counted or any(
            w and _is_number(ledger, w) for w in (word.parent, *word.children)
        )
        is_kept = said != "plural" and (said != "counted" or is_counted)
    else:
        # A name that keeps the plural form says it, as long as nothing inflects it.
        is_in_name = not said and spot.stem == key(word.form) and not spot.is_literal
        is_kept = said in ("plural", "counted", "any") or is_in_name
    ledger.judge(word, "number", is_kept, function, marks)


def _judge_definiteness(ledger: Ledger, word: Word, found: list[TermNode]) -> None:
    said = [node for node in found if node.label in _ANY_ARTICLE]
    articles = ledger.children(word, "article")
    row = ledger.rows[articles[0]] if articles else ledger.table.row("definiteness", word)
    if not row.role:
        _refute_article(ledger, word, found)
        return
    # "il mio libro", "dont la fin", "a few dogs": another determiner takes the article's place.
    determiners = [ledger.spot[c].node for c in word.children if c in ledger.spot]
    if ledger.children(word, "possessor", "demonstrative") or any(
        (node.label in SETS["genitive"] and "DefArt" in row.functions)
        or (not said and node in determiners and node.label.endswith(("_Det", "_Quant")))
        for node in found
    ):
        return
    right = {function for name in row.functions for function in ARTICLES[name]}
    is_kept = any(node.label in right for node in said)
    shown = (said or found[:2]) if word in ledger.spot else ABSENT
    ledger.judge([*articles, word][0], "definiteness", is_kept, row.wanted, shown)


def _is_number(ledger: Ledger, word: Word) -> bool:
    return word.pos == "NUM" or key(word.lemma) in ledger.table.cardinals


def _refute_article(ledger: Ledger, word: Word, found: list[TermNode]) -> None:
    """In a language with articles, a bare noun is neither "the" nor "a"."""
    # In "le 9 juin" and "de 13 miljoen euro" the number has the noun's article.
    numbers = [w for w in (word.parent, *word.children) if w and _is_number(ledger, w)]
    hosts = word, first_conjunct(word), *numbers
    if not ledger.table.traits["articles"] or any(
        host.feats.get("Definite") == "Def"
        or any(
            relation(child) == "det"
            or child.label == "nmod:poss"
            or "Def" in child.feats.values()
            or "Sup" in child.feats.values()
            for child in host.children
        )
        for host in hosts
    ):
        return
    labels = {node.label: node for node in found}
    if "DefArt" in labels:
        ledger.refute(word, "definiteness", labels["DefArt"])
    elif "IndefArt" in labels and "NumSg" in labels:
        ledger.refute(word, "definiteness", labels["IndefArt"])


def judge_case(ledger: Ledger, word: Word) -> None:
    row = ledger.table.row("case", word)
    if not row.role:
        return
    spot = ledger.spot.get(word)
    if spot is None:
        ledger.judge(word, "case", False, row.wanted, ABSENT)
        return
    if spot.category in _FUNCTION_WORDS:
        return
    found = _prepositions(ledger, word, spot)
    is_kept = len(found) == 1 and found[0].label in row.functions
    if not found:
        is_governed = "object" in row.functions and spot.is_argument("object", 1)
        is_third = "for_Prep" in row.functions and any(
            g.category in ("V3", "V2S", "V2Q", "V2V") for g in spot.governors
        )
        # An adverb that is coined from the form holds the case.
        is_adverb = spot.category in ("Adv", "AdV") and key(word.form) in spot.keys
        is_kept = is_governed or is_third or is_adverb
    ledger.judge(word, "case", is_kept, row.wanted, found)


def _prepositions(ledger: Ledger, word: Word, spot: Spot) -> list[TermNode]:
    """The prepositions over a noun's phrase, but for a "than" or an "as" before it."""
    top = spot.attachment
    if top is not None and top.label in SETS["apposition"]:
        # "to professor Smith": the tree may have the title as the head.
        owners = ledger.anchors.owners
        titles = [g for g in spot.governors if any(w.parent is word for w in owners.get(g, ()))]
        spot = titles[0] if titles else spot
    found = [
        child
        for node in (*spot.spine, *filter(None, [spot.attachment]))
        if node.label in SETS["preposition"]
        for child in node.children
        if child.position < spot.node.position
    ]
    if top is not None and top.label in SETS["pied-piping"]:
        found += top.children[-1].children
    spoken = {ledger.spot[w].node for w in word.children if w.label == "mark" and w in ledger.spot}
    return [node for node in found if node.label.endswith("_Prep") and node not in spoken]


def judge_degree(ledger: Ledger, word: Word) -> None:
    """The degree of an adjective or adverb, by its form or by a word such as "more"."""
    if ledger.rows[word].role == "degree":
        _allow_degree(ledger, word)
        return
    markers = ledger.children(word, "degree")
    row = ledger.rows[markers[0]] if markers else ledger.table.row("degree", word)
    if not row.role:
        return
    spot = ledger.spot.get(word)
    found = _degrees(spot) if spot else []
    if row.is_optional or (not markers and key(word.form) == key(word.lemma)):
        ledger.accounted.update(found)
        return
    right = {function for name in row.functions for function in DEGREES[name]}
    is_kept = len(found) == 1 and found[0].label in right
    if markers and markers[0] in ledger.spot and ledger.spot[markers[0]].node not in found:
        # The RGL compares no adverb, and has no "less", without "than".
        has_no_function = (
            word.pos != "ADJ" or word.label == "advmod" or row.functions == ("lesser",)
        )
        is_kept = has_no_function and not found
        found.append(ledger.spot[markers[0]].node)
    elif spot is not None and not found and not markers:
        is_kept = spot.is_literal or (row.may_coin and key(word.form) in spot.keys)
    wanted = f"the {row._replace(may_coin=False).wanted}"
    ledger.judge([*markers, word][0], "degree", is_kept, wanted, found if spot else ABSENT)


def _allow_degree(ledger: Ledger, word: Word) -> None:
    if word in ledger.spot:
        ledger.accounted.update(_degrees(ledger.spot[word]))


def _degrees(spot: Spot) -> list[TermNode]:
    found = [node for node in spot.spine if node.label in _ANY_DEGREE]
    return found + [
        other.node
        for other in spot.dependents
        if other.function in _ANY_DEGREE and not other.spine[1:]
    ]


def judge_numeral(ledger: Ledger, word: Word) -> None:
    values = ledger.anchors.numbers[word]
    if is_part_of_number(word) and word.parent in ledger.anchors.numbers and not is_in_digits(word):
        return
    spot = ledger.spot.get(word)
    wanted = f"the number {values[0][1:]}"
    if spot is None:
        free = [s for s in ledger.spots if s.category == "Card" and s not in ledger.anchors.owners]
        wrong = [s.stem for s in free if ledger.anchors.is_in_place(word, s)]
        is_joined = any(s.stem[1:].find(key(word.form)) >= 0 for s in free) and (
            is_part_of_number(word) or any(map(is_part_of_number, word.children))
        )
        is_joined = is_joined and not any(map(is_digit_group, word.children))
        ledger.judge(word, "numeral", is_joined, wanted, wrong[0].lstrip("#") if wrong else ABSENT)
        return
    # Digits may stand in a literal, and so may any number in a name.
    is_written = spot.is_literal and (is_in_digits(word) or len(ledger.anchors.owners[spot]) > 1)
    # In "2 million" the digits are a factor of the numeral, and else they are all of it.
    is_factor = word.parent is not None and key(word.parent.lemma) in ledger.table.cardinals
    is_kept = (
        spot.stem in values or is_written or (is_factor and not set(spot.keys).isdisjoint(values))
    )
    is_in_lexeme = (
        spot.category not in CATEGORIES["ADJ"] | {"Card"} and len(ledger.anchors.owners[spot]) > 1
    )
    if is_kept or not is_in_lexeme:
        ledger.judge(word, "numeral", is_kept, wanted, [spot.node])
