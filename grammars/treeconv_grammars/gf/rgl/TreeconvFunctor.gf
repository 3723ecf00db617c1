-- The default grammar in any language of an installed RGL.
--
-- Words, noun phrases, adjectives and numerals are the RGL's, through its common API. Verb phrases
-- and clauses are built here from the operations of TreeconvForms: the RGL's own have so many
-- parameters that they take minutes and gigabytes to compile. Every function is restated rather
-- than inherited, because GF compiles an inherited function anew each time that it links.
--
-- A language opens its RGL modules under the qualifiers Grammar, Lexicon and Symbol. Were they
-- arguments of the functor, GF would let their functions hide those defined here.

incomplete concrete TreeconvFunctor of Treeconv =
  open (X = ParamX), Prelude, TreeconvParams, TreeconvForms in {

  -- The RGL's own

  lincat
    Digit = Grammar.Digit ; Dig = Grammar.Dig ; Sub10 = Grammar.Sub10 ; Sub100 = Grammar.Sub100 ;
    Sub1000 = Grammar.Sub1000 ; Sub1000000 = Grammar.Sub1000000 ;
    [NP] = Grammar.ListNP ; [CN] = Grammar.ListCN ; [AP] = Grammar.ListAP ;

  lin
    DetCN = Grammar.DetCN ; UsePN = Grammar.UsePN ; UsePron = Grammar.UsePron ;
    MassNP = Grammar.MassNP ; DetNP = Grammar.DetNP ; PredetNP = Grammar.PredetNP ;
    PPartNP = Grammar.PPartNP ; AdvNP = Grammar.AdvNP ; ExtAdvNP = Grammar.ExtAdvNP ;
    DetQuant = Grammar.DetQuant ; DetQuantOrd = Grammar.DetQuantOrd ; IndefArt = Grammar.IndefArt ;
    DefArt = Grammar.DefArt ; PossPron = Grammar.PossPron ; NumSg = Grammar.NumSg ;
    NumPl = Grammar.NumPl ; NumCard = Grammar.NumCard ; NumNumeral = Grammar.NumNumeral ;
    NumDigits = Grammar.NumDigits ; NumDecimal = Grammar.NumDecimal ; AdNum = Grammar.AdNum ;
    OrdNumeral = Grammar.OrdNumeral ; OrdDigits = Grammar.OrdDigits ;
    OrdSuperl = Grammar.OrdSuperl ; OrdNumeralSuperl = Grammar.OrdNumeralSuperl ;
    UseN = Grammar.UseN ; UseN2 = Grammar.UseN2 ; ComplN2 = Grammar.ComplN2 ;
    ComplN3 = Grammar.ComplN3 ; Use2N3 = Grammar.Use2N3 ; Use3N3 = Grammar.Use3N3 ;
    AdjCN = Grammar.AdjCN ; AdvCN = Grammar.AdvCN ; ApposCN = Grammar.ApposCN ;
    PossNP = Grammar.PossNP ; PartNP = Grammar.PartNP ;

    PositA = Grammar.PositA ; UseComparA = Grammar.UseComparA ; ComparA = Grammar.ComparA ;
    CAdvAP = Grammar.CAdvAP ; AdjOrd = Grammar.AdjOrd ; UseA2 = Grammar.UseA2 ;
    ComplA2 = Grammar.ComplA2 ; ReflA2 = Grammar.ReflA2 ; AdAP = Grammar.AdAP ;
    AdvAP = Grammar.AdvAP ; PrepNP = Grammar.PrepNP ; PositAdvAdj = Grammar.PositAdvAdj ;
    PositAdAAdj = Grammar.PositAdAAdj ; AdAdv = Grammar.AdAdv ;
    ComparAdvAdj = Grammar.ComparAdvAdj ; AdnCAdv = Grammar.AdnCAdv ; CompAP = Grammar.CompAP ;
    CompNP = Grammar.CompNP ; CompCN = Grammar.CompCN ; CompAdv = Grammar.CompAdv ;
    IdetCN = Grammar.IdetCN ; IdetIP = Grammar.IdetIP ; IdetQuant = Grammar.IdetQuant ;
    AdvIP = Grammar.AdvIP ; PrepIP = Grammar.PrepIP ; AdvIAdv = Grammar.AdvIAdv ;
    CompIAdv = Grammar.CompIAdv ; CompIP = Grammar.CompIP ; IdRP = Grammar.IdRP ;
    FunRP = Grammar.FunRP ; BaseNP = Grammar.BaseNP ; ConsNP = Grammar.ConsNP ;
    ConjNP = Grammar.ConjNP ; BaseCN = Grammar.BaseCN ; ConsCN = Grammar.ConsCN ;
    ConjCN = Grammar.ConjCN ; BaseAP = Grammar.BaseAP ; ConsAP = Grammar.ConsAP ;
    ConjAP = Grammar.ConjAP ;

    TEmpty = Grammar.TEmpty ; TFullStop = Grammar.TFullStop ; TQuestMark = Grammar.TQuestMark ;
    TExclMark = Grammar.TExclMark ; PhrUtt = Grammar.PhrUtt ; NoPConj = Grammar.NoPConj ;
    PConjConj = Grammar.PConjConj ; NoVoc = Grammar.NoVoc ; VocNP = Grammar.VocNP ;
    UttNP = Grammar.UttNP ; UttCN = Grammar.UttCN ; UttAP = Grammar.UttAP ;
    UttAdv = Grammar.UttAdv ; UttCard = Grammar.UttCard ; UttIP = Grammar.UttIP ;
    UttIAdv = Grammar.UttIAdv ; UttInterj = Grammar.UttInterj ; ASimul = Grammar.ASimul ;
    AAnter = Grammar.AAnter ;

    n2 = Grammar.n2 ; n3 = Grammar.n3 ; n4 = Grammar.n4 ; n5 = Grammar.n5 ; n6 = Grammar.n6 ;
    n7 = Grammar.n7 ; n8 = Grammar.n8 ; n9 = Grammar.n9 ; num = Grammar.num ;
    pot01 = Grammar.pot01 ; pot0 = Grammar.pot0 ; pot0as1 = Grammar.pot0as1 ;
    pot110 = Grammar.pot110 ; pot111 = Grammar.pot111 ; pot1to19 = Grammar.pot1to19 ;
    pot1 = Grammar.pot1 ; pot1plus = Grammar.pot1plus ; pot1as2 = Grammar.pot1as2 ;
    pot2 = Grammar.pot2 ; pot2plus = Grammar.pot2plus ; pot2as3 = Grammar.pot2as3 ;
    pot3 = Grammar.pot3 ; pot3plus = Grammar.pot3plus ; D_0 = Grammar.D_0 ; D_1 = Grammar.D_1 ;
    D_2 = Grammar.D_2 ; D_3 = Grammar.D_3 ; D_4 = Grammar.D_4 ; D_5 = Grammar.D_5 ;
    D_6 = Grammar.D_6 ; D_7 = Grammar.D_7 ; D_8 = Grammar.D_8 ; D_9 = Grammar.D_9 ;
    IDig = Grammar.IDig ; IIDig = Grammar.IIDig ; PosDecimal = Grammar.PosDecimal ;
    NegDecimal = Grammar.NegDecimal ;

    he_Pron = Grammar.he_Pron ; i_Pron = Grammar.i_Pron ; it_Pron = Grammar.it_Pron ;
    she_Pron = Grammar.she_Pron ; they_Pron = Grammar.they_Pron ; we_Pron = Grammar.we_Pron ;
    youPl_Pron = Grammar.youPl_Pron ; youPol_Pron = Grammar.youPol_Pron ;
    youSg_Pron = Grammar.youSg_Pron ; everybody_NP = Grammar.everybody_NP ;
    everything_NP = Grammar.everything_NP ; nobody_NP = Grammar.nobody_NP ;
    nothing_NP = Grammar.nothing_NP ; somebody_NP = Grammar.somebody_NP ;
    something_NP = Grammar.something_NP ; every_Det = Grammar.every_Det ;
    few_Det = Grammar.few_Det ; many_Det = Grammar.many_Det ; much_Det = Grammar.much_Det ;
    somePl_Det = Grammar.somePl_Det ; someSg_Det = Grammar.someSg_Det ;
    no_Quant = Grammar.no_Quant ; that_Quant = Grammar.that_Quant ;
    this_Quant = Grammar.this_Quant ; all_Predet = Grammar.all_Predet ;
    most_Predet = Grammar.most_Predet ; not_Predet = Grammar.not_Predet ;
    only_Predet = Grammar.only_Predet ; whatPl_IP = Grammar.whatPl_IP ;
    whatSg_IP = Grammar.whatSg_IP ; whoPl_IP = Grammar.whoPl_IP ; whoSg_IP = Grammar.whoSg_IP ;
    how8many_IDet = Grammar.how8many_IDet ; which_IQuant = Grammar.which_IQuant ;
    how8much_IAdv = Grammar.how8much_IAdv ; how_IAdv = Grammar.how_IAdv ;
    when_IAdv = Grammar.when_IAdv ; where_IAdv = Grammar.where_IAdv ; why_IAdv = Grammar.why_IAdv ;
    above_Prep = Grammar.above_Prep ; after_Prep = Grammar.after_Prep ;
    before_Prep = Grammar.before_Prep ; behind_Prep = Grammar.behind_Prep ;
    between_Prep = Grammar.between_Prep ; by8agent_Prep = Grammar.by8agent_Prep ;
    by8means_Prep = Grammar.by8means_Prep ; during_Prep = Grammar.during_Prep ;
    except_Prep = Grammar.except_Prep ; for_Prep = Grammar.for_Prep ;
    from_Prep = Grammar.from_Prep ; in8front_Prep = Grammar.in8front_Prep ;
    in_Prep = Grammar.in_Prep ; on_Prep = Grammar.on_Prep ; part_Prep = Grammar.part_Prep ;
    possess_Prep = Grammar.possess_Prep ; through_Prep = Grammar.through_Prep ;
    to_Prep = Grammar.to_Prep ; under_Prep = Grammar.under_Prep ; with_Prep = Grammar.with_Prep ;
    without_Prep = Grammar.without_Prep ; and_Conj = Grammar.and_Conj ;
    both7and_DConj = Grammar.both7and_DConj ; either7or_DConj = Grammar.either7or_DConj ;
    if_then_Conj = Grammar.if_then_Conj ; or_Conj = Grammar.or_Conj ;
    but_PConj = Grammar.but_PConj ; otherwise_PConj = Grammar.otherwise_PConj ;
    therefore_PConj = Grammar.therefore_PConj ; although_Subj = Grammar.although_Subj ;
    because_Subj = Grammar.because_Subj ; if_Subj = Grammar.if_Subj ;
    when_Subj = Grammar.when_Subj ;
    everywhere_Adv = Grammar.everywhere_Adv ; here7from_Adv = Grammar.here7from_Adv ;
    here7to_Adv = Grammar.here7to_Adv ; here_Adv = Grammar.here_Adv ;
    somewhere_Adv = Grammar.somewhere_Adv ; there7from_Adv = Grammar.there7from_Adv ;
    there7to_Adv = Grammar.there7to_Adv ; there_Adv = Grammar.there_Adv ;
    always_AdV = Grammar.always_AdV ; almost_AdA = Grammar.almost_AdA ;
    quite_Adv = Grammar.quite_Adv ; so_AdA = Grammar.so_AdA ; too_AdA = Grammar.too_AdA ;
    very_AdA = Grammar.very_AdA ; almost_AdN = Grammar.almost_AdN ;
    at_least_AdN = Grammar.at_least_AdN ; at_most_AdN = Grammar.at_most_AdN ;
    as_CAdv = Grammar.as_CAdv ; less_CAdv = Grammar.less_CAdv ; more_CAdv = Grammar.more_CAdv ;
    can8know_VV = Grammar.can8know_VV ; can_VV = Grammar.can_VV ; must_VV = Grammar.must_VV ;
    want_VV = Grammar.want_VV ; have_V2 = Grammar.have_V2 ; no_Utt = Grammar.no_Utt ;
    yes_Utt = Grammar.yes_Utt ; please_Voc = Grammar.please_Voc ;

  -- Nouns, adjectives and adverbs

  lincat
    RNP = {s : Agreement => Form => Str} ;
    DAP = Grammar.Det ;
    [DAP] = {s1 : Str ; last : Grammar.Det} ;
    Symb, Weekday, Month = SS ;
    Sub1000000000, Sub1000000000000 = {s : Str ; n : X.Number} ;

  lin
    DetDAP det = det ;
    UseDAP dap = DetNP (lin Det dap) ;
    DetNPMasc det = DetCN det (UseN (Lexicon.man_N ** {s = (plainN []).s})) ;
    DetNPFem det = DetCN det (UseN (Lexicon.woman_N ** {s = (plainN []).s})) ;
    AdjDAP dap ap = aroundDet [] (lin Det dap) (UttAP ap).s ;
    BaseDAP x y = {s1 = cited (DetNP (lin Det x)) ; last = lin Det y} ;
    ConsDAP x xs = xs ** {s1 = cited (DetNP (lin Det x)) ++ pause ++ xs.s1} ;
    ConjDet conj xs = aroundDet (conjoined conj xs.s1 []) xs.last [] ;
    AdjAsCN ap = adjectiveCN ap ;
    AdjAsNP ap = MassNP (adjectiveCN ap) ;
    CountNP det np = afterNP (DetNP det) (PrepNP part_Prep np).s ;
    ApposNP x y = apposed x y ;
    SelfNP np = AdvNP np (adv selfWord) ;
    GenNP np = possessor np ;
    GenModNP n np cn = DetCN (DetQuant (possessor np) n) cn ;
    GenIP ip = plainIQuant (cited (DetCN (DetQuant (possessor (asNP ip)) NumSg) noNoun)) ;
    GenModIP n ip cn = IdetCN (IdetQuant (GenIP ip) n) cn ;
    GenRP n cn = whose n cn ;
    ProDrop pron = dropped pron ;
    theyFem_Pron = they_Pron ; weFem_Pron = we_Pron ; youPlFem_Pron = youPl_Pron ;
    youPolPl_Pron = youPol_Pron ;
    ReflPossPron = ownQuant third ;
    ReflPron = {s = \\a => oneself a} ;
    ReflPoss n cn = {s = \\a => forms (DetCN (DetQuant (ownQuant a) n) cn)} ;

    RelCN cn rs = Grammar.RelCN cn (asRS (rs.s ! False)) ;
    SubjunctRelCN cn rs = Grammar.RelCN cn (asRS (rs.s ! True)) ;
    RelNP np rs = Grammar.RelNP np (asRS (rs.s ! False)) ;
    SentCN cn sc = AdvCN cn (adv sc.adnominal) ;
    SentAP ap sc = afterAP ap sc.adnominal ;
    CompoundN x y = compoundN x y ;
    CompoundAP n a = AdAP (adA ((UttCN (UseN n)).s ++ hyphen)) (PositA a) ;

    PrepCN prep cn = PrepNP prep (MassNP cn) ;
    that_Subj = Grammar.because_Subj ** {s = thatWord} ;
    SubjS subj s = adv (subj.s ++ s.s ! afterSubj subj) ;
    PositAdVAdj a = ss (PositAdvAdj a).s ;
    AdAdV ada a = ss (ada.s ++ a.s) ;
    ComparAdvAdjS cadv a s = ComparAdvAdj cadv a (plainNP (s.s ! Subordinate)) ;
    IAdvAdv a = AdvIAdv how_IAdv a ;
    ICompAP ap = CompIAdv (AdvIAdv how_IAdv (adv (UttAP ap).s)) ;

    MkSymb s = s ;
    SymbPN symb = Symbol.SymbPN (lin Symb symb) ;
    IntPN i = SymbPN (lin Symb i) ;
    FloatPN f = SymbPN (lin Symb f) ;
    NumPN card = SymbPN (lin Symb (ss (UttCard card).s)) ;
    CNNumNP cn card = AdvNP (MassNP cn) (adv (UttCard card).s) ;
    SymbNum symb = plainCard symb.s ;
    SymbOrd symb = Symbol.SymbOrd (lin Symb symb) ;
    SymbS symb = {s = \\_ => symb.s} ;

    CardCNCard card cn = plainCard (cited (counted card cn)) ;
    IFrac d i = Grammar.IFrac d i ** {s = \\form =>
      (UttCard (NumDecimal d)).s ++ when (notB d.hasDot) (BIND ++ ",") ++ BIND ++ i.s ! form} ;
    pot21 = pot2 pot01 ;
    pot31 = pot3 (pot1as2 (pot0as1 pot01)) ;
    pot3decimal d = plainNumeral ((UttCard (NumDecimal d)).s ++ thousandWord) ;
    pot3as4 x = {s = spelled x ; n = x.n} ;
    pot41 = large oneWord millionWord X.Sg ;
    pot4 x = large (factor x) millionWord x.n ;
    pot4plus x y = large (factor x) (\\n => millionWord ! n ++ spelled y) x.n ;
    pot4decimal d = large (UttCard (NumDecimal d)).s millionWord d.n ;
    pot4as5 x = x ;
    pot51 = large oneWord billionWord X.Sg ;
    pot5 x = large (factor x) billionWord x.n ;
    pot5plus x y = large (factor x) (\\n => billionWord ! n ++ y.s) x.n ;
    pot5decimal d = large (UttCard (NumDecimal d)).s billionWord d.n ;
    LargeNumeral x = num (plainNumeral x.s) ;

    n_units_AP card unit a = AdAP (adA (cited (counted card unit))) (PositA a) ;
    n_unit_CN card unit cn = beforeCN (cited (counted card unit)) cn ;
    has_age_VP card = UseComp (CompAP (n_units_AP card (UseN Lexicon.year_N) Lexicon.old_A)) ;
    married_Cl x y = PredVP x (UseComp (CompAP (ComplA2 Lexicon.married_A2 y))) ;
    weather_adjCl ap = ImpersCl (UseComp (CompAP ap)) ;
    weekdayPN, monthPN = \x -> SymbPN (lin Symb x) ;
    monday_Weekday = ss weekdays.p1 ; tuesday_Weekday = ss weekdays.p2 ;
    wednesday_Weekday = ss weekdays.p3 ; thursday_Weekday = ss weekdays.p4 ;
    friday_Weekday = ss weekdays.p5 ; saturday_Weekday = ss weekdays.p6 ;
    sunday_Weekday = ss weekdays.p7 ;
    january_Month = ss months.p1 ; february_Month = ss months.p2 ; march_Month = ss months.p3 ;
    april_Month = ss months.p4 ; may_Month = ss months.p5 ; june_Month = ss months.p6 ;
    july_Month = ss months.p7 ; august_Month = ss months.p8 ; september_Month = ss months.p9 ;
    october_Month = ss months.p10 ; november_Month = ss months.p11 ;
    december_Month = ss months.p12 ;

  oper
    adv : Str -> Grammar.Adv = \s -> lin Adv (ss s) ;
    adA : Str -> Grammar.AdA = \s -> lin AdA (ss s) ;
    cited : Grammar.NP -> Str = \np -> forms np ! citation ;
    third : Agreement = (Grammar.UsePron Grammar.it_Pron).a ;
    noNoun : Grammar.CN = UseN (plainN []) ;
    counted : Grammar.Card -> Grammar.CN -> Grammar.NP = \card ->
      DetCN (DetQuant IndefArt (NumCard card)) ;
    conjoined : Grammar.Conj -> Str -> Str -> Str = \conj, x, y -> conj.s1 ++ x ++ conj.s2 ++ y ;

    plainCard : Str -> Grammar.Card = \s -> NumNumeral (num (plainNumeral s)) ;
    spelled : Grammar.Sub1000000 -> Str = \x -> (UttCard (NumNumeral (num x))).s ;
    factor : Grammar.Sub1000 -> Str = \x ->
      case x.n of {X.Sg => oneWord ; X.Pl => spelled (pot2as3 x)} ;
    large : Str -> (X.Number => Str) -> X.Number -> {s : Str ; n : X.Number} =
      \times, word, n -> {s = times ++ word ! n ; n = X.Pl} ;

  -- Verb phrases

  lincat
    VP, QVP = Predicate ;
    VPSlash = Gapped ;
    VPI = {s : Infinitive => Setting => Str} ;

  lin
    UseV v = predicate v ;
    ComplVV vv vp = modal vv vp ;
    ComplGenVV vv ant pol vp = modal vv (inflected ant pol vp) ;
    ComplVPIVV vv vpi = withInfinitive vv vpi.s ;
    MkVPI vp = {s = infinitive vp} ;
    ComplVS v s = withClause (predicate (lin V v)) (thatWord ++ s.s ! afterVerb v) ;
    ComplBareVS v s = withClause (predicate (lin V v)) (s.s ! Declarative) ;
    ComplVQ v qs = withClause (predicate (lin V v)) (qs.s ! X.QIndir) ;
    ComplVA v ap = addEach (predicate (lin V v)) (\\e => verbAdjective v ap (agreementIn e)) ;
    ComplDirectVS, ComplDirectVQ = \v, utt ->
      add (predicate (lin V v)) (extraposed (mark ":" ++ quoted utt.s)) ;

    SlashV2a v = gapped (predicate (lin V v)) v.c2 ;
    Slash2V3 v np = gapped (addEach (taking (lin V v) v.c2 np) (\\e => object v.c2 np e)) v.c3 ;
    Slash3V3 v np = gapped (taking (lin V v) v.c3 np) v.c2 ** {after = \\e => object v.c3 np e} ;
    SlashV2V v vp = SlashV2VPI v (MkVPI vp) ;
    SlashV2S v s = clauseAfterGap (lin V2 v) (thatWord ++ s.s ! Subordinate) ;
    SlashBareV2S v s = clauseAfterGap (lin V2 v) (s.s ! Declarative) ;
    SlashV2Q v qs = clauseAfterGap (lin V2 v) (qs.s ! X.QIndir) ;
    SlashV2A v ap = SlashV2a (lin V2 v) ** {after = \\e => objectAdjective v ap (agreementIn e)} ;
    SlashVV vv vp = keepingGap vp (modal vv vp) ;
    SlashV2VNP v np vp = keepingGap vp (addEach (predicate (lin V v)) (\\e =>
      merge (adverbial (governed direct np)) (objectInfinitive v (infinitive vp) e))) ;
    VPSlashPrep vp prep = gapped vp (government prep) ;

    ComplSlash, ComplSlashPartLast = \vp, np ->
      filled vp np.a (\\e => object vp.c2 np e) ** {v = withObject vp.c2 np vp.v} ;
    ReflVP vp = reflexive vp.c2 (unfilled vp) ;
    ReflRNP vp rnp = addEach vp (\\e => merge (object vp.c2 (bound rnp e) e) (vp.after ! e)) ;
    AdvRVP vp prep rnp = addEach vp (\\e => adverbial (PrepNP prep (bound rnp e)).s) ;

    PassV2 v = passive v.c2 (predicate (lin V v)) ;
    PassVPSlash vp = passive vp.c2 (unfilled vp) ;
    PassAgentVPSlash vp np = add (PassVPSlash vp) (agent np) ;
    ProgrVP vp = progressive vp ;
    ProgrVPSlash vp = keepingGap vp (progressive vp) ;

    AdvVP vp a = add vp (adverbial a.s) ;
    ExtAdvVP vp a = add vp (extraposed (pause ++ a.s)) ;
    AdVVP a vp = add vp (medial a.s) ;
    AdvVPSlash vp a = keepingGap vp (add vp (adverbial a.s)) ;
    AdVVPSlash a vp = keepingGap vp (add vp (medial a.s)) ;
    SelfAdvVP vp = add vp (adverbial selfWord) ;
    SelfAdVVP vp = add vp (medial selfWord) ;

    UseComp, UseComp_estar = \comp -> copula comp ;
    UseCopula = copula (plainComp []) ;
    CompBareCN cn = plainComp [] ** {s = \\_ => (UttCN cn).s} ;
    CompS s = plainComp (clauseComma ++ (EmbedS s).s) ;
    CompQS qs = plainComp (clauseComma ++ qs.s ! X.QIndir) ;
    CompVP ant pol vp = plainComp (citedVP marked (inflected ant pol vp)) ;

    GerundCN vp = UseN (plainN (nonfinite Nominal vp)) ;
    GerundNP vp = plainNP (nonfinite Nominal vp) ;
    PresPartAP vp = presentParticiple vp ;
    PastPartAP vp = pastParticiple (unfilled vp) ;
    PastPartAgentAP vp np = pastParticiple (add (unfilled vp) (agent np)) ;
    GerundAdv vp = adv (nonfinite Simultaneous vp) ;
    ByVP vp = adv (nonfinite Means vp) ;
    WithoutVP vp = adv (nonfinite Lacking vp) ;
    PurposeVP vp = adv (nonfinite Purpose vp) ;
    InOrderToVP vp = adv (nonfinite InOrder vp) ;

  oper
    -- `after` follows the gap and agrees with what fills it.
    Gapped : Type = Predicate ** {c2 : Government ; after : Setting => Fields} ;

    changed : Predicate -> (Setting => Fields) -> Predicate = \vp, f ->
      {v = vp.v ; isAux = vp.isAux ; f = f} ;
    addEach : Predicate -> (Setting => Fields) -> Predicate = \vp, more ->
      changed vp (\\e => merge (vp.f ! e) (more ! e)) ;
    add : Predicate -> Fields -> Predicate = \vp, more -> addEach vp (\\_ => more) ;
    withClause : Predicate -> Str -> Predicate = \vp, s -> add vp (extraposed (clauseComma ++ s)) ;

    taking : Grammar.V -> Government -> Grammar.NP -> Predicate = \v, c, np ->
      let vp : Predicate = predicate v in vp ** {v = withObject c np vp.v} ;
    gapped : Predicate -> Government -> Gapped = \vp, c2 ->
      {v = vp.v ; isAux = vp.isAux ; f = vp.f ; c2 = c2 ; after = \\_ => nothing} ;
    keepingGap : Gapped -> Predicate -> Gapped = \old, vp ->
      gapped vp old.c2 ** {after = old.after} ;
    clauseAfterGap : Grammar.V2 -> Str -> Gapped = \v, s ->
      gapped (predicate (lin V v)) v.c2 ** {after = \\_ => extraposed (clauseComma ++ s)} ;
    filled : Gapped -> Agreement -> (Setting => Fields) -> Predicate = \vp, a, filler ->
      changed vp (\\e => merge (thenObject (vp.f ! e) (filler ! e))
        (vp.after ! withAgreement a e)) ;
    unfilled : Gapped -> Predicate = \vp -> addEach vp vp.after ;

    bound : {s : Agreement => Form => Str} -> Setting -> Grammar.NP = \rnp, e ->
      withForms (rnp.s ! agreementIn e) (plainNP []) ;
    agent : Grammar.NP -> Fields = \np -> adverbial (PrepNP by8agent_Prep np).s ;
    plainComp : Str -> Grammar.Comp = \s -> CompAdv (adv s) ;
    citedVP : Infinitive -> Predicate -> Str = \kind, vp -> infinitive vp ! kind ! setting third ;
    quoted : Str -> Str = \s -> "\"" ++ s ++ "\"" ;

    inflected : Grammar.Ant -> {s : Str ; p : X.Polarity} -> Predicate -> Predicate =
      \ant, pol, vp -> add
        (case ant.a of {X.Simul => vp ; X.Anter => perfect vp})
        (medial (ant.s ++ pol.s ++ case pol.p of {X.Pos => [] ; X.Neg => notWord})) ;

  -- Clauses

  lincat
    Tense = {s : Str ; t : Time} ;
    Temp = {s : Str ; t : Time ; a : X.Anteriority} ;
    Pol = {s : Str ; p : X.Polarity} ;
    Cl = Clause ;
    ClSlash = Clause ** {c2 : Government} ;
    S = {s : Position => Str} ;
    SSlash = {s : Position => Str ; c2 : Government} ;
    VPS = Finite ;
    VPS2 = {s : Agreement => Position => {lead, front, back : Str} ; c2 : Government} ;
    Imp = {s : X.Polarity => Agreement => Str} ;
    SC = {s, adnominal : Str} ;

  lin
    TTAnt t a = {s = t.s ++ a.s ; t = t.t ; a = a.a} ;
    TPres = {s = [] ; t = Present} ;
    TPast = {s = [] ; t = Preterite} ;
    TPastSimple = {s = [] ; t = SimplePast} ;
    TFut = {s = [] ; t = Future} ;
    TCond = {s = [] ; t = Conditional} ;
    PPos, EmphaticPol = {s = [] ; p = X.Pos} ;
    PNeg, UncontractedNeg = {s = [] ; p = X.Neg} ;

    PredVP np vp = clause np vp ;
    PredSCVP sc vp = clause (plainNP sc.s) vp ;
    FrontComplDirectVS np v utt =
      afterQuotation utt.s (afterAdverb Declarative) (clause np (predicate (lin V v))) ;
    SlashVP np vp = clause np (unfilled vp) ** {c2 = vp.c2} ;
    SlashPrep cl prep = {s = cl.s ; c2 = government prep} ;
    SlashVS np v slash = clause np
      (withClause (predicate (lin V v)) (thatWord ++ slash.s ! Subordinate)) ** {c2 = slash.c2} ;
    AdvSlash cl a = aroundClause [] cl a.s [] ** {c2 = cl.c2} ;

    ImpersCl vp = clause expletive vp ;
    GenericCl vp = clause genericSubject (impersonal vp) ;
    CleftNP np rs = clause expletive (withClause (copula (CompNP np)) (rs.s ! False ! np.a)) ;
    CleftAdv a s = clause expletive (withClause (copula (CompAdv a)) (EmbedS s).s) ;
    AdvIsNP a np = fronted a.s Inverted (clause np UseCopula) ;
    ExistNP, ExistsNP = \np -> clause (existentialSubject np) (existence np) ;
    ExistNPAdv np a = clause (existentialSubject np) (add (existence np) (adverbial a.s)) ;
    ExistCN cn = ExistNP (DetCN (DetQuant IndefArt NumSg) cn) ;
    ExistMassCN cn = ExistNP (MassNP cn) ;
    ExistPluralCN cn = ExistNP (DetCN (DetQuant IndefArt NumPl) cn) ;

    UseCl t p cl = {s = \\o => t.s ++ p.s ++ whole (cl.s ! t.t ! t.a ! p.p ! o)} ;
    UseSlash t p cl = {s = (UseCl t p (lin Cl cl)).s ; c2 = cl.c2} ;
    AdvS a s = {s = \\o => a.s ++ s.s ! afterAdverb o} ;
    ExtAdvS a s = {s = \\o => a.s ++ pause ++ s.s ! afterAdverb o} ;
    SSubjS x subj y = {s = \\o => x.s ! o ++ pause ++ (SubjS subj y).s} ;
    RelS s rs = {s = \\o => s.s ! o ++ pause ++ rs.s ! False ! third} ;

    MkVPS t p vp = tensed True t p vp ;
    SharedVPS t p vp = case <vp.isAux, t.a, needsAuxiliary t.t p.p> of {
      <False, X.Simul, False> => tensed True t (p ** {p = X.Pos}) vp ;
      _ => tensed False t p vp
      } ;
    PredVPS np vps = {s = \\o =>
      let p = vps.s ! np.a ! subjectPosition np o in p.lead ++ nominative np ++ p.rest} ;
    MkVPS2 t p vp = {
      s = \\a, o => let x = finite True (unfilled vp ** {isAux = False}) t.t t.a p.p a o
        in x ** {lead = t.s ++ p.s ++ x.lead} ;
      c2 = vp.c2
      } ;
    ComplVPS2 vps np = {s = \\a, o =>
      let p = vps.s ! a ! o in {lead = p.lead ; rest = p.front ++ governed vps.c2 np ++ p.back}} ;

    ImpVP vp = {s = \\p, a => imperative vp p a} ;
    AdvImp a imp = {s = \\p, agr => a.s ++ imp.s ! p ! agr} ;
    ImpPl1 vp = ss (imperative vp X.Pos we_Pron.a) ;
    ImpP3 np vp = ss (letWord ++ governed direct np ++ infinitive vp ! bare ! setting np.a) ;

    EmbedS s = embedded (thatWord ++ s.s ! Subordinate) ;
    EmbedQS qs = embedded (qs.s ! X.QIndir) ;
    EmbedVP vp = {s = citedVP marked vp ; adnominal = nonfinite Adnominal vp} ;
    EmbedPresPart vp = embedded (nonfinite Nominal vp) ;
    EmbedSSlash s = embedded (governed s.c2 (asNP whatSg_IP) ++ s.s ! Subordinate) ;

    UttS s = ss (s.s ! Declarative) ;
    UttQS qs = ss (qs.s ! X.QDir) ;
    UttImpSg p imp = ss (p.s ++ imp.s ! p.p ! youSg_Pron.a) ;
    UttImpPl p imp = ss (p.s ++ imp.s ! p.p ! youPl_Pron.a) ;
    UttImpPol p imp = ss (p.s ++ imp.s ! p.p ! youPol_Pron.a) ;
    UttAdV a = ss a.s ;
    UttVP vp = ss (citedVP marked vp) ;
    UttVPShort vp = ss (citedVP bare vp) ;

  oper
    Finite : Type = {s : Agreement => Position => {lead, rest : Str}} ;
    Halves : Type = {front, back : Str} ;
    Clause : Type = {s : Time => X.Anteriority => X.Polarity => Position => Halves} ;

    whole : Halves -> Str = \h -> h.front ++ h.back ;
    nominative : Grammar.NP -> Str = subject (predicate Lexicon.sleep_V).v ;
    embedded : Str -> {s, adnominal : Str} = \s -> {s = s ; adnominal = clauseComma ++ s} ;

    clause : Grammar.NP -> Predicate -> Clause = \np, vp -> {s = \\t, a, p, o =>
      let x : Parts = finite True vp t a (subjectPolarity np p) np.a (subjectPosition np o)
      in {front = x.lead ++ subject vp.v np ++ x.front ; back = x.back}} ;
    aroundClause : Str -> Clause -> Str -> Str -> Clause = \before, cl, inside, after ->
      {s = \\t, a, p, o => let h = cl.s ! t ! a ! p ! o
        in {front = before ++ h.front ++ inside ; back = h.back ++ after}} ;
    fronted : Str -> Position -> Clause -> Clause = \s, order, cl -> aroundClause s
      {s = \\t, a, p, o => cl.s ! t ! a ! p ! case o of {Declarative => order ; _ => o}} [] [] ;
    afterQuotation : Str -> Position -> Clause -> Clause = \s -> fronted (quoted s ++ pause) ;

    tensed : Bool -> {s : Str ; t : Time ; a : X.Anteriority} -> {s : Str ; p : X.Polarity} ->
      Predicate -> Finite = \isSpoken, t, p, vp ->
      {s = \\a, o => let x : Parts = finite isSpoken vp t.t t.a p.p a o
        in {lead = x.lead ; rest = t.s ++ p.s ++ x.front ++ x.back}} ;

  -- How a phrase reads at the top of a tree

  linref
    VP, QVP = citedVP bare ;
    VPSlash = \vp -> citedVP bare (unfilled vp) ;
    VPS = \vps -> subjectless vps third Declarative ;
    Cl, ClSlash = \cl -> whole (cl.s ! Present ! X.Simul ! X.Pos ! Declarative) ;
    Imp = \imp -> imp.s ! X.Pos ! youSg_Pron.a ;
    SC = \sc -> sc.s ;

  -- Questions and relative clauses. The Bool of a relative clause asks for the subjunctive.

  lincat
    QCl = Question ;
    QS = {s : X.QForm => Str} ;
    RCl = Relative ;
    RS = {s : Bool => Agreement => Str} ;

  lin
    QuestCl cl = {s = \\t, a, p => table {
      X.QDir => whole (cl.s ! t ! a ! p ! Interrogative) ;
      X.QIndir => indirectQuestion (\\o => whole (cl.s ! t ! a ! p ! o))
      }} ;
    QuestVP, QuestQVP = \ip, vp -> {s = \\t, a, p, q =>
      let np = asNP ip
      in subjectQuestion (subject vp.v np) (\\o => joined (finite True vp t a p np.a o)) q} ;
    QuestSlash, StrandQuestSlash = \ip, cl -> let c = stranded cl.c2
      in question (governed c.front (asNP ip)) (aroundClause [] cl c.back []) ;
    PiedPipingQuestSlash ip cl = question (governed cl.c2 (asNP ip)) cl ;
    QuestIAdv iadv cl = question iadv.s cl ;
    QuestIComp icomp np = question (questionWord icomp np.a) (clause np UseCopula) ;
    ExistIP ip = question (cited (asNP ip)) (noPivot (asNP ip)) ;
    ExistIPAdv ip a = question (cited (asNP ip)) (aroundClause [] (noPivot (asNP ip)) a.s []) ;
    ComplSlashIP vp ip = ComplSlash vp (asNP ip) ;
    AdvQVP, AddAdvQVP = \vp, iadv -> add vp (adverbial iadv.s) ;
    UseQCl t p cl = {s = \\q => t.s ++ p.s ++ cl.s ! t.t ! t.a ! p.p ! q} ;
    SQuestVPS np vps = let s = (PredVPS np vps).s
      in {s = table {X.QDir => s ! Interrogative ; X.QIndir => indirectQuestion s}} ;
    QuestVPS ip vps = let np = asNP ip
      in {s = \\q => subjectQuestion (nominative np) (\\o => subjectless vps np.a o) q} ;

    RelVP rp vp = {s = \\t, a, p, m, agr => let np = relativeSubject rp agr
      in subject vp.v np ++ joined (finite True vp t a p np.a (mood m))} ;
    RelVPS rp vps = {s = \\m, agr =>
      let np = relativeSubject rp agr in nominative np ++ subjectless vps np.a (mood m)} ;
    RelSlash, StrandRelSlash = \rp, cl -> let c = stranded cl.c2
      in relativeClause (\\a => relative c.front rp a) (aroundClause [] cl c.back []) ;
    PiedPipingRelSlash rp cl = relativeClause (\\a => relative cl.c2 rp a) cl ;
    EmptyRelSlash cl = RelSlash (lin RP contactRP) cl ;
    RelCl cl = relativeClause (\\_ => thatWord) cl ;
    UseRCl t p cl = {s = \\m, a => t.s ++ p.s ++ cl.s ! t.t ! t.a ! p.p ! m ! a} ;

  oper
    Question : Type = {s : Time => X.Anteriority => X.Polarity => X.QForm => Str} ;
    Relative : Type = {s : Time => X.Anteriority => X.Polarity => Bool => Agreement => Str} ;

    mood : Bool -> Position = \m -> case m of {True => Subjunctive ; False => Subordinate} ;
    question : Str -> Clause -> Question = \word, cl -> {s = \\t, a, p, q =>
      let order : Position = case q of {X.QDir => afterQuestionWord ; X.QIndir => Subordinate}
      in word ++ whole (cl.s ! t ! a ! p ! order)} ;
    subjectQuestion : Str -> (Position => Str) -> X.QForm -> Str = \who, rest, q -> case q of {
      X.QDir => who ++ rest ! Declarative ;
      X.QIndir => who ++ indirectSubjectWord ++ rest ! Subordinate
      } ;
    relativeClause : (Agreement => Str) -> Clause -> Relative = \word, cl ->
      {s = \\t, a, p, m, agr => word ! agr ++ whole (cl.s ! t ! a ! p ! mood m)} ;
    subjectless : Finite -> Agreement -> Position -> Str = \vps, a, o ->
      (vps.s ! a ! o).lead ++ (vps.s ! a ! o).rest ;
    noPivot : Grammar.NP -> Clause = \np -> ExistNP (lin NP (withForms (\\_ => []) np)) ;

  -- Coordination

  lincat
    [Adv], [AdV], [IAdv] = {s1, s2 : Str} ;
    [S] = {s1, s2 : Position => Str} ;
    [RS] = {s1, s2 : Bool => Agreement => Str} ;
    [Comp] = {s1, s2 : Agreement => Str} ;
    [Imp] = {s1, s2 : X.Polarity => Agreement => Str} ;
    [VPI] = {s1, s2 : Infinitive => Setting => Str} ;
    [VPS] = {s1 : Agreement => Position => {lead, rest : Str} ; s2 : Agreement => Position => Str} ;
    [VPS2] = {
      s1 : Agreement => Position => {lead, rest : Str} ; s2 : Agreement => Position => Halves ;
      c2 : Government
      } ;

  lin
    BaseAdv, BaseAdV, BaseIAdv = \x, y -> {s1 = x.s ; s2 = y.s} ;
    ConsAdv, ConsAdV, ConsIAdv = \x, xs -> {s1 = x.s ++ pause ++ xs.s1 ; s2 = xs.s2} ;
    ConjAdv, ConjAdV, ConjIAdv = \conj, xs -> ss (conjoined conj xs.s1 xs.s2) ;

    BaseS x y = {s1 = x.s ; s2 = \\o => y.s ! later o} ;
    ConsS x xs = {s1 = \\o => x.s ! o ++ pause ++ xs.s1 ! later o ; s2 = xs.s2} ;
    ConjS conj xs = {s = \\o => conjoined conj (xs.s1 ! o) (xs.s2 ! o)} ;

    BaseRS, BaseImp = \x, y -> {s1 = x.s ; s2 = y.s} ;
    ConsRS, ConsImp = \x, xs ->
      {s1 = \\f, a => x.s ! f ! a ++ pause ++ xs.s1 ! f ! a ; s2 = xs.s2} ;
    ConjRS, ConjImp, ConjVPI = \conj, xs ->
      {s = \\f, a => conjoined conj (xs.s1 ! f ! a) (xs.s2 ! f ! a)} ;
    BaseVPI x y = {s1 = x.s ; s2 = \\i => y.s ! laterConjunct i} ;
    ConsVPI x xs =
      {s1 = \\i, e => x.s ! i ! e ++ pause ++ xs.s1 ! laterConjunct i ! e ; s2 = xs.s2} ;

    BaseComp x y = {s1 = \\a => complement x a ; s2 = \\a => complement y a} ;
    ConsComp x xs = {s1 = \\a => complement x a ++ pause ++ xs.s1 ! a ; s2 = xs.s2} ;
    ConjComp conj xs = plainComp [] ** {s = \\a => conjoined conj (xs.s1 ! a) (xs.s2 ! a)} ;

    BaseVPS x y = {s1 = x.s ; s2 = \\a, o => subjectless y a (later o)} ;
    ConsVPS x xs = {
      s1 = \\a, o => let p = x.s ! a ! o
        in {lead = p.lead ; rest = p.rest ++ pause ++ subjectless {s = xs.s1} a (later o)} ;
      s2 = xs.s2
      } ;
    ConjVPS conj xs = {s = \\a, o =>
      let p = xs.s1 ! a ! o in {lead = p.lead ; rest = conjoined conj p.rest (xs.s2 ! a ! o)}} ;

    BaseVPS2 x y = {
      s1 = \\a, o => let p = x.s ! a ! o in {lead = p.lead ; rest = p.front ++ p.back} ;
      s2 = \\a, o => let p = y.s ! a ! later o in {front = p.lead ++ p.front ; back = p.back} ;
      c2 = y.c2
      } ;
    ConsVPS2 x xs = {
      s1 = \\a, o => let p = x.s ! a ! o in {
        lead = p.lead ;
        rest = p.front ++ p.back ++ pause ++ subjectless {s = xs.s1} a (later o)
        } ;
      s2 = xs.s2 ;
      c2 = xs.c2
      } ;
    ConjVPS2 conj xs = {
      s = \\a, o => let p = xs.s1 ! a ! o ; last = xs.s2 ! a ! o
        in parts p.lead (conjoined conj p.rest last.front) last.back ;
      c2 = xs.c2
      } ;

  oper
    -- Only the first conjunct is inverted.
    later : Position -> Position = \o ->
      case o of {Inverted | Interrogative => Declarative ; _ => o} ;

  -- TreeconvExtra

  lin
    CompoundCN modifier cn = compoundCN X.Sg modifier cn ;
    PluralCompoundCN modifier cn = compoundCN X.Pl modifier cn ;
    NameCN np cn = compoundCN X.Sg (UseN (plainN (cited np))) cn ;
    AmountCN np cn = beforeCN (cited np) cn ;
    ProperCN pn = properCN pn ;
    PostAdjCN cn ap = adjectiveAfterCN cn ap ;
    PostAdjNP np ap = AdvNP np (adv (complement (CompAP ap) np.a)) ;
    NumberedNP np card = AdvNP np (adv (UttCard card).s) ;
    CurrencyNP symb card = plainNP (symb.s ++ (UttCard card).s) ;
    FreeRelNP qs = plainNP (qs.s ! X.QIndir) ;
    RangeCard low high = AdNum (lin AdN (ss ((UttCard low).s ++ rangeWord))) high ;
    ConjCard conj x y = AdNum (lin AdN (ss (conjoined conj (UttCard x).s []))) y ;
    AdjNumDet quant ap card = adjectiveBeforeCard quant ap card ;

    MeasureAP np ap = AdAP (adA (cited np)) ap ;
    CompoundPartAP np ap = AdAP (adA (cited np ++ hyphen)) ap ;
    NominalAP np = afterAP (PositA (plainA [])) (cited np) ;
    BareNPAdv np = adv (adverbialNP np) ;
    MeasureAdv np a = adv (adverbialNP np ++ a.s) ;
    AdvAdv x y = adv (x.s ++ y.s) ;
    PrepAdv prep a = PrepNP prep (plainNP a.s) ;
    PrepAP prep ap = PrepNP prep (plainNP (UttAP ap).s) ;
    DepictiveAdv ap = adv (UttAP ap).s ;
    SubjAP subj ap = adv (subj.s ++ (UttAP ap).s) ;
    AbsoluteAdv np comp = adv ((PrepNP with_Prep np).s ++ complement comp np.a) ;
    PurposeSC, ParentheticalAdv = \x -> adv x.s ;
    MedialAdV a = ss a.s ;

    SlashBareV2V v vp = SlashBareV2VPI v (MkVPI vp) ;
    SlashBareV2VPI v vpi = SlashV2a (lin V2 v) ** {after = \\e => predicative (vpi.s ! bare ! e)} ;
    SlashV2VPI v vpi = SlashV2a (lin V2 v) ** {after = \\e => objectInfinitive v vpi.s e} ;
    ComplBareVV vv vp = bareModal vv vp ;
    AdvVS v a = v ** withParticle (lin V v) a.s ;
    ConjV2 conj x y =
      x ** {s = \\form => conjoined conj (x.s ! form) (y.s ! form) ; c2 = direct} ;
    PerfectVP vp = perfect vp ;
    NegVP vp = add vp (medial notWord) ;
    EllipticVV vv = withInfinitive vv (\\_, _ => []) ;
    EllipticVP = predicate (lin V Lexicon.do_V2) ;

    ForToSC np vp = embedded ((PrepNP for_Prep np).s ++ infinitive vp ! marked ! setting np.a) ;
    EmbedVPI vpi = embedded (vpi.s ! marked ! setting third) ;
    ExtraposedCl vp sc = clause expletive (add vp (extraposed sc.adnominal)) ;
    ExistVVNP vv np = clause (existentialSubject np) (modal vv (existence np)) ;
    InvertedDirectVS np v utt = afterQuotation utt.s Inverted (clause np (predicate (lin V v))) ;
    GappedS np comp = {s = \\_ => cited np ++ complement comp np.a} ;
    RelIAdv iadv cl = relativeClause (\\_ => iadv.s) cl ;
    ContactRelCl cl = relativeClause (\\_ => []) cl ;
    InfIAdvQS iadv vp = {s = \\_ => iadv.s ++ citedVP marked vp} ;
    InfSlashQS ip vp = {s = \\_ => governed vp.c2 (asNP ip) ++ citedVP marked (unfilled vp)} ;

    ParataxisUtt, InterjUtt = \x, y -> ss (x.s ++ pause ++ y.s) ;
    UttThenInterj, AdvUtt = \x, y -> ss (x.s ++ y.s) ;
    ConjUtt conj x y = ss (conjoined conj x.s y.s) ;
    VocUtt, TopicUtt = \np, utt -> ss (cited np ++ pause ++ utt.s) ;
    AsyndeticConj = and_Conj ** {s2 = pause} ;

  -- TreeconvBackup

  lincat
    Backup = SS ;

  lin
    PhrBackup, UttBackup, AdvBackup, AdVBackup, AdABackup, SubjBackup, InterjBackup, IAdvBackup,
    SCBackup, StringBackup = \x -> bracketed x.s ;
    SBackup s = bracketed (s.s ! Declarative) ;
    QSBackup qs = bracketed (qs.s ! X.QDir) ;
    RSBackup rs = bracketed (rs.s ! False ! third) ;
    NPBackup np = bracketed (cited np) ;
    CNBackup cn = bracketed (UttCN cn).s ;
    APBackup ap = bracketed (UttAP ap).s ;
    VPBackup vp = bracketed (citedVP bare vp) ;
    VPSBackup vps = bracketed (subjectless vps third Declarative) ;
    DetBackup det = bracketed (cited (DetCN det noNoun)) ;
    CardBackup card = bracketed (UttCard card).s ;
    PrepBackup prep = bracketed (PrepNP prep (plainNP [])).s ;
    ConjBackup conj = bracketed (conjoined conj [] []) ;
    IPBackup ip = bracketed (UttIP ip).s ;
    PunctBackup s = s ;

    BackupBeforeText, BackupBeforePhr, BackupBeforeUtt, BackupBeforeAdv, BackupBeforeAdV,
    BackupBeforeAdA, BackupBeforeIAdv, BackupBeforeInterj, BackupBeforeSubj, BackupBeforeBackup =
      \b, x -> x ** {s = b.s ++ x.s} ;
    BackupBeforeS, BackupBeforeQS, BackupBeforeIP, BackupBeforeComp =
      \b, x -> x ** {s = \\f => b.s ++ x.s ! f} ;
    BackupBeforeRS, BackupBeforeImp = \b, x -> {s = \\f, a => b.s ++ x.s ! f ! a} ;
    BackupBeforeSC b sc = {s = b.s ++ sc.s ; adnominal = b.s ++ sc.adnominal} ;
    BackupBeforeCl b cl = aroundClause b.s cl [] [] ;
    BackupBeforeNP b np = beforeNP b.s np ;
    BackupBeforeCN b cn = beforeCN b.s cn ;
    BackupBeforeAP b ap = AdAP (adA b.s) ap ;
    BackupBeforeVP b vp = add vp (medial b.s) ;
    BackupBeforeVPS b vps =
      {s = \\a, o => let p = vps.s ! a ! o in {lead = p.lead ; rest = b.s ++ p.rest}} ;
    BackupBeforeDet b det = aroundDet b.s det [] ;
    BackupBeforeCard b card = AdNum (lin AdN b) card ;
    BackupBeforePrep b prep = aroundPrep b.s prep [] ;
    BackupBeforeConj b conj = conj ** {s2 = b.s ++ conj.s2} ;

    BackupAfterText, BackupAfterPhr, BackupAfterUtt, BackupAfterAdv, BackupAfterAdV, BackupAfterAdA,
    BackupAfterIAdv, BackupAfterInterj, BackupAfterSubj, BackupAfterBackup =
      \x, b -> x ** {s = x.s ++ b.s} ;
    BackupAfterS, BackupAfterQS, BackupAfterIP, BackupAfterComp =
      \x, b -> x ** {s = \\f => x.s ! f ++ b.s} ;
    BackupAfterRS, BackupAfterImp = \x, b -> {s = \\f, a => x.s ! f ! a ++ b.s} ;
    BackupAfterSC sc b = {s = sc.s ++ b.s ; adnominal = sc.adnominal ++ b.s} ;
    BackupAfterCl cl b = aroundClause [] cl [] b.s ;
    BackupAfterNP np b = afterNP np b.s ;
    BackupAfterCN cn b = AdvCN cn (adv b.s) ;
    BackupAfterAP ap b = afterAP ap b.s ;
    BackupAfterVP vp b = add vp (extraposed b.s) ;
    BackupAfterVPS vps b =
      {s = \\a, o => let p = vps.s ! a ! o in {lead = p.lead ; rest = p.rest ++ b.s}} ;
    BackupAfterDet det b = aroundDet [] det b.s ;
    BackupAfterCard card b = afterCard card b.s ;
    BackupAfterPrep prep b = aroundPrep [] prep b.s ;
    BackupAfterConj conj b = conj ** {s2 = conj.s2 ++ b.s} ;

  oper
    bracketed : Str -> SS = \s -> ss ("[" ++ s ++ "]") ;

  -- TreeconvString. Its forms are those of English, so other languages use only the first. A word
  -- takes from one of the lexicon all that is not its form.

  lin
    StrN, StrIrregN = \sg, _ -> plainN sg.s ;
    StrPN x = SymbPN (lin Symb x) ;
    StrN2 n prep = Lexicon.father_N2 ** n ** {c2 = nounGovernment (plainPrep prep.s)} ;
    StrNP x = plainNP x.s ;
    StrPlNP x = withForms (forms (plainNP x.s)) (UsePron they_Pron) ;

    StrA posit _ _ _ = plainA posit.s ;
    StrMoreA posit _ = plainA posit.s ;
    StrA2 a = a ** {c2 = nounGovernment (plainPrep [])} ;
    StrPrepA2 a prep = a ** {c2 = nounGovernment (plainPrep prep.s)} ;

    StrV inf _ _ _ _ = plainV inf.s ;
    StrParticleV v particle = withParticle v particle.s ;
    StrModalVV pres _ = can_VV ** {s = \\_ => pres.s} ;
    StrV2, StrV2S, StrV2Q = \v -> v ** {c2 = direct} ;
    StrPrepV2 v prep = v ** {c2 = government (plainPrep prep.s)} ;
    StrV3 v = v ** {c2, c3 = direct} ;
    StrPrepV3 v prep = v ** {c2 = direct ; c3 = government (plainPrep prep.s)} ;
    StrVV, StrGerundVV = \v -> asVV v ;
    StrVS v = Lexicon.say_VS ** v ;
    StrVQ v = v ;
    StrVA v = Lexicon.become_VA ** v ;
    StrV2V v = Lexicon.beg_V2V ** v ** {c2 = direct} ;
    StrV2A v = Lexicon.paint_V2A ** v ;

    StrDet x = DetQuant (plainQuant x.s) NumSg ;
    StrPlDet x = DetQuant (plainQuant x.s) NumPl ;
    StrQuant sg _ = plainQuant sg.s ;
    StrPredet x = plainPredet x.s ;
    StrCard x = plainCard x.s ;
    StrOrd x = plainOrd x.s ;

    StrIP x = IdetIP (StrIDet x) ;
    StrIDet x = IdetQuant (plainIQuant x.s) NumSg ;
    StrPlIDet x = IdetQuant (plainIQuant x.s) NumPl ;
    StrIQuant x = plainIQuant x.s ;
    StrRP x = plainRP x.s ;

    StrIAdv, StrAdv, StrAdV, StrAdA, StrAdN, StrPConj, StrInterj, StrVoc = \x -> x ;
    StrSubj x = because_Subj ** {s = x.s} ;
    StrPrep x = plainPrep x.s ;
    StrConj x = and_Conj ** {s2 = x.s} ;
    StrPairConj first second = and_Conj ** {s1 = first.s ; s2 = second.s} ;
    StrCAdv adverb than = {s = adverb.s ; p = than.s} ;

  oper
    plainV : Str -> Grammar.V = \s -> Lexicon.sleep_V ** {s = \\_ => s} ;
}
