-- The default grammar as `text gf` parses with it: its syntax, over words that treeconv looks up.
--
-- Left out are the functions that accept any word, and those that say what another says and that
-- the conventions for English do not choose. They would only multiply the parses.

abstract TreeconvParser =
  TreeconvNoun - [RelNP, ApposNP, DetNPMasc, DetNPFem, PPartNP, GenModNP, ReflPossPron, UseN2,
    ComplN2, ComplN3, Use2N3, Use3N3, AdjAsCN, SubjunctRelCN, PossNP, PartNP, ProDrop, IndefArt,
    DefArt, AdvCN, AdvNP],
  TreeconvAdjective - [UseA2, ComparA, CAdvAP, AdvAP],
  TreeconvAdverb - [PrepCN, ComparAdvAdj, PrepNP],
  TreeconvVerb - [ComplDirectVQ, VPSlashPrep, ReflRNP, AdvRVP, ReflPron, ReflPoss, UseComp_estar,
    CompCN, CompBareCN, ComplDirectVS, AdvVPSlash, AdVVPSlash, SlashVV, ProgrVPSlash, SlashV2VNP],
  TreeconvNonfinite - [GerundCN, PresPartAP],
  TreeconvSentence - [AdvSlash, AdvImp, SSubjS, EmbedPresPart, EmbedSSlash, SlashVP, PredVPS,
    ComplVPIVV, ComplVPS2],
  TreeconvTense - [TPastSimple, PNeg, UncontractedNeg],
  TreeconvQuestion - [StrandQuestSlash, GenModIP, QuestQVP, ComplSlashIP, AdvQVP, AddAdvQVP,
    QuestCl, SQuestVPS, QuestVPS, AdvIP, AdvIAdv],
  TreeconvRelative - [StrandRelSlash, RelCl, RelVPS],
  TreeconvConjunction - [ConjDet, BaseDAP, ConsDAP, ConjVPS, ConjVPI, ConjVPS2],
  TreeconvPhrase - [UttImpPol, UttCN, UttAdV, UttVPShort],
  TreeconvIdiom - [GenericCl, ExistCN, ExistMassCN, ExistPluralCN, ImpP3, SelfAdVVP],
  TreeconvNumeral,
  TreeconvStructural [he_Pron, i_Pron, it_Pron, she_Pron, they_Pron, we_Pron, youPl_Pron,
    youSg_Pron, no_Quant, that_Quant, this_Quant, whatSg_IP, and_Conj, both7and_DConj,
    either7or_DConj, or_Conj, but_PConj, as_CAdv, less_CAdv, more_CAdv, no_Utt, yes_Utt,
    by8agent_Prep, by8means_Prep],
  TreeconvExtra - [AmountCN, ComplBareVV, PostAdjCN, CurrencyNP, CompoundPartAP, ParentheticalAdv,
    MedialAdV, AdvVS, GappedS, TopicUtt, AsyndeticConj, InterjUtt, UttThenInterj, PurposeSC,
    EllipticVP, AdvUtt, PostAdjNP, NominalAP, BareNPAdv, MeasureAdv, MeasureAP, NameCN,
    AdvAdv, PrepAdv, SlashV2VPI, SlashBareV2VPI, EmbedVPI, InfSlashQS],
  TreeconvConstruction [n_unit_CN]
  ** {
  flags startcat = Phr ;

  cat
    Token ;       -- a stretch of the text; the parser asks treeconv whether it is a given form
    PP ;          -- an Adv that can modify a noun or an adjective
    PlainAdv ;    -- an Adv of one word
    Purpose ;     -- an Adv that is an infinitive
    Rate ;        -- the Adv "a week" of "twice a week"
    Name ;        -- an NP that is a name
    Indefinite ;  -- an NP such as "something"
    Measure ;     -- an NP of time or distance
    MeasureCN ;
    MeasureN ;
    Day ;         -- a PN such as "Monday"
    Nominal ;     -- an AP that is a noun phrase
    Date ;        -- an AP that is the day of a month
    PartAP ;      -- an AP that is a present participle; after "be" that is a progressive
    GapVP ;       -- a VPSlash whose gap stays open
    BareVV ;      -- a VV that takes a bare infinitive and is no modal
    VPSs ;        -- coordinated VPS
    VPIs ;        -- coordinated VPI
    VPS2s ;       -- coordinated VPS2

  fun
    -- Functions of the default grammar that are read in more ways, or fewer, than they are said
    IndefArt : Quant ;
    DefArt : Quant ;
    ProDrop : Pron -> Pron ;
    PNeg : Pol ;
    RelNP : NP -> RS -> NP ;
    RelNP' : Indefinite -> RS -> NP ;
    ApposNP : NP -> NP -> NP ;
    ComparA : A -> NP -> AP ;
    CAdvAP : CAdv -> AP -> NP -> AP ;
    ComparAdvAdj : CAdv -> A -> NP -> Adv ;
    ComplDirectVS : VS -> Utt -> VP ;
    QuestCl : Cl -> QCl ;
    InterjUtt : Interj -> Utt -> Utt ;
    AdvUtt : Adv -> Utt -> Utt ;
    AdvImp : Adv -> Imp -> Imp ;
    CurrencyNP : Symb -> Card -> NP ;
    EllipticVP : VP ;
    neither_nor_Conj : Conj ;
    whoSg_IP : IP ;
    please_Voc : Voc ;

    -- Functions with narrower types, which spare the search trees that the conventions rule out.
    -- Final primes are no part of the name, and the `As` functions leave no trace.
    PrepNP : Prep -> NP -> PP ;
    AdvCN : CN -> PP -> CN ;
    AdvNP : NP -> PP -> NP ;
    AdvAP : AP -> PP -> AP ;
    AdvIP : IP -> PP -> IP ;
    AdvIAdv : IAdv -> PP -> IAdv ;
    AdvAdv : Adv -> PP -> Adv ;
    PrepAdv : Prep -> PlainAdv -> PP ;
    AsAdv : PP -> Adv ;
    AsPlainAdv : PlainAdv -> Adv ;
    UsePN' : PN -> Name ;
    NameCN : Name -> CN -> CN ;
    PresPartAP : VP -> PartAP ;
    AdjCN' : PartAP -> CN -> CN ;
    ComplBareVV : BareVV -> VP -> VP ;
    SlashV2A' : V2A -> PartAP -> VPSlash ;
    SubjAP' : Subj -> PartAP -> Adv ;
    AsNP : Indefinite -> NP ;
    PurposeVP' : VP -> Purpose ;
    AdvNP' : Indefinite -> Purpose -> NP ;
    BareNPAdv' : Measure -> Rate ;
    AdvAdv' : PlainAdv -> Rate -> Adv ;
    PostAdjNP : Indefinite -> AP -> NP ;
    PostAdjNP' : Name -> Date -> NP ;
    AdjOrd' : Ord -> Date ;
    AsGapVP : VPSlash -> GapVP ;
    AdvVPSlash : GapVP -> Adv -> GapVP ;
    AdVVPSlash : AdV -> GapVP -> GapVP ;
    SlashVV : VV -> GapVP -> GapVP ;
    ProgrVPSlash : GapVP -> GapVP ;
    SlashV2VNP : V2V -> NP -> GapVP -> GapVP ;
    SlashVP : NP -> GapVP -> ClSlash ;
    InfSlashQS : IP -> GapVP -> QS ;
    ConjVPS : Conj -> [VPS] -> VPSs ;
    PredVPS : NP -> VPSs -> S ;
    SQuestVPS : NP -> VPSs -> QS ;
    QuestVPS : IP -> VPSs -> QS ;
    RelVPS : RP -> VPSs -> RS ;
    ConjVPI : Conj -> [VPI] -> VPIs ;
    ComplVPIVV : VV -> VPIs -> VP ;
    SlashV2VPI : V2V -> VPIs -> VPSlash ;
    SlashBareV2VPI : V2V -> VPIs -> VPSlash ;
    EmbedVPI : VPIs -> SC ;
    ConjVPS2 : Conj -> [VPS2] -> VPS2s ;
    ComplVPS2 : VPS2s -> NP -> VPSs ;
    NominalAP : NP -> Nominal ;
    ComplVA' : VA -> Nominal -> VP ;
    SlashV2A'' : V2A -> Nominal -> VPSlash ;
    BareNPAdv : Measure -> Adv ;
    MeasureAdv : Measure -> Adv -> Adv ;
    MeasureAP : Measure -> AP -> AP ;
    DetCN' : Det -> MeasureCN -> Measure ;
    MassNP' : MeasureCN -> Measure ;
    PredetNP' : Predet -> Measure -> Measure ;
    UsePN'' : Day -> Measure ;
    UseN' : MeasureN -> MeasureCN ;
    ProperCN' : Day -> MeasureCN ;
    AdjCN'' : AP -> MeasureCN -> MeasureCN ;
    AdvCN' : MeasureCN -> PP -> MeasureCN ;
    NameCN' : Name -> MeasureCN -> MeasureCN ;
    CompoundN' : N -> MeasureN -> MeasureN ;

    -- Words. Each of these functions is replaced by the word that its tokens spell.
    WordN : Token -> N ;
    WordMeasureN : Token -> MeasureN ;
    WordDay : Token -> Day ;
    WordA : Token -> A ;
    WordV : Token -> V ;
    WordV2 : Token -> V2 ;
    WordV3 : Token -> V3 ;
    WordVS : Token -> VS ;
    WordVQ : Token -> VQ ;
    WordVA : Token -> VA ;
    WordVV : Token -> VV ;
    WordV2V : Token -> V2V ;
    WordV2S : Token -> V2S ;
    WordV2Q : Token -> V2Q ;
    WordV2A : Token -> V2A ;
    WordGerundVV : Token -> VV ;
    WordModalVV : Token -> VV ;
    WordBareVV : Token -> BareVV ;
    WordParticleV : Token -> Token -> V ;    -- wake up
    WordParticleV2 : Token -> Token -> V2 ;  -- pick (it) up
    WordParticleVS : Token -> Token -> VS ;  -- find out (that it rains)
    WordParticleVQ : Token -> Token -> VQ ;  -- figure out (who came)
    WordPrepV2 : Token -> Token -> V2 ;      -- rely on
    WordPrepV3 : Token -> Token -> V3 ;      -- lend (it) to
    WordPrepA2 : Token -> Token -> A2 ;      -- proud of
    WordPN : Token -> PN ;
    WordSymb : Token -> Symb ;
    WordCard : Token -> Card ;
    WordNP : Token -> Indefinite ;
    WordDet : Token -> Det ;
    WordPlDet : Token -> Det ;
    WordQuant : Token -> Quant ;
    WordPredet : Token -> Predet ;
    WordIP : Token -> IP ;
    WordIAdv : Token -> IAdv ;
    WordIDet : Token -> IDet ;
    WordPlIDet : Token -> IDet ;
    WordIQuant : Token -> IQuant ;
    WordRP : Token -> RP ;
    WordAdv : Token -> PlainAdv ;
    WordNounAdv : Token -> PP ;
    WordAdV : Token -> AdV ;
    WordAdA : Token -> AdA ;
    WordAdN : Token -> AdN ;
    WordPrep : Token -> Prep ;
    WordSubj : Token -> Subj ;
    WordConj : Token -> Conj ;
    WordInterj : Token -> Interj ;
}
