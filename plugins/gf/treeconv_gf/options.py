"""The options that conversions to and from GF share."""

from pathlib import Path

from treeconv import Option

PGF = Option(
    "pgf", "A compiled GF grammar to use instead of the default one.", Path, metavar="FILE"
)
CONCRETE = Option(
    "concrete",
    "The grammar's concrete syntax, such as LangSwe or Swe. From gf: also Eng,Swe or all.",
    metavar="NAME",
)
START = Option("start", "The category of a sentence, if not the grammar's own.", metavar="CAT")
NO_DEFAULT_RULES = Option("no_default_rules", "Use only the rules of --rules.", bool, False)
OPTIONS = (PGF, CONCRETE, START, NO_DEFAULT_RULES)
LEXICON_OUT = Option(
    "lexicon_out",
    "Write the coined words as GF modules: NAME.gf, and one such as NAMEGer.gf.",
    metavar="NAME.gf",
)
COLLAPSE = Option("collapse", "Drop syncategorematic words, such as the copula.", bool, False)
SCHEME = Option(
    "scheme",
    "The version of the UD guidelines to write.",
    default="v2",
    choices=("v2", "v1"),
)
PARSE_TIME = Option(
    "parse_time", "Processor time for parsing one sentence.", int, 10, metavar="SECONDS"
)
