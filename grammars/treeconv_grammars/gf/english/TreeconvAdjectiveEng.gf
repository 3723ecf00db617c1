concrete TreeconvAdjectiveEng of TreeconvAdjective = TreeconvCatEng **
  open TreeconvResEng in {

  lin
    PositA a = plainAP (a.s ! Posit) Before ;
    UseComparA a = plainAP (comparative a) Before ;
    ComparA a np = plainAP (comparative a ++ "than" ++ np.s ! Nom) After ;
    CAdvAP cadv ap np = afterAP (beforeAP cadv.s ap) (cadv.than ++ np.s ! Nom) ;
    AdjOrd ord = plainAP ord.s Before ;
    UseA2 a = plainAP (a.s ! Posit) Before ;
    ComplA2 a np = plainAP (a.s ! Posit ++ a.prep ++ np.s ! Acc) After ;
    ReflA2 a = {s = \\agr => a.s ! Posit ++ a.prep ++ reflexive ! agr ; place = After} ;
    AdAP ada ap = beforeAP ada.s ap ;
    AdvAP ap adv = afterAP ap adv.s ;
    SentAP ap sc = afterAP ap sc.s ;
    CompoundAP n a = plainAP (n.s ! Sg ++ a.s ! Posit) Before ;
}
