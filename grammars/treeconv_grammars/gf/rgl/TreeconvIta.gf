--# -path=.:../abstract:alltenses:prelude

-- Italian over an installed RGL.

concrete TreeconvIta of Treeconv =
  LexiconIta - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash, alas_Interj
    ] **
  TreeconvFunctor - [
    MassNP, DetNPMasc, DetNPFem, IdRP, with_Prep, here_Adv, here7to_Adv
    ] with
    (TreeconvForms = TreeconvFormsIta) **
  open (Grammar = GrammarIta), (Lexicon = LexiconIta), (Symbol = SymbolIta),
    (R = CommonRomance), (D = DiffIta) in {

  lin
    MassNP cn = bareNP cn ;
    DetNPMasc det = inGender R.Masc det ;
    DetNPFem det = inGender R.Fem det ;
    IdRP = Grammar.IdRP ** {s = \\isOblique, _, c => case <isOblique, c> of {
      <False, D.Nom | D.Acc> => "che" ;
      _ => D.prepCase c ++ "cui"
      }} ;
    with_Prep = plainPrep "con" ;
    here_Adv, here7to_Adv = ss "qui" ;
    alas_Interj = ss "ahimè" ;
}
