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
COUNTS = ROOT / "counts.tsv"
HASH = ROOT / "Treeconv.sha256"

SYMBOL_FUNCTIONS = ["SymbNum", "SymbOrd", "SymbS", "CurrencyNP"]
# With the Guess functions, these let `text gf` read a word that the lexicon lacks.
VALENCIES = {
    "StrV2": 0.1, "StrVS": 0.01, "StrVV": 0.01, "StrVA": 1e-3, "StrV2V": 1e-3, "StrV3": 1e-3,
    "StrGerundVV": 0.01, "StrVQ": 0.01, "StrV2A": 1e-3, "StrV2S": 1e-3, "StrV2Q": 1e-3,
}  # fmt: skip


def sources_hash(root: Path = ROOT) -> str:
    """Hash the files that the PGF is made from, and the probabilities compiled into it."""
    digest = hashlib.sha256(probabilities().encode())
    for folder in ("abstract", "english"):
        for source in sorted((root / folder).glob("*.gf"), key=lambda path: path.name):
            # Read as text, so that a checkout's line ends make no difference.
            digest.update(f"{source.name}\0{source.read_text(encoding='utf-8')}\0".encode())
    return digest.hexdigest()


def declared_functions(module: str) -> list[str]:
    """List the functions of an abstract module that declares one a line."""
    text = (ROOT / "abstract" / f"Treeconv{module}.gf").read_text(encoding="utf-8")
    return re.findall(r"^ +(\w+) :", text, re.MULTILINE)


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
    weights |= dict.fromkeys(last_resorts, 1e-20) | VALENCIES | {"SymbPN": 1e-12}
    weights |= {function: 0.05 for function in weights if function.startswith("Guess")}
    return "".join(f"{function} {weight}\n" for function, weight in weights.items())


def compile_grammar(gf: str) -> None:
    """Replace the PGF and its hash; leave both alone if GF fails."""
    digest = sources_hash()
    # Beside the PGF, so that the replacement is atomic.
    with tempfile.TemporaryDirectory(dir=ROOT, prefix=".build-") as build:
        Path(build, "Treeconv.probs").write_text(probabilities(), encoding="utf-8")
        concrete = ROOT / "english" / "TreeconvEng.gf"
        options = ["--make", "--quiet", "--gfo-dir=.", "--probs=Treeconv.probs"]
        subprocess.run([gf, *options, concrete], cwd=build, check=True)
        Path(build, PGF.name).replace(PGF)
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
