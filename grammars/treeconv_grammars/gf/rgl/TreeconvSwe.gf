--# -path=.:../abstract:alltenses:prelude

-- Swedish over an installed RGL.

concrete TreeconvSwe of Treeconv =
  LexiconSwe - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash, alas_Interj
    ] **
  TreeconvFunctor - [
    PassVPSlash, SymbPN
    ] with
    (TreeconvForms = TreeconvFormsSwe) **
  open (Grammar = GrammarSwe), (Lexicon = LexiconSwe), (Symbol = SymbolSwe),
    (R = CommonScand) in {

  lin
    PassVPSlash vp = passiveInS vp.c2 (unfilled vp) ;
    SymbPN symb = {s = genitiveInS symb.s ; g = R.Utr} ;
    alas_Interj = ss "ack" ;
}
