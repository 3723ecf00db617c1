--# -path=.:../abstract:alltenses:prelude

-- English over an installed RGL.

concrete TreeconvEng of Treeconv =
  GrammarEng - [
    GN, SN, LN, MU, ACard, Sub1000000000, Sub1000000000000, AdjLN, InLN, PlainLN, UseLN,
    FullName, GivenName, FemaleSurname, MaleSurname, PlSurname, QuantityNP, pot3as4, pot4,
    pot41, pot4as5, pot4decimal, pot4plus, pot5, pot51, pot5decimal, pot5plus,
    language_title_Utt
    ],
  LexiconEng - [GN, SN, LN, MU, ACard] **
  TreeconvFunctor - [
    UncontractedNeg, ComplGenVV, CompVP, SlashBareV2V, ComplBareVV, ExistVVNP, InvertedDirectVS,
    SlashV2VPI, StrN, StrIrregN, StrV, StrCAdv
    ] with
    (Cat = CatEng), (Grammar = GrammarEng), (Lexicon = LexiconEng), (Extend = ExtendEng),
    (Symbol = SymbolEng), (Construction = ConstructionEng), (TreeconvForms = TreeconvFormsEng) **
  open ResEng, (P = ParadigmsEng) in {

  lin
    UncontractedNeg = ExtendEng.UncontractedNeg ;
    ComplGenVV = ExtendEng.ComplGenVV ;
    CompVP = ExtendEng.CompVP ;
    SQuestVPS = ExtendEng.SQuestVPS ;

    SlashBareV2V v vp = SlashV2V (v ** {c3 = [] ; typ = VVAux}) vp ;
    SlashV2VPI v vpi = SlashV2A (lin V2A (v ** {c3 = []})) (plainAP (infinitives vpi)) ;
    ComplBareVV vv vp = AdvVP (UseV (vvVerb vv)) (adv (ExtendEng.UttVPShort vp).s) ;
    ExistVVNP vv np = mkClause "there" (agrP3 (fromAgr np.a).n) (ComplVV vv (UseComp (CompNP np))) ;
    InvertedDirectVS np v utt =
      mkClause (quotation utt) np.a (AdvVP (UseV (lin V v)) (adv (subjectForm np))) ;
    AdvVS v a = v ** {p = v.p ++ a.s} ;

    BackupBeforeS, BackupBeforePrep = \b, x -> x ** {s = b.s ++ x.s} ;
    BackupBeforeQS, BackupBeforeRS = \b, x -> x ** {s = \\f => b.s ++ x.s ! f} ;
    BackupBeforeDet b det =
      det ** {s = b.s ++ det.s ; sp = \\g, h, c => b.s ++ det.sp ! g ! h ! c} ;
    BackupBeforeVPS b vps =
      vps ** {s = \\o, a => let parts = vps.s ! o ! a
        in {fin = b.s ++ parts.fin ; inf = parts.inf}} ;

    BackupAfterS, BackupAfterPrep = \x, b -> x ** {s = x.s ++ b.s} ;
    BackupAfterQS, BackupAfterRS, BackupAfterAP = \x, b -> x ** {s = \\f => x.s ! f ++ b.s} ;
    BackupAfterDet det b = det ** {s = det.s ++ b.s ; sp = \\g, h, c => det.sp ! g ! h ! c ++ b.s} ;
    BackupAfterCard card b =
      card ** {s = \\d, c => card.s ! d ! c ++ b.s ; sp = \\d, c => card.sp ! d ! c ++ b.s} ;
    BackupAfterVPS vps b =
      vps ** {s = \\o, a => let parts = vps.s ! o ! a
        in {fin = parts.fin ; inf = parts.inf ++ b.s}} ;

    StrN sg pl = {s = table {Sg => cases sg.s "'s" ; Pl => cases pl.s "'"} ; g = Neutr} ;
    StrIrregN sg pl = {s = table {Sg => cases sg.s "'s" ; Pl => cases pl.s "'s"} ; g = Neutr} ;
    StrN2 n prep = n ** {c2 = prep.s} ;

    StrA posit compar superl adverb = {
      s = table {
        AAdj Posit _ => posit.s ; AAdj Compar _ => compar.s ; AAdj Superl _ => superl.s ;
        AAdv => adverb.s
        } ;
      isPre = True ;
      isMost = False
      } ;
    StrMoreA posit adverb =
      {s = table {AAdj _ _ => posit.s ; AAdv => adverb.s} ; isPre = True ; isMost = True} ;
    StrA2 a = a ** {c2 = []} ;
    StrPrepA2 a prep = a ** {c2 = prep.s} ;

    StrV inf pres past pastPart presPart = plainV [] ** {
      s = table {
        VInf => inf.s ; VPres => pres.s ; VPast => past.s ; VPPart => pastPart.s ;
        VPresPart => presPart.s
        }
      } ;
    StrParticleV v particle = v ** {p = v.p ++ particle.s} ;
    StrModalVV pres past = {
      s = table {
        VVF VPast => past.s ; VVPastNeg => past.s ++ BIND ++ "n't" ;
        VVPresNeg => pres.s ++ BIND ++ "n't" ; _ => pres.s
        } ;
      p = [] ;
      typ = VVAux
      } ;
    StrV2, StrV2S, StrV2Q = \v -> v ** {c2 = []} ;
    StrPrepV2 v prep = v ** {c2 = prep.s} ;
    StrV3, StrV2A = \v -> v ** {c2, c3 = []} ;
    StrPrepV3 v prep = v ** {c2 = [] ; c3 = prep.s} ;
    StrVV v = P.mkVV v ;
    StrGerundVV v = P.ingVV v ;
    StrVA v = v ;
    StrV2V v = v ** {c2, c3 = [] ; typ = VVInf} ;

    StrDet x = much_Det ** {s = x.s ; sp = \\_, _, _ => x.s} ;
    StrPlDet x = many_Det ** {s = x.s ; sp = \\_, _, _ => x.s} ;
    StrQuant sg pl =
      let forms : Number => Str = table {Sg => sg.s ; Pl => pl.s}
      in this_Quant ** {s = \\_ => forms ; sp = \\_, _, n, _ => forms ! n} ;
    StrPredet x = x ;
    StrOrd, StrIQuant = \x -> {s = \\_ => x.s} ;
    StrIDet x = {s = x.s ; n = Sg} ;
    StrPlIDet x = {s = x.s ; n = Pl} ;
    StrCAdv adverb than = {s = \\_ => adverb.s ; p = than.s} ;

  oper
    vvVerb : VV -> V = \vv -> plainV [] ** {s = \\form => vv.s ! VVF form ; p = vv.p} ;
}
