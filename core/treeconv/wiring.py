"""Connects the lower layers to the services that stand above them.

Imports run one way, so a model cannot import its drawing, nor a contract the host. Each declares
what it needs, and this module, which `import treeconv` runs, supplies it.
"""

import copyreg

from treeconv.drawing import draw
from treeconv.errors import TreeconvError
from treeconv.formats import conventions
from treeconv.formats.format import Format
from treeconv.model.tree import Tree
from treeconv.plugin.converter import Settings
from treeconv.plugin.host import host


def _installed_format(formalism: str, name: str) -> Format:
    for format in host().formats:
        if (format.formalism, format.name) == (formalism, name):
            return format
    raise TreeconvError(f"no plugin here has the {formalism} format {name}")


def connect() -> None:
    Tree._picture = lambda tree: draw(tree, "svg")
    Settings._directives = lambda: host().directives
    conventions.installed = lambda: host().conventions
    # A format's functions may be lambdas, so it travels to a worker by name.
    copyreg.pickle(Format, lambda f: (_installed_format, (f.formalism, f.name)))
