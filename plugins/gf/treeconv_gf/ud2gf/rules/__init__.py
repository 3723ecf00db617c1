"""The rule lines of UD→GF, compiled against a grammar into productions and lexemes."""
