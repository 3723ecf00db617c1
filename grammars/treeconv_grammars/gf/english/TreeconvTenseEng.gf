concrete TreeconvTenseEng of TreeconvTense = TreeconvCatEng **
  open TreeconvClauseResEng in {

  lin
    TTAnt t ant = {s = t.s ++ ant.s ; tense = t.tense ; anteriority = ant.anteriority} ;
    TPres = {s = [] ; tense = Present} ;
    TPast, TPastSimple = {s = [] ; tense = Past} ;
    TFut = {s = [] ; tense = Future} ;
    TCond = {s = [] ; tense = Conditional} ;
    ASimul = {s = [] ; anteriority = Simple} ;
    AAnter = {s = [] ; anteriority = Perfect} ;
    PPos = positive ;
    PNeg = {s = [] ; polarity = Contracted} ;
    UncontractedNeg = {s = [] ; polarity = Uncontracted} ;
}
