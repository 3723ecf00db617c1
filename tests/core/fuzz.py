"""Fuzzes a reader or the rule parser with atheris, which is installed by hand.

    python tests/core/fuzz.py ud|gf|rrg|ptb|rules -max_total_time=180

Whatever the bytes, the only error allowed is a `TreeconvError`, and what is read must be written
and read again unchanged.
"""

import io
import sys
import tempfile
import warnings
from pathlib import Path

import atheris

with atheris.instrument_imports(
    include=["treeconv", "treeconv_gf", "treeconv_rrg", "treeconv_ptb"]
):
    import treeconv
    import treeconv_grammars

    treeconv.host().directives.keys()

TREE = "(S (NP (D 0=the) (N 2=cat#LRB#)) (V 1=sleeps))\n"
SEEDS = {
    "ud": [
        '# sent_id = 1\n# text = "a"\n1-2\tab\t_\t_\t_\t_\t_\t_\t_\t_\n'
        '1\t""""\ta\tDET\tDT\tA=B|C=D\t2\tdet\t_\tSpaceAfter=No\n'
        "2\tb\tb\t_\tNN\t_\t0\tROOT\t_\t_\n2.1\tc\tc\tX\t_\t_\t_\t_\t2:dep\t_\n\n",
        "# global.columns = ID FORM HEAD X:Y\n1\ta\t0\t*\n\n1 b 0 *\n",
        "title\n1 a a X _ _ 0 root\n2 b b X _ _ 1 dep\n",
    ],
    "gf": [
        'f (g \'e-mail_N\' "a\\"b" -3 1.5e3) ?1 (? cat_N)\n-- note\n',
        '{"id": 1, "words": ["a"], "tree": "f x", "core": "x", "interpreted": [1]}\n',
    ],
    "rrg": [
        treeconv.write("rrg", treeconv.read("rrg", TREE), format.name)
        for format in treeconv.host().formats
        if format.formalism == "rrg"
    ],
    "ptb": [
        "*x* note\n( (S\n (NP-SBJ-1 (-NONE- *T*-1))\n (VP (VB a\\/b) (-LRB- -LRB-)) (ID 1)))\n"
    ],
}


def read(formalism, data):
    for tree in treeconv.read(formalism, io.BytesIO(data), strict=False):
        if formalism != "ptb" and not isinstance(tree, treeconv.SentenceError):
            text = treeconv.write(formalism, [tree])
            reader = treeconv.host().writer(formalism)
            try:
                ((_, record),) = reader.split(io.StringIO(text))
                assert treeconv.write(formalism, [reader.parse(record)]) == text, text
            except treeconv.TreeconvError as error:
                raise AssertionError(text) from error


def read_rules(path, data):
    path.write_bytes(data)
    treeconv.Settings(rule_files=(path,)).read_rules()


def rule_seeds():
    for path in sorted(treeconv_grammars.DATA.glob("rules/*/*.labels")):
        yield from (line + "\n" for line in path.read_text().splitlines()[::4])


def main():
    target = sys.argv.pop(1)
    warnings.simplefilter("ignore", treeconv.TreeconvWarning)
    with tempfile.TemporaryDirectory() as folder:
        corpus = Path(folder, "corpus")
        corpus.mkdir()
        for number, seed in enumerate(SEEDS.get(target) or rule_seeds()):
            (corpus / str(number)).write_text(seed)

        def one_input(data):
            try:
                if target == "rules":
                    read_rules(Path(folder, "fuzz.labels"), data.replace(b"#include", b"#list"))
                else:
                    read(target, data)
            except treeconv.TreeconvError as error:
                assert error.cause

        atheris.Setup(
            [*sys.argv, "-timeout=5", "-max_len=1500", "-len_control=0", str(corpus)], one_input
        )
        atheris.Fuzz()


if __name__ == "__main__":
    main()
