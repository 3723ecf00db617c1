--# -path=.:../abstract:alltenses:prelude

-- Finnish over an installed RGL.

concrete TreeconvFin of Treeconv =
  GrammarFin - [
    GN, SN, LN, MU, ACard, Sub1000000000, Sub1000000000000, AdjLN, InLN, PlainLN, UseLN,
    FullName, GivenName, FemaleSurname, MaleSurname, PlSurname, QuantityNP, pot3as4, pot4,
    pot41, pot4as5, pot4decimal, pot4plus, pot5, pot51, pot5decimal, pot5plus,
    language_title_Utt, pot21, pot31, QVP, QuestQVP, ComplSlashIP, AdvQVP, AddAdvQVP, ListDAP,
    BaseDAP, ConsDAP, ConjDet
    ],
  LexiconFin - [GN, SN, LN, MU, ACard] **
  TreeconvFunctor - [
    ProDrop, BaseVPS2, ConsVPS2, RelVPS, ReflRNP, InOrderToVP, WithoutVP
    ] with
    (Cat = CatFin), (Grammar = GrammarFin), (Lexicon = LexiconFin), (Extend = ExtendFin),
    (Symbol = SymbolFin), (Construction = ConstructionFin), (TreeconvForms = TreeconvFormsFin) **
  open ResFin, (Stem = StemFin), (P = ParadigmsFin) in {

  -- What the RGL's Finnish lacks

  lincat
    QVP = VP ;
    [DAP] = {s1 : Case => Str ; last : Det} ;

  lin
    QuestQVP ip vp = QuestVP ip vp ;
    ComplSlashIP vp ip = ComplSlash vp (plainNP [] ** {s = ip.s}) ;
    AdvQVP, AddAdvQVP = \vp, iadv -> AdvVP vp (adv iadv.s) ;
    BaseDAP x y = {s1 = x.sp ; last = lin Det y} ;
    ConsDAP x xs = xs ** {s1 = \\c => x.sp ! c ++ comma ++ xs.s1 ! c} ;
    ConjDet conj xs = xs.last ** {
      s1 = \\c => conjoined conj (xs.s1 ! c) (xs.last.s1 ! c) ;
      sp = \\c => conjoined conj (xs.s1 ! c) (xs.last.sp ! c)
      } ;
    BaseVPS2 x y = lin ListVPS2 {s1 = x.s ; s2 = y.s ; c2 = y.c2 ; p = y.p ; sc = x.sc ; h = x.h} ;
    ConsVPS2 x xs = xs ** {s1 = \\a => x.s ! a ++ comma ++ xs.s1 ! a} ;
    RelVPS rp vps = {
      s = \\a => rp.s ! complNumAgr a ! subjcase2npform vps.sc ++ vps.s ! a ;
      c = NPCase Nom
      } ;
    SQuestVPS np vps = ss ("onko" ++ "niin" ++ comma ++ "että" ++ (ExtendFin.PredVPS np vps).s) ;
    ReflRNP vp rnp = Stem.insertObj
      (\\finite, pol, a => appCompl finite pol vp.c2 {s = rnp.s ! a ; a = a ; isPron = False}) vp ;
    ProDrop pron = pron ** {s = table {NPCase Nom => [] ; form => pron.s ! form}} ;
    InOrderToVP vp = adv (nonfinite vp Inf1Long) ;
    WithoutVP vp = adv (nonfinite vp Inf3Abess) ;
    pot21 = pot2 pot01 ;
    pot31 = pot3 (pot1as2 (pot0as1 pot01)) ;

  -- What depends on the shape of its records

  lin
    AdvVS v a = v ** {p = v.p ++ a.s} ;

    BackupBeforeS, BackupBeforeQS = \b, x -> ss (b.s ++ x.s) ;
    BackupBeforeRS, BackupBeforeVPS = \b, x -> x ** {s = \\a => b.s ++ x.s ! a} ;
    BackupBeforePrep b prep = prep ** {s = <b.s ++ prep.s.p1, prep.s.p2, prep.s.p3>} ;
    BackupBeforeDet b det = det ** {s1 = \\c => b.s ++ det.s1 ! c ; sp = \\c => b.s ++ det.sp ! c} ;

    BackupAfterS, BackupAfterQS = \x, b -> ss (x.s ++ b.s) ;
    BackupAfterRS, BackupAfterVPS = \x, b -> x ** {s = \\a => x.s ! a ++ b.s} ;
    BackupAfterPrep prep b = prep ** {s = <prep.s.p1 ++ b.s, prep.s.p2, prep.s.p3>} ;
    BackupAfterDet det b = det ** {s1 = \\c => det.s1 ! c ++ b.s ; sp = \\c => det.sp ! c ++ b.s} ;
    BackupAfterAP, BackupAfterCard = \x, b -> x ** {s = \\f, g => x.s ! f ! g ++ b.s} ;

    StrN2 n prep = n ** {c2 = plainPrep prep.s ; isPre = True ; postmod = \\_ => []} ;
    StrA posit _ _ _ = plainA posit.s ;
    StrMoreA posit _ = plainA posit.s ;
    StrA2 a = P.mkA2 a (P.casePrep P.partitive) ;
    StrPrepA2 a prep = P.mkA2 a (plainPrep prep.s) ;

    StrParticleV v particle = v ** {p = v.p ++ particle.s} ;
    StrModalVV pres _ = P.mkVV (plainV pres.s) ;
    StrV2, StrV2S, StrV2Q = \v -> P.mkV2 v ;
    StrPrepV2 v prep = P.mkV2 v (plainPrep prep.s) ;
    StrV3 v = P.mkV3 v ;
    StrPrepV3 v prep = P.mkV3 v P.accPrep (plainPrep prep.s) ;
    StrVV, StrGerundVV = \v -> P.mkVV v ;
    StrVA v = P.mkVA v (P.casePrep P.translative) ;
    StrV2V v = P.mkV2V v ;
    StrV2A v = P.mkV2A v P.accPrep (P.casePrep P.translative) ;

    StrDet x = every_Det ** {s1, sp = \\_ => x.s} ;
    StrPlDet x = somePl_Det ** {s1, sp = \\_ => x.s} ;
    StrQuant sg _ = this_Quant ** {s1, sp = \\_, _ => sg.s} ;
    StrPredet, StrIQuant = \x -> {s = \\_, _ => x.s} ;
    StrOrd x = {s = \\_ => x.s} ;
    StrIDet x = {s = \\_ => x.s ; n = Sg ; isNum = False} ;
    StrPlIDet x = {s = \\_ => x.s ; n = Pl ; isNum = False} ;

  oper
    plainA : Str -> A = \s -> big_A ** {s = \\_, _ => s} ;
}
