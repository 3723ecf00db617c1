-- The default grammar of treeconv.

abstract Treeconv =
  -- A subset of the Resource Grammar Library (RGL), with its names and types
  TreeconvNoun,
  TreeconvAdjective,
  TreeconvAdverb,
  TreeconvVerb,
  TreeconvNonfinite,
  TreeconvSentence,
  TreeconvTense,
  TreeconvQuestion,
  TreeconvRelative,
  TreeconvConjunction,
  TreeconvPhrase,
  TreeconvIdiom,
  TreeconvNumeral,
  TreeconvSymbol,
  TreeconvConstruction,
  TreeconvStructural,
  TreeconvLexicon,
  -- Our additions
  TreeconvExtra,
  TreeconvBackup,
  TreeconvString
  ** {
  flags startcat = Phr ;
}
