concrete TreeconvSentenceEng of TreeconvSentence = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng in {

  lin
    PredVP np vp = clause (np.s ! Nom) np.agr vp ;
    PredSCVP sc vp = clause sc.s SgNeut vp ;
    FrontComplDirectVS np v utt =
      clause (quoted utt.s ++ comma ++ np.s ! Nom) np.agr (mainVP v []) ;
    SlashVP np vp = afterClause (clause (np.s ! Nom) np.agr vp) vp.particle **
      {prep = vp.prep ; rest = vp.rest ! SgNeut} ;
    SlashPrep cl prep = cl ** {prep = prep.s ; rest = []} ;
    SlashVS np v s =
      clause (np.s ! Nom) np.agr (mainVP v ("that" ++ s.s)) ** {prep = s.prep ; rest = s.rest} ;
    AdvSlash cl adv = cl ** {rest = cl.rest ++ adv.s} ;

    UseCl t pol cl = word (statement t pol cl) ;
    UseQCl t pol cl = {s = question t pol cl} ;
    UseRCl t pol cl =
      {s = \\a => cl.front ! a ++
        finite t pol cl (relVerbAgr cl.agr a) (cl.adV ! a) ++ cl.compl ! a} ;
    UseSlash t pol cl = {s = statement t pol cl ; prep = cl.prep ; rest = cl.rest} ;
    AdvS adv s = word (adv.s ++ s.s) ;
    ExtAdvS adv s = word (adv.s ++ comma ++ s.s) ;
    SSubjS main subj s = word (main.s ++ comma ++ subj.s ++ s.s) ;
    RelS s rs = word (s.s ++ comma ++ rs.s ! SgNeut) ;

    MkVPS t pol vp = finitePhrase t pol vp ;
    PredVPS np vps = word (np.s ! Nom ++ vps.s ! np.agr) ;
    MkVPI vp = {s = table {Infinitive => bareInfinitive vp ; Gerund => gerund vp}} ;
    ComplVPIVV vv vpi = governingVP vv (\\a =>
      vv.particle ++ vvMarker vv ++ vpi.s ! case vv.kind of {GerundVV => Gerund ;
        _ => Infinitive} ! a) ;
    MkVPS2 t pol vp =
      afterFinite (finitePhrase t pol vp) (vp.particle ++ vp.prep) ** {rest = vp.rest ! SgNeut} ;
    ComplVPS2 vps np = afterFinite vps (np.s ! Acc ++ vps.rest) ;

    ImpVP vp =
      {s = table {Sg => bareInfinitive vp ! Sg2 ; Pl => bareInfinitive vp ! Pl2} ; front = []} ;
    AdvImp adv imp = imp ** {front = adv.s ++ imp.front} ;

    EmbedS s = word ("that" ++ s.s) ;
    EmbedQS qs = word (qs.s ! Indirect) ;
    EmbedVP vp = word (toInfinitive vp ! SgNeut) ;
    EmbedPresPart vp = word (gerund vp ! SgNeut) ;
    EmbedSSlash s = word ("what" ++ s.s ++ s.prep ++ s.rest) ;
}
