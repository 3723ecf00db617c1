"""UD→GF as a contribution."""

from treeconv import Converter, Option, Settings

OPTIONS = (
    Option(
        "rank",
        "Among equally complete trees, prefer the flattest or the one that linearizes closest.",
        default="structure",
        choices=("structure", "linearization"),
    ),
)


def build(settings: Settings) -> Converter:
    from treeconv_gf.ud2gf.converter import UdToGf

    return UdToGf(settings)
