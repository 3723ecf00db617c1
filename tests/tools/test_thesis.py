"""The three examples of the debugger in Källberg (2024), section 6.3."""

from pathlib import Path

import pytest

PORTION = Path(__file__).parents[2] / "examples" / "tutorial" / "portion.conllu"


@pytest.mark.parametrize(
    ("rule", "diagnosis"),
    [
        ("AdjCN large walls", ['1 ("large") is not a child of 4 ("walls")', 'children: 3 ("of")']),
        ("DetCN large portion", ["Incompatible argument labels", "got amod, expected det"]),
        ("AdjCN large portion", ["PositA large_A : AP", "Success", "AdjCN is in the derivation:"]),
        ("AdjCN 1 2", ["Success"]),
    ],
)
def test_diagnosis(cli, rule, diagnosis):
    out = cli("explain", "ud", "gf", PORTION, "--rule", rule).out
    assert [line for line in diagnosis if line not in out] == [], out
