from treeconv.cli import main

main()
