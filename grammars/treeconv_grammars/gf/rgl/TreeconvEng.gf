--# -path=.:../abstract:alltenses:prelude

-- English over an installed RGL.

concrete TreeconvEng of Treeconv =
  LexiconEng - [
    ACard, GN, LN, MU, SN, Cl, ClSlash, DAP, Imp, Pol, QCl, QS, RCl, RS, S, SC, SSlash, Temp, Tense,
    VP, VPSlash
    ] **
  TreeconvFunctor - [
    ComplSlashPartLast, SelfAdvVP, SelfAdVVP, SelfNP, SentAP, IFrac, pot21, pot31, NameCN, IdRP,
    PiedPipingRelSlash, RelCl, ExistsNP, StrN, StrIrregN, StrA, StrMoreA, StrV, StrModalVV,
    StrGerundVV, StrQuant, StrCAdv
    ] with
    (TreeconvForms = TreeconvFormsEng) **
  open (Grammar = GrammarEng), (Lexicon = LexiconEng), (Symbol = SymbolEng),
    (R = ResEng), (P = ParadigmsEng) in {

  lin
    ComplSlashPartLast vp np = changed vp (\\a => let f = vp.f ! a in
      f ** {pron = [] ; rest = f.rest ++ governed vp.c2 np ++ f.pron ++ (vp.after ! np.a).rest}) ;
    SelfAdvVP vp = addEach vp (\\a => adverbial (R.reflPron ! a)) ;
    SelfAdVVP vp = addEach vp (\\a => medial (R.reflPron ! a)) ;
    SelfNP np = afterNP np (R.reflPron ! np.a) ;
    SentAP ap sc = afterAP ap sc.s ** {isPre = False} ;
    IFrac = Grammar.IFrac ;
    pot21 = Grammar.pot21 ;
    pot31 = Grammar.pot31 ;
    NameCN np cn = beforeCN (cited np) cn ;
    IdRP = Grammar.IdRP **
      {s = table {R.RPrep (R.Masc | R.Fem) => "whom" ; form => Grammar.IdRP.s ! form}} ;
    PiedPipingRelSlash rp cl = relativeClause (\\a => cl.c2 ++ rp.s ! R.RPrep (R.fromAgr a).g) cl ;
    RelCl cl = relativeClause (\\_ => "such" ++ "that") cl ;
    ExistsNP np =
      clause (existentialSubject np) (followed (predicate (P.mkV "exist")) (\\_ => cited np)) ;

    -- The string functions hold English forms.
    StrN sg pl = {s = table {X.Sg => cases sg.s "'s" ; X.Pl => cases pl.s "'"} ; g = R.Neutr} ;
    StrIrregN sg pl =
      {s = table {X.Sg => cases sg.s "'s" ; X.Pl => cases pl.s "'s"} ; g = R.Neutr} ;
    StrA posit compar superl adverb = {
      s = table {
        R.AAdj X.Posit _ => posit.s ; R.AAdj X.Compar _ => compar.s ;
        R.AAdj X.Superl _ => superl.s ; R.AAdv => adverb.s
        } ;
      isPre = True ;
      isMost = False
      } ;
    StrMoreA posit adverb = plainA [] ** {s = table {R.AAdv => adverb.s ; _ => posit.s}} ;
    StrV inf pres past pastPart presPart = plainV [] ** {
      s = table {
        R.VInf => inf.s ; R.VPres => pres.s ; R.VPast => past.s ; R.VPPart => pastPart.s ;
        R.VPresPart => presPart.s
        }
      } ;
    StrModalVV pres past = can_VV ** {s = table {R.VVF R.VPast => past.s ; _ => pres.s}} ;
    StrGerundVV v = asVV v ** {typ = R.VVPresPart} ;
    StrQuant sg pl =
      let forms : X.Number => Str = table {X.Sg => sg.s ; X.Pl => pl.s}
      in this_Quant ** {s = \\_ => forms ; sp = \\_, _, n, _ => forms ! n} ;
    StrCAdv adverb than = {s = \\_ => adverb.s ; p = than.s} ;
}
