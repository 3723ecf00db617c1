concrete TreeconvIdiomEng of TreeconvIdiom = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng, TreeconvMorphoEng in {

  lin
    ImpersCl vp = clause "it" SgNeut vp ;
    GenericCl vp = clause "one" SgNeut vp ;
    CleftNP np rs = beClause "it" SgNeut (np.s ! Nom ++ rs.s ! np.agr) ;
    CleftAdv adv s = beClause "it" SgNeut (adv.s ++ "that" ++ s.s) ;
    AdvIsNP adv np = beClause adv.s np.agr (np.s ! Nom) ;

    ExistNP np = beClause "there" (thirdLike np.agr) (np.s ! Acc) ;
    ExistNPAdv np adv = beClause "there" (thirdLike np.agr) (np.s ! Acc ++ adv.s) ;
    ExistCN cn = beClause "there" SgNeut (indefinite ++ cn.s ! Sg) ;
    ExistMassCN cn = beClause "there" SgNeut (cn.s ! Sg) ;
    ExistPluralCN cn = beClause "there" PlNeut (cn.s ! Pl) ;
    ExistsNP np = clause "there" (thirdLike np.agr) (mainVP (verb "exist") (np.s ! Acc)) ;
    ExistIP ip = whQuestion (ip.s ! Nom) (beClause "there" ip.agr []) ;
    ExistIPAdv ip adv = whQuestion (ip.s ! Nom) (beClause "there" ip.agr adv.s) ;

    ImpPl1 vp = word ("let" ++ bind ++ "'s" ++ bareInfinitive vp ! Pl1) ;
    ImpP3 np vp = word ("let" ++ np.s ! Acc ++ bareInfinitive vp ! np.agr) ;

    SelfAdvVP vp = afterVP vp reflexive ;
    SelfAdVVP vp = beforeVerb reflexive vp ;
    SelfNP np = afterNP np (reflexive ! np.agr) ;
}
