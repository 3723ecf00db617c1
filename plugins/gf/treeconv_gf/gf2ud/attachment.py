"""Builds the dependency tree from the leaves up.

A phrase stays open while it is the head argument, and collects dependents. Where it is any other
argument it closes: its words get their heads, and its head word becomes a dependent in turn.
"""

import sys
from dataclasses import dataclass
from typing import NamedTuple

from treeconv import Pattern, Rule, RuleSet, TermNode, Word
from treeconv_gf.annotations.directives import HEAD
from treeconv_gf.gf2ud.directives import Role
from treeconv_gf.gf2ud.labelling import UNLABELLED, Decoration, functions_of
from treeconv_gf.gf2ud.notation import ANY_WORD, Relabelling, WordOperation, context
from treeconv_gf.gf2ud.tagging import PendingWord
from treeconv_gf.gf2ud.word_rules import listed_words
from treeconv_gf.grammar.compiled import Grammar
from treeconv_gf.words.data import word_data

ROOT = "root"
LINK, SPINE, PHRASE = "Link", "Spine", "Phrase"
"""Keys of MISC, for the conditions of `#change` only: the function that attached a word, the
functions whose head it is, and the category of the last of those."""

_FINISHED = sys.maxsize
_LIST = "List"


@dataclass(slots=True)
class OpenPhrase:
    """A head, if it has a word yet, and its dependents. `members` are those of a GF list."""

    head: PendingWord | None
    parts: list[PendingWord]
    spine: str = ""
    category: str = ""
    members: tuple[PendingWord, ...] = ()


class ConcreteRule(NamedTuple):
    """A `Relabelling` for one grammar. It overrides only the roles that a lower `rank` gave."""

    operations: tuple[WordOperation, ...]
    context: Pattern | None
    rule: Rule
    rank: int


Slots = list[tuple[str, OpenPhrase]]


class Attacher:
    """Applies the concrete rules of the paper's notation while it attaches the words.

    Where a phrase has no head word, the list `promotion-order` says which dependent steps in.
    """

    def __init__(self, grammar: Grammar, rules: RuleSet) -> None:
        self.rules: list[Rule] = []
        self.relabellings: dict[str, list[ConcreteRule]] = {}
        self._promotion = {label: i for i, label in enumerate(rules.words("promotion-order"))}
        # Only the functions that some rule asks about are worth recording.
        changes = [entry.value for entry in rules.entries("change")]
        patterns = [p for change in changes for p in (change.pattern, change.aim) if p]
        self._sought = {name for pattern in patterns for name in pattern.values(f"MISC-{SPINE}")}
        aliases = word_data("universal")["field-names"] if grammar.is_default else {}
        for entry in sorted(rules.entries(""), key=lambda entry: -entry.layer):
            if isinstance(entry.value, Relabelling):
                scope, written = entry.value
                functions = functions_of(scope.functions, grammar, rules)
                operations = tuple(
                    op._replace(
                        words=frozenset(listed_words(op.words, rules)),
                        field=aliases.get(op.field, op.field),
                    )
                    for op in written
                )
                self.rules.append(entry.rule((functions or scope.functions)[0]))
                pattern = context(entry.line, scope.args, grammar.functions)
                rule = ConcreteRule(operations, pattern, self.rules[-1], 2 * entry.layer + 1)
                for function in functions:
                    self.relabellings.setdefault(function, []).append(rule)

    def attach(
        self,
        nodes: list[TermNode],
        decoration: Decoration,
        owned: dict[TermNode, list[PendingWord]],
        used: list[tuple[Rule, TermNode]] | None,
    ) -> None:
        """Set the head and the label of every word in `owned`."""
        relabellings, sought = self.relabellings, self._sought
        built: list[OpenPhrase | None] = []
        for node in reversed(nodes):
            own, configuration = owned.get(node) or [], decoration[node.position]
            slots: Slots = []
            if configuration is None:
                if not own:
                    built.append(None)
                    continue
                main = _lexical(own)
                own = []
            else:
                found = None
                for label in configuration.labels:
                    phrase = built.pop()
                    if label == HEAD:
                        found = phrase
                    elif phrase:
                        slots.append((label, phrase))
                if not (found or slots or own):
                    built.append(None)
                    continue
                main = found or OpenPhrase(None, [])
                if main.members and not node.pos.startswith(_LIST):
                    main.members = ()
                if own:
                    main.parts += own
                    for part in own:
                        part.word.misc[LINK] = node.label
            for concrete in relabellings.get(node.label, ()):
                if not concrete.context or concrete.context.matches(node):
                    main, has_applied = _relabel(concrete, main, slots, own)
                    if has_applied and used is not None:
                        used.append((concrete.rule, node))
            if own or slots:
                main = self._combine(node, main, slots, own)
            main.category = node.pos
            if node.label in sought:
                main.spine += f",{node.label}"
            built.append(main)
        if built[0]:
            self._close(built[0]).label = ROOT

    def _combine(
        self, node: TermNode, main: OpenPhrase, slots: Slots, own: list[PendingWord]
    ) -> OpenPhrase:
        leader = _leader(own) if own else None
        if leader and leader.role and leader in main.parts:
            main.parts.remove(leader)
            label = UNLABELLED if leader.role.target == HEAD else leader.role.target
            main = _hand_over(main, label, OpenPhrase(leader, []), slots, own)
        is_list = node.pos.startswith(_LIST)
        for label, phrase in slots:
            # GF nests a list to the right, but its members are sisters.
            members = phrase.members if is_list and phrase.category == node.pos else ()
            if members:
                lifted = set(members)
                phrase.parts = [part for part in phrase.parts if part not in lifted]
                if not (phrase.head or phrase.parts):
                    phrase.head, members = members[0], members[1:]
            word = self._close(phrase)
            word.misc[LINK] = node.label
            part = PendingWord(word, None, Role(label), _FINISHED)
            main.parts += [part, *members]
            if is_list:
                main.members += (part, *members)
            for waiting in own:
                if waiting.role and label in waiting.role.target.split("/"):
                    waiting.word.head = word.position
        return main

    def _close(self, phrase: OpenPhrase) -> Word:
        parts = phrase.parts
        if phrase.head is None:
            phrase.head = min(parts, key=self._promotion_rank)
            parts.remove(phrase.head)
        head = phrase.head.word
        head.head = 0
        head.misc[SPINE] = head.misc.get(SPINE, "") + phrase.spine
        head.misc[PHRASE] = phrase.category
        for part in parts:
            word, role = part.word, part.role
            word.label = role.label if role else UNLABELLED
            if role is None or role.target == HEAD:
                word.head = head.position
            elif word.head in (0, word.position):
                word.head = _target(word, role.target.split("/"), parts) or head.position
        return head

    def _promotion_rank(self, part: PendingWord) -> tuple[int, int]:
        label = part.role.label.partition(":")[0] if part.role else UNLABELLED
        unlisted = len(self._promotion) + (part.token is not None)
        return self._promotion.get(label, unlisted), part.word.position


