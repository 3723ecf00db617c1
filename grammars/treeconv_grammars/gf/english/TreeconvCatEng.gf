concrete TreeconvCatEng of TreeconvCat =
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng, TreeconvMorphoEng in {

  param
    -- How many digits there are, to place commas: 1; 2, 5, ...; 3, 6, ...; 4, 7, ...
    DigitCount = OneDigit | TwoOver | FullGroups | OneOver ;

  lincat
    Text, Phr, Utt, Voc, PConj, Interj, S, SC = Word ;
    Adv, AdV, AdA, AdN, IAdv, IComp, Predet, Ord, Symb, Subj, Prep = Word ;

    Temp = Temporal ;
    Tense = {s : Str ; tense : TenseForm} ;
    Ant = {s : Str ; anteriority : Anteriority} ;
    Pol = Polar ;

    QS = {s : QForm => Str} ;
    RS, Comp, RNP = {s : Agr => Str} ;
    Cl = Clause ;
    QCl = Question ;
    RCl = Relative ;
    ClSlash = SlashClause ;
    SSlash = {s, prep, rest : Str} ;
    Imp = {s : Number => Str ; front : Str} ;  -- front precedes don't

    VP = VerbPhrase ;
    VPSlash = SlashPhrase ;
    VPS = FinitePhrase ;
    VPS2 = FinitePhrase ** {rest : Str} ;
    VPI = {s : NonFinite => Agr => Str} ;

    NP, Pron, IP = NounPhrase ;
    CN, N = Noun ;
    N2 = Noun ** {prep : Str} ;
    N3 = Noun ** {prep, prep2 : Str} ;
    PN = {s : Str ; gender : Gender} ;
    Det, DAP = Determiner ;
    Quant = Quantifier ;
    Num = {s : Str ; number : Number ; counted : Counted} ;
    Card, IDet = {s : Str ; number : Number} ;
    IQuant = {s : Number => Str} ;
    Numeral = {s : CardOrd => Str ; number : Number} ;
    Digits = {s : CardOrd => Str ; number : Number ; count : DigitCount} ;
    Decimal = {s, point : Str ; number : Number} ;  -- point precedes the next decimal digit
    RP = RelPronoun ;

    AP = AdjPhrase ;
    A = Adjective ;
    A2 = Adjective ** {prep : Str} ;
    CAdv = {s, than : Str} ;
    Conj = Conjunction ;

    V, VS, VQ, VA = Verb ;
    V2, V2V, V2S, V2Q, V2A = Verb ** {prep : Str} ;
    V3 = Verb ** {prep, prep2 : Str} ;
    VV = VerbVerb ;

  -- How a phrase reads when it is the whole tree.
  linref
    Cl = \cl -> statement present positive cl ;
    ClSlash = \cl -> statement present positive (stranded cl) ;
    QCl = \cl -> question present positive cl ! Direct ;
    RCl = \cl -> cl.front ! SgNeut ++
      finite present positive cl (relVerbAgr cl.agr SgNeut) (cl.adV ! SgNeut) ++ cl.compl ! SgNeut ;
    SSlash = \s -> s.s ++ s.prep ++ s.rest ;
    Imp = \imp -> imp.front ++ imp.s ! Sg ;
    VP = \vp -> bareInfinitive vp ! SgNeut ;
    VPSlash = \vp -> bareInfinitive (unfilled vp) ! SgNeut ;
    VPS = \vps -> vps.s ! SgNeut ;
    VPS2 = \vps -> vps.s ! SgNeut ++ vps.rest ;
    RS = \rs -> rs.s ! SgNeut ;
    NP = \np -> np.s ! Nom ;
    Det = \det -> det.s ;
    Decimal = \decimal -> decimal.s ;
    Conj = \conj -> conj.first ++ conj.s ;
    V, VS, VQ, VA = \v -> v.s ! VInf ++ v.particle ;
    V2, V2V, V2S, V2Q, V2A = \v -> v.s ! VInf ++ v.particle ++ v.prep ;
    V3 = \v -> v.s ! VInf ++ v.particle ++ v.prep ++ v.prep2 ;
}
