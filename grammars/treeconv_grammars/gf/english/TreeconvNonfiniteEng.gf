concrete TreeconvNonfiniteEng of TreeconvNonfinite = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng in {

  lin
    GerundCN vp = {
      s = table {
        Sg => gerund vp ! SgNeut ;
        Pl => gerund (vp ** {verb = \\form => vp.verb ! form ++ bind ++ "s"}) ! SgNeut
        } ;
      gender = Neut ;
      plural = NotInS
      } ;
    GerundNP vp = plainNP (gerund vp ! SgNeut) SgNeut ;
    PresPartAP vp = {s = gerund vp ; place = participlePlace vp.kind} ;
    PastPartAP vp = {s = participle (unfilled vp) ; place = participlePlace vp.kind} ;
    PastPartAgentAP vp np = {s = byAgent vp np ; place = After} ;
    GerundAdv vp = word (gerund vp ! SgNeut) ;
    ByVP vp = word ("by" ++ gerund vp ! SgNeut) ;
    WithoutVP vp = word ("without" ++ gerund vp ! SgNeut) ;
    PurposeVP vp = word (toInfinitive vp ! SgNeut) ;
    InOrderToVP vp = word ("in" ++ "order" ++ toInfinitive vp ! SgNeut) ;
}
