--# -path=.:../abstract:alltenses:prelude

-- German over an installed RGL.

concrete TreeconvGer of Treeconv =
  LexiconGer - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash
    ] **
  TreeconvFunctor - [
    PrepNP, AdvNP, PossNP, SentAP, UttAP, UttCN, SubjS, SymbPN, by8agent_Prep, Slash2V3, Slash3V3,
    ExistIP, AdjDAP, that_Quant, OrdDigits, to_Prep, at_least_AdN, as_CAdv, n3, pot21, pot31,
    MkVPS2
    ] with
    (TreeconvForms = TreeconvFormsGer) **
  open (Grammar = GrammarGer), (Lexicon = LexiconGer), (Symbol = SymbolGer),
    (R = ResGer), (M = MorphoGer), (P = ParadigmsGer), (Last = TreeconvVerbLast) in {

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
    PrepNP prep np = ss (governed prep np) ;
    AdvNP np a = afterNP np a.s ;
    PossNP cn np = cn ** {adv = cn.adv ++ forms np ! R.Gen} ;
    SentAP ap sc = ap ** {ext = ap.ext ++ sc.adnominal} ;
    UttAP ap = ss (complement (CompAP ap) third) ;
    UttCN cn = ss (noun cn X.Sg R.Nom) ;
    SubjS subj s = ss (subj.s ++ s.s ! Subordinate) ;
    SymbPN symb = {s = \\_ => symb.s ; g = R.Masc ; n = X.Sg} ;
    by8agent_Prep = P.von_Prep ;
    Slash2V3 v np = gapped (add (predicate (lin V v)) (secondObject v.c2 np)) v.c3 ;
    Slash3V3 v np = SlashV2a (lin V2 v) ** {after = \\_ => secondObject v.c3 np} ;
    ExistIP ip = question (governed direct (asNP ip)) (noPivot (asNP ip)) ;
    AdjDAP dap ap = dap ** {s, sp = \\isFused, g, c =>
      dap.s ! isFused ! g ! c ++ ap.s ! R.agrAdj dap.a (R.gennum g dap.n) c} ;
    that_Quant = Grammar.that_Quant ** {sp = DefArt.sp} ;
    OrdDigits digits = plainOrd (digits.s ! R.NCard R.APred ++ BIND ++ ".") ;
    to_Prep = P.zu_Prep ;
    at_least_AdN = ss "mindestens" ;
    as_CAdv = {s = "so" ; p = "wie"} ;
    n3 = M.mkDigit "drei" "dreizehn" "dreißig" "dritte" ;
    pot21 = Grammar.pot21 ;
    pot31 = Grammar.pot31 ;
}
