concrete TreeconvPhraseEng of TreeconvPhrase = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng in {

  lin
    TEmpty = word [] ;
    TFullStop phr text = word (phr.s ++ punct "." ++ text.s) ;
    TQuestMark phr text = word (phr.s ++ punct "?" ++ text.s) ;
    TExclMark phr text = word (phr.s ++ punct "!" ++ text.s) ;

    PhrUtt pconj utt voc = word (pconj.s ++ utt.s ++ voc.s) ;
    NoPConj = word [] ;
    PConjConj conj = word conj.s ;
    NoVoc = word [] ;
    VocNP np = word (comma ++ np.s ! Nom) ;

    UttS s = s ;
    UttQS qs = word (qs.s ! Direct) ;
    UttImpSg pol imp = command pol imp.front (imp.s ! Sg) ;
    UttImpPl pol imp = command pol imp.front (imp.s ! Pl) ;
    UttImpPol pol imp = command pol imp.front (imp.s ! Sg) ;
    UttNP np = word (np.s ! Nom) ;
    UttCN cn = word (cn.s ! Sg) ;
    UttAP ap = word (ap.s ! SgNeut) ;
    UttAdv adv = adv ;
    UttAdV adv = adv ;
    UttCard card = word card.s ;
    UttIP ip = word (ip.s ! Nom) ;
    UttIAdv iadv = iadv ;
    UttVP vp = word (toInfinitive vp ! SgNeut) ;
    UttVPShort vp = word (bareInfinitive vp ! SgNeut) ;
    UttInterj interj = interj ;

  oper
    command : Polar -> Str -> Str -> Word = \pol, front, verbs ->
      let aux : Str = case pol.polarity of {
        Positive => [] ;
        Emphatic => "do" ;
        Contracted => "do" ++ bind ++ "n't" ;
        Uncontracted => "do" ++ "not"
        }
      in word (front ++ aux ++ verbs ++ pol.s) ;
}
