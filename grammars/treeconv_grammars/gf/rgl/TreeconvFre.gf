--# -path=.:../abstract:alltenses:prelude

-- French over an installed RGL.

concrete TreeconvFre of Treeconv =
  LexiconFre - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash, alas_Interj
    ] **
  TreeconvFunctor - [
    MassNP, DetNPMasc, DetNPFem, theyFem_Pron, weFem_Pron, youPlFem_Pron, CleftNP, CleftAdv
    ] with
    (TreeconvForms = TreeconvFormsFre) **
  open (Grammar = GrammarFre), (Lexicon = LexiconFre), (Symbol = SymbolFre),
    (R = CommonRomance), (D = DiffFre), (M = MorphoFre), (Ph = PhonoFre) in {

  lin
    MassNP cn = bareNP cn ;
    DetNPMasc det = inGender R.Masc det ;
    DetNPFem det = inGender R.Fem det ;
    theyFem_Pron = M.mkPronoun "elles" "les" "leur" "elles" "leur" "leur" "leurs" R.Fem X.Pl X.P3 ;
    weFem_Pron = we_Pron ** {a = R.Ag R.Fem X.Pl X.P1} ;
    youPlFem_Pron = youPl_Pron ** {a = R.Ag R.Fem X.Pl X.P2} ;
    CleftNP np rs = clause ce (withClause (copula (CompNP np)) (rs.s ! False ! np.a)) ;
    CleftAdv a s = clause ce (withClause (copula (CompAdv a)) (EmbedS s).s) ;
    alas_Interj = ss "hélas" ;

  oper
    ce : Grammar.NP = pronominal (pre {"e" | "é" => "c'" ++ BIND ; _ => "ce"}) ;
}
