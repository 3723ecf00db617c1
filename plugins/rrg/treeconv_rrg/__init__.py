"""Role and Reference Grammar trees from Universal Dependencies: `treeconv ud rrg`."""
