"""Role and Reference Grammar trees from Universal Dependencies: `treeconv ud rrg`.

Start with `converter`, which works one sentence through.
"""
