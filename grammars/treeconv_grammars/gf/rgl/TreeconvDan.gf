--# -path=.:../abstract:alltenses:prelude

-- Danish over an installed RGL.

concrete TreeconvDan of Treeconv =
  LexiconDan - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash, alas_Interj, ready_A, reason_N, uncertain_A
    ] **
  TreeconvFunctor - [
    how8much_IAdv
    ] with
    (TreeconvForms = TreeconvFormsDan) **
  open (Grammar = GrammarDan), (Lexicon = LexiconDan), (Symbol = SymbolDan), (P = ParadigmsDan) in {

  lin
    how8much_IAdv = ss ("hvor" ++ "meget") ;
    alas_Interj = ss "ak" ;
    ready_A = P.mkA "klar" ;
    reason_N = P.mkN "grund" "grunden" "grunde" "grundene" ;
    uncertain_A = P.mkA "usikker" "usikkert" "usikre" ;
}
