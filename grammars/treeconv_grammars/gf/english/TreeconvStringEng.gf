concrete TreeconvStringEng of TreeconvString = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng, TreeconvMorphoEng in {

  lin
    StrN sg pl = nounForms sg.s pl.s InS ;
    StrIrregN sg pl = nounForms sg.s pl.s NotInS ;
    StrPN x = {s = x.s ; gender = Neut} ;
    StrN2 n prep = n ** {prep = prep.s} ;
    StrNP x = plainNP x.s SgNeut ;
    StrPlNP x = plainNP x.s PlNeut ;

    StrA posit compar superl adverb = adjectiveForms posit.s compar.s superl.s adverb.s ;
    StrMoreA posit adverb = moreForms posit.s adverb.s ;
    StrA2 a = a ** {prep = []} ;
    StrPrepA2 a prep = a ** {prep = prep.s} ;

    StrV inf pres past pastPart presPart = allForms inf.s pres.s past.s pastPart.s presPart.s ;
    StrParticleV v particle = phrasal v (v.particle ++ particle.s) ;
    StrModalVV pres past =
      {s = table {PastSg | PastPl => past.s ; _ => pres.s} ; particle = [] ; kind = ModalVV} ;

    StrVS, StrVQ, StrVA = \v -> v ;
    StrV2, StrV2V, StrV2S, StrV2Q, StrV2A = \v -> transitive v ;
    StrPrepV2 v prep = prepositional v prep.s ;
    StrV3 v = ditransitive v [] [] ;
    StrPrepV3 v prep = ditransitive v [] prep.s ;
    StrVV v = governing v ToVV ;
    StrGerundVV v = governing v GerundVV ;

    StrDet x = determiner x.s Sg ;
    StrPlDet x = determiner x.s Pl ;
    StrQuant sg pl = quantifier sg.s pl.s ;
    StrCard x = {s = x.s ; number = Pl} ;

    StrIP x = plainNP x.s SgNeut ;
    StrIDet x = {s = x.s ; number = Sg} ;
    StrPlIDet x = {s = x.s ; number = Pl} ;
    StrIQuant x = {s = \\_ => x.s} ;
    StrRP x = {s = \\_, _ => x.s ; agr = OfAntecedent} ;

    StrPredet, StrOrd, StrIAdv, StrAdv, StrAdV, StrAdA, StrAdN, StrPrep, StrSubj, StrPConj,
    StrInterj, StrVoc = \x -> word x.s ;
    StrConj x = conjunction [] x.s Pl ;
    StrPairConj first second = conjunction first.s second.s Pl ;
    StrCAdv adverb than = {s = adverb.s ; than = than.s} ;

    GuessN x = nounForms
      (("<n>" | "<n|v>" | "<n|a>" | "<n|v|a>" | "<n|ving>") ++ x.s)
      (("<ns>" | "<ns|vs>") ++ x.s) InS ;
    GuessA x = adjectiveForms
      (("<a>" | "<n|a>" | "<v|a>" | "<n|v|a>" | "<ved|a>" | "<ving|a>" | "<a|adv>") ++ x.s)
      ("<aer>" ++ x.s) ("<aest>" ++ x.s) ("<aly>" ++ x.s) ;
    GuessV x = allForms
      (("<v>" | "<n|v>" | "<v|a>" | "<n|v|a>" | "<v|ved>") ++ x.s)
      (("<vs>" | "<ns|vs>") ++ x.s)
      (("<ved>" | "<ved|a>" | "<v|ved>") ++ x.s)
      (("<ved>" | "<ved|a>" | "<v|ved>") ++ x.s)
      (("<ving>" | "<n|ving>" | "<ving|a>") ++ x.s) ;
    GuessVV x = {
      s = table {Inf | PastPart | PresPart => "<none>" ; _ => "<modal>" ++ x.s} ;
      particle = [] ;
      kind = ModalVV
      } ;
    GuessNP x = plainNP ("<np>" ++ x.s) SgNeut | plainNP ("<nps>" ++ x.s) PlNeut ;
    GuessDet x = determiner ("<det>" ++ x.s) Sg | determiner ("<dets>" ++ x.s) Pl ;
    GuessQuant x = quantifier ("<quant>" ++ x.s) ("<quant>" ++ x.s) ;
    GuessParticleV v x = phrasal v (v.particle ++ "<prep|adv>" ++ x.s) ;
    GuessRP x = {s = \\_, _ => "<rp>" ++ x.s ; agr = OfAntecedent} ;
    GuessPrep x = word (("<prep>" | "<prep|subj>" | "<prep|adv>") ++ x.s) ;
    GuessSubj x = word (("<subj>" | "<prep|subj>") ++ x.s) ;
    GuessConj x = conjunction [] ("<conj>" ++ x.s) Pl ;
    GuessAdv x = word (("<adv>" | "<a|adv>" | "<prep|adv>" | "<medial>") ++ x.s) ;
    GuessAdV x = word ("<medial>" ++ x.s) ;
    GuessAdA x = word ("<degree>" ++ x.s) ;
}
