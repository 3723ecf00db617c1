-- The default grammar in any language of an installed RGL.
--
-- A language inherits the core RGL and its lexicon, instantiates this functor for the rest, and
-- adds what depends on the shape of its records: see TreeconvSwe. It must not inherit the RGL's
-- names that our abstract syntax lacks: GF cannot link such a function, nor pgf load such a
-- category.

incomplete concrete TreeconvFunctor of Treeconv = Cat - [ACard, GN, LN, MU, SN] **
  open Grammar, Lexicon, Extend, Symbol, Construction, (X = ParamX), Prelude,
    TreeconvForms in {

  -- Taken from Extend, Symbol and Construction as they are

  lincat
    VPS = Extend.VPS ; [VPS] = Extend.ListVPS ; VPI = Extend.VPI ; [VPI] = Extend.ListVPI ;
    VPS2 = Extend.VPS2 ; [VPS2] = Extend.ListVPS2 ; [Comp] = Extend.ListComp ;
    [Imp] = Extend.ListImp ; RNP = Extend.RNP ; Symb = Symbol.Symb ;
    Weekday = Construction.Weekday ;

  lin
    GenNP = Extend.GenNP ; GenModNP = Extend.GenModNP ; GenIP = Extend.GenIP ;
    GenRP = Extend.GenRP ; CompoundN = Extend.CompoundN ; CompoundAP = Extend.CompoundAP ;
    ApposNP = Extend.ApposNP ; AdjAsCN = Extend.AdjAsCN ; AdjAsNP = Extend.AdjAsNP ;
    UseDAP = Extend.UseDAP ; ProDrop = Extend.ProDrop ; CardCNCard = Extend.CardCNCard ;

    MkVPS = Extend.MkVPS ; BaseVPS = Extend.BaseVPS ; ConsVPS = Extend.ConsVPS ;
    ConjVPS = Extend.ConjVPS ; PredVPS = Extend.PredVPS ; RelVPS = Extend.RelVPS ;
    MkVPI = Extend.MkVPI ; BaseVPI = Extend.BaseVPI ; ConsVPI = Extend.ConsVPI ;
    ConjVPI = Extend.ConjVPI ; ComplVPIVV = Extend.ComplVPIVV ; MkVPS2 = Extend.MkVPS2 ;
    BaseVPS2 = Extend.BaseVPS2 ; ConsVPS2 = Extend.ConsVPS2 ; ConjVPS2 = Extend.ConjVPS2 ;
    ComplVPS2 = Extend.ComplVPS2 ; BaseComp = Extend.BaseComp ; ConsComp = Extend.ConsComp ;
    ConjComp = Extend.ConjComp ; BaseImp = Extend.BaseImp ; ConsImp = Extend.ConsImp ;
    ConjImp = Extend.ConjImp ;

    PassVPSlash = Extend.PassVPSlash ; PassAgentVPSlash = Extend.PassAgentVPSlash ;
    ProgrVPSlash = Extend.ProgrVPSlash ; PastPartAP = Extend.PastPartAP ;
    PastPartAgentAP = Extend.PastPartAgentAP ; PresPartAP = Extend.PresPartAP ;
    GerundCN = Extend.GerundCN ; GerundNP = Extend.GerundNP ; GerundAdv = Extend.GerundAdv ;
    ByVP = Extend.ByVP ; InOrderToVP = Extend.InOrderToVP ; EmbedSSlash = Extend.EmbedSSlash ;
    ComplBareVS = Extend.ComplBareVS ; SlashBareV2S = Extend.SlashBareV2S ;
    ComplDirectVS = Extend.ComplDirectVS ; ComplDirectVQ = Extend.ComplDirectVQ ;
    ComplSlashPartLast = Extend.ComplSlashPartLast ; ReflRNP = Extend.ReflRNP ;
    ReflPron = Extend.ReflPron ; ReflPoss = Extend.ReflPoss ; AdvRVP = Extend.AdvRVP ;

    EmptyRelSlash = Extend.EmptyRelSlash ; StrandRelSlash = Extend.StrandRelSlash ;
    StrandQuestSlash = Extend.StrandQuestSlash ; PiedPipingRelSlash = Extend.PiedPipingRelSlash ;
    PiedPipingQuestSlash = Extend.PiedPipingQuestSlash ; PositAdVAdj = Extend.PositAdVAdj ;
    ICompAP = Extend.ICompAP ; AdvIsNP = Extend.AdvIsNP ; ExistCN = Extend.ExistCN ;
    ExistMassCN = Extend.ExistMassCN ; ExistPluralCN = Extend.ExistPluralCN ;
    ExistsNP = Extend.ExistsNP ; UttVPShort = Extend.UttVPShort ;

    MkSymb = Symbol.MkSymb ; SymbPN = Symbol.SymbPN ; IntPN = Symbol.IntPN ;
    FloatPN = Symbol.FloatPN ; NumPN = Symbol.NumPN ; CNNumNP = Symbol.CNNumNP ;
    SymbNum = Symbol.SymbNum ; SymbOrd = Symbol.SymbOrd ; SymbS = Symbol.SymbS ;

    n_units_AP = Construction.n_units_AP ; has_age_VP = Construction.has_age_VP ;
    married_Cl = Construction.married_Cl ; weather_adjCl = Construction.weather_adjCl ;
    weekdayPN = Construction.weekdayPN ; monday_Weekday = Construction.monday_Weekday ;
    tuesday_Weekday = Construction.tuesday_Weekday ;
    wednesday_Weekday = Construction.wednesday_Weekday ;
    thursday_Weekday = Construction.thursday_Weekday ;
    friday_Weekday = Construction.friday_Weekday ;
    saturday_Weekday = Construction.saturday_Weekday ;
    sunday_Weekday = Construction.sunday_Weekday ;

  -- Functions of Extend and Construction that many languages lack

  lin
    AdAdV ada adv = adV (ada.s ++ adv.s) ;
    CompBareCN cn = CompNP (MassNP cn) ;
    CompS s = CompAdv (adv (EmbedS s).s) ;
    CompQS qs = CompAdv (adv (EmbedQS qs).s) ;
    CompVP ant pol vp = CompAdv (adv (infinitive (inflected ant pol vp))) ;
    ComplGenVV vv ant pol vp = ComplVV vv (inflected ant pol vp) ;
    EmbedPresPart vp = lin SC (ss (subjectForm (Extend.GerundNP vp))) ;
    FrontComplDirectVS np v utt = directSpeech np v utt ;
    GenModIP num ip cn = IdetCN (IdetQuant (Extend.GenIP ip) num) cn ;
    IAdvAdv a = AdvIAdv how_IAdv a ;
    PrepCN prep cn = PrepNP prep (MassNP cn) ;
    PurposeVP vp = adv (infinitive vp) ;
    QuestVPS ip vps = plainQS (UttS (Extend.PredVPS (plainNP (UttIP ip).s) vps)).s ;
    UncontractedNeg = PNeg ;
    UttAdV a = lin Utt a ;
    WithoutVP vp = PrepNP without_Prep (Extend.GerundNP vp) ;
    n_unit_CN card unit cn = compound ((UttCard card).s ++ (UttCN unit).s) cn ;

  -- TreeconvExtra

  lin
    CompoundCN modifier cn = compound (UttCN modifier).s cn ;
    PluralCompoundCN modifier cn = compound (pluralForm modifier) cn ;
    NameCN, AmountCN = \np, cn -> beforeCN (subjectForm np) cn ;
    ProperCN pn = UseN (plainN (subjectForm (UsePN pn))) ;
    PostAdjCN cn ap = AdvCN cn (adv (UttAP ap).s) ;
    PostAdjNP np ap = AdvNP np (adv (UttAP ap).s) ;
    NumberedNP np card = AdvNP np (adv (UttCard card).s) ;
    CurrencyNP symb card = plainNP (symb.s ++ (UttCard card).s) ;
    FreeRelNP qs = plainNP (EmbedQS qs).s ;
    RangeCard low high = AdNum (lin AdN (ss ((UttCard low).s ++ rangeWord))) high ;
    ConjCard conj x y = AdNum (lin AdN (ss (conjoined conj (UttCard x).s []))) y ;

    MeasureAP, CompoundPartAP = \np, ap -> AdAP (lin AdA (ss (subjectForm np))) ap ;
    NominalAP np = plainAP (subjectForm np) ;
    BareNPAdv np = adv (subjectForm np) ;
    MeasureAdv np a = adv (subjectForm np ++ a.s) ;
    AdvAdv x y = adv (x.s ++ y.s) ;
    PrepAdv prep a = PrepNP prep (plainNP a.s) ;
    PrepAP prep ap = PrepNP prep (plainNP (UttAP ap).s) ;
    DepictiveAdv ap = adv (UttAP ap).s ;
    SubjAP subj ap = adv (subj.s ++ (UttAP ap).s) ;
    AbsoluteAdv np comp = adv ((PrepNP with_Prep np).s ++ complement comp) ;
    PurposeSC, ParentheticalAdv = \x -> adv x.s ;
    MedialAdV a = adV a.s ;

    SlashBareV2V v vp = SlashV2V v vp ;
    SlashV2VPI v vpi = AdvVPSlash (SlashV2a (lin V2 v)) (adv (infinitives vpi)) ;
    ComplBareVV vv vp = ComplVV vv vp ;
    PerfectVP vp = perfect vp ;
    NegVP vp = AdVVP (adV (negation PNeg)) vp ;
    EllipticVV vv = ComplVV vv (UseV (plainV [])) ;
    EllipticVP = UseV (lin V do_V2) ;
    EmphaticPol = PPos ;

    ForToSC np vp = lin SC (ss ((PrepNP for_Prep np).s ++ infinitive vp)) ;
    EmbedVPI vpi = lin SC (ss (infinitives vpi)) ;
    ExtraposedCl vp sc = ImpersCl (AdvVP vp (adv sc.s)) ;
    ExistVVNP vv np = ImpersCl (ComplVV vv (UseComp (CompNP np))) ;
    InvertedDirectVS np v utt = directSpeech np v utt ;
    RelIAdv iadv cl = RelSlash (plainRP iadv.s) (SlashPrep cl (plainPrep [])) ;
    ContactRelCl cl = Extend.EmptyRelSlash (SlashPrep cl (plainPrep [])) ;
    InfIAdvQS iadv vp = plainQS (iadv.s ++ infinitive vp) ;
    InfSlashQS ip vp = plainQS ((UttIP ip).s ++ infinitive (ComplSlash vp (plainNP []))) ;

    ParataxisUtt, InterjUtt = \x, y -> utterance (x.s ++ comma ++ y.s) ;
    UttThenInterj, AdvUtt = \x, y -> utterance (x.s ++ y.s) ;
    ConjUtt conj x y = utterance (conjoined conj x.s y.s) ;
    VocUtt np utt = utterance (subjectForm np ++ comma ++ utt.s) ;
    AsyndeticConj = plainConj [] comma ;

  -- TreeconvBackup

  lincat
    Backup = SS ;

  lin
    PhrBackup, UttBackup, AdvBackup, AdVBackup, AdABackup, SubjBackup, InterjBackup, IAdvBackup,
    SCBackup, StringBackup = \x -> bracketed x.s ;
    SBackup s = bracketed (UttS s).s ;
    QSBackup qs = bracketed (UttQS qs).s ;
    RSBackup rs = bracketed (UttCN (RelCN noNoun rs)).s ;
    NPBackup np = bracketed (subjectForm np) ;
    CNBackup cn = bracketed (UttCN cn).s ;
    APBackup ap = bracketed (UttAP ap).s ;
    VPBackup vp = bracketed (Extend.UttVPShort vp).s ;
    VPSBackup vps = bracketed (UttS (Extend.PredVPS (plainNP []) vps)).s ;
    DetBackup det = bracketed (subjectForm (DetCN det noNoun)) ;
    CardBackup card = bracketed (UttCard card).s ;
    PrepBackup prep = bracketed (PrepNP prep (MassNP noNoun)).s ;
    ConjBackup conj = bracketed (conjoined conj [] []) ;
    IPBackup ip = bracketed (UttIP ip).s ;
    PunctBackup mark = mark ;

    BackupBeforeText, BackupBeforePhr, BackupBeforeUtt, BackupBeforeAdv, BackupBeforeAdV,
    BackupBeforeAdA, BackupBeforeIAdv, BackupBeforeSC, BackupBeforeInterj, BackupBeforeSubj,
    BackupBeforeBackup = \b, x -> x ** {s = b.s ++ x.s} ;
    BackupBeforeNP, BackupBeforeIP, BackupBeforeComp = \b, x -> x ** {s = \\f => b.s ++ x.s ! f} ;
    BackupBeforeCl b cl = cl ** {s = \\t, a, p, o => b.s ++ cl.s ! t ! a ! p ! o} ;
    BackupBeforeImp b imp = AdvImp (adv b.s) imp ;
    BackupBeforeCN b cn = beforeCN b.s cn ;
    BackupBeforeAP b ap = AdAP (lin AdA b) ap ;
    BackupBeforeVP b vp = AdVVP (adV b.s) vp ;
    BackupBeforeCard b card = AdNum (lin AdN b) card ;
    BackupBeforeConj b conj = conj ** {s2 = b.s ++ conj.s2} ;

    BackupAfterText, BackupAfterPhr, BackupAfterUtt, BackupAfterAdv, BackupAfterAdV, BackupAfterAdA,
    BackupAfterIAdv, BackupAfterSC, BackupAfterInterj, BackupAfterSubj, BackupAfterBackup =
      \x, b -> x ** {s = x.s ++ b.s} ;
    BackupAfterNP, BackupAfterIP, BackupAfterComp = \x, b -> x ** {s = \\f => x.s ! f ++ b.s} ;
    BackupAfterCl cl b = cl ** {s = \\t, a, p, o => cl.s ! t ! a ! p ! o ++ b.s} ;
    BackupAfterImp imp b = imp ** {s = \\p, f => imp.s ! p ! f ++ b.s} ;
    BackupAfterCN cn b = AdvCN cn (adv b.s) ;
    BackupAfterVP vp b = AdvVP vp (adv b.s) ;
    BackupAfterConj conj b = conj ** {s2 = conj.s2 ++ b.s} ;

  -- TreeconvString. Its forms are those of English, so other languages use only the first.

  lin
    StrN, StrIrregN = \sg, _ -> plainN sg.s ;
    StrPN x = Symbol.SymbPN (Symbol.MkSymb x) ;
    StrNP x = plainNP x.s ;
    StrPlNP x = DetCN (DetQuant IndefArt NumPl) (UseN (plainN x.s)) ;
    StrV inf _ _ _ _ = plainV inf.s ;
    StrVS, StrVQ = \v -> v ;
    StrCard x = Symbol.SymbNum (Symbol.MkSymb x) ;
    StrIP x = whatSg_IP ** {s = \\_ => x.s} ;
    StrRP x = plainRP x.s ;
    StrIAdv, StrAdv, StrAdV, StrAdA, StrAdN, StrSubj, StrPConj, StrInterj, StrVoc = \x -> x ;
    StrPrep x = plainPrep x.s ;
    StrConj x = plainConj [] x.s ;
    StrPairConj first second = plainConj first.s second.s ;
    StrCAdv adverb than = {s = adverb.s ; p = than.s} ;

  oper
    adv : Str -> Adv = \s -> lin Adv (ss s) ;
    adV : Str -> AdV = \s -> lin AdV (ss s) ;
    utterance : Str -> Utt = \s -> lin Utt (ss s) ;
    plainNP : Str -> NP = \s -> MassNP (UseN (plainN s)) ;
    noNoun : CN = UseN (plainN []) ;

    comma : Str = SOFT_BIND ++ "," ;
    quotation : Utt -> Str = \utt -> "\"" ++ utt.s ++ "\"" ++ comma ;
    bracketed : Str -> SS = \s -> ss ("[" ++ s ++ "]") ;
    subjectForm : NP -> Str = \np -> (UttNP np).s ;
    infinitive : VP -> Str = \vp -> (EmbedVP vp).s ;
    conjoined : Conj -> Str -> Str -> Str = \conj, x, y -> conj.s1 ++ x ++ conj.s2 ++ y ;
    compound : Str -> CN -> CN = \modifier -> beforeCN (modifier ++ compoundJoint) ;

    -- "it rains", John says
    directSpeech : NP -> VS -> Utt -> Cl = \np, v, utt ->
      let cl : Cl = PredVP np (UseV (lin V v)) in
      cl ** {s = \\t, a, p, o => quotation utt ++ cl.s ! t ! a ! p ! o} ;

    inflected : Ant -> Pol -> VP -> VP = \ant, pol, vp ->
      let timed : VP = case ant.a of {X.Simul => vp ; X.Anter => perfect vp}
      in AdVVP (adV (ant.s ++ pol.s ++ negation pol)) timed ;
}
