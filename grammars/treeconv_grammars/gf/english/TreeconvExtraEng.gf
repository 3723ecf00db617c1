concrete TreeconvExtraEng of TreeconvExtra = TreeconvCatEng, TreeconvNumeralEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng, TreeconvMorphoEng in {

  lin
    CompoundCN modifier cn = beforeNoun (modifier.s ! Sg) cn ;
    PluralCompoundCN modifier cn = beforeNoun (modifier.s ! Pl) cn ;
    NameCN name cn = beforeNoun (name.s ! Acc) cn ;
    AmountCN amount cn = beforeNoun (amount.s ! Acc) cn ;
    ProperCN pn = {s = \\_ => pn.s ; gender = pn.gender ; plural = NotInS} ;
    PostAdjCN cn ap = afterNoun cn (agreeing cn ap.s) ;
    PostAdjNP np ap = afterNP np (ap.s ! np.agr) ;
    NumberedNP np card = afterNP np card.s ;
    CurrencyNP symb card = plainNP (symb.s ++ card.s) SgNeut ;
    FreeRelNP qs = plainNP (qs.s ! Indirect) SgNeut ;
    RangeCard low high = {s = low.s ++ "to" ++ high.s ; number = Pl} ;
    ConjCard conj x y = {s = conjoined conj x.s y.s ; number = Pl} ;
    LargeNumeral n = n ;
    AdjNumDet quant ap card = determiner
      (quant.s ! WithCard ! card.number ++ ap.s ! third card.number Neut ++ card.s) card.number ;

    MeasureAP np ap = beforeAP (np.s ! Acc) ap ;
    CompoundPartAP np ap = {s = \\a => np.s ! Acc ++ ap.s ! a ; place = Before} ;
    NominalAP np = plainAP (np.s ! Acc) After ;
    BareNPAdv np = word (np.s ! Acc) ;
    MeasureAdv np adv = word (np.s ! Acc ++ adv.s) ;
    AdvAdv adv complement = word (adv.s ++ complement.s) ;
    PrepAdv prep adv = word (prep.s ++ adv.s) ;
    PrepAP prep ap = word (prep.s ++ ap.s ! SgNeut) ;
    DepictiveAdv ap = word (ap.s ! SgNeut) ;
    SubjAP subj ap = word (subj.s ++ ap.s ! SgNeut) ;
    AbsoluteAdv np comp = word ("with" ++ np.s ! Acc ++ comp.s ! np.agr) ;
    PurposeSC sc = sc ;
    ParentheticalAdv utt = utt ;
    MedialAdV adv = adv ;

    SlashBareV2V v vp = slashVerb v Main v.prep (bareInfinitive vp) ;
    SlashV2VPI v vpi = slashVerb v Main v.prep (\\a => "to" ++ vpi.s ! Infinitive ! a) ;
    SlashBareV2VPI v vpi = slashVerb v Main v.prep (vpi.s ! Infinitive) ;
    ComplBareVV vv vp = governingVP vv (\\a => vv.particle ++ bareInfinitive vp ! a) ;
    AdvVS v adv = phrasal v (v.particle ++ adv.s) ;
    PerfectVP vp = verbPhrase haveForms Auxiliary (participle vp) ;
    NegVP vp = vp ** {neg = "not" ++ vp.neg} ;
    EllipticVV vv = governingVP vv (\\_ => vv.particle ++ vvMarker vv) ;
    EllipticVP = verbPhrase (\\_ => []) Elided (\\_ => []) ;
    EmphaticPol = {s = [] ; polarity = Emphatic} ;
    SharedVPS t pol vp =
      let s : Agr => Str = \\a =>
        vp.neg ++ vp.adV ! a ++ (verbGroup t vp Other).verbs ++ t.s ++ pol.s ++ vp.compl ! a
      in {s = s ; aux = \\_ => [] ; afterSubj = s} ;
    ConjV2 conj x y =
      y ** {s = \\form => conjoined conj (x.s ! form ++ x.particle ++ x.prep) (y.s ! form)} ;

    ForToSC np vp = word ("for" ++ np.s ! Acc ++ toInfinitive vp ! np.agr) ;
    EmbedVPI vpi = word ("to" ++ vpi.s ! Infinitive ! SgNeut) ;
    ExtraposedCl vp sc = afterClause (clause "it" SgNeut vp) sc.s ;
    ExistVVNP vv np = clause "there" (thirdLike np.agr) (governed vv (beVP (\\_ => np.s ! Acc))) ;
    InvertedDirectVS np v utt = clause (quoted utt.s ++ comma) np.agr (mainVP v (np.s ! Nom)) ;
    RelIAdv iadv cl = relative (\\_ => iadv.s) cl ;
    ContactRelCl cl = relative (\\_ => []) cl ;
    InfIAdvQS iadv vp = {s = \\_ => iadv.s ++ toInfinitive vp ! SgNeut} ;
    InfSlashQS ip vp = {s = \\_ => ip.s ! Acc ++ toInfinitive (unfilled vp) ! SgNeut} ;
    GappedS np comp = word (np.s ! Nom ++ comp.s ! np.agr) ;

    ParataxisUtt x y = word (x.s ++ comma ++ y.s) ;
    ConjUtt conj x y = word (conjoined conj x.s y.s) ;
    InterjUtt interj utt = word (interj.s ++ comma ++ utt.s) ;
    UttThenInterj utt interj = word (utt.s ++ interj.s) ;
    VocUtt, TopicUtt = \np, utt -> word (np.s ! Nom ++ comma ++ utt.s) ;
    AdvUtt adv utt = word (adv.s ++ utt.s) ;
    AsyndeticConj = conjunction [] comma Pl ;
}
