"""Which language a run is in, and why."""

import re
from collections.abc import Iterable
from pathlib import Path

from treeconv.errors import TreeconvError, warn
from treeconv.runner.sources import Source, files_of

# "new_file-1" and "wsj-ud" name no language, so a three-letter code needs more of a UD name.
_UD_FILE_NAME = re.compile(r"[a-z]{2}(?=_[a-z]\w*-)|[a-z]{2}(?=-ud\b)|[a-z]{3}(?=_\w+-ud\b|-ud-)")
_CODE = re.compile(r"([a-z]{2,3})(?:[-_]\w+)*")
_OTHER_NAMES = {
    "ar": "ara arabic", "cs": "ces cze czech", "da": "dan danish", "de": "deu ger german",
    "en": "eng english", "es": "spa spanish", "fa": "fas per pes persian", "fi": "fin finnish",
    "fr": "fra fre french", "hi": "hin hindi", "it": "ita italian", "ja": "jpn japanese",
    "nl": "nld dut dutch", "no": "nor norwegian", "pl": "pol polish", "pt": "por portuguese",
    "ru": "rus russian", "sv": "swe swedish", "tr": "tur turkish", "zh": "zho chi chinese",
}  # fmt: skip
_CODES = {name: code for code, names in _OTHER_NAMES.items() for name in names.split()}
_MODEL_NAME = re.compile(r"[a-z]{2}(?=_)|[a-z]{5,}(?=-)")


def language_code(given: str) -> str:
    """The code that rule files are named by.

    >>> [language_code(given) for given in ("EN", "en-GB", "eng")]
    ['en', 'en', 'en']
    """
    if not (found := _CODE.fullmatch(given.lower())):
        raise TreeconvError(f"{given!r} is no language code", hint="use an ISO code, such as sv")
    return _CODES.get(found[1], found[1])


def language_of(sources: Iterable[Source]) -> str | None:
    """The language of the first file that has a UD name, like `sv_talbanken-…`."""
    if not isinstance(sources, list | tuple):  # Looking would use up a stream.
        return None
    names = [path.name for source in sources for path in files_of(source)]
    codes = list(dict.fromkeys(found[0] for name in names if (found := _UD_FILE_NAME.match(name))))
    if len(codes) > 1:
        warn(f"the files are named as {', '.join(codes)}, but all are converted as {codes[0]}")
    return codes[0] if codes else None


def chosen_language(
    given: str | None, sources: Iterable[Source], model: object = None
) -> tuple[str, str]:
    """The language of a run, and the reason for it. `model` names a parser's model, if any."""
    if given:
        return language_code(given), "from --lang"
    if named := language_of(sources):
        return named, "from the file name"
    if (found := _MODEL_NAME.match(Path(str(model)).name)) and (
        len(found[0]) == 2 or found[0] in _CODES
    ):
        return _CODES.get(found[0], found[0]), "from the model's name"
    return "en", "the default; --lang sets another"
