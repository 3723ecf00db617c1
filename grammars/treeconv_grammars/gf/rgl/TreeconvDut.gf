--# -path=.:../abstract:alltenses:prelude

-- Dutch over an installed RGL.

concrete TreeconvDut of Treeconv =
  LexiconDut - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash, alas_Interj
    ] **
  TreeconvFunctor - [
    DetCN, MassNP, UsePN, UsePron, PartNP, PossNP, AdvAP, ExtAdvVP, no_Utt, PossPron, MkVPS2
    ] with
    (TreeconvForms = TreeconvFormsDut) **
  open (Grammar = GrammarDut), (Lexicon = LexiconDut), (Symbol = SymbolDut),
    (R = ResDut), (Last = TreeconvVerbLast) in {

  lin
    MkVPS2 t p vp = {
      s = \\a, o =>
        let
          clause : Position -> Parts = finite True (unfilled vp ** {isAux = False}) t.t t.a p.p a ;
          x : Parts = case p.p of {
            X.Pos => clause o ;
            X.Neg => Last.beforeNegation o (clause o) (clause Inverted)
            }
        in x ** {lead = t.s ++ p.s ++ x.lead} ;
      c2 = vp.c2
      } ;
    DetCN det cn = phraseOf (Grammar.DetCN det cn).s (R.agrgP3 cn.g det.n) ;
    MassNP cn = phraseOf (Grammar.MassNP cn).s (R.agrgP3 cn.g X.Sg) ;
    UsePN pn = phraseOf pn.s (R.agrgP3 R.Utr X.Sg) ;
    UsePron p = Grammar.UsePron p **
      {s = table {R.NPNom => p.unstressed.nom ; R.NPAcc => p.unstressed.acc}} ;
    PartNP cn np = AdvCN cn (adv (cited np)) ;
    PossNP cn np = AdvCN cn (PrepNP possess_Prep np) ;
    AdvAP ap a = afterAP ap a.s ;
    ExtAdvVP vp a = add vp (extraposed a.s) ;
    no_Utt = ss "nee" ;
    alas_Interj = ss "helaas" ;
    PossPron p = Grammar.PossPron p ** {
      s = \\_, n, g => case <n, g> of {<X.Sg, R.Neutr> => p.unstressed.poss ; _ => p.stressed.poss}
      } ;
}
