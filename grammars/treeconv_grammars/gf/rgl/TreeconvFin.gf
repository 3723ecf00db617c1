--# -path=.:../abstract:alltenses:prelude

-- Finnish over an installed RGL.

concrete TreeconvFin of Treeconv =
  LexiconFin - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash
    ] **
  TreeconvFunctor - [
    SymbPN, ExistNPAdv, GerundNP, that_Quant, PrepNP, NominalAP, DepictiveAdv, PastPartAgentAP
    ] with
    (TreeconvForms = TreeconvFormsFin) **
  open (Grammar = GrammarFin), (Lexicon = LexiconFin), (Symbol = SymbolFin),
    (R = ResFin), Prelude in {

  lin
    SymbPN symb = {s = \\c => symb.s ++ ending c} ;
    ExistNPAdv np a = fronted a.s Declarative (ExistNP np) ;

    -- The RGL's verb has the action noun in two cases; the third infinitive stands in for others.
    GerundNP vp = phraseOf (\\c => inForm (case c of {
      R.NPCase R.Part => R.Inf4Part ; R.NPCase R.Iness => R.Inf3Iness ;
      R.NPCase R.Elat => R.Inf3Elat ; R.NPCase R.Illat => R.Inf3Illat ;
      R.NPCase R.Adess => R.Inf3Adess ; R.NPCase R.Abess => R.Inf3Abess ;
      _ => R.Inf4Nom
      }) vp) third ;
    that_Quant = Grammar.that_Quant ** {s1, sp = DefArt.sp} ;

    -- A predicative noun takes the case that the verb gives an adjective: tuli opettajaksi.
    NominalAP np = PositA (plainA []) ** {
      s = \\_, form => np.s ! R.NPCase (case form of {R.NCase _ c => c ; _ => R.Nom})
      } ;
    DepictiveAdv ap = adv (ap.s ! False ! R.NCase R.Sg R.Ess) ;
    PastPartAgentAP vp np = agentParticiple (unfilled vp) np ;

    -- One gives or speaks to a person in the allative, not the illative.
    PrepNP prep np = Grammar.PrepNP (prep ** {c = case <prep.c, np.isPron> of {
      <R.NPCase R.Illat, True> => R.NPCase R.Allat ;
      _ => prep.c
      }}) np ;

  oper
    -- A literal has no stem to inspect, so it takes the endings of a word in a back vowel.
    ending : R.Case -> Str = \c -> case c of {
      R.Nom => [] ;
      _ => BIND ++ case c of {
        R.Gen => "n" ; R.Part => "a" ; R.Transl => "ksi" ; R.Ess => "na" ; R.Iness => "ssa" ;
        R.Elat => "sta" ; R.Illat => "an" ; R.Adess => "lla" ; R.Ablat => "lta" ; R.Allat => "lle" ;
        _ => "tta"
        }
      } ;
}
