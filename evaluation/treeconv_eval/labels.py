"""The labels of treebanks that the metrics treat specially."""

import tomllib
from typing import Any

from treeconv_grammars import DATA

LABELS: dict[str, Any] = tomllib.loads((DATA / "scoring.toml").read_text(encoding="utf-8"))