def _leader(own: list[PendingWord]) -> PendingWord | None:
    """The word that takes over a phrase. Of several the last does, and the rest get no role."""
    leaders = [part for part in own if part.role and part.role.label == HEAD]
    for part in leaders[:-1]:
        part.role = None
    return leaders[-1] if leaders else None


def _lexical(own: list[PendingWord]) -> OpenPhrase:
    if len(own) == 1 and own[0].role is None:
        return OpenPhrase(own[0], [])
    head = next((part for part in own if part.role and part.role.label == HEAD), None)
    head = head or next((part for part in own if part.role is None), None)
    parts = [part for part in own if part is not head]
    for part in parts:
        if part.role and part.role.label == HEAD:
            part.role = None
    return OpenPhrase(head, parts)


def _target(word: Word, labels: list[str], parts: list[PendingWord]) -> int | None:
    """The nearest argument with one of these labels after a word, else the first before it."""
    found = [
        p.word.position for p in parts if p.token is None and p.role and p.role.label in labels
    ]
    return min([p for p in found if p > word.position] or found, default=None)


def _hand_over(
    old: OpenPhrase, label: str, new: OpenPhrase, slots: Slots, own: list[PendingWord]
) -> OpenPhrase:
    """Make the former head a dependent. The words of the function itself go to the new head."""
    new.parts += [part for part in old.parts if part in own]
    old.parts = [part for part in old.parts if part not in own]
    if old.head or old.parts:
        slots.append((label, old))
    return new


def _relabel(
    concrete: ConcreteRule, main: OpenPhrase, slots: Slots, own: list[PendingWord]
) -> tuple[OpenPhrase, bool]:
    """Apply the operations of a rule; return the head phrase and whether any applied."""
    operations, has_applied = concrete.operations, False
    rising = next((op for op in operations if op.role.label == HEAD and op.slot != HEAD), None)
    if rising:
        # A dependent becomes the head. An operation on the slot `head`, if there is one, must
        # take the old head word, and gives it its new label.
        sinking = [
            op for op in operations if op.slot == HEAD and main.head and _takes(op, main.head)
        ]
        slot = next((s for s in slots if s[0] == rising.slot), None)
        if slot is None or (not sinking and any(op.slot == HEAD for op in operations)):
            return main, False
        slots.remove(slot)
        if sinking and main.head and sinking[0].role.tag:
            main.head.word.pos = sinking[0].role.tag
        label = sinking[0].role.label if sinking else rising.slot
        own = own + [part for part in main.parts if part.token and part.token.node.children]
        return _hand_over(main, label, slot[1], slots, own), True
    for operation in operations:
        for phrase in (
            [main] if operation.slot == HEAD else [p for n, p in slots if n == operation.slot]
        ):
            for part in phrase.parts:
                if part.rank < concrete.rank and _takes(operation, part):
                    part.role, part.rank, has_applied = operation.role, concrete.rank, True
                    part.word.pos = operation.role.tag or part.word.pos
                    part.word.head = 0
                    if phrase is main and part not in own:
                        own.append(part)
                    elif operation.role.target == operation.slot:
                        part.role = operation.role._replace(target=HEAD)
    return main, has_applied


def _takes(operation: WordOperation, part: PendingWord) -> bool:
    if operation.field is None:
        return ANY_WORD in operation.words or part.word.form in operation.words
    return part.token is not None and part.token.field.split()[0] == operation.field
