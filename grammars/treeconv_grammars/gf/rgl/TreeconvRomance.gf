-- TreeconvForms for the Romance languages, but for their function words.

incomplete resource TreeconvRomance =
  open Grammar, Lexicon, CommonRomance, ResRomance, TreeconvParams, Prelude in {

  -- Verb phrases

  oper
    Agreement : PType = Agr ;
    Setting : PType = Agr ;
    Government : Type = Compl ;
    NounGovernment : Type = Compl ;
    Infinitive : PType = Case ;  -- bare, or after de or à
    Verbal : Type = {s : VF => Str ; vtyp : VType ; hasEnclitic, hasNegative : Bool} ;
    Predicate : Type = {v : Verbal ; isAux : Bool ; f : Agr => Fields} ;

    setting, agreementIn : Agr -> Agr = \a -> a ;
    withAgreement : Agr -> Agr -> Agr = \a, _ -> a ;

    verbal : Verb -> Verbal = \v -> {
      s = v.s ; vtyp = v.vtyp ; hasEnclitic = andB takesEnclitics (isVRefl v.vtyp) ;
      hasNegative = False
      } ;
    predicate : Verb -> Predicate = \v -> {
      v = verbal v ;
      isAux = False ;
      f = \\a => adverbial v.p ** {pron = when (isVRefl v.vtyp) (reflPron a.n a.p Acc)}
      } ;
    withParticle : V -> Str -> V = \v, s -> v ** {p = v.p ++ s} ;
    asVV : V -> VV = \v -> lin VV (v ** {c2 = complAcc}) ;

    extended : Predicate -> (Agr => Fields) -> Predicate = \vp, more ->
      vp ** {f = \\a => merge (vp.f ! a) (more ! a)} ;
    under : Verb -> (Agr => Str) -> Predicate -> Predicate = \v, form, vp -> {
      v = verbal v ** {hasEnclitic = vp.v.hasEnclitic} ;
      isAux = True ;
      f = \\a => let f = vp.f ! a in f ** {adV = [] ; rest = f.adV ++ form ! a ++ f.rest}
      } ;
    perfectParticiple : Verbal -> Agr -> Str = \v, a ->
      v.s ! case partAgr v.vtyp of {True => VPart a.g a.n ; False => VPart Masc Sg} ;

    complement : Comp -> Agr -> Str = \comp, a -> comp.s ! a ;
    copula : Comp -> Predicate = \comp ->
      {v = verbal (selectCopula comp.cop) ; isAux = True ; f = \\a => adverbial (comp.s ! a)} ;
    passive : Government -> Predicate -> Predicate = \_, vp ->
      under essere_V (\\a => vp.v.s ! VPart a.g a.n) vp ;
    reflexive : Government -> Predicate -> Predicate = \c, vp -> case c.isDir of {
      True => extended vp (\\a => weak (reflPron a.n a.p Acc)) **
        {v = vp.v ** {vtyp = vRefl vp.v.vtyp ; hasEnclitic = takesEnclitics}} ;
      False => extended vp (\\a => adverbial (c.s ++ oneself a ! c.c))
      } ;
    perfect : Predicate -> Predicate = \vp ->
      under (essere_V ** {s = auxVerb vp.v.vtyp}) (\\a => perfectParticiple vp.v a) vp ;
    impersonal : Predicate -> Predicate = \vp ->
      vp ** {f = \\a => merge (weak genericClitic) (vp.f ! a)} ;
    existence : NP -> Predicate = \np -> {
      v = verbal existVerb ** {hasNegative = np.isNeg} ;
      isAux = False ;
      f = \\_ => adverbial (np.s ! Acc).ton ** {pron = existClitic}
      } ;

    modal : VV -> Predicate -> Predicate = \vv, vp ->
      withInfinitive vv (infinitive vp) ** {v = verbal vv ** {hasNegative = vp.v.hasNegative}} ;
    bareModal : VV -> Predicate -> Predicate = \vv -> modal (vv ** {c2 = complAcc}) ;
    withInfinitive : VV -> (Case => Agr => Str) -> Predicate = \vv, inf ->
      extended (predicate vv) (\\a => adverbial (vv.c2.s ++ inf ! vv.c2.c ! a)) ;
    objectInfinitive : V2V -> (Case => Agr => Str) -> Agr -> Fields = \v, inf, a ->
      adverbial (v.c3.s ++ inf ! v.c3.c ! a) ;

    direct : Government = complAcc ;
    government, nounGovernment : Prep -> Government = \prep -> prep ;
    governed : Government -> NP -> Str = appCompl ;
    object : Government -> NP -> Agr -> Fields = \c, np, _ ->
      let o = np.s ! c.c in case c.isDir of {
        True => adverbial (c.s ++ o.comp) ** {pron = o.c2 ++ o.c1} ;
        False => adverbial (c.s ++ o.ton)
        } ;
    withObject : Government -> NP -> Verbal -> Verbal = \c, np, v -> v ** {
      hasEnclitic = andB takesEnclitics (orB v.hasEnclitic (andB c.isDir np.hasClit)) ;
      hasNegative = orB v.hasNegative np.isNeg
      } ;
    verbAdjective : VA -> AP -> Agr -> Fields = \_, ap, a ->
      adverbial (ap.s ! genNum2Aform a.g a.n) ;
    objectAdjective : V2A -> AP -> Agr -> Fields = \v, ap, a ->
      adverbial (v.c3.s ++ prepCase v.c3.c ++ ap.s ! genNum2Aform a.g a.n) ;

    bare, marked : Case = Acc ;
    laterConjunct : Case -> Case = \c -> c ;
    phrase : Verbal -> VF -> Fields -> Str = \v, form, f -> case takesEnclitics of {
      True => v.s ! form ++ when v.hasEnclitic BIND ++ f.pron ;
      False => f.pron ++ v.s ! form
      } ++ f.rest ;
    infinitive : Predicate -> Case => Agr => Str = \vp -> \\c, a =>
      prepCase c ++ (vp.f ! a).adV ++ phrase vp.v (VInfin vp.v.hasEnclitic) (vp.f ! a) ;
    gerund : Predicate -> Agr -> Str = \vp, a -> (vp.f ! a).adV ++ phrase vp.v VGer (vp.f ! a) ;
    nonfinite : Nonfinite -> Predicate -> Str = \kind, vp ->
      let a : Agr = agrP3 Masc Sg ; inf : Str = infinitive vp ! Acc ! a in case kind of {
        Nominal => inf ;
        Adnominal => infinitive vp ! genitive ! a ;
        Simultaneous | Means => gerundWord ++ gerund vp a ;
        Purpose | InOrder => Grammar.for_Prep.s ++ inf ;
        Lacking => Grammar.without_Prep.s ++ inf
        } ;
    participle : (AAgr => VF) -> Predicate -> AP = \form, vp -> lin AP {
      s = \\af => let a = aform2aagr af ; f = vp.f ! agrP3 a.g a.n
        in f.adV ++ phrase vp.v (form ! a) f ;
      isPre = False ;
      copTyp = serCopula
      } ;
    presentParticiple : Predicate -> AP = participle (\\_ => VPresPart) ;
    pastParticiple : Predicate -> AP = participle (\\a => VPart a.g a.n) ;
    imperative : Predicate -> Polarity -> Agr -> Str = \vp, p, a ->
      let f : Fields = vp.f ! a ; verb : Str = vp.v.s ! vImper a.n a.p in case p of {
        Pos => verb ++ when vp.v.hasEnclitic BIND ++ f.pron ;
        Neg => negationBefore ++ f.pron ++ vp.v.s ! prohibitive a ++ negationAfter
        } ++ f.adV ++ f.rest ;

  -- Clauses

  oper
    negationBefore : Str = (negation ! RNeg False).p1 ;
    finite : Bool -> Predicate -> Time -> Anteriority -> Polarity -> Agr -> Position -> Parts =
      \isSpoken, vp, time, ant, p, a, position ->
      let
        f : Fields = vp.f ! a ;
        mood : Mood = case position of {Subjunctive => Conjunct ; _ => Indic} ;
        tense : TMood = case time of {
          Present => VPres mood ; Preterite => VImperf mood ; SimplePast => VPasse ;
          Future => VFut ; Conditional => VCondit
          } ;
        first : VF => Str = case ant of {Simul => vp.v.s ; Anter => auxVerb vp.v.vtyp} ;
        isNegated : Bool = case p of {Pos => False ; Neg => isSpoken} ;
        verb : Str = when (orB isNegated vp.v.hasNegative) negationBefore ++ f.pron ++
          when isSpoken (first ! VFin tense a.n a.p) ;
        others : Str = when isNegated negationAfter ++ f.adV ++
          case ant of {Simul => [] ; Anter => perfectParticiple vp.v a}
      in case position of {
        Inverted => parts (verb ++ others) f.rest [] ;
        Interrogative => parts (verb ++ inversionJoint first time a) (others ++ f.rest) [] ;
        _ => parts [] (verb ++ others ++ f.rest) []
        } ;
    needsAuxiliary : Time -> Polarity -> Bool = \_, _ -> False ;

    subject : Verbal -> NP -> Str = \_, np -> (np.s ! Nom).comp ++ afterSubject np ;
    subjectPolarity : NP -> Polarity -> Polarity = \_, p -> p ;
    subjectPosition : NP -> Position -> Position = \np, position ->
      case <andB invertsPronouns np.hasClit, position> of {
        <True, Inverted> => Interrogative ;
        <False, Interrogative> => Declarative ;
        _ => position
        } ;
    afterAdverb : Position -> Position = \position -> position ;
    afterQuestionWord : Position = Inverted ;
    inMood : Mood -> Position = \m -> case m of {Indic => Subordinate ; Conjunct => Subjunctive} ;
    afterSubj : Subj -> Position = \subj -> inMood subj.m ;
    afterVerb : VS -> Position = \v -> inMood (v.m ! RPos) ;
    indirectQuestion : (Position => Str) -> Str = \s -> Grammar.if_Subj.s ++ s ! Subordinate ;

    stranded : Government -> {front : Government ; back : Str} = \c -> {front = c ; back = []} ;
    relative : Government -> RP -> Agr -> Str = \c, rp, a ->
      c.s ++ rp.s ! case c.c of {Nom | Acc => notB c.isDir ; _ => False} ! complAgr a ! c.c ;
    relativeSubject : RP -> Agr -> NP = \rp, a -> phraseOf (rp.s ! False ! complAgr a)
      (case rp.hasAgr of {True => agrP3 rp.a.g rp.a.n ; False => a}) ;
    contactRP : RP = Grammar.IdRP ;
    asRS : (Agr => Str) -> RS = \s -> lin RS {s = \\_ => s ; c = Nom} ;

  -- Noun phrases. Their forms include de and à, which fuse with the article.

  oper
    Form : PType = Case ;
    citation : Case = Nom ;
    forms : NP -> Case => Str = \np -> \\c => (np.s ! c).ton ;
    phraseOf : (Case => Str) -> Agr -> NP = \s, a -> lin NP (heavyNP {s = s ; a = a}) ;
    withForms : (Case => Str) -> NP -> NP = \s, np -> phraseOf s np.a ;
    beforeNP : Str -> NP -> NP = \s, np -> np ** {s = \\c => case <np.hasClit, c> of {
      <True, Nom> => (np.s ! c) ** {comp = s ++ (np.s ! c).comp ; ton = s ++ (np.s ! c).ton} ;
      _ => {c1, c2 = [] ; comp, ton = prepCase c ++ s ++ (np.s ! Acc).ton}
      } ; hasClit = False} ;
    afterNP : NP -> Str -> NP = \np, s ->
      np ** {s = \\c => let o = np.s ! c in o ** {comp = o.comp ++ s ; ton = o.ton ++ s}} ;
    adverbialNP : NP -> Str = \np -> forms np ! Acc ;
    apposed : NP -> NP -> NP = \x, y ->
      withForms (\\c => forms x ! c ++ pause ++ forms y ! Nom) x **
        {isPol = andB x.isPol (notB x.hasClit)} ;
    asNP : IP -> NP = \ip -> phraseOf ip.s (agrP3 ip.a.g ip.a.n) ;
    possessor : NP -> Quant = \np -> Grammar.DefArt ** {s2 = forms np ! genitive} ;
    pronoun : Agr -> Pron = \a -> case <a.n, a.p> of {
      <Sg, P1> => Grammar.i_Pron ; <Sg, P2> => Grammar.youSg_Pron ; <Sg, P3> => Grammar.he_Pron ;
      <Pl, P1> => Grammar.we_Pron ; <Pl, P2> => Grammar.youPl_Pron ; <Pl, P3> => Grammar.they_Pron
      } ;
    ownQuant : Agr -> Quant = \a -> Grammar.PossPron (pronoun a) ;
    whose : Num -> CN -> RP = \num, cn -> lin RP {
      s = \\_, _, c => whoseWords cn.g num.n c ++ num.s ! cn.g ++ cn.s ! num.n ;
      a = aagr cn.g num.n ;
      hasAgr = True
      } ;
    oneself : Agr -> Case => Str = \a -> \\c => ((pronoun a).s ! c).ton ;
    dropped : Pron -> Pron = \p ->
      p ** {s = table {Nom => (p.s ! Nom) ** {comp = []} ; c => p.s ! c}} ;

    beforeCN : Str -> CN -> CN = \s, cn -> cn ** {s = \\n => s ++ cn.s ! n} ;
    compoundN : N -> N -> N = \x, y -> y ** {s = \\n => y.s ! n ++ x.s ! Sg} ;
    compoundCN : Number -> CN -> CN -> CN = \m, x, y -> y ** {s = \\n => y.s ! n ++ x.s ! m} ;
    properCN : PN -> CN = \pn -> lin CN {s = \\_ => pn.s ; g = pn.g} ;
    adjectiveCN : AP -> CN = \ap -> lin CN {s = \\n => ap.s ! genNum2Aform Masc n ; g = Masc} ;
    adjectiveAfterCN : CN -> AP -> CN = \cn, ap -> Grammar.AdjCN (ap ** {isPre = False}) cn ;
    adjectiveBeforeCard : Quant -> AP -> Card -> Det = \quant, ap, card -> Grammar.DetQuant quant
      (Grammar.NumCard (card ** {s = \\g => ap.s ! genNum2Aform g Pl ++ card.s ! g})) ;
    afterAP : AP -> Str -> AP = \ap, s -> ap ** {s = \\form => ap.s ! form ++ s} ;
    aroundDet : Str -> Det -> Str -> Det = \x, det, y -> det ** {
      s = \\g, c => x ++ det.s ! g ! c ++ y ;
      sp = \\g, c => x ++ det.sp ! g ! c ++ y ;
      spn = \\c => x ++ det.spn ! c ++ y
      } ;
    aroundPrep : Str -> Prep -> Str -> Prep = \x, prep, y ->
      plainPrep (x ++ prep.s ++ prepCase prep.c ++ y) ;
    afterCard : Card -> Str -> Card = \card, s -> card ** {s = \\g => card.s ! g ++ s} ;
    questionWord : IComp -> Agr -> Str = \icomp, a -> icomp.s ! complAgr a ;

    -- The RGL's MassNP adds an article that the tree does not have.
    bareNP : CN -> NP = \cn -> phraseOf (\\c => prepCase c ++ cn.s ! Sg) (agrP3 cn.g Sg) ;
    neuter : Det -> NP = \det -> phraseOf
      (case det.n of {Sg => det.spn ; Pl => det.sp ! Masc}) (agrP3 Masc det.n) **
        {isNeg = det.isNeg} ;
    partitiveNP : Det -> NP -> NP = \det, np ->
      phraseOf (\\c => det.sp ! np.a.g ! c ++ forms np ! genitive) (agrP3 np.a.g det.n) ;

    -- The RGL groups digits in threes, which would split a year.
    ungrouped : Dig -> Digits -> Digits = \d, rest ->
      rest ** {s = \\form => d.s ! NCard Masc ++ BIND ++ rest.s ! form ; n = Pl} ;
    digitsOrd : Digits -> Str -> Ord = \digits, ending -> lin Ord {
      s = \\a => case digits.n of {
        Sg => digits.s ! NOrd a.g a.n ;
        Pl => digits.s ! NCard Masc ++ ending
        } ;
      s2 = \\_ => []
      } ;
    inGender : Gender -> Det -> NP = \g, det ->
      phraseOf (det.sp ! g) (agrP3 g det.n) ** {isNeg = det.isNeg} ;

  -- Words that do not inflect

  oper
    plainN : Str -> N = \s -> lin N (Lexicon.man_N ** {s = \\_ => s}) ;
    plainNP : Str -> NP = \s -> phraseOf (\\c => prepCase c ++ s) (agrP3 Masc Sg) ;
    plainA : Str -> A = \s ->
      lin A {s = \\_ => s ; compar = \\_ => s ; isPre, isDeg = False ; copTyp = serCopula} ;
    plainRP : Str -> RP = \s -> Grammar.IdRP ** {s = \\_, _, _ => s} ;
    plainPrep : Str -> Prep = \s -> lin Prep {s = s ; c = Acc ; isDir = False} ;
    plainQuant : Str -> Quant = \s -> lin Quant {
      s = \\_, _, _, c => prepCase c ++ s ; sp = \\_, _, c => prepCase c ++ s ;
      spn = \\c => prepCase c ++ s ; s2 = [] ; isNeg = False
      } ;
    plainIQuant : Str -> IQuant = \s -> lin IQuant {s = \\_, _, c => prepCase c ++ s} ;
    plainPredet : Str -> Predet = \s -> Grammar.only_Predet ** {s = \\_, c => prepCase c ++ s} ;
    plainOrd : Str -> Ord = \s -> lin Ord {s = \\_ => s ; s2 = \\_ => []} ;
    plainNumeral : Str -> Sub1000000 = \s ->
      Grammar.pot2as3 (Grammar.pot1as2 Grammar.pot110) ** {s = \\_ => s} ;

    thatWord : Str = conjThat ;
    notWord : Str = negationBefore ++ negationAfter ;
    indirectSubjectWord, clauseComma : Str = [] ;
}
