--# -path=.:../abstract:alltenses:prelude

-- Finnish over an installed RGL.

concrete TreeconvFin of Treeconv =
  LexiconFin - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash
    ] **
  TreeconvFunctor - [
    SymbPN, ExistNPAdv, AdvIsNP, GerundNP, that_Quant, PrepNP, NominalAP, DepictiveAdv,
    PastPartAgentAP, GenericCl, PredSCVP, ExtAdvS, DetCN, PossPron, PossNP, ApposCN, AdvAP, ComparA,
    CAdvAP, ComparAdvAdj, VocNP, UttNP, MeasureAdv, InOrderToVP, EllipticVP, must_VV, want_VV,
    between_Prep, after_Prep, someSg_Det
    ] with
    (TreeconvForms = TreeconvFormsFin) **
  open (Grammar = GrammarFin), (Lexicon = LexiconFin), (Symbol = SymbolFin),
    (R = ResFin), (P = ParadigmsFin), Prelude in {

  lin
    SymbPN symb = {s = \\c => symb.s ++ ending c} ;
    ExistNPAdv np a = fronted a.s Declarative (ExistNP np) ;
    AdvIsNP a np = ExistNPAdv np a ;
    GenericCl vp = {s = \\t, a, p, o =>
      {front = joined (conjugated True True (impersonal vp) t a p third o) ; back = []}} ;
    PredSCVP sc vp = ExtraposedCl vp sc ;
    ExtAdvS a s = {s = \\o => a.s ++ pause ++ s.s ! o} ;

    DetCN det cn = let np = Grammar.DetCN (det ** {isDef = orB det.isDef det.isPoss}) cn in np ** {
      s = \\form => case <form, det.isNum, det.isPoss, det.isDef, det.n> of {
        -- As an adverbial, which is the essive, a counted time says how long: kaksi päivää.
        <R.NPCase R.Ess, True, _, _, _> => np.s ! R.NPCase R.Nom ;
        -- An indefinite plural is partitive as an object and as a predicate.
        <R.NPAcc | R.NPSep, False, False, False, R.Pl> => np.s ! R.NPCase R.Part ;
        -- The suffix of the third person is -nsa in these cases, and else lengthens the ending.
        <R.NPCase (R.Nom | R.Gen | R.Illat | R.Transl), _, _, _, _> => np.s ! form ;
        <R.NPCase R.Part, _, _, _, R.Sg> => np.s ! form ;
        <R.NPCase c, False, True, False, n> =>
          det.s1 ! c ++ cn.s ! R.NCase n c ++ BIND ++ lengthened c cn.h ++ cn.postmod ! n ;
        _ => np.s ! form
        }
      } ;
    PossPron p = Grammar.PossPron p ** {isDef = orB (notB p.hasPoss) (notThird p.a)} ;
    PossNP cn np = case np.isPron of {
      False => Grammar.PossNP cn np ;
      True => Grammar.PossNP
        (cn ** {s = \\form => cn.s ! beforeSuffix form ++ R.possSuffixGen cn.h np.a}) np
      } ;

    -- The RGL's take NPSep for the nominative.
    ComparA a np = Grammar.ComparA a (nominal np) ;
    CAdvAP cadv ap np = Grammar.CAdvAP cadv ap (nominal np) ;
    ComparAdvAdj cadv a np = Grammar.ComparAdvAdj cadv a (nominal np) ;
    VocNP np = Grammar.VocNP (nominal np) ;
    UttNP np = Grammar.UttNP (nominal np) ;

    -- A title does not inflect, but its name does: professori Koskiselle.
    ApposCN cn np = cn ** {
      s = \\form => R.linCN (R.NCase R.Sg R.Nom) cn ++ (NominalAP np).s ! True ! R.n2nform form ;
      postmod = \\_ => []
      } ;
    AdvAP ap a = ap ** {
      s = \\isAttribute, form => preOrPost isAttribute a.s (ap.s ! isAttribute ! form) ;
      hasPrefix = False
      } ;
    MeasureAdv np a = adv (cited np ++ a.s) ;

    -- The negation verb stands alone: minä en.
    EllipticVP = let do : Predicate = predicate (lin V Lexicon.do_V2) in do ** {v = do.v ** {
      s = table {R.Imper R.Sg | R.PastPartAct _ => [] ; form => do.v.s ! form}
      }} ;

    -- An Adv has no person, so the suffix is that of the third: uidakseen.
    InOrderToVP vp =
      adv (phrase (vp.v.s ! R.Inf R.Inf1Long ++ BIND ++ "en") (vp.f ! setting third)) ;

    -- These are commoner than the RGL's words, or have their suffixes right: jälkeeni.
    must_VV = P.mkVV (P.caseV P.genitive (P.mkV "pitää")) ;
    want_VV = P.mkVV (P.mkV "haluta" "halusi") ;
    between_Prep = P.postGenPrep "välillä" ;
    after_Prep = Grammar.after_Prep **
      {s = <[], "jälkeen", \\a => "jälkee" ++ R.possSuffixGen R.Front a>} ;
    someSg_Det = Grammar.someSg_Det ** {s1, sp = \\c => something_NP.s ! R.NPCase c} ;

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
    -- The ending's last vowel and n: talossaan.
    lengthened : R.Case -> R.Harmony -> Str = \c, h -> case <c, h> of {
      <R.Allat, _> => "en" ; <_, R.Back> => "an" ; _ => "än"
      } ;

    -- A literal has no stem to inspect, so it takes the endings of a word in a back vowel. In the
    -- essive it is mostly a year or a score, which stands bare.
    ending : R.Case -> Str = \c -> case c of {
      R.Nom | R.Ess => [] ;
      _ => BIND ++ case c of {
        R.Gen => "n" ; R.Part => "a" ; R.Transl => "ksi" ; R.Iness => "ssa" ;
        R.Elat => "sta" ; R.Illat => "an" ; R.Adess => "lla" ; R.Ablat => "lta" ; R.Allat => "lle" ;
        _ => "tta"
        }
      } ;
}
