concrete TreeconvRelativeEng of TreeconvRelative = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng in {

  lin
    RelVP rp vp = {
      front = rp.s ! Plain ;
      verb = vp.verb ;
      adV = \\a => vp.neg ++ vp.adV ! relSubjectAgr rp.agr a ;
      compl = \\a => vp.compl ! relSubjectAgr rp.agr a ;
      kind = notLone vp.kind ;
      agr = rp.agr
      } ;
    RelVPS rp vps = {s = \\a => rp.s ! Plain ! a ++ vps.s ! relSubjectAgr rp.agr a} ;
    RelSlash rp cl = relative (rp.s ! Plain) (stranded cl) ;
    PiedPipingRelSlash rp cl = relative (\\a => cl.prep ++ rp.s ! AfterPrep ! a) (withoutPrep cl) ;
    StrandRelSlash rp cl = relative (rp.s ! Plain) (stranded cl) ;
    EmptyRelSlash cl = relative (\\_ => []) (stranded cl) ;
    RelCl cl = relative (\\_ => "such" ++ "that") cl ;

    IdRP = {
      s = table {Plain => \\_ => "that" ;
        AfterPrep => table {SgNeut | PlNeut => "which" ; _ => "who"}} ;
      agr = OfAntecedent
      } ;
    FunRP prep np rp =
      {s = \\_, a => np.s ! Acc ++ prep.s ++ rp.s ! AfterPrep ! a ; agr = Own (verbAgr np.agr)} ;
    GenRP num cn = {
      s = \\_, _ => "whose" ++ num.s ++ cn.s ! num.number ;
      agr = Own (verbAgr (third num.number Neut))
      } ;
}
