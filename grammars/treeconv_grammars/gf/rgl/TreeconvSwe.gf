--# -path=.:../abstract:alltenses:prelude

-- Swedish over an installed RGL.

concrete TreeconvSwe of Treeconv =
  LexiconSwe - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash, alas_Interj
    ] **
  TreeconvFunctor - [
    PassVPSlash, SymbPN, this_Quant, everything_NP, CompNP, pot21, pot31
    ] with
    (TreeconvForms = TreeconvFormsSwe) **
  open (Grammar = GrammarSwe), (Lexicon = LexiconSwe), (Symbol = SymbolSwe),
    (R = CommonScand) in {

  lin
    PassVPSlash vp = passiveInS vp.c2 (unfilled vp) ;
    SymbPN symb = {s = genitiveInS symb.s ; g = R.Utr} ;
    alas_Interj = ss "ack" ;
    this_Quant = quantifier (\\n, g => R.detForms "denna" "detta" "dessa" ! g ! n) ;
    everything_NP = plainNP "allt" ;
    CompNP np = {s = \\_ => cited np} ;
    pot21 = Grammar.pot21 ;
    pot31 = Grammar.pot31 ;
}
