--# -path=.:../abstract:alltenses:prelude

-- Norwegian over an installed RGL.

concrete TreeconvNor of Treeconv =
  LexiconNor - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash, alas_Interj, ready_A, reason_N, uncertain_A
    ] **
  TreeconvFunctor - [
    how8much_IAdv, nobody_NP, nothing_NP, no_Quant, not_Predet, if_then_Conj, except_Prep,
    at_least_AdN, at_most_AdN, as_CAdv
    ] with
    (TreeconvForms = TreeconvFormsNor) **
  open (Grammar = GrammarNor), (Lexicon = LexiconNor), (Symbol = SymbolNor), (P = ParadigmsNor) in {

  lin
    how8much_IAdv = ss ("hvor" ++ "mye") ;
    nobody_NP = plainNP "ingen" ;
    nothing_NP = plainNP "ingenting" ;
    no_Quant = plainQuant "ingen" ;
    not_Predet = plainPredet "ikke" ;
    if_then_Conj = and_Conj ** {s1 = "hvis" ; s2 = "så"} ;
    except_Prep = plainPrep "unntatt" ;
    at_least_AdN = ss "minst" ;
    at_most_AdN = ss "høyst" ;
    as_CAdv = {s = "like" ; p = "som"} ;
    alas_Interj = ss "akk" ;
    ready_A = P.mkA "klar" ;
    reason_N = P.mkN "grunn" "grunnen" "grunner" "grunnene" ;
    uncertain_A = P.mkA "usikker" "usikkert" "usikre" ;
}
