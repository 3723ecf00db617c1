--# -path=.:../abstract

-- The English of the default grammar. It imports nothing from the RGL.

concrete TreeconvEng of Treeconv =
  TreeconvNounEng,
  TreeconvAdjectiveEng,
  TreeconvAdverbEng,
  TreeconvVerbEng,
  TreeconvNonfiniteEng,
  TreeconvSentenceEng,
  TreeconvTenseEng,
  TreeconvQuestionEng,
  TreeconvRelativeEng,
  TreeconvConjunctionEng,
  TreeconvPhraseEng,
  TreeconvIdiomEng,
  TreeconvNumeralEng,
  TreeconvSymbolEng,
  TreeconvConstructionEng,
  TreeconvStructuralEng,
  TreeconvLexiconEng,
  TreeconvExtraEng,
  TreeconvBackupEng,
  TreeconvStringEng
  ** {
  flags language = en_US ;
}
