--# -path=.:../abstract:alltenses:prelude

-- Portuguese over an installed RGL.

concrete TreeconvPor of Treeconv =
  LexiconPor - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash
    ] **
  TreeconvFunctor - [
    MassNP, DetNPMasc, DetNPFem, UseComp_estar, IIDig, CountNP, AdjDAP
    ] with
    (TreeconvForms = TreeconvFormsPor) **
  open (Grammar = GrammarPor), (Lexicon = LexiconPor), (Symbol = SymbolPor),
    (R = CommonRomance) in {

  lin
    MassNP cn = bareNP cn ;
    DetNPMasc det = inGender R.Masc det ;
    DetNPFem det = inGender R.Fem det ;
    UseComp_estar comp = copula (comp ** {cop = (CompAdv here_Adv).cop}) ;
    IIDig d rest = ungrouped d rest ;
    CountNP det np = partitiveNP det np ;
    AdjDAP dap ap = Grammar.AdjDAP dap ap ;
}
