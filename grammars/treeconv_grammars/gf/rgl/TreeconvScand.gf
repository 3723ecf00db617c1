-- TreeconvForms for the Scandinavian languages, but for their function words.

incomplete resource TreeconvScand =
  open Grammar, Lexicon, CommonScand, ResScand, TreeconvParams, (X = ParamX), Prelude in {

  -- Verb phrases

  oper
    Agreement : PType = Agr ;
    Setting : PType = Agr ;
    Government : Type = Complement ;
    NounGovernment : Type = Complement ;
    Infinitive : PType = Bool ;  -- with the infinitive marker
    Verbal : Type = {s : VForm => Str ; isPassive, takesBe : Bool} ;
    Predicate : Type = {v : Verbal ; isAux : Bool ; f : Agr => Fields} ;

    setting, agreementIn : Agr -> Agr = \a -> a ;
    withAgreement : Agr -> Agr -> Agr = \a, _ -> a ;

    predicate : Verb -> Predicate = \v -> {
      v = {
        s = v.s ; isPassive = case v.vtype of {VPass => True ; _ => False} ; takesBe = hasAuxBe v
        } ;
      isAux = False ;
      f = \\a => adverbial v.part ** {pron = case v.vtype of {VRefl => reflPron a ; _ => []}}
      } ;
    withParticle : V -> Str -> V = \v, s -> v ** {part = v.part ++ s} ;
    asVV : V -> VV = \v -> lin VV (v ** {c2 = {s = infMark ; hasPrep = False}}) ;

    auxiliary : Verb -> (Agr => Fields) -> Predicate = \v, f ->
      {v = (predicate v).v ; isAux = True ; f = f} ;
    under : Verb -> (Agr => Str) -> Predicate -> Predicate = \v, form, vp ->
      auxiliary v (\\a => let f = vp.f ! a
        in f ** {pron = [] ; rest = form ! a ++ f.pron ++ f.rest}) ;
    voice : Verbal -> Voice = \v -> case v.isPassive of {True => Pass ; False => Act} ;
    perfectVerb : Verbal -> VForm => Str = \v ->
      case v.takesBe of {True => verbBe.s ; False => verbHave.s} ;

    complement : Comp -> Agr -> Str = \comp, a -> comp.s ! a ;
    copula : Comp -> Predicate = \comp -> auxiliary verbBe (\\a => adverbial (comp.s ! a)) ;
    passive : Government -> Predicate -> Predicate = \c, vp -> under verbBecome
      (\\a => vp.v.s ! VI (VPtPret (agrAdjNP a DIndef) Nom)) (followed vp c.s) ;
    passiveInS : Government -> Predicate -> Predicate = \c, vp ->
      followed vp c.s ** {v = vp.v ** {isPassive = True}} ;
    followed : Predicate -> Str -> Predicate = \vp, s ->
      vp ** {f = \\a => merge (vp.f ! a) (adverbial s)} ;
    reflexive : Government -> Predicate -> Predicate = \c, vp -> vp ** {f = \\a =>
      merge (case c.hasPrep of {True => adverbial (c.s ++ reflPron a) ; False => weak (reflPron a)})
        (vp.f ! a)} ;
    perfect : Predicate -> Predicate = \vp ->
      under verbHave (\\_ => vp.v.s ! VI (VSupin (voice vp.v))) vp ;
    progressive, impersonal : Predicate -> Predicate = \vp -> vp ;
    existence : NP -> Predicate = \np -> followed (predicate existVerb) (np.s ! NPAcc) ;

    modal : VV -> Predicate -> Predicate = \vv, vp -> withInfinitive vv (infinitive vp) ;
    bareModal : VV -> Predicate -> Predicate = \vv, vp ->
      modal (vv ** {c2 = direct}) vp ;
    withInfinitive : VV -> (Bool => Agr => Str) -> Predicate = \vv, inf ->
      let vp = predicate vv
      in vp ** {f = \\a => merge (vp.f ! a) (adverbial (vv.c2.s ++ inf ! False ! a))} ;

    direct : Government = {s = [] ; hasPrep = False} ;
    government, nounGovernment : Prep -> Government = \prep -> {s = prep.s ; hasPrep = True} ;
    governed : Government -> NP -> Str = \c, np -> c.s ++ np.s ! NPAcc ;
    object : Government -> NP -> Agr -> Fields = \c, np, _ ->
      case <shiftsPronouns, c.hasPrep, np.isPron> of {
        <True, False, True> => weak (governed c np) ;
        _ => adverbial (governed c np)
        } ;
    withObject : Government -> NP -> Verbal -> Verbal = \_, _, v -> v ;
    verbAdjective : VA -> AP -> Agr -> Fields = \_, ap, a -> adverbial (ap.s ! agrAdjNP a DIndef) ;
    objectAdjective : V2A -> AP -> Agr -> Fields = \_, ap, a ->
      adverbial (ap.s ! agrAdjNP a DIndef) ;
    objectInfinitive : V2V -> (Bool => Agr => Str) -> Agr -> Fields = \v, inf, a ->
      adverbial (v.c3.s ++ inf ! False ! a) ;

    bare : Bool = False ;
    marked : Bool = True ;
    laterConjunct : Bool -> Bool = \_ -> False ;
    phrase : Str -> Fields -> Str = \verb, f -> f.adV ++ verb ++ f.pron ++ f.rest ;
    infinitive : Predicate -> Bool => Agr => Str = \vp -> \\isMarked, a =>
      when isMarked infMark ++ phrase (vp.v.s ! VI (VInfin (voice vp.v))) (vp.f ! a) ;
    nonfinite : Nonfinite -> Predicate -> Str = \kind, vp ->
      let a : Agr = agrP3 Utr Sg ; inf : Str = infinitive vp ! True ! a in case kind of {
        Nominal | Adnominal => inf ;
        Simultaneous => (presentParticiple vp).s ! Weak Sg ;
        Purpose | InOrder => Grammar.for_Prep.s ++ inf ;
        Means => Grammar.through_Prep.s ++ inf ;
        Lacking => Grammar.without_Prep.s ++ inf
        } ;
    participle : (AFormPos => Str) -> Predicate -> AP = \verb, vp ->
      lin AP {s = \\form => phrase (verb ! form) (vp.f ! aformpos2agr form) ; isPre = True} ;
    presentParticiple : Predicate -> AP = \vp ->
      participle (\\_ => vp.v.s ! VI (VPtPres Sg Indef Nom)) vp ;
    pastParticiple : Predicate -> AP = \vp ->
      participle (\\form => vp.v.s ! VI (VPtPret form Nom)) vp ;
    imperative : Predicate -> Polarity -> Agr -> Str = \vp, p, a ->
      let f = vp.f ! a in case a.p of {
        P1 => letWord ++ reflPron a ++ negation ! p ++ infinitive vp ! False ! a ;
        _ => vp.v.s ! VF (VImper (voice vp.v)) ++ f.pron ++ negation ! p ++ f.adV ++ f.rest
        } ;

  -- Clauses

  oper
    finite : Bool -> Predicate -> Time -> Anteriority -> Polarity -> Agr -> Position -> Parts =
      \isSpoken, vp, time, ant, p, a, position ->
      let
        f : Fields = vp.f ! a ;
        first : VForm => Str =
          case ant of {Simul => vp.v.s ; Anter => perfectVerb vp.v} ;
        d : Voice = case ant of {Simul => voice vp.v ; Anter => Act} ;
        supine : Str = case ant of {Simul => [] ; Anter => vp.v.s ! VI (VSupin (voice vp.v))} ;
        verbs : Str * Str = case time of {
          Present => <first ! VF (VPres d), supine> ;
          Preterite | SimplePast => <first ! VF (VPret d), supine> ;
          Future => <auxFut, first ! VI (VInfin d) ++ supine> ;
          Conditional => <auxCond, first ! VI (VInfin d) ++ supine>
          } ;
        verb : Str = when isSpoken verbs.p1 ;
        adverbs : Str = f.adV ++ when isSpoken (negation ! p) ;
        rest : Str = verbs.p2 ++ f.pron ++ f.rest ;
        main : Str = case <ant, needsAuxiliary time p> of {
          <Simul, False> => f.pron ++ adverbs ++ f.rest ;  -- känner SIG inte
          _ => adverbs ++ rest
          }
      in case position of {
        Declarative => parts [] (verb ++ main) [] ;
        Inverted | Interrogative => parts verb main [] ;
        Subordinate | Subjunctive => parts [] (adverbs ++ verb ++ rest) []
        } ;
    needsAuxiliary : Time -> Polarity -> Bool = \time, _ ->
      case time of {Future | Conditional => True ; _ => False} ;

    subject : Verbal -> NP -> Str = \_, np -> np.s ! NPNom ;
    subjectPolarity : NP -> Polarity -> Polarity = \_, p -> p ;
    subjectPosition : NP -> Position -> Position = \_, position -> position ;
    afterAdverb : Position -> Position = \_ -> Inverted ;
    afterQuestionWord : Position = Inverted ;
    afterSubj : Subj -> Position = \_ -> Subordinate ;
    afterVerb : VS -> Position = \_ -> Subordinate ;
    indirectQuestion : (Position => Str) -> Str = \s -> whetherWord ++ s ! Subordinate ;

    expletive : NP = plainNP "det" ;
    genericSubject : NP = withForms (\\_ => "man") (Grammar.UsePron Grammar.he_Pron) ;
    existentialSubject : NP -> NP = \_ -> plainNP existentialWord ;

    stranded : Government -> {front : Government ; back : Str} = \c ->
      {front = direct ; back = c.s} ;
    relative : Government -> RP -> Agr -> Str = \c, rp, a ->
      c.s ++ rp.s ! a.g ! a.n ! RPrep c.hasPrep ;
    relativeSubject : RP -> Agr -> NP = \rp, a ->
      lin NP {s = \\_ => rp.s ! a.g ! a.n ! RNom ; a = a ; isPron = False} ;
    contactRP : RP = plainRP [] ;
    asRS : (Agr => Str) -> RS = \s -> lin RS {s = \\a, _ => s ! a ; c = NPNom} ;

  -- Noun phrases

  oper
    Form : PType = NPForm ;
    citation : NPForm = NPNom ;
    forms : NP -> NPForm => Str = \np -> np.s ;
    withForms : (NPForm => Str) -> NP -> NP = \s, np -> lin NP {s = s ; a = np.a ; isPron = False} ;
    beforeNP : Str -> NP -> NP = \s, np -> withForms (\\c => s ++ np.s ! c) np ;
    afterNP : NP -> Str -> NP = \np, s -> withForms (\\c => np.s ! c ++ s) np ;
    adverbialNP : NP -> Str = \np -> np.s ! NPAcc ;
    apposed : NP -> NP -> NP = \x, y -> withForms (\\c => x.s ! NPNom ++ pause ++ y.s ! c) x ;
    asNP : IP -> NP = \ip -> lin NP {s = ip.s ; a = agrP3 ip.g ip.n ; isPron = False} ;
    quantifier : (Number => NGender => Str) -> Quant = \s ->
      lin Quant {s, sp = \\n, _, _, g => s ! n ! g ; det = DDef Indef} ;
    possessor : NP -> Quant = \np ->
      quantifier (\\n, g => np.s ! NPPoss (gennum (ngen2gen g) n) Nom) ;
    ownQuant : Agr -> Quant = \a -> quantifier (\\n, g => possPron a.n a.p n (ngen2gen g)) ;
    whose : Num -> CN -> RP = \num, cn ->
      plainRP (relPron ! Utr ! Sg ! RGen ++ num.s ! cn.g ++ cn.s ! num.n ! DDef Indef ! Nom) ;
    oneself : Agr -> NPForm => Str = \a -> \\_ => reflPron a ;
    dropped : Pron -> Pron = \p -> p ** {s = table {NPNom => [] ; form => p.s ! form}} ;

    beforeCN : Str -> CN -> CN = \s, cn -> cn ** {s = \\n, d, c => s ++ cn.s ! n ! d ! c} ;
    compoundN : N -> N -> N = \x, y ->
      y ** {s = \\n, d, c => x.co ++ BIND ++ y.s ! n ! d ! c ; co = x.co ++ BIND ++ y.co} ;
    compoundCN : Number -> CN -> CN -> CN = \n, x, y -> beforeCN (x.s ! n ! DIndef ! Nom) y ;
    properCN : PN -> CN = \pn -> lin CN {
      s = \\_, _ => pn.s ; g = case pn.g of {Utr => utrum ; Neutr => neutrum} ; isMod = False
      } ;
    adjectiveCN : AP -> CN = \ap ->
      lin CN {s = \\n, d, _ => ap.s ! agrAdj (gennum Neutr n) d ; g = neutrum ; isMod = True} ;
    adjectiveAfterCN : CN -> AP -> CN = \cn, ap ->
      cn ** {s = \\n, d, c => cn.s ! n ! d ! c ++ ap.s ! Strong (gennum (ngen2gen cn.g) n)} ;
    adjectiveBeforeCard : Quant -> AP -> Card -> Det = \quant, ap, card -> Grammar.DetQuant quant
      (Grammar.NumCard (card ** {s = \\g => ap.s ! Weak Pl ++ card.s ! g})) ;
    afterAP : AP -> Str -> AP = \ap, s -> ap ** {s = \\form => ap.s ! form ++ s} ;
    aroundDet : Str -> Det -> Str -> Det = \x, det, y ->
      det ** {s = \\m, g => x ++ det.s ! m ! g ++ y ; sp = \\m, g => x ++ det.sp ! m ! g ++ y} ;
    aroundPrep : Str -> Prep -> Str -> Prep = \x, prep, y -> plainPrep (x ++ prep.s ++ y) ;
    afterCard : Card -> Str -> Card = \card, s -> card ** {s = \\g => card.s ! g ++ s} ;
    questionWord : IComp -> Agr -> Str = \icomp, a -> icomp.s ! agrAdjNP a DIndef ;

  -- Words that do not inflect

  oper
    genitiveInS : Str -> Case => Str = \s -> table {Nom => s ; Gen => s ++ BIND ++ "s"} ;
    plainN : Str -> N = \s -> lin N {s = \\_, _ => genitiveInS s ; g = utrum ; co = s} ;
    plainNP : Str -> NP = \s ->
      lin NP {s = \\c => genitiveInS s ! caseNP c ; a = agrP3 Neutr Sg ; isPron = False} ;
    plainA : Str -> A = \s -> lin A {s = \\_ => s ; isComp = True} ;
    plainRP : Str -> RP = \s -> lin RP {s = \\_, _, _ => s ; a = RNoAg} ;
    plainPrep : Str -> Prep = \s -> lin Prep (ss s) ;
    plainQuant : Str -> Quant = \s -> quantifier (\\_, _ => s) ** {det = DIndef} ;
    plainIQuant : Str -> IQuant = \s -> lin IQuant {s = \\_, _ => s ; det = DIndef} ;
    plainPredet : Str -> Predet = \s -> Grammar.only_Predet ** {s = \\_, _ => s} ;
    plainOrd : Str -> Ord = \s -> lin Ord (ss s) ;
    plainNumeral : Str -> Sub1000000 = \s -> lin Sub1000000 {s = \\_ => s ; n = Pl} ;

    thatWord : Str = conjThat ;
    notWord : Str = negation ! Neg ;
    indirectSubjectWord : Str = relPron ! Utr ! Sg ! RNom ;
    clauseComma : Str = [] ;
}
