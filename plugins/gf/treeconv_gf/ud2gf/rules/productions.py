"""Rules as the search uses them: typed, and with a bit for each pattern and category."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from treeconv import Pattern, Rule, Term
from treeconv_gf.ud2gf.rules.bitsets import PatternSet
from treeconv_gf.ud2gf.rules.ranking import LAYER, NODE


@dataclass(slots=True, eq=False)
class Slot:
    """A place in a rule for a dependent. A function word's slot has no category.

    Rules share their equal slots, so the search looks for the fillers of each once.
    """

    category: str | None
    pattern: Pattern | None
    """None where only an operator can fill the slot."""
    bit: PatternSet = 0
    takes_operator: bool = False
    side: str | None = None
    """The side that the order of arguments suggests, unless the pattern fixes the side."""
    is_unordered: bool = False
    """It is for a function word, which other dependents may pass without a loss of order."""


@dataclass(slots=True, eq=False)
class Production:
    """A rule that builds a `value` from the head's tree and some dependents.

    An operator has no `head`: it builds, say, a tense from the auxiliaries alone. `build` gets the
    slots' terms with the head's inserted at `head_at`.
    """

    rule: Rule
    value: str
    head: str | None
    build: Callable[[Sequence[Term]], Term]
    head_at: int = 0
    slots: tuple[Slot, ...] = ()
    words: tuple[Slot, ...] = ()
    conditions: tuple[Pattern, ...] = ()
    size: int = 1
    layer: int = 0
    is_default: bool = False
    is_macro: bool = False
    calls_macros: bool = False
    discards: tuple[int, ...] = ()
    """The arguments that a macro takes as phrases and does not use."""
    implied: PatternSet = 0
    """The patterns that the conditions require of some child."""
    premises: PatternSet = field(init=False)
    """The conditions, as `Rulebook` numbers them."""
    places: tuple[Slot, ...] = field(init=False)
    needs: PatternSet = field(init=False)
    """The patterns that some dependent must match."""
    is_joint: bool = field(init=False)
    """It takes several dependents at once."""
    gain: int = field(init=False)
    """What it adds to the score of its arguments."""

    def __post_init__(self) -> None:
        self.premises = 0
        self.places = self.slots + self.words
        taken = sum({slot.bit for slot in self.places if not slot.takes_operator})
        self.needs = taken | self.implied
        self.is_joint = sum(not slot.takes_operator for slot in self.places) > 1
        # Rules that only rename a category must gain nothing, or a cycle of them would never end.
        is_idle = not self.size and not taken
        self.gain = 0 if is_idle else self.layer * LAYER - self.size * NODE

    @property
    def is_unconditional(self) -> bool:
        """Whether it applies to every tree of its head's category, without any evidence."""
        return not self.places and not self.conditions


@dataclass(slots=True, eq=False)
class ListProduction(Production):
    """Coordination. Its one slot is the conjunct's; `build` gets the conjunction and the list."""

    conjunction: Slot = field(default_factory=lambda: Slot(None, None))
    separator: Pattern | None = None
    is_binary: bool = False


@dataclass(slots=True, eq=False)
class Lexeme:
    """A rule that reads a word as a `value`. `(N $LEMMA)` in `body` asks the lexicon."""

    rule: Rule
    value: str
    pattern: Pattern
    body: Term
    layer: int = 0
    is_default: bool = False
    is_auxiliary: bool = False
    is_tag: bool = False
    """It comes from `#cat` or `#auxcat`, which go by the part of speech and not the word."""
