--# -path=.:../abstract:../english

concrete TreeconvParserEng of TreeconvParser =
  TreeconvNounEng - [RelNP, ApposNP, DetNPMasc, DetNPFem, PPartNP, GenModNP, ReflPossPron, UseN2,
    ComplN2, ComplN3, Use2N3, Use3N3, AdjAsCN, SubjunctRelCN, PossNP, PartNP, ProDrop, IndefArt,
    DefArt, AdvCN, AdvNP],
  TreeconvAdjectiveEng - [UseA2, ComparA, CAdvAP, AdvAP],
  TreeconvAdverbEng - [PrepCN, ComparAdvAdj, PrepNP],
  TreeconvVerbEng - [ComplDirectVQ, VPSlashPrep, ReflRNP, AdvRVP, ReflPron, ReflPoss,
    UseComp_estar, CompCN, CompBareCN, ComplDirectVS, AdvVPSlash, AdVVPSlash, SlashVV,
    ProgrVPSlash, SlashV2VNP],
  TreeconvNonfiniteEng - [GerundCN, PresPartAP],
  TreeconvSentenceEng - [AdvSlash, AdvImp, SSubjS, EmbedPresPart, EmbedSSlash, SlashVP, PredVPS,
    ComplVPIVV, ComplVPS2],
  TreeconvTenseEng - [TPastSimple, PNeg, UncontractedNeg],
  TreeconvQuestionEng - [StrandQuestSlash, GenModIP, QuestQVP, ComplSlashIP, AdvQVP, AddAdvQVP,
    QuestCl, SQuestVPS, QuestVPS, AdvIP, AdvIAdv],
  TreeconvRelativeEng - [StrandRelSlash, RelCl, RelVPS],
  TreeconvConjunctionEng - [ConjDet, BaseDAP, ConsDAP, ConjVPS, ConjVPI, ConjVPS2],
  TreeconvPhraseEng - [UttImpPol, UttCN, UttAdV, UttVPShort],
  TreeconvIdiomEng - [GenericCl, ExistCN, ExistMassCN, ExistPluralCN, ImpP3, SelfAdVVP],
  TreeconvNumeralEng,
  TreeconvStructuralEng [he_Pron, i_Pron, it_Pron, she_Pron, they_Pron, we_Pron, youPl_Pron,
    youSg_Pron, no_Quant, that_Quant, this_Quant, whatSg_IP, and_Conj, both7and_DConj,
    either7or_DConj, or_Conj, but_PConj, as_CAdv, less_CAdv, more_CAdv, no_Utt, yes_Utt,
    by8agent_Prep, by8means_Prep],
  TreeconvExtraEng - [AmountCN, ComplBareVV, PostAdjCN, CurrencyNP, CompoundPartAP,
    ParentheticalAdv, MedialAdV, AdvVS, GappedS, TopicUtt, AsyndeticConj, InterjUtt, UttThenInterj,
    PurposeSC, EllipticVP, AdvUtt, PostAdjNP, NominalAP, BareNPAdv, MeasureAdv,
    MeasureAP, NameCN, AdvAdv, PrepAdv, SlashV2VPI, SlashBareV2VPI, EmbedVPI, InfSlashQS],
  TreeconvConstructionEng [n_unit_CN]
  ** open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng, TreeconvMorphoEng,
  (Eng = TreeconvEng) in {

  -- Token is compiled as a literal category: pgf calls back with the field that it wants, "V2 VPast".

  lincat
    Token = {
      N, MeasureN : Number => Str ;
      A : AForm => Str ;
      V, V2, V3, VS, VQ, VA, VV, V2V, V2S, V2Q, V2A, GerundVV, BareVV, ParticleV, ParticleV2,
        ParticleVS, ParticleVQ, PrepV2, PrepV3 : VForm => Str ;
      ModalVV, PastModalVV, PrepA2, Joined, PN, Symb, Card, NP, Det, PlDet, Quant, Predet, IP, IAdv,
        IDet, PlIDet, IQuant, RP, Adv, AdV, AdA, AdN, Prep, Subj, Conj, Interj, NounAdv, Day : Str
      } ;
    PP, PlainAdv, Purpose, Rate = Eng.Adv ;
    Name, Indefinite, Measure = Eng.NP ;
    MeasureCN = Eng.CN ;
    MeasureN = Eng.N ;
    Day = Eng.PN ;
    PartAP, Nominal, Date = Eng.AP ;
    GapVP = Eng.VPSlash ;
    BareVV = Eng.VV ;
    VPSs = Eng.VPS ;
    VPIs = Eng.VPI ;
    VPS2s = Eng.VPS2 ;

  lin
    -- "A" and "an" are alike, and no article stands alone for a pronoun.
    IndefArt = {
      s = table {Uncounted => table {Sg => "a" | "an" ; Pl => []} ; WithCard => \\_ => []} ;
      alone = \\_, _ => never
      } ;
    DefArt = {s = \\_, _ => "the" ; alone = \\_, _ => never} ;
    -- A subject or a verb is unspoken only where the text was respelled to say so.
    ProDrop pron = beforeNP "<unspoken>" pron ;
    EllipticVP = verbPhrase (\\_ => []) Elided (\\_ => "<unspoken>") ;
    PNeg = {s = [] ; polarity = Contracted | Uncontracted} ;
    RelNP np rs = afterNP np (setOff (rs.s ! np.agr)) ;
    RelNP' np rs = afterNP np (rs.s ! (SgNeut | PlNeut)) ;
    ApposNP np other = afterNP np (setOff (other.s ! Nom)) ;
    ComparA a np = plainAP (comparative a ++ "than" ++ np.s ! (Nom | Acc)) After ;
    CAdvAP cadv ap np = afterAP (beforeAP cadv.s ap) (cadv.than ++ np.s ! (Nom | Acc)) ;
    ComparAdvAdj cadv a np = word (cadv.s ++ a.s ! Adverb ++ cadv.than ++ np.s ! (Nom | Acc)) ;
    ComplDirectVS v utt = mainVP v ((punct ":" | comma) ++ quoted utt.s) ;
    QuestCl cl =
      cl ** {front = table {Direct => [] ; Indirect => "if" | "whether"} ; order = Inverted} ;
    InterjUtt interj utt = word (interj.s ++ (comma | []) ++ utt.s) ;
    AdvUtt adv utt = word (adv.s ++ (comma | []) ++ utt.s) ;
    AdvImp adv imp = imp ** {front = adv.s ++ (comma | []) ++ imp.front} ;
    CurrencyNP symb card = plainNP (symb.s ++ card.s) (SgNeut | PlNeut) ;
    neither_nor_Conj = conjunction "neither" "nor" (Sg | Pl) ;
    whoSg_IP = pronoun "who" ("who" | "whom") "whose" "whose" SgMasc ;
    please_Voc = word ((comma | []) ++ "please") ;

    PrepNP = Eng.PrepNP ;
    AdvCN = Eng.AdvCN ;
    AdvNP = Eng.AdvNP ;
    AdvAP = Eng.AdvAP ;
    AdvIP = Eng.AdvIP ;
    AdvIAdv = Eng.AdvIAdv ;
    AdvAdv = Eng.AdvAdv ;
    PrepAdv = Eng.PrepAdv ;
    UsePN' = Eng.UsePN ;
    NameCN = Eng.NameCN ;
    PresPartAP = Eng.PresPartAP ;
    AdjCN' = Eng.AdjCN ;
    ComplBareVV = Eng.ComplBareVV ;
    SlashV2A' = Eng.SlashV2A ;
    SubjAP' = Eng.SubjAP ;
    PurposeVP' = Eng.PurposeVP ;
    AdvNP' = Eng.AdvNP ;
    BareNPAdv' = Eng.BareNPAdv ;
    AdvAdv' = Eng.AdvAdv ;
    PostAdjNP, PostAdjNP' = Eng.PostAdjNP ;
    AdjOrd' = Eng.AdjOrd ;
    AdvVPSlash = Eng.AdvVPSlash ;
    AdVVPSlash = Eng.AdVVPSlash ;
    SlashVV = Eng.SlashVV ;
    ProgrVPSlash = Eng.ProgrVPSlash ;
    SlashV2VNP = Eng.SlashV2VNP ;
    SlashVP = Eng.SlashVP ;
    InfSlashQS = Eng.InfSlashQS ;
    ConjVPS = Eng.ConjVPS ;
    PredVPS = Eng.PredVPS ;
    SQuestVPS = Eng.SQuestVPS ;
    QuestVPS = Eng.QuestVPS ;
    RelVPS = Eng.RelVPS ;
    ConjVPI = Eng.ConjVPI ;
    ComplVPIVV = Eng.ComplVPIVV ;
    SlashV2VPI = Eng.SlashV2VPI ;
    SlashBareV2VPI = Eng.SlashBareV2VPI ;
    EmbedVPI = Eng.EmbedVPI ;
    ConjVPS2 = Eng.ConjVPS2 ;
    ComplVPS2 = Eng.ComplVPS2 ;
    NominalAP = Eng.NominalAP ;
    ComplVA' = Eng.ComplVA ;
    SlashV2A'' = Eng.SlashV2A ;
    BareNPAdv = Eng.BareNPAdv ;
    MeasureAdv = Eng.MeasureAdv ;
    MeasureAP = Eng.MeasureAP ;
    DetCN' = Eng.DetCN ;
    MassNP' = Eng.MassNP ;
    PredetNP' = Eng.PredetNP ;
    UsePN'' = Eng.UsePN ;
    UseN' = Eng.UseN ;
    ProperCN' = Eng.ProperCN ;
    AdjCN'' = Eng.AdjCN ;
    AdvCN' = Eng.AdvCN ;
    NameCN' = Eng.NameCN ;
    CompoundN' = Eng.CompoundN ;
    AsAdv, AsPlainAdv, AsNP, AsGapVP = \phrase -> phrase ;

    WordN t = {s = t.N ; gender = Neut ; plural = InS} ;
    WordMeasureN t = lin N {s = t.MeasureN ; gender = Neut ; plural = InS} ;
    WordDay t = lin PN {s = t.Day ; gender = Neut} ;
    WordA t = {s = t.A ; comparison = ByEnding} ;
    WordV t = simple t.V ;
    WordV2 t = transitive (simple t.V2) ;
    WordV3 t = ditransitive (simple t.V3) [] [] ;
    WordVS t = simple t.VS ;
    WordVQ t = simple t.VQ ;
    WordVA t = simple t.VA ;
    WordVV t = governing (simple t.VV) ToVV ;
    WordV2V t = transitive (simple t.V2V) ;
    WordV2S t = transitive (simple t.V2S) ;
    WordV2Q t = transitive (simple t.V2Q) ;
    WordV2A t = transitive (simple t.V2A) ;
    WordGerundVV t = governing (simple t.GerundVV) GerundVV ;
    WordBareVV t = governing (simple t.BareVV) ToVV ;
    WordModalVV t = {
      s = table {Pres _ | Clipped => t.ModalVV ; PastSg | PastPl => t.PastModalVV ; _ => never} ;
      particle = [] ;
      kind = ModalVV
      } ;
    WordParticleV t u = phrasal (simple t.ParticleV) u.Joined ;
    WordParticleV2 t u = transitive (phrasal (simple t.ParticleV2) u.Joined) ;
    WordParticleVS t u = phrasal (simple t.ParticleVS) u.Joined ;
    WordParticleVQ t u = phrasal (simple t.ParticleVQ) u.Joined ;
    WordPrepV2 t u = prepositional (simple t.PrepV2) u.Joined ;
    WordPrepV3 t u = ditransitive (simple t.PrepV3) [] u.Joined ;
    WordPrepA2 t u = {s = \\_ => t.PrepA2 ; comparison = ByMore ; prep = u.Joined} ;
    WordPN t = {s = t.PN ; gender = Neut} ;
    WordSymb t = word t.Symb ;
    WordCard t = {s = t.Card ; number = Pl} ;
    WordNP t = plainNP t.NP SgNeut ;
    WordDet t = determiner t.Det Sg ;
    WordPlDet t = determiner t.PlDet Pl ;
    WordQuant t = quantifier t.Quant t.Quant ;
    WordPredet t = word t.Predet ;
    WordIP t = plainNP t.IP SgNeut ;
    WordIAdv t = word t.IAdv ;
    WordIDet t = {s = t.IDet ; number = Sg} ;
    WordPlIDet t = {s = t.PlIDet ; number = Pl} ;
    WordIQuant t = {s = \\_ => t.IQuant} ;
    WordRP t = {s = \\_, _ => t.RP ; agr = OfAntecedent} ;
    WordAdv t = word t.Adv ;
    WordNounAdv t = word t.NounAdv ;
    WordAdV t = word t.AdV ;
    WordAdA t = word t.AdA ;
    WordAdN t = word t.AdN ;
    WordPrep t = word t.Prep ;
    WordSubj t = word t.Subj ;
    WordConj t = conjunction [] t.Conj Pl ;
    WordInterj t = word t.Interj ;

  oper
    simple : (VForm => Str) -> Verb = \forms -> {s = forms ; particle = []} ;
    never : Str = "<never>" ;
    setOff : Str -> Str = \s -> comma ++ s ++ (comma | []) ;
}
