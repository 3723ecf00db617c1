concrete TreeconvAdverbEng of TreeconvAdverb = TreeconvCatEng **
  open TreeconvResEng in {

  lin
    PrepNP prep np = word (prep.s ++ np.s ! Acc) ;
    PrepCN prep cn = word (prep.s ++ cn.s ! Sg) ;
    SubjS subj s = word (subj.s ++ s.s) ;
    PositAdvAdj a = word (a.s ! Adverb) ;
    PositAdAAdj a = word (a.s ! Adverb) ;
    PositAdVAdj a = word (a.s ! Adverb) ;
    AdAdv ada adv = word (ada.s ++ adv.s) ;
    AdAdV ada adv = word (ada.s ++ adv.s) ;
    ComparAdvAdj cadv a np = word (cadv.s ++ a.s ! Adverb ++ cadv.than ++ np.s ! Nom) ;
    ComparAdvAdjS cadv a s = word (cadv.s ++ a.s ! Adverb ++ cadv.than ++ s.s) ;
    AdnCAdv cadv = word (cadv.s ++ cadv.than) ;
}
