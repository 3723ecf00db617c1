"""Which language a run is in, and why."""

import re
from collections.abc import Iterable

from treeconv.errors import TreeconvError, warn
from treeconv.runner.sources import Source, files_of

# "new_file-1" is no language, so a three-letter code counts only before "-ud".
_UD_FILE_NAME = re.compile(r"[a-z]{2}(?=_[a-z]\w*-)|[a-z]{2,3}(?=(?:_\w+)?-ud\b)")
_CODE = re.compile(r"([a-z]{2,3})(?:[-_]\w+)*")
_THREE_LETTERS = {
    "ar": "ara", "cs": "ces cze", "da": "dan", "de": "deu ger", "en": "eng", "es": "spa",
    "fa": "fas per pes", "fi": "fin", "fr": "fra fre", "hi": "hin", "it": "ita", "ja": "jpn",
    "nl": "nld dut", "no": "nor", "pl": "pol", "pt": "por", "ru": "rus", "sv": "swe",
    "tr": "tur", "zh": "zho chi",
}  # fmt: skip


def language_code(given: str) -> str:
    """The code that rule files are named by: "en" for "EN", "en-GB" or "eng"."""
    if not (found := _CODE.fullmatch(given.lower())):
        raise TreeconvError(f"{given!r} is no language code", hint="use an ISO code, such as sv")
    code = found[1]
    return next((short for short, long in _THREE_LETTERS.items() if code in long.split()), code)


def language_of(sources: Iterable[Source]) -> str | None:
    """The language of the first file that has a UD name, like `sv_talbanken-…`."""
    if not isinstance(sources, list | tuple):  # Looking would use up a stream.
        return None
    names = [path.name for source in sources for path in files_of(source)]
    codes = list(dict.fromkeys(found[0] for name in names if (found := _UD_FILE_NAME.match(name))))
    if len(codes) > 1:
        warn(f"the files are named as {', '.join(codes)}, but all are converted as {codes[0]}")
    return codes[0] if codes else None


def chosen_language(given: str | None, sources: Iterable[Source]) -> tuple[str, str]:
    """The language of a run, and the reason for it."""
    if given:
        return language_code(given), "from --lang"
    if named := language_of(sources):
        return named, "from the file name"
    return "en", "the default; --lang sets another"
