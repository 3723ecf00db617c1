"""Compile the default grammar with an installed GF, and record the hash of its sources.

Usage: python grammars/compile.py [--gf PROGRAM]
"""

import argparse
import hashlib
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parent / "treeconv_grammars" / "gf"
PGF = ROOT / "Treeconv.pgf"
PARSER = ROOT / "TreeconvParser.pgf"
COUNTS = ROOT / "counts.tsv"
HASH = ROOT / "Treeconv.sha256"

FREQUENT = 0.1
"""The share of its category from which a function is free in the search of `text gf`. pgf counts
twice the cost of a phrase that two trees share, so it orders trees well only if good ones are free.
"""
SYMBOL_FUNCTIONS = ["SymbNum", "SymbOrd", "SymbS", "CurrencyNP"]


def sources_hash(root: Path = ROOT) -> str:
    """Hash the files that the PGF is made from, and the probabilities compiled into it."""
    digest = hashlib.sha256((probabilities() + parser_probabilities()).encode())
    for folder in ("abstract", "english", "parser"):
        for source in sorted((root / folder).glob("*.gf"), key=lambda path: path.name):
            # Read as text, so that a checkout's line ends make no difference.
            digest.update(f"{source.name}\0{source.read_text(encoding='utf-8')}\0".encode())
    return digest.hexdigest()


def declared_functions(module: str, folder: str = "abstract") -> list[str]:
    """List the functions of an abstract module that declares one a line."""
    text = (ROOT / folder / f"Treeconv{module}.gf").read_text(encoding="utf-8")
    return re.findall(r"^ +([\w']+) :", text, re.MULTILINE)


def counted_shares() -> dict[str, float]:
    """Each syntactic function's share of its category in the converted treebanks."""
    counts, totals = Counter[tuple[str, str]](), Counter[str]()
    for row in COUNTS.read_text(encoding="utf-8").splitlines():
        context, label, count = row.split("\t")
        if ":" not in context and context not in ("root", "BareNPAdv", "MassNP"):
            counts[context, label.partition(":")[0]] += int(count)
            totals[context] += int(count)
    return {label: round(0.9 * n / totals[category], 6) for (category, label), n in counts.items()}


def probabilities() -> str:
    """Make GF's parser try the frequent functions first, and last those that accept any word."""
    modules = (
        path.stem.removeprefix("Treeconv") for path in sorted((ROOT / "abstract").glob("*.gf"))
    )
    shares = counted_shares()
    weights = {
        function: shares.get(function, 1e-6)
        for module in modules
        for function in declared_functions(module)
    }
    last_resorts = [*declared_functions("Backup"), *declared_functions("String"), *SYMBOL_FUNCTIONS]
    weights |= dict.fromkeys(last_resorts, 1e-20) | {"SymbPN": 1e-12}
    return "".join(f"{function} {weight}\n" for function, weight in weights.items())


def parser_probabilities() -> str:
    """The same for `text gf`, whose words bring their probabilities with them."""
    shares = counted_shares()
    sources = (path for folder in ("abstract", "parser") for path in (ROOT / folder).glob("*.gf"))
    names = {name for path in sources for name in re.findall(r"\w+", path.read_text("utf-8"))}
    weights = {name: min(1, max(shares.get(name, 0), 1e-3) / FREQUENT) for name in sorted(names)}
    own = declared_functions("Parser", "parser")
    weights |= {name: 1 for name in own if name.startswith(("Word", "As"))}
    weights |= {name: weights[name.rstrip("'")] for name in own if name.endswith("'")}
    weights["EmphaticPol"] = 1e-3  # With an auxiliary it reads as PPos.
    return "".join(f"{function} {weight}\n" for function, weight in weights.items())


def compile_grammar(gf: str) -> None:
    """Replace the PGFs and their hash; leave all alone if GF fails."""
    digest = sources_hash()
    targets = [
        (PGF, "english/TreeconvEng.gf", probabilities(), []),
        (PARSER, "parser/TreeconvParserEng.gf", parser_probabilities(), ["--literal=Token"]),
    ]
    # Beside the PGFs, so that the replacement is atomic.
    with tempfile.TemporaryDirectory(dir=ROOT, prefix=".build-") as build:
        for _, concrete, weights, more in targets:
            Path(build, "Treeconv.probs").write_text(weights, encoding="utf-8")
            options = ["--make", "--quiet", "--gfo-dir=.", "--probs=Treeconv.probs", *more]
            subprocess.run([gf, *options, ROOT / concrete], cwd=build, check=True)
        for target, *_ in targets:
            Path(build, target.name).replace(target)
    HASH.write_text(f"{digest}\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description="Compile the default grammar to its PGF.")
    parser.add_argument("--gf", default="gf", metavar="PROGRAM", help="the GF compiler")
    name = parser.parse_args().gf
    gf = shutil.which(name)
    if gf is None:
        sys.exit(f"{name}: no such program. Install GF, or name it with --gf.")
    try:
        compile_grammar(str(Path(gf).absolute()))
    except subprocess.CalledProcessError:
        sys.exit(f"GF could not compile the grammar; {PGF.name} is unchanged.")


if __name__ == "__main__":
    main()
