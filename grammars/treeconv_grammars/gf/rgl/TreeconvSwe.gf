--# -path=.:../abstract:alltenses:prelude

-- Swedish over an installed RGL.

concrete TreeconvSwe of Treeconv =
  GrammarSwe - [
    GN, SN, LN, MU, ACard, Sub1000000000, Sub1000000000000, AdjLN, InLN, PlainLN, UseLN,
    FullName, GivenName, FemaleSurname, MaleSurname, PlSurname, QuantityNP, pot3as4, pot4,
    pot41, pot4as5, pot4decimal, pot4plus, pot5, pot51, pot5decimal, pot5plus,
    language_title_Utt, pot3decimal, ListAdV, BaseAdV, ConsAdV, ConjAdV
    ],
  LexiconSwe - [GN, SN, LN, MU, ACard, alas_Interj] **
  TreeconvFunctor - [
    ExistVVNP,
    AdjAsCN, AdjAsNP, BaseVPS2, ConsVPS2, GenIP, GenModIP, ProgrVPSlash, WithoutVP,
    FrontComplDirectVS, InvertedDirectVS
    ] with
    (Cat = CatSwe), (Grammar = GrammarSwe), (Lexicon = LexiconSwe), (Extend = ExtendSwe),
    (Symbol = SymbolSwe), (Construction = ConstructionSwe), (TreeconvForms = TreeconvFormsSwe) **
  open CommonScand, (P = ParadigmsSwe) in {

  -- What the RGL's Swedish lacks

  lincat
    [AdV] = ListAdv ;

  lin
    BaseAdV x y = BaseAdv (adv x.s) (adv y.s) ;
    ConsAdV x xs = ConsAdv (adv x.s) xs ;
    ConjAdV conj xs = ConjAdv conj xs ;
    BaseVPS2 x y = lin ListVPS2 {s1 = \\o, a => x.s ! o ! a ++ x.c2.s ; s2 = y.s ; c2 = y.c2} ;
    ConsVPS2 x xs = xs ** {s1 = \\o, a => x.s ! o ! a ++ x.c2.s ++ comma ++ xs.s1 ! o ! a} ;
    AdjAsCN ap = AdjCN ap noNoun ;
    AdjAsNP ap = plainNP (UttAP ap).s ;
    GenIP ip = whose ip ;
    GenModIP num ip cn = IdetCN (IdetQuant (whose ip) num) cn ;
    ProgrVPSlash vp = vp ;
    SQuestVPS np vps =
      let s : S = ExtendSwe.PredVPS np vps
      in {s = table {X.QDir => s.s ! Inv ; X.QIndir => "om" ++ s.s ! Sub}} ;
    WithoutVP vp = adv ("utan" ++ infinitive vp) ;
    FrontComplDirectVS, InvertedDirectVS = \np, v, utt ->
      {s = \\t, a, p, _ => quotation utt ++ (PredVP np (UseV (lin V v))).s ! t ! a ! p ! Inv} ;
    pot3decimal n = pot31 ** {s = \\_ => (UttCard (NumDecimal n)).s ++ "tusen"} ;
    alas_Interj = ss "ack" ;

  -- What depends on the shape of its records

  lin
    ExistVVNP vv np =
      let exist : V = P.depV (P.mkV "finna" "fann" "funnit")
      in ImpersCl (ComplVV vv (ComplSlash (SlashV2a (P.mkV2 exist)) np)) ;
    AdvVS v a = v ** {part = v.part ++ a.s} ;

    BackupBeforeS, BackupBeforeQS = \b, x -> x ** {s = \\f => b.s ++ x.s ! f} ;
    BackupBeforeRS b rs = rs ** {s = \\a, c => b.s ++ rs.s ! a ! c} ;
    BackupBeforePrep b prep = ss (b.s ++ prep.s) ;
    BackupBeforeDet b det =
      det ** {s = \\m, g => b.s ++ det.s ! m ! g ; sp = \\m, g => b.s ++ det.sp ! m ! g} ;
    BackupBeforeVPS b vps =
      vps ** {s = \\o, a => let parts = vps.s ! o ! a
        in {verb = b.s ++ parts.verb ; compl = parts.compl}} ;

    BackupAfterS, BackupAfterQS, BackupAfterAP, BackupAfterCard =
      \x, b -> x ** {s = \\f => x.s ! f ++ b.s} ;
    BackupAfterRS rs b = rs ** {s = \\a, c => rs.s ! a ! c ++ b.s} ;
    BackupAfterPrep prep b = ss (prep.s ++ b.s) ;
    BackupAfterDet det b =
      det ** {s = \\m, g => det.s ! m ! g ++ b.s ; sp = \\m, g => det.sp ! m ! g ++ b.s} ;
    BackupAfterVPS vps b =
      vps ** {s = \\o, a => let parts = vps.s ! o ! a
        in {verb = parts.verb ; compl = parts.compl ++ b.s}} ;

    StrN2 n prep = n ** {c2 = governs prep.s} ;
    StrA posit _ _ _ = {s = \\_ => posit.s ; isComp = True} ;
    StrMoreA posit _ = {s = \\_ => posit.s ; isComp = True} ;
    StrA2 a = a ** {c2 = noPrep} ;
    StrPrepA2 a prep = a ** {c2 = governs prep.s} ;

    StrParticleV v particle = v ** {part = v.part ++ particle.s} ;
    StrModalVV pres _ = P.auxVV (plainV pres.s) ;
    StrV2 v = P.mkV2 v ;
    StrPrepV2 v prep = v ** {c2 = governs prep.s} ;
    StrV3 v = P.mkV3 v ;
    StrPrepV3 v prep = v ** {c2 = noPrep ; c3 = governs prep.s} ;
    StrVV, StrGerundVV = \v -> P.mkVV v ;
    StrVA v = P.mkVA v ;
    StrV2V v = P.mkV2V v ;
    StrV2S v = P.mkV2S v ;
    StrV2Q v = P.mkV2Q v ;
    StrV2A v = P.mkV2A v ;

    StrDet x = every_Det ** {s, sp = \\_, _ => x.s} ;
    StrPlDet x = many_Det ** {s, sp = \\_, _ => x.s} ;
    StrQuant sg _ = no_Quant ** {s, sp = \\_, _, _, _ => sg.s} ;
    StrPredet x = only_Predet ** {s = \\_, _ => x.s} ;
    StrOrd x = x ;
    StrIDet x = how8many_IDet ** {s = \\_ => x.s ; n = X.Sg} ;
    StrPlIDet x = how8many_IDet ** {s = \\_ => x.s} ;
    StrIQuant x = which_IQuant ** {s = \\_, _ => x.s} ;

  oper
    -- The RGL's paradigms inspect their prepositions, which a literal does not allow.
    governs : Str -> Complement = \prep -> {s = prep ; hasPrep = True} ;
    noPrep : Complement = {s = [] ; hasPrep = False} ;
    whose : IP -> IQuant = \ip ->
      which_IQuant ** {s = \\_, _ => ip.s ! NPPoss (GSg Utr) Nom ; det = DDef Indef} ;
}
