"""Count the functions of converted trees, for the probabilities of `text gf`.

Usage: python grammars/count.py TREES.jsonl...    and then grammars/compile.py
"""

import json
import sys
from collections import Counter
from pathlib import Path

from treeconv import parse_term
from treeconv_gf import Grammar
from treeconv_gf.text.likelihood import COUNTS, events

# The context of a content word adds little to its category, so it is not kept.
OPEN_CATEGORIES = {
    "N",
    "A",
    "A2",
    "V",
    "V2",
    "V3",
    "VA",
    "VQ",
    "VS",
    "VV",
    "V2A",
    "V2Q",
    "V2S",
    "V2V",
}


def main() -> None:
    grammar, counts = Grammar.load(), Counter[tuple[str, str]]()
    for path in sys.argv[1:]:
        for line in Path(path).read_text(encoding="utf-8").splitlines():
            for context, category, label in events(parse_term(json.loads(line)["core"]), grammar):
                if label.replace("_", "").replace(":", "").isalnum():
                    counts[category, label] += 1
                    if category not in OPEN_CATEGORIES or ":" not in context:
                        counts[context, label] += 1
    rows = (f"{context}\t{label}\t{n}\n" for (context, label), n in sorted(counts.items()))
    COUNTS.write_text("".join(rows), encoding="utf-8")


if __name__ == "__main__":
    main()
