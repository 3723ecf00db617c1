concrete TreeconvVerbEng of TreeconvVerb = TreeconvCatEng **
  open TreeconvResEng, TreeconvVerbResEng, TreeconvClauseResEng in {

  lin
    UseV v = mainVP v [] ** {kind = Lone} ;
    ComplSlash vp np = filled vp np ;
    ComplSlashPartLast vp np =
      afterVP vp (\\_ => vp.prep ++ np.s ! Acc ++ vp.particle ++ vp.rest ! np.agr) ;
    ComplVV vv vp = governed vv vp ;
    ComplGenVV vv ant pol vp =
      governingVP vv (\\a => vv.particle ++
        infinitiveWith (vvMarker vv) (vvForm vv) ant pol vp ! a) ;
    ComplVS v s = mainVP v ("that" ++ s.s) ;
    ComplBareVS v s = mainVP v s.s ;
    ComplVQ v qs = mainVP v (qs.s ! Indirect) ;
    ComplVA v ap = afterVP (mainVP v []) ap.s ;
    ComplDirectVS v utt = mainVP v (punct ":" ++ quoted utt.s) ;
    ComplDirectVQ v utt = mainVP v (punct ":" ++ quoted utt.s) ;

    SlashV2a v = slashVerb v Lone v.prep (\\_ => []) ;
    Slash2V3 v np = gapAtEnd (mainVP v (v.prep ++ np.s ! Acc)) v.prep2 ;
    Slash3V3 v np = slashVerb v Main v.prep (\\_ => v.prep2 ++ np.s ! Acc) ;
    SlashV2V v vp = slashVerb v Main v.prep (toInfinitive vp) ;
    SlashV2S v s = slashVerb v Main v.prep (\\_ => "that" ++ s.s) ;
    SlashBareV2S v s = slashVerb v Main v.prep (\\_ => s.s) ;
    SlashV2Q v qs = slashVerb v Main v.prep (\\_ => qs.s ! Indirect) ;
    SlashV2A v ap = slashVerb v Main v.prep ap.s ;
    SlashVV vv vp = withGapOf (governed vv vp) vp ;
    SlashV2VNP v np vp =
      withGapOf (mainVP v (v.prep ++ np.s ! Acc ++ toInfinitive vp ! np.agr)) vp ;
    VPSlashPrep vp prep = gapAtEnd vp prep.s ;

    PassV2 v = beVP (\\_ => v.s ! VPastPart ++ v.particle ++ v.prep) ;
    PassVPSlash vp = beVP (participle (unfilled vp)) ;
    PassAgentVPSlash vp np = beVP (byAgent vp np) ;
    ProgrVP vp = beVP (gerund vp) ;
    ProgrVPSlash vp = withGapOf (beVP (gerund vp)) vp ;

    ReflVP vp = bound vp reflexive ;
    ReflRNP vp rnp = bound vp rnp.s ;
    AdvRVP vp prep rnp = afterVP vp (\\a => prep.s ++ rnp.s ! a) ;
    ReflPron = {s = reflexive} ;
    ReflPoss num cn = {s = \\a => possessive ! a ++ num.s ++ cn.s ! num.number} ;

    AdvVP vp adv = afterVP vp (\\_ => adv.s) ;
    ExtAdvVP vp adv = afterVP vp (\\_ => comma ++ adv.s) ;
    AdVVP adv vp = beforeVerb (\\_ => adv.s) vp ;
    AdvVPSlash vp adv = vp ** {rest = \\a => vp.rest ! a ++ adv.s ; kind = notLone vp.kind} ;
    AdVVPSlash adv vp = vp ** {adV = \\a => adv.s ++ vp.adV ! a} ;

    UseComp, UseComp_estar = \comp -> beVP comp.s ;
    UseCopula = beVP (\\_ => []) ;
    CompAP ap = {s = ap.s} ;
    CompNP np = {s = \\_ => np.s ! Acc} ;
    CompCN cn = {s = \\a => case numberOf a of {Sg => indefinite ++ cn.s ! Sg ; Pl => cn.s ! Pl}} ;
    CompBareCN cn = {s = \\a => cn.s ! numberOf a} ;
    CompAdv adv = {s = \\_ => adv.s} ;
    CompS s = {s = \\_ => "that" ++ s.s} ;
    CompQS qs = {s = \\_ => qs.s ! Indirect} ;
    CompVP ant pol vp = {s = infinitiveWith "to" Inf ant pol vp} ;

  oper
    gapAtEnd : VerbPhrase -> Str -> SlashPhrase = \vp, prep ->
      vp ** {particle = [] ; prep = prep ; rest = \\_ => []} ;
}
